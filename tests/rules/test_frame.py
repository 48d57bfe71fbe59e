"""The frame through whole models: facades, floors that are not rigid, boxes and attics, redistribution and wind."""

import numpy as np
import pytest
from pytest import approx

import tiebeam

SITE = {"a_g": "0.2 g", "ground_type": "B", "spectrum_type": 1, "rigid_floors": True, "regular_in_elevation": True}
MASONRY = {"t": "30 cm", "E": "4 GPa", "G": "1.6 GPa", "construction": "confined", "primary": True}
BOX = {"S": (0, 0, 12, 0), "N": (0, 8, 12, 8), "W": (0, 0, 0, 8), "E": (12, 0, 12, 8)}
WINDOWS = [(1.2, 1.4, 0.9, 1.4), (4.3, 1.4, 0.9, 1.4), (7.4, 1.4, 0.9, 1.4)]


def point(x, y):
    return [f"{x:.9f} m", f"{y:.9f} m"]


def wall(name, ends, openings=(), storey="1..2", **more):
    keys = ("offset", "width", "sill", "height")
    listed = [{key: f"{size:.9f} m" for key, size in zip(keys, one, strict=True)} for one in openings]
    placed = {"id": name, "storey": storey, "start": point(*ends[:2]), "end": point(*ends[2:])}
    return placed | MASONRY | {"openings": listed} | more


def box(*without, **more):
    return [wall(name, ends, **more) for name, ends in BOX.items() if name not in without]


def model(walls, storeys=2, direction=(), **inputs):
    return {
        "tiebeam": 1,
        "scope": ["seismic.directions"],
        "building": SITE | {"outline": [point(*at) for at in ((0, 0), (12, 0), (12, 8), (0, 8))]} | inputs,
        "directions": [{"id": name, "q": 2, **dict(direction)} for name in "xy"],
        "storeys": [{"id": level + 1, "height": "3 m", "mass": "100 t"} for level in range(storeys)],
        "masonry_walls": walls,
    }


def numbers(result, name):
    return {" / ".join(value.path): value.value for value in result.values(name)}


@pytest.mark.parametrize(
    ("length", "storeys", "openings", "of_the_mesh"),  # MN/m, from reference/facade_mesh.py
    [
        (10, 2, WINDOWS, 240.8),
        (12, 2, [(offset, 1, 0, 2.2) for offset in (1, 3.3, 5.5, 7.7, 10)], 183.3),
        (9, 3, [(1, 1.2, 0.9, 1.4), (3.6, 1, 0, 2.2), (6, 1.8, 0.9, 1.4)], 98.7),
    ],
)
def test_a_facade_is_as_stiff_as_a_plane_stress_mesh(length, storeys, openings, of_the_mesh):
    facade = wall("S", (0, 0, length, 0), openings, f"1..{storeys}")
    alone = model([facade], storeys, cracked_stiffness=1, spandrels_tied=True) | {
        "directions": [{"id": "x", "q": 2, "F_b": "1 MN"}]
    }
    assert 1000 / numbers(tiebeam.check(alone), "d_e")[f"x / {storeys}"] == approx(of_the_mesh, rel=0.2)


@pytest.mark.parametrize("tied", [False, True])
def test_a_facade_in_pieces_takes_the_forces_of_the_whole(tied):
    """One joint is in a pier and one in a window, and the middle piece is drawn backwards."""
    pieces = [
        wall("a", (0, 0, 3.2, 0), WINDOWS[:1]),
        wall("b", (8, 0, 3.2, 0), [(0, 0.6, 0.9, 1.4), (2.3, 1.4, 0.9, 1.4)]),
        wall("c", (8, 0, 12, 0), [(0, 0.8, 0.9, 1.4)]),
    ]
    whole, parts = (
        tiebeam.check(model([*facade, *box("S")], spandrels_tied=tied, bonded_junctions=tied))
        for facade in ([wall("S", BOX["S"], WINDOWS)], pieces)
    )
    for name in ("V_E", "M_E", "N_E"):
        first, second = (
            {key: value for key, value in numbers(one, name).items() if key[0] in "NWE"} for one in (whole, parts)
        )
        assert second == approx(first, rel=1e-6, abs=1e-6)
    first, second = numbers(whole, "V_E_pier"), numbers(parts, "V_E_pier")
    assert second["a @ 1 / pier-2"] + second["b @ 1 / pier-2"] == approx(first["S @ 1 / pier-2"])
    assert second["c @ 2 / pier-1"] == approx(first["S @ 2 / pier-4"])
    first, second = numbers(whole, "V_E_span"), numbers(parts, "V_E_span")
    assert [second["b @ 1 / 1"], second["c @ 1 / 1"]] == approx([first["S @ 1 / 3"]] * 2)
    assert (first["S @ 1 / 3"] > 10) == tied


