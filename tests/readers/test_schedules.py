"""Schedules as people save them: the clean file's inputs, or a message with the place and the cause."""

import csv
import io
import re

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

import tiebeam
from tiebeam.language.quantities import Marks, parse_quantity
from tiebeam.model.texts import Texts, coded
from tiebeam.readers.tables.delimited import split_at_once
from tiebeam.rulebook.loading import load_rulebook

CLEAN = "id,t [m],l [m],case,N_Ed [kN]\nŽ1,0.3,1.125,A,1250\nŽ1,0.3,1.125,B,-20.5\nW2,0.25,4,A,300\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
ROWS = CLEAN.partition("\n")[2]
EXPECTED = {
    "masonry_wall.t": {("Ž1",): 300, ("W2",): 250},
    "masonry_wall.l": {("Ž1",): 1.125, ("W2",): 4},
    "masonry_case.N_Ed": {("Ž1", "A"): 1250, ("Ž1", "B"): -20.5, ("W2", "A"): 300},
}


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("schedules") / "walls.csv"

    def call(content, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return tiebeam.check({"tiebeam": 1, "masonry_walls": {"file": str(path), **options}})

    return call


def inputs(result, names=EXPECTED):
    return {name: {value.path: value.value for value in result.values(name)} for name in names}


def forces(result):
    return [value.value for value in result.values("masonry_case.N_Ed")]


SAVED = {
    "clean": CLEAN,
    "semicolons": SEMICOLONS,
    "tabs": SEMICOLONS.replace(";", "\t"),
    "sep line": "sep=|\r\n" + CLEAN.replace(",", "|").replace("\n", "\r\n"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "Windows-1250": SEMICOLONS.encode("cp1250"),
    "accents apart": CLEAN.replace("Ž", "Z\u030c", 1),
    "titles": "Walls, ground floor, revision 2, final, signed\nStorey;1\n;;;;\n" + SEMICOLONS,
    "empty rows": CLEAN.replace("\n", "\n\n,,,,\n  \n"),
    "empty columns": re.sub("(?m)^(.+)$", r";\1;;", SEMICOLONS),
    "units row": "id,t,l,case,N_Ed\n,m,[m],-,(kN)\n" + ROWS,
    "round brackets": CLEAN.replace("t [m]", "t (cm)").replace("0.3,", "30,").replace("0.25", "25"),
    "header on two lines": CLEAN.replace("t [m]", '"t\n[m]"'),
    "spaces and case": " ID ,T[m], L  [m],Case,n_ed [KN]\n" + ROWS.replace(",", " ,\xa0"),
    "quoted": re.sub("([^,\n]+)", r' "\1" ', CLEAN),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "units in cells": CLEAN.replace("t [m]", "t").replace("0.3,", "30 cm,").replace("0.25", "250mm"),
    "thousands by point": SEMICOLONS.replace("1250", "1.250"),
    "thousands by comma": CLEAN.replace("1250", '"1,250"'),
    "thousands by space": SEMICOLONS.replace("1250", "1\u202f250,0").replace("-", "−"),
    "exponents": SEMICOLONS.replace("1250", "1,250E+03").replace("300", "300,00000000000000000"),
    "index of pandas": "".join(f"{at - 1 if at else ''},{line}\n" for at, line in enumerate(CLEAN.splitlines())),
    "notes": CLEAN.replace("kN]", "kN],note").replace("1250", '1250,"a ""b"", c\nd"').replace("300", '300,12" wall'),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_as_people_save_it(read, content):
    assert inputs(read(content)) == EXPECTED


REFUSED = [
    ("id;N_Ed [kN]\n1,5;1,250\n", "2, cell B2", "could mean 1250 or"),
    ("id;N_Ed [kN]\na;1.250\n", "2, cell B2", "could mean 1250 or"),
    ('id,N_Ed [kN]\na,"1,250"\n', "2, cell B2", "could mean 1250 or"),
    ("id;N_Ed [kN]\na;1,5\nb;2.5\nc;1,250\n", "4, cell B4", "could mean 1250 or"),
    ("id;N_Ed [kN]\na;1300,5\nb;1.250\n", "3, cell B3", "could mean 1250 or"),
    (CLEAN.replace("0.25", "0,25"), "4", "header has 5 cells, but this row has 6"),
    ("id,N_Ed [kN],M_top [kNm],note\na,1,0,\nb,114,5,0,\n", "3", "this row has 5"),
    (CLEAN.replace("0.25,", ""), "4", "this row has 4"),
    (SEMICOLONS.replace("300", "300;7"), "4, cell F4", "without a header"),
    (CLEAN.replace("W2", ""), "4, cell A4", "this row has no id"),
    (CLEAN.replace("W2", "#REF!"), "4, cell A4", "holds the error #REF!"),
    (CLEAN.replace("300", "-"), "4, cell E4", "'-' is not a number"),
    (CLEAN.replace("300", "1e999"), "4, cell E4", "too large"),
    (CLEAN.replace("300", "01.05.2024"), "4, cell E4", "not a number"),
    (CLEAN.replace(",B,", ",A,"), "3, cell D3", "the case 'A' is repeated"),
    (CLEAN.replace("0.3,1.125,B", "0.2,1.125,B"), "3, cell B3", "is 0.2 m here, but 0.3 m at"),
    (CLEAN.replace("t [m]", "t"), "1, cell B1", "the column has no unit"),
    (CLEAN.replace("l [m]", "Designer"), "1, cell C1", "list it under `ignore`"),
    (CLEAN.replace("\n", "\n,cm,,,\n", 1), "2, cell B2", "two units, 'm' and 'cm'"),
    ("id,t,l\nW1,m,m\nW2,0.3,1\n", "2, cell B2", "is not a number"),
    ("A0,0.3,2,A,10\n" + CLEAN, "1", "above the header"),
    ('id,N_Ed [kN],note\na,1,"\nb,2,x\nc,3,"\n', "2", "takes in the rows to line 4"),
    (CLEAN.replace("W2", '"W2'), "4", "a quote is not closed"),
    ("Mark,Axial\nW1,3\n", "1", "no header was found"),
    (CLEAN + "Total,,,A,1529.5\n", "5", "a row of totals"),
    ("id,t [m]\n", "1", "no rows"),
]


@pytest.mark.parametrize(("content", "place", "cause"), REFUSED)
def test_refusal_has_its_place_and_cause(read, content, place, cause):
    with pytest.raises(tiebeam.TiebeamError) as caught:
        read(content)
    assert re.search(f"walls.csv:{place}: .*{re.escape(cause)}", str(caught.value))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Pritličje", "cp1250"), ("Ściana wewnętrzna", "cp1250"), ("Mur arrière", "cp1252"), ("Außenwand Süd", "cp1252")],
)
def test_code_page_is_told_by_its_letters(read, name, encoding):
    assert read(f"id;t [m]\n{name};0,3\n".encode(encoding)).value("masonry_wall.t").path == (name,)


def test_declared_decimal_mark_settles_a_doubt(read):
    assert forces(read("id;N_Ed [kN]\na;1,250\n", decimal="comma")) == [1.25]
    assert forces(read("id;N_Ed [kN]\na;1,250\n", decimal="point")) == [1250]


EXPORT = """TABLE: Pier Forces
Story,Pier,Output Case,Location,P,T,M3
,,,,kN,kN-m,kN-m
S1,W1,ULS,Top,-100,9,-7
S1,W1,ULS,Bottom,-130,9,4
S1,W2,ULS,Top,15,9,0
S1,W2,ULS,Bottom,0,9,1
"""


def test_forces_of_another_program(tmp_path):
    (tmp_path / "piers.csv").write_text(EXPORT)
    tables = [
        {
            "file": str(tmp_path / "piers.csv"),
            "where": {"Location": end},
            "columns": {"Pier": "id", "output case": "case", "P": f"N_{end}", "M3": f"M_{end}"},
            "ignore": "others",
            "constants": {"situation": "persistent", "N_mid": "50 kN"},
            "tension_positive": True,
        }
        for end in ("top", "bottom")
    ]
    result = tiebeam.check({"tiebeam": 1, "masonry_walls": [{"id": "W2"}, {"id": "W1"}], "forces": tables})
    found = inputs(result, [f"masonry_case.{name}" for name in ("N_top", "N_mid", "N_bottom", "M_top", "situation")])
    assert [column["W1", "ULS"] for column in found.values()] == [100, 50, 130, -7, "persistent"]
    assert [column["W2", "ULS"] for column in found.values()] == [-15, 50, 0, 0, "persistent"]
    assert "piers.csv:4, cell E4" in result.explain("masonry_case.N_top", "W1")
    with pytest.raises(tiebeam.TiebeamError, match="cell B6: 'W2' matches no masonry_wall"):
        tiebeam.check({"tiebeam": 1, "masonry_walls": [{"id": "W1"}], "forces": tables})


def test_forces_join_by_guid_or_else_by_id(tmp_path):
    (tmp_path / "forces.csv").write_text("guid,id,N_Ed [kN]\n,b,2\n2O2Fr$t4X7Zf8NOew3FLOH,renamed,1\n")
    walls = [{"id": "a", "guid": "2O2Fr$t4X7Zf8NOew3FLOH"}, {"id": "b"}]
    model = {"tiebeam": 1, "masonry_walls": walls, "forces": {"file": str(tmp_path / "forces.csv")}}
    assert forces(tiebeam.check(model)) == [1, 2]


def test_tension_positive_concerns_axial_forces_and_their_stated_figures(read):
    result = read("id,N_Ed [kN],V_Ed [kN],stated N_top [kN]\na,-90,-4,-90\n", tension_positive=True)
    assert [value.value for value in result.values("masonry_case.N_Ed", "masonry_case.V_Ed")] == [90, -4]
    assert [stated.value for stated in result._assessment.model.stated] == [90_000]


def test_mapping_supplies_units_and_may_use_a_column_twice(read):
    columns = {"Name": "id", "Thk": "t (cm)", "Axial (max)": ["N_top", "N_bottom"]}
    units = {"N_top": "MN", "N_bottom": "MN"}
    result = read("Name,Thk,Axial (max),By\na,30,0.2,me\n", columns=columns, units=units, ignore=["by"])
    names = ["masonry_wall.t", "masonry_case.N_top", "masonry_case.N_bottom"]
    assert [value.value for value in result.values(*names)] == [300, 200, 200]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"columns": {"N_Edd": "N_top"}}, "has no column 'N_Edd'"),
        ({"columns": {"t": "t [cm]"}}, "two units"),
        ({"units": {"t": "cm"}}, "two units"),
        ({"units": {"h": "m"}}, "no column gives 'h'"),
        ({"constants": {"t": "30 cm"}}, "the column t is repeated"),
        ({"where": {"case": "C"}}, "no row has 'C'"),
        ({"tension_positve": True}, "did you mean 'tension_positive'"),
        ({"tension_positive": "maybe"}, "expected true or false"),
        ({"sheet": "Walls"}, "is not an XLSX workbook"),
    ],
)
def test_faulty_options(read, options, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        read(CLEAN, **options)


def test_every_axial_force_is_declared_as_one():
    variables = load_rulebook("EN", ()).variables.values()
    forces = [one for one in variables if one.may_be_given and one.name.startswith("N_")]
    assert forces
    sizes = {"N_E_pier", "N_W_pier", "N_quake", "N_gust"}  # these act both ways, and have no sign to change
    assert [one.key for one in forces if not one.axial and one.name not in sizes] == []


def test_long_schedule_in_any_order(read):
    rows = [(f"wall {wall}", f"case {case}", wall + case / 8) for case in range(3) for wall in range(70)]
    for order in (rows, sorted(rows), rows[::-1]):
        result = read("id,case,N_Ed [kN]\n" + "".join(f"{wall},{case},{force}\n" for wall, case, force in order))
        assert inputs(result, ["masonry_case.N_Ed"])["masonry_case.N_Ed"] == {row[:2]: row[2] for row in rows}


@settings(max_examples=300)
@given(st.lists(st.sampled_from(['"', '""', ",", ",", "\n", " ", "a", "č", '"a"', '",', ',"']), max_size=12))
def test_fast_splitter_agrees_with_the_csv_module(pieces):
    text = "".join(pieces)
    grid = split_at_once(text, "f", ",")
    assume(grid is not None)
    reader, line, expected = csv.reader(io.StringIO(text), skipinitialspace=True), 1, []
    for row in reader:
        if any(cells := [cell.strip() for cell in row]):
            expected.append((line, cells))
        line = reader.line_num + 1
    assert [(grid.lines[row], grid.row(row)) for row in range(len(grid))] == expected


@settings(max_examples=100)
@given(st.lists(st.text("0123456789.,-+e x", max_size=7) | st.floats().map(repr), min_size=1, max_size=8))
@example(["0.1", "-123456.789012345", "1,250", "-0,250", "9" * 70])
def test_fast_numbers_agree_with_the_quantity_parser(texts):
    numerals = Texts.of(texts).numerals
    assume(any(value == value for value in numerals.values))
    for text, value, doubtful in zip(texts, numerals.values, numerals.doubtful, strict=True):
        if value == value:
            assert value == float(text.replace(",", "."))
            assert doubtful == bool(re.fullmatch(r"[-+]?[1-9]\d?\d?[.,]\d{3}", text))
            if "e" not in text:
                assert value == parse_quantity(text, Marks("decimal", "decimal")).number


@given(st.lists(st.text("abč", max_size=12), min_size=1, max_size=40), st.integers(1, 4))
def test_coding_keeps_every_text(words, run):
    texts = [word for word in words * 60 for _ in range(run)]
    distinct, codes = coded(Texts.of(texts))
    assert distinct == list(dict.fromkeys(texts))
    assert [distinct[code] for code in codes] == texts


PIECES = [b'"', b",", b";", b"\n", b"\r", b"\t", b"\0", b"\xff", b"[", b"(m)", b"id", b"case", b"sep=", b"1,250", b"#"]


@settings(max_examples=80)
@given(
    st.sampled_from([b"", CLEAN.encode(), SAVED["units row"].encode(), SAVED["UTF-16"], b"PK\x03\x04"]),
    st.lists(st.tuples(st.integers(0, 90), st.integers(0, 9), st.sampled_from(PIECES) | st.binary()), max_size=4),
)
def test_any_bytes_give_a_model_or_our_own_error(read, content, edits):
    for at, length, piece in edits:
        content = content[:at] + piece + content[at + length :]
    try:
        assert read(content).values("masonry_wall.t")
    except tiebeam.TiebeamError as caught:
        assert {bool(problem.origin) for problem in caught.problems} == {True}


def test_examples_of_the_manual_pass(fixtures, tmp_path):
    page = (fixtures.parent / "docs/how-to/schedules.md").read_text(encoding="utf-8")
    model, walls, piers, tables = re.findall(r"(?ms)^```(?:yaml|csv)\n(.*?)^```", page)
    for name, text in {"model.yaml": model + tables, "walls.csv": walls, "piers.csv": piers}.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    result = tiebeam.check(tmp_path / "model.yaml")
    assert (result.verdict, result.value("masonry_case.N_bottom", "W1", "ULS3").value) == ("pass", 519)
