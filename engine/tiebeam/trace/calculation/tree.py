"""What a calculation sheet holds. Nothing here is rounded, translated or laid out."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from tiebeam.language.syntax import Key
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import Status
from tiebeam.rulebook.definitions import About
from tiebeam.trace.calculation.expressions import Expression, Message, Text


class Place(NamedTuple):
    """One value of one element, which has a sheet of its own."""

    key: Key
    row: int
    path: tuple[str, ...]


class Table(NamedTuple):
    title: Message
    header: tuple[Expression, ...]
    rows: tuple[tuple[Expression, ...], ...]
    left_out: int = 0  # further rows


@dataclass(frozen=True)
class Line:
    # Equal to one another: the symbol, the formula, the formula in numbers, the result. A comparison has one.
    forms: tuple[Expression, ...]
    title: Message | None = None
    about: About | None = None  # the clause or method that it follows
    element: Expression | None = None  # whose value it is, unless that is the sheet's own element or one above it
    remarks: tuple[Message, ...] = ()
    tables: tuple[Table, ...] = ()
    source: Expression | None = None  # of an input: where it was written
    opens: Place | None = None  # it is calculated on another sheet
    is_declared: bool = False  # an input that is the engineer's word, which nothing checks
    is_comparison: bool = False
    holds: bool | None = None  # of a comparison; None where that is not known


class Group(NamedTuple):
    title: Message
    lines: tuple[Line, ...]
    brief: bool = False  # a list of values, which may share a line and do without their titles


@dataclass(frozen=True)
class Sheet:
    name: str  # the id of a check, or the name of a value
    title: Message
    about: About
    path: tuple[str, ...]
    combination: tuple[str, Expression] | None  # the id of a generated case, and its sum, such as 1.35 G + 1.5 Q
    result: Expression | None  # of a value
    finding: Finding | None
    groups: tuple[Group, ...]
    readable: Callable[[str], str] = field(default=str, compare=False)  # puts labels in place of GlobalIds

    @property
    def subject(self) -> Expression:
        return subject_of(self.path, self.combination, self.readable)

    @property
    def lines(self) -> list[Line]:
        return [line for group in self.groups for line in group.lines]

    @property
    def is_declared(self) -> bool:
        """It passes on the engineer's word, with nothing calculated."""
        is_bare = self.finding is not None and self.finding.demand is None and self.finding.status == Status.PASS
        return is_bare and any(line.is_declared for line in self.lines)


def subject_of(
    path: tuple[str, ...], combination: tuple[str, Expression] | None, readable: Callable[[str], str]
) -> Expression:
    """The element, with the sum of its load case in place of that case's id."""
    if combination is None:
        return Text(readable(" / ".join(path))) if path else Message("The building")
    case, terms = combination
    at = len(path) - 1 - path[::-1].index(case)
    return Message("{0}, {1}", (Text(readable(" / ".join(path[:at] + path[at + 1 :]))), terms))