def test_a_facade_without_tied_spandrels_is_its_piers():
    piers = [
        wall(str(n), (low, 0, high, 0)) for n, (low, high) in enumerate([(0, 1.2), (2.6, 4.3), (5.7, 7.4), (8.8, 12)])
    ]
    whole, apart = (tiebeam.check(model([*facade, *box("S")])) for facade in ([wall("S", BOX["S"], WINDOWS)], piers))
    for name in ("V_E", "M_E"):
        own = numbers(whole, f"{name}_pier")
        assert [own[f"S @ 1 / pier-{n + 1}"] for n in range(4)] == approx(
            [numbers(apart, name)[f"{n} @ 1"] for n in range(4)]
        )


@pytest.mark.parametrize("rigid", [True, False])
def test_moving_turning_and_mirroring_a_coupled_and_bonded_building_changes_nothing(rigid):
    def drawn(place, turn):
        plan = BOX | {"I": (3.5, 0, 3.5, 4.5)}
        walls = [
            wall(name, (*place(*ends[:2]), *place(*ends[2:])), WINDOWS * (name == "S")) for name, ends in plan.items()
        ]
        inputs = {"outline": [point(*place(*at)) for at in ((0, 0), (12, 0), (12, 8), (0, 8))], "rigid_floors": rigid}
        inputs["masonry_flanges_resist"] = True
        built = model(walls, spandrels_tied=True, bonded_junctions=True, seismic_analysis="modal", **inputs)
        return tiebeam.check(
            built | {"directions": [{"id": n, "q": 2, "angle": f"{turn + 90 * n} deg"} for n in (0, 1)]}
        )

    def elsewhere(x, y):
        moved = complex(x, -y) * np.exp(1j * np.radians(205)) + 461_250.3 + 5_101_870.7j
        return moved.real, moved.imag

    first, second = drawn(lambda x, y: (x, y), 0), drawn(elsewhere, 205)
    for name in ("V_E", "M_E", "N_E", "N_E_pier", "M_E_span", "V_E_junction", "T_1", "d_r_most"):
        assert all(numbers(first, name).values())
        assert numbers(second, name) == approx(numbers(first, name), rel=1e-5)


def test_masonry_flanges_draw_shear_but_take_no_moment_unless_they_resist():
    """The inner wall has flanges, and the one beside it has none."""
    walls = [wall("I", (0, 3, 12, 3)), wall("J", (0.5, 5, 11.5, 5)), *box("S", "N")]
    plain, stiff, whole = (
        tiebeam.check(model(walls, bonded_junctions=bonded, masonry_flanges_resist=resist, wind=False, snow=False))
        for bonded, resist in ((False, False), (True, False), (True, True))
    )
    V, M, N = ([numbers(one, name) for one in (plain, stiff, whole)] for name in ("V_E", "M_E", "N_E"))
    assert V[1]["I @ 2"] == approx(V[2]["I @ 2"])
    assert V[1]["I @ 2"] > V[0]["I @ 2"]
    assert V[1]["J @ 2"] == approx(V[0]["J @ 2"])
    assert M[1] == approx(M[0])
    assert not any(N[1].values())
    assert M[2]["I @ 1"] < 0.8 * M[0]["I @ 1"]
    assert abs(N[2]["W @ 1"]) > numbers(whole, "V_E_junction")["W @ 1"] > 10


