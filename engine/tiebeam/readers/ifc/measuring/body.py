"""Finds a wall's own axes and its box."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.sections import corners_of, normals_of
from tiebeam.readers.ifc.records import TOLERANCE, Array, Body, Frame, Solid, Unmeasurable


def measure(solids: list[Solid], axis: Array | None, placement: Array | None) -> Body:
    corners = corners_of(solids)
    turned = Frame(float(corners[0, 0]), float(corners[0, 1]), _angle(corners.reshape(-1, 3, 3), axis, placement))
    local = turned.local(corners)
    low, high = local.min(axis=0), local.max(axis=0)
    length, thickness, height = (high - low).tolist()
    if min(length, thickness, height) < TOLERANCE / 2:
        raise Unmeasurable(worded("no geometry: its body is a surface without volume"))
    frame = Frame(*turned.world(low[0], low[1]), turned.angle)
    return Body(frame, in_frame(frame, solids), length, thickness, float(low[2]), float(high[2]), [(0.0, thickness)])


def in_frame(frame: Frame, solids: list[Solid]) -> list[Solid]:
    return [replace(solid, triangles=frame.local(solid.triangles)) for solid in solids]


def _angle(triangles: Array, axis: Array | None, placement: Array | None) -> float:
    """The direction of the wall. Its axis and placement only count where the largest faces bear them out."""
    normals = normals_of(triangles)
    areas = np.hypot(normals[:, 0], normals[:, 1])
    angles = np.degrees(np.arctan2(normals[:, 0], -normals[:, 1])) % 180
    bins = np.round(angles * 10).astype(int) % 1800
    facing = np.bincount(bins, areas, 1800)
    angle = float(angles[np.where(bins == facing.argmax(), areas, -1).argmax()])
    hints = [] if placement is None else [(placement[:2, 0], 180)]
    if axis is not None:
        hints.insert(0, (axis, 90))  # a short pier is thicker than it is long
    for (x, y), period in hints:
        hint = math.degrees(math.atan2(y, x))
        if math.hypot(x, y) > 0 and abs((hint - angle + period / 2) % period - period / 2) < 1:
            angle += period * round((hint - angle) / period)
            break
    else:
        angle = round(angle, 6) % 180
    return round(angle, 6) % 360
