"""Adds the structure of an IFC file to a model. Each wall becomes an element, or is listed as not."""

from collections import defaultdict
from pathlib import Path

import numpy as np

from tiebeam.documents import tree
from tiebeam.documents.errors import hint, shortened
from tiebeam.documents.phrases import Digits, listed, worded
from tiebeam.language.syntax import ROOT
from tiebeam.model.builder import BUILDING, Builder
from tiebeam.model.model import Input
from tiebeam.model.scene import Scene
from tiebeam.readers.ifc.choice import Choice, choose, chosen_building, labels_of, named_by
from tiebeam.readers.ifc.elements.concrete import concrete_rows
from tiebeam.readers.ifc.elements.masonry import masonry_rows
from tiebeam.readers.ifc.elements.rows import Row, RowWriter
from tiebeam.readers.ifc.framework import Framework
from tiebeam.readers.ifc.inputs import PropertyInputs
from tiebeam.readers.ifc.loading import load_survey
from tiebeam.readers.ifc.measuring.panels import FREE_TOP
from tiebeam.readers.ifc.pieces import prepare_for_loads
from tiebeam.readers.ifc.records import PARALLEL, Column, Property, Survey
from tiebeam.readers.ifc.remarks import remarks
from tiebeam.readers.ifc.scenery import wall_blocks
from tiebeam.readers.ifc.settings import IGNORE, Settings, fits, read_settings
from tiebeam.readers.ifc.statements import CONCRETE, MASONRY, Statements
from tiebeam.readers.ifc.structure.roles import stands_clear
from tiebeam.readers.yaml.elements import ElementReader
from tiebeam.rule_names import ConcreteWall, Direction, MasonryWall, TieColumn


def import_ifc(builder: Builder, reader: ElementReader, section: tree.Node, folder: Path, has_forces: bool) -> None:
    """Comes after the model's own elements, and before its forces."""
    with builder.problems.collecting():
        settings = read_settings(section)
        name, model = str(settings.file).replace("\\", "/"), builder.model
        path = folder / name
        alone = model.inputs[0].path == path  # the IFC file itself is being checked
        survey = load_survey(path, None if alone else settings.file.origin)
        _Importer(builder, reader, survey, settings, name, has_forces).run(alone)
        if alone:
            model.remarks.append(
                worded("Next: `tiebeam import {0}` writes a model with a place for each missing input.", name)
            )
        else:
            model.inputs.append(Input(name, path, lambda: [survey.stored]))
        if named := settings.accounted_for:
            model.remarks.append(
                worded("The model declares that its loads account for: {0}.", listed(named, len(named)))
            )
        return
    builder.problems.raise_any()  # without the walls, every row of forces would be one more fault


