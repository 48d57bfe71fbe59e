"""The virtual work of a stack of walls that turns about a hinge at its foot.

Places are `u` across the wall, in the sense of the movement, and `z` above the hinge. Sums are for a unit rotation
of the lowest block. Each weight acts at its centroid, and a hinge stands back from the face by half the width that its
load crushes.
"""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from tiebeam.solvers.overturning.parts import Parts, over_the_ties, stretches
from tiebeam.solvers.registry import Floats, Solution, solver

_CRACKS = np.linspace(0.001, 0.999, 101)  # the heights tried for a crack, as shares of a storey's wall
_LEAST_FLOOR = 0.02  # a smaller load on a wall, as a share of its weight, is no floor


class _Stack:
    def __init__(self, parts: Parts) -> None:
        self.parts = parts
        self.feet, self.storey = np.unique(parts.z, return_inverse=True)
        self.top = parts.z + parts.h
        self.floor = parts.floor_loads()
        self.crushing = self.by_storey(parts.crushing)

    def by_storey(self, values: Floats) -> Floats:
        return np.asarray(np.bincount(self.storey, values), np.float64)

    def half_width(self, storey: int, load: Floats) -> Floats:
        """From the centre plane to a hinge."""
        return np.asarray(self.parts.t[self.storey == storey].min() / 2 - load / (2 * self.crushing[storey]))


@solver
def mechanisms(parts: Parts) -> Solution:
    """Each stretch with other walls over it is tried by itself. Of mechanisms with one name, the weakest stands.

    `place` is the middle of that stretch, and `z_hinge` the height of the lowest hinge above the wall's foot.
    """
    every, trials = list(stretches(parts)), defaultdict(list)
    for place, stretch in every:
        pieces = [("", 0.0, stretch)]
        if stretch.tie[0] > 0 and stretch.tie_below[0] and not stretch.held[0]:
            pieces.append((" over the ties", stretch.h_tie[0], over_the_ties(stretch)))
        for where, z_hinge, piece in pieces:
            for name, sums in _tried(_Stack(piece), name_top=len(every) > 1):
                ones = np.ones_like(sums["W"])
                trials[name + where].append(sums | {"place": place * ones, "z_hinge": z_hinge * ones})
    found = [{"id": name} | _worst(rows) for name, rows in trials.items()]
    return {"mechanisms": {name: np.array([one[name] for one in found]) for name in found[0]}}


def _tried(stack: _Stack, name_top: bool) -> Iterator[tuple[str, dict[str, Floats]]]:
    """The stack tips unless a floor holds it, and bends between its foot and each level that is held or tied."""
    parts, storeys = stack.parts, [stack.storey == storey for storey in range(len(stack.feet))]
    names = ["", *(f" up to {parts.id[own][0]}" for own in storeys[1:])]
    if not any(parts.held[own].all() for own in storeys):
        yield from (("tipping" + names[-1] * name_top, _tipping(stack, sense)) for sense in (1, -1))
    for storey, own in enumerate(storeys):
        if (held := parts.held[own].all()) or parts.tie[own].any():
            yield from (("bending" + names[storey], _bending(stack, storey, sense)) for sense in (1, -1))
        if held:
            return


def _worst(trials: list[dict[str, Floats]]) -> Solution:
    every = {name: np.concatenate([trial[name] for trial in trials]) for name in trials[0]}
    multiplier = (every["restoring"] + every["tying"] - every["pushing"]) / every["W_dx"]
    return {name: float(column[multiplier.argmin()]) for name, column in every.items()}


