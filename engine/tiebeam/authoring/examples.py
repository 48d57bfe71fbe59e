"""Runs the examples beside the rules, and the fixtures."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from tiebeam.authoring.given_results import model_with_results
from tiebeam.documents import files, tree
from tiebeam.documents.errors import Origin, Problem, TextError, TiebeamError, error, hint
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.evaluation.verdicts import Status
from tiebeam.language.quantities import parse_like, parse_quantity
from tiebeam.language.syntax import ROOT, Columns
from tiebeam.language.units import parse_unit
from tiebeam.model.keys import stands_in_for
from tiebeam.model.model import Input, Model
from tiebeam.readers.model_file import build_model, editions_of
from tiebeam.readers.yaml.document import Document, open_document
from tiebeam.results.assessment import EXIT_CODES, Assessment
from tiebeam.results.findings import Amount, Finding
from tiebeam.results.values import Plain, Value, as_words, plain, rows_meant, select, value_at, variables_called
from tiebeam.rulebook import schema, sources
from tiebeam.rulebook.definitions import RECOMMENDED, Choice, Rulebook, Variable

_EXAMPLE_ID = "example"
_TAKES = ".takes"


@dataclass(frozen=True)
class Example:
    title: str
    origin: Origin
    choice: Choice
    expect: tree.Node
    entity: str = ROOT
    given: tree.Node | None = None
    document: Document | None = None
    verdict: str | None = None
    is_fixture: bool = False
    built_in: bool = False  # its names are Tiebeam's, whatever an office has taken

    @property
    def refusal(self) -> tree.Node | None:
        """Part of the message, where the model is expected to be refused."""
        return self.expect.get("refused") if isinstance(self.expect, tree.Entries) else None


def examples_in(file: schema.RuleFile, folder: Path, usual: Choice, built_in: bool = False) -> Iterator[Example]:
    for written in file.examples:
        origin = written.expect.origin
        if (written.given is None) == (written.model is None):
            raise error(origin, "an example has either `given` or `model`")
        document = None
        if written.model is not None:
            document = Document(_entries(written.model), folder, Input(origin.file, None, list))
        entity = written.entity or (file.entity[0] if file.entity else ROOT)
        annex = written.annex or (document and document.root.get("annex")) or usual.annex
        choice = _choice(annex, (document and editions_of(document.root)) or usual.editions, origin)
        title = str(written.title or "")
        yield Example(title, origin, choice, written.expect, entity, written.given, document, built_in=built_in)


def _choice(annex: object, editions: Sequence[str], origin: Origin) -> Choice:
    return Choice(tree.text_at(str(annex).upper(), origin), tuple(editions))


def fixture_at(expected: Path) -> Example:
    name = f"{expected.parent.name}/{expected.name}"
    root = _entries(tree.parse(files.decode(files.read_bytes(expected), name), name))
    for key in root.keys() - (known := {"title", "source", "verdict", "annex", "model", "expect"}):
        raise error(root[key].origin, f"unknown key '{key}'{hint(key, known)}")
    if not all(root.get(key) for key in ("title", "source", "expect")):
        raise error(root.origin, "a fixture needs `title`, `source` and `expect`")
    if "verdict" in root and str(root["verdict"]) not in EXIT_CODES:
        raise error(root["verdict"].origin, f"the verdict must be one of {', '.join(EXIT_CODES)}")
    document = open_document(expected.parent / str(root.get("model", "model.yaml")))
    annex = root.get("annex") or document.root.get("annex") or RECOMMENDED
    choice = _choice(annex, editions_of(document.root), root.origin)
    verdict = str(root["verdict"]) if "verdict" in root else None
    built_in = expected.resolve().is_relative_to(sources.shipped("fixtures"))
    return Example(
        str(root["title"]), root.origin, choice, root["expect"], ROOT, None, document, verdict, True, built_in
    )


@dataclass(frozen=True)
class Prepared:
    example: Example
    model: Model
    path: list[str]  # of the element that `given` describes

    def differences(self, assess: Callable[[Model], Assessment] = Assessment) -> Iterator[Problem]:
        """The expectations that are not met. A faulty example raises an error."""
        example, refusal = self.example, self.example.refusal
        _require_an_expectation(example)
        try:
            assessment = assess(self.model)
        except TiebeamError as caught:
            if refusal is None or str(refusal) not in str(caught):
                raise
            return
        if refusal is not None:
            yield Problem(refusal.origin, f"the model is accepted; expected it to be refused: {refusal}")
            return
        if example.verdict and assessment.verdict != example.verdict:
            yield Problem(example.origin, f"the verdict is {assessment.verdict}; expected {example.verdict}")
        for written in example.expect if isinstance(example.expect, tree.Items) else [example.expect]:
            yield from self._of_entry(assessment, _entries(written))

    def _of_entry(self, assessment: Assessment, written: tree.Entries) -> Iterator[Problem]:
        entries = dict(written)
        ids = [str(name) for name in tree.scalars(entries.pop("at"))] if "at" in entries else self.path
        within = entries.pop("within", None)
        if not entries:
            raise error(written.origin, "the example expects nothing")
        for name, expected in entries.items():
            try:
                share = parse_like(str(within), parse_unit("%")).si if within else None
                found = _difference(assessment, name, ids, expected, share)
            except (TextError, TiebeamError) as caught:
                found = f"cannot be compared: {caught}"
            if found:
                yield Problem(expected.origin, f"{name}{'' if ids == self.path else ' of ' + ' / '.join(ids)} {found}")


def _require_an_expectation(example: Example) -> None:
    """An example that could not fail is a fault."""
    if not example.expect:
        raise error(example.expect.origin, "the example expects nothing")
    if example.refusal is None:
        return
    if not _is_words(example.refusal):
        raise error(example.refusal.origin, "`refused` needs a part of the message")
    if len(example.expect) > 1 or example.verdict:
        raise error(example.refusal.origin, "a refused model has no results, so nothing else can be expected of it")


def _is_words(node: tree.Node) -> bool:
    return isinstance(node, tree.Text) and bool(node.strip())


def prepare(example: Example, book: Rulebook) -> Prepared:
    book = replace(book, ours_only=example.built_in)
    document, path = (example.document, []) if example.document else _model_around(example, book)
    return Prepared(example, (build_model if example.is_fixture else model_with_results)(document, book), path)


def _entries(node: tree.Node | None) -> tree.Entries:
    if not isinstance(node, tree.Entries):
        raise error(tree.origin_of(node), "expected keys and values")
    return node


def _model_around(example: Example, book: Rulebook) -> tuple[Document, list[str]]:
    """A model of one element and its ancestors, with each given name on the one that it belongs to."""
    given, origin = _entries(example.given), example.origin
    owners = [entity.name for entity in book.entities.values() if example.entity in (entity.name, *entity.traits)]
    if not owners:
        raise error(origin, f"unknown entity '{example.entity}'{hint(example.entity, book.entities)}")
    lineage = book.lineage(owners[0])
    levels = {name: tree.entries_at((), origin) for name in lineage}
    root = tree.entries_at({ROOT: levels[ROOT]}, origin)
    for key, node in given.items():
        homes = [name for name in lineage if book.called(name, key, True) or key in book.children(name)]
        homes += [name for name in lineage if any(book.called(below, key, True) for below in stands_in_for(book, name))]
        (root if key in ("parameters", "types", "standards") else levels[(homes or lineage)[0]])[key] = node
    path: list[str] = []
    for name in lineage[:-1]:
        entity, element = book.entities[name], levels[name]
        if entity.generation and entity.generation.only:
            target = book.entities[entity.links[entity.generation.link].to]
            stand_in = tree.items_at([tree.entries_at({"id": tree.text_at(_EXAMPLE_ID, origin)}, origin)], origin)
            targets = (
                target.rows if target.rows_stay else levels[ROOT].setdefault(target.collection, target.rows or stand_in)
            )
            element.setdefault("id", _entries(targets[0] if isinstance(targets, list) else None)["id"])
        first_id = _entries(entity.rows[0])["id"] if entity.rows else tree.text_at(_EXAMPLE_ID, origin)
        path.insert(0, str(element.setdefault("id", first_id)))
        if entity.collection in levels[str(entity.parent)]:
            raise error(origin, f"`given` describes one {name}; for several {entity.collection}, write a `model`")
        levels[str(entity.parent)][entity.collection] = tree.items_at([element], origin)
    return Document(root, Path(), Input(origin.file, None, list)), path


def _difference(assessment: Assessment, name: str, ids: list[str], expected: tree.Node, share: float | None) -> str:
    evaluator, check = assessment.evaluator, assessment.book.checks.get(name)
    name, is_of_solver = name.removesuffix(_TAKES), name.endswith(_TAKES)
    called = [] if check else variables_called(assessment.book, name, list(assessment.book.checks), private_too=True)
    meant = [] if check else rows_meant(evaluator, called, ids)
    variables, entities = [one for one, _ in meant], [check.entity] if check else [one.entity for one, _ in meant]
    chosen = select(evaluator, entities, ids) if check else [rows for _, rows in meant]
    found = [(index, row) for index, rows in enumerate(chosen) for row in rows.tolist()]
    exact = [(index, row) for index, row in found if list(evaluator.populations.path(entities[index], row)) == ids]
    if len(exact or found) != 1:
        paths = [" / ".join(evaluator.populations.path(entities[index], row)) for index, row in found[:8]]
        raise TextError(f"`at` must name one element, but it fits {', '.join(paths) or 'none'}")
    index, row = (exact or found)[0]
    if check:
        return _finding_difference(assessment.of_check(check).finding(row), expected, share)
    if is_of_solver:
        return next(_taken_differences(evaluator, variables[index], row, expected, share), "")
    value = value_at(evaluator, variables[index], row)
    return "" if _value_fits(value, expected, share) else f"is {_precisely(value)}; expected {_as_written(expected)}"


def _taken_differences(
    evaluator: Evaluator, solver: Variable, row: int, expected: tree.Node, share: float | None
) -> Iterator[str]:
    """Compares what a solver is handed, column by column."""
    if solver.call is None or not isinstance(expected, tree.Entries) or not expected:
        raise TextError("expected a solver, and some of the names under its `takes`")
    evaluator.column(solver.key)
    taken = dict(zip(solver.call.labels, zip(solver.call.arguments, solver.call.kinds, strict=True), strict=True))
    for label, (node, kind) in list(taken.items()):
        if isinstance(node, Columns):
            del taken[label]
            kinds = dict(kind.fields)
            taken |= {
                f"{label}.{name}": (item, kinds[name]) for name, item in zip(node.labels, node.items, strict=True)
            }
    for label, written in expected.items():
        columns = written.items() if isinstance(written, tree.Entries) and written else [("", written)]
        for name, wanted in ((f"{label}.{name}".rstrip("."), wanted) for name, wanted in columns):
            if name not in taken:
                raise TextError(f"{solver.symbol} takes no '{name}'{hint(name, taken)}")
            node, kind = taken[name]
            column = evaluator.evaluate(node, Frame.of_rows(np.array([row])))
            value = None if column.gap_at(0) else plain(column.data[0], kind, evaluator)
            if not (wanted == "unknown" if value is None else _fits(value, kind.unit.text, wanted, share)):
                yield f"{name} as {as_words(value)} {kind.unit.text}".rstrip() + f"; expected {_as_written(wanted)}"


def _finding_difference(finding: Finding, expected: tree.Node, share: float | None) -> str:
    wanted = expected if isinstance(expected, tree.Entries) else {"status": expected}
    if not wanted:
        raise TextError("the example expects nothing of it")
    for key, node in wanted.items():
        if key == "reason" and not _is_words(node):
            raise TextError("`reason` needs a part of the reason")
        if key == "status" and str(node) not in list(Status):
            raise TextError(f"unknown status '{node}'{hint(str(node), list(Status))}")
        if key not in (keys := ("status", "missing", "reason", "utilisation", "demand", "capacity")):
            raise TextError(f"unknown key '{key}'{hint(key, keys)}")
        actual = getattr(finding, key)
        if key == "missing":
            fits = sorted(tree.scalars(node)) == actual
        elif key == "reason":
            fits = str(node) in (actual or "")
        else:
            fits = _fits(*actual, node, share) if isinstance(actual, Amount) else _fits(actual, "", node, share)
        if not fits:
            details = [finding.reason, ", ".join(finding.missing), finding.utilisation and f"{finding.utilisation:.4f}"]
            found = f"{actual.value:.7g} {actual.unit}" if isinstance(actual, Amount) else actual
            return f"has {key} {found} ({'; '.join(map(str, filter(None, details)))}); expected {_as_written(node)}"
    return ""


def _value_fits(value: Value, expected: tree.Node, share: float | None) -> bool:
    if expected in ("unknown", "out_of_range", "infinite"):
        state = "infinite" if value.reason == "it is infinite" else "out_of_range" if value.reason else "unknown"
        return value.value is None and state == expected
    return value.value is not None and _fits(value.value, value.unit, expected, share)


def _fits(actual: Plain, unit: str, expected: tree.Node, share: float | None) -> bool:
    if isinstance(actual, list) and isinstance(expected, tree.Items):
        return len(actual) == len(expected) and all(map(lambda a, b: _fits(a, unit, b, share), actual, expected))
    if not isinstance(expected, tree.Text):
        return False
    if not isinstance(actual, float):
        return expected == ("" if actual is None else as_words(actual))
    if expected == "":
        return False
    shown = parse_unit(unit)
    quantity = parse_like(expected, shown, header=shown if parse_quantity(expected).number == 0 else None)
    margin = quantity.precision if share is None else share * abs(quantity.si)
    return bool(np.abs(shown.to_si(actual) - quantity.si) <= margin * (1 + 1e-6))


def _precisely(value: Value) -> str:
    return f"{value.value:.7g} {value.unit}".rstrip() if isinstance(value.value, float) else str(value)


def _as_written(node: tree.Node) -> str:
    return ", ".join(tree.scalars(node)) or "none"
