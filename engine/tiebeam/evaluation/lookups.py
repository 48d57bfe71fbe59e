"""Reads tables. Nothing is extrapolated."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import Digits, worded
from tiebeam.evaluation.columns import Cause, Causes, Column, blank, distinct, only_where, spread
from tiebeam.evaluation.comparisons import compare
from tiebeam.language.quantities import format_quantity
from tiebeam.model.model import Rows, Vocabulary
from tiebeam.rulebook.definitions import Axis, Grid, Table
from tiebeam.solvers.registry import Floats

_EMPTY_CELL = -1  # any other fault is the number, from 1, of the axis that has no row for the argument


class Reading(NamedTuple):
    column: Column
    layer: Rows  # which of the table's layers answered


def look_up(table: Table, arguments: Sequence[Column], words: Vocabulary, causes: Causes) -> Reading:
    gaps = causes.merge(*(argument.gaps for argument in arguments))
    size = max(len(argument.data) for argument in arguments)
    keys = [spread(argument.data, size) for argument in arguments]
    cells, faults = _read(table, keys, np.arange(size), words)
    known = np.ones(1, np.bool_) if gaps is None else gaps == 0
    layer, last = np.zeros(size, np.intp), table
    while last.underlying and (lacking := faults > 0).any():
        if last.asks:
            gaps = causes.merge(gaps, only_where(known, causes.asked(lacking, table.name, last.asks)))
            cells[lacking], faults[lacking] = 0, 0
            break
        last = last.underlying
        cells[lacking], faults[lacking] = _read(last, keys, np.flatnonzero(lacking), words)
        layer[lacking] += 1
    for fault in distinct(faults[faults != 0]).tolist():
        limit = Cause("limit", _limit(table.layers[-1], fault))
        gaps = causes.merge(gaps, only_where(known, causes.where(faults == fault, limit)))
    cells[faults != 0] = 0
    if table.type.kind == "record":
        data = np.repeat(blank(table.type), size)
        for position, (name, _) in enumerate(table.type.fields):
            data[name] = cells[:, position]
    else:
        data = words.codes(table.type.words)[cells[:, 0].astype(np.intp)] if table.type.words else cells[:, 0]
    return Reading(Column(data, gaps), layer)


def _read(table: Table, keys: list[NDArray[Any]], rows: Rows, words: Vocabulary) -> tuple[Floats, Rows]:
    width = len(table.type.fields) or 1

    def descend(level: Grid | tuple[float, ...], depth: int, rows: Rows) -> tuple[Floats, Rows]:
        if isinstance(level, tuple):
            return np.tile(level, (len(rows), 1)), np.full(len(rows), 0 if np.isfinite(level).all() else _EMPTY_CELL)
        cells, faults, reached = (
            np.zeros((len(rows), width)),
            np.zeros(len(rows), np.intp),
            np.zeros(len(rows), np.bool_),
        )
        for key, weights in _weights(table.axes[depth], list(level), keys[depth][rows], words):
            if (using := np.flatnonzero(weights)).size:
                part, part_faults = descend(level[key], depth + 1, rows[using])
                cells[using] += part * weights[using, None]
                faults[using] = np.where(faults[using] == 0, part_faults, faults[using])
                reached[using] = True
        return cells, np.where(reached, faults, depth + 1)

    return descend(table.grid, 0, rows)


def _weights(
    axis: Axis, keys: list[Any], argument: NDArray[Any], words: Vocabulary
) -> Iterator[tuple[Any, NDArray[Any]]]:
    """Each key, with its share in each argument's result."""
    if axis.kind == "exact":
        for key in keys:
            yield key, compare("==", argument, np.array([words.code(key) if isinstance(key, str) else key]))[0]
        return
    keys = sorted(keys)
    # An argument that rounding put just beside a key is on it.
    for key in keys:
        argument = np.where(compare("==", argument, np.array([key]))[0], key, argument)
    edges = [-np.inf, *keys, np.inf]
    for index, key in enumerate(keys):
        if axis.kind == "up_to":
            yield key, (argument > edges[index]) & (argument <= key)
        elif axis.kind == "from":
            yield key, (argument >= key) & ((argument < edges[index + 2]) | (key == keys[-1]))
        else:
            inside = (argument >= keys[0]) & (argument <= keys[-1])
            yield key, np.where(inside, np.interp(argument, keys, np.arange(len(keys)) == index), 0)


def _limit(table: Table, fault: int) -> str:
    name = table.about.worded_citation or worded(table.about.title)
    if fault == _EMPTY_CELL:
        return worded("{0} gives no value for this case", name)
    axis = table.axes[fault - 1]
    if axis.kind == "exact":
        return worded("{0} has no row for this {1}", name, axis.name)
    levels: list[Any] = [table.grid]
    for _ in range(fault - 1):
        levels = [inner for level in levels for inner in level.values()]
    keys = [key for level in levels for key in level]
    low, high = (Digits(format_quantity(key, axis.type.unit)) for key in (min(keys), max(keys)))
    span = {"up_to": worded("up to {0}", high), "from": worded("from {0}", low)}.get(axis.kind)
    return worded("{0} is outside {1} ({2})", axis.name, name, span or worded("{0} to {1}", low, high))
