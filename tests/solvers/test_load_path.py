"""The take-down on seeded random plans: it loses no load, and does not depend on how the plan is drawn."""

from itertools import pairwise

import numpy as np
import pytest

import tiebeam

BRICK = {"construction": "unreinforced", "t": "25 cm", "unit_weight": "16 kN/m3", "f_k": "4 MPa", "gamma_M": 2.5}
BRICK |= {"floors": "concrete", "stiffened_edges": 0, "phi_inf": 1}
LOADS = {"height": "3 m", "g_k": "6 kN/m2", "q_k": "2 kN/m2", "category": "A", "thickness": "180 mm"}


def random_plan(seed):
    """Bays with doors and windows, a stair hole, a balcony, a wall on a beam on columns, and a smaller top storey."""
    random = np.random.default_rng(seed)
    xs, ys = (np.append(0, np.cumsum(random.uniform(3, 5.5, 2).round(2))) for _ in "xy")
    walls = []
    for level in range(3):
        across = xs[:2] if level == 2 else xs
        lines = [((0, y), (across[-1], y)) for y in ys] + [((x, 0), (x, ys[-1])) for x in across]
        for number, (start, end) in enumerate(lines):
            if (level, number) != (0, 1):
                opening = (round(random.uniform(0.6, 1), 2), round(random.uniform(0.8, 1.4), 2))
                walls.append((f"{level}-{number}", level, start, end, [opening] * int(random.random() < 0.6)))
    return {"xs": xs, "ys": ys, "walls": walls, "spans": random.choice([None, 0, 90], 3).tolist()}


def model_of(plan, turn=0.0, shift=(0, 0), mirror=1, split=False):
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))

    def at(x, y):
        y = y * mirror
        return [f"{shift[0] + x * cos - y * sin:.4f} m", f"{shift[1] + x * sin + y * cos:.4f} m"]

    def box(x_1, y_1, x_2, y_2):
        return [at(x_1, y_1), at(x_2, y_1), at(x_2, y_2), at(x_1, y_2)]

    xs, ys, walls = plan["xs"], plan["ys"], []
    for name, level, start, end, openings in plan["walls"]:
        stops = [np.add(start, part * np.subtract(end, start)) for part in ([0, 0.85, 1] if split else [0, 1])]
        for piece, (one, other) in enumerate(pairwise(stops)):
            own = [{"offset": f"{a} m", "width": f"{b} m", "height": "2 m"} for a, b in openings if not piece]
            ends = {"start": at(*other), "end": at(*one)} if piece else {"start": at(*one), "end": at(*other)}
            walls.append({"id": f"{name}.{piece}", "type": "brick", "storey": level, "openings": own} | ends)
    storeys = []
    for level, angle in enumerate(plan["spans"]):
        slab = {"id": "slab", "spans": "two_way" if angle is None else f"{turn + angle * mirror} deg"}
        floors = [slab | {"outline": box(0, 0, xs[1], ys[2])} if level == 2 else slab]
        if level == 0:
            slab["holes"] = [box(1, 1, 2, 2.5)]
            slab["line_loads"] = [{"start": at(0.5, 0.7), "end": at(xs[2] - 1, 2.1), "g": "3 kN/m"}]
            slab["point_loads"] = [dict(zip("xy", at(xs[1] + 1, ys[1] + 1.3), strict=True)) | {"Q": "9 kN"}]
            floors.append({"id": "balcony", "spans": "cantilever", "q_k": "4 kN/m2", "outline": box(1, -1.2, 4, 0)})
        storeys.append(LOADS | {"id": level, "floors": floors})
    return {
        "tiebeam": 1,
        "scope": ["masonry.take_down", "masonry.vertical", "masonry.concentrated"],
        "building": {"outline": box(0, 0, xs[2], ys[2]), "wind": False, "s_roof": "1 kN/m2", "altitude": "100 m"},
        "types": {"brick": BRICK | {"unit_group": 2}},
        "storeys": storeys,
        "masonry_walls": walls,
        "rc_beams": [
            {"id": "B", "storey": 0, "start": at(0, ys[1]), "end": at(xs[2], ys[1]), "b_w": "30 cm", "h": "50 cm"}
        ],
        "rc_columns": [
            dict(zip("xy", at(x, ys[1]), strict=True)) | {"id": f"C{number}", "storey": 0, "b": "30 cm", "h": "30 cm"}
            for number, x in enumerate([xs[1] / 2, (xs[1] + xs[2]) / 2])
        ],
    }


def total(result, name, prefix):
    return sum(value.value for value in result.values(name) if value.path and value.path[0].startswith(prefix))


