"""The net under the idealisation: a wall may be read as less than the kernel's solid, but never as more."""

from __future__ import annotations

from collections.abc import Iterator
from statistics import fmean

import numpy as np
import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.leaves import filling
from tiebeam.readers.ifc.measuring.sections import ACROSS, UP, closed, joined, normals_of, section
from tiebeam.readers.ifc.records import JOINT, SEAT, Body, Panel, Unmeasurable

_EXCESS = 0.03  # what joints, chamfers and rounding may amount to
_SLICES = (0.21, 0.79)  # across the layer, for its volume: the points of Gauss's rule
_CLEAR = 1.5 * JOINT  # of the very top and base


def require_within_solid(body: Body, panel: Panel, span: tuple[float, float]) -> None:
    """`span` is where across the body the layer lies. What slabs, beams and cross walls fill counts as solid."""
    thickness = panel.thickness or span[1] - span[0]
    holes = joined(shapely.box(one.start, one.bottom, one.end, one.top) for one in panel.openings)
    face = panel.outline.difference(holes)
    for name, level in _levels(body, panel, thickness).items():
        read = face.intersection(shapely.LineString([(panel.start, level), (panel.end, level)])).length * thickness
        _compare(f"its section at the {name}", read, _areas(body, panel, span, level), "m2", thickness * JOINT)
        # Past the idealised wall's end, a part of the layer may go on to the floor, and be all that bears.
        beyond = {"base": panel.base - _CLEAR, "top": panel.top + _CLEAR}.get(name)
        if beyond is not None and _bears_there(body, panel, beyond) and next(_areas(body, panel, span, beyond)):
            _compare(f"its section at the {name}", read, _areas(body, panel, span, beyond), "m2", thickness * JOINT)
    joint = thickness * JOINT * panel.length
    _compare("its volume", face.area * thickness, _volumes(body, panel, span), "m3", joint)


def _levels(body: Body, panel: Panel, thickness: float) -> dict[str, float]:
    """The sections of a gable's peak are too short to compare, so its top is taken at the eaves."""
    base, top = panel.base + _CLEAR, panel.eaves - _CLEAR - _bevel(body, thickness)
    return {"base": base, "middle": (base + top) / 2, "top": top} if top > base else {}


def _bears_there(body: Body, panel: Panel, level: float) -> bool:
    if level < panel.base:
        return body.base < level < body.base + SEAT
    return level < body.top and any(not slab.pitch and slab.bottom > level for slab in panel.over[:1])


def _compare(what: str, read: float, solid: Iterator[float], unit: str, joint: float) -> None:
    """`solid` gives the body's own figure first, which mostly settles it, and then the one with what fills it."""
    if all(read > (had := figure) * (1 + _EXCESS) + joint for figure in solid):
        sizes = f"{what} would be {read:.3f} {unit}, but the body has {had:.3f} {unit}"
        raise Unmeasurable(worded("it cannot be read as a plain wall: {0}", sizes))


def _areas(body: Body, panel: Panel, span: tuple[float, float], level: float) -> Iterator[float]:
    layer = shapely.box(panel.start, span[0], panel.end, span[1])
    line = shapely.LineString([(0, level), (body.length, level)])
    cut = joined(
        shapely.box(part.bounds[0], one.across[0], part.bounds[2], one.across[1])
        for one in body.cuts
        for part in shapely.get_parts(one.face.intersection(line))
        if part.length
    )
    own = section(body.solids, UP, level).difference(cut)
    yield own.intersection(layer).area
    if len(body.solids) > 1:  # the level may lie in a bed joint
        own = max(own, section(body.solids, UP, level + JOINT).difference(cut), key=lambda plan: plan.area)
    fills = [fill.plan for fill in body.fills if fill.bottom - JOINT < level < fill.top + JOINT]
    yield closed(joined([own, *fills]), JOINT).intersection(layer).area


def _volumes(body: Body, panel: Panel, span: tuple[float, float]) -> Iterator[float]:
    width = span[1] - span[0]
    storey = shapely.box(0, panel.base, body.length, panel.top)
    faces = {}
    for across in (span[0] + width * share for share in _SLICES):
        cut = joined(one.face for one in body.cuts if one.across[0] < across < one.across[1])
        faces[across] = section(body.solids, ACROSS, across).difference(cut).intersection(storey)
    yield fmean(face.area for face in faces.values()) * width
    filled = (closed(face, JOINT).union(filling(body, at).intersection(panel.outline)) for at, face in faces.items())
    yield fmean(face.area for face in filled) * width


def _bevel(body: Body, thickness: float) -> float:
    """How far a top that follows a roof falls from the middle of the layer to its face."""
    normals = np.abs(np.concatenate([normals_of(solid.triangles) for solid in body.solids]))
    tops = normals[normals[:, UP] > 0.4 * np.linalg.norm(normals, axis=1)]
    return min(SEAT, float((tops[:, ACROSS] / tops[:, UP]).max(initial=0)) * thickness / 2)
