"""How floors lie against the walls that they hold."""

from typing import NamedTuple

import numpy as np
import shapely

from tiebeam.solvers.drawn.shapes import CLEARANCE, Corners, area_of, beside
from tiebeam.solvers.layout.footprints import Walls, crossings
from tiebeam.solvers.registry import Floats, Solution, UnsolvableError, solver

# Beyond the ends of a line, so that the length of a gap does not depend on where a wall is divided.
_SEARCHED = 10.0


class Pieces(NamedTuple):
    x: Floats
    y: Floats
    l: Floats
    angle: Floats
    t: Floats
    before: Floats  # how far the wall's axis goes on before its start, and after its end
    after: Floats
    bearing: Floats  # the depth from either face at which `borne` is measured


@solver
def holding(
    walls: Pieces,
    masonry: Walls,
    concrete: Walls,
    corners: Corners,
    rings: Floats,
    stiff_corners: Corners,
    stiff_rings: Floats,
) -> Solution:
    """The longest stretch with a floor on neither side, and that with no stiff floor; 0 where there is none.

    A stretch is measured on along the wall's axis. `overhang` is the longest that no floor ends on both ways,
    `wing` the longest part of one beyond the last cross wall of `masonry` or `concrete`, and `borne` the length
    over which stiff floors reach the depth `bearing`.
    """
    if not len(walls.x):
        raise UnsolvableError("no wall has its place in plan")
    origin = np.array([walls.x[0], walls.y[0]])
    own = Walls(walls.x - origin[0], walls.y - origin[1], walls.l, walls.angle, walls.t).footprints
    floors, stiff = area_of(corners, rings, origin), area_of(stiff_corners, stiff_rings, origin)
    near, deep = walls.t / 2 + CLEARANCE, walls.bearing - walls.t / 2
    gap, overhangs = _gaps(walls, own, floors, near)
    others = Walls(*map(np.concatenate, zip(masonry, concrete, strict=True)))
    others = others._replace(x=others.x - origin[0], y=others.y - origin[1])
    wing = _wings(walls, own, others.footprints, overhangs)
    covered = [
        shapely.length(shapely.intersection(shapely.linestrings(beside(own, side * deep)), stiff)) for side in (1, -1)
    ]
    stiff_gap, stiff_overhangs = _gaps(walls, own, stiff, near)
    ends = {"overhang": overhangs.max(axis=1), "stiff_overhang": stiff_overhangs.max(axis=1), "wing": wing}
    return {"walls": ends | {"gap": gap, "stiff_gap": stiff_gap, "borne": np.min(covered, axis=0).round(3)}}


def _wings(walls: Pieces, own: Floats, others: Floats, overhangs: Floats) -> Floats:
    wings = overhangs.copy()
    if len(rows := np.flatnonzero(overhangs.any(axis=1))):
        heading = np.column_stack([np.cos(walls.angle), np.sin(walls.angle)])[rows]
        before, after = (np.minimum(length[rows, None], _SEARCHED) for length in (walls.before, walls.after))
        axes = own[rows] + np.column_stack([-before * heading, after * heading, np.zeros(len(rows))])
        met, places, _ = crossings(axes, others)
        lengths = (before + after)[:, 0] + walls.l[rows]
        np.minimum.at(wings, rows[met], np.column_stack([places, lengths[met] - places]).clip(min=0))
    return np.asarray(wings.max(axis=1).round(3))


def _gaps(walls: Pieces, own: Floats, floors: shapely.Geometry, distance: Floats) -> tuple[Floats, Floats]:
    """Between floors, and at the start and the end of the axis."""
    gaps, overhangs = np.zeros(len(own)), np.zeros((len(own), 2))
    lines = np.stack([beside(own, side * distance, _SEARCHED) for side in (1, -1)], axis=1)
    touching = shapely.intersection(shapely.linestrings(lines), floors)
    for row, sides in enumerate(np.asarray(touching)):
        heading = np.array([np.cos(walls.angle[row]), np.sin(walls.angle[row])])
        parts = (shapely.get_coordinates(part) for part in shapely.get_parts(sides) if part.length)
        places = [(points - own[row, :2]) @ heading for points in parts]
        low, high = -min(walls.before[row], _SEARCHED), walls.l[row] + min(walls.after[row], _SEARCHED)
        reached = low
        for start, end in [
            *sorted((max(low, one.min()), one.max()) for one in places if one.min() < high),
            (high, high),
        ]:
            if start > max(reached, 0) and reached < walls.l[row]:
                length, at_ends = round(start - reached, 3), [reached == low, start == high]
                overhangs[row, at_ends] = length
                gaps[row] = max(gaps[row], 0 if any(at_ends) else length)
            reached = max(reached, end)
    return gaps, overhangs
