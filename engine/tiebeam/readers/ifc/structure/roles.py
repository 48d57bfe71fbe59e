"""What each piece of wall is there for."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.sections import joined
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, SEAT, Body, Building, Panel, Storey, Wall
from tiebeam.readers.ifc.structure.storeys import HEADROOM

_BRACING = 0.75  # a wall that reaches no floor and is lower than this part of its storey braces nothing
THICKEST_PARTITION = 0.15  # a thicker wall under a floor takes load from it, whatever its label says


class Role(Enum):
    BEARING = worded("bearing wall")
    GABLE = worded("gable")
    KNEE_WALL = worded("knee wall")
    PARAPET = worded("parapet")
    GARDEN_WALL = worded("garden wall")
    LOW_WALL = worded("low wall")  # it stands on a floor, and its top is free
    PARTITION = worded("partition")  # a floor holds its top, but does not bear on it
    HEAD = worded("wall over an opening")

    @property
    def is_free_standing(self) -> bool:
        return self in (Role.PARAPET, Role.GARDEN_WALL, Role.LOW_WALL)

    @property
    def carries(self) -> bool:
        return self in (Role.BEARING, Role.GABLE, Role.KNEE_WALL)


@dataclass(frozen=True)
class Place:
    """Of a panel: the levels between which it spans, its storey and its role."""

    base: float
    top: float
    storey: Storey
    role: Role


def place_of(building: Building, wall: Wall, panel: Panel) -> Place:
    body = wall.body
    assert body is not None
    base = wall.stack[0] if wall.stack and panel.base < body.base + SEAT else panel.base
    top = wall.stack[1] if wall.stack and panel.top > body.top - SEAT else panel.top
    storey = building.storey_of(base, top)
    return Place(base, top, storey, _role(building, wall, body, panel, Place(base, top, storey, Role.BEARING)))


def _role(building: Building, wall: Wall, body: Body, panel: Panel, place: Place) -> Role:
    storey, height = place.storey, place.top - place.base
    is_held = bool(panel.over) or any(abs(slab.bottom - place.top) < SEAT for slab in body.slabs if wall.stack)
    if storey.attic and (is_held or panel.slope):
        return Role.GABLE if panel.slope else Role.KNEE_WALL if height < HEADROOM else Role.BEARING
    if not is_held and building.floors and _stands_outside(building, wall, body, place):
        return Role.GARDEN_WALL
    if not is_held and place.base > storey.level + (storey.height or 0) - LEAST_STOREY / 2:
        return Role.PARAPET
    if place.base > storey.level + LEAST_STOREY:
        return Role.HEAD
    if not is_held and not panel.slope and height < _BRACING * (storey.height or 0):
        return Role.LOW_WALL
    if wall.load_bearing is False and (panel.thickness or 1) <= THICKEST_PARTITION and building.marks_bearing_walls:
        return Role.PARTITION
    if gap_over(body, panel) > JOINT and building.floors_lie_on_walls:
        return Role.PARTITION
    return Role.BEARING


def stands_clear(building: Building, wall: Wall, panel: Panel) -> bool:
    """Its storey has a floor in the file, but neither that nor a beam meets its top."""
    body, place = wall.body, place_of(building, wall, panel)
    assert body is not None
    if panel.over or place.top > panel.top or place.role is not Role.BEARING or place.storey.attic:
        return False
    line = shapely.LineString([(panel.start, panel.middle), (panel.end, panel.middle)])
    beams = joined(one.plan for one in body.beams if one.bottom < panel.top + JOINT < one.top + SEAT)
    has_a_floor = any(slab.storey is place.storey for slab in building.floors)
    return has_a_floor and beams.intersection(line).length < panel.length / 2


def gap_over(body: Body, panel: Panel) -> float:
    """Between the top and the flat floor over it, where no beam lies in between."""
    gap = min((0 if slab.pitch else slab.bottom - panel.top for slab in panel.over), default=0)
    line = shapely.LineString([(panel.start, panel.middle), (panel.end, panel.middle)])
    between = joined(fill.plan for fill in body.fills if fill.bottom < panel.top + JOINT < fill.top)
    return 0 if gap <= 0 or between.intersection(line).length > panel.length / 2 else gap


def set_habits(building: Building) -> None:
    """What the file's way of drawing and labelling tells. Most of its walls must bear it out."""
    held = [
        (wall, body, panel) for wall in building.walls if (body := wall.body) for panel in wall.panels if panel.over
    ]
    half = sum(panel.length for _, _, panel in held) / 2
    building.marks_bearing_walls = sum(panel.length for wall, _, panel in held if wall.load_bearing) > half
    building.floors_lie_on_walls = sum(panel.length for _, body, panel in held if gap_over(body, panel) <= JOINT) > half


def _stands_outside(building: Building, wall: Wall, body: Body, place: Place) -> bool:
    """On the ground, and mostly clear of every floor that is raised above it."""
    lowest = next(storey.level for storey in building.storeys if storey.height)
    ground = lowest if building.ground is None else max(lowest, building.ground)
    if place.base > ground + LEAST_STOREY:
        return False
    raised = [slab.plan for slab in building.floors if slab.bottom > ground + LEAST_STOREY]
    cover = shapely.GeometryCollection(raised).convex_hull.buffer(SEAT + body.thickness)
    # A tall wall between others may only lack its roof in the file.
    is_low = place.top - place.base < HEADROOM or not (wall.junctions or wall.load_bearing)
    return bool(raised) and is_low and cover.intersection(body.plan).area < body.plan.area / 2
