import json

import pytest

import tiebeam

SHED = """
tiebeam: 1
building:
  {existing: true, knowledge_level: KL2, a_gR: 0.2 g, importance_class: II, ground_type: B, spectrum_type: 1,
   snow: false, wind: false, floors_tied: false, floor_moments: false, gravity_shear: false, curves_complete: true,
   ties_at_top: true}
storeys: [{id: ground, height: 3 m, g_k: 2 kN/m2, q_k: 0 kN/m2, category: H}]
masonry_walls:
  - {id: W, storey: ground, construction: unreinforced, t: 0.3 m, l: 4 m, h: 3 m, floors: timber, A_trib: 20 m2,
     masonry_kind: solid_brick, mortar_quality: ordinary}
"""
CURVE = "{m_star: 20 t, Gamma: 1, curve: [[0 mm, 0 kN], [4 mm, 100 kN], [40 mm, 100 kN]], id: p}"
PUSHED = f"directions: [{{id: x, pushovers: [{CURVE}]}}, {{id: y, pushovers: [{CURVE}]}}]\n"


@pytest.fixture
def shed(tmp_path):
    def written(*pairs, more="", name="shed.yaml"):
        text = SHED + more
        for old, new in zip(pairs[::2], pairs[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return written


def stored(cli, model, *options):
    return json.loads(cli("check", model, "--format", "json", *options).out)


def test_the_rules_for_new_buildings_stand_aside_openly_and_gravity_stays(cli, shed):
    result = stored(cli, shed("A_trib: 20 m2", "A_trib: 400 m2"))
    statuses = {(finding["check"], finding["status"]) for finding in result["findings"]}
    assert ("masonry.vertical.top", "fail") in statuses
    assert "masonry.seismic.ring_beam" in result["set_aside"][0]["checks"]
    assert not {check for check, _ in statuses} & set(result["set_aside"][0]["checks"])
    assert result["outside_scope"] == []
    assert "stand aside" in cli("check", shed()).out


def test_a_scope_that_loses_checks_to_the_assessment_cannot_pass_without_it(cli, shed):
    assert stored(cli, shed(), "--only", "masonry.slenderness")["verdict"] == "pass"
    result = stored(cli, shed(more="scope: [masonry.slenderness, masonry.seismic]\n"))
    assert result["verdict"] == "incomplete"
    assert "existing.overturning" in result["left_out"]


def test_the_index_waits_for_every_mechanism(cli, shed):
    alone, pushed = (stored(cli, shed(more=more))["safety"] for more in ("", PUSHED))
    assert alone["index"] is None
    assert pushed["index"] == pytest.approx(alone["at_most"])
    assert pushed["governing"] == {"check": "existing.overturning", "path": ["W", "tipping"]}
    assert stored(cli, shed(more=PUSHED), "--only", "existing.pushover")["safety"]["index"] is None
    assert "undecided, at most 0.5" in cli("check", shed()).out


def test_a_wall_that_gravity_crushes_has_an_index_of_nothing(cli, shed):
    assert stored(cli, shed("A_trib: 20 m2", "A_trib: 2000 m2"))["safety"]["at_most"] == 0


def test_diff_shows_the_index_before_and_after(cli, shed, tmp_path):
    before = tmp_path / "before.json"
    before.write_text(cli("check", shed(more=PUSHED), "--format", "json").out, encoding="utf-8")
    after = shed("ordinary}", "ordinary, tie_strength: 1 kN/m}", more=PUSHED, name="after.yaml")
    # By hand: alpha = (15.17 + 12) / 217.2 and e* = 0.890, so 2 x 1.149 / 2.354 = 0.976.
    assert "Safety index: 0.54 -> 0.97" in cli("diff", before, after).out


def test_suggest_finds_the_tie_force_before_their_place_is_told(cli, shed):
    assert "2 kN/m" in cli("suggest", shed("ties_at_top: true", ""), "--only", "existing.overturning").out


def test_the_standard_alone_cannot_pass_without_the_mechanisms_of_the_circolare(cli, shed):
    assert "existing.overturning" in stored(cli, shed(more="standards: [en1998-3]\n"))["left_out"]


def test_the_wall_ties_of_an_old_cavity_wall_are_checked(cli, shed):
    leaf = "ordinary, t_outer: 12 cm, unit_weight_outer: 18 kN/m3, F_wall_tie: 0.1 kN, n_wall_ties: 2}"
    assert stored(cli, shed("ordinary}", leaf), "--only", "masonry.lateral.earthquake_ties")["verdict"] == "fail"


@pytest.mark.parametrize(
    ("line", "fault"), [("checks: [masonry.sheer]", "masonry.sheer"), ("standards: [en96]", "en96")]
)
def test_setting_aside_what_does_not_exist_is_refused(shed, tmp_path, line, fault):
    (tmp_path / "rules").mkdir()
    rule = f"sets_aside:\n  - {{when: existing, {line}, instead: [existing], because: Old}}\n"
    (tmp_path / "rules" / "office.yaml").write_text(rule, encoding="utf-8")
    with pytest.raises(tiebeam.TiebeamError, match=fault):
        tiebeam.check(shed(), rules=[tmp_path / "rules"])
