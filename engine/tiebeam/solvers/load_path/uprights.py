"""The walls and columns of a storey: what reaches each, and what it hands down."""

import numpy as np

from tiebeam.solvers.layout import piers as rule_piers
from tiebeam.solvers.load_path import loads as kinds
from tiebeam.solvers.load_path.cells import Cells
from tiebeam.solvers.load_path.descent import Feet, Found
from tiebeam.solvers.load_path.lintels import over_openings
from tiebeam.solvers.load_path.loads import DesignLoads, Loaded, Masonry, load
from tiebeam.solvers.load_path.members import BEAM, MASONRY, sums
from tiebeam.solvers.load_path.piers import Piers
from tiebeam.solvers.registry import Floats

_FORCES = {"G": kinds.G, "Q": kinds.Q, "S": kinds.S, "design": kinds.DESIGN}
_TOTALS = _FORCES | {"Q_0": kinds.Q_0, "Q_2": kinds.Q_2, "reducible": kinds.REDUCIBLE, "outer": kinds.OUTER}
_TOTALS |= {"area": kinds.AREA, "roof": kinds.ROOF, "inner": kinds.INNER, "seismic": kinds.SEISMIC}
SERIES = [f"{what}_{name}" for what in ("pier", "bearing", "over", "floor_over") for name in _FORCES]
_TOP_REACH = 0.5  # m; the load on a wall's top is averaged over twice this


