import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tiebeam.solvers.pushing.capacity_curve import Curve, measures
from tiebeam.solvers.pushing.pushover import Floors, Walls, storey_mechanism
from tiebeam.solvers.registry import UnsolvableError

Y = np.pi / 2


def box(level=3, k=100e6, V=300e3, limit=0.012, across=300e3):
    """Four walls around a floor of 10 x 8 m: level, x, y, angle, stiffness, strength, limit."""
    return [[level, 0, y, 0, k, V, limit] for y in (4, -4)] + [[level, x, 0, Y, k, across, limit] for x in (5, -5)]


def push(walls, forces=(1,), angle=0.0, eccentricity=0.0, centre=(0, 0)):
    floors = [[3 * (i + 1), *centre, force] for i, force in enumerate(forces)]
    tables = Walls(*np.array(walls, dtype=float).T), Floors(*np.array(floors, dtype=float).T)
    return storey_mechanism(*tables, angle, eccentricity)


def force_at(answer, *shifts):
    return np.interp(shifts, answer["d"], answer["F"])


def end(answer):
    return answer["d"][-1], answer["F"][-1]


def measure(points):
    return measures(Curve(*np.array(points, dtype=float).T), 0.8)


def test_walls_side_by_side_add_up_and_the_first_limit_ends_the_curve():
    answer = push([*box(), [3, 0, 0, 0, 50e6, 400e3, 0.010]])
    assert force_at(answer, 0.0015, 0.003, 0.005, 0.008) == pytest.approx([375e3, 750e3, 850e3, 1000e3])
    assert end(answer) == pytest.approx((0.010, 1000e3))


def test_a_wall_may_reach_its_limit_before_it_yields():
    assert end(push(box(limit=0.002))) == pytest.approx((0.002, 400e3))


def test_a_wall_without_strength_adds_nothing():
    assert end(push([*box(), [3, 0, 0, 0, 900e6, 0, 0.02]])) == pytest.approx((0.012, 600e3))


@pytest.mark.parametrize(
    ("forces", "storey", "shear", "elastic"),
    [((1, 1), 1, 600e3, 300e3 / 200e6), ((1, 3), 2, 400e3 / 0.75, 400e3 / 0.75 / 200e6)],
)
def test_the_pattern_decides_which_storey_fails(forces, storey, shear, elastic):
    answer = push(box() + box(level=6, V=200e3), forces)
    assert answer["storey"] == storey
    assert end(answer) == pytest.approx((0.012 + elastic, shear), rel=1e-5)


def test_storeys_that_tie_do_not_both_flow():
    assert end(push(box() + box(level=6, V=150e3), (1, 1))) == pytest.approx((0.012 + 0.0015, 600e3), rel=1e-5)


def test_twist_costs_stiffness_and_displacement():
    answer = push(box(), eccentricity=1.0)
    first_yield = 300e3 / (1 / 2 + 4 * 100 / 8200)
    assert (answer["d"][1], answer["F"][1]) == pytest.approx((first_yield / 200e6, first_yield))
    assert end(answer) == pytest.approx((0.012 - 4 * 600e3 / 5000e6, 600e3))


def test_weak_cross_walls_let_the_floor_turn_about_one_wall():
    # Moments about the far wall: F (4 + 1) = 300 kN * 8 m + 20 kN * 10 m.
    assert end(push(box(across=20e3), eccentricity=1.0))[1] == pytest.approx(2600e3 / 5)


@given(st.integers(0, 10**6))
def test_the_plateau_is_the_least_load_of_any_mechanism(seed):
    """The upper bound theorem: in the mechanism that governs, two walls do not move along themselves."""
    random = np.random.default_rng(seed)
    x, y, angle = random.uniform(-6, 6, (3, 7))
    strength = random.uniform(50e3, 500e3, 7)
    walls = np.column_stack([np.full(7, 3), x, y, angle, random.uniform(20e6, 400e6, 7), strength, np.full(7, 50)])
    lines = np.column_stack([np.cos(angle), np.sin(angle), x * np.sin(angle) - y * np.cos(angle)])
    motions = np.array([np.cross(lines[i], lines[j]) for i in range(7) for j in range(i)])
    least = min(np.abs(motions @ lines.T) @ strength / np.abs(motions @ [1, 0, -0.5]))
    assert end(push(walls, eccentricity=0.5))[1] == pytest.approx(least, rel=1e-3)


