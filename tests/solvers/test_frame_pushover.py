"""What must hold in every push. Those that can be solved in closed form are examples beside the rules."""

import copy
import sys

import numpy as np
import pytest
import yaml

import tiebeam
from tiebeam.solvers.pushing import analyses, equilibrium, push
from tiebeam.solvers.pushing.yielding import Law

HOUSE = yaml.safe_load("""
tiebeam: 1
building:
  {existing: true, knowledge_level: KL2, a_gR: 0.2 g, importance_class: II, ground_type: B, spectrum_type: 1,
   snow: false, wind: false, rigid_floors: true, floors_tied: true, torsion_amplification: 1.2,
   outline: [[0 m, 0 m], [9 m, 0 m], [9 m, 6 m], [0 m, 6 m]]}
pushover_loadings: [{id: push, shape: modal, sense: 1, side: 1}]
storeys:
  - {id: a, height: 3.2 m, g_k: 4 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
  - {id: b, height: 3.2 m, g_k: 4 kN/m2, q_k: 2 kN/m2, category: A, spans: two_way}
types:
  old: {storey: a..b, construction: unreinforced, t: 38 cm, masonry_kind: solid_brick, mortar_quality: ordinary}
masonry_walls:
  - {id: S, type: old, start: [0 m, 0 m], end: [9 m, 0 m], H_tie: 80 kN, openings: "1.2x1.5+0.9 m at 1 m, 4 m, 6.5 m"}
  - {id: N, type: old, start: [0 m, 6 m], end: [9 m, 6 m], H_tie: 80 kN, openings: "1x2.1+0 m at 2 m"}
  - {id: W, type: old, start: [0 m, 0 m], end: [0 m, 6 m]}
  - {id: E, type: old, start: [9 m, 0 m], end: [9 m, 6 m], openings: "1.2x1.5+0.9 m at 2 m"}
""")


def house(building=(), walls=(), storeys=()):
    model = copy.deepcopy(HOUSE)
    model["building"].update(building)
    model["types"]["old"].update(walls)
    for storey in model["storeys"]:
        storey.update(storeys)
    return model


def pushed(model, *names):
    result = tiebeam.check(model)
    return np.array([[one.value for one in result.values(name) if one.path[0] in "xy"] for name in names])


@pytest.fixture(autouse=True)
def afresh():
    analyses._last.clear()
    yield
    analyses._last.clear()


def test_every_step_is_in_equilibrium_and_within_the_strengths(monkeypatch):
    steps, frames, record, walls = [], [], push.Push._record, analyses._walls
    monkeypatch.setattr(push.Push, "_record", lambda self, *made: (steps.append((self, made[0])), record(self, *made)))
    monkeypatch.setattr(analyses, "_walls", lambda frame, part: (frames.append(frame), walls(frame, part))[1])
    result = tiebeam.check(house())
    result.values("F_y")
    forces = np.array(result.value("floor_forces", ["x", "push"]).value)
    forces /= forces.sum()
    (frame,), pushes = frames, list(dict.fromkeys(one for one, _ in steps))
    members, piers = frame.members, slice(len(frame.uprights))
    level, bearing, feet = members.level[piers], members.bearing[piers], members.ends[piers, 0]
    along = np.column_stack([np.cos(bearing), np.sin(bearing)])
    assert len(steps) > 60
    for one, state in steps:
        q, load, way = state.balance.q[piers], state.balance.load, np.eye(2)[pushes.index(one)]
        V, (added, M, _) = -(q[:, 1] + q[:, 2]) / members.length[piers], (one._structure.gravity[piers] - q).T
        near = {"abs": 1e-3 * max(one.curve.F)}
        for storey in 1, 2:
            own, base = level == storey, frame.floors[storey - 1]
            overturning = (M + V * (feet[:, 2] - base))[own] @ along[own] + added[own] @ feet[own, :2]
            assert V[own] @ along[own] == pytest.approx(load * forces[storey - 1 :].sum() * way, **near)
            assert added[own].sum() == pytest.approx(0, **near)
            assert overturning == pytest.approx(load * forces @ np.maximum(frame.floors[1:] - base, 0) * way, **near)
        strengths = one._strengths.under(-state.balance.q[:, 0], state.steepness)[piers]
        assert (q[:, 0] <= 0).all()
        assert (np.abs(q[:, 1:]).max(axis=1) <= strengths[:, 0] + near["abs"]).all()
        assert (np.abs(V) <= strengths[:, 2] + near["abs"]).all()


