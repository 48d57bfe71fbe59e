"""Lists, counts and sentences in words. They are English, and remember their parts, so that a report can translate."""

import re
from collections.abc import Iterable
from typing import Self, TypeAlias

PLACEHOLDER = re.compile(r"\{(\d+)\}")
_WORDS = re.compile(r"(?<![\w.])([A-Za-z][a-z]+\.?(?: [a-z]{2,}\.?)*)(?!\w)")


class Digits(str):
    """Numbers as text, whose points are decimal points."""

    __slots__ = ()


Part: TypeAlias = str | int  # plain text is the user's, or an id, and stays as it is; an int is a count


class Worded(str):
    template: str
    values: tuple[Part, ...]

    def __new__(cls, template: str, *values: Part) -> Self:
        texts = [f"{value:,}" if isinstance(value, int) else value for value in values]
        text = PLACEHOLDER.sub(lambda found: texts[int(found[1])], template) if values else template
        self = super().__new__(cls, text)
        self.template, self.values = str(template), values
        return self

    def __getnewargs__(self) -> tuple[Part, ...]:  # type: ignore[override]
        return self.template, *self.values


def worded(template: str, *values: Part) -> str:
    """A whole phrase, or a text of the rules, as a catalogue holds it. `{0}` is the first value."""
    return template if isinstance(template, Worded) else Worded(template, *values)


def strung(separator: str, parts: Iterable[Part | None]) -> str:
    """Those that are not empty, one after another."""
    kept = [part for part in parts if part]
    return Worded(separator.join(f"{{{at}}}" for at in range(len(kept))), *kept)


def reference(citation: str) -> str:
    """`Table 3.3`: its words are translated, and its numbers keep their points."""
    return strung("", (worded(part) if at % 2 else part for at, part in enumerate(_WORDS.split(citation))))


def listed(words: Iterable[str], most: int = 8) -> str:
    words = list(dict.fromkeys(words))
    shown = ", ".join(words[:most])
    if any(isinstance(word, Worded) for word in words[:most]):
        shown = strung(", ", words[:most])
    return worded("{0} and {1} more", shown, str(len(words) - most)) if len(words) > most else shown


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
