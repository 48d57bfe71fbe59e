"""The first page, and the order of the sections."""

from collections.abc import Iterator
from typing import Any

from tiebeam.documents.errors import shortened
from tiebeam.documents.version import VERSION
from tiebeam.reports import wording
from tiebeam.reports.html.capacity.phrases import CAPACITY
from tiebeam.reports.html.capacity.section import Capacity
from tiebeam.reports.html.drawings.diagrams import building_diagrams
from tiebeam.reports.html.idealisation.phrases import FRAME, LOAD_PATH
from tiebeam.reports.html.idealisation.sections import frame_of, load_path_of
from tiebeam.reports.pdf import basis, blocks, summary, walls
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import Block, element, joined, listed, section, utilisation
from tiebeam.reports.pdf.calculations import Calculations
from tiebeam.reports.pdf.idealisation import topics
from tiebeam.reports.pdf.runs import Styled
from tiebeam.reports.pdf.structure import Structure
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import Status
from tiebeam.trace.calculation.expressions import Expression, Message, Text
from tiebeam.trace.calculation.layout import Sheets

_LONGEST_NAME = 300  # as long as an entry of a title block can be


def document_of(assessment: Assessment) -> dict[str, Any]:
    model, sheets = assessment.model, Sheets(assessment)
    structure, calculations = Structure(assessment, sheets), Calculations(assessment, sheets)
    # The summary and the standards are made last, from what these sections number and cite.
    later = [
        (say.GEOMETRY, list(structure.geometry())),
        (say.MATERIALS, list(structure.materials())),
        (say.LOADS, list(structure.loads())),
        (LOAD_PATH, list(topics(load_path_of(assessment)))),
        (say.ANALYSIS, list(structure.analysis(building_diagrams(assessment)))),
        (FRAME, list(topics(frame_of(assessment, with_periods=False)))),
        (CAPACITY, list(topics(Capacity(assessment).topics()))),
        (say.WALLS, list(walls.members(assessment))),
        (say.FAILURES, calculations.failures()),
        (say.CALCULATIONS, calculations.governing()),
        (say.DETAILS, list(calculations.details())),
        (say.DRAWINGS, list(basis.for_the_drawings(assessment))),
        (say.BASIS, list(basis.assumptions(assessment))),
        (say.RECORD, list(basis.record(assessment))),
    ]
    sections = [
        (say.RESULTS, list(summary.results(assessment, calculations))),
        (say.STANDARDS, list(basis.standards(assessment, structure.cited | calculations.cited))),
        *later,
    ]
    title = model.project.get("title", model.name)
    hashes = assessment.book.sha256[:12], model.inputs[0].sha256[:12] if model.inputs else "–"
    return {
        "title": Text(shortened(title, _LONGEST_NAME)),
        "running": Text(shortened(", ".join(filter(None, [model.project.get("number"), title])), 80)),
        "verdict": assessment.verdict,
        "verdict_is": say.VERDICT_IS(say.VERDICTS[assessment.verdict]),
        "made_by": say.MADE_BY(VERSION, *hashes),
        "page": say.PAGE(Styled("page", Text("")), Styled("pages", Text(""))),
        "front": _front(assessment, sheets, calculations.declared),
        "blocks": [block for name, own in sections for block in section(name, own, level=1)],
    }


