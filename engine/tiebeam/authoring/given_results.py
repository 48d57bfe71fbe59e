"""Lets an example give a series or a record, such as a solver's row for an element, which no model can write."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents import tree
from tiebeam.documents.errors import TextError, error, hint
from tiebeam.evaluation.columns import blank
from tiebeam.language.syntax import symbol_of
from tiebeam.language.types import PURE_NUMBER
from tiebeam.model.model import Model, Vocabulary
from tiebeam.readers.model_file import build_model
from tiebeam.readers.yaml.document import Document
from tiebeam.rulebook.definitions import Rulebook, Variable
from tiebeam.rulebook.entries import read_entry
from tiebeam.solvers.registry import as_series


def model_with_results(document: Document, book: Rulebook) -> Model:
    """Each result is read as its number in a list, so that it finds its elements as any other value does."""
    results: list[tree.Node] = []
    variables: list[Variable] = []

    def numbered(node: tree.Node, name: str = "") -> tree.Node:
        if isinstance(node, tree.Text):
            return node
        if meant := _results_called(book, name):
            variables.extend(meant)
            results.append(node)
            return tree.text_at(str(len(results) - 1), node.origin)
        if isinstance(node, tree.Items):
            return tree.items_at(map(numbered, node), node.origin)
        return tree.entries_at({key: numbered(inner, key) for key, inner in node.items()}, node.origin)

    root = numbered(document.root)
    if not results or not isinstance(root, tree.Entries):
        return build_model(document, book, any_value=True)
    numbers = {variable.key: replace(variable, type=PURE_NUMBER) for variable in variables}
    model = build_model(replace(document, root=root), replace(book, variables=book.variables | numbers), any_value=True)
    model.book = replace(model.book, variables=book.variables)
    for key in numbers.keys() & model.layers.keys():
        for place, layer in enumerate(model.layers[key]):
            entries = [_entry(results[int(number)], book.variables[key], model.words) for number in layer.data]
            model.layers[key][place] = replace(layer, data=np.concatenate(entries))
    return model


def _results_called(book: Rulebook, name: str) -> list[Variable]:
    if not name or any(name == entity.collection for entity in book.entities.values()):
        return []
    names = (name, *book.qualified.get(name, ()))
    found = filter(None, (book.variables.get((entity, one)) for entity in book.entities for one in names))
    return [variable for variable in found if variable.role == "value" and variable.type.kind in ("series", "record")]


def _entry(node: tree.Node, variable: Variable, words: Vocabulary) -> NDArray[Any]:
    """A column of one. The fields that a record leaves out are 0, false or empty."""
    kind, name = variable.type, symbol_of(variable.name)
    if kind.kind == "record" and isinstance(node, tree.Entries):
        record, fields = blank(kind), dict(kind.fields)
        for key, inner in node.items():
            if key not in fields:
                raise error(inner.origin, f"{name} has no field '{key}'{hint(key, fields)}")
            record[str(key)] = _entry(inner, replace(variable, name=key, type=fields[key]), words)
        return record
    if kind.kind == "series" and isinstance(node, tree.Items):
        entries = [_entry(inner, replace(variable, type=kind.entry), words) for inner in node]
        return as_series([np.concatenate(entries) if entries else np.zeros(0)])
    if kind.kind in ("record", "series") or not isinstance(node, tree.Text):
        raise error(node.origin, f"{name}: expected {kind}")
    try:
        return np.array([words.code(node) if kind.kind == "word" else read_entry(variable, node)])
    except TextError as caught:
        raise error(node.origin, f"{name}: {caught}") from None
