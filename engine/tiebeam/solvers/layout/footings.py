"""Footings that claim the same ground."""

from typing import NamedTuple

import numpy as np

from tiebeam.solvers.layout.footprints import LEAST_CROSSING, Walls, ends_of, neighbours
from tiebeam.solvers.registry import Bools, Floats, Solution, solver


class Footings(NamedTuple):
    x: Floats
    y: Floats
    L: Floats
    angle: Floats
    B: Floats
    pad: Bools


@solver
def shared_ground(footings: Footings) -> Solution:
    """The area that each footing shares with others. Strips that cross or turn a corner are not counted."""
    import shapely

    shared = np.zeros(len(footings.x))
    if len(shared) > 1:
        own = Walls(*footings[:5]).footprints
        rows, met = neighbours(own, own)
        pads = footings.pad.astype(np.bool_)
        parallel = np.abs(np.sin(footings.angle[rows] - footings.angle[met])) < LEAST_CROSSING
        counted = (rows != met) & (parallel | pads[rows] | pads[met])
        shapes = shapely.buffer(shapely.linestrings(ends_of(own)), footings.B / 2, cap_style="flat")
        np.add.at(
            shared, rows[counted], shapely.area(shapely.intersection(shapes[rows[counted]], shapes[met[counted]]))
        )
    return {"footings": {"area": shared.round(3)}}
