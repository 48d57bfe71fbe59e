"""Typesets an expression as MathML, once for all elements. `data-` attributes mark where their cells go.

Browsers do not break lines in mathematics, so a long expression is a flat row that the page cuts before each `.cut`.
"""

from collections.abc import Hashable, Iterable
from functools import cached_property
from html import escape
from typing import NamedTuple

from tiebeam.documents.translation import said, spoken
from tiebeam.language import syntax
from tiebeam.language.printer import AND, ATOM, COMPARISON, CONDITIONAL, NOT, OR, POWER, PRODUCT, RANKS, SIGN, SUM, show
from tiebeam.language.syntax import Node
from tiebeam.reports.html.symbols import symbol, text, word
from tiebeam.trace.calculation.notation import unit_text
from tiebeam.trace.sheets import Sheet, condition_key, link_key, value_key

UNBROKEN = 44  # about how many characters fit a narrow line
_VALUE_WIDTH = 8
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


class Piece(NamedTuple):
    markup: str
    width: int = 1
    rank: int = ATOM
    tall: bool = False


def in_symbols(node: Node, sheet: Sheet | None) -> str:
    return _Setter(sheet, numbers=False).at_least(node, CONDITIONAL).markup


def as_applied(formula: Node, sheet: Sheet) -> str:
    """In symbols. Of a formula that is one choice between others, only the one that was taken."""
    whole = in_symbols(formula, sheet)
    if isinstance(formula, syntax.Conditional) and (slot := sheet.slots.get(condition_key(formula.condition))):
        return _choice(slot.number, whole, as_applied(formula.then, sheet), as_applied(formula.otherwise, sheet))
    return whole


def in_numbers(node: Node, sheet: Sheet | None) -> str:
    return _Setter(sheet, numbers=True).at_least(node, CONDITIONAL).markup


def _choice(slot: int, undecided: str, then: str, otherwise: str) -> str:
    return f'<mrow data-if="{slot}"><mrow>{undecided}</mrow><mrow>{then}</mrow><mrow>{otherwise}</mrow></mrow>'


def _row(pieces: Iterable[Piece], rank: int = ATOM) -> Piece:
    markups, widths, _, talls = zip(Piece("", 0), *pieces, strict=True)
    return Piece("".join(markups), sum(widths), rank, any(talls))


def _sign(operator: str) -> Piece:
    return Piece(f'<mo form="infix" stretchy="false" class="cut">{escape(_SIGNS.get(operator, operator))}</mo>', 2)


def _keyword(words: str) -> Piece:
    return Piece(f'<mtext class="cut keyword">{escape(words).replace(" ", "&#160;")}</mtext>', len(words))


def _separated(pieces: Iterable[Piece]) -> Piece:
    separator = Piece('<mo separator="true">;</mo><mspace class="cut"></mspace>')
    return _row([part for piece in pieces for part in (separator, piece)][1:])


def _fenced(piece: Piece, marks: str = "()") -> Piece:
    whole = piece.width <= UNBROKEN
    size = 'stretchy="false"' if not piece.tall else "" if whole else 'minsize="2.2em"'
    opening, closing = (
        f'<mo form="{form}" lspace="0" rspace="0" {size}>{mark}</mo>'
        for form, mark in zip(("prefix", "postfix"), marks, strict=True)
    )
    markup = opening + piece.markup + closing
    return Piece(f"<mrow>{markup}</mrow>" if whole and piece.tall else markup, piece.width + 2, ATOM, piece.tall)


def _number(node: syntax.Number) -> Piece:
    digits, _, exponent = node.text.lower().partition("e")
    markup = f"<mn>{escape(spoken().digits(digits))}</mn>"
    if exponent:
        power = f"<msup><mn>10</mn><mn>{str(int(exponent)).replace('-', '−')}</mn></msup>"
        markup = power if digits == "1" else f"{markup}<mo>×</mo>{power}"
    if unit := unit_text(node.unit.text):
        markup += text(unit if unit == "°" else f" {unit}")
    return Piece(markup, len(node.text) + len(unit), SIGN if unit or exponent else ATOM)


