"""The floors over one storey, and all that stands on them, handed to the storey's members."""

from dataclasses import dataclass
from math import ceil

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.solvers.load_path.cells import WALL_CELL, Cells
from tiebeam.solvers.load_path.floors.joints import Joints
from tiebeam.solvers.load_path.floors.spanning import Cantilever, OneWay, Spanning
from tiebeam.solvers.load_path.floors.strips import Limits, Shares
from tiebeam.solvers.load_path.loads import (
    ACTIONS,
    AREA,
    INNER,
    KINDS,
    ROOF,
    SEISMIC,
    Floors,
    S,
    Standing,
    load,
    on_floor,
)
from tiebeam.solvers.load_path.members import COLUMN, Rows, left_of, sums
from tiebeam.solvers.registry import Floats

_AT_THE_EDGE = 0.4  # m; what stands no further outside a floor stands on it
_SHORTEST_SPAN = 0.8  # m; a shorter one lies between the leaves of a double wall
_FURTHEST_BEHIND = 3.0  # m, up to which an overhang needs a floor behind it
_SPECK = 0.25  # m2
_BOTH_WAYS = 2.25  # a column gains 1.25² - 1 where a wall gains 0.25


@dataclass(frozen=True)
class Plan:
    """All the floors of the building."""

    floors: Floors
    shapes: list[BaseGeometry]
    filled: list[BaseGeometry]
    limits: Limits
    trial: int

    def spanning(self, row: int, cells: Cells) -> Spanning:
        arguments = (self.shapes[row], self.filled[row], cells, bool(self.floors.continuous[row]), self.limits)
        way = self.floors.spans[row]
        if way in ("two_way", "cantilever"):
            return (Spanning if way == "two_way" else Cantilever)(*arguments)
        one_way = OneWay(*arguments)
        if way == "one_way":
            one_way.angle = float(self.floors.angle[row])
            return one_way
        # Trials 2 and 3 turn all open floors alike, and 4 and 5 every other one. A way that cannot stand is none.
        turn = int((self.floors.spans[:row] == way).sum()) * (self.trial > 3)
        one_way.angle = one_way.axis + np.pi / 2 * ((self.trial + turn) % 2)
        return one_way if self.trial > 1 and one_way.unsupported() <= _SPECK else Spanning(*arguments)


