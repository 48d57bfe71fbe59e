"""Places curves on a pair of axes. templates/drawings.html draws the result."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from tiebeam.documents.phrases import Digits, strung, worded
from tiebeam.language.quantities import format_number
from tiebeam.language.units import parse_unit
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.notation import unit_text

WIDTH, HEIGHT = 440, 280
LEFT, RIGHT, TOP, BOTTOM = 58, 422, 14, 238
Style = Literal["main", "second", "faint", "limit", "point", "failed", "reached"]
MARKS = ("point", "failed", "reached")


class Belongs(NamedTuple):
    """The findings that show a drawing with their calculation, since it is of the very thing that they judge."""

    elements: dict[str, list[int]]  # rows, by entity
    checks: tuple[str, ...] = ()  # none: every check


@dataclass(frozen=True)
class Curve:
    """In SI. A style of MARKS is a mark at each place; the others are lines."""

    label: str
    x: ArrayLike
    y: ArrayLike
    style: Style = "main"


@dataclass(frozen=True)
class Axis:
    title: str
    ticks: list[tuple[float, str]]


@dataclass(frozen=True)
class Stroke:
    label: str
    style: Style
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    strokes: list[Stroke]
    belongs: Belongs
    remark: str = ""
    spare: bool = False  # only those findings show it
    kind: str = field(default="chart", init=False)


def figure(name: str, si: float, unit: str) -> str:
    return strung(" ", [name, "=", Digits(format_number(parse_unit(unit).from_si(si))), unit_text(unit)])


def round_step(least: float) -> float:
    """1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def chart(
    title: str,
    x: tuple[str, str],
    y: tuple[str, str],
    curves: Sequence[Curve],
    belongs: Belongs,
    remark: str = "",
) -> Chart | None:
    """An axis is a name and a unit. Unknown points are left out, and without the first curve there is no chart."""
    units, known = (parse_unit(x[1]), parse_unit(y[1])), []
    for curve in curves:
        points = np.stack([unit.from_si(np.ravel(part)) for unit, part in zip(units, (curve.x, curve.y), strict=True)])
        if np.isfinite(points).all(axis=0).any():
            known.append((curve, points[:, np.isfinite(points).all(axis=0)]))
        elif not known:
            return None
    everything = np.concatenate([points for _, points in known], axis=1)
    across, up = Scale(everything[0], LEFT, RIGHT), Scale(everything[1], BOTTOM, TOP)
    strokes = [
        Stroke(curve.label, curve.style, list(zip(across(points[0]), up(points[1]), strict=True)))
        for curve, points in known
    ]
    return Chart(title, across.axis(*x), up.axis(*y), strokes, belongs, remark)


class Scale:
    """From round numbers around the values and zero, to the paper."""

    def __init__(self, values: Floats, start: float, end: float) -> None:
        low, high = min(float(values.min()), 0), max(float(values.max()), 0)
        step = round_step((high - low or 1) / 6)
        first = math.floor(low / step + 1e-9)
        self.ticks: Floats = np.arange(first, max(math.ceil(high / step - 1e-9), first + 1) + 1.0) * step
        self._paper = start, end

    def __call__(self, values: Floats) -> list[float]:
        return list(np.interp(values, self.ticks[[0, -1]], self._paper).tolist())

    def axis(self, name: str, unit: str) -> Axis:
        ticks = zip(self(self.ticks), map(format_number, self.ticks.tolist()), strict=True)
        return Axis(
            worded("{0} [{1}]", name, unit_text(unit)),
            [(place, Digits(text.replace("-", "−"))) for place, text in ticks],
        )
