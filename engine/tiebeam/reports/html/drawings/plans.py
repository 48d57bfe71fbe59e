"""A plan of each storey, and tiles for the elements that have no place in one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.language.syntax import ROOT
from tiebeam.reports.html.drawings.charts import round_step
from tiebeam.reports.html.drawings.labels import Box, Wanted, places
from tiebeam.reports.html.drawings.marks import Mark, Marks
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.results.statuses import NOT_APPLICABLE
from tiebeam.rule_names import WALLS, ConcreteWallStorey, MasonryWall, Opening, OutlinePoint, Storey
from tiebeam.solvers.registry import Floats

MOST_WALLS_DRAWN = 4000
MOST_TILES = 300
# In units of the drawing, which are about a pixel each.
_MARGIN, _NARROW, _WIDE, _LABELLED_LENGTH, _LETTER, _FIGURE, _THINNEST = 34, 400, 960, 56, 6.5, 39, 5


class Placed(NamedTuple):
    entity: str
    row: int
    x: float
    y: float
    angle: float
    length: float
    thickness: float


@dataclass(frozen=True)
class DrawnWall:
    mark: Mark
    x: float
    y: float
    turn: float  # degrees clockwise, such that the labels never stand on their head
    length: float
    thickness: float
    openings: list[tuple[float, float]]  # start, from the centre, and width
    name_at: tuple[float, float] | None = None  # along and across the wall; None where there is no room
    figure_at: tuple[float, float] | None = None


@dataclass(frozen=True)
class Plan:
    title: str
    width: float
    height: float
    walls: list[DrawnWall]
    outline: str
    scale_bar: tuple[float, float]  # its length in metres and in the drawing

    @property
    def is_wide(self) -> bool:
        return self.width > 1.5 * _NARROW


@dataclass(frozen=True)
class Tiles:
    title: str
    marks: list[Mark]
    more: int


def plans_and_tiles(assessment: Assessment) -> tuple[list[Plan], list[Tiles]]:
    book = assessment.book
    tops = [*book.children(ROOT).values(), book.entities[ROOT]]
    marks = {entity.name: Marks(assessment, entity.name) for entity in tops}
    by_storey: dict[int, list[Placed]] = {}
    for storey, wall in _placed_walls(assessment):
        by_storey.setdefault(storey, []).append(wall)
    plans, room, drawn = [], MOST_WALLS_DRAWN, set()
    storeys = assessment.elements(Storey.ENTITY).ids
    for storey, walls in sorted(by_storey.items()):
        if len(walls) <= room:
            room -= len(walls)
            drawn |= {(wall.entity, wall.row) for wall in walls}
            title = (
                worded("Storey {0}", storeys[storey])
                if storey >= 0
                else worded("Walls without a storey" if storeys else "Plan")
            )
            plans.append(_plan(assessment, title, walls, marks))
    tiles = []
    for entity in tops:
        own = marks[entity.name]
        if (own.statuses != NOT_APPLICABLE).any() or entity.name in WALLS:
            rest = [row for row in own.worst_first if (entity.name, row) not in drawn]
            if shown := [own[row] for row in sorted(rest[:MOST_TILES])]:
                tiles.append(Tiles(worded(entity.title), shown, len(rest) - len(shown)))
    return plans, tiles


def _placed_walls(assessment: Assessment) -> Iterator[tuple[int, Placed]]:
    """A concrete wall stands in the plan of each storey that it passes."""
    for entity, wall in WALLS.items():
        walls = Readings(assessment, wall)
        figures = np.stack([*map(walls.numbers, (wall.x, wall.y, wall.angle, wall.length, wall.thickness))], axis=1)
        if wall is MasonryWall:
            rows, storeys = np.arange(walls.size), walls.links(MasonryWall.storey)
        else:
            parts = Readings(assessment, ConcreteWallStorey)
            unstacked = np.setdiff1d(np.arange(walls.size), parts.parents)
            rows = np.concatenate([parts.parents, unstacked])
            storeys = np.concatenate([parts.links(ConcreteWallStorey.storey), np.full(len(unstacked), -1)])
        placed = np.isfinite(figures.sum(axis=1))[rows]
        for row, storey in zip(rows[placed].tolist(), storeys[placed].tolist(), strict=True):
            yield storey, Placed(entity, row, *figures[row].tolist())


def _plan(assessment: Assessment, title: str, walls: list[Placed], marks: dict[str, Marks]) -> Plan:
    corners = Readings(assessment, OutlinePoint)
    outline = np.stack([corners.numbers(OutlinePoint.x), corners.numbers(OutlinePoint.y)], axis=1)
    outline = outline if np.isfinite(outline).all() else outline[:0]
    ends = [
        (wall.x + side * wall.length * math.cos(wall.angle), wall.y + side * wall.length * math.sin(wall.angle))
        for wall in walls
        for side in (-0.5, 0.5)
    ]
    points = np.concatenate([outline, ends])
    low, high = points.min(axis=0), points.max(axis=0)
    extent = float((high - low).max())
    short_wall = float(np.quantile([wall.length for wall in walls], 0.2))
    scale = min(max(extent * _LABELLED_LENGTH / short_wall, _NARROW), _WIDE) / extent

    def on_paper(point: Floats) -> Floats:
        return np.asarray((point - [low[0], high[1]]) * [scale, -scale] + _MARGIN)

    openings = _openings(assessment)
    drawn = []
    for wall in walls:
        turn = -math.degrees(wall.angle)
        upright = (turn + 90) % 180 - 90
        sense = 1 if round((turn - upright) / 180) % 2 == 0 else -1
        holes = [
            ((sense * (offset + width / 2 - wall.length / 2) - width / 2) * scale, width * scale)
            for offset, width in (openings.get(wall.row, []) if wall.entity == MasonryWall.ENTITY else [])
        ]
        x, y = on_paper(np.array([wall.x, wall.y])).tolist()
        thickness = max(wall.thickness * scale, _THINNEST)
        drawn.append(DrawnWall(marks[wall.entity][wall.row], x, y, upright, wall.length * scale, thickness, holes))
    width, height = ((high - low) * scale + 2 * _MARGIN).tolist()
    bar = round_step(extent / 6)
    outline_text = " ".join(f"{x:.1f},{y:.1f}" for x, y in on_paper(outline).tolist())
    return Plan(
        title, max(width, _NARROW / 2), height + _MARGIN / 2, _labelled(drawn), outline_text, (bar, bar * scale)
    )


def _labelled(walls: list[DrawnWall]) -> list[DrawnWall]:
    """Walls that do not pass choose first. A figure keeps room for the longest that any check may show."""
    order = sorted(range(len(walls)), key=lambda at: not walls[at].mark.is_trouble)
    wanted = [
        label
        for at in order
        for label in (Wanted(at, _FIGURE, 1), Wanted(at, len(walls[at].mark.name) * _LETTER + 2, -1))
    ]
    found = iter(places([Box(wall.x, wall.y, wall.turn, wall.length, wall.thickness) for wall in walls], wanted))
    labelled = {at: replace(walls[at], figure_at=next(found), name_at=next(found)) for at in order}
    return [labelled[at] for at in range(len(walls))]


def _openings(assessment: Assessment) -> dict[int, list[tuple[float, float]]]:
    openings = Readings(assessment, Opening)
    found: dict[int, list[tuple[float, float]]] = {}
    for wall, offset, width in zip(
        openings.parents, openings.numbers(Opening.offset), openings.numbers(Opening.width), strict=True
    ):
        if np.isfinite(offset + width):
            found.setdefault(int(wall), []).append((float(offset), float(width)))
    return found
