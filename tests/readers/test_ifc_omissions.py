"""Weight that an export shows and the model does not carry, and supports that it does not show."""

import pytest

import tiebeam
from ifc_authoring import Export, rectangle
from tiebeam.cli.main import run

BRICK, SLAB, BALCONY = [("Brick", 0.3)], (-0.15, -0.15, 6.15, 5.15), (0, -2.15, 6, -0.15)


def storey(export, name, level, height=2.7, layers=BRICK, slab=SLAB):
    export.storey(name, level)
    corners = [(0, 0), (6, 0), (6, 5), (0, 5)]
    for side, start, end in zip("SENW", corners, corners[1:] + corners[:1], strict=True):
        export.wall(f"{side} {name}", start, end, name, height, layers)
    export.slab(name, slab, top=height + 0.2, material="Concrete")


@pytest.fixture
def export():
    return Export()


@pytest.fixture
def house(export):
    storey(export, "ground", 0)
    storey(export, "first", 2.9)
    return export


@pytest.fixture
def check(export, tmp_path):
    def call(storeys=None, load="g_k", **ifc):
        section = {"file": str(export.write(tmp_path / "a.ifc")), "materials": {"Brick": "m", "Leca": "m"}}
        listed = [{"id": name, load: "5 kN/m2", "q_k": "2 kN/m2", "category": "A"} for name in storeys or export.levels]
        model = {"tiebeam": 1, "scope": "masonry.slenderness", "ifc": section | ifc}
        model |= {"storeys": [one | {"spans": "two_way"} for one in listed], "building": {"snow": False, "wind": False}}
        return tiebeam.check(model | {"types": {"m": {"unit_weight": "15 kN/m3", "floors": "concrete"}}})

    return call


def missing(result):
    return {one["id"] for one in result.to_dict()["skipped"] if one["selected"]}


def test_heavy_elements_and_decks_of_any_class_are_missed(house, check):
    for name, kind, corners, base, height, material in (
        ("balcony", "IfcBuildingElementProxy", BALCONY, 2.7, 0.2, None),
        ("grating", "IfcPlate", (6.15, 0, 8, 5), 2.87, 0.03, "Steel"),
        ("roof", "IfcCovering", SLAB, 5.8, 2, "Tiles"),
        ("chimney", "IfcChimney", (2, 2, 3, 3), 2.9, 2, "Brick"),
        ("balustrade", "IfcRailing", (0, 5, 6, 5.15), 5.8, 1, "Concrete"),
        ("handrail", "IfcRailing", (0, 0, 6, 0.2), 5.8, 1, "Steel"),
        ("carpet", "IfcCovering", SLAB, 2.9, 0.02, None),
        ("boiler", "IfcBuildingElementProxy", (1, 1, 3, 3), 0, 2, None),
        ("tree", "IfcBuildingElementProxy", (9, 0, 12, 3), 0, 8, None),
    ):
        house.other(kind, name, "ground", rectangle(*corners), base, height, material)
    house.beam("upstand", (0, 0), (0, 5), "first", top=3.8, depth=0.9)
    assert missing(check()) == {"balcony", "grating", "roof", "chimney", "balustrade", "upstand"}
    answered = check(accounted_for=["bal*", "IfcPlate", "Tiles", "chimney", "upstand"])
    assert not missing(answered)
    assert "its loads account for: bal*, IfcPlate, Tiles, chimney" in answered.to_text()


def test_slabs_that_are_no_floors_still_have_a_load(export, check):
    storey(export, "hall", 0, height=5.6)
    export.slab("hall", BALCONY, top=5.8, name="Balkon mit Belag", material="Concrete")
    gallery = export.slab("hall", (0.15, 0.15, 5.85, 2.5), name="gallery", material="Concrete")
    export.describe(gallery, "Pset_SlabCommon", LoadBearing=("IfcBoolean", False))
    export.slab("hall", (0.15, 3, 5.85, 4.85), depth=0.04, name="boards", material="Timber")
    export.slab("hall", SLAB, top=4, depth=0.02, name="ceiling")
    export.slab("hall", SLAB, top=5.94, depth=0.14, name="topping", material="Concrete")
    assert missing(check()) == {"Balkon mit Belag", "gallery", "boards"}
    assert "topping" in missing(check(load="g_finishes"))


def test_a_selection_does_not_drop_what_stands_on_the_walls(house, check):
    house.wall("thick", (3, 0.15), (3, 4.85), "first", layers=BRICK, bearing=False)
    house.wall("partition", (2, 0.15), (2, 4.85), "first", layers=[("Brick", 0.115)], bearing=False)
    house.wall("parapet", (0, 0), (6, 0), "first", 1, [("Brick", 0.115)], base=2.9, bearing=False)
    assert missing(check(select={"load_bearing": True})) == {"thick", "parapet"}
    assert {"S first", "Slab over first"} <= missing(check(["ground"], select={"storey": "ground"}))
    assert missing(check(["first"], select={"storey": "first"})) == {"first"}


def test_a_storey_of_columns_is_not_the_ground(export, check):
    export.storey("ground", 0)
    for corner in (0, 0), (6, 0), (6, 5), (0, 5):
        export.column(f"column {corner}", corner, "ground")
    export.slab("ground", SLAB, material="Concrete")
    storey(export, "first", 2.9)
    assert missing(check(["first"])) == {"first"}


@pytest.mark.parametrize(("inner", "size"), [("Brick", 0.1), ("Leca", 0.15)])
def test_the_inner_leaf_bears_and_the_outer_one_weighs(export, check, inner, size):
    face = 0.22 + size
    layers = [("Brick", 0.24), ("Insulation", 0.1), (inner, size)]
    storey(export, "ground", 0, layers=layers, slab=(face, face, 6 - face, 5 - face))
    result = check()
    assert result.value("masonry_wall.t", "S ground").value == pytest.approx(1000 * size)
    assert missing(result) == {"Brick"}


@pytest.mark.parametrize(("gap", "floors"), [(0.02, "concrete"), (0.08, "none")])
def test_a_slab_that_stops_short_does_not_hold_the_wall(export, check, gap, floors):
    storey(export, "ground", 0, slab=(-0.15, 0.15 + gap, 6.15, 5.15))
    assert check().value("masonry_wall.floors", "S ground").value == floors


def test_no_declaration_is_asked_for_while_the_loads_are_unknown(export, tmp_path, capsys):
    storey(export, "ground", 0, slab=(-0.15, 1, 6.15, 5.15))
    assert run(["check", str(export.write(tmp_path / "a.ifc"))]) == 3
    asked = capsys.readouterr().out.partition("Inputs to supply:")[2].partition("\n\n")[0]
    assert "g_k" in asked
    assert not [name for name in ("floor_moments", "gravity_shear", "edge_") if name in asked]
