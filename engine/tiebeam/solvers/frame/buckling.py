"""How near the building is to buckling as a whole. Each storey's load leans on its drift and its twist."""

from typing import NamedTuple

import numpy as np

from tiebeam.solvers.frame.floors import Floors, Loading, Masses
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.solving import frame_solver
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.registry import Floats, Solution


class Leaning(NamedTuple):
    """For each storey but an attic: the whole load that it carries, and where that stands."""

    P: Floats
    x: Floats
    y: Floats
    radius: Floats  # of gyration


def _drifts(floors: Floors, loading: Loading, level: int) -> tuple[Rows, Floats]:
    """The freedoms of a floor, and a row for each that reads how far it moves against the floor below."""
    lines, below = floors.lines.get(level, []), level - 1
    own = floors.rigid[level] if level in floors.rigid else np.concatenate([one.freedoms for one in lines])
    rows = np.eye(floors.size)
    if level in floors.rigid and below in floors.rigid:
        rows[own, floors.rigid[below]] = -1
    elif level in floors.rigid and below:
        # A flexible floor is read by the shift and the turn that fit its lines best.
        turn, shifts = loading.torque[:, :, below - 1].mean(axis=0), loading.force[:, :, below - 1]
        levers = [shift[one.freedoms] @ one.arm for shift, one in zip(shifts, floors.lines[below], strict=True)]
        rows[own] -= np.vstack([floors.along.T @ (shifts - np.outer(levers, turn)), turn])
    for direction, one in enumerate(lines if below else []):
        if below in floors.rigid:
            moves = np.column_stack([np.tile(floors.along[direction], (len(one.arm), 1)), one.arm])
            rows[np.ix_(one.freedoms, floors.rigid[below])] = -moves
        else:
            under = floors.lines[below][direction]
            rows[one.freedoms, under.freedoms[under.nearest(one.arm)]] = -1
    return own, rows[own]


@frame_solver
def load_ratio(floors: Floors, linear: Linear, leaning: Leaning) -> Solution:
    """The loads over those at which the frame buckles."""
    levels, heights = np.arange(floors.count) + 1, floors.frame.building.storeys.height
    # A load P over a height h is a negative spring P / h, which is spread over a floor as a mass would be.
    spread = Masses(levels.astype(np.float64), leaning.P / heights, *leaning[1:], np.zeros(floors.count))
    loading, springs = floors.inertia(spread)
    geometric = np.zeros_like(springs)
    for level in levels.tolist():
        own, drifts = _drifts(floors, loading, level)
        geometric += drifts.T @ springs[np.ix_(own, own)] @ drifts
    return {"ratio": float(np.linalg.eigvals(linear.flexibility @ geometric).real.max())}
