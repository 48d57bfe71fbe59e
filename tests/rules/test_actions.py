"""The generated load cases against EN 1990's own rule, and what happens when an action is left out."""

import copy
import itertools

import pytest

import tiebeam

PASSING = ("pass", "not_applicable")
CALM = {"snow": False, "wind": False, "floor_moments": False, "gravity_shear": False}
MASONRY = {
    **{"construction": "unreinforced", "f_k": "4 MPa", "gamma_M": 2.5, "phi_inf": 1.0, "floors": "concrete"},
    **{"t": "30 cm", "l": "4 m", "h": "2.7 m", "stiffened_edges": 0, "unit_weight": "12 kN/m3"},
}


def fundamental_combinations(present, pair):
    """The factors on G, Q, S and W: every subset of the variable actions, each leading in turn, wind both ways."""
    psi_0, found = {"Q": 0.7, "S": 0.5, "W": 0.6}, set()
    subsets = [subset for size in range(4) for subset in itertools.combinations(present, size)]
    for acting, sign in itertools.product(subsets, (1, -1)):
        choices = [(g, lead) for g in (1.0, 1.35 * 0.85 if pair else 1.35) for lead in acting]
        choices += [(1.35, None)] if pair or not acting else []
        choices += [] if acting else [(1.0, None)]
        for g, lead in choices:
            q, s, w = (1.5 * (1 if name == lead else psi_0[name]) * (name in acting) for name in "QSW")
            found.add(tuple(round(factor, 6) for factor in (g, q, s, sign * w)))
    return sorted(found)


@pytest.mark.parametrize("pair", [False, True])
@pytest.mark.parametrize("present", ["", "Q", "S", "W", "QS", "QW", "SW", "QSW"])
@pytest.mark.parametrize("collection", ["masonry_walls", "footings"])
def test_each_fundamental_combination_is_generated_once(collection, present, pair):
    loads = {"N_G": "100 kN", "N_Q": "0 kN"} | {f"N_{name}": "10 kN" for name in present}
    result = tiebeam.check(
        {
            "tiebeam": 1,
            "parameters": {"use_6_10ab": pair},
            "building": CALM | {"altitude": "100 m"},
            collection: [{"id": "a", "category": "A", **loads}],
        }
    )
    factors = [[round(value.value, 6) for value in result.values(f"f_{name}", element="a")] for name in "GQSW"]
    assert sorted(zip(*factors, strict=True)) == fundamental_combinations(present, pair)


def test_a_result_names_the_declarations_that_left_combinations_out(fixtures):
    text = tiebeam.check(fixtures / "aparthotel-footings" / "model.yaml").to_text(notes=True)
    text = " ".join(text.split())
    assert "snow = false" in text
    assert "wind = false" in text


def cottage():
    places = {"S": (5, 0, "x"), "N": (5, 8, "x"), "W": (0, 4, "y"), "E": (10, 4, "y")}
    wall = MASONRY | {"storey": "ground", "A_trib": "20 m2", "e_floor": "30 mm", "wind_zone": "A"}
    footing = {"B": "0.6 m", "L": "4.5 m", "h_footing": "0.8 m", "depth": "1 m", "G_stem": "15 kN", "mu_base": 0.4}
    return {
        "tiebeam": 1,
        "scope": ["masonry.vertical", "footing"],
        "building": {
            "outline": [["0 m", "0 m"], ["10 m", "0 m"], ["10 m", "8 m"], ["0 m", "8 m"]],
            **{"altitude": "300 m", "s_k": "1.2 kN/m2", "snow_exposure": "normal", "ground_resistance": "400 kPa"},
            **{"v_b0": "28 m/s", "terrain": "II", "c_o": 1, "z_e": "7 m", "c_p_roof": 0.9},
            **{"rigid_floors": True, "gravity_shear": False},
        },
        "storeys": [
            {"id": name, "height": "2.9 m", "g_k": "6 kN/m2", "q_k": "2 kN/m2", "category": "A"}
            for name in ("ground", "first")
        ],
        "masonry_walls": [
            wall | {"id": name, "x": f"{x} m", "y": f"{y} m", "direction": direction, "footing": f"F{name}"}
            for name, (x, y, direction) in places.items()
        ],
        "footings": [footing | {"id": f"F{name}", "offset_B": "2 cm", "offset_L": "10 cm"} for name in places],
    }


def worst_of(model):
    """The worst status and utilisation of each check on each element."""
    worst = {}
    for finding in tiebeam.check(model).findings:
        passes, use = worst.get((finding.check, finding.path[:1]), (True, 0))
        worst[finding.check, finding.path[:1]] = (
            passes and finding.status in PASSING,
            max(use, finding.utilisation or 0),
        )
    return worst


def test_leaving_an_input_out_never_lowers_a_passing_utilisation():
    whole = cottage()
    # A given value may well be less favourable than the derived one.
    del whole["building"]["z_e"]
    for wall in whole["masonry_walls"]:
        del wall["h"]
    before = worst_of(whole)
    assert {passes for passes, _ in before.values()} == {True}
    for collection in ("building", "storeys", "masonry_walls", "footings"):
        for name in whole[collection] if collection == "building" else whole[collection][0]:
            model = copy.deepcopy(whole)
            del (model[collection] if collection == "building" else model[collection][0])[name]
            try:
                after = worst_of(model)
            except tiebeam.TiebeamError:
                continue
            eased = [key for key, (passes, use) in after.items() if passes and use < before[key][1] - 1e-9]
            if not after.get(("stability.sway", ()), [True])[0]:  # the building's lean is unknown, and is asked for
                eased = [key for key in eased if not key[0].startswith("footing.")]
            assert not eased, f"without {name}"


def test_the_manuals_model_passes(cli, fixtures, tmp_path):
    page = (fixtures.parent / "docs/methods/typed-loads.md").read_text(encoding="utf-8")
    (tmp_path / "model.yaml").write_text(page.split("```yaml\n")[1].split("```")[0], encoding="utf-8")
    assert cli("check", tmp_path / "model.yaml").code == 0