@given(st.floats(0, 2 * np.pi), st.floats(-1e6, 1e6))
def test_turning_and_moving_the_plan_changes_nothing(turn, shift):
    walls = np.array([*box(), [3, 1, 2, 0.4, 50e6, 100e3, 0.02], *box(level=6, V=250e3)])
    moved = walls.copy()
    moved[:, 1:3] = walls[:, 1:3] @ [[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]] + shift
    moved[:, 3] += turn
    assert end(push(moved, (1, 2), turn, 0.4, (shift, shift))) == pytest.approx(end(push(walls, (1, 2), 0, 0.4)))


@pytest.mark.parametrize(
    ("walls", "forces", "words"),
    [
        (box()[:2], (1,), "both directions"),
        ([[3, 0, 0, angle, 1e8, 1e5, 0.01] for angle in (0, 1, 2)], (1,), "twisting"),
        (box(V=0, across=0), (1,), "do not hold"),
        (box(), (1, 1), "no walls"),
        (box(), (0,), "a force at the top"),
    ],
)
def test_what_cannot_be_pushed_has_a_named_cause(walls, forces, words):
    with pytest.raises(UnsolvableError, match=words):
        push(walls, forces)


@pytest.mark.parametrize(
    "points",
    [
        [[0, 0], [2, 10], [6, 20], [8, 20], [12, 10]],
        [[2, 10], [6, 20], [8, 20], [12, 10]],
        [[1, 0], [3, 10], [7, 20], [9, 20], [13, 10]],
        [[0, 0], [-2, -10], [-6, -20], [-8, -20], [-12, -10]],
        [[0, 0], [2, -10], [6, -20], [8, -20], [12, -10], [20, -30]],
    ],
)
def test_a_curve_reads_the_same_however_it_was_exported(points):
    found = measure(points)
    assert [found[name] for name in ("F_peak", "d_peak", "energy", "d_end")] == pytest.approx([20, 6, 70, 9.6])
    assert found["d"] == pytest.approx([0, 2, 6, 8, 9.6])
    assert found["F"] == pytest.approx([0, 10, 20, 20, 16])


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ([[0, 0], [4, 10], [3, 12]], "runs backwards"),
        ([[8, 20], [4, 10], [0, 0]], "runs backwards"),
        ([[0, 0], [4, 0]], "no point with a force"),
        ([[0, 10], [4, 12]], "force at no displacement"),
    ],
)
def test_an_unusable_curve_has_a_named_cause(points, words):
    with pytest.raises(UnsolvableError, match=words):
        measure(points)


def test_a_curve_comes_from_a_spreadsheet_with_decimal_commas(cli, tmp_path):
    (tmp_path / "x.csv").write_text("d [cm];F [kN]\r\n0;0\r\n4,0;400,0\r\n15;400\r\n", encoding="utf-8-sig")
    (tmp_path / "model.yaml").write_text(
        "tiebeam: 1\n"
        "building: {a_g: 2.5 m/s2, spectrum_type: 1, ground_type: B}\n"
        "storeys: [{id: ground, height: 4 m, mass: 100 t}]\n"
        "directions: [{id: x, pushovers: [{id: A, pattern: uniform, curve: {file: x.csv}}]}]\n",
        encoding="utf-8",
    )
    assert "59.68 mm" in cli("values", tmp_path / "model.yaml", "d_t").out


def test_the_model_in_the_manual_passes(cli, fixtures, tmp_path):
    page = (fixtures.parent / "docs/methods/pushover.md").read_text(encoding="utf-8")
    (tmp_path / "model.yaml").write_text(page.split("```yaml\n")[-1].split("```")[0], encoding="utf-8")
    assert cli("check", tmp_path / "model.yaml").code == 0
