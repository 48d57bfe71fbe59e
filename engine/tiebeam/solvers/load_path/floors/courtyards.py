"""Lines of walls that a courtyard or a recess cuts in two, so that a flexible floor cannot tie their parts together."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.solvers.layout.footprints import Walls, ends_of
from tiebeam.solvers.load_path.floors.shapes import Corners, polygons
from tiebeam.solvers.registry import Floats, Solution, solver

_SLIGHT = 0.05  # of a line's strip of floor; so small a part may lack a wall of its own
_NO_WALL = 0.01  # of a line's stiffness, which a part without a wall counts as having


class Bracing(NamedTuple):
    x: Floats
    y: Floats
    l: Floats
    angle: Floats
    t: Floats
    stiffness: Floats


@solver
def cut_lines(walls: Bracing, corners: Corners, rings: Floats, angle: float, one_line: float, gap: float) -> Solution:
    """By how much the walls in one part of a line are overloaded, at most, if that part carries its own floor alone.

    The lines run at `angle`. An opening in the floor of up to `gap` along a line, such as a stairwell, does not cut it.
    """
    origin, (cos, sin) = np.array([corners.x[0], corners.y[0]]), (np.cos(angle), np.sin(angle))
    turn = np.array([[cos, -sin], [sin, cos]])
    ends = (ends_of(Walls(*walls[:5]).footprints) - origin) @ turn
    floor = shapely.transform(shapely.union_all(polygons(corners, rings, origin)[0]), lambda points: points @ turn)
    own = np.flatnonzero(np.abs(np.cos(walls.angle - angle)) >= np.sqrt(0.5) - 1e-6)
    if not len(own):
        return {"gain": 1.0}
    own = own[np.argsort(ends[own, :, 1].mean(axis=1))]
    middles = ends[own].mean(axis=1)
    line = np.append(0, np.cumsum(np.diff(middles[:, 1]).round(6) > one_line))
    places = np.bincount(line, middles[:, 1]) / np.bincount(line)
    start, low, stop, high = floor.bounds
    edges = np.concatenate([[low], (places[1:] + places[:-1]) / 2, [high]])
    gain = 1.0
    for number, place in enumerate(places):
        strip = floor.intersection(shapely.box(start, edges[number], stop, edges[number + 1]))
        along = floor.intersection(shapely.box(start, place - one_line, stop, place + one_line))
        here = own[line == number]
        solid = np.sort(ends[here, :, 0], axis=1)
        cuts = np.union1d(_cuts(strip, solid, gap), _cuts(along, solid, gap))
        if len(cuts) and strip.area > 0:
            sides = np.concatenate([[start], cuts, [stop]])
            boxes = [shapely.box(left, low, right, high) for left, right in pairwise(sides.tolist())]
            parts = np.array([strip.intersection(box).area for box in boxes]) / strip.area
            stiff = np.bincount(np.searchsorted(cuts, solid.mean(axis=1)), walls.stiffness[here], len(parts))
            gain = max(gain, (parts / np.maximum(stiff / stiff.sum(), _NO_WALL))[parts > _SLIGHT].max(initial=1))
    return {"gain": float(gain)}


def _cuts(floor: BaseGeometry, solid: Floats, gap: float) -> Floats:
    """The middles of the long stretches of a line that have neither floor nor wall."""
    pieces = shapely.get_parts(floor)
    spans = np.vstack([shapely.bounds(pieces[shapely.area(pieces) > 0])[:, [0, 2]], solid])
    spans = spans[np.argsort(spans[:, 0])]
    reached, following = np.maximum.accumulate(spans[:-1, 1]), spans[1:, 0]
    return np.asarray(((reached + following) / 2)[following - reached > gap + 1e-6])
