"""Values of variables as people read them, and the choice of elements by their ids."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from tiebeam.documents.errors import TextError, TiebeamError, error, hint, shortened
from tiebeam.documents.translation import said, spoken
from tiebeam.evaluation.columns import at
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.language.quantities import format_number
from tiebeam.language.types import Type
from tiebeam.language.units import parse_unit
from tiebeam.model.model import Rows
from tiebeam.results.findings import tidy
from tiebeam.rulebook.definitions import Rulebook, Variable

Plain: TypeAlias = "float | bool | str | list[Plain] | dict[str, Plain] | None"
MOST_ENTRIES_SHOWN = 12


@dataclass(frozen=True)
class Value:
    name: str
    path: tuple[str, ...]
    value: Plain  # in `unit`; None where it is unknown or infinite
    unit: str
    missing: list[str]
    reason: str | None

    def to(self, unit: str) -> float:
        """The number in another unit."""
        try:
            mine, other = parse_unit(self.unit), parse_unit(unit)
        except TextError as caught:
            raise error(None, str(caught)) from None
        if not isinstance(self.value, float) or mine.dimension != other.dimension:
            raise error(None, f"{self.name} is {self}, which cannot be given in {unit or 'a pure number'}")
        return float(other.from_si(mine.to_si(self.value)))

    def __float__(self) -> float:
        return self.to(self.unit)

    def __str__(self) -> str:
        if self.value is not None:
            return f"{as_words(self.value)} {self.unit}".rstrip()
        return f"unknown: {self.reason or 'missing ' + ', '.join(self.missing)}"


def plain(entry: Any, kind: Type, evaluator: Evaluator) -> Plain:
    """An entry of a column, in the unit it is shown in."""
    match kind.kind:
        case "number":
            return tidy(kind.unit.from_si(entry)) if math.isfinite(entry) else None
        case "yes_no":
            return bool(entry)
        case "word":
            return evaluator.model.words.word(entry)
        case "element":
            return evaluator.populations[kind.entity].ids[int(entry)]
        case "series":
            each = kind.entry
            return [plain(one, each, evaluator) for one in entry.tolist()]
    return {name: plain(entry[name], field, evaluator) for name, field in kind.fields}


def as_words(value: Plain) -> str:
    """In the language that is spoken."""
    if isinstance(value, list):
        more = [said("... {0} in all", str(len(value)))] if len(value) > MOST_ENTRIES_SHOWN else []
        return f"[{spoken().separator.join([*map(as_words, value[:MOST_ENTRIES_SHOWN]), *more])}]"
    if isinstance(value, dict):
        return spoken().separator.join(f"{name} {as_words(entry)}" for name, entry in value.items())
    if isinstance(value, bool) or value is None:
        return said("unknown" if value is None else "true" if value else "false")
    return value if isinstance(value, str) else spoken().digits(format_number(value))


def value_at(evaluator: Evaluator, variable: Variable, row: int) -> Value:
    column = evaluator.column(variable.key)
    gap = column.gap_at(row)
    value = None if gap else plain(at(column.data, row), variable.type, evaluator)
    reason = "; ".join(evaluator.causes.texts(gap, "limit")) or (
        "it is infinite" if value is None and not gap else None
    )
    path = evaluator.populations.path(variable.entity, row)
    return Value(variable.name, path, value, variable.type.unit.text, evaluator.causes.texts(gap, "missing"), reason)


def variables_called(book: Rulebook, name: str, also: Sequence[str] = (), private_too: bool = False) -> list[Variable]:
    """An office's name hides ours, which is then reached as `pack:name`."""
    found = [variable for variable in book.named(name, private_too) if variable.role != "function"]
    if found:
        plain = [variable.entity for variable in found if variable.name == variable.symbol]
        hidden = (any(_in_line(book, one.entity, other) for other in plain) and ":" in one.name for one in found)
        return [variable for variable, is_hidden in zip(found, hidden, strict=True) if not is_hidden]
    if private := book.named(name, private_too=True):
        raise error(None, f"{name} is a step within its pack, which may change; ask for {private[0].name}")
    known = [*also, *(one.symbol for one in book.variables.values() if one.role != "function" and one.public)]
    raise error(None, f"unknown name '{shortened(name)}'{hint(name, known)}")


