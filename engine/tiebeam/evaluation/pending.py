"""Long columns that are worked out only when they are read, and then together, without the columns in between.

A pending column bets that it has no gaps, and that each branch goes as it does in a sample of its rows. Every bet is
checked on every row. A column that loses one takes its `hedge`, or is made `plainly`: as short columns are.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import count
from typing import Any, TypeGuard

import numpy as np

from tiebeam.evaluation.blocks import BLOCK, Array, Program, Slot, Surprise, looking_at_rows
from tiebeam.evaluation.columns import Column, Gaps
from tiebeam.model.model import Rows

SAMPLE = 512
MOST_ATTEMPTS = 12  # each starts again at the first row
Formula = Callable[..., Any]  # of the operands' data, or of slots that stand for them
Make = Callable[[], Column]


class Pending(Column):
    operands: Sequence[Column]
    hedge: Make | None

    def __init__(self, formula: Formula, operands: Sequence[Column], plainly: Make, hedge: Make | None = None) -> None:
        self.plainly: Make | None = plainly  # None once it is settled
        self._follow(formula, operands, hedge)
        self.length = max(self._lengths)
        self.sample: Array = formula(*map(sample, operands))
        self.is_variable = self.has_run = False

    @cached_property
    def data(self) -> Array:  # type: ignore[override]
        settle([self])
        return self.data

    @cached_property
    def gaps(self) -> Gaps:  # type: ignore[override]
        settle([self])
        return self.gaps

    @property
    def is_as_expected(self) -> bool:
        """An operand that was made plainly may have gaps, or a single entry."""
        return list(map(length, self.operands)) == self._lengths and all(map(_may_wait, self.operands))

    def become(self, column: Column) -> None:
        if waiting(column):
            self._follow(_same, [column], None)
            self.plainly = lambda: column
        else:
            self.data, self.gaps, self.plainly = column.data, column.gaps, None
            self._follow(_same, (), None)

    def _follow(self, formula: Formula, operands: Sequence[Column], hedge: Make | None) -> None:
        self.formula, self.operands, self.hedge = formula, operands, hedge
        self._lengths = list(map(length, operands))


def waiting(column: Column) -> TypeGuard[Pending]:
    return isinstance(column, Pending) and column.plainly is not None


def length(column: Column) -> int:
    return column.length if waiting(column) else len(column.data)


def sample(column: Column) -> Array:
    if waiting(column):
        return column.sample
    return column.data if len(column.data) == 1 else column.data[_sampled_rows(len(column.data))]


def deferred(formula: Formula, operands: Sequence[Column], plainly: Make, hedge: Make | None = None) -> Column:
    """For operands without gaps, `formula` must give what `plainly` does, or raise Surprise."""
    if max(map(length, operands)) <= BLOCK or not all(map(_may_wait, operands)):
        return plainly()
    try:
        return Pending(formula, operands, plainly, hedge)
    except Surprise:
        pass
    return (hedge or plainly)()


def if_throughout(condition: Column, holds: bool, result: Column, plainly: Make, hedge: Make) -> Column:
    """The result, on the bet that the condition holds for all rows, or for none."""

    def formula(outcomes: Any, data: Any) -> Any:
        (_expect_true if holds else _expect_false)(outcomes)
        return data

    return deferred(formula, [condition, result], plainly, hedge) if length(result) > 1 else plainly()


def taken(column: Column, rows: Rows | None) -> Column:
    if rows is None or len(rows) <= BLOCK or column.gaps is not None or len(column.data) == 1 or not _may_wait(column):
        return column.take(rows)
    data = np.ascontiguousarray(column.data)

    def formula(rows: Any) -> Any:
        return rows.program.taken(data, rows) if isinstance(rows, Slot) else data[rows]

    return Pending(formula, [Column(rows)], lambda: column.take(rows))


def as_variable(column: Column, plainly: Make) -> Column:
    if not waiting(column):
        return plainly()
    variable = Pending(_same, [column], plainly)
    variable.is_variable = True
    return variable


def settle(columns: Iterable[Column]) -> None:
    """Works out these columns, in one pass for each length."""
    by_length: dict[int, list[Pending]] = {}
    for column in filter(waiting, columns):
        by_length.setdefault(column.length, []).append(column)
    for roots in by_length.values():
        attempts = count(1)
        while roots := list(filter(waiting, roots)):
            with np.errstate(all="ignore"):
                _attempt(roots, is_last=next(attempts) >= MOST_ATTEMPTS)


def _attempt(roots: Sequence[Pending], is_last: bool) -> None:
    """Settles the roots, or else does away with one bet at least."""
    order = _upstream(roots)
    if is_last or not all(one.is_as_expected for one in order):
        _make_plainly(order, lambda one: is_last or not one.is_as_expected)
    elif loser := _run(roots, order):
        order.clear()
        if loser.hedge:
            loser.become(loser.hedge())
        else:
            _make_plainly(_upstream([loser]), lambda _: True)


def _run(roots: Sequence[Pending], order: Sequence[Pending]) -> Pending | None:
    """Returns the column that lost its bet, if one did."""
    program = Program(roots[0].length)
    # A variable that is needed a second time is worth its memory.
    kept = dict.fromkeys([*roots, *(one for one in order if one.is_variable and one.has_run)])
    slots: dict[Column, Any] = {}
    authors: list[Pending] = []  # of each step
    for one in order:
        for operand in one.operands:
            if operand not in slots:
                slots[operand] = program.given(operand.data) if len(operand.data) > 1 else operand.data
        slots[one] = one.formula(*(slots[operand] for operand in one.operands))
        if one in kept and slots[one].dtype == np.float64:
            # NaN spreads through all arithmetic, so it is enough to look for it here and in comparisons.
            expect_numbers(slots[one])
        authors += [one] * (len(program.steps) - len(authors))
    try:
        arrays = program.run([slots[one] for one in kept])
    except Surprise as surprise:
        return authors[surprise.step]
    for one in order:
        one.has_run = True
    for one, array in zip(kept, arrays, strict=True):
        one.become(Column(array))
    return None


def _make_plainly(order: list[Pending], concerns: Callable[[Pending], bool]) -> None:
    """Empties the list as it goes, so that only the columns of variables stay in memory."""
    order.reverse()
    while order:
        if (one := order.pop()).plainly and concerns(one):
            one.become(one.plainly())


def _upstream(roots: Sequence[Pending]) -> list[Pending]:
    """What is still pending, each after its operands."""
    order: dict[Pending, None] = {}
    stack = [(root, False) for root in reversed(roots)]
    while stack:
        one, operands_are_in = stack.pop()
        if operands_are_in:
            order[one] = None
        elif one not in order:
            stack += [(one, True), *((operand, False) for operand in reversed(one.operands) if waiting(operand))]
    return list(order)


def _may_wait(column: Column) -> bool:
    return waiting(column) or (column.gaps is None and column.data.dtype.kind in "fbi")


@lru_cache(16)
def _sampled_rows(size: int) -> Rows:
    """By the golden ratio, which no period in the rows can hide from."""
    return np.sort((np.arange(SAMPLE) * (math.sqrt(5) - 1) / 2 % 1 * size).astype(np.intp))


def _same(data: Any) -> Any:
    return data


@looking_at_rows
def expect_numbers(numbers: Array, out: Array) -> None:
    if math.isnan(numbers[numbers.argmin()]):
        raise Surprise


@looking_at_rows
def _expect_true(holds: Array, out: Array) -> None:
    if np.count_nonzero(holds) < len(holds):
        raise Surprise


@looking_at_rows
def _expect_false(holds: Array, out: Array) -> None:
    if np.count_nonzero(holds):
        raise Surprise
