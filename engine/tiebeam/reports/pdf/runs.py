"""Phrases, formulas and figures as runs of styled text. Every word and number of the PDF passes through Runs."""

import re
from dataclasses import dataclass
from typing import Any

from tiebeam.documents.errors import printable
from tiebeam.trace.calculation.expressions import Expression, Figure, Message, Symbol
from tiebeam.trace.calculation.notation import LOOSE, Typesetter

# No text can hold these, since `printable` spells out every control character.
_OPEN, _CLOSE = "\x01", "\x02"
_MARKS = re.compile(f"{_OPEN}(\\w+):|{_CLOSE}")
_LONG_WORD = re.compile(r"[^ \u00a0]{24}(?=[^ \u00a0]{4})")
_QUOTED = re.compile("`([^`]+)`")
_CHOICE = re.compile(r"[a-z]{2,}(_\w+)+")
_MOST_UNBROKEN = 44


@dataclass(frozen=True, slots=True)
class Styled(Expression):
    style: str  # one of `styles` in report.typ
    inner: Expression


@dataclass(frozen=True, slots=True)
class Joined(Expression):
    separator: str
    parts: tuple[Expression, ...]
    whole: bool = False  # a line breaks between the parts, rather than within a short one


class Runs(Typesetter):
    def of(self, expression: Expression) -> Any:
        """Text, or a list of text and of {style, runs}."""
        first, *rest = _MARKS.split(self.set(expression))
        open_runs: list[list[Any]] = [[first] if first else []]
        for style, text in zip(rest[::2], rest[1::2], strict=True):
            if style:
                open_runs.append([])
                open_runs[-2].append({"style": style, "runs": open_runs[-1]})
            else:
                open_runs.pop()
            open_runs[-1] += [text] if text else []
        return open_runs[0] if rest else first

    def set(self, expression: Expression, at_least: int = LOOSE) -> str:
        match expression:
            case Styled(style, inner):
                return _styled(style, self.set(inner, at_least))
            case Joined(separator, parts, whole):
                texts = (self.set(part) for part in parts)
                return separator.join(map(_unbroken, texts) if whole else texts)
        return super().set(expression, at_least)

    def text(self, text: str) -> str:
        """A word too long for a cell may break."""
        return _LONG_WORD.sub("\\g<0>\u200b", printable(text))

    def _message(self, message: Message) -> str:
        """The rules quote a name of the model in backticks, and join the words of a choice as in `two_way`."""
        text = super()._message(message)
        if message.values:
            return text
        if _CHOICE.fullmatch(text):
            return text.replace("_", " ")
        return _QUOTED.sub(lambda name: _styled("code", name[1]), text)

    def symbol(self, symbol: Symbol) -> str:
        base = self.text(symbol.base) if symbol.is_word else _styled("italic", self.text(symbol.base))
        return base + (_styled("sub", self.text(symbol.subscript)) if symbol.subscript else "")

    def figure(self, figure: Figure) -> str:
        """A line must not break at the stroke of a unit."""
        return _styled("whole", text) if "/" in (text := super().figure(figure)) else text

    def power(self, base: str, exponent: Expression) -> str:
        return base + _styled("super", self.set(exponent).replace(" / ", "/"))


def _styled(style: str, text: str) -> str:
    return f"{_OPEN}{style}:{text}{_CLOSE}"


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0") if len(_MARKS.sub("", text)) <= _MOST_UNBROKEN else text
