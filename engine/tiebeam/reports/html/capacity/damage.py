"""The walls in elevation, with the damage of each pier and spandrel at the target displacement of one push."""

from collections.abc import Iterator

import numpy as np

from tiebeam.documents.errors import shortened
from tiebeam.reports.html.capacity import phrases as say
from tiebeam.reports.html.capacity.figures import millimetres
from tiebeam.reports.html.idealisation.elevations import Elevations, Plane, title_of
from tiebeam.reports.html.idealisation.members import members_that
from tiebeam.reports.html.idealisation.parts import BLOCK, Drawing, Points, Sketch, Topic, box, keyed
from tiebeam.reports.html.idealisation.phrases import PLANES_LEFT_OUT
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.rule_names import Bracing, MasonryWall, PushedMember, Pushover
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.expressions import Expression, Text

MOST_PLANES = 8  # for each push
_ALONG = np.cos(np.radians(46))
# The codes of member_damage.
_STAGES = {"elastic": (0,), "yielded": (1, 2), "failed": (3, 4)}
_IN_BENDING, _IN_SHEAR = (1, 3), (2, 4)
_KEY: dict[str, tuple[Points, Expression]] = {
    "elastic": (BLOCK, say.ELASTIC),
    "yielded": (BLOCK, say.YIELDED),
    "failed": (BLOCK, say.FAILED),
    "bent": (((1, 5), (21, 5)), say.IN_BENDING),
    "sheared": (((6, 1), (16, 9), (11, 5), (6, 9), (16, 1)), say.IN_SHEAR),
}


class Damage:
    def __init__(self, assessment: Assessment) -> None:
        self._pushes, members = Readings(assessment, Pushover), Readings(assessment, PushedMember)
        self._elevations = Elevations(assessment, list(members_that(assessment, Bracing.in_frame, (MasonryWall,))))
        self._planes = [plane for plane in self._elevations.planes() if plane.walls]
        self._wall, self._number = members.parents, members.numbers(PushedMember.number).astype(np.intp) - 1
        self._is_pier = np.array([members.word(PushedMember.kind, row) == "pier" for row in range(members.size)])
        self._edges = np.stack([*map(members.numbers, PushedMember.EDGES)], axis=1)

    def topic(self, push: int) -> Topic:
        """Planes that look alike share a drawing. Those whose piers are worst off come first."""
        states = self._pushes.series(Pushover.damage, push)[self._number]
        angle, target, end = (
            self._pushes.numbers(name)[push]
            for name in (Pushover.angle, Pushover.target_displacement, Pushover.ultimate_displacement)
        )
        chosen = [
            plane
            for plane in self._planes
            if abs(plane.along @ [np.cos(angle), np.sin(angle)]) >= _ALONG or any(self._count(plane, states)[1:])
        ]
        chosen.sort(key=lambda plane: self._count(plane, states)[::-1], reverse=True)
        alike: dict[object, tuple[Drawing, list[Plane]]] = {}
        for plane in chosen:
            drawing = self._drawing(plane, states)
            alike.setdefault(drawing.shapes, (drawing, []))[1].append(plane)
        sketches = [
            Sketch(
                title_of(same),
                drawing,
                say.PIERS_DAMAGED(self._elevations.seen_from(same[0]), *self._count(same[0], states)),
            )
            for drawing, same in alike.values()
        ]
        moment = (
            say.AT_END(millimetres(end), millimetres(target)) if end < target else say.AT_TARGET(millimetres(target))
        )
        remarks: list[Expression] = [moment]
        if (on_line := self._pushes.numbers(Pushover.on_line) == 1)[push]:
            remarks = [say.AT_OWN_TARGETS] if on_line.all() else [say.AT_OWN_TARGETS, say.UNDER_RIGID_FLOOR]
        remarks.append(say.WALLS_DRAWN)
        remarks += [PLANES_LEFT_OUT(len(sketches) - MOST_PLANES)] if len(sketches) > MOST_PLANES else []
        title = say.DAMAGE(*(Text(shortened(name, 40)) for name in self._pushes.path(push)))
        return Topic(title, remarks, keyed(sketches[:MOST_PLANES], _KEY))

    def _count(self, plane: Plane, states: Floats) -> list[int]:
        """The piers at each stage. One that reaches through several walls counts once."""
        own = np.isin(self._wall, [wall.row for wall in plane.walls]) & self._is_pier
        return [len(set(self._number[own & np.isin(states, codes)])) for codes in _STAGES.values()]

    def _drawing(self, plane: Plane, states: Floats) -> Drawing:
        shown = [(box(*edges), states[row], self._is_pier[row]) for row, edges in self._places(plane)]
        paper = self._elevations.walls_on_paper(plane, np.concatenate([np.zeros((0, 2)), *(one[0] for one in shown)]))
        for style, codes in _STAGES.items():
            paper.draw(style, (face for face, state, _ in shown if state in codes))
        bent = [line for face, state, is_pier in shown if state in _IN_BENDING for line in _end_cracks(face, is_pier)]
        paper.draw("bent", bent)
        paper.draw(
            "sheared", (face[ends] for face, state, _ in shown if state in _IN_SHEAR for ends in ([0, 2], [1, 3]))
        )
        return paper.finished()

    def _places(self, plane: Plane) -> Iterator[tuple[int, tuple[float, float, float, float]]]:
        for wall in plane.walls:
            floor = self._elevations.floors[wall.storey]
            for row in np.flatnonzero(self._wall == wall.row).tolist():
                start, end, bottom, top = self._edges[row]
                left, right = np.sort((wall.ends[0] + np.outer([start, end], wall.along) - plane.start) @ plane.along)
                yield row, (left, floor + bottom, right, floor + top)


def _end_cracks(face: Floats, is_pier: bool) -> list[Floats]:
    """A line across the member near each of its ends."""
    one, other = (face[[0, 1]], face[[3, 2]]) if is_pier else (face[[0, 3]], face[[1, 2]])
    return [one + share * (other - one) for share in (0.1, 0.9)]
