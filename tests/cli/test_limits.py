"""Absurd files are refused, and accidents of the system are survived, in processes with little memory and time."""

import json
import os
import re
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import tiebeam
from tiebeam.documents import files, limits
from tiebeam.reports.writers import WRITERS
from toy_rules import checked, compiled, requiring
from worked_models import ROOT, book

resource = pytest.importorskip("resource", reason="Windows has no limits on a process")
WALL = ROOT / "fixtures/wall-vertical/model.yaml"
CAPS = {"RLIMIT_CPU": 60, "RLIMIT_STACK": 2 * 2**20}  # the stack that Python has on Windows
CAPS |= {"RLIMIT_AS": 1500 * 2**20} if sys.platform == "linux" else {}


def capped(*arguments, caps=(), **options):
    """Python in a process of its own."""
    book()  # compiled once, for all processes

    def cap():
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        for name, most in (CAPS | dict(caps)).items():
            resource.setrlimit(getattr(resource, name), (most, most))

    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"} | options.pop("env", {})
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    command = [sys.executable, *map(str, arguments)]
    return subprocess.Popen(command, preexec_fn=cap, env=environment, encoding="utf-8", **streams)


def finished(process):
    out, err = process.communicate()
    assert "Traceback" not in err
    return process.returncode, out, err


def model(text, size=None):
    def attempt(folder):
        (folder / "model.yaml").write_text(f"tiebeam: 1\n{text()}", encoding="utf-8")
        (folder / "large.csv").touch()
        os.truncate(folder / "large.csv", limits.FILE_BYTES + 1)
        if size:
            os.truncate(folder / "model.yaml", size)
        return tiebeam.check(folder / "model.yaml").summary

    return attempt


def toy(rules, **data):
    def attempt(_):
        result = checked(compiled(rules), data or {"boxes": [{"id": "a", "p": 1}]})
        result.to_json()
        result.explain("toy.it")
        result.explain("toy.it", full=True)
        return result.verdict

    return attempt


def nested(template, times, core="p"):
    for level in range(times):
        core = template.format(core, level)
    return core


def chain(section, formula, length, first="p"):
    extra, call = (", of: {n: ''}", "(p)") if section == "functions" else ("", "")
    formulas = [first, *(formula.format(f"v{at}") for at in range(length))]
    lines = [f"  v{at}: {{title: V{extra}, formula: '{text}'}}\n" for at, text in enumerate(formulas)]
    return f"{section}:\n{''.join(reversed(lines))}{requiring(f'v{length}{call} >= 0')}"


def heap_of_walls(_):
    walls = ids(3000) | {"storey": "a", "direction": ["x", "y"] * 1500, "x": "0 m", "y": "0 m", "l": "4 m", "t": "1 m"}
    return checked(book(), {"storeys": [{"id": "a"}], "masonry_walls": walls}).values("junctions")


def listing(key, count, entry="{{id: e{}}}"):
    return f"{key}: [{', '.join(map(entry.format, range(count)))}]\n"


def ids(count):
    return {"id": [f"e{at}" for at in range(count)]}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{at + 1}: &a{at + 1} [*a{at}, *a{at}]\n" for at in range(40))
GENERATED = "entities: {slot: {title: S, parent: box, links: {at: {to: shelf}}, generated: {for_each: at}}}\n"
CASES = "values:\n  v:\n    title: V\n    cases:\n" + "      - {when: p > 9, formula: 1}\n" * 1600
NOTATION = "".join(f"{{n{at}}}" for at in range(20))
NOTED = f"inputs:\n  all: {{title: A, notation: ['{NOTATION}']}}\n"
NOTED += "".join(f"  n{at}: {{title: N, range: [0, 9]}}\n" for at in range(20))

