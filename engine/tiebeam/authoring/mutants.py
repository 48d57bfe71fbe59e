"""Small wrong changes to the rules, for finding out whether their examples would notice."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from functools import partial
from typing import Any

from tiebeam.documents.errors import Origin
from tiebeam.language import syntax
from tiebeam.language.printer import show
from tiebeam.language.syntax import Node
from tiebeam.rulebook.definitions import Grid, Rulebook, Table

FACTOR = 1.1
_SWAPS = {"+": "-", "-": "+", "*": "/", "/": "*", "^": "*", "and": "or", "or": "and"} | syntax.OPPOSITES
_OTHER_NAMES = {"min": "max", "max": "min", "all": "any", "any": "all", "floor": "ceil", "ceil": "floor"}
_OTHER_NAMES |= {"sin": "cos", "cos": "sin"}
_EVERY_COLUMN = "(every column)"

Route = tuple[Any, ...]  # attribute names, positions and keys, from the rulebook down to a part of it


@dataclass(frozen=True)
class Mutant:
    origin: Origin
    name: str
    change: Callable[[], str]
    site: tuple[Any, ...]  # the same under every annex, and for every entity that includes a trait
    route: Route
    replacement: Any
    touches: tuple[object, ...]  # only an evaluation that met all of these can notice

    @property
    def is_of_refusal(self) -> bool:
        return bool(self.route[0] == "refusals")

    def applied(self, book: Rulebook) -> Rulebook:
        changed: Rulebook = _with(book, self.route, self.replacement)
        return changed


def mutants(book: Rulebook) -> Iterator[Mutant]:
    for origin, name, label, route, root in _expressions(book):
        for way, node in _parts(root, ()):
            if other := _changed(node):
                change = partial(_describe, node, other, root)
                yield Mutant(origin, name, change, (origin, label, way), route + way, other, (id(root), id(node)))
    for name, table in book.tables.items():
        yield from _of_table(table, ("tables", name))


def _expressions(book: Rulebook) -> Iterator[tuple[Origin, str, object, Route, Node]]:
    for key, variable in book.variables.items():
        for index, condition in enumerate(variable.valid_if):
            yield variable.about.origin, key[1], index, ("variables", key, "valid_if", index, "that"), condition.that
        for index, case in enumerate(variable.cases):
            for part in ("when", "formula"):
                if node := getattr(case, part):
                    yield case.about.origin, key[1], (part, show(node)), ("variables", key, "cases", index, part), node
    for name, check in book.checks.items():
        for part in ("when", "valid_if", "require"):
            for index, condition in enumerate(getattr(check, part)):
                yield check.about.origin, name, (part, index), ("checks", name, part, index, "that"), condition.that
    for index, refusal in enumerate(book.refusals):
        yield refusal.origin, "refuse", "if", ("refusals", index, "condition"), refusal.condition
    for name, entity in book.entities.items():
        for part in ("when", "where") if entity.generation else ():
            if entity.generation and (node := getattr(entity.generation, part)):
                yield entity.generation.origin, name, part, ("entities", name, "generation", part), node


def _parts(node: Node, way: Route) -> Iterator[tuple[Route, Node]]:
    yield way, node
    if isinstance(node, syntax.Columns) and node.has_elements:
        yield from _parts_of_table(node, way)
        return
    for slot in fields(node):
        held = getattr(node, slot.name)
        if isinstance(held, Node):
            yield from _parts(held, (*way, slot.name))
        elif type(held) is tuple:
            for index, item in enumerate(held):
                yield from _parts(item, (*way, slot.name, index)) if isinstance(item, Node) else ()


def _parts_of_table(table: syntax.Columns, way: Route) -> Iterator[tuple[Route, Node]]:
    """Its filter is written once, though every column holds it."""
    if table.filter:
        yield from _parts(table.filter, (*way, _EVERY_COLUMN, "filter", *(["left"] if table.separate else [])))
    for index, cell in enumerate(table.cells):
        yield from _parts(cell, (*way, "items", index, "body"))


def _changed(node: Node) -> Node | None:
    match node:
        case syntax.Number() if node.text != "pi":
            number = float(node.text) * FACTOR or 1.0
            return replace(node, si=node.unit.to_si(number), text=f"{number:.6g}")
        case syntax.Truth():
            return replace(node, holds=not node.holds)
        case syntax.Arithmetic() | syntax.Comparison() | syntax.Logic():
            return replace(node, operator=_SWAPS[node.operator])
        case syntax.Among():
            return replace(node, negated=not node.negated)
        case syntax.Negative() | syntax.Not():
            return node.operand
        case syntax.Builtin(name="abs"):
            return node.arguments[0]
        case syntax.Builtin() | syntax.Aggregate() if node.name in _OTHER_NAMES:
            return replace(node, name=_OTHER_NAMES[node.name])
    return None


def _describe(node: Node, other: Node, root: Node) -> str:
    if isinstance(root, syntax.Mechanics) and root.is_solver:
        root = next(cell for cell in _cells(root) if any(part is node for part in cell.descendants()))
    within = f"  in  {show(root)}" if isinstance(node, syntax.Number) and node is not root else ""
    return f"{show(node)}  ->  {show(other)}{within}"


def _cells(solver: syntax.Mechanics) -> Iterator[Node]:
    """The formulas under a solver's `takes`, since all of them together fill a screen."""
    for taken in solver.arguments:
        yield from filter(None, (taken.filter, *taken.cells)) if isinstance(taken, syntax.Columns) else [taken]


def _of_table(table: Table, route: Route) -> Iterator[Mutant]:
    """One for each row as written."""

    def rows(grid: Any, keys: Route) -> Iterator[tuple[Route, Any]]:
        if len(keys) == len(table.axes) - table.columns:
            yield keys, grid
        else:
            for key, inner in grid.items():
                yield from rows(inner, (*keys, key))

    for keys, row in rows(table.grid, ()):
        if (changed := _scaled(row, len(table.type.words or ()))) != row:
            change = partial("the row {} changed".format, ", ".join(map(str, keys)))
            site = table.about.origin, keys
            yield Mutant(table.about.origin, table.name, change, site, (*route, "grid", *keys), changed, (table.name,))


def _scaled(cells: Grid | tuple[float, ...], word_count: int) -> Grid | tuple[float, ...]:
    if not isinstance(cells, tuple):
        return {key: _scaled(inner, word_count) for key, inner in cells.items()}
    return tuple(
        cell if math.isinf(cell) else (cell + 1) % word_count if word_count else cell * FACTOR or 1.0 for cell in cells
    )


def _with(whole: Any, route: Route, part: Any) -> Any:
    """A copy with one part replaced."""
    if not route:
        return part
    step, rest = route[0], route[1:]
    if step == _EVERY_COLUMN:
        return replace(whole, items=tuple(_with(column, rest, part) for column in whole.items))
    if isinstance(whole, dict):
        return whole | {step: _with(whole[step], rest, part)}
    if isinstance(whole, tuple | list):
        return type(whole)([*whole[:step], _with(whole[step], rest, part), *whole[step + 1 :]])
    return replace(whole, **{step: _with(getattr(whole, step), rest, part)})
