"""The structure that an export yields: floors, beams, columns, the ground, and what each wall is there for."""

import math

import pytest
from pypdf import PdfReader

import tiebeam
from ifc_authoring import Export, guid_of, rectangle

BRICK, CONCRETE = [("Brick", 0.3)], [("Stahlbeton", 0.2)]
TYPES = {"m": {"unit_weight": "15 kN/m3", "floors": "concrete"}, "rc": {"concrete": "C25/30", "steel": "B500B"}}
LOADS = {"g_k": "5 kN/m2", "q_k": "2 kN/m2", "category": "A"}


def box(export, storey, level, height=2.7, layers=BRICK, slab=(-0.15, -0.15, 8.15, 6.15), **options):
    """8 by 6 m between the axes."""
    export.storey(storey, level)
    corners = [(0, 0), (8, 0), (8, 6), (0, 6)]
    for side, start, end in zip("SENW", corners, corners[1:] + corners[:1], strict=True):
        export.wall(f"{side} {storey}", start, end, storey, height, layers)
    return slab and export.slab(storey, slab, top=height + 0.2, **{"material": "Concrete"} | options)


@pytest.fixture
def export():
    return Export()


@pytest.fixture
def check(export, tmp_path):
    def call(storeys=None, scope="masonry.slenderness", spans="two_way", building=(), directions=None, **ifc):
        section = {"file": str(export.write(tmp_path / "a.ifc")), "materials": {"Brick": "m", "Stahlbeton": "rc"}}
        listed = [{"id": name, **LOADS, "spans": spans} for name in storeys or export.levels]
        model = {"tiebeam": 1, "scope": scope, "types": TYPES, "ifc": section | ifc, "storeys": listed}
        model |= {"directions": directions} if directions else {}
        return tiebeam.check(model | {"building": {"snow": False, "wind": False, **dict(building)}})

    return call


def values(result, name):
    return {" / ".join(value.path): value.value for value in result.values(name)}


def skipped(result):
    return {one["id"]: one["reason"] for one in result.to_dict()["skipped"] if one["selected"]}


def test_a_slab_drawn_to_the_faces_reaches_the_centre_lines_and_keeps_its_holes(export, check):
    box(export, "ground", 0, slab=(0.15, 0.15, 7.85, 5.85), holes=[(1, 1, 3, 2.5), (5, 5, 5.3, 5.3)])
    export.slab("ground", (0.15, 0.15, 7.85, 5.85), top=2.97, depth=0.07, name="Screed")
    export.slab("ground", (-1, -1, 9, 7), top=0, name="On the ground")
    result = check()
    assert values(result, "storey.floor_area") == {"ground": pytest.approx(8 * 6 - 2 * 1.5)}
    assert values(result, "floor.thickness") == {"ground / Slab over ground": 200}


def test_loads_come_from_the_storey_a_slabs_name_or_its_properties(export, check):
    box(export, "ground", 0)
    export.slab("ground", (8.15, 1, 9.5, 4), name="Balcony east", material="Concrete")
    canopy = export.slab("ground", (1, -1.5, 4, -0.15), name="Canopy", material="Concrete")
    export.describe(canopy, "Tiebeam_Inputs", g_k=("IfcLabel", "6 kN/m2"))
    result = check(floors={"balcony*": {"g_finishes": "1.5 kN/m2", "spans": "cantilever"}})
    loads = {name.partition(" / ")[2]: load for name, load in values(result, "g_plan").items()}
    assert loads == {"Slab over ground": 5, "Balcony east": 25 * 0.2 + 1.5, "Canopy": 6}
    with pytest.raises(tiebeam.TiebeamError, match="did you mean 'Canopy'"):
        check(floors={"Canpy": {"q_k": "1 kN/m2"}})


def test_a_load_that_cannot_be_placed_makes_the_result_incomplete(export, check):
    box(export, "ground", 0, height=4.5, slab=(-0.15, -0.15, 3, 6.15))
    export.slab("ground", (0.15, 0.15, 2, 2), top=2.2, name="Shelf", material="Concrete")
    reasons = skipped(check())
    assert "no floor or roof over" in reasons["ground"]
    assert "its load is missing" in reasons["Shelf"]
    assert "Shelf" not in skipped(check(floors={"Shelf": "ignore"}))


