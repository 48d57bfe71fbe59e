"""Floors that do not say how they span are tried each way. A check is decided only where all the ways agree."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import ALWAYS, Column, spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.verdicts import INCOMPLETE, NOT_APPLICABLE, PASS, Outcome
from tiebeam.language.syntax import ROOT, Key
from tiebeam.model.model import Rows
from tiebeam.rule_names import Building, Floor
from tiebeam.rulebook import graph
from tiebeam.rulebook.definitions import Check

_MOST_NAMED = 6


class _Trial(Evaluator):
    """What the way of spanning cannot change is worked out once, by the first evaluator."""

    def __init__(self, first: Evaluator, key: Key, number: int, changed: frozenset[Key]) -> None:
        super().__init__(first.model, first.causes)
        self._first, self._changed = first, changed
        self._columns[key] = Column(np.array([float(number)]))

    def column(self, key: Key) -> Column:
        if key not in self._changed:
            self._columns[key] = self._first.column(key)
        return super().column(key)


class SpanTrials:
    def __init__(self, evaluator: Evaluator) -> None:
        self._first, self._book = evaluator, evaluator.book
        self.have_mattered = False

    @cached_property
    def _count(self) -> int:
        counter = self._book.built_in(Building.ENTITY, Building.span_trials)
        column = counter and self._first.column(counter.key)
        return int(column.data[0]) if column and column.known.all() else 1

    @cached_property
    def _key(self) -> Key:
        return self._book.our(Building.ENTITY, Building.span_trial).key

    @cached_property
    def _changed(self) -> frozenset[Key]:
        return graph.downstream(self._book, self._key)

    @cached_property
    def _others(self) -> list[Evaluator]:
        return [_Trial(self._first, self._key, number, self._changed) for number in range(2, self._count + 1)]

    def tried(self) -> list[Evaluator]:
        """The evaluators of the other ways, if some check has needed them."""
        return self._others if "_others" in vars(self) else []

    def outcome(self, check: Check) -> Outcome:
        outcome = Outcome(self._first, check)
        if self._count == 1:
            return outcome
        used = {(check.entity, graph.ELEMENTS), *graph.keys_used(self._book, check.expressions())}
        self.have_mattered |= bool(used & self._changed)
        if used & self._changed and (undecided := self._undecided(check, outcome)).any():
            asked = self._first.causes.asked(ALWAYS, self._book.our(Floor.ENTITY, Floor.spans).name, self._question)
            assert asked is not None
            outcome.causes = np.where(undecided, asked, outcome.causes)
            outcome.statuses = np.where(undecided, INCOMPLETE, outcome.statuses).astype(np.int8)
        return outcome

    def _undecided(self, check: Check, outcome: Outcome) -> NDArray[np.bool_]:
        """A wall that fails every way has failed, though in different cases. So whole members are compared."""
        own, members = spread(outcome.statuses, outcome.size), self._members(self._first, check.entity)
        worst, undecided = self._worst(check.entity, members, own), np.zeros(outcome.size, np.bool_)
        for trial in self._others:
            size = trial.populations[check.entity].size
            other = spread(Outcome(trial, check).statuses, size) if size else own[:0]
            theirs = self._members(trial, check.entity)
            found = self._worst(check.entity, theirs, other)
            differs = (found != worst)[members]
            if np.array_equal(theirs, members):
                differs &= np.minimum(own, PASS) != np.minimum(other, PASS)
            else:
                changed = self._changed_rows(check.entity, trial, differs, own, other)
                # Where only a case that the first way lacks tells them apart, the whole member is open.
                is_told = np.isin(members, members[changed])
                differs &= np.where(is_told, changed, (own != NOT_APPLICABLE) | (found < PASS)[members])
            undecided |= differs
        return undecided

    def _changed_rows(
        self, entity: str, trial: Evaluator, asked: NDArray[np.bool_], own: NDArray[np.int8], other: NDArray[np.int8]
    ) -> NDArray[np.bool_]:
        """Among those `asked` about. The two ways have different load cases, so rows are matched by their paths."""
        changed = np.zeros(len(own), np.bool_)
        if asked.any():
            unmet = {trial.populations.path(entity, row): other[row] for row in np.flatnonzero(other < PASS).tolist()}
            for row in np.flatnonzero(asked).tolist():
                changed[row] = min(own[row], PASS) != unmet.get(self._first.populations.path(entity, row), PASS)
        return changed

    def _outermost(self, entity: str) -> str:
        return next(iter(self._book.lineage(entity)[-2:]), ROOT)

    def _members(self, evaluator: Evaluator, entity: str) -> Rows:
        populations = evaluator.populations
        return populations.ancestor_rows(entity, np.arange(populations[entity].size), self._outermost(entity))

    def _worst(self, entity: str, members: Rows, statuses: NDArray[np.int8]) -> NDArray[np.int8]:
        size = max(trial.populations[self._outermost(entity)].size for trial in (self._first, *self._others))
        worst = np.full(size, PASS)
        np.minimum.at(worst, members, statuses)
        return worst

    @cached_property
    def _question(self) -> str:
        populations = self._first.populations
        is_open = self._first.column(self._book.our(Floor.ENTITY, Floor.span_open).key).true
        rows = np.flatnonzero(spread(is_open, populations[Floor.ENTITY].size)).tolist()
        names = [" / ".join(populations.path(Floor.ENTITY, row)) for row in rows[:_MOST_NAMED]]
        floors = worded("{0} and others", ", ".join(names)) if len(rows) > _MOST_NAMED else ", ".join(names)
        return worded("the verdict depends on how these floors span: {0}", floors)
