"""The weakest capacity curve of a direction, with the capacity and the target of each limit state under it."""

import numpy as np

from tiebeam.documents.errors import shortened
from tiebeam.reports.html.capacity import phrases as say
from tiebeam.reports.html.capacity.figures import KN, MM, column, millimetres, ratio
from tiebeam.reports.html.drawings.charts import Scale
from tiebeam.reports.html.idealisation.parts import BLOCK, STROKE, Listing, Paper, Points, Sketch, box, fixed
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.rule_names import Pushover
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.expressions import Expression, Figure, Text

MOST_PUSHES = 12  # for each direction
_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 480, 58, 464, 10, 200
_FIRST_BAR, _BAR_PITCH = 258, 30
_STATES = {"DL": Pushover.AT_DL, "SD": Pushover.AT_SD, "NC": Pushover.AT_NC}
_DIAMOND = np.array([(0, -6), (5, 0), (0, 6), (-5, 0), (0, -6)])
_SAMPLE: Points = tuple(map(tuple, (0.8 * _DIAMOND + np.array([11, 5])).tolist()))
KEY: dict[str, tuple[Points, Expression]] = {
    "upright": (STROKE, say.CURVE),
    "idealised": (STROKE, say.IDEALISED),
    "other": (STROKE, say.OTHER_CURVES),
    "beam": (BLOCK, say.CAN_TAKE),
    "hinge": (_SAMPLE, say.TARGET_MET),
    "failed": (_SAMPLE, say.TARGET_MISSED),
}


class Curves:
    def __init__(self, assessment: Assessment, verified: list[str]) -> None:
        self._pushes, self._verified = Readings(assessment, Pushover), verified

    def _of(self, direction: int) -> list[int]:
        """The weakest first, and at most so many as can be told apart."""
        rows = np.flatnonzero(self._pushes.parents == direction)
        order = np.argsort(self._pushes.numbers(Pushover.capacity_ratio)[rows].round(6), kind="stable")
        return list(rows[order][:MOST_PUSHES].tolist())

    def weakest(self, direction: int) -> int:
        return self._of(direction)[0]

    def listing(self, direction: int) -> Listing:
        pushes, rows = self._pushes, self._of(direction)
        capacity, target, _ = Pushover.AT_SD
        lengths = {"d_y": Pushover.yield_displacement, "d_SD": capacity, "d_t": target}
        header = [say.PUSH, column("F_y", "kN"), *(column(name, "mm") for name in lengths), say.RATIO]
        cells = [
            [
                Text(shortened(pushes.ids[row], 40)),
                fixed(pushes.numbers(Pushover.yield_force)[row] / KN, 0),
                *(fixed(pushes.numbers(name)[row] / MM) for name in lengths.values()),
                ratio(pushes.numbers(Pushover.capacity_ratio)[row]),
            ]
            for row in rows
        ]
        return Listing(say.PUSHES_OF(Text(shortened(pushes.path(rows[0])[0], 40))), header, cells, [])

    def sketch(self, direction: int) -> Sketch:
        pushes, row = self._pushes, self.weakest(direction)
        curves = {
            one: np.column_stack([pushes.series(Pushover.displacements, one), pushes.series(Pushover.forces, one)])
            for one in self._of(direction)
        }
        states = {state: [float(pushes.numbers(name)[row]) for name in names] for state, names in _STATES.items()}
        d_y, F_y, d_u = (
            pushes.numbers(name)[row]
            for name in (Pushover.yield_displacement, Pushover.yield_force, Pushover.ultimate_displacement)
        )
        # A curve that ends before it yields is idealised by the rising line alone.
        idealised = np.array([(0, 0), (min(d_y, d_u), F_y * min(1, d_u / d_y)), (d_u, F_y * min(1, d_u / d_y))])
        d, F = np.concatenate([*curves.values(), [(target, 0) for _, target, _ in states.values()]]).T
        across, up = Scale(d / MM, _LEFT, _RIGHT), Scale(F / KN, _BOTTOM, _TOP)

        def placed(points: Floats) -> Floats:
            return np.column_stack([across(points[:, 0] / MM), up(points[:, 1] / KN)])

        paper = _axes(across, up)
        paper.mark("other", (placed(curve) for one, curve in curves.items() if one != row))
        paper.mark("idealised", [placed(idealised)])
        paper.mark("upright", [placed(curves[row])])
        for number, (state, (capacity, target, share)) in enumerate(states.items()):
            y, (end, aim) = _FIRST_BAR + number * _BAR_PITCH, across(np.array([capacity, target]) / MM)
            name = say.STATES[state] if state in self._verified else say.UNVERIFIED(say.STATES[state])
            paper.mark("level", [np.array([(end, _TOP), (end, _BOTTOM)])])
            paper.write(np.array([end + 3, _BOTTOM - 8 - 11 * number]), say.STATES[state], anchor="start")
            paper.mark("beam", [box(_LEFT, y - 3, end, y + 3)])
            paper.mark("hinge" if share >= 1 else "failed", [np.array([aim, y]) + _DIAMOND])
            paper.write(np.array([_LEFT - 6, y]), name, anchor="end")
            figures = say.AGAINST(millimetres(target), millimetres(capacity), ratio(share))
            paper.write(np.array([_LEFT, y - 13]), figures, anchor="start")
        title = say.DIRECTION_PUSHED(*(Text(shortened(name, 40)) for name in pushes.path(row)))
        return Sketch(title, paper.drawing(), self._remark(row, [states[state] for state in self._verified]))

    def _remark(self, row: int, states: list[list[float]]) -> Expression:
        remark = say.TAKES(ratio(self._pushes.numbers(Pushover.capacity_ratio)[row]))
        if any(share < 1 and target <= capacity for capacity, target, share in states):
            remark = say.FORCE_LIMITS(remark)
        ending = say.ENDINGS.get(self._pushes.word(Pushover.ending, row))
        return ending(remark) if ending else remark


def _axes(across: Scale, up: Scale) -> Paper:
    paper = Paper(np.zeros((1, 2)), 1, 0, 0)
    paper.width, paper.height = _WIDTH, _FIRST_BAR + 2 * _BAR_PITCH + 10
    paper.mark("grid", (np.array([(x, _TOP), (x, _BOTTOM)]) for x in across(across.ticks)))
    paper.mark("grid", (np.array([(_LEFT, y), (_RIGHT, y)]) for y in up(up.ticks)))
    paper.mark("thin", [np.array([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)])])
    for x, tick in zip(across(across.ticks), across.ticks.tolist(), strict=True):
        paper.write(np.array([x, _BOTTOM + 11]), Figure(round(tick, 9)))
    for y, tick in zip(up(up.ticks), up.ticks.tolist(), strict=True):
        paper.write(np.array([_LEFT - 6, y]), Figure(round(tick, 9)), anchor="end")
    paper.write(np.array([(_LEFT + _RIGHT) / 2, _BOTTOM + 26]), say.ROOF)
    paper.write(np.array([8, (_TOP + _BOTTOM) / 2]), say.SHEAR, turn=-90)
    return paper
