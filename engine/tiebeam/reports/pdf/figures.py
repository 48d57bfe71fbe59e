"""The plans and diagrams of the HTML report, as figures.typ draws them."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from tiebeam.documents.translation import translated
from tiebeam.reports.html.drawings import charts, marks
from tiebeam.reports.html.drawings.charts import Chart
from tiebeam.reports.html.drawings.concrete_walls import Section
from tiebeam.reports.html.drawings.plans import DrawnWall, Plan, plans_and_tiles
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import BLANK, DASH, Block, beyond_walls, joined, remark, utilisation
from tiebeam.reports.pdf.runs import Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.statuses import Status
from tiebeam.trace.calculation.expressions import Expression, Figure, Text
from tiebeam.trace.calculation.notation import symbol_named

_SIGNS = {Status.FAIL: "×", Status.OUT_OF_RANGE: "!", Status.INCOMPLETE: "?"}


def plans(assessment: Assessment) -> Iterator[Block]:
    drawn, _ = plans_and_tiles(assessment)
    if not drawn:
        return
    meanings: dict[str, Expression] = {shade: say.UP_TO(Figure(most)) for shade, most in marks.SHADES.items()}
    meanings |= {"met": say.ONLY_DETAILS} | {one: say.STATUSES[one] for one in Status if one != Status.PASS}
    shades = {wall.mark.shade for plan in drawn for wall in plan.walls}
    yield remark(say.PLAN_CAPTION, *beyond_walls(assessment))
    yield {"kind": "shades", "entries": [entry for entry in meanings.items() if entry[0] in shades]}
    abreast = 1 if any(plan.is_wide for plan in drawn) else 2
    for start in range(0, len(drawn), abreast):
        yield {"kind": "plans", "abreast": abreast, "plans": list(map(_plan, drawn[start : start + abreast]))}


def _plan(plan: Plan) -> Block:
    return {
        "title": Text(plan.title),
        "width": plan.width,
        "height": plan.height,
        "outline": [list(map(float, corner.split(","))) for corner in plan.outline.split()],
        "walls": [_wall(wall) for wall in sorted(plan.walls, key=lambda wall: wall.mark.is_trouble)],
        "bar": plan.scale_bar[1],
        "scale": say.SCALE(Figure(plan.scale_bar[0], "m")),
    }


def _wall(wall: DrawnWall) -> Block:
    finding = wall.mark.finding
    label = DASH if finding is None else BLANK if wall.mark.is_detail else utilisation(finding)
    if finding and wall.mark.is_trouble:
        label = joined("", Styled(finding.status, Text(_SIGNS[finding.status])), label)
    labels = [(at, text) for at, text in ((wall.name_at, Text(wall.mark.name)), (wall.figure_at, label)) if at]
    sizes = {name: getattr(wall, name) for name in ("x", "y", "turn", "length", "thickness", "openings")}
    return sizes | {"shade": wall.mark.shade, "labels": labels}


def diagrams(drawn: Iterable[Chart | Section | None]) -> Iterator[Block]:
    """Charts stand two abreast, but for the three that follow the section of a wall."""
    for is_chart, run in groupby((one for one in drawn if one and not one.spare), lambda one: isinstance(one, Chart)):
        parts = [_chart(one) if isinstance(one, Chart) else _section(one) for one in run]
        abreast = 3 if len(parts) == 3 else 2
        rows = (parts[start : start + abreast] for start in range(0, len(parts), abreast))
        yield from ({"kind": "charts", "charts": row} for row in rows) if is_chart else parts


def _section(section: Section) -> Block:
    shapes = {name: getattr(section, name) for name in ("kind", "width", "height", "outline", "bars", "hoops")}
    texts = {name: _with_symbols(getattr(section, name)) for name in ("length", "remark")}
    notes = [(x, anchor, Text(text)) for x, anchor, text in section.notes]
    return shapes | texts | {"title": Text(section.title), "notes": notes}


def _chart(chart: Chart) -> Block:
    x, y = (
        {"title": _with_symbols(axis.title), "ticks": [(at, Text(text), text == "0") for at, text in axis.ticks]}
        for axis in (chart.x, chart.y)
    )
    return {
        "title": Text(chart.title),
        "width": charts.WIDTH,
        "height": charts.HEIGHT,
        "frame": (charts.LEFT, charts.RIGHT, charts.TOP, charts.BOTTOM),
        "x": x,
        "y": y,
        "strokes": [(one.style, one.points, _with_symbols(one.label)) for one in chart.strokes],
        "remark": _with_symbols(chart.remark),
    }


def _with_symbols(label: str) -> Expression:
    parts = enumerate(re.split(r"\b([A-Za-z]_\w+)", translated(label)))
    return joined("", *(symbol_named(part) if at % 2 else Text(part) for at, part in parts))
