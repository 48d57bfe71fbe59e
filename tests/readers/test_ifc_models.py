"""A model's `ifc:` section."""

import dataclasses
import shutil

import pytest

import tiebeam
from ifc_authoring import Export, arc, guid_of
from ifc_house import OUTER, STUDS

TYPES = {
    "clay": {"floors": "timber", "f_b": "10 MPa"},
    "block": {"floors": "timber", "f_b": "20 MPa"},
    "tied": {"floors": "timber", "construction": "confined"},
    "plain": {"floors": "timber", "construction": "unreinforced"},
    "rc": {"concrete": "C25/30"},
}
CONCRETE = [("Stahlbeton", 0.2)]


@pytest.fixture
def export():
    made = Export()
    made.storey("ground", 0)
    made.wall("A", (0, 0), (4, 0), "ground", layers=OUTER)
    made.wall("B", (0, 3), (5, 3), "ground", bearing=None)
    return made


@pytest.fixture
def check(export, tmp_path):
    def call(forces=None, model=(), **ifc):
        section = {"file": str(export.write(tmp_path / "a.ifc")), "materials": {"clay*": "clay"}} | ifc
        whole = {"tiebeam": 1, "scope": "masonry.slenderness", "types": TYPES, "ifc": section, **dict(model)}
        if forces:
            (tmp_path / "f.csv").write_text(f"id,case,N_Ed [kN]\n{forces}", encoding="utf-8")
            whole["forces"] = {"file": str(tmp_path / "f.csv")}
        return tiebeam.check(whole)

    return call


def skipped(result):
    return {one["id"]: (one["reason"], one["selected"]) for one in result.to_dict()["skipped"]}


def values(result, name):
    return {" / ".join(value.path): value.value for value in result.values(name)}


def test_the_ifc_house_has_the_findings_of_its_yaml_twin(fixtures):
    read, typed = (tiebeam.check(fixtures / "ifc-house" / name).findings for name in ("model.yaml", "twin.yaml"))
    assert [dataclasses.replace(finding, guid=None) for finding in read] == list(typed)
    assert {finding.status for finding in read} == {"pass", "not_applicable"}
    assert {finding.guid for finding in read if finding.entity == "masonry_case" and "F-east" in finding.path} == {
        guid_of("F-east")
    }


def test_the_model_in_the_manual_passes(fixtures, tmp_path):
    manual = (fixtures.parent / "docs/how-to/bim.md").read_text(encoding="utf-8")
    (tmp_path / "model.yaml").write_text(manual.split("```yaml\n")[1].partition("```")[0], encoding="utf-8")
    shutil.copy(fixtures / "ifc-house/house.ifc", tmp_path)
    result = tiebeam.check(tmp_path / "model.yaml")
    assert len({one.path[0] for one in result.findings if one.check == "masonry.vertical.mid"}) == 10
    assert result.verdict == "pass"


def test_origins_carry_the_global_id(check):
    result = check()
    assert result.verdict == "pass"
    assert f"a.ifc, GlobalId {guid_of('A')}" in result.explain("masonry.slenderness", "A")


@pytest.mark.parametrize(
    ("wall", "reason"),
    [
        ({"layers": [("Adobe", 0.4)]}, "unmapped material: Adobe"),
        ({"layers": [("", 0.4)]}, "unmapped material: (none)"),
        ({"layers": [("Clay facing", 0.1), ("Concrete block", 0.2)]}, "unmapped material: Concrete block"),
        ({"layers": STUDS}, "unmapped material: Plasterboard, Steel stud"),
        ({"layers": [("Clay slip", 0.02)]}, "outside the sizes that can be checked: thickness 0.02 m"),
        ({"outline": arc(3, 0.3, 60)}, "curved"),
        ({"body": None}, "no geometry"),
    ],
)
def test_a_selected_wall_that_cannot_be_checked_makes_the_result_incomplete(check, export, wall, reason):
    export.wall("C", (0, 9), (4, 9), "ground", **wall)
    result = check()
    assert result.verdict == "incomplete"
    assert skipped(result)["C"][0].startswith(reason)
    assert check(exclude={"name": "C"}).verdict == "pass"


