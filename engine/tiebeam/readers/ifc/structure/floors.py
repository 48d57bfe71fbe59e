"""Gives each slab to the storey that carries it, and makes floors of the slabs."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.readers.ifc.measuring.sections import NOTHING, closed, joined, opened, pieces
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, PARALLEL, SEAT, TOLERANCE, Array, Building, Slab, Storey

ON_THE_GROUND = "it lies on the ground"
ON_ANOTHER = "it lies on another slab, as a topping does"
_REACH = 0.6  # from a slab's edge to the centre line of the wall or beam that it is drawn up to
_LEAST_HOLE = 1.0  # in m2; a smaller one is for a duct, and changes nothing
_GUTTER = 3.0  # the widest flat between two pitches that still make a valley
_LEAST_FLOOR = 0.5


@dataclass(frozen=True)
class Support:
    """The centre line of a wall or a beam, and how far its body reaches to either side."""

    start: Array
    end: Array
    reach: float


@dataclass
class Floor:
    plan: shapely.Polygon
    slabs: list[Slab]  # the largest first

    @property
    def is_folded(self) -> bool:
        return len({_gradient(slab) for slab in self.slabs}) > 1


def set_storeys(building: Building) -> None:
    """A roof belongs to the storey whose walls it lies on. Over a flat top floor, it makes an attic."""
    used = [storey for storey in building.storeys if storey.height]
    carriers: dict[Slab, Counter[Storey]] = defaultdict(Counter)
    for panel in (panel for wall in building.walls for panel in wall.panels):
        for slab in panel.over:
            carriers[slab][building.storey_of(panel.base, panel.top)] += round(panel.length * 1000)
    for slab in building.slabs:
        below = [storey for storey in used if storey.level + LEAST_STOREY / 2 < slab.top]
        carrying = carriers[slab].most_common(1) if slab.pitch else []
        slab.storey = carrying[0][0] if carrying else below[-1] if below else None
    for slab in building.floors:
        under = (one for one in building.floors if abs(one.top - slab.bottom) < JOINT and not one.pitch)
        if not slab.pitch and joined(one.plan for one in under).intersection(slab.plan).area > 0.8 * slab.plan.area:
            slab.left_out = ON_ANOTHER
    if used and not used[-1].attic:
        _add_attic(building, used[-1])


def _add_attic(building: Building, top: Storey) -> None:
    flat = [slab for slab in building.floors if slab.storey is top and not slab.pitch]
    ceiling = joined(slab.plan for slab in flat)
    roofs = [slab for slab in building.floors if slab.storey is top and slab.pitch]
    roofs = [slab for slab in roofs if slab.plan.intersection(ceiling).area > slab.plan.area / 2]
    if roofs:
        level = max(flat, key=lambda slab: slab.plan.area).top
        named = (one for one in building.storeys if not one.height and abs(one.level - level) < LEAST_STOREY)
        if not (attic := next(named, None)):
            building.storeys.append(attic := Storey("", "attic", level))
            building.storeys.sort(key=lambda storey: storey.level)
        attic.height, attic.attic = max(LEAST_STOREY, max(slab.top - slab.depth for slab in roofs) - attic.level), True
        top.height = attic.level - top.level
        for slab in roofs:
            slab.storey = attic


def leave_out_those_on_the_ground(building: Building) -> None:
    """The lowest floor, and paving or terraces beside the walls of a basement."""
    for slab in building.floors:
        if slab.storey is None:
            slab.left_out = ON_THE_GROUND
        elif building.ground is not None and slab.top < building.ground + SEAT:
            bodies = [wall.body for wall in building.walls if wall.body and wall.body.base < slab.bottom - SEAT]
            rooms = shapely.GeometryCollection([body.plan for body in bodies]).convex_hull
            if rooms.intersection(slab.plan).area < slab.plan.area / 10:
                slab.left_out = ON_THE_GROUND


def has_valley(pitches: list[Slab]) -> bool:
    """Whether two pitches near each other fall towards one another."""
    for one, other in combinations(pitches, 2):
        rises = [np.array(slab.underside[1:]) / math.hypot(*slab.underside[1:]) for slab in (one, other)]
        apart = np.subtract(other.plan.centroid.coords[0], one.plan.centroid.coords[0])
        if rises[0] @ rises[1] < -0.5 and apart @ (rises[1] - rises[0]) > 0 and one.plan.dwithin(other.plan, _GUTTER):
            return True
    return False


def floors_of(
    slabs: list[Slab], stairs: list[Slab], supports: list[Support], likeness: Callable[[Slab], Hashable]
) -> tuple[list[Floor], list[Slab]]:
    """The floors over one storey, and the slabs that lie over another of them.

    Slabs that are alike and touch make one floor. So do pitches that meet, since rafters without a ridge beam span
    from eaves to eaves. A stair counts as floor over its well, so that it has a weight.
    """
    groups: dict[Hashable, list[Slab]] = defaultdict(list)
    roofs = _roofs([slab for slab in slabs if slab.pitch])
    for slab in sorted(slabs, key=lambda slab: -slab.plan.area):
        groups[roofs.get(slab), 0 if slab.pitch else round(slab.top, 1), likeness(slab)].append(slab)
    drawn = {key: closed(joined(slab.plan for slab in group), 2 * JOINT) for key, group in groups.items()}
    everything, taken = joined(drawn.values()), NOTHING
    floors, doubled = [], []
    for key, group in groups.items():
        plan = drawn[key]
        if plan.intersection(taken).area > max(_LEAST_FLOOR, plan.area / 4):
            doubled += group
            continue
        wells = [one.plan for one in stairs if not group[0].pitch and one.plan.dwithin(plan, SEAT / 2)]
        more = joined([*(_margin(part, supports) for part in pieces(plan)), *wells])
        plan = closed(joined([plan, more.difference(everything)]), SEAT / 2 if wells else JOINT).difference(taken)
        for part in pieces(opened(plan, 2 * JOINT).simplify(TOLERANCE * 2), _LEAST_FLOOR):
            holes = [ring for ring in part.interiors if shapely.Polygon(ring).area >= _LEAST_HOLE]
            own = [slab for slab in group if slab.plan.intersection(part).area > JOINT**2]
            floors += [Floor(shapely.Polygon(part.exterior, holes), own)] if own else []
        taken = joined([taken, plan])
    return floors, doubled


def _gradient(slab: Slab) -> tuple[float, ...]:
    return tuple(round(one, 2) + 0.0 for one in slab.underside[1:])


def _roofs(pitches: list[Slab]) -> dict[Slab, int]:
    """A number for each pitch, which those share that meet in one plane, or at a ridge, a hip or a valley."""
    graph: nx.Graph[int] = nx.empty_graph(len(pitches))
    for (first, one), (second, other) in combinations(enumerate(pitches), 2):
        seam = one.plan.buffer(2 * JOINT).intersection(other.plan)
        x, y = shapely.get_coordinates(seam).T
        is_narrow = seam.area < min(one.plan.area, other.plan.area) / 4
        if len(x) and is_narrow and np.abs(one.soffit(x, y) - other.soffit(x, y)).max() < 2 * SEAT:
            graph.add_edge(first, second)
    return {pitches[at]: number for number, roof in enumerate(nx.connected_components(graph)) for at in roof}


def _margin(plan: shapely.Polygon, supports: list[Support]) -> BaseGeometry:
    """What a slab that is drawn up to the face of its walls lacks of reaching their centre lines."""
    if not supports:
        return NOTHING
    corners = shapely.get_coordinates(pieces(shapely.orient_polygons(plan.simplify(TOLERANCE)))[0].exterior)
    starts, ends = np.array([one.start for one in supports]), np.array([one.end for one in supports])
    reach, shifts = np.array([one.reach for one in supports]), []
    for here, ahead in pairwise(corners):
        length = math.dist(here, ahead)
        along = (ahead - here) / length
        outward = np.array([along[1], -along[0]])
        (a, b), (near, far) = (np.stack([(starts - here) @ axis, (ends - here) @ axis]) for axis in (along, outward))
        shared = np.minimum(np.maximum(a, b), length) - np.maximum(np.minimum(a, b), 0)
        beside = (np.abs(near - far) < PARALLEL / 10 * np.abs(a - b)) & (shared > 0)
        beside &= (near > TOLERANCE) & (near < np.minimum(reach + SEAT / 2, _REACH))
        shifts.append(outward * (near[beside].min() if shared[beside].sum() > length / 4 else 0))
    parts: list[BaseGeometry] = []
    for at, shift in enumerate(shifts):
        here, ahead, before = corners[at], corners[at + 1], shifts[at - 1]
        parts.append(shapely.Polygon([here, ahead, ahead + shift, here + shift]))
        if before[0] * shift[1] - before[1] * shift[0] > TOLERANCE**2:  # an outer corner
            tip = np.linalg.solve([before, shift], [before @ before, shift @ shift])
            tip = tip if np.hypot(*tip) < 2 * _REACH else before + shift
            parts.append(shapely.LineString([here, here + before, here + tip, here + shift]).convex_hull)
    return joined(part for part in parts if part.area)
