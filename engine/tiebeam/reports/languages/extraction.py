"""Every phrase that a report can show, from the engine's source, the page's templates and the rule files."""

import ast
import json
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import jinja2
from jinja2 import nodes

from tiebeam.documents import tree
from tiebeam.documents.phrases import Worded, reference
from tiebeam.documents.translation import has_words
from tiebeam.language.syntax import Columns, Mechanics
from tiebeam.rulebook import sources
from tiebeam.rulebook.definitions import Rulebook
from tiebeam.trace.calculation.notation import symbol_named

_ENGINE = Path(__file__).parents[2]
_HTML = _ENGINE / "reports" / "html"
_MARKERS = {"worded", "said", "Message", "Phrase"}
_SAID_IN_SCRIPT = re.compile(r'\bsay\(\s*("(?:[^"\\]|\\.)*")')
_SENTENCE = re.compile(r"[a-z]\S* (\S+ ){2,}\S+")
_TEXT_KEYS = {
    "title",
    "note",
    "summary",
    "source",
    "otherwise",
    "out_of_range",
    "asks",
    "group",
    "because",
    "says",
    "method",
}
_CITING_KEYS = {"equation", "edition", "clause"}
_NEVER_SHOWN = {"examples", "refuse", "takes", "columns", "gives", "rows", "released", "withdraws"}


def phrases(book: Rulebook, rules: Iterable[Path] = ()) -> dict[str, str]:
    """Each with the first file that has it, in the order of the files."""
    found: dict[str, str] = {}
    for phrase, place in (*_of_engine(), *_of_rules(rules), *_of_book(book)):
        if has_words(phrase):
            found.setdefault(str(phrase), place)
    return found


def in_script(script: str) -> list[str]:
    return [json.loads(literal) for literal in _SAID_IN_SCRIPT.findall(script)]


def _of_engine() -> Iterator[tuple[str, str]]:
    kinds = (_ENGINE, "*.py", _in_python), (_HTML, "*.html", _in_template), (_HTML, "*.js", in_script)
    for folder, pattern, read in kinds:
        for path in sorted(folder.rglob(pattern), key=lambda path: path.parts):
            place, text = path.relative_to(_ENGINE.parent).as_posix(), path.read_text(encoding="utf-8")
            found = _in_solver(text) if place.startswith("tiebeam/solvers/") else read(text)
            yield from ((phrase, place) for phrase in found)


def _in_python(text: str) -> Iterator[str]:
    if any(f"{marker}(" in text for marker in _MARKERS):
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _MARKERS:
                yield from _literals(node.args[0]) if node.args else ()


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.IfExp):
        yield from (*_literals(node.body), *_literals(node.orelse))
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def _in_solver(text: str) -> Iterator[str]:
    """A solver has no sentences but those that say why it finds no solution."""
    every = list(ast.walk(ast.parse(text)))
    apart = {id(part) for node in every if isinstance(node, ast.JoinedStr) for part in node.values}
    apart |= {id(node.value) for node in every if isinstance(node, ast.Expr)}
    for node in every:
        if isinstance(node, ast.Constant) and id(node) not in apart:
            yield from filter(_SENTENCE.fullmatch, _literals(node))


def _in_template(text: str) -> Iterator[str]:
    for call in jinja2.Environment().parse(text).find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name == "_":
            first = call.args[0]
            for one in (first.expr1, first.expr2) if isinstance(first, nodes.CondExpr) else (first,):
                yield from [one.value] if isinstance(one, nodes.Const) else ()


def _of_rules(rules: Iterable[Path]) -> Iterator[tuple[str, str]]:
    """From the files, since a rulebook holds only one annex and one edition."""
    for source in sources.gather(rules):
        yield from ((phrase, source.name) for phrase in _in_yaml(source.parse(), ""))


def _in_yaml(node: tree.Node, key: str) -> Iterator[str]:
    if isinstance(node, tree.Entries):
        for name, inner in node.items():
            if key == "clauses":
                yield from _words_of(name)
            if name not in _NEVER_SHOWN or key in ("inputs", "values"):
                yield from _in_yaml(inner, "title" if key == "titles" else name)
    elif isinstance(node, tree.Items):
        for inner in node:
            yield from _in_yaml(inner, key)
    elif isinstance(node, str):
        yield from [node] if key in _TEXT_KEYS or key == "words" else _words_of(node) if key in _CITING_KEYS else ()


def _words_of(citation: str) -> Iterator[str]:
    whole = reference(citation)
    assert isinstance(whole, Worded)
    return (part.template for part in whole.values if isinstance(part, Worded))


def _of_book(book: Rulebook) -> Iterator[tuple[str, str]]:
    """What the compiler makes: the words that a formula can give, and titles and citations that are not written."""
    for entity in book.entities.values():
        yield entity.title, "rules"
    for annex in book.annexes.values():
        yield annex.title, "rules"
    for variable in book.variables.values():
        about, tables = variable.about, _of_tables(variable.call) if variable.call else ()
        for phrase in (
            about.title,
            *(variable.type.words or ()),
            *(about.method or _words_of(about.citation)),
            *tables,
        ):
            yield phrase, about.origin.file


def _of_tables(solver: Mechanics) -> Iterator[str]:
    """The names of its tables and of their columns, other than symbols."""
    names: list[str] = []
    for label, taken in zip(solver.labels, solver.arguments, strict=True):
        names += [label, *taken.labels] if isinstance(taken, Columns) else []
    for label, given in solver.type.fields:
        names += [label, *(name for name, _ in given.fields)] if given.kind in ("record", "series") else []
    return (name.replace("_", " ") for name in names if symbol_named(name).is_word)
