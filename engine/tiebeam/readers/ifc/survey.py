"""Measures an IFC file: every wall with its sizes, or with the reason it has none."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.measuring import members
from tiebeam.readers.ifc.measuring.body import measure
from tiebeam.readers.ifc.measuring.kernel import Shapes
from tiebeam.readers.ifc.measuring.layers import read_layers, structural_layer
from tiebeam.readers.ifc.measuring.leaves import set_leaves
from tiebeam.readers.ifc.measuring.legs import legs_of
from tiebeam.readers.ifc.measuring.openings import Voids
from tiebeam.readers.ifc.measuring.others import Others
from tiebeam.readers.ifc.measuring.panels import panels_of
from tiebeam.readers.ifc.measuring.properties import Describer, load_bearing, material_names, text
from tiebeam.readers.ifc.records import TOLERANCE, Body, Building, Entity, IfcError, Storey, Survey, Unmeasurable, Wall
from tiebeam.readers.ifc.source import open_ifc
from tiebeam.readers.ifc.structure import floors, ground, joists, neighbours, roles, storeys, surroundings
from tiebeam.readers.ifc.structure.buildings import Placed, buildings_of, holder

_QUANTITY_SETS = ("Qto_WallBaseQuantities", "BaseQuantities", "WallQuantities")
_DISAGREE = 0.005


@np.errstate(invalid="ignore")  # GEOS raises the flag on mitred buffers whose result is sound
def survey(path: Path, stored: bytes) -> Survey:
    notes: list[str] = []
    file = open_ifc(stored, path.name, notes)
    describer = Describer(file)
    unit = describer.units.get("LENGTHUNIT", math.nan)
    if not unit > 0:
        raise IfcError("the file declares no length unit, so its sizes are unknown")
    shapes = Shapes(unit)
    elements = {_wall(one, shapes, describer): one for one in sorted(file.by_type("IfcWall"), key=lambda one: one.id())}
    repeated = Counter(wall.product.guid for wall in elements)
    for wall in elements:
        if repeated[wall.product.guid] > 1 or not wall.product.guid:
            wall.problem = worded("its GlobalId is missing or is another wall's too")
    elements = {leg: element for wall, element in elements.items() for leg in _legs(wall)}
    placed = [Placed(element, wall) for wall, element in elements.items()]
    slabs = list(members.read_slabs(file, shapes, describer))
    may_have_joists = any(not slab.left_out and members.make_of(slab) != "concrete" for _, slab in slabs)
    placed += [Placed(*pair) for pair in slabs]
    placed += [Placed(*pair) for pair in members.read_stairs(file, shapes, describer)]
    placed += [Placed(*pair) for pair in members.read_members(file, shapes, describer, may_have_joists)]
    voids = Voids(file, shapes, {element.id(): wall.body for wall, element in elements.items() if wall.body})
    connections = {
        frozenset((relation.RelatingElement.GlobalId, relation.RelatedElement.GlobalId))
        for relation in file.by_type("IfcRelConnectsPathElements")
        if relation.RelatingElement and relation.RelatedElement
    }
    terrain = ground.read_terrain(file, shapes)
    buildings = buildings_of(file, describer, placed)
    for building, own in buildings:
        homes = _read_storeys(building, own, file if len(buildings) == 1 else None, shapes, describer, notes)
        surroundings.leave_out_loose_slabs(building)
        surroundings.surround(building)
        for wall in building.walls:
            with _measuring(wall):
                if wall.body and not wall.problem:
                    _idealise(wall, wall.body, elements[wall], shapes, voids, building)
        neighbours.link(building, connections)
        storeys.set_heights(building)
        floors.set_storeys(building)
        ground.set_ground(building, terrain, homes)
        floors.leave_out_those_on_the_ground(building)
        joists.set_spans(building)
        storeys.set_outlines(building)
        roles.set_habits(building)
        for wall in building.walls:
            if wall.storey is None and wall.panels:
                wall.storey = building.storey_of(wall.panels[0].base, wall.panels[0].top).name

    for kind, words in (
        ("IfcCurtainWall", worded("curtain walls")),
        ("IfcBuildingElementProxy", worded("elements without a class")),
    ):
        if count := len(file.by_type(kind)):
            notes.append(worded("{0} ({1}) are not read as walls: {2}", words, kind, count))
    header = file.header.file_name
    return Survey(
        path=path,
        stored=stored,
        schema=file.schema_identifier,
        application=text(header.originating_system),
        exported=text(header.time_stamp),
        project=describer.product(file.by_type("IfcProject")[0]),
        length_unit=unit,
        buildings=[building for building, _ in buildings],
        walls=list(elements),
        notes=notes,
        others=Others(file, shapes, describer),
    )


@contextmanager
def _measuring(wall: Wall) -> Iterator[None]:
    try:
        yield
    except Unmeasurable as reason:
        wall.problem = reason.args[0]
    except shapely.GEOSException:
        wall.problem = worded("no geometry: the faces of its body cross each other")


def _wall(element: Entity, shapes: Shapes, describer: Describer) -> Wall:
    product = describer.product(element)
    wall, parts = Wall(product, load_bearing=load_bearing(product)), _parts(element)
    with _measuring(wall):
        solids = shapes.solids(element)
        if not solids and parts and all(part.is_a("IfcWall") for part in parts):
            wall.made_of_walls = True
            raise Unmeasurable(worded("it only groups other walls, which are listed themselves"))
        for part in [] if solids else [part for part in parts if not part.is_a("IfcWall")]:
            material = "".join(material_names(part)[:1])
            solids += [replace(solid, material=material) for solid in shapes.solids(part)]
        if not solids:
            raise Unmeasurable(worded("no geometry: it has no body, and no parts with one"))
        if not product.materials:
            product.materials.extend(dict.fromkeys(solid.material for solid in solids if solid.material))
        placement = shapes.placement(element)
        wall.body = body = measure(solids, shapes.axis(element), placement)
        total = read_layers(element, product, body, placement, shapes.unit)[1]
        if total and abs(total - body.length) < TOLERANCE < abs(total - body.thickness):
            # A pier that is shorter than it is thick, and has no axis to say so.
            wall.body = measure(solids, body.frame.axes[1, :2], placement)
    return wall


def _legs(wall: Wall) -> list[Wall]:
    bodies = legs_of(wall.body) if wall.body and not wall.problem else []
    return [Wall(wall.product, load_bearing=wall.load_bearing, body=one, leg=n) for n, one in enumerate(bodies, 1)] or [
        wall
    ]


def _idealise(wall: Wall, body: Body, element: Entity, shapes: Shapes, voids: Voids, building: Building) -> None:
    body.cuts = voids.cuts(element, [part for part in _parts(element) if not part.is_a("IfcWall")], body)
    set_leaves(body)
    placement = None if wall.leg else shapes.placement(element)
    wall.layers, total = read_layers(element, wall.product, body, placement, shapes.unit)
    wall.structural, wall.basis = structural_layer(wall.layers, body)
    wall.panels = panels_of(body, wall.structural, building.has_floors)
    wall.disagreements = [] if wall.leg else _disagreements(wall, body, total)


def _read_storeys(
    building: Building, own: list[Placed], file: Entity, shapes: Shapes, describer: Describer, notes: list[str]
) -> dict[Storey, Entity]:
    """With `file`, all its storeys are the building's. Otherwise those that hold its elements are."""
    homes = [(one.thing, holder(one.element, "IfcBuildingStorey")) for one in own]
    bases = defaultdict(list)
    for thing, home in homes:
        if home and isinstance(thing, Wall) and thing.body:
            bases[home.id()].append(thing.body.base)
    used = {home.id(): home for _, home in homes if home}
    elements = file.by_type("IfcBuildingStorey") if file else list(used.values())
    by_number = storeys.read_storeys(elements, shapes, describer, bases, notes)
    building.storeys = list(by_number.values())
    for thing, home in homes:
        if home and isinstance(thing, Wall):
            thing.storey = by_number[home.id()].name
    return {by_number[element.id()]: element for element in elements}


