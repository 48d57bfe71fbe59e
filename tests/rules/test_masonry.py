"""What the examples beside the masonry rules cannot say."""

import itertools
import json
import re

import numpy as np
import pytest

import tiebeam

# Top, bottom, left, right: the edge's moment as a share of the span's, or None where it is free.
EDGES = {
    "A": (None, 0, 0, 0),
    "B": (None, 0, 0, 1),
    "C": (None, 0, 1, 1),
    "D": (None, 1, 1, 1),
    "E": (0, 0, 0, 0),
    "F": (0, 0, 0, 1),
    "G": (0, 0, 1, 1),
    "H": (0, 1, 1, 1),
    "I": (1, 1, 1, 1),
    "J": (0, 0, 0, None),
    "K": (0, 0, 1, None),
    "L": (0, 1, 1, None),
}
RATIOS = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.35, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05]
WINDOW = 0.08548  # the classical pattern of tests/reference/yield_lines.py
SHAPES = [0.3, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]


def reduced(span, one, other):
    return 2 * span / (np.sqrt(1 + one) + np.sqrt(1 + other))


def one_edge_free(width, depth, fixity):
    """The worse of the two yield-line patterns of a panel whose free edge is `width` long."""
    part = np.linspace(1e-4, 1, 4000)
    meeting = (depth * width * (3 - part) / 6) / (4 * depth / width + (1 + fixity) * width / (part * depth))
    reach = part * width / 2
    apart = (depth * (3 * width - 2 * reach) / 6) / (2 * depth / reach + (2 * reach + fixity * width) / depth)
    return max(meeting.max(), apart.max())


def yield_line(support, mu, shape):
    """Johansen's moment coefficient, with the height scaled so that the panel is isotropic."""
    top, bottom, left, right = EDGES[support]
    height = shape / np.sqrt(mu)
    if top is None:
        return one_edge_free(reduced(1, left, right), height, bottom)
    if right is None:
        return one_edge_free(reduced(height, top, bottom), 1, left)
    short, long = sorted([reduced(1, left, right), reduced(height, top, bottom)])
    return short**2 / 24 * (np.sqrt(3 + (short / long) ** 2) - short / long) ** 2


def panel(name, support, mu, shape):
    case = {"id": "wind", "situation": "persistent", "N_Ed": "0 kN", "W_Ed": "0.01 kN/m2"}
    sizes = {"t": "200 mm", "l": "2 m", "h": f"{2 * shape} m", "construction": "unreinforced"}
    return {
        "id": name,
        "support": support,
        "f_xk1": f"{mu} MPa",
        "f_xk2": "1 MPa",
        "gamma_M": 2,
        "cases": [case],
        **sizes,
    }


def check_panels(*walls):
    return tiebeam.check({"tiebeam": 1, "scope": ["masonry.lateral"], "masonry_walls": list(walls)})


def test_every_cell_of_annex_e_follows_yield_line_theory():
    cells = list(itertools.product(EDGES, RATIOS, SHAPES))
    result = check_panels(*(panel(f"P{n}", *cell) for n, cell in enumerate(cells)))
    tabled = [row.value for row in result.values("alpha_2")]
    theory = [yield_line(*cell) for cell in cells]
    # Beyond their rounding to three decimals, the printed tables lie up to 4 % from theory for tall panels.
    assert (abs(np.array(tabled) - theory) <= 0.0005 + 0.04 * np.array(theory)).all()
    low = [cell for cell, printed, exact in zip(cells, tabled, theory, strict=True) if printed < exact - 0.0011]
    assert low == [("J", 0.1, 2), ("K", 0.05, 2), ("L", 0.05, 2)]


def test_panels_beyond_the_tables_follow_the_same_theory():
    cells = [(support, 2, 1) for support in EDGES] + [("E", 0.25, 0.2), ("E", 0.25, 2.5), ("A", 0.04, 0.5)]
    result = check_panels(*(panel(f"P{n}", *cell) for n, cell in enumerate(cells)))
    ratios = np.array([row.value for row in result.values("alpha_2")]) / [yield_line(*cell) for cell in cells]
    assert ((ratios > 0.995) & (ratios < 1.03)).all()


def test_window_weakens_a_panel_and_both_its_leaves():
    wall = panel("P", "E", 0.25, 0.75) | {"l": "4 m", "h": "3 m", "t_outer": "100 mm"}
    wall |= {"f_xk1_outer": "0.25 MPa", "f_xk2_outer": "1 MPa"}
    wall["openings"] = [{"offset": "1 m", "width": "1.2 m", "height": "1.2 m", "sill": "0.9 m"}]
    result = check_panels(wall)
    (alpha,), (pressure,) = result.values("alpha_2"), result.values("W_Rd")
    assert WINDOW <= alpha.value <= 1.03 * WINDOW
    assert pressure.value == pytest.approx(500 * (0.2**2 + 0.1**2) / 6 / (alpha.value * 4**2))


