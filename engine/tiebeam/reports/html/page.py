"""Puts the page together from its templates, styles and scripts."""

import base64
import hashlib
import re
from functools import cache
from importlib import resources
from itertools import chain

import jinja2
from markupsafe import Markup, escape

from tiebeam.comparison.stated import Review
from tiebeam.documents.errors import printable, shortened
from tiebeam.documents.garbage import not_collecting
from tiebeam.documents.phrases import PLACEHOLDER, Digits, Part, listed, reference, strung, worded
from tiebeam.documents.translation import said, spoken, translated
from tiebeam.documents.version import VERSION
from tiebeam.reports import wording
from tiebeam.reports.html import links, overview, stated, symbols
from tiebeam.reports.html.capacity.section import Capacity
from tiebeam.reports.html.drawings import charts, concrete_walls, marks
from tiebeam.reports.html.drawings.diagrams import diagrams_of
from tiebeam.reports.html.drawings.plans import plans_and_tiles
from tiebeam.reports.html.idealisation.parts import Points
from tiebeam.reports.html.idealisation.sections import frame_of, load_path_of
from tiebeam.reports.html.payload import payload_of
from tiebeam.reports.html.sheets import MOST_FINDINGS, Html, SheetMarkup
from tiebeam.reports.languages.catalogues import notices
from tiebeam.reports.languages.extraction import in_script
from tiebeam.reports.text import review_text
from tiebeam.results.assessment import Assessment
from tiebeam.results.causes import troubles
from tiebeam.results.statuses import Status
from tiebeam.results.usage import MOST_VALUES_LISTED, Used
from tiebeam.results.values import as_words
from tiebeam.trace.calculation.notation import Typesetter, unit_text
from tiebeam.trace.calculation.tree import Place

MOST_FINDINGS_WITHOUT_SCRIPT = 300
MOST_CAUSES = 30
_TROUBLES = Status.FAIL, Status.OUT_OF_RANGE, Status.INCOMPLETE
STYLES = ("page.css", "drawings.css", "sheet.css", "calculation.css", "print.css")
SCRIPTS = (
    "dom.js",
    "data.js",
    "maths.js",
    "trace.js",
    "places.js",
    "findings.js",
    "viewer.js",
    "plans.js",
    "printing.js",
    "main.js",
)