@pytest.mark.parametrize(
    ("choice", "walls"),
    [
        ({"select": {"load_bearing": True}}, "A"),
        ({"select": {"load_bearing": [True, "unset"]}}, "AB"),
        ({"select": {"storey": "GROUND", "material": "EPS*"}}, "A"),
        ({"select": [{"guid": guid_of("B")}, {"Pset_WallCommon.LoadBearing": "yes"}]}, "AB"),
        ({"exclude": {"name": "a"}}, "B"),
        ({"materials": {"Clay block": "ignore", "*": "clay"}, "exclude": {"name": "A"}}, ""),
    ],
)
def test_selection(check, choice, walls):
    result = check(**choice)
    assert "".join(values(result, "t")) == walls
    assert {name: selected for name, (_, selected) in skipped(result).items()} == dict.fromkeys(
        {*"AB"} - {*walls}, False
    )


def test_a_type_name_wins_over_a_material_and_an_override_over_both(check, export):
    export.wall_type("Basic Wall:Party", *export.file.by_type("IfcWall"))
    assert values(check(types={"*party": "block"}), "f_b") == {"A": 20, "B": 20}
    result = check(
        types={"*party": "block"}, overrides={guid_of("A"): {"type": "clay", "t": "25 cm"}, "B": {"h": "2 m"}}
    )
    assert values(result, "f_b") == {"A": 10, "B": 20}
    assert (values(result, "t"), values(result, "h")) == ({"A": 250, "B": 300}, {"A": 2.7, "B": 2})


def test_a_type_may_make_a_wall_thinner_or_higher_than_it_is_drawn_but_not_stronger(check):
    for typed, used in ((240, 3.0), (240, 3.0)), ((380, 2.0), (300, 2.7)):
        result = check(model={"types": {"clay": {"t": f"{typed[0]} mm", "h": f"{typed[1]} m"}}})
        assert (result.value("t", "A").value, result.value("masonry_wall.h", "A").value) == used


