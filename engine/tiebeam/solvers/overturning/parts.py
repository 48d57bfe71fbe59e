"""The walls of a stack, and the pieces of it that can overturn by themselves."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tiebeam.solvers.registry import Bools, Floats, Words

_LEAST_STRETCH = 1.0  # m; a shorter one leans on its neighbours
_SUMS = "weight", "leaf", "leaning", "thrust", "pressure", "face", "tie", "crushing", "t_cross"


class Parts(NamedTuple):
    """The lowest wall is the first. Forces are those of the part that stands over it."""

    id: Words
    start: Floats  # along the lowest wall
    end: Floats
    z: Floats  # of its foot, above the hinge
    h: Floats
    t: Floats
    offset: Floats
    weight: Floats
    h_weight: Floats
    taper: Floats  # its width falls with this power of the distance from its top
    leaf: Floats  # a weight that pushes where its own does, without bearing on it
    N_top: Floats
    e_top: Floats  # of the floor's load, to the worse side
    leaning: Floats  # a weight that pushes at its top without bearing on it
    thrust: Floats
    h_thrust: Floats
    pressure: Floats  # for each metre of height
    face: Floats  # its mean width
    tie: Floats
    h_tie: Floats
    tie_below: Bools  # the wall goes on over its ties
    held: Bools
    crushing: Floats  # the load that crushes each metre of its thickness
    t_cross: Floats

    def where(self, rows: Bools) -> "Parts":
        return Parts._make(column[rows] for column in self)

    def by_storey(self, values: Floats) -> Floats:
        """The sum over each part's storey."""
        return np.asarray((self.z[:, None] == self.z) @ values)

    def load_over(self) -> Floats:
        """What the next storey of the stack brings down on each part's storey."""
        next_foot = np.where(self.z > self.z[:, None], self.z, np.inf).min(axis=1)
        return np.asarray((next_foot[:, None] == self.z) @ (self.N_top + self.weight))

    def floor_loads(self) -> Floats:
        """What a storey carries, less what the walls over it bring down."""
        return np.asarray(
            self.N_top * np.maximum(0, 1 - self.load_over() / np.maximum(self.by_storey(self.N_top), 1e-9))
        )


def stretches(parts: Parts) -> Iterator[tuple[float, Parts]]:
    """The middle of each stretch over which the same walls stand, and its share of those walls."""
    edges = np.unique(np.concatenate([parts.start, parts.end]).round(3))
    lengths, floors = np.diff(edges), parts.floor_loads()
    # A load that the model gives may be less than what stands on the wall.
    passed_on = np.minimum(1, parts.by_storey(parts.N_top) / np.maximum(parts.load_over(), 1e-9))
    for at in np.flatnonzero(lengths >= min(_LEAST_STRETCH, lengths.max() / 2)):
        middle = float(edges[at] + lengths[at] / 2)
        inside = (parts.start < middle) & (middle < parts.end)
        share = lengths[at] / (parts.end.round(3) - parts.start.round(3))
        scaled = {name: share * getattr(parts, name) for name in _SUMS}
        stretch = parts._replace(N_top=share * floors, **scaled).where(inside)
        for foot in np.unique(stretch.z)[::-1]:
            own = stretch.z == foot
            stretch.N_top[own] += (passed_on[inside] * stretch.load_over())[own] / own.sum()
        yield middle, stretch


def over_the_ties(parts: Parts) -> Parts:
    """The stack without what lies under the ties of its lowest wall."""
    cut, lowest = parts.h_tie[0], np.arange(len(parts.z)) == 0
    left = 1 - cut / parts.h * lowest
    return parts._replace(
        z=np.maximum(0, parts.z - cut),
        h=parts.h * left,
        h_weight=np.where(lowest, parts.h * left / (2 + parts.taper), parts.h_weight),
        weight=parts.weight * left ** (1 + parts.taper),
        leaf=parts.leaf * left,
        h_thrust=np.maximum(0, parts.h_thrust - cut * lowest),
        tie=parts.tie * ~lowest,
    )
