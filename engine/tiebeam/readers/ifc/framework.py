"""Adds what stands around the walls of an IFC file to a model: storeys, floors, beams, columns and the ground."""

from collections.abc import Collection, Hashable
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from tiebeam.documents.errors import hint, shortened
from tiebeam.documents.phrases import Digits, worded
from tiebeam.model.builder import BUILDING, Builder
from tiebeam.model.model import Rank, Rows, Skipped
from tiebeam.model.scene import Block, Level, Plate
from tiebeam.readers.ifc import records
from tiebeam.readers.ifc.choice import Choice, ids_of, labels_of, short_name
from tiebeam.readers.ifc.elements import floors, parapets
from tiebeam.readers.ifc.elements.members import beam_rows, column_rows
from tiebeam.readers.ifc.elements.rows import Row, RowWriter, metres
from tiebeam.readers.ifc.measuring.members import UNBUILT
from tiebeam.readers.ifc.omissions import Omissions
from tiebeam.readers.ifc.records import LEAST_STOREY, SEAT, Member, Prism, Property, Slab
from tiebeam.readers.ifc.scenery import member_block, plates_of
from tiebeam.readers.ifc.settings import Settings
from tiebeam.readers.ifc.statements import Statements
from tiebeam.readers.ifc.structure.floors import has_valley
from tiebeam.readers.ifc.structure.roles import Role, place_of
from tiebeam.readers.ifc.structure.surroundings import BETWEEN_STOREYS
from tiebeam.rule_names import Beam, Building, Column, Floor, LineLoad, OutlinePoint, Storey

_LEAST_WALLS = 3  # fewer are single walls, and no building
_LOADS = Floor.permanent_load, Floor.finishes
_TYPE_IT = worded("write the storey's `floors` in the model")


