"""The status of a check on every element."""

from collections.abc import Sequence
from enum import StrEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import ALWAYS, NO_GAP, Cause, Column, Gaps, either, only_where
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.operations import logic
from tiebeam.language.printer import show
from tiebeam.rulebook.definitions import Check, Condition


class Status(StrEnum):
    """From the worst."""

    FAIL = "fail"
    OUT_OF_RANGE = "out_of_range"
    INCOMPLETE = "incomplete"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"


STATUSES = list(Status)
FAIL, OUT_OF_RANGE, INCOMPLETE, PASS, NOT_APPLICABLE = map(np.int8, range(len(Status)))
_NOT_CONTRADICTED = Cause("reason", worded("nothing that the model gives contradicts it"))


class _Conditions:
    """With a `quoting` for their reasons, no more are evaluated once every element has missed one."""

    def __init__(self, evaluator: Evaluator, entity: str, conditions: Sequence[Condition], quoting: str = "") -> None:
        self._causes, self._quoting = evaluator.causes, quoting
        self._each: list[tuple[Condition, Column]] = []
        self.together = Column(ALWAYS)
        for condition in conditions:
            if quoting and self.together.false.all():
                break
            column = evaluator.evaluate(condition.that, evaluator.everyone(entity))
            self._each.append((condition, column))
            self.together = logic("and", self.together, column, self._causes)

    def reasons(self) -> Gaps:
        """Those that the first false condition gives."""
        if self.together.true.all():
            return None
        telling = [(condition, column) for condition, column in self._each if condition.otherwise or self._quoting]
        reasons = None
        for condition, column in telling:
            if column.false.any():
                text = condition.otherwise or worded(str(self._quoting), show(condition.that))
                reason = self._causes.where(column.false, Cause("reason", text))
                reasons = reason if reasons is None else either(reasons > 0, reasons, reason)
        return reasons


class Outcome:
    def __init__(self, evaluator: Evaluator, check: Check) -> None:
        self.check, self.size = check, evaluator.populations[check.entity].size
        self._causes = evaluator.causes
        self._when = _Conditions(evaluator, check.entity, check.when, worded("it applies only where {0}"))
        self._applies = self._when.together
        if (doubts := evaluator.populations.doubts(check.entity)) is not None:
            self._applies = logic("and", self._applies, Column(ALWAYS, doubts), self._causes)
        valid_if, require = ((), ()) if self._applies.false.all() else (check.valid_if, check.require)
        self._valid_if = _Conditions(evaluator, check.entity, valid_if, worded("the method needs {0}"))
        self._require = _Conditions(evaluator, check.entity, require)

    @cached_property
    def statuses(self) -> NDArray[np.int8]:
        """Positions in STATUSES."""
        if (unconcerned := self._applies.false | self._passed_over).all():
            return np.array([NOT_APPLICABLE])
        statuses = self._require.together.data * (PASS - FAIL) + FAIL
        if (beyond := self._valid_if.together.false).any():
            statuses = np.where(beyond, OUT_OF_RANGE, statuses)
        if (unknown := self._unknown) is not None:
            unsettled = np.where(self._causes.limited(unknown), OUT_OF_RANGE, INCOMPLETE)
            statuses = np.where(unknown > 0, unsettled, statuses)
        return np.where(unconcerned, NOT_APPLICABLE, statuses) if unconcerned.any() else statuses

    @cached_property
    def causes(self) -> NDArray[np.int32]:
        """What is missing, which limit was met, or why the check fails or does not apply."""
        reasons = self._require.reasons()
        if (beyond := self._valid_if.together.false).any():
            reasons = either(beyond, self._valid_if.reasons(), reasons)
        if (unknown := self._unknown) is not None:
            reasons = either(unknown > 0, unknown, reasons)
        if (passed_over := self._passed_over).any():
            reasons = either(passed_over, self._causes.where(passed_over, _NOT_CONTRADICTED), reasons)
        if (unconcerned := self._applies.false).any():
            reasons = either(unconcerned, self._when.reasons(), reasons)
        return NO_GAP if reasons is None else reasons

    @cached_property
    def _passed_over(self) -> NDArray[np.bool_]:
        """A guard asks for nothing. Outside the scope it has no limits of its own either."""
        if not self.check.only_if_broken:
            return ~ALWAYS
        unknown = ~ALWAYS if self._unknown is None else self._unknown > 0
        return unknown if self.check.guards_all else unknown | self._valid_if.together.false

    @cached_property
    def _unknown(self) -> Gaps:
        """Until a step is settled, the later ones add only the inputs they lack."""
        causes, applies, valid, holds = self._causes, self._applies, self._valid_if.together, self._require.together
        if applies.gaps is None and valid.gaps is None and holds.gaps is None:
            return None
        unknown = either(valid.known, holds.gaps, causes.merge(valid.gaps, causes.missing_only(holds.gaps)))
        unknown = only_where(~valid.false, unknown)
        return either(applies.known, unknown, causes.merge(applies.gaps, causes.missing_only(unknown)))

    def counts(self) -> NDArray[np.intp]:
        repeats = self.size if len(self.statuses) == 1 else 1
        return np.array([np.count_nonzero(self.statuses == code) * repeats for code in range(len(Status))])
