"""Tells the checks that compare a load's effect with a resistance from those that limit sizes, details or the model."""

from collections.abc import Iterator

from tiebeam.language import syntax
from tiebeam.language.syntax import Key, Node
from tiebeam.language.units import Dimension, parse_unit
from tiebeam.rulebook.definitions import Check, Rulebook, Variable

_FORCES = ("kN", "kNm")
_LOADS = (*_FORCES, "kN/m", "kPa")


def is_resistance(book: Rulebook, check: Check) -> bool:
    """Unless its rule says otherwise: it sets an upper limit to something that is calculated from a load."""
    if check.resistance is not None or check.guards:
        return bool(check.resistance)
    plain = [condition for condition in check.require if condition.otherwise is None] or check.require
    for node in (node for condition in plain for node in _values_in(condition.that)):
        if isinstance(node, syntax.Comparison) and node.unit and "<" in node.operator:
            is_load = _is_in(node.unit.dimension, _LOADS)
            if is_load and isinstance(node.right, syntax.Number):
                continue  # a tolerance
            if is_load and not check.built_in:
                return True
            if (is_load or _is_in(node.unit.dimension, ("", "m"))) and _is_loaded(book, node.left, set()):
                return True
    return False


def _is_loaded(book: Rulebook, formula: Node, seen: set[Key]) -> bool:
    for node in _values_in(formula):
        key = node.solver if isinstance(node, syntax.Output) else getattr(node, "key", None)
        if key and key not in seen:
            seen.add(key)
            variable = book.variables[key]
            formulas = (case.formula for case in variable.cases if case.formula)
            if _is_load(variable) or any(_is_loaded(book, inner, seen) for inner in formulas):
                return True
    return False


def _is_load(variable: Variable) -> bool:
    if variable.type.kind != "number" or variable.stage == "materials":
        return False
    # Elsewhere a force on a length or on an area may be a stiffness or a strength.
    is_action = variable.stage in ("actions", "combinations") or "kN/m" in variable.type.unit.text
    return _is_in(variable.type.dimension, _LOADS if is_action else _FORCES)


def _is_in(dimension: Dimension | None, units: tuple[str, ...]) -> bool:
    """Units are not read on import, because that would load pint before a cached rulebook can spare it."""
    return any(parse_unit(unit).dimension == dimension for unit in units)


def _values_in(node: Node) -> Iterator[Node]:
    """All of an expression but what only chooses between its branches or its members."""
    yield node
    choosing = getattr(node, "condition", None) or getattr(node, "filter", None)
    for child in node.children():
        if child is not choosing:
            yield from _values_in(child)
