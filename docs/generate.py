"""Writes the reference pages and the JSON Schemas from rules/ and clauses/: python docs/generate.py"""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from tiebeam.api.catalogue import Catalogue
from tiebeam.authoring.coverage import coverage, own_methods
from tiebeam.language.printer import show
from tiebeam.reports.text.catalogue import STATE_NAMES
from tiebeam.rulebook.definitions import RECOMMENDED, About, Condition, Rulebook, Variable
from tiebeam.rulebook.entries import allowed
from tiebeam.rulebook.loading import load_rulebook

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[Path, str]:
    book = load_rulebook()
    pages = {"inputs": inputs, "checks": checks, "values": values, "coverage": clauses, "annexes": annexes}
    files = {ROOT / f"docs/reference/{name}.md": "\n\n".join(page(book)) + "\n" for name, page in pages.items()}
    return files | {
        ROOT / f"schemas/{kind}.schema.json": Catalogue().schema(kind) for kind in ("model", "rules", "result")
    }


def heading(title: str, introduction: str) -> list[str]:
    return [f"# {title}", "<!-- Written by docs/generate.py from rules/ and clauses/. -->", introduction]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(str(cell or "").split()).replace("|", "\\|") for cell in row) + " |" for row in lines
    )


def cited(about: About) -> str:
    citation = about.method.label if about.method else about.citation
    return citation + (" *(unconfirmed)*" if about.confidence == "unconfirmed" else "")


def inputs(book: Rulebook) -> list[str]:
    parts = heading(
        "Inputs", "What a model may give, element by element. Ranges are what is plausible, not what the code allows."
    )
    for entity in book.entities.values():
        if own := [
            variable
            for variable in book.variables.values()
            if variable.entity == entity.name and variable.may_be_given and variable.public and not entity.internal
        ]:
            place = " > ".join(f"`{book.entities[name].collection}`" for name in book.lineage(entity.name)[-2::-1])
            rows = [(f"`{one.name}`", meaning(one), allowed(one).replace("<", "&lt;"), otherwise(one)) for one in own]
            parts += [
                f"## {entity.title}",
                f"Under {place or '`building`'}.",
                table(["Name", "Meaning", "Allowed", "If left out"], rows),
            ]
    return parts


def meaning(variable: Variable) -> str:
    judgement = " Declared by the engineer." if variable.judgement else ""
    return f"{variable.about.title}.{judgement} {variable.about.description or ''}"


def otherwise(variable: Variable) -> str:
    if variable.role == "value":
        return "derived"
    return next((f"`{show(case.formula)}`" for case in variable.cases if case.formula), "")


def checks(book: Rulebook) -> list[str]:
    def code(conditions: Iterable[Condition]) -> str:
        return "<br>".join(f"`{show(condition.that)}`" for condition in conditions)

    parts = heading("Checks", "`tiebeam rules show ID` adds the limits of each method and its source.")
    for family in sorted({name.partition(".")[0] for name in book.checks}):
        own = [check for name, check in sorted(book.checks.items()) if name.partition(".")[0] == family]
        rows = [(f"`{one.id}`", one.about.title, cited(one.about), code(one.when), code(one.require)) for one in own]
        parts += [f"## {family}", table(["Id", "Title", "Clause", "Applies if", "Requires"], rows)]
    return parts


def values(book: Rulebook) -> list[str]:
    parts = heading(
        "Derived values", "Names for `values`, `explain` and `stated`. `tiebeam rules show NAME` gives the formula."
    )
    for entity in book.entities.values():
        if own := [
            variable
            for variable in book.variables.values()
            if variable.entity == entity.name and variable.role == "value" and variable.public
        ]:
            rows = [(f"`{one.name}`", one.about.title, one.type.unit.text, cited(one.about)) for one in own]
            parts += [f"## {entity.title}", table(["Name", "Meaning", "Unit", "Clause"], rows)]
    return parts


def clauses(book: Rulebook) -> list[str]:
    parts = heading(
        "Clause coverage",
        "A clause that is not listed is not covered. A number marked ? was recalled, not seen in a source.",
    )
    entries = coverage(book)
    for standard in book.standards.values():
        own = [entry for entry in entries if entry.clause.standard == standard.id]
        counts = Counter(entry.state for entry in own)
        rows = [
            (
                one.clause.number + " ?" * one.clause.unconfirmed,
                one.clause.title,
                one.clause.summary,
                STATE_NAMES[one.state],
            )
            for one in own
        ]
        totals = ", ".join(f"{counts[state]} {name}" for state, name in STATE_NAMES.items())
        parts += [
            f"## {standard.edition}",
            f"{standard.title}: {totals}.",
            table(["Clause", "Title", "Summary", "State"], rows),
        ]
    methods = [
        (method.name, ", ".join(dict.fromkeys(f"`{one.name}`" for one in own if one.public)))
        for method, own in own_methods(book).items()
    ]
    introduction = "No clause gives these. The [method pages](../README.md#methods) describe each, with its limits."
    return [*parts, "## Tiebeam's methods", introduction, table(["Method", "Values"], methods)]


def annexes(book: Rulebook) -> list[str]:
    parts = heading(
        "National annexes",
        "Every annex is partial. What it neither sets nor asks for takes the recommended value, and a result says so.",
    )
    for annex in book.annexes.values():
        if annex.id != RECOMMENDED:
            own = load_rulebook(annex.id)
            set_here = [
                (variable.name, case.about, case.asks or case.out_of_range)
                for variable in own.variables.values()
                for case in variable.cases
                if variable.is_national(case)
            ]
            set_here += [(name, one.about, one.asks) for name, one in own.tables.items()]
            set_here += [(name, one.about, None) for name, one in own.checks.items()]
            rows = [
                (f"`{name}`", about.title, about.citation, about.source, about.confidence, lacking or "")
                for name, about, lacking in set_here
                if about.annex
            ]
            parts += [
                f"## {annex.id}: {annex.title}",
                table(["Name", "Title", "Clause", "Source", "Confidence", "Not calculated where"], dict.fromkeys(rows)),
            ]
    return parts


if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
