"""What is pushed: the whole frame, or one line of walls that no rigid floor ties to the others."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from tiebeam.solvers.frame.floors import Floors, Masses
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.members import BASIC, Sparse, compatibility
from tiebeam.solvers.frame.solving import push_solver
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.registry import Floats, Solution, Words, as_table

IN_PLANE = 3  # the first basic forces of a member
_ROUNDING = 1e-9


class Part(NamedTuple):
    members: Rows
    A: Sparse  # from its freedoms, the nodes' and then the floors', to its members' deformations in their planes
    of_floors: Rows  # which of the floors' freedoms it has

    def on_floors(self, values: Floats) -> Floats:
        """From a value for each freedom of the floors to one for each of its own."""
        return np.append(np.zeros(self.A.shape[1] - len(self.of_floors)), values[self.of_floors])


class Named(NamedTuple):
    """The masonry walls."""

    name: Words


class Division:
    """Numbers the lines from 1. The storeys up to the highest rigid floor are in none, and hold them like ground."""

    def __init__(self, floors: Floors) -> None:
        members, self.base = floors.frame.members, max(floors.rigid, default=0)
        whole = sparse.hstack(compatibility(floors.frame.nodes, members, floors.x, floors.y), format="csr")
        self._A = whole[np.flatnonzero(np.arange(whole.shape[0]) % BASIC < IN_PLANE)]
        self._A.data[np.abs(self._A.data) < _ROUNDING] = 0
        self._A.eliminate_zeros()
        self._first_floor, count = whole.shape[1] - floors.size, len(members.kind)
        rows, freedom = self._A.nonzero()
        member = rows // IN_PLANE
        free = ~np.isin(freedom, freedom[members.level[member] <= self.base])
        joins = np.ones(free.sum()), (member[free], count + freedom[free])
        labels = connected_components(sparse.coo_array(joins, shape=(count + whole.shape[1],) * 2), directed=False)[1]
        self._of_members, self._of_freedoms = labels[:count] + 1, labels[count:] + 1

    @property
    def of_floors(self) -> Rows:
        return np.asarray(self._of_freedoms[self._first_floor :])

    def part(self, line: int) -> Part:
        """0 stands for the whole frame."""
        members, freedoms = (np.flatnonzero((of == line) | (line == 0)) for of in (self._of_members, self._of_freedoms))
        rows = (IN_PLANE * members[:, None] + np.arange(IN_PLANE)).ravel()
        return Part(members, self._A[rows][:, freedoms], freedoms[freedoms >= self._first_floor] - self._first_floor)


@push_solver
def loadings(floors: Floors, linear: Linear, masses: Masses, walls: Named) -> Solution:
    """Each line in both patterns and senses, with its part of each floor's force and of a unit torque on that floor.

    A line is named after the longest wall of its lowest storey. Of the floors that hold it, it has the same
    part as of its own lowest, so that it keeps its place in the building's mode.
    """
    frame, division, loading = floors.frame, Division(floors), floors.inertia(masses)[0]
    rows: list[dict[str, Any]] = []
    for direction, angle in enumerate(frame.building.directions.angle):
        freedoms = np.concatenate(
            [lines[direction].freedoms for level, lines in floors.lines.items() if level > division.base]
        )
        for line in np.unique(division.of_floors[freedoms]).tolist():
            part = division.part(line)
            piers = (frame.uprights[member] for member in part.members[part.members < len(frame.uprights)])
            own = [piece.wall for pier in piers for piece in pier.pieces]
            name = walls.name[min(own, key=lambda wall: (frame.walls.level[wall], -frame.walls.l[wall], wall))]
            shares, tilts = (one[direction, part.of_floors].sum(axis=0) for one in loading)
            for parts in shares, tilts:
                parts[: division.base] = parts[division.base]
            found = {"direction": angle, "number": float(line), "shares": shares, "tilts": tilts}
            found["top"] = frame.floors[int(frame.walls.level[own].max())]
            for shape in "uniform", "modal":
                for sign, sense in ("+", 1.0), ("-", -1.0):
                    rows.append(found | {"id": f"{shape}{sign} {name}", "shape": shape, "sense": sense})
    return {"loadings": as_table(rows)}
