"""Reads the top level of a model: its settings, types, building and collections."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from tiebeam.documents import tree
from tiebeam.documents.errors import Problems, error, hint, shortened
from tiebeam.language.quantities import typed_marks
from tiebeam.language.syntax import ROOT
from tiebeam.model.builder import Builder, set_parameter
from tiebeam.model.footings import repeat_under_members
from tiebeam.model.model import Model
from tiebeam.model.typical_storeys import repeat_in_storeys
from tiebeam.readers.yaml.document import Array, Document, Source, open_document
from tiebeam.readers.yaml.elements import ElementReader
from tiebeam.rulebook import schema
from tiebeam.rulebook.compiling.tables import with_model_rows
from tiebeam.rulebook.definitions import RECOMMENDED, Rulebook, Table
from tiebeam.rulebook.loading import load_rulebook

FORMAT = 1
PROJECT = ("title", "address", "client", "engineer", "checker", "number", "revision", "date")
LONGEST_PROJECT_ENTRY = 300
SETTINGS = (
    "tiebeam",
    "name",
    "project",
    "annex",
    "editions",
    "scope",
    "standards",
    "parameters",
    "types",
    "ifc",
    "forces",
    "note",
    "$schema",
)


def read_model(source: Source, annex: str | None = None, rules: Iterable[Path] = ()) -> Model:
    """`annex` replaces the model's own."""
    document = open_document(source)
    _require_format(document.root)
    chosen = annex or _single(document.root, "annex") or RECOMMENDED
    folders = tuple(rules)
    model = build_model(document, load_rulebook(chosen, folders, editions_of(document.root)))
    model.rule_folders = tuple(folder.absolute() for folder in folders)
    return model


def editions_of(root: tree.Entries) -> list[tree.Text]:
    return _words(root, "editions")


def build_model(document: Document, book: Rulebook, any_value: bool = False) -> Model:
    root = document.root
    book, tables = _with_own_tables(book, root.get("parameters"))
    builder = Builder(book, root.origin, any_value)
    model, problems = builder.model, builder.problems
    model.inputs.append(document.input)
    model.remarks += book.remarks
    model.name = str(_single(root, "name") or Path(document.input.name).stem)
    model.project = _project(root, problems)
    model.scope, model.standards = _words(root, "scope"), _words(root, "standards")
    reader = ElementReader(builder, document.folder, typed_marks(_numbers(root)))
    collections = book.children(ROOT)
    for key in root:
        if key not in (*SETTINGS, ROOT, "stated", *collections):
            on_building = "; it belongs under `building`" if (ROOT, key) in book.variables else ""
            cause = f"unknown key '{shortened(key)}'{on_building or hint(key, [*SETTINGS, ROOT, *collections])}"
            problems.add(tree.origin_of(key), cause)
    reader.read_types(reader.mapping(root.get("types"), "types"))
    values = {
        key: node for key, node in reader.mapping(root.get("parameters"), "parameters").items() if key not in tables
    }
    for cells in reader.single_cells(tree.entries_at(values, root.origin)):
        set_parameter(builder, cells)
    building = reader.mapping(root.get(ROOT), ROOT)
    outer = {key: node for key, node in root.items() if key in collections or key == "stated"}
    for key in outer.keys() & building.keys():
        problems.add(outer[key].origin, f"'{key}' is repeated; it is also under `building`")
    reader.read_staying_rows()
    standing = {name: entity.rows for name, entity in collections.items() if entity.rows and not entity.rows_stay}
    written = {key: node for key, node in (building | outer).items() if node or isinstance(node, Array)}
    reader.read_building(tree.entries_at(standing | written, root.origin))
    repeat_in_storeys(builder, reader.add_collections_of_types)
    repeat_under_members(builder)
    if "ifc" in root:
        from tiebeam.readers.ifc.loading import require_ifcopenshell

        require_ifcopenshell()
        from tiebeam.readers.ifc.importer import import_ifc

        import_ifc(builder, reader, root["ifc"], document.folder, bool(root.get("forces")))
    reader.read_forces(root.get("forces"))
    reader.add_collections_of_types()
    return builder.finish()


def _with_own_tables(book: Rulebook, parameters: tree.Node | None) -> tuple[Rulebook, dict[str, Table]]:
    """The rulebook with the rows that `parameters` gives to national tables, and those tables."""
    own, problems = {}, Problems()
    for name, node in parameters.items() if isinstance(parameters, tree.Entries) else ():
        if isinstance(node, tree.Entries) and name in book.tables and book.tables[name].national:
            with problems.collecting():
                if written := schema.validated(schema.Replacement, node, problems):
                    own[name] = with_model_rows(book.tables[name], written, node.origin)
    problems.raise_any()
    return (replace(book, tables=book.tables | own) if own else book), own


def _project(root: tree.Entries, problems: Problems) -> dict[str, str]:
    """The title block. Each entry stays the text that was written, so that a number keeps its zeros."""
    node = root.get("project")
    if node is None or node == "":
        return {}
    if not isinstance(node, tree.Entries):
        problems.add(node.origin, f"project: expected keys and values, of {', '.join(PROJECT)}")
        return {}
    for key, entry in node.items():
        if key not in PROJECT:
            problems.add(tree.origin_of(key), f"project: unknown key '{shortened(key)}'{hint(key, PROJECT)}")
        elif not isinstance(entry, tree.Text):
            problems.add(entry.origin, f"project: {key}: expected a single line of text")
        elif len(entry) > LONGEST_PROJECT_ENTRY:
            problems.add(entry.origin, f"project: {key}: a title block has room for {LONGEST_PROJECT_ENTRY} characters")
    return {key: " ".join(text.split()) for key in PROJECT if isinstance(text := node.get(key), str) and text}


def _require_format(root: tree.Entries) -> None:
    version = root.get("tiebeam")
    if version is None:
        raise error(root.origin, f"the model does not state its format; start it with `tiebeam: {FORMAT}`")
    if version not in (str(FORMAT), f"{FORMAT}.0"):
        found = shortened(version) if isinstance(version, str) else "unknown"
        raise error(version.origin, f"the model's format is '{found}', but this Tiebeam reads format {FORMAT}")


def _single(root: tree.Entries, key: str) -> tree.Text | None:
    node = root.get(key)
    if node is not None and not isinstance(node, tree.Text):
        raise error(node.origin, f"{key}: expected a single value")
    return node


def _words(root: tree.Entries, key: str) -> list[tree.Text]:
    node = root.get(key)
    if isinstance(node, tree.Text):
        return [tree.text_at(word, node.origin) for word in node.replace(",", " ").split()]
    if node is not None and not (isinstance(node, tree.Items) and node and all(isinstance(i, str) for i in node)):
        otherwise = "keep the usual ones" if key == "editions" else "check everything"
        raise error(node.origin, f"{key}: expected a list of at least one name; leave it out to {otherwise}")
    return list(tree.scalars(node)) if node else []


def _numbers(node: tree.Node) -> Iterable[str]:
    """The entries that may show which decimal mark the author uses. Names do not."""
    if isinstance(node, tree.Text):
        yield node
    for key, child in node.items() if isinstance(node, tree.Entries) else ():
        names = "id", "name", "project", "note", "type", "file", "case", "select", "exclude", "materials"
        if key not in (*names, "accounted_for"):
            yield from _numbers(child)
    for child in node if isinstance(node, tree.Items) else ():
        yield from _numbers(child)
