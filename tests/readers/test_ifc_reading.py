"""What is measured in an IFC file, however it was exported."""

import csv
import json
import math
import subprocess
import sys
import zipfile

import ifcopenshell.geom
import numpy as np
import pytest

import tiebeam
from ifc_authoring import Export, arc, guid_of
from ifc_house import OUTER, house

EXPORTS = {
    "allplan-architectural": 14,
    "bonsai-house": 15,
    "duplex": 57,
    "fzk-haus": 13,
    "revit2021-tall": 24,
    "schependomlaan-xella": 37,
}


@pytest.fixture
def inspect(cli, tmp_path):
    def call(export):
        path = export.write(tmp_path / "a.ifc") if isinstance(export, Export) else export
        ran = cli("inspect", path, "--format", "json")
        assert ran.code == 0, ran.err
        return json.loads(ran.out)

    return call


def one_storey(**options):
    export = Export(**options)
    export.storey("ground", 0)
    return export


def sizes(panel):
    return panel["length_m"], panel["thickness_m"], panel["height_m"]


def test_the_fixture_is_what_its_script_draws(fixtures):
    drawn = house(unit="mm").file.to_string().partition("DATA;")[2]
    assert (fixtures / "ifc-house/house.ifc").read_text(encoding="utf-8").partition("DATA;")[2] == drawn


@pytest.mark.parametrize(
    ("schema", "unit", "body"),
    [
        ("IFC2X3", "mm", "extrusion"),
        ("IFC2X3", "inch", "brep"),
        ("IFC2X3", "m", "parts"),
        ("IFC4", "foot", "mesh"),
        ("IFC4", "mm", "clipped"),
        ("IFC4X3", "inch", "mapped"),
        ("IFC4X3", "m", "extrusion"),
    ],
)
def test_a_wall_measures_the_same_however_it_is_written(inspect, schema, unit, body):
    export = one_storey(schema=schema, unit=unit, body=body, origin=(460_000, 5_100_000, 212), turned=30)
    export.wall("W", (0, 0), (0, 6), "ground", layers=OUTER, openings=[(1, 1.2, 0.9, 1.4), (4, 1, 0, 2.1)])
    (wall,) = inspect(export)["walls"]
    (panel,) = wall["panels"]
    assert sizes(wall) == (6, 0.415, 2.7)
    assert sizes(panel) == (6, 0.3, 2.7)
    assert (wall["angle_deg"], wall["structural_material"], wall["storey"]) == (120, "Clay block", "ground")
    assert (panel["x_m"], panel["y_m"]) == pytest.approx((459_998.5, 5_100_000 + 1.5 * math.sqrt(3)), abs=1e-4)
    assert [tuple(opening.values()) for opening in panel["openings"]] == [(1, 1.2, 0.9, 1.4), (4, 1, 0, 2.1)]


