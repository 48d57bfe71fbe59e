"""The dependency graph of a rulebook."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from tiebeam.documents import limits
from tiebeam.documents.errors import error
from tiebeam.language import syntax
from tiebeam.language.syntax import NEIGHBOURS, PARENT, Key, Node
from tiebeam.rulebook.definitions import Rulebook

if TYPE_CHECKING:
    import networkx

ELEMENTS = "(elements)"  # the node for which elements of an entity exist
_NO_PATH = syntax.Path("")


def keys_used(book: Rulebook, expressions: Iterable[Node]) -> Iterator[Key]:
    for expression in expressions:
        yield from _used(book, expression)


def _used(book: Rulebook, node: Node) -> Iterator[Key]:
    for entity, hop in getattr(node, "path", _NO_PATH).hops:
        if hop != PARENT:
            yield from _order(book, entity) if hop in NEIGHBOURS else [(entity, hop)]
    if isinstance(node, syntax.Presence):
        # What was given does not depend on how it would be derived.
        subject = node.subject
        yield from _used(book, syntax.Element(subject.path, "", ""))
        yield from [(subject.key[0], ELEMENTS)] if isinstance(subject, syntax.Reference) else ()
        return
    if isinstance(node, syntax.Reference | syntax.Application):
        yield node.key
    elif isinstance(node, syntax.Output):
        yield node.solver
    elif isinstance(node, syntax.Aggregate):
        relation = node.relation
        yield relation.member, relation.link or ELEMENTS
        yield from _order(book, relation.member) if relation.kind != "reverse" else ()
    for child in node.children():
        yield from _used(book, child)


def _order(book: Rulebook, entity: str) -> list[Key]:
    sort_by = book.entities[entity].sort_by
    return [(entity, sort_by)] if sort_by else []


def upstream(book: Rulebook, keys: Iterable[Key]) -> set[Key]:
    """These variables, and all that they rest on."""
    found = set(keys)
    for key in reversed(book.uses):
        if key in found:
            found.update(book.uses[key])
    return found


def downstream(book: Rulebook, key: Key) -> frozenset[Key]:
    """This variable, and all the variables and elements that rest on it."""
    import networkx

    if key not in book.downstream:
        book.downstream[key] = frozenset({key, *networkx.descendants(dependency_graph(book), key)})
    return book.downstream[key]


def dependency_graph(book: Rulebook) -> "networkx.DiGraph[Key]":
    """An edge runs from what is used to its user."""
    import networkx

    graph: networkx.DiGraph[Key] = networkx.DiGraph()
    for entity in book.entities.values():
        node = (entity.name, ELEMENTS)
        graph.add_node(node)
        if entity.parent:
            graph.add_edge((entity.parent, ELEMENTS), node)
        if entity.creation:
            graph.add_edge(entity.creation.solver, node)
        if making := entity.generation:
            graph.add_edge((entity.links[making.link].to, ELEMENTS), node)
            conditions = filter(None, (making.when, making.where))
            graph.add_edges_from(
                (key, node) for key in keys_used(book, conditions) if key != (entity.name, making.link)
            )
    for key, variable in book.variables.items():
        graph.add_edge((variable.entity, ELEMENTS), key)
        graph.add_edges_from((used, key) for used in keys_used(book, variable.expressions()))
    return graph


def uses_in_order(book: Rulebook) -> dict[Key, tuple[Key, ...]]:
    import networkx

    graph = dependency_graph(book)
    try:
        levels = list(networkx.topological_generations(graph))
    except networkx.NetworkXUnfeasible:
        tangle = next(part for part in networkx.strongly_connected_components(graph) if _is_loop(graph, part))
        start = min(tangle, key=lambda key: (key not in book.variables, key))
        back = min((networkx.shortest_path(graph, user, start) for user in tangle & set(graph[start])), key=len)
        names = [name if name != ELEMENTS else f"the {entity} elements" for entity, name in [*reversed(back), start]]
        origin = book.variables[start].about.origin if start in book.variables else None
        raise error(origin, f"a cycle: {' needs '.join(names)}") from None
    if len(levels) > limits.DEPENDENCY_DEPTH:
        origin = book.variables[key].about.origin if (key := levels[-1][0]) in book.variables else None
        raise error(origin, f"a chain of more than {limits.DEPENDENCY_DEPTH} values ends here")
    return {
        key: tuple(used for used in graph.predecessors(key) if used in book.variables)
        for level in levels
        for key in level
        if key in book.variables
    }


def _is_loop(graph: "networkx.DiGraph[Key]", part: set[Key]) -> bool:
    first = next(iter(part))
    return len(part) > 1 or graph.has_edge(first, first)