def test_under_flexible_floors_each_line_takes_its_strip():
    """The strips across y are 2, 6 and 4 m wide, however stiff their walls. The accidental 0.6 m tilts them."""
    result = tiebeam.check(model([*box(), wall("I", (4, 3, 4, 5))], direction={"F_b": "600 kN"}, rigid_floors=False))
    parts = numbers(result, "part_of_shear")
    assert [parts[f"{name} @ 1 / y"] for name in "WIE"] == approx([2 / 12, 6 / 12, 4 / 12])
    assert [parts[f"{name} @ 2 / x"] for name in "SN"] == approx([0.5, 0.5])
    # About the mean of 6 m, the lines stand at -6, -2 and 6 m, whose weighted squares add up to 20 m2.
    assert numbers(result, "V_E")["I @ 1"] == approx(600 * 0.5 * (1 + 0.6 * 2 / 20))
    drifts = numbers(result, "d_r_wall")
    assert numbers(result, "d_r_most")["y / 2"] == approx(drifts["I @ 2 / y"])
    assert drifts["I @ 2 / y"] > 10 * drifts["E @ 2 / y"]


@pytest.mark.parametrize("analysis", ["lateral_force", "modal"])
def test_a_rigid_box_changes_nothing_above_it_and_an_attic_is_a_mass(analysis):
    plain = model([wall("S", BOX["S"], WINDOWS), *box("S")], seismic_analysis=analysis, bonded_junctions=True)
    full = plain | {"building": plain["building"] | {"ground_level": "2.5 m"}}
    lower, upper = plain["storeys"]
    cellar, attic = (
        {"id": 0, "height": "2.7 m", "mass": "150 t"},
        {"id": 3, "height": "2 m", "mass": "30 t", "attic": True},
    )
    full["storeys"] = [cellar, lower, upper | {"mass": "70 t"}, attic]
    concrete = {"b_w": "30 cm", "concrete": "C25/30", "up_to": 0}
    full["rc_walls"] = [{"id": n, "start": point(*at[:2]), "end": point(*at[2:]), **concrete} for n, at in BOX.items()]
    first, second = tiebeam.check(plain), tiebeam.check(full)
    for name in ("V_E", "M_E", "T_1", "F_b", "d_r"):
        expected = numbers(first, name)
        assert {key: numbers(second, name)[key] for key in expected} == approx(expected, rel=1e-3)
    parts = numbers(second, "part_of_shear")
    assert sum(parts[f"{name} / 0 / x"] for name in BOX) == approx(1)
    assert numbers(second, "V_i")["x / 0"] == approx(numbers(first, "F_b")["x"], rel=1e-3)


@pytest.mark.parametrize("analysis", ["lateral_force", "modal"])
def test_redistribution_changes_the_walls_that_ask_and_keeps_the_storey_shear(analysis):
    def analysed(**asks):
        inner = wall("I", (1, 3, 11, 3), storey="1", **asks), wall("J", (1, 3, 11, 3), storey="2")
        return tiebeam.check(model([*box(), *inner], seismic_analysis=analysis), only=["seismic.redistribution"])

    before, after = analysed(), analysed(redistribution="-20 %")
    assert numbers(after, "V_E")["I"] == approx(0.8 * numbers(before, "V_E")["I"])
    assert numbers(after, "V_E")["S @ 1"] > numbers(before, "V_E")["S @ 1"]
    assert numbers(after, "en1998-1:V_over_elastic")["I"] == approx(0.8)
    parts = numbers(after, "part_of_shear")
    assert sum(parts[f"{name} / x"] for name in ("I", "S @ 1", "N @ 1")) == approx(1)
    assert after.verdict == "incomplete"  # the floors have to be declared


def test_shear_that_no_other_wall_can_take_is_not_redistributed():
    walls = [*box("S", "N"), *box("W", "E", redistribution="-10 %")]
    assert all("no other wall can take" in value.reason for value in tiebeam.check(model(walls)).values("V_E"))