def test_a_member_returns_to_the_nearest_forces_that_it_can_carry():
    random, count = np.random.default_rng(1), 200
    k = np.zeros((count, 3, 3))
    k[:, 1, 1] = k[:, 2, 2] = 1
    k[:, 1, 2] = k[:, 2, 1] = random.uniform(-0.9, 0.5, count)
    strengths, trial = random.uniform(0, 1, (count, 3)) * [1, 1, 2], random.normal(size=(count, 3))
    q = Law(k, np.ones(count), np.zeros(count), strengths, np.ones(count, bool))(trial).q[:, 1:]
    grid = np.stack(np.meshgrid(*[np.linspace(-1, 1, 81)] * 2), -1).reshape(-1, 2)
    for own, stiffness, (up, down, V), tried in zip(q, k[:, 1:, 1:], strengths + 1e-12, trial[:, 1:], strict=True):
        points = np.vstack([own, grid])
        foot, head = -points[:, 0], points[:, 1]
        allowed = (np.maximum(foot, head) <= up) & (np.minimum(foot, head) >= -down) & (np.abs(foot - head) <= V)
        energy = ((points - tried) @ np.linalg.inv(stiffness) * (points - tried)).sum(axis=1)
        assert allowed[0]
        assert energy[0] <= energy[allowed].min() + 1e-9


def test_halving_the_step_moves_the_capacity_by_under_two_percent():
    names = "F_y", "d_u", "ratio_SD"
    assert pushed(house({"pushover_step": "5 %"}), *names) == pytest.approx(pushed(house(), *names), rel=0.02)


def test_a_slab_below_does_not_hide_a_line_of_walls_under_the_joists_above():
    ratios = []
    for stiffened in False, True:
        model = house({"rigid_floors": False}, {"storey": "b"})
        model["storeys"][0]["floor_stiffened"] = stiffened
        rock = {"storey": "a", "t": "1 m", "E": "30000 MPa", "G": "12000 MPa", "f_mean": "40 MPa", "f_v0_mean": "2 MPa"}
        model["masonry_walls"] += [
            {"id": f"under {wall['id']}", "type": "old", "start": wall["start"], "end": wall["end"]} | rock
            for wall in model["masonry_walls"]
        ]
        found = tiebeam.check(model).values("ratio_SD")
        ratios.append({one.path[1].replace("under ", ""): one.value for one in found if one.path[0] == "y"})
    loose, mixed = ratios
    assert set(mixed) == {"push", *loose}
    assert mixed["modal+ E"] == pytest.approx(loose["modal+ E"], rel=0.03)


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["model.yaml", "strengthened.yaml"])
def test_halving_the_step_in_the_town_house(fixtures, name):
    model, names = yaml.safe_load((fixtures / "town-house" / name).read_text("utf-8")), ("F_y", "d_u", "ratio_SD")
    usual = pushed(model, *names)
    model["building"]["pushover_step"] = "5 %"
    assert pushed(model, *names) == pytest.approx(usual, rel=0.02)


def test_one_storey_that_twists_agrees_with_the_storey_mechanism():
    model = house({"storey_mechanism": True}, {"storey": "a", "shear_span_ratio": 1, "N_gravity": "300 kN"})
    del model["storeys"][1]
    for wall in model["masonry_walls"]:
        wall.pop("openings", None)
    model["masonry_walls"][0]["end"] = ["7 m", "0 m"]
    on_frame = pushed(model, "F_y", "d_y", "d_u")
    model["building"]["storey_pushover"] = True
    model["types"]["old"]["drift_shear"] = f"{0.4 * 4 / 3} %"
    assert on_frame == pytest.approx(pushed(model, "F_y", "d_y", "d_u"), rel=0.01)


@pytest.mark.parametrize(("module", "limit", "few"), [(equilibrium, "_ITERATIONS", 0), (push, "_STEPS", 3)])
def test_a_push_that_stops_short_is_named_and_gives_no_index(monkeypatch, module, limit, few):
    monkeypatch.setattr(module, limit, few)
    model = house()
    del model["pushover_loadings"]
    result = tiebeam.check(model, only="existing.pushover")
    findings = [finding for finding in result.findings if finding.check == "existing.pushover"]
    assert [(one.status, "did not converge" in one.reason) for one in findings] == [("out_of_range", True)] * 2
    assert result.value("index_pushover").value is None


@pytest.mark.parametrize("measure", [{"jacketed": True}, {"grouted": True}, {"H_tie": "80 kN"}])
def test_strengthening_raises_the_strength(measure):
    plain = {"f_b": "2 MPa"}
    assert pushed(house(walls=plain | measure), "F_y")[0, 1] > 1.03 * pushed(house(walls=plain), "F_y")[0, 1]


@pytest.mark.parametrize("terminal", [True, False])
def test_the_progress_bar_shows_on_a_terminal_only(cli, fixtures, monkeypatch, terminal):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    ran = cli("values", fixtures / "pavia-door-wall/model.yaml", "F_y")
    assert ("Pushing" in ran.err, "Pushing" in ran.out) == (terminal, False)
