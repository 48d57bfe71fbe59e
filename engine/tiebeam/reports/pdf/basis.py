"""What the result rests on: standards, requirements on the drawings, assumptions and the input files."""

from collections.abc import Iterable, Iterator

from tiebeam.authoring.coverage import clause_order
from tiebeam.reports import wording
from tiebeam.reports.html import overview
from tiebeam.reports.pdf import blocks
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import (
    BLANK,
    Block,
    Row,
    element,
    joined,
    listed,
    paragraph,
    remark,
    section,
    shown,
    symbol,
    table,
    titled,
)
from tiebeam.reports.pdf.runs import Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.replaced import Replaced
from tiebeam.results.statuses import Status
from tiebeam.results.usage import MOST_VALUES_LISTED, Used
from tiebeam.rulebook.definitions import Clause
from tiebeam.trace.calculation.expressions import Expression, Figure, Message, Symbol, Text
from tiebeam.trace.calculation.notation import symbol_named


def standards(assessment: Assessment, printed: set[Clause]) -> Iterator[Block]:
    usage = assessment.usage
    lists = *usage.assumptions, *usage.parameters, *usage.declarations, *usage.unconfirmed
    cited = printed | usage.clauses | {used.about.clause for used in lists if used.about.clause}
    cited |= {group.check.clause for group in assessment.by_check if group.counts[Status.NOT_APPLICABLE] < group.size}
    rows = []
    for standard in sorted(assessment.book.standards.values(), key=lambda standard: standard.edition):
        if own := sorted((clause for clause in cited if clause.standard == standard.id), key=clause_order):
            numbers = say.CLAUSES_APPLIED(joined(", ", *(blocks.clause(clause.number) for clause in own)))
            rows.append(
                (blocks.clause(standard.edition), joined("\n", Message(standard.title), Styled("aside", numbers)))
            )
    yield from table("lw", (say.STANDARD, say.TITLE), rows)
    yield paragraph(say.ONLY_THESE)
    register = overview.register(assessment, cited)
    yield from section(say.BY_ENGINEER, _clauses(part.by_engineer for part in register))
    yield from section(say.NOT_COVERED, _clauses(part.not_covered for part in register))


def _clauses(by_standard: Iterable[list[Clause]]) -> Iterator[Block]:
    def named(clause: Clause) -> Expression:
        return joined("\u00a0", blocks.clause(clause.number), Message(clause.title))

    rows = [
        (blocks.clause(own[0].edition), Styled("small", joined("; ", *map(named, own)))) for own in by_standard if own
    ]
    return table("lw", (say.STANDARD, say.CLAUSE), rows)


def for_the_drawings(assessment: Assessment) -> Iterator[Block]:
    alike: dict[Expression, list[Row]] = {}
    for tie, storeys in wording.ties_by_place(assessment):
        sides = joined("\u00a0×\u00a0", Figure(tie.along), Figure(tie.across, "mm"))
        place = joined("; ", *(Figure(place, written=f"{place:.3f}") for place in (tie.x, tie.y)))
        title = say.TIES_ALIKE(listed(storeys, len(storeys)), sides, tie.bars, tie.stirrups)
        alike.setdefault(title, []).append((Text("; ".join(map(" / ".join, tie.listed_as))), place))
    if alike:
        tables = ({"kind": "pairs", "title": title, "rows": rows} for title, rows in alike.items())
        yield from section(say.TIE_COLUMNS, [remark(say.TIES_CAPTION), *tables])
    if paths := assessment.secondary_by_length:
        yield from section(say.SECONDARY, [paragraph(say.SECONDARY_CAPTION("; ".join(map(" / ".join, paths))))])


