"""Pier tables in the layouts of ETABS and MIDAS, with made-up forces."""

import re
import runpy

import pytest
import xlsxwriter

import tiebeam
from tiebeam.readers.model_file import read_model

HEAD = """TABLE:  Pier Forces,,,,,,,,,,,
Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
"""
PLAIN = """S1,P1,ULS,Combination,,Top,-600,20,0,0,0,-30
S1,P1,ULS,Combination,,Bottom,-650,20,0,0,0,30
"""
ENVELOPE = """S1,P1,EQ,Combination,Max,Top,-450,100,0,0,0,580
S1,P1,EQ,Combination,Max,Bottom,-500,100,0,0,0,135
S1,P1,EQ,Combination,Min,Top,-1150,-430,0,0,0,-135
S1,P1,EQ,Combination,Min,Bottom,-1200,-430,0,0,0,-570
"""
SECTIONS = """TABLE:  Pier Section Properties
Story,Pier,AxisAngle,# Area Objects,Width Bottom,Thickness Bottom,Width Top,Thickness Top,CG Bottom Z,CG Top Z
,,deg,,mm,mm,mm,mm,m,m
S1,P1,90,1,5000,300,5000,300,0,3
"""
UPPER = "S2,P1,90,1,5000,300,5000,300,3,5.8\n"
WALL = {
    "construction": "unreinforced",
    "floors": "concrete",
    "stiffened_edges": 0,
    "t": "30 cm",
    "l": "5 m",
    "h": "2.7 m",
}
SITUATIONS = {"persistent": "ULS*", "seismic": "EQ*"}


