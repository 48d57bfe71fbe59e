"""A run that gives no verdict leaves nothing that looks like one."""

import os
import signal
import subprocess
import sys
from xml.etree import ElementTree

import pytest

SUFFIXES = ("xml", "json", "csv", "xlsx", "html", "txt", "bcf")


@pytest.mark.parametrize(("fault", "flags", "cause"), [("38 kg", [], "kg"), ("38 cm", ["--anex", "NL"], "bad usage")])
def test_earlier_results_go_and_junit_says_why(cli, variant, tmp_path, fault, flags, cause):
    outputs = [word for suffix in SUFFIXES for word in ("-o", tmp_path / f"out/result.{suffix}")]
    assert cli("check", variant("wall-vertical"), *outputs).code == 0
    assert cli("check", variant("wall-vertical", "38 cm", fault), *flags, *outputs).code == 2
    assert os.listdir(tmp_path / "out") == ["result.xml"]
    [error] = ElementTree.parse(tmp_path / "out/result.xml").iter("error")
    assert cause in error.text


def test_an_earlier_pdf_goes_but_not_another_one(cli, variant, tmp_path):
    pytest.importorskip("typst")
    ours, theirs = tmp_path / "result.pdf", tmp_path / "drawing.pdf"
    theirs.write_bytes(b"%PDF-1.7")
    assert cli("check", variant("wall-vertical"), "-o", ours).code == 0
    assert cli("check", variant("wall-vertical", "38 cm", "38 kg"), "-o", ours, "-o", theirs).code == 2
    assert (ours.exists(), theirs.exists()) == (False, True)


def test_files_of_others_stay(cli, variant, tmp_path):
    for suffix in SUFFIXES:
        (tmp_path / f"mine.{suffix}").write_text("id,t [m]")
    outputs = [f"--output={tmp_path}/mine.{suffix}" for suffix in SUFFIXES]
    assert cli("check", variant("wall-vertical", "38 cm", "38 kg"), *outputs).code == 2
    assert [path.read_text() for path in tmp_path.glob("mine.*")] == ["id,t [m]"] * len(SUFFIXES)


@pytest.mark.skipif(os.name != "posix", reason="Windows ends a process without a signal")
def test_sigterm_leaves_no_scratch_file(fixtures, tmp_path):
    code = (
        "import signal; from tiebeam.reports.tables import workbook; from tiebeam.__main__ import main;"
        "workbook._basis = lambda *_: signal.raise_signal(signal.SIGTERM); main()"
    )
    command = [
        sys.executable,
        "-c",
        code,
        "check",
        fixtures / "wall-vertical/model.yaml",
        "-o",
        "a.xml",
        "-o",
        "a.xlsx",
    ]
    ran = subprocess.run(command, cwd=tmp_path, env=os.environ | {"TMPDIR": str(tmp_path)}, capture_output=True)
    assert (ran.returncode, os.listdir(tmp_path)) == (128 + signal.SIGTERM, ["a.xml"])
    assert ElementTree.parse(tmp_path / "a.xml").getroot().get("errors") == "1"
