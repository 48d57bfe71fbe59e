"""The sentences that every kind of report shares."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from tiebeam.documents.phrases import Digits, counted, listed, strung, worded
from tiebeam.results.assessment import OMITTED, Assessment
from tiebeam.results.derived_layout import PlacedTie
from tiebeam.results.findings import Finding, worded_reason
from tiebeam.results.replaced import Replaced
from tiebeam.results.statuses import Status
from tiebeam.results.usage import Used
from tiebeam.results.values import as_words

_LIMIT_STATES = {"DL": worded("damage limitation"), "SD": worded("significant damage"), "NC": worded("near collapse")}
STATUSES = {
    Status.FAIL: worded("fail"),
    Status.OUT_OF_RANGE: worded("out of range"),
    Status.INCOMPLETE: worded("incomplete"),
    Status.PASS: worded("pass"),
    Status.NOT_APPLICABLE: worded("not applicable"),
}
CONFIDENCES = {
    "confirmed": worded("confirmed"),
    "secondary": worded("secondary source"),
    "unconfirmed": worded("unconfirmed"),
    None: worded("not stated"),
}


def utilisation_text(utilisation: float | None) -> str:
    """A failure never reads 1.000."""
    if utilisation is None:
        return "-"
    if utilisation >= 1000:
        return f"{utilisation:.3g}"
    return f"{math.ceil(utilisation * 1000) / 1000 if 1 < utilisation < 1.001 else utilisation:.3f}"


def figures_text(finding: Finding) -> str:
    if finding.demand is None or finding.capacity is None:
        return ""
    figures = Digits(finding.demand), Digits(finding.capacity)
    return worded("needs {0}, has {1}" if finding.is_minimum else "{0} against {1}", *figures)


def detail_text(finding: Finding) -> str:
    return strung("; ", [figures_text(finding), why_text(finding)])


def why_text(finding: Finding) -> str:
    missing = worded("missing {0}", listed(finding.missing)) if finding.missing else ""
    return strung("; ", [worded_reason(finding), missing])


def omitted_text(assessment: Assessment) -> str:
    passing, others = (sum(counts[status] for counts in assessment.omitted.values()) for status in OMITTED)
    return f"{passing:,} that pass and do not govern, {others:,} not applicable"


def counts_text(assessment: Assessment) -> str:
    counts = [count_text(Status(status), count) for status, count in assessment.summary.items() if count]
    return strung(", ", counts) or worded("no findings")


def count_text(status: Status, count: int) -> str:
    return worded("{0} {1}", count, STATUSES[status])


def scope_text(assessment: Assessment) -> str:
    standards = listed(map(str, assessment.model.standards))
    return ", ".join(assessment.scope) or (
        worded("all checks of {0}", standards) if standards else worded("all checks")
    )


def annex_text(assessment: Assessment) -> str:
    """With the editions that the model chose, as a citation shows no year."""
    book = assessment.book
    chosen = [standard.edition for standard in book.standards.values() if standard.pack in book.choice.editions]
    return f"{book.annex}, with {', '.join(chosen)}" if chosen else book.annex


def fallen_back(assessment: Assessment) -> list[Used]:
    return list({used.name: used for used in assessment.usage.parameters if used.fell_back}.values())


def fallback_text(assessment: Assessment) -> str:
    """For a verdict's first lines. Empty unless a national model rests on recommended values."""
    fallen = fallen_back(assessment)
    sentence = worded(
        "Rests on {0} recommended value in place of annex {1}'s: {2}."
        if len(fallen) == 1
        else "Rests on {0} recommended values in place of annex {1}'s: {2}.",
        len(fallen),
        assessment.book.annex,
        _titles(fallen, 2),
    )
    return sentence if fallen else ""


def _titles(found: Sequence[Used], most: int, named: bool = True) -> str:
    """With the names that a model can set."""
    texts = (
        strung(" ", [used.name if named and ":" not in used.name else "", worded('"{0}"', worded(used.about.title))])
        for used in found
    )
    return listed(texts, most)


def used_text(used: Used) -> str:
    return f"{used.name} = {' or '.join(map(as_words, used.values))} {used.unit}".rstrip()


