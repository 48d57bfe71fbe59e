"""The members of a storey, cut into short cells. Walls in line are one line, with a lintel over each doorway."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import ceil

import networkx as nx
import numpy as np
import shapely

from tiebeam.solvers.load_path.members import (
    BEAM,
    COLUMN,
    GAP,
    Members,
    Rows,
    best_of,
    cross,
    dot,
    lines_of,
    points_of,
    ranges,
)
from tiebeam.solvers.registry import Bools, Floats

WALL_CELL, BEAM_CELL = 0.25, 0.1  # m
IN_LINE, PARALLEL, ACROSS = np.sin(np.radians([3, 10, 15]))
_JOINT = 0.1  # m; pieces of a wall that are no further apart touch
_JUNCTION = 0.4  # m, from a wall's end to the centre line of a cross wall that it meets


@dataclass
class Cells:
    """In the order of their lines. A lintel's cells belong to the nearer wall, and lie beyond its ends."""

    owner: Rows
    line: Rows
    along: Floats  # from the owner's start to the middle of the cell
    width: Floats
    middle: Floats
    ends: Floats  # in the sense of the line, and stretched across joints
    solid: Bools
    anchors: dict[tuple[int, int], Floats]  # where a lintel at the start (0) or end (1) of a line meets a cross wall
    members: Members
    on_top: Bools = field(init=False)  # floors and walls can stand on it

    def __post_init__(self) -> None:
        self.axis, self.t = self.members.axis[self.owner], self.members.t[self.owner]
        self.kind = self.members.kind[self.owner]
        self.on_top = self.members.bears[self.owner]
        self.inside = (self.along > 0) & (self.along < self.members.length[self.owner])
        self.edges = np.append(0, np.cumsum(self.width))
        self.first = np.searchsorted(self.line, np.arange(self.line.max(initial=-1) + 2))

    def __len__(self) -> int:
        return len(self.owner)

    @cached_property
    def segments(self) -> shapely.STRtree:
        return shapely.STRtree(lines_of(self.ends))

    def near(self, shapes: object, distance: float | Floats) -> tuple[Rows, Rows]:
        """Pairs of a shape and a cell."""
        found, cells = self.segments.query(shapes, "dwithin", distance)  # type: ignore[call-overload]
        return found, cells

    def under(self, points: Floats, among: Bools, margin: float = 0.0) -> Rows:
        """For each point, the cell that it lies on, or -1."""
        found = np.full(len(points), -1)
        if len(points) and among.any():
            shapes = points_of(points)
            point, cell = self.near(shapes, self.t.max() / 2 + margin + 1e-6)
            distance = shapely.distance(shapes[point], self.segments.geometries[cell])
            kept = among[cell] & (distance <= self.t[cell] / 2 + margin + 1e-6)
            best = best_of(point[kept], distance[kept])
            found[point[kept][best]] = cell[kept][best]
        return found

    def nearest(self, points: Floats, among: Rows) -> Rows:
        tree = shapely.STRtree(self.segments.geometries[among])
        return among[tree.nearest(shapely.points(points))] if len(points) else among[:0]

    def patches(self, cell: Rows, points: Floats, length: Floats) -> tuple[Rows, Rows, Floats]:
        """Spreads loads, each over a length of its cell's line. Gives each part's load, cell and share."""
        first, step = self.ends[cell, 0], self.ends[cell, 1] - self.ends[cell, 0]
        place = self.edges[cell] + np.clip(dot(points - first, step) / dot(step, step), 0, 1) * self.width[cell]
        low, high = self.first[self.line[cell]], self.first[self.line[cell] + 1]
        start = np.maximum(place - length / 2, self.edges[low])
        stop = np.minimum(place + length / 2, self.edges[high])
        load, part = ranges(
            np.maximum(np.searchsorted(self.edges, start, "right") - 1, low),
            np.minimum(np.searchsorted(self.edges, stop), high),
        )
        covered = np.minimum(stop[load], self.edges[part + 1]) - np.maximum(start[load], self.edges[part])
        return load, part, covered / (stop - start)[load]


def cut(members: Members, level: int, doorway: float) -> Cells:
    """A gap between walls in line has a lintel up to the width `doorway`; beside a cross wall, up to half of it."""
    rows = np.flatnonzero(members.level == level)
    walls = rows[(members.kind[rows] < BEAM) & members.bears[rows]]
    ahead = _to_cross_walls(members, rows[members.kind[rows] < COLUMN], walls, doorway / 2)
    lines = [*_runs(members, walls, ahead, doorway), *([row] for row in sorted({*rows.tolist()} - {*walls.tolist()}))]
    cutter = _Cutter(members, ahead)
    for number, line in enumerate(lines):
        cutter.add_line(number, line)
    cells = cutter.cells()
    _hide_under_beams(cells)
    return cells