@pytest.fixture
def model(tmp_path):
    def make(content, walls=True, **options):
        (tmp_path / "piers.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        text = (tmp_path / "piers.csv").read_bytes().replace(b"\0", b"")
        there = {
            key: one
            for key, one in SITUATIONS.items()
            if re.search(f"[,;]{one[:-1]}".encode(), text) and text[:2] != b"PK"
        }
        situations = there or {"persistent": "ULS*"}
        forces = {"file": str(tmp_path / "piers.csv"), "format": "etabs", "situations": situations, **options}
        own = {"storeys": [{"id": "S1", "height": "3 m"}], "masonry_walls": [{"id": "P1 @ S1", "storey": "S1", **WALL}]}
        return {"tiebeam": 1, "scope": ["masonry.slenderness"], "forces": forces, **(own if walls else {})}

    return make


def forces(model, *names, entity="masonry_case"):
    found = {}
    result = tiebeam.check(model)
    for name in names:
        for value in result.values(f"{entity}.{name}"):
            found.setdefault(" ".join(value.path[1:]), []).append(round(value.value, 2))
    return found


def test_an_envelope_pairs_the_greatest_shear_with_each_extreme_of_the_axial_force(model):
    assert forces(model(HEAD + PLAIN + ENVELOPE), "N_top", "N_mid", "N_bottom", "V_Ed", "M_Ed", "M_Ed_top") == {
        "ULS": [600, 625, 650, 20, 30, -30],
        "EQ:Nmin": [450, 475, 500, 430, 570, 580],
        "EQ:Nmax": [1150, 1175, 1200, 430, 570, 580],
    }
    result = tiebeam.check(model(HEAD + PLAIN + ENVELOPE))
    assert result.verdict == "pass"
    assert result.value("masonry_case.situation", "P1 @ S1", "EQ:Nmin").value == "seismic"
    assert "piers.csv:9, cell H9" in result.explain("masonry_case.V_Ed", "P1 @ S1", "EQ:Nmin")


OLDER = "Story,Pier,Load Case/Combo,Location,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
SAVED = {
    "names with endings": OLDER + ENVELOPE.replace(",Combination,", " "),
    "repeated keys": HEAD + re.sub("Max|Min", "", ENVELOPE),
    "semicolons": (HEAD + ENVELOPE).replace(",", ";").replace("-500", "-500,0").encode("utf-16"),
    "columns on the left": re.sub("(?m)^(?=.)", ",", HEAD).replace(",Story", "Key,Story")
    + re.sub("(?m)^S", "k,S", ENVELOPE),
    "counts with decimals": HEAD + ENVELOPE + SECTIONS.replace("90,1,", "90,1.00,"),
    "modes": HEAD + ENVELOPE + "S1,P1,EQ modes,LinModEigen,Mode,Top,9e3,0,5,5,5,0\n",
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_layouts_give_the_same_forces(model, content):
    assert forces(model(content), "N_bottom", "V_Ed") == {"EQ:Nmin": [500, 430], "EQ:Nmax": [1200, 430]}
    assert not read_model(model(content)).skipped


def test_kips_and_inches(model):
    content = HEAD.replace("kN-m", "kip-in").replace("kN", "kip") + PLAIN
    assert forces(model(content), "N_top", "M_Ed") == {"ULS": [2668.93, 3.39]}


def test_a_spectrum_acts_both_ways(model):
    rows = "".join(f"S1,P1,EQ,LinRespSpec,Max,{end},80,40,0,0,0,60\n" for end in ("Top", "Bottom"))
    for content in HEAD + rows, OLDER + rows.replace(",LinRespSpec,", " "):
        assert forces(model(content), "N_bottom") == {"EQ:Nmin": [-80], "EQ:Nmax": [80]}


def test_the_moment_at_mid_height_includes_a_load_on_the_face(model):
    # A simple span of 3 m under 4 kN/m has 4.5 kNm, and half of the end moment joins it.
    rows = "S1,P1,ULS,Combination,,Top,-600,0,7,0,0,0\nS1,P1,ULS,Combination,,Bottom,-650,0,-5,0,3,0\n"
    assert forces(model(HEAD + rows), "M_top", "M_mid", "M_bottom") == {"ULS": [0, 6, 3]}
    # In an envelope of wind from both sides, the rows Max alone would show no load.
    rows = [
        f"S1,P1,ULS,Combination,{step},{end},-600,0,{shear},0,0,0\n"
        for step, shear in (("Max", 6), ("Min", -6))
        for end in ("Top", "Bottom")
    ]
    assert forces(model(HEAD + "".join(rows)), "M_mid") == {"ULS": [4.5]}


UNCHECKED = [
    ("out_of_plane", HEAD + PLAIN.replace("20,0,0", "20,2,0")),
    ("torsion", HEAD + PLAIN.replace("20,0,0", "20,0,2")),
    ("missing_cases", HEAD + PLAIN + ENVELOPE.rpartition("S1")[0]),
    ("missing_cases", HEAD + PLAIN + ENVELOPE.partition("S1,P1,EQ,Combination,Min")[0]),
    ("load_cases", HEAD + PLAIN.replace("Combination", "LinStatic")),
    ("spandrels", HEAD + PLAIN + "TABLE:  Spandrel Forces\nStory,Spandrel,Output Case,V2\n,,,kN\nS1,B1,ULS,90\n"),
    ("other_tables", HEAD + PLAIN + "TABLE:  Section Cut Forces - Analysis\nSectionCut,F1\nC1,5\n"),
    ("changing_sections", HEAD + PLAIN + SECTIONS.replace("5000,300,0", "4000,300,0")),
    ("compound_piers", HEAD + PLAIN + SECTIONS.replace("90,1", "90,2")),
    ("case_names", HEAD + PLAIN + PLAIN.replace("ULS", "ULS5_EQy")),
    ("no_weight", HEAD + PLAIN.replace("-6", "6")),
    ("no_weight", HEAD + PLAIN + re.sub("-450|-500", "1150", ENVELOPE)),
]


@pytest.mark.parametrize(("word", "content"), UNCHECKED, ids=[word for word, _ in UNCHECKED])
def test_what_no_check_takes_must_be_accepted(model, word, content):
    [skipped] = read_model(model(content)).skipped
    assert skipped.selected
    assert f"accept: {word}" in skipped.reason
    accepted = read_model(model(content, accept=word))
    assert not accepted.skipped
    assert "Accepted by the model" in " ".join(accepted.remarks)


ACROSS = "S1,P2,0,1,5000,300,5000,300,0,3\n"
PLACED = SECTIONS.replace("CG Top Z", "CG Top Z,CG Bottom X").replace("m,m\n", "m,m,m\n").replace("0,3\n", "0,3,0\n")
TWO_STOREYS = HEAD + PLAIN + PLAIN.replace("S1", "S2")
WEAK = ENVELOPE.replace("-430", "-129")
CUT_SHORT = {
    "the lowest storey": (
        "S2",
        "missing_storeys",
        HEAD + PLAIN.replace("S1", "S2") + SECTIONS.rpartition("S1")[0] + UPPER,
    ),
    "a storey between": ("S2", "missing_storeys", TWO_STOREYS + SECTIONS + UPPER.replace("3,5.8", "6,9")),
    "one wall's lowest storey": (
        "P1",
        "missing_storeys",
        TWO_STOREYS.replace("S1,P1", "S1,P2") + SECTIONS.replace("P1", "P2") + UPPER,
    ),
    "a wall that moves": ("P1", "changing_sections", TWO_STOREYS + PLACED + UPPER.replace("\n", ",2\n")),
    "the earthquake along x": (
        "direction x",
        "one_direction",
        HEAD + ENVELOPE + WEAK.replace("P1", "P2") + SECTIONS + ACROSS,
    ),
    "an earthquake of zeros": (
        "direction y",
        "one_direction",
        HEAD + PLAIN.replace("ULS", "EQ").replace(",20,", ",0,") + SECTIONS,
    ),
}


@pytest.mark.parametrize(("id", "word", "content"), CUT_SHORT.values(), ids=CUT_SHORT)
def test_what_both_tables_lack_is_named(model, id, word, content):
    [skipped] = read_model(model(content, walls=False, **{"for": "rc_walls"})).skipped
    assert (skipped.id, skipped.selected) == (id, True)
    assert f"accept: {word}" in skipped.reason


def test_names_that_only_resemble_an_earthquake_are_not_doubted(model):
    assert not read_model(model(HEAD + PLAIN.replace("ULS", "ULS EQU") + PLAIN.replace("ULS", "ULS freq"))).skipped


def test_patterns_that_lose_a_combination(model):
    skipped = read_model(model(HEAD + ENVELOPE, situations={"persistent": "ULS*", "seismic": ["EQ", "EQY*"]})).skipped
    assert [one.id for one in skipped] == ["ULS*", "EQY*"]
    content = HEAD + PLAIN + ENVELOPE + PLAIN.replace("ULS,Combination", "EX,LinStatic")
    content += ENVELOPE.replace("EQ", "AEQ")
    situations = {"persistent": "ULS*", "seismic": "*EQ"}
    [skipped] = read_model(model(content, skip="E*", situations=situations)).skipped
    assert skipped.id == "EQ"
    assert not read_model(model(content, skip=["EX", "EQ*"], situations=situations)).skipped


def test_a_concrete_wall_as_high_as_the_building_needs_its_top_storey(model):
    made = model(HEAD + PLAIN, walls=False) | {"storeys": [{"id": id, "height": "3 m"} for id in ("S1", "S2")]}
    [skipped] = read_model(made | {"rc_walls": [{"id": "P1"}]}).skipped
    assert "P1 has no rows, or not all, for S2" in skipped.reason
    assert not read_model(made | {"rc_walls": [{"id": "P1", "h_w": "3 m"}]}).skipped


def test_diff_sees_what_is_newly_left_unchecked(model):
    twisted = HEAD + PLAIN.replace("20,0,0", "20,0,2")
    approved = tiebeam.check(model(twisted)).to_dict(governing=True)
    assert not tiebeam.diff(approved, model(twisted.replace("20,0,2", "20,0,2.5")))
    difference = tiebeam.diff(approved, model(twisted + PLAIN.replace("ULS", "Wind")))
    assert difference.exit_code == 1
    assert [(one["id"], one["before"]) for one in difference.to_dict()["unchecked"]] == [("Wind", None)]
    assert "Newly not checked:\n  Wind" in difference.to_text()


def test_a_case_without_a_situation_is_not_dropped(model):
    content = HEAD + PLAIN + PLAIN.replace("ULS", "Wind [+X]")
    assert tiebeam.check(model(content)).verdict == "incomplete"
    assert tiebeam.check(model(content, skip="wind [*")).verdict == "pass"


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (HEAD + PLAIN.replace("P1", "P9"), {}, "piers.csv:4, cell B4: 'P9 @ S1' matches no wall"),
        (HEAD + PLAIN.replace("Top", "Left"), {}, "neither the top nor the bottom"),
        (HEAD + PLAIN.replace("-600", ""), {}, "cell G4: the cell is empty"),
        (HEAD.replace("M3", "Mz") + PLAIN, {}, "no column 'M3'"),
        (HEAD.rpartition(",,,,,,kN")[0] + PLAIN, {}, "the column has no unit"),
        (HEAD + PLAIN, {"units": {"force": "tonf"}}, "two units"),
        (HEAD + PLAIN, {"tension_positive": False}, "cannot go with a `format`"),
        (HEAD + PLAIN, {"format": "sap"}, "expected etabs, midas"),
        (HEAD + PLAIN, {"situations": {"persistent": "U*", "seismic": "*"}}, "fits both"),
        (HEAD + PLAIN + SECTIONS + UPPER, {}, "the model has no storey 'S2'"),
        (SECTIONS, {}, "has no table of ETABS"),
    ],
)
def test_refusals(model, content, options, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        read_model(model(content, **options))


def test_a_workbook_creates_masonry_walls_and_keeps_its_licence_to_itself(model, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "export.xlsx", {"strings_to_numbers": True}) as book:
        control = "TABLE:  Program Control\nProgramName,LicenseNum,CurrUnits\nETABS,secret-123,kip"
        for table in control, HEAD + PLAIN + PLAIN.replace("S1", "S2"), SECTIONS + UPPER:
            sheet = book.add_worksheet()
            for line, row in enumerate(table.splitlines()):
                sheet.write_row(line, 0, row.split(","))
    made = model(
        (tmp_path / "export.xlsx").read_bytes(), walls=False, constants={"type": "clay"}, **{"for": "masonry_walls"}
    )
    result = tiebeam.check(
        made | {"types": {"clay": {key: WALL[key] for key in ("construction", "floors", "stiffened_edges")}}}
    )
    assert result.verdict == "pass"
    found = [result.value(f"masonry_wall.{name}", "P1 @ S2").value for name in ("t", "l", "h", "angle")]
    assert found == pytest.approx([300, 5, 2.8, 90])
    assert "secret" not in result.to_json()


def test_a_concrete_wall_takes_both_ends_of_a_storey_and_its_own_inputs_win(model):
    content = HEAD + ENVELOPE + ENVELOPE.replace("S1", "S2") + SECTIONS + UPPER
    made = model(content, walls=False) | {"rc_walls": [{"id": "P1", "b_w": "25 cm"}]}
    found = forces(made, "N_Ed", "V_analysis", "M_analysis", entity="rc_case")
    assert (found["S2 EQ:Nmin"], found["S2 EQ:Nmax"]) == ([450, 430, 580], [1200, 430, 580])
    result = tiebeam.check(made)
    assert [result.value(f"rc_wall.{name}").value for name in ("b_w", "l_w", "h_w")] == pytest.approx([250, 5, 5.8])


def test_a_concrete_wall_whose_lowest_storey_was_cut_off_is_named(model):
    storeys = [{"id": id, "height": "3 m"} for id in ("S1", "S2")]
    made = model(HEAD + PLAIN.replace("S1", "S2"), walls=False) | {"storeys": storeys, "rc_walls": [{"id": "P1"}]}
    [skipped] = read_model(made).skipped
    assert "P1 has no rows, or not all, for S1" in skipped.reason


def test_midas_has_its_ends_side_by_side_and_is_marked_as_untried(model):
    end = "Part,Axial,Shear-y,Shear-z,Torsion,Moment-y,Moment-z"
    content = f"Index,Story,Level,Wall,Load,{end},{end}\n1,S1,0,P1,ULS,top,-850,0,-50,0,100,0,bot,-875,0,-50,0,-50,0\n"
    made = model(content, format="midas", units={"force": "kN", "moment": "kNm"})
    assert forces(made, "N_top", "N_bottom", "V_Ed", "M_Ed_top", "M_Ed") == {"ULS": [850, 875, 50, 100, 50]}
    [skipped] = read_model(made).skipped
    assert "untried" in skipped.reason


def test_the_manual_shows_the_fixture_and_a_format_that_works(model, fixtures, tmp_path):
    first, _, office = re.findall(
        r"(?ms)^```yaml\n(.*?)^```", (fixtures.parent / "docs/how-to/exports.md").read_text("utf-8")
    )
    text = (fixtures / "etabs-building/model.yaml").read_text(encoding="utf-8")
    assert text.endswith(first)
    assert len(text.splitlines()) <= 25
    (tmp_path / "office.yaml").write_text(office, encoding="utf-8")
    content = HEAD.replace("Story,Pier", "Geschoss,Wand") + PLAIN.replace("Top", "Oben")
    assert forces(model(content, format=str(tmp_path / "office.yaml")), "N_top") == {"ULS": [600]}


def test_the_fixtures_tables_are_those_of_the_script(fixtures):
    script = runpy.run_path(str(fixtures.parent / "tests/reference/etabs_building.py"))
    for name in ("pier_forces", "pier_sections"):
        text = (fixtures / "etabs-building" / f"{name.replace('_', '-')}.csv").read_text(encoding="utf-8")
        assert text.splitlines() == [",".join(map(str, row)) for row in script[name]()]
