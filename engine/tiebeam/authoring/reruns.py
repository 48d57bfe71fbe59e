"""Evaluates a model again under changed rules, and works out only the values that the change reaches."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Any

import numpy as np

from tiebeam.evaluation.columns import Column
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.populations import Population
from tiebeam.language.syntax import Key, Lookup, Mechanics, Node
from tiebeam.model.model import Model
from tiebeam.rulebook import graph
from tiebeam.rulebook.definitions import Rulebook, Variable

TABLE = "(table)"  # stands for the entity in the key of a table


class Dependencies:
    """What may read what. They hold for every mutant too, since none names anything new."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self._read: dict[int, tuple[Node, frozenset[Key]]] = {}
        self.uses = {key: self.read_by(variable.expressions()) for key, variable in book.variables.items()}
        for name, entity in book.entities.items():
            conditions = (entity.generation.when, entity.generation.where) if entity.generation else ()
            self.uses[name, graph.ELEMENTS] = self.read_by(filter(None, [entity.creation, *conditions]))
        # These are also read in parts, so that the same column does not show that they mean the same.
        self.opaque = {key for key, one in book.variables.items() if one.role in ("function", "link") or one.call}
        self._users: dict[Key, list[Key]] = defaultdict(list)
        for key, used in self.uses.items():
            for one in used:
                self._users[one].append(key)

    def read_by(self, expressions: Iterable[Node]) -> frozenset[Key]:
        return frozenset().union(*map(self._of_expression, expressions))

    def _of_expression(self, node: Node) -> frozenset[Key]:
        if id(node) not in self._read:
            values = (key for key in graph.keys_used(self._book, [node]) if key[1] != graph.ELEMENTS)
            tables = ((TABLE, part.name) for part in node.descendants() if isinstance(part, Lookup))
            self._read[id(node)] = node, frozenset((*values, *tables))
        return self._read[id(node)][1]

    def reached_from(self, keys: Iterable[Key]) -> frozenset[Key]:
        found, waiting = set(keys), list(keys)
        while waiting:
            fresh = [user for user in self._users[waiting.pop()] if user not in found]
            found.update(fresh)
            waiting += fresh
        return frozenset(found)


class FirstRun(Evaluator):
    """Under the rules as they stand."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.met: set[object] = set()  # the expressions and tables that it evaluates
        self.asked_keys: set[Key] = set()  # from outside, and not by another value
        self.asked_expressions: list[Node] = []
        self.calls: dict[str, list[tuple[Mechanics, list[Column], Column]]] = {}
        self._depth = 0

    def column(self, key: Key) -> Column:
        if not self._depth:
            self.asked_keys.add(key)
        return super().column(key)

    def _variable(self, variable: Variable) -> Column:
        self._depth += 1
        try:
            return super()._variable(variable)
        finally:
            self._depth -= 1

    def _value(self, node: Node, frame: Frame) -> Column:
        self.met.update((id(node), node.name) if isinstance(node, Lookup) else (id(node),))
        if not self._depth:
            self.asked_expressions.append(node)
        self._depth += 1
        try:
            return super()._value(node, frame)
        finally:
            self._depth -= 1

    def _called(self, node: Mechanics, arguments: list[Column]) -> Column:
        answer = super()._called(node, arguments)
        self.calls.setdefault(node.name, []).append((node, arguments, answer))
        return answer


class Rerun(Evaluator):
    """A value is taken from the first run unless its rule, or a value that it read there, has changed.

    That is right only while the model `keeps_its_elements`.
    """

    def __init__(
        self, first: Evaluator, model: Model, dependencies: Dependencies, changed: frozenset[Key], reach: frozenset[Key]
    ) -> None:
        super().__init__(model, first.causes)
        self._first, self._dependencies, self._changed, self._reach = first, dependencies, changed, reach
        self._differing: dict[Key, bool] = {}
        self.populations._known.update(first.populations._known)

    def keeps_its_elements(self) -> bool:
        for entity, before in self._first.populations._known.items():
            if self._is_stale((entity, graph.ELEMENTS)):
                del self.populations._known[entity]
                if not _same(self.populations[entity], before):
                    return False
        return True

    def column(self, key: Key) -> Column:
        if key not in self._columns and key in self._first._columns and not self._is_stale(key):
            self._columns[key] = self._first._columns[key]
        return super().column(key)

    def changes_any(self, keys: frozenset[Key]) -> bool:
        """Of those that the first run read."""
        return any(map(self._differs, keys & self._reach))

    def _called(self, node: Mechanics, arguments: list[Column]) -> Column:
        """A solver that is handed the same again is not run again."""
        for first, before, answer in self._first.calls.get(node.name, ()) if isinstance(self._first, FirstRun) else ():
            if first.type is node.type and first.labels == node.labels and all(map(_same, arguments, before)):
                return answer
        return super()._called(node, arguments)

    def _is_stale(self, key: Key) -> bool:
        return key in self._changed or (key in self._reach and self.changes_any(self._dependencies.uses[key]))

    def _differs(self, key: Key) -> bool:
        if key not in self._differing:
            if key[0] == TABLE or key in self._dependencies.opaque:
                self._differing[key] = self._is_stale(key)
            else:
                before = self._first._columns.get(key)
                self._differing[key] = before is not None and not _same(self.column(key), before)
        return self._differing[key]


def _same(one: Any, other: Any) -> bool:
    if one is other or type(one) is not type(other):
        return one is other
    match one:
        case Column():
            return _same(one.gaps, other.gaps) and _same(one.data, other.data)
        case Population():
            return all(_same(getattr(one, part.name), getattr(other, part.name)) for part in fields(one)[1:])
        case Mapping():
            return one.keys() == other.keys() and all(_same(one[key], other[key]) for key in one)
        case np.ndarray() if (one.shape, one.dtype) != (other.shape, other.dtype):
            return False
        case np.ndarray() if one.dtype.names:
            return all(_same(one[name], other[name]) for name in one.dtype.names)
        case np.ndarray():
            return all(map(_same, one, other)) if one.dtype == object else one.tobytes() == other.tobytes()
    return bool(one == other)
