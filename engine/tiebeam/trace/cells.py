"""Columns as text, made here so that whatever shows them neither calculates nor rounds."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.errors import printable
from tiebeam.documents.phrases import listed
from tiebeam.documents.translation import said, spoken
from tiebeam.evaluation.columns import Column, spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.language.quantities import format_number
from tiebeam.language.types import Type
from tiebeam.results.findings import tidy
from tiebeam.results.values import as_words, plain

Cells = NDArray[Any]


def each(data: Cells, text: Callable[[Any], object]) -> Cells:
    """`text` of every entry, asked once for each distinct one."""
    if data.dtype == object:
        texts = {key: text(entry) for key, entry in {id(entry): entry for entry in data}.items()}
        return np.fromiter((texts[id(entry)] for entry in data), dtype=object, count=len(data))
    if data.dtype.names:
        return np.fromiter(map(text, data), dtype=object, count=len(data))
    distinct, positions = np.unique(data, return_inverse=True)
    return np.fromiter(map(text, distinct.tolist()), dtype=object, count=len(distinct))[positions]


def value_texts(evaluator: Evaluator, column: Column, kind: Type) -> Cells:
    """Without the unit, which is the same for all. Empty where the value is unknown."""
    size = max(len(column.data), len(column.known))
    known, texts = spread(column.known, size), np.full(size, "", dtype=object)
    entries = spread(column.data, size)[known]
    if kind.kind == "number":
        digits = spoken().digits
        texts[known] = each(entries, lambda si: digits(_number_text(kind.unit.from_si(si))))
    else:
        texts[known] = each(entries, lambda entry: value_text(evaluator, entry, kind))
    return texts


def value_text(evaluator: Evaluator, entry: Any, kind: Type) -> str:
    if kind.kind == "number":
        return spoken().digits(_number_text(kind.unit.from_si(entry)))
    if kind.kind == "yes_no":
        return said("yes" if entry else "no")
    if kind.kind == "record":
        fields = (f"{name} = {value_text(evaluator, entry[name], part)} {part.unit.text}" for name, part in kind.fields)
        return "; ".join(map(str.rstrip, fields))
    words = as_words(plain(entry, kind, evaluator))
    return printable(said(words) if kind.kind == "word" and kind.words else words) or said("none")


@lru_cache(maxsize=2**16)
def _number_text(number: float) -> str:
    """Most figures come again, as the arguments of a function or the terms of a sum."""
    return format_number(tidy(number))


def cause_texts(evaluator: Evaluator, numbers: Cells) -> Cells:
    def text(number: int) -> str:
        missing = evaluator.causes.texts(number, "missing")
        reasons = evaluator.causes.texts(number, "limit", "reason") or evaluator.causes.texts(number, "asked")
        return printable(
            "; ".join([*map(said, reasons), *([said("missing {0}", listed(missing, 20))] if missing else [])])
        )

    return each(numbers, text)