def test_an_attic_has_gables_and_knee_walls_and_reaches_to_the_ridge(export, check):
    box(export, "ground", 0)
    export.storey("roof", 2.9)
    for y in 0, 6:
        export.wall(f"knee {y}", (0, y), (8, y), "roof", 0.6, BRICK)
    for x in 0, 8:
        gable = export.wall(f"gable {x}", (x, 0), (x, 6), "roof", layers=BRICK)
        export.reshape(gable, export.prism([(0, 0), (6, 0), (6, 0.6), (3, 2.6), (0, 0.6)], "y", -0.15, 0.15))
    export.pitch("roof", [(-0.3, 0.4), (3, 2.6), (3, 2.8), (-0.3, 0.6)], -0.3, 8.3, "south")
    export.pitch("roof", [(6.3, 0.4), (3, 2.6), (3, 2.8), (6.3, 0.6)], -0.3, 8.3, "north")
    result = check()
    assert values(result, "storey.height") == pytest.approx({"ground": 2.9, "roof": 2.6})
    assert values(result, "attic") == {"ground": False, "roof": True}
    assert result.value("A_face", "gable 0").value == pytest.approx(6 * (0.6 + 2.6) / 2)
    assert result.value("floor.pitch", ["roof", "south"]).value == pytest.approx(math.degrees(math.atan(2 / 3)))
    assert result.value("masonry_wall.floors", "knee 0").value == "timber"  # and not the type's concrete


def test_parapets_garden_walls_and_partitions_carry_no_floor(export, check):
    box(export, "ground", 0)
    export.wall("parapet", (0, 0), (8, 0), "ground", 0.8, BRICK, base=2.9)
    export.wall("garden", (10, 0), (16, 0), "ground", 1.2, BRICK)
    export.wall("marked", (4, 0.15), (4, 5.85), "ground", layers=[("Brick", 0.115)], bearing=False)
    export.wall("short", (6, 0.15), (6, 5.85), "ground", 2.55, BRICK)
    export.wall("thick", (2, 0.15), (2, 5.85), "ground", layers=BRICK, bearing=False)
    result = check()
    idle = {name for name, bears in values(result, "load_bearing").items() if not bears}
    assert idle == {"parapet", "garden", "marked", "short"}
    assert values(result, "roofless") == {"ground": False, "parapets": True}
    assert values(result, "storey.height")["ground"] == pytest.approx(2.9)


def test_walls_are_cut_and_joined_at_their_floors_however_they_are_drawn(export, check):
    box(export, "ground", 0)
    export.wall("upstand", (4, 0.15), (4, 5.85), "ground", 3.7, BRICK)
    export.wall("plinth", (2, 0.15), (2, 5.85), "ground", 1, BRICK)
    export.wall("upper", (2, 5.85), (2, 0.15), "ground", 1.7, BRICK, [(1, 1, 0, 1)], base=1)
    result = check()
    heights = values(result, "masonry_wall.h")
    assert [heights.get(name) for name in ("upstand", "upstand @ top", "plinth", "upper")] == [2.7, 0.8, 2.7, None]
    assert (values(result, "opening.offset"), values(result, "opening.sill")) == (
        {"plinth / 1": 3.7},
        {"plinth / 1": 1},
    )


def test_a_storey_under_zero_is_a_basement(export, check):
    box(export, "cellar", -2.9, layers=CONCRETE)
    box(export, "ground", 0)
    export.slab("ground", (8.15, 0, 12, 6), top=0, name="Terrace")
    result = check()
    assert (result.value("ground_level").value, values(result, "basement")) == (2.9, {"cellar": True, "ground": False})
    assert set(values(result, "rc_wall.n_storeys").values()) == {1}
    assert "cellar / Terrace" not in values(result, "g_plan")


def test_only_beams_and_columns_that_carry_are_read(export, check):
    box(export, "ground", 0)
    export.beam("span", (4, 0), (4, 6), "ground", material="Stahlbeton")
    export.beam("ring", (0, 0), (8, 0), "ground", depth=0.2)
    export.beam("girder", (6, 0), (6, 6), "ground", width=0.02, material="Steel S235")
    export.column("post", (4, 3), "ground", height=2.3)
    result = check(beams={"cover": "30 mm"})
    assert values(result, "rc_beam.made_of") == {"span": "concrete", "girder": "steel"}
    read = [result.value(f"rc_beam.{name}", "span").value for name in ("h", "b_w", "f_ck", "cover")]
    assert (read, values(result, "rc_column.l")) == ([600, 300, 25, 30], {"post": 2.3})
    applying = [
        one for one in check(scope="rc_beam").findings if one.path[:1] == ("girder",) and one.status != "not_applicable"
    ]
    assert [(one.check, one.missing) for one in applying] == [("other_member.beam", ["checked_elsewhere"])]


