"""Finds the parts of a wall's thickness that are solid all over its face.

The body is cut into bands at each place across it where it has a corner. A band counts if it lacks no more of the
wall's outline than a few narrow chases. So grooves, cavities, tapers and pilasters are not taken for thickness.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import Digits, worded
from tiebeam.readers.ifc.measuring.sections import ACROSS, closed, corners_of, joined, opened, pieces, section, shadow
from tiebeam.readers.ifc.records import JOINT, SEAT, TOLERANCE, Body, Chase, Cut, Unmeasurable

_WIDEST_CHASE = 0.3  # a wider one makes the whole wall thinner
_BOW = 0.01  # how far a straight wall may wander
_MOST_BANDS = 16
_INSIDE = 3e-4  # from a face to a section just inside it


def set_leaves(body: Body) -> None:
    """Sets the body's leaves and chases. Raises Unmeasurable if it is no straight upright wall."""
    grooves = [cut for cut in body.cuts if is_groove(body, cut)]
    bands = _bands(body, grooves)
    if len(bands) == 1 and all(solid.is_box for solid in body.solids):
        return
    outline = _whole(body, shadow(body.solids, ACROSS))
    inner = _clear_of_edges(body, outline).difference(joined(cut.face for cut in body.cuts if cut not in grooves))
    if inner.area < JOINT**2:  # it is all corners and openings
        inner = outline
    holes = [*pieces(outline.convex_hull.difference(outline)), *(cut.face for cut in body.cuts if cut not in grooves)]
    through = _lengthwise(_clear_of_edges(body, outline.convex_hull).intersection(joined(holes)))
    piers = _lengthwise(inner).difference(through)

    def lacking(across: float) -> BaseGeometry:
        face = _whole(body, section(body.solids, ACROSS, across))
        face = face.difference(joined(cut.face for cut in grooves if cut.across[0] < across < cut.across[1]))
        return opened(inner.difference(face), TOLERANCE)

    leaves: list[tuple[float, float]] = []
    for near, far in bands:
        lack = joined([lacking(near + _INSIDE), lacking(far - _INSIDE)])
        if not lack.is_empty:
            lack = opened(lack.difference(filling(body, (near + far) / 2)), TOLERANCE)
        widths = [part.area for part in pieces(_lengthwise(lack).difference(through))]
        if max(widths, default=0) <= _WIDEST_CHASE and sum(widths) <= piers.area / 4 and lack.area < inner.area / 2:
            body.chases += [Chase(part, (near, far)) for part in pieces(lack)]
            leaves.append((leaves.pop()[0] if leaves and near - leaves[-1][1] < 2 * TOLERANCE else near, far))
    if not leaves:
        raise Unmeasurable(worded("curved, bent or leaning: no straight upright wall fits its body"))
    near, far = leaves[0][0], leaves[-1][1]
    if near > _BOW and far < body.thickness - _BOW:
        one, other = lacking(near - _BOW), lacking(far + _BOW)
        if min(one.area, other.area) > JOINT**2 > one.intersection(other).area:  # it is never as thin as its core
            raise Unmeasurable(worded("curved, bent or leaning: no straight upright wall fits its body"))
    if body.thickness - (far - near) > max(far - near, SEAT):
        sizes = worded(
            "{0} m across, and {1} m at its thinnest", Digits(f"{body.thickness:.2f}"), Digits(f"{far - near:.2f}")
        )
        raise Unmeasurable(worded("curved, bent or stepped: its body is {0}", sizes))
    body.leaves = leaves


def is_groove(body: Body, cut: Cut) -> bool:
    """A recess along most of the wall makes it thinner. A shorter one counts as an opening."""
    left, _, right, _ = cut.face.bounds
    shallow = cut.across[0] > TOLERANCE or cut.across[1] < body.thickness - TOLERANCE
    return shallow and not cut.filled and min(right, body.length) - max(left, 0) > body.length / 2


def filling(body: Body, across: float) -> BaseGeometry:
    """In elevation, where slabs, beams and cross walls reach into the wall, with the joints around them."""
    line = shapely.LineString([(0, across), (body.length, across)])
    return joined(
        shapely.box(part.bounds[0] - JOINT, fill.bottom - JOINT, part.bounds[2] + JOINT, fill.top + JOINT)
        for fill in body.fills
        if fill.bottom < body.top - TOLERANCE
        for part in shapely.get_parts(fill.plan.intersection(line))
        if part.length
    )


def _bands(body: Body, grooves: list[Cut]) -> list[tuple[float, float]]:
    depths = [depth for cut in grooves for depth in cut.across if 0 < depth < body.thickness]
    levels = np.unique(np.concatenate([corners_of(body.solids)[:, ACROSS], depths]).round(5))
    bands = [(near, far) for near, far in pairwise(levels.tolist()) if far - near > TOLERANCE]
    if len(bands) > _MOST_BANDS:  # a rounded body: its widest bands stay, and the others merge
        widest = sorted(bands, key=lambda band: band[0] - band[1])[: _MOST_BANDS // 2]
        edges = sorted({float(levels[0]), float(levels[-1]), *(edge for band in widest for edge in band)})
        bands = [(near, far) for near, far in pairwise(edges) if far - near > TOLERANCE]
    return bands


def _whole(body: Body, face: BaseGeometry) -> BaseGeometry:
    return closed(face, JOINT) if len(body.solids) > 1 else face


def _clear_of_edges(body: Body, face: BaseGeometry) -> BaseGeometry:
    """Less the corners, where walls are mitred, and the seats at the top and base, which are compared later."""
    hull, seat = face.convex_hull, min(SEAT, (body.top - body.base) / 3)
    corner = min(body.thickness, body.length / 3)
    between = shapely.box(corner, body.base, body.length - corner, body.top)
    return shapely.intersection_all([face, between, translate(hull, yoff=seat), translate(hull, yoff=-seat)])


def _lengthwise(face: BaseGeometry) -> BaseGeometry:
    """The stretches of the wall's length that a face takes up, as strips whose area is their length."""
    return joined(shapely.box(part.bounds[0], 0, part.bounds[2], 1) for part in pieces(face, TOLERANCE**2))
