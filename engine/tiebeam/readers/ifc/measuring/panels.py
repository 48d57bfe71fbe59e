"""Cuts a wall's structural layer at the floors that hold it, and finds the profile and openings of each piece."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.leaves import filling, is_groove
from tiebeam.readers.ifc.measuring.materials import surely_carries_nothing
from tiebeam.readers.ifc.measuring.net import require_within_solid
from tiebeam.readers.ifc.measuring.sections import ACROSS, closed, joined, opened, pieces, section
from tiebeam.readers.ifc.records import (
    JOINT,
    LEAST_STOREY,
    SEAT,
    TOLERANCE,
    Array,
    Body,
    Layer,
    Opening,
    Panel,
    Slab,
    Slope,
    Unmeasurable,
)

FREE_TOP = worded("no floor or roof in the file meets its top")
_REACH = 0.06  # a floor this close to a wall meets it, as slabs are often drawn to the face of a lining
_BEAM_REACH = 0.1
_STATIONS = (np.arange(40) + 0.5) / 40  # where along a wall it is tried whether a floor meets it
_LEAST_PIER = 0.22
_SLIGHT = 0.005  # a chase that takes less of the section than this is left to the comparison with the solid


@np.errstate(invalid="ignore")  # GEOS raises the flag on mitred buffers whose result is sound
def panels_of(body: Body, layer: Layer | None, has_floors: bool, upstand: float = LEAST_STOREY) -> list[Panel]:
    """A wall that passes a floor by less than `upstand` is not cut there.

    Raises Unmeasurable where the panels would be more than the body has.
    """
    thickness = layer.thickness if layer else None
    if layer and layer.material:  # an infill of insulation is a hole
        solids = [
            one for one in body.solids if one.material == layer.material or not surely_carries_nothing(one.material)
        ]
        body = replace(body, solids=solids or body.solids)
    if layer and thickness and layer.middle is not None:
        middle, span = layer.middle, (layer.middle - thickness / 2, layer.middle + thickness / 2)
        face = _face(body, middle)
    else:  # the layer may lie at either side, and the shorter counts
        middle, span = sum(body.core) / 2, max(body.leaves, key=lambda leaf: leaf[1] - leaf[0])
        half = min(thickness or body.thickness, span[1] - span[0]) / 2
        face = min(_face(body, span[0] + half), _face(body, span[1] - half), key=lambda one: one.area)
    if face.is_empty:
        raise Unmeasurable(worded("no geometry: its body is hollow where the structural layer should be"))
    start, bottom, end, top = face.bounds
    levels = [bottom]
    for level in _floor_levels(body, start, end):
        if level - levels[-1] > LEAST_STOREY and top - level > upstand:
            levels.append(level)
    panels = []
    for base, level in pairwise([*levels, top]):
        piece = joined(pieces(face.intersection(shapely.box(start, base, end, level)), JOINT**2))
        if not piece.is_empty:
            panel = _idealised(body, piece, middle, thickness, span)
            require_within_solid(body, panel, span)
            if has_floors and not panel.over:
                panel.notes.append(FREE_TOP)
            panels.append(panel)
    if not panels:
        raise Unmeasurable(worded("no geometry: its structural layer has no face"))
    return panels


def merged(openings: list[Opening]) -> list[Opening]:
    """Openings above one another become one, so that their widths add up to the length of wall that is lost."""
    result: list[Opening] = []
    for each in sorted(openings, key=lambda opening: opening.start):
        if result and each.start < result[-1].end - TOLERANCE:
            last = result.pop()
            each = Opening(last.start, max(last.end, each.end), min(last.bottom, each.bottom), max(last.top, each.top))
        result.append(each)
    return result


def without_slivers(body: Body, panel: Panel, corners: Collection[str]) -> Panel:
    """What is left between an opening and a cross wall at the "start" or "end" is no pier, but a part of the corner.

    Nor is a mullion between two openings, where it is no wider than a joint or the file has one beam over both.
    """
    openings = list(panel.openings[:1])
    for hole in panel.openings[1:]:
        last = openings[-1]
        both = shapely.LineString([(last.start + JOINT, panel.middle), (hole.end - JOINT, panel.middle)])
        beams = (one.plan for one in body.beams if 0 <= one.bottom + JOINT - max(last.top, hole.top) < LEAST_STOREY)
        width = hole.start - last.end
        is_mullion = width < JOINT or (
            width < _LEAST_PIER and any(plan.buffer(_BEAM_REACH).covers(both) for plan in beams)
        )
        openings.append(replace(hole, start=last.start) if is_mullion else hole)
    openings = merged(openings)
    if openings and "start" in corners and 0 < openings[0].start - panel.start < _LEAST_PIER:
        openings[0] = replace(openings[0], start=panel.start)
    if openings and "end" in corners and 0 < panel.end - openings[-1].end < _LEAST_PIER:
        openings[-1] = replace(openings[-1], end=panel.end)
    has_a_pier = sum(hole.width for hole in openings) < panel.length - _LEAST_PIER
    return replace(panel, openings=openings) if has_a_pier else panel


def _face(body: Body, across: float) -> BaseGeometry:
    """The section along one line, so that two mitred walls do not both count the corner."""
    face = section(body.solids, ACROSS, across)
    face = closed(face, JOINT) if len(body.solids) > 1 else face
    # Some programs shape a gable by opening elements that take away its corners.
    for cut in body.cuts:
        sloping = cut.face.area < 0.9 * cut.face.envelope.area and not face.contains(cut.face)
        if sloping and not cut.filled and cut.across[0] < across < cut.across[1]:
            face = opened(face.difference(cut.face), TOLERANCE)
    return face


def _met(body: Body, slab: Slab, along: Array, tops: Array, past: float) -> Array:
    """For each station, 1 where the slab meets a top at that level, which may lie `past` above the slab."""
    across = np.array([[-_REACH], [body.thickness / 2], [body.thickness + _REACH]])
    cos, sin, _ = body.frame.axes[0]
    x, y = body.frame.x + along * cos - across * sin, body.frame.y + along * sin + across * cos
    soffit = slab.soffit(x, y)
    met = shapely.intersects_xy(slab.plan, x, y) & (soffit - SEAT < tops) & (tops < soffit + slab.depth + past)
    return np.asarray(met.any(axis=0), dtype=float)


def _floor_levels(body: Body, start: float, end: float) -> list[float]:
    """The tops of the flat slabs that, with others at their level, run along at least half of the wall."""
    along = start + (end - start) * _STATIONS
    flat = [slab for slab in body.slabs if not slab.pitch and body.base + SEAT < slab.top < body.top - SEAT]
    met = [(slab.top, _met(body, slab, along, np.array(slab.bottom), SEAT)) for slab in flat]
    return sorted(
        level
        for level, own in met
        if own.any() and np.max([one for top, one in met if abs(top - level) < SEAT], axis=0).mean() >= 0.5
    )


def _over(body: Body, panel: Panel) -> list[Slab]:
    """The slabs that meet the top, if together they run along half of it. The longest comes first."""
    along = panel.start + panel.length * _STATIONS
    slope = panel.slope or Slope(panel.top, panel.top, panel.start)
    tops = np.interp(along, (panel.start, slope.ridge, panel.end), (slope.start, panel.top, slope.end))
    slabs = [slab for slab in body.slabs if (slab.top if slab.pitch else slab.bottom) > panel.base + SEAT / 2]
    met = [(slab, one) for slab in slabs if (one := _met(body, slab, along, tops, LEAST_STOREY)).any()]
    if not met or np.max([one for _, one in met], axis=0).mean() < 0.5:
        return []
    return [slab for slab, _ in sorted(met, key=lambda pair: -pair[1].sum())]


def _idealised(
    body: Body, face: BaseGeometry, middle: float, thickness: float | None, span: tuple[float, float]
) -> Panel:
    start, base, end, top = face.bounds
    panel = Panel(start, end, middle, thickness, base, top)
    if gable := _as_gable(body, panel, face):
        seat = min(SEAT, (top - base) / 4)  # purlins and rafters are let into a gable's top
        within = gable.outline.intersection(translate(face.convex_hull, yoff=-seat))
        return _with_openings(body, gable, face, within, span)
    panel = _with_openings(body, panel, face, panel.outline, span)
    # An end that does not reach the top carries no floor, and no lintel spans it.
    for opening in list(panel.openings):
        head = face.intersection(shapely.box(opening.start, top - JOINT, opening.end, top)).area / JOINT
        if opening.top > top - JOINT and head < opening.width / 2 and opening.width < panel.length - JOINT:
            at_start, at_end = opening.start < start + JOINT, opening.end > end - JOINT
            if at_start or at_end:
                panel.openings.remove(opening)
                panel = replace(panel, start=opening.end) if at_start else replace(panel, end=opening.start)
                panel.notes.append(worded("an end that does not reach its top is left out"))
    return replace(panel, over=_over(body, panel), notes=list(dict.fromkeys(panel.notes)))


def _as_gable(body: Body, panel: Panel, face: BaseGeometry) -> Panel | None:
    """A top that slopes under a roof, or that rises to a point."""
    hull = shapely.convex_hull(
        shapely.union(face, shapely.LineString([(panel.start, panel.base), (panel.end, panel.base)]))
    )
    corners = shapely.get_coordinates(hull)
    crest = corners[corners[:, 1] > panel.top - JOINT, 0]
    ends = [float(corners[np.abs(corners[:, 0] - at) < JOINT, 1].max()) for at in (panel.start, panel.end)]
    if min(ends) > panel.top - JOINT or _is_stepped(face, hull, panel):
        return None
    at_an_end = [at for at, level in zip((panel.start, panel.end), ends, strict=True) if level > panel.top - JOINT]
    ridge = at_an_end[0] if at_an_end else float(crest.min() + crest.max()) / 2
    ends = [panel.top if level > panel.top - JOINT else level for level in ends]
    gable = replace(panel, slope=Slope(ends[0], ends[1], ridge), notes=[], openings=[])
    over = _over(body, gable)
    if not (over[0].pitch if over else np.ptp(crest) < SEAT and not _over(body, panel)):
        return None
    # A hipped or bent top becomes the gable of the same area.
    share = (hull.area - gable.outline.area) / (panel.outline.area - gable.outline.area)
    start, end = (level + max(0, share) * (panel.top - level) for level in ends)
    return replace(gable, slope=Slope(start, end, ridge), over=over)


def _is_stepped(face: BaseGeometry, hull: BaseGeometry, panel: Panel) -> bool:
    """The hull's slopes pass over steps or notches, and not along the wall's own top."""
    inside = shapely.box(panel.start + JOINT, panel.base + JOINT, panel.end - JOINT, panel.top - JOINT)
    slopes = hull.boundary.intersection(inside)
    return bool(slopes.intersection(face.buffer(JOINT)).length <= slopes.length / 2)


def _with_openings(
    body: Body, panel: Panel, face: BaseGeometry, within: BaseGeometry, span: tuple[float, float]
) -> Panel:
    """Openings are the file's opening elements, and whatever the body lacks that no other member fills."""
    near, far = span[0] + TOLERANCE / 2, span[1] - TOLERANCE / 2
    found, voids, notes = [], [within.difference(face)], []
    cuts = [cut for cut in body.cuts if cut.filled or (cut.across[0] < far and cut.across[1] > near)]
    for cut in cuts:
        hole = cut.face.intersection(within)
        if hole.area < JOINT**2 or (is_groove(body, cut) and not cut.across[0] < panel.middle < cut.across[1]):
            continue
        left, bottom, right, top = hole.bounds
        if cut.filled and top - bottom > min(SEAT, (cut.face.bounds[3] - cut.face.bounds[1]) / 2):
            found.append(Opening(left, right, bottom, top))
        else:
            voids.append(hole)
        depths = [other.across for other in cuts if other.face.intersects(hole)]
        if not cut.filled and (min(low for low, _ in depths) > near or max(high for _, high in depths) < far):
            notes.append(worded("a recess is counted as an opening"))
    for chase in body.chases:
        depth = min(far, chase.across[1]) - max(near, chase.across[0])
        if depth * (chase.face.bounds[2] - chase.face.bounds[0]) > _SLIGHT * (far - near) * panel.length:
            voids.append(chase.face.intersection(within))
            notes.append(worded("a recess is counted as an opening"))
    loose = joined(voids)
    if loose.area > JOINT**2:
        for piece in pieces(opened(loose.difference(filling(body, panel.middle)), JOINT), JOINT**2):
            left, bottom, right, top = piece.bounds
            found.append(Opening(left, right, bottom, top))
    return replace(panel, openings=merged(found), notes=list(dict.fromkeys(notes)))
