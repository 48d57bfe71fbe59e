"""The rows under a header, as columns. A row is read, refused or mentioned, never passed over."""

import re
from collections.abc import Sequence

import numpy as np

from tiebeam.documents.errors import Problems, error, hint, shortened
from tiebeam.documents.phrases import listed, worded
from tiebeam.language.quantities import USUAL_MARKS, Marks
from tiebeam.model.cells import MOST_FAULTS_IN_A_COLUMN, Cells
from tiebeam.model.model import Rows
from tiebeam.model.texts import Texts, coded
from tiebeam.readers.tables.decimal_marks import DECLARED, marks_of_columns
from tiebeam.readers.tables.grid import Grid, letters_of
from tiebeam.readers.tables.head_units import contradiction, is_unit
from tiebeam.readers.tables.other_rows import other_rows
from tiebeam.readers.tables.schedule_header import MOST_TITLE_ROWS, NUMBER, Column, Header, folded, indices_of
from tiebeam.readers.tables.schedule_options import Options

_ERROR_VALUE = re.compile(r"#(?:[^\W\d]+(?:/0)?[!?]|N/[AD]|NV|#+)")
_THREE_DECIMALS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}(?![\de])")


class Body:
    """The rows under the header."""

    def __init__(self, grid: Grid, header: Header, options: Options, remarks: list[str]) -> None:
        self._remarks = remarks
        self._grid = grid
        self._header = header
        self._options = options
        self._problems = Problems()
        self._rows = np.arange(header.first_of_body, len(grid))
        self._read = {column.index: column for column in header.columns if folded(column.name) != "note"}
        self._filters = {indices_of(name, grid, header.row)[0]: wanted for name, wanted in options.where.items()}

    def columns(self) -> list[Cells]:
        across = self._spread_merged_cells()
        self._leave_out_other_rows()
        self._check_lengths()
        self._problems.raise_any()
        for row, left, right in (merged for merged in across if merged[0] in self._rows):
            cause = f"the cell is merged across the columns {letters_of(left)} to {letters_of(right)}; unmerge it"
            self._problems.add(self._grid.origin(row, left), cause)
        self._mention_remarks(self._header.remarks)
        self._keep_wanted_rows()
        self._check_unnamed_columns()
        texts = {column.index: self._grid.column(column.index, self._rows) for column in self._header.columns}
        self._check_cells({index: texts[index] for index in self._read})
        self._problems.raise_any()
        numeric = [index for index, column in self._read.items() if column.is_numeric]
        marks = dict(zip(numeric, self._marks(numeric, texts), strict=True))
        return [self._cells(one, texts[one.index], marks.get(one.index, USUAL_MARKS)) for one in self._header.columns]

    def _cells(self, column: Column, texts: Texts, marks: Marks) -> Cells:
        grid, rows = self._grid, self._rows
        return Cells(
            column.name,
            column.origin,
            texts,
            lambda position: grid.origin(rows[position], column.index),
            column.unit,
            marks,
            self._options.tension_positive,
        )

    def _check_lengths(self) -> None:
        """A cell too few or too many may have moved the others into the wrong columns."""
        grid, rows, width = self._grid, self._rows, len(self._header.cells)
        counts, needed = grid.counts[rows], max([*self._read, *self._filters], default=0) + 1
        named = max((index for index, cell in enumerate(self._header.cells) if cell), default=0) + 1
        ends_blank = grid.cells.lengths[grid.firsts[rows] + counts - 1] == 0
        faulty = (counts < needed) | ((counts < named) & ends_blank)
        if grid.delimiter == ",":
            faulty |= counts > max(width, counts.min())
        for row in rows[faulty][:MOST_FAULTS_IN_A_COLUMN].tolist():
            advice = "keep the delimiters of empty cells" if grid.counts[row] < width else "put a comma in quotes"
            cause = f"the header has {width} cells, but this row has {grid.counts[row]}; {advice}"
            self._problems.add(grid.origin(row), cause)

    def _check_unnamed_columns(self) -> None:
        grid, header = self._grid, self._header
        named = {column.index for column in header.columns} | header.unread
        for index in sorted(set(range(int(grid.counts.max()))) - named):
            texts = grid.column(index, self._rows[grid.counts[self._rows] > index])
            may_be_remarks = index > max(named) and (grid.delimiter != "," or index < len(header.cells))
            if may_be_remarks and texts.lengths.any() and all(map(_is_prose, filter(None, coded(texts).distinct))):
                self._mention_remarks([index])
            elif texts.lengths.any() and not (index == 0 and _counts_rows(texts)):
                position = int(texts.lengths.astype(np.bool_).argmax())
                row = self._rows[grid.counts[self._rows] > index][position]
                advice = f"name it, or write `ignore: [{letters_of(index)}]`"
                if grid.delimiter == "," and index >= len(header.cells):
                    advice = "between commas, a number with a decimal comma needs quotes"
                cause = f"'{shortened(texts[position])}' is in a column without a header; {advice}"
                self._problems.add(grid.origin(row, index), cause)

    def _spread_merged_cells(self) -> list[tuple[int, int, int]]:
        """A cell merged downwards holds for each of its rows. Returns the row and columns of those merged across."""
        across = []
        grid, first_line = self._grid, self._grid.lines[self._rows[0]]
        for (top, left), (bottom, right) in grid.merged:
            rows = np.arange(*np.searchsorted(grid.lines, [top, bottom + 1]))
            used = [index for index in (*self._read, *self._filters) if left <= index <= right]
            if top < first_line or not used or not len(rows) or grid.lines[rows[0]] != top:
                continue
            source, targets = grid.firsts[rows[0]] + left, grid.firsts[rows] + left
            if right > left and grid.cells.lengths[source]:
                across.append((int(rows[0]), left, right))
            grid.cells.starts[targets] = grid.cells.starts[source]
            grid.cells.lengths[targets] = grid.cells.lengths[source]
            for line in grid.lines[rows].tolist():
                if (top, left) in grid.typed:
                    grid.typed.add((line, left))
                if (top, left) in grid.faults:
                    grid.faults[line, left] = grid.faults[top, left]
        return across

    def _keep_wanted_rows(self) -> None:
        columns = {index: self._grid.column(index, self._rows) for index in self._filters}
        self._check_cells(columns)
        kept = np.ones(len(self._rows), np.bool_)
        for index, wanted in self._filters.items():
            distinct, codes = coded(columns[index])
            entries = [folded(entry) for entry in distinct]
            for entry in (entry for entry in wanted if folded(entry) not in entries):
                self._problems.add(entry.origin, f"where: no row has '{shortened(entry)}'{hint(entry, distinct[:999])}")
            if "" in distinct:
                origin = self._grid.origin(self._rows[codes == distinct.index("")][0], index)
                self._problems.add(origin, "the cell is empty, so `where` cannot tell whether to read the row")
            kept &= np.isin(entries, [folded(entry) for entry in wanted])[codes]
        self._problems.raise_any()
        if not kept.any():
            raise error(self._options.file.origin, "where: no row meets all the conditions")
        self._rows = self._rows[kept]

    def _check_cells(self, columns: dict[int, Texts]) -> None:
        grid = self._grid
        for index, texts in columns.items():
            lines = sorted(line for line, column in grid.faults if column == index)
            faulty = self._rows[np.isin(grid.lines[self._rows], lines)] if lines else self._rows[:0]
            for row in faulty[:MOST_FAULTS_IN_A_COLUMN].tolist():
                self._problems.add(grid.origin(row, index), grid.faults[int(grid.lines[row]), index])
            errors = [at for at in texts.starting_with("#").tolist() if _ERROR_VALUE.fullmatch(texts[at])]
            for position in errors[:MOST_FAULTS_IN_A_COLUMN]:
                cause = f"the cell holds the error {shortened(texts[position])}"
                self._problems.add(grid.origin(self._rows[position], index), cause)

    def _leave_out_other_rows(self) -> None:
        grid = self._grid
        found = other_rows(grid, self._rows, list(self._read.values()), self._problems, self._options.has_headings)
        if not found:
            return
        self._rows = self._rows[~np.isin(self._rows, list(found))]
        if not len(self._rows):
            raise error(grid.origin(self._header.row), "the schedule has only headings and totals under its header")
        for row in list(found)[:MOST_TITLE_ROWS]:
            text = next(filter(None, grid.row(row)))
            for column in self._read.values():
                if column.unit and (other := contradiction(column.unit, text)):
                    cause = f"the file states '{other}' here, but {column.name} is read in {column.unit.text}"
                    self._problems.add(grid.origin(row), cause)
        for kind in dict.fromkeys(found.values()):
            rows = [row for row in found if found[row] == kind]
            labels = (
                worded("'{0}' on line {1}", shortened(next(filter(None, grid.row(row)))), str(grid.lines[row]))
                for row in rows
            )
            self._remarks.append(worded("Left out of {0} as {1}: {2}.", grid.file, kind, listed(labels, 6)))

    def _mention_remarks(self, indices: Sequence[int]) -> None:
        cells = self._header.cells
        names = [f"'{cells[at]}'" if at < len(cells) and cells[at] else letters_of(at) for at in indices]
        if names:
            self._remarks.append(
                worded("Left out of {0} as a column of remarks: {1}.", self._grid.file, listed(names, 6))
            )

    def _marks(self, numeric: Sequence[int], texts: dict[int, Texts]) -> list[Marks]:
        grid, declared = self._grid, DECLARED.get(self._options.decimal or "")
        if grid.sheet is None:
            columns = [texts[index] for index in numeric]
            return [declared] * len(numeric) if declared else marks_of_columns(columns, grid.delimiter)
        # In a workbook only numbers stored as text are in doubt, and only they are evidence.
        typed = [self._typed(index) for index in numeric]
        found = marks_of_columns([texts[index].picked(at) for index, at in zip(numeric, typed, strict=True)], None)
        marks = []
        for index, positions, settled in zip(numeric, typed, found, strict=True):
            settled = declared or settled
            marks.append(settled if len(positions) else USUAL_MARKS)
            if len(positions) and settled.point != "decimal":
                texts[index] = _beyond_doubt(texts[index], set(positions.tolist()))
        return marks

    def _typed(self, index: int) -> Rows:
        lines = [line for line, column in self._grid.typed if column == index]
        return np.flatnonzero(np.isin(self._grid.lines[self._rows], lines))


def _is_prose(text: str) -> bool:
    """Not a value that has slipped out of its column."""
    return len(text) > 1 and not NUMBER.match(text) and not is_unit(text)


def _counts_rows(texts: Texts) -> bool:
    """The unnamed first column that pandas and R write."""
    return any(np.array_equal(texts.numerals.values, np.arange(len(texts)) + start) for start in (0, 1))


def _beyond_doubt(texts: Texts, typed: set[int]) -> Texts:
    """The stored number 1.125 becomes 1.1250, which no convention reads as thousands."""
    return Texts.of(
        text if position in typed else _THREE_DECIMALS.sub(r"\g<0>0", text, 1) if _THREE_DECIMALS.match(text) else text
        for position, text in enumerate(texts)
    )
