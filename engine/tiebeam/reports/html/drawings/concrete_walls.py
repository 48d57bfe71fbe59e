"""The diagrams of a concrete wall: its envelopes, and the bars and N-M diagrams of its sections."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from tiebeam.documents.phrases import Digits, strung, worded
from tiebeam.language.quantities import format_number, format_quantity
from tiebeam.language.units import parse_unit
from tiebeam.model.model import Rows
from tiebeam.reports.html.drawings.charts import Belongs, Chart, Curve, chart, figure
from tiebeam.reports.html.drawings.marks import Marks
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import CheckFindings
from tiebeam.results.readings import Readings
from tiebeam.results.statuses import FAIL, NOT_APPLICABLE
from tiebeam.rule_names import Checks, ConcreteCase, ConcreteSection, ConcreteWall, Name
from tiebeam.solvers.registry import Floats

MOST_WALLS, MOST_CASES = 24, 3  # cases of each section
_WIDTH, _MOST_HEIGHT, _MARGIN, _SMALLEST_BAR = 900, 420, 30, 1.3
# By their letter: the design value, the one from the analysis, and the resistance.
_ENVELOPES = {
    "M": (ConcreteCase.moment, ConcreteCase.analysed_moment, ConcreteCase.moment_resistance),
    "V": (ConcreteCase.shear, ConcreteCase.analysed_shear, ConcreteCase.shear_resistance),
}


@dataclass(frozen=True)
class Section:
    title: str
    width: float
    height: float
    outline: list[list[float]]
    bars: list[list[float]]  # x, y and radius
    hoops: list[list[float]]  # x, y, width and height
    length: str
    remark: str
    belongs: Belongs
    notes: list[tuple[float, str, str]]  # place, anchor and text
    spare: bool = False
    kind: str = field(default="section", init=False)


def wall_diagrams(assessment: Assessment, most: int = MOST_WALLS) -> Iterator[Chart | Section | None]:
    """For the walls that are worst off."""
    marks = Marks(assessment, ConcreteWall.ENTITY)
    checked = [row for row in marks.worst_first if marks.statuses[row] != NOT_APPLICABLE]
    diagrams = _Diagrams(assessment)
    for row in sorted(checked[:most]):
        yield from diagrams.of_wall(row)


class _Diagrams:
    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self._walls, self._sections, self._cases = (
            Readings(assessment, names) for names in (ConcreteWall, ConcreteSection, ConcreteCase)
        )

    def of_wall(self, wall: int) -> Iterator[Chart | Section | None]:
        """Each section and its worst cases of bending. Those that do not govern stand only with their findings."""
        sections = np.flatnonzero(self._sections.parents == wall)
        cases = np.flatnonzero(np.isin(self._cases.parents, sections))
        bending = self._worst(ConcreteCase.BENDING, cases)
        governing = self._cases.parents[bending[0]] if bending else next(iter(sections), None)
        for row in sections.tolist():
            own = cases[self._cases.parents[cases] == row]
            elements = {ConcreteSection.ENTITY: [row], ConcreteCase.ENTITY: own.tolist()}
            elements[ConcreteWall.ENTITY] = [wall] * bool(row == governing)
            drawn: list[Chart | Section | None] = [self._section(row, Belongs(elements))]
            drawn += map(self._interaction, self._worst(ConcreteCase.BENDING, own)[:MOST_CASES])
            for position, one in enumerate(drawn):
                yield one and replace(one, spare=row != governing or position > 1)
        if bending:
            yield self._envelope(wall, cases, bending[0], worded("Moment"), "M", "kNm", ConcreteCase.BENDING)
        if shear := self._worst(ConcreteCase.SHEAR, cases):
            yield self._envelope(wall, cases, shear[0], worded("Shear"), "V", "kN", ConcreteCase.SHEAR)

    def _groups(self, checks: Checks) -> list[CheckFindings]:
        """The one with this very id, or else those whose ids start so."""
        own = [group for group in self._assessment.by_check if group.check.entity == ConcreteCase.ENTITY]
        exact = [group for group in own if group.check.id == checks.prefix]
        return exact or [group for group in own if group.check.id.startswith(checks.prefix) and group.is_resistance]

    def _worst(self, checks: Checks, cases: Rows) -> list[int]:
        found = [
            (group.rank(row), row)
            for group in self._groups(checks)
            for row in group.worst(cases[group.statuses[cases] != NOT_APPLICABLE], MOST_CASES).tolist()
        ]
        return [row for _, row in sorted(found)]

    def _fails(self, checks: Checks, cases: Rows) -> NDArray[np.bool_]:
        return np.asarray(np.any([group.statuses[cases] == FAIL for group in self._groups(checks)], axis=0))

    def _interaction(self, case: int) -> Chart | None:
        cases = self._cases
        diagram = ConcreteCase.diagram_forces, ConcreteCase.diagram_start, ConcreteCase.diagram_end
        N, start, end = (cases.series(name, case) for name in diagram)
        figures = ConcreteCase.axial_force, ConcreteCase.moment, ConcreteCase.moment_resistance
        N_Ed, M_Ed, M_Rd = (cases.numbers(name)[case] for name in figures)
        sides = {ConcreteCase.AT_START.text: [1], ConcreteCase.AT_END.text: [-1]}
        signs = sides.get(cases.word(ConcreteCase.compressed_end, case), [1, -1])
        fails, level = self._fails(ConcreteCase.BENDING, np.array([case]))[0], [N_Ed] * len(signs)
        action = strung(", ", [figure("N_Ed", N_Ed, "kN"), figure("M_Ed", M_Ed, "kNm")])
        is_given = cases.is_given(ConcreteCase.moment_resistance, case)
        curves = [
            Curve(
                worded("Resistance of the section"), np.concatenate([start, -end[::-1]]), np.concatenate([N, N[::-1]])
            ),
            Curve(
                worded("{0}, given" if is_given else "{0}", figure("M_Rd", M_Rd, "kNm")),
                np.multiply(signs, M_Rd),
                level,
                "reached",
            ),
            Curve(action, np.multiply(signs, M_Ed), level, "failed" if fails else "point"),
        ]
        remark = worded("A positive moment compresses the wall's start.")
        remark = strung(" ", [remark, worded("The check uses the given M_Rd, and not the curve.") if is_given else ""])
        belongs = Belongs({ConcreteCase.ENTITY: [case]}, (ConcreteCase.BENDING.prefix,))
        title = worded("N-M diagram, {0}", " / ".join(cases.path(case)))
        return chart(title, (worded("Moment"), "kNm"), (worded("Compression"), "kN"), curves, belongs, remark)

    def _envelope(
        self, wall: int, cases: Rows, governing: int, name: str, letter: str, unit: str, checks: Checks
    ) -> Chart | None:
        """Over the sections that have the governing case."""
        ids, z = self._cases.ids, self._cases.numbers(ConcreteCase.level)
        own = np.array(sorted((row for row in cases.tolist() if ids[row] == ids[governing]), key=z.__getitem__))
        if len(own) < 2:
            return None
        design, analysis, resistance = (self._cases.numbers(part)[own] for part in _ENVELOPES[letter])
        h_cr, reach = self._walls.numbers(ConcreteWall.critical_height)[wall], np.nan_to_num([design, resistance]).max()
        fails = self._fails(checks, own)
        curves = [
            Curve(worded("Design {0}", f"{letter}_Ed"), design, z[own]),
            Curve(worded("From the analysis"), analysis, z[own], "second"),
            Curve(worded("Resistance {0}", f"{letter}_Rd"), resistance, z[own], "limit"),
            Curve(worded("Sections"), design[~fails], z[own][~fails], "point"),
            Curve(worded("Sections that fail"), design[fails], z[own][fails], "failed"),
            Curve(figure("h_cr", h_cr, "m"), [0, reach], [h_cr, h_cr], "faint"),
        ]
        whose = " / ".join(filter(None, [*self._walls.path(wall), ids[governing]]))
        title = worded("Moment envelope, {0}" if letter == "M" else "Shear envelope, {0}", whose)
        least = worded("V_Rd is the least of the resistances in shear.") if letter == "V" else ""
        return chart(
            title,
            (name, unit),
            (worded("Level"), "m"),
            curves,
            Belongs({ConcreteCase.ENTITY: own.tolist()}, tuple(group.check.id for group in self._groups(checks))),
            strung(" ", [worded("Straight lines join the sections."), least]),
        )

    def _section(self, row: int, belongs: Belongs) -> Section | None:
        sections = self._sections
        x, y = (sections.series(name, row) for name in (ConcreteSection.outline_x, ConcreteSection.outline_y))
        bar_x, bar_y = (sections.series(name, row) for name in (ConcreteSection.bar_x, ConcreteSection.bar_y))
        diameters = sections.series(ConcreteSection.bar_diameters, row)
        hoop_x = sections.series(ConcreteSection.hoop_x, row)
        if not len(x) or not len(y) or not len(bar_x) == len(bar_y) == len(diameters) > 0:
            return None
        scale = min((_WIDTH - 2 * _MARGIN) / np.ptp(x), _MOST_HEIGHT / np.ptp(y))

        def on_paper(along: Floats, across: Floats, *sizes: Floats) -> list[list[float]]:
            places = (along - x.min()) * scale + _MARGIN, (y.max() - across) * scale + _MARGIN
            return list(np.stack(np.broadcast_arrays(*places, *sizes), axis=1).tolist())

        radii = np.maximum(diameters * scale / 2, _SMALLEST_BAR)
        core = sections.numbers(ConcreteSection.core_width)[row : row + 1]
        counts = zip(*np.unique(diameters, return_counts=True), strict=True)
        bars = reduce(
            lambda a, b: worded("{0} and {1}", a, b),
            [strung("", [Digits(f"{2 * count} Ø{format_quantity(size, parse_unit('mm'))}")]) for size, count in counts],
        )
        remark = worded("The start is on the left.")
        if sections.numbers(ConcreteSection.flanged)[row] == 1:
            remark = strung(" ", [remark, worded("The flange's bars are not drawn.")])
        thickness = sections.numbers(ConcreteSection.thickness)[row]
        return Section(
            worded("Section {0}", " / ".join(sections.path(row))),
            _WIDTH,
            float(np.ptp(y) * scale + _MARGIN * 2),
            on_paper(x, y),
            on_paper(bar_x, bar_y, radii) + on_paper(bar_x, -bar_y, radii),
            on_paper(hoop_x[::2], core / 2, np.diff(hoop_x)[::2] * scale, core * scale) if np.isfinite(core) else [],
            Digits(format_quantity(np.ptp(x), parse_unit("m"))),
            worded("{0}; vertical bars {1}. {2}", figure("b_w", thickness, "mm"), bars, remark),
            belongs,
            list(self._notes(row, _MARGIN + float(np.ptp(x) * scale))),
        )

    def _notes(self, row: int, right: float) -> Iterator[tuple[float, str, str]]:
        """Above the drawing: the boundary elements at its ends, and the web in the middle."""

        def mm(name: Name) -> str:
            return Digits(format_number(parse_unit("mm").from_si(self._sections.numbers(name)[row])))

        def spaced(what: str, diameter: Name, spacing: Name) -> list[str]:
            is_known = all(np.isfinite(self._sections.numbers(name)[row]) for name in (diameter, spacing))
            return [worded("{0} Ø{1} at {2} mm", what, mm(diameter), mm(spacing))] if is_known else []

        if self._sections.numbers(ConcreteSection.caged)[row] == 1:
            length = ConcreteSection.boundary_length
            over = worded("over {0} mm", mm(length)) if np.isfinite(self._sections.numbers(length)[row]) else ""
            for hoops in spaced(worded("Hoops"), ConcreteSection.hoop_diameter, ConcreteSection.hoop_spacing):
                yield _MARGIN, "start", strung(", ", [hoops, over])
        web = spaced(worded("vertical"), ConcreteSection.vertical_diameter, ConcreteSection.vertical_spacing)
        web += spaced(worded("horizontal"), ConcreteSection.horizontal_diameter, ConcreteSection.horizontal_spacing)
        if web:
            yield max(right, 740), "end", worded("Web, in each face: {0}", strung(", ", web))
