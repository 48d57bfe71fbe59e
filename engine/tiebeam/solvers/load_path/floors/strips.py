"""A floor that spans one way, as narrow strips that are beams on the members which they cross."""

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.solvers.load_path.cells import ACROSS, Cells
from tiebeam.solvers.load_path.members import COLUMN, GAP, Rows, cross, hull_of, left_of, ranges
from tiebeam.solvers.registry import Bools, Floats

_STRIP = 0.1  # m
_ONE_SUPPORT = 0.03  # m; supports that are closer along a strip are the same
_ROUNDS = 45  # each halves the error of the three-moment equations


class Limits(NamedTuple):
    eaves: float  # by which any floor may project beyond its supports
    overhang: float  # by which it may project where the span behind is twice as long


class Shares(NamedTuple):
    """What a unit load on a floor puts on cells. `source` is the point that a row comes from, for point loads."""

    cell: Rows
    force: Floats
    side: Floats  # 1 where the load comes from the left of the cell's member, -1 from its right
    fixing: Floats  # the moment that would hold the floor's edge level
    span: Floats  # 0 for an overhang
    width: Floats  # of floor
    source: Rows

    @classmethod
    def joined(cls, *parts: "Shares") -> "Shares":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))

    @classmethod
    def plain(cls, cell: Rows, force: Floats, source: Rows) -> "Shares":
        return cls._make([cell, force, *np.zeros((4, len(cell))), source])

    def times(self, factor: float | Floats) -> "Shares":
        return self._replace(force=self.force * factor, fixing=self.fixing * factor)