def _segments(members: Members, rows: Rows) -> shapely.STRtree:
    return shapely.STRtree(lines_of(np.stack([members.start[rows], members.end[rows]], axis=1)))


def _to_cross_walls(members: Members, rows: Rows, walls: Rows, most: float) -> Floats:
    """How far it is from each member's start and end on to the centre line of a cross wall; infinite beyond `most`."""
    ahead = np.full((len(members), 2), np.inf)
    if not len(walls):
        return ahead
    tree = _segments(members, walls)
    for side, (tips, sense) in enumerate([(members.start, -1), (members.end, 1)]):
        own, other = tree.query(shapely.points(tips[rows]), "dwithin", most + _JUNCTION)
        own, other = rows[own], walls[other]
        sine = cross(sense * members.axis[own], members.axis[other])
        own, other, sine = (one[np.abs(sine) > ACROSS] for one in (own, other, sine))
        apart = members.centre[other] - tips[own]
        distance, on_other = cross(apart, members.axis[other]) / sine, cross(apart, sense * members.axis[own]) / sine
        meets = np.abs(on_other) <= (members.length[other] + members.t[own]) / 2 + GAP
        meets &= (distance >= -_JUNCTION) & (distance <= most + 1e-6)
        np.minimum.at(ahead[:, side], own[meets], distance[meets].round(6))
    return ahead


def _runs(members: Members, walls: Rows, ahead: Floats, doorway: float) -> list[list[int]]:
    if not len(walls):
        return []
    tree = _segments(members, walls)
    one, other = walls[tree.query(tree.geometries, "dwithin", doorway + 1e-6)]
    axis, apart = members.axis[one], members.centre[other] - members.centre[one]
    end_of_one, end_of_other = dot(apart, axis) > 0, dot(apart, members.axis[other]) < 0
    tips = [
        np.where(at_end[:, None], members.end[rows], members.start[rows])
        for rows, at_end in ((one, end_of_one), (other, end_of_other))
    ]
    gap = dot(tips[1] - tips[0], axis) * np.where(end_of_one, 1, -1)
    thicker = np.maximum(members.t[one], members.t[other])
    follows = (np.abs(cross(axis, members.axis[other])) <= IN_LINE) & (one < other) & (gap >= -thicker - GAP)
    follows &= np.abs(cross(axis, tips[1] - tips[0])) <= thicker / 2 + 1e-6
    # A wide gap between two cross walls is a room or a missing wall.
    is_room = np.maximum(ahead[one, end_of_one.astype(int)], ahead[other, end_of_other.astype(int)]) <= _JUNCTION
    follows &= ~(is_room & (gap > doorway / 2))
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(walls.tolist())
    graph.add_edges_from(zip(one[follows].tolist(), other[follows].tolist(), strict=True))
    runs = (np.array(sorted(run)) for run in nx.connected_components(graph))
    return [run[np.argsort(members.centre[run] @ members.axis[run[0]])].tolist() for run in runs]


