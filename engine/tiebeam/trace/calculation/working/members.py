"""Sums, extremes and their like over the members of a collection, written out where they are few."""

from collections import Counter
from dataclasses import replace

import numpy as np

from tiebeam.evaluation.aggregates import pairs_of
from tiebeam.evaluation.columns import spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.language import syntax
from tiebeam.trace.calculation.expressions import (
    SUM_OVER,
    Expression,
    Figure,
    Message,
    Operation,
    Symbol,
    Text,
    added,
    combined,
    leaves,
    mapped,
)
from tiebeam.trace.calculation.tree import Table
from tiebeam.trace.calculation.working.steps import Scope, Step, Use, Working, entry_of, number_of, uses_in, value_of

MOST_WRITTEN_OUT = 5
MOST_COMPARED = 2  # of an extreme; among more, only the one that governs is worked
MOST_TABULATED = 12
_LONGEST_SUM = 14  # symbols and figures; a longer one is a table


def members_of(evaluator: Evaluator, node: syntax.Aggregate, frame: Frame) -> Frame:
    """Those that the filter keeps, or may keep."""
    pairs = pairs_of(evaluator, node, frame, evaluator.relations.locate(node.path, frame).all_rows(1))
    return pairs.frame.where(~pairs.kept.false) if pairs.frame.size else pairs.frame


def member(scope: Scope, members: Frame, position: int) -> Scope:
    return replace(scope, frame=members.take(np.array([position])))


def aggregate(worker: Working, node: syntax.Aggregate, scope: Scope) -> Expression:
    evaluator = worker.evaluator
    total = value_of(evaluator, evaluator.evaluate(node, scope.frame), node.type)
    if node.body is None or node.name in ("count", "series", "any", "all"):
        return total
    members = members_of(evaluator, node, scope.frame)
    if not members.size:
        return total
    terms = evaluator.evaluate(node.body, members)
    if not (known := spread(terms.known, members.size)).all():
        scope.step.also += uses_in(worker.expression(node.body, member(scope, members, int(known.argmin()))))
        return total
    if node.name == "only" and members.size == 1:
        return worker.expression(node.body, member(scope, members, 0))
    if not isinstance(total, Figure):
        return total
    values = spread(terms.data, members.size)
    counting = np.flatnonzero(values) if node.name == "sum" else np.arange(members.size)
    if len(counting) > MOST_WRITTEN_OUT or (node.name in ("max", "min") and len(np.unique(values)) > MOST_COMPARED):
        if node.name == "sum" and not np.ptp(values[counting]):
            first = worker.expression(node.body, member(scope, members, int(counting[0])))
            return combined("*", Figure(len(counting)), first)
        return _of_many(worker, node, scope, members.take(counting), total)
    parts = [worker.expression(node.body, member(scope, members, position)) for position in counting.tolist()]
    alike: dict[Expression, Expression] = {}
    counts = Counter(alike.setdefault(_signature(part), part) for part in parts)
    if node.name == "sum" and len(counts) > MOST_COMPARED and sum(len(leaves(part)) for part in counts) > _LONGEST_SUM:
        return _of_many(worker, node, scope, members.take(counting), total)
    if node.name == "sum":
        return added(combined("*", Figure(n), part) for part, n in counts.items())
    distinct = tuple(parts if node.name == "mean" else counts)
    return distinct[0] if len(counts) == 1 else Operation(node.name, distinct)


def _signature(part: Expression) -> Expression:
    """Equal for members that are alike in all that is calculated of them here, such as two tie-columns."""

    def leaf(one: Expression) -> Expression:
        if not isinstance(one, Use):
            return one
        formula = [_signature(one.step.formula)] if one.step.kind == "local" and one.step.formula else []
        return Operation(one.step.name, (one.step.value, *formula))

    return mapped(part, leaf)


def _of_many(worker: Working, node: syntax.Aggregate, scope: Scope, members: Frame, total: Figure) -> Expression:
    """An extreme is its governing member. A sum is a step of its own, with a table of its largest terms."""
    assert node.body is not None
    evaluator, entity = worker.evaluator, node.relation.member
    values, rows = spread(evaluator.evaluate(node.body, members).data, members.size), members.bound[node.variable]
    assert rows is not None
    if node.name in ("max", "min"):
        position = int(values.argmax() if node.name == "max" else values.argmin())
        counted = Figure(members.size), Text(" / ".join(evaluator.populations.path(entity, int(rows[position]))))
        said = Message("The largest of {0}: {1}") if node.name == "max" else Message("The smallest of {0}: {1}")
        scope.step.remarks.append(replace(said, values=counted))
        return worker.expression(node.body, member(scope, members, position))
    step = scope.step.local(SUM_OVER if node.name == "sum" else node.name, total)
    # The terms of other elements are shown by their numbers alone, so nothing behind them needs working.
    inner = replace(scope, step=Step("local", "", total, stage="", lineage=(("", 0),)))
    shown = np.sort(np.argsort(-np.abs(values), kind="stable")[:MOST_TABULATED]).tolist()
    parts = [worker.expression(node.body, member(inner, members, position)) for position in shown]
    table: tuple[tuple[Expression, ...], ...] = tuple(
        (
            Text(" / ".join(evaluator.populations.path(entity, int(rows[position])))),
            mapped(part, number_of),
            entry_of(evaluator, values[position], node.type),
        )
        for position, part in zip(shown, parts, strict=True)
    )
    formula = mapped(max(parts, key=lambda part: len(leaves(part))), _symbol)
    if isinstance(formula, Symbol):
        table = tuple((name, value) for name, _, value in table)
    header = (Text(""), formula, Text(""))[: len(table[0])]
    title = Message("{0} terms", (Figure(members.size),))
    step.tables.append(Table(title, header, table, members.size - len(shown)))
    step.formula = Operation(step.name, (formula,))
    return Use(step)


def _symbol(leaf: Expression) -> Expression:
    return leaf.step.symbol if isinstance(leaf, Use) else leaf
