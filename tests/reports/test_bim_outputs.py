"""import, ids, BCF and the IFC copy, read back by other programs."""

import re
import shutil
import struct
import zipfile
import zlib
from pathlib import Path

import ifcopenshell
import ifcopenshell.validate
import numpy as np
import pytest
from bcf.v2.bcfxml import BcfXml
from ifcopenshell.util.element import get_pset
from ifctester import ids
from lxml import etree, html

import ifc_house
import tiebeam
from ifc_authoring import Export, guid_of
from ifc_house import STUDS

SCHEMAS = {".version": "version", ".bcfp": "project", ".bcf": "markup", ".bcfv": "visinfo"}
AWKWARD = '=Zid "č" <b>&amp; #1'
FILLED = {
    "construction": "unreinforced",
    "floors": "concrete",
    "unit_material": "aggregate_concrete",
    "unit_group": "1",
    "unit_category": "I",
    "f_b": "4 MPa",
    "mortar": "general",
    "mortar_specification": "designed",
    "f_m": "5 MPa",
    "execution_class": "2",
    "phi_inf": "2",
    "unit_weight": "14 kN/m3",
    "g_k": "5 kN/m2",
    "q_k": "2 kN/m2",
    "category": "A",
    "spans": "two_way",
    "snow": "false",
    "wind": "false",
}


@pytest.fixture(scope="module")
def house(fixtures, tmp_path_factory):
    """Its entrance lacks the tie-columns beside it."""
    folder = tmp_path_factory.mktemp("house")
    ifc_house.house(tied_entrance=False, unit="mm").write(folder / "house.ifc")
    return tiebeam.check(shutil.copy(fixtures / "ifc-house/model.yaml", folder), only="masonry.seismic.confined")


def topics(path):
    with BcfXml.load(path) as bcf:
        found = {}
        for guid, topic in bcf.topics.items():
            view = topic.viewpoints["viewpoint.bcfv"]
            found[guid] = topic.topic, view.visualization_info, view.snapshot
        return found


def selected(info):
    return [component.ifc_guid for component in info.components.selection.component]


def thin_walls(path, schema="IFC4", names=(AWKWARD, "sound", "011")):
    export = Export(schema, "mm")
    export.storey("ground", 0)
    for place, name in enumerate(names):
        layers = [("Brick: 'old' #2\\", 0.3 if name == "sound" else 0.09)]
        export.wall(name, (0, 2 * place), (4, 2 * place), "ground", layers=layers)
    export.wall("studs", (0, 7), (4, 7), "ground", layers=STUDS, bearing=False)
    export.slab("ground", (0, 0, 4, 4))
    return export.write(path)


def fill_in(model):
    """What an engineer does with the file that `import` wrote."""
    text = re.sub(r"(?m)^ +(\w+): ", lambda found: found[0] + FILLED.get(found[1], ""), model.read_text("utf-8"))
    model.write_text(text, "utf-8")


def test_a_topic_for_each_failing_element(house, tmp_path):
    house.write(tmp_path / "a.bcf")
    ((topic, info, snapshot),) = topics(tmp_path / "a.bcf").values()
    assert topic.title == "G-south fails: an opening of more than 1.5 m2 lacks a tie-column on one side"
    assert "EN 1998-1 9.5.3(4)" in topic.description
    assert "2.1 m2 against 1.5 m2" in topic.description
    assert selected(info) == [guid_of("G-south")]
    camera = info.perspective_camera
    eye, ahead, up = (
        np.array([one.x, one.y, one.z])
        for one in (camera.camera_view_point, camera.camera_direction, camera.camera_up_vector)
    )
    to_wall = (4.5, 0, 1.35) - eye  # in metres, though the file is in millimetres
    assert to_wall / np.linalg.norm(to_wall) == pytest.approx(ahead, abs=1e-5)
    assert (eye[1] < 0, up[2] > 0, abs(up @ ahead) < 1e-5) == (True, True, True)
    pixels = np.frombuffer(zlib.decompress(snapshot[snapshot.index(b"IDAT") + 4 :]), np.uint8)
    width, height = struct.unpack(">II", snapshot[16:24])
    assert len(pixels) == (width + 1) * height
    assert 0.03 < (pixels >= 5).mean() < ((pixels > 0) & (pixels < 5)).mean()


def test_topics_keep_their_ids_and_files_their_bytes(tmp_path):
    for name in "a.bcf", "b.bcfzip":
        tiebeam.check(thin_walls(tmp_path / "a.ifc"), only="masonry.slenderness").write(tmp_path / name)
    assert (tmp_path / "a.bcf").read_bytes() == (tmp_path / "b.bcfzip").read_bytes()
    tiebeam.check(thin_walls(tmp_path / "later.ifc", names=["sound", AWKWARD])).write(tmp_path / "c.bcf")
    before, ((guid, (topic, *_)),) = topics(tmp_path / "a.bcf"), topics(tmp_path / "c.bcf").items()
    assert len(before) == 2
    assert selected(before[guid][1]) == [guid_of(AWKWARD)]
    assert topic.title == f"{AWKWARD} fails: slenderness is exceeded (30 against 27)"


