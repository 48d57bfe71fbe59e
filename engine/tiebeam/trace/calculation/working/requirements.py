"""What a check asks, as the comparisons that end its sheet."""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from tiebeam.language import syntax
from tiebeam.rulebook.definitions import About, Check, Condition
from tiebeam.trace.calculation.expressions import Expression, Message, Operation, Text, is_number, leaves
from tiebeam.trace.calculation.working.facts import facts, relation, truth, within
from tiebeam.trace.calculation.working.grounds import give_grounds
from tiebeam.trace.calculation.working.steps import Fact, Scope, Step, Use, uses_in
from tiebeam.trace.calculation.working.worker import Worker

_NO_ELEMENT, _MET = Message("No element is concerned"), Message("The condition is met")


class Requirement(NamedTuple):
    statement: Expression
    holds: bool | None
    demand: Expression | None = None
    capacity: Expression | None = None
    otherwise: str | None = None  # what it means that it does not hold
    is_limit: bool = False  # of the method; it is shown only if the sheet has its figures anyway
    about: About | None = None
    is_minimum: bool = False  # it asks for at least so much
    nil: tuple[Expression, ...] = ()  # why the capacity is zero


def requirements(worker: Worker, check: Check, scope: Scope) -> list[Requirement]:
    """Conditions of use, and guards such as "not in tension", appear only where they do not hold."""
    found: list[Requirement] = []
    for condition in (*check.when, *check.valid_if):
        holds = truth(worker, condition.that, scope)
        if holds is False:
            return list(_of(worker, condition, scope))
        if holds is None:
            found += _of(worker, condition, scope)
        elif condition in check.valid_if:
            limits = (fact for fact in facts(worker, condition.that, scope, whole=True) if fact.is_measured)
            found += (Requirement(relation(worker, fact), True, is_limit=True) for fact in limits)
    guards = [one for one in check.require if one.otherwise and truth(worker, one.that, scope) is not False]
    guards = guards if any(condition.otherwise is None for condition in check.require) else []
    found += (one for condition in check.require if condition not in guards for one in _of(worker, condition, scope))
    if all(one.holds and (one.is_limit or not one.demand) for one in found):  # then the guards are why it passes
        found += (one for condition in guards for one in _of(worker, condition, scope))
    telling = [one for one in found if not _is_idle(one)]
    return telling if any(not one.is_limit for one in telling) else [one for one in found if not one.is_limit]


def _is_idle(one: Requirement) -> bool:
    """It holds, and says nothing: a bare count, or a condition without a name."""
    is_bare = isinstance(one.statement, Operation) and not any(uses_in(one.statement))
    is_count = is_bare and any(is_number(leaf, 0) for leaf in leaves(one.statement))
    return bool(one.holds) and (one.statement in (_NO_ELEMENT, _MET) or is_count)


def _of(worker: Worker, condition: Condition, scope: Scope) -> Iterator[Requirement]:
    found = [one for fact in facts(worker, condition.that, scope, whole=True) for one in _stated(worker, fact)]
    if not found:
        found = [Requirement(_NO_ELEMENT, truth(worker, condition.that, scope))]
    for one in found:
        is_explained = condition.otherwise and one.holds is False
        yield one._replace(otherwise=condition.otherwise, nil=()) if is_explained else one


