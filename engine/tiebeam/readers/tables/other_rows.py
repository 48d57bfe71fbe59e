"""Tells the rows of totals and the group headings of a schedule from its elements."""

import re
from collections.abc import Sequence

import numpy as np

from tiebeam.documents.errors import Problems, shortened
from tiebeam.documents.phrases import worded
from tiebeam.model.model import Rows
from tiebeam.model.texts import coded
from tiebeam.readers.tables.grid import Grid
from tiebeam.readers.tables.schedule_header import NUMBER, Column, folded

_STEMS = ("tota", "sum", "gesamt", "ergebnis", "skupaj", "ukupno", "razem", "vsota", "σ")
_TOTAL_WORD = (
    r"(?:(?:grand |sub[- ]?|sous-)?totals?|totaal|totale|total général|sum|suma|(?:zwischen|gesamt)?summe|gesamt"
    r"|(?:gesamt)?ergebnis|skupaj|(?:sve)?ukupno|razem|vsota|σ)"
)
_TOTAL = re.compile(rf"{_TOTAL_WORD} ?(?::.*|\(.*\))?")
_GROUP_TOTAL = re.compile(rf"{_TOTAL_WORD} .*|.* {_TOTAL_WORD}:?")
_STOREY = (
    r"(?:level|stor(?:e?y)|floor|basement|roof|[^\W\d]*geschoss|ebene|[eou]g|[eé]tage|niveau|verdieping|nadstropje"
    r"|pritličje|klet|kat|sprat|prizemlje|parter|piętro)"
)
_ORDINAL = r"(?:-?\d+(?:\.|st|nd|rd|th)?|ground|first|second|third|upper|lower|top)"
# A storey's name and nothing else, since `Basement wall` may be a wall whose row is not filled in yet.
_HEADING = re.compile(rf"(?i):(?: |$)|\bwalls$|^(?:{_ORDINAL} ?)?{_STOREY}(?: ?{_ORDINAL})?$")


def other_rows(
    grid: Grid, rows: Rows, read: Sequence[Column], problems: Problems, has_headings: bool
) -> dict[int, str]:
    """Each row that is no element, with what it is. Where a row could be an element, it stays one or is refused."""
    firsts, columns, counts = grid.first_filled(rows)
    labels, codes = coded(firsts)
    found: dict[int, str] = {}
    headings = set()
    if has_headings and len({column.index for column in read}) > 1 and (counts == 1).any() and counts.max() > 1:
        by_index = {column.index: column for column in read}
        ids_look_alike = any(_HEADING.search(labels[code]) for code in set(codes[counts == counts.max()].tolist()))
        merged = {top_left for top_left, (_, right) in grid.merged if right > top_left[1]}
        has_data = np.bincount(codes[counts > 1], minlength=len(labels)) > 0
        for at in np.flatnonzero(counts == 1).tolist():
            label, column = labels[codes[at]], by_index.get(int(columns[at]))
            if column is None or (int(grid.lines[rows[at]]), column.index) in merged:
                is_heading = not NUMBER.fullmatch(label)
            elif column.is_numeric or folded(column.name) == "type":
                is_heading = (
                    column.index == min(by_index) and bool(_HEADING.search(label)) and not NUMBER.fullmatch(label)
                )
            else:
                is_heading = bool(_HEADING.search(label)) and not (ids_look_alike or has_data[codes[at]])
            if is_heading:
                found[int(rows[at])] = worded("a heading")
                headings.add(label.casefold())
    everything = "\n".join(labels).casefold()
    if not headings and not any(stem in everything for stem in _STEMS):
        return found
    suspects = [
        code
        for code, label in enumerate(map(str.casefold, labels))
        if _TOTAL.fullmatch(label) or _GROUP_TOTAL.fullmatch(label) or label.rpartition(":")[0] in headings
    ]
    for at in np.flatnonzero(np.isin(codes, suspects)).tolist():
        label, cells = labels[codes[at]], grid.row(rows[at])
        others = [one for one in read if columns[at] < one.index < len(cells) and cells[one.index]]
        is_sure = _TOTAL.fullmatch(label.casefold())
        if all(one.is_numeric for one in others) and (is_sure or counts[at] < counts.max()):
            found[int(rows[at])] = worded("a row of totals")
        elif is_sure or all(one.is_numeric for one in others):
            cause = f"'{shortened(label)}' may start a row of totals or an element; remove the row, or rename it"
            problems.add(grid.origin(rows[at]), cause)
    return found