def test_a_floor_on_secondary_walls_alone_has_a_named_cause():
    result = tiebeam.check(
        model([*box(storey="1"), wall("screen", BOX["S"], storey="2", primary=False)], seismic_analysis="modal")
    )
    assert "no primary wall or column holds the floor over storey 2" in result.values("V_E")[0].reason


def test_a_pier_over_an_opening_hands_its_moment_to_the_wall_below():
    lower = [wall("a", BOX["S"], [(0, 2, 0, 2.2), (5, 3, 0, 2.2)], "1"), wall("b", (1, 0, 1.9, 0), storey="2")]
    built = model([*lower, wall("c", (5.5, 0, 7.5, 0), storey="2"), *box("S")])
    statuses = {f.path[0]: f.status for f in tiebeam.check(built, only=["seismic.bracing.wall_support"]).findings}
    assert [statuses["b"], statuses["c"]] == ["pass", "incomplete"]  # a lintel carries c


def test_the_wind_goes_through_the_same_frame():
    """10 kN/m over 6 m. Uneven pressure adds a torque of 60 kN x 8/12 m, which only the walls along x resist."""
    walls = [wall("S", BOX["S"], WINDOWS), wall("N", BOX["N"], WINDOWS), wall("I", (6, 1, 6, 7))]
    wind = {"q_p": "0.8 kN/m2", "z_e": "6 m", "spandrels_tied": True}
    built = model(walls, **wind) | {
        "directions": [{"id": "x", "w_building": "10 kN/m"}, {"id": "y", "w_building": "1 kN/m"}]
    }
    for storey in built["storeys"]:
        del storey["mass"]  # so that the building's lean adds nothing
    result = tiebeam.check(built)
    assert numbers(result, "V_W")["S @ 1"] == approx(30 + 5)
    assert numbers(result, "M_W")["S @ 1"] == approx(35 * 3)
    assert numbers(result, "M_W")["I @ 2"] == approx(1 * 3**2 / 2)
    assert sum(shear for key, shear in numbers(result, "V_W_pier").items() if key.startswith("S @ 1")) == approx(35)
    assert numbers(result, "N_W_pier")["S @ 1 / pier-1"] > 1


def found_for(built, check):
    return {finding.status for finding in tiebeam.check(built, only=[check]).findings if finding.check == check}


def test_the_piers_beside_small_openings_take_the_whole_shear():
    small = [(1 + 1.5 * n, 0.7, 1.2, 0.7) for n in range(7)]
    result = tiebeam.check(model([wall("S", BOX["S"], small), *box("S")]))
    piers = [shear for key, shear in numbers(result, "V_E_pier").items() if key.startswith("S @ 1")]
    assert sum(piers) == approx(numbers(result, "V_E")["S @ 1"])


def test_a_pier_over_an_opening_does_not_couple_the_piers_beside_it():
    """Its moment is a couple over the 4 m of the lintel, whose reactions act 1 m from the piers' axes."""
    walls = [wall("a", (2, 0, 10, 0), [(2, 4, 0, 2.4)], "1"), wall("b", (5.5, 0, 6.5, 0), storey="2"), *box("S")]
    apart, tied = (tiebeam.check(model(walls, spandrels_tied=one, seismic_analysis="modal")) for one in (False, True))
    assert numbers(apart, "M_E_pier_top")["a / pier-1"] == approx(numbers(apart, "M_E")["b"] / 4)
    assert numbers(tied, "V_E_span")["a / 1"] > 1


def test_a_wall_does_not_clamp_the_column_under_it_across_its_plane():
    column = {"id": "K", "storey": 1, "x": "6 m", "y": "0 m", "b": "30 cm", "h": "30 cm", "concrete": "C30/37"}
    built = model([wall("S", (5, 0, 7, 0), storey="2"), *box("S")], seismic_analysis="modal")
    result = tiebeam.check(built | {"rc_columns": [column | {"primary": True}]})
    assert numbers(result, "M_E_b")["K"] == approx(3 * numbers(result, "V_E_b")["K"])


def test_a_flexible_floor_needs_a_wall_along_each_side():
    result = tiebeam.check(model(box("S"), rigid_floors=False))
    assert all("a side without a primary wall" in value.reason for value in result.values("V_E"))


