"""What the walls of a basement enclose, which of them face the earth, and how they share its push."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from tiebeam.solvers.layout.footprints import SLACK, Walls, ends_of, neighbours
from tiebeam.solvers.layout.plan import Corners
from tiebeam.solvers.registry import Floats, Solution, UnsolvableError, solver

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_PLACES_ALONG = np.array([0.1, 0.5, 0.9])


@solver
def enclosure(ring: Walls, inside: Walls) -> Solution:
    """The area that the `ring` encloses, and the length of the walls `inside` that lies outside it."""
    import shapely

    if not len(ring.x):
        return {"area": 0.0, "outside": float(inside.l.sum())}
    origin = np.array([ring.x[0], ring.y[0]])
    band, filled = _closed(ends_of(ring.footprints) - origin, ring.t)
    others = shapely.linestrings(ends_of(inside.footprints) - origin)
    return {
        "area": round(filled.area - band.area, 3),
        "outside": round(float(shapely.length(shapely.difference(others, filled)).sum()), 3),
    }


@solver
def outer_sides(masonry: Walls, concrete: Walls, outline: Corners) -> Solution:
    """Whether some of each wall's left face, and of its right one, lies outside the building.

    A face is outside unless it is in a closed room. Where the walls leave gaps, it must also lie outside the outline,
    have a room behind it, or look at no other wall.
    """
    import shapely

    walls = Walls(*map(np.concatenate, zip(masonry, concrete, strict=True)))
    outer = np.zeros((2, len(walls.x)), np.bool_)
    if len(walls.x):
        origin = np.array([walls.x[0], walls.y[0]])
        ends = ends_of(walls.footprints) - origin
        filled = _closed(ends, walls.t)[1]
        left = np.column_stack([-np.sin(walls.angle), np.cos(walls.angle)])
        normals = np.array([left, -left])[:, :, None]
        places = ends[:, :1] + _PLACES_ALONG[:, None] * (ends[:, 1:] - ends[:, :1])
        probes = places + normals * (walls.t[:, None, None] + 2 * SLACK)
        in_room = shapely.intersects(filled, shapely.points(probes))
        rays = shapely.linestrings(np.stack([probes, probes + normals * np.ptp(ends) * 2], axis=-2))
        exposed = in_room[::-1] | ~shapely.intersects(shapely.multilinestrings(shapely.linestrings(ends)), rays)
        if len(outline.x) > 2:
            exposed |= ~shapely.intersects(shapely.Polygon(np.column_stack(outline) - origin), shapely.points(probes))
        outer = (exposed & ~in_room).any(axis=2)
    parts = np.split(outer, [len(masonry.x)], axis=1)
    return {
        name: {"left": part[0], "right": part[1]} for name, part in zip(("masonry", "concrete"), parts, strict=True)
    }


class Filled(NamedTuple):
    x: Floats
    y: Floats
    l: Floats
    angle: Floats
    t: Floats
    level: Floats


@solver
def ground_beside(masonry: Walls, concrete: Walls, filled_masonry: Filled, filled_concrete: Filled) -> Solution:
    """For each wall, the highest level of the earth against the filled walls that touch it in plan; 0 without any."""
    import shapely

    own = Walls(*map(np.concatenate, zip(masonry, concrete, strict=True))).footprints
    *places, levels = map(np.concatenate, zip(filled_masonry, filled_concrete, strict=True))
    filled, highest = Walls(*places).footprints, np.zeros(len(own))
    if len(own) and len(filled):
        rows, met = neighbours(own, filled)
        apart = shapely.distance(shapely.linestrings(ends_of(own[rows])), shapely.linestrings(ends_of(filled[met])))
        touching = apart <= np.maximum(own[rows, 4], filled[met, 4]) + SLACK
        np.maximum.at(highest, rows[touching], levels[met[touching]])
    return {"masonry": {"level": highest[: len(masonry.x)]}, "concrete": {"level": highest[len(masonry.x) :]}}


def _closed(ends: Floats, thickness: Floats) -> tuple["BaseGeometry", "BaseGeometry"]:
    """The walls as one shape, and that shape with its rooms. Twice their thickness closes the gaps at junctions."""
    import shapely

    band = shapely.union_all(shapely.buffer(shapely.linestrings(ends), thickness, cap_style="square"))
    return band, shapely.union_all(shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(band))))


class ShearWalls(NamedTuple):
    x: Floats
    y: Floats
    angle: Floats
    area: Floats


class Pushes(NamedTuple):
    """Forces across walls. `side` is 1 with the earth on the left, -1 on the right, and 0 if it may be either."""

    x: Floats
    y: Floats
    angle: Floats
    side: Floats
    lasting: Floats
    passing: Floats
    shaking: Floats


@solver
def shared_push(masonry: ShearWalls, concrete: ShearWalls, on_masonry: Pushes, on_concrete: Pushes) -> Solution:
    """The shear in each wall's plane under a rigid floor. The walls are squat, so their stiffness goes by their area.

    The lasting pushes act together, and opposite ones cancel. Each of the others acts only where it adds to the shear.
    """
    walls = ShearWalls(*map(np.concatenate, zip(masonry, concrete, strict=True)))
    pushes = Pushes(*map(np.concatenate, zip(on_masonry, on_concrete, strict=True)))
    shears = dict.fromkeys(("lasting", "passing", "shaking"), np.zeros(len(walls.x)))
    if len(pushes.x):
        if not len(walls.x):
            raise UnsolvableError(_UNHELD)
        centre = walls.x.mean(), walls.y.mean()
        lines = _lines(walls.x - centre[0], walls.y - centre[1], walls.angle)
        stiffness = lines.T * walls.area @ lines
        if np.linalg.cond(stiffness) > 1e9:
            raise UnsolvableError(_UNHELD)
        from_left = _lines(pushes.x - centre[0], pushes.y - centre[1], pushes.angle - np.pi / 2)
        shares = walls.area[:, None] * lines @ np.linalg.solve(stiffness, from_left.T)
        signed, either_way = shares * pushes.side, np.abs(shares) * (pushes.side == 0)
        shears["lasting"] = np.abs(signed @ pushes.lasting) + either_way @ pushes.lasting
        for name, forces in (("passing", pushes.passing), ("shaking", pushes.shaking)):
            shears[name] = np.maximum(signed.clip(min=0) @ forces, -signed.clip(max=0) @ forces) + either_way @ forces
    rows = {"masonry": slice(len(masonry.x)), "concrete": slice(len(masonry.x), None)}
    return {table: {name: shear[part].round(3) for name, shear in shears.items()} for table, part in rows.items()}


_UNHELD = "the walls of the storey cannot hold its floor against the earth in every direction"


def _lines(x: Floats, y: Floats, angle: Floats) -> Floats:
    """What a unit force along each line adds to the force in x, the force in y and the torque."""
    return np.column_stack([np.cos(angle), np.sin(angle), x * np.sin(angle) - y * np.cos(angle)])