def test_a_failing_tie_column_is_selected_with_its_wall(fixtures, tmp_path):
    shutil.copytree(fixtures / "ifc-house", tmp_path / "house")
    model = tmp_path / "house/model.yaml"
    model.write_text(model.read_text("utf-8").replace("6Ø14", "4Ø16"), "utf-8")  # 1 % of 25 x 25 cm, not of 30 x 30
    tiebeam.check(model, only="masonry.seismic.confined.tie_column").write(tmp_path / "a.bcf")
    chosen = {selected(info)[0]: selected(info)[1:] for _, info, _ in topics(tmp_path / "a.bcf").values()}
    assert len(chosen) == 10
    assert chosen[guid_of("G-middle")] == [guid_of("G-column 4.5/0"), guid_of("G-column 4.5/7")]


def test_the_archive_has_folders_and_declares_what_its_topics_use(house, tmp_path):
    house.write(tmp_path / "a.bcf")
    ((guid, (topic, *_)),) = topics(tmp_path / "a.bcf").items()
    with zipfile.ZipFile(tmp_path / "a.bcf") as archive:
        assert archive.getinfo(f"{guid}/").is_dir()
        schema = etree.fromstring(
            archive.read(etree.fromstring(archive.read("project.bcfp")).findtext("ExtensionSchema"))
        )
    declared = {one.get("name"): [value.get("value") for value in one[0]] for one in schema.iter("{*}simpleType")}
    assert topic.topic_status in declared["TopicStatus"]
    assert (declared["TopicType"], declared["TopicLabel"]) == ([topic.topic_type], topic.labels)


def test_bcf_is_valid_against_the_official_schemas(house, reference, tmp_path):
    bare = {"tiebeam": 1, "masonry_walls": [{"id": "W\x01", "t": "9 cm", "h": "3 m", "floors": "timber"}]}
    for result in house, tiebeam.check(bare):
        result.write(tmp_path / "a.bcf")
        with zipfile.ZipFile(tmp_path / "a.bcf") as archive:
            for name in (name for name in archive.namelist() if Path(name).suffix in SCHEMAS):
                schema = etree.XMLSchema(file=reference / f"bcf-schemas/bcf-2.1/{SCHEMAS[Path(name).suffix]}.xsd")
                schema.assertValid(etree.fromstring(archive.read(name)))


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_the_copy_holds_each_walls_result(tmp_path, schema):
    tiebeam.check(thin_walls(tmp_path / "a.ifc", schema)).write(tmp_path / "b.ifc")
    tiebeam.check(tmp_path / "b.ifc", only="masonry.slenderness").write(tmp_path / "c.ifc")
    first, second = (ifcopenshell.open(tmp_path / name) for name in ("b.ifc", "c.ifc"))
    assert get_pset(first.by_guid(guid_of("sound")), "Tiebeam_Results", "Status") == "incomplete"
    results = {wall.Name: get_pset(wall, "Tiebeam_Results") for wall in second.by_type("IfcWall")}
    statuses = {name: one["Status"] for name, one in results.items()}
    assert statuses == {AWKWARD: "fail", "sound": "pass", "011": "fail", "studs": "not_checked"}
    assert results["011"]["Utilisation"] == pytest.approx(2.7 / 0.09 / 27)
    assert len(second.by_type("IfcPropertySet")) == len(first.by_type("IfcPropertySet"))
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(second, log)
    assert log.statements == []


def test_the_copy_needs_an_ifc_file_and_never_replaces_it(cli, fixtures, tmp_path):
    source = thin_walls(tmp_path / "a.ifc")
    assert "never overwritten" in cli("check", source, "-o", source).err
    assert "has no `ifc`" in cli("check", fixtures / "ifc-house/twin.yaml", "-o", tmp_path / "b.ifc").err


def test_import_writes_a_short_model_that_runs_once_it_is_filled_in(cli, fixtures, tmp_path):
    source, model = shutil.copy(fixtures / "ifc-house/house.ifc", tmp_path / "my house.ifc"), tmp_path / "checks/m.yaml"
    assert cli("import", source, "-o", model, "--only", "masonry.vertical").code == 0
    assert list(model.parent.iterdir()) == [model]
    assert not {"N_Ed", "A_trib", "forces"} & set(re.findall(r"\w+", model.read_text("utf-8")))
    fill_in(model)
    result = tiebeam.check(model)
    assert result.summary["incomplete"] == 0
    assert {one.status for one in result.findings if one.path[:1] == ("G-middle",)} == {"pass", "not_applicable"}
    assert "exists" in cli("import", source, "-o", model).err
    assert cli("import", source, "-o", model, "--force").code == 0


