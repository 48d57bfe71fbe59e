"""Slabs, roofs, stairs, beams and columns."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely
from ifcopenshell.util import element as ifc_element
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring.body import measure
from tiebeam.readers.ifc.measuring.kernel import Shapes
from tiebeam.readers.ifc.measuring.materials import is_floor_finish, plain_name, spanning_kind, surely_carries_nothing
from tiebeam.readers.ifc.measuring.properties import Describer, load_bearing, text
from tiebeam.readers.ifc.measuring.sections import (
    NOTHING,
    UP,
    corners_of,
    flattened,
    hull_of,
    joined,
    normals_of,
    opened,
    section,
    shadow,
)
from tiebeam.readers.ifc.records import SEAT, Entity, Layer, Member, Product, Slab, Solid, Unmeasurable

UNBUILT = worded("its body cannot be built")
STAIR = "a stair or a landing holds no wall, and counts as floor over its well"
FINISHES = _THIN, _COVERING = "a finish: it is thinner than 60 mm", "a screed, a finish or a ceiling"
_LEAST_SLAB = 0.06  # thinner slabs are floor finishes
_FLAT = math.tan(math.radians(5))  # a fall for drainage is no pitch
_STEEPEST = math.cos(math.radians(80))
_LANDINGS = ("landing", "podest", "palier", "bordes", "pianerottolo", "descansillo")


def read_slabs(file: Entity, shapes: Shapes, describer: Describer) -> Iterator[tuple[Entity, Slab]]:
    for element in sorted([*file.by_type("IfcSlab"), *file.by_type("IfcRoof")], key=lambda one: one.id()):
        product, whole = describer.product(element), ifc_element.get_aggregate(element)
        roof = whole if whole and whole.is_a("IfcRoof") else None
        if roof and not product.materials:
            product = replace(product, materials=describer.product(roof).materials)
        layers = _layers(element, shapes.unit) or _layers(roof, shapes.unit)
        kinds = {getattr(one, "PredefinedType", None) for one in (element, ifc_element.get_type(element))}
        is_roof = bool(roof) or element.is_a("IfcRoof") or "ROOF" in kinds
        blank = Slab(product, NOTHING, 0, 0, 0, (0, 0, 0), layers, is_roof)
        parts = [part for relation in element.IsDecomposedBy for part in relation.RelatedObjects or ()]
        if any(part.is_a("IfcSlab") or part.is_a("IfcRoof") for part in parts):
            continue  # its parts are read themselves
        try:
            solids = shapes.solids(element) or [
                solid for part in parts if part.is_a("IfcBuildingElementPart") for solid in shapes.solids(part)
            ]
            relations = [*element.HasOpenings, *(whole.HasOpenings if whole and whole.is_a("IfcElement") else ())]
            voids = [shapes.solids(relation.RelatedOpeningElement) for relation in relations]
            slabs = _pitches(blank, solids) if solids else []
        except (Unmeasurable, shapely.GEOSException):
            slabs = []
        if not slabs:
            yield element, replace(blank, left_out=UNBUILT)
        for slab in slabs:
            slab.plan = slab.plan.difference(joined(_hole(slab, void) for void in voids if void))
            named = f"{product.name} {product.type_name}"
            slab.is_stair = "LANDING" in kinds or bool(whole and whole.is_a("IfcStair"))
            slab.is_stair |= any(word in plain_name(named) for word in _LANDINGS)
            slab.left_out = STAIR if slab.is_stair else _why_no_floor(slab, named)
            yield element, slab


def read_stairs(file: Entity, shapes: Shapes, describer: Describer) -> Iterator[tuple[Entity, Slab]]:
    """Each flight as the plan that it covers."""
    for element in [*file.by_type("IfcStair"), *file.by_type("IfcStairFlight")]:
        try:
            solids = shapes.solids(element, quickly=True)
        except Unmeasurable:
            continue
        if solids:
            corners = corners_of(solids)
            plan, bottom, top = (
                hull_of(solids),
                float(corners[:, UP].min()),
                float(corners[:, UP].max()),
            )
            product = describer.product(element)
            yield element, Slab(product, plan, bottom, top, 0, (bottom, 0, 0), [], False, STAIR, is_stair=True)


def read_members(
    file: Entity, shapes: Shapes, describer: Describer, with_framing: bool
) -> Iterator[tuple[Entity, Member]]:
    """One that cannot be built is not seen, and so holds nothing up."""
    framing = [one for one in file.by_type("IfcMember") if with_framing and not _is_a_fitting(one)]
    for element in sorted([*file.by_type("IfcBeam"), *file.by_type("IfcColumn"), *framing], key=lambda one: one.id()):
        try:
            parts = [part for relation in element.IsDecomposedBy for part in relation.RelatedObjects or ()]
            solids = shapes.solids(element, quickly=element.is_a("IfcMember")) or [
                solid for part in parts if part.is_a("IfcBuildingElementPart") for solid in shapes.solids(part)
            ]
            if solids:
                yield element, Member(describer.product(element), measure(solids, None, shapes.placement(element)))
        except Unmeasurable:
            continue


def _is_a_fitting(member: Entity) -> bool:
    whole: Entity = ifc_element.get_aggregate(member)
    return bool(whole) and any(whole.is_a(kind) for kind in ("IfcCurtainWall", "IfcStair", "IfcRailing", "IfcWall"))


def make_of(slab: Slab) -> str | None:
    """A floor on joists holds its walls as a timber one does, whatever its material is called."""
    return material_of(slab.product, slab.layers) or (None if slab.joists is None else "timber")


def material_of(product: Product, layers: list[Layer] | None = None) -> str | None:
    """Concrete, timber or steel: that of the thickest layer that is one of them."""
    names = [one.material for one in sorted(layers or (), key=lambda one: -(one.thickness or 0))] or product.materials
    return next(filter(None, map(spanning_kind, names)), None)


def _layers(element: Entity, unit: float) -> list[Layer]:
    material: Entity = element and ifc_element.get_material(element, should_skip_usage=True)
    if not material or not material.is_a("IfcMaterialLayerSet"):
        return []
    stack = material.MaterialLayers or ()
    return [Layer(text(one.Material and one.Material.Name), (one.LayerThickness or 0) * unit) for one in stack]


def _why_no_floor(slab: Slab, named: str) -> str | None:
    """LoadBearing alone says little: architects' programs write false on every floor."""
    materials = slab.product.materials
    if slab.is_roof or slab.pitch:
        return None
    if slab.depth < _LEAST_SLAB:
        return _THIN
    if material_of(slab.product, slab.layers) and (load_bearing(slab.product) or not is_floor_finish(named)):
        return None
    if is_floor_finish(named) or (
        materials and all(is_floor_finish(one) or surely_carries_nothing(one) for one in materials)
    ):
        return _COVERING
    return None


