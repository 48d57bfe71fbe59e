"""A model, checked: what every report is made from."""

import copy
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter
from typing import Literal

import numpy as np

from tiebeam.documents.errors import Problems, TiebeamError
from tiebeam.evaluation.columns import ALWAYS, spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.verdicts import NOT_APPLICABLE, STATUSES, Outcome, Status
from tiebeam.language import syntax
from tiebeam.model.cells import MOST_FAULTS_IN_A_COLUMN
from tiebeam.model.model import Model
from tiebeam.results.derived_layout import PlacedTie, placed_ties, secondary_by_length
from tiebeam.results.elements import ElementView
from tiebeam.results.findings import CheckFindings, Finding, Findings
from tiebeam.results.replaced import Replaced, replaced_in
from tiebeam.results.safety import Safety, safety_of
from tiebeam.results.scope import chosen_checks, guards_of
from tiebeam.results.span_trials import SpanTrials
from tiebeam.results.usage import Usage, usage_of
from tiebeam.rulebook.definitions import Check, Refusal, SetAside

Verdict = Literal["pass", "fail", "incomplete"]
EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "incomplete": 3}
OMITTED = (Status.PASS, Status.NOT_APPLICABLE)
_MOST_RUN_UNASKED = 100_000
_SUMMARY_ORDER = (Status.PASS, Status.FAIL, Status.INCOMPLETE, Status.OUT_OF_RANGE, Status.NOT_APPLICABLE)


