"""The equilibrium of the frame at a given displacement, by Newton's method with a line search.

The displacement that is held is the one through which the forces work. With fixed strengths the equilibrium is then the
minimum of a convex energy, which the line search cannot miss.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from tiebeam.solvers.frame.members import Sparse
from tiebeam.solvers.pushing.lines import IN_PLANE
from tiebeam.solvers.pushing.yielding import Law, Response
from tiebeam.solvers.registry import Floats

_HARDENING = 1e-7  # of the elastic stiffness stays in a yielded member, so that a mechanism has one solution
_BALANCED = 1e-8  # of the sum of the piers' forces from gravity
_ITERATIONS = 200


class Balance(NamedTuple):
    u: Floats  # the nodes' freedoms, then the floors'
    q: Floats
    load: float  # the factor on the pattern


class Structure:
    def __init__(self, A: Sparse, k: Floats, gravity: Floats) -> None:
        """`gravity` holds the basic forces before the push, which are in equilibrium with the weights."""
        self._A, self._A_T, self.size = A, A.T.tocsr(), A.shape[1]
        self.k, self.gravity, self._tolerance = k, gravity, _BALANCED * np.abs(gravity[:, 0]).sum()

        # K = Aᵀ k A is linear in k, so one sparse matrix turns the members' stiffnesses into its entries.
        member, row, column = np.indices(self.k.shape).reshape(3, -1)
        left, right = self._A[IN_PLANE * member + row], self._A[IN_PLANE * member + column]
        owner = np.repeat(np.arange(len(member)), np.diff(left.indptr))
        pairs = right[owner].tocoo()
        places, slots = np.unique(left.indices[pairs.row] * np.int64(self.size) + pairs.col, return_inverse=True)
        entries = pairs.data * left.data[pairs.row], (slots, owner[pairs.row])
        self._assembly = sparse.csr_array(entries, shape=(len(places), len(member)))
        self._K = sparse.csc_array((np.ones(len(places)), np.divmod(places, self.size)), shape=(self.size,) * 2)

    def deformations(self, u: Floats) -> Floats:
        return np.asarray(self._A @ u).reshape(-1, IN_PLANE)

    def elastic(self, u: Floats) -> Floats:
        return np.asarray(np.einsum("mij,mj->mi", self.k, self.deformations(u)))

    def solve(self, k: Floats, loads: Floats) -> Floats:
        self._K.data = self._assembly @ k.ravel()
        factors = splu(self._K, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        return np.asarray(factors.solve(loads))

    def trial(self, start: Balance, u: Floats) -> Floats:
        """The forces if the step from `start` were elastic. The axial force does not depend on the way there."""
        q = start.q + self.elastic(u - start.u)
        q[:, 0] = self.gravity[:, 0] + self.k[:, 0, 0] * self.deformations(u)[:, 0]
        return q

    def balance(self, law: Law, pattern: Floats, start: Balance, u: Floats) -> Balance | None:
        """From the guess `u`, whose work with the pattern it keeps. None where the iteration does not converge."""
        trial, stretched = self.trial(start, u), _HARDENING * self.elastic(u)
        response, damping = law(trial), 0.0
        for _ in range(_ITERATIONS):
            resisted = self._A_T @ (response.q + stretched - self.gravity).ravel()
            load = float(pattern @ resisted / (pattern @ pattern))
            unbalanced = load * pattern - resisted
            if np.abs(unbalanced).max() <= self._tolerance:
                return Balance(u, response.q, load)
            tangent = response.k + (_HARDENING + damping) * self.k
            free, loaded = self.solve(tangent, np.column_stack([unbalanced, pattern])).T
            du = free - loaded * (pattern @ free) / (pattern @ loaded)
            dv, dq = self.deformations(du), self.elastic(du)
            part, response = _line_search(law, trial, dq, dv, response, float(unbalanced @ du))
            u, trial, stretched = u + part * du, trial + part * dq, stretched + part * _HARDENING * dq
            # A yielded member that unloads is far stiffer than its tangent, so a short step asks for more stiffness.
            damping = damping / 30 if part == 1 else min(0.1, (damping + _HARDENING) / part)
        return None


def _line_search(
    law: Callable[[Floats], Response], trial: Floats, dq: Floats, dv: Floats, now: Response, descent: float
) -> tuple[float, Response]:
    """The part of a step, at most all of it, near which the energy stops falling."""
    low, high, part, hardening = 0.0, 1.0, 1.0, _HARDENING * np.vdot(dq, dv)
    for _ in range(40):
        response = law(trial + part * dq)
        slope = np.vdot(response.q - now.q, dv) + part * hardening - descent
        if slope <= 1e-3 * descent and (part == 1 or slope >= -descent / 2):
            break
        low, high = (part, high) if slope < 0 else (low, part)
        part = float(np.sqrt(low * high) if low else high * min(0.5, descent / (descent + slope)))
    return part, response