def _front(assessment: Assessment, sheets: Sheets, declared: list[Expression]) -> Block:
    model, book = assessment.model, assessment.book
    project = {key: Text(text) for key, text in model.project.items()}
    fields: list[tuple[Expression, Expression]] = [
        (label, project[key]) for key, label in say.TITLE_BLOCK.items() if key in project
    ]
    fields += [(say.MODEL, Text(shortened(model.name, _LONGEST_NAME)))] if "title" in project else []
    everything = say.ALL_CHECKS_OF(listed(map(str, model.standards), 8)) if model.standards else say.ALL_CHECKS
    fields += [
        (say.ANNEX, joined(": ", Text(book.annex), Message(book.annexes[book.annex].title))),
        (say.SCOPE, listed(assessment.scope, 12) if assessment.scope else everything),
    ]
    return {
        "kind": say.REPORT,
        "fields": fields,
        "verdict": say.VERDICTS[assessment.verdict],
        "meaning": _meaning(assessment),
        "figures": joined(" ", *_figures(assessment, sheets)),
        "warnings": list(_warnings(assessment, declared)),
        "contents": say.CONTENTS,
        "signature_header": [say.NAME, say.DATE, say.SIGNATURE],
        "signers": [(role, project.get(key, Text(""))) for key, role in say.SIGNERS.items()],
    }


def _meaning(assessment: Assessment) -> Expression:
    if sum(assessment.summary.values()) == assessment.summary[Status.NOT_APPLICABLE]:
        return say.NOTHING_CHECKED
    return {"pass": say.PASSES, "fail": say.FAILS, "incomplete": say.IS_INCOMPLETE}[assessment.verdict]


def _figures(assessment: Assessment, sheets: Sheets) -> Iterator[Expression]:
    yield from (phrase(count) for status, phrase in say.COUNTS.items() if (count := assessment.summary[status]))
    yield from Capacity(assessment).index()
    for worst in assessment.worst(1, [Status.FAIL]):
        yield say.WORST(Message(worst.title), _place(sheets, worst))
    for worst in assessment.most_used(1) if assessment.verdict == "pass" else ():
        if worst.utilisation is not None and assessment.of_check(assessment.book.checks[worst.check]).is_resistance:
            place = _place(sheets, worst)
            yield say.HIGHEST(utilisation(worst), place, Message(worst.title))


def _place(sheets: Sheets, finding: Finding) -> Expression:
    """Shortened, so that the signatures stay on the first page."""
    short = [shortened(part) for part in finding.path]
    return sheets.subject(finding) if tuple(short) == finding.path else element(short)


def _warnings(assessment: Assessment, declared: list[Expression]) -> Iterator[Expression]:
    """What whoever signs must know beside the verdict, the gravest first."""
    if failing := [name for name, status in assessment.unheeded.items() if status == Status.FAIL]:
        yield Styled(Status.FAIL, say.FAIL_OUTSIDE(listed(failing, 4)))
    if assessment.left_out:
        yield Styled("strong", say.SCOPE_LEAVES_OUT(listed(assessment.left_out, 4)))
    if skipped := sum(one.selected for one in assessment.model.skipped):
        yield Styled("strong", say.SKIPPED_COUNT(skipped))
    if assessment.unheeded:
        yield Styled("strong", say.SCOPE_LIMITED(len(assessment.unheeded)))
    yield from (joined("", Message(aside.because), Text(".")) for aside in assessment.set_aside)
    yield from map(Message, filter(None, [wording.open_spans_text(assessment)]))
    if remarks := assessment.model.remarks:
        yield say.IMPORT_COUNT(len(remarks))
    if declarations := assessment.usage.declarations:
        by_word = say.CHECKED_BY_WORD(blocks.several(declared, 8)) if declared else None
        yield joined(" ", say.DECLARED_COUNT(len(declarations)), by_word)
    yield from (Message(caveat) for caveat in assessment.caveats)
    if fallen := wording.fallen_back(assessment):
        yield say.FALLEN_COUNT(assessment.book.annex, len(fallen))
    if own := [used for used in assessment.usage.parameters if used.set_by == "model"]:
        yield say.SET_BY_MODEL(blocks.several(map(basis.with_value, own), 8))
    if assessment.replaced:
        titles = (Message(one.variable.about.title) for one in assessment.replaced)
        yield say.REPLACED_COUNT(blocks.several(titles, 8))
    if unconfirmed := basis.unconfirmed_rules(assessment):
        yield say.UNCONFIRMED_COUNT(len(unconfirmed))
