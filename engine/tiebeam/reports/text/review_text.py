"""A review of stated figures, as text and as JSON."""

from collections.abc import Iterator
from typing import Any

from tiebeam.comparison.stated import Change, Figure, Review
from tiebeam.documents.errors import printable
from tiebeam.documents.phrases import listed, strung, worded
from tiebeam.reports import wording
from tiebeam.reports.json_result import SCHEMA, clause_entry, finding_entry
from tiebeam.reports.layout import table, wrapped
from tiebeam.results.findings import tidy
from tiebeam.results.values import as_words

MOST_OF_A_NAME = 3
MOST_CHANGES = 12
HEADINGS = {
    "root_cause": worded("Root causes"),
    "consequence": worded("Consequences"),
    "not_compared": worded("Not compared"),
}


def headline(review: Review) -> str:
    figures = review.figures
    if not figures:
        return "The model states no figures. Add them to any element, as `stated: {f_k: 4.78 MPa}`."
    roots = [figure.variable.name for figure in figures if figure.standing == "root_cause"]
    parts = [
        worded(
            "{0} of {1} stated figure differ" if len(figures) == 1 else "{0} of {1} stated figures differ",
            sum(figure.differs for figure in figures),
            len(figures),
        )
    ]
    parts += [worded("root causes: {0}", listed(roots, 12))] if roots else []
    unknown = sum(figure.standing == "not_compared" for figure in figures)
    return worded("{0}.", strung("; ", [*parts, unknown and worded("{0} could not be compared", unknown)]))


def effect_text(figure: Figure) -> str:
    if not figure.differs:
        return ""
    count = len(figure.changes)
    side = worded("unsafe side" if figure.side == "unsafe" else "safe side")
    changes = worded(
        "changes no verdict" if not count else "changes {0} verdict" if count == 1 else "changes {0} verdicts", count
    )
    effect = strung(", ", [side, changes]) if figure.side else worded("no completed check in scope rests on it")
    cause = worded(
        "follows from {0}" if figure.standing == "consequence" else "also moved by {0}", listed(figure.caused_by)
    )
    return strung("; ", [effect, cause if figure.caused_by else ""])


def review_text(review: Review, everything: bool = False) -> str:
    assessment = review.assessment
    head = wrapped(f"{review.verdict.upper()}  {assessment.model.name}: {headline(review)}")
    head += wrapped(f"Tiebeam's own verdict is {assessment.verdict}: {wording.counts_text(assessment)}.")
    head += wrapped(wording.fallback_text(assessment))
    sections = [head]
    for standing, heading in HEADINGS.items():
        if groups := by_name(review, standing):
            sections.append([f"{heading}:", *_figures(groups, len(review.figures) if everything else MOST_OF_A_NAME)])
    changes = sorted(
        review.changes, key=lambda change: (change.calculated.status == "pass", -(change.stated.utilisation or 0))
    )
    for heading, chosen in (
        ("Fails on the designer's own figures", [change for change in changes if change.stated.status == "fail"]),
        ("Does not fail on the designer's figures", [change for change in changes if change.stated.status != "fail"]),
    ):
        if shown := chosen if everything else chosen[:MOST_CHANGES]:
            rest = [f"  and {len(chosen) - len(shown):,} more; --all lists them"] if len(chosen) > len(shown) else []
            sections.append([f"{heading}:", *table(map(_change_row, shown), indent="  "), *rest])
    return "\n\n".join(map("\n".join, sections)) + "\n"


def by_name(review: Review, standing: str) -> list[list[Figure]]:
    """The figures of one standing, name by name. Those that matter most come first."""
    groups: dict[tuple[str, str], list[Figure]] = {}
    for figure in sorted((figure for figure in review.figures if figure.standing == standing), key=_gravity):
        groups.setdefault(figure.variable.key, []).append(figure)
    return list(groups.values())


def _figures(groups: list[list[Figure]], most: int) -> Iterator[str]:
    for alike in groups:
        about = alike[0].variable.about
        yield printable(
            f"  {alike[0].variable.name}: {about.title}" + (f" ({about.citation})" if about.citation else "")
        )
        yield from table(map(_figure_row, alike[:most]), indent="    ")
        if len(alike) > most:
            yield f"    and {len(alike) - most:,} more"


def _gravity(figure: Figure) -> tuple[bool, bool, float]:
    return figure.side != "unsafe", not figure.changes, -round(abs(figure.relative or 0), 3) * figure.differs


def _figure_row(figure: Figure) -> tuple[str, ...]:
    relative = "" if figure.relative is None else f"{figure.relative * 100:+.1f} %"
    where = " / ".join(figure.calculated.path) or "building"
    stated = figure.written.origin.text or as_words(figure.stated)
    return where, f"stated {stated}", f"calculated {figure.calculated}", relative, effect_text(figure)


def _change_row(change: Change) -> tuple[str, ...]:
    stated, calculated = change.stated, change.calculated
    return (
        stated.element,
        stated.check,
        f"as stated: {stated.status} {wording.utilisation_text(stated.utilisation)}",
        wording.figures_text(stated),
        f"calculated: {calculated.status} {wording.utilisation_text(calculated.utilisation)}",
    )


def review_entry(review: Review) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "verdict": review.verdict,
        "check_verdict": review.assessment.verdict,
        "tolerance": review.tolerance,
        "figures": [_figure_entry(figure) for figure in review.figures],
        "verdict_changes": [
            {"calculated": finding_entry(change.calculated), "stated": finding_entry(change.stated)}
            for change in review.changes
        ],
    }


def _figure_entry(figure: Figure) -> dict[str, Any]:
    return {
        "name": figure.variable.name,
        "path": list(figure.calculated.path),
        "status": figure.standing,
        "stated": figure.stated,
        "calculated": figure.calculated.value,
        "unit": figure.calculated.unit,
        "relative_difference": None if figure.relative is None else tidy(figure.relative),
        "caused_by": figure.caused_by,
        "side": figure.side,
        "changes_verdict": bool(figure.changes),
        "missing": figure.calculated.missing,
        "clause": clause_entry(figure.variable.about.clause),
        "origin": str(figure.written.origin),
    }
