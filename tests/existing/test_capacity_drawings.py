import numpy as np
import pytest

import tiebeam
from tiebeam.reports.html.capacity.section import Capacity
from tiebeam.reports.pdf import document
from tiebeam.trace.calculation.notation import Typesetter

# The short wall W is the weaker of the two that run along y, and its piers are typed from its far end.
HOUSE = """
tiebeam: 1
scope: [existing]
building:
  {existing: true, knowledge_level: KL2, a_gR: 0.3 g, importance_class: II, ground_type: B, spectrum_type: 1,
   snow: false, wind: false, rigid_floors: false, floors_tied: false,
   outline: [[0 m, 0 m], [8 m, 0 m], [8 m, 6 m], [0 m, 6 m]]}
storeys: [{id: ground, height: 3 m, g_k: 9 kN/m2, q_k: 0 kN/m2, category: H, spans: x}]
types:
  old: {construction: unreinforced, storey: ground, t: 45 cm, h: 3 m, floors: timber, masonry_kind: solid_brick,
        mortar_quality: ordinary}
masonry_walls:
  - {id: S, type: old, start: [0 m, 0 m], end: [8 m, 0 m], tie_strength: 50 kN/m, h_tie: 0.5 m}
  - {id: N, type: old, start: [0 m, 6 m], end: [8 m, 6 m], held_at_top: true}
  - {id: W, type: old, start: [0 m, 6 m], end: [0 m, 0 m], held_at_top: true, openings: "3x2+0.5 m at 1 m"}
  - {id: E, type: old, start: [8 m, 0 m], end: [8 m, 6 m], held_at_top: true}
"""
said = Typesetter().set


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    path = tmp_path_factory.mktemp("capacity") / "house.yaml"
    path.write_text(HOUSE, encoding="utf-8")
    return tiebeam.check(path)


@pytest.fixture(scope="module")
def topics(result):
    return {said(topic.title).split(",")[0]: topic for topic in Capacity(result._assessment).topics()}


def lines(sketch, style):
    return [np.array(line) for shape in sketch.drawing.shapes if shape.style == style for line in shape.lines]


def worst(result, check, path=None):
    found = (one for one in result.findings if one.check == check and path in (None, one.path))
    return max(found, key=lambda one: one.utilisation)


def test_the_mechanism_that_is_drawn_is_that_of_the_worst_finding(result, topics):
    finding, (sketch,) = worst(result, "existing.overturning"), topics["Overturning"].content[0].sketches
    assert said(sketch.title) == "Mechanism S / tipping over the ties" == f"Mechanism {finding.element}"
    assert f"takes {np.floor(100 / finding.utilisation) / 100:.2f} of" in said(sketch.remark)
    (wall,), (hinge,) = lines(sketch, "level"), lines(sketch, "hinge")
    assert (wall[:, 1].max() - hinge[:-1, 1].mean()) / np.ptp(wall[:, 1]) == pytest.approx(0.5 / 3, abs=0.005)


def test_each_curve_shows_the_ratio_of_its_finding_and_ends_at_near_collapse(result, topics):
    for direction, sketch in zip("xy", topics["Capacity curves"].content[0].sketches, strict=True):
        finding = worst(result, "existing.pushover", (direction,))
        assert f"takes {np.floor(100 / finding.utilisation) / 100:.2f} of" in said(sketch.remark)
        (curve,), (_, damage, collapse) = lines(sketch, "upright"), (bar[:, 0].max() for bar in lines(sketch, "beam"))
        assert collapse == curve[-1, 0]
        assert (damage - curve[0, 0]) / (collapse - curve[0, 0]) == pytest.approx(0.75, abs=0.01)
        marks = [shape for shape in sketch.drawing.shapes if shape.style in ("hinge", "failed")]
        assert (marks[1].style == "failed") == (finding.status == "fail")
    assert finding.status == "fail"


def test_the_damage_stands_on_the_pier_that_has_it(topics):
    weak, strong = topics["Damage in direction y"].content[0].sketches
    assert (said(weak.title), said(strong.title)) == ("W", "E")
    assert "0 failed" in said(strong.remark)
    assert not lines(strong, "failed")
    (face,), piers = lines(weak, "masonry"), lines(weak, "failed")
    # Seen with y to the right, the pier of 2 m comes first.
    edges = [6 * (pier[:2, 0] - face[0, 0]) / np.ptp(face[:, 0]) for pier in piers]
    assert any(one == pytest.approx([0, 2], abs=0.02) for one in edges)


def test_both_reports_hold_the_section(result, tmp_path):
    result.write(tmp_path / "report.html")
    assert (tmp_path / "report.html").read_text(encoding="utf-8").count("<figcaption>Direction y, ") == 2
    blocks = document.document_of(result._assessment)["blocks"]
    titles = [said(one["title"]) for block in blocks if block["kind"] == "sketches" for one in block["sketches"]]
    assert {"Mechanism S / tipping over the ties", "W", "E"} <= set(titles)