def _named(name: str) -> Piece:
    return Piece(symbol(name), len(name) * 3 // 4 + 1)


class _Setter:
    def __init__(self, sheet: Sheet | None, numbers: bool, flat: bool = False) -> None:
        self._sheet, self._numbers, self._flat = sheet, numbers, flat
        self._pieces: dict[int, Piece] = {}  # by the node's identity: every choice sets its branches again

    @cached_property
    def _symbols(self) -> "_Setter":
        return _Setter(self._sheet, numbers=False, flat=self._flat)

    def at_least(self, node: Node, rank: int) -> Piece:
        if self._numbers and (filled := self._filled(node, rank)):
            return filled
        if (piece := self._pieces.get(id(node))) is None:
            piece = self._pieces[id(node)] = self._set(node)
        return piece if piece.rank >= rank else _fenced(piece)

    def _mark(self, name: str, key: Hashable) -> str:
        slot = self._sheet and self._sheet.slots.get(key)
        return f' data-{name}="{slot.number}"' if slot else ""

    def _filled(self, node: Node, rank: int) -> Piece | None:
        """What stands for a number. The symbols inside are left there when the number is not known."""
        symbols = self._symbols
        match node:
            case syntax.Conditional() if slot := self._sheet and self._sheet.slots.get(condition_key(node.condition)):
                then, otherwise = self.at_least(node.then, rank), self.at_least(node.otherwise, rank)
                markup = _choice(slot.number, symbols.at_least(node, rank).markup, then.markup, otherwise.markup)
                return max(then, otherwise, key=lambda taken: taken.width)._replace(markup=markup)
            case syntax.InUnit(entering=False):
                return self.at_least(node.operand, rank)
            case syntax.Reference() | syntax.Lookup() | syntax.Application() | syntax.Presence(name="as_given"):
                marks = self._mark("value", link_key(node))
            case _:
                marks = self._mark("value", value_key(node))
        if not marks:
            return None
        if isinstance(node, syntax.Aggregate):
            marks += self._mark("terms", link_key(node))
        else:
            marks += self._mark("to", link_key(node))
        place = "base" if rank == ATOM else "operand" if rank > SUM else "free"
        width = _VALUE_WIDTH * (3 if isinstance(node, syntax.Aggregate) and node.name != "only" else 1)
        return Piece(f'<mrow{marks} data-place="{place}">{symbols.at_least(node, rank).markup}</mrow>', width)

    def _linked(self, node: Node, name: str) -> Piece:
        piece, mark = _named(name), self._mark("link", link_key(node))
        return piece._replace(markup=f"<mrow{mark}>{piece.markup}</mrow>") if mark else piece

    def _listed(self, nodes: Iterable[Node]) -> Piece:
        return _separated(self.at_least(node, CONDITIONAL) for node in nodes)

    def _set(self, node: Node) -> Piece:
        match node:
            case syntax.Arithmetic(operator="^"):
                base = self.at_least(node.left, ATOM)
                power = _Setter(self._sheet, self._numbers, flat=True).at_least(node.right, CONDITIONAL)
                markup = f"<msup><mrow>{base.markup}</mrow><mrow>{power.markup}</mrow></msup>"
                return Piece(markup, base.width + power.width // 2, POWER, base.tall)
            case syntax.Arithmetic(operator="/") if fraction := self._fraction(node):
                return fraction
            case syntax.Arithmetic():
                rank = RANKS[node.operator]
                is_added_sum = node.operator == "+" and isinstance(node.right, syntax.Aggregate)
                sides = self.at_least(node.left, rank), self.at_least(node.right, rank if is_added_sum else rank + 1)
                return _row([sides[0], _sign(node.operator), sides[1]], rank)
            case syntax.Logic():
                same = isinstance(node.left, syntax.Logic) and node.left.operator == node.operator
                sides = self.at_least(node.left, OR if same else AND + 1), self.at_least(node.right, AND + 1)
                return _row(
                    [sides[0], _keyword(said("and" if node.operator == "and" else "or")), sides[1]],
                    RANKS[node.operator],
                )
            case syntax.Comparison():
                sides = self.at_least(node.left, SUM), self.at_least(node.right, SUM)
                return _row([sides[0], _sign(node.operator), sides[1]], COMPARISON)
            case syntax.Among():
                subject, options = self.at_least(node.subject, SUM), _fenced(self._listed(node.options), "{}")
                return _row([subject, _sign("∉" if node.negated else "∈"), options], COMPARISON)
            case syntax.Negative():
                return _row([Piece('<mo form="prefix">−</mo>'), self.at_least(node.operand, SIGN)], SUM)
            case syntax.Not():
                return _row([Piece(text(said("not") + " "), 4), self.at_least(node.operand, SUM)], NOT)
            case syntax.Conditional():
                then, condition = self.at_least(node.then, OR), self.at_least(node.condition, OR)
                otherwise = self.at_least(node.otherwise, CONDITIONAL)
                return _row([then, _keyword(said("if")), condition, _keyword(said("else")), otherwise], CONDITIONAL)
            case syntax.InUnit():
                return self._set(node.operand)
            case syntax.Aggregate():
                return self._aggregate(node)
            case syntax.Builtin() | syntax.Lookup() | syntax.Application() | syntax.Mechanics():
                return self._call(node)
        return self._atom(node)

    def _fraction(self, node: syntax.Arithmetic) -> Piece | None:
        if self._flat:
            return None
        above, below = (self.at_least(side, CONDITIONAL) for side in (node.left, node.right))
        if (width := max(above.width, below.width)) > UNBROKEN:
            return None
        return Piece(f"<mfrac><mrow>{above.markup}</mrow><mrow>{below.markup}</mrow></mfrac>", width, POWER, True)

    def _call(self, node: syntax.Builtin | syntax.Lookup | syntax.Application | syntax.Mechanics) -> Piece:
        inside = self._listed(node.arguments)
        match node:
            case syntax.Builtin(name="sqrt") if inside.width <= UNBROKEN:
                return Piece(f"<msqrt>{inside.markup}</msqrt>", inside.width + 2, POWER, inside.tall)
            case syntax.Builtin() if node.name in _FENCES:
                return _fenced(inside, _FENCES[node.name])
            case syntax.Builtin():
                name = Piece(text(node.name), len(node.name))
            case syntax.Mechanics():
                name = Piece(word(node.name), len(node.name))
                if len(node.arguments) > 3 or node.is_solver:
                    inside = _separated(map(self._labelled, node.labels, node.arguments))
            case syntax.Application():
                name = self._linked(node, syntax.symbol_of(node.key[1]))
            case _:
                name = self._linked(node, syntax.symbol_of(node.name))
        return _row([name, _fenced(inside)], POWER)

    def _labelled(self, label: str, node: Node) -> Piece:
        return _row([Piece(word(label), len(label)), Piece(text(": ")), self.at_least(node, CONDITIONAL)])

    def _aggregate(self, node: syntax.Aggregate) -> Piece:
        collection = Piece(word(node.text), len(node.text))
        if node.variable == "_":
            return _row([Piece(text(said("number of") + " "), 9), collection], PRODUCT)
        slot = self._sheet and self._sheet.slots.get(link_key(node))
        inner, mark = _Setter(slot.to if slot else None, numbers=False), self._mark("member", link_key(node))

        def of_member(part: Node, rank: int) -> Piece:
            piece = inner.at_least(part, rank)
            return piece._replace(markup=f"<mrow{mark}>{piece.markup}</mrow>") if mark else piece

        where = [_keyword(said("where")), of_member(node.filter, OR)] if node.filter else []
        over = _row([Piece(word(node.variable)), Piece('<mo form="infix">∈</mo>'), collection])
        body = [of_member(node.body, PRODUCT if node.name == "sum" else OR)] if node.body else []
        if node.name == "sum":
            sigma = Piece(f"<munder><mo>∑</mo><mrow>{over.markup}</mrow></munder>", over.width // 2, tall=True)
            return _row([sigma, *body, *where], CONDITIONAL if where else SUM)
        inside = _row([*body, *([_keyword(said("for"))] if body else []), over, *where])
        if node.name == "series":
            return _fenced(inside, "[]")
        return _row([Piece(text(node.name), len(node.name)), _fenced(inside)], POWER)

    def _atom(self, node: Node) -> Piece:
        match node:
            case syntax.Number(text="pi"):
                return _named("pi")
            case syntax.Number():
                return _number(node)
            case syntax.Truth():
                return Piece(text(said("yes" if node.holds else "no")), 3)
            case syntax.Word():
                return Piece(text(spoken().entries.get(node.text, node.text)), len(node.text))
            case syntax.Reference() | syntax.Element() | syntax.Argument():
                return self._linked(node, node.text)
            case syntax.Attribute():
                return _row([self.at_least(node.owner, POWER), Piece(text(".")), _named(node.name)])
            case syntax.Listing():
                return _fenced(self._listed(node.items), "[]")
            case syntax.Columns():
                return _fenced(_separated(map(self._labelled, node.labels, node.items)), "{}")
            case syntax.Output():
                return _row(
                    [Piece(text(said("its row of") + " "), 11), self._linked(node, syntax.symbol_of(node.solver[1]))],
                    SUM,
                )
            case syntax.Known(separates=False):
                return Piece(text(written := show(node)), len(written))
            case syntax.Known():
                return Piece(text(said("its values are known")), 20)
            case syntax.Written():
                return Piece(text(said("{0} are given", node.text)), len(node.text) + 10)
            case syntax.Presence():
                words = " " + said(
                    "is given" if node.name == "given" else "exists" if node.name == "exists" else "as given"
                )
                return _row([self._linked(node, node.subject.text), Piece(text(words), len(words))], SUM)
        raise TypeError(f"cannot typeset {type(node).__name__}")
