"""A wall's layers, and which of them carries the load. The total thickness is seldom the structural one."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import shapely
from ifcopenshell.util import element as ifc_element
from shapely.geometry.base import BaseGeometry

from tiebeam.readers.ifc.measuring.materials import kind_of
from tiebeam.readers.ifc.measuring.properties import text
from tiebeam.readers.ifc.measuring.sections import ACROSS, joined
from tiebeam.readers.ifc.records import JOINT, SEAT, TOLERANCE, Array, Body, Entity, Layer, Product

_LINING = 0.5  # a leaf thinner than this part of the thickest is a skin, though a floor may lie on it
_LEAST_LEAF = 0.09  # a leaf this thick that stands apart from the thickest is no skin
_ROOM = 1.0  # a floor that goes on this far from a face lies on that side, and is no balcony's rim or eave


def read_layers(
    element: Entity, product: Product, body: Body, placement: Array | None, unit: float
) -> tuple[list[Layer], float | None]:
    """The layers, and the total thickness that the file states for them."""
    material: Entity = ifc_element.get_material(element)
    usage = material if material and material.is_a("IfcMaterialLayerSetUsage") else None
    material = usage.ForLayerSet if usage else material
    if material and material.is_a("IfcMaterialLayerSet") and material.MaterialLayers:
        stated = [
            Layer(
                text(layer.Material and layer.Material.Name) or text(getattr(layer, "Name", "")),
                (layer.LayerThickness or 0) * unit,
                load_bearing=_is_marked(layer),
            )
            for layer in material.MaterialLayers
        ]
        total = sum(layer.thickness or 0 for layer in stated)
        if usage and usage.LayerSetDirection != "AXIS2" and abs(total - body.thickness) > TOLERANCE:
            return _courses(stated, body), None
        if total > 0 and len(stated) == 1 and len(_leaves(body)) > 1:
            return _of_one_material(stated[0].material, body), total
        if total > 0:
            return _fitted(stated, total, body, _first_face(usage, body, placement, unit)), total
    if any(solid.material for solid in body.solids):
        return [_within_a_leaf(layer, body) for layer in _of_parts(body)], None
    if len(product.materials) <= 1:
        return _of_one_material("".join(product.materials), body), None
    if material.is_a("IfcMaterialConstituentSet"):
        stated = [_constituent(each, product) for each in material.MaterialConstituents]
        total = sum(layer.thickness or 0 for layer in stated)
        if all(layer.thickness for layer in stated):
            return _fitted(stated, total, body, None), total
    return [Layer(name, None) for name in product.materials], None


def structural_layer(layers: list[Layer], body: Body | None) -> tuple[Layer | None, str]:
    """The layer that most likely carries the load, and the ground for saying so."""
    if len(layers) == 1:
        return layers[0], "its only layer" if layers[0].material else "the whole body, as the file names no material"
    if body is None or any(layer.thickness is None for layer in layers):
        return None, "the file lists several materials without their thicknesses"
    for ground, chosen in (
        ("marked load-bearing", [layer for layer in layers if layer.load_bearing]),
        ("named as masonry or concrete", [x for x in layers if kind_of(x.material) in ("masonry", "concrete")]),
    ):
        # A layer whose name says nothing may be the inner leaf.
        unknown = [
            x for x in layers if kind_of(x.material) is None and _size(x) >= _LEAST_LEAF and x.middle is not None
        ]
        if chosen and unknown and not chosen[0].load_bearing and _floor_side(body) is not None:
            inner = _loaded_leaf([*chosen, *unknown], body, ground)[0]
            if inner in unknown:
                return inner, "the leaf that the floor bears on"
        if chosen:
            return (chosen[0], f"the layer {ground}") if len(chosen) == 1 else _loaded_leaf(chosen, body, ground)
    rest = [layer for layer in layers if kind_of(layer.material) != "other" and layer.thickness]
    if len(rest) == 1 and rest[0].material:
        return rest[0], "the only layer not named as insulation or finish"
    if len({layer.material for layer in layers}) == 1:
        return _loaded_leaf(layers, body, "of its one material")
    return None, "no layer is marked load-bearing or named as masonry or concrete"


def _loaded_leaf(leaves: list[Layer], body: Body, ground: str) -> tuple[Layer | None, str]:
    """Leaves are never added up: nothing in the file says that they act together."""
    thickest = max(leaves, key=_size)
    stout = _without_skins(leaves)
    if _floors_at(body).is_empty or not _size(thickest):
        return thickest, f"the thickest layer {ground}"
    if any(leaf.middle is None for leaf in leaves):
        if len({leaf.material for leaf in stout}) > 1:
            return None, "the file does not say on which side its leaves lie, so the one under the floor is unknown"
        return min(stout, key=_size), f"the thinnest leaf {ground}, as the floor may bear on any"
    borne = _without_skins([leaf for leaf in leaves if _is_covered(body, leaf.middle or 0)]) or stout
    if (left := _floor_side(body)) is None:
        return min(borne, key=_size), f"the thinnest leaf {ground} that a floor bears on"
    return (max if left else min)(
        borne, key=lambda leaf: leaf.middle or 0
    ), f"the leaf {ground} that the floor bears on"


def _without_skins(leaves: list[Layer]) -> list[Layer]:
    def is_a_leaf(leaf: Layer, thickest: Layer) -> bool:
        gap = abs((leaf.middle or 0) - (thickest.middle or 0)) - (_size(leaf) + _size(thickest)) / 2
        return _size(leaf) > _LINING * _size(thickest) or (_size(leaf) >= _LEAST_LEAF and gap > JOINT / 2)

    return [leaf for leaf in leaves if is_a_leaf(leaf, max(leaves, key=_size))]


def _floors_at(body: Body) -> BaseGeometry:
    return joined(slab.plan for slab in body.slabs if slab.top > body.base + SEAT and slab.bottom < body.top + SEAT)


def _is_covered(body: Body, across: float) -> bool:
    line = shapely.LineString([body.frame.world(along, across) for along in (0, body.length)])
    return bool(_floors_at(body).intersection(line).length >= body.length / 2)


def _floor_side(body: Body) -> bool | None:
    """Whether the floor lies to the left. None where it lies on both sides, or on neither."""
    right, left = _is_covered(body, -_ROOM), _is_covered(body, body.thickness + _ROOM)
    return None if left == right else left


def _size(layer: Layer) -> float:
    return round(layer.thickness or 0, 4)


def _is_marked(layer: Entity) -> bool:
    return text(getattr(layer, "Category", "")).replace(" ", "").lower() == "loadbearing"


def _leaves(body: Body) -> list[tuple[float, float]]:
    """Solids that lie face to face, such as a skin and its wall, are leaves too."""
    spans = [(solid.low[ACROSS] + TOLERANCE, solid.high[ACROSS] - TOLERANCE) for solid in body.solids]
    faces = {round(solid.high[ACROSS], 4) for solid in body.solids}
    joints = sorted(face for face in faces if not any(low < face < high for low, high in spans))
    return [
        leaf
        for near, far in body.leaves
        for leaf in pairwise([near, *(face for face in joints if near + TOLERANCE < face < far - TOLERANCE), far])
    ]


def _of_one_material(material: str, body: Body) -> list[Layer]:
    return [Layer(material, far - near, (near + far) / 2) for near, far in _leaves(body)]


def _courses(stated: list[Layer], body: Body) -> list[Layer]:
    """Layers that lie on each other are no thicknesses. A band of concrete does not weaken the rest."""
    main = max(stated, key=_size).material
    if all(layer.material == main or kind_of(layer.material) == "concrete" for layer in stated):
        return _of_one_material(main, body)
    return [Layer(name, None) for name in dict.fromkeys(layer.material for layer in stated)]


def _within_a_leaf(layer: Layer, body: Body) -> Layer:
    """With no more thickness than the body has of it in one piece."""
    half, middle = (layer.thickness or 0) / 2, layer.middle or 0
    shared = [(max(middle - half, near), min(middle + half, far)) for near, far in body.leaves]
    low, high = max(shared, key=lambda span: span[1] - span[0])
    return replace(layer, thickness=max(0.0, high - low), middle=(low + high) / 2)


def _first_face(usage: Entity, body: Body, placement: Array | None, unit: float) -> tuple[float, float] | None:
    """Where across the body the first layer starts, and which way the others follow."""
    if usage is None or placement is None or usage.LayerSetDirection != "AXIS2":
        return None
    sideways = float(body.frame.axes[1] @ placement[:3, 1])
    if abs(sideways) < 0.999:
        return None
    start = body.frame.local(placement[:3, 3])[1] + sideways * (usage.OffsetFromReferenceLine or 0) * unit
    return float(start), round(sideways) * (-1 if usage.DirectionSense == "NEGATIVE" else 1)


def _fitted(stated: list[Layer], total: float, body: Body, first: tuple[float, float] | None) -> list[Layer]:
    """Each layer with no more thickness than the body has of it."""
    near, far = body.core
    if first is not None:
        low, high = sorted((first[0], first[0] + first[1] * total))
        if near < low - TOLERANCE or far > high + TOLERANCE:  # the stated offset is not where the body is
            first = ((near if first[1] > 0 else far), first[1]) if abs(far - near - total) < TOLERANCE else None
    if first is None:  # whatever the body lacks might be missing from any layer
        lack = total - (far - near) if total - (far - near) > 1e-4 else 0
        widest = max(high - low for low, high in body.leaves)
        return [replace(layer, thickness=min(widest, max(0, (layer.thickness or 0) - lack))) for layer in stated]
    face, sense = first
    fitted = []
    for layer in stated:
        fitted.append(_within_a_leaf(replace(layer, middle=face + sense * (layer.thickness or 0) / 2), body))
        face += sense * (layer.thickness or 0)
    return fitted


def _of_parts(body: Body) -> list[Layer]:
    """Parts of one material that overlap across the wall make one layer, as thick as they all are."""
    leaves: list[tuple[str, float, float]] = []
    for solid in body.solids:
        low, high = solid.low[ACROSS], solid.high[ACROSS]
        for index, (material, near, far) in enumerate(leaves):
            if material == solid.material and min(high, far) - max(low, near) > TOLERANCE:
                leaves[index] = material, max(low, near), min(high, far)
                break
        else:
            leaves.append((solid.material, low, high))
    return [Layer(material, high - low, (low + high) / 2) for material, low, high in leaves]


def _constituent(constituent: Entity, product: Product) -> Layer:
    """A reference view has no layers, but gives each constituent's width as a quantity."""
    suffix = f".{text(constituent.Name)}.Width"
    widths = [each.value for key, each in product.properties.items() if key.endswith(suffix) and each.unit == "m"]
    name = text(constituent.Material and constituent.Material.Name)
    return Layer(name, float(min(widths)) if widths else None, load_bearing=_is_marked(constituent))
