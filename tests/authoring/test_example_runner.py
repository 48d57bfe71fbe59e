"""An example fails where it is wrong, and also where it could not fail."""

import pytest

from tiebeam import TiebeamError
from tiebeam.authoring.examples import fixture_at

SOUND, IMPOSSIBLE = "{t: 38 cm, l: 4.4 m, l_panel: 4.4 m}", "{t: 38 cm, l: 5 m}"
RULES = """\
entity: masonry_wall
refuse: [{if: "l == 5[m]", because: the office builds no such wall}]
examples:
"""
FAULTY = [
    (SOUND, "{A: 1.673 m2}", "A is 1.672 m2; expected 1.673 m2"),
    (SOUND, "[]", "the example expects nothing"),
    (SOUND, "{}", "the example expects nothing"),
    (SOUND, "", "the example expects nothing"),
    (SOUND, "[{A: 1.672 m2}, {}]", "the example expects nothing"),
    (SOUND, "[{at: [example], within: 1 %}]", "the example expects nothing"),
    (SOUND, "{masonry.slenderness: {}}", "the example expects nothing of it"),
    (SOUND, "{masonry.slenderness: {reason: }}", "`reason` needs a part of the reason"),
    (SOUND, "{refused: no such wall}", "the model is accepted"),
    (IMPOSSIBLE, "{refused: another cause}", "the office builds no such wall"),
    (IMPOSSIBLE, "{refused: }", "`refused` needs a part of the message"),
    (IMPOSSIBLE, "{refused: ' '}", "`refused` needs a part of the message"),
    (IMPOSSIBLE, "{refused: no such wall, A: 9 m2}", "nothing else can be expected"),
    ("{path: {leaning_G: 2 kNm}}", "{G_leaning: 3 kNm}", "G_leaning is 2 kNm"),
    ("{path: {leaning_G: 2 kN}}", "{G_leaning: 2 kNm}", "leaning_G: "),
    ("{path: {leaning: 2 kNm}}", "{G_leaning: 2 kNm}", "path has no field 'leaning'"),
    ("{path: [2 kNm]}", "{G_leaning: 2 kNm}", "path: expected a record"),
    (SOUND, "{yield_lines.takes: {length: 4.5 m}}", "length as 4.4 m; expected 4.5 m"),
    (SOUND, "{yield_lines.takes: {lenght: 4.4 m}}", "yield_lines takes no 'lenght'"),
    (SOUND, "{yield_lines.takes: {}}", "some of the names under its `takes`"),
    (SOUND, "{A.takes: {length: 4.4 m}}", "expected a solver"),
]
PASSING = [
    (SOUND, "{A: 1.672 m2}"),
    (IMPOSSIBLE, "{refused: no such wall}"),
    ("{path: {leaning_G: 2 kNm}}", "{G_leaning: 2.0 kNm}"),
    (SOUND, "{yield_lines.takes: {length: 4.4 m}}"),
]


def test_each_faulty_example_fails_with_its_place_and_cause(cli, tmp_path):
    lines = [f"  - {{given: {given}, expect: {expected} }}\n" for given, expected, *_ in [*FAULTY, *PASSING]]
    (tmp_path / "mine.yaml").write_text(RULES + "".join(lines), encoding="utf-8")
    ran = cli("rules", "test", tmp_path)
    assert ran.code == 1, ran.err
    assert f"{len(PASSING)} of {len(lines)} examples pass" in ran.out
    for line, ((*_, cause), report) in enumerate(zip(FAULTY, ran.out.split("FAIL")[1:], strict=True), start=4):
        assert f"mine.yaml:{line}: " in report
        assert cause in report


@pytest.mark.parametrize(
    ("ending", "cause"),
    [("expect: []", "a fixture needs"), ("verdict:\nexpect: [{a_gR: unknown}]", "the verdict must be one of pass")],
)
def test_a_fixture_that_leaves_an_expectation_blank_is_refused(tmp_path, ending, cause):
    (tmp_path / "model.yaml").write_text("tiebeam: 1\n", encoding="utf-8")
    (tmp_path / "expected.yaml").write_text(f"title: A\nsource: B\n{ending}\n", encoding="utf-8")
    with pytest.raises(TiebeamError, match=cause):
        fixture_at(tmp_path / "expected.yaml")
