import numpy as np
import pytest

from tiebeam.solvers.overturning.blocks import mechanisms
from tiebeam.solvers.overturning.parts import Parts
from tiebeam.solvers.overturning.stacks import StandingWalls, stacks

WALL = dict.fromkeys(Parts._fields, 0.0) | {
    "id": "W",
    "h": 3.0,
    "t": 0.3,
    "weight": 16.0,
    "h_weight": 1.5,
    "h_tie": 3.0,
}
WALL |= {"end": 4.0, "h_thrust": 3.0, "tie_below": False, "held": False, "crushing": 1e12}


def solved(*changes):
    parts = Parts(*(np.array([(WALL | change)[name] for change in changes]) for name in Parts._fields))
    found = mechanisms(parts)["mechanisms"]
    alphas = (found["restoring"] + found["tying"] - found["pushing"]) / found["W_dx"]
    return dict(zip(found["id"], alphas, strict=True))


def test_a_held_wall_cracks_where_the_closed_form_says():
    ratio = 10 / 16
    crack = np.linspace(0.01, 0.99, 999)
    closed = 0.1 * (2 + ratio * (2 - crack) / (1 - crack)) / crack
    assert solved({"held": True, "N_top": 10.0}) == {"bending": pytest.approx(closed.min(), rel=1e-3)}
    assert solved({"held": True}) == {"bending": pytest.approx(0.2, rel=2e-3)}


def test_two_storeys_without_a_floor_are_one_wall():
    whole = {"h": 6.0, "weight": 32.0, "h_weight": 3.0, "N_top": 5.0, "pressure": 0.1}
    lower, upper = {"N_top": 21.0, "pressure": 0.1}, {"id": "U", "z": 3.0, "N_top": 5.0, "pressure": 0.1}
    assert solved(lower, upper) == pytest.approx(solved(whole))
    held = solved(whole | {"held": True})["bending"]
    assert solved(lower, upper | {"held": True}) == {"bending up to U": pytest.approx(held, rel=1e-3)}


def test_a_tie_at_the_roof_leaves_the_wall_to_bend_and_a_held_floor_ends_the_stack():
    lower, upper = {"N_top": 16.0}, {"id": "U", "z": 3.0, "tie": 50.0}
    assert list(solved(lower, upper)) == ["tipping", "bending up to U"]
    assert solved(lower | {"tie": 5.0}, upper)["bending up to U"] >= solved(lower, upper)["bending up to U"]
    assert list(solved(lower | {"held": True}, upper)) == ["bending"]


def test_ties_of_one_upper_wall_do_not_hold_its_neighbour():
    half = {"z": 3.0, "weight": 8.0}
    found = solved({"N_top": 16.0}, half | {"id": "tied", "end": 2.0, "tie": 50.0}, half | {"id": "bare", "start": 2.0})
    assert found["tipping up to bare"] == pytest.approx(0.3 / 6)


def test_a_stretch_is_pressed_only_by_the_wall_that_stands_on_it():
    found = solved({"N_top": 160.0, "held": True}, {"id": "U", "z": 3.0, "end": 2.0, "N_top": 144.0})
    assert found == pytest.approx(solved({"held": True}))


@pytest.mark.parametrize("offset", [0.05, -0.05])
def test_a_wall_that_stands_to_one_side_tips_that_way(offset):
    alpha = (0.15 + 0.10) / (1.5 + 4.5)
    assert solved({"N_top": 16.0}, {"z": 3.0, "t": 0.2, "offset": offset}) == {"tipping": pytest.approx(alpha)}


def stacked(walls, turn=0.0, mirror=1):
    """Each wall is an id, a level, a start and an end, with places as complex numbers."""
    ids, levels, starts, ends = map(np.array, zip(*walls, strict=True))
    starts, ends = ((at.real + 1j * mirror * at.imag) * np.exp(1j * turn) + 500 for at in (starts + 0j, ends + 0j))
    middle, along, ones = (starts + ends) / 2, ends - starts, np.ones(len(ids))
    sizes = abs(along), np.angle(along), 0.4 * ones, 3 * ones
    found = stacks(StandingWalls(ids, ids, ones > 0, levels * 1.0, middle.real, middle.imag, *sizes))["parts"]
    columns = zip(found["share"], abs(found["offset"]), found["t_cross"], found["gap"], strict=True)
    return dict(
        zip(zip(ids[found["parent"]], found["id"], strict=True), np.round(list(columns), 4).tolist(), strict=True)
    )


@pytest.mark.parametrize(("turn", "mirror"), [(0, 1), (0.7, 1), (2.9, -1)])
def test_stacks_follow_the_plan_however_it_is_turned(turn, mirror):
    walls = [("A", 1, 0, 4), ("B", 1, 4, 10), ("X", 1, 0, 5j), ("Y", 1, 4, 4 + 5j), ("Z", 1, 4 - 5j, 4)]
    walls += [("U", 2, 10 + 0.1j, 0.1j), ("away", 2, 2j, 10 + 2j), ("top", 3, 5, 10)]
    found = stacked(walls, turn, mirror)
    assert {pair: row for pair, row in found.items() if pair[0] in "AB"} == {
        ("A", "A"): [1, 0, 0.6, 4],
        ("A", "U"): [0.4, 0.1, 0, 20],
        ("B", "B"): [1, 0, 0.2, 12],
        ("B", "U"): [0.6, 0.1, 0, 20],
        ("B", "top"): [1, 0, 0, 10],
    }
