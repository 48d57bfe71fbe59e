"""Where something was written, and what is wrong with it."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from tiebeam.documents import limits
from tiebeam.documents.phrases import strung, worded

MOST_PROBLEMS_SHOWN = 50
BACKSLASH_ADVICE = "between double quotes a backslash starts a special character; write a path with / in its place"
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Origin(NamedTuple):
    file: str
    line: int | None = None
    cell: str | None = None
    guid: str | None = None
    text: str | None = None  # the value as it was written

    def __str__(self) -> str:
        return str(self.in_words)

    @property
    def in_words(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        if not self.cell and not self.guid:
            return place
        details = self.cell and worded("cell {0}", self.cell), self.guid and f"GlobalId {self.guid}"
        return strung(", ", [place, *details])


@dataclass(frozen=True)
class Problem:
    origin: Origin | None
    cause: str
    excerpt: tuple[str, ...] = ()

    def __str__(self) -> str:
        head = f"{self.origin}: {self.cause}" if self.origin else self.cause
        return "\n    ".join(map(printable, (head, *self.excerpt)))


class TiebeamError(Exception):
    """Bad input or usage. `problems` holds every fault that was found, each with its `origin` and `cause`."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > MOST_PROBLEMS_SHOWN:
            at_least = "at least " if len(self.problems) >= limits.PROBLEMS else ""
            lines.append(f"and {at_least}{len(self.problems) - MOST_PROBLEMS_SHOWN} more")
        return "\n".join(lines)


class TextError(ValueError):
    """A piece of text that cannot be read. Whoever knows its origin turns it into a Problem."""


def error(origin: Origin | None, cause: str) -> TiebeamError:
    return TiebeamError(Problem(origin, cause))


class Problems:
    """Collects faults, so that all of a file's are reported together. It gives up on a hopeless file."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, origin: Origin | None, cause: str, excerpt: tuple[str, ...] = ()) -> None:
        self._found[Problem(origin, cause, excerpt)] = None
        self._raise_if_hopeless()

    @contextmanager
    def collecting(self, origin: Origin | None = None, subject: str = "") -> Iterator[None]:
        try:
            yield
        except TiebeamError as caught:
            self._found.update(dict.fromkeys(caught.problems))
            self._raise_if_hopeless()
        except TextError as caught:
            self.add(origin, f"{subject}: {caught}" if subject else str(caught))

    def raise_any(self) -> None:
        if self._found:
            raise TiebeamError(*sorted(self._found, key=_position))

    def _raise_if_hopeless(self) -> None:
        if len(self._found) >= limits.PROBLEMS:
            self.raise_any()


def _position(problem: Problem) -> tuple[str, int]:
    return (problem.origin.file, problem.origin.line or 0) if problem.origin else ("", 0)


def hint(word: str, choices: Iterable[str], list_up_to: int = 12) -> str:
    """The end of a message about an unknown word: the nearest valid one, or all of a short list."""
    known = sorted(set(choices))
    by_folded = {choice.casefold(): choice for choice in known}
    close = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1)
    if close:
        return f"; did you mean '{by_folded[close[0]]}'?"
    return f"; expected one of {', '.join(known)}" if 0 < len(known) <= list_up_to else ""


def printable(text: str) -> str:
    """Users' text with control characters spelled out, so that it cannot steer a terminal or break a file."""
    return _CONTROL.sub(lambda found: found.group().encode("unicode_escape").decode("ascii"), text)


def shortened(text: str, most: int = 60) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."