def warning_text(assessment: Assessment) -> str | None:
    """One line, when the verdict rests on values that fell back or are unconfirmed."""
    usage, parts = assessment.usage, []
    if fallen := fallen_back(assessment):
        parts.append(
            worded(
                "values that fell back from annex {0} to the recommended: {1}",
                assessment.book.annex,
                _titles(fallen, 4),
            )
        )
    if usage.unconfirmed:
        cited_first = sorted(usage.unconfirmed, key=lambda used: (not used.about.clause, ":" in used.name))
        parts.append(worded("unconfirmed values or rules: {0}", _titles(cited_first, 1, named=False)))
    if not parts:
        return None
    return worded("the verdict rests on {0}" if len(parts) == 1 else "the verdict rests on {0}; and on {1}", *parts)


def index_text(index: float | None, at_most: float | None) -> str:
    """Rounded down, so that no building reads as safer than it is."""
    if (known := at_most if index is None else index) is None:
        return worded("undecided")
    figure = Digits(f"{math.floor(known * 100 + 1e-9) / 100:.2f}")
    return worded("undecided, at most {0}", figure) if index is None else figure


def safety_text(assessment: Assessment) -> str:
    """Empty unless an existing building is assessed."""
    if (safety := assessment.safety) is None:
        return ""
    states = listed(_LIMIT_STATES[state] for state in safety.limit_states)
    cause = worded("The weakest is {0} ({1}).", safety.weakest, worst.check) if (worst := safety.governing) else ""
    return strung(" ", [worded("Safety index for {0}: {1}.", states, index_text(safety.index, safety.at_most)), cause])


def scope_gaps(assessment: Assessment) -> list[str]:
    """Sentences on what the scope leaves out, the gravest first."""
    sentences = []
    if handed := assessment.left_out:
        sentences.append(
            worded(
                "The scope leaves out {0}, which some elements need in place of a check "
                "within it, so the model cannot pass.",
                listed(handed, len(handed)),
            )
        )
    sentences += [
        worded(
            "{0} ({1} check)." if len(aside.checks) == 1 else "{0} ({1} checks).",
            worded(aside.because),
            len(aside.checks),
        )
        for aside in assessment.set_aside
    ]
    if failing := [name for name, status in assessment.unheeded.items() if status == Status.FAIL]:
        sentences.append(worded("Outside the scope, these checks FAIL: {0}.", listed(failing, len(failing))))
    if others := [name for name in assessment.unheeded if name not in failing]:
        within = {".".join(check.id.split(".")[:2]) for check in assessment.checks} | set(failing)
        groups = (name if (group := ".".join(name.split(".")[:2])) in within else group for name in others)
        sentences.append(worded("The verdict does not cover {0}.", listed(sorted(groups), len(others))))
    return [*sentences, *map(worded, assessment.caveats), *filter(None, [open_spans_text(assessment)])]


def open_spans_text(assessment: Assessment) -> str:
    if not assessment.spans_are_open:
        return ""
    return worded(
        "Some floors do not say how they span. A pass holds for every way, but the figures are those of two-way "
        "spans, and a one-way span can give a higher utilisation."
    )


def replacement_texts(replaced: Replaced) -> tuple[str, str, str]:
    """Of the one that differs most: what was given, what is derived, and where."""
    first, variable = next(iter(replaced)), replaced.variable
    given, derived = (f"{as_words(value)} {variable.type.unit.text}".rstrip() for value in first[1:])
    place = " / ".join(first.path) or worded("the building")
    place = worded("{0} and {1} more", place, len(replaced) - 1) if len(replaced) > 1 else place
    return f"{variable.name} = {given}", derived, place


def layout_texts(assessment: Assessment) -> Iterator[str]:
    if ties := assessment.placed_ties:
        counts = (f"{count} in {storey}" for storey, count in Counter(tie.storey for tie in ties).items())
        yield (
            f"Required on the drawings: {counted(len(ties), 'tie-column')} ({listed(counts, 6)}). "
            "The HTML report and the JSON result give the place of each."
        )
    if paths := assessment.secondary_by_length:
        named = assessment.model.readable(listed(map(" / ".join, paths), 6))
        yield f"Secondary, as too short to be shear walls: {named}."


def ties_by_place(assessment: Assessment) -> list[tuple[PlacedTie, list[str]]]:
    """Like columns above each other as one, with their storeys."""
    found: dict[tuple[object, ...], tuple[PlacedTie, list[str]]] = {}
    for tie in assessment.placed_ties:
        found.setdefault((tie.x, tie.y, tie.along, tie.across, tie.bars, tie.stirrups), (tie, []))[1].append(tie.storey)
    return list(found.values())
