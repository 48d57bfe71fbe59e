"""Compiles a solver: what it takes, what it gives its own element, and the tables that it gives others."""

import re
from collections.abc import Iterable
from dataclasses import replace

from tiebeam.documents import tree
from tiebeam.documents.errors import TextError, error, hint
from tiebeam.language import syntax
from tiebeam.language.calls import COLUMN
from tiebeam.language.checker import Checker
from tiebeam.language.operators import require_type
from tiebeam.language.syntax import ExpressionError, Key, Node, symbol_of
from tiebeam.language.types import PURE_NUMBER, Type, declared, number_in
from tiebeam.rulebook import schema
from tiebeam.rulebook.compiling import expressions
from tiebeam.rulebook.compiling.namespace import Draft, Namespace
from tiebeam.rulebook.compiling.tables import unit_of
from tiebeam.rulebook.definitions import About, Case, Variable
from tiebeam.solvers.registry import solvers

_LABEL = re.compile(r"(\w+)\s*(?:\[(.*)\])?")
_EACH = re.compile(r"\w+\s+in\s")
_HOW_EACH = "write `each` as in: w in masonry_walls if w.primary"
_ROW_OF = "row of "


def compile_solver(key: Key, written: schema.Solver, about: About, names: Namespace) -> Variable:
    checker, subject = Checker(names, key[0]), key[1]
    if (solver := solvers().get(written.run)) is None:
        raise error(written.run.origin, f"there is no solver '{written.run}'{hint(written.run, solvers())}")
    taken = {_label(label): (label, text) for label, text in written.takes.items()}
    shared = _taken_by(written.like, key, names) if written.like else {}
    _require_all({*taken, *(name for name in shared if name in solver.takes)}, solver.takes, written.run)
    typed: list[tuple[Node, Type]] = []
    for name, columns in solver.takes.items():
        if name not in taken:
            node, kind = shared[name]
            if (node.labels if isinstance(node, syntax.Columns) else ()) != columns:
                raise error(written.run.origin, f"{written.run} does not take {name} as {written.like} does")
            typed.append((node, kind))
            continue
        label, text = taken[name]
        if isinstance(text, dict) != bool(columns):
            raise error(label.origin, f"{written.run} takes {name} as {'a table' if columns else 'one formula'}")
        if isinstance(text, dict):
            _require_all({_label(key) for key in text} - {"each", "separate"}, columns, label)
            places = {column: place for place, column in enumerate(columns)}
            text = dict(sorted(text.items(), key=lambda entry: places.get(_label(entry[0]), 0)))
        typed.append(_table(checker, text, subject) if isinstance(text, dict) else _one(checker, label, text))
    arguments, kinds = zip(*typed, strict=True)
    fields = [(str(name), _declared(text)) for name, text in written.gives.items()]
    for label, table in written.tables.items():
        if bool(table.creates) == bool(table.rows):
            raise error(label.origin, f"{label} needs either `rows` or `creates`")
        given = tuple((label, kind.as_column()) for label, kind in _row_type(table).fields)
        fields.append((str(table.rows or table.creates), Type("record", fields=given)))
    if not fields or len(dict(fields)) < len(fields):
        raise error(about.origin, f"{subject} needs `gives` or `tables`, and can give each result once")
    for name, argument in zip(solver.takes, arguments, strict=True):
        if isinstance(argument, syntax.Columns) and argument.separate:
            _require_row_by_row(written, tree.text_at(name, taken.get(name, [written.run])[0].origin))
    kind = Type("record", fields=tuple(fields))
    call = syntax.Mechanics(solver.module, str(written.run), arguments, tuple(solver.takes), kind, kinds)
    when = expressions.condition(checker, written.when, subject) if written.when else None
    valid_if = expressions.conditions(checker, written.valid_if, subject)
    results = [*written.gives, *(label for table in written.tables.values() for label in table.columns)]
    for label in (label for label in written.titles if label not in results):
        raise error(label.origin, f"{subject} gives nothing called '{label}'{hint(label, results)}")
    titles = {str(label): str(title) for label, title in written.titles.items()}
    return Variable(*key, "value", about, kind, cases=(Case(about, when, call),), valid_if=valid_if, titles=titles)


def _taken_by(like: tree.Text, key: Key, names: Namespace) -> dict[str, tuple[Node, Type]]:
    other = key[0], names.meant(key[0], like)
    if other not in names.drafts or not isinstance(names.drafts[other].written, schema.Solver):
        raise error(like.origin, f"{key[0]} has no solver '{like}'")
    call = names.compile(other).call
    assert call is not None
    return dict(zip(call.labels, zip(call.arguments, call.kinds, strict=True), strict=True))


def compile_given_table(key: Key, written: schema.GivenTable, draft: Draft, about: About, names: Namespace) -> Variable:
    assert draft.solver is not None
    solver = names.compile((draft.solver[0], names.meant(*draft.solver)))
    entity = names.book.entities[key[0]]
    if written.rows:
        _require_own(_rows_of(solver, written.rows, key[0]), solver, written.rows, names)
    links = []
    for label, text in written.columns.items():
        if written.creates and label == "id" and text != "word":
            raise error(text.origin, "the column `id` holds a word")
        if text.startswith(_ROW_OF):
            name = "parent" if label == "parent" else names.meant(key[0], label)
            target = entity.parent if name == "parent" else names.link_target(key[0], name)
            if not written.creates or target is None:
                raise error(label.origin, f"{label} is neither `parent` nor a link of an entity that is created")
            taken = tree.text_at(text.removeprefix(_ROW_OF), text.origin)
            rows = _rows_of(solver, taken, target)
            if name == "parent":
                _require_own(rows, solver, taken, names)
            links.append((name, str(taken)))
    table = str(written.rows or written.creates)
    output = syntax.Output(solver.key, table, key[0], _row_type(written), bool(written.creates), tuple(links))
    if written.creates:
        if entity.creation:
            raise error(about.origin, f"{key[0]} is already created by {symbol_of(entity.creation.solver[1])}")
        if entity.parent != solver.entity and "parent" not in dict(links):
            cause = f"{key[0]} does not stand directly below {solver.entity}, so it needs a column `parent: row of ...`"
            raise error(about.origin, cause)
        entity.creation = output
    return Variable(*key, "value", about, output.type, cases=(Case(about, None, output),), aside=written.aside)


