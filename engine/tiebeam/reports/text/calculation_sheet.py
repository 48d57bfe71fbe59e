"""A calculation sheet as text: the working on the left, and what each line is and follows on the right."""

import shlex
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, zip_longest

from tiebeam.documents.errors import printable
from tiebeam.reports import wording
from tiebeam.reports.layout import WIDTH, table, wrapped
from tiebeam.results.findings import Amount, Finding
from tiebeam.trace.calculation.notation import Typesetter, symbol_named, unit_text
from tiebeam.trace.calculation.tree import Group, Line, Place, Sheet, Table

_WORKING, _LONGEST_ALIGNED = 66, 10
_OPENS = "›"
_OUTCOMES = {True: "", False: "   NOT MET", None: "   unknown"}
_set = Typesetter().set


def sheet_text(sheet: Sheet, remark: str = "") -> str:
    lines = [*_head(sheet, remark), ""]
    for group in sheet.groups:
        lines += _brief(group) if group.brief else [_set(group.title), *_worked(group, sheet)]
    if finding := sheet.finding:
        figure = "" if finding.utilisation is None else f"utilisation {wording.utilisation_text(finding.utilisation)}"
        details = "; ".join(filter(None, [wording.detail_text(_typeset(finding)), figure]))
        lines += wrapped(_status(sheet) + (f": {details}" if details else ""), "  ")
    lines += _openings(sheet)
    return "\n".join(printable(line.replace("\u00a0", " ")).rstrip() for line in lines) + "\n"


def _openings(sheet: Sheet) -> list[str]:
    """How to ask for the sheets behind this one, where a symbol does not tell the name."""
    opening = [(line.opens, line) for line in sheet.lines if line.opens]
    if not opening:
        return []
    first = min((place for place, _ in opening), key=lambda place: ":" in place.key[1])
    symbols: dict[str, list[str]] = {}
    for place, line in opening:
        if line.forms and not line.is_comparison and symbol_named(place.key[1]) not in line.forms:
            symbols.setdefault(place.key[1], []).append(_set(line.forms[0]))
    names = "; ".join(f"{name} for {', '.join(own)}" for name, own in symbols.items())
    example = wrapped(f"{_OPENS} has a sheet of its own, as in: tiebeam explain MODEL {_arguments(first)}")
    return ["", *example, *(_wrap(f"Ask by the name {names}.", WIDTH, "", "  ") if names else [])]


def _typeset(finding: Finding) -> Finding:
    demand, capacity = (one and Amount(one.value, unit_text(one.unit)) for one in (finding.demand, finding.capacity))
    return replace(finding, demand=demand, capacity=capacity)


def _status(sheet: Sheet) -> str:
    return sheet.finding.status.upper().replace("_", " ") if sheet.finding else ""


def _head(sheet: Sheet, remark: str) -> Iterator[str]:
    outcome = _set(sheet.result) if sheet.result else _status(sheet)
    if sheet.finding and sheet.finding.utilisation is not None:
        outcome += f" {wording.utilisation_text(sheet.finding.utilisation)}"
    yield f"{_set(sheet.subject)}: {_set(sheet.title)}  ".ljust(WIDTH - len(outcome)) + outcome
    case = f"case {sheet.combination[0]}" if sheet.combination else ""
    yield from wrapped("; ".join(filter(None, [sheet.name, sheet.about.citation, case, remark])))


def _arguments(place: Place) -> str:
    return " ".join([place.key[1], *(f"--element {_quoted(part)}" for part in place.path)])


def _quoted(argument: str) -> str:
    """In double quotes where they are safe, since the Windows prompt knows no others."""
    quoted = shlex.quote(argument)
    return quoted if quoted == argument or set(argument) & set('"$`\\!%') else f'"{argument}"'


def _brief(group: Group) -> list[str]:
    """Values of one source stand together. The lines of one file are told as a range."""

    def source(line: Line) -> str:
        return _set(line.source) if line.source else ""

    def kind(line: Line) -> str:
        return source(line).rpartition(":")[0] or source(line)

    parts = []
    for name, alike in groupby(sorted(group.lines, key=kind), kind):
        lines = list(alike)
        values = ", ".join("\u00a0=\u00a0".join(map(_set, line.forms)) + _marks(line) for line in lines)
        parts.append(f"{values} ({source(lines[0]) if len(lines) == 1 else name})")
    return _wrap(f"{_set(group.title)}: {'; '.join(parts)}", WIDTH, "  ")


