"""Conditions, reduced to the plain facts that settled them."""

import math
from collections.abc import Iterator, Sequence

from tiebeam.evaluation.columns import spread
from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.language.types import number_in
from tiebeam.trace.calculation.expressions import Expression, Operation
from tiebeam.trace.calculation.working.members import member, members_of
from tiebeam.trace.calculation.working.steps import Fact, Scope, Working, value_of


def relation(worker: Working, fact: Fact, sides: Sequence[Expression] | None = None) -> Operation:
    """Of a comparison: what is true or, if that is unknown, what is wanted. Each side equals its value."""
    node, scope, evaluator = fact.node, fact.scope, worker.evaluator
    assert isinstance(node, syntax.Comparison)
    assert node.unit is not None
    sides = sides or [worker.expression(side, scope) for side in node.children()]
    values = (
        value_of(evaluator, evaluator.evaluate(side, scope.frame), number_in(node.unit)) for side in node.children()
    )
    stands = fact.wanted if fact.holds is None else fact.holds
    equations = tuple(Operation("==", pair) for pair in zip(sides, values, strict=True))
    return Operation(node.operator if stands else syntax.OPPOSITES[node.operator], equations)


def truth(worker: Working, node: Node, scope: Scope) -> bool | None:
    holds = worker.evaluator.evaluate(node, scope.frame)
    return bool(holds.data[0]) if holds.known.all() else None


def facts(worker: Working, node: Node, scope: Scope, wanted: bool = True, whole: bool = False) -> Iterator[Fact]:
    """With `whole`, as a requirement is shown: each part that must hold, and the best of any alternatives."""
    holds = truth(worker, node, scope)
    match node:
        case syntax.Not():
            yield from facts(worker, node.operand, scope, not wanted, whole)
        case syntax.Logic():
            sides = [(side, truth(worker, side, scope)) for side in (node.left, node.right)]
            deciding = [side for side, own in sides if own == holds]
            if whole and wanted == (node.operator == "and"):
                deciding = [node.left, node.right]
            elif whole:
                # As with the finding's figures, an alternative that holds without any leaves none to show.
                ratios = [_ratio(worker, side, scope, wanted) for side in deciding]
                best = math.inf if holds == wanted and math.inf in ratios else min(ratios)
                deciding = [deciding[ratios.index(best)]]
            elif holds is not None and holds != (node.operator == "and"):
                deciding = deciding[:1]
            for side in deciding:
                yield from facts(worker, side, scope, wanted, whole)
        case syntax.Conditional() if (taken := truth(worker, node.condition, scope)) is not None:
            yield from facts(worker, node.then if taken else node.otherwise, scope, wanted, whole)
        case syntax.Aggregate(name="all" | "any", body=Node() as body) if whole or holds is None:
            members = members_of(worker.evaluator, node, scope.frame)
            if members.size:
                own = worker.evaluator.evaluate(body, members)
                alike = spread(~own.known if holds is None else own.true if holds else own.false, members.size)
                scopes = [member(scope, members, position) for position in alike.nonzero()[0].tolist()]
                choose = max if wanted == (node.name == "all") else min
                if nearest := choose(scopes, key=lambda one: _ratio(worker, body, one, wanted), default=None):
                    yield from facts(worker, body, nearest, wanted, whole)
        case _:
            yield Fact(node, scope, holds, wanted)


def _ratio(worker: Working, node: Node, scope: Scope, wanted: bool) -> float:
    """Demand over capacity; infinite where there are no figures."""
    if isinstance(node, syntax.Logic):
        choose = max if wanted == (node.operator == "and") else min
        return choose(_ratio(worker, side, scope, wanted) for side in (node.left, node.right))
    if not isinstance(node, syntax.Comparison) or not Fact(node, scope, None, wanted).is_measured:
        return math.inf
    left, right = (float(worker.evaluator.evaluate(side, scope.frame).data[0]) for side in (node.left, node.right))
    demand, capacity = (left, right) if ("<" in node.operator) == wanted else (right, left)
    return demand / capacity if capacity > 0 else math.inf


def within(worker: Working, fact: Fact, whole: bool = False) -> list[Fact]:
    """The facts behind a yes or no that the rules derive."""
    if not (entered := worker.entered(fact.node, fact.scope)):
        return []
    variable, scope = entered
    for case in variable.cases if variable.type.kind == "yes_no" and variable.role != "input" else ():
        applies = case.when is None or truth(worker, case.when, scope)
        if applies is None and case.when:
            return list(facts(worker, case.when, scope))
        if applies:
            return list(facts(worker, case.formula, scope, fact.wanted, whole)) if case.formula else []
    return []
