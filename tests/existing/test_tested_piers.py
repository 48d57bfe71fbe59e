"""Predicted over measured strength of piers that were tested. `pytest -s` prints the table of the manual."""

import csv
import math
import statistics
from pathlib import Path

import tiebeam

MANUAL = Path(__file__).parents[2] / "docs/methods/existing.md"
ISPRA = {"masonry_kind": "solid_brick", "f_mean": "6.2 MPa", "f_v0_mean": "0.23 MPa", "f_t_mean": "0.275 MPa"}
PUP = {"masonry_kind": "perforated_brick", "f_mean": "5.87 MPa", "f_v0_mean": "0.27 MPa"}
ETH = {"masonry_kind": "perforated_brick", "f_mean": "5.8 MPa", "f_v0_mean": "0.26 MPa"}
COMP = {"masonry_kind": "solid_brick", "f_mean": "11.22 MPa", "f_v0_mean": "0.15 MPa"}
STONE = {"masonry_kind": "split_stone", "f_mean": "3.28 MPa", "shear_failure": "diagonal"}
# Height, length and thickness in m; shear span over height; stress in MPa; the peaks of both senses in kN; the mode.
PIERS = [
    (ISPRA, 1.35, 1.00, 0.25, 0.5, 0.6, 81.4, 84.2, "shear"),
    (ISPRA, 2.00, 1.00, 0.25, 0.5, 0.6, 71.9, 72.2, "flexure"),
    (PUP, 2.25, 2.01, 0.20, 0.5, 1.05, 187, 167, "shear"),
    (PUP, 2.25, 2.01, 0.20, 0.75, 1.05, 178, 164, "shear"),
    (PUP, 2.25, 2.01, 0.20, 1.5, 1.05, 121, 115, "flexure"),
    (PUP, 2.25, 2.01, 0.20, 1.5, 1.54, 145, 142, "mixed"),
    (PUP, 2.25, 2.01, 0.20, 0.75, 0.55, 135, 121, "shear"),
    (ETH, 2.60, 2.70, 0.15, 0.5, 0.58, 145, 141, "shear"),
    (ETH, 2.60, 2.70, 0.15, 0.5, 0.29, 84, 88, "shear"),
    (ETH, 2.60, 2.70, 0.15, 0.5, 1.16, 197, 181, "shear"),
    (ETH, 2.60, 2.70, 0.15, 1, 0.58, 108, 102, "flexure"),
    (ETH, 2.60, 3.60, 0.15, 0.5, 0.58, 219, 223, "shear"),
    (COMP, 2.71, 1.20, 0.208, 0.5, 0.52, 59.1, 58.4, "flexure"),
    (COMP, 2.71, 2.74, 0.208, 0.5, 0.30, 126.1, 137.1, "shear"),
    (STONE, 2.50, 1.25, 0.32, 0.5, 0.2, 44.9, 49.6, "flexure"),
    (STONE, 2.50, 1.25, 0.32, 0.5, 0.5, 85.6, 94.3, "shear"),
    (STONE, 2.50, 1.25, 0.32, 0.5, 0.2, 45.5, 47.4, "mixed"),
    (STONE, 2.50, 2.50, 0.32, 0.5, 0.5, 233.4, 223.8, "shear"),
    (STONE, 2.50, 2.50, 0.32, 0.5, 0.2, 136.7, 153.1, "shear"),
]
KINDS = {"A": "rubble", "B": "rough_hewn", "C": "split_stone", "D": "soft_stone_regular", "E": "ashlar", "E1": "ashlar"}
MODES = {"0": "shear", "0.5": "mixed", "1": "flexure"}


def row_of(label, piers, **declared):
    """With no confidence or partial factor. The drift in shear is set apart, so that the drift limit tells the mode."""
    common = {"construction": "unreinforced", "mortar_quality": "ordinary", "gamma_sliding": 1, "drift_shear": "0.1 %"}
    walls = [
        {"id": f"P{n}", "h": f"{h} m", "l": f"{l} m", "t": f"{t} m", "shear_span_ratio": span}
        | {"N_gravity": f"{stress * l * t} MN"}
        | common
        | masonry
        | declared
        for n, (masonry, h, l, t, span, stress, *_) in enumerate(piers)
    ]
    result = tiebeam.check(
        {
            "tiebeam": 1,
            "building": {"existing": True, "knowledge_level": "KL2"},
            "parameters": {"CF_table": {"rows": [["KL2", 1]]}},
            "masonry_walls": walls,
        }
    )
    strengths, limits = ([value.value for value in result.values(name)] for name in ("V_u", "masonry_wall.d_u"))
    ratios = [strength / statistics.mean(pier[6:8]) for strength, pier in zip(strengths, piers, strict=True)]
    modes = [
        pier[8] == ("shear" if math.isclose(limit, pier[1]) else "flexure")
        for limit, pier in zip(limits, piers, strict=True)
        if pier[8] != "mixed"
    ]
    mean = statistics.mean(ratios)
    scatter = statistics.stdev(ratios) / mean
    row = f"| {label} | {len(piers)} | {mean:.2f} | {scatter:.0%} | {max(ratios):.2f} | {sum(modes)} of {len(modes)} |"
    print(row := row.replace("%", " %"))
    return row


def stone_walls(reference):
    with (reference / "data" / "stone-walls.csv").open(encoding="utf-8") as stream:
        rows = [row for row in csv.DictReader(stream) if row["Unretrofitted / Retrofitted"] == "0"]
    for row in rows:
        peaks = [abs(float(row[f"Vmax,{sense} [kN]"] or "nan")) for sense in "+-"]
        peaks, stress = [peak for peak in peaks if peak > 0], float(row["σ0,tot [MPa]"] or "nan")
        if peaks and stress > 0:
            masonry = {"masonry_kind": KINDS[typology := row["Stone masonry typology"]]}
            masonry |= {"f_mean": f"{row['fc [MPa]']} MPa"} if float(row["fc [MPa]"]) > 0 else {}
            masonry |= {"shear_failure": "diagonal"} if typology in ("A", "B", "C") else {}
            sizes = (float(row[f"{side} [mm]"]) / 1000 for side in "HLt")
            yield masonry, *sizes, float(row["H0/H"]), stress, peaks[0], peaks[-1], MODES[row["Failure type"]]


def test_the_manual_states_how_the_piers_compare():
    rows = [
        row_of("Brick piers", PIERS[:14]),
        row_of("Brick piers, with `shear_failure: diagonal`", PIERS[:14], shear_failure="diagonal"),
        row_of("Sandstone piers", PIERS[14:]),
    ]
    assert [row for row in rows if row not in MANUAL.read_text(encoding="utf-8")] == []


def test_the_manual_states_how_the_stone_walls_compare(reference):
    walls = list(stone_walls(reference))
    rows = [row_of("Stone walls, all", walls)]
    for kind in dict.fromkeys(KINDS.values()):
        rows.append(row_of(f"Stone walls, `{kind}`", [wall for wall in walls if wall[0]["masonry_kind"] == kind]))
    assert [row for row in rows if row not in MANUAL.read_text(encoding="utf-8")] == []
