"""Holds packs to their manifests: each uses only what it declares, stage after stage, and no files form a circle."""

from collections.abc import Iterable, Iterator

from tiebeam.documents.errors import Origin, Problems
from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.rulebook import graph
from tiebeam.rulebook.definitions import Rulebook
from tiebeam.rulebook.packs.library import Filed, Library
from tiebeam.rulebook.schema import STAGES


def require_order(book: Rulebook, library: Library, problems: Problems) -> None:
    import networkx

    files: networkx.DiGraph[Filed] = networkx.DiGraph()
    for origin, expressions in _written(book):
        user = library.at(origin)
        if user.pack.uses is None or user.content.annex:
            continue
        for name, home, by_value in _used(book, expressions):
            used = library.at(home)
            if used.pack.rank < user.pack.rank and not user.pack.may_use(used.pack) and user.pack.built_in:
                continue  # an office's entity supplies what a trait of ours asks of it
            if not user.pack.may_use(used.pack):
                problems.add(origin, f"{name} belongs to {used.pack.space}; add that to `uses` of {user.pack.id}")
            elif by_value and user.stage and used.stage and STAGES.index(used.stage) > STAGES.index(user.stage):
                problems.add(origin, f"{name} is of the stage {used.stage} ({home}), which comes after {user.stage}")
            elif by_value and used is not user:
                files.add_edge(user, used, name=name, origin=origin)
    for tangle in networkx.strongly_connected_components(files):
        if len(tangle) > 1:
            start = min(tangle, key=lambda filed: filed.source.name)
            circle = [edge[:2] for edge in networkx.find_cycle(files.subgraph(tangle), start)]
            steps = (f"{a.source.name} uses {files[a][b]['name']} of {b.source.name}" for a, b in circle)
            problems.add(files.edges[circle[0]]["origin"], f"these files form a circle: {'; '.join(steps)}")


def _written(book: Rulebook) -> Iterator[tuple[Origin, Iterable[Node | None]]]:
    for variable in book.variables.values():
        yield variable.about.origin, [condition.that for condition in variable.valid_if]
        yield from ((case.about.origin, (case.when, case.formula)) for case in variable.cases)
    yield from ((check.about.origin, check.expressions()) for check in book.checks.values())
    yield from ((refusal.origin, [refusal.condition]) for refusal in book.refusals)
    yield from ((aside.origin, [aside.condition]) for aside in book.set_asides)
    yield from ((caveat.origin, [caveat.condition]) for caveat in book.caveats)
    for entity in book.entities.values():
        if making := entity.generation:
            yield making.origin, (making.when, making.where)


def _used(book: Rulebook, expressions: Iterable[Node | None]) -> Iterator[tuple[str, Origin, bool]]:
    """Each name, where it is defined, and whether its value is used, rather than only whether it was given."""
    roots = list(filter(None, expressions))
    for key in graph.keys_used(book, roots):
        if variable := book.variables.get(key):
            yield variable.name, variable.about.origin, True
    for node in (node for root in roots for node in root.descendants()):
        if isinstance(node, syntax.Lookup):
            table = book.tables[node.name]
            yield table.name, table.layers[-1].about.origin, True
        elif isinstance(node, syntax.Reference) and node.key in book.variables:
            yield node.key[1], book.variables[node.key].about.origin, False
