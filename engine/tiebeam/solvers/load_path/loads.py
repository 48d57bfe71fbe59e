"""What the take-down takes, and the kinds of load that it keeps apart. A negative load stands for an unknown one."""

from typing import NamedTuple

import numpy as np

from tiebeam.solvers.load_path.members import Placed
from tiebeam.solvers.registry import Bools, Floats, Words

# The columns of a table of loads. The first three bend walls; those before AREA keep their resultants' places.
# INNER is the area of continuous two-way floor that has come down through inner supports.
G, Q, S, DESIGN, Q_0, Q_2, REDUCIBLE, OUTER, AREA, ROOF, INNER, SEISMIC = range(12)
DOUBTS = {"G_known": (G, OUTER), "Q_known": (Q,), "psi_known": (Q_0, Q_2, REDUCIBLE), "S_known": (S,)}
DOUBTS |= {"seismic_known": (SEISMIC,), "design_known": (DESIGN,)}
FIRST_DOUBT = SEISMIC + 1
KINDS = FIRST_DOUBT + len(DOUBTS)
OF_ONE_STOREY = [AREA, SEISMIC, FIRST_DOUBT + list(DOUBTS).index("seismic_known")]
ACTIONS = "GQS"


class Loaded(NamedTuple):
    """Members. `founded`: it stands on the ground. `may_found`: it does where there is nothing under it."""

    level: Floats
    x: Floats
    y: Floats
    l: Floats
    angle: Floats
    t: Floats
    bears: Bools
    h: Floats
    weight: Floats
    stiffness: Floats  # against the turning of an end, for each metre of a wall
    founded: Bools
    may_found: Bools
    A_typed: Floats


def placed(table: Loaded) -> Placed:
    return Placed._make(table[: len(Placed._fields)])


class Masonry(NamedTuple):
    openings: Floats  # how many
    design_loads: Floats  # how many
    outer: Floats
    h_start: Floats
    h_end: Floats
    ridge: Floats
    G_typed: Floats
    Q_typed: Floats
    S_typed: Floats


class DesignLoads(NamedTuple):
    place: Floats
    length: Floats
    force: Floats
    seismic: Floats


class Floors(NamedTuple):
    level: Floats
    loads: Floats  # how many
    spans: Words
    angle: Floats
    continuous: Bools
    timber: Bools
    on_plates: Bools
    thickness: Floats  # 0 where it is not known
    E: Floats
    g: Floats
    q: Floats
    psi_0: Floats
    psi_2: Floats
    psi_E: Floats
    reducible: Bools
    s: Floats
    s_seismic: Floats


class Standing(NamedTuple):
    """Line loads on floors, each with its whole force. A point load is one whose ends are the same."""

    start_x: Floats
    start_y: Floats
    end_x: Floats
    end_y: Floats
    G: Floats
    Q: Floats


def load(parts: dict[int, float | Floats]) -> Floats:
    """A row of loads, or a table of them. An unknown one counts as nothing, and raises the doubt of its kind."""
    table = np.zeros((*np.broadcast(*parts.values(), 0).shape, KINDS))
    for kind, value in parts.items():
        table[..., kind] = value
    for doubt, kinds in enumerate(DOUBTS.values(), start=FIRST_DOUBT):
        table[..., doubt] = (table[..., kinds] < 0).any(axis=-1)
    return np.maximum(table, 0)


def on_floor(floors: Floors, row: int, g: float, q: float) -> Floats:
    def part(factor: float) -> float:
        return 0.0 if q == 0 or factor == 0 else -1.0 if min(q, factor) < 0 else q * factor

    moving = part(floors.psi_E[row])
    return load(
        {
            G: g,
            Q: q,
            Q_0: part(floors.psi_0[row]),
            Q_2: part(floors.psi_2[row]),
            REDUCIBLE: part(float(floors.reducible[row])),
            SEISMIC: -1.0 if min(g, moving) < 0 else g + moving,
        }
    )
