"""Finds the wall of each pier, and makes the walls and storeys that a table of sections describes."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tiebeam.documents.errors import Origin, Problems, error, hint, shortened
from tiebeam.documents.phrases import Digits, worded
from tiebeam.language.units import customary_unit
from tiebeam.model.builder import BUILDING, Builder
from tiebeam.model.cells import Cells
from tiebeam.model.model import Rank
from tiebeam.readers.exports.export_tables import Figure, Row
from tiebeam.readers.exports.load_cases import Place
from tiebeam.readers.tables.doubts import Doubts
from tiebeam.rule_names import WALLS, ConcreteWall, Direction, MasonryWall, Storey

Inputs = dict[str, Figure | str]
_SAME = 0.001  # metres and radians: the tables are rounded


class Wall(NamedTuple):
    entity: str
    id: str
    row: int


class Piers:
    def __init__(self, builder: Builder, doubts: Doubts) -> None:
        self._builder = builder
        self._doubts = doubts
        self.walls: dict[Place, Wall] = {}
        self.levels: dict[Place, Figure] = {}  # of a concrete wall's storey, above the wall's base
        self.angles: dict[Place, float] = {}
        self._spans: dict[Place, tuple[float, float]] = {}

    def find(self, forces: list[Row], sections: list[Row], entity: str | None) -> None:
        """A pier that only `sections` has becomes an element of `entity`."""
        described: dict[Place, Row] = {}
        for row in sections:
            if (first := described.setdefault(row.place, row)) is not row and _values(first) != _values(row):
                raise error(row.origin, f"this pier has another section at {first.origin}")
        self.angles = {place: row.figures["angle"].value for place, row in described.items() if "angle" in row.figures}
        self._place_storeys(described)
        self._match({row.place: row for row in reversed(forces)} | described, described, entity)
        stacks: dict[Wall, list[Row]] = {}
        for place in sorted(described, key=self._spans.__getitem__):
            stacks.setdefault(self.walls[place], []).append(described[place])
        for wall, rows in stacks.items():
            self._describe(wall, rows)
        if stacks:
            self._builder.model.remarks.append(
                worded("A pier's clear height is its storey's height, unless the model gives it.")
            )
        self._doubt_shapes(stacks)
        self._doubt_bases(stacks)

    def storeys(self) -> Sequence[str]:
        return self._builder.model.elements[Storey.ENTITY].ids

    def heights(self, entity: str) -> dict[Place, float | None]:
        """Of the piers of this kind: between the levels of their forces."""
        storeys = {self.storeys()[row]: height for row, height in self._given(Storey.ENTITY, Storey.height).items()}
        spans = {place: top - bottom for place, (bottom, top) in self._spans.items()}
        return {at: spans.get(at, storeys.get(at[1])) for at, wall in self.walls.items() if wall.entity == entity}

    def of_own_height(self) -> set[int]:
        """The rows of the concrete walls that need not be as high as the building."""
        names = ConcreteWall.height, ConcreteWall.storey_count
        return {row for name in names for row in self._given(ConcreteWall.ENTITY, name)}

    def _given(self, entity: str, name: str) -> dict[int, float]:
        layers = sorted(self._builder.model.layers.get((entity, name), []), key=lambda layer: layer.rank)
        return {
            row: value
            for layer in layers
            for row, value in zip(
                layer.rows.tolist(), np.broadcast_to(layer.data, len(layer.rows)).tolist(), strict=True
            )
        }

    def _place_storeys(self, described: dict[Place, Row]) -> None:
        heights, known, level = self._given(Storey.ENTITY, Storey.height), {}, 0.0
        for number, id in enumerate(self.storeys()):
            if number not in heights:
                break
            known[id], level = (level, level + heights[number]), level + heights[number]
        for place, row in described.items():
            if self.storeys() and place[1] not in self.storeys():
                raise error(
                    row.origin, f"the model has no storey '{shortened(place[1])}'{hint(place[1], self.storeys())}"
                )
            if {"z_bottom", "z_top"} <= row.figures.keys():
                self._spans[place] = row.figures["z_bottom"].value, row.figures["z_top"].value
            elif place[1] in known:
                self._spans[place] = known[place[1]]
            else:
                raise error(row.origin, "the table gives no levels, so the model needs `storeys` with their heights")
        if self.storeys() or not described:
            return
        lowest = {place[1]: place for place in sorted(described, key=self._spans.__getitem__, reverse=True)}
        places = sorted(lowest.values(), key=self._spans.__getitem__)
        levels = [*(self._spans[place][0] for place in places), max(top for _, top in self._spans.values())]
        ids = [storey for _, storey in places]
        rows = self._builder.add(Storey.ENTITY, ids, BUILDING, lambda at: described[places[at]].origin)
        sizes = [
            described[place].figures["z_top"].made(size) for place, size in zip(places, np.diff(levels), strict=True)
        ]
        self._builder.give(Storey.ENTITY, rows, figures_as_cells(self._builder, Storey.ENTITY, Storey.height, sizes))
        below = [storey for pier, storey in places if self._spans[pier, storey][0] < -_SAME]
        self._doubts.add(
            "basement", below, worded("a storey below level 0, whose foot is taken as the base of the building")
        )
        tops = {place[1]: self._spans[place][1] for place in sorted(described, key=lambda at: self._spans[at][1])}
        for id, foot, reached in zip(ids, levels, [0.0, *map(tops.__getitem__, ids)], strict=False):
            if foot > reached + _SAME:
                reason = worded(
                    "the table has no pier from {0} m to {1} m, so a storey under it may be missing",
                    Digits(f"{reached:g}"),
                    Digits(f"{foot:g}"),
                )
                self._doubts.add("missing_storeys", [id], reason)

    def _match(self, firsts: dict[Place, Row], described: dict[Place, Row], entity: str | None) -> None:
        elements, problems = self._builder.model.elements, Problems()
        known = {id: Wall(kind, id, row) for kind in WALLS for row, id in enumerate(elements[kind].ids)}
        for kind in filter(None, [entity]):
            known |= {id: Wall(kind, id, row) for row, id in enumerate(elements[kind].ids)}
        storeys: dict[str, list[str]] = {}
        for pier, storey in firsts:
            storeys.setdefault(pier, []).append(storey)
        for (pier, storey), row in firsts.items():
            own = f"{pier} @ {storey}"
            wall = known.get(own) or known.get(pier)
            if wall and wall.id == pier and wall.entity == MasonryWall.ENTITY and len(storeys[pier]) > 1:
                problems.add(row.origin, f"a masonry wall is one storey high, so call this one '{shortened(own)}'")
            elif wall is None and (pier, storey) not in described:
                advice = hint(own, list(known)[:2000], 0) or "; add it to the model, or give its section in `sections`"
                problems.add(row.origin, f"'{shortened(own)}' matches no wall{advice}")
            elif wall is None and entity is None:
                raise error(row.origin, "say with `for` whether the piers are masonry_walls or rc_walls")
            elif wall is None and entity:
                id = own if entity == MasonryWall.ENTITY else pier
                [added] = self._builder.add(entity, [id], BUILDING, lambda _, row=row: row.origin)  # type: ignore[misc]
                wall = known[id] = Wall(entity, id, int(added))
            if wall:
                self.walls[pier, storey] = wall
        problems.raise_any()

    def _describe(self, wall: Wall, rows: list[Row]) -> None:
        """`rows` go from the base upwards."""
        names, base, spans = WALLS[wall.entity], rows[0], [self._spans[row.place] for row in rows]
        source = base.figures.get("z_top", base.figures["length_bottom"])
        tallest = source.made(max(top - bottom for bottom, top in spans))
        sizes: Inputs = {
            names.length: min(_sizes(rows, "length"), key=lambda one: one.value),
            names.thickness: min(_sizes(rows, "thickness"), key=lambda one: one.value),
        }
        weak = self._position(base)  # these give way even to a type
        if wall.entity == MasonryWall.ENTITY:
            weak |= {MasonryWall.height: tallest, MasonryWall.storey: base.place[1]}
        else:
            weak[ConcreteWall.clear_height] = tallest
            height = spans[-1][1] - spans[0][0]
            # The rules derive these for a wall that is as high as the building.
            if abs(height - sum(self._given(Storey.ENTITY, Storey.height).values())) > _SAME:
                sizes |= {ConcreteWall.height: source.made(height), ConcreteWall.storey_count: str(len(rows))}
                weak[ConcreteWall.storey_height] = tallest
            for row, (bottom, _) in zip(rows, spans, strict=True):
                self.levels[row.place] = row.figures.get("z_bottom", source).made(bottom - spans[0][0])
        is_from_ifc = wall.row in self._builder.model.elements[wall.entity].guids
        for inputs, rank in (sizes, Rank.PARAMETER if is_from_ifc else Rank.IMPORTED), (weak, Rank.PARAMETER):
            for name, entry in inputs.items():
                if isinstance(entry, str):
                    cells = texts_as_cells(name, [entry], [base])
                else:
                    cells = figures_as_cells(self._builder, wall.entity, name, [entry])
                self._builder.give(wall.entity, np.array([wall.row]), cells, rank)

    def _position(self, row: Row) -> Inputs:
        roles = {"x": ConcreteWall.x, "y": ConcreteWall.y, "angle": ConcreteWall.angle}
        found: Inputs = {name: row.figures[role] for role, name in roles.items() if role in row.figures}
        quarters = row.figures["angle"].value / (math.pi / 2) if "angle" in row.figures else 0.5
        direction = Direction.USUAL_IDS[round(quarters) % 2]
        if abs(quarters - round(quarters)) < _SAME and direction in self._builder.model.elements[Direction.ENTITY].ids:
            found[ConcreteWall.direction] = direction
            if round(quarters) in (0, 1):
                del found[ConcreteWall.angle]
        return found

    def _doubt_shapes(self, stacks: dict[Wall, list[Row]]) -> None:
        changing, compound = [], []
        for wall, rows in stacks.items():
            columns = [_sizes(rows, size) for size in ("length", "thickness", "angle")]
            shift = max(_spread(_sizes(rows, axis)) for axis in "xy")
            if max(map(_spread, columns)) > _SAME or shift > columns[1][0].value / 2:
                changing.append(wall.id)
            if any(_counts_other(row, "areas", "1") or _counts_other(row, "lines", "0") for row in rows):
                compound.append(wall.id)
        reason = worded("its section changes or moves, but is checked as one straight wall with the least sizes")
        self._doubts.add("changing_sections", changing, reason)
        self._doubts.add("compound_piers", compound, worded("it is made of several objects, so it may be no rectangle"))

    def _doubt_bases(self, stacks: dict[Wall, list[Row]]) -> None:
        raised = [
            wall.id
            for wall, rows in stacks.items()
            if wall.entity == ConcreteWall.ENTITY and rows[0].place[1] != self.storeys()[0]
        ]
        reason = worded("it starts above the lowest storey, and neither its lower part nor what carries it is checked")
        self._doubts.add("missing_storeys", raised, reason)


def figures_as_cells(builder: Builder, entity: str, name: str, figures: Sequence[Figure | None]) -> Cells:
    """At least one must be there. Each keeps the cell that it comes from."""
    first = next(filter(None, figures))
    variable = builder.book.seen_from(entity, name)
    assert variable is not None
    unit = customary_unit(variable.type.unit.dimension)
    entries = np.array([unit.from_si(one.value) if one else np.nan for one in figures]).round(9) + 0.0

    def place(position: int) -> Origin:
        figure = figures[position] or first
        return figure.cells.place(figure.at)

    return Cells(name, first.cells.origin, entries, place, unit)


def texts_as_cells(name: str, texts: Sequence[str], rows: Sequence[Row]) -> Cells:
    return Cells(name, rows[0].first.origin, texts, lambda position: rows[position].origin)


def _sizes(rows: list[Row], size: str) -> list[Figure]:
    return [one for row in rows for role, one in row.figures.items() if role.startswith(size)]


def _counts_other(row: Row, role: str, count: str) -> bool:
    """A spreadsheet may show the count with decimals."""
    return not re.fullmatch(rf"{count}([.,]0*)?([eE]\+?0+)?", row.texts.get(role, count))


def _spread(figures: list[Figure]) -> float:
    return float(np.ptp([one.value for one in figures])) if figures else 0.0


def _values(row: Row) -> list[float]:
    return [one.value for one in row.figures.values()]
