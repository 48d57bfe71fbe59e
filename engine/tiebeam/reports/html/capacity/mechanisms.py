"""A section through a wall that overturns: its blocks as they stand and as they move, the hinges and the ties."""

from collections.abc import Iterable

import numpy as np

from tiebeam.documents.errors import shortened
from tiebeam.model.model import Rows
from tiebeam.reports.html.capacity import phrases as say
from tiebeam.reports.html.capacity.figures import KN, column, ratio
from tiebeam.reports.html.idealisation.parts import BLOCK, RING, Listing, Paper, Points, Sketch, fixed
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.rule_names import Mechanism, StackedWall, StackPart
from tiebeam.solvers.registry import Floats
from tiebeam.trace.calculation.expressions import Expression, Figure, Text

_HEIGHT, _BESIDE, _MARGIN = 250, 190, 12
_SWAY = 0.12  # of the blocks' height, at most
_ARROW = np.array([(0, 0), (44, 0), (37, -4), (44, 0), (37, 4)])
KEY: dict[str, tuple[Points, Expression]] = {
    "level": (BLOCK, say.STANDING),
    "masonry": (BLOCK, say.MOVED),
    "hinge": (tuple(map(tuple, (RING + np.array([11, 5])).tolist())), say.HINGE),
    "upright": (((21, 5), (1, 5), (6, 2), (1, 5), (6, 8)), say.HOLD),
    "spandrel": (((1, 5), (21, 5), (16, 2), (21, 5), (16, 8)), say.INERTIA),
}


class Mechanisms:
    def __init__(self, assessment: Assessment) -> None:
        self._own, self._parts, self._walls = (Readings(assessment, of) for of in (Mechanism, StackPart, StackedWall))
        self._readable = assessment.model.readable

    def name(self, row: int) -> Expression:
        return Text(shortened(" / ".join(map(self._readable, self._own.path(row))), 80))

    def listing(self, rows: Iterable[int]) -> Listing:
        multiplier, start, demand, ratios = map(
            self._own.numbers, (Mechanism.multiplier, Mechanism.start, Mechanism.demand, Mechanism.capacity_ratio)
        )
        header = [say.MECHANISM, column("alpha_0"), column("a_0", "m/s2"), column("a_z", "m/s2"), say.RATIO]
        cells = [
            [self.name(at), fixed(multiplier[at], 3), fixed(start[at], 2), fixed(demand[at], 2), ratio(ratios[at])]
            for at in rows
        ]
        return Listing(say.MECHANISMS, header, cells, [])

    def _moving(self, row: int, top: float) -> Rows:
        """The parts in the stretch that moves, one for each storey from the bottom up."""
        parts, place = self._parts, self._own.numbers(Mechanism.place)[row]
        start, end, level = map(parts.numbers, (StackPart.start, StackPart.end, StackPart.level))
        own = np.flatnonzero((parts.parents == self._own.parents[row]) & (start < place) & (place < end))
        own = own[level[own] < top - 1e-6]
        return own[np.unique(level[own], return_index=True)[1]]

    def sketch(self, row: int) -> Sketch:
        """A place is the complex number across + i up, in metres from the middle of the foot, so a product turns it."""
        names = Mechanism.hinge, Mechanism.height, Mechanism.crack, Mechanism.sense
        base, height, crack, sense = (float(self._own.numbers(name)[row]) for name in names)
        own, top = self._moving(row, base + height), base + height
        walls, feet = self._parts.links(StackPart.wall)[own], self._parts.numbers(StackPart.level)[own]
        middles, tops = sense * self._parts.numbers(StackPart.offset)[own], np.append(feet[1:], top)
        halves = self._walls.numbers(StackedWall.thickness)[walls] / 2

        # A crack just under the top is drawn a little lower, where both blocks can be seen.
        lower = min(crack, 0.9 * height) if crack else height
        split, turn = base + lower, _SWAY * (min(1, height / lower - 1) if crack else 1)
        at, toe = min(int(np.searchsorted(tops, split)), len(own) - 1), halves[0] + 1j * base
        joint = middles[at] - halves[at] + 1j * split

        def moved(place: complex, is_upper: bool) -> complex:
            if is_upper:
                return complex(moved(joint, False) + (place - joint) * np.exp(1j * turn * lower / (height - lower)))
            return complex(toe + (place - toe) * np.exp(-1j * turn))

        standing, moving = [], []
        for foot, head, middle, half in zip(feet, tops, middles, halves, strict=True):
            standing.append(_points(_corners(middle, half, foot, head)))
            for low, high, is_upper in (max(foot, base), min(head, split), False), (max(foot, split), head, True):
                if high > low:
                    moving.append(_points(moved(one, is_upper) for one in _corners(middle, half, low, high)))
        paper = Paper(np.concatenate(standing + moving), _HEIGHT / max(top, 4 * halves.max()), _BESIDE, _MARGIN)
        paper.draw("level", standing)
        paper.draw("masonry", moving)
        paper.mark("thin", [paper.at(np.zeros(2)) + np.array([(-60, 0), (60, 0)])])
        hinges = [toe, moved(joint, False)] if crack else [toe]
        paper.mark("hinge", (paper.at(one) + 1.4 * RING for one in _points(hinges)))
        paper.mark("spandrel", [np.array([paper.width, paper.at(np.array([0, base + height / 2]))[1]]) + _ARROW])
        paper.width += 56

        for wall, foot, head, face in zip(walls.tolist(), feet, tops, middles - halves, strict=True):
            name = Text(shortened(self._readable(self._walls.ids[wall]), 28))
            paper.write(paper.at(np.array([face, (3 * foot + head) / 4])) - np.array([8, 0]), name, anchor="end")
            ties = self._walls.numbers(StackedWall.ties)[wall]
            if ties > 0:
                level = foot + self._walls.numbers(StackedWall.tie_height)[wall]
                _hold(paper, np.array([face, level]), say.TIES(Figure(float(ties / KN), "kN/m")))
            elif crack and head == top:
                _hold(paper, np.array([face, top]), say.HELD)
        multiplier, capacity = (
            self._own.numbers(name)[row] for name in (Mechanism.multiplier, Mechanism.capacity_ratio)
        )
        remark = say.TIPS(fixed(multiplier, 3), ratio(capacity), fixed(height, 2, "m"))
        remark = say.CRACKS(remark, fixed(crack, 2, "m")) if crack else remark
        return Sketch(say.MECHANISM_OF(self.name(row)), paper.finished(), remark)


def _corners(middle: float, half: float, low: float, high: float) -> list[complex]:
    return [middle + side * half + 1j * z for side, z in ((-1, low), (1, low), (1, high), (-1, high), (-1, low))]


def _points(places: Iterable[complex]) -> Floats:
    return np.array([(place.real, place.imag) for place in places])


def _hold(paper: Paper, place: Floats, text: Expression) -> None:
    paper.mark("upright", [paper.at(place) - _ARROW])
    paper.write(paper.at(place) - np.array([50, 0]), text, anchor="end")
