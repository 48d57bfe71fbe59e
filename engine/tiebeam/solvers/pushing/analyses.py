"""The solvers that push the frame, and that read the damage off a push."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from tiebeam.solvers.frame.floors import Floors, Masses
from tiebeam.solvers.frame.idealisation import Frame
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.members import basic_stiffness
from tiebeam.solvers.frame.solving import push_solver
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.progress import watched
from tiebeam.solvers.pushing.equilibrium import Structure
from tiebeam.solvers.pushing.lines import IN_PLANE, Division, Part
from tiebeam.solvers.pushing.push import NEVER, Curve, Push, Pushed
from tiebeam.solvers.pushing.storeys import Sway
from tiebeam.solvers.pushing.strengths import Drifts, Moments, Piers, Shears, Spandrels, Strengths, Tables
from tiebeam.solvers.registry import Floats, Solution, as_table, solver

# `suggest` checks a model many times over, mostly with changes that leave the pushes as they were.
_last: dict[bytes, Solution] = {}


class Pushes(NamedTuple):
    direction: Floats  # its angle
    sense: Floats
    eccentricity: Floats  # to the left of the forces
    line: Floats  # of walls, or 0 for the whole frame


class Forces(NamedTuple):
    """For each push, and each row of the masses. Only their proportions count."""

    force: Floats


class Secondary(NamedTuple):
    """For each storey."""

    drift: Floats


class History(NamedTuple):
    """For each push and each member, the displacement of the roof at which this happens."""

    rocks_at: Floats
    shears_at: Floats
    fails_at: Floats


class Reached(NamedTuple):
    """For each push."""

    d: Floats


@push_solver
def pushed(
    floors: Floors,
    linear: Linear,
    masses: Masses,
    pushes: Pushes,
    forces: Forces,
    loaded: Piers,
    moments: Moments,
    shears: Shears,
    drifts: Drifts,
    spandrels: Spandrels,
    secondary: Secondary,
    significant: float,
    residual: float,
    drift_allowed: float,
    step: float,
) -> Solution:
    """A wall is significant with that part of its storey's masonry. A curve that ends unsettled is no capacity."""
    frame, tables = floors.frame, Tables(loaded, moments, shears, drifts, spandrels)
    taken = (*frame.building, masses, pushes, forces, *tables, secondary, significant, residual, drift_allowed, step)
    key = b"|".join(np.asarray(one, float).tobytes() for one in taken)
    if (known := _last.get(key)) is not None:
        return known
    division, loading, walls = Division(floors), floors.inertia(masses)[0], _walls(frame, significant)
    k, length = basic_stiffness(frame.members)[:, :IN_PLANE, :IN_PLANE], frame.members.length

    @lru_cache(1)
    def prepared(line: int) -> tuple[Part, Pushed]:
        part = division.part(line)
        strengths, own = Strengths(tables, part.members), part.members
        gravity = np.column_stack([-strengths.N_gravity, -strengths.M_gravity, strengths.M_gravity])
        structure, sway = Structure(part.A, k[own], gravity), Sway(floors, part, secondary.drift)
        return part, Pushed(structure, strengths, sway, length[own], walls[own], residual, step)

    rows = []
    each = list(zip(*pushes, forces.force.reshape(len(pushes.sense), -1), strict=True))
    for angle, sense, eccentricity, line, at_masses in watched(each, "Pushing"):
        part, building = prepared(int(line))
        direction = int(np.argmax(frame.building.directions.angle == angle))
        at_floors = np.bincount(masses.level.astype(int) - 1, at_masses) / at_masses.sum()
        force, torque = (one[direction] for one in loading)
        if line:  # its own freedoms take all of each floor's force
            force = force / np.maximum(force[part.of_floors].sum(axis=0), np.finfo(float).eps)
        pattern, roof = (
            (sense * force - eccentricity * torque) @ at_floors,
            sense * force[:, at_floors.nonzero()[0][-1]],
        )
        curve = Push(building, part.on_floors(pattern), part.on_floors(roof)).run()
        rows.append(_row(curve, part.members, len(k), drift_allowed))
    _last.clear()
    _last[key] = {"pushes": as_table(rows)}
    return _last[key]


def _walls(frame: Frame, significant: float) -> Rows:
    """Piers are of one wall where they have pieces of one wall of the model."""
    count, walls = len(frame.members.kind), frame.walls
    pieces = [(row, piece) for row, one in enumerate(frame.uprights) if not one.concrete for piece in one.pieces]
    member, own = np.array([(row, piece.wall) for row, piece in pieces]).T
    area = np.array([piece.length for _, piece in pieces]) * walls.t[own]
    graph = sparse.coo_array((area, (member, count + own)), shape=(count + len(walls.t),) * 2)
    wall, level = connected_components(graph, directed=False)[1][member], frame.members.level[member]
    found = np.full(count, -1)
    found[member] = np.where(np.bincount(wall, area)[wall] >= significant * np.bincount(level, area)[level], wall, -1)
    return found


def _row(curve: Curve, members: Rows, count: int, drift_allowed: float) -> dict[str, Any]:
    d, drift = np.array(curve.d), np.maximum.accumulate(curve.drift)
    found = {"d": d, "F": np.array(curve.F), "d_drift": np.interp(drift_allowed, drift, d)}
    dates = np.full((len(History._fields), count), NEVER)
    dates[:, members] = curve.rocks_at, curve.shears_at, curve.fails_at
    return found | History(*dates)._asdict() | {"storey": float(curve.storey), "ending": str(curve.ending)}


@solver
def damage(history: History, reached: Reached) -> Solution:
    """For each member: 0 elastic, 1 yielded in bending, 2 yielded in shear, 3 failed in bending, 4 failed in shear."""
    dates = np.reshape(history, (len(history), len(reached.d), -1))
    rocked, sheared, failed = ((dates != NEVER) & (dates <= reached.d[:, None] * (1 + 1e-9))).any(axis=1)
    return {"states": np.select([failed & sheared, failed, sheared, rocked], [4.0, 3.0, 2.0, 1.0], 0.0)}