def _stated(worker: Worker, fact: Fact, depth: int = 2) -> list[Requirement]:
    node, scope = fact.node, fact.scope
    holds = None if fact.holds is None else fact.holds == fact.wanted
    if isinstance(node, syntax.Comparison) and node.unit is not None:
        is_minimum = (">" in node.operator) == fact.wanted
        order = -1 if is_minimum else 1
        demand_node, capacity_node = list(node.children())[::order]
        demand = _side(worker, demand_node, scope)
        scope.step.nil = []
        capacity = _side(worker, capacity_node, scope)
        statement = relation(worker, fact, [demand, capacity][::order])
        column = worker.evaluator.evaluate(capacity_node, scope.frame)
        is_nil = holds is False and column.known.all() and not column.data[0]
        nil = dict.fromkeys(_why_nil(worker, scope.step.nil, capacity)) if is_nil else ()
        return [Requirement(statement, holds, demand, capacity, is_minimum=is_minimum, nil=tuple(nil))]
    if isinstance(node, syntax.Comparison | syntax.Among):
        subject, *options = (worker.expression(part, scope) for part in node.children())
        is_wanted = fact.wanted != (node.negated if isinstance(node, syntax.Among) else node.operator == "!=")
        word = stated(subject.step) if isinstance(subject, Use) and subject.step.about else subject
        scope.step.also += uses_in(subject)
        values = word, reduce(lambda first, second: Message("{0} or {1}", (first, second)), options)
        if is_wanted:
            return [Requirement(Message("{0}, which must be {1}", values), holds)]
        return [Requirement(Message("{0}, which must not be {1}", values), holds)]
    if isinstance(node, syntax.Presence | syntax.Written):
        subject_text = node.text if isinstance(node, syntax.Written) else node.subject.text
        if isinstance(node, syntax.Written) or node.name != "as_given":
            named = (Text(subject_text),)
            said = Message("The model has {0}", named) if fact.holds else Message("The model has no {0}", named)
            return [Requirement(said, holds)]
        node = node.subject
    step = worker.step_behind(node, scope)
    inner = within(worker, fact, whole=True) if depth else []
    found = [
        one for part in inner if part.is_measured or part.holds is None for one in _stated(worker, part, depth - 1)
    ]
    if step is None:
        called = worker.book.variables[node.key].about if isinstance(node, syntax.Application) else None
        unnamed = _MET if holds else Message("The condition")
        return found or [Requirement(Message(called.title) if called else unnamed, holds)]
    if step.kind != "input":
        give_grounds(worker, [part for part in inner if not part.is_measured], scope.step, every=True)
    scope.step.also += [Use(step)] if step.kind == "input" else []
    return [*found, Requirement(stated(step), holds, about=step.about)]


def _why_nil(worker: Worker, causes: list[Fact | Use], formula: Expression | None) -> Iterator[Expression]:
    """The guards behind a zero, which a sheet otherwise leaves out."""
    for cause in list(causes):
        if isinstance(cause, Use):
            yield Operation("==", (cause, cause.step.value))
        elif isinstance(cause.node, syntax.Comparison) and cause.node.unit is not None:
            said = relation(worker, cause)
            yield from [said] if any(uses_in(said)) and len(set(said.operands)) > 1 else []
        elif isinstance(cause.node, syntax.Comparison | syntax.Among):
            subject = worker.step_behind(next(iter(cause.node.children())), cause.scope)
            yield from [stated(subject)] if subject else []
        elif not isinstance(cause.node, syntax.Presence | syntax.Written) or not cause.holds:
            yield _stated(worker, cause, depth=0)[-1].statement
    for use in uses_in(formula) if formula else ():
        if is_number(use.step.value, 0):
            yield from _why_nil(worker, use.step.nil, use.step.formula)


def stated(step: Step) -> Message:
    """A word, or a yes or no, under its title."""
    assert step.about is not None
    return Message("{0}: {1}", (Message(step.about.title), step.value))


def _side(worker: Worker, node: syntax.Node, scope: Scope) -> Expression:
    """A side keeps the name that the clause gives it, and is worked here whatever its stage."""
    if isinstance(node, syntax.Builtin) and node.name == "abs":
        inner, signed = (
            _side(worker, node.arguments[0], scope),
            worker.evaluator.evaluate(node.arguments[0], scope.frame),
        )
        return inner if signed.known.all() and signed.data[0] >= 0 else Operation("abs", (inner,))
    step = worker.step_behind(node, scope)
    return worker.expression(node, scope) if step is None else Use(worker.worked(step))