def test_import_asks_for_the_whole_site_and_for_nothing_that_the_plan_tells(cli, tmp_path):
    cli("import", thin_walls(tmp_path / "a.ifc"), "-o", tmp_path / "m.yaml")
    blanks = re.findall(r"(?m)^ +(\w+): ", (tmp_path / "m.yaml").read_text("utf-8"))
    assert [blanks.count(name) for name in ("a_gR", "ground_type", "s_k", "v_b0", "f_b", "g_k")] == [1] * 6
    assert not {"floor_moments", "gravity_shear", "edge_top", "N_G", "N_Ed", "V_Ed"} & set(blanks)


def test_import_keeps_awkward_names_and_guesses_no_material(cli, tmp_path):
    export = Export()
    export.storey(AWKWARD, 0)
    for place, material in enumerate(["Brick: 'old' #2\\", "混凝土"]):
        export.wall(f"W{place}", (0, place), (4, place), AWKWARD, layers=[(material, 0.2)])
    cli("import", export.write(tmp_path / "a.ifc"), "-o", tmp_path / "m.yaml")
    skipped = tiebeam.check(tmp_path / "m.yaml").to_dict()["skipped"]
    assert [(one["id"], one["reason"]) for one in skipped] == [("W1", "unmapped material: 混凝土")]


def test_the_structure_is_drawn_with_what_was_left_out(cli, tmp_path):
    assert cli("inspect", thin_walls(tmp_path / "a.ifc"), "-o", tmp_path / "a.html").code == 0
    page = html.parse(tmp_path / "a.html", html.HTMLParser(encoding="utf-8"))
    labels = page.xpath("//svg/@aria-label")
    assert {"Plan of ground", f"Elevation of {AWKWARD}", "Elevation of sound"} <= set(labels)
    assert page.xpath("//tbody/tr/td/text()") == [
        "No layer is masonry or concrete: Plasterboard, Steel stud",
        "studs",
        "Incomplete",
    ]
    assert "ends in .html" in cli("inspect", tmp_path / "a.ifc", "-o", tmp_path / "a.ifc").err


def failures(specification, source):
    read = ids.open(str(specification), validate=True)
    read.validate(ifcopenshell.open(source))
    return {
        getattr(facet, "baseName", type(facet).__name__)
        for one in read.specifications
        for facet in one.requirements
        if facet.failures
    }


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_the_ids_requires_what_a_modeller_knows(cli, tmp_path, schema):
    assert cli("ids", "-o", tmp_path / "a.ids").code == 0
    export = Export(schema, "mm")
    export.storey("ground", 0)
    wall, slab = export.wall("W", (0, 0), (4, 0), "ground"), export.slab("ground", (0, 0, 4, 4), material="Concrete")
    assert failures(tmp_path / "a.ids", export.write(tmp_path / "a.ifc")) == {"LoadBearing"}
    export.describe(slab, "Pset_SlabCommon", LoadBearing=("IfcBoolean", True))
    export.describe(wall, "Tiebeam_Inputs", unit_group=("IfcInteger", 1), f_m=("IfcPressureMeasure", 5.0))
    assert failures(tmp_path / "a.ids", export.write(tmp_path / "a.ifc")) == set()
    wrong = {"unit_group": ("IfcInteger", 7), "f_b": ("IfcPressureMeasure", 4e3)}
    export.describe(export.wall("V", (0, 2), (4, 2), "ground"), "Tiebeam_Inputs", **wrong)
    assert failures(tmp_path / "a.ids", export.write(tmp_path / "a.ifc")) == wrong.keys()
    integers = etree.parse(tmp_path / "a.ids").xpath("//*[@dataType='IFCINTEGER']//@base")
    assert set(integers) == {"xs:integer"}


def test_the_ids_of_a_model_requires_the_properties_that_it_reads(cli, tmp_path):
    export = Export()
    export.storey("ground", 0)
    export.describe(export.wall("W", (0, 0), (4, 0), "ground"), "Office", Strength=("IfcPressureMeasure", 9.0))
    export.wall("V", (0, 2), (4, 2), "ground")
    source = export.write(tmp_path / "a.ifc")
    (tmp_path / "m.yaml").write_text("tiebeam: 1\nifc: {file: a.ifc, properties: {f_b: Office.Strength}}", "utf-8")
    (tmp_path / "a.ids").write_text(cli("ids", tmp_path / "m.yaml").out, "utf-8")
    assert failures(tmp_path / "a.ids", source) == {"Strength"}


def test_the_ids_sees_standard_case_walls(cli, reference, tmp_path):
    cli("ids", "--only", "masonry.slenderness", "-o", tmp_path / "a.ids")
    assert failures(tmp_path / "a.ids", reference / "ifc/fzk-haus.ifc") == {"LoadBearing"}