def _pitches(blank: Slab, solids: list[Solid]) -> list[Slab]:
    """A slab for each direction that a good part of the body faces."""
    triangles = np.concatenate([solid.triangles for solid in solids])
    normals = normals_of(triangles)
    lying = np.abs(normals[:, UP]) > _STEEPEST * np.linalg.norm(normals, axis=1)
    triangles, normals = triangles[lying], normals[lying]
    gradients = -normals[:, :2] / normals[:, 2:]
    gradients[np.hypot(*gradients.T) < _FLAT] = 0
    groups = np.unique(gradients.round(2) + 0.0, axis=0, return_inverse=True)[1].ravel()
    found: list[Slab] = []
    for group in np.argsort(-np.bincount(groups, np.abs(normals[:, UP])), kind="stable"):
        faces, gradient = triangles[groups == group], gradients[groups == group][0]
        plan = flattened(faces, UP)
        if found:  # what is left of the faces at a pitched slab's edges is narrow
            plan = opened(plan.difference(joined(slab.plan for slab in found)), SEAT)
        if plan.area:
            levels = faces[:, :, UP] - faces[:, :, :2] @ gradient
            underside = float(levels.min()), float(gradient[0]), float(gradient[1])
            bottom, top = float(faces[:, :, UP].min()), float(faces[:, :, UP].max())
            found.append(
                replace(blank, plan=plan, bottom=bottom, top=top, depth=float(np.ptp(levels)), underside=underside)
            )
    return found


def _hole(slab: Slab, void: list[Solid]) -> BaseGeometry:
    """A recess in a slab, for a shower or a mat, is no hole."""
    if slab.pitch:
        return shadow(void, UP)
    return section(void, UP, slab.bottom + slab.depth / 4).intersection(section(void, UP, slab.top - slab.depth / 4))
