"""What `check` prints."""

import re

import pytest
import yaml

import tiebeam
from tiebeam.results.resistance import is_resistance
from tiebeam.rulebook.loading import load_rulebook


@pytest.fixture
def wall(fixtures):
    return yaml.safe_load((fixtures / "wall-vertical/model.yaml").read_text(encoding="utf-8"))


def test_figures_of_one_way_of_spanning_do_not_pass_for_all(variant):
    model = variant("house", "spans: two_way, g_finishes: 2.2", "g_finishes: 2.2")
    assert "a one-way span can give a higher" in " ".join(
        tiebeam.check(model, only=["masonry.take_down"]).to_text().split()
    )


def test_the_house_takes_twenty_lines_and_names_nothing_private(fixtures):
    result = tiebeam.check(fixtures / "house/model.yaml")
    text, notes = result.to_text(), result.to_text(notes=True)
    assert len(text.splitlines()) <= 20
    assert re.search(r"\d+ assumed defaults, .*; --notes lists them", text)
    assert ("longitudinal_joint" in text, "longitudinal_joint = false" in notes) == (False, True)
    assert not re.search(r"\b(en\d{4}[-\d]*|analysis|building):\w", text + notes)


def test_details_at_their_limit_do_not_hide_the_structure(fixtures):
    result = tiebeam.check(fixtures / "ductile-wall/model.yaml")
    assert any(finding.utilisation == 1 for finding in result.findings)
    passing = result.to_text().partition("Passing, highest utilisation:\n")[2].partition("\n\n")[0]
    assert all(re.search(r"rc_wall\.(shear|bending|axial)", line) for line in passing.splitlines())
    assert passing.count("\n") == 2


def test_failures_are_grouped_by_cause_and_all_are_counted(wall):
    [first] = wall["masonry_walls"]
    [case] = first["cases"]
    loads = {"A": "3000 kN", "B": "4000 kN", "C": "-5 kN"}
    wall["masonry_walls"] = [
        first | {"id": name, "cases": [case | {"id": one, "N_top": load} for one in "12"]}
        for name, load in loads.items()
    ]
    wall["masonry_walls"][2]["cases"][0]["N_bottom"] = "-5 kN"
    result = tiebeam.check(wall)
    failing = result.to_text().partition("Failing:\n")[2].partition("\n\n")[0]
    assert sum(map(int, re.findall(r": (\d+) finding", failing))) == result.summary["fail"] == 7
    assert re.search(r"masonry\.vertical\.top, .*: 4 findings on A, B\n +[\d.]+  B / 1  4000 kN", failing)
    assert "net tension" in failing


def test_a_missing_effect_is_named_with_its_action(wall):
    wall["actions"] = [{"id": "T", "kind": "permanent"}]
    wall["masonry_walls"][0] |= {"N_G": "100 kN", "N_Q": "0 kN"}
    result = tiebeam.check(wall, only="masonry.vertical.top")
    assert {name for finding in result.findings for name in finding.missing} >= {"N_k of T"}
    assert re.search(r"N_k of T +for \d+ findings  Axial force", result.to_text())


def test_which_checks_are_of_resistance():
    book = load_rulebook()
    loaded = "masonry.shear footing.eccentricity rc_column.bending.biaxial rc_slab.shear seismic.pushover.target"
    detailed = (
        "masonry.slenderness rc_slab.spacing.main rc_wall.concrete.dch rc_wall.actions.moment rc_wall.bending.given"
    )
    for names, wanted in ((loaded, True), (detailed, False)):
        assert [name for name in names.split() if is_resistance(book, book.checks[name]) != wanted] == []


def test_the_title_block_is_kept_as_it_was_written(wall, tmp_path):
    text = yaml.safe_dump(wall) + "project: {number: 007, date: 2026-03-01, title: Škola}\n"
    (tmp_path / "model.yaml").write_text(text, encoding="utf-8")
    block = tiebeam.check(tmp_path / "model.yaml").to_dict()["project"]
    assert block == {"title": "Škola", "number": "007", "date": "2026-03-01"}


@pytest.mark.parametrize(
    ("project", "cause"),
    [({"adress": "x"}, "did you mean 'address'"), ({"client": ["a"]}, "single line"), ("House", "keys and values")],
)
def test_a_faulty_title_block_is_refused(wall, project, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        tiebeam.check(wall | {"project": project})
