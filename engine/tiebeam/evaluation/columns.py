"""Columns of values, and why some of their entries are unknown.

An array has one entry for each element, or a single one that serves them all.
"""

from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import worded
from tiebeam.language.types import Type
from tiebeam.model.model import Rows

Bools = NDArray[np.bool_]
Gaps = NDArray[np.int32] | None  # for each entry the number of its set of causes; 0, or None for all, where it is known


class Cause(NamedTuple):
    # `missing` names an input, `limit` a method's range; `reason` explains a known verdict,
    # and `asked` why an annex wants an input.
    kind: Literal["missing", "asked", "limit", "reason", "underived"]
    text: str


class Column:
    def __init__(self, data: NDArray[Any], gaps: Gaps = None) -> None:
        self.data, self.gaps = data, gaps

    def take(self, rows: Rows | None) -> "Column":
        if rows is None:
            return self
        return Column(take(self.data, rows), None if self.gaps is None else take(self.gaps, rows))

    def gap_at(self, row: int) -> int:
        return 0 if self.gaps is None else int(at(self.gaps, row))

    @property
    def known(self) -> Bools:
        return ALWAYS if self.gaps is None else self.gaps == 0

    @property
    def true(self) -> Bools:
        return self.data if self.gaps is None else self.data & (self.gaps == 0)

    @property
    def false(self) -> Bools:
        return ~self.data if self.gaps is None else ~self.data & (self.gaps == 0)


ALWAYS = np.ones(1, np.bool_)
NO_GAP = np.zeros(1, np.int32)


def take(array: NDArray[Any], rows: Rows | None) -> NDArray[Any]:
    return array if rows is None or len(array) == 1 else array[rows]


def at(array: NDArray[Any], row: int) -> Any:
    return array[row if len(array) > 1 else 0]


def spread(array: NDArray[Any], size: int) -> NDArray[Any]:
    return array if np.shape(array) == (size,) else np.broadcast_to(array, size)


def distinct(array: NDArray[Any]) -> NDArray[Any]:
    """Sorted. Asking for the counts keeps NumPy from hashing, which is ten times slower on a long column."""
    return np.unique(array, return_counts=True)[0]


def blank(kind: Type) -> NDArray[Any]:
    """Data to stand under a gap."""
    if kind.kind == "record":
        fields = [(name, blank(field)) for name, field in kind.fields]
        return np.array([tuple(data[0] for _, data in fields)], dtype=[(name, data.dtype) for name, data in fields])
    if kind.kind == "series":
        return np.fromiter([np.zeros(0)], dtype=object)
    return np.zeros(1, {"number": np.float64, "yes_no": np.bool_}.get(kind.kind, np.intp))


def only_where(mask: Bools, gaps: Gaps) -> Gaps:
    if gaps is None:
        return None
    kept = np.where(mask, gaps, np.int32(0))
    return kept if kept.any() else None


def either(mask: Bools, first: Gaps, second: Gaps) -> Gaps:
    if first is None and second is None:
        return None
    chosen = np.where(mask, NO_GAP if first is None else first, NO_GAP if second is None else second)
    return chosen if chosen.any() else None


class Causes:
    """Numbers each set of causes once, so that gaps combine without a loop over elements."""

    def __init__(self) -> None:
        self._sets: list[frozenset[Cause]] = [frozenset()]
        self._numbers = {self._sets[0]: 0}

    def __getitem__(self, number: int) -> frozenset[Cause]:
        return self._sets[number]

    def __len__(self) -> int:
        return len(self._sets)

    def texts(self, number: int, *kinds: str) -> list[str]:
        return sorted(cause.text for cause in self._sets[number] if cause.kind in kinds)

    def number(self, causes: Iterable[Cause]) -> int:
        causes = frozenset(causes)
        if causes not in self._numbers:
            self._numbers[causes] = len(self._sets)
            self._sets.append(causes)
        return self._numbers[causes]

    def where(self, mask: Bools, cause: Cause) -> Gaps:
        return mask * np.int32(self.number([cause])) if mask.any() else None

    def merge(self, *parts: Gaps) -> Gaps:
        merged = None
        for gaps in parts:
            if merged is None or gaps is None or gaps is merged:
                merged = gaps if merged is None else merged
                continue
            first, second = np.broadcast_arrays(merged, gaps)
            merged = np.maximum(first, second)
            if (both := (first != second) & (first > 0) & (second > 0)).any():
                base = len(self._sets)
                pairs, inverse = np.unique(first[both].astype(np.int64) * base + second[both], return_inverse=True)
                unions = [self.number(self[pair // base] | self[pair % base]) for pair in pairs.tolist()]
                merged[both] = np.array(unions, np.int32)[inverse]
        return merged

    def merge_groups(self, gaps: Gaps, groups: Rows, size: int) -> Gaps:
        """For each group, all the causes of its members."""
        merged = None
        if gaps is not None and len(groups):
            gaps = spread(gaps, len(groups))
            for number in np.flatnonzero(np.bincount(gaps)[1:]) + 1:
                marked = np.zeros(size, np.int32)
                marked[groups[gaps == number]] = number
                merged = self.merge(merged, marked)
        return merged

    def changed(self, gaps: Gaps, change: Callable[[frozenset[Cause]], Iterable[Cause]]) -> Gaps:
        if gaps is None:
            return None
        table = np.zeros(len(self._sets), np.int32)
        for number in (np.flatnonzero(np.bincount(gaps)[1:]) + 1).tolist():
            table[number] = self.number(change(self[number]))
        return table[gaps] if table.any() else None

    def asked(self, mask: Bools, name: str, reason: str) -> Gaps:
        return self.merge(self.where(mask, Cause("missing", name)), self.where(mask, Cause("asked", reason)))

    def missing_only(self, gaps: Gaps) -> Gaps:
        """What is left of a branch that may not be taken: its limits may never be met."""
        return self.changed(gaps, lambda causes: (cause for cause in causes if cause.kind in ("missing", "asked")))

    def limited(self, gaps: Gaps) -> Bools:
        if gaps is None:
            return ~ALWAYS
        return np.array([any(cause.kind == "limit" for cause in causes) for causes in self._sets])[gaps]

    def undefined(self, numbers: NDArray[Any], gaps: Gaps, subject: Callable[[], str]) -> Gaps:
        """The gaps, and one more wherever a known entry is NaN."""
        if not len(numbers) or not np.isnan(numbers.min()):
            return gaps
        fresh = np.isnan(numbers) if gaps is None else np.isnan(numbers) & (gaps == 0)
        return self.merge(gaps, self.where(fresh, Cause("limit", worded("{0} is not a number", subject()))))