@pytest.mark.parametrize("seed", range(3))
def test_the_lowest_storey_carries_every_load(seed):
    plan = random_plan(seed)
    xs, ys, result = plan["xs"], plan["ys"], tiebeam.check(model_of(plan))
    area = 2 * xs[2] * ys[2] + xs[1] * ys[2] - 1.5
    faces = sum(np.hypot(*np.subtract(b, a)) * 2.82 - sum(2 * w for _, w in own) for _, _, a, b, own in plan["walls"])
    permanent = 6 * (area + 3.6) + 3 * np.hypot(xs[2] - 1.5, 1.4) + 4 * faces + 25 * (0.15 * xs[2] + 2 * 0.09 * 3)
    expected = {"N_G": permanent, "N_Q": 2 * area + 4 * 3.6 + 9, "N_S": xs[2] * ys[2] + 3.6}
    for name, load in expected.items():
        carried = total(result, name, "0-") + sum(result.value(name, column).value for column in ("C0", "C1"))
        assert carried == pytest.approx(load, rel=1e-3)


def worst_by_wall(result):
    found = {}
    for finding in result.findings:
        if finding.check.startswith("masonry.vertical") and finding.utilisation:
            wall = finding.path[0].partition(".")[0]
            found[wall] = max(found.get(wall, 0), finding.utilisation)
    return found


@pytest.mark.parametrize("seed", [1])
def test_the_way_that_a_plan_is_drawn_changes_nothing(seed):
    plan = random_plan(seed)
    first = tiebeam.check(model_of(plan))
    for drawing in {"turn": 37.0, "shift": (7_412_345, 4_987_654)}, {"mirror": -1}, {"split": True}:
        result = tiebeam.check(model_of(plan, **drawing))
        assert result.verdict == first.verdict
        for wall in (f"{name}." for name, *_ in plan["walls"]):
            assert total(result, "N_G", wall) == pytest.approx(total(first, "N_G", wall), rel=0.02)
        if "split" not in drawing:
            assert worst_by_wall(result) == pytest.approx(worst_by_wall(first), rel=0.04)


def test_a_wall_without_a_weight_spoils_only_what_is_under_it():
    model = model_of(random_plan(0))
    model["types"]["bare"] = {key: value for key, value in BRICK.items() if key != "unit_weight"}
    next(wall for wall in model["masonry_walls"] if wall["id"] == "2-0.0")["type"] = "bare"
    lacking = {value.path[0]: value.missing for value in tiebeam.check(model).values("N_G") if value.missing}
    assert lacking["0-0.0"] == lacking["1-0.0"] == ["unit_weight"]
    assert not {"0-2.0", "1-2.0", "2-2.0"} & lacking.keys()


def room(**wall):
    corners = [["0 m", "0 m"], ["6 m", "0 m"], ["6 m", "4 m"], ["0 m", "4 m"]]
    sides = zip("SENW", corners, [*corners[1:], corners[0]], strict=True)
    return {
        "tiebeam": 1,
        "scope": ["masonry.vertical"],
        "building": {"outline": corners, "wind": False, "snow": False, "floor_moments": False},
        "storeys": [LOADS | {"id": "ground"}],
        "masonry_walls": [
            BRICK | wall | {"id": name, "storey": "ground", "start": a, "end": b} for name, a, b in sides
        ],
    }


def test_an_unknown_span_is_asked_for_only_where_it_decides():
    # Along x, the end walls carry 33 kN/m of floor; spanning two ways, no wall has more than 21 kN/m.
    assert tiebeam.check(room()).verdict == "pass"
    result = tiebeam.check(room(f_k="0.5 MPa"))
    assert (result.verdict, {name for one in result.findings for name in one.missing}) == ("incomplete", {"spans"})
    assert {one.path[0] for one in result.findings if one.status == "incomplete"} == {"E", "W"}
    assert tiebeam.check(room(f_k="0.5 MPa", G_wall="400 kN")).verdict == "fail"


def test_a_load_case_is_decided_where_every_way_of_spanning_agrees_though_their_cases_differ():
    def statuses(**spans):
        model = room(f_k="0.5 MPa")
        model["storeys"][0] |= spans
        return {(one.check, one.path): one.status for one in tiebeam.check(model).findings if one.path[:1] == ("E",)}

    tried, ways = statuses(), [statuses(spans=way) for way in ("two_way", "x", "y")]
    assert ways[0].keys() != ways[2].keys()
    failing = {key for way in ways for key, status in way.items() if status == "fail"}
    assert failing == {key for key, status in tried.items() if status == "incomplete"} != set()


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"footings": [{"id": "pad", "under": "columns"}]}, "no such member without a footing"),
        (
            {
                "storeys": [
                    {
                        "id": "ground",
                        "floors": [
                            {"id": "a", "outline": [["0 m", "0 m"], ["2 m", "2 m"], ["2 m", "0 m"], ["0 m", "3 m"]]}
                        ],
                    }
                ]
            },
            "crosses itself",
        ),
        (
            {
                "storeys": [
                    {
                        "id": "ground",
                        "floors": [{"id": "a", "holes": [[["9 m", "0 m"], ["9 m", "2 m"], ["8 m", "0 m"]]]}],
                    }
                ]
            },
            "outside the floor",
        ),
    ],
)
def test_an_impossible_plan_is_refused(more, cause):
    with pytest.raises(tiebeam.TiebeamError, match=cause):
        tiebeam.check(room() | more)
