"""A model as read: its elements, and what it gives for them."""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.errors import Origin
from tiebeam.documents.phrases import Digits, Worded
from tiebeam.language.syntax import Key
from tiebeam.model.scene import Scene
from tiebeam.rulebook.definitions import Rulebook

Rows = NDArray[np.intp]
Place = Callable[[int], Origin]
_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")


class Vocabulary:
    """Words and ids as integers, so that columns of them compare as fast as numbers."""

    def __init__(self) -> None:
        self._codes = {"": 0}
        self._words = [""]

    def code(self, word: str) -> int:
        code = self._codes.setdefault(str(word), len(self._words))
        if code == len(self._words):
            self._words.append(str(word))
        return code

    def codes(self, words: Iterable[str]) -> Rows:
        return np.fromiter(map(self.code, words), dtype=np.intp)

    def word(self, code: int) -> str:
        return self._words[code]


class Rank(IntEnum):
    """Where an element has a value twice, the higher rank wins."""

    PARAMETER = 0
    TYPE = 1
    MEASURED = 2  # in an IFC file's geometry
    IMPORTED = 3
    OWN = 4
    TRIAL = 5


@dataclass(frozen=True, eq=False)
class Layer:
    """Values of one variable from one place: a column, a key of a type, a key of a list of elements."""

    holder: str  # the entity they are written on: the variable's own, or an ancestor that stands in for it
    rank: Rank
    rows: Rows
    data: NDArray[Any]  # one entry for each row, or one for all; numbers in SI, truths, or words as codes
    place: Place  # by position in `rows`
    ascending: bool = False  # whether the rows are known to be
    erases: bool = False  # takes away what the layers below give, and has no data

    @cached_property
    def _positions(self) -> Rows:
        positions = np.full(self.rows.max(initial=-1) + 1, -1)
        positions[self.rows[::-1]] = np.arange(len(self.rows))[::-1]
        return positions

    def part(self, kept: NDArray[np.bool_]) -> "Layer":
        positions = np.flatnonzero(kept)
        data = self.data if len(self.data) == 1 else self.data[positions]
        return Layer(self.holder, self.rank, self.rows[positions], data, lambda at: self.place(int(positions[at])))

    def origin(self, row: int) -> Origin | None:
        position = self._positions[row] if row < len(self._positions) else -1
        return self.place(int(position)) if position >= 0 else None


class Numbered(Sequence[str]):
    """The ids 1, 2, 3 and so on. Writing out a million of them takes longer than checking their walls."""

    def __init__(self, count: int) -> None:
        self._numbers = range(1, count + 1)

    def __len__(self) -> int:
        return len(self._numbers)

    def __iter__(self) -> Iterator[str]:
        return map(str, self._numbers)

    def __getitem__(self, index: Any) -> Any:
        return list(map(str, self._numbers[index])) if isinstance(index, slice) else str(self._numbers[index])


@dataclass
class Elements:
    """The elements of one entity, in the order written."""

    ids: Sequence[str] = ()
    parents: Rows = field(default_factory=lambda: np.zeros(0, np.intp))
    guids: dict[int, str] = field(default_factory=dict)
    places: list[tuple[int, Place]] = field(default_factory=list)  # each batch's first row, and its places

    def origin(self, row: int) -> Origin:
        first, place = next(batch for batch in reversed(self.places) if batch[0] <= row)
        return place(row - first)._replace(text=None)


@dataclass(frozen=True)
class Stated:
    """A designer's figure. It never enters the calculation."""

    holder: str
    row: int
    key: Key
    value: float | bool | str
    precision: float  # half a unit of the last digit written, in SI
    origin: Origin


@dataclass(frozen=True)
class Skipped:
    """Something in an imported file that did not become an element."""

    id: str
    guid: str | None
    reason: str
    selected: bool  # it was meant to be checked, so the result is incomplete
    on_purpose: bool = False  # the model names it as left out, so forces for it raise no doubt


@dataclass(frozen=True)
class Input:
    name: str
    path: Path | None
    content: Callable[[], Iterable[bytes]]

    @cached_property
    def sha256(self) -> str:
        total = hashlib.sha256()
        for piece in self.content():
            total.update(piece)
        return total.hexdigest()


@dataclass
class Model:
    book: Rulebook
    name: str = ""
    project: dict[str, str] = field(default_factory=dict)  # the title block
    scope: Sequence[str] = ()
    standards: Sequence[str] = ()
    words: Vocabulary = field(default_factory=Vocabulary)
    elements: dict[str, Elements] = field(default_factory=dict)
    layers: dict[Key, list[Layer]] = field(default_factory=dict)  # from the weakest to the one that wins
    typed: dict[tuple[str, str], Rows] = field(default_factory=dict)  # the elements of each entity and type
    stated: list[Stated] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    inputs: list[Input] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # what a reader wants the engineer to know
    rule_folders: tuple[Path, ...] = ()  # an office's own, where its catalogues of translations are too
    scene: Scene | None = None
    labels: dict[str, str] = field(default_factory=dict)  # for people, where an id is a GlobalId

    def readable(self, text: str, escaped: Callable[[str], str] = str) -> str:
        """With labels in place of the GlobalIds that serve as ids."""
        if isinstance(text, Worded) and self.labels:
            values = (one if isinstance(one, int | Digits) else self.readable(one, escaped) for one in text.values)
            return Worded(text.template, *values)
        return _GLOBAL_ID.sub(lambda found: escaped(self.labels.get(found[0], found[0])), text) if self.labels else text
