"""How a floor hands its loads to the members under it: one way, two ways, or as a cantilever."""

from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.solvers.load_path.cells import WALL_CELL, Cells
from tiebeam.solvers.load_path.floors.strips import Limits, Shares, Strips
from tiebeam.solvers.load_path.members import COLUMN, GAP, Rows, cross, hull_of, left_of
from tiebeam.solvers.registry import Floats, Series, UnsolvableError

_ASIDE = 0.01  # m; a cell has a site on either side of its centre line, so that each side has its own area
_LEAST_DEPTH = 0.4  # m; a floor that reaches no further from a wall only covers it


class Spanning:
    """Two ways: each point of the floor goes to the nearest support."""

    def __init__(
        self, shape: BaseGeometry, filled: BaseGeometry, cells: Cells, continuous: bool, limits: Limits
    ) -> None:
        self.shape, self._filled, self._cells = shape, filled, cells
        self._continuous, self._limits = continuous, limits
        self.touching = _touching(filled, cells)
        # A floor that touches nothing still weighs on the nearest members, beside the finding that says so.
        self._supports = self.touching if len(self.touching) else np.flatnonzero(cells.on_top)
        self._strips: dict[float, Strips] = {}

    @cached_property
    def axis(self) -> float:
        """The angle along or across which most of the supports run."""
        axis, weight = self._cells.axis[self._supports], self._cells.width[self._supports]
        return float(np.angle(weight @ np.exp(4j * np.arctan2(axis[:, 1], axis[:, 0]))) / 4)

    def strips(self, angle: float) -> Strips:
        if angle not in self._strips:
            self._strips[angle] = Strips(self._filled, self._cells, self._supports, angle, self._limits)
        return self._strips[angle]

    @cached_property
    def _hull(self) -> BaseGeometry:
        return hull_of(self._cells.ends[self.touching])

    def unsupported(self) -> float:
        if not len(self.touching):
            return float(self.shape.area)
        behind = _least_width(self._hull)
        allowed = float(np.clip(behind / 2, self._limits.eaves, self._limits.overhang))
        return float(self.shape.difference(self._hull.buffer(allowed + 1e-3, join_style="mitre", mitre_limit=1.5)).area)

    def projection(self) -> float:
        """How far the floor reaches beyond its supports."""
        corners = shapely.points(shapely.get_coordinates(self.shape))
        return float(shapely.distance(corners, self._hull).max()) if len(self.touching) else 0.0

    def on_columns(self) -> bool:
        return bool((self._cells.kind[self.touching] == COLUMN).any())

    @cached_property
    def _regions(self) -> tuple[Rows, Floats, Series]:
        cells = self._cells
        cell, side = np.tile(self._supports, 2), np.repeat([1.0, -1.0], len(self._supports))
        sites = cells.middle[cell] + left_of(cells.axis[cell]) * (side * _ASIDE)[:, None]
        kept = np.sort(np.unique(sites.round(3), axis=0, return_index=True)[1])
        return cell[kept], side[kept], _voronoi(sites[kept], self._filled)

    def _pieces(self, region: BaseGeometry) -> tuple[Rows, Floats, Series]:
        cell, side, whole = self._regions
        shapely.prepare(region)
        kept = shapely.intersects(region, whole)
        pieces = whole[kept]
        cut = ~shapely.contains(region, pieces)
        pieces[cut] = shapely.intersection(pieces[cut], region)
        real = shapely.area(pieces) > 1e-12
        return cell[kept][real], side[kept][real], pieces[real]

    def of_area(self, region: BaseGeometry) -> Shares:
        cells = self._cells
        cell, side, pieces = self._pieces(region)
        area, centres = shapely.area(pieces), shapely.get_coordinates(shapely.centroid(pieces))
        lever = np.abs(cross(cells.axis[cell], centres - cells.middle[cell]))
        span = self._spans(cell, side, centres, 2 * lever)
        # A strip that is fixed at both ends has w L²/12, which is two thirds of the moment of its half.
        fixing = area * lever * np.where(span > 0, 2 / 3, 1)
        return Shares(cell, area, side, fixing, span, cells.width[cell], cell * 0)

    def _spans(self, cell: Rows, side: Floats, centres: Floats, depth: Floats) -> Floats:
        """Twice the greatest depth of floor on that side of the member; nothing for an overhang."""
        group = self._cells.owner[cell] * 2 + (side > 0)
        within = shapely.intersects_xy(self._hull, *centres.T)
        deepest = np.zeros(group.max(initial=0) + 1)
        np.maximum.at(deepest, group, depth * within)
        return np.where(within & (deepest[group] > _LEAST_DEPTH), 2 * deepest[group], 0.0)

    def _angles(self) -> list[float]:
        return [self.axis, self.axis + np.pi / 2]

    def of_points(self, points: Floats) -> Shares:
        """By the lever rule along each way of spanning, shared by the stiffness of each."""
        cells, every = self._cells, np.arange(len(points))
        direct = cells.under(points, cells.on_top)
        rest = every[direct < 0]
        ways = [self.strips(angle).of_points(points[rest], self._continuous) for angle in self._angles() if len(rest)]
        total = sum((stiffness for _, stiffness in ways), np.zeros(len(rest)))
        parts = [
            shares.times(stiffness[shares.source] / total[shares.source])._replace(source=rest[shares.source])
            for shares, stiffness in ways
        ]
        hanging = rest[total == 0]
        cell = cells.nearest(points[hanging], self._supports)
        lever = cross(cells.axis[cell], points[hanging] - cells.middle[cell])
        parts.append(
            Shares.plain(cell, np.ones(len(cell)), hanging)._replace(side=np.sign(lever), fixing=np.abs(lever))
        )
        return Shares.joined(
            Shares.plain(direct[direct >= 0], np.ones(len(every) - len(rest)), every[direct >= 0]), *parts
        )

    def tributary(self) -> tuple[Rows, list[BaseGeometry]]:
        cell, _, pieces = self._pieces(self.shape)
        return cell, list(pieces)


