"""The result as text: the verdict and its causes first, and short however large the model."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from tiebeam.documents import files
from tiebeam.documents.errors import printable, shortened
from tiebeam.documents.phrases import counted, listed
from tiebeam.language.syntax import ROOT
from tiebeam.reports import wording
from tiebeam.reports.layout import table, wrapped
from tiebeam.results.assessment import Assessment
from tiebeam.results.causes import Trouble, troubles
from tiebeam.results.findings import Finding
from tiebeam.results.inputs import lacking_input
from tiebeam.results.statuses import Status
from tiebeam.rule_names import Floor, MasonryWall
from tiebeam.rulebook.entries import allowed

MOST_PROBLEMS = 12
MOST_PASSES = 5
MOST_MISSING = 12


def write(assessment: Assessment, path: Path) -> None:
    files.write_text(path, [result_text(assessment, everything=True)])


def result_text(assessment: Assessment, everything: bool = False, notes: bool = False) -> str:
    """`everything` lists every finding, and the notes too."""
    head = [
        printable(f"{assessment.verdict.upper()}  {assessment.model.name}: {wording.counts_text(assessment)}"),
        *wrapped(f"Annex {wording.annex_text(assessment)}. Scope: {wording.scope_text(assessment)}."),
        *wrapped(wording.fallback_text(assessment)),
        *(line for sentence in wording.scope_gaps(assessment) for line in wrapped(sentence)),
        *wrapped(wording.safety_text(assessment)),
    ]
    findings = [_rows(assessment.findings)] if everything else list(_worst(assessment))
    if everything and assessment.governing_only:
        findings.append([f"Not listed: {wording.omitted_text(assessment)}."])
    sections = [head, *findings, _missing(assessment), _skipped(assessment), _replaced(assessment)]
    sections.append([line for text in wording.layout_texts(assessment) for line in wrapped(printable(text))])
    sections += _notes(assessment) if notes or everything else []
    sections.append(_basis(assessment, notes or everything))
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _worst(assessment: Assessment) -> Iterator[list[str]]:
    summary = assessment.summary
    if sum(summary.values()) == summary["not_applicable"]:
        yield ["Nothing was checked: no check in scope applies to this model."]
    for status, heading, most in (
        (Status.FAIL, "Failing", MOST_PROBLEMS),
        (Status.OUT_OF_RANGE, "Outside the range of the method", MOST_PROBLEMS),
        (Status.INCOMPLETE, "Incomplete", MOST_PASSES),
    ):
        if found := troubles(assessment, status):
            lines = [line for trouble in found[:most] for line in _trouble(trouble)]
            rest = listed(check for trouble in found[most:] for check in trouble.checks)
            more = f"and {counted(len(found) - most, 'more cause')}, in {rest}; --all lists every finding"
            yield [f"{heading}:", *lines, *(wrapped(more, "  ") if rest else [])]
    if passing := assessment.most_used(MOST_PASSES if assessment.verdict == "pass" else 3):
        yield ["Passing, highest utilisation:", *_rows(passing, with_status=False)]


def _trouble(trouble: Trouble) -> Iterator[str]:
    """The cause and its extent, and then the worst of its findings."""
    worst, extent = trouble.worst, counted(trouble.findings, "finding")
    extent += f" on {listed(trouble.elements, 4)}" if len(trouble.elements) > 1 else ""
    if len(trouble.checks) == 1:
        yield from wrapped(f"{worst.title} ({worst.check}, {worst.clause}): {extent}", "  ", "    ")
    else:
        yield from wrapped(f"{listed(trouble.checks, 3)}: {extent}", "  ", "    ")
    figure = "" if worst.utilisation is None else f"{wording.utilisation_text(worst.utilisation)}  "
    yield from wrapped("  ".join(filter(None, [figure + worst.label, wording.detail_text(worst)])), "    ")


def _rows(findings: Sequence[Finding], with_status: bool = True) -> list[str]:
    judged = any(finding.status in (Status.PASS, Status.FAIL) for finding in findings)
    rows = [
        (
            finding.status.value if with_status else "",
            wording.utilisation_text(finding.utilisation) if judged else "",
            finding.label,
            finding.check,
            str(finding.clause),
            wording.detail_text(finding),
        )
        for finding in findings
    ]
    return table(rows, right=[1], indent="  ")


def _missing(assessment: Assessment) -> list[str]:
    if not assessment.missing:
        return []
    rows, missing = [], dict(assessment.missing)
    if assessment.model.scene and Floor.permanent_load in missing:  # the supports may yet follow from the plan
        missing = {name: count for name, count in missing.items() if name not in MasonryWall.SUPPORTS}
    for name, count in list(missing.items())[:MOST_MISSING]:
        variable = lacking_input(assessment, name)
        meaning = [f"{variable.about.title} ({listed(allowed(variable).split(', '), 6)})"] if variable else []
        entities = sorted(assessment.book.entities.values(), key=lambda entity: entity.parent != ROOT)
        collections = [f"A list, each a {entity.title.lower()}" for entity in entities if entity.collection == name]
        rows.append((name, f"for {counted(count, 'finding')}", (meaning or collections or [""])[0]))
    rest = list(missing)[MOST_MISSING:]
    return [
        "Inputs to supply:",
        *table(rows, right=[1], indent="  "),
        *(wrapped(f"and {listed(rest, 30)}", "  ") if rest else []),
    ]


def _skipped(assessment: Assessment) -> list[str]:
    by_reason: dict[tuple[bool, str], list[str]] = {}
    for skipped in assessment.model.skipped:
        reason, name = map(assessment.model.readable, (skipped.reason, skipped.id))
        by_reason.setdefault((not skipped.selected, reason), []).append(name)
    groups = sorted(by_reason.items())
    rows = [(f"{len(ids):,}", reason, listed(ids, 3)) for (_, reason), ids in groups[:MOST_PROBLEMS]]
    rest = [f"  and {len(groups) - len(rows)} more reasons"] if len(groups) > len(rows) else []
    return ["Not checked:", *table(rows, right=[0], indent="  "), *rest] if rows else []


def _replaced(assessment: Assessment) -> list[str]:
    rows = []
    for replaced in assessment.replaced:
        given, derived, place = wording.replacement_texts(replaced)
        rows.append(
            (
                given,
                f"instead of {derived}",
                f"on {assessment.model.readable(place)}",
                shortened(replaced.variable.about.title, 48),
            )
        )
    return ["Given in place of a derived value:", *table(rows, indent="  ")] if rows else []


def _basis(assessment: Assessment, notes: bool) -> list[str]:
    usage, lines = assessment.usage, [line for remark in assessment.model.remarks for line in wrapped(remark)]
    if own := [used for used in usage.parameters if used.set_by == "model"]:
        lines += wrapped(f"National parameters set by the model: {listed(map(wording.used_text, own), len(own))}.")
    kinds = (usage.assumptions, "assumed default"), (usage.declarations, "declaration"), (usage.notes, "note")
    if not notes and (counts := [counted(len(found), noun) for found, noun in kinds if found]):
        lines.append(f"The result comes with {', '.join(counts)}; --notes lists them.")
    if warning := wording.warning_text(assessment):
        lines += wrapped(f"Warning: {warning}.")
    return lines


def _notes(assessment: Assessment) -> Iterator[list[str]]:
    usage = assessment.usage
    for heading, found in (
        ("Assumed by default:", usage.assumptions),
        ("Declared by the engineer:", usage.declarations),
        (f"Recommended values in place of annex {assessment.book.annex}'s:", wording.fallen_back(assessment)),
    ):
        rows = [(wording.used_text(used), used.about.title) for used in found]
        yield [heading, *table(rows, indent="  ")] if rows else []
    rows = list(dict.fromkeys((str(used.about.clause or ""), used.about.title) for used in usage.unconfirmed))
    yield ["Unconfirmed, as recalled and not seen in a source:", *table(sorted(rows), indent="  ")] if rows else []
    lines = [line for used in usage.notes for line in wrapped(f"{used.about.title}: {used.about.note}", "  ")]
    yield ["Notes:", *lines] if lines else []
