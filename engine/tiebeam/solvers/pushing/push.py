"""One push of the frame: steps of displacement, until the building has lost its strength.

The strengths depend on the forces, so each step is repeated with those of its last try until the two agree. A step ends
where a member reaches its drift limit. That member then lets go, and the frame settles at the same displacement.
"""

from dataclasses import dataclass, field
from enum import StrEnum, auto
from typing import NamedTuple

import numpy as np

from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.pushing.equilibrium import Balance, Structure
from tiebeam.solvers.pushing.storeys import Sway
from tiebeam.solvers.pushing.strengths import STEEPNESS, Strengths
from tiebeam.solvers.pushing.yielding import Law
from tiebeam.solvers.registry import Bools, Floats

NEVER = -1.0
_FIRST_DRIFT = 1e-5  # of the building's height
_SHORTEST = 1 / 25  # of a step. Members that are as near to their limits fail together.
_AGREED = 2e-4  # of a member's strength under gravity
_ROUNDS = 500
_FALL = 1 / 15  # of the step: so much of the peak force may be lost in one
_STEPS = 3000


class Ending(StrEnum):
    STRENGTH_LOST = auto()
    WALL_LOST = auto()
    PIER_CRUSHED = auto()
    SECONDARY_WALL = auto()
    UNSETTLED = auto()


class Pushed(NamedTuple):
    """What all the pushes of a building, or of a line of its walls, share."""

    structure: Structure
    strengths: Strengths
    sway: Sway
    length: Floats  # of each member
    wall: Rows  # of each pier whose wall is significant, and -1 for any other member
    residual: float  # the part of the peak force below which the push ends
    step: float  # as a part of the displacement so far


class State(NamedTuple):
    balance: Balance
    steepness: Floats
    rocked: Bools  # it has reached its strength in bending, now or earlier
    sheared: Bools
    in_shear: Bools  # the drift limit in shear holds for it


@dataclass
class Curve:
    """With the displacement of the roof at which each member first rocks, shears and fails."""

    rocks_at: Floats
    shears_at: Floats
    fails_at: Floats
    d: list[float] = field(default_factory=lambda: [0.0])
    F: list[float] = field(default_factory=lambda: [0.0])
    drift: list[float] = field(default_factory=lambda: [0.0])  # the largest of a storey
    storey: int = 1  # with the largest drift at the end
    ending: Ending = Ending.UNSETTLED