def page_text(assessment: Assessment, review: Review | None = None) -> str:
    usage, review = assessment.usage, review or Review(assessment)
    listings = stated.listings(review)
    figures = [figure for listing in listings for alike in listing.by_name for figure in alike]
    plans, tiles = plans_and_tiles(assessment)
    checks, causes = (
        overview.check_rows(assessment),
        [one for status in _TROUBLES for one in troubles(assessment, status)],
    )
    marked = [*(wall.mark for plan in plans for wall in plan.walls), *(mark for group in tiles for mark in group.marks)]
    # What the page links to comes first, and of that what fails.
    first = chain(
        (row.worst for row in checks),
        (cause.worst for cause in causes[:MOST_CAUSES]),
        assessment.worst(MOST_FINDINGS // 2, [Status.FAIL]),
        sorted(
            (mark.finding for mark in marked if mark.finding),
            key=lambda one: (one.status == Status.PASS, -(one.utilisation or 0)),
        ),
        overview.by_importance(assessment, MOST_FINDINGS, passing_cases=not assessment.governing_only),
    )
    places = [Place(figure.variable.key, figure.row, figure.calculated.path) for figure in figures]
    with not_collecting():
        markup = SheetMarkup(assessment, first, places)
        payload = payload_of(assessment, markup)
    listed = chain(usage.assumptions, usage.parameters, usage.declarations, usage.unconfirmed, usage.notes)
    cited = payload.cited | {used.about.clause for used in listed if used.about.clause}
    script, capacity = _static(SCRIPTS), Capacity(assessment)
    return (
        _templates()
        .get_template("report.html")
        .render(
            assessment=assessment,
            model=assessment.model,
            book=assessment.book,
            usage=usage,
            payload=payload,
            checks=checks,
            causes=causes,
            most_causes=MOST_CAUSES,
            worst=overview.by_importance(assessment, MOST_FINDINGS_WITHOUT_SCRIPT),
            most_without_script=MOST_FINDINGS_WITHOUT_SCRIPT,
            most_walls_drawn=concrete_walls.MOST_WALLS,
            lacking=list(overview.lacking_inputs(assessment)),
            outside_scope=overview.by_prefix(assessment.outside_scope),
            skipped=overview.skipped_by_reason(assessment),
            register=overview.register(assessment, cited),
            review=review,
            stated=listings,
            changes=stated.worst_changes(review),
            plans=plans,
            tiles=tiles,
            capacity=list(capacity.topics()),
            capacity_for_findings=list(capacity.for_findings()),
            load_path=load_path_of(assessment),
            frame=frame_of(assessment),
            diagrams=diagrams_of(assessment),
            style=Markup(_static(STYLES)),
            script=Markup(script),
            script_phrases=_script_phrases(script),
            language=spoken(),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )


def _static(names: tuple[str, ...]) -> str:
    folder = resources.files(__package__) / "static"
    return "\n".join((folder / name).read_text(encoding="utf-8") for name in names)


@cache
def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        wording=wording, links=links, charts=charts, marks=marks, Status=Status, version=VERSION, listed=listed
    )
    environment.globals.update(_=_said, strung=strung, notices=notices)
    environment.filters.update(digits=lambda text: translated(Digits(text)), say=translated, worded=worded)
    environment.filters.update(cited=lambda citation: translated(reference(str(citation))))
    environment.globals.update(review_text=review_text)
    environment.filters.update(words=as_words)
    environment.filters.update(
        symbol=symbols.inline,
        unit=unit_text,
        values=_values,
        css_counters=_css_counters,
        css_text=_css_text,
        subscripted=_subscripted,
    )
    environment.filters.update(plain=lambda text: Typesetter().set(text), path=_path)
    environment.filters.update(typeset=lambda text: Markup(Html(stacked=False).set(text)))
    return environment


def _said(template: str, *values: Part) -> Markup:
    """The templates' `_`. A value may be markup, such as a link, but a translation never is."""
    phrase = said(template)
    parts = enumerate(PLACEHOLDER.split(phrase) if values else [phrase])
    return Markup("").join(_printed(values[int(part)] if at % 2 else part) for at, part in parts)


def _script_phrases(script: str) -> dict[str, str]:
    """Those that differ from the English, and the statuses."""
    found = {phrase: said(phrase) for phrase in (*in_script(script), *wording.STATUSES.values())}
    return {str(phrase): text for phrase, text in found.items() if text != phrase}


def _css_counters(phrase: str) -> Markup:
    parts = enumerate(PLACEHOLDER.split(phrase))
    return Markup(" ").join(
        ("counter(page)", "counter(pages)")[int(part)] if at % 2 else _css_text(part) for at, part in parts
    )


def _path(lines: tuple[Points, ...]) -> str:
    return "".join("M" + " ".join(f"{x:g},{y:g}" for x, y in line) for line in lines)


def _shown(value: object) -> object:
    """Floats reach the templates only as places in drawings."""
    if isinstance(value, float):
        return f"{round(value, 1) + 0.0:g}"
    return _printed(value) if isinstance(value, str) else value


def _printed(text: Part) -> str:
    return text if isinstance(text, Markup) else printable(translated(text))


def _values(used: Used) -> str:
    numbers = [value for value in used.values if isinstance(value, float)]
    values = sorted(numbers) if len(numbers) == len(used.values) else used.values
    texts = [said("yes" if value else "no") if isinstance(value, bool) else as_words(value) for value in values]
    texts = list(map(said, texts)) if used.is_choice else texts
    more = " …" if len(texts) == MOST_VALUES_LISTED else ""
    return f"{'; '.join(texts)}{more} {unit_text(used.unit)}".rstrip()


def _css_text(text: str, most: int = 80) -> Markup:
    """Every character by its number, so that none can end the string or the style sheet."""
    return Markup('"' + "".join(f"\\{ord(character):06x}" for character in shortened(printable(text), most)) + '"')


def _subscripted(label: str) -> Markup:
    return Markup(re.sub(r"\b([A-Za-z])_(\w+)", r"<i>\1</i><sub>\2</sub>", str(escape(translated(label)))))
