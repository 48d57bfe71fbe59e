"""The floors: how they tie the nodes together, and how forces and masses reach their freedoms.

A rigid floor moves along x and y, and turns. A flexible floor has one freedom for each line of walls under it, in the
direction of analysis that the line runs nearest to.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from tiebeam.documents.phrases import worded
from tiebeam.solvers.frame.idealisation import Frame
from tiebeam.solvers.frame.members import Kind, Sparse, heading
from tiebeam.solvers.frame.tributary import ONE_LINE, Lines, Plate, arms, tilt
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.registry import Floats, UnsolvableError

_NONE = 1e-6
_NO_DIRECTION = "there is a direction in which no wall of the storey resists"
_NO_TORSION = "the planes of the walls all meet in one point, so the storey has no torsional stiffness"

_OPEN_SIDE = (
    "the flexible floor over storey {0} from the base has a side without a primary wall along it: "
    "add one, or make the floor rigid"
)


class Masses(NamedTuple):
    """One row for each storey. An attic has the level of the floor that it stands on."""

    level: Floats
    mass: Floats
    x: Floats
    y: Floats
    radius: Floats  # of gyration
    walls: Floats  # the part of the mass that is the walls'


class Loading(NamedTuple):
    """For each direction, a column for each floor with the loads on the freedoms."""

    force: Floats  # of a unit force
    torque: Floats  # of a unit moment about the vertical


class Floors:
    def __init__(self, frame: Frame) -> None:
        self.frame, building = frame, frame.building
        self.count = len(building.storeys.height)
        self.along = heading(building.directions.angle)
        self._family = np.abs(heading(frame.nodes.bearing) @ self.along.T).round(6).argmax(axis=1)
        self._axes = np.eye(3) if building.twists else self._axes_that_are_held()
        self.rigid: dict[int, Rows] = {}
        self.lines: dict[int, list[Lines]] = {}
        self.size = 0
        for level in range(1, self.count + 1):
            if building.storeys.rigid_floor[level - 1]:
                self._require_held(level)
                self.rigid[level] = self._more(self._axes.shape[1])
            else:
                self.lines[level] = [self._lines(level, direction) for direction in range(len(self.along))]
        self.x, self.y = self._movements()

    @property
    def turns(self) -> Rows:
        """The freedoms in which rigid floors turn."""
        return np.array([own[2] for own in self.rigid.values() if len(own) == 3], np.intp)

    def _more(self, count: int) -> Rows:
        self.size += count
        return np.arange(self.size - count, self.size)

    def _planes(self, level: int | None = None) -> Floats:
        """For each plane in which an upright resists: its x and y, and its arm about the origin."""
        members = self.frame.members
        chosen = members.upright & ((members.level == level) | (level is None))
        columns = chosen & (members.kind == Kind.COLUMN)
        along = heading(np.append(members.bearing[chosen], members.bearing[columns] + np.pi / 2))
        return np.column_stack([along, arms(np.vstack([members.ends[chosen, 0], members.ends[columns, 0]]), along)])

    def _axes_that_are_held(self) -> Floats:
        planes = self._planes()[:, :2]
        sizes, axes = np.linalg.eigh(planes.T @ planes)
        held = axes[:, sizes > _NONE * sizes.sum()]
        if (np.linalg.norm(self.along @ held, axis=1) < 1 - _NONE).any():
            raise UnsolvableError(_NO_DIRECTION)
        return np.vstack([held, np.zeros(held.shape[1])])

    def _require_held(self, level: int) -> None:
        planes = self._planes(level) @ self._axes
        for count, cause in (2, _NO_DIRECTION), (3, _NO_TORSION):
            if np.linalg.eigvalsh(planes[:, :count].T @ planes[:, :count])[0] <= _NONE * len(planes):
                raise UnsolvableError(cause)

    def _lines(self, level: int, direction: int) -> Lines:
        members = self.frame.members
        under = (members.kind == Kind.PIER) & (members.level == level)
        heads = np.unique(members.nodes[under, 1])
        own = np.sort(arms(self.frame.nodes.place[heads[self._family[heads] == direction]], self.along[direction]))
        if not len(own):
            raise UnsolvableError(_NO_DIRECTION)
        line = np.append(0, np.cumsum(np.diff(own).round(6) > ONE_LINE))
        lines = Lines(self._more(line[-1] + 1), np.bincount(line, own) / np.bincount(line))
        if Plate(self.frame, level).overhangs(lines, self.along[direction]):
            raise UnsolvableError(worded(_OPEN_SIDE, str(level)))
        return lines

    def _at(self, points: Floats, along: Floats) -> Floats:
        """How points of a rigid floor move along a line, for each of its freedoms."""
        lever = arms(points, along)
        return np.asarray(np.stack(np.broadcast_arrays(along[0], along[1], lever), axis=-1) @ self._axes)

    def _movements(self) -> list[Sparse]:
        """Along x and along y, at both ends of each member."""
        nodes, members = self.frame.nodes, self.frame.members
        at, points = members.nodes.ravel(), members.ends.reshape(-1, 3)
        found = []
        for axis, unit in enumerate(np.eye(2)):
            entries = []
            for level in range(1, self.count + 1):
                ends = np.flatnonzero((nodes.level[at] == level) & np.repeat(members.upright, 2))
                if level in self.rigid:
                    entries.append((self._at(points[ends], unit), ends[:, None], self.rigid[level]))
                for direction, lines in enumerate(self.lines.get(level, ())):
                    both_ways = ~nodes.planar[at[ends]] | (members.kind[ends // 2] == Kind.COLUMN)
                    tied = ends[both_ways | (self._family[at[ends]] == direction)]
                    nearest = lines.nearest(arms(nodes.place[at[tied]], self.along[direction]))
                    entries.append((self.along[direction, axis], tied, lines.freedoms[nearest]))
            flat = ([part.ravel() for part in np.broadcast_arrays(*entry)] for entry in entries)
            values, rows, columns = map(np.concatenate, zip(*flat, strict=True))
            found.append(sparse.csr_array((values, (rows, columns)), shape=(len(at), self.size)))
        return found

    def translation(self, direction: int) -> Floats:
        """A column for each floor: its freedoms when it moves by one in this direction."""
        found = np.zeros((self.size, self.count))
        for level, freedoms in self.rigid.items():
            found[freedoms, level - 1] = self.along[direction] @ self._axes[:2]
        for level, lines in self.lines.items():
            found[lines[direction].freedoms, level - 1] = 1
        return found

    def lowered(self, force: Floats) -> Floats:
        """Each floor's unit force, moved to the floor below: along its own line where both are rigid."""
        found = np.column_stack([np.zeros(self.size), force[:, :-1]])
        for level, freedoms in self.rigid.items():
            if level - 1 in self.rigid:
                found[self.rigid[level - 1], level - 1] = force[freedoms, level - 1]
        return found

    def twisting(self) -> Floats:
        """A row for each storey, which reads how far its floor turns against the one below. Both must be rigid."""
        found = np.zeros((self.count, self.size))
        for level, freedoms in self.rigid.items():
            found[level - 1, freedoms] = self._axes[2]
            if level - 1 in self.rigid:
                found[level - 1, self.rigid[level - 1]] = -self._axes[2]
        return found

    def _blank(self) -> Loading:
        return Loading(*np.zeros((2, len(self.along), self.size, self.count)))

    def through(self, lines_of_action: Floats) -> Loading:
        """Forces with these arms about the model's origin. A flexible floor takes them evenly over its width."""
        loading = self._blank()
        for direction, along in enumerate(self.along):
            lever = lines_of_action[direction] - arms(self.frame.origin, along)
            for level, freedoms in self.rigid.items():
                loading.force[direction, freedoms, level - 1] = np.append(along, lever) @ self._axes
                loading.torque[direction, freedoms, level - 1] = self._axes[2]
            for level, by_direction in self.lines.items():
                lines = by_direction[direction]
                _spread(loading, direction, level, lines, Plate(self.frame, level).by_width(lines, along))
        return loading

    def inertia(self, masses: Masses) -> tuple[Loading, Floats]:
        """Forces through the centres of mass, and the mass matrix. A floor without mass takes no force."""
        loading, M = self._blank(), np.zeros((self.size, self.size))
        for level in np.unique(masses.level[masses.mass > 0]).astype(int).tolist():
            own = (masses.level == level) & (masses.mass > 0)
            mass, points = masses.mass[own], np.column_stack([masses.x[own], masses.y[own]]) - self.frame.origin
            centre = mass @ points / mass.sum()
            if level in self.rigid:
                freedoms = self.rigid[level]
                block = sum(mass * moves.T @ moves for moves in (self._at(points, unit) for unit in np.eye(2)))
                turning = np.outer(self._axes[2], self._axes[2]) * (mass @ masses.radius[own] ** 2)
                M[np.ix_(freedoms, freedoms)] = block + turning
                loading.force[:, freedoms, level - 1] = [self._at(centre, along) for along in self.along]
                loading.torque[:, freedoms, level - 1] = self._axes[2]
            for direction, lines in enumerate(self.lines.get(level, ())):
                of_walls = mass @ masses.walls[own] / mass.sum()
                shares = Plate(self.frame, level).by_mass(lines, self.along[direction], of_walls, centre)
                M[lines.freedoms, lines.freedoms] = mass.sum() * shares
                _spread(loading, direction, level, lines, shares)
        return loading, M


def _spread(loading: Loading, direction: int, level: int, lines: Lines, shares: Floats) -> None:
    loading.force[direction, lines.freedoms, level - 1] = shares
    loading.torque[direction, lines.freedoms, level - 1] = tilt(shares, lines.arm)