@pytest.mark.parametrize(
    ("support", "mu", "shape", "flagged"),
    [("J", 0.099, 1.76, True), ("J", 0.1, 2, False), ("J", 0.05, 1.75, False), ("K", 0.05, 2, False)],
)
def test_result_says_when_it_rests_on_the_doubtful_cell(tmp_path, support, mu, shape, flagged):
    check_panels(panel("P", support, mu, shape)).write(tmp_path / "result.json")
    assert ("doubtful cell" in (tmp_path / "result.json").read_text(encoding="utf-8")) == flagged


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"cases": [{"id": "a", "l_c": "4.1 m"}]}, "compressed length cannot exceed"),
        (
            {"support": "I", **{f"edge_{side}": "simple" for side in ("top", "bottom", "left", "right")}},
            "another support",
        ),
        ({"concentrated_loads": [{"a_1": "3.9 m", "l_b": "200 mm"}]}, "beyond the end"),
        ({"concentrated_loads": [{"t_b": "201 mm"}]}, "deeper than the wall"),
        ({"concentrated_loads": [{"h_c": "3.1 m"}]}, "above the top"),
        ({"concentrated_loads": [{"h_c": "3 m", "l_b": "200 mm", "l_efm": "1.94 m"}]}, "cannot spread that far"),
        ({"tie_columns": [{"b_c": "90 mm"}]}, "beyond the tie-column's centre"),
        ({"floor_bearing": "201 mm"}, "more than the wall's thickness"),
    ],
)
def test_impossible_wall_is_refused(given, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        check_panels({"id": "W", "t": "200 mm", "l": "4 m", "h": "3 m", **given})


PIERCED = {
    "construction": "unreinforced",
    "t": "240 mm",
    "l": "7 m",
    "h": "2.75 m",
    "floors": "concrete",
    "f_k": "4 MPa",
    "gamma_M": 2,
    "cases": [
        {"id": "ULS", "situation": "persistent", "N_Ed": "100 kN"}
        | dict.fromkeys(("M_top", "M_mid", "M_bottom"), "0 kNm")
    ],
}


@pytest.mark.parametrize(
    ("wall", "piers"),
    [
        ({}, []),
        ({"l_net": "7 m"}, []),
        ({"l_net": "3 m"}, ["out_of_range"]),
        ({"openings": [{"width": "2 m"}]}, ["incomplete"]),
        ({"openings": [{"offset": "1 m", "width": "2 m"}]}, ["pass", "pass"]),
        ({"openings": [{"offset": "1 m", "width": "2 m"}], "l_net": "3 m"}, ["out_of_range"]),
    ],
)
def test_only_a_wall_with_openings_has_piers_and_they_must_be_placed(tmp_path, wall, piers):
    model = tmp_path / "model.json"
    content = {"tiebeam": 1, "scope": ["masonry.vertical"], "masonry_walls": [{"id": "W", **PIERCED, **wall}]}
    model.write_text(json.dumps(content), encoding="utf-8")
    findings = tiebeam.check(model).findings
    assert [str(one.status) for one in findings if one.check == "masonry.vertical.pier"] == piers
    assert len([one for one in findings if str(one.status) != "not_applicable"]) == 3 + len(piers)


def test_a_pier_is_named_as_an_element_of_its_wall(tmp_path):
    model = tmp_path / "model.json"
    wall = {"id": "W", **PIERCED, "openings": [{"offset": "1 m", "width": "2 m"}]}
    model.write_text(json.dumps({"tiebeam": 1, "masonry_walls": [wall]}), encoding="utf-8")
    load = tiebeam.check(model).value("N_pier_mid", element=["W", "pier-2"], case="ULS")
    assert load.value == pytest.approx(100 * 5 / 7)


def test_model_of_the_manual_passes(cli, fixtures, tmp_path):
    page = (fixtures.parent / "docs/methods/masonry.md").read_text(encoding="utf-8")
    (tmp_path / "model.yaml").write_text(re.findall(r"(?ms)^```yaml\n(.*?)^```", page)[0], encoding="utf-8")
    assert cli("check", tmp_path / "model.yaml").code == 0


@pytest.mark.parametrize(
    ("scope", "wall", "left_out"),
    [
        ("masonry.vertical", {"vertical_method": "simplified"}, "masonry.simplified"),
        ("masonry.simplified", {}, "masonry.vertical.mid"),
        ("masonry.lateral", {"lateral_method": "eccentricity"}, "masonry.vertical.mid"),
        ("masonry.shear", {"construction": "confined"}, "masonry.confined.bending"),
        ("masonry.vertical", {}, None),
        ("masonry", {"vertical_method": "simplified", "construction": "confined"}, None),
    ],
)
def test_result_warns_when_a_wall_is_handed_to_a_check_outside_the_scope(tmp_path, scope, wall, left_out):
    model = {"tiebeam": 1, "scope": [scope], "masonry_walls": [{"id": "W", **wall}]}
    tiebeam.check(model).write(tmp_path / "result.txt")
    text = " ".join((tmp_path / "result.txt").read_text(encoding="utf-8").split())
    assert re.findall(r"The scope leaves out (.+?), which", text) == ([left_out] if left_out else [])


def test_the_scope_of_confined_masonry_holds_its_shear(fixtures):
    findings = tiebeam.check(fixtures / "confined-wall/model.yaml", only="masonry.confined").findings
    shear = {"masonry.shear", "masonry.shear.top", "masonry.shear.biaxial", "masonry.shear.piers"}
    assert {finding.check for finding in findings} == {
        *shear,
        "masonry.shear.junction",
        "masonry.take_down.wall",
        "masonry.confined.bending",
        "stability.sway",
        "stability.wall_support",
    }
