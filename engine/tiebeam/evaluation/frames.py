"""The elements that an expression is being evaluated for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from tiebeam.evaluation.blocks import BLOCK
from tiebeam.evaluation.columns import Bools, Column, spread, take
from tiebeam.language.syntax import SELF
from tiebeam.model.model import Rows


@dataclass(frozen=True)
class Frame:
    size: int
    # The rows of the element itself and of each aggregate's variable. None: all rows, in order.
    bound: Mapping[str, Rows | None]
    arguments: Mapping[str, Column] = field(default_factory=dict)
    wanted: Callable[[], Bools] | None = None  # the others are only carried along, and no mechanics may run on them

    @classmethod
    def of_rows(cls, rows: Rows) -> "Frame":
        return cls(len(rows), {SELF: rows})

    @classmethod
    def of_all(cls, size: int) -> "Frame":
        return cls(size, {SELF: None})

    def take(self, positions: Rows) -> "Frame":
        wanted = self.wanted
        return Frame(
            len(positions),
            {
                name: positions if rows is None else spread(rows, self.size)[positions]
                for name, rows in self.bound.items()
            },
            {name: column.take(positions) for name, column in self.arguments.items()},
            wanted and (lambda: take(wanted(), positions)),
        )

    def where(self, mask: Bools) -> "Frame":
        return self if mask.all() else self.take(np.flatnonzero(spread(mask, self.size)))

    def wanting(self, mask: Callable[[], Bools]) -> "Frame":
        before = self.wanted
        return replace(self, wanted=(lambda: mask() & before()) if before else mask)


Evaluate = Callable[[Frame], Column]


def evaluated_where(mask: Bools, frame: Frame, evaluate: Evaluate) -> Column:
    """Evaluated only where the mask holds, which must be somewhere. The other entries mean nothing."""
    if mask.all():
        return evaluate(frame)
    if frame.size > BLOCK and np.count_nonzero(mask) > frame.size / 2:
        # Picking out most of a long column costs more than working all of it.
        return evaluate(frame.wanting(lambda: mask))
    positions = np.flatnonzero(mask)
    part = evaluate(frame.take(positions))
    data, gaps = part.data, part.gaps
    if len(data) > 1:
        data = np.repeat(data[:1], frame.size)
        data[positions] = part.data
    if gaps is not None and len(gaps) > 1:
        everywhere = np.zeros(frame.size, np.int32)
        everywhere[positions] = gaps
        gaps = everywhere
    return Column(data, gaps)
