"""What a result rests on beside the model: defaults, national parameters, declarations and unconfirmed rules."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

import numpy as np

from tiebeam.evaluation.columns import Bools, Column, distinct, spread, take
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.lookups import look_up
from tiebeam.language import syntax
from tiebeam.language.syntax import Key
from tiebeam.language.types import Type
from tiebeam.model.model import Rows
from tiebeam.results.values import Plain, plain
from tiebeam.results.walk import Walker
from tiebeam.rulebook.definitions import RECOMMENDED, About, Case, Check, Clause, Variable

MOST_VALUES_LISTED = 12


@dataclass
class Used:
    name: str
    about: About
    unit: str
    values: list[Plain] = field(default_factory=list)  # distinct; cut off after MOST_VALUES_LISTED
    set_by: Literal["recommended", "annex", "model"] = "recommended"
    fell_back: bool = False
    is_choice: bool = False  # its values are words that the rules offer

    @property
    def value(self) -> Plain:
        return self.values[0] if len(self.values) == 1 else None


@dataclass
class Usage:
    assumptions: list[Used]
    parameters: list[Used]
    declarations: list[Used]
    unconfirmed: list[Used]
    notes: list[Used]
    reached: dict[Key, Bools]  # the elements on which some check used each input and value
    clauses: set[Clause]  # of the rules that applied


def usage_of(evaluator: Evaluator, checks: Iterable[Check]) -> Usage:
    collector = _Collector(evaluator)
    for check in checks:
        collector.check(check)
    collector.drain()
    lists = {kind: sorted(collector.found[kind].values(), key=lambda used: (used.name, used.set_by)) for kind in _KINDS}
    return Usage(**lists, reached=collector.done, clauses=collector.clauses)


def reached_by(evaluator: Evaluator, check: Check, row: int) -> Callable[[str, tuple[str, ...] | None], bool]:
    """A test of whether one finding used a name: on the element with that path, or as a national parameter."""
    collector = _Collector(evaluator)
    collector.visit_check(check, Frame.of_rows(np.array([row])))
    collector.drain()

    @cache
    def paths(name: str) -> set[tuple[str, ...]]:
        masks = [(key[0], mask) for key, mask in collector.done.items() if name in key]
        return {
            evaluator.populations.path(entity, at) for entity, mask in masks for at in np.flatnonzero(mask).tolist()
        }

    parameters = {used.name for used in collector.found["parameters"].values()}
    return lambda name, path: name in parameters if path is None else path in paths(name)


_KINDS = ("assumptions", "parameters", "declarations", "unconfirmed", "notes")


class _Collector(Walker):
    def __init__(self, evaluator: Evaluator) -> None:
        super().__init__(evaluator)
        self.found: dict[str, dict[object, Used]] = {kind: {} for kind in _KINDS}
        self._waiting: dict[Key, Bools] = {}
        self.done: dict[Key, Bools] = {}
        self.clauses: set[Clause] = set()
        self._entities: set[str] = set()

    def check(self, check: Check) -> None:
        frame = self.evaluator.everyone(check.entity)
        self._entity(check.entity)
        if self.visit_conditions(check.when, frame).size:
            self._rule(check.id, check.about)
            self.visit_check(check, frame)

    def drain(self) -> None:
        """Users before what they use, so that each variable is walked once, for all who need it."""
        while self._waiting:
            for key in reversed(self.book.uses):
                if key in self._waiting:
                    waiting, done = self._waiting.pop(key), self.done.get(key, np.False_)
                    self.done[key] = waiting | done
                    self._variable(self.book.variables[key], waiting & ~done)

    def reach(self, key: Key, rows: Rows) -> None:
        if key not in self._waiting:
            self._waiting[key] = np.zeros(self.evaluator.populations[key[0]].size, np.bool_)
        if not self._waiting[key].all():
            self._waiting[key][rows] = True

    def reach_all(self, key: Key) -> None:
        self._waiting[key] = np.ones(self.evaluator.populations[key[0]].size, np.bool_)

    def reach_function(self, node: syntax.Application, frame: Frame) -> None:
        function = self.book.variables[node.key]
        for case, applied in self.visit_cases(function, self.evaluator.function_frame(node, frame)):
            self._case(function, case, applied)

    def reach_table(self, node: syntax.Lookup, frame: Frame) -> None:
        table = self.book.tables[node.name]
        keys = [self.evaluator.evaluate(argument, frame) for argument in node.arguments]
        column, layer = look_up(table, keys, self.evaluator.model.words, self.evaluator.causes)
        for depth, source in enumerate(table.layers):
            if (mask := (layer == depth) & column.known).any():
                self._rule(table.name, source.about)
                if table.national:
                    self._parameter(table.name, source.about, table.type, column.take(np.flatnonzero(mask)))

    def _entity(self, name: str) -> None:
        """The conditions that decided which elements there are count too."""
        entity = self.book.entities[name]
        if name in self._entities or entity.parent is None:
            return
        self._entities.add(name)
        self._entity(entity.parent)
        population = self.evaluator.populations[name]
        if (making := entity.generation) and (made := population.targets >= 0).any():
            self._entity(entity.links[making.link].to)
            if making.when:
                self.visit(making.when, Frame.of_rows(distinct(population.parents[made])))
            if making.where:
                self._every_term(making.where, Frame.of_rows(np.flatnonzero(made)))

    def _every_term(self, node: syntax.Node, frame: Frame) -> None:
        """A term that played no part for the elements kept may be the one that left the others out."""
        if isinstance(node, syntax.Logic):
            for side in node.children():
                self._every_term(side, frame)
        elif isinstance(node, syntax.Aggregate):
            self.visit(replace(node, filter=None), frame)
        else:
            self.visit(node, frame)

    def _variable(self, variable: Variable, needed: Bools) -> None:
        if variable.role == "link" or not needed.any():
            return
        self._entity(variable.entity)
        given = self.evaluator.inputs[variable.key]
        if (variable.national or variable.judgement) and (written := needed & given.present).any():
            column = Column(take(given.data, np.flatnonzero(written)))
            if variable.national:
                self._list("parameters", Used(variable.name, variable.about, "", set_by="model"), variable.type, column)
            else:
                self._list("declarations", Used(variable.name, variable.about, ""), variable.type, column)
        if not given.present.all():
            frame = self.evaluator.everyone(variable.entity).where(needed & ~given.present)
            for case, applied in self.visit_cases(variable, frame):
                self._case(variable, case, applied)

    def _case(self, variable: Variable, case: Case, frame: Frame) -> None:
        if not case.assumed:
            self._rule(variable.name, case.about)
        if case.formula and (case.assumed or variable.is_national(case)):
            column = self.evaluator.evaluate(case.formula, frame)
            if case.assumed:
                self._list("assumptions", Used(variable.name, case.about, ""), variable.type, column)
            elif column.known.any():
                self._parameter(variable.name, case.about, variable.type, column)

    def _parameter(self, name: str, about: About, kind: Type, column: Column) -> None:
        used = Used(name, about, "", set_by="model" if about.by_model else "annex" if about.annex else "recommended")
        used.fell_back = self.book.annex != RECOMMENDED and used.set_by == "recommended"
        self._list("parameters", used, kind, column)

    def _rule(self, name: str, about: About) -> None:
        if about.clause:
            self.clauses.add(about.clause)
        if about.confidence == "unconfirmed":
            self.found["unconfirmed"].setdefault((name, about.clause), Used(name, about, ""))
        if about.note:
            self.found["notes"].setdefault(about.note, Used(name, about, ""))

    def _list(self, section: str, used: Used, kind: Type, column: Column) -> None:
        used.is_choice = bool(kind.words)
        identity = used.name, used.about.title, used.set_by, used.about.source, used.about.confidence
        used = self.found[section].setdefault(identity, used)
        used.unit = kind.unit.text
        size = max(len(column.data), len(column.known))
        data = spread(column.data, size)[spread(column.known, size)]
        entries = data[:1] if data.dtype.hasobject or (data == data[:1]).all() else distinct(data)
        for entry in entries[:MOST_VALUES_LISTED]:
            value = plain(entry, kind, self.evaluator)
            if value not in used.values and len(used.values) < MOST_VALUES_LISTED:
                used.values.append(value)
