"""For a walk that asks for a formula of one element, and then for each of its parts."""

import numpy as np

from tiebeam.evaluation.columns import Column
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.language import syntax
from tiebeam.language.syntax import SELF, Key, Node, Path


class Remembering(Evaluator):
    """Shares the columns of an evaluator, and evaluates no part of a formula twice for the same frame."""

    def __init__(self, evaluator: Evaluator) -> None:
        vars(self).update(vars(evaluator))
        self.column = evaluator.column  # type: ignore[method-assign]
        # By identity, so each entry holds on to its node and its frame.
        self._parts: dict[tuple[int, int], tuple[Column, Node, Frame]] = {}
        self._calls: dict[tuple[int, int], tuple[Frame, Node, Frame]] = {}
        self._references: dict[tuple[Key, Path, int], Column] = {}

    def forget(self) -> None:
        self._parts.clear()
        self._calls.clear()

    def evaluate(self, node: Node, frame: Frame) -> Column:
        known = self._parts.get((id(node), id(frame)))
        return known[0] if known else super().evaluate(node, frame)

    def function_frame(self, node: syntax.Application, frame: Frame) -> Frame:
        if (key := (id(node), id(frame))) not in self._calls:
            inner = super().function_frame(node, frame)
            if inner.bound[SELF] is None:
                inner = Frame(inner.size, {SELF: np.arange(inner.size)}, inner.arguments)
            self._calls[key] = inner, node, frame
        return self._calls[key][0]

    def _value(self, node: Node, frame: Frame) -> Column:
        if isinstance(node, syntax.Reference) and (row := only_row(node.path, frame)) is not None:
            if (column := self._references.get(named := (node.key, node.path, row))) is None:
                column = self._references[named] = super()._value(node, frame)
            return column
        if (key := (id(node), id(frame))) not in self._parts:
            self._parts[key] = super()._value(node, frame), node, frame
        return self._parts[key][0]


def only_row(path: Path, frame: Frame) -> int | None:
    """The row at which a path starts, in a frame of one element."""
    if frame.size != 1:
        return None
    rows = frame.bound.get(path.start)
    return 0 if rows is None else int(rows[0])
