"""Walls that are drawn through each other would both count what they share."""

from __future__ import annotations

import math
from dataclasses import replace

import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.records import JOINT, PARALLEL, SEAT, TOLERANCE, Opening, Panel, Wall

SHORTENED = worded("it runs into a wall in its line, and is read up to that wall's end")


def without_overlaps(pieces: list[tuple[Wall, Panel]]) -> list[Panel | str]:
    """For each piece, what is left of it beside the longer ones, or why it cannot be read."""
    found: list[Panel | str] = [panel for _, panel in pieces]
    plans = [_plan(*piece) for piece in pieces]
    pairs = shapely.STRtree(plans).query(plans, "intersects").T.tolist() if plans else []
    for one, other in sorted(pairs):
        (wall, whole), (host, kept), panel = pieces[one], pieces[other], found[one]
        assert wall.body is not None and host.body is not None
        if isinstance(panel, str) or wall is host or (round(whole.length, 3), other) >= (round(kept.length, 3), one):
            continue
        height = min(panel.top, kept.top) - max(panel.base, kept.base)
        if height < SEAT or abs(math.sin(math.radians(wall.body.frame.angle - host.body.frame.angle))) > PARALLEL:
            continue
        shared = wall.body.frame.seen(_plan(wall, panel).intersection(plans[other]))
        if not shared.area:
            continue
        start, near, end, far = shared.bounds
        if min(end - start, far - near) < JOINT / 3 or _fills_an_opening(wall, panel, host, kept):
            continue
        at_start, at_end = start < panel.start + JOINT, end > panel.end - JOINT
        in_line = far - near > min(panel.thickness or 0, kept.thickness or 0) / 2
        cut = any(start < hole.end - TOLERANCE and hole.start + TOLERANCE < end for hole in panel.openings)
        if (
            at_start != at_end
            and in_line
            and not cut
            and not panel.slope
            and height > panel.top - panel.base - 2 * SEAT
        ):
            panel = replace(panel, start=end) if at_start else replace(panel, end=start)
            found[one] = replace(panel, notes=[*panel.notes, SHORTENED])
        elif end - start > wall.body.thickness + JOINT:
            found[one] = f"it overlaps another wall, {host.product.guid}, along {end - start:.2f} m"
    return found


def _plan(wall: Wall, panel: Panel) -> shapely.Polygon:
    assert wall.body is not None
    half = (panel.thickness or wall.body.thickness) / 2
    return wall.body.frame.strip(panel.start, panel.end, panel.middle - half, panel.middle + half)


def _fills_an_opening(wall: Wall, panel: Panel, host: Wall, kept: Panel) -> bool:
    assert host.body is not None
    start, _, end, _ = host.body.frame.seen(_plan(wall, panel)).bounds
    box = Opening(start + JOINT, end - JOINT, panel.base + JOINT, panel.top - JOINT)
    return any(
        hole.start < box.start and box.end < hole.end and hole.bottom < box.bottom and box.top < hole.top
        for hole in kept.openings
    )