def test_every_line_under_a_flexible_floor_keeps_its_modes_and_its_period():
    walls, flexible = [*box(), wall("I", (1, 1, 1, 7))], {"rigid_floors": False, "seismic_analysis": "modal"}
    every, few = (tiebeam.check(model(walls, **flexible, **more)) for more in ({}, {"n_modes": 1}))
    assert numbers(few, "V_E") == approx(numbers(every, "V_E"))
    result = tiebeam.check(model(walls, direction={"period_method": "top_displacement"}, rigid_floors=False))
    assert "its own period" in result.values("T_1")[0].reason


def test_no_input_of_one_wall_or_storey_silently_weakens_the_analysis():
    screen = wall("screen", (3, 3, 4, 3), primary=False, k_wall="1 MN/m")
    assert tiebeam.check(model([*box(), screen])).values("framed")[0].value
    by_hand = model(box(k_wall="100 MN/m"))
    by_hand["storeys"][1]["rigid_floor"] = False
    assert "only rigid floors" in tiebeam.check(by_hand).values("V_E")[0].reason
    typed = model([wall("S", BOX["S"], WINDOWS, V_W="1 kN", M_W="1 kNm"), *box("S")], spandrels_tied=True)
    assert "not_applicable" not in found_for(typed, "masonry.spandrel.shear")


@pytest.mark.parametrize(
    "ties",
    [{}, {"ties": "250x300", "tie_bars": "4Ø14", "tie_stirrups": "Ø8/100", "concrete": "C25/30", "steel": "B500B"}],
)
def test_a_solid_wall_in_pieces_is_as_strong_as_the_whole(ties):
    """Each piece carries the same load on a metre, and the second is drawn backwards."""

    def used(*pieces):
        masonry = {
            "f_k": "4 MPa",
            "f_b": "10 MPa",
            "f_vk0": "0.2 MPa",
            "gamma_M": 2,
            "perpends": "filled",
            "mortar": "general",
        }
        masonry |= {
            "unit_group": 1,
            "unit_material": "clay",
            "floors": "concrete",
            "h": "2.8 m",
            "G_wall": "0 kN",
            "N_Q": "0 kN",
            "combine": True,
            **ties,
        }
        masonry["construction"] = "confined" if ties else "unreinforced"
        walls = [
            wall(f"S{n}", ends, N_G=f"{30 * abs(ends[2] - ends[0])} kN", **masonry) for n, ends in enumerate(pieces)
        ]
        built = model([*walls, *box("S")], wind=False, snow=False, gravity_shear=False, bonded_junctions=bool(ties))
        check = "masonry.confined.bending" if ties else "masonry.shear"
        found = tiebeam.check(built, only=[check]).findings
        return max(f.utilisation for f in found if f.check == check and f.path[0][0] == "S" and f.utilisation)

    assert used((0, 0, 4, 0), (12, 0, 4, 0)) == approx(used(BOX["S"]), rel=0.02)


def test_the_junctions_of_a_concrete_core_are_checked():
    concrete = {
        "b_w": "20 cm",
        "concrete": "C25/30",
        "steel": "B500B",
        "web": "Ø10/200",
        "A_trib": "10 m2",
        "cover": "30 mm",
    }
    core = [{"id": n, "start": point(*at[:2]), "end": point(*at[2:]), **concrete} for n, at in BOX.items()]
    inputs = {"ductility_class": "DCL", "wind": False, "snow": False, "gravity_shear": False, "bonded_junctions": True}
    built = model([], **inputs) | {"rc_walls": core}
    built["storeys"] = [one | {"g_k": "6 kN/m2", "q_k": "2 kN/m2", "category": "A"} for one in built["storeys"]]
    result = tiebeam.check(built, only=["rc_wall"])
    stresses = [f.demand.value for f in result.findings if f.check == "rc_wall.shear.junction" and f.status == "pass"]
    assert max(stresses) == approx(max(numbers(result, "V_E_junction").values()) / (0.2 * 3) / 1000)
    assert {f.status for f in result.findings if f.check == "rc_wall.cover.durability"} == {"incomplete"}  # facades
