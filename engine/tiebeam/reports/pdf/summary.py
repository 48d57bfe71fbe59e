"""What does not pass, what was not checked, and the worst finding of each check."""

import math
from collections.abc import Iterator

from tiebeam.reports.html import overview
from tiebeam.reports.pdf import blocks
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import Block, Row, joined, listed, section, status, table, utilisation
from tiebeam.reports.pdf.calculations import Calculations
from tiebeam.reports.pdf.runs import Joined, Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.causes import Trouble, troubles
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import STATUSES, Status
from tiebeam.trace.calculation.expressions import Message, Text


def results(assessment: Assessment, calculations: Calculations) -> Iterator[Block]:
    causes = [
        one for kind in (Status.FAIL, Status.OUT_OF_RANGE, Status.INCOMPLETE) for one in troubles(assessment, kind)
    ]
    header: Row = say.RESULT, say.CAUSE, say.ELEMENTS, say.FINDINGS, say.UTILISATION
    yield from section(say.BY_CAUSE, table("lWMrr", header, (_cause(one, calculations) for one in causes)))

    lacking = [
        (Text(one.name), Message(one.title), say.count(one.findings)) for one in overview.lacking_inputs(assessment)
    ]
    yield from section(say.TO_SUPPLY, table("lwr", (say.NAME, say.MEANING, say.FINDINGS), lacking))

    skipped = [(Message(reason), listed(ids, 30)) for reason, ids in overview.skipped_by_reason(assessment).items()]
    yield from section(say.SKIPPED, table("ww", (say.REASON, say.ELEMENTS), skipped))

    outside = [
        (Message(check.about.title), blocks.clause(check.clause), status(worst) if worst else say.NOT_RUN)
        for check, worst in ((assessment.book.checks[name], worst) for name, worst in assessment.unheeded.items())
    ]
    yield from section(say.OUTSIDE_SCOPE, table("wll", (say.CHECK, say.CLAUSE, say.RESULT), outside))

    header = say.CHECK, say.ELEMENT, say.DEMAND, say.CAPACITY, say.UTILISATION, say.RESULT, say.SEE
    caption = [blocks.remark(say.HOW_TO_READ)]
    for title, of_resistance in (say.RESISTANCES, True), (say.OPEN_DETAILS, False):
        rows = [
            (
                joined(" ", Message(worst.title), Styled("aside", Joined("", (blocks.clause(worst.clause),), True))),
                calculations.subject(worst),
                blocks.amount(worst.demand),
                blocks.amount(worst.capacity),
                utilisation(worst),
                calculations.outcome(worst),
                calculations.reference(worst),
            )
            for worst in sorted(
                (row.worst for row in calculations.checks if row.is_resistance == of_resistance), key=_gravest_first
            )
            if of_resistance or worst.status != Status.PASS
        ]
        if rows:
            yield from section(title, [*caption, *table("WMrrrlr", header, rows)])
            caption = []


def _gravest_first(finding: Finding) -> tuple[int, float]:
    bare = math.inf if finding.status == Status.FAIL else 0
    return STATUSES.index(finding.status), -(bare if finding.utilisation is None else finding.utilisation)


def _cause(trouble: Trouble, calculations: Calculations) -> Row:
    worst, others = trouble.worst, len(trouble.checks) - 1
    title = say.MORE_CHECKS(Message(worst.title), others) if others else Message(worst.title)
    example = Styled("soft", joined(": ", calculations.subject(worst), blocks.why(worst)))
    elements = listed(trouble.elements, 12) if trouble.elements else say.THE_BUILDING
    return status(worst.status), joined("\n", title, example), elements, say.count(trouble.findings), utilisation(worst)
