"""The strengths and drift limits of the members, read from the tables that the rules make.

The rules evaluate each pier on a ladder of axial forces and shear spans. Its rungs are closest where a strength bends
most. A straight line between two rungs lies under a strength that is concave, as those of masonry are.
"""

from typing import NamedTuple

import numpy as np

from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.registry import Floats, Solution, solver

SHARES = np.linspace(0, 1, 33) ** 2  # of the way from a pier's least axial force to its greatest
STEEPNESS = 2 * np.sqrt(0.5) ** np.arange(10)[::-1]  # its height over its shear span, which is 2 in double bending


class Piers(NamedTuple):
    """A pier that reaches through several walls has a row for each, and the least of their strengths."""

    member: Floats  # from 1
    N: Floats  # the part of its axial force from gravity that this wall brings
    M: Floats  # likewise, about the pier's centre
    N_min: Floats
    N_max: Floats
    drift_shear: Floats


class Moments(NamedTuple):
    """For each row of the piers, and each share."""

    start_lifts: Floats
    end_lifts: Floats


class Shears(NamedTuple):
    """For each row of the piers, each share and each steepness."""

    V: Floats


class Drifts(NamedTuple):
    """For each row of the piers, and each steepness."""

    bending: Floats


class Spandrels(NamedTuple):
    member: Floats
    M: Floats
    V: Floats
    drift_bending: Floats
    drift_shear: Floats
    kept: Floats  # the part of V that is left beyond drift_shear
    drift_cracked: Floats  # at which that is lost too


@solver
def rungs(wanted: float) -> Solution:
    share, steepness = np.meshgrid(SHARES, STEEPNESS, indexing="ij")
    columns = {"share": share, "steepness": steepness, "of_force": steepness == 2, "of_span": share == 0}
    return {"rungs": {name: column.ravel() for name, column in columns.items()}}


class Tables(NamedTuple):
    piers: Piers
    moments: Moments
    shears: Shears
    drifts: Drifts
    spandrels: Spandrels


class Strengths:
    """Each array has an entry for each of the members. One that the rules give no strength stays elastic."""

    def __init__(self, tables: Tables, members: Rows) -> None:
        own, spans = (np.isin(table.member - 1, members) for table in (tables.piers, tables.spandrels))
        piers, spandrels = Piers(*(c[own] for c in tables.piers)), Spandrels(*(c[spans] for c in tables.spandrels))
        self._of, spanning = (np.searchsorted(members, table.member - 1) for table in (piers, spandrels))
        self._piers, count = piers, len(members)
        self._moments = np.column_stack(tables.moments).reshape(-1, len(SHARES), 2)[own]
        self._shears = tables.shears.V.reshape(-1, len(SHARES), len(STEEPNESS))[own]
        self._drifts = np.log(tables.drifts.bending.reshape(-1, len(STEEPNESS))[own])

        def least(of_piers: Floats | float, of_spandrels: Floats | float) -> Floats:
            found = np.full(count, np.inf)
            np.minimum.at(found, self._of, of_piers)
            np.minimum.at(found, spanning, of_spandrels)
            return found

        self.N_gravity, self.M_gravity = (np.bincount(self._of, one, count).astype(float) for one in (piers.N, piers.M))
        self.tension, self.N_max = least(-piers.N_min, np.inf), least(piers.N_max, np.inf)
        self.drift_shear = least(piers.drift_shear, spandrels.drift_shear)
        self.drift_cracked = least(piers.drift_shear, spandrels.drift_cracked)
        self.kept = least(0.0, spandrels.kept)
        self.yields = np.isfinite(self.drift_shear)
        self._fixed = np.column_stack([least(np.inf, one) for one in (spandrels.M, spandrels.M, spandrels.V)])
        self._fixed_drift = least(np.inf, spandrels.drift_bending)

    def under(self, N: Floats, steepness: Floats) -> Floats:
        """Three columns: the moment with the start in tension, that with the end in tension, and the shear."""
        piers, rows = self._piers, np.arange(len(self._of))
        i, up = _between(SHARES, (N[self._of] - piers.N_min) / (piers.N_max - piers.N_min))
        j, on = _between(STEEPNESS, steepness[self._of])
        M = self._moments[rows, i] + up[:, None] * (self._moments[rows, i + 1] - self._moments[rows, i])
        low, high = ((1 - on) * self._shears[rows, at, j] + on * self._shears[rows, at, j + 1] for at in (i, i + 1))
        found = self._fixed.copy()
        np.minimum.at(found, self._of, np.column_stack([M, low + up * (high - low)]))
        return found

    def drift_bending(self, steepness: Floats) -> Floats:
        """On logarithmic scales, which is exact for a power of the span."""
        rows, (j, on) = np.arange(len(self._of)), _between(np.log(STEEPNESS), np.log(steepness[self._of]))
        found = self._fixed_drift.copy()
        np.minimum.at(found, self._of, np.exp((1 - on) * self._drifts[rows, j] + on * self._drifts[rows, j + 1]))
        return found


def _between(ladder: Floats, values: Floats) -> tuple[Rows, Floats]:
    """The rung below each value, and its part of the way to the next."""
    place = np.interp(values, ladder, np.arange(len(ladder)))
    rung = np.minimum(place.astype(np.intp), len(ladder) - 2)
    return rung, place - rung
