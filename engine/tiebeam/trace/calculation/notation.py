"""How names, numbers and formulas are written. An output subclasses Typesetter, and supplies only its own marks."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from tiebeam.documents.translation import Language, has_words, spoken
from tiebeam.language.quantities import format_number
from tiebeam.language.units import parse_unit
from tiebeam.trace.calculation.expressions import (
    COMPARISONS,
    Expression,
    Figure,
    Message,
    Operation,
    Symbol,
    Text,
)

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθκλμνξπρστφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()} | {"eps": "ε"}
_LETTER = re.compile(r"[A-Za-z]|[A-Z]{2}|d[A-Z]")
_USUAL = {"": "k", "m": "l", "m2": "A", "kN": "F", "kNm": "M", "kN/m": "w", "MPa": "sigma", "t": "m", "s": "T"}
_USUAL |= {"deg": "alpha", "m/s2": "a", "1/m": "kappa", "m4": "I", "kN/m3": "gamma"}
_SUPERSCRIPTS = str.maketrans("1234-", "¹²³⁴⁻")
_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
LOOSE, SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(6)


@cache
def symbol_named(name: str) -> Symbol:
    """`gamma_M_d` as a gamma with the subscript M,d."""
    head, *tail = name.split("_")
    if head in GREEK or _LETTER.fullmatch(head):
        return Symbol(GREEK.get(head, head), ",".join(GREEK.get(part, part) for part in tail))
    if head in ("cot", "tan") and tail and tail[0] in GREEK:
        return Symbol(f"{head}\u00a0{GREEK[tail[0]]}", ",".join(tail[1:]), is_word=True)
    return Symbol(name, is_word=True)


@cache
def lettered(name: str, unit: str) -> Symbol:
    """A name that is a word becomes the subscript of the usual letter for its unit: M_restoring."""
    symbol = symbol_named(name)
    if symbol.base != name or not symbol.is_word or not name.isascii():
        return symbol
    dimension = parse_unit(unit).dimension
    letter = next((letter for usual, letter in _USUAL.items() if parse_unit(usual).dimension == dimension), "X")
    return symbol_named(f"{letter}_{name}")


def unit_text(unit: str) -> str:
    """`kN/m2` as kN/m²."""
    raised = re.sub(r"(?<=[A-Za-z])\^?(-?[1-4])(?![\d/]\d)", lambda power: power[1].translate(_SUPERSCRIPTS), unit)
    return "°" if unit == "deg" else raised.replace("*", "·")


def number_text(figure: Figure, decimal_mark: str = ".") -> str:
    """Every number of a sheet is rounded here."""
    digits = figure.written or format_number(figure.value)
    return digits.replace("infinity", "∞").replace("-", "−").replace(".", decimal_mark)


class Typesetter:
    """Plain text. It places the brackets and the signs for every output."""

    def __init__(self, language: Language | None = None) -> None:
        self.language = language or spoken()
        self.decimal_mark, self.separator = self.language.decimal_mark, self.language.separator

    def text(self, text: str) -> str:
        """All that is not markup passes through here."""
        return text

    def symbol(self, symbol: Symbol) -> str:
        return self.text(f"{symbol.base}_{symbol.subscript}" if symbol.subscript else symbol.base)

    def figure(self, figure: Figure) -> str:
        unit = unit_text(figure.unit)
        return self.text(number_text(figure, self.decimal_mark) + (unit if unit in ("", "°") else f"\u00a0{unit}"))

    def power(self, base: str, exponent: Expression) -> str:
        if isinstance(exponent, Figure) and exponent.value in (2, 3, 4):
            return base + str(int(exponent.value)).translate(_SUPERSCRIPTS)
        return f"{base}^{self.set(exponent, ATOM).replace(' / ', '/')}"

    def fraction(self, above: Expression, below: Expression) -> tuple[str, int]:
        """With how tightly it binds."""
        return f"{self.set(above, PRODUCT)} / {self.set(below, POWER)}", QUOTIENT

    def root(self, inside: Expression) -> str:
        return f"√{self.set(inside, ATOM)}"

    def set(self, expression: Expression, at_least: int = LOOSE) -> str:
        text, rank = self._ranked(expression)
        return text if rank >= at_least else f"({text})"

    def _ranked(self, expression: Expression) -> tuple[str, int]:
        match expression:
            case Symbol():
                return self.symbol(expression), ATOM
            case Figure():
                return self.figure(expression), SUM if expression.value < 0 else POWER if expression.unit else ATOM
            case Text():
                return self.text(self.language.text(expression.text)), ATOM
            case Message():
                return self._message(expression), ATOM
        assert isinstance(expression, Operation)
        return self._operation(expression)

    def _message(self, message: Message) -> str:
        template = self.language.phrase(message.template)
        if not has_words(template):
            template = template.replace(", ", self.separator)
        if not message.values:
            return self.text(template)
        parts = enumerate(re.split(r"\{(\d)\}", template))
        return "".join(self.set(message.values[int(part)]) if at % 2 else self.text(part) for at, part in parts)

    def _operation(self, operation: Operation) -> tuple[str, int]:
        operator, operands = operation.operator, operation.operands
        match operator:
            case "+" | "-":
                left, right = operands
                term = self.set(right, SUM if operator == "+" else QUOTIENT)
                sides = self.set(left, SUM), self.set(right, QUOTIENT) if term.startswith("−") else term
                return f" {_SIGNS.get(operator, operator)} ".join(sides), SUM
            case "*":
                return self._product(list(_factors(operation))), PRODUCT
            case "/":
                return self.fraction(*operands)
            case "^":
                return self.power(self.set(operands[0], ATOM), operands[1]), POWER
            case "negative":
                return f"−{self.set(operands[0], QUOTIENT)}", SUM
            case "Σ":
                return f"Σ\u00a0{self.set(operands[0], QUOTIENT)}", SUM
            case "sqrt":
                return self.root(operands[0]), POWER
            case ",":
                return self.separator.join(map(self.set, operands)), LOOSE
            case _ if operator in COMPARISONS:
                return f" {self.text(_SIGNS.get(operator, operator))} ".join(map(self.set, operands)), LOOSE
            case _ if operator in _FENCES:
                return self.set(operands[0]).join(_FENCES[operator]), ATOM
        return f"{self.text(operator)}({self.separator.join(map(self.set, operands))})", ATOM

    def _product(self, factors: list[Expression]) -> str:
        """Symbols stand side by side. A number, or a name of several letters, needs a sign before it."""
        text = self.set(factors[0], PRODUCT)
        for before, factor in pairwise(factors):
            written, first = self.set(factor, PRODUCT), _first(factor)
            is_bare = not isinstance(first, Figure | Message) and not _is_word(first) and not _is_word(before)
            text += (" " if is_bare and not (isinstance(before, Figure) and before.unit) else " × ") + written
        return text


def _factors(expression: Expression) -> Iterator[Expression]:
    if isinstance(expression, Operation) and expression.operator == "*":
        for operand in expression.operands:
            yield from _factors(operand)
    else:
        yield expression


def _first(expression: Expression) -> Expression:
    """The first leaf; a figure wherever there is no symbol at all."""
    if not isinstance(expression, Operation) or not expression.operands:
        return expression
    firsts = [_first(operand) for operand in expression.operands]
    if expression.operator in ("^", "/", "*"):
        return firsts[0]
    return Symbol("") if any(isinstance(one, Symbol) for one in firsts) else firsts[0]


def _is_word(expression: Expression) -> bool:
    return isinstance(expression, Symbol) and expression.is_word
