"""Runs a list of array operations on one block of rows after another, so that their results stay in the cache."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from numpy.typing import NDArray

from tiebeam.evaluation.threads import Worker, share_out

BLOCK = 24576
Array = NDArray[Any]


class Surprise(Exception):
    """An operation met rows that it cannot answer for."""

    step = -1


class Slot(NDArrayOperatorsMixin):
    """Stands for a long array. What NumPy is asked to do with it is noted in its program."""

    def __init__(self, program: "Program", number: int, dtype: np.dtype[Any]) -> None:
        self.program, self.number, self.dtype = program, number, dtype

    def __len__(self) -> int:
        return self.program.size

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> "Slot":
        assert method == "__call__" and not options
        if ufunc in (np.multiply, np.divide) and not isinstance(operands[1], Slot) and operands[1] == 1:
            return self
        return self.program.step(ufunc, operands, _result_type(ufunc, operands))

    def __array_function__(self, function: Any, types: Any, operands: Any, options: Any) -> "Slot":
        assert function is np.where
        return self.program.step(_select, operands, _result_type(function, operands))


class _Step(NamedTuple):
    operation: Callable[..., object]  # writes into its keyword argument `out`
    operands: tuple[int, ...]
    result: Slot


class Program:
    """What is asked for twice is worked once."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.steps: list[_Step] = []
        self._slots: dict[Hashable, Slot] = {}
        self._whole: dict[int, Array] = {}
        self._fixed: dict[int, Array] = {}
        self._takers: dict[int, Callable[..., object]] = {}

    def given(self, array: Array) -> Slot:
        slot = self._slot(id(array), array.dtype)
        self._whole[slot.number] = array
        return slot

    def step(self, operation: Callable[..., object], operands: Sequence[Any], dtype: np.dtype[Any]) -> Slot:
        numbers = tuple((one if isinstance(one, Slot) else self._constant(one, operation)).number for one in operands)
        is_new = (operation, numbers) not in self._slots
        slot = self._slot((operation, numbers), dtype)
        if is_new:
            self.steps.append(_Step(operation, numbers, slot))
        return slot

    def taken(self, array: Array, rows: Slot) -> Slot:
        operation = self._takers.setdefault(id(array), partial(array.take, mode="wrap"))
        return self.step(operation, [rows], array.dtype)

    def run(self, wanted: Sequence[Slot]) -> list[Array]:
        whole = {slot.number: np.empty(self.size, slot.dtype) for slot in wanted if slot.number not in self._whole}
        whole |= self._whole
        share_out(range(0, self.size, BLOCK), partial(self._worker, whole))
        return [whole[slot.number] for slot in wanted]

    def _worker(self, whole: dict[int, Array]) -> Worker:
        arrays = self._fixed | self._scratch(whole)
        full: list[Any] = [arrays.get(number) for number in range(len(self._slots))]
        steps = [(operation, operands, result.number) for operation, operands, result in self.steps]

        def work(start: int) -> None:
            rest = self.size - start
            blocks = full if rest >= BLOCK else [block[:rest] if np.ndim(block) else block for block in full]
            for number, array in whole.items():
                blocks[number] = array[start : start + BLOCK]
            try:
                for operation, operands, result in steps:
                    if len(operands) == 2:
                        operation(blocks[operands[0]], blocks[operands[1]], out=blocks[result])
                    else:
                        operation(*[blocks[number] for number in operands], out=blocks[result])
            except Surprise as surprise:
                surprise.step = steps.index((operation, operands, result))
                raise

        return work

    def _slot(self, identity: Hashable, dtype: np.dtype[Any]) -> Slot:
        return self._slots.setdefault(identity, Slot(self, len(self._slots), dtype))

    def _constant(self, value: Array | float, operation: Callable[..., object]) -> Slot:
        array = value if isinstance(value, np.ndarray) else np.array([float(value)])
        # A ufunc is fastest with a scalar, except these two, which use wide instructions only on two arrays.
        shape = (BLOCK,) if operation in (np.minimum, np.maximum) else () if isinstance(operation, np.ufunc) else (1,)
        slot = self._slot((array.dtype, array.tobytes(), shape), array.dtype)
        if slot.number not in self._fixed:
            self._fixed[slot.number] = np.full(shape, array[0])
        return slot

    def _scratch(self, whole: dict[int, Array]) -> dict[int, Array]:
        """Where each result goes that is not kept: into the array that was freed last, which is still in the cache."""
        last_reader = {number: step for step in self.steps for number in (step.result.number, *step.operands)}
        held: dict[int, Array] = {}
        free: dict[np.dtype[Any], list[Array]] = {step.result.dtype: [] for step in self.steps}

        def release(numbers: Sequence[int], step: _Step) -> None:
            for number in dict.fromkeys(numbers):
                if number in held and last_reader[number] is step:
                    free[held[number].dtype].append(held[number])

        for step in self.steps:
            result, may_overwrite = step.result, isinstance(step.operation, np.ufunc)
            release(step.operands if may_overwrite else (), step)
            if result.number not in whole:
                held[result.number] = free[result.dtype].pop() if free[result.dtype] else _aligned(result.dtype)
            release((result.number, *(() if may_overwrite else step.operands)), step)
        return held


def in_blocks(formula: Callable[..., Sequence[Any]], *arrays: Array) -> Sequence[Array]:
    """What the formula gives. Each of its results must depend on all the arrays."""
    program = Program(max(map(len, arrays)))
    if program.size <= BLOCK:
        return formula(*arrays)
    return program.run(formula(*(program.given(array) if len(array) > 1 else array for array in arrays)))


def looking_at_rows(operation: Callable[..., None]) -> Callable[..., Any]:
    """Lets slots be given to an operation that needs real numbers. It writes yes or no into `out`, if anything."""

    def applied(*operands: Any) -> Any:
        for one in operands:
            if isinstance(one, Slot):
                return one.program.step(operation, operands, np.dtype(np.bool_))
        operation(*operands, out=(out := np.empty(max(map(len, operands)), np.bool_)))
        return out

    return applied


def _result_type(function: Callable[..., Array], operands: Sequence[Any]) -> np.dtype[Any]:
    return function(*(np.empty(0, one.dtype) if isinstance(one, Slot) else one for one in operands)).dtype


def _aligned(dtype: np.dtype[Any]) -> Array:
    """Starting on a cache line, which the processor's widest instructions need for their full speed."""
    raw = np.empty(BLOCK * dtype.itemsize + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + BLOCK * dtype.itemsize].view(dtype)


def _select(mask: Array, first: Array, second: Array, out: Array) -> None:
    """As `np.where`. An even mix is worked on the bits, which spares the processor a guess for each row."""
    if min(count := np.count_nonzero(mask), len(mask) - count) < len(mask) / 100:
        usual, rare, where = (first, second, ~mask) if count > len(mask) / 2 else (second, first, mask)
        np.copyto(out, usual)
        if 0 < count < len(mask):
            np.copyto(out, rare, where=where)
        return
    bits = f"u{out.itemsize}"
    first, second, out = (array.astype(out.dtype, copy=False).view(bits) for array in (first, second, out))
    np.multiply(first ^ second if len(first) == len(second) == 1 else np.bitwise_xor(first, second, out), mask, out)
    out ^= second
