"""Cuts and joins masonry walls, however they are drawn, into the pieces that carry the floors' loads."""

from contextlib import suppress

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.measuring.panels import panels_of, without_slivers
from tiebeam.readers.ifc.records import SEAT, Building, Unmeasurable
from tiebeam.readers.ifc.structure.courses import as_one
from tiebeam.readers.ifc.structure.overlaps import SHORTENED


def prepare_for_loads(building: Building, choices: list[Choice]) -> None:
    masonry = [choice for choice in choices if not choice.skipped and not choice.concrete]
    for choice in masonry:
        _cut_off_upstand(choice)
    _join_courses(building, [choice for choice in masonry if choice.wall.stack])
    for choice in masonry:
        corners = {junction.at for junction in choice.wall.junctions}
        choice.panels = [without_slivers(body, panel, corners) for panel in choice.panels if (body := choice.wall.body)]


def _cut_off_upstand(choice: Choice) -> None:
    """What rises a little above the last floor is a parapet or a knee wall."""
    last, body = choice.panels[-1], choice.wall.body
    if body and SHORTENED not in last.notes and any(not one.pitch and one.top + SEAT < last.top for one in last.over):
        with suppress(Unmeasurable):
            choice.panels = panels_of(body, choice.layer, has_floors=True, upstand=SEAT)


def _join_courses(building: Building, stacked: list[Choice]) -> None:
    """Masonry that is drawn in courses between two floors carries its floor once, and weighs once."""
    stacked = sorted(stacked, key=lambda choice: choice.panels[0].base)
    for upper in stacked:
        for lower in (one for one in stacked if not one.skipped and one is not upper):
            alike = (lower.type, lower.overrides) == (upper.type, upper.overrides) and len(upper.panels) == 1
            whole = as_one(building, lower.wall, lower.panels[-1], upper.wall, upper.panels[0]) if alike else None
            if whole:
                lower.panels, upper.part_of = [*lower.panels[:-1], whole], lower.id
                upper.skip(worded("checked as part of the wall {0}", lower.id), selected=False)
                break