class _Importer:
    def __init__(
        self, builder: Builder, reader: ElementReader, survey: Survey, settings: Settings, file: str, has_forces: bool
    ) -> None:
        self._builder = builder
        self._book = builder.book
        self._model = builder.model
        self._problems = builder.problems
        self._survey = survey
        self._settings = settings
        self._file = file
        self._inputs = PropertyInputs(self._book, settings.properties, file, self._problems)
        self._said = Statements(builder, settings, self._inputs, has_forces)
        self._writer = RowWriter(builder, reader, self._inputs, file)
        self._choices = self._choose()
        self._building = chosen_building(survey, self._choices)
        checked = [choice for choice in self._choices if not choice.skipped]
        with_cases = [one for one in checked if reader.gives_cases(str(one.type), one.overrides)]
        loaded = [one for one in checked if one in with_cases or self._said.has_own_forces(one)]
        takes_down = not has_forces and len(loaded) <= len(checked) / 2
        self._framework = Framework(
            builder, self._writer, self._said, settings, self._building, self._choices, takes_down
        )

    def run(self, alone: bool) -> None:
        choices, framework = self._choices, self._framework
        if framework.has_loads:
            prepare_for_loads(self._building, choices)
        made = self._wall_rows()
        described = self._described()
        rows = {entity: [row for c, row in pairs if not c.skipped] for entity, pairs in made.items()}
        walls = [*rows[MASONRY], *rows[CONCRETE]]
        for row in rows[MASONRY] if alone and self._building.has_floors else ():
            is_held = FREE_TOP not in row.notes and not row.links[MasonryWall.storey].attic
            if is_held and MasonryWall.floors not in row.values:  # the weakest restraint of a floor
                row.values[MasonryWall.floors] = Property(MasonryWall.TIMBER_FLOORS.text)
                row.notes.append(
                    worded("a floor or roof meets its top, and is taken to hold it as a timber floor would")
                )
        ties = [tie for row in rows[MASONRY] for tie in row.children[TieColumn.ENTITY]]
        for tie in ties:
            tie.written = dict(self._settings.tie_columns or {})
        members = framework.member_rows({tie.guid for tie in ties}, len(walls))
        self._apply_overrides(walls, members)
        self._model.labels |= labels_of([(wall.product, wall.storey) for wall in self._survey.walls], "Wall")
        self._note_ambiguous(walls)
        self._link_directions(rows[CONCRETE])
        framework.add_storeys(len(walls))
        framework.require_no_omissions(self._survey, described)
        self._model.skipped[:0] = [c.skipped for c in choices if c.skipped and c.wall.product.guid not in described]
        for entity, found in rows.items():
            for row in found:
                self._said.yield_to_a_cautious_type(entity, row)
            self._writer.add(entity, found, BUILDING)
        framework.add_members()
        project, own = self._survey.project, self._building.product or self._survey.project
        values = framework.building_values()
        self._writer.give(ROOT, [Row("", own.guid, values, {**project.properties, **own.properties})], BUILDING)
        notes = remarks(self._survey, self._file, choices, [*walls, *members], framework.notes)
        self._model.remarks += map(self._model.readable, notes)
        self._model.scene = self._scene()

    def _choose(self) -> list[Choice]:
        self._inputs.require_found(self._survey)
        for target in (*self._settings.materials.values(), *self._settings.types.values()):
            if target not in ("", IGNORE) and target.casefold() not in self._said.types:
                advice = hint(target, [*self._builder.types, IGNORE], list_up_to=0) or "; declare it under `types`"
                self._problems.add(target.origin, f"unknown type '{shortened(target)}'{advice}")
        choices = choose(self._survey, self._settings, self._said, self._problems)
        self._problems.raise_any()
        return choices

    def _wall_rows(self) -> dict[str, list[tuple[Choice, Row]]]:
        masonry, said = [], self._said
        for choice in self._choices:
            if not choice.skipped and not choice.concrete:

                def is_tie(column: Column, confined: bool = said.may_be_confined(choice)) -> bool:
                    return confined and said.is_of_concrete(column.product)

                rows = masonry_rows(self._building, choice, is_tie, self._framework.roof)
                masonry += [(choice, row) for row in rows]
                for row, panel in zip(rows, choice.panels, strict=True):
                    if self._framework.has_loads and stands_clear(self._building, choice.wall, panel):
                        row.values[MasonryWall.floors] = Property(MasonryWall.NO_FLOORS.text)
        for choice, row in masonry:
            said.yield_on_supports(choice, row)
        concrete = concrete_rows(self._building, self._choices, self._framework.lowest)
        made = {MASONRY: masonry, CONCRETE: concrete}
        for entity, pairs in made.items():
            for choice, row in pairs:
                if flaw := self._writer.implausible(entity, row):
                    choice.skip(worded("outside the sizes that can be checked: {0}", flaw))
        return made

    def _described(self) -> set[str]:
        """The walls that the model writes out itself, because the file's geometry cannot describe them."""
        by_name = {name: choice for choice in self._choices for name in (choice.id, choice.wall.product.guid)}
        found = set()
        for elements in self._model.elements[MASONRY], self._model.elements[CONCRETE]:
            for row, name in enumerate(elements.ids):
                guid = elements.guids.get(row)
                choice = by_name.get(guid or name)
                if choice and not choice.skipped:
                    # A model that describes a wall's openings or legs itself goes on doing so.
                    if choice.concrete or choice.wall.leg:
                        for one in self._choices:
                            if one.wall.product is choice.wall.product:
                                one.skip(worded("described in the model"), selected=False)
                    else:
                        cause = (
                            f"'{name}' is read from {self._file}; change it under `ifc: overrides`, or exclude it there"
                        )
                        self._problems.add(elements.origin(row), cause)
                if choice and choice.skipped:
                    found.add(elements.guids.setdefault(row, choice.wall.product.guid))
        self._problems.raise_any()
        return found

    def _apply_overrides(self, walls: list[Row], members: list[Row]) -> None:
        """Those for a whole wall are on its rows already; this adds those for one storey of it, and for members."""
        for pattern, entries in self._settings.overrides:
            named = [choice for choice in self._choices if named_by(pattern, choice)]
            for choice in named:
                if choice.skipped and not (choice.skipped.selected or choice.skipped.on_purpose) and len(named) == 1:
                    choice.skip(worded("{0}, but it has overrides", choice.skipped.reason))
            if not named:
                parts = [row for row in walls if fits(pattern, row.id)]
                parts = parts or [row for row in members if pattern == row.guid or fits(pattern, row.id)]
                for row in parts:
                    row.written |= entries
                if not parts:
                    known = [*(choice.id for choice in self._choices), *(row.id for row in (*walls, *members))]
                    cause = f"'{shortened(pattern)}' matches no wall of {self._file}{hint(pattern, known, 0)}"
                    self._problems.add(pattern.origin, f"ifc overrides: {cause}")

    def _note_ambiguous(self, rows: list[Row]) -> None:
        by_guid: dict[str, list[str]] = defaultdict(list)
        by_name: dict[str, dict[str, None]] = defaultdict(dict)
        for row in rows:
            by_guid[row.guid].append(row.id)
        for choice in self._choices:
            by_name[choice.wall.product.name] |= dict.fromkeys(by_guid.get(choice.wall.product.guid, [choice.id]))
        several = by_guid | {name: list(ids) for name, ids in by_name.items()}
        self._builder.ambiguous |= {name: ids for name, ids in several.items() if name and len(ids) > 1}

    def _link_directions(self, rows: list[Row]) -> None:
        """Each concrete wall to the direction of analysis that it runs along."""
        ids = self._model.elements[Direction.ENTITY].ids
        usual = dict(zip(Direction.USUAL_IDS, (0, np.pi / 2), strict=True))
        angles = np.array([usual.get(name.lower(), np.nan) for name in ids])
        layers = self._model.layers.get(self._book.our(Direction.ENTITY, Direction.angle).key, [])
        for layer in sorted(layers, key=lambda layer: layer.rank):
            if layer.holder == Direction.ENTITY and not layer.erases:
                angles[layer.rows] = layer.data
        for row in rows:
            angle = float(row.values[ConcreteWall.angle].value)
            off = np.nan_to_num(np.abs(np.sin(angles - np.radians(angle))), nan=1)
            if off.min(initial=1) <= PARALLEL:
                row.values[ConcreteWall.direction] = Property(ids[int(off.argmin())])
            elif ConcreteWall.direction not in row.written:
                row.notes.append(
                    worded("it runs at {0} deg, along none of the model's `directions`", Digits(f"{angle % 180:.0f}"))
                )

    def _scene(self) -> Scene:
        survey, framework = self._survey, self._framework
        return Scene(
            path=survey.path,
            stored=survey.stored,
            project_guid=survey.project.guid,
            exported=survey.exported,
            blocks=wall_blocks(survey, self._choices),
            properties={str(key): source.key for key, source in self._settings.properties.items()},
            materials={choice.wall.product.guid: choice.material for choice in self._choices if not choice.skipped},
            plates=framework.plates,
            members=framework.blocks,
            levels=framework.levels,
            ground=self._building.ground,
        )