ATTEMPTS = {
    "large model": (model(str, limits.YAML_BYTES + 1), "larger than the limit of 32 MB"),
    "large schedule": (model(lambda: "masonry_walls: {file: large.csv}"), "larger than the limit of 256 MB"),
    "endless schedule": (model(lambda: "masonry_walls: {file: /dev/zero}"), "/dev/zero"),
    "nesting": (model(lambda: "a: " + "[" * 60), "nested more than 50 levels"),
    "endless nesting": (model(lambda: "a: " + "[" * 10**6), " nest"),  # newer libyaml refuses it first
    "aliases": (model(lambda: LAUGHS), "aliases expand to more than"),
    "aliased text": (model(lambda: f"a: &a {'1' * 10**6}\n" + listing("b", 10**5, "*a")), "aliases expand to more"),
    "many values": (model(lambda: "a: [" + "1," * limits.YAML_NODES + "]"), "more than 3,000,000 values"),
    "many faults": (model(lambda: "".join(f"k{at}: 1\n" for at in range(50_000))), "and at least 950 more"),
    "many blanks": (model(lambda: f"name: a\t{' ' * 900_000}b\nzzz: 1"), "unknown key 'zzz'"),
    "storeys": (model(lambda: listing("storeys", 5000)), "storeys: a building may have 200 at most"),
    "directions": (model(lambda: listing("directions", 5000)), "directions: a building may have 36 at most"),
    "walls in one place": (heap_of_walls, "do many walls have the same x and y?"),
    "bars": (model(lambda: "rc_walls: [{id: a, boundary_bars: 999999999Ø12}]"), "is not plausible"),
    "code in a model": (model(lambda: "name: !!python/object/apply:print [ran]"), "tags such as"),
    "code in a rule": (toy(requiring("p.__class__.__base__ > 0")), "has no field '__class__'"),
    "python module": (toy(requiring("signatures(1) > 0")), "unknown function or table 'signatures'"),
    "long expression": (toy(requiring("p" + " + p" * 1000)), "4000 characters at most"),
    "deep expression": (toy(requiring("-" * 3000 + "p > 0")), "nested 60 deep at most"),
    "chained comparisons": (toy(requiring(nested("(1 if 0 < {} < 2 else 0)", 18) + " > 0")), "more than 20,000 terms"),
    "nested series": (toy(requiring(f"sum({nested('join({}, [p])', 50, '[p]')}) == 51")), "pass"),
    "nested tables": (toy(requiring(nested("next_colour({})", 50, "red") + " == red")), "pass"),
    "nested powers": (toy(requiring(nested("({})^1e300", 20, "side") + " > 1")), "no unit has such a power"),
    "nested aggregates": (toy(requiring(nested("sum({} for b{} in boxes)", 25) + " > 0")), "nested 4 deep at most"),
    "nested functions": (toy(chain("functions", "{0}(n) + {0}(n)", 40, "n")), "more than 20,000 terms"),
    "chain of values": (toy(chain("values", "{}", 400)), "a chain of more than 300 values"),
    "chain of deep values": (toy(chain("values", "-" * 50 + "{}", 200)), "more than 1,500 steps"),
    "longest chain allowed": (toy(chain("values", "(({} if p > 0 else 0) if p > 0 else 0)", 290)), "pass"),
    "deepest chain allowed": (toy(chain("values", nested("max({}, 0)", 47, "{}"), 30)), "pass"),
    "cases": (toy(CASES), "more than 1,500 steps"),
    "notation": (toy(NOTED, boxes=[{"id": "a", "all": "1" * 90 + "!"}]), "cannot be read"),
    "pairs": (toy(requiring("sum(b.p * p for b in boxes) > 0"), boxes=ids(8000)), "50,000,000 pairs"),
    "generated": (toy(GENERATED + requiring("p > 0", "slot"), boxes=ids(8000), shelves=ids(8000)), "elements of slot"),
    "long series": (toy(requiring("sum(evenly(0, 1, 1e12 * p)) > 0")), "incomplete"),
}


def attempt_all(folder):
    for name, (attempt, _) in ATTEMPTS.items():
        try:
            outcome = attempt(folder)
        except tiebeam.TiebeamError as caught:
            outcome = caught
        print(json.dumps([name, str(outcome)]), flush=True)


@pytest.fixture(scope="module")
def attempted(tmp_path_factory):
    out, err = capped(__file__, tmp_path_factory.mktemp("limits")).communicate()
    return dict(map(json.loads, out.splitlines())), err


@pytest.mark.parametrize("name", ATTEMPTS)
def test_limit(attempted, name):
    outcomes, err = attempted
    assert name in outcomes, f"the process ended before it: {err[-2000:]}"
    assert ATTEMPTS[name][1] in outcomes[name]


