"""check, explain, values, init and the catalogue, as a user runs them."""

import csv
import hashlib
import json
import re
import runpy
import shutil
import subprocess
import sys

import jsonschema
import pytest
import yaml

import tiebeam
from tiebeam.readers.model_file import read_model


@pytest.fixture
def wall(fixtures, tmp_path):
    def changed(old="", new=""):
        text = (fixtures / "wall-vertical/model.yaml").read_text(encoding="utf-8")
        assert old in text
        (tmp_path / "model.yaml").write_text(text.replace(old, new), encoding="utf-8")
        return tmp_path / "model.yaml"

    return changed


def schema(cli, kind):
    return jsonschema.Draft202012Validator(json.loads(cli("schema", kind).out))


def test_text_leads_with_the_verdict_and_the_worst_wall(cli, fixtures):
    ran = cli("check", fixtures / "aparthotel-ground-floor/model.yaml")
    assert ran.code == 0
    assert ran.out.startswith("PASS")
    heading, worst, *_ = ran.out.split("\n\n")[1].splitlines()
    assert heading == "Passing, highest utilisation:"
    assert worst.split()[:2] == ["0.955", "Z-Y19/H-K"]
    assert len(ran.out.splitlines()) < 20


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("", "", 0),
        ("477 kN", "2163 kN", 1),
        ("477 kN", "-1 kN", 1),
        ("    f_b: 10 MPa\n", "", 3),
        ("masonry.slenderness, masonry.vertical", "rc_beam", 3),
    ],
)
def test_exit_codes(cli, wall, old, new, code):
    assert cli("check", wall(old, new)).code == code
    assert bool(tiebeam.check(wall(old, new))) == (code == 0)


def test_missing_strength_is_named_and_nothing_else(wall):
    idle = {finding.check for finding in tiebeam.check(wall()).findings if finding.status == "not_applicable"}
    findings = tiebeam.check(wall("    f_b: 10 MPa\n", "")).findings
    assert {finding.check: (finding.status, finding.missing) for finding in findings} == {
        **{check: ("not_applicable", []) for check in idle},
        "masonry.slenderness": ("pass", []),
        **{f"masonry.vertical.{level}": ("incomplete", ["f_b"]) for level in ("top", "mid", "bottom")},
    }


def test_json_follows_the_contract(cli, wall):
    path = wall()
    result = json.loads(cli("check", path, "--format", "json").out)
    [finding] = [finding for finding in result["findings"] if finding["check"] == "masonry.vertical.mid"]
    assert finding["path"] == ["Z10", "ULS"]
    assert finding["clause"] == {"standard": "EN 1996-1-1:2005+A1:2012", "number": "6.1.2.1(1)P"}
    assert finding["demand"] == {"value": 477.0, "unit": "kN"}
    assert finding["capacity"] == {"value": pytest.approx(2162.76, abs=0.005), "unit": "kN"}
    assert sorted(entry["path"] for entry in result["inputs"]) == [[], ["Z10"], ["Z10", "ULS"]]
    assert result["sha256"]["inputs"] == {"model.yaml": hashlib.sha256(path.read_bytes()).hexdigest()}


def test_fixtures_rules_and_results_fit_their_schemas(cli, fixtures):
    models, rules, results = (schema(cli, kind) for kind in ("model", "rules", "result"))
    for path in fixtures.glob("*/model.yaml"):
        models.validate(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader))
    for path in (fixtures.parent / "rules/standards/en1996-1-1-2005").rglob("*.yaml"):
        rules.validate(yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader))
    for name in ("wall-shear-and-wind", "ductile-wall", "lateral-force"):
        results.validate(tiebeam.check(fixtures / name / "model.yaml", annex="NL").to_dict())
    assert not models.is_valid({"tiebeam": 1, "masonry_walls": [{"id": "a", "mortar": "generl"}]})


def test_same_inputs_give_the_same_bytes_wherever_they_lie(fixtures, tmp_path, monkeypatch):
    shutil.copytree(fixtures / "typed-house", tmp_path / "copy")
    monkeypatch.setenv("PYTHONHASHSEED", "1")
    command = [sys.executable, "-m", "tiebeam", "check", "copy/model.yaml", "--format", "json", "--governing"]
    other = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert other == tiebeam.check(fixtures / "typed-house/model.yaml").to_json(governing=True)


def test_the_full_trace_gives_each_step_once_after_those_it_uses(cli, fixtures):
    model = fixtures / "aparthotel-ground-floor/model.yaml"
    text = cli("explain", model, "masonry.vertical.mid", "--element", "Z-Y19/H-K", "--full").out
    names = re.findall(r"(?m)^     (\w+) = ", text)
    assert names.count("f_k") == names.count("h_ef") == 1
    assert names.index("f_k") < names.index("f_d") < names.index("N_Rd_mid")
    assert "0.45 * 11.5^0.7 * 10^0.3" in text
    assert "EN 1996-1-1 Annex G" in text
    rows = (model.parent / "aparthotel-ground-floor.csv").read_text(encoding="utf-8").splitlines()
    line = next(number for number, row in enumerate(rows, 1) if row.startswith("Z-Y19/H-K"))
    assert re.search(rf"N_Ed += 335 kN .*aparthotel-ground-floor.csv:{line}, cell H{line}", text)


