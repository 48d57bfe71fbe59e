"""Sorts the elements of a file into buildings, so that one's floors and storeys are never taken for another's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from ifcopenshell.util import element as ifc_element
from shapely.geometry.base import BaseGeometry

from tiebeam.readers.ifc.measuring.properties import Describer
from tiebeam.readers.ifc.measuring.sections import NOTHING, joined, pieces
from tiebeam.readers.ifc.records import LEAST_STOREY, Building, Entity, Member, Prism, Slab, Wall

_APART = 0.5  # structures further apart than this are two buildings
_LEAST_WALLS = 3  # of a building that the file does not declare


@dataclass(frozen=True)
class Placed:
    """An element, with the place that the file gives it."""

    element: Entity
    thing: Wall | Slab | Member

    @property
    def prism(self) -> Prism:
        if isinstance(self.thing, Slab):
            return Prism(self.thing.plan, self.thing.bottom, self.thing.top)
        body = self.thing.body
        return Prism(body.plan, body.base, body.top) if body else Prism(NOTHING, 0, 0)


def holder(element: Entity, kind: str) -> Entity:
    """The storey or building that the file puts an element in."""
    found, seen = element if element.is_a("IfcSpatialStructureElement") else ifc_element.get_container(element), set()
    while found is not None and not found.is_a(kind) and found.id() not in seen:
        seen.add(found.id())
        found = ifc_element.get_aggregate(found)
    return found if found is not None and found.is_a(kind) else None


def buildings_of(file: Entity, describer: Describer, placed: list[Placed]) -> list[tuple[Building, list[Placed]]]:
    """The one with the most walls first. Every element is in one of them."""
    declared: dict[Entity, list[Placed]] = {}
    for one in placed:
        declared.setdefault(holder(one.element, "IfcBuilding"), []).append(one)
    groups: list[tuple[Entity, list[Placed]]] = []
    loose: list[Placed] = []
    for element, members in sorted(declared.items(), key=lambda pair: -_wall_count(pair[1])):
        hull = _hull(members)
        # Some programs export the storeys or trades of one structure as buildings.
        same = next((other for _, other in groups if _hull(other).intersection(hull).area > hull.area / 3), None)
        if same is not None:
            same += members
        elif groups and (element is None or not _wall_count(members)):
            loose += members
        else:
            groups.append((element, members))
    groups = [(element, part) for element, members in groups for part in _detached(members)]
    _join_nearest(loose, [members for _, members in groups])
    first = next(iter(file.by_type("IfcBuilding")), None)
    names: Counter[str] = Counter()
    found = []
    for element, members in sorted(groups, key=lambda pair: -_wall_count(pair[1])) or [(first, [])]:
        product = describer.product(element or first) if element or first else None
        names[name := (product and product.name) or "Building"] += 1
        building = Building(name if names[name] == 1 else f"{name} ({names[name]})", product)
        for one in sorted(members, key=lambda one: one.element.id()):
            if isinstance(one.thing, Wall):
                one.thing.building = building.name
                building.walls.append(one.thing)
            elif isinstance(one.thing, Slab):
                building.slabs.append(one.thing)
            elif one.element.is_a("IfcMember"):
                building.framing.append(one.thing)
            else:
                (building.beams if one.element.is_a("IfcBeam") else building.columns).append(one.thing)
        found.append((building, members))
    return found


def _wall_count(members: list[Placed]) -> int:
    return sum(isinstance(one.thing, Wall) for one in members)


def _hull(members: list[Placed]) -> BaseGeometry:
    return shapely.GeometryCollection([one.prism.plan for one in members]).convex_hull


def _detached(members: list[Placed]) -> list[list[Placed]]:
    """Structures that stand apart, each with walls and a floor or roof over them."""
    walls = [one.prism for one in members if isinstance(one.thing, Wall) and one.thing.body]
    base = min((wall.bottom for wall in walls), default=0)
    slabs = [one.prism for one in members if isinstance(one.thing, Slab) and not one.thing.left_out]
    raised = joined(slab.plan.buffer(_APART / 2) for slab in slabs if slab.top > base + 1.5 * LEAST_STOREY)
    tree = shapely.STRtree([wall.plan for wall in walls])
    if len(pieces(raised)) < 2:
        return [members]
    tall: list[BaseGeometry] = [
        wall.plan.buffer(_APART / 2) for wall in walls if wall.top - wall.bottom > 2 * LEAST_STOREY
    ]
    plots = [plot for plot in pieces(joined([raised, *tall])) if plot.intersects(raised)]
    plots = [plot for plot in plots if len(tree.query(plot, "intersects")) >= _LEAST_WALLS]
    if len(plots) < 2:
        return [members]
    parts: list[list[Placed]] = [[] for _ in plots]
    _join_nearest(members, parts, plots)
    return parts


def _join_nearest(members: list[Placed], groups: list[list[Placed]], plots: Sequence[BaseGeometry] = ()) -> None:
    outlines = np.array(plots or [_hull(group) for group in groups]) if members else np.empty(0)
    for one in members:
        groups[int(np.nan_to_num(shapely.distance(outlines, one.prism.plan)).argmin())].append(one)
