"""Each element's worst finding, as a plan or a tile shows it."""

from dataclasses import dataclass

import numpy as np

from tiebeam.documents.phrases import Digits, worded
from tiebeam.reports import wording
from tiebeam.reports.html import links
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import NOT_APPLICABLE, PASS, Status

SIGNS = {
    Status.FAIL: "✗",
    Status.OUT_OF_RANGE: "!",
    Status.INCOMPLETE: "?",
    Status.PASS: "✓",
    Status.NOT_APPLICABLE: "–",
}
_DETAIL = 10  # more than the severities of passes differ by
SHADES = {"low": 0.7, "mid": 0.9, "high": 1.0}  # a pass takes the first whose utilisation it does not exceed


@dataclass(frozen=True)
class Mark:
    entity: str
    row: int
    name: str
    finding: Finding | None
    is_detail: bool = False  # it passes, and no resistance of the element is checked

    @property
    def shade(self) -> str:
        if self.is_detail:
            return "met"
        return shade_of(self.finding) if self.finding else Status.NOT_APPLICABLE

    @property
    def is_trouble(self) -> bool:
        return self.finding is not None and self.finding.status != Status.PASS

    @property
    def label(self) -> str:
        if self.finding is None:
            return SIGNS[Status.NOT_APPLICABLE]
        figure = (
            ""
            if self.finding.utilisation is None or self.is_detail
            else wording.utilisation_text(self.finding.utilisation)
        )
        return Digits(
            figure
            if figure and self.finding.status == Status.PASS
            else f"{SIGNS[self.finding.status]} {figure}".strip()
        )

    @property
    def link(self) -> str | None:
        return links.to_finding(self.finding) if self.finding else None

    @property
    def meaning(self) -> str:
        if self.finding is None:
            return worded("{0}: not checked", self.name)
        return worded("{0}: {1}, {2}", self.name, wording.STATUSES[self.finding.status], worded(self.finding.title))


def shade_of(finding: Finding) -> str:
    if finding.status != Status.PASS:
        return finding.status
    return next(shade for shade, most in SHADES.items() if (finding.utilisation or 0) <= most)


class Marks:
    """Of the elements of one top-level entity. Among passes, a resistance counts before any limit on details."""

    def __init__(self, assessment: Assessment, entity: str) -> None:
        self.entity, self._elements = entity, assessment.elements(entity)
        self._groups, self._readable = assessment.by_check, assessment.model.readable
        size = self._elements.size
        self._has_resistance = any(
            group.is_resistance and group.counts[Status.NOT_APPLICABLE] < group.size for group in self._groups
        )
        self.statuses, self._severity = np.full(size, NOT_APPLICABLE), np.full(size, -np.inf)
        self._group, self._row = np.zeros(size, np.intp), np.zeros(size, np.intp)
        for position, group in enumerate(self._groups):
            if group.outermost_entity == entity and (group.statuses != NOT_APPLICABLE).any():
                rows = np.flatnonzero(group.governing)
                own, statuses, severity = (
                    group.outermost[rows],
                    group.statuses[rows],
                    group.measures.figures.severity[rows],
                )
                severity = severity - _DETAIL * ((statuses == PASS) & (not group.is_resistance))
                worse = (statuses < self.statuses[own]) | (statuses == self.statuses[own]) & (
                    severity > self._severity[own]
                )
                own = own[worse]
                self.statuses[own], self._severity[own] = statuses[worse], severity[worse]
                self._group[own], self._row[own] = position, rows[worse]

    @property
    def worst_first(self) -> list[int]:
        return list(np.lexsort((-self._severity, self.statuses)).tolist())

    def __getitem__(self, row: int) -> Mark:
        checked = self.statuses[row] != NOT_APPLICABLE
        finding = self._groups[self._group[row]].finding(int(self._row[row])) if checked else None
        entity = self._elements.entity
        is_detail = (
            self._has_resistance and self.statuses[row] == PASS and not self._groups[self._group[row]].is_resistance
        )
        name = self._readable(self._elements.ids[row]) if entity.parent else worded(entity.title)
        return Mark(self.entity, row, name, finding, bool(is_detail))
