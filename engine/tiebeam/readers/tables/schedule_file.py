"""Opens a CSV or XLSX schedule as named columns."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from tiebeam.documents import files, limits, tree
from tiebeam.documents.errors import Origin, error, hint, shortened
from tiebeam.documents.phrases import worded
from tiebeam.language.quantities import Marks
from tiebeam.model.builder import Builder
from tiebeam.model.cells import Cells
from tiebeam.model.model import Input
from tiebeam.model.texts import Texts
from tiebeam.readers.tables.delimited import read_delimited
from tiebeam.readers.tables.doubts import Doubts
from tiebeam.readers.tables.grid import Grid
from tiebeam.readers.tables.schedule_body import Body
from tiebeam.readers.tables.schedule_header import HeaderReader, Names, folded
from tiebeam.readers.tables.schedule_options import Options
from tiebeam.rule_names import ConcreteCase

_STEPS = re.compile(r"(?i)max|min")


def read_schedule_file(builder: Builder, options: Options, folder: Path, marks: Marks) -> list[Cells]:
    """`marks` are the model's own, for its constants."""
    name, content = read_input(builder, options.file, folder)
    headers = HeaderReader(Names.of_rules(builder.book), options)
    columns = read_columns(_open(content, name, options, headers), headers, options, builder.model.remarks)
    columns = _with_joined_names(builder, columns, options)
    if options.situations:
        columns.append(_situations(columns, options))
    return columns + [Cells.of(key, value.origin, [value], marks) for key, value in options.constants.items()]


def read_input(builder: Builder, file: tree.Text, folder: Path) -> tuple[str, bytes]:
    name = str(file).replace("\\", "/")
    content = files.read_bytes(folder / name, file.origin)
    builder.model.inputs.append(Input(name, folder / name, lambda: [content]))
    return name, content


def read_columns(grid: Grid, headers: HeaderReader, options: Options, remarks: list[str]) -> list[Cells]:
    """What is left out is added to `remarks`."""
    name = grid.file
    if not len(grid):
        raise error(Origin(name), f"the sheet '{grid.sheet}' is empty" if grid.sheet else "the file is empty")
    if grid.counts.max() > limits.SHEET_COLUMNS:
        raise error(grid.origin(int(grid.counts.argmax())), f"this row has more than {limits.SHEET_COLUMNS:,} cells")
    header = headers.read(grid)
    if header.first_of_body == len(grid):
        raise error(grid.origin(header.row), "the schedule has no rows under its header")
    if not header.columns:
        raise error(options.file.origin, f"every column of {name} is ignored")
    return Body(grid, header, options, remarks).columns()


def _with_joined_names(builder: Builder, columns: list[Cells], options: Options) -> list[Cells]:
    """The columns that the model maps to one id form it together."""
    labels = {"id", *(entity.label for entity in builder.book.entities.values())}
    for label in sorted(labels.intersection(name for names in options.columns.values() for name in names)):
        parts = [cells for cells in columns if folded(cells.name) == label]
        if len(parts) < 2:
            continue
        between = " @ " if label == "id" else " "
        names = Texts.of(between.join(filter(None, row)) for row in zip(*(one.texts() for one in parts), strict=True))
        columns = [cells for cells in columns if folded(cells.name) != label] + [replace(parts[0], entries=names)]
        has_steps = any(_STEPS.fullmatch(text) for one in parts for text in one.coded.distinct)
        if has_steps and len({cells.origin for cells in columns if cells.unit and cells.unit.dimension.mass}) > 1:
            reason = worded("the forces in a row Max or Min need not act together, so other pairs may be worse")
            Doubts(builder, options).add("envelope_rows", [str(options.file)], reason)
    return columns


def _situations(columns: list[Cells], options: Options) -> Cells:
    cases = next((cells for cells in columns if folded(cells.name) == "case"), None)
    if cases is None:
        raise error(options.file.origin, "situations: the table has no column `case`")
    names, codes = cases.coded
    found = Texts.of(options.situation_of(name) if name else "" for name in names).picked(codes)
    return replace(cases, name=ConcreteCase.situation, entries=found)


def open_grids(content: bytes, name: str, encoding: str | None, known_in: Callable[[Sequence[str]], int]) -> list[Grid]:
    """Every sheet of a workbook, or the one grid of a CSV file."""
    if not _is_workbook(content, name):
        return [read_delimited(files.decode(content, name, encoding), name, known_in)]
    from tiebeam.readers.tables.workbook import Workbook

    book = Workbook(content, name)
    return list(map(book.grid, book.sheets))


def _is_workbook(content: bytes, name: str) -> bool:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise error(Origin(name), "an old .xls workbook, or one with a password; save it as .xlsx without, or as CSV")
    return content.startswith(b"PK\x03\x04")


def _open(content: bytes, name: str, options: Options, headers: HeaderReader) -> Grid:
    if not _is_workbook(content, name):
        if options.sheet:
            raise error(options.sheet.origin, f"sheet: {name} is not an XLSX workbook")
        return open_grids(content, name, options.encoding, headers.known_in)[0]
    from tiebeam.readers.tables.workbook import Workbook

    book = Workbook(content, name)
    if asked := options.sheet:
        named = [sheet for sheet in book.sheets if sheet == asked]
        named = named or [sheet for sheet in book.sheets if folded(sheet) == folded(asked)]
        if not named:
            raise error(asked.origin, f"{name} has no sheet '{shortened(asked)}'{hint(asked, book.sheets, 30)}")
        return book.grid(named[0])
    grids = [grid for grid in map(book.grid, book.sheets) if len(grid)]
    grids = [grid for grid in grids if max(headers.scores(grid)) > 1] or grids
    if len(grids) > 1:
        sheets = ", ".join(str(grid.sheet) for grid in grids)
        raise error(options.file.origin, f"{name} has several sheets; say with `sheet` which to read: {sheets}")
    if not grids:
        raise error(Origin(name), "the workbook is empty")
    return grids[0]
