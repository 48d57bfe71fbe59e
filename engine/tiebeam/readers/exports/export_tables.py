"""Finds the tables of a format among the sheets of a workbook, or one under another in a CSV file, and reads them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tiebeam.documents import tree
from tiebeam.documents.errors import Origin, Problems, error, hint, shortened
from tiebeam.documents.phrases import listed, worded
from tiebeam.model.builder import Builder
from tiebeam.model.cells import Cells, read_cells
from tiebeam.model.texts import coded
from tiebeam.readers.exports.format_file import MEASURES, Format
from tiebeam.readers.tables.grid import Grid
from tiebeam.readers.tables.schedule_file import open_grids, read_columns, read_input
from tiebeam.readers.tables.schedule_header import MOST_TITLE_ROWS, HeaderReader, Names, folded, parse_heading
from tiebeam.readers.tables.schedule_options import Options
from tiebeam.rule_names import ConcreteCase, ConcreteWall

# The columns that tell a table's kind, and the others that it must have.
_MARKS = {"forces": ("pier", "case"), "sections": ("pier", "length_bottom"), "spandrels": ("spandrel", "case")}
_NEEDED = {
    "forces": ("storey", "end", "N", "V", "M"),
    "sections": ("storey", "thickness_bottom"),
    "spandrels": ("storey",),
}
# The input whose dimension and plausible range each kind of number shares.
_READ_AS = {
    "force": (ConcreteCase.ENTITY, ConcreteCase.axial_force),
    "moment": (ConcreteCase.ENTITY, ConcreteCase.given_moment),
    "length": (ConcreteWall.ENTITY, ConcreteWall.x),
    "angle": (ConcreteWall.ENTITY, ConcreteWall.angle),
}
_MEASURE_OF = {role: measure for measure, roles in MEASURES.items() for role in roles}


class Figure(NamedTuple):
    """A number in SI, with compression positive, and the cell that it comes from."""

    value: float
    cells: Cells
    at: int

    def made(self, value: float) -> "Figure":
        return Figure(value, self.cells, self.at)


class Row(NamedTuple):
    texts: dict[str, str]
    figures: dict[str, Figure]
    first: Cells
    at: int

    @property
    def origin(self) -> Origin:
        return self.first.place(self.at)

    @property
    def place(self) -> tuple[str, str]:
        return self.texts["pier"], self.texts["storey"]


@dataclass
class Export:
    rows: dict[str, list[Row]] = field(default_factory=lambda: {kind: [] for kind in _MARKS})
    other_tables: list[str] = field(default_factory=list)  # only their titles: one holds the user's licence number


class ExportReader:
    def __init__(self, builder: Builder, format: Format, options: Options) -> None:
        self._builder = builder
        self._format = format
        self._options = options
        self._headers = {folded(one) for kind in _MARKS for own in format.parts[kind].values() for one in own}
        for key in (key for key in options.units if key not in MEASURES):
            raise error(tree.origin_of(key), f"units: unknown key '{shortened(key)}'{hint(key, MEASURES)}")

    def read(self, folder: Path) -> Export:
        export, options = Export(), self._options
        for file in filter(None, (options.file, options.sections)):
            name, content = read_input(self._builder, file, folder)
            for grid in open_grids(content, name, options.encoding, self._known_in):
                for title, table in self._tables(grid):
                    kind, header = self._kind(table)
                    is_asked = not options.sheet or folded(grid.sheet or "") == folded(options.sheet)
                    if kind and (kind != "forces" or is_asked):
                        export.rows[kind] += self._rows(kind, table, header)
                    else:
                        export.other_tables.append(shortened(title))
        for kind, named in (("forces", options.file), ("sections", options.sections)):
            if named and not export.rows[kind] and not (kind == "forces" and export.rows["spandrels"]):
                wanted = " and ".join(self._header_of(kind, role) for role in _MARKS[kind])
                on_sheet = f" on the sheet '{options.sheet}'" if options.sheet and kind == "forces" else ""
                raise error(named.origin, f"{named} has no table of {self._format.title} with {wanted}{on_sheet}")
        return export

    def _known_in(self, row: Sequence[str]) -> int:
        return len({_plain(cell) for cell in row[:200]} & self._headers)

    def _header_of(self, kind: str, role: str) -> str:
        return f"'{self._format.parts[kind].get(role, [role])[0]}'"

    def _tables(self, grid: Grid) -> Iterator[tuple[str, Grid]]:
        if not len(grid):
            return
        labels, codes = coded(grid.first_filled(np.arange(len(grid)))[0])
        titles = [code for code, label in enumerate(labels) if self._format.says("title", label)]
        starts = np.flatnonzero(np.isin(codes, titles)).tolist()
        for first, end in pairwise(sorted({0, *starts, len(grid)})):
            title = " ".join(labels[codes[first]].split()) if first in starts else grid.sheet or grid.file
            part = slice(first, end)
            yield title, replace(grid, firsts=grid.firsts[part], counts=grid.counts[part], lines=grid.lines[part])

    def _kind(self, grid: Grid) -> tuple[str | None, int]:
        """And the row of its header."""
        for row in range(min(len(grid), MOST_TITLE_ROWS)):
            for kind, marks in _MARKS.items():
                if {*marks} <= {*self._roles(kind, grid.row(row)).values()}:
                    return kind, row
        return None, 0

    def _roles(self, kind: str, cells: list[str]) -> dict[str, str]:
        roles = {folded(header): role for role, headers in self._format.parts[kind].items() for header in headers}
        return {cell: roles[_plain(cell)] for cell in cells if _plain(cell) in roles}

    def _rows(self, kind: str, grid: Grid, header: int) -> Iterator[Row]:
        cells, origin, remarks = grid.row(header), grid.origin(header), self._builder.model.remarks
        roles = self._roles(kind, cells)
        for role in (*_MARKS[kind], *_NEEDED[kind], *roles.values()):
            if (count := [*roles.values()].count(role)) != 1:
                raise error(
                    origin, f"the table has {count or 'no'} column{'s' * bool(count)} {self._header_of(kind, role)}"
                )
        others = [cell for cell in cells if cell and cell not in roles and not self._format.says("unused", cell)]
        if others and kind != "spandrels":
            remarks.append(worded("Columns of {0} that are not read: {1}.", grid.file, listed(map(shortened, others))))
        numeric = {role: _MEASURE_OF[role] for role in roles.values() if role in _MEASURE_OF}
        units = {"angle": tree.text_at("deg", origin), **self._options.units}
        there = {_plain(cell) for cell in cells}
        options = replace(
            self._options,
            header_row=tree.text_at(str(grid.lines[header]), origin),
            columns={cell: [tree.text_at(role, origin)] for cell, role in roles.items()},
            ignores_others=True,
            units={role: units[measure] for role, measure in numeric.items() if measure in units},
            where={key: one for key, one in self._options.where.items() if kind == "forces" or _plain(key) in there},
            tension_positive=self._format.flags["tension_positive"],
        )
        names = Names(self._headers, {folded(role) for role in numeric})
        is_doubled = kind == "forces" and self._format.flags["ends_side_by_side"]
        is_doubled = is_doubled and any(cells.count(cell) == 2 for cell in roles)
        for repeat in (0, 1) if is_doubled else (None,):
            options = replace(options, repeat=repeat)
            columns = read_columns(grid, HeaderReader(names, options), options, remarks)
            yield from self._records({one.name: one for one in columns}, {*_MARKS[kind], *_NEEDED[kind], *numeric})

    def _records(self, columns: dict[str, Cells], filled: set[str]) -> Iterator[Row]:
        problems, numbers = Problems(), {}
        for role, cells in columns.items():
            if role in filled and not cells.filled().all():
                problems.add(cells.place(int(cells.filled().argmin())), "the cell is empty")
            elif role in _MEASURE_OF:
                with problems.collecting():
                    numbers[role] = self._numbers(cells, problems)
        problems.raise_any()
        texts = {role: list(cells.texts()) for role, cells in columns.items() if role not in numbers}
        first = columns.get("pier") or columns["spandrel"]
        for at in range(len(first.entries)):
            figures = {role: Figure(values[at], columns[role], at) for role, values in numbers.items()}
            yield Row({role: column[at] for role, column in texts.items()}, figures, first, at)

    def _numbers(self, cells: Cells, problems: Problems) -> list[float]:
        measure = _MEASURE_OF[cells.name]
        if cells.unit is None:
            raise error(cells.origin, f"the column has no unit; keep the row of units, or give `{measure}` in `units`")
        like = replace(self._builder.book.variables[_READ_AS[measure]], axial=cells.name == "N")
        data, _ = read_cells(like, cells, self._builder.model.words, problems)
        values: list[float] = np.broadcast_to(data, len(cells.entries)).tolist()
        return values


def _plain(header: str) -> str:
    return folded(parse_heading(header).name)
