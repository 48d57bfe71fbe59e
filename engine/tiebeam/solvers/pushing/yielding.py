"""The elastic-plastic law of a member in its plane, by return mapping.

The basic forces are the tension and the two end moments. Each moment is limited by the strength in bending, and their
sum by the strength in shear times the length. These limits enclose a hexagon. Trial moments outside it return to its
nearest point, measured in elastic energy. A pier that is pulled beyond its tension lifts, and closes again elastically.
"""

from typing import NamedTuple

import numpy as np

from tiebeam.solvers.registry import Bools, Floats

_TINY = 1e-300


class Response(NamedTuple):
    q: Floats  # the basic forces, a row for each member
    k: Floats  # their tangent stiffness


class Law:
    """For one set of strengths."""

    def __init__(self, k: Floats, length: Floats, tension: Floats, strengths: Floats, yields: Bools) -> None:
        self._k, self._tension = k, tension
        self._rows = np.flatnonzero(yields & (k[:, 1, 1] > 0))
        up, down, V = strengths[self._rows].T
        S = np.minimum(V * length[self._rows], up + down)
        self._up, self._down, self._S = up, down, S
        first = np.column_stack([-up, -up, down - S, down, down, S - up])
        second = np.column_stack([up, up - S, -down, -down, S - down, up])
        # In these coordinates of sway and of even bending, distance is the root of the elastic energy.
        near, far = k[self._rows, 1, 1], k[self._rows, 1, 2]
        self._scale = np.sqrt(2 * (near + far)), np.sqrt(2 * (near - far))
        self._corners = (first + second) / self._scale[0][:, None] + 1j * (first - second) / self._scale[1][:, None]
        self._sides = np.roll(self._corners, -1, axis=1) - self._corners

    def __call__(self, trial: Floats) -> Response:
        q, k = trial.copy(), self._k.copy()
        lifted = q[:, 0] > self._tension
        q[lifted, 0], k[lifted, 0, 0] = self._tension[lifted], 0

        first, second = q[self._rows, 1], q[self._rows, 2]
        beyond = (np.maximum(-first, second) >= self._up) | (np.maximum(first, -second) >= self._down)
        out = np.flatnonzero(beyond | (np.abs(first + second) >= self._S))
        sway, even = (scale[out] for scale in self._scale)
        point = (first + second)[out] / sway + 1j * (first - second)[out] / even
        corners, sides = self._corners[out], self._sides[out]
        along = ((point[:, None] - corners) * sides.conj()).real / (np.abs(sides) ** 2 + _TINY)
        nearest = corners + np.clip(along, 0, 1) * sides
        # The difference of the squares stays exact where the trial lies far outside a small hexagon.
        best = np.arange(len(out)), (nearest * (nearest - 2 * point[:, None]).conj()).real.argmin(axis=1)

        def moments(z: np.ndarray) -> Floats:
            return np.column_stack([(z.real * sway + sign * z.imag * even) / 2 for sign in (1, -1)])

        # On a side the member is stiff along that side only, and in a corner not at all.
        free = moments(sides[best] / (np.abs(sides[best]) + _TINY) * ((along[best] > 0) & (along[best] < 1)))
        q[self._rows[out], 1:] = moments(nearest[best])
        k[self._rows[out], 1:, 1:] = free[:, :, None] * free[:, None, :]
        return Response(q, k)