class Deck:
    def __init__(self, plan: Plan, level: int, cells: Cells, slenderness: float) -> None:
        self._plan, self._cells, self._slenderness = plan, cells, slenderness
        self.rows: list[int] = np.flatnonzero(plan.floors.level == level).tolist()
        self.spanning = {row: plan.spanning(row, cells) for row in self.rows if cells.on_top.any()}
        self.own, self.other = np.zeros((2, len(cells), KINDS))  # from the floors' areas, and from all else
        self.joints, self._running_on = Joints(cells), np.zeros(len(cells))  # area of continuous two-way floors
        self._overhangs: list[tuple[int, Shares, Floats, Floats]] = []

    def add_floor(self, row: int, open_part: BaseGeometry) -> float:
        """Returns the floor's longest span. For a two-way floor, that is the shorter side of its largest bay."""
        floors, spanning = self._plan.floors, self.spanning[row]
        whole = spanning.of_area(spanning.shape)
        self._add(row, whole, on_floor(floors, row, floors.g[row], floors.q[row]) + load({AREA: 1}), self.own)
        if open_part.area > 1e-6:
            snowed = whole if open_part.area > spanning.shape.area - 1e-6 else spanning.of_area(open_part)
            self._add(row, snowed, load({S: floors.s[row], ROOF: 1, SEISMIC: floors.s_seismic[row]}), self.own)
        if floors.spans[row] == "two_way" and floors.continuous[row]:
            np.add.at(self._running_on, whole.cell, whole.force)
        spanned = whole.span >= _SHORTEST_SPAN
        np.add.at(
            self.joints.slabs, whole.cell[spanned], whole.width[spanned] * self._stiffness(row, whole.span[spanned])
        )
        return float(whole.span.max(initial=0))

    def _stiffness(self, row: int, span: Floats) -> Floats:
        """Of a metre of slab whose far end is fixed."""
        floors = self._plan.floors
        depth = floors.thickness[row] or span / self._slenderness
        return np.asarray(4 * floors.E[row] * depth**3 / 12 / span * (not floors.timber[row]))

    def add_standing(self, row: int, standing: Standing, origin: Floats) -> int:
        """Returns how many of the loads lie off the floor."""
        astray = 0
        for x_1, y_1, x_2, y_2, g, q in zip(*standing, strict=True):
            count = max(1, ceil(2 * np.hypot(x_2 - x_1, y_2 - y_1) / WALL_CELL - 1e-4))
            points = [x_1, y_1] - origin + np.outer((np.arange(count) + 0.5) / count, [x_2 - x_1, y_2 - y_1])
            astray += not shapely.dwithin(self._plan.shapes[row], shapely.points(points), _AT_THE_EDGE).all()
            self.add_points(row, points.round(6), np.tile(on_floor(self._plan.floors, row, g, q) / count, (count, 1)))
        return astray

    def floor_under(self, points: Floats) -> Rows:
        """The nearest floor, or -1."""
        found = np.full(len(points), -1)
        if self.rows and len(points):
            tree = shapely.STRtree([self._plan.shapes[row] for row in self.rows])
            point, floor = tree.query_nearest(shapely.points(points), _AT_THE_EDGE, all_matches=False)
            found[point] = np.array(self.rows)[floor]
        return found

    def add_points(self, row: int, points: Floats, loads: Floats) -> None:
        shares = self.spanning[row].of_points(points)
        self._add(row, shares, loads, self.other)

    def _add(self, row: int, shares: Shares, loads: Floats, table: Floats) -> None:
        loads = np.broadcast_to(loads, (len(shares.cell), KINDS)) if loads.ndim == 1 else loads[shares.source]
        table += sums(shares.cell, shares.force[:, None] * loads, len(table))
        hangs = (shares.span == 0) & (shares.side != 0)
        self.joints.add(shares._replace(side=shares.side * ~hangs), loads, bool(self._plan.floors.timber[row]))
        self._overhangs.append((row, Shares(*(column[hangs] for column in shares)), loads[hangs], table))

    def mark_inner_supports(self) -> None:
        """Lines at 45 degrees give these too little of a floor that runs on over them."""
        inner = (self.joints.span >= _SHORTEST_SPAN).all(axis=1) * np.where(self._cells.kind == COLUMN, _BOTH_WAYS, 1)
        self.own[:, INNER] = self._running_on * inner

    def balance_overhangs(self) -> None:
        """An overhang levers against the floor behind it. Without one, its whole moment bends the wall."""
        cells, floors, joints = self._cells, self._plan.floors, self.joints
        is_backing = np.append(floors.spans != "cantilever", False)
        for row, shares, loads, table in self._overhangs:
            cell, back = shares.cell, -left_of(cells.axis[shares.cell]) * shares.side[:, None]
            behind = self.floor_under(cells.middle[cell] + back * _SHORTEST_SPAN)
            # The floor behind must reach as far as the overhang does, which a stairwell there prevents.
            depth = np.clip(2 * shares.fixing / np.maximum(shares.force, 1e-9), _SHORTEST_SPAN, _FURTHEST_BEHIND)[
                :, None
            ]
            further = [self.floor_under(cells.middle[cell] + back * depth * part) for part in (2 / 3, 1)]
            backed = (is_backing[[behind, *further]] & (floors.timber[row] | ~floors.timber[[behind, *further]])).all(
                axis=0
            )
            joints.add(shares._replace(side=shares.side * backed), loads, bool(floors.timber[row]))
            np.add.at(joints.leaning, cell, (shares.side * shares.fixing * ~backed)[:, None] * loads[:, : len(ACTIONS)])
            span = joints.span[cell, (shares.side > 0).astype(np.intp)]
            # A slab that spans along the wall still holds the joint, as far as it is wide.
            for other in set(behind[backed & (span == 0)].tolist()):
                bare = cell[backed & (behind == other) & (joints.slabs[cell] == 0)]
                joints.slabs[bare] = cells.width[bare] * self._stiffness(
                    other, np.sqrt([self._plan.shapes[other].area])
                )
            levers = backed & (span >= _SHORTEST_SPAN) & (type(self.spanning[row]) is not OneWay or table is self.other)
            far = cells.nearest((cells.middle[cell] + back * span[:, None])[levers], np.flatnonzero(cells.on_top))
            couple = (shares.fixing[levers] / span[levers])[:, None] * loads[levers]
            table += sums(cell[levers], couple, len(table)) - sums(far, couple, len(table))