def test_concrete_walls_have_openings_steps_and_legs(export, check):
    for storey, level, length in ("ground", 0, 6), ("first", 2.9, 4):
        box(export, storey, level)
        export.wall(
            f"door {storey}", *[(2, 0), (2, 6)][:: 1 if level else -1], storey, layers=CONCRETE, openings=[(1, 1, 0, 2)]
        )
        export.wall(f"step {storey}", (4, 0), (4, length), storey, layers=CONCRETE)
    bent = [(0, 0), (2, 0), (2, 0.2), (0.2, 0.2), (0.2, 3), (0, 3)]
    export.cut(
        export.wall("core", (5, 1), (7, 1), "ground", layers=CONCRETE, outline=bent), rectangle(-1, 1, 1, 2), 0, 2
    )
    result = check()
    lengths, storeys = values(result, "l_w"), values(result, "rc_wall.n_storeys")
    assert {name: (length, storeys[name]) for name, length in lengths.items()} == {
        "door ground": (6, 2),
        "step ground": (4, 2),
        "step ground (2)": (2, 1),
        "core (1)": (3, 1),
        "core (2)": (1.8, 1),
    }
    assert values(result, "rc_opening.offset") == {"door ground / 1": 1, "door ground / 2": 4, "core (1) / 1": 1}
    assert skipped(result) == {}


@pytest.mark.parametrize(
    ("material", "kind"),
    [
        ("Железобетон", "rc"),
        ("Σκυρόδεμα", "rc"),
        ("Vasbeton", "rc"),
        ("Кирпич", "masonry"),
        ("混凝土", None),
        ("M-17", None),
    ],
)
def test_no_wall_is_masonry_by_default_when_its_name_may_mean_concrete(export, tmp_path, material, kind):
    export.storey("ground", 0)
    export.wall("W", (0, 0), (4, 0), "ground", layers=[(material, 0.2)])
    model = {"tiebeam": 1, "scope": "masonry.slenderness", "ifc": {"file": str(export.write(tmp_path / "a.ifc"))}}
    result = tiebeam.check(model)
    assert {one["entity"] for one in result.to_dict()["inputs"] if one["path"] == ["W"]} == (
        {f"{kind}_wall"} if kind else set()
    )
    model["ifc"]["materials"] = {material.upper(): "m"}
    assert tiebeam.check(model | {"types": TYPES}).verdict == "pass"


def test_walls_without_a_name_of_their_own_get_a_label(export, check, tmp_path):
    export.storey("ground", 0)
    for y in 0, 3:
        export.wall("Wall", (0, y), (4, y), "ground", 4, [("Brick", 0.1)], key=str(y))
    result = check()
    assert [(one.path, one.label) for one in result.findings if one.status == "fail"] == [
        ((guid_of("0"),), "Wall no. 1 in ground"),
        ((guid_of("3"),), "Wall no. 2 in ground"),
    ]
    result.write(tmp_path / "a.csv")
    sheet = result.explain("masonry.slenderness", "Wall no. 2 in ground")
    for text in result.to_text(), sheet.splitlines()[0], (tmp_path / "a.csv").read_text("utf-8"):
        assert "Wall no. 2 in ground" in text
    assert guid_of("3") not in result.to_text()


def roofed(export, rafters=(), material="Tiles"):
    """The box under two pitches that meet over y = 3 m, with no ridge beam."""
    box(export, "ground", 0, slab=None)
    export.pitch("ground", [(-0.3, 2.5), (3, 4.7), (3, 4.9), (-0.3, 2.7)], -0.3, 8.3, "south", material)
    export.pitch("ground", [(6.3, 2.5), (3, 4.7), (3, 4.9), (6.3, 2.7)], -0.3, 8.3, "north", material)
    for x in rafters:
        for eaves in -0.3, 6.3:
            export.member("ground", [(eaves, 2.35), (3, 4.55), (3, 4.7), (eaves, 2.5)], x - 0.04, x + 0.04)