def _parts(element: Entity) -> list[Entity]:
    """What a wall is built of, less the doors, bars and fittings that some exporters group with it."""
    found = []
    for part in (part for relation in element.IsDecomposedBy for part in relation.RelatedObjects or ()):
        if part.is_a("IfcWall"):
            found.append(part)
        elif any(part.is_a(kind) for kind in ("IfcBuildingElementPart", "IfcBuildingElementProxy", "IfcPlate")):
            found += [part, *_parts(part)]
    return found


def _disagreements(wall: Wall, body: Body, layers_total: float | None) -> list[str]:
    """Where the file's own figures differ from the body, which is what counts."""
    found = []
    lengths = [body.length, *(panel.end - panel.start for panel in wall.panels)]
    for quantity, measured in ("Length", lengths), ("Width", [body.thickness]), ("Height", [body.top - body.base]):
        keys = [f"{name}.{prefix}{quantity}" for name in _QUANTITY_SETS for prefix in ("", "Nominal")]
        stated = next((each for key in keys if (each := wall.product.properties.get(key)) and each.unit == "m"), None)
        if stated and all(abs(float(stated.value) - size) > _DISAGREE for size in measured):
            found.append(f"quantity {quantity} is {float(stated.value):.3f} m, the body {measured[0]:.3f} m")
    if layers_total is not None and abs(layers_total - body.thickness) > _DISAGREE:
        found.append(f"the layers add up to {layers_total:.3f} m, the body is {body.thickness:.3f} m")
    if body.thickness - (body.core[1] - body.core[0]) > TOLERANCE:
        found.append(f"the thickness varies; the least, {body.core[1] - body.core[0]:.3f} m, is used")
    return found