class _Cutter:
    def __init__(self, members: Members, ahead: Floats) -> None:
        self._members, self._ahead = members, ahead
        self._rows: list[list[float]] = []  # owner, line, from, to, solid, and the stretching at either end
        self._anchors: dict[tuple[int, int], Floats] = {}

    def add_line(self, number: int, line: list[int]) -> None:
        members = self._members
        forward = [float(members.axis[row] @ members.axis[line[0]]) > 0 for row in line]
        tips = [
            (members.start[row], members.end[row])[:: 1 if on else -1] for row, on in zip(line, forward, strict=True)
        ]
        gaps = [max(0.0, float((after[0] - before[1]) @ members.axis[line[0]])) for before, after in pairwise(tips)]
        # Each wall has half of a gap in the line, and the whole of one beside a cross wall.
        beyond = [(gap / 2, gap > _JOINT) for gap in gaps]
        outer = [self._outer(number, side, line[at], forward[at]) for side, at in enumerate((0, -1))]
        beyond = [outer[0], *beyond, outer[1]]
        for row, on, before, after in zip(line, forward, beyond, beyond[1:], strict=False):
            pieces = self._pieces(row, *((before, after) if on else (after, before)))
            self._rows += [[row, number, *piece] for piece in (pieces if on else _turned(pieces))]

    def _outer(self, number: int, side: int, row: int, forward: bool) -> tuple[float, bool]:
        members, at_end = self._members, int(forward == bool(side))
        distance = float(self._ahead[row, at_end])
        if distance == np.inf or not members.bears[row] or (members.kind[row] == BEAM and distance > _JUNCTION):
            return 0.0, False
        tip = (
            members.end[row] + distance * members.axis[row]
            if at_end
            else members.start[row] - distance * members.axis[row]
        )
        self._anchors[number, side] = tip
        return max(0.0, distance), distance > _JUNCTION

    def _pieces(self, row: int, before: tuple[float, bool], after: tuple[float, bool]) -> list[list[float]]:
        length, kind = float(self._members.length[row]), self._members.kind[row]
        openings = self._members.openings.get(row, [])
        stops = sorted({0.0, length, *(round(min(edge, length), 6) for one in openings for edge in one[:2])})
        parts = [(a, b, not any(low < (a + b) / 2 < high for low, high, _ in openings)) for a, b in pairwise(stops)]
        parts = [(-before[0], 0.0, False)] * before[1] + parts + [(length, length + after[0], False)] * after[1]
        size = np.inf if kind == COLUMN else BEAM_CELL if kind == BEAM else WALL_CELL
        pieces = [
            [a + (b - a) * step / count, a + (b - a) * (step + 1) / count, solid, 0.0, 0.0]
            for a, b, solid in parts
            if b - a > 1e-5
            for count in [max(1, ceil((b - a) / size - 1e-4))]
            for step in range(count)
        ]
        pieces[0][3], pieces[-1][4] = (
            0.0 if lintel else -reach * sense for sense, (reach, lintel) in ((1, before), (-1, after))
        )
        return pieces

    def cells(self) -> Cells:
        members, table = self._members, np.array(self._rows, np.float64).reshape(-1, 7)
        owner, line = table[:, :2].T.astype(np.intp)
        start, axis, along = members.start[owner], members.axis[owner], table[:, 2:4].mean(axis=1)
        ends = start[:, None] + (table[:, 2:4] + table[:, 5:7])[..., None] * axis[:, None]
        width, middle = np.abs(table[:, 3] - table[:, 2]), start + along[:, None] * axis
        return Cells(owner, line, along, width, middle, ends, table[:, 4] > 0, self._anchors, members)


def _turned(pieces: list[list[float]]) -> list[list[float]]:
    return [[b, a, solid, after, before] for a, b, solid, before, after in reversed(pieces)]


def in_line_with(cells: Cells, points: Floats, axis: Floats, t: Floats, among: Bools, margin: float = 0.0) -> Rows:
    """For each point of a member, the cell that runs along under it, or -1. `margin` lengthens the cells."""
    found = np.full(len(points), -1)
    if not (len(points) and among.any()):
        return found
    point, cell = cells.near(shapely.points(points), max(t.max(), cells.t.max()) / 2 + margin + 1e-3)
    centre, step = cells.ends[cell].mean(axis=1), cells.ends[cell, 1] - cells.ends[cell, 0]
    apart = points[point] - centre
    aside, past = np.abs(cross(cells.axis[cell], apart)), np.abs(dot(cells.axis[cell], apart)) - np.hypot(*step.T) / 2
    kept = among[cell] & (np.abs(cross(cells.axis[cell], axis[point])) <= PARALLEL) & (past <= margin + 1e-4)
    kept &= aside <= np.maximum(t[point], cells.t[cell]) / 2 + 1e-4
    best = best_of(point[kept], (aside + np.maximum(past, 0))[kept])
    found[point[kept][best]] = cell[kept][best]
    return found


def _hide_under_beams(cells: Cells) -> None:
    """Where a beam runs along a wall, loads stand on the wall's masonry, and on the beam over its openings.

    A column under a beam or in a wall has no floor on it.
    """
    beams, walls = cells.kind == BEAM, (cells.kind < BEAM) & cells.on_top
    for hidden, cover in ((beams, walls & cells.solid), (walls & ~cells.solid, beams)):
        rows = np.flatnonzero(hidden & beams.any())
        # A cell that is only partly covered stays, or a strip of floor would find no support beside the cover's end.
        for side in (-0.45, 0.45):
            points = cells.middle[rows] + cells.axis[rows] * (side * cells.width[rows, None])
            rows = rows[in_line_with(cells, points, cells.axis[rows], cells.t[rows], cover) >= 0]
        cells.on_top[rows] = False
    columns = np.flatnonzero(cells.kind == COLUMN)
    cells.on_top[columns[cells.under(cells.middle[columns], beams | walls, GAP) >= 0]] = False
