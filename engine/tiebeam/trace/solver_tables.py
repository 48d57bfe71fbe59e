"""What a solver took and what it gave, as a few lines and small tables that an engineer can check by hand."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from tiebeam.documents.errors import printable
from tiebeam.documents.translation import said, spoken
from tiebeam.evaluation.aggregates import pairs_of
from tiebeam.evaluation.columns import Column, at, spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.language import syntax
from tiebeam.language.printer import show
from tiebeam.language.syntax import SELF
from tiebeam.language.types import Type
from tiebeam.model.model import Rows
from tiebeam.results.values import MOST_ENTRIES_SHOWN
from tiebeam.rulebook.definitions import Variable
from tiebeam.trace.cells import value_text

SOLVED = "solved"  # stands for the result of a solver, which its tables show
_LINE = 95
Series = list[tuple[str, Type, Any]]  # the columns of a table: name, type and entries


class Tabulated(NamedTuple):
    title: str
    rows: list[list[str]]  # the header first; none where the title says it all
    subject: str = ""  # what the rows are
    left_out: int = 0


class SolverTables:
    """For each element of a frame. What is unknown is left out, as the steps before say why."""

    def __init__(
        self,
        evaluator: Evaluator,
        solver: Variable,
        frame: Frame,
        most: int | None = MOST_ENTRIES_SHOWN,
        own: Collection[tuple[str, int]] = (),
    ) -> None:
        """The rows of the `own` elements are shown however long a table is."""
        assert solver.call is not None
        self._evaluator, self._call, self._most, self._own = evaluator, solver.call, most, own
        self._written = dict(zip(solver.call.labels, solver.call.arguments, strict=True))
        self._taken = {label: evaluator.evaluate(node, frame) for label, node in self._written.items()}
        self._given = evaluator.column(solver.key).take(frame.bound[SELF])
        self._tables = {label: node for label, node in self._written.items() if isinstance(node, syntax.Columns)}
        self._members = {
            label: self._rows(node.each, frame) for label, node in self._tables.items() if node.has_elements
        }
        creations = (entity.creation for entity in evaluator.book.entities.values())
        self._links = {
            (one.table, syntax.symbol_of(name)): label
            for one in creations
            if one and one.solver == solver.key
            for name, label in one.links
        }
        self._titles = {label: _title(label, node) for label, node in self._tables.items()}

    def of(self, position: int) -> list[Tabulated]:
        given = _entry(self._given, position)
        results = [] if given is None else [(name, kind, given[name]) for name, kind in self._call.type.fields]
        tables = {name: _columns(entry, kind) for name, kind, entry in results if kind.kind == "record"}
        found = _lines(True, self._taken_numbers(position))
        for label, node in self._tables.items():
            if (taken := _entry(self._taken[label], position)) is not None:
                columns, title = _columns(taken, node.type), self._titles[label]
                if (added := tables.get(label)) and len(added[0][2]) == len(columns[0][2]):
                    columns, title = columns + tables.pop(label), said("{0}; gives {1}", title, _names(added))
                found.append(self._table(title, columns, label, position))
        found += (
            self._table(said("gives {0}", name), self._named(name, one, position), subject=name)
            for name, one in tables.items()
            if one
        )
        series = [result for result in results if result[1].kind == "series"]
        for length in dict.fromkeys(len(entries) for *_, entries in series):
            alike = [one for one in series if len(one[2]) == length]
            found.append(self._table(said("gives {0}", _names(alike)), alike, subject=_names(alike)))
        single = [result for result in results if result[1].kind not in ("series", "record")]
        return found + _lines(False, [f"{name} = {self._text(entry, kind)}" for name, kind, entry in single])

    def _taken_numbers(self, position: int) -> Iterator[str]:
        for (label, node), kind in zip(self._written.items(), self._call.kinds, strict=True):
            if label not in self._tables and (entry := _entry(self._taken[label], position)) is not None:
                formula = [] if isinstance(node, syntax.Number) else [show(node)]
                yield " = ".join(dict.fromkeys([label, *formula, self._text(entry, kind)]))

    def _text(self, entry: Any, kind: Type) -> str:
        return f"{value_text(self._evaluator, entry, kind)} {kind.unit.text}".rstrip()

    def _rows(self, each: syntax.Aggregate, frame: Frame) -> tuple[Rows, Rows]:
        """For each row of every run's table: the position of the run, and the element."""
        owners = self._evaluator.relations.locate(each.path, frame).all_rows(frame.size)
        pairs = pairs_of(self._evaluator, each, frame, owners)
        kept = spread(pairs.kept.true, pairs.frame.size)
        return pairs.groups[kept], np.asarray(pairs.frame.bound[each.variable])[kept]

    def _elements(self, label: str, position: int) -> tuple[str, list[int]]:
        """The entity of a table that was taken, and the elements that are its rows in one run."""
        runs, members = self._members[label]
        first, last = np.searchsorted(runs, [position, position + 1])
        return self._tables[label].each.relation.member, members[first:last].tolist()

    def _named(self, table: str, columns: Series, position: int) -> Series:
        """With ids in the columns that point at rows of another table."""
        named = []
        for name, kind, entries in columns:
            if label := self._links.get((table, name)):
                entity, members = self._elements(label, position)
                ids = [*(self._evaluator.populations[entity].ids[member] for member in members), ""]
                kind, entries = Type("word").as_column(), self._evaluator.model.words.codes(ids)[entries.astype(int)]
            named.append((name, kind, entries))
        return named

    def _table(self, title: str, columns: Series, label: str = "", position: int = 0, subject: str = "") -> Tabulated:
        count = len(columns[0][2])
        if not count:
            return Tabulated(said("{0}: none", title), [])
        names = {row: str(row + 1) for row in range(count)[: self._most]}
        if label in self._members:
            entity, members = self._elements(label, position)
            shown = (row for row, member in enumerate(members) if row in names or (entity, member) in self._own)
            names = {row: printable(self._evaluator.populations[entity].ids[members[row]]) for row in shown}
        header = ["", *(f"{name} [{kind.unit.text}]" if kind.unit.text else name for name, kind, _ in columns)]
        rows = [
            [name, *(value_text(self._evaluator, entries[row], kind.entry) for _, kind, entries in columns)]
            for row, name in names.items()
        ]
        title = said("{0} ({1} of {2} rows)", title, str(len(rows)), str(count)) if len(rows) < count else title
        return Tabulated(title, [header, *rows], label or subject, count - len(rows))


