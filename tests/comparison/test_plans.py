"""suggest for a whole building. Each set of changes is written into the model and checked afresh."""

import json

import tiebeam
from plain_walls import walls


def applied(model, changes):
    model = json.loads(json.dumps(model))
    by_id = {wall["id"]: wall for wall in model["masonry_walls"]}
    for change in changes:
        holder = model["types"][change.types[0]] if change.types else by_id[change.paths[0][0]]
        holder[change.name] = f"{change.value} {change.unit}"
    return model


def test_one_change_of_a_type_cures_all_its_walls():
    model = walls(A=[2300], B=[2450], C=[500])
    advice = tiebeam.suggest(model)
    [change] = advice.changes
    assert (bool(advice), advice.smallest, change.types, len(change.paths)) == (True, True, ["brick"], 3)
    assert tiebeam.check(applied(model, advice.changes))


def test_a_value_of_its_own_is_changed_on_the_wall_and_no_further_than_needed():
    # 2477 kN needs 14.5 % more than 2163 kN, and f_b 12.5 MPa gives 16.9 %; 3200 kN needs 48 %, and 20 MPa gives 62 %.
    own = {name: {"f_b": "10 MPa"} for name in "ABC"}
    advice = tiebeam.suggest(walls(own=own, A=[2477], B=[3200], C=[500]), vary="f_b")
    assert {(change.paths[0], change.value) for change in advice.changes} == {(("A",), 12.5), (("B",), 20)}
    assert advice.smallest


def test_many_walls_with_sizes_of_their_own_take_few_trials_and_no_idle_change():
    loads = {f"W{number}": [(500, 2300, 6000)[number % 3]] for number in range(60)}
    model = walls(own={name: {"t": "380 mm", "f_b": "10 MPa"} for name in loads}, **loads)
    advice = tiebeam.suggest(model)
    # The mortar of the type cures the twenty under 2300 kN, and stronger units each of those under 6000 kN.
    assert sorted(change.name for change in advice.changes) == ["f_b"] * 20 + ["f_m"]
    assert advice.to_dict()["trials"] < 100
    assert tiebeam.check(applied(model, advice.changes))


def test_two_failures_of_one_wall_take_two_changes():
    # No unit mends a slenderness of 0.75 x 4 m / 100 mm = 30, and 500 mm of the weakest carries under 2,500 kN.
    own = {"A": {"t": "100 mm", "h": "4 m", "f_b": "5 MPa"}}
    model = walls(["masonry.slenderness", "masonry.vertical.mid"], own, A=[3500])
    advice = tiebeam.suggest(model, element="A")
    assert sorted(change.name for change in advice.changes) == ["f_b", "t"]
    assert tiebeam.check(applied(model, advice.changes))
    assert "With 2 changes, A passes" in advice.to_text()


def test_what_cannot_be_cured_is_named_beside_what_can():
    advice = tiebeam.suggest(walls(A=[2300], B=[-1]))
    assert (bool(advice), advice.smallest, advice.exit_code, len(advice.changes)) == (False, False, 1, 1)
    assert [finding.path[0] for finding in advice.remaining] == ["B"]
    assert advice.to_text().startswith("No set of changes was found")


def test_missing_inputs_are_no_pass():
    advice = tiebeam.suggest(walls(A=[2300], B=[None]))
    assert (advice.found, advice.verdict) == (True, "incomplete")
    assert "passes" not in advice.to_text()


def test_a_load_is_no_part_of_a_set_even_if_it_is_named():
    assert tiebeam.suggest(walls(A=[2300]), vary="N_Ed").changes == []


def test_single_changes_for_the_worst_walls_do_not_speak_for_the_rest():
    assert tiebeam.suggest(walls(A=[2477]), vary="l").exit_code == 0
    advice = tiebeam.suggest(walls(**{id: [2477] for id in "ABCDEF"}), vary="l")
    assert advice.exit_code == 1
    assert "No set of changes was found" in advice.to_text()


def test_bars_for_a_concrete_wall(cli, fixtures):
    ran = cli("suggest", fixtures / "ductile-wall/model.yaml", "--only", "rc_wall.web", "--format", "json")
    [plan] = [advice["plan"] for advice in json.loads(ran.out)]
    assert (ran.code, {change["name"]: change["value"] for change in plan["changes"]}) == (0, {"d_bv": 8, "d_bh": 8})
