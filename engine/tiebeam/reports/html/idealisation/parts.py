"""What a section is made of. Drawings are placed in units of about a pixel, and each output sets the text."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from tiebeam.reports.html.drawings.charts import round_step
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.expressions import Expression, Figure, Text

Points = tuple[tuple[float, float], ...]
LETTER = 5.8  # the mean width of one


class Shape(NamedTuple):
    """`style` is a class of drawings.css, and an entry of `sketched` in figures.typ."""

    style: str
    lines: tuple[Points, ...]
    meaning: Expression | None = None


class Label(NamedTuple):
    x: float
    y: float
    text: Expression
    turn: float = 0.0  # degrees clockwise
    anchor: str = "middle"


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    shapes: tuple[Shape, ...]
    labels: tuple[Label, ...]


class Sketch(NamedTuple):
    title: Expression
    drawing: Drawing
    remark: Expression | None = None


@dataclass(frozen=True)
class Sketches:
    kind: ClassVar[str] = "sketches"
    key: list[tuple[Shape, Expression]]  # each sample is KEY_SIZE large
    sketches: list[Sketch]


@dataclass(frozen=True)
class Listing:
    """The first column names the row, and the others hold figures."""

    kind: ClassVar[str] = "listing"
    title: Expression
    header: list[Expression]
    rows: list[list[Expression]]
    totals: list[list[Expression]]


@dataclass(frozen=True)
class Topic:
    title: Expression
    remarks: list[Expression]
    content: Sequence[Sketches | Listing]


KEY_SIZE = 22, 10
BLOCK: Points = ((1, 1), (21, 1), (21, 9), (1, 9), (1, 1))
STROKE: Points = ((1, 5), (21, 5))
RING = 2.6 * np.stack([f(np.linspace(0, 2 * np.pi, 9)) for f in (np.cos, np.sin)], axis=1)


class Paper:
    """From metres, with the second axis upwards, to the drawing."""

    def __init__(self, points: Floats, scale: float, left: float, margin: float) -> None:
        low, high = points.min(axis=0), points.max(axis=0)
        self.scale, self._corner, self._shift = scale, np.array([low[0], high[1]]), np.array([left, margin])
        self._extent = high - low
        self.width, self.height = (self._extent * scale + self._shift + [margin, margin + 14]).round(1).tolist()
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []

    def at(self, points: Floats) -> Floats:
        return np.asarray((points - self._corner) * [self.scale, -self.scale] + self._shift)

    def draw(self, style: str, lines: Iterable[Floats], meaning: Expression | None = None) -> None:
        self.mark(style, map(self.at, lines), meaning)

    def mark(self, style: str, lines: Iterable[Floats], meaning: Expression | None = None) -> None:
        """Lines that are in the units of the drawing already."""
        if placed := tuple(tuple(map(tuple, line.round(3).round(1).tolist())) for line in lines):
            self.shapes.append(Shape(style, placed, meaning))

    def write(self, place: Floats, text: Expression, turn: float = 0.0, anchor: str = "middle") -> None:
        x, y = place.round(3).round(1).tolist()
        self.labels.append(Label(x, y, text, round(turn, 1), anchor))

    def finished(self, beside_scale: Expression | None = None) -> Drawing:
        metres = round_step(float(self._extent.max()) / 8)
        start, bar = np.array([self._shift[0], self.height - 4]), metres * self.scale
        self.mark("thin", [start + np.array([(0, -4), (0, 0), (bar, 0), (bar, -4)])])
        self.write(start + np.array([bar + 5, -3]), Figure(metres, "m"), anchor="start")
        if beside_scale:
            self.write(start + np.array([bar + 45, -3]), beside_scale, anchor="start")
        return self.drawing()

    def drawing(self) -> Drawing:
        return Drawing(self.width, self.height, tuple(self.shapes), tuple(self.labels))


def keyed(sketches: list[Sketch], key: dict[str, tuple[Points, Expression]]) -> list[Sketches]:
    used = {shape.style for sketch in sketches for shape in sketch.drawing.shapes}
    entries = [(Shape(style, (sample,)), meaning) for style, (sample, meaning) in key.items() if style in used]
    return [Sketches(entries, sketches)] if sketches else []


def box(left: float, bottom: float, right: float, top: float) -> Floats:
    return np.array([(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)])


def fixed(value: float, decimals: int = 1, unit: str = "") -> Expression:
    """So that a column adds up by eye."""
    if not math.isfinite(value):
        return Text("?")
    return Figure(float(value), unit, written=f"{round(value, decimals) + 0.0:.{decimals}f}")
