"""The calculation sheets that are printed: one for each failure, and one for each check that passes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from tiebeam.reports.html import overview
from tiebeam.reports.pdf import blocks
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import (
    BLANK,
    Block,
    Row,
    citation,
    joined,
    remark,
    section,
    status,
    table,
    utilisation,
)
from tiebeam.reports.pdf.runs import Joined, Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import FAIL, PASS, Status
from tiebeam.rulebook.definitions import Clause
from tiebeam.trace.calculation.expressions import Expression, Figure, Message, Operation, Text, leaves
from tiebeam.trace.calculation.layout import CHOICES, DATA, Sheets
from tiebeam.trace.calculation.tree import Group, Line, Sheet, Table

MOST_FAILURES_WORKED = 200
MOST_STEPS = 250  # of the checks of resistance that pass; beyond it, only the most used of each kind has a sheet
_NEAREST, _LONGEST_STEP, _MOST_SHORT_STEPS = 2, 36, 3  # of a check in one row: its depth, and leaves of a step
_LONGEST_IN_LINE = 6  # leaves of a comparison that shares its line with others
_MOST_CELLS_ACROSS = 12
_OUTCOMES = {True: None, False: Styled(Status.FAIL, say.NOT_MET), None: Styled("warning", say.IS_UNKNOWN)}


class Calculations:
    """Ask for the parts in the order in which they are printed, as a later sheet refers to an earlier one."""

    def __init__(self, assessment: Assessment, sheets: Sheets) -> None:
        self._assessment, self._sheets = assessment, sheets
        self.checks = [row for row in overview.check_rows(assessment) if row.worst.status != Status.NOT_APPLICABLE]
        self.cited: set[Clause] = set()
        self.subject = sheets.subject
        self._declared: dict[str, Expression] = {}  # by their checks, the titles of those that pass on a declaration
        self._numbers: dict[tuple[str, int], int] = {}
        self._tables: dict[Table, int] = {}
        self._worked_in: dict[tuple[Expression, ...], int] = {}

    @property
    def declared(self) -> list[Expression]:
        return list(self._declared.values())

    def outcome(self, finding: Finding) -> Expression:
        is_declared = finding.status == Status.PASS and finding.check in self._declared
        return joined("\n", status(finding.status), Styled("warning", say.AS_DECLARED) if is_declared else None)

    def reference(self, finding: Finding) -> Expression:
        number = self._numbers.get((finding.check, finding.row))
        return _reference(number) if number else BLANK

    def failures(self) -> list[Block]:
        found = [
            (min(place, 1), group.rank(row), group.finding(row))
            for group in self._assessment.by_check
            if group.counts[Status.FAIL]
            for place, row in enumerate(
                group.worst(np.flatnonzero(group.governing & (group.statuses == FAIL)), group.size).tolist()
            )
        ]
        # The worst of each check first, so that no check crowds out another.
        failing = [finding for *_, finding in sorted(found, key=lambda one: one[:2])]
        if not failing:
            return []
        sheets = [self._sheet(self._sheets.of_finding(finding)) for finding in failing[:MOST_FAILURES_WORKED]]
        rest = len(failing) - len(sheets)
        rows = (
            (
                joined("\n", Message(one.title), (why := blocks.why(one)) and Styled("soft", why)),
                self.subject(one),
                *map(blocks.amount, (one.demand, one.capacity)),
                utilisation(one),
                self.reference(one),
            )
            for one in failing
        )
        header = say.CHECK, say.ELEMENT, say.DEMAND, say.CAPACITY, say.UTILISATION, say.SEE
        left_out = [Styled("warning", say.FAILURES_LEFT_OUT(rest))] if rest else []
        return [remark(say.FAILURES_CAPTION, *left_out), *table("Wwrrrr", header, rows), *sheets]

    def governing(self) -> list[Block]:
        """Checks of one kind stand together, the most used first."""
        passing = [one for one in self._worst_passes(of_resistance=True) if one.demand]
        kinds = list(dict.fromkeys(map(_kind, passing)))
        by_use = sorted(passing, key=lambda finding: -(finding.utilisation or 0))
        foremost = {_kind(finding): finding.check for finding in reversed(by_use)}.values()
        steps: set[tuple[Expression, ...]] = set()
        sheets: dict[str, Sheet] = {}
        for finding in sorted(by_use, key=lambda finding: finding.check not in foremost):
            sheet = self._sheets.of_finding(finding)
            steps |= {line.forms for line in sheet.lines if not line.source}
            if finding.check not in foremost and len(steps) > MOST_STEPS:
                break
            sheets[finding.check] = sheet
        in_order = sorted(by_use, key=lambda finding: kinds.index(_kind(finding)))
        printed = [self._sheet(sheets[one.check]) for one in in_order if one.check in sheets]
        further = self._in_rows([one for one in in_order if one.check not in sheets], say.FURTHER_CAPTION)
        return [remark(say.CALCULATIONS_CAPTION), *printed, *section(say.FURTHER, further)] if printed else []

    def details(self) -> Iterator[Block]:
        bare = [one for one in self._worst_passes(of_resistance=True) if not one.demand]
        return self._in_rows([*bare, *self._worst_passes(of_resistance=False)], say.DETAILS_CAPTION)

    def _in_rows(self, findings: list[Finding], caption: Message) -> Iterator[Block]:
        if rows := [self._detail(self._sheets.of_finding(one, _NEAREST)) for one in findings]:
            yield remark(caption)
            yield from table("mWr", (say.CHECK, say.CALCULATION, say.RESULT), rows)

    def _worst_passes(self, of_resistance: bool) -> list[Finding]:
        """Of the checks that have no failure to show."""
        groups = (
            self._assessment.of_check(self._assessment.book.checks[row.worst.check])
            for row in self.checks
            if row.is_resistance == of_resistance and Status.PASS in row.counts and Status.FAIL not in row.counts
        )
        return [group.finding(int(group.worst(np.flatnonzero(group.statuses == PASS), 1)[0])) for group in groups]

    def _unfinished(self, sheet: Sheet) -> Expression | None:
        """A sheet that passes must not pass for the whole check."""
        counts = self._assessment.of_check(self._assessment.book.checks[sheet.name]).counts
        number = counts[Status.INCOMPLETE] + counts[Status.OUT_OF_RANGE]
        return Styled("warning", say.OTHERS_OPEN(number)) if number else None

    def _detail(self, sheet: Sheet) -> Row:
        assert sheet.finding
        self._cite(sheet.lines)
        short = dict.fromkeys(
            _brief(line)
            for line in sheet.lines
            if len(set(line.forms)) > 2 and sum(1 for form in line.forms for _ in leaves(form)) <= _LONGEST_STEP
        )
        steps = [
            *list(short)[-_MOST_SHORT_STEPS:],
            *(_brief(line) for line in sheet.lines if line.source and line.remarks),
        ]
        compared = dict.fromkeys(line.forms[0] for line in sheet.groups[-1].lines)
        self._declared |= {sheet.name: sheet.title} if sheet.is_declared else {}
        between = "\n" if any(len(leaves(one)) > _LONGEST_IN_LINE for one in compared) else "; "
        worked = Styled("aside", joined("\n", *steps)) if steps else None
        return (
            joined("\n", sheet.title, Styled("aside", joined("; ", sheet.subject, citation(sheet.about)))),
            joined("\n", worked, Joined(between, tuple(compared), whole=True), self._unfinished(sheet)),
            joined("\u00a0", utilisation(sheet.finding), self.outcome(sheet.finding)),
        )

    def _cite(self, lines: Iterable[Line]) -> None:
        self.cited |= {line.about.clause for line in lines if line.about and line.about.clause}

    def _sheet(self, sheet: Sheet) -> Block:
        finding = sheet.finding
        assert finding
        number = self._numbers[finding.check, finding.row] = len(self._numbers) + 1
        self._cite(sheet.lines)
        case = say.IN_CASE(sheet.combination[0]) if sheet.combination else None
        subject = joined("; ", Styled("strong", sheet.subject), case, citation(sheet.about))
        return {
            "kind": "sheet",
            "number": number,
            "title": sheet.title,
            "status": finding.status,
            "outcome": joined("  ", utilisation(finding), status(finding.status)),
            "subject": joined("\n", subject, blocks.why(finding), self._unfinished(sheet)),
            "groups": [
                {"title": group.title, "rows": rows}
                for group in _with_one_list(sheet.groups)
                if (rows := list(self._rows(group, sheet, number)))
            ],
        }

    def _rows(self, group: Group, sheet: Sheet, number: int) -> Iterator[Block]:
        """The data, which earlier sections explain, and what the reader has met before, stand in one running line."""
        running: list[Expression] = []
        quoted: dict[int, list[Expression]] = {}
        rows: list[Block] = []
        for line in group.lines:
            earlier = self._worked_in.get(line.forms, number) if line.forms and not line.is_comparison else number
            if group.brief or (line.forms and line.source) or (earlier != number and line.opens):
                running.append(_brief(line))
            elif earlier != number:
                quoted.setdefault(earlier, []).append(_brief(replace(line, forms=(line.forms[0], line.forms[-1]))))
            else:
                self._worked_in[line.forms] = number
                rows += _line_rows(line, sheet.about.clause)
                for one in line.tables:
                    if one not in self._tables:
                        rows.append(_folded(one))
                    elif self._tables[one] != number:
                        quoted.setdefault(self._tables[one], []).append(one.title)
                    self._tables.setdefault(one, number)
        running += (say.AS_BEFORE(Joined("; ", tuple(own), True), _reference(at)) for at, own in quoted.items())
        if running:
            yield {"kind": "running", "text": Joined("; ", tuple(running), whole=True)}
        yield from rows


def _with_one_list(groups: Sequence[Group]) -> list[Group]:
    """The figures that a sheet starts from stand in one line. The model's words stay only where they replace others."""
    lists = [group for group in groups if group.brief or group.title == DATA]
    lines = [line for group in lists for line in group.lines if group.title != CHOICES or line.remarks]
    return [Group(DATA, tuple(lines), brief=True), *(group for group in groups if group not in lists)]


