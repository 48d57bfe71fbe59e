"""All the pushes of the town house, against the linear check of the same building. Times are those of the processor.

The linear check is the whole of `tiebeam check` for the house as a new building, with the rules already loaded.
The pushes are timed from reading the model to their capacity ratios, so they include the loads and the strengths.

    python benchmarks/pushover.py
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import copy
import time
from pathlib import Path

import yaml

import tiebeam
from tiebeam.solvers.frame import solving
from tiebeam.solvers.pushing import analyses

REPEATS = 3
HOUSE = Path(__file__).parents[1] / "fixtures/town-house/model.yaml"


def linear(model):
    findings = [one for one in tiebeam.check(model).findings if one.check == "masonry.shear"]
    assert {one.status for one in findings} <= {"pass", "fail", "not_applicable"}, "the linear check is undecided"


def pushes(model):
    ratios = [one.value for one in tiebeam.check(model).values("capacity_ratio") if one.path[0] in ("x", "y")]
    assert all(ratios), "a push gave no capacity"
    return len(ratios)


def timed(work, model):
    solving._last.clear()
    analyses._last.clear()
    start = time.process_time()
    work(model)
    return time.process_time() - start


def as_new(model):
    new = copy.deepcopy(model)
    del new["building"]["existing"], new["building"]["knowledge_level"]
    for kind in new["types"].values():
        kind.update({"f_k": "2.8 MPa", "f_vk0": "0.13 MPa", "gamma_M": 2.5, "perpends": "filled", "mortar": "general"})
    return new


def main():
    for floors, rigid in ("flexible", False), ("rigid", True):
        old = yaml.safe_load(HOUSE.read_text(encoding="utf-8"))
        old["building"]["rigid_floors"] = rigid
        new, count = as_new(old), pushes(old)
        times = [(timed(linear, new), timed(pushes, old)) for _ in range(REPEATS)]
        checked, pushed = map(min, zip(*times, strict=True))
        print(f"{floors} floors: check {checked:.2f} s, {count} pushes {pushed:.2f} s, ratio {pushed / checked:.1f}")


if __name__ == "__main__":
    main()
