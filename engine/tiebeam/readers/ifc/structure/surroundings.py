"""Which slabs are floors of the building, and what stands close enough to each wall to hold or fill it."""

from __future__ import annotations

import math

import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.materials import surely_carries_nothing
from tiebeam.readers.ifc.measuring.properties import load_bearing
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, PARALLEL, SEAT, Body, Building, Prism, Slab

BETWEEN_STOREYS = worded("it lies between the storeys, and no wall starts or ends at it")
_NEAR = 1.5


def leave_out_loose_slabs(building: Building) -> None:
    """A slab halfway up the walls may be a landing, a shelf or a ceiling. Only a floor holds them."""
    bodies = [wall.body for wall in building.walls if wall.body]
    tree = shapely.STRtree([body.plan for body in bodies])
    flat = [slab for slab in building.floors if not slab.pitch and not slab.is_roof]
    marked = any(load_bearing(slab.product) for slab in flat)
    largest = max((slab.plan.area for slab in flat), default=0)
    for slab in flat:
        near = [bodies[index] for index in tree.query(slab.plan, "dwithin", JOINT)]
        passing = [body for body in near if body.base + SEAT < slab.bottom and slab.top + SEAT < body.top]
        ending = [body for body in near if body not in passing and _at_an_end(body, slab)]
        at_a_storey = any(abs(storey.level - slab.top) < LEAST_STOREY / 2 for storey in building.storeys)
        bearing = load_bearing(slab.product)
        if not passing or at_a_storey:
            continue
        if bearing is False and (marked or not ending):
            slab.left_out = "it is marked as bearing no load, and lies between the storeys"
        elif not ending and slab.plan.area < largest / 2:
            slab.left_out = BETWEEN_STOREYS


def surround(building: Building) -> None:
    """Sets the slabs and fills of each wall's body."""
    floors = building.floors
    building.has_floors = bool(floors)
    others = [(Prism(slab.plan, slab.bottom, slab.top), None) for slab in floors if not slab.pitch]
    beams = [beam.body for beam in building.beams if _is_level(beam.body)]
    walls = [
        wall.body
        for wall in building.walls
        if wall.body and wall.body.thickness < 1
        if not (wall.product.materials and all(map(surely_carries_nothing, wall.product.materials)))
    ]
    fills: list[tuple[Prism, Body | None]] = [*others, *((_prism(body), None) for body in beams)]
    fills += [(_prism(body), body) for body in walls]
    fill_tree = shapely.STRtree([fill.plan for fill, _ in fills])
    floor_tree = shapely.STRtree([slab.plan for slab in floors])
    for body in (wall.body for wall in building.walls if wall.body):
        near = map(floors.__getitem__, sorted(floor_tree.query(body.plan, "dwithin", _NEAR)))
        body.slabs = [slab for slab in near if slab.top > body.base - _NEAR and slab.bottom < body.top + _NEAR]
        box = body.plan.buffer(JOINT, join_style="mitre")
        for index in sorted(fill_tree.query(body.plan, "intersects")):
            fill, wall = fills[index]
            crosses = wall is None or abs(math.sin(math.radians(wall.frame.angle - body.frame.angle))) > PARALLEL
            if crosses and fill.top > body.base + JOINT / 10 and fill.bottom < body.top + SEAT:
                body.fills.append(Prism(body.frame.seen(fill.plan.intersection(box)), fill.bottom, fill.top))
                body.beams += body.fills[-1:] if wall is None and index >= len(others) else []


def _at_an_end(body: Body, slab: Slab) -> bool:
    return abs(body.base - slab.top) < SEAT or slab.bottom - JOINT < body.top < slab.top + JOINT


def _is_level(beam: Body) -> bool:
    return beam.top - beam.base < LEAST_STOREY


def _prism(body: Body) -> Prism:
    return Prism(body.plan, body.base, body.top)
