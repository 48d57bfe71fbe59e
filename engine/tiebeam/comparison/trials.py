"""Checks a model with some sizes changed, and says how far each check of each element is from passing."""

from collections.abc import Callable, Collection, Iterable

import numpy as np

from tiebeam.comparison.levers import Element, Settings, discarding, edited
from tiebeam.documents.errors import TiebeamError
from tiebeam.evaluation.columns import Column
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.verdicts import FAIL, INCOMPLETE, OUT_OF_RANGE, PASS
from tiebeam.language.syntax import ROOT, Key
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import CheckFindings
from tiebeam.rule_names import Building
from tiebeam.rulebook.graph import downstream

Trouble = tuple[str, Element]  # a check that an element does not pass
Costs = dict[Trouble, float]
_ANY_FAILURE = 0.2  # so that curing a check counts for more than nearly curing it
_LARGEST_UTILISATION = 20.0
_UNJUDGED = 4.0  # above any failure: a finding that can no longer be calculated is no progress
_FINDINGS_CHECKED = 15_000_000
_TRIALS = (400, 3000)


class Exhausted(Exception):
    pass


class _Sharing(Evaluator):
    """What the changed sizes cannot affect is taken from the unchanged model."""

    def __init__(self, first: Evaluator, settings: Settings) -> None:
        super().__init__(edited(first.model, settings), first.causes)
        self._first = first
        self._changed = frozenset[Key]().union(*(downstream(first.book, lever.variable.key) for lever in settings))

    def column(self, key: Key) -> Column:
        return super().column(key) if key in self._changed else self._first.column(key)


class Trials:
    """With a `target`, what fails on other elements may go on failing. So may what lacks inputs go on lacking them."""

    def __init__(self, assessment: Assessment, target: Element | None) -> None:
        self._assessment = assessment
        self._known: dict[object, Costs | None] = {}
        self._known_in_part: dict[object, Costs] = {}
        self.count = 0
        self.most = int(np.clip(_FINDINGS_CHECKED // (len(assessment.findings) + 1), *_TRIALS))
        self._tolerated: dict[Trouble, tuple[int, int]] = {}  # the worst status, and how many incomplete findings
        for group in assessment.by_check:
            for trouble, rows in _not_passing(assessment, group).items():
                worst, lacking = int(group.statuses[rows].min()), int((group.statuses[rows] == INCOMPLETE).sum())
                stays = worst == INCOMPLETE or target not in (None, trouble[1])
                self._tolerated[trouble] = (worst, np.iinfo(np.intp).max) if stays else (int(INCOMPLETE), lacking)
        self.start = self._costs(assessment, assessment.by_check)

    def costs(
        self, settings: Settings, failing: Collection[str] = (), promising: Callable[[Costs], bool] | None = None
    ) -> Costs | None:
        """None where the model becomes impossible, as with bars that no longer fit.

        The `failing` checks are run first. Unless their costs are `promising`, those are all that is returned.
        """
        if (key := frozenset(settings.items())) in self._known:
            return self._known[key]
        part = key, frozenset(failing)
        if promising and part in self._known_in_part and not promising(self._known_in_part[part]):
            return self._known_in_part[part]
        if self.count >= self.most:
            raise Exhausted
        self.count += 1
        try:
            evaluator = _Sharing(self._assessment.evaluator, settings)
            trial = Assessment(evaluator.model, self._assessment.only, evaluator)
            with discarding(trial):
                checks = (trial.book.checks[name] for name in failing)
                first = (trial.of_check(check) for check in checks if trial.elements(check.entity).size)
                if promising and not promising(costs := self._costs(trial, first)):
                    return self._known_in_part.setdefault(part, costs)
                self._known[key] = self.left_in(trial)
        except TiebeamError:
            self._known[key] = None
        return self._known[key]

    def assess(self, settings: Settings) -> Assessment:
        """Afresh, sharing nothing with the trials."""
        return Assessment(edited(self._assessment.model, settings), self._assessment.only)

    def left_in(self, trial: Assessment) -> Costs:
        return self._costs(trial, trial.by_check) | {
            (name, (ROOT, "")): _UNJUDGED for name in trial.left_out if name not in self._assessment.left_out
        }

    def _costs(self, assessment: Assessment, groups: Iterable[CheckFindings]) -> Costs:
        costs = {}
        # Ties that are only proposed have no height yet. The result of the changed model asks for it.
        for group in (one for one in groups if one.check.id != Building.TIES_LOCATED.prefix):
            for trouble, rows in _not_passing(assessment, group).items():
                worst, lacking = self._tolerated.get(trouble, (INCOMPLETE, 0))
                statuses = group.statuses[rows]
                if statuses.min() >= worst and (statuses == INCOMPLETE).sum() <= lacking:
                    continue
                excess = np.log(np.clip(group.measures.figures.severity[rows], 1, _LARGEST_UTILISATION))
                each = np.where(statuses == FAIL, _ANY_FAILURE + excess, _UNJUDGED)
                if (statuses == INCOMPLETE).sum() <= lacking:
                    each = each[statuses <= OUT_OF_RANGE]
                # The other cases count a little, so that curing one of two that are equally bad is progress.
                costs[trouble] = float(each.max() + 0.1 * np.log1p(each.sum()))
        return costs


def _not_passing(assessment: Assessment, group: CheckFindings) -> dict[Trouble, list[int]]:
    rows, by_element = np.flatnonzero(group.statuses < PASS), dict[int, list[int]]()
    for row, element in zip(rows.tolist(), group.outermost[rows].tolist() if len(rows) else [], strict=True):
        by_element.setdefault(element, []).append(row)
    entity = group.outermost_entity
    path = assessment.elements(entity).path
    return {(group.check.id, (entity, "".join(path(element)))): own for element, own in by_element.items()}
