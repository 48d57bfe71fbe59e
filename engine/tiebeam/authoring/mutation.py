"""Runs the examples against mutants of the rules."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial, reduce
from typing import Any

from tiebeam.authoring.examples import Example, Prepared, prepare
from tiebeam.authoring.mutants import Mutant
from tiebeam.authoring.reruns import TABLE, Dependencies, FirstRun, Rerun
from tiebeam.documents.errors import error
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.language.syntax import Key
from tiebeam.model.model import Model
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import CheckFindings
from tiebeam.rule_names import Building
from tiebeam.rulebook import graph
from tiebeam.rulebook.definitions import Check, Choice, Rulebook

_MOST_MET_QUICKLY = 6000  # parts of expressions


@dataclass(frozen=True)
class _Change:
    """A mutant under one annex and edition."""

    book: Rulebook
    keys: frozenset[Key]  # the values, tables and kinds of elements whose rule it changes
    reach: frozenset[Key]  # these, and all that may rest on them
    checks: frozenset[str]
    of_refusal: bool


class _Witness:
    """An example, and what it worked out under the rules as they stand."""

    def __init__(self, example: Example, book: Rulebook, dependencies: Dependencies) -> None:
        self.example, self._prepared, self._dependencies = example, prepare(example, book), dependencies
        self._own = [table for table in self._prepared.model.book.tables.values() if table.about.by_model]
        trial = self._under(book)
        self._first = first = FirstRun(trial.model)
        self._assessment: Assessment | None = None
        if difference := next(trial.differences(self._first_assessment), None):
            raise error(difference.origin, f"the examples must pass before the rules are changed: {difference.cause}")
        self.met = first.met
        self._asked = dependencies.read_by(first.asked_expressions) | first.asked_keys
        counter = trial.model.book.built_in(Building.ENTITY, Building.span_trials)
        self._counter = frozenset({counter.key} & first.asked_keys if counter else ())
        self._judged: dict[str, CheckFindings] = self._assessment._judged if self._assessment else {}
        # The other ways of spanning have evaluators of their own, of which the first run has seen nothing.
        self._other_spans: list[Evaluator] = self._assessment._span_trials.tried() if self._assessment else []
        if self._other_spans:
            for name in self._judged:
                self._asked |= dependencies.read_by(book.checks[name].expressions())

    def notices(self, change: _Change) -> bool:
        trial = self._under(change.book, change.of_refusal)
        with suppress(Exception):  # then the plain run decides
            rerun = Rerun(self._first, trial.model, self._dependencies, change.keys, change.reach)
            if not change.of_refusal and rerun.keeps_its_elements():
                if any(self._changes_span(other, rerun, change) for other in self._other_spans):
                    return bool(next(trial.differences(partial(Assessment, evaluator=rerun)), None))
                if not (change.checks or rerun.changes_any(self._asked)):
                    return False
                standing = self._standing(rerun, change)
                return bool(next(trial.differences(lambda _: _Reassessment(rerun, standing)), None))
        try:
            return bool(next(trial.differences(), None))
        except Exception:  # a wrong rule may break anything, and that is noticed too
            return True

    def _first_assessment(self, model: Model) -> Assessment:
        self._assessment = Assessment(model, evaluator=self._first)
        return self._assessment

    def _changes_span(self, other: Evaluator, main: Rerun, change: _Change) -> bool:
        """It takes some values from the first way, and works out the rest itself."""
        own = Rerun(other, main.model, self._dependencies, change.keys, change.reach)
        values = frozenset(other._columns) - self._dependencies.opaque
        return main.changes_any(values) or not own.keeps_its_elements() or own.changes_any(values)

    def _standing(self, rerun: Rerun, change: _Change) -> Callable[[Check], CheckFindings | None]:
        def findings(check: Check) -> CheckFindings | None:
            if check.id in change.checks or check.id not in self._judged:
                return None
            read = self._dependencies.read_by(check.expressions()) | self._counter
            return None if rerun.changes_any(read) else self._judged[check.id]

        return findings

    def _under(self, book: Rulebook, refusing: bool = False) -> Prepared:
        """Refusals take half of an example's time, so they run only where they are the point."""
        refusals = book.refusals if refusing or self.example.refusal is not None else []
        model = self._prepared.model
        tables = book.tables | {table.name: replace(table, underlying=book.tables[table.name]) for table in self._own}
        book = replace(book, refusals=refusals, tables=tables, ours_only=model.book.ours_only)
        return replace(self._prepared, model=replace(model, book=book))


class _Reassessment(Assessment):
    def __init__(self, rerun: Rerun, standing: Callable[[Check], CheckFindings | None]) -> None:
        super().__init__(rerun.model, evaluator=rerun)
        self._standing = standing

    def of_check(self, check: Check) -> CheckFindings:
        return self._standing(check) or super().of_check(check)


class Jury:
    """The examples, each of which must pass as the rules stand."""

    def __init__(self, examples: Sequence[Example], books: Mapping[Choice, Rulebook]) -> None:
        self._books = books
        self._dependencies = cache(lambda choice: Dependencies(books[choice]))
        self._reach = lru_cache(64)(lambda choice, keys: self._dependencies(choice).reached_from(keys))
        self._meeting: dict[object, list[_Witness]] = defaultdict(list)
        self._beside: dict[str, list[_Witness]] = defaultdict(list)
        self._places: dict[_Witness, int] = {}
        for example in examples:
            witness = _Witness(example, books[example.choice], self._dependencies(example.choice))
            self._places[witness] = len(self._places)
            self._beside[example.origin.file].append(witness)
            for part in witness.met:
                self._meeting[part].append(witness)
        self._keen: list[_Witness] = []  # those that noticed the last changes, which lay nearby

    def notices(self, mutants: Mapping[Choice, Sequence[Mutant]]) -> bool:
        """`mutants` are one change: under each annex and edition, on each entity that shares the definition."""
        first = next(iter(mutants.values()))[0]
        change = cache(lambda choice: self._change(choice, mutants[choice]))
        able = {
            witness
            for choice, own in mutants.items()
            for mutant in own
            for witness in self._meeting.get(mutant.touches[-1], ())
            if witness.example.choice == choice and witness.met.issuperset(mutant.touches)
        }
        if first.is_of_refusal:
            able.update(one for one in self._beside[first.origin.file] if one.example.choice in mutants)
        for witness in sorted(able, key=lambda witness: self._promise(witness, first)):
            if witness.notices(change(witness.example.choice)):
                self._keen = [witness, *(other for other in self._keen if other is not witness)][:4]
                return True
        return False

    def _change(self, choice: Choice, mutants: Sequence[Mutant]) -> _Change:
        book = reduce(lambda book, mutant: mutant.applied(book), mutants, self._books[choice])
        parts: dict[str, set[Any]] = defaultdict(set)
        for mutant in mutants:
            parts[mutant.route[0]].add(mutant.route[1])
        keys = frozenset(
            parts["variables"]
            | {(TABLE, name) for name in parts["tables"]}
            | {(name, graph.ELEMENTS) for name in parts["entities"]}
        )
        return _Change(book, keys, self._reach(choice, keys), frozenset(parts["checks"]), bool(parts["refusals"]))

    def _promise(self, witness: _Witness, mutant: Mutant) -> tuple[bool, bool, bool, int, int]:
        """Whole buildings come last, since they are slow."""
        is_elsewhere = witness.example.origin.file != mutant.origin.file
        is_slow = len(witness.met) > _MOST_MET_QUICKLY
        return is_slow, witness not in self._keen, is_elsewhere, len(witness.met), self._places[witness]