class Assessment:
    """Impossible input is refused at once; everything else is evaluated when first asked for."""

    def __init__(self, model: Model, only: Sequence[str] = (), evaluator: Evaluator | None = None) -> None:
        self.model = model
        self.book = model.book
        self.only = only
        self.governing_only = False
        self.evaluator = evaluator or Evaluator(model)  # not for reports
        self._asked, self.scope = chosen_checks(model, only)
        self._span_trials = SpanTrials(self.evaluator)
        self._judged: dict[str, CheckFindings] = {}
        self._refuse_impossible_input()
        self.set_aside = [aside for aside in self.book.set_asides if self._holds(aside)]
        self._aside = {name for aside in self.set_aside for name in aside.checks}
        self._chosen = [check for check in self._asked if check.id not in self._aside]
        guards = guards_of(self.book, self._chosen)
        self._guards = {name: guard for name, guard in guards.items() if name not in self._aside}

    def _holds(self, aside: SetAside) -> bool:
        """Where that is unknown, the checks stay."""
        return bool(self.evaluator.evaluate(aside.condition, self.evaluator.everyone(syntax.ROOT)).true.all())

    def elements(self, entity: str) -> ElementView:
        return ElementView(self.evaluator.populations, entity)

    def of_check(self, check: Check) -> CheckFindings:
        """In scope or not. Its entity must have elements."""
        if check.id not in self._judged:
            outcome = self._span_trials.outcome(self._guards.get(check.id, check))
            self._judged[check.id] = CheckFindings(self.evaluator, outcome)
        return self._judged[check.id]

    @cached_property
    def checks(self) -> list[Check]:
        """Those of the scope, and the guards that the model breaks."""
        found = {check.id: check for check in self._chosen if check.id not in self._guards}
        broken = {
            name: guard
            for name, guard in self._guards.items()
            if guard.guards_all
            or any(self._finds(found[one], *STATUSES[:NOT_APPLICABLE]) for one in found.keys() & guard.guards)
            if self._finds(guard, Status.FAIL, Status.OUT_OF_RANGE)
        }
        found |= broken
        return [found[name] for name in self.book.checks if name in found]

    def _finds(self, check: Check, *statuses: Status) -> bool:
        size = self.evaluator.populations[check.entity].size
        return bool(size) and any(self.of_check(check).counts[status] for status in statuses)

    @cached_property
    def by_check(self) -> list[CheckFindings]:
        return [self.of_check(check) for check in self.checks if self.evaluator.populations[check.entity].size]

    @cached_property
    def findings(self) -> Findings:
        return Findings(self.evaluator, self.by_check, self.governing_only)

    @cached_property
    def condensed(self) -> "Assessment":
        """The same, but its outputs list only the essential findings, and count the rest."""
        short = copy.copy(self)
        short.governing_only = True
        vars(short).pop("findings", None)
        return short

    @cached_property
    def omitted(self) -> dict[str, dict[str, int]]:
        """For each check, how many findings that pass or do not apply are not among `findings`."""
        return {
            group.check.id: {status.value: int(group.omitted(status).sum()) for status in OMITTED}
            for group in self.by_check
            if self.governing_only and not group.essential.all()
        }

    @cached_property
    def summary(self) -> dict[str, int]:
        return {status.value: sum(group.counts[status] for group in self.by_check) for status in _SUMMARY_ORDER}

    @property
    def verdict(self) -> Verdict:
        summary = self.summary
        if summary["fail"]:
            return "fail"
        unchecked = any(skipped.selected for skipped in self.model.skipped) or self.left_out
        return (
            "incomplete"
            if summary["incomplete"] or summary["out_of_range"] or unchecked or not summary["pass"]
            else "pass"
        )

    @property
    def spans_are_open(self) -> bool:
        """Some floor was tried spanning each way. The verdicts cover every way, but the figures only the first."""
        return bool(self.by_check) and self._span_trials.have_mattered

    @cached_property
    def safety(self) -> Safety | None:
        return safety_of(self.evaluator, self.by_check)

    @cached_property
    def usage(self) -> Usage:
        return usage_of(self.evaluator, [group.check for group in self.by_check])

    @cached_property
    def replaced(self) -> list[Replaced]:
        return replaced_in(self.evaluator)

    @cached_property
    def placed_ties(self) -> list[PlacedTie]:
        return placed_ties(self.evaluator)

    @cached_property
    def secondary_by_length(self) -> list[tuple[str, ...]]:
        return secondary_by_length(self.evaluator)

    @cached_property
    def missing(self) -> dict[str, int]:
        """Each missing input, with the number of findings that wait for it."""
        counts: Counter[str] = Counter()
        for group in self.by_check:
            if not group.causes.any():
                continue
            occurrences = np.bincount(group.causes)
            for number in np.flatnonzero(occurrences).tolist():
                counts.update(dict.fromkeys(self.evaluator.causes.texts(number, "missing"), int(occurrences[number])))
        return dict(sorted(counts.items(), key=lambda item: (-item[1], item[0])))

    @cached_property
    def outside_scope(self) -> list[Check]:
        """Checks that the verdict ignores, though the model has the kind of element they concern."""
        in_scope = {check.id for check in self.checks}
        return [
            check
            for check in self.book.checks.values()
            if check.id not in in_scope
            and not check.guards_all
            and check.id not in self._aside
            and not self.book.standards[check.clause.standard].optional
            and self.model.elements[self.book.lineage(check.entity)[-2:][0]].ids
        ]

    @cached_property
    def unheeded(self) -> dict[str, Status | None]:
        """The worst status of each check outside the scope that applies to some element, failures first.

        None: it has too many elements to be run unasked, which may be why it was left out.
        """
        found: dict[str, Status | None] = {}
        for check in self.outside_scope:
            try:
                if (size := self.evaluator.populations[check.entity].size) > _MOST_RUN_UNASKED:
                    found[check.id] = None
                elif size:
                    found[check.id] = STATUSES[Outcome(self.evaluator, check).statuses.min()]
            except TiebeamError:
                found[check.id] = None
        applying = (item for item in found.items() if item[1] != Status.NOT_APPLICABLE)
        return dict(sorted(applying, key=lambda item: item[1] != Status.FAIL))

    @cached_property
    def left_out(self) -> list[str]:
        """Checks outside the scope that take some element over from a check within it."""
        in_scope, evaluator, found = {check.id for check in self.checks}, self.evaluator, set()
        for check in (group.check for group in self.by_check):
            concerned, frame = ALWAYS, evaluator.everyone(check.entity)
            for condition in check.when if check.hands_over or any(one.instead for one in check.when) else ():
                excluded = evaluator.evaluate(condition.that, frame).false
                if condition.instead and condition.instead not in in_scope and (concerned & excluded).any():
                    found.add(condition.instead)
                concerned = concerned & ~excluded
            for condition in (one for one in check.hands_over if one.instead not in in_scope):
                if (concerned & ~evaluator.evaluate(condition.that, frame).false).any():
                    found.add(str(condition.instead))
        for aside in self.set_aside:
            if any(check.id in aside.checks for check in self._asked):
                found.update(name for name in aside.instead if name not in in_scope)
        return sorted(found)

    @cached_property
    def caveats(self) -> list[str]:
        """Sentences on the loads and members that no check covers, although the verdict may seem to."""
        evaluator = self.evaluator
        applying = {group.check.id for group in self.by_check if any(map(group.counts.get, STATUSES[:NOT_APPLICABLE]))}
        found = (
            caveat.says
            for caveat in self.book.caveats
            if (not caveat.beside or applying.intersection(caveat.beside)) and evaluator.populations[caveat.entity].size
            if evaluator.evaluate(caveat.condition, evaluator.everyone(caveat.entity)).true.any()
        )
        return list(dict.fromkeys(found))

    def worst(
        self, most: int, statuses: Sequence[Status] = tuple(STATUSES[:NOT_APPLICABLE]), varied: bool = False
    ) -> list[Finding]:
        """The worst governing findings, the very worst first. With `varied`, no check crowds out another."""
        return self._worst_of(self.by_check, most, statuses, varied)

    def most_used(self, most: int) -> list[Finding]:
        """The highest utilisations of resistance that pass. Limits on details count only where there are none."""
        passing = [group for group in self.by_check if group.counts[Status.PASS]]
        return self._worst_of([group for group in passing if group.is_resistance] or passing, most, [Status.PASS], True)

    @staticmethod
    def _worst_of(
        groups: Sequence[CheckFindings], most: int, statuses: Sequence[Status], varied: bool
    ) -> list[Finding]:
        found = []
        for group in groups:
            wanted = np.array([status in statuses for status in STATUSES])[group.statuses]
            if wanted.any():
                rows = group.worst(np.flatnonzero(group.governing & wanted), most).tolist()
                found += [(place if varied else 0, group.rank(row), group, row) for place, row in enumerate(rows)]
        chosen = sorted(found, key=itemgetter(0, 1))[:most]
        return [group.finding(row) for *_, group, row in sorted(chosen, key=itemgetter(1))]

    def _refuse_impossible_input(self) -> None:
        problems, evaluator = Problems(), self.evaluator
        for key in self.model.layers:
            if self.book.variables[key].role == "link":
                with problems.collecting():
                    evaluator.inputs[key]
        problems.raise_any()
        for entity, elements in self.model.elements.items():
            if elements.ids:
                evaluator.populations[entity]
        for refusal in self.book.refusals:
            if not self._needs_absent_input(refusal.condition):
                self._refuse(refusal, problems)
        problems.raise_any()

    def _needs_absent_input(self, condition: syntax.Node) -> bool:
        """Most refusals concern an input that the model never gives, and their elements need not be generated."""
        match condition:
            case syntax.Logic("and", left, right):
                return self._needs_absent_input(left) or self._needs_absent_input(right)
            case syntax.Presence(name="given", subject=syntax.Reference(key=key)):
                return key not in self.model.layers
        return False

    def _refuse(self, refusal: Refusal, problems: Problems) -> None:
        populations, frame = self.evaluator.populations, self.evaluator.everyone(refusal.entity)
        if not frame.size:
            return
        if not (refused := self.evaluator.evaluate(refusal.condition, frame).true).any():
            return
        for row in np.flatnonzero(spread(refused, frame.size))[:MOST_FAULTS_IN_A_COLUMN].tolist():
            origin = populations.origin(refusal.entity, row)
            if refusal.at:
                holder = int(populations.ancestor_rows(refusal.entity, np.array([row]), refusal.at[0])[0])
                origin = source[1] if (source := self.evaluator.inputs.source(refusal.at, holder)) else origin
            subject = " / ".join(populations.path(refusal.entity, row))
            problems.add(origin, f"{subject}: {refusal.because}" if subject else refusal.because)