def _tipping(stack: _Stack, sense: int) -> dict[str, Floats]:
    parts, u = stack.parts, sense * stack.parts.offset
    weights, z = np.concatenate([parts.weight, stack.floor]), np.concatenate([parts.z + parts.h_weight, stack.top])
    hinge = stack.half_width(0, weights.sum())
    shaken = weights + np.concatenate([parts.leaf, parts.leaning])
    t_cross = stack.by_storey(parts.t_cross)
    bonded = np.cumprod(t_cross > 0).astype(np.bool_)
    sums = {
        "restoring": weights @ (hinge - np.concatenate([u, u + parts.e_top])),
        "softening": weights @ z,
        "tying": parts.tie @ (parts.z + parts.h_tie),
        "pushing": parts.thrust @ (parts.z + parts.h_thrust) + (parts.pressure * parts.h) @ (parts.z + parts.h / 2),
        "swept": (parts.face * parts.h) @ (parts.z + parts.h / 2),
        "W": shaken.sum(),
        "W_dx": shaken @ z,
        "W_dx2": shaken @ z**2,
        "floor_dx": stack.top[stack.floor > _LEAST_FLOOR * parts.weight].max(initial=0),
        "height": stack.top.max(),
        "crack": 0,
        "sense": sense,
        "h_bonded": stack.top[bonded[stack.storey]].max(initial=0),
        "t_bonded": t_cross[bonded].min() if bonded.any() else 0,
    }
    return {name: np.array([value], np.float64) for name, value in sums.items()}


def _bending(stack: _Stack, last: int, sense: int) -> dict[str, Floats]:
    """A row for each crack that is tried. The block over it turns back, about the level that is held."""
    within, at_top = stack.storey <= last, stack.storey == last
    parts = stack.parts.where(within)
    top, u, height = parts.z + parts.h, sense * parts.offset, stack.top[at_top].max()
    inner, on_top = ~at_top[within], np.where(at_top, stack.parts.N_top, stack.floor)[within]
    firsts = [int(np.argmax(stack.storey[within] == storey)) for storey in range(last + 1)]
    crack = np.concatenate([parts.z[at] + _CRACKS * parts.h[at] for at in firsts])[:, None]
    back = crack / (height - crack)

    def sway(z: Floats) -> Floats:
        return np.where(z <= crack, z, (height - z) * back)

    # Each wall is two weights, under and over the crack, and then comes the load on its top.
    low = np.clip((crack - parts.z) / parts.h, 0, 1)
    level = np.ones_like(low)
    lengths = np.hstack([low * parts.h, (1 - low) * parts.h, 0 * low])
    weights = np.hstack([low * parts.weight, (1 - low) * parts.weight, level * on_top])
    z = np.hstack([parts.z + low * parts.h / 2, top - (1 - low) * parts.h / 2, level * np.where(inner, top, height)])
    over, place, off = z > crack, np.tile(u, 3), np.concatenate([0 * u, 0 * u, parts.e_top])
    load_over = (weights * over).sum(axis=1).reshape(last + 1, -1)
    hinge = stack.half_width(0, weights[0].sum())
    middle = np.concatenate([u[at] - stack.half_width(n, load_over[n]) for n, at in enumerate(firsts)])[:, None]
    lift = np.where(over, hinge - middle + (place - off - middle) * back, hinge - place - off)
    moved = sway(z)
    shaken = (weights + np.hstack([low * parts.leaf, (1 - low) * parts.leaf, level * parts.leaning])) * (moved > 1e-9)
    at_floors = moved[:, 2 * len(u) :]
    return {
        "restoring": (weights * lift).sum(axis=1),
        "softening": (weights * np.where(over, crack + (z - crack) * back**2, z)).sum(axis=1),
        "tying": sway(parts.z + parts.h_tie) @ (parts.tie * inner),
        "pushing": sway(parts.z + parts.h_thrust) @ parts.thrust + (lengths * moved) @ np.tile(parts.pressure, 3),
        "swept": (lengths * moved) @ np.tile(parts.face, 3),
        "W": shaken.sum(axis=1),
        "W_dx": (shaken * moved).sum(axis=1),
        "W_dx2": (shaken * moved**2).sum(axis=1),
        "floor_dx": (at_floors * (on_top > _LEAST_FLOOR * parts.weight)).max(axis=1),
        "height": np.full(len(crack), height),
        "crack": crack[:, 0],
        "sense": np.full(len(crack), sense),
        "h_bonded": np.zeros(len(crack)),
        "t_bonded": np.zeros(len(crack)),
    }
