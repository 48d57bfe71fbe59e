"""Calls a solver, or a function of solvers/, for the elements whose arguments are all known."""

import importlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.errors import error
from tiebeam.documents.phrases import worded
from tiebeam.evaluation.columns import Cause, Causes, Column, blank, spread
from tiebeam.language.syntax import Columns, Mechanics, Node
from tiebeam.language.types import Type
from tiebeam.model.model import Rows, Vocabulary
from tiebeam.solvers.registry import Limited, Series, UnsolvableError, as_series, lengths, solver_in


def call_mechanics(node: Mechanics, arguments: Sequence[Column], words: Vocabulary, causes: Causes) -> Column:
    gaps = causes.merge(*(argument.gaps for argument in arguments))
    for label, argument in zip(node.labels, arguments, strict=True):
        if argument.data.dtype == np.float64:
            gaps = causes.undefined(argument.data, gaps, f"{label} of {node.name}".strip)
    size = max(1 if gaps is None else len(gaps), *(len(argument.data) for argument in arguments))
    rows = np.arange(size) if gaps is None else np.flatnonzero(spread(gaps, size) == 0)
    if not len(rows):
        return Column(blank(node.type), gaps)
    try:
        answer = _answer(node, [spread(argument.data, size)[rows] for argument in arguments], words)
    except UnsolvableError as caught:
        answer = Limited(None, {caught.args[0]: np.ones(len(rows), np.bool_)})
    result, limits = (answer.result, answer.limits) if isinstance(answer, Limited) else (answer, {})
    data = np.repeat(blank(node.type), size)
    if not (limits and np.any(list(limits.values()), axis=0).all()):
        try:
            _put(data, rows, result, node.type, words)
        except (KeyError, TypeError, ValueError) as caught:
            cause = f"it has no {caught}" if isinstance(caught, KeyError) else caught
            raise error(None, f"{node.name} does not give what the rules declare: {cause}") from None
    for text, limited in limits.items():
        mask = np.zeros(size, np.bool_)
        mask[rows] = limited
        gaps = causes.merge(gaps, causes.where(mask, Cause("limit", text)))
    return Column(data, gaps)


def as_table(node: Columns, columns: Sequence[Column], causes: Causes) -> Column:
    data = np.repeat(blank(node.type), max(len(column.data) for column in columns))
    for label, column in zip(node.labels, columns, strict=True):
        data[label] = column.data
    gaps = causes.merge(*(column.gaps for column in columns))
    if not node.has_elements:
        uneven = np.ptp([lengths(data[label]) for label in node.labels], axis=0) > 0
        cause = Cause("limit", worded("the series {0} differ in length", ", ".join(node.labels)))
        gaps = causes.merge(gaps, causes.where(uneven if gaps is None else uneven & (gaps == 0), cause))
    return Column(data, gaps)


def _answer(node: Mechanics, arguments: list[NDArray[Any]], words: Vocabulary) -> Any:
    if not node.is_solver:
        return getattr(importlib.import_module(node.module), node.name)(*arguments)
    solver = solver_in(node.module, node.name)
    parts = zip(node.arguments, arguments, solver.tables.values(), strict=True)
    return solver.for_all(*(_taken(written, data, table, words) for written, data, table in parts))


def _taken(written: Node, data: NDArray[Any], table: Any, words: Vocabulary) -> Any:
    def spelled(codes: Rows) -> NDArray[np.str_]:
        return np.array([words.word(code) for code in codes.tolist()], np.str_)

    def column(series: Series, kind: Type) -> Series:
        if kind.of == "yes_no":  # one without rows has not the type of the others
            return as_series(one.astype(np.bool_) for one in series)
        return as_series(map(spelled, series)) if kind.of == "word" else series

    if not isinstance(written, Columns):
        return data
    return table(**{name: column(data[name], kind) for name, kind in written.type.fields})


def _put(data: NDArray[Any], rows: Rows, result: Any, kind: Type, words: Vocabulary) -> None:
    if isinstance(result, Mapping) != (kind.kind == "record"):
        raise TypeError(f"expected {kind}")
    for name, field in kind.fields:
        _put(data[name], rows, result[name], field, words)
    if kind.kind != "record":
        if (result.dtype == object) != (kind.kind == "series"):
            raise TypeError(f"expected {kind}")
        if kind.of == "word":
            result = as_series(map(words.codes, result))
        data[rows] = words.codes(result) if kind.kind == "word" else result
