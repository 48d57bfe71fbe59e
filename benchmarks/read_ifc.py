"""Measures the audit of six public IFC exports: how many walls are decided, and how long it takes.

    python benchmarks/read_ifc.py FOLDER [NAME ...]

FOLDER holds the exports, which are no part of the project; docs/how-to/bim.md says where they come from. Their models
are in benchmarks/exports/.

The whole `tiebeam check` is timed against tessellating the walls and slabs. Each side is a process of its own, so both
include starting Python, importing libraries and parsing the file. Times are the least processor time of three runs,
with the rules already cached.
"""

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import tiebeam

RUNS = 3
MODELS = Path(__file__).parent / "exports"
STRENGTH = (
    *("masonry.vertical", "masonry.shear", "masonry.lateral"),
    *("rc_wall.axial", "rc_wall.bending", "rc_wall.shear", "rc_wall.out_of_plane", "rc_wall.pier"),
)
NOT_COUNTED = ("not selected", "checked as part of", "it only groups")
# IfcOpenShell's default settings, which cut the openings. An element without a body is tessellated by its parts.
TESSELLATE = """
import sys, ifcopenshell, ifcopenshell.geom
from ifcopenshell.util.element import get_parts

def has_body(element):
    shapes = element.Representation.Representations if element.Representation else ()
    return any(shape.RepresentationIdentifier == "Body" for shape in shapes)

file, settings = ifcopenshell.open(sys.argv[1]), ifcopenshell.geom.settings()
for whole in [*file.by_type("IfcWall"), *file.by_type("IfcSlab")]:
    for element in [whole] if has_body(whole) else filter(has_body, get_parts(whole)):
        ifcopenshell.geom.create_shape(settings, element)
"""


def run(*arguments: object) -> tuple[float, str]:
    """The seconds and the output. Windows does not tell a child's processor time, so there it is the clock's."""
    before, start = os.times(), time.perf_counter()
    done = subprocess.run([sys.executable, *map(str, arguments)], capture_output=True, encoding="utf-8")
    if done.returncode == 2 or "Traceback" in done.stderr:
        sys.exit(done.stderr)
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return used or time.perf_counter() - start, done.stdout


def walls_decided(model: Path) -> tuple[int, int, int]:
    """The walls that are not ignored, those with no check of strength open, and those with no check open."""
    result = json.loads(run("-m", "tiebeam", "check", model, "--format", "json")[1])
    walls = {one["path"][0] for one in result["inputs"] if one["entity"] in ("masonry_wall", "rc_wall")}
    decided, still_open = defaultdict[str, set[str]](set), defaultdict[str, set[str]](set)
    for finding in result["findings"]:
        if walls.intersection(finding["path"][:1]) and finding["status"] != "not_applicable":
            (decided if finding["status"] in ("pass", "fail") else still_open)[finding["guid"]].add(finding["check"])
    skipped = {one["guid"] for one in result["skipped"] if not one["reason"].startswith(NOT_COUNTED)} - {None}

    def of_strength(checks: set[str]) -> bool:
        return any(check.startswith(STRENGTH) for check in checks)

    guids = {finding["guid"] for finding in result["findings"] if len(finding["path"]) == 1} & {*decided, *still_open}
    strong = [guid for guid in guids - skipped if of_strength(decided[guid]) and not of_strength(still_open[guid])]
    return len(guids | skipped), len(strong), sum(not still_open[guid] for guid in strong)


def main(folder: Path, names: list[str]) -> None:
    compileall.compile_dir(Path(tiebeam.__file__).parent, quiet=1)  # as installing does
    print("| Export | Lines typed | Walls | Strength decided | Every check decided | `check` | Tessellating | Ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for name in names or sorted(path.stem for path in MODELS.glob("*.yaml")):
        with tempfile.TemporaryDirectory() as scratch:
            model = Path(shutil.copy(MODELS / f"{name}.yaml", scratch))
            export = shutil.copyfile(folder / f"{name}.ifc", model.with_suffix(".ifc"))
            lines = sum(not line.startswith("#") for line in model.read_text("utf-8").splitlines())
            walls, *decided = walls_decided(model)
            runs = [(run("-m", "tiebeam", "check", model)[0], run("-c", TESSELLATE, export)[0]) for _ in range(RUNS)]
        check, cut = map(min, zip(*runs, strict=True))
        shares = " | ".join(f"{count} ({100 * count / walls:.0f} %)" for count in decided)
        print(f"| {name} | {lines} | {walls} | {shares} | {check:.1f} s | {cut:.2f} s | {check / cut:.1f} |")


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