def _kind(finding: Finding) -> str:
    return ".".join(finding.check.split(".")[:2])


def _line_rows(line: Line, under: Clause | None) -> Iterator[Block]:
    """A clause of the same standard as the one that it stands `under` is cited by its number alone."""
    own = line.about.clause if line.about else None
    standard = str(own).removesuffix(own.number) if own and under and own.edition == under.edition else ""
    cited = citation(line.about, standard) if line.about and line.about.citation else None
    whose = line.element and joined("", Text("["), line.element, Text("]"))
    meaning = joined("; ", line.title and joined(" ", line.title, whose), cited)
    if line.is_comparison:
        is_aside = line.holds and not isinstance(line.forms[0], Operation)
        said = line.forms[0] if is_aside else Styled("strong", line.forms[0])
        statement = joined("   ", said, _OUTCOMES[line.holds], _remarks(line))
        yield {"kind": "comparison", "text": statement, "meaning": meaning}
    elif line.forms:
        is_figure = len(set(line.forms)) == 2 and isinstance(line.forms[-1], Figure) and not line.remarks
        yield {
            "kind": "figure" if is_figure else "step",
            "name": line.forms[0],
            "text": working(line, named=False),
            "meaning": meaning,
        }
    else:
        yield {"kind": "running", "text": joined(". ", meaning, _remarks(line))}


