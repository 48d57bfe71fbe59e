"""Turns a column of written entries into an array of values."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents import tree
from tiebeam.documents.errors import Origin, Problems, TextError, error, shortened
from tiebeam.language.quantities import USUAL_MARKS, Marks, expectation
from tiebeam.language.units import NO_UNIT, Unit, describe
from tiebeam.model.model import Place, Rows, Vocabulary
from tiebeam.model.texts import Coded, Texts, coded
from tiebeam.rulebook.definitions import Variable
from tiebeam.rulebook.entries import TOLERANCE, allowed, plausible_range, read_entry

MOST_FAULTS_IN_A_COLUMN = 20


@dataclass(frozen=True)
class Cells:
    """Entries under one name: a column of a schedule, or one key across a list of elements."""

    name: str
    origin: Origin  # of the name
    entries: Sequence[str] | NDArray[Any]  # stripped text or numbers; "" and NaN are blank. One entry serves all rows.
    place: Place
    unit: Unit | None = None  # from the header
    marks: Marks = USUAL_MARKS
    tension_positive: bool = False

    @classmethod
    def of(cls, key: str, origin: Origin, texts: Sequence[tree.Text], marks: Marks = USUAL_MARKS) -> "Cells":
        return cls(str(key), origin, texts, lambda position: texts[position].origin, marks=marks)

    def texts(self) -> Sequence[str]:
        if not isinstance(self.entries, np.ndarray):
            return self.entries
        return [as_text(entry) for entry in self.entries.tolist()]

    @cached_property
    def coded(self) -> Coded:
        return coded(self.texts())

    def filled(self) -> NDArray[np.bool_]:
        if isinstance(self.entries, Texts):
            return self.entries.lengths > 0
        return np.array([bool(text) for text in self.texts()], dtype=np.bool_)

    def origin_at(self, position: int) -> Origin:
        position = position if len(self.entries) > 1 else 0
        text = as_text(self.entries[position])
        unit = self.unit.text if self.unit and text[-1:].isdigit() else ""
        return self.place(position)._replace(text=f"{text} {unit}".strip())

    def negated_origin_at(self, position: int) -> Origin:
        origin = self.origin_at(position)
        return origin._replace(text=f"{origin.text} with tension positive")

    def picked(self, positions: Rows) -> "Cells":
        if len(self.entries) == 1 or len(positions) == len(self.entries):
            return self
        entries = self.entries
        kept: Sequence[str] | NDArray[Any]
        if isinstance(entries, Texts):
            kept = entries.picked(positions)
        else:
            kept = entries[positions] if isinstance(entries, np.ndarray) else [entries[at] for at in positions.tolist()]
        return replace(self, entries=kept, place=lambda position: self.place(int(positions[position])))


def as_text(entry: object) -> str:
    if isinstance(entry, float):
        return "" if entry != entry else repr(float(entry)).removesuffix(".0")
    if isinstance(entry, bool | np.bool_):
        return str(entry).lower()
    return "" if entry is None else str(entry).strip()


def read_cells(
    variable: Variable, cells: Cells, words: Vocabulary, problems: Problems
) -> tuple[NDArray[Any], NDArray[np.bool_]]:
    """The values, and which of them are there. Either has one entry where all are alike."""
    is_number = variable.type.kind == "number"
    if cells.unit and cells.unit.dimension != variable.type.unit.dimension:
        wanted = expectation(variable.type.unit) if is_number else "no unit"
        raise error(
            cells.origin, f"{cells.name}: {cells.unit.text} is {describe(cells.unit.dimension)}; expected {wanted}"
        )
    if is_number and isinstance(cells.entries, np.ndarray) and cells.entries.dtype.kind in "fiu":
        if cells.unit is None and variable.type.unit.text:
            raise _no_unit(variable, cells)
        data = (cells.unit or NO_UNIT).to_si(cells.entries.astype(np.float64, copy=False))
    elif is_number and isinstance(cells.entries, Texts | np.ndarray):
        data = _read_numbers(variable, cells, words, problems)
    else:
        data = _read_texts(variable, cells, words, problems)
    if not is_number:
        present = ~np.isnan(data)
        return np.where(present, data, 0).astype(np.bool_ if variable.type.kind == "yes_no" else np.intp), present
    negated = cells.tension_positive and variable.axial
    data = 0.0 - data if negated else data
    # A blank makes both extremes NaN.
    if (
        len(data)
        and not (variable.whole or variable.one_of)
        and _plausible(variable, np.array([data.min(), data.max()])).all()
    ):
        return data, np.ones(1, np.bool_)
    present = ~np.isnan(data)
    for position in np.flatnonzero(present & ~_plausible(variable, data))[:MOST_FAULTS_IN_A_COLUMN]:
        origin = cells.origin_at(position)
        cause = f"{cells.name}: {origin.text} is not plausible; expected {allowed(variable)}"
        problems.add(origin, f"{cause} in compression, and the file has tension positive" if negated else cause)
    return data, present


def _read_texts(variable: Variable, cells: Cells, words: Vocabulary, problems: Problems) -> NDArray[np.float64]:
    """Each distinct text once."""
    distinct, codes = cells.coded
    values, faults = np.full(len(distinct), np.nan), 0
    for code, text in enumerate(distinct):
        try:
            if text:
                entry = text if variable.role == "link" else read_entry(variable, str(text), cells.marks, cells.unit)
                values[code] = words.code(entry) if isinstance(entry, str) else entry
        except TextError as caught:
            problems.add(cells.place(int((codes == code).argmax())), f"{cells.name}: {caught}")
            if (faults := faults + 1) == MOST_FAULTS_IN_A_COLUMN:
                break
    return values if len(distinct) == 1 else values[codes]


def _read_numbers(variable: Variable, cells: Cells, words: Vocabulary, problems: Problems) -> NDArray[np.float64]:
    """Bare numbers all at once, and the rest as texts."""
    texts = cells.entries if isinstance(cells.entries, Texts) else Texts.of(cells.texts())
    values, points, commas, doubtful = texts.numerals
    decimal = (points & (cells.marks.point == "decimal")) | (commas & (cells.marks.comma == "decimal"))
    bare = ~np.isnan(values) & (decimal | ~doubtful)
    if cells.unit is None and variable.type.unit.text:
        if bare.any() and np.isnan(values).sum() == (texts.lengths == 0).sum():
            raise _no_unit(variable, cells)
        bare[:] = False
    data: NDArray[np.float64] = (cells.unit or NO_UNIT).to_si(np.where(bare, values, np.nan))
    if len(rest := np.flatnonzero(~bare & (texts.lengths > 0))):
        data[rest] = _read_texts(variable, cells.picked(rest), words, problems)
    return data


def _no_unit(variable: Variable, cells: Cells) -> Exception:
    example = f"{shortened(cells.name)} [{variable.type.unit.text}]"
    return error(cells.origin, f"{cells.name}: the column has no unit; write its header as '{example}', with your unit")


def _plausible(variable: Variable, data: NDArray[np.float64]) -> NDArray[np.bool_]:
    fits = np.isfinite(data)
    if bounds := plausible_range(variable):
        fits &= (data >= bounds[0]) & (data <= bounds[1])
    if variable.whole:
        fits &= data == np.round(data)
    if variable.one_of:
        fits &= np.isclose(data[:, None], variable.one_of, rtol=TOLERANCE, atol=0).any(axis=1)
    return fits
