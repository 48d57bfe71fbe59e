"""Formulas as an engineer writes them, free of any output format."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace


class Expression:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Symbol(Expression):
    base: str  # letters, Greek where the name spells one; or a whole name, which is set upright
    subscript: str = ""
    is_word: bool = False


@dataclass(frozen=True, slots=True)
class Figure(Expression):
    """Unrounded, and in its unit."""

    value: float
    unit: str = ""
    written: str = ""  # the digits of a constant, as its rule has them


@dataclass(frozen=True, slots=True)
class Text(Expression):
    """An id, a word of the model, or what the model's author wrote. Only what is `worded` in it is translated."""

    text: str


@dataclass(frozen=True, slots=True)
class Message(Expression):
    """A whole phrase, or the title of a rule, as a catalogue of translations holds it. `{0}` is the first value."""

    template: str
    values: tuple[Expression, ...] = ()


@dataclass(frozen=True, slots=True)
class Operation(Expression):
    """Arithmetic, a comparison, a list (`,`), a sum over elements (`Σ`), or a function by its name."""

    operator: str
    operands: tuple[Expression, ...]


NEGATIVE, LIST, SERIES, SUM_OVER = "negative", ",", "", "Σ"
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ZERO, ONE = Figure(0.0, written="0"), Figure(1.0, written="1")
UNKNOWN = Message("unknown")


def leaves(expression: Expression) -> list[Expression]:
    if isinstance(expression, Operation):
        return [leaf for part in expression.operands for leaf in leaves(part)]
    if isinstance(expression, Message):
        return [leaf for part in expression.values for leaf in leaves(part)]
    return [expression]


def mapped(expression: Expression, leaf: Callable[[Expression], Expression]) -> Expression:
    if isinstance(expression, Operation):
        return Operation(expression.operator, tuple([mapped(part, leaf) for part in expression.operands]))
    if isinstance(expression, Message):
        return Message(expression.template, tuple(mapped(part, leaf) for part in expression.values))
    return leaf(expression)


def is_number(expression: Expression, number: float) -> bool:
    return isinstance(expression, Figure) and expression.value == number and not (number and expression.unit)


def negated(expression: Expression) -> Expression:
    match expression:
        case Figure(value=0):
            return expression
        case Figure(value=value, written=written):
            digits = written and (written[1:] if written.startswith("-") else f"-{written}")
            return replace(expression, value=-value, written=digits)
        case Operation("negative", (inner,)):
            return inner
    return Operation(NEGATIVE, (expression,))


def _is_negated(expression: Expression) -> bool:
    return isinstance(expression, Operation) and expression.operator == NEGATIVE


def added(terms: Iterable[Expression]) -> Expression:
    total: Expression = ZERO
    for term in terms:
        total = combined("+", total, term)
    return total


def combined(operator: str, left: Expression, right: Expression) -> Expression:
    """Arithmetic, without the terms and factors that change nothing."""
    match operator:
        case "+" | "-" if is_number(right, 0):
            return left
        case "+" | "-" if is_number(left, 0):
            return right if operator == "+" else negated(right)
        case "-" if left == right:
            return ZERO
        case "+" | "-" if _is_negated(right):
            return combined("-" if operator == "+" else "+", left, negated(right))
        case "*" if is_number(left, 0) or is_number(right, 0):
            return ZERO
        case "*" | "/" | "^" if is_number(right, 1):
            return left
        case "*" if is_number(left, 1):
            return right
        case "*" if is_number(left, -1):
            return negated(right)
        case "*" if is_number(right, -1):
            return negated(left)
        case "*" | "/" if _is_negated(left):
            return negated(combined(operator, negated(left), right))
        case "/" if isinstance(left, Operation) and left.operator == "*" and left.operands[1] == right:
            return left.operands[0]
        case "/" if is_number(left, 0):
            return ZERO
        case "^" if is_number(right, 0) or is_number(left, 1):
            return ONE
        case "^" if is_number(left, 0):
            return ZERO
    return Operation(operator, (left, right))
