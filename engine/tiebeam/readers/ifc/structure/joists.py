"""Reads the way in which a floor or a roof spans from the joists or rafters that are drawn in it."""

from __future__ import annotations

import numpy as np
import shapely

from tiebeam.readers.ifc.measuring.members import material_of
from tiebeam.readers.ifc.measuring.sections import ALONG, joined, section
from tiebeam.readers.ifc.records import JOINT, SEAT, Body, Building, Member, Slab

_LEAST_DEPTH = 0.08  # battens and boards are shallower
_WIDEST_SPACING = 1.3
_COVERED = 0.85  # the part of a floor that its joists must lie under
_LEAST_JOISTS = 4
_LONGEST_TRIMMER = 2.5
_ALIKE = 2.0  # degrees between members that run the same way


def slopes(body: Body) -> bool:
    cut = section(body.solids, ALONG, body.length / 2)
    return cut.is_empty or body.top - body.base > cut.bounds[3] - cut.bounds[1] + SEAT / 2


def lies_within(beam: Member, slab: Slab) -> bool:
    return material_of(beam.product) == "timber" and slab.bottom - JOINT < beam.body.base and not slab.pitch


def set_spans(building: Building) -> None:
    slabs = [slab for slab in building.floors if material_of(slab.product, slab.layers) != "concrete"]
    members, framing = [*building.framing, *building.beams], set(building.framing)
    tree = shapely.STRtree([one.body.plan for one in members])
    for slab in slabs:
        near = [members[at] for at in sorted(tree.query(slab.plan, "intersects"))]
        # A beam that the model reads is a support, and no joist.
        unread = [one.body for one in near if one in framing or lies_within(one, slab) or slopes(one.body)]
        slab.joists = _direction(building, slab, [body for body in unread if _is_under(body, slab)])


def _direction(building: Building, slab: Slab, bodies: list[Body]) -> float | None:
    """None where a purlin, a hip or a girder that the model lacks might take their load elsewhere."""
    joists = max(([one for one in bodies if _is_parallel(one, body)] for body in bodies), key=len, default=[])
    if len(joists) < _LEAST_JOISTS:
        return None
    served = joined(body.plan.buffer(_WIDEST_SPACING / 2, join_style="mitre") for body in joists)
    if served.intersection(slab.plan).area < _COVERED * slab.plan.area:
        return None
    for other in (body for body in bodies if body not in joists):
        walls = (wall.body for wall in building.walls if wall.body and wall.body.plan.dwithin(other.plan, SEAT))
        plates = joined(wall.plan.buffer(SEAT) for wall in walls if abs(wall.top - other.base) < 2 * SEAT)
        if other.plan.difference(plates).area > _LONGEST_TRIMMER * other.thickness:
            return None
    return round(max(joists, key=lambda body: body.length).frame.angle, 2) % 180


def _is_parallel(one: Body, other: Body) -> bool:
    return abs((one.frame.angle - other.frame.angle + 90) % 180 - 90) < _ALIKE


def _is_under(body: Body, slab: Slab) -> bool:
    """It is deep enough to carry, and lies in the slab or close below it, along its whole length there."""
    line = shapely.LineString([body.frame.world(along, body.thickness / 2) for along in (0, body.length)])
    ends = shapely.get_coordinates(line.intersection(slab.plan))
    if not len(ends):
        return False
    stations = body.frame.local(np.column_stack([ends, np.zeros(len(ends))]))[:, ALONG]
    for along in np.interp([0.25, 0.75], [0, 1], [stations.min(), stations.max()]).tolist():
        cut = section(body.solids, ALONG, along)
        if cut.is_empty or cut.bounds[3] - cut.bounds[1] < _LEAST_DEPTH:
            return False
        soffit = float(slab.soffit(*map(np.array, body.frame.world(along, body.thickness / 2))))
        if not soffit - SEAT < cut.bounds[3] < soffit + slab.depth + JOINT:
            return False
    return True