def test_manual_states_the_limits():
    page = (ROOT / "docs/reference/usage/limits.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\|.*\| ([\d,]+)( MB)? \| `(\w+)` \|$", page)
    stated = {name: int(figure.replace(",", "")) * (2**20 if unit else 1) for figure, unit, name in rows}
    counts = {entity.collection: entity.at_most for entity in book().entities.values() if entity.at_most}
    assert stated == {name: figure for name, figure in vars(limits).items() if name.isupper()} | counts


def test_full_disk_leaves_the_old_file_in_every_format(tmp_path):
    old = [tmp_path / f"result{suffix}" for suffix in WRITERS]
    for path in old:
        path.write_bytes(b"old")
    script = "import sys; from tiebeam.cli.main import run; "
    script += "print({run(['check', sys.argv[1], '-o', p]) for p in sys.argv[2:]})"
    _, out, err = finished(capped("-c", script, WALL, *old, caps={"RLIMIT_FSIZE": 100}))
    assert out == "{2}\n"
    assert len(err.splitlines()) == len(old), err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == dict.fromkeys(old, b"old")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no such device")
def test_standard_output_on_a_full_disk():
    with open("/dev/full", "wb") as full:
        code, _, err = finished(capped("-m", "tiebeam", "check", WALL, stdout=full))
    assert (code, err) == (2, "error: the output: No space left on device\n")


@pytest.mark.parametrize("arguments", [["check", WALL], ["check", WALL, "--format", "json"], ["--help"]], ids=str)
def test_closed_pipe(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    process = capped("-m", "tiebeam", *arguments, stdout=writing)
    os.close(writing)
    assert finished(process) == (141, None, "")


@pytest.mark.parametrize("moment", ["import typer", "os.rename"])
def test_ctrl_c(tmp_path, moment):
    script = """
        import runpy, signal, sys
        moment = sys.argv.pop(1)
        sys.addaudithook(lambda event, about: moment in (event, event == "import" and f"import {about[0]}")
                         and signal.raise_signal(signal.SIGINT))
        runpy.run_module("tiebeam", run_name="__main__")
    """
    process = capped("-B", "-c", textwrap.dedent(script), moment, "check", WALL, "-o", tmp_path / "result.json")
    assert finished(process)[:2] == (130, "")
    assert list(tmp_path.iterdir()) == []


def test_redirected_output_is_utf8_whatever_the_code_page(tmp_path):
    path = tmp_path / "model.yaml"
    path.write_text(WALL.read_text(encoding="utf-8").replace("Z10", "Зид-č"), encoding="utf-8")
    code, out, _ = finished(capped("-m", "tiebeam", "check", path, env={"PYTHONIOENCODING": "cp1252"}))
    assert code == 0
    assert "Зид-č" in out


def test_read_only_or_locked_file_is_kept(cli, tmp_path, monkeypatch):
    path = tmp_path / "result.json"
    path.write_bytes(b"signed")
    path.chmod(0o444)
    ran = cli("check", WALL, "-o", path)
    assert (ran.code, ran.err) == (2, f"error: {path}: cannot be written: it is read-only\n")

    def locked(*_):
        raise PermissionError(13, "Access is denied")

    path.chmod(0o644)
    monkeypatch.setattr(os, "replace", locked)
    ran = cli("check", WALL, "-o", path)
    assert ran.code == 2
    assert "is it open in another program?" in ran.err
    assert [entry.read_bytes() for entry in tmp_path.iterdir()] == [b"signed"]


def test_output_keeps_its_link_and_its_permissions(tmp_path):
    real, link = tmp_path / "real.txt", tmp_path / "link.txt"
    real.touch(0o600)
    link.symlink_to(real)
    files.write_text(link, ["new"])
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (True, b"new", 0o600)


def test_an_accident_never_reads_as_a_failing_check(cli, monkeypatch):
    def truncated(*_, **__):
        raise EOFError

    monkeypatch.delenv("TIEBEAM_DEBUG")
    monkeypatch.setattr(tiebeam, "check", truncated, raising=False)
    assert cli("check", WALL).code == 2


if __name__ == "__main__":
    attempt_all(Path(sys.argv[1]))