class Framework:
    """Where the model gives the walls' forces, it does not `take_down`, and beams and columns are not read."""

    def __init__(
        self,
        builder: Builder,
        writer: RowWriter,
        said: Statements,
        settings: Settings,
        building: records.Building,
        choices: list[Choice],
        takes_down: bool,
    ) -> None:
        self._builder = builder
        self._book = builder.book
        self._model = builder.model
        self._writer = writer
        self._said = said
        self._settings = settings
        self._building = building
        self._choices = choices
        self._takes_down = takes_down
        self._members: dict[str, list[tuple[Member, Row]]] = {Beam.ENTITY: [], Column.ENTITY: []}
        self._parapets = parapets.take_parapets(building, choices)
        self._first: records.Storey | None = None  # the model's lowest
        places = [place_of(building, c.wall, panel) for c in choices if not c.skipped for panel in c.panels]
        self.lowest = min((place.storey for place in places), key=lambda storey: storey.level, default=None)
        self._carried: list[Prism] = []  # the floors of the model
        self._unread: list[Member] = []
        self.notes: list[str] = []
        self.plates: list[Plate] = []
        self.blocks: list[Block] = []
        self.levels: list[Level] = []

    @property
    def has_loads(self) -> bool:
        """The floors' loads are given somewhere, and are to be taken down."""
        return self._takes_down and self._loads_are_given

    @cached_property
    def _loads_are_given(self) -> bool:
        typed = any(name in _LOADS for _, name in self._model.layers)
        mapped = any(entries.keys() & {*_LOADS, "type"} for _, entries in self._settings.floors)
        holders: list[records.Product | records.Storey] = [
            *(slab.product for slab in self._building.floors),
            *self._building.storeys,
        ]
        exported = (self._writer.inputs.of(Floor.ENTITY, one.guid, one.properties).keys() & _LOADS for one in holders)
        return typed or mapped or any(exported)

    def member_rows(self, ties: Collection[str], wall_count: int) -> list[Row]:
        building = self._building
        for names, kind, members, found, written in (
            (Beam, "beam", building.beams, beam_rows(building, self._choices), self._settings.beams),
            (Column, "column", building.columns, column_rows(building, self._choices, ties), self._settings.columns),
        ):
            if self.lowest is None:
                break
            ids = dict(zip(members, ids_of([member.product for member in members]), strict=True))
            homes = [(one.product, building.storey_of(one.body.base - SEAT, one.body.top).name) for one in members]
            self._model.labels |= labels_of(homes, kind.capitalize())
            own = self._model.elements[names.ENTITY]
            for member, row in found:
                self._unread += [] if isinstance(row, Row) else [member]
                if isinstance(row, Row):
                    if not (self._takes_down and wall_count >= _LEAST_WALLS):
                        row = "the model takes no loads down"
                    elif ids[member] in own.ids or member.product.guid in own.guids.values():
                        row = "described in the model"
                    elif row.links[names.storey].level < self.lowest.level:
                        row = "it lies below the storeys that are checked"
                    elif flaw := self._writer.implausible(names.ENTITY, row):
                        row = f"outside the sizes that can be checked: {flaw}"
                self.blocks.append(
                    member_block(building, member, ids[member], kind, row if isinstance(row, str) else "")
                )
                if isinstance(row, Row):
                    row.id, row.written = ids[member] + row.id, dict(written or {})
                    self._members[names.ENTITY].append((member, row))
        return [row for pairs in self._members.values() for _, row in pairs]

    def add_members(self) -> None:
        for entity, pairs in self._members.items():
            pairs = [(member, row) for member, row in pairs if row.links[Beam.storey] in self._writer.storey_ids]
            added = self._writer.add(entity, [row for _, row in pairs], BUILDING)
            for (member, row), place in zip(pairs, added, strict=True):
                for cells in self._said.concrete_of(member.product) if "type" not in row.written else ():
                    self._builder.give(entity, np.array([place]), cells, Rank.TYPE)

    def add_storeys(self, wall_count: int) -> None:
        """From the lowest that has a checked wall, with their floors and the building's outline."""
        self._require_floors_to_fit()
        lowest = self.lowest.level if self.lowest else np.inf
        storeys = [storey for storey in self._building.storeys if storey.height and storey.level >= lowest]
        storeys += [self.roof] if self.roof and storeys and self.roof not in storeys else []
        places = self._place(storeys)
        ids = self._model.elements[Storey.ENTITY].ids
        self._writer.storey_ids = {storey: ids[place] for storey, place in places.items()}
        self._first = next((storey for storey, place in places.items() if place == 0), None)
        self.levels = [Level(one.name, one.level, one.height or 0, one.attic) for one in storeys]
        if left_out := [storey.name for storey in storeys if storey not in places]:
            self.notes.append(worded("Storeys of the file that the model goes without: {0}.", ", ".join(left_out)))
        has_own = set(self._model.elements[Floor.ENTITY].parents.tolist())
        for storey, place in places.items():
            if place not in has_own and wall_count >= _LEAST_WALLS:
                self._add_floors(storey, place)
            else:
                self._carry_everything(storey)
        for slab in self._building.slabs:
            if floors.is_ignored(slab, self._settings):
                self._leave_out(slab, "the model ignores it", False)
            elif slab.left_out:
                self._leave_out(slab, slab.left_out, slab.left_out in (UNBUILT, BETWEEN_STOREYS) and not has_own)
        self._require_parapets_to_stand()
        ground = -np.inf if self._building.ground is None else self._building.ground
        outlined = next((one for one in storeys if one.level + (one.height or 0) / 2 > ground), None)
        if outlined and wall_count >= _LEAST_WALLS and not self._model.elements[OutlinePoint.ENTITY].ids:
            corners = enumerate(outlined.outline, start=1)
            points = [Row(str(n), "", metres({OutlinePoint.x: x, OutlinePoint.y: y})) for n, (x, y) in corners]
            self._writer.add(OutlinePoint.ENTITY, points, BUILDING)

    def building_values(self) -> dict[str, Property]:
        """Where forces are all that the model gives, a wall that lacks them is asked for them, and not for loads."""
        has_only_forces = not self._takes_down and not self._loads_are_given
        values: dict[str, Property] = {Building.loads_from_plan: Property(False)} if has_only_forces else {}
        return {**values, **self._ground_level(), **self._roof_shape(), **self._parapet_height()}

    def _parapet_height(self) -> dict[str, Property]:
        """For snow and wind. It also raises the question whether they are verified."""
        heights = [parapet.height * parapet.on_a_floor for parapet in self._parapets]
        return metres({Building.concrete_parapets: max(heights, default=None)})

    def _require_parapets_to_stand(self) -> None:
        levels = self.lowest.level if self.lowest else None, self._building.ground
        ground = max((level for level in levels if level is not None), default=-np.inf)
        for parapet in self._parapets:
            if self.has_loads and parapets.is_unplaced(parapet, ground):
                choice, advice = parapet.choice, worded("exclude it, and give its weight as a line load")
                reason = worded("a free-standing concrete wall stands on no floor that is read; {0}", advice)
                if choice.panels:
                    self._model.skipped.append(Skipped(choice.id, choice.wall.product.guid, reason, True))
                else:
                    choice.skip(reason)

    def _ground_level(self) -> dict[str, Property]:
        building, key = self._building, self._book.our(Building.ENTITY, Building.ground_level).key
        if not self._first or building.ground is None or building.ground < self._first.level + SEAT:
            return {}
        depth = building.ground - self._first.level
        if key not in self._model.layers:
            where = worded(
                "{0} m above the foot of {1}, from {2}", Digits(f"{depth:.2f}"), self._first.name, building.ground_basis
            )
            self.notes.append(worded("The ground is taken to lie {0}; if it does not, give ground_level.", where))
        return metres({Building.ground_level: depth})

    def _roof_shape(self) -> dict[str, Property]:
        """What wind and snow need to know of a pitched roof."""
        building = self._building
        pitches = [slab for slab in building.floors if slab.pitch]
        if not pitches or not self._first:
            return {}
        values: dict[str, Property] = {} if has_valley(pitches) else {Building.roof_valleys: Property(False)}
        ground = self._first.level if building.ground is None else building.ground
        is_grounded = self._book.our(Building.ENTITY, Building.ground_level).key in self._model.layers
        if not any(storey.attic for storey in building.storeys) and not is_grounded:
            return {**values, **metres({Building.ridge_height: max(slab.top for slab in building.floors) - ground})}
        return values

    @cached_property
    def roof(self) -> records.Storey | None:
        """The storey of the parapets: the attic, or else one over the top storey that holds nothing else."""
        building = self._building
        checked = [(c.wall, panel) for c in self._choices if not c.skipped and not c.concrete for panel in c.panels]
        parapets = [panel for wall, panel in checked if place_of(building, wall, panel).role is Role.PARAPET]
        if not parapets:
            return None
        top = [storey for storey in building.storeys if storey.height][-1]
        if top.attic:
            return top
        level = top.level + (top.height or 0)
        named = (one for one in building.storeys if not one.height and abs(one.level - level) < LEAST_STOREY)
        height = max(LEAST_STOREY, *(panel.top - level for panel in parapets))
        return replace(next(named, records.Storey("", "parapets", level)), level=level, height=height, attic=True)

    def _place(self, storeys: list[records.Storey]) -> dict[records.Storey, int]:
        """The row of each in the model. An attic needs no line in a list that has the storey under it."""
        rows = {}
        for storey in storeys:
            values = metres({Storey.height: storey.height}) | ({Storey.attic: Property(True)} if storey.attic else {})
            rows[storey] = Row(storey.name, storey.guid, values, storey.properties)
        elements = self._model.elements[Storey.ENTITY]
        own = {name: row for row, name in enumerate(elements.ids)} | {g: row for row, g in elements.guids.items()}
        places = {
            one: own.get(one.guid, own.get(one.name, -1)) for one in storeys if one.name in own or one.guid in own
        }
        if (np.diff(list(places.values())) < 0).any():
            cause = f"storeys go from the bottom up: {', '.join(storey.name for storey in places)}"
            self._builder.problems.add(elements.origin(0), cause)
        self._writer.give(Storey.ENTITY, [rows[storey] for storey in places], _rows(places.values()))
        is_topped = len(storeys) > 1 and places.get(storeys[-2]) == len(elements.ids) - 1 and storeys[-1].attic
        new = storeys if not own else storeys[-1:] if is_topped and self._takes_down else []
        new = [storey for storey in new if not self._writer.implausible(Storey.ENTITY, rows[storey])]
        added = self._writer.add(Storey.ENTITY, [rows[storey] for storey in new], BUILDING)
        return places | dict(zip(new, added.tolist(), strict=True))

    def _add_floors(self, storey: records.Storey, place: int) -> None:
        building = self._building
        found, doubled = floors.floors_over(building, storey, self._choices, self._settings, self._said_of)
        rows = floors.floor_rows(found, self._settings)
        for floor, row in zip(found, rows, strict=True):
            self.plates += plates_of(row.id, storey.name, floor.plan, floor.slabs[0])
            levels = min(slab.bottom for slab in floor.slabs), max(slab.top for slab in floor.slabs)
            self._carried.append(Prism(floor.plan, *levels))
            # The model's word on a storey wins over what is measured on its floors.
            row.values = {name: held for name, held in row.values.items() if not self._is_given(name, place)}
            if Floor.spans in row.values and Floor.spans not in row.written:
                self.notes.append(
                    worded("{0} spans as its rafters or joists run, at {1}.", row.id, Digits(row.values[Floor.spans]))
                )
            if LineLoad.COLLECTION not in row.written:
                row.children[LineLoad.ENTITY] = parapets.loads_on(floor, self._parapets)
        for slab in doubled:
            self._leave_out(slab, worded("it lies over another floor of its storey"), True)
        bare = floors.uncovered(building, storey, self._choices)
        if not rows and storey is not self.roof:
            self.notes.append(
                worded("The file has no floor over {0}, so one is taken to lie on its walls.", storey.name)
            )
            self._carry_everything(storey)
            rows = [floors.plain_floor("floor", part) for part in floors.outline_of(storey)]
            rows = rows or [Row("floor", "", {})] * self.has_loads  # it takes the model's outline
        elif bare and self.has_loads:
            reason = worded(
                "the file has no floor or roof over {0} m2 of its rooms; {1}", Digits(f"{bare:.0f}"), _TYPE_IT
            )
            self._model.skipped.append(Skipped(storey.name, storey.guid or None, reason, True))
        self._writer.add(Floor.ENTITY, rows, _rows([place]))

    def _carry_everything(self, storey: records.Storey) -> None:
        """The file does not say how far the storey's floor reaches."""
        own = [slab for slab in self._building.floors if slab.storey is storey]
        plans = [*(wall.body.plan for wall in self._building.walls if wall.body), *(slab.plan for slab in own)]
        top = storey.level + (storey.height or 0)
        hull = shapely.GeometryCollection(plans).convex_hull
        self._carried.append(
            Prism(hull, min([top, *(one.bottom for one in own)]), max([top, *(one.top for one in own)]))
        )

    def require_no_omissions(self, survey: records.Survey, described: Collection[str]) -> None:
        """Comes after the storeys."""
        if not (self.has_loads and self.lowest):
            return
        net = Omissions(self._building, self._choices, self._settings, self._carried, self.lowest)
        net.walls(described)
        weighed = {choice for choice in self._choices if self._said.gives_whole_weight(choice)}
        adds_own_weight = any(name == Floor.finishes for _, name in self._model.layers)
        found = *net.base(), *net.slabs(survey, adds_own_weight), *net.members(self._unread), *net.others(survey)
        named = {one.guid for one in self._model.skipped}
        self._model.skipped += {one.guid: one for one in found if not one.guid or one.guid not in named}.values()
        self._model.skipped += net.leaves(weighed)

    def _said_of(self, slab: Slab) -> Hashable:
        exported = self._writer.inputs.of(Floor.ENTITY, slab.product.guid, slab.product.properties)
        return tuple(map(id, floors.written_for(slab, self._settings).values())), tuple(sorted(exported.items()))

    def _is_given(self, name: str, storey: int) -> bool:
        layers = self._model.layers.get(self._book.our(Floor.ENTITY, name).key, [])
        return any(layer.holder == Storey.ENTITY and storey in layer.rows for layer in layers)

    def _leave_out(self, slab: Slab, reason: str, has_a_load: bool) -> None:
        name = short_name(slab.product) or slab.product.guid
        self.plates += plates_of(name, slab.storey.name if slab.storey else "", slab.plan, slab, reason)
        if has_a_load and self.has_loads and not floors.is_ignored(slab, self._settings):
            advice = worded(
                "a slab is not read, so its load is missing: {0}; {1}, or ignore it under `ifc: floors`",
                reason,
                _TYPE_IT,
            )
            self._model.skipped.append(Skipped(name, slab.product.guid, advice, True))

    def _require_floors_to_fit(self) -> None:
        """A misspelt name would leave a floor with the loads of its storey."""
        slabs = self._building.slabs
        for pattern in (*(pattern for pattern, _ in self._settings.floors), *self._settings.ignored_floors):
            if not any(floors.is_named(pattern, slab) for slab in slabs):
                known = {name for slab in slabs for name in (slab.product.name, slab.product.type_name) if name}
                cause = f"'{shortened(pattern)}' is no name, type or material of a slab{hint(pattern, known)}"
                self._builder.problems.add(pattern.origin, f"ifc floors: {cause}")


def _rows(places: Collection[int]) -> Rows:
    return np.array(list(places), dtype=np.intp)