class Strips:
    """A `reach` is a piece of a strip from one edge of the floor to the next. Trimmers carry it across holes."""

    def __init__(self, filled: BaseGeometry, cells: Cells, touching: Rows, angle: float, limits: Limits) -> None:
        self._cells, self._touching, self._limits = cells, touching, limits
        self._along = np.array([np.cos(angle), np.sin(angle)]).round(12)
        self._turn = np.column_stack([self._along, left_of(self._along)])
        low, self._v_0, high, top = self._turned(filled).bounds
        self._count = max(1, int(np.ceil((top - self._v_0) / _STRIP - 1e-4)))
        self.width = (top - self._v_0) / self._count
        self._u_0, self._pitch = low - 10, high - low + 20  # the strips, laid end to end, give one ordered key
        self._strip, self._from, self._to = self._intervals(filled)
        self._find_supports()

    def _turned(self, shape: BaseGeometry) -> BaseGeometry:
        return shapely.transform(shape, lambda points: points @ self._turn)

    def _v(self, strip: Rows) -> Floats:
        return self._v_0 + (strip + 0.5) * self.width

    def _key(self, strip: Rows, u: Floats) -> Floats:
        return np.asarray(strip * self._pitch + np.clip(u - self._u_0, 0, self._pitch))

    def _xy(self, strip: Rows, u: Floats) -> Floats:
        return np.asarray(np.column_stack([u, self._v(strip)]) @ self._turn.T)

    def _crossings(self, ends: Floats) -> tuple[Rows, Rows, Floats]:
        """Where the strips cross lines between points: the line, the strip, and the place along it."""
        u, v = ends[..., 0], ends[..., 1]
        bounds = np.ceil(((np.sort(v, axis=1) - self._v_0) / self.width - 0.5).round(7)).astype(np.intp)
        line, strip = ranges(*np.clip(bounds, 0, self._count).T)
        part = np.clip((self._v(strip) - v[line, 0]) / (v[line, 1] - v[line, 0]), 0, 1)
        return line, strip, u[line, 0] + part * (u[line, 1] - u[line, 0])

    def _intervals(self, shape: BaseGeometry) -> tuple[Rows, Floats, Floats]:
        points, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(shape)), return_index=True)
        _, strip, u = self._crossings((np.stack([points[:-1], points[1:]], axis=1) @ self._turn)[np.diff(ring) == 0])
        order = np.lexsort((u, strip))
        return strip[order][::2], u[order][::2], u[order][1::2]

    def _reach_at(self, strip: Rows, u: Floats, margin: float | Floats) -> Rows:
        found = np.searchsorted(self._key(self._strip, self._from), self._key(strip, u + margin), "right") - 1
        return np.where((found >= 0) & (self._strip[found] == strip) & (u <= self._to[found] + margin), found, -1)

    def _find_supports(self) -> None:
        cells, among = self._cells, self._touching
        sine = np.abs(cross(cells.axis, self._along))
        among = among[(sine[among] > ACROSS) & (cells.kind[among] != COLUMN)]
        line, strip, u = self._crossings(cells.ends[among] @ self._turn)
        cell = among[line]
        margin = (cells.t[cell] / 2 + GAP) / sine[cell]
        # A wall between two reaches of one strip, as across a narrow slot, holds both.
        last = self._reach_at(strip, u, margin)
        reach = np.concatenate([last, np.maximum(last - 1, -1)])
        strip, u, cell, margin = (np.tile(one, 2) for one in (strip, u, cell, margin))
        kept = (reach >= 0) & (self._strip[reach] == strip) & (u <= self._to[reach] + margin)
        self._order(reach[kept], u[kept], cell[kept], np.ones(kept.sum(), np.bool_))
        reach, u, cell, square = self._ends_beside_members(among)
        self._order(
            np.append(self._reach, reach),
            np.append(self._u, u),
            np.append(self._cell, cell),
            np.append(self._square, square),
        )

    def _order(self, reach: Rows, u: Floats, cell: Rows, square: Bools) -> None:
        order = np.lexsort((u, reach))
        order = order[(np.diff(reach[order], prepend=-1) > 0) | (np.diff(u[order], prepend=-np.inf) > _ONE_SUPPORT)]
        self._reach, self._u, self._cell, self._square = reach[order], u[order], cell[order], square[order]
        self._first = np.searchsorted(self._reach, np.arange(len(self._strip) + 1))
        self._held = np.diff(self._first)
        self._ahead = np.where(np.diff(self._reach, append=-1) == 0, np.diff(self._u, append=0), 0.0)
        self._behind = np.roll(self._ahead, 1)

    def _overhangs(self) -> Floats:
        """Of each reach, at its two ends; infinite without a support."""
        u = np.append(self._u, 0)
        lengths = np.stack([u[self._first[:-1]] - self._from, self._to - u[self._first[1:] - 1]])
        return np.where(self._held > 0, lengths, np.inf)

    def _ends_beside_members(self, crossed: Rows) -> tuple[Rows, Floats, Rows, Bools]:
        """A strip may end on a wall that runs nearly along it, and one in a verge hangs on the walls' ends."""
        cells, eaves = self._cells, self._limits.eaves
        end, reach = np.nonzero((self._overhangs() > eaves) & (len(self._touching) > 0))
        u = np.where(end, self._to[reach], self._from[reach])
        points = self._xy(self._strip[reach], u)
        hull = hull_of(cells.ends[crossed])
        middles = self._xy(self._strip[reach], (self._from[reach] + self._to[reach]) / 2)
        in_verge = (self._held[reach] == 0) & ~shapely.intersects_xy(hull, *middles.T) & (len(crossed) > 0)

        def nearest(among: Rows) -> tuple[Rows, Floats, Bools]:
            cell = cells.nearest(points, among if len(among) else self._touching)
            distance = shapely.distance(shapely.points(points), cells.segments.geometries[cell])
            return cell, distance, distance <= np.where(in_verge, eaves * np.sqrt(2), cells.t[cell] / 2 + GAP)

        # At a corner the wall along the strip is as near as the one that carries the floor, and must not win by chance.
        (cell, distance, kept), (carrying, further, reached) = nearest(self._touching), nearest(crossed)
        cell = np.where(reached & (further <= distance + cells.t[cell]), carrying, cell)
        return reach[kept], u[kept], cell[kept], np.zeros(kept.sum(), np.bool_)

    def unsupported(self) -> float:
        """The area that projects further than a floor can, or that has no support at all."""
        behind = np.stack(
            [np.append(self._ahead, 0)[self._first[:-1]], np.append(self._behind, 0)[self._first[1:] - 1]]
        )
        allowed = np.clip(behind / 2, self._limits.eaves, self._limits.overhang)
        overhangs = self._overhangs()
        beyond = np.where(overhangs > allowed + 1e-6, overhangs, 0).sum(axis=0)
        return float(np.minimum(beyond, self._to - self._from).sum() * self.width)

    def projection(self) -> float:
        return float(self._overhangs()[:, self._held > 0].max(initial=0))

    def of_area(self, region: BaseGeometry, continuous: bool) -> Shares:
        strip, low, high = self._intervals(region)
        if not len(strip) or (high - low).sum() == 0:
            return Shares.plain(strip[:0], low[:0], strip[:0])
        keys = self._key(strip, low)
        totals = [np.append(0, np.cumsum(part)) for part in (high - low, (high**2 - low**2) / 2)]

        def before(strips: Rows, u: Floats) -> Floats:
            """The loaded length up to a place, and its moment about u = 0."""
            at = np.maximum(np.searchsorted(keys, self._key(strips, u), "right") - 1, 0)
            stop = np.clip(
                np.where(strip[at] == strips, u, np.where(strip[at] < strips, np.inf, -np.inf)), low[at], high[at]
            )
            return np.stack([totals[0][at] + stop - low[at], totals[1][at] + (stop**2 - low[at] ** 2) / 2])

        reach, u = self._reach, self._u
        start, stop = before(self._strip, self._from), before(self._strip, self._to)
        here = before(self._strip[reach], np.clip(u, self._from[reach], self._to[reach]))
        ahead = np.where(self._ahead > 0, np.roll(here, -1, axis=1), stop[:, reach]) - here
        behind = here - np.where(self._behind > 0, np.roll(here, 1, axis=1), start[:, reach])
        shares = self._reactions(ahead[0], ahead[1] - ahead[0] * u, behind[0], behind[0] * u - behind[1], continuous)
        loose = np.flatnonzero(self._held == 0)
        middles = self._xy(self._strip[loose], (self._from[loose] + self._to[loose]) / 2)
        rest = Shares.plain(self._cells.nearest(middles, self._touching), (stop - start)[0, loose], loose * 0)
        both = Shares.joined(shares, rest)
        return both.times(region.area / both.force.sum())

    def _reactions(
        self, W_ahead: Floats, M_ahead: Floats, W_behind: Floats, M_behind: Floats, continuous: bool
    ) -> Shares:
        """From the loads on the two sides of each support, and their moments about it."""
        ahead, behind = self._ahead, self._behind
        hogging = np.where(behind == 0, M_behind, 0) + np.where(ahead == 0, M_ahead, 0)
        inner = (ahead > 0) & (behind > 0) & continuous
        loading = (W_ahead * ahead**2 + W_behind * behind**2) / 4
        for _ in range(_ROUNDS if inner.any() else 0):
            rest = loading - behind * np.roll(hogging, 1) - ahead * np.roll(hogging, -1)
            hogging = np.where(inner, rest / np.where(inner, 2 * (ahead + behind), 1), hogging)
        # No support can hold a floor down, so each span gives its own load at most to either end.
        far = np.clip((M_ahead + np.roll(hogging, -1) - hogging) / np.where(ahead > 0, ahead, np.inf), 0, W_ahead)
        forces = (W_ahead - far, np.where(behind > 0, np.roll(far, 1), W_behind))
        fixing = (
            np.where(ahead > 0, W_ahead * ahead / 12, M_ahead),
            np.where(behind > 0, W_behind * behind / 12, M_behind),
        )
        every = np.arange(len(ahead))
        parts = zip(forces, (1, -1), fixing, (ahead, behind), strict=True)
        return Shares.joined(*(self._on_cells(every, *part, every * 0) for part in parts))

    def _on_cells(self, at: Rows, force: Floats, sense: int, fixing: Floats, span: Floats, source: Rows) -> Shares:
        cells, cell = self._cells, self._cell[at]
        sine = np.abs(cross(cells.axis[cell], self._along))
        points = self._xy(self._strip[self._reach[at]], self._u[at])
        row, cell, share = cells.patches(cell, points, self.width / np.maximum(sine, ACROSS))
        counts = (self._square[at] & (self._held[self._reach[at]] > 1))[row]
        side = np.sign(cross(cells.axis[cell], sense * self._along)) * counts
        return Shares(
            cell,
            force[row] * share,
            side,
            fixing[row] * share * counts,
            span[row] * counts,
            self.width * share,
            source[row],
        )

    def of_points(self, points: Floats, continuous: bool) -> tuple[Shares, Floats]:
        """The shares of the points that lie in a span, and how stiff the strip is under each; 0 for the others."""
        u, v = (points @ self._turn).T
        strip = np.clip(((v - self._v_0) / self.width).astype(np.intp), 0, self._count - 1)
        left = np.searchsorted(self._key(self._strip[self._reach], self._u), self._key(strip, u), "right") - 1
        source = np.flatnonzero(left >= 0)
        source = source[(self._strip[self._reach[left[source]]] == strip[source]) & (self._ahead[left[source]] > 0)]
        left, stiffness = left[source], np.zeros(len(points))
        span, a = self._ahead[left], u[source] - self._u[left]
        b = span - a
        stiffness[source] = span / np.maximum(a * b, 1e-6) ** 2
        # Three moments, with the next span on either side. A short one cannot lever more than half a span does.
        before, after = (
            np.where((one > 0) & continuous, np.maximum(one, span / 2), np.inf)
            for one in (self._behind[left], self._ahead[left + 1])
        )
        soft_left, soft_right = 1 / (2 * (before + span)), 1 / (2 * (after + span))
        turn_left, turn_right = b * (span**2 - b**2) / span, a * (span**2 - a**2) / span
        joint = 1 - soft_left * soft_right * span**2
        M_left = soft_left * (turn_left - span * soft_right * turn_right) / joint
        M_right = soft_right * (turn_right - span * soft_left * turn_left) / joint
        shift, none = (M_left - M_right) / span, np.zeros(len(left))
        last = len(self._u) - 1
        shares = Shares.joined(
            self._on_cells(left, b / span + shift + M_left / before, 1, a * b**2 / span**2, span, source),
            self._on_cells(left + 1, a / span - shift + M_right / after, -1, a**2 * b / span**2, span, source),
            self._on_cells(np.maximum(left - 1, 0), -M_left / before, 0, none, none, source),
            self._on_cells(np.minimum(left + 2, last), -M_right / after, 0, none, none, source),
        )
        return shares._replace(width=shares.width * 0), stiffness

    def tributary(self) -> tuple[Rows, list[BaseGeometry]]:
        """Each support's rectangle of strip, out to the middles of its spans."""
        low = np.where(self._behind > 0, self._u - self._behind / 2, self._from[self._reach])
        high = np.where(self._ahead > 0, self._u + self._ahead / 2, self._to[self._reach])
        v = self._v(self._strip[self._reach])
        boxes = shapely.box(low, v - self.width * 0.501, high, v + self.width * 0.501)
        return self._cell, list(shapely.transform(boxes, lambda points: points @ self._turn.T))