class Uprights:
    def __init__(self, cells: Cells, loaded: Loaded, masonry: Masonry, spread: float, found: Found) -> None:
        self._cells, self._loaded, self._masonry, self._found = cells, loaded, masonry, found
        self._size = len(cells.members)
        self._piers = Piers(cells, loaded.h[cells.owner] * np.tan(spread))
        outer = np.pad(masonry.outer, (0, self._size - len(masonry.outer)))
        half = np.where(
            np.minimum(loaded.weight, outer) < 0,
            -1,
            (loaded.weight + outer) / np.where(cells.members.kind == BEAM, 1, 2),
        )
        whole = load(
            {kinds.G: loaded.weight[cells.owner], kinds.OUTER: outer[cells.owner], kinds.SEISMIC: half[cells.owner]}
        )
        self.weights = whole * self._shares(self._face())[:, None]

    def _shares(self, amounts: Floats) -> Floats:
        return amounts / np.maximum(sums(self._cells.owner, amounts, self._size), 1e-12)[self._cells.owner]

    def _face(self) -> Floats:
        """The area of each cell's face."""
        cells, masonry = self._cells, self._masonry
        height = self._loaded.h[cells.owner]
        rows = np.flatnonzero(cells.kind == MASONRY)
        wall, along = cells.owner[rows], cells.along[rows]
        before, length = along < masonry.ridge[wall], cells.members.length[wall]
        rise = np.where(before, along, length - along) / np.maximum(
            np.where(before, masonry.ridge[wall], length - masonry.ridge[wall]), 1e-9
        )
        eaves = np.where(before, masonry.h_start[wall], masonry.h_end[wall])
        height[rows] = eaves + rise * (height[rows] - eaves)
        for row in np.flatnonzero(cells.inside & ~cells.solid).tolist():
            height[row] -= sum(
                high for a, b, high in cells.members.openings[cells.owner[row]] if a < cells.along[row] < b
            )
        return np.maximum(height, 1e-6) * cells.width * cells.inside

    def load_lintels(self, spread_loads: Floats, from_walls: Floats) -> None:
        """The ends of beams and the feet of columns are not among these loads: they are concentrated ones."""
        cells = self._cells
        for what, loads in ("over", spread_loads), ("floor_over", spread_loads - from_walls):
            for wall, even in over_openings(cells, loads):
                for name, kind in _FORCES.items():
                    self._found.series[f"{what}_{name}"][wall] = even[:, kind].round(4).tolist()
        self._found.add({"doorway": sums(cells.owner, cells.width * (~cells.inside & cells.on_top), self._size)})

    def carry(self, own: Floats, other: Floats, design_loads: DesignLoads) -> Feet:
        cells, piers = self._cells, self._piers
        own = self._as_typed(own)
        top = piers.through_lintels(own + other)
        middle, weights = piers.spread(top, 0.5, kinds.AREA), piers.through_lintels(self.weights)
        totals, of_floors = (sums(cells.owner, table, self._size) for table in (middle, own))
        arm = cells.along - cells.members.length[cells.owner] / 2
        moments = sums(cells.owner, (middle + self.weights)[:, : kinds.Q_0] * arm[:, None], self._size)
        on_top = piers.smoothed((own + other)[:, : kinds.Q_0], _TOP_REACH)
        self._found.add({name: totals[:, kind] for name, kind in _TOTALS.items()})
        self._found.add({f"floor_{name}": of_floors[:, kind] for name, kind in _TOTALS.items()})
        self._found.add({f"M_{name}": moments[:, kind].round(0) for name, kind in _FORCES.items()})
        self._found.add(self._peaks("top", on_top) | self._peaks("mid", middle[:, : kinds.Q_0]))
        doubts = sums(cells.owner, np.abs(middle[:, kinds.FIRST_DOUBT :]), self._size)
        self._found.add(dict(zip(kinds.DOUBTS, doubts.T, strict=True)))
        self._share_among_piers(middle)
        typed = piers.through_lintels(self._design_loads(design_loads))
        self._found.add({"seismic": sums(cells.owner, (typed + self.weights)[:, kinds.SEISMIC], self._size)})
        handed = piers.spread(top + typed, 1, kinds.AREA)
        handed[:, kinds.OF_ONE_STOREY] = 0
        return Feet(cells, handed + weights)

    def _peaks(self, where: str, loads: Floats) -> dict[str, Floats]:
        """The load that a wall would have, were it all as intense as on its worst cell of masonry."""
        cells, most = self._cells, np.zeros((self._size, loads.shape[1]))
        np.maximum.at(most, cells.owner[cells.solid], (loads / cells.width[:, None])[cells.solid])
        return {f"peak_{where}_{name}": most[:, kind] * cells.members.length for name, kind in _FORCES.items()}

    def _as_typed(self, own: Floats) -> Floats:
        """A typed area or load replaces what the floors give a wall, and is spread evenly."""
        cells, masonry, area = self._cells, self._masonry, self._loaded.A_typed
        forces = np.pad(
            np.column_stack([masonry.G_typed, masonry.Q_typed, masonry.S_typed]),
            ((0, self._size - len(masonry.outer)), (0, 0)),
            constant_values=-1,
        )
        is_typed = (area >= 0) | (forces >= 0).any(axis=1)
        if not is_typed[cells.owner].any():
            return own
        found = sums(cells.owner, own, self._size)
        usual = np.where(found[:, [kinds.AREA]] > 1e-6, found, own.sum(axis=0))
        found = np.where(area[:, None] >= 0, usual * (area / np.maximum(usual[:, kinds.AREA], 1e-9))[:, None], found)
        imposed = [kinds.Q_0, kinds.Q_2, kinds.REDUCIBLE]
        factors = np.where(
            usual[:, [kinds.Q]] > 0, usual[:, imposed] / np.maximum(usual[:, [kinds.Q]], 1e-9), [1, 1, 0]
        )
        found[:, imposed] = np.where(forces[:, [kinds.Q]] >= 0, factors * forces[:, [kinds.Q]], found[:, imposed])
        found[:, : len(kinds.ACTIONS)] = np.where(forces >= 0, forces, found[:, : len(kinds.ACTIONS)])
        evenly = found[cells.owner] * self._shares(cells.width * cells.inside)[:, None]
        return np.where(is_typed[cells.owner, None], evenly, own)

    def _design_loads(self, given: DesignLoads) -> Floats:
        cells, counts = self._cells, self._masonry.design_loads.astype(np.intp)
        walls, table = np.repeat(np.arange(len(counts)), counts), np.zeros((len(cells), kinds.KINDS))
        for row in np.flatnonzero(np.isin(walls, cells.owner)).tolist():
            own = np.flatnonzero((cells.owner == walls[row]) & cells.inside)
            place, half = given.place[row], given.length[row] / 2
            covered = np.diff(
                np.clip(cells.along[own, None] + np.outer(cells.width[own], [-0.5, 0.5]), place - half, place + half)
            )
            table[own] += (
                covered / covered.sum() * load({kinds.DESIGN: given.force[row], kinds.SEISMIC: given.seismic[row]})
            )
        return table

    def _share_among_piers(self, loads: Floats) -> None:
        cells, members = self._cells, self._cells.members
        order = np.argsort(cells.owner, kind="stable")
        first = np.searchsorted(cells.owner[order], np.arange(self._size + 1))
        for wall in members.openings.keys() & set(cells.owner.tolist()):
            own, (low, high, _) = order[first[wall] : first[wall + 1]], np.array(members.openings[wall]).T
            starts = rule_piers.between_openings(members.length[wall], rule_piers.Openings(low, high - low))["piers"][
                "start"
            ]
            pier = np.maximum(np.searchsorted(starts, cells.along[own]) - 1, 0)
            totals = sums(pier, loads[own], max(len(starts), 1))[: len(starts)]
            for name, kind in _FORCES.items():
                self._found.series[f"pier_{name}"][wall] = totals[:, kind].tolist()