class Push:
    def __init__(self, building: Pushed, pattern: Floats, roof: Floats) -> None:
        """`pattern` holds the loads of a unit base shear, and `roof` reads the displacement that the curve shows."""
        self._building, self._pattern, self._roof = building, pattern, roof
        self._structure, self._strengths = structure, strengths = building.structure, building.strengths
        none, upright = np.zeros(len(building.length), np.bool_), np.ones(len(building.length))
        self.state = State(Balance(np.zeros(structure.size), structure.gravity, 0.0), upright, none, none, none)
        self._cracked, self._failed = none.copy(), none.copy()
        usual = strengths.under(strengths.N_gravity, upright)[:, :2].max(axis=1)
        self._agreed = _AGREED * np.where(strengths.yields, usual, 0) + 1e-6 * usual[strengths.yields].max()
        self.curve = Curve(*np.full((3, len(none)), NEVER))

    def run(self) -> Curve:
        building, pattern = self._building, self._pattern
        rate = self._structure.solve(self._structure.k, pattern)  # of the freedoms, for a unit of displacement
        rate /= pattern @ rate
        reach, usage = np.inf, self._usage(self.state)
        for _ in range(_STEPS):
            start = self.state.balance.u
            full = building.step * max(float(pattern @ start), _FIRST_DRIFT * building.sway.height / building.step)
            step = min(full, max(reach, _SHORTEST * full))
            state = self._settled(start + step * rate)
            if state is None:
                if step <= _SHORTEST * full:
                    break
                reach = step / 2
                continue
            reached = self._usage(state)
            rise = np.maximum(reached - usage, 1e-12) / step
            fall = max(1e-12, (self.state.balance.load - state.balance.load) / max(*self.curve.F, state.balance.load))
            gentle = step * _FALL * building.step / fall
            if (reached.max() > 1 + _SHORTEST * building.step or step > 2 * gentle) and step > _SHORTEST * full:
                reach = min(0.9 * step, gentle, float(((1 - usage) / rise).min()))
                continue
            rate = (state.balance.u - start) / step
            self._record(state, float(self._roof @ state.balance.u))
            if ending := self._let_go():
                self.curve.ending = ending
                break
            usage = self._usage(self.state)
            reach = min(gentle, float(((1 - usage) / rise).min()))
        return self.curve

    def _settled(self, u: Floats) -> State | None:
        """The equilibrium near `u`, with the strengths that belong to its own forces."""
        structure, before = self._structure, self.state
        strengths = self._left(-structure.trial(before.balance, u)[:, 0], before.steepness)
        pace, last = np.ones_like(strengths), np.zeros_like(strengths)
        for _ in range(_ROUNDS):
            balance = structure.balance(self._law(strengths), self._pattern, before.balance, u)
            if balance is None:
                return None
            u, steepness = balance.u, self._steepness(balance.q)
            own = self._left(-balance.q[:, 0], steepness)
            forces = self._law(own)(structure.trial(before.balance, u)).q
            if (np.abs(forces - balance.q)[:, 1:].max(axis=1) <= self._agreed).all():
                return self._judged(balance, steepness, strengths)
            change = own - strengths  # one that overshoots is followed more slowly
            pace = np.where(change * last < 0, pace / 2, np.minimum(1, 1.5 * pace))
            strengths, last = strengths + pace * change, change
        return None

    def _left(self, N: Floats, steepness: Floats) -> Floats:
        strengths = self._strengths.under(N, steepness)
        strengths[self._cracked, 2] *= self._strengths.kept[self._cracked]
        strengths[self._failed | ~self._strengths.yields] = 0
        return strengths

    def _law(self, strengths: Floats) -> Law:
        return Law(self._structure.k, self._building.length, self._strengths.tension, strengths, self._strengths.yields)

    def _steepness(self, q: Floats) -> Floats:
        """A member without a moment keeps the shear span that it had."""
        most = np.abs(q[:, 1:]).max(axis=1)
        found = np.abs(q[:, 1] + q[:, 2]) / np.maximum(most, self._agreed)
        return np.where(most > self._agreed, np.maximum(found, STEEPNESS[0]), self.state.steepness)

    def _judged(self, balance: Balance, steepness: Floats, strengths: Floats) -> State:
        _, first, second = balance.q.T
        demands = np.maximum(-first, second), np.maximum(first, -second), np.abs(first + second) / self._building.length
        used = np.divide(np.column_stack(demands), strengths, out=np.ones_like(strengths), where=strengths > 0)
        bending, shear = used[:, :2].max(axis=1), used[:, 2] * (strengths[:, 2] > 0)
        active = self._strengths.yields & ~self._failed
        rocked = self.state.rocked | active & (bending >= 1 - 1e-6)
        sheared = self.state.sheared | active & (shear >= 1 - 1e-6)
        return State(balance, steepness, rocked, sheared, sheared | ~rocked & (shear >= bending))

    def _drift_usage(self, state: State) -> Floats:
        """A member's drift is the larger turn of an end against its chord."""
        strengths, drift = self._strengths, np.abs(self._structure.deformations(state.balance.u)[:, 1:]).max(axis=1)
        in_shear = np.where(self._cracked, strengths.drift_cracked, strengths.drift_shear)
        limit = np.where(state.in_shear, in_shear, strengths.drift_bending(state.steepness))
        return np.where(self._failed, 0, drift / limit)

    def _crushing(self, state: State) -> Floats:
        return -state.balance.q[:, 0] / self._strengths.N_max

    def _usage(self, state: State) -> Floats:
        """How near each thing that ends a step is, with 1 at its limit."""
        secondary = self._building.sway.drifts(state.balance.u) / self._building.sway.limits
        return np.concatenate([self._drift_usage(state), self._crushing(state), secondary])

    def _record(self, state: State, d: float) -> None:
        self.state, curve, drifts = state, self.curve, self._building.sway.drifts(state.balance.u)
        curve.d.append(max(d, curve.d[-1]))
        curve.F.append(state.balance.load)
        curve.drift.append(float(drifts.max()))
        curve.storey = int(drifts.argmax()) + 1
        self._date(curve.rocks_at, state.rocked)
        self._date(curve.shears_at, state.sheared)

    def _date(self, dates: Floats, happened: Bools) -> None:
        dates[happened & (dates == NEVER)] = self.curve.d[-1]

    def _let_go(self) -> Ending | None:
        """Fails the members at their limits, and those that follow them. Says what ends the push, if anything does."""
        building, curve, near = self._building, self.curve, 1 - _SHORTEST * self._building.step
        while True:
            state = self.state
            spent = self._drift_usage(state) >= near
            cracks = spent & state.in_shear & ~self._cracked & (self._strengths.kept > 0)
            crushed = self._crushing(state) >= near
            self._cracked |= cracks
            self._failed |= spent & ~cracks | crushed
            self._date(curve.shears_at, spent & state.in_shear)
            self._date(curve.fails_at, self._failed)
            if curve.F[-1] < building.residual * max(curve.F):
                return Ending.STRENGTH_LOST
            if crushed.any():
                return Ending.PIER_CRUSHED
            if (building.sway.drifts(state.balance.u) >= near * building.sway.limits).any():
                return Ending.SECONDARY_WALL
            if not spent.any():
                return None
            if len(np.setdiff1d(building.wall[building.wall >= 0], building.wall[~self._failed])):
                return Ending.WALL_LOST
            if (settled := self._settled(state.balance.u)) is None:
                return Ending.UNSETTLED
            self._record(settled, curve.d[-1])
