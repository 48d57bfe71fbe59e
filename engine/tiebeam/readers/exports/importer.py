"""Reads `forces` with a `format`. Whatever the export holds is checked, mentioned, or leaves the result incomplete."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from tiebeam.documents.errors import error
from tiebeam.documents.phrases import Digits, listed, strung, worded
from tiebeam.language.quantities import Marks, format_quantity
from tiebeam.language.units import parse_unit
from tiebeam.model.builder import Builder
from tiebeam.model.cells import Cells
from tiebeam.model.model import Rank
from tiebeam.readers.exports import misfits
from tiebeam.readers.exports.export_tables import Export, ExportReader
from tiebeam.readers.exports.format_file import MEASURES, load_format
from tiebeam.readers.exports.load_cases import LoadCase, Place, load_cases
from tiebeam.readers.exports.pairing import Forces, concrete_cases, largest, masonry_cases
from tiebeam.readers.exports.piers import Piers, figures_as_cells, texts_as_cells
from tiebeam.readers.tables.doubts import Doubts
from tiebeam.readers.tables.schedule import Schedule
from tiebeam.readers.tables.schedule_options import Options
from tiebeam.rule_names import WALLS, ConcreteCase, ConcreteSection, ConcreteWall, MasonryCase, MasonryWall

# The forces that no check takes: the word that accepts them, the walls, the columns, and what they are.
_UNCHECKED = (
    ("out_of_plane", [MasonryWall.ENTITY], ["V_across"], worded("shear out of the plane")),
    ("out_of_plane", [ConcreteWall.ENTITY], ["V_across", "M_across"], worded("shear and bending out of the plane")),
    ("torsion", list(WALLS), ["T"], worded("torsion")),
)


class ExportImporter:
    def __init__(self, builder: Builder, options: Options, folder: Path) -> None:
        assert options.format is not None
        self._builder = builder
        self._options = options
        self._folder = folder
        self._format = load_format(builder, options.format, folder)
        self._doubts = Doubts(builder, options)
        self._piers = Piers(builder, self._doubts)

    def read(self, entity: str | None, marks: Marks, on_typed: Callable[[], None]) -> None:
        """`entity` is that of the walls to be made. `on_typed` is called once they have their types."""
        builder, options = self._builder, self._options
        if entity and entity not in WALLS:
            raise error(options.file.origin, "a format gives the forces of masonry_walls and rc_walls only")
        export = ExportReader(builder, self._format, options).read(self._folder)
        self._piers.find(export.rows["forces"], export.rows["sections"], entity)
        self._give_constants(marks)
        on_typed()
        cases = load_cases(export.rows["forces"], self._format, options, self._doubts, builder.model.remarks)
        heights, has_signs = self._piers.heights(MasonryWall.ENTITY), self._format.flags["moment_grows_with_shear"]
        found = [(case, *one) for name, case in cases.items() for one in masonry_cases(name, case, heights, has_signs)]
        self._give_cases(MasonryWall.ENTITY, MasonryCase.ENTITY, found)
        places = set(self._piers.heights(ConcreteWall.ENTITY))
        found = [(case, *one) for name, case in cases.items() for one in concrete_cases(name, case, places)]
        self._give_cases(ConcreteWall.ENTITY, ConcreteCase.ENTITY, found)
        self._doubt_lacking_rows(cases)
        misfits.doubt_names(cases, self._format, self._doubts)
        misfits.doubt_weights(cases, self._doubts)
        misfits.doubt_directions(cases, self._piers.angles, self._doubts)
        self._doubt_unchecked_forces(cases)
        self._doubt_other_tables(export)

    def _give_constants(self, marks: Marks) -> None:
        """What a wall gives itself wins, its type too."""
        for entity in WALLS:
            rows = {wall.row for wall in self._piers.walls.values() if wall.entity == entity}
            typed = {row for (own, _), some in self._builder.typed.items() if own == entity for row in some.tolist()}
            for key, value in self._options.constants.items():
                if chosen := sorted(rows - typed if key == "type" else rows):
                    cells = Cells.of(key, value.origin, [value], marks)
                    self._builder.give(entity, np.array(chosen), cells, Rank.IMPORTED)

    def _give_cases(self, wall: str, entity: str, found: list[tuple[LoadCase, Place, str, Forces]]) -> None:
        if not found:
            return
        builder, piers = self._builder, self._piers
        rows = [next(iter(case.rows[place].values()))[0] for case, place, _, _ in found]
        places = [place for _, place, _, _ in found]
        texts = {
            "id": [piers.walls[place].id for place in places],
            "case": [id for _, _, id, _ in found],
            ConcreteCase.situation: [case.situation for case, _, _, _ in found],
        }
        if wall == ConcreteWall.ENTITY:
            texts[builder.book.entities[ConcreteSection.ENTITY].label] = [storey for _, storey in places]
        columns = [texts_as_cells(name, entries, rows) for name, entries in texts.items()]
        for name in found[0][3]:
            if any(figures := [forces[name] for _, _, _, forces in found]):
                columns.append(figures_as_cells(builder, entity, name, figures))
        schedule = Schedule(builder, builder.book.entities[wall], columns)
        schedule.join()
        if (sections := schedule.rows_of(ConcreteSection.ENTITY)) is None:
            return
        storeys = set(piers.storeys())
        linked = [storey if storey in storeys else "" for _, storey in places]
        columns = [texts_as_cells(ConcreteSection.storey, linked, rows)]
        if any(levels := [piers.levels.get(place) for place in places]):
            columns.append(figures_as_cells(builder, ConcreteSection.ENTITY, ConcreteSection.level, levels))
        for cells in columns:
            builder.give(ConcreteSection.ENTITY, sections, cells, Rank.IMPORTED)

    def _doubt_lacking_rows(self, cases: dict[str, LoadCase]) -> None:
        walls, file = self._piers.walls, self._options.file
        lacking: dict[str, dict[str, None]] = {}
        for place, wall in walls.items():
            for name in (name for name, case in cases.items() if not case.is_whole_at(place)):
                lacking.setdefault(wall.id, {})[
                    name if wall.entity == MasonryWall.ENTITY else f"{name} in {place[1]}"
                ] = None
        order, of_own_height = list(self._piers.storeys()), self._piers.of_own_height()
        for wall in {wall: None for wall in walls.values() if wall.entity == ConcreteWall.ENTITY}:
            own = [number for number, storey in enumerate(order) if walls.get((wall.id, storey)) == wall]
            # Only a table of sections can show that a wall starts above the base.
            first = own[0] if own and (wall.id, order[own[0]]) in self._piers.levels else 0
            end = max(own, default=0) if wall.row in of_own_height or not own else len(order)
            for number in (number for number in range(first, end) if number not in own):
                lacking.setdefault(wall.id, {})[order[number]] = None
        for id, names in lacking.items():
            self._doubts.add(
                "missing_cases", [id], worded("{0} has no rows, or not all, for {1} in {2}", id, listed(names, 4), file)
            )
        named = {(wall.entity, wall.row) for wall in walls.values()}
        if not self._options.where:
            self._builder.at_the_end.append(lambda: self._doubt_absent_walls(named))

    def _doubt_absent_walls(self, named: set[tuple[str, int]]) -> None:
        """A wall of the model that no table and no entry gives a case."""
        elements = self._builder.model.elements
        sections = elements[ConcreteSection.ENTITY].parents[elements[ConcreteCase.ENTITY].parents]
        for entity, loaded in (
            (MasonryWall.ENTITY, elements[MasonryCase.ENTITY].parents),
            (ConcreteWall.ENTITY, sections),
        ):
            if any(own == entity for own, _ in named):
                there = {*loaded.tolist(), *(row for own, row in named if own == entity)}
                absent = [id for row, id in enumerate(elements[entity].ids) if row not in there]
                self._doubts.add("missing_cases", absent, worded("it has no rows in {0}", self._options.file))

    def _doubt_unchecked_forces(self, cases: dict[str, LoadCase]) -> None:
        walls = self._piers.walls
        for word, entities, roles, what in _UNCHECKED:
            rows = [
                row
                for case in cases.values()
                for row in case.all_rows()
                if walls[row.place].entity in entities
                and any(row.figures[one].value for one in roles if one in row.figures)
            ]
            peaks = [
                Digits(format_quantity(peak.value, parse_unit("kN" if role in MEASURES["force"] else "kNm")))
                for role in roles
                if (peak := largest(rows, role))
            ]
            ids = list(dict.fromkeys(walls[row.place].id for row in rows))
            self._doubts.add(
                word,
                ids,
                worded(
                    "no check takes {0}, of up to {1}",
                    what,
                    worded("{0} and {1}", *peaks) if len(peaks) > 1 else strung("", peaks),
                ),
            )

    def _doubt_other_tables(self, export: Export) -> None:
        file, format = str(self._options.file), self._format
        spandrels = dict.fromkeys(
            f"{row.texts['spandrel']} @ {row.texts['storey']}" for row in export.rows["spandrels"]
        )
        self._doubts.add(
            "spandrels", list(spandrels), worded("a spandrel, whose forces no check takes from this table")
        )
        with_forces = [title for title in export.other_tables if format.says("other_forces", title)]
        self._doubts.add("other_tables", with_forces, worded("a table of forces in {0} that is not read", file))
        if others := [title for title in export.other_tables if title not in with_forces]:
            self._builder.model.remarks.append(worded("Tables that are not read: {0}.", listed(others)))
        if not format.flags["tried"]:
            reason = worded(
                "the format of {0} is untried on a real export, so compare axes and signs with the program",
                format.title,
            )
            self._doubts.add("untried_format", [file], reason)