def assumptions(assessment: Assessment) -> Iterator[Block]:
    usage = assessment.usage
    header: Row = say.MEANING, say.VALUE, say.CLAUSE
    yield from section(say.DECLARED, table("Wnl", header, map(_used, usage.declarations)))
    yield from section(say.ASSUMED, table("Wnl", header, map(_used, usage.assumptions)))
    if assessment.replaced:
        given = table("Wrrw", (say.MEANING, say.GIVEN, say.DERIVED, say.ELEMENT), map(_replaced, assessment.replaced))
        yield from section(say.REPLACED, [remark(say.REPLACED_CAPTION), *given])
    if usage.parameters:
        fallen = [say.FALLEN_CAPTION(assessment.book.annex)] if wording.fallen_back(assessment) else []
        parameters = table("Wnlll", (*header, say.SET_BY, say.CONFIDENCE), map(_parameter, usage.parameters))
        yield from section(say.PARAMETERS, [remark(say.CONFIDENCE_CAPTION, *fallen), *parameters])
    if rules := unconfirmed_rules(assessment):
        by_clause: dict[Clause | None, list[Expression]] = {}
        for clause, title in rules:
            by_clause.setdefault(clause, []).append(Message(title))
        rows = [
            (blocks.clause(clause) if clause else say.OWN_METHODS, Styled("small", joined("; ", *titles)))
            for clause, titles in by_clause.items()
        ]
        yield from section(
            say.UNCONFIRMED, [remark(say.UNCONFIRMED_CAPTION), *table("lw", (say.CLAUSE, say.TITLE), rows)]
        )
    notes = [(Message(one.about.title), Message(str(one.about.note))) for one in usage.notes]
    yield from section(say.NOTES, table("mW", (say.SUBJECT, say.NOTE), notes))
    yield from section(say.IMPORT, (paragraph(Message(text)) for text in assessment.model.remarks))


def unconfirmed_rules(assessment: Assessment) -> list[tuple[Clause | None, str]]:
    rules = dict.fromkeys((used.about.clause, used.about.title) for used in assessment.usage.unconfirmed)
    return sorted(rules, key=lambda rule: (0, rule[0].edition, clause_order(rule[0])) if rule[0] else (1,))


def _used(used: Used) -> Row:
    numbers = [value for value in used.values if isinstance(value, float)]
    values = sorted(numbers) if len(numbers) == len(used.values) else used.values
    more = Text("…") if len(values) == MOST_VALUES_LISTED else None
    meaning = titled(used.about.title, _symbol(used))
    return (
        meaning,
        joined("; ", *(shown(one, used.unit, used.is_choice) for one in values), more),
        blocks.clause(used.about.clause),
    )


def with_value(used: Used) -> Expression:
    name, (_, value, _) = _symbol(used), _used(used)
    return joined(": ", Message(used.about.title), value) if name.is_word else joined("\u00a0=\u00a0", name, value)


def _symbol(used: Used) -> Symbol:
    return symbol_named(used.name.rpartition(":")[2].removesuffix("_table"))


def _parameter(used: Used) -> Row:
    confidence: Expression = BLANK
    if used.set_by != "model" and (level := used.about.confidence):
        confidence = Styled("warning", say.CONFIDENCES[level]) if level == "unconfirmed" else say.CONFIDENCES[level]
    setter = say.SETTERS[used.set_by]
    return *_used(used), Styled("warning", setter) if used.fell_back else setter, confidence


def _replaced(replaced: Replaced) -> Row:
    first, variable = next(iter(replaced)), replaced.variable
    place = say.AND_MORE(element(first.path), len(replaced) - 1) if len(replaced) > 1 else element(first.path)
    meaning = titled(variable.about.title, symbol(variable))
    return meaning, *(shown(value, variable.type.unit.text, bool(variable.type.words)) for value in first[1:]), place


def record(assessment: Assessment) -> Iterator[Block]:
    hashes: list[tuple[Expression, str]] = [(Text(source.name), source.sha256) for source in assessment.model.inputs]
    hashes.append((say.RULES(assessment.book.annex), assessment.book.sha256))
    return table("wl", (say.FILE, say.HASH), [(name, Styled("code", Text(digest))) for name, digest in hashes])
