"""Refuses rules that would take for ever to evaluate, or more stack than a process has."""

from collections.abc import Iterable
from typing import NamedTuple

from tiebeam.documents import limits
from tiebeam.documents.errors import Origin, error
from tiebeam.language import syntax
from tiebeam.language.syntax import Key, Node
from tiebeam.rulebook.definitions import Rulebook


class _Effort(NamedTuple):
    terms: int  # a value is worked once, but a function at every call
    depth: int


def require_bounded(book: Rulebook) -> None:
    known: dict[Key, _Effort] = {}

    def of(nodes: Iterable[Node]) -> _Effort:
        parts = [of_node(node) for node in nodes]
        return _Effort(sum(part.terms for part in parts), max((part.depth for part in parts), default=0))

    def of_node(node: Node) -> _Effort:
        if isinstance(node, syntax.Presence):
            return _Effort(1, 1)
        terms, depth = of(node.children())
        if isinstance(node, syntax.Reference | syntax.Application):
            terms += known[node.key].terms if isinstance(node, syntax.Application) else 0
            depth = max(depth, known[node.key].depth)
        elif isinstance(node, syntax.Output):
            depth = known[node.solver].depth
        return _Effort(terms + 1, depth + 1)

    for key in book.uses:
        variable = book.variables[key]
        terms, depth = of(variable.expressions())
        known[key] = _Effort(terms, depth + len(variable.cases) + len(variable.valid_if))
        _require(known[key], variable.name, variable.about.origin)
    for check in book.checks.values():
        _require(of(check.expressions()), check.id, check.about.origin)
    for refusal in book.refusals:
        _require(of([refusal.condition]), "refuse", refusal.origin)
    for caveat in book.caveats:
        _require(of([caveat.condition]), "caveats", caveat.origin)
    for entity in book.entities.values():
        if making := entity.generation:
            _require(of(filter(None, (making.when, making.where))), entity.name, making.origin)


def _require(effort: _Effort, name: str, origin: Origin) -> None:
    if effort.terms > limits.EXPRESSION_TERMS:
        raise error(
            origin, f"{name}: with its functions written out, it has more than {limits.EXPRESSION_TERMS:,} terms"
        )
    if effort.depth > limits.EVALUATION_DEPTH:
        raise error(origin, f"{name}: it ends a chain of more than {limits.EVALUATION_DEPTH:,} steps")