@pytest.mark.parametrize("form", ["triangles", "polygons", "brep"])
def test_openings_that_are_only_holes_in_the_body_are_found(inspect, form):
    export = one_storey()
    f, wall = export.file, export.wall("W", (0, 0), (5, 0), "ground")
    outer = [(0, 0), (3, 0), (3, 2.1), (4, 2.1), (4, 0), (5, 0), (5, 2.7), (0, 2.7)]
    hole = [(1, 0.9), (1, 2.1), (2.2, 2.1), (2.2, 0.9)]
    corners = [[float(x), y, float(z)] for y in (-0.15, 0.15) for x, z in (*outer, *hole)]
    rings = [list(range(1, 9)), list(range(9, 13))]
    faces = [rings, [[at + 12 for at in ring[::-1]] for ring in rings]]
    faces += [[[b, a, a + 12, b + 12]] for ring in rings for a, b in zip(ring, [*ring[1:], ring[0]], strict=True)]
    if form == "brep":
        loops = [[[f.createIfcCartesianPoint(corners[at - 1]) for at in ring] for ring in face] for face in faces]
        bounds = [[f.createIfcFaceBound(f.createIfcPolyLoop(ring), True) for ring in face[::-1]] for face in loops]
        item = f.createIfcFacetedBrep(f.createIfcClosedShell([f.createIfcFace(face) for face in bounds]))
    else:
        polygons = [
            f.createIfcIndexedPolygonalFaceWithVoids(first, rest) if rest else f.createIfcIndexedPolygonalFace(first)
            for first, *rest in faces
        ]
        points = f.createIfcCartesianPointList3D(corners)
        item = f.create_entity("IfcPolygonalFaceSet", Coordinates=points, Faces=polygons)
    body = wall.Representation.Representations[0]
    body.Items = [item]
    if form == "triangles":
        shape = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), wall)
        points = f.createIfcCartesianPointList3D(np.reshape(shape.geometry.verts, (-1, 3)).tolist())
        indices = (np.reshape(shape.geometry.faces, (-1, 3)) + 1).tolist()
        body.Items = [f.create_entity("IfcTriangulatedFaceSet", Coordinates=points, CoordIndex=indices)]
    (panel,) = inspect(export)["walls"][0]["panels"]
    assert sizes(panel) == (5, 0.3, 2.7)
    assert [tuple(opening.values()) for opening in panel["openings"]] == [(1, 1.2, 0.9, 1.2), (3, 1, 0, 2.1)]


def test_walls_that_cannot_be_measured_say_why(inspect):
    export = one_storey()
    export.wall("curved", (0, 0), (3, 0), "ground", outline=arc(8, 0.3, 25))
    export.wall("bent", (0, 9), (3, 9), "ground", outline=[(0, 0), (4, 0), (4, 3), (3.7, 3), (3.7, 0.3), (0, 0.3)])
    export.wall("no body", (0, 5), (3, 5), "ground", body=None)
    export.wall("first", (9, 0), (12, 0), "ground")
    export.wall("drawn twice", (12, 0), (9, 0), "ground")
    export.wall("twin", (9, 5), (12, 5), "ground", key="same")
    export.wall("other twin", (9, 7), (12, 7), "ground", key="same")
    walls = inspect(export)["walls"]
    legs = [(wall["problem"], wall["length_m"], wall["thickness_m"]) for wall in walls if wall["name"] == "bent"]
    assert legs == [pytest.approx((None, 4, 0.3)), pytest.approx((None, 2.7, 0.3))]
    problems = {wall["name"]: wall["problem"] for wall in walls if wall["name"] != "bent"}
    assert problems.pop("first") is None
    assert {name: problem[:14] for name, problem in problems.items()} == {
        "curved": "curved, bent o",
        "no body": "no geometry: i",
        "drawn twice": "it stands insi",
        "twin": "its GlobalId i",
        "other twin": "its GlobalId i",
    }


def test_a_wall_that_passes_a_floor_is_cut_there(inspect):
    export = one_storey()
    export.storey("first", 2.9)
    export.wall("tall", (0, 0), (5, 0), "ground", height=5.6, openings=[(1, 1, 3.8, 1.2)])
    export.wall("stairwell", (0, 9), (5, 9), "ground", height=5.6)
    export.slab("ground", (0, 0.15, 5, 4))
    tall, stairwell = inspect(export)["walls"]
    assert [(p["id"], p["height_m"], len(p["openings"])) for p in tall["panels"]] == [
        ("tall @ ground", 2.9, 0),
        ("tall @ first", 2.7, 1),
    ]
    assert [panel["height_m"] for panel in stairwell["panels"]] == [5.6]