def _lines(are_taken: bool, parts: Iterable[str]) -> list[Tabulated]:
    """Broken between the parts, so that no number is parted from its name or its unit."""
    lines: list[str] = []
    for part in parts:
        if lines and len(lines[-1]) + len(part) < _LINE:
            lines[-1] += spoken().separator + part
        else:
            lines.append(said("takes {0}" if are_taken else "gives {0}", part))
    return [Tabulated(line, []) for line in lines]


def _entry(column: Column, position: int) -> Any:
    return None if column.gap_at(position) else at(column.data, position)


def _columns(table: Any, kind: Type) -> Series:
    """A cell that is itself a series would not fit. The step of its own element shows it."""
    return [(name, column, table[name]) for name, column in kind.fields if column.of != "series"]


def _names(columns: Series) -> str:
    return ", ".join(name for name, *_ in columns)


def _title(label: str, table: syntax.Columns) -> str:
    """With the formulas of the columns that are not simply called after what they hold."""
    title, own = said("takes {0}", label), ""
    if table.has_elements:
        each, own = table.each, f"{table.each.variable}."
        title = said("{0}, each {1} in {2}", title, each.variable, each.text)
        title = said("{0} if {1}", title, show(table.filter)) if table.filter else title
    formulas = [(name, show(cell)) for name, cell in zip(table.labels, table.cells, strict=True)]
    named = ", ".join(f"{name} = {formula}" for name, formula in formulas if formula != own + name)
    return said("{0}, with {1}", title, named) if named else title