class Cantilever(Spanning):
    def unsupported(self) -> float:
        return 0.0 if len(self.touching) else float(self.shape.area)

    def projection(self) -> float:
        edge = shapely.points(shapely.get_coordinates(shapely.segmentize(self.shape, WALL_CELL)))
        return float(shapely.distance(edge, shapely.multilinestrings(self._cells.ends[self._supports])).max())

    def _spans(self, cell: Rows, side: Floats, centres: Floats, depth: Floats) -> Floats:
        return np.zeros(len(cell))

    def _angles(self) -> list[float]:
        return []


class OneWay(Spanning):
    angle = 0.0

    def unsupported(self) -> float:
        return min(self.strips(self.angle).unsupported(), self.shape.area) if len(self.touching) else self.shape.area

    def projection(self) -> float:
        return self.strips(self.angle).projection()

    def of_area(self, region: BaseGeometry) -> Shares:
        return self.strips(self.angle).of_area(region, self._continuous)

    def _angles(self) -> list[float]:
        return [self.angle]

    def tributary(self) -> tuple[Rows, list[BaseGeometry]]:
        return self.strips(self.angle).tributary()


def _touching(filled: BaseGeometry, cells: Cells) -> Rows:
    """The cells that lie under the floor or along its edge. The end of a wall that only abuts it is none."""
    near = cells.near([filled], cells.t.max(initial=0) / 2 + GAP)[1]
    near = np.sort(near[cells.on_top[near]])
    reach = left_of(cells.axis[near]) * (cells.t[near, None] / 2 + GAP)
    shapely.prepare(filled)
    across = shapely.linestrings(np.stack([cells.middle[near] - reach, cells.middle[near] + reach], axis=1))
    return np.asarray(near[shapely.intersects(filled, across) | (cells.kind[near] == COLUMN)])


def _least_width(hull: BaseGeometry) -> float:
    corners = shapely.get_coordinates(hull)
    if hull.area == 0:
        return 0.0
    sides = np.diff(corners, axis=0)
    return float(np.ptp(cross(sides[:, None] / np.hypot(*sides.T)[:, None, None], corners), axis=1).min())


def _voronoi(sites: Floats, around: BaseGeometry) -> Series:
    """Many sites on one circle can defeat the triangulation. They are then shaken by less than a millimetre."""
    frame = shapely.box(*shapely.union(around.envelope, hull_of(sites)).buffer(1).bounds)
    for shake in (0, 1e-4, 4e-4):
        points = shapely.multipoints(sites + np.random.default_rng(0).uniform(-shake, shake, sites.shape))
        try:
            regions = shapely.get_parts(shapely.voronoi_polygons(points, extend_to=frame, ordered=True))
        except shapely.errors.GEOSException:
            continue
        whole = shapely.box(*shapely.total_bounds(regions)).area
        if (
            len(regions) == len(sites)
            and abs(shapely.area(regions).sum() - whole) < 1e-6 * whole
            and shapely.is_valid(regions).all()
        ):
            return regions
    raise UnsolvableError("a floor could not be divided among its supports; say along which axis it spans")