def test_any_input_may_come_from_a_property(check, export):
    a, b = export.file.by_type("IfcWall")
    export.describe(a, "Office", Strength=("IfcPressureMeasure", 15.0), Mortar=("IfcReal", 7.5))
    export.describe(b, "Tiebeam_Inputs", f_m=("IfcLabel", "2,5 MPa"), t=("IfcLengthMeasure", 0.24))
    export.describe(export.levels["ground"], "Tiebeam_Inputs", g_k=("IfcLabel", "6 kN/m2"))
    result = check(properties={"f_b": "Office.Strength", "f_m": "Office.Mortar [MPa]"})
    assert (values(result, "f_b"), values(result, "f_m")) == ({"A": 15, "B": 10}, {"A": 7.5, "B": 2.5})
    assert (values(result, "t")["B"], result.value("storey.g_k", "ground").value) == (240, 6)
    with pytest.raises(tiebeam.TiebeamError, match=f"Office.Mortar, GlobalId {guid_of('A')}: f_m"):
        check(properties={"f_m": "Office.Mortar"})


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ({"selct": {}}, "did you mean 'select'"),
        ({"select": {"storey": "grond"}}, "no wall has storey 'grond'; did you mean 'ground'"),
        ({"select": {"colour": "red"}}, "'colour' is no criterion"),
        ({"materials": {"Clay block": "cley"}}, "unknown type 'cley'; did you mean 'clay'"),
        ({"materials": ["clay"]}, "expected keys and values"),
        ({"overrides": {"Z": {"t": "1 m"}}}, "'Z' matches no wall"),
        ({"overrides": {"A": {"thick": "1 m"}}}, "unknown key 'thick'"),
        ({"properties": {"f_b": "Pset_WallCommon.LoadBaring"}}, "did you mean 'Pset_WallCommon.LoadBearing'"),
        ({"properties": {"fb": "Pset_WallCommon.LoadBearing"}}, "unknown input 'fb'"),
        ({"file": "nowhere.ifc"}, "no such file"),
        ({"model": {"masonry_walls": [{"id": "A", "t": "1 m"}]}}, "change it under `ifc: overrides`"),
        ({"forces": "Z,ULS,10"}, "'Z' matches no masonry_wall"),
    ],
)
def test_mistakes_are_named(check, section, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        check(**section)


def test_forces_join_by_name_or_global_id(check):
    assert values(check(f"A,ULS,10\n{guid_of('B')},ULS,20"), "N_Ed") == {"A / ULS": 10, "B / ULS": 20}


def test_forces_for_a_wall_that_is_left_out_unawares_make_the_result_incomplete(check):
    assert check("A,ULS,10\nB,ULS,20", select={"load_bearing": True}).verdict == "incomplete"
    assert check(select={"load_bearing": True}, overrides={"B": {"t": "1 m"}}).verdict == "incomplete"
    assert values(check("B,ULS,20\nA,ULS,10", exclude={"name": "B"}), "N_Ed") == {"A / ULS": 10}


def test_a_name_or_global_id_that_fits_several_elements_is_refused(check, export):
    export.wall("B", (0, 6), (4, 6), "ground", key="other B")
    export.wall("tall", (0, 9), (5, 9), "ground", height=5.6)
    export.slab("ground", (0, 0, 5, 9))
    export.storey("first", 2.9)
    for name in "B", "tall", guid_of("tall"):
        with pytest.raises(tiebeam.TiebeamError, match="fits 2 elements"):
            check(f"{name},ULS,10")
    result = check("tall @ first,ULS,10", overrides={"tall @ first": {"t": "25 cm"}, "tall": {"f_b": "5 MPa"}})
    assert result.value("N_Ed", "tall @ first").value == 10
    assert [result.value(name, "tall @ first").value for name in ("t", "f_b")] == [250, 5]
    assert result.value("t", "tall @ ground").value == 300


def test_a_wall_that_the_file_cannot_describe_may_be_typed(check, export):
    export.wall("C", (0, 9), (4, 9), "ground", outline=arc(3, 0.3, 60))
    result = check(model={"masonry_walls": [{"id": "C", "type": "clay", "t": "30 cm", "l": "3 m", "h": "2.7 m"}]})
    assert (result.verdict, skipped(result), result.findings[0].guid) == ("pass", {}, guid_of("C"))


def test_walls_stacked_between_two_floors_are_as_slender_as_one_and_brace_once(check, export):
    export.wall("plinth", (0, 9), (4, 9), "ground", height=1)
    export.wall("upper", (0, 9), (4, 9), "ground", height=1.7, base=1)
    export.wall("parapet", (0, 12), (4, 12), "ground", height=0.9)
    result = check()
    assert values(result, "masonry_wall.h") == {"A": 2.7, "B": 2.7, "plinth": 2.7, "upper": 2.7, "parapet": 0.9}
    assert [name for name, primary in values(result, "masonry_wall.primary").items() if not primary] == [
        "upper",
        "parapet",
    ]


def test_only_concrete_columns_in_confined_masonry_are_tie_columns(check, export):
    export.column("concrete", (-0.15, 0), "ground")
    export.column("steel", (4.15, 0), "ground", material="S235")
    export.column("stub", (2, 0), "ground", height=1)
    tied = check(materials={"Clay block": "tied"})
    assert (values(tied, "tie_column.offset"), tied.value("l", "A").value) == ({"A / 1": 0}, 4.15)
    plain = check(materials={"Clay block": "plain"})
    assert (values(plain, "tie_column.offset"), plain.value("l", "A").value) == ({}, 4)


def test_concrete_walls_above_each_other_are_one_wall(check, export):
    export.storey("first", 2.9)
    for storey in export.levels:
        export.wall(f"core {storey}", (9, 0), (9, 4), storey, layers=CONCRETE)
        export.wall(f"out {storey}", (15, 0), (15, 3 if storey == "ground" else 4), storey, layers=CONCRETE)
    export.wall("hung", (18, 0), (18, 4), "first", layers=CONCRETE)
    materials = {"Clay block": "clay", "Stahlbeton": "rc"}
    result = check(materials=materials)
    read = [values(result, f"rc_wall.{name}") for name in ("l_w", "b_w", "h_w", "h_s", "n_storeys", "direction")]
    assert read == [{"core ground": size} for size in (4, 200, 5.6, 2.7, 2, "y")]
    assert {name: (reason[:30], selected) for name, (reason, selected) in skipped(result).items()} == {
        "core first": ("checked as part of the concret", False),
        "out ground": ("a concrete wall that stands ou", True),
        "out first": ("a concrete wall that stands ou", True),
        "hung": ("a concrete wall that starts ab", True),
    }
    assert "goes on in a wall" in skipped(check(materials=materials, select={"storey": "ground"}))["core ground"][0]


def test_an_ifc_file_alone_is_checked_as_far_as_its_geometry_goes(cli, export, tmp_path):
    export.wall("thin", (0, 2), (4, 2), "ground", layers=[("Brick", 0.09)])
    export.wall("free", (0, 9), (4, 9), "ground")
    export.slab("ground", (0, 0, 5, 3))
    result = tiebeam.check(export.write(tmp_path / "a.ifc"), only="masonry.slenderness")
    assert {one.element: one.status for one in result.findings} == {
        "A": "pass",
        "B": "pass",
        "thin": "fail",  # 2.7 m / 0.09 m = 30 > 27
        "free": "incomplete",
    }
    assert "tiebeam import a.ifc" in result.to_text()
