"""Works each value as it would be written by hand: the branch that applied, without guards or renamings."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property

import numpy as np

from tiebeam.evaluation.columns import Column
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.remembering import Remembering, only_row
from tiebeam.language import syntax
from tiebeam.language.syntax import SELF, Key, Node
from tiebeam.model.model import Rank
from tiebeam.rulebook.definitions import RECOMMENDED, About, Case, Variable
from tiebeam.trace.calculation.expressions import (
    LIST,
    UNKNOWN,
    Expression,
    Message,
    Operation,
    Text,
)
from tiebeam.trace.calculation.notation import symbol_named
from tiebeam.trace.calculation.tree import Place
from tiebeam.trace.calculation.working.facts import facts, truth
from tiebeam.trace.calculation.working.formulas import called, translated
from tiebeam.trace.calculation.working.grounds import give_grounds
from tiebeam.trace.calculation.working.solver_runs import write_run
from tiebeam.trace.calculation.working.steps import (
    LONGEST_NAME,
    Lineage,
    Scope,
    Step,
    Use,
    is_nil,
    uses_in,
    value_of,
    without_noise,
)

ASSUMED = Message("assumed")


class Worker:
    """It keeps its steps, so that many sheets of one model cost little more than their differences."""

    def __init__(self, evaluator: Remembering) -> None:
        self.evaluator: Evaluator = evaluator
        self.book = evaluator.book
        self.steps: dict[Hashable, Step] = {}
        self._behind: dict[Hashable, Step | None] = {}
        self._elements: dict[tuple[str, int], tuple[Lineage, tuple[str, ...]]] = {}

    def step(self, key: Key, row: int) -> Step:
        if (key, row) not in self.steps:
            self.steps[key, row] = self._begun(self.book.variables[key], row)
        return self.steps[key, row]

    def expression(self, node: Node, scope: Scope) -> Expression:
        return translated(self, node, scope)

    def worked(self, step: Step) -> Step:
        if not step.is_worked and step.variable and step.place:
            step.is_worked = True
            scope = Scope(Frame.of_rows(np.array([step.place.row])), step)
            self.work(step.variable, scope, self.evaluator.column(step.place.key).take(scope.frame.bound[SELF]))
        return step

    def _begun(self, variable: Variable, row: int) -> Step:
        evaluator, entity = self.evaluator, variable.entity
        column = evaluator.column(variable.key).take(np.array([row]))
        value = value_of(evaluator, column, variable.type)
        step = Step("derived", variable.printed or variable.symbol, value, variable.about, variable)
        if (entity, row) not in self._elements:
            populations = evaluator.populations
            self._elements[entity, row] = tuple(populations.lineage(entity, row)), populations.path(entity, row)
        step.lineage, step.path = self._elements[entity, row]
        step.stage, step.place = variable.stage, Place(variable.key, row, step.path)
        if source := evaluator.inputs.source(variable.key, row):
            step.source = Text(source[1].in_words)
            if source[0].rank == Rank.PARAMETER or variable.national:
                step.source = Message("set by the model, {0}", (step.source,))
            elif variable.judgement:
                step.source = Message("declared, {0}", (step.source,))
            elif variable.role == "value":
                step.source = Message("given, {0}", (step.source,))
        elif variable.role == "input" or not variable.cases:
            step.source = ASSUMED if column.known.all() else Message("missing")
        if step.source:
            step.kind, step.is_worked = "input", True
        return step

    def work(self, variable: Variable, scope: Scope, column: Column) -> None:
        step = scope.step
        broken = next((one for one in variable.valid_if if not truth(self, one.that, scope)), None)
        case = None if broken else self._case(variable, scope)
        if broken:
            give_grounds(self, list(facts(self, broken.that, scope)), step, every=True)
        if case:
            step.about, step.case = case.about, case.name
            if variable.call:
                write_run(self, variable, scope)
            elif case.formula and variable.type.kind == "yes_no":
                give_grounds(self, list(facts(self, case.formula, scope)), step, every=True)
            elif case.formula:
                step.formula = self.expression(case.formula, scope)
            if step.formula:
                step.value = without_noise(step.value, step.formula)
            self._tidy(variable, case, step)
        if step.value is UNKNOWN and all(use.step.value is not UNKNOWN for use in step.uses()):
            self._say_why(step, column)
        if variable.fills_when and self.evaluator.inputs.held_back(variable.key).present.any():
            derived = value_of(self.evaluator, self.evaluator.derived(variable.key, scope.frame), variable.type)
            if derived != step.value:
                step.formula, step.grounds = None, []
                step.remarks.append(Message("The model gives this for every case, in place of {0}", (derived,)))

    def _say_why(self, step: Step, column: Column) -> None:
        causes, gap = self.evaluator.causes, column.gap_at(0)
        missing, reasons = causes.texts(gap, "missing"), causes.texts(gap, "limit", "asked")
        if step.variable and [name.partition(" of ")[0] for name in missing] == [step.variable.name] and not reasons:
            step.kind, step.source, step.grounds, step.also = "input", Message("missing"), [], []
        elif missing and not reasons:
            step.remarks.append(Message("Missing: {0}", (Operation(LIST, tuple(map(Text, missing))),)))
        step.remarks += map(Message, reasons)

    def _case(self, variable: Variable, scope: Scope) -> Case | None:
        for position, case in enumerate(variable.cases):
            if case.when is None:
                return case
            holds = truth(self, case.when, scope)
            others = variable.cases[position + 1 :] if holds else [case]
            is_guard = all(_is_degenerate(other) for other in others)
            found = list(facts(self, case.when, scope))
            give_grounds(self, found, scope.step, guard=is_guard and holds is not None)
            applying = case if holds else next(iter(variable.cases[position + 1 :]), None)
            if applying and applying.formula and is_nil(applying.formula) and (holds or not applying.when):
                scope.step.nil += found
            if holds is not False:
                return case if holds else None
        return None

    def _tidy(self, variable: Variable, case: Case, step: Step) -> None:
        """A step that only passes on what a function, a table or its own helper gives takes over their working."""
        formula = step.formula
        if isinstance(formula, Use) and formula.near and not formula.bare and self._is_helper(formula.step, variable):
            inner = formula.step
            step.formula, step.opens, step.case = inner.formula, inner.opens, inner.case or step.case
            step.grounds, step.also = step.grounds + inner.grounds, step.also + inner.also
            step.remarks, step.tables = step.remarks + inner.remarks, step.tables + inner.tables
            step.nil = step.nil + inner.nil
            if inner.about and (inner.about.clause or not case.about.clause):
                step.about = replace(inner.about, title=case.about.title, note=inner.about.note or case.about.note)
        passed = (
            step.formula.step if isinstance(step.formula, Use) and not (step.formula.bare or step.grounds) else None
        )
        if passed and passed.kind == "constant" and not case.about.annex:
            # The plain gamma_c, say, in place of the long name that it has in one design situation.
            if len(step.name) <= LONGEST_NAME < len(passed.name) and not symbol_named(step.name).is_word:
                step.kind, step.source, step.about, step.formula = "constant", passed.source, passed.about, None
        elif case.assumed:
            step.kind, step.source, step.formula = "input", ASSUMED, None
        elif variable.is_national(case) and not case.asks:
            is_fixed = step.formula and all(use.step.kind == "constant" for use in uses_in(step.formula))
            if is_fixed and not (step.grounds or step.remarks):
                step.kind, step.source, step.formula = "constant", self.set_by(case.about), None
            elif case.about.annex or self.book.annex != RECOMMENDED:
                step.remarks.append(Message("National parameter: {0}", (self.set_by(case.about),)))

    def _is_helper(self, inner: Step, user: Variable) -> bool:
        if inner.kind != "derived" or inner.variable is None:
            return inner.kind == "local"
        is_own = inner.variable.entity == user.entity and user.role != "function"
        return is_own and self._users[inner.variable.key] == 1

    @cached_property
    def _users(self) -> Counter[Key]:
        return Counter(key for used in self.book.uses.values() for key in used)

    def set_by(self, about: About) -> Message:
        if about.by_model:
            return Message("set by the model")
        if about.annex:
            return Message("annex {0}", (Text(about.annex),))
        if self.book.annex == RECOMMENDED:
            return Message("recommended")
        return Message("recommended, as annex {0} as held here does not set it", (Text(self.book.annex),))

    def step_behind(self, node: Node, scope: Scope) -> Step | None:
        if not isinstance(node, syntax.Reference):
            return None
        if (named := (node.key, node.path, only_row(node.path, scope.frame))) not in self._behind:
            located = self.evaluator.relations.locate(node.path, scope.frame)
            is_lost = located.gaps is not None and located.gaps.any()
            self._behind[named] = None if is_lost else self.step(node.key, int(located.all_rows(1)[0]))
        return self._behind[named]

    def entered(self, node: Node, scope: Scope) -> tuple[Variable, Scope] | None:
        """The rule behind a name or a call, and the scope of its formulas. None for what the model gives."""
        if isinstance(node, syntax.Application):
            return self.book.variables[node.key], called(self, node, scope, scope.step)
        step = self.step_behind(node, scope)
        if step is None or step.kind == "input" or step.variable is None or step.place is None:
            return None
        return step.variable, Scope(Frame.of_rows(np.array([step.place.row])), scope.step)


def _is_degenerate(case: Case) -> bool:
    return case.formula is None or is_nil(case.formula)