def _rows_of(solver: Variable, table: tree.Text, entity: str) -> syntax.Aggregate:
    call = solver.call
    assert call is not None
    taken = dict(zip(call.labels, call.arguments, strict=True)).get(table)
    if not (isinstance(taken, syntax.Columns) and taken.has_elements and taken.each.relation.member == entity):
        raise error(table.origin, f"{solver.symbol} takes no table {table} with a row for each {entity}")
    return taken.each


def _require_own(rows: syntax.Aggregate, solver: Variable, table: tree.Text, names: Namespace) -> None:
    """Otherwise several runs would answer for one element."""
    relation = rows.relation
    is_chain = relation.kind == "reverse" and names.book.entities[relation.member].links[relation.link].transitive
    if rows.path.hops or relation.owner != solver.entity or relation.kind == "order" or is_chain:
        raise error(table.origin, f"{table} must be a collection of the {solver.entity} itself, to get results")


def _require_row_by_row(written: schema.Solver, table: tree.Text) -> None:
    """Any other result would be worked out without the rows that were left out, and nothing would say so."""
    own = (one.rows == table or ("parent", _ROW_OF + table) in one.columns.items() for one in written.tables.values())
    if written.gives or not all(own):
        raise error(table.origin, f"{table} is `separate`, so every result must belong to one of its rows")


def _table(checker: Checker, written: dict[tree.Text, tree.Text], subject: str) -> tuple[Node, Type]:
    plain: dict[str, tree.Text] = {str(label): text for label, text in written.items()}
    if (each := plain.get("each")) and not _EACH.match(each):
        raise error(each.origin, f"{subject}: {_HOW_EACH}")
    columns = {label: text for label, text in written.items() if label not in ("each", "separate")}
    typed = [_one(checker, label, text, each) for label, text in columns.items()]
    for text, (_, kind) in zip(columns.values(), typed, strict=True):
        if kind.kind != "series":
            raise error(text.origin, f"{subject}: without `each`, a column is a series, but this is {kind}")
    items = [node for node, _ in typed]
    if separate := plain.get("separate"):
        if not each or separate != "true":
            raise error(separate.origin, f"{subject}: write `separate: true` beside `each`, or leave it out")
        items = list(_of_known_rows([item for item in items if isinstance(item, syntax.Aggregate)]))
    labels = tuple(map(_label, columns))
    kind = Type("record", fields=tuple(zip(labels, (kind for _, kind in typed), strict=True)))
    return syntax.Columns(labels, tuple(items), kind, has_elements=bool(each)), kind


def _of_known_rows(columns: list[syntax.Aggregate]) -> Iterable[Node]:
    first = columns[0]
    known = syntax.Known(tuple(column.body for column in columns if column.body), separates=True)
    kept = syntax.Logic("and", first.filter, known) if first.filter else known
    return (replace(column, filter=kept, closed=all(one.closed for one in columns)) for column in columns)


def _one(checker: Checker, label: tree.Text, text: tree.Text, each: tree.Text | None = None) -> tuple[Node, Type]:
    """An argument or a column, whose unit must be the one that its label states."""
    found = _LABEL.fullmatch(label)
    expected = number_in(unit_of(tree.text_at((found and found[2]) or "", label.origin)))
    with expressions.reading(tree.text_at(f"[({text}) for {each}]", text.origin) if each else text, label) as parsed:
        if each and not (isinstance(parsed, syntax.Call) and parsed.name == "series"):
            raise ExpressionError(_HOW_EACH, parsed.span)
        node, kind = checker.check(replace(parsed, name=COLUMN) if each and isinstance(parsed, syntax.Call) else parsed)
        if (kind.entry if kind.kind == "series" else kind).kind == "number":
            require_type(parsed, kind, expected.as_kind(kind.kind))
            return node, expected.as_kind(kind.kind)
        if kind.kind not in ("series", "yes_no"):
            raise ExpressionError(f"this is {kind}, which a solver cannot take alone", parsed.span)
    return node, kind


def _label(written: str) -> str:
    return written.partition("[")[0].strip()


def _require_all(written: Iterable[str], needed: Iterable[str], at: tree.Text) -> None:
    if sorted(written) != sorted(needed):
        raise error(at.origin, f"{at} takes {', '.join(needed)}")


def _row_type(table: schema.GivenTable) -> Type:
    kinds = (PURE_NUMBER if text.startswith(_ROW_OF) else _declared(text) for text in table.columns.values())
    return Type("record", fields=tuple(zip(map(str, table.columns), kinds, strict=True)))


def _declared(text: tree.Text) -> Type:
    try:
        return Type("word") if text == "word" else declared(text)
    except TextError as caught:
        raise error(text.origin, str(caught)) from None
