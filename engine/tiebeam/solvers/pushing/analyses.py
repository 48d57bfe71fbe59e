"""The solvers that push the frame, and that read the damage off a push."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from tiebeam.solvers.frame.floors import Floors, Masses
from tiebeam.solvers.frame.idealisation import Frame
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.solving import frame_solver
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.progress import watched
from tiebeam.solvers.pushing.equilibrium import Structure
from tiebeam.solvers.pushing.push import NEVER, Curve, Push, Pushed
from tiebeam.solvers.pushing.storeys import Sway
from tiebeam.solvers.pushing.strengths import Drifts, Moments, Piers, Shears, Spandrels, Strengths
from tiebeam.solvers.registry import Floats, Solution, UnsolvableError, as_series, solver

# `suggest` checks a model many times over, mostly with changes that leave the pushes as they were.
_last: dict[bytes, Solution] = {}


class Pushes(NamedTuple):
    direction: Floats  # its angle
    sense: Floats
    eccentricity: Floats  # to the left of the forces


class Forces(NamedTuple):
    """For each push, and each row of the masses. Only their proportions count."""

    force: Floats


class Secondary(NamedTuple):
    """For each storey."""

    drift: Floats


class History(NamedTuple):
    """For each member, the displacement of the roof at which this happens."""

    rocks_at: Floats
    shears_at: Floats
    fails_at: Floats


@frame_solver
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
    """A wall is significant with that part of its storey's masonry. A push that does not settle gives no curve."""
    frame, tables = floors.frame, (masses, pushes, forces, loaded, moments, shears, drifts, spandrels, secondary)
    parts = (*frame.building, *tables, significant, residual, drift_allowed, step)
    key = b"|".join(np.asarray(part, float).tobytes() for part in parts)
    if (known := _last.get(key)) is not None:
        return known

    strengths = Strengths(len(frame.members.kind), loaded, moments, shears, drifts, spandrels)
    gravity = np.column_stack([-strengths.N_gravity, -strengths.M_gravity, strengths.M_gravity])
    structure, sway = Structure(floors, gravity), Sway(floors, secondary.drift)
    building = Pushed(structure, strengths, sway, frame.members.length, _walls(frame, significant), residual, step)
    loading, before = floors.inertia(masses)[0], np.zeros(structure.size - floors.size)
    rows = []
    for angle, sense, eccentricity, own in watched(
        list(zip(*pushes, forces.force.reshape(len(pushes.sense), -1), strict=True)), "Pushing"
    ):
        direction = int(np.argmax(frame.building.directions.angle == angle))
        force, torque = loading.force[direction], loading.torque[direction]
        if not force[:, -1].any():
            raise UnsolvableError("the top floor has no mass to push")
        pattern = (sense * force - eccentricity * torque) @ np.bincount(masses.level.astype(int) - 1, own) / own.sum()
        curve = Push(building, np.append(before, pattern), np.append(before, sense * force[:, -1])).run()
        rows.append(_row(curve, drift_allowed))
    gather = {name: as_series if np.ndim(entry) else np.array for name, entry in rows[0].items()}
    found = {"pushes": {name: made([row[name] for row in rows]) for name, made in gather.items()}}
    _last.clear()
    _last[key] = found
    return found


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


def _row(curve: Curve, drift_allowed: float) -> dict[str, Any]:
    d, drift = np.array(curve.d), np.maximum.accumulate(curve.drift)
    found = {"d": d, "F": np.array(curve.F), "d_drift": np.interp(drift_allowed, drift, d)}
    found |= {name: getattr(curve, name) for name in History._fields}
    return found | {"storey": float(curve.storey), "ending": str(curve.ending)}


@solver
def damage(history: History, d: float) -> Solution:
    """For each member: 0 elastic, 1 yielded in bending, 2 yielded in shear, 3 failed in bending, 4 failed in shear."""
    rocked, sheared, failed = ((dates != NEVER) & (dates <= d * (1 + 1e-9)) for dates in history)
    return {"states": np.select([failed & sheared, failed, sheared, rocked], [4.0, 3.0, 2.0, 1.0], 0.0)}
