"""The solver that shows the rules the piers and spandrels of a push, so that they can give each its strength."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from tiebeam.solvers.frame.floors import Floors
from tiebeam.solvers.frame.idealisation import Frame
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.members import Kind
from tiebeam.solvers.frame.solving import push_solver
from tiebeam.solvers.frame.uprights import Piece
from tiebeam.solvers.registry import Floats, Solution

_SAME_PLACE = 1e-3  # m
_OF_PIERS = "length", "solid", "lever", "sense", "A_start", "d_start", "A_end", "d_end", "V_ties", "l_ties"


class Ties(NamedTuple):
    wall: Floats
    offset: Floats
    b: Floats  # along the wall. This and V hold the wall's share of a tie-column that two walls list.
    V: Floats
    A: Floats


@push_solver
def of_masonry(floors: Floors, linear: Linear, ties: Ties) -> Solution:
    """A pier that reaches through several walls has a row in each, with the measures of the whole pier."""
    frame = floors.frame
    rows, counts = [*_piers(frame, ties), *_spandrels(frame)], Counter[tuple[int, str]]()
    rows.sort(key=lambda row: (row["parent"], row["kind"], row["start"]))
    for row in rows:
        counts[row["parent"], row["kind"]] += 1
        row["id"] = f"{row['kind']}-{counts[row['parent'], row['kind']]}"
    member, depth = np.zeros((2, len(frame.openings.wall)))
    for number, span in enumerate(frame.spans, len(frame.uprights) + 1):
        if span.kind == Kind.SPANDREL:
            member[span.rows], depth[span.rows] = number, span.depth
    count = len(frame.building.openings.wall)
    names = "id", "parent", "kind", "number", "loose", "start", "end", "bottom", "top", *_OF_PIERS
    return {
        "members": {name: np.array([row.get(name, 0.0) for row in rows]) for name in names},
        "openings": {"member": member[:count], "depth": depth[:count]},
    }


def _along(piece: Piece, offset: Floats) -> Floats:
    """From a place along the piece's wall to that along its run."""
    return piece.low + (offset - piece.start if piece.sense > 0 else piece.end - offset)


def _piers(frame: Frame, ties: Ties) -> Iterator[dict[str, Any]]:
    ties_of, holes_of = defaultdict(list), defaultdict(list)
    for row, number in enumerate(ties.wall.tolist()):
        ties_of[number].append(row)
    for wall, offset, width in zip(*frame.openings[:3], strict=True):
        holes_of[int(wall)].append((offset, offset + width))
    for member, upright in enumerate(frame.uprights):
        if upright.concrete:
            continue
        pieces, length = upright.pieces, sum(piece.length for piece in upright.pieces)
        low, high = pieces[0].low, max(piece.low + piece.length for piece in pieces)
        holes = sum(max(0, min(b, p.end) - max(a, p.start)) for p in pieces for a, b in holes_of[p.wall])
        own, places = [], []
        for piece in pieces:
            listed = np.array(ties_of[frame.walls.number[piece.wall]], np.intp)
            inside = listed[np.abs(2 * ties.offset[listed] - piece.start - piece.end) <= piece.length + _SAME_PLACE]
            own += inside.tolist()
            places += _along(piece, ties.offset[inside]).tolist()
        bottom, top = frame.members.ends[member, :, 2] - frame.floors[upright.level - 1]
        whole = {"kind": "pier", "number": member + 1.0, "loose": frame.loose[member], "bottom": bottom, "top": top}
        whole |= {"length": length, "solid": max(0.0, 1 - holes / length)}
        whole |= _tied(
            Ties(*(column[own] for column in ties)), (np.array(places) - low) * length / (high - low), length
        )
        for piece in pieces:
            lever = piece.low + piece.length / 2 - (low + high) / 2
            yield whole | {
                "parent": piece.wall,
                "start": piece.start,
                "end": piece.end,
                "lever": lever,
                "sense": piece.sense,
            }


def _tied(ties: Ties, places: Floats, length: float) -> dict[str, float]:
    """The outermost tie-column on either side takes the tension when that side lifts."""
    if not len(places):
        return {}
    first, last = (ties.A[np.abs(places - place) <= _SAME_PLACE].min() for place in (places.min(), places.max()))
    found = {"A_start": first, "d_start": length - places.min(), "A_end": last, "d_end": places.max()}
    return found | {"V_ties": ties.V.sum(), "l_ties": ties.b.sum()}


def _spandrels(frame: Frame) -> Iterator[dict[str, Any]]:
    openings = frame.openings
    for number, span in enumerate(frame.spans, len(frame.uprights) + 1):
        if span.kind == Kind.SPANDREL and not frame.uprights[span.uprights[0]].concrete:
            bottom = (openings.sill[span.rows] + openings.height[span.rows]).max()
            for row in span.rows:
                place = {"start": openings.offset[row], "end": openings.offset[row] + openings.width[row]}
                place |= {"bottom": bottom, "top": bottom + span.depth}
                yield {
                    "kind": "spandrel",
                    "number": float(number),
                    "loose": False,
                    "parent": int(openings.wall[row]),
                } | place
