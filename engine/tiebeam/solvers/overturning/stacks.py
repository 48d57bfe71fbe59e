"""The walls that stand in line over each wall, and the cross walls that meet it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tiebeam.solvers.layout.footprints import DECIMALS, LEAST_CROSSING, SLACK, Rows
from tiebeam.solvers.registry import Bools, Floats, Solution, Words, solver

_MOST_SKEW = np.sin(np.radians(10))  # of walls that count as in line


class StandingWalls(NamedTuple):
    id: Words
    on: Words  # the wall under it where either has no place in plan, or its own id
    placed: Bools
    level: Floats  # 0 for a wall without a storey
    x: Floats
    y: Floats
    l: Floats
    angle: Floats
    t: Floats
    h: Floats


class Part(NamedTuple):
    wall: int
    share: float  # of its length, which lies over the lowest wall
    start: float  # along the lowest wall, from its centre
    end: float
    offset: float  # of its centre plane, to the left of the lowest wall's


class _Seen(NamedTuple):
    """Other walls in the axes of one, from its centre."""

    along: Floats
    across: Floats
    cos: Floats
    sin: Floats


@solver
def stacks(walls: StandingWalls) -> Solution:
    """A row for each wall and each of those that would overturn with it, itself first.

    `t_cross` adds up the thickness of the cross walls that meet a part, and `gap` is its longest stretch without one.
    """
    by_level = {level: np.flatnonzero(walls.placed & (walls.level == level)) for level in np.unique(walls.level)}
    carried: dict[str, list[int]] = defaultdict(list)
    for row in np.flatnonzero(walls.on != walls.id).tolist():
        carried[walls.on[row]].append(row)
    everyone = range(len(walls.id))
    crossed = np.array([_crossed(walls, row, by_level[walls.level[row]]) for row in everyone]).reshape(-1, 2)
    found = [(row, *part) for row in everyone for part in _stack(walls, row, by_level, carried)]
    lowest, own, share, start, end, offset = np.array(found).reshape(-1, 6).T
    rows = own.astype(np.intp)
    columns = {"parent": lowest.astype(np.intp), "wall": rows, "share": share, "offset": offset}
    columns |= {"start": start, "end": end}
    return {"parts": columns | {"id": walls.id[rows], "t_cross": crossed[rows, 0], "gap": crossed[rows, 1]}}


def _seen(walls: StandingWalls, row: int, others: Rows) -> _Seen:
    dx, dy, angle = walls.x[others] - walls.x[row], walls.y[others] - walls.y[row], walls.angle[row]
    turn = walls.angle[others] - angle
    along, across = dx * np.cos(angle) + dy * np.sin(angle), dy * np.cos(angle) - dx * np.sin(angle)
    return _Seen(along.round(DECIMALS), across.round(DECIMALS), np.cos(turn), np.sin(turn))


def _stack(
    walls: StandingWalls, row: int, by_level: dict[float, Rows], carried: dict[str, list[int]]
) -> Iterator[Part]:
    parts, level = [Part(row, 1.0, -walls.l[row] / 2, walls.l[row] / 2, 0.0)], walls.level[row]
    while parts:
        yield from parts
        level += 1
        linked = [above for part in parts for above in _side_by_side(walls, part, carried[walls.id[part.wall]])]
        drawn = walls.placed[row] and level > 1 and level in by_level
        parts = linked + (_in_line(walls, row, by_level[level], parts) if drawn else [])


def _side_by_side(walls: StandingWalls, under: Part, rows: list[int]) -> Iterator[Part]:
    """Walls without a place line up from the start of the one under them, and close up where they are longer."""
    lengths = walls.l[rows] * under.share
    edges = under.start + np.append(0, lengths.cumsum()) * min(1, (under.end - under.start) / max(lengths.sum(), SLACK))
    return (Part(row, under.share, edges[at], edges[at + 1], under.offset) for at, row in enumerate(rows))


def _in_line(walls: StandingWalls, row: int, others: Rows, under: list[Part]) -> list[Part]:
    seen, half = _seen(walls, row, others), walls.l[others] / 2
    start, end = np.maximum(seen.along - half, -walls.l[row] / 2), np.minimum(seen.along + half, walls.l[row] / 2)
    overlap = end - start
    bears = np.any(
        [np.abs(seen.across - part.offset) < (walls.t[others] + walls.t[part.wall]) / 2 for part in under], axis=0
    )
    found = np.flatnonzero(bears & (np.abs(seen.sin) < _MOST_SKEW) & (overlap > SLACK))
    return [Part(int(others[at]), overlap[at] / (2 * half[at]), start[at], end[at], seen.across[at]) for at in found]


def _crossed(walls: StandingWalls, row: int, others: Rows) -> tuple[float, float]:
    half = walls.l[row] / 2
    if not walls.placed[row]:
        return 0.0, 4 * half
    seen, t = _seen(walls, row, others), walls.t[others]
    crossing = np.abs(seen.sin) >= LEAST_CROSSING
    to_line = seen.across / np.where(crossing, seen.sin, 1)
    place = (seen.along - to_line * seen.cos).round(DECIMALS)
    meets = crossing & (np.abs(to_line) <= (walls.l[others] + walls.t[row]) / 2 + SLACK)
    meets &= (np.abs(place) <= half + t / 2 + SLACK) & (walls.h[others] >= walls.h[row] - SLACK)
    meets &= walls.l[others] >= walls.h[row] - SLACK  # a shorter one would be dragged along
    if not meets.any():
        return 0.0, 4 * half
    order = np.argsort(place[meets])
    places, thickness = place[meets][order], t[meets][order]
    # A cross wall that is drawn in two pieces counts once, and one at a joint serves the walls on both sides of it.
    first = np.diff(places, prepend=-np.inf) > thickness
    in_line = (np.abs(seen.sin) < _MOST_SKEW) & (np.abs(seen.across) < walls.t[row] / 2)
    reach = walls.l[others][in_line] / 2 + thickness[:, None] / 2 + SLACK
    sharing = np.maximum(1, (np.abs(places[:, None] - seen.along[in_line]) <= reach).sum(axis=1))
    gap = max(2 * (places[0] + half), 2 * (half - places[-1]), np.diff(places).max(initial=0))
    return float((thickness / sharing)[first].sum()), float(gap)
