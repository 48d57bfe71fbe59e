"""The examples bite: mutation testing, and a pass and a failure for every check."""

from dataclasses import replace
from random import Random

import pytest

import toy_solvers  # noqa: F401
from tiebeam.api import testing
from tiebeam.authoring.examples import fixture_at, prepare
from tiebeam.authoring.mutants import mutants
from tiebeam.authoring.mutation import Jury
from tiebeam.authoring.reruns import FirstRun
from tiebeam.documents import tree
from tiebeam.results.assessment import Assessment
from tiebeam.rulebook import sources
from tiebeam.rulebook.loading import load_rulebook
from toy_rules import checked, compiled, requiring

RULE = """
entity: masonry_wall
values:
  mine: {title: Mine, unit: m, formula: "max(2 * l, h)"}
examples:
  - {given: {l: 4 m, h: 3 m}, expect: {mine: %s}}
"""


@pytest.mark.parametrize(("expected", "code", "total"), [("8.0 m", 0, "3 of 3"), ("1e1 m", 1, "2 of 3")])
def test_a_loose_example_lets_a_change_through(cli, tmp_path, monkeypatch, no_annexes, expected, code, total):
    monkeypatch.setattr(testing, "gather_examples", lambda _, rules, own=testing.gather_examples: own(rules, rules))
    monkeypatch.setattr(testing, "fixtures_in", lambda _: iter(()))
    (tmp_path / "mine.yaml").write_text(RULE % expected, encoding="utf-8")
    ran = cli("rules", "test", "--mutate", tmp_path)
    assert (ran.code, total in ran.out) == (code, True)
    assert ("mine.yaml:4: mine: 2  ->  2.2" in ran.out) == bool(code)


def test_every_check_has_an_example_that_passes_and_one_that_fails():
    seen = set()
    for example in testing.gather_examples():
        for entry in example.expect if isinstance(example.expect, tree.Items) else [example.expect]:
            seen |= {
                (name, str(node.get("status") if isinstance(node, dict) else node)) for name, node in entry.items()
            }
    checks = {*load_rulebook().checks, *(name for annex in load_rulebook().annexes.values() for name in annex.adds)}
    assert "masonry.vertical.top" in checks
    assert sorted({(name, status) for name in checks for status in ("pass", "fail")} - seen) == []


@pytest.mark.parametrize("condition", ["p > 0", "0 < p", "p >= 0", "0 <= p"])
def test_a_changed_zero_is_still_compared_by_size(condition):
    book = compiled(requiring(condition))
    [mutant] = [one for one in mutants(book) if one.name == "toy.it" and one.change().startswith("0  ->  1")]
    result = checked(mutant.applied(book), {"boxes": {"id": ["A", "B"], "p": [0.5, 2]}})
    assert [finding.status for finding in result.findings] == ["fail", "pass"]


SOLVER = """
solvers:
  sharing:
    entity: building
    title: Sharing
    run: toy_solvers.share
    takes:
      loads: {each: b in boxes if b.p > 1, separate: true, weight: b.p + 3}
      force: 9
    tables:
      shared: {title: Share, entity: box, rows: loads, columns: {part: ""}}
"""


def test_the_formulas_of_a_solver_are_changed_too_and_each_once():
    book, boxes = compiled(SOLVER), {"boxes": {"id": ["A", "B"], "p": [1.05, 5]}}
    parts = {
        one.change().partition("  in  ")[0]: [
            v.value and round(v.value["part"], 2) for v in checked(one.applied(book), boxes).values("shared")
        ]
        for one in mutants(book)
        if one.name == "sharing"
    }
    assert parts == {
        "b.p > 1  ->  b.p <= 1": [None, None],
        "1  ->  1.1": [None, 9],
        "b.p + 3  ->  b.p - 3": [-351, 360],
        "3  ->  3.3": [3.09, 5.91],
        "9  ->  9.9": [3.33, 6.57],
    }
    assert sum(one.name == "sharing" for one in mutants(book)) == len(parts)


@pytest.mark.parametrize("fixture", ["wall-combinations", pytest.param("eight-walls", marks=pytest.mark.thorough)])
def test_working_out_only_what_a_change_reaches_notices_what_a_plain_run_does(fixture):
    """The floors of the second do not say how they span, so it is evaluated in several ways."""
    book = replace(load_rulebook(), refusals=[])
    example = fixture_at(sources.shipped("fixtures") / fixture / "expected.yaml")
    jury, prepared = Jury([example], {example.choice: book}), prepare(example, book)
    first = FirstRun(prepared.model)
    assert not list(prepared.differences(lambda model: Assessment(model, evaluator=first)))

    def plainly_noticed(mutant):
        try:
            return any(replace(prepared, model=replace(prepared.model, book=mutant.applied(book))).differences())
        except Exception:
            return True

    met = [one for one in mutants(book) if first.met.issuperset(one.touches)]
    tried = Random(1).sample(met, 30)
    noticed = [jury.notices({example.choice: [one]}) for one in tried]
    assert noticed == list(map(plainly_noticed, tried))
    assert set(noticed) == {True, False}


def test_a_table_of_the_model_does_not_make_an_example_notice_every_change(tmp_path):
    (tmp_path / "model.yaml").write_text(
        "parameters: {K_table: {columns: [general], rows: [[clay, 1, 0.4]]}}\n"
        "masonry_walls: [{id: W, unit_material: clay, unit_group: 1, mortar: general, f_b: 1 MPa, f_m: 1 MPa}]",
        encoding="utf-8",
    )
    (tmp_path / "expected.yaml").write_text("{title: Own, source: None, expect: {f_k: 0.400 MPa}}", encoding="utf-8")
    book, example = load_rulebook(), fixture_at(tmp_path / "expected.yaml")
    jury = Jury([example], {example.choice: book})
    limits = [one for one in mutants(book) if one.name.endswith("f_b_used") and one.change()[0].isdigit()]
    assert limits
    assert not any(jury.notices({example.choice: [one]}) for one in limits)