def test_a_pier_may_be_shorter_than_it_is_thick_and_a_wall_may_taper(inspect):
    export = one_storey()
    export.wall("pier", (0, 0), (0.25, 0), "ground", layers=[("Brick", 0.38)])
    export.wall("tapered", (0, 3), (5, 3), "ground", layers=[("", 0.3)], outline=[(0, 0), (5, 0), (5, 0.2), (0, 0.3)])
    pier, tapered = inspect(export)["walls"]
    assert (pier["length_m"], pier["structural_thickness_m"], pier["angle_deg"] % 180) == (0.25, 0.38, 0)
    assert tapered["structural_thickness_m"] == pytest.approx(0.2, abs=0.007)


@pytest.mark.parametrize(
    ("layers", "thickness"),
    [
        ([("Kalkzandsteen", 0.1), ("Steenwol", 0.14)], 0.1),
        ([("Steinwolle", 0.2), ("Hochlochziegel", 0.175), ("Gipsputz", 0.015)], 0.175),
        ([("Žbuka", 0.02), ("Šuplja opeka", 0.25), ("EPS", 0.3)], 0.25),
        ([("Brick", 0.1), ("Air", 0.05), ("Concrete block", 0.14)], 0.14),
        ([("M-17", 0.2), ("M-4", 0.1)], None),
    ],
)
def test_the_structural_layer(inspect, layers, thickness):
    export = one_storey()
    export.wall("W", (0, 0), (4, 0), "ground", layers=layers)
    assert inspect(export)["walls"][0]["structural_thickness_m"] == thickness


def test_properties_come_from_the_type_one_by_one(inspect):
    export = one_storey()
    wall = export.wall("W", (0, 0), (4, 0), "ground", bearing=None)
    export.describe(wall, "Pset_WallCommon", IsExternal=("IfcBoolean", False))
    both = {"LoadBearing": ("IfcBoolean", True), "IsExternal": ("IfcBoolean", True)}
    export.describe(export.wall_type("Outer", wall), "Pset_WallCommon", **both)
    (read,) = inspect(export)["walls"]
    assert (read["load_bearing"], read["type"], read["properties"]["Pset_WallCommon.IsExternal"]) == (
        True,
        "Outer",
        "false",
    )


def test_junctions_columns_and_outline(inspect, fixtures):
    read = inspect(fixtures / "ifc-house/house.ifc")
    south = read["walls"][0]
    assert [(one["guid"], one["at"]) for one in south["junctions"]] == [
        (guid_of("G-west"), "start"),
        (guid_of("G-middle"), "along"),
        (guid_of("G-east"), "end"),
    ]
    assert [column["offset_m"] for column in south["columns"]] == [-0.15, 1.2, 2.7, 4.35, 5.7, 7.0, 8.85]
    assert [(one["name"], one["height_m"], one["floor_area_m2"]) for one in read["storeys"]] == [
        ("ground", 2.9, 71.25),
        ("first", 2.9, 71.25),
    ]


def test_a_wrong_storey_elevation_gives_way_to_the_walls(inspect):
    export = one_storey()
    export.storey("first", 2.9).Elevation = None
    export.levels["ground"].Elevation = 250.0
    for storey in export.levels:
        export.wall(storey, (0, 0), (4, 0), storey, height=2.9, key=f"wall {storey}")
    assert [(one["level_m"], one["height_m"]) for one in inspect(export)["storeys"]] == [(0, 2.9), (2.9, 2.9)]


def test_zipped_and_windows_files_are_read(inspect, fixtures, tmp_path):
    source = fixtures / "ifc-house/house.ifc"
    with zipfile.ZipFile(tmp_path / "house.ifcZIP", "w") as archive:
        archive.write(source, "house.ifc")
    (tmp_path / "kuća.IFC").write_bytes(b"\xef\xbb\xbf" + source.read_bytes().replace(b"\n", b"\r\n"))
    expected = inspect(source)["walls"]
    assert inspect(tmp_path / "house.ifcZIP")["walls"] == inspect(tmp_path / "kuća.IFC")["walls"] == expected


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250", "utf-16"])
def test_letters_that_an_editor_wrote_unescaped_are_kept(inspect, fixtures, tmp_path, encoding):
    text = (fixtures / "ifc-house/house.ifc").read_text(encoding="utf-8")
    (tmp_path / "b.ifc").write_text(text.replace("G-south", "Južni zid"), encoding=encoding)
    assert inspect(tmp_path / "b.ifc")["walls"][0]["name"] == "Južni zid"


