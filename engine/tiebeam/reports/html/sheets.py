"""Calculation sheets as markup, for as many findings as a page should hold. static/viewer.js shows them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from html import escape
from itertools import chain, islice

from tiebeam.documents.errors import printable
from tiebeam.documents.phrases import reference
from tiebeam.documents.translation import said, translated
from tiebeam.reports.html import links
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.rulebook.definitions import Clause
from tiebeam.trace.calculation.expressions import Expression, Message, Operation, Symbol, Text, leaves
from tiebeam.trace.calculation.layout import Sheets
from tiebeam.trace.calculation.notation import LOOSE, POWER, Typesetter
from tiebeam.trace.calculation.tree import Group, Line, Place, Sheet, Table

MOST_FINDINGS, MOST_VALUES = 400, 150
_MOST_STACKED = 9  # leaves above or below a bar; a longer quotient has to wrap


@lru_cache(maxsize=2**14)
def _escaped(text: str) -> str:
    return "\u00a0".join(escape(printable(part)) for part in text.split("\u00a0"))


class Html(Typesetter):
    def __init__(self, stacked: bool = True) -> None:
        super().__init__()
        self._flat = Html(stacked=False) if stacked else None

    def text(self, text: str) -> str:
        return _escaped(text)

    def symbol(self, symbol: Symbol) -> str:
        base = (
            f"<var class=word>{self.text(symbol.base)}</var>"
            if symbol.is_word
            else f"<var>{self.text(symbol.base)}</var>"
        )
        return base + (f"<sub>{self.text(symbol.subscript)}</sub>" if symbol.subscript else "")

    def power(self, base: str, exponent: Expression) -> str:
        return f"{base}<sup>{(self._flat or self).set(exponent)}</sup>"

    def root(self, inside: Expression) -> str:
        return f"√<span class=radicand>{(self._flat or self).set(inside)}</span>"

    def fraction(self, above: Expression, below: Expression) -> tuple[str, int]:
        if not self._flat or any(len(list(leaves(side))) > _MOST_STACKED for side in (above, below)):
            return super().fraction(above, below)
        parts = "".join(f"<span>{self._flat.set(side, LOOSE)}</span>" for side in (above, below))
        return f"<span class=fraction>{parts}</span>", POWER


class SheetMarkup:
    """Sheets share their rows, which are therefore stored once."""

    def __init__(self, assessment: Assessment, findings: Iterable[Finding], values: Sequence[Place]) -> None:
        """The first of the findings get a sheet, then the values, and then what their sheets open."""
        self._set, self._plain = Html().set, Html(stacked=False).set
        self._rows: dict[str, int] = {}
        self._lines: dict[Line, int] = {}
        self._sheets: dict[str, dict[str, object]] = {}
        self.cited: set[Clause] = set()
        self.opened: dict[Place, None] = dict.fromkeys(values)
        sheets = Sheets(assessment)
        for finding in islice(_distinct(findings), MOST_FINDINGS):
            self._add(links.to_finding(finding), sheets.of_finding(finding))
        done = 0
        while waiting := list(self.opened)[done:MOST_VALUES]:
            done += len(waiting)
            for place in waiting:
                self._add(links.to_value(place.key, place.path), sheets.of_value(place.key, place.row))

    @property
    def data(self) -> dict[str, object]:
        return {"rows": list(self._rows), "byAddress": self._sheets}

    def _add(self, address: str, sheet: Sheet) -> None:
        rows = chain.from_iterable(map(self._group, sheet.groups))
        self._sheets[address] = {"subject": self._plain(sheet.subject), "rows": list(rows)}

    def _stored(self, markup: str) -> int:
        return self._rows.setdefault(markup, len(self._rows))

    def _group(self, group: Group) -> Iterator[int]:
        yield self._stored(f"<h4>{self._set(group.title)}</h4>")
        if group.brief:
            yield self._stored(f"<p class=brief>{''.join(map(self._brief, group.lines))}</p>")
            return
        for line in group.lines:
            if (row := self._lines.get(line)) is None:
                row = self._lines[line] = self._stored(self._line(line))
            yield row

    def _brief(self, line: Line) -> str:
        title, source = (self._plain(part) if part else "" for part in (line.title, line.source))
        equation = " = ".join(map(self._set, line.forms))
        source += "".join(f"; {self._plain(remark)}" for remark in line.remarks)
        return f'<span title="{title}">{equation} <small>{source}{_unconfirmed(line)}</small></span> '

    def _line(self, line: Line) -> str:
        forms = dict.fromkeys(map(self._set, line.forms))
        if line.is_comparison:
            [statement] = line.forms
            kind = "formula" if isinstance(statement, Operation) else "said"
            working = f"<div class={kind}>{self._set(statement)} {_outcome(line.holds)}{self._opener(line.opens)}</div>"
        elif forms:
            name, *steps = forms
            parts = (f"<span>= {f'<b>{form}</b>' if form == steps[-1] else form}</span>" for form in steps)
            working = f"<div class=formula><span>{name}</span> {' '.join(parts)}{self._opener(line.opens)}</div>"
        else:
            working = ""
        working += "".join(f"<p class=remark>{self._plain(remark)}</p>" for remark in line.remarks)
        element = f" <span class='of id'>{self._set(line.element)}</span>" if line.element else ""
        meaning = f"<p class=title>{self._set(line.title) if line.title else ''}{element}</p>"
        kind = "line compared" if line.is_comparison else "line"
        tables = "".join(map(self._table, line.tables))
        return f"<div class='{kind}'>{meaning}<div>{working}{tables}</div><p class=cited>{self._cited(line)}</p></div>"

    def _opener(self, place: Place | None) -> str:
        if place is None:
            return ""
        self.opened[place] = None
        address = escape(links.to_value(place.key, place.path))
        return f' <a class=opens href="#{address}">{escape(said("how it is found"))} ›</a>'

    def _cited(self, line: Line) -> str:
        if line.source:
            return f"<span class='id origin'>{self._set(line.source)}</span>"
        if (about := line.about) is None:
            return ""
        if about.clause is None:
            return escape(translated(about.worded_citation)) + _unconfirmed(line)
        self.cited.add(about.clause)
        link = f'<a class=clause href="#{escape(links.to_clause(about.clause))}">{_citing(str(about.clause))}</a>'
        return link + _citing(about.citation.removeprefix(str(about.clause))) + _unconfirmed(line)

    def _table(self, table: Table) -> str:
        head = "".join(f"<th>{self._plain(cell)}</th>" for cell in table.header)
        rows = "".join(f"<tr>{''.join(f'<td>{self._plain(cell)}</td>' for cell in row)}</tr>" for row in table.rows)
        title = Message("{0}, of which {1} are not listed", (table.title, Text(translated(table.left_out))))
        caption = self._plain(title if table.left_out else table.title)
        return f"<table><caption>{caption}</caption><thead><tr>{head}</tr></thead>{rows}</table>"


def _unconfirmed(line: Line) -> str:
    is_unconfirmed = line.about and line.about.confidence == "unconfirmed"
    return f" <span class=warning>{escape(said('unconfirmed'))}</span>" if is_unconfirmed else ""


def _outcome(holds: bool | None) -> str:
    if holds is None:
        return f'<span class="warning">{escape(said("unknown"))}</span>'
    return "" if holds else f'<b class="unmet">{escape(said("not met"))}</b>'


def _citing(citation: str) -> str:
    return escape(translated(reference(citation)))


def _distinct(findings: Iterable[Finding]) -> Iterator[Finding]:
    seen = set()
    for finding in findings:
        if (finding.check, finding.row) not in seen:
            seen.add((finding.check, finding.row))
            yield finding