def _marks(line: Line) -> str:
    return "".join(f" [{_set(remark)}]" for remark in line.remarks) + _unconfirmed(line)


def _unconfirmed(line: Line) -> str:
    return " [unconfirmed]" if line.about and line.about.confidence == "unconfirmed" else ""


def _worked(group: Group, sheet: Sheet) -> Iterator[str]:
    names = [len(_set(line.forms[0])) for line in group.lines if line.forms and not line.is_comparison]
    aligned = max((length for length in names if length <= _LONGEST_ALIGNED), default=0)
    for line in group.lines:
        left, indent = _working(line, aligned), " " * (aligned + 3 if line.forms else 0)
        left += (part for remark in line.remarks for part in _wrap(_set(remark), _WORKING, "  ", indent))
        right = _wrap(_meaning(line, sheet), WIDTH - _WORKING - 4, "  ")
        for working, meaning in zip_longest(left, right, fillvalue=""):
            yield f"  {working:<{_WORKING}}  {meaning}"
        for one in line.tables:
            yield from _table(one)


def _working(line: Line, aligned: int) -> list[str]:
    forms = [_set(form) for form in line.forms]
    if line.is_comparison:
        outcome = "" if forms[0].endswith(": unknown") else _OUTCOMES[line.holds]
        return _broken(forms[0] + outcome + (f" {_OPENS}" if line.opens else ""), 4)
    if not forms:
        return []
    name, first, *others = forms[0], *dict.fromkeys(forms[1:])
    lines = [f"{name:<{aligned}} = {first}"]
    for form in others:
        if len(lines[-1]) + len(form) + 3 <= _WORKING:
            lines[-1] += f" = {form}"
        else:
            lines.append(f"{'':<{aligned}} = {form}")
    lines[-1] += f" {_OPENS}" if line.opens else ""
    if line.source:
        return [f"{lines[0]:<{aligned + 14}}  {_set(line.source)}"]
    return [piece for whole in lines for piece in _broken(whole, aligned + 5)]


def _broken(formula: str, indent: int) -> list[str]:
    """Before a sign or after a comma, and within as few brackets as can be."""
    spaces = [at for at in range(indent + 20, min(len(formula) - 1, _WORKING + 1)) if formula[at] == " "]
    if len(formula) <= _WORKING or not spaces:
        return [formula]

    def cost(at: int) -> tuple[int, int]:
        depth = formula.count("(", 0, at) - formula.count(")", 0, at)
        signs = ("≤≥<>", "=", "+−", "×/")
        rank = next(
            (rank for rank, sign in enumerate(signs) if formula[at + 1] in sign), 1 if formula[at - 1] == "," else 6
        )
        return depth * 3 + rank + 8 * (len(formula) - at + indent > _WORKING > at * 3 // 2), -at

    best = min(spaces, key=cost)
    return [formula[:best], *_broken(" " * indent + formula[best + 1 :], indent)]


def _meaning(line: Line, sheet: Sheet) -> str:
    text = _set(line.title) if line.title else ""
    text += f" [{_set(line.element)}]" if line.element else ""
    if line.about and (citation := line.about.method.label if line.about.method else line.about.citation):
        own = sheet.about.clause
        if line.about.clause and own and line.about.clause.edition == own.edition:
            citation = citation.removeprefix(str(own).removesuffix(own.number))
        text += "; " + ", ".join(part.replace(" ", "\u00a0") for part in citation.split(", "))
    return text.removeprefix("; ") + _unconfirmed(line)


def _table(one: Table) -> Iterator[str]:
    yield f"    {_set(one.title)}" + (f", of which {one.left_out:,} are not listed:" if one.left_out else ":")
    rows = [[_set(cell).replace("\u00a0", " ") for cell in row] for row in (one.header, *one.rows)]
    yield from table(rows, range(1, len(one.header)), indent="      ")


def _wrap(text: str, width: int, hanging: str, indent: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        width,
        initial_indent=indent,
        subsequent_indent=indent + hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )
