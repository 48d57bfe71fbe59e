"""Why a case or a branch applies, as far as a reader would ask."""

from collections.abc import Sequence

from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.trace.calculation.working.facts import relation, within
from tiebeam.trace.calculation.working.mentions import is_near, is_ours
from tiebeam.trace.calculation.working.steps import Fact, Step, Use, Working, uses_in


def give_grounds(worker: Working, found: Sequence[Fact], step: Step, guard: bool = False, every: bool = False) -> None:
    """Comparisons of figures are said. Of the model's words, those that were asked are listed with the data."""
    for fact in found:
        if fact.holds is None:
            sides = fact.node.children() if isinstance(fact.node, syntax.Comparison | syntax.Among) else [fact.node]
            unknown = (side for side in sides if not worker.evaluator.evaluate(side, fact.scope.frame).known.all())
            step.also += (use for side in unknown for use in uses_in(worker.expression(side, fact.scope)))
        elif fact.is_measured and (every or not (guard or _is_trivial(fact.node))):
            said = relation(worker, fact)
            if any(uses_in(said)) and len(set(said.operands)) > 1 and said not in step.grounds:
                step.grounds.append(said)
        elif not fact.is_measured:
            _choice(worker, fact, step, every)


def _choice(worker: Working, fact: Fact, step: Step, every: bool, depth: int = 2) -> None:
    node = fact.node
    subject = node.left if isinstance(node, syntax.Comparison) else getattr(node, "subject", node)
    used = None if isinstance(node, syntax.Presence) else worker.step_behind(subject, fact.scope)
    if used is None or used.variable is None or not is_near(step, used, words=True):
        return
    if used.kind == "input":
        step.also += [Use(used)] if used.variable.type.kind != "number" and not is_ours(used) else []
    elif used.variable.type.kind == "yes_no" and every:
        step.also.append(Use(worker.worked(used)) if is_near(step, used) else Use(used, near=False))
    elif used.variable.type.kind == "yes_no" and depth and not used.variable.aside:
        if fact.holds and depth == 2 and used.variable.about.clause and not step.case:
            step.reason = used.variable.about.title
        for inner in within(worker, fact) if fact.holds else ():
            _choice(worker, inner, step, every, depth - 1)


def _is_trivial(comparison: Node) -> bool:
    """It asks only for a sign, for a factor of one, or how many there are."""
    return any(
        (isinstance(side, syntax.Number) and side.si in (0, 1) and not (side.si and side.unit.text))
        or (isinstance(side, syntax.Aggregate) and side.name == "count")
        for side in comparison.children()
    )
