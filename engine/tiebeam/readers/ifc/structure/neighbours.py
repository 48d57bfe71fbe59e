"""What meets each wall: cross walls, columns in its line, and walls stacked on it between two floors."""

from __future__ import annotations

import math
from typing import Literal

import networkx as nx
import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.sections import corners_of
from tiebeam.readers.ifc.records import (
    JOINT,
    PARALLEL,
    SEAT,
    TOLERANCE,
    Body,
    Building,
    Column,
    Junction,
    Opening,
    Wall,
)


def link(building: Building, declared: set[frozenset[str]]) -> None:
    """Sets the junctions, columns and stack of each straight wall. `declared` holds the file's connections."""
    straight = [(wall, wall.body) for wall in building.walls if wall.body and not wall.problem]
    if not straight:
        return
    tree = shapely.STRtree([body.plan for _, body in straight])
    stacked: nx.Graph[tuple[int, int]] = nx.Graph()  # of panels
    for one, other in sorted(tree.query(tree.geometries, "dwithin", JOINT).T.tolist()):
        (wall, body), (cross, cross_body) = straight[one], straight[other]
        if one == other:
            continue
        if abs(math.sin(math.radians(body.frame.angle - cross_body.frame.angle))) > PARALLEL:
            if _shared_height(body, cross_body.base, cross_body.top):
                pair = frozenset((wall.product.guid, cross.product.guid))
                wall.junctions.append(_junction(body, cross_body, cross.product.guid, pair in declared))
        elif _inside(body.plan, body, cross_body.plan, cross):
            if one > other or not _inside(cross_body.plan, cross_body, body.plan, wall):
                wall.problem, wall.panels = worded("it stands inside another wall, {0}", cross.product.guid), []
        elif wall.panels and _goes_on_in(wall, body, cross, cross_body, bool(building.floors)):
            stacked.add_edge((one, len(wall.panels) - 1), (other, 0))
    for group in nx.connected_components(stacked):
        panels = [(wall, at) for index, at in group if (wall := straight[index][0]).panels]
        base = min((wall.panels[at].base for wall, at in panels), default=0)
        top = max((wall.panels[at].top for wall, at in panels), default=0)
        for wall, at in panels:
            below, above = wall.stack or (wall.panels[0].base, wall.panels[-1].top)
            wall.stack = base if at == 0 else below, top if at == len(wall.panels) - 1 else above
    for column in building.columns:
        frame = column.body.frame
        corners = corners_of(column.body.solids) @ frame.axes + (frame.x, frame.y, 0)
        for index in tree.query(column.body.plan, "dwithin", JOINT):
            wall, body = straight[index]
            local = body.frame.local(corners)
            (start, near, base), (end, far, top) = local.min(axis=0).tolist(), local.max(axis=0).tolist()
            in_line = min(far, body.core[1]) - max(near, body.core[0]) > min(far - near, body.thickness) / 2 - TOLERANCE
            if in_line and _shared_height(body, base, top):
                wall.columns.append(Column(column.product, Opening(start, end, base, top), (near, far)))
    for wall, _ in straight:
        wall.junctions.sort(key=lambda junction: junction.offset)
        wall.columns.sort(key=lambda column: column.box.start)


def _goes_on_in(wall: Wall, body: Body, upper: Wall, upper_body: Body, has_floors: bool) -> bool:
    """With no floor between them. A file without any floor is taken to lack those between its storeys."""
    if abs(upper_body.base - body.top) > (SEAT if has_floors else JOINT) or upper_body.top < body.top + JOINT:
        return False
    unheld = not wall.panels[-1].over if has_floors else wall.storey == upper.storey
    return unheld and body.plan.intersection(upper_body.plan).area > min(body.plan.area, upper_body.plan.area) / 2


def _inside(plan: BaseGeometry, body: Body, other_plan: BaseGeometry, host: Wall) -> bool:
    """A wall drawn twice would resist twice. One that fills another's opening is no such copy."""
    other = host.body
    assert other is not None
    height = min(body.top, other.top) - max(body.base, other.base)
    if height < 0.9 * (body.top - body.base) or plan.intersection(other_plan).area < 0.9 * plan.area:
        return False
    x, y = body.frame.world(body.length / 2, body.thickness / 2)
    along, _, level = other.frame.local(np.array([x, y, (body.base + body.top) / 2]))
    holes = [hole for panel in host.panels for hole in panel.openings if hole.width > 0.9 * body.length]
    return not any(hole.start < along < hole.end and hole.bottom < level < hole.top for hole in holes)


def _shared_height(body: Body, base: float, top: float) -> bool:
    return min(body.top, top) - max(body.base, base) > min(body.top - body.base, top - base) / 2


def _junction(body: Body, cross: Body, guid: str, declared: bool) -> Junction:
    ends = [(*cross.frame.world(along, cross.thickness / 2), 0) for along in (0, cross.length)]
    a, b = body.frame.local(np.array(ends))
    offset = float(np.clip(a[0] + (b[0] - a[0]) * (body.thickness / 2 - a[1]) / (b[1] - a[1]), 0, body.length))
    at: Literal["start", "end", "along"] = "along"
    if min(offset, body.length - offset) <= cross.thickness:
        at = "start" if offset < body.length / 2 else "end"
    return Junction(guid, at, offset, declared)
