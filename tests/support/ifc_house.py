"""Draws fixtures/ifc-house/house.ifc. Run `python tests/support/ifc_house.py` to write it again."""

from pathlib import Path

from ifc_authoring import Export, arc

OUTER = (("EPS insulation", 0.1), ("Clay block", 0.3), ("Plaster", 0.015))
INNER = (("Plaster", 0.015), ("Clay block", 0.25), ("Plaster", 0.015))
STUDS = (("Plasterboard", 0.0125), ("Steel stud", 0.075), ("Plasterboard", 0.0125))


def window(offset):
    return offset, 1.2, 0.9, 1.2


def house(tied_entrance=True, **options):
    """9 by 7 m between the axes. The masonry stops at the faces of the corner columns, as it is built.

    The two long walls alone resist the earthquake along x, so their piers have a tie-column at each end.
    """
    export = Export(**options)
    for storey, level, mark in ("ground", 0, "G"), ("first", 2.9, "F"):
        export.storey(storey, level)
        entrance = (5.85, 1.0, 0, 2.1) if storey == "ground" else window(5.85)
        export.wall(f"{mark}-south", (0.15, 0), (8.85, 0), storey, layers=OUTER, openings=[window(1.35), entrance])
        export.wall(f"{mark}-east", (9, 0.15), (9, 6.85), storey, layers=OUTER, openings=[window(1.05)])
        export.wall(f"{mark}-north", (8.85, 7), (0.15, 7), storey, layers=OUTER, openings=[window(1.35), window(5.85)])
        export.wall(f"{mark}-west", (0, 6.85), (0, 0.15), storey, layers=OUTER)
        export.wall(f"{mark}-middle", (4.5, 0.15), (4.5, 6.85), storey, layers=INNER)
        export.wall(f"{mark}-partition", (0.3, 2), (4.3, 2), storey, layers=STUDS, bearing=False)
        for x in 0, 4.5, 9:
            for y in 0, 3.5, 7:
                export.column(f"{mark}-column {x}/{y}", (x, y), storey, 0.25 if (x, y) == (4.5, 3.5) else 0.3)
        jambs = {0: [1.35, 2.85, 5.85, 7.35], 7: [7.65, 6.15, 3.15, 1.65]}
        if storey == "ground":
            jambs[0][2:] = [5.85, 7.15] if tied_entrance else []
        for y, places in jambs.items():
            for x in places:
                export.column(f"{mark}-column {x}/{y}", (x, y), storey)
        export.slab(storey, (-0.25, -0.25, 9.25, 7.25))
    export.wall("Garden wall", (11, 0), (14, 0), "ground", 1.0, outline=arc(3, 0.3, 90), bearing=False)
    return export


if __name__ == "__main__":
    house(unit="mm").write(Path(__file__).resolve().parents[2] / "fixtures" / "ifc-house" / "house.ifc")
