"""Findings: one check on one element. They are made when asked for, so that a large model stays in arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, overload

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import strung, worded
from tiebeam.evaluation.columns import Bools, at, spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.verdicts import PASS, STATUSES, Outcome, Status
from tiebeam.language.quantities import format_number
from tiebeam.language.syntax import ROOT
from tiebeam.model.model import Rows
from tiebeam.results.measures import Measures
from tiebeam.results.resistance import is_resistance
from tiebeam.rulebook.definitions import Clause


class Amount(NamedTuple):
    value: float
    unit: str

    def __str__(self) -> str:
        return f"{format_number(self.value)} {self.unit}".rstrip()


@dataclass(frozen=True)
class Finding:
    check: str
    title: str
    path: tuple[str, ...]  # ids from the outermost element inwards; empty for the building
    status: Status
    clause: Clause
    demand: Amount | None
    capacity: Amount | None
    utilisation: float | None
    missing: list[str]
    reason: str | None
    governing: bool  # the worst of this check among the cases of one outermost element
    guid: str | None
    entity: str
    row: int = field(repr=False, compare=False)
    is_minimum: bool = field(default=False, repr=False)  # the demand is an amount required, the capacity that provided
    label: str = field(default="", repr=False, compare=False)  # `element` for people, with no GlobalId in it
    _reasons: tuple[str, ...] = field(default=(), repr=False, compare=False)  # the parts of `reason`

    @property
    def element(self) -> str:
        return " / ".join(self.path) or ROOT


def worded_reason(finding: Finding) -> str:
    """For a report to translate. `reason` itself is plain text, which any program can store."""
    return strung("; ", map(worded, finding._reasons))


def tidy(number: float) -> float:
    """Without the last digits, which differ between processors."""
    return float(f"{number:.12g}") + 0.0


class CheckFindings:
    """One check on all its elements."""

    def __init__(self, evaluator: Evaluator, outcome: Outcome) -> None:
        self._evaluator = evaluator
        self._outcome = outcome
        self.check, self.size = outcome.check, outcome.size
        self.statuses = spread(outcome.statuses, outcome.size)

    @cached_property
    def counts(self) -> dict[Status, int]:
        return dict(zip(STATUSES, self._outcome.counts().tolist(), strict=True))

    @property
    def causes(self) -> NDArray[np.int32]:
        """For each element, a number that stands for what its finding lacks and for its reason; 0 for nothing."""
        return spread(self._outcome.causes, self.size)

    @cached_property
    def measures(self) -> Measures:
        return Measures(self._evaluator, self._outcome)

    @cached_property
    def is_resistance(self) -> bool:
        return is_resistance(self._evaluator.book, self.check)

    @property
    def outermost_entity(self) -> str:
        return self._evaluator.book.lineage(self.check.entity)[-2:][0]

    @cached_property
    def outermost(self) -> Rows:
        rows = np.arange(self.size)
        return self._evaluator.populations.ancestor_rows(self.check.entity, rows, self.outermost_entity)

    @cached_property
    def governing(self) -> Bools:
        if (np.diff(self.outermost) > 0).all():
            return np.ones(self.size, np.bool_)
        rows = np.arange(self.size)
        for rank in self.statuses, -self.measures.figures.severity, rows:
            groups, own = self.outermost[rows], rank[rows]
            least = np.full(groups.max() + 1, own.max())
            np.minimum.at(least, groups, own)
            rows = rows[own == least[groups]]
        mask = np.zeros(self.size, np.bool_)
        mask[rows] = True
        return mask

    @cached_property
    def essential(self) -> Bools:
        """What a short result keeps: all that stands in the way of a pass, and each governing case that passes."""
        kept: Bools = self.statuses < PASS
        if self.counts[Status.PASS]:
            kept |= self.governing & (self.statuses == PASS)
        return kept

    def listed(self, governing_only: bool) -> Rows:
        return np.flatnonzero(self.essential) if governing_only else np.arange(self.size)

    def omitted(self, status: Status) -> Rows:
        """For each outermost element, how many findings of this status are not essential."""
        rows = ~self.essential & (self.statuses == STATUSES.index(status))
        return np.bincount(self.outermost[rows], minlength=self.outermost.max() + 1)

    def rank(self, row: int) -> tuple[int, float]:
        """Sorts the worst first."""
        return int(self.statuses[row]), -float(self.measures.figures.severity[row])

    def worst(self, rows: Rows, most: int) -> Rows:
        """The worst of these rows, the very worst first."""
        statuses, severity = self.statuses[rows], self.measures.figures.severity[rows]
        if len(rows) > 20 * most:
            rank = statuses * 1e6 - np.clip(severity, -10, 1e5)
            near = rank <= np.partition(rank, most)[most]
            rows, statuses, severity = rows[near], statuses[near], severity[near]
        return rows[np.lexsort((-severity, statuses))[:most]]

    def finding(self, row: int) -> Finding:
        causes, populations, check = self._evaluator.causes, self._evaluator.populations, self.check
        demand, capacity, utilisation, unit, _ = (part[row] for part in self.measures.figures)
        cause = int(at(self._outcome.causes, row))

        def amount(si: float) -> Amount | None:
            shown = self.measures.units[unit] if np.isfinite(si) else None
            return shown and Amount(tidy(shown.from_si(si)), shown.text)

        path = populations.path(check.entity, row)
        reasons = causes.texts(cause, "limit", "reason") or causes.texts(cause, "asked")
        return Finding(
            check.id,
            check.about.title,
            path,
            STATUSES[self.statuses[row]],
            check.clause,
            amount(demand),
            amount(capacity),
            None if np.isnan(utilisation) else tidy(utilisation),
            causes.texts(cause, "missing"),
            "; ".join(reasons) or None,
            bool(self.governing[row]),
            populations.guid(check.entity, row),
            check.entity,
            row,
            bool(np.isfinite(demand)) and self.measures.minimums[unit],
            self._evaluator.model.readable(" / ".join(path)) or ROOT,
            tuple(reasons),
        )


class Findings(Sequence[Finding]):
    """Element by element, in the model's order."""

    def __init__(self, evaluator: Evaluator, by_check: Sequence[CheckFindings], governing_only: bool = False) -> None:
        self._entities = list(evaluator.book.entities)
        self._by_check = by_check
        self._governing_only = governing_only

    def __len__(self) -> int:
        return len(self._order) if self._governing_only else sum(group.size for group in self._by_check)

    @overload
    def __getitem__(self, index: int) -> Finding: ...
    @overload
    def __getitem__(self, index: slice) -> list[Finding]: ...
    def __getitem__(self, index: int | slice) -> Finding | list[Finding]:
        if isinstance(index, slice):
            return [self[position] for position in range(len(self))[index]]
        group, row = self._order[index]
        return self._by_check[int(group)].finding(int(row))

    def __iter__(self) -> Iterator[Finding]:
        return map(self.__getitem__, range(len(self)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return f"<{len(self)} findings>"

    @cached_property
    def _order(self) -> Rows:
        parts = [np.zeros((5, 0), np.intp)]
        for position, group in enumerate(self._by_check):
            kinds = self._entities.index(group.outermost_entity), self._entities.index(group.check.entity)
            rows = group.listed(self._governing_only)
            keys = position, rows, kinds[1], group.outermost[rows], kinds[0]
            parts.append(np.stack(np.broadcast_arrays(*keys)))
        table = np.concatenate(parts, axis=1)
        return table[:2, np.lexsort(table)].T
