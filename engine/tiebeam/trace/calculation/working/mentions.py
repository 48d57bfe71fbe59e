"""What stands in a formula for a value: its symbol, its number, or its own formula where that is slight."""

import numpy as np

from tiebeam.evaluation.frames import Frame
from tiebeam.language import syntax
from tiebeam.language.syntax import SELF
from tiebeam.rule_names import Term
from tiebeam.trace.calculation.expressions import UNKNOWN, Expression, Figure, Operation, Text, is_number, leaves
from tiebeam.trace.calculation.notation import symbol_named
from tiebeam.trace.calculation.working.facts import truth
from tiebeam.trace.calculation.working.steps import Scope, Step, Use, Working

OWN_SHEETS = ("actions", "analysis")  # the stages whose values are one line on the sheets of the others


def mention(worker: Working, step: Step, user: Step) -> Expression:
    if is_ours(step) and isinstance(step.value, Figure) and step.value.value in (0, 1, -1):
        return step.value
    if is_near(user, step):
        return folded(worker, worker.worked(step), user)
    return _from_afar(worker, step, user)


def folded(worker: Working, step: Step, user: Step) -> Expression:
    """Of a step that has been worked."""
    if step.grounds or step.remarks or step.tables or not (stand_in := _stand_in(worker, step)):
        return Use(step)
    user.also += step.also
    user.nil += step.nil
    return stand_in


def _stand_in(worker: Working, step: Step) -> Expression | None:
    formula, variable, value = step.formula, step.variable, step.value
    if variable and Term.TRAIT in worker.book.entities[variable.entity].traits:
        return formula
    if isinstance(formula, Use) and not formula.bare:
        # A design effect keeps its name even where it is one action's alone.
        is_effect = step.stage == "combinations" and isinstance(value, Figure) and value.unit and not formula.near
        return None if is_effect and step.kind != "local" else formula
    if isinstance(formula, Figure) and isinstance(value, Figure):
        is_cited = step.about and step.about.clause and value.value not in (0, 1, -1)
        return value if not is_cited or step.kind == "local" or (variable and variable.aside) else None
    is_nameless = variable and not variable.public and symbol_named(step.name).is_word
    return formula if is_nameless and isinstance(formula, Operation) and len(leaves(formula)) <= 3 else None


def _from_afar(worker: Working, step: Step, user: Step) -> Expression:
    """One line, under the name that the model knows it by. Only what is plainly a constant is worked."""
    variable, place = step.variable, step.place
    if step.kind == "input" or variable is None or place is None:
        return Use(step)
    scope = Scope(Frame.of_rows(np.array([place.row])), step)
    node = _gist(worker, step, scope)
    if isinstance(node, syntax.Number | syntax.Word) or (variable.national and node):
        is_cited = variable.about.clause and isinstance(node, syntax.Number) and node.si not in (0, 1)
        if variable.national or is_cited:
            return folded(worker, worker.worked(step), user)
        return _as_number(step, user)
    if isinstance(node, syntax.Reference) and node.path.start == SELF and (same := worker.step_behind(node, scope)):
        named = worker.book.entities[variable.entity].known_as or not variable.public
        if same.kind == "input" or named or (same.variable and same.variable.national):
            return _from_afar(worker, same, user)
    is_neutral = any(is_number(step.value, number) for number in (0, 1, -1))
    return _as_number(step, user) if is_neutral and (variable.aside or not variable.about.clause) else Use(step, False)


def _gist(worker: Working, step: Step, scope: Scope) -> syntax.Node | None:
    """The formula that applies, without what only chooses it."""
    assert step.variable
    cases = step.variable.cases if step.value is not UNKNOWN else ()
    node = next((case.formula for case in cases if case.when is None or truth(worker, case.when, scope)), None)
    while isinstance(node, syntax.Conditional | syntax.Negative | syntax.Aggregate):
        if isinstance(node, syntax.Conditional):
            node = node.then if truth(worker, node.condition, scope) else node.otherwise
        elif isinstance(node, syntax.Negative):
            node = node.operand if isinstance(node.operand, syntax.Number) else None
        else:
            node = node.body if node.name == "only" else None
    return node


def _as_number(step: Step, user: Step) -> Expression:
    user.nil += [Use(step, near=False)] if is_number(step.value, 0) else []
    return step.value


def is_near(user: Step, step: Step, words: bool = False) -> bool:
    """Whether a value is worked on the sheet of the step that uses it."""
    if step.kind == "input":
        return True
    if step.variable and step.variable.aside:
        return words
    if step.lineage and step.lineage[:1] != user.lineage[:1]:
        return False
    if step.stage in OWN_SHEETS:
        return step.stage == user.stage and step.lineage[:1] == user.lineage[:1]
    return user.stage != ""


def is_ours(step: Step) -> bool:
    """An input of an element that the rules list themselves, such as the kind of the action G."""
    return isinstance(step.source, Text) and step.source.text.startswith("rules/")