def _folded(one: Table) -> Block:
    """A long and narrow table, such as that of a section's bars, stands in several parts side by side."""
    abreast = max(1, min(_MOST_CELLS_ACROSS // len(one.header), len(one.rows) // 3))
    length = max(1, math.ceil(len(one.rows) / abreast))
    return {
        "kind": "folded",
        "title": joined(". ", one.title, say.ROWS_LEFT_OUT(one.left_out) if one.left_out else None),
        "header": one.header,
        "parts": [one.rows[start : start + length] for start in range(0, len(one.rows), length)],
    }


def working(line: Line, named: bool = True) -> Expression:
    """A line breaks before an equals sign where it can."""
    forms = list(dict.fromkeys(line.forms))
    steps = (joined("\u00a0", Text("="), step) for step in forms[1:])
    return joined("   ", Joined(" ", (*forms[:named], *steps), whole=True), _remarks(line))


def _remarks(line: Line) -> Expression | None:
    return Styled("aside", joined("; ", *line.remarks)) if line.remarks else None


def _brief(line: Line) -> Expression:
    unconfirmed = line.about and line.about.citation and line.about.confidence == "unconfirmed"
    mark = Styled("warning", say.CONFIDENCES["unconfirmed"]) if unconfirmed else None
    given = (Styled("warning", joined("", Text("("), one, Text(")"))) for one in line.remarks if line.source)
    return joined(" ", Joined(" = ", tuple(dict.fromkeys(line.forms))), mark, *given)


def _reference(number: int) -> Expression:
    return Styled("reference", Text(str(number)))