def test_the_full_trace_runs_from_a_wall_to_the_site_unless_told_to_stop(cli, fixtures):
    arguments = "explain", fixtures / "typed-house/model.yaml", "masonry.shear", "--element", "G-E1", "--full"
    assert re.search(r"a_gR += 0.25 g .*model.yaml:\d+", cli(*arguments).out)
    near = cli(*arguments, "--depth", 2).out
    assert "a_gR" not in near
    assert "calculated, beyond this depth" in near


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["f_kk", "--element", "Z10"], "unknown name 'f_kk'"), (["f_k", "--element", "Z1"], "did you mean 'Z10'")],
)
def test_explain_names_what_it_cannot_find(cli, wall, arguments, cause):
    ran = cli("explain", wall(), *arguments)
    assert ran.code == 2
    assert cause in ran.err


def test_values(cli, wall):
    listed = json.loads(cli("values", wall("    f_b: 10 MPa\n", ""), "f_k", "Phi_bottom", "--format", "json").out)
    assert listed == [
        {"name": "f_k", "path": ["Z10"], "value": None, "unit": "MPa"},
        {"name": "Phi_bottom", "path": ["Z10", "ULS"], "value": pytest.approx(0.9), "unit": ""},
    ]


def test_users_text_stays_text(cli, wall):
    rows = list(csv.reader(cli("values", wall("id: Z10", "id: =1+1"), "f_k", "--format", "csv").out.splitlines()))
    assert rows[1][1] == "'=1+1"
    steering = wall("id: Z10", r'id: "\e[2Jx"')
    for arguments in (["check", steering], ["values", steering, "f_k"], ["explain", steering, "f_k"]):
        assert r"\x1b[2Jx" in cli(*arguments).out


def test_only_narrows_the_scope(wall):
    result = tiebeam.check(wall(), only="masonry.vertical.mid")
    assert [finding.check for finding in result.findings] == ["masonry.vertical.mid"]
    assert tiebeam.check(wall(), only="masonry").to_dict()["scope"] == ["masonry.slenderness", "masonry.vertical"]


def test_fallback_is_recorded_and_warned_of(cli, fixtures):
    model = fixtures / "wall-vertical/model.yaml"
    parameters = {entry["name"]: entry for entry in tiebeam.check(model, annex="NL").to_dict()["national_parameters"]}
    assert [parameters["K_E"][key] for key in ("value", "confidence", "fell_back")] == [700, "secondary", False]
    assert "fell back" not in cli("check", model).out
    assert (
        len(re.findall(r"(?m)^Warning: .*fell back from annex HR.*K_E", cli("check", model, "--annex", "HR").out)) == 1
    )


def test_inputs_are_never_overwritten(cli, wall, tmp_path):
    model = tmp_path / "model.json"
    model.write_text(content := json.dumps(yaml.safe_load(wall().read_text(encoding="utf-8"))))
    ran = cli("check", model, "-o", tmp_path / "first.json", "-o", model)
    assert (ran.code, model.read_text()) == (2, content)
    assert not (tmp_path / "first.json").exists()


def test_every_starter_runs_and_none_replaces_a_file(cli, tmp_path):
    names = [line.split()[0] for line in cli("init", "--list").out.splitlines()]
    assert "house" in names
    for name in names:
        assert cli("init", name, "-o", tmp_path / name).code == 0
        assert read_model(tmp_path / name / "model.yaml").layers, name
    assert "already exists" in cli("init", "-o", tmp_path / "house").err


def test_catalogue(cli):
    assert "masonry.vertical.top" in cli("rules", "list", "masonry.vertical").out
    assert "K * f_b_used^alpha * f_m_used^beta" in cli("rules", "show", "f_k").out
    states = {
        entry["number"]: entry["state"]
        for entry in json.loads(cli("rules", "coverage", "en1996-1-1", "--format", "json").out)
    }
    assert (states["6.1.2.1(1)P"], states["3.2"], states["6.1.3(7)"]) == ("checked", "engineer", "not_covered")
    assert [line[:2] for line in cli("annex", "list").out.splitlines() if re.match("[A-Z]{2} ", line)] == [
        *("EN", "BE", "CY", "DE", "FR", "GB", "HR", "ME", "NL", "PL", "SI")
    ]


def test_help_and_version_import_nothing_heavy():
    code = (
        "import sys; from tiebeam.cli.main import run; run(['--help']); run(['--version']); print(sorted(sys.modules))"
    )
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert f"tiebeam {tiebeam.__version__}" in printed
    assert not re.search("'(numpy|pint|pydantic|networkx|lark|yaml|rich)'", printed)


def test_run_py_knows_when_a_command_needs_the_ifc_extra(fixtures):
    reads_ifc = runpy.run_path(fixtures.parent / "run.py")["reads_ifc"]
    arguments = ["House.IFC", fixtures / "ifc-house/model.yaml", fixtures / "house/model.yaml", "absent.yaml", "check"]
    assert [reads_ifc(str(one)) for one in arguments] == [True, True, False, False, False]
