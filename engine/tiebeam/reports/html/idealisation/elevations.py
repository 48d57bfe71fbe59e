"""The frame in elevation: a drawing for each vertical plane that holds walls or beams."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tiebeam.documents.errors import shortened
from tiebeam.model.model import Rows
from tiebeam.reports.html.idealisation import phrases as say
from tiebeam.reports.html.idealisation.members import Member, members_that
from tiebeam.reports.html.idealisation.parts import (
    BLOCK,
    LETTER,
    RING,
    STROKE,
    Drawing,
    Paper,
    Points,
    Sketch,
    Topic,
    box,
    fixed,
    keyed,
)
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.rule_names import Bracing, ConcreteWallStorey, FrameMember, MasonryWall, Storey
from tiebeam.solvers.frame.members import Kind
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.expressions import Expression, Text

MOST_PLANES, MOST_MEMBERS = 24, 2500
_IN_PLANE, _PARALLEL = 0.25, np.sin(np.radians(10))  # m, and of the angle between two members
_WIDEST, _HIGHEST, _LARGEST_SCALE, _SMALLEST_SCALE, _WIDE = 400, 640, 26, 14, 860
_FOOT = np.array([(-7, 0), (7, 0), (7, 4), (-7, 4), (-7, 0)])
_KEY: dict[str, tuple[Points, Expression]] = {
    "masonry": (BLOCK, say.MASONRY),
    "concrete": (BLOCK, say.CONCRETE),
    "upright": (STROKE, say.UPRIGHT),
    "spandrel": (STROKE, say.SPANDREL),
    "rigid": (STROKE, say.RIGID),
    "junction": (STROKE, say.JUNCTION),
    "hinge": (tuple(map(tuple, (RING + np.array([11, 5])).tolist())), say.HINGE),
    "clamped": (tuple(map(tuple, (_FOOT + np.array([11, 3])).tolist())), say.CLAMPED),
}


@dataclass(frozen=True)
class Plane:
    start: Floats
    along: Floats
    walls: list[Member]
    members: Rows

    def seen(self, points: Floats) -> Floats:
        """From x, y and z to the distance along the plane, and z."""
        return np.stack([(points[..., :2] - self.start) @ self.along, points[..., 2]], axis=-1)


def elevations(assessment: Assessment) -> Iterator[Topic]:
    """Planes that look alike share a drawing. Where there are too many, those with the most members are drawn."""
    walls = list(members_that(assessment, Bracing.in_frame, (MasonryWall, ConcreteWallStorey)))
    members = Readings(assessment, FrameMember)
    if not (walls and members.size and members.word(FrameMember.kind, 0)):  # it has no kind until it is laid out
        return
    frame = Elevations(assessment, walls)
    planes = sorted(frame.planes(), key=lambda plane: -len(plane.members))
    alike: dict[object, tuple[Drawing, list[Plane]]] = {}
    room, left_out = MOST_MEMBERS, 0
    for plane in planes:
        drawing = frame.drawing(plane) if len(plane.members) <= room or not alike else None
        if drawing and (drawing.shapes in alike or len(alike) < MOST_PLANES):
            room -= len(plane.members) * (drawing.shapes not in alike)
            alike.setdefault(drawing.shapes, (drawing, []))[1].append(plane)
        else:
            left_out += 1
    sketches = [Sketch(title_of(same), drawing, frame.remark(same[0])) for drawing, same in alike.values()]
    remarks: list[Expression] = [say.ELEVATIONS_CAPTION, *([say.PLANES_LEFT_OUT(left_out)] if left_out else [])]
    yield Topic(say.ELEVATIONS, remarks, keyed(sketches, _KEY))


def title_of(planes: list[Plane]) -> Expression:
    first, *others = planes
    own = say.names(wall.name for wall in first.walls) if first.walls else say.BEAMS_AND_COLUMNS
    rest = [wall.name for plane in others for wall in plane.walls]
    return say.ALIKE(own, say.names(rest)) if rest else own


class Elevations:
    def __init__(self, assessment: Assessment, walls: list[Member]) -> None:
        members, storeys = Readings(assessment, FrameMember), Readings(assessment, Storey)
        self._walls = walls
        self._kind = np.array([Kind[members.word(FrameMember.kind, row).upper()] for row in range(members.size)])
        self._ends, self._nodes = (
            np.stack([*map(members.numbers, names)], axis=1).reshape(-1, 2, 3)
            for names in (FrameMember.ENDS, FrameMember.NODES)
        )
        self._hinged = np.stack([*map(members.numbers, FrameMember.HINGED)], axis=1) == 1
        self._clamped, self._bearing = members.numbers(FrameMember.clamped) == 1, members.numbers(FrameMember.bearing)
        self.floors = np.append(0, np.cumsum(storeys.numbers(Storey.height)))
        self._storeys, self._boxed = storeys.ids, storeys.numbers(Storey.rigid_box) == 1

    def planes(self) -> Iterator[Plane]:
        """The longest wall or beam that is left gives the next plane. A column is in every plane through it."""
        count, beams = len(self._walls), np.flatnonzero(self._kind == Kind.BEAM)
        ends = np.concatenate([[wall.ends for wall in self._walls], self._ends[..., :2]])
        along = np.concatenate(
            [[wall.along for wall in self._walls], np.stack([np.cos(self._bearing), np.sin(self._bearing)], axis=1)]
        )
        is_point = np.append(np.zeros(count, np.bool_), np.isin(self._kind, (Kind.COLUMN, Kind.JUNCTION)))
        free = np.ones(len(ends), np.bool_)
        for seed in [*sorted(range(count), key=lambda row: -round(self._walls[row].length, 3)), *(beams + count)]:
            if free[seed]:
                # It is seen with x, or else y, growing to the right.
                way = along[seed] * (1 if along[seed] @ [1, 0.9] > 0 else -1)
                normal = np.array([-way[1], way[0]])
                inside = (np.abs((ends - ends[seed, 0]) @ normal) <= _IN_PLANE).all(axis=1)
                inside &= is_point | free & (np.abs(along @ normal) <= _PARALLEL)
                free &= ~inside
                start = ends[seed, 0] + way * ((ends[inside] - ends[seed, 0]) @ way).min()
                walls = [self._walls[row] for row in np.flatnonzero(inside[:count])]
                walls.sort(key=lambda wall: (wall.storey, round((wall.ends.mean(axis=0) - start) @ way, 3)))
                yield Plane(start, way, walls, np.flatnonzero(inside[count:]))

    def seen_from(self, plane: Plane) -> Expression:
        points = np.concatenate([self._ends[plane.members, :, :2].reshape(-1, 2), *(wall.ends for wall in plane.walls)])
        end = plane.start + plane.along * ((points - plane.start) @ plane.along).max()
        return say.SEEN_FROM(*(fixed(one, 2) for one in (*plane.start, *end)))

    def remark(self, plane: Plane) -> Expression:
        where, kind = self.seen_from(plane), self._kind[plane.members]
        if np.isin(kind, (Kind.SPANDREL, Kind.COUPLING_BEAM)).any():
            return say.COUPLED(where)
        if (kind == Kind.BEAM).any():
            return (say.BESIDE_BEAMS if plane.walls else say.FRAMED)(where)
        feet = self._nodes[plane.members[kind == Kind.PIER], 0, 2]
        return (say.CANTILEVERS if len(set(feet)) < len(feet) else say.ONE_CANTILEVER)(where)

    def drawing(self, plane: Plane) -> Drawing:
        rows = plane.members
        kind, ends, nodes = self._kind[rows], plane.seen(self._ends[rows]), plane.seen(self._nodes[rows])
        paper = self.walls_on_paper(plane, ends.reshape(-1, 2))
        is_upright, is_junction = kind <= Kind.COLUMN, kind == Kind.JUNCTION
        paper.draw("junction", _in_order(ends[is_junction]))
        paper.draw("upright", _in_order(ends[is_upright]))
        paper.draw("spandrel", _in_order(ends[~is_upright & ~is_junction]))
        # From its node, a rigid zone runs along the floor, and then up or down to the member.
        bends = np.stack([ends[..., 0], nodes[..., 1]], axis=-1)
        zones = np.stack([nodes, bends, ends], axis=2)[~is_junction].reshape(-1, 3, 2)
        paper.draw("rigid", _in_order(zones[np.abs(zones[:, 0] - zones[:, 2]).sum(axis=1) > 1e-3]))
        paper.mark("hinge", (paper.at(end) + RING for end in ends[self._hinged[rows]]))
        paper.mark("clamped", (paper.at(foot) + _FOOT for foot in _in_order(bends[self._clamped[rows], 0])))
        return paper.finished()

    def walls_on_paper(self, plane: Plane, beside: Floats) -> Paper:
        """The walls with their openings and storeys, and room for further points."""
        faces = [self._face(plane, wall) for wall in plane.walls]
        points = np.concatenate([*faces, beside])
        (left, bottom), (right, top) = points.min(axis=0), points.max(axis=0)
        storeys = np.flatnonzero((self.floors[1:] <= top + 1e-6) & (self.floors[1:] > bottom + 1e-6)).tolist()
        names = {row: shortened(self._storeys[row], 14) for row in storeys}
        width = max(right - left, 1)
        scale = min(max(_WIDEST / width, min(_SMALLEST_SCALE, _WIDE / width)), _LARGEST_SCALE)
        scale = min(scale, _HIGHEST / max(top - bottom, 1))
        paper = Paper(points, scale, 14 + LETTER * max(8, *map(len, names.values()), 0), 12)
        paper.width = max(paper.width, 190)

        for style, material in ("masonry", MasonryWall), ("concrete", ConcreteWallStorey):
            paper.draw(style, (face for wall, face in zip(plane.walls, faces, strict=True) if wall.kind is material))
        paper.draw("opening", (one for wall in plane.walls for one in self._openings(plane, wall)))
        paper.draw("level", (np.array([(left, z), (right, z)]) for z in self.floors[np.array(storeys, np.intp) + 1]))

        for row, name in names.items():
            place = paper.at(np.array([left, self.floors[row : row + 2].mean()])) - np.array([8, 0])
            paper.write(place - np.array([0, 6 * self._boxed[row]]), Text(name), anchor="end")
            if self._boxed[row]:
                paper.write(place + np.array([0, 6]), say.RIGID_BOX, anchor="end")
        if len({wall.name for wall in plane.walls}) > 1:
            for wall, face in zip(plane.walls, map(paper.at, faces), strict=True):
                if LETTER * len(wall.name) + 6 <= face[1, 0] - face[0, 0]:
                    paper.write(face[3] + np.array([3, 10]), Text(wall.name), anchor="start")
        return paper

    def _face(self, plane: Plane, wall: Member) -> Floats:
        left, right = np.sort((wall.ends - plane.start) @ plane.along)
        return box(left, self.floors[wall.storey], right, self.floors[wall.storey + 1])

    def _openings(self, plane: Plane, wall: Member) -> Iterator[Floats]:
        """One without a sill stands on the floor."""
        for offset, width, sill, height in wall.openings:
            sides = wall.ends[0] + np.outer([offset, offset + width], wall.along)
            left, right = np.sort((sides - plane.start) @ plane.along)
            bottom, floor = self.floors[wall.storey] + np.nan_to_num(sill), self.floors[wall.storey + 1]
            yield box(left, bottom, right, np.fmin(bottom + height, floor))


def _in_order(lines: Floats) -> Floats:
    """Each once, and the same whichever way the walls were typed."""
    return np.unique(lines.round(3) + 0.0, axis=0) if len(lines) else lines
