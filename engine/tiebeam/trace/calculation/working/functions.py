"""The language's functions as an engineer would write them: no clamps, signs or joined lists."""

from collections.abc import Iterator

import numpy as np

from tiebeam.evaluation.columns import spread
from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.trace.calculation.expressions import (
    SERIES,
    SUM_OVER,
    UNKNOWN,
    ZERO,
    Expression,
    Figure,
    Message,
    Operation,
    added,
    combined,
    is_number,
)
from tiebeam.trace.calculation.working.members import member, members_of
from tiebeam.trace.calculation.working.steps import Scope, Use, Working, entry_of, uses_in, value_of

_IN_WORDS = {
    "atan2": Message("angle of the point ({1}, {0})"),
    "count": Message("number of entries in {0}"),
    "cqc": Message("CQC of {0}, with the periods {1} and the damping {2}"),
    "evenly": Message("{2} values from {0} to {1}"),
    "largest_gap": Message("largest gap between {0} along {1}"),
}


def builtin(worker: Working, node: syntax.Builtin, scope: Scope) -> Expression:
    name, arguments = node.name, node.arguments
    result = _number(worker, node, scope)
    if len(arguments) == 1 and name in ("min", "max", "sum"):
        return _of_series(worker, name, arguments[0], scope, result)
    values = [_number(worker, argument, scope) for argument in arguments]
    if result is None or None in values:
        return _called(name, [worker.expression(argument, scope) for argument in arguments])
    if name == "sign":
        return Figure(result)
    if name == "clamp" and result != values[0]:
        name, arguments = ("max", arguments[:2]) if result == values[1] else ("min", arguments[::2])
    parts = [worker.expression(argument, scope) for argument in arguments]
    if name == "clamp":
        name, parts = "min", [_extreme("max", parts[:2], result, True), parts[2]]
    if name in ("min", "max"):
        return _extreme(name, parts, result, values[0] == result)
    if name == "abs" and result == values[0]:
        return parts[0]
    if all(isinstance(part, Figure) for part in parts) and result in (0, 1):
        return Figure(result)
    if name == "atan2" and (values[1] or 0) > 0:
        return Operation("atan", (combined("/", *parts),))
    return _called(name, parts)


def mechanics(worker: Working, node: syntax.Mechanics, scope: Scope) -> Expression:
    if node.name == "at":
        return _entry(worker, node, scope)
    if node.name == "join":
        return Operation(SERIES, tuple(_entries(worker, node, scope, None)))
    parts = [worker.expression(argument, scope) for argument in node.arguments]
    if node.name == "widened":
        value, swing = (_number(worker, argument, scope) for argument in node.arguments)
        size = parts[1] if swing is not None and swing >= 0 else Operation("abs", (parts[1],))
        return combined("-" if (value or 0) < 0 else "+", parts[0], size)
    return _called(node.name if node.name in _IN_WORDS else node.name.replace("_", " "), parts)


def _called(name: str, parts: list[Expression]) -> Expression:
    if name == "clamp":
        return Operation("min", (Operation("max", tuple(parts[:2])), parts[2]))
    return Message(_IN_WORDS[name].template, tuple(parts)) if name in _IN_WORDS else Operation(name, tuple(parts))


def _number(worker: Working, node: Node, scope: Scope) -> float | None:
    column = worker.evaluator.evaluate(node, scope.frame)
    return float(column.data[0]) if column.known.all() and column.data.dtype.kind == "f" else None


def _extreme(name: str, parts: list[Expression], result: float, first_governs: bool = False) -> Expression:
    """A floor of zero is a guard, and a cap on an input is one too, as long as neither bites."""
    is_plain = name == "min" or all(isinstance(part, Figure) for part in parts)
    if not result and is_plain and any(is_number(part, 0) for part in parts):
        return ZERO
    distinct: dict[object, Expression] = {}
    for part in parts:
        if not (result and is_number(part, 0)):
            distinct.setdefault((part.step.name, part.step.value) if isinstance(part, Use) else part, part)
    whole = Operation(name, tuple(distinct.values()))
    first = whole.operands[0]
    is_capped = name == "min" and first_governs and isinstance(first, Use)
    is_capped = is_capped and not any(isinstance(cap, Use) for cap in whole.operands[1:])
    is_capped = is_capped and all(use.step.kind == "input" for use in uses_in(whole))
    return first if len(distinct) == 1 or is_capped else whole


def _of_series(worker: Working, name: str, series: Node, scope: Scope, result: float | None) -> Expression:
    entries = list(_entries(worker, series, scope, None if name == "sum" else result))
    are_single = not any(isinstance(_value(one), Operation | Message) for one in entries)
    if name == "sum":
        whole = entries[0] if len(entries) == 1 else Operation(SERIES, tuple(entries))
        return added(entries) if are_single else Operation(SUM_OVER, (whole,))
    if are_single and entries and result is not None:
        return _extreme(name, entries, result)
    return Operation(name, tuple(entries))


def _value(entry: Expression) -> Expression | None:
    return entry.step.value if isinstance(entry, Use) else entry if isinstance(entry, Message) else None


def _entries(worker: Working, node: Node, scope: Scope, governing: float | None) -> Iterator[Expression]:
    """Of the members of a collection only the one that governs is worked, and the others stand as numbers."""
    evaluator = worker.evaluator
    if isinstance(node, syntax.Mechanics) and node.name == "join":
        for part in node.arguments:
            yield from _entries(worker, part, scope, governing)
        return
    if isinstance(node, syntax.Aggregate) and node.body and governing is not None:
        members = members_of(evaluator, node, scope.frame)
        terms = evaluator.evaluate(node.body, members) if members.size else None
        if terms and terms.data.dtype.kind == "f":
            values = spread(terms.data, members.size)
            for position in np.flatnonzero(values == governing)[:1].tolist():
                yield worker.expression(node.body, member(scope, members, position))
            others = np.unique(values[values != governing])
            nearest = others[np.argsort(np.abs(others - governing))[:3]]
            yield from (entry_of(evaluator, value, node.type.entry) for value in nearest.tolist())
            return
    written = worker.expression(node, scope)
    yield from written.operands if isinstance(written, Operation) and written.operator == SERIES else [written]


def _entry(worker: Working, node: syntax.Mechanics, scope: Scope) -> Expression:
    """One entry of a series stands under the name of the series."""
    series, column = worker.expression(node.arguments[0], scope), worker.evaluator.evaluate(node, scope.frame)
    value = value_of(worker.evaluator, column, node.type)
    if not isinstance(series, Use) or value is UNKNOWN:
        scope.step.also += uses_in(series)
        return value
    whole = series.step
    step = whole.local(whole.name, value, whole.about)
    step.opens = whole.opens or whole.place
    step.also = [] if step.opens else [series]
    return Use(worker.steps.setdefault((whole, step.value), step))
