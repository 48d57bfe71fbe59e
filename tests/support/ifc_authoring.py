"""Writes small IFC files in the ways that exporters do. Sizes are given in metres, whatever the file's unit."""

import math
import uuid

import ifcopenshell
import ifcopenshell.guid

UNITS = {"m": 1.0, "mm": 0.001, "inch": 0.0254, "foot": 0.3048}
BRICK = (("Clay block", 0.3),)


def guid_of(key):
    return ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, key).hex)


class Export:
    def __init__(self, schema="IFC4", unit="m", origin=(0, 0, 0), turned=0, body="extrusion"):
        self.file = f = ifcopenshell.file(schema=schema)
        self.old, self.scale, self.body = schema == "IFC2X3", 1 / UNITS[unit], body
        self.history, self.materials, self.levels, self.count = self._history() if self.old else None, {}, {}, 0
        f.header.file_name.time_stamp = "2026-03-02T09:30:00"
        f.header.file_name.preprocessor_version = f.header.file_name.originating_system = "Tiebeam's test exporter"
        self.context = f.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5, self._axes())
        length = f.createIfcSIUnit(None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit in ("inch", "foot"):
            factor = f.createIfcMeasureWithUnit(f.createIfcLengthMeasure(UNITS[unit]), length)
            size = f.createIfcDimensionalExponents(1, 0, 0, 0, 0, 0, 0)
            length = f.createIfcConversionBasedUnit(size, "LENGTHUNIT", unit, factor)
        units = f.createIfcUnitAssignment([length, f.createIfcSIUnit(None, "PRESSUREUNIT", "MEGA", "PASCAL")])
        project = self.root("IfcProject", "Project", UnitsInContext=units, RepresentationContexts=[self.context])
        self.building = self._spatial("IfcBuilding", "House", project, self._placement(None, origin, turned))

    def root(self, kind, name=None, key=None, **attributes):
        self.count += 1
        guid = guid_of(key or name or f"{kind} {self.count}")
        return self.file.create_entity(kind, GlobalId=guid, OwnerHistory=self.history, Name=name, **attributes)

    def storey(self, name, level):
        placement = self._placement(self.building.ObjectPlacement, (0, 0, level))
        storey = self._spatial("IfcBuildingStorey", name, self.building, placement)
        storey.Elevation = level * self.scale
        self.levels[name] = storey
        return storey

    def wall(self, name, start, end, storey, height=2.7, layers=BRICK, openings=(), **more):
        """Layers run from right to left, and the line from start to end is the middle of the thickest.

        An opening is (offset, width, sill, height). `more` holds base, key, bearing, outline and body.
        """
        length, total = math.dist(start, end), sum(size for _, size in layers)
        main = max(range(len(layers)), key=lambda at: layers[at][1])
        right = -sum(size for _, size in layers[:main]) - layers[main][1] / 2
        angle = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        placement = self._placement(self.levels[storey].ObjectPlacement, (*start, more.get("base", 0)), angle)
        wall = self._element("IfcWall", name, storey, placement, more.get("key"))
        body = more.get("body", self.body)
        if body == "parts":
            parts, face = [], right
            for material, size in layers:
                part = self.root("IfcBuildingElementPart", ObjectPlacement=self._placement(placement))
                self._shape(part, rectangle(0, face, length, face + size), height)
                self._associate(part, self._material(material))
                parts.append(part)
                face += size
            self.root("IfcRelAggregates", RelatingObject=wall, RelatedObjects=parts)
        else:
            if body:
                self._shape(wall, more.get("outline") or rectangle(0, right, length, right + total), height, body)
            if layers[0][0]:
                stack = [self.file.createIfcMaterialLayer(self._material(m), size * self.scale) for m, size in layers]
                usage = self.file.createIfcMaterialLayerSet(stack), "AXIS2", "POSITIVE", right * self.scale
                self._associate(wall, self.file.createIfcMaterialLayerSetUsage(*usage))
        for offset, width, sill, tall in openings:
            opening = self.root("IfcOpeningElement", ObjectPlacement=self._placement(placement, (offset, 0, sill)))
            self._shape(opening, rectangle(0, right - 0.1, width, right + total + 0.1), tall)
            self.root("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=opening)
        if more.get("bearing", True) is not None:
            self.describe(wall, "Pset_WallCommon", LoadBearing=("IfcBoolean", more.get("bearing", True)))
        return wall

    def slab(self, storey, corners, top=2.9, depth=0.2, name=None, material=None, holes=()):
        placement = self._placement(self.levels[storey].ObjectPlacement, (0, 0, top - depth))
        slab = self._element("IfcSlab", name or f"Slab over {storey}", storey, placement, f"slab {self.count}")
        self._shape(slab, rectangle(*corners), depth)
        if material:
            self._associate(slab, self._material(material))
        for hole in holes:
            self.cut(slab, rectangle(*hole), -0.1, depth + 0.2)
        return slab

    def pitch(self, storey, section, start, end, name="Roof", material="Timber"):
        """A roof whose section (y, z) runs along x."""
        roof = self._element("IfcSlab", name, storey, self._placement(self.levels[storey].ObjectPlacement))
        roof.PredefinedType = "ROOF"
        self.reshape(roof, self.prism(section, "x", start, end))
        self._associate(roof, self._material(material))
        return roof

    def member(self, storey, section, start, end):
        """A rafter or a purlin whose section (y, z) runs along x."""
        placement = self._placement(self.levels[storey].ObjectPlacement)
        member = self._element("IfcMember", "Timber", storey, placement, f"member {self.count}")
        return self.reshape(member, self.prism(section, "x", start, end))

    def beam(self, name, start, end, storey, top=2.7, width=0.3, depth=0.4, material="Concrete C25/30"):
        angle = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        placement = self._placement(self.levels[storey].ObjectPlacement, (*start, top - depth), angle)
        beam = self._element("IfcBeam", name, storey, placement)
        self._shape(beam, rectangle(0, -width / 2, math.dist(start, end), width / 2), depth)
        self._associate(beam, self._material(material))
        return beam

    def prism(self, outline, axis, start, end):
        """An outline (x, z) drawn out along y, or one (y, z) along x."""
        f, points = self.file, [self._point(corner) for corner in outline]
        profile = f.createIfcArbitraryClosedProfileDef("AREA", None, f.createIfcPolyline([*points, points[0]]))
        origin, *axes = ((0, end, 0), (0, -1, 0), (1, 0, 0)) if axis == "y" else ((start, 0, 0), (1, 0, 0), (0, 1, 0))
        place = f.createIfcAxis2Placement3D(
            self._point(origin), *(f.createIfcDirection([*map(float, one)]) for one in axes)
        )
        return f.createIfcExtrudedAreaSolid(
            profile, place, f.createIfcDirection([0.0, 0.0, 1.0]), (end - start) * self.scale
        )

    def reshape(self, element, *items):
        shape = self.file.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", items)
        element.Representation = self.file.createIfcProductDefinitionShape(None, None, [shape])
        return element

    def cut(self, host, outline, base, height):
        opening = self.root("IfcOpeningElement", ObjectPlacement=self._placement(host.ObjectPlacement, (0, 0, base)))
        self._shape(opening, outline, height)
        self.root("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=opening)
        return opening

    def window(self, wall, outline, base, height, opening=None):
        window = self.root("IfcWindow", ObjectPlacement=self._placement(wall.ObjectPlacement, (0, 0, base)))
        self._shape(window, outline, height)
        if opening:
            self.root("IfcRelFillsElement", RelatingOpeningElement=opening, RelatedBuildingElement=window)

    def annexe(self, name):
        """What follows belongs to a second building."""
        project = self.file.by_type("IfcProject")[0]
        self.building = self._spatial("IfcBuilding", name, project, self._placement(None))

    def column(self, name, centre, storey, side=0.3, height=2.7, material="Concrete C25/30"):
        column = self._element("IfcColumn", name, storey, self._placement(self.levels[storey].ObjectPlacement, centre))
        self._shape(column, rectangle(-side / 2, -side / 2, side / 2, side / 2), height)
        self._associate(column, self._material(material))
        return column

    def other(self, kind, name, storey, outline, base, height, material=None):
        element = self._element(kind, name, storey, self._placement(self.levels[storey].ObjectPlacement, (0, 0, base)))
        self._shape(element, outline, height)
        if material:
            self._associate(element, self._material(material))

    def describe(self, element, set_name, **properties):
        """Each property is (IFC type, value)."""
        f = self.file
        held = [f.createIfcPropertySingleValue(name, None, f.create_entity(*one)) for name, one in properties.items()]
        group = self.root("IfcPropertySet", set_name, f"set {self.count}", HasProperties=held)
        if element.is_a("IfcTypeObject"):
            element.HasPropertySets = [group]
        else:
            self.root("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=group)

    def wall_type(self, name, *walls):
        kind = self.root("IfcWallType", name, PredefinedType="STANDARD")
        self.root("IfcRelDefinesByType", RelatedObjects=walls, RelatingType=kind)
        return kind

    def write(self, path):
        path.write_text(self.file.to_string(), encoding="utf-8", newline="")
        return path

    def _history(self):
        f = self.file
        office = f.createIfcOrganization(None, "Tiebeam")
        user = f.createIfcPersonAndOrganization(f.createIfcPerson(None, "Test"), office)
        program = f.createIfcApplication(office, "1", "Test exporter", "test")
        return f.createIfcOwnerHistory(user, program, None, "ADDED", None, None, None, 0)

    def _spatial(self, kind, name, parent, placement):
        made = self.root(kind, name, ObjectPlacement=placement, CompositionType="ELEMENT")
        self.root("IfcRelAggregates", RelatingObject=parent, RelatedObjects=[made])
        return made

    def _element(self, kind, name, storey, placement, key=None):
        made = self.root(kind, name, key, ObjectPlacement=placement)
        self.root("IfcRelContainedInSpatialStructure", RelatedElements=[made], RelatingStructure=self.levels[storey])
        return made

    def _material(self, name):
        if name not in self.materials:
            self.materials[name] = self.file.createIfcMaterial(name)
        return self.materials[name]

    def _associate(self, element, material):
        self.root("IfcRelAssociatesMaterial", RelatedObjects=[element], RelatingMaterial=material)

    def _scaled(self, point):
        return [round(float(each) * self.scale, 9) for each in point]

    def _point(self, point):
        return self.file.createIfcCartesianPoint(self._scaled(point))

    def _axes(self, origin=(0, 0, 0), angle=0):
        f, turn = self.file, math.radians(angle)
        along = f.createIfcDirection([round(math.cos(turn), 14) + 0.0, round(math.sin(turn), 14) + 0.0, 0.0])
        turned = (f.createIfcDirection([0.0, 0.0, 1.0]), along) if angle else ()
        return f.createIfcAxis2Placement3D(self._point((*origin, 0)[:3]), *turned)

    def _placement(self, parent, origin=(0, 0, 0), angle=0):
        return self.file.createIfcLocalPlacement(parent, self._axes(origin, angle))

    def _shape(self, element, outline, height, body="extrusion"):
        f, count = self.file, len(outline)
        corners = [(*corner, level) for level in (0, height) for corner in outline]
        sides = [[at, (at + 1) % count, (at + 1) % count + count, at + count] for at in range(count)]
        faces = [list(range(count))[::-1], list(range(count, 2 * count)), *sides]
        if body == "brep":
            points = [self._point(corner) for corner in corners]
            loops = [
                f.createIfcFaceOuterBound(f.createIfcPolyLoop([points[at] for at in face]), True) for face in faces
            ]
            kind, item = "Brep", f.createIfcFacetedBrep(f.createIfcClosedShell([f.createIfcFace([x]) for x in loops]))
        elif body == "mesh":
            points = f.createIfcCartesianPointList3D([self._scaled(corner) for corner in corners])
            polygons = [f.createIfcIndexedPolygonalFace([at + 1 for at in face]) for face in faces]
            kind, item = "Tessellation", f.create_entity("IfcPolygonalFaceSet", Coordinates=points, Faces=polygons)
        else:
            points = [self._point(corner) for corner in outline]
            profile = f.createIfcArbitraryClosedProfileDef("AREA", None, f.createIfcPolyline([*points, points[0]]))
            up = f.createIfcDirection([0.0, 0.0, 1.0])
            tall = (height + 1 if body == "clipped" else height) * self.scale
            kind, item = "SweptSolid", f.createIfcExtrudedAreaSolid(profile, self._axes(), up, round(tall, 9))
        if body == "clipped":
            above = f.createIfcHalfSpaceSolid(f.createIfcPlane(self._axes((0, 0, height))), False)
            kind, item = "Clipping", f.createIfcBooleanClippingResult("DIFFERENCE", item, above)
        shape = f.createIfcShapeRepresentation(self.context, "Body", kind, [item])
        if body == "mapped":
            same = f.createIfcCartesianTransformationOperator3D(LocalOrigin=self._point((0, 0, 0)))
            item = f.createIfcMappedItem(f.createIfcRepresentationMap(self._axes(), shape), same)
            shape = f.createIfcShapeRepresentation(self.context, "Body", "MappedRepresentation", [item])
        element.Representation = f.createIfcProductDefinitionShape(None, None, [shape])


def arc(radius, thickness, degrees):
    """The outline of a curved wall that starts at the origin, heading along x."""
    turns = [math.radians(degrees) * step / 12 for step in range(13)]
    outer, inner = (
        [(r * math.sin(turn), radius - r * math.cos(turn)) for turn in turns]
        for r in (radius + thickness / 2, radius - thickness / 2)
    )
    return [*outer, *inner[::-1]]


def rectangle(left, bottom, right, top):
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
