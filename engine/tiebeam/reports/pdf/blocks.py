"""The pieces that a document is made of, as report.typ reads them, and what stands in their cells."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from tiebeam.documents.phrases import reference
from tiebeam.documents.translation import spoken, translated
from tiebeam.reports import wording
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.runs import Joined, Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Amount, Finding, worded_reason
from tiebeam.results.statuses import PASS, Status
from tiebeam.results.values import MOST_ENTRIES_SHOWN, Plain
from tiebeam.rule_names import WALLS
from tiebeam.rulebook.definitions import About, Variable
from tiebeam.trace.calculation.expressions import UNKNOWN, Expression, Figure, Message, Symbol, Text
from tiebeam.trace.calculation.notation import symbol_named

Block = dict[str, Any]
Row = Sequence[Expression]
BLANK, DASH = Text(""), Text("–")
MOST_ROWS = 1000


def heading(title: Expression, level: int = 1) -> Block:
    return {"kind": "heading", "level": level, "title": title}


def paragraph(*sentences: Expression) -> Block:
    return {"kind": "paragraph", "text": Joined(" ", sentences)}


def remark(*sentences: Expression) -> Block:
    return {"kind": "remark", "text": Joined(" ", sentences)}


def table(columns: str, header: Row, rows: Iterable[Row], legend: Expression = BLANK) -> Iterator[Block]:
    """A letter for each column: `l` and `r` are as wide as their text, and the others share the rest (report.typ)."""
    rows = list(rows)
    if rows:
        yield {"kind": "table", "columns": columns, "header": header, "rows": rows[:MOST_ROWS], "legend": legend}
    if len(rows) > MOST_ROWS:
        yield remark(Styled("warning", say.ROWS_LEFT_OUT(len(rows) - MOST_ROWS)))


def section(title: Expression, blocks: Iterable[Block], level: int = 2) -> list[Block]:
    """Nothing, if it would be empty."""
    content = list(blocks)
    return [heading(title, level), *content] if content else []


def joined(separator: str, *parts: Expression | None) -> Expression:
    return Joined(separator, tuple(filter(None, parts)))


def listed(names: Iterable[str], most: int) -> Expression:
    names = list(dict.fromkeys(names))
    shown = Text(", ".join(names[:most]))
    return say.AND_MORE(shown, len(names) - most) if len(names) > most else shown


def several(phrases: Iterable[Expression], most: int) -> Expression:
    phrases = list(dict.fromkeys(phrases))
    shown = joined("; ", *phrases[:most])
    return say.AND_MORE(shown, len(phrases) - most) if len(phrases) > most else shown


def beyond_walls(assessment: Assessment) -> list[Expression]:
    """A warning for where walls are shown, since every one of them may pass in a building that does not."""
    titles = [
        Message(group.check.about.title)
        for group in assessment.by_check
        if group.outermost_entity not in WALLS and (group.statuses < PASS).any()
    ]
    return [Styled("warning", say.NOT_ON_WALLS(several(titles, 6)))] if titles else []


def element(path: Sequence[str]) -> Expression:
    return Text(" / ".join(path)) if path else say.THE_BUILDING


def titled(title: str, name: Symbol) -> Expression:
    """A name that is a word would only repeat the title."""
    return joined(" ", Message(title), None if name.is_word else Styled("soft", name))


def symbol(variable: Variable) -> Symbol:
    return symbol_named(variable.printed or variable.symbol)


def shown(value: Plain, unit: str = "", is_choice: bool = False) -> Expression:
    match value:
        case None:
            return UNKNOWN
        case bool():
            return say.YES if value else say.NO
        case str():
            return Message(value) if is_choice else Text(value)
        case list():
            entries = Joined("; ", tuple(shown(one, unit) for one in value[:MOST_ENTRIES_SHOWN]))
            more = len(value) - MOST_ENTRIES_SHOWN
            return say.AND_MORE(entries, more) if more > 0 else entries
        case dict():
            return Joined(
                spoken().separator, tuple(joined(" ", symbol_named(name), shown(one)) for name, one in value.items())
            )
    return Figure(value, unit)


def amount(figure: Amount | None) -> Expression:
    return Figure(*figure) if figure else BLANK


def status(value: Status) -> Expression:
    return Styled(value, say.STATUSES[value])


def utilisation(finding: Finding) -> Expression:
    if finding.utilisation is None:
        return BLANK
    figure = Figure(finding.utilisation, written=wording.utilisation_text(finding.utilisation))
    return figure if finding.status == Status.PASS else Styled(finding.status, figure)


def why(finding: Finding) -> Expression | None:
    reason = Message(worded_reason(finding)) if finding.reason else None
    missing = say.MISSING(listed(finding.missing, 8)) if finding.missing else None
    return joined("; ", reason, missing) if reason or missing else None


def citation(about: About, without: str = "") -> Expression:
    cited = (
        Message(about.method.label)
        if about.method
        else Text(_unbroken(translated(reference(about.citation.removeprefix(without)))))
    )
    if about.confidence != "unconfirmed":
        return cited
    return joined(" ", cited, Styled("warning", say.CONFIDENCES["unconfirmed"]))


def clause(cited: object) -> Expression:
    return Text(reference(str(cited or "")))


def _unbroken(citation: str) -> str:
    return ", ".join(part.replace(" ", "\u00a0", 2) for part in citation.split(", "))
