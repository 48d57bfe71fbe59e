"""The language of the report that is being written. Outside `speaking` it is English."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from tiebeam.documents.phrases import PLACEHOLDER, Digits, Part, Worded

_HAS_WORDS = re.compile("[A-Za-z][a-z]|[a-z][.][a-z]|[A-Z]{4}|[A-Z]{3} [A-Z]{3}")


def has_words(template: str) -> bool:
    """`{0}: {1}`, `x` and `DCM` are the same in every language."""
    return bool(_HAS_WORDS.search(template))


@dataclass(frozen=True)
class Language:
    code: str = "en"
    decimal_mark: str = "."
    entries: Mapping[str, str] = field(default_factory=dict)
    is_shipped: bool = False  # some entries are from Tiebeam's own catalogue
    own_files: tuple[str, ...] = ()  # the names of an office's catalogues
    lacking: set[str] = field(default_factory=set)  # the phrases that were asked for, and stayed English

    @property
    def is_english(self) -> bool:
        return self.code.partition("_")[0] == "en"

    @property
    def separator(self) -> str:
        """Between numbers."""
        return ", " if self.decimal_mark == "." else "; "

    def phrase(self, template: str) -> str:
        if isinstance(template, Worded):
            return self.text(template)
        if (found := self.entries.get(template)) is not None:
            return found
        if not self.is_english and has_words(template):
            self.lacking.add(template)
        return template

    def text(self, text: Part) -> str:
        """Plain text stays as it is."""
        if isinstance(text, Worded):
            template, values = self.phrase(text.template), text.values
            return PLACEHOLDER.sub(lambda found: self.text(values[int(found[1])]), template) if values else template
        if isinstance(text, int):
            return f"{text:,}" if self.decimal_mark == "." else f"{text:,}".replace(",", "\u202f")
        return self.digits(text) if isinstance(text, Digits) else text

    def digits(self, numbers: str) -> str:
        return numbers.replace(".", self.decimal_mark)


_ENGLISH = Language()
_spoken: ContextVar[Language] = ContextVar("language", default=_ENGLISH)


def spoken() -> Language:
    return _spoken.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    language.lacking.clear()
    token = _spoken.set(language)
    try:
        yield
    finally:
        _spoken.reset(token)


def translated(text: Part) -> str:
    return spoken().text(text)


def said(template: str, *values: Part) -> str:
    """`worded`, and translated at once."""
    return spoken().text(Worded(template, *values)) if values else spoken().phrase(template)