def test_rafters_without_a_ridge_beam_span_from_eaves_to_eaves(export, check):
    roofed(export, rafters=range(9))
    result = check(spans=None)
    assert values(result, "span_angle") == {"ground / south": 90}
    assert "spans as its rafters or joists run, at 90 deg" in result.to_text()
    areas = values(result, "masonry_wall.A_trib")
    assert min(areas["S ground"], areas["N ground"]) >= 8 * 6.6 / 2 - 0.01
    assert sum(areas.values()) == pytest.approx(8.6 * 6.6)


def test_a_wall_plate_that_runs_past_its_wall_leaves_no_rafter_without_support(export, check):
    roofed(export, rafters=range(9))
    for y in 0, 6:
        export.beam(f"plate {y}", (-0.85, y), (8.85, y), "ground", top=2.8, width=0.1, depth=0.1, material="Timber")
    result = check(spans=None, scope="masonry.take_down.floor")
    assert (len(values(result, "rc_beam.l")), result.verdict) == (2, "pass")


@pytest.mark.parametrize("doubt", ["a purlin that the model lacks", "rafters under half of the roof"])
def test_rafters_that_may_not_tell_the_whole_load_path_leave_the_span_open(export, check, doubt):
    roofed(export, rafters=range(9 if "purlin" in doubt else 5))
    if "purlin" in doubt:
        export.member("ground", [(2.9, 4.3), (3.1, 4.3), (3.1, 4.5), (2.9, 4.5)], -0.3, 8.3)
    assert values(check(spans=None), "floor.spans") == {"ground / south": None}


def test_a_mullion_no_wider_than_a_joint_is_no_pier(export, check):
    box(export, "ground", 0)
    holes = [(1, 1, 0, 2), (2.01, 1, 0, 2), (3.1, 1, 0, 2)]
    export.wall("W", (4, 0), (4, 6), "ground", layers=BRICK, openings=holes)
    assert values(check(), "opening.width") == pytest.approx({"W / 1": 2.01, "W / 2": 1})


def test_a_concrete_parapet_weighs_on_its_floor_and_asks_once(export, check):
    box(export, "ground", 0)
    export.wall("parapet", (0, 0), (8, 0), "ground", 0.9, CONCRETE, base=2.9)
    export.wall("garden", (10, 0), (16, 0), "ground", 1.2, CONCRETE)
    result = check(scope="other_member")
    assert values(result, "line_load.G") == pytest.approx({"ground / Slab over ground / 1": 25 * 0.2 * 0.9 * 8})
    assert (result.value("z_e").value, result.value("h_parapet").value) == pytest.approx((3.8, 0.9))
    assert ([one.missing for one in result.findings if one.missing], skipped(result)) == ([["parapets_checked"]], {})
    assert check(scope="other_member", building={"parapets_checked": True}).verdict == "pass"
    export.wall("astray", (0, 0), (0, -3), "ground", 0.9, CONCRETE, base=2.9)
    assert "stands on no floor" in skipped(check())["astray"]


def test_concrete_walls_take_the_direction_that_they_run_along(export, check):
    box(export, "ground", 0)
    export.wall("nearly y", (2, 1), (2.3, 5), "ground", layers=CONCRETE)
    export.wall("skew", (4, 1), (7, 4), "ground", layers=CONCRETE)
    assert values(check(), "rc_wall.direction") == {"nearly y": "y", "skew": None}
    turned = [{"id": "u", "angle": "45 deg"}, {"id": "v", "angle": "135 deg"}]
    assert values(check(directions=turned), "rc_wall.direction") == {"nearly y": None, "skew": "u"}


def test_without_floors_a_storey_reaches_from_the_foot_of_its_walls_to_their_top(export, check):
    box(export, "ground", 0, slab=None)
    export.wall("shaft", (4, 0.15), (4, 2), "ground", 3.0, BRICK, base=-0.1)
    assert values(check(), "storey.height") == pytest.approx({"ground": 3.0})


def test_labels_stand_in_the_pdf_too(export, check, tmp_path):
    export.storey('the "ground"', 0)
    for y in 0, 3:
        export.wall("Wall", (0, y), (4, y), 'the "ground"', 4, [("Brick", 0.1)], key=str(y))
    check().write(tmp_path / "a.pdf")
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "a.pdf").pages).split())
    assert "Wall no. 2 in the" in text
    assert guid_of("3")[:8] not in text
