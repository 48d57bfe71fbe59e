"""Evaluates expressions and variables on demand, each variable once and for all its elements."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial, reduce

import numpy as np

from tiebeam.documents.phrases import reference, worded
from tiebeam.evaluation import operations
from tiebeam.evaluation.aggregates import Aggregates
from tiebeam.evaluation.branches import branch
from tiebeam.evaluation.columns import ALWAYS, Cause, Causes, Column, Gaps, blank, either, only_where, take
from tiebeam.evaluation.comparisons import compare
from tiebeam.evaluation.frames import Created, Frame, evaluated_where
from tiebeam.evaluation.given import Inputs
from tiebeam.evaluation.lookups import look_up
from tiebeam.evaluation.mechanics_calls import as_table, call_mechanics
from tiebeam.evaluation.populations import Populations
from tiebeam.evaluation.relations import Relations
from tiebeam.evaluation.solutions import Solutions
from tiebeam.language import syntax
from tiebeam.language.printer import show
from tiebeam.language.syntax import SELF, Key, Node
from tiebeam.model.model import Model
from tiebeam.rulebook.definitions import About, Case, Condition, Variable
from tiebeam.solvers.registry import as_series


class Evaluator:
    def __init__(self, model: Model, causes: Causes | None = None) -> None:
        self.model = model
        self.book = model.book
        self.causes = causes or Causes()
        self.populations = Populations(self)
        self.inputs = Inputs(model, self.populations)
        self.relations = Relations(self, self.populations, self.inputs)
        self._aggregates = Aggregates(self)
        self.solutions = Solutions(self)
        self._columns: dict[Key, Column] = {}

    def column(self, key: Key) -> Column:
        """A variable, for every element of its entity."""
        if key not in self._columns:
            with np.errstate(all="ignore"):
                self._columns[key] = self._variable(self.book.variables[key])
        return self._columns[key]

    def created(self, node: syntax.Output) -> Created:
        return self.solutions.created(node)

    def was_unknown(self, key: Key) -> bool:
        """Whether it has been asked for, and some element lacked it."""
        is_link = self.book.variables[key].role == "link"
        return (is_link or key in self._columns) and not self.column(key).known.all()

    def everyone(self, entity: str) -> Frame:
        return Frame.of_all(self.populations[entity].size)

    def evaluate(self, node: Node, frame: Frame) -> Column:
        """An expression, for a frame that is not empty."""
        with np.errstate(all="ignore"):
            return self._value(node, frame)

    def function_frame(self, node: syntax.Application, frame: Frame) -> Frame:
        function = self.book.variables[node.key]
        values = [self.evaluate(argument, frame) for argument in node.arguments]
        rows = self.relations.locate(node.path, frame).rows
        return Frame(frame.size, {SELF: rows}, dict(zip(function.arguments, values, strict=True)))

    def _variable(self, variable: Variable) -> Column:
        if variable.role == "link" and not variable.cases:
            return self.relations.link(*variable.key)
        frame = self.everyone(variable.entity)
        if not frame.size:
            return Column(blank(variable.type))
        given = self.inputs[variable.key]
        if given.present.all():
            return Column(given.data)
        if not given.present.any():
            return self._or_larger(variable, self._derived(variable, frame), frame)
        derived = evaluated_where(~given.present, frame, partial(self._derived, variable))
        derived = self._or_larger(variable, derived, frame)
        return Column(np.where(given.present, given.data, derived.data), only_where(~given.present, derived.gaps))

    def derived(self, key: Key, frame: Frame) -> Column:
        """What the rules give, whatever the model does. A default is not derived."""
        variable = self.book.variables[key]
        with np.errstate(all="ignore"):
            return self._derived(replace(variable, cases=tuple(c for c in variable.cases if not c.assumed)), frame)

    def _or_larger(self, variable: Variable, derived: Column, frame: Frame) -> Column:
        """A force given for all the cases of a wall may raise that of a generated one, and never lowers it."""
        if variable.fills_when is None or not (typed := self.inputs.held_back(variable.key)).present.any():
            return derived
        fills = evaluated_where(typed.present, frame, partial(self._value, variable.fills_when)).true
        counts = typed.present & np.where(derived.known, np.abs(typed.data) > np.abs(derived.data), fills)
        return Column(np.where(counts, typed.data, derived.data), only_where(~counts, derived.gaps))

    def _derived(self, variable: Variable, frame: Frame) -> Column:
        column = self._within_limits(variable, variable.valid_if, frame)
        data, gaps = column.data, column.gaps
        if variable.may_be_given:
            gaps = self._asking_for(variable, gaps, frame)
        if variable.type.kind == "number":
            gaps = self.causes.undefined(data, gaps, lambda: variable.symbol)
        return Column(data, gaps)

    def _asking_for(self, variable: Variable, gaps: Gaps, frame: Frame) -> Gaps:
        """What no rule derives is missing. A cell of a table such as `effects` is named with its row: `N_k of T`."""

        def missing(name: str) -> Gaps:
            asked = Cause("missing", name)
            return self.causes.changed(gaps, lambda causes: (asked if c.kind == "underived" else c for c in causes))

        named, population = missing(variable.name), self.populations[variable.entity]
        if gaps is not None and population.entity.known_as:
            targets = take(population.targets, frame.bound[SELF])
            for target, row_id in enumerate(population.target_ids):
                named = either(targets == target, missing(f"{variable.name} of {row_id}"), named)
        return named

    def _within_limits(self, variable: Variable, limits: Sequence[Condition], frame: Frame) -> Column:
        if not limits:
            return self._by_cases(variable, variable.cases, frame)
        first = limits[0]

        def beyond(_: Frame) -> Column:
            text = first.otherwise or worded("{0} needs {1}", variable.symbol, show(first.that))
            return self._gap(variable, Cause("limit", cited(text, variable.about)))

        within = partial(self._within_limits, variable, limits[1:])
        return branch(self._value(first.that, frame), frame, within, beyond, self.causes)

    def _by_cases(self, variable: Variable, cases: Sequence[Case], frame: Frame) -> Column:
        if not cases:
            nothing = Cause("limit", cited(worded("no rule for {0} covers this case", variable.symbol), variable.about))
            return self._gap(variable, Cause("underived", "") if variable.may_be_given else nothing)
        case, rest = cases[0], cases[1:]
        if case.when is None:
            return self._outcome(variable, case, frame)
        then, otherwise = partial(self._outcome, variable, case), partial(self._by_cases, variable, rest)
        return branch(self._value(case.when, frame), frame, then, otherwise, self.causes)

    def _outcome(self, variable: Variable, case: Case, frame: Frame) -> Column:
        if case.asks:
            return Column(blank(variable.type), self.causes.asked(ALWAYS, variable.name, case.asks))
        if case.formula is None:
            return self._gap(variable, Cause("limit", cited(str(case.out_of_range), case.about)))
        return self._value(case.formula, frame)

    def _gap(self, variable: Variable, cause: Cause) -> Column:
        return Column(blank(variable.type), self.causes.where(ALWAYS, cause))

    def _value(self, node: Node, frame: Frame) -> Column:
        causes = self.causes
        match node:
            case syntax.Reference():
                owners = self.relations.locate(node.path, frame)
                if owners.gaps is not None and owners.gaps.all():
                    return Column(blank(self.book.variables[node.key].type), owners.gaps)
                return owners.pick(self.column(node.key))
            case syntax.Number():
                return Column(np.array([node.si], np.float64))
            case _ if operations.is_arithmetic(node):
                return self._arithmetic(node, frame)
            case syntax.Comparison():
                left, right = self._value(node.left, frame), self._value(node.right, frame)
                return self._aggregates.settled_by_counting(
                    node, frame, self._compared(node, node.operator, left, right)
                )
            case syntax.Logic():
                return self._logic(node, frame)
            case syntax.Builtin():
                return operations.over_series(node.name, self._value(node.arguments[0], frame), causes)
            case syntax.Word():
                return Column(np.array([self.model.words.code(node.text)]))
            case syntax.Truth():
                return Column(np.array([node.holds]))
            case syntax.Argument():
                return frame.arguments[node.text]
            case syntax.Conditional():
                condition = self._value(node.condition, frame)
                then, otherwise = partial(self._value, node.then), partial(self._value, node.otherwise)
                return branch(condition, frame, then, otherwise, causes)
            case syntax.Among():
                subject = self._value(node.subject, frame)
                matches = (self._compared(node, "==", subject, self._value(option, frame)) for option in node.options)
                found = reduce(lambda first, second: operations.logic("or", first, second, causes), matches)
                return operations.negation(found) if node.negated else found
            case syntax.Not():
                return operations.negation(self._value(node.operand, frame))
            case syntax.Attribute():
                record = self._value(node.owner, frame)
                return Column(record.data[node.name], record.gaps)
            case syntax.Aggregate():
                return self._aggregates.evaluate(node, frame)
            case syntax.Lookup():
                keys = [self._value(argument, frame) for argument in node.arguments]
                return look_up(self.book.tables[node.name], keys, self.model.words, causes).column
            case syntax.Application():
                return self._derived(self.book.variables[node.key], self.function_frame(node, frame))
            case syntax.Mechanics():
                return self._called(node, [self._value(argument, frame) for argument in node.arguments])
            case syntax.Columns():
                return as_table(node, [self._value(item, frame) for item in node.items], causes)
            case syntax.Output():
                return self.solutions.column(node).take(frame.bound[SELF])
            case syntax.Known():
                return Column(reduce(np.logical_and, (self._value(item, frame).known for item in node.items)))
            case syntax.Written():
                return self.relations.locate(node.path, frame).pick(self._written(node.relation, node.key))
            case syntax.Listing():
                items = [self._value(item, frame) for item in node.items]
                grid = np.stack(np.broadcast_arrays(*(item.data for item in items)), axis=1)
                gaps = causes.merge(*(item.gaps for item in items))
                return Column(as_series(grid), causes.undefined(grid.max(axis=1), gaps, lambda: show(node)))
            case syntax.Element():
                return self._element(node, frame)
            case syntax.Presence():
                return self._presence(node, frame)
        raise TypeError(f"cannot evaluate {type(node).__name__}")

    def _called(self, node: syntax.Mechanics, arguments: list[Column]) -> Column:
        return call_mechanics(node, arguments, self.model.words, self.causes)

    def _arithmetic(self, node: Node, frame: Frame) -> Column:
        operands = [self._value(child, frame) for child in node.children()]
        gaps = self.causes.merge(*(operand.gaps for operand in operands))
        if gaps is not None and gaps.all():
            return Column(np.zeros(1), gaps)
        return Column(operations.of(node)(*(operand.data for operand in operands)), gaps)

    def _compared(self, node: Node, operator: str, left: Column, right: Column) -> Column:
        gaps = self.causes.merge(left.gaps, right.gaps)
        if gaps is not None and gaps.all():
            return Column(~ALWAYS, gaps)
        holds, numbers = compare(operator, left.data, right.data)
        if numbers is not None:
            gaps = self.causes.undefined(numbers, gaps, lambda: f"a side of {show(node)}")
        return Column(holds, gaps)

    def _logic(self, node: syntax.Logic, frame: Frame) -> Column:
        """The right side is evaluated only if some element needs it."""
        left = self._value(node.left, frame)
        if (left.true if node.operator == "or" else left.false).all():
            return left
        return operations.logic(node.operator, left, self._value(node.right, frame), self.causes)

    def _element(self, node: syntax.Element, frame: Frame) -> Column:
        located = self.relations.locate(node.path, frame)
        if not node.by_id:
            return Column(located.all_rows(frame.size) if located.rows is None else located.rows, located.gaps)
        population = self.populations[node.entity]
        return located.pick(Column(self.model.words.codes(population.ids or [""]), population.stand_ins))

    def _written(self, relation: syntax.Relation, key: Key | None) -> Column:
        parents = (
            self.model.elements[relation.member].parents if key is None else self.inputs.givers(key, relation.owner)
        )
        owners = self.populations[relation.owner].size
        return Column(np.bincount(parents, minlength=owners) > 0 if len(parents) else ~ALWAYS)

    def _presence(self, node: syntax.Presence, frame: Frame) -> Column:
        located = self.relations.locate(node.subject.path, frame)
        there = ALWAYS if located.rows is None else located.rows >= 0
        unsure = self.causes.merge(only_where(there, located.gaps), self.relations.unlinked(node.subject, frame))
        if isinstance(node.subject, syntax.Element):
            return Column(there, unsure)
        given = self.inputs[node.subject.key]
        if node.name == "given":
            return Column(there & located.pick(Column(given.present)).data, unsure)
        return located.pick(
            Column(given.data, self.causes.where(~given.present, Cause("missing", node.subject.key[1])))
        )


def cited(text: str, about: About) -> str:
    return worded("{0} ({1})", worded(text), reference(str(about.clause))) if about.clause else text
