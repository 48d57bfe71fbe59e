"""The whole building in the wind, against calculations that are made here from beam theory."""

import numpy as np
import pytest

import tiebeam

HEIGHT, FLOORS, EI, GA = 3.0, 6, 5e9 * 0.25 * 3**3 / 12, 2e9 * 0.25 * 3 / 1.2
CORNERS = (0, 0), (12, 0), (12, 8), (0, 8)
WALLS = {"S": ("x", 6, 0), "N": ("x", 6, 8), "W": ("y", 0, 4), "E": ("y", 12, 4)}


def tower(tonnes, rigid=(True,) * FLOORS):
    wall = {"l": "3 m", "t": "25 cm", "E": "5 GPa", "G": "2 GPa", "primary": True, "storey": f"1..{FLOORS}"}
    return {
        "tiebeam": 1,
        "building": {"q_p": "1 kN/m2", "z_e": "18 m", "outline": [[f"{x} m", f"{y} m"] for x, y in CORNERS]},
        "directions": [{"id": name, "w_building": "10 kN/m"} for name in "xy"],
        "storeys": [
            {"id": str(level), "height": "3 m", "mass": f"{tonnes} t", "rigid_floor": one}
            for level, one in enumerate(rigid, start=1)
        ],
        "masonry_walls": [
            wall | {"id": name, "direction": along, "x": f"{x} m", "y": f"{y} m"}
            for name, (along, x, y) in WALLS.items()
        ],
    }


def buckling_load():
    """Of two cantilevers with equal loads on their floors."""
    z = HEIGHT * np.arange(1, FLOORS + 1)
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    flexibility = (low**2 * (3 * high - low) / (6 * EI) + low / GA) / 2
    drifts = np.eye(FLOORS) - np.eye(FLOORS, k=-1)
    leaning = drifts.T @ np.diag(np.arange(FLOORS, 0, -1) / FLOORS / HEIGHT) @ drifts
    return 1 / np.linalg.eigvals(flexibility @ leaning).real.max()


def first(result, name):
    return next(iter(result.values(name))).value


@pytest.mark.parametrize("rigid", [(True,) * 6, (False,) * 6, (True, False, False, True, True, False)])
def test_a_symmetric_tower_buckles_as_its_cantilevers_whatever_its_floors(rigid):
    found = first(tiebeam.check(tower(100, rigid)), "analysis:N_buckling")
    assert found == pytest.approx(buckling_load() / 1e3, rel=0.01)


def test_the_walls_take_the_lean_and_the_sway_with_the_wind():
    light, heavy = (first(tiebeam.check(tower(tonnes)), "V_W") for tonnes in (1, 110))

    def shear(tonnes):
        load = 1.5 * FLOORS * tonnes * 9810
        gain = 1 / (1 - 3 * load / buckling_load()) if tonnes > 1 else 1
        return gain * (180e3 + load / (100 * 18**0.5) / 1.5)

    assert heavy / light == pytest.approx(shear(110) / shear(1), rel=1e-3)
    assert heavy > 1.4 * light
