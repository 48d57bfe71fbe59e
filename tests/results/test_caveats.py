"""A verdict says which loads and members it leaves out."""

import json

import pytest

import tiebeam
from tiebeam.results.scope import checks_under
from tiebeam.rulebook.loading import load_rulebook

WALL = {"id": "W", "construction": "unreinforced", "t": "25 cm", "l": "4 m", "h": "3 m"}
STOREYS = [{"id": "1", "height": "3 m"}]


def loaded(scope, **more):
    case = {"id": "c", "situation": "persistent", "N_Ed": "100 kN"} | more
    return {"scope": [scope], "masonry_walls": [WALL | {"cases": [case]}]}


def walls(*own, **building):
    return {"building": building, "masonry_walls": [WALL | one | {"id": f"W{n}"} for n, one in enumerate(own)]}


def said(model, tmp_path):
    tiebeam.check({"tiebeam": 1} | model).write(tmp_path / "result.json")
    return " ".join(json.loads((tmp_path / "result.json").read_text("utf-8"))["caveats"])


@pytest.mark.parametrize(
    ("words", "saying", "silent"),
    [
        ("No wind is given on the face", loaded("masonry.vertical"), loaded("masonry.vertical", W_Ed="0 kN/m2")),
        ("No wind is given on the face", loaded("masonry.vertical"), loaded("masonry.slenderness")),
        ("No moment across", loaded("masonry.shear", V_Ed="9 kN"), loaded("masonry.shear", V_Ed="9 kN", M_top="0 kNm")),
        ("presses on any wall", walls({}), walls({}, ground_level="0 m")),
        ("a wall without h_fill", walls({"h_fill": "1 m"}, {}), walls({"h_fill": "1 m"}, {"h_fill": "0 m"})),
        ("anchors", walls({"support": "E"}), walls({"support": "cantilever"})),
        ("Floors and roofs are not checked", {"storeys": STOREYS, "scope": ["masonry.slenderness"]}, walls({})),
        ("other than the slabs", {"storeys": STOREYS, "rc_slabs": [{"id": "S"}]}, {"storeys": STOREYS}),
        (
            "the 1981 rules",
            *(
                {"standards": ["yu81"], "storeys": STOREYS, "rc_walls": [{"id": "R"}], "building": one}
                for one in ({}, {"wind": False})
            ),
        ),
        ("ground slab", walls({}, ground_slab=True), walls({})),
        ("foundations are not", walls({}) | {"storeys": STOREYS}, walls({})),
        ("names its footing", *(walls(one) | {"footings": [{"id": "F"}]} for one in ({}, {"footing": "F"}))),
        ("not compared with the site", walls({}, seismic_analysis="external"), walls({})),
    ],
)
def test_the_verdict_says_it_only_where_it_is_so(words, saying, silent, tmp_path):
    assert words in said(saying, tmp_path)
    assert words not in said(silent, tmp_path)


def test_a_lone_wall_passes_and_its_first_lines_say_that_it_has_no_wind(fixtures, tmp_path):
    result = tiebeam.check(fixtures / "wall-vertical" / "model.yaml")
    result.write(tmp_path / "result.txt")
    head = (tmp_path / "result.txt").read_text("utf-8").split("\n\n")[0]
    assert head.startswith("PASS")
    assert "No wind is given on the face of a wall" in head


def test_a_wider_scope_never_runs_fewer_checks():
    book = load_rulebook()
    assert "stability.sway" in checks_under(book, ["footing"])
    for scope in {one for check in book.checks.values() for one in check.also_under}:
        assert checks_under(book, [scope]) <= checks_under(book, [scope.partition(".")[0]])
