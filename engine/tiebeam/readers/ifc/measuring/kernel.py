"""Has IfcOpenShell's kernel turn the body of an element into triangles, in metres and world coordinates.

Openings are not cut here. That is most of the kernel's time, and it misses those that void a neighbour or an aggregate.
"""

from __future__ import annotations

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache

import ifcopenshell.geom
import numpy as np
from ifcopenshell.util.placement import get_local_placement
from numpy.typing import NDArray

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.records import Array, Entity, Solid, Unmeasurable

_NOT_SOLID = {"Curve2D", "Curve3D", "Curve", "BoundingBox", "Annotation2D", "GeometricCurveSet", "Point"}
_MALFORMED = (RuntimeError, AttributeError, TypeError, ValueError, IndexError, ZeroDivisionError)
_STANDARD_OUTPUT = 1
_QUICK_KERNEL: Entity = "hybrid-cgal-simple-opencascade"


class Shapes:
    def __init__(self, length_unit: float) -> None:
        self.unit = length_unit
        self._placements: dict[int, Array] = {}
        self._settings: Entity = ifcopenshell.geom.settings()
        self._settings.set("disable-opening-subtractions", True)
        self._settings.set("no-normals", True)

    def solids(self, element: Entity, quickly: bool = False) -> list[Solid]:
        """One for each item of the element's own body; none when it has no body.

        A body that is built `quickly` is not sewn or mended, which serves where only its outline matters.
        """
        # A reference view gives an opening as "Reference", because the wall's body is already cut.
        body = _representation(element, "body", "body-fallback", "facetation", "reference", "")
        if body is None:
            return []
        try:
            with _silenced():
                shape = self._shape(element, body, quickly)
            mesh, matrix = shape.geometry, np.array(shape.transformation.matrix).reshape(4, 4).T
            corners = np.array(mesh.verts).reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
            faces, items = np.array(mesh.faces, dtype=np.intp).reshape(-1, 3), np.array(mesh.item_ids)
        except _MALFORMED:
            raise Unmeasurable(worded("no geometry: its body cannot be built")) from None
        if not len(faces) or not np.isfinite(corners).all():
            raise Unmeasurable(worded("no geometry: its body is empty"))
        self._placements[element.id()] = matrix
        return [Solid(corners[some]) for some in _closed_items(faces, items)]

    def _shape(self, element: Entity, body: Entity, quickly: bool) -> Entity:
        if quickly:
            with suppress(*_MALFORMED):
                return ifcopenshell.geom.create_shape(self._settings, element, body, _QUICK_KERNEL)
        return ifcopenshell.geom.create_shape(self._settings, element, body)

    def placement(self, element: Entity) -> Array | None:
        """The element's axes and origin as a 4 by 4 matrix, in metres."""
        if element.id() not in self._placements:
            try:
                matrix = np.array(get_local_placement(element.ObjectPlacement), dtype=float)
            except _MALFORMED:
                return None
            matrix[:3, 3] *= self.unit
            self._placements[element.id()] = matrix
        return self._placements[element.id()]

    def axis(self, element: Entity) -> Array | None:
        """The direction of a wall's axis in plan, when the file draws one through points."""
        axis, matrix = _representation(element, "axis"), self.placement(element)
        if axis is None or matrix is None:
            return None
        try:
            curve = axis.Items[0]
            points = [one.Coordinates for one in curve.Points] if curve.is_a("IfcPolyline") else curve.Points.CoordList
            direction: Array = matrix[:2, :2] @ np.subtract(points[-1][:2], points[0][:2])
        except _MALFORMED:
            return None
        return direction


def _closed_items(faces: NDArray[np.intp], items: NDArray[np.intp]) -> list[NDArray[np.intp]]:
    """Some exporters write each face as an item, so items that enclose nothing are put together."""
    if len(items) != len(faces) or (items == items[0]).all():
        return [faces]
    closed: list[NDArray[np.intp]] = []
    loose: list[NDArray[np.intp]] = []
    for item in np.unique(items):
        some = faces[items == item]
        edges = np.sort(np.stack([some, np.roll(some, 1, axis=1)], axis=2).reshape(-1, 2), axis=1)
        unpaired = np.unique(edges, axis=0, return_counts=True)[1] % 2
        (loose if unpaired.any() else closed).append(some)
    return [*closed, np.concatenate(loose)] if loose else closed


def _representation(element: Entity, *identifiers: str) -> Entity:
    shape = element.Representation
    found: dict[str, Entity] = {}
    for each in shape.Representations or () if shape else ():
        name = (each.RepresentationIdentifier or "").lower()
        if each.Items and (name == "axis" or each.RepresentationType not in _NOT_SOLID):
            found[name] = found.get(name, each)
    return next((found[name] for name in identifiers if name in found), None)


@contextmanager
def _silenced() -> Iterator[None]:
    """The kernel prints some shapes to the standard output, past Python, where they would spoil the JSON."""
    try:
        kept = os.dup(_STANDARD_OUTPUT)
    except OSError:  # a program without a console
        yield
        return
    _flush_c_streams()
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), _STANDARD_OUTPUT)
    try:
        yield
    finally:
        _flush_c_streams()
        os.dup2(kept, _STANDARD_OUTPUT)
        os.close(kept)


def _flush_c_streams() -> None:
    with suppress(OSError, AttributeError):
        _c_library().fflush(None)


@cache
def _c_library() -> ctypes.CDLL:
    return ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None)
