"""The take-down of a whole building, storey by storey from the roof."""

from collections import defaultdict

import numpy as np
import shapely

from tiebeam.solvers.load_path import loads as kinds
from tiebeam.solvers.load_path.cells import cut
from tiebeam.solvers.load_path.descent import NOT_IN_EVERY_STOREY, Descent, Found
from tiebeam.solvers.load_path.floors.deck import Deck, Plan
from tiebeam.solvers.load_path.floors.plates import with_plates
from tiebeam.solvers.load_path.floors.shapes import Corners, open_to_the_sky, polygons
from tiebeam.solvers.load_path.floors.strips import Limits
from tiebeam.solvers.load_path.loads import DesignLoads, Floors, Loaded, Masonry, Standing, placed
from tiebeam.solvers.load_path.members import Members, Openings, Rows
from tiebeam.solvers.load_path.uprights import SERIES, Uprights
from tiebeam.solvers.registry import Floats, Solution, UnsolvableError, as_series, solver


def _table(found: Found, rows: Rows) -> Solution:
    """The results of one kind of member, without the noise of rounding."""
    table: Solution = {
        name: found.numbers[name][rows].round(4) + 0.0 for name in (*found.numbers, *NOT_IN_EVERY_STOREY)
    }
    table |= {name: found.numbers[name][rows] < 1e-7 for name in kinds.DOUBTS}
    return table | {
        name: as_series(np.array(found.series[name].get(row, []), float) for row in rows.tolist()) for name in SERIES
    }


def _with_weightless(loaded: Loaded, count: int) -> Loaded:
    padded = Loaded._make(np.pad(column, (0, count)) for column in loaded)
    return padded._replace(
        h=np.pad(loaded.h, (0, count), constant_values=0.1),
        A_typed=np.pad(loaded.A_typed, (0, count), constant_values=-1),
    )


@solver
def take_down(
    walls: Loaded,
    concrete: Loaded,
    beams: Loaded,
    columns: Loaded,
    masonry: Masonry,
    openings: Openings,
    design_loads: DesignLoads,
    floors: Floors,
    corners: Corners,
    rings: Floats,
    standing: Standing,
    trial: float,
    doorway: float,
    bearing: float,
    eaves: float,
    overhang: float,
    spread: float,
    slenderness: float,
) -> Solution:
    """`spread` is the angle of a load's spread from the vertical, and `slenderness` that of a slab of unknown depth."""
    tables = (walls, concrete, beams, columns)
    members = Members.of(list(map(placed, tables)), openings, masonry.openings)
    if not (top := int(max(members.level.max(initial=0), floors.level.max(initial=0)))):
        raise UnsolvableError("the model places no member and no floor in a storey")
    plan = Plan(floors, *polygons(corners, rings, members.origin), Limits(eaves, overhang), int(trial))
    kind_of, (members, under) = members.kind, with_plates(members, floors, plan.filled, eaves)
    loaded = _with_weightless(Loaded._make(map(np.concatenate, zip(*tables, strict=True))), len(under))
    open_parts = open_to_the_sky(floors.level.astype(np.intp), plan.shapes, plan.filled)
    found = Found(defaultdict(lambda: np.zeros(len(members))), defaultdict(lambda: defaultdict(list)))
    unsupported, astray, on_columns = shapely.area(plan.shapes), np.zeros(len(floors.level)), floors.level < 0
    spans, projections = np.zeros((2, len(floors.level)))
    first_load, feet = np.append(0, np.cumsum(floors.loads)).astype(int), None
    for level in range(top, 0, -1):
        cells = cut(members, level, doorway)
        deck = Deck(plan, level, cells, slenderness)
        for row, spanning in deck.spanning.items():
            spans[row], projections[row] = deck.add_floor(row, open_parts[row]), spanning.projection()
            own = Standing(*(column[first_load[row] : first_load[row + 1]] for column in standing))
            astray[row] = deck.add_standing(row, own, members.origin)
            unsupported[row], on_columns[row] = spanning.unsupported(), spanning.on_columns()
        descent, uprights = Descent(cells, level, deck, loaded, found), Uprights(cells, loaded, masonry, spread, found)
        if feet:
            descent.receive(feet)
        deck.balance_overhangs()
        deck.mark_inner_supports()
        uprights.load_lintels(deck.own + deck.other - descent.from_columns, descent.from_walls)
        descent.through_beams(uprights.weights, bearing)
        feet = uprights.carry(deck.own, deck.other, design_loads)
    for name in kinds.ACTIONS:
        found.numbers[f"plate_{name}"][under] = found.numbers[name][len(kind_of) :]
    names = ("walls", "concrete", "beams", "columns")
    result: Solution = {name: _table(found, np.flatnonzero(kind_of == kind)) for kind, name in enumerate(names)}
    of_floors = {"unsupported": unsupported, "astray": astray, "on_columns": on_columns}
    return result | {"floors": of_floors | {"span": spans.round(4), "projection": projections.round(4)}}
