"""Arithmetic, three-valued logic and the built-in functions, on columns."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import Cause, Causes, Column, only_where
from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.rulebook.entries import TOLERANCE
from tiebeam.solvers.registry import Floats, lengths, padded


def _divide(above: Floats, below: Floats) -> Floats:
    # Adding zero turns -0 into 0, so that the sign of an infinity is the numerator's.
    return above / (below + 0.0)


def _power(base: Floats, exponent: Floats) -> Floats:
    if len(exponent) == 1 and exponent[0] == 2:
        return base * base
    if len(exponent) == 1 and abs(exponent[0]) > 0:
        return np.sqrt(base) if exponent[0] == 0.5 else np.power(base, float(exponent[0]))
    # In floats NaN^0 and 1^NaN are both 1, which would let what is no number pass.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, base**exponent)


def _without_residue(ratio: Floats) -> Floats:
    """In floats cos(90°) is 6e-17, which would litter the traces of every wall along an axis."""
    return np.where(np.abs(ratio) < 1e-15, 0.0, ratio)


_ARITHMETIC: dict[str, Callable[[Floats, Floats], Floats]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": _divide,
    "^": _power,
}

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *numbers: reduce(np.minimum, numbers),
    "max": lambda *numbers: reduce(np.maximum, numbers),
    "clamp": lambda number, low, high: np.minimum(np.maximum(number, low), high),
    "floor": lambda number: np.floor(number + TOLERANCE * np.minimum(np.abs(number), 1e6)),
    "ceil": lambda number: np.ceil(number - TOLERANCE * np.minimum(np.abs(number), 1e6)),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "sign": np.sign,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": lambda angle: _without_residue(np.sin(angle)),
    "cos": lambda angle: _without_residue(np.cos(angle)),
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
}


def is_arithmetic(node: Node) -> bool:
    takes_series = (
        isinstance(node, syntax.Builtin) and node.name in ("sum", "count", "min", "max") and len(node.arguments) == 1
    )
    return isinstance(node, syntax.Arithmetic | syntax.Negative | syntax.InUnit | syntax.Builtin) and not takes_series


def of(node: Node) -> Callable[..., Floats]:
    """What an arithmetic node does to the numbers of its children."""
    match node:
        case syntax.Arithmetic():
            return _ARITHMETIC[node.operator]
        case syntax.Builtin():
            return _FUNCTIONS[node.name]
        case syntax.InUnit():
            return node.unit.from_si if node.entering else node.unit.to_si
    return np.negative


def over_series(name: str, series: Column, causes: Causes) -> Column:
    first, gaps = series.data, series.gaps
    if name in ("count", "sum"):
        return Column(lengths(first).astype(np.float64) if name == "count" else padded(first).sum(axis=1), gaps)
    beyond = -np.inf if name == "max" else np.inf
    empty = (lengths(first) == 0) & series.known
    gaps = causes.merge(gaps, causes.where(empty, Cause("limit", worded("there is nothing to take the {0} of", name))))
    return Column(getattr(padded(first, beyond), name)(axis=1, initial=beyond), gaps)


def logic(operator: str, left: Column, right: Column, causes: Causes) -> Column:
    """`false and unknown` is false, and `true or unknown` is true."""
    for one, other in (left, right), (right, left):
        if len(one.data) == 1 and one.gaps is None:
            return other if one.data[0] == (operator == "and") else one
    if left.gaps is None and right.gaps is None:
        return Column(left.data & right.data if operator == "and" else left.data | right.data)
    decided = left.false | right.false if operator == "and" else left.true | right.true
    gaps = only_where(~decided, causes.merge(left.gaps, right.gaps))
    return Column(~decided if operator == "and" else decided, gaps)


def negation(column: Column) -> Column:
    return Column(~column.data, column.gaps)