def _in_line(book: Rulebook, entity: str, other: str) -> bool:
    return entity in book.lineage(other) or other in book.lineage(entity)


def rows_meant(evaluator: Evaluator, variables: list[Variable], ids: Sequence[str]) -> list[tuple[Variable, Rows]]:
    """A name keeps the meaning that it was released with. Entities that got it later answer only if no other can."""

    def of(chosen: list[Variable]) -> list[tuple[Variable, Rows]]:
        return list(zip(chosen, select(evaluator, [one.entity for one in chosen], ids), strict=True))

    def refines(variable: Variable) -> bool:
        """The ids name an element of its own, such as a floor, below the one that has the released name."""
        is_below = any(one.entity in evaluator.book.lineage(variable.entity)[1:] for one in earlier)
        return is_below and bool(ids) and ids[-1].split("/")[-1].strip() in evaluator.populations[variable.entity].ids

    earlier = [variable for variable in variables if not variable.later]
    if 0 < len(earlier) < len(variables):
        if finer := list(filter(refines, variables)):
            with suppress(TiebeamError):
                return of(finer)
        with suppress(TiebeamError):
            return of(earlier)
    return of(variables)


def values_of(evaluator: Evaluator, name: str, ids: Sequence[str] = ()) -> Iterator[Value]:
    for variable, rows in rows_meant(evaluator, variables_called(evaluator.book, name), ids):
        yield from (value_at(evaluator, variable, row) for row in rows.tolist())


def select(evaluator: Evaluator, entities: Sequence[str], ids: Sequence[str]) -> list[Rows]:
    """For each entity, its elements that the ids mean: the named ones, those below them, or the one above them."""
    book, populations = evaluator.book, evaluator.populations
    if not ids:
        return [np.arange(populations[entity].size) for entity in entities]
    split = [part.strip() for name in ids for part in name.split("/")]
    case_first = [*ids[:-2], *ids[:-3:-1]]  # the case is named last, but a pier stands below it
    for wanted, exact in ((ids, True), (ids, False), (ids[::-1], False), (split, False), (case_first, False)):
        found = [_named(evaluator, entity, wanted, exact) for entity in entities]
        for position, entity in enumerate(entities) if not any(map(len, found)) else ():
            below = [
                name for name, one in book.entities.items() if entity in book.lineage(name)[1:] and not one.internal
            ]
            owners = [
                populations.ancestor_rows(other, _named(evaluator, other, wanted, exact), entity) for other in below
            ]
            found[position] = np.unique(np.concatenate([found[position], *owners]))
        if any(map(len, found)):
            return found
    known = {name for entity in book.entities for name in populations[entity].ids[:2000]}
    for name in ids:
        if not any(name in populations[entity].ids for entity in book.entities):
            raise error(None, f"the model has no element or case '{shortened(name)}'{hint(name, known - {''})}")
    raise error(
        None, f"{' / '.join(ids)} has no such value or check; it belongs to {' or '.join(dict.fromkeys(entities))}"
    )


def _named(evaluator: Evaluator, entity: str, wanted: Sequence[str], from_outermost: bool) -> Rows:
    """The rows whose path holds the wanted ids in order."""
    populations = evaluator.populations
    rows = np.arange(populations[entity].size)
    matched = np.zeros(len(rows), np.intp)
    for depth, level in enumerate(reversed(evaluator.book.lineage(entity)[:-1])):
        ids, guids = np.array(populations[level].ids, dtype=object), populations[level].written.guids
        own = populations.ancestor_rows(entity, rows, level)
        advancing = np.zeros(len(rows), np.bool_)
        for position, name in enumerate(wanted):
            hits = ids == name
            hits[[row for row, guid in guids.items() if guid == name]] = True
            if evaluator.model.labels:
                hits |= np.array([evaluator.model.readable(one) == name for one in ids], np.bool_)
            advancing |= (matched == position) & hits[own]
        matched += advancing
        if from_outermost and depth == 0:
            rows, matched = rows[advancing], matched[advancing]
    return rows[np.flatnonzero(matched == len(wanted))]