def test_a_broken_reference_that_touches_no_wall_is_only_noted(inspect, fixtures, tmp_path):
    text = (fixtures / "ifc-house/house.ifc").read_text(encoding="utf-8")
    (tmp_path / "b.ifc").write_text(text.replace("DATA;", "DATA;\n#9000=IFCSTYLEDITEM($,(#9001),$);"), encoding="utf-8")
    read = inspect(tmp_path / "b.ifc")
    assert (len(read["walls"]), read["notes"][0][:17]) == (13, "broken references")


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], "the file is truncated"),
        (lambda text: b"", "it is empty"),
        (lambda text: b"%PDF-1.7\n", "not an IFC file"),
        (lambda text: b"<?xml version='1.0'?><ifcXML/>", "ifcXML is not read"),
        (lambda text: b"PK\x03\x04" + text, "zip archive is cut short"),
        (lambda text: text.replace(b"('IFC4')", b"('AUTOMOTIVE_DESIGN')"), "export as IFC2X3, IFC4 or IFC4X3"),
        (lambda text: text[:9000] + text[text.index(b"\n", 20000) :], "the file is damaged"),
        (lambda text: text.replace(b"IFCRELVOIDSELEMENT", b"IFCRELVOIDS", 1), "the file is damaged"),
        (lambda text: text.replace(b".LENGTHUNIT.", b".MASSUNIT."), "declares no length unit"),
    ],
)
def test_a_bad_file_is_a_clear_error(cli, fixtures, tmp_path, damage, cause):
    (tmp_path / "bad.ifc").write_bytes(damage((fixtures / "ifc-house/house.ifc").read_bytes()))
    ran = cli("check", tmp_path / "bad.ifc")
    assert (ran.code, ran.out) == (2, "")
    assert ran.err.startswith("error: bad.ifc: ")
    assert cause in ran.err
    assert ran.err.count("\n") == 1


@pytest.mark.parametrize("command", ["check", "inspect", "import", "ids"])
def test_without_ifcopenshell_one_line_says_how_to_install_it(fixtures, tmp_path, command):
    # In a process of its own, since other tests have imported the modules that need IfcOpenShell.
    code = "import sys; sys.modules['ifcopenshell'] = None; from tiebeam.__main__ import main; main()"
    arguments = [sys.executable, "-c", code, command, fixtures / "ifc-house/house.ifc"]
    ran = subprocess.run(arguments, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert (ran.returncode, ran.stderr.count("\n")) == (2, 1), ran.stderr
    assert "pip install ifcopenshell" in ran.stderr


@pytest.mark.parametrize(("name", "count"), EXPORTS.items())
def test_public_exports_have_every_wall_accounted_for(inspect, reference, name, count):
    path = reference / "ifc" / f"{name}.ifc"
    walls = {wall["guid"]: wall for wall in inspect(path)["walls"]}
    result = tiebeam.check(path, only=["masonry.slenderness", "rc_wall"])
    checked = {finding.guid for finding in result.findings if finding.guid in walls}
    skipped = {one["guid"] for one in result.to_dict()["skipped"]}
    assert len(walls) == count == len(checked) + len(skipped)
    assert checked | skipped == walls.keys()
    if (table := path.with_suffix(".walls.csv")).exists():
        rows = list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))
        assert len(rows) == count
        for row in rows:
            expected = [float(row[key]) for key in ("length_m", "thickness_m", "height_m")]
            assert sizes(walls[row["GlobalId"]]) == pytest.approx(expected, abs=0.00015)
