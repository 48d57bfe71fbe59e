"""The structure as it was checked: geometry, materials, loads and analysis."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tiebeam.language.syntax import ROOT, Key
from tiebeam.reports.html.drawings.charts import Chart
from tiebeam.reports.pdf import figures
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import BLANK, Block, Row, citation, joined, paragraph, remark, section, shown, table
from tiebeam.reports.pdf.calculations import working
from tiebeam.reports.pdf.runs import Styled
from tiebeam.reports.pdf.schedules import Schedule
from tiebeam.results.assessment import Assessment
from tiebeam.results.inputs import given_elements
from tiebeam.results.readings import Readings
from tiebeam.rule_names import (
    LOADING,
    Building,
    ConcreteWall,
    Direction,
    Floor,
    FrameMode,
    MasonryWall,
    Mode,
    Name,
    Names,
    Storey,
    StoreyDirection,
)
from tiebeam.rulebook.definitions import Clause
from tiebeam.trace.calculation.combinations import combinations_checked
from tiebeam.trace.calculation.expressions import Message, Symbol, leaves
from tiebeam.trace.calculation.layout import Sheets
from tiebeam.trace.calculation.tree import Line

_ACTIONS = {
    say.SNOW: Building.SNOW,
    say.WIND: Building.WIND,
    say.EARTH: Building.EARTH,
    say.EARTHQUAKE: Building.EARTHQUAKE,
}
# What has a place of its own, and is therefore not repeated among the given data.
_PLACED: dict[type[Names], tuple[Name, ...]] = {
    Building: (*Building.SIZES, *Building.MODELLING, *(name for names in _ACTIONS.values() for name in names)),
    Storey: (*Storey.SIZES, *Storey.LOADS, *Storey.MASSES),
    Floor: Floor.LOADS,
    MasonryWall: (*MasonryWall.PLACE, *MasonryWall.FORCES),
    Direction: Direction.RESPONSE,
}
_MATERIALS = "materials"
_LONGEST_WORKING = 26  # symbols and figures; a value that takes more, such as a list over all walls, stands alone


class Structure:
    """Every input that the model gives and a check uses is printed, whatever rules it belongs to."""

    def __init__(self, assessment: Assessment, sheets: Sheets) -> None:
        self._assessment, self._sheets, self._book = assessment, sheets, assessment.book
        self.cited: set[Clause] = set()
        placed = {self._book.our(entity.ENTITY, name).key for entity, names in _PLACED.items() for name in names}
        self._given: dict[tuple[Message, str], Schedule] = {}
        self._other_data: list[Key] = []
        for entity, path, values in given_elements(assessment):
            for variable, value in sorted(values, key=lambda one: one[0].about.origin[:2]):
                if variable.key in placed or variable.key not in assessment.usage.reached or variable.role == "link":
                    continue
                if entity == ROOT:
                    self._other_data += [] if variable.judgement or variable.national else [variable.key]
                    continue
                part = (
                    say.MATERIALS if variable.stage == _MATERIALS else say.LOADS if entity in LOADING else say.GEOMETRY
                )
                self._given.setdefault((part, entity), Schedule()).put(
                    path, variable, shown(value, is_choice=bool(variable.type.words))
                )

    def geometry(self) -> Iterator[Block]:
        yield remark(say.ONLY_USED)
        if self._assessment.elements(Storey.ENTITY).size:
            yield from section(say.BUILDING, Schedule().read(self._assessment, Building, Building.SIZES).condensed())
        yield from section(say.STOREYS, self._table(Storey, Storey.SIZES))
        yield from section(say.PLANS, figures.plans(self._assessment))
        yield from self._given_data(say.GEOMETRY)

    def materials(self) -> Iterator[Block]:
        for wall, names in (MasonryWall, MasonryWall.STRENGTHS), (ConcreteWall, ConcreteWall.STRENGTHS):
            self._given.setdefault((say.MATERIALS, wall.ENTITY), Schedule()).read(self._assessment, wall, names)
        return self._given_data(say.MATERIALS)

    def loads(self) -> Iterator[Block]:
        floors = Schedule().read(self._assessment, Floor, Floor.LOADS)
        of_storeys = self._table(Storey, Storey.LOADS if not floors.cells else Storey.FACTORS)
        yield from section(say.FLOOR_LOADS, [*floors.in_full(), *of_storeys])
        yield from self._given_data(say.LOADS)
        for title, names in _ACTIONS.items():
            yield from section(title, self._worked(Building, names))
        yield from section(say.OTHER_DATA, self._lines(self._other_data, 0))
        if sums := list(dict.fromkeys(terms for _, terms in combinations_checked(self._assessment))):
            yield from section(say.COMBINATIONS, [remark(say.COMBINATIONS_CAPTION), {"kind": "sums", "sums": sums}])

    def analysis(self, diagrams: Sequence[Chart]) -> Iterator[Block]:
        framed = Readings(self._assessment, Building).used(Building.framed, 0)
        method = [paragraph(say.BY_FRAME)] if framed and framed.value else []
        yield from section(say.MODELLING, [*method, *self._worked(Building, Building.MODELLING)])
        yield from section(say.MASSES, self._table(Storey, Storey.MASSES))
        for row, name in enumerate(self._assessment.elements(Direction.ENTITY).ids):
            yield from section(say.DIRECTION(name), self._worked(Direction, Direction.RESPONSE, row))
        yield from section(say.MODES, [*self._table(Mode, Mode.RESPONSE), *self._table(FrameMode, FrameMode.RESPONSE)])
        yield from section(say.STOREY_RESPONSE, self._table(StoreyDirection, StoreyDirection.RESPONSE))
        yield from section(say.DIAGRAMS, figures.diagrams(diagrams))

    def _table(self, entity: type[Names], names: Sequence[Name]) -> Iterator[Block]:
        return Schedule().read(self._assessment, entity, names).in_full()

    def _given_data(self, part: Message) -> Iterator[Block]:
        for entity in self._book.entities.values():
            if schedule := self._given.get((part, entity.name)):
                yield from section(Message(entity.title), schedule.condensed())

    def _worked(self, entity: type[Names], names: Sequence[Name], row: int = 0) -> Iterator[Block]:
        readings = Readings(self._assessment, entity)
        known = (name for name in names if (value := readings.used(name, row)) and value.value is not None)
        return self._lines((self._book.our(entity.ENTITY, name).key for name in known), row)

    def _lines(self, keys: Iterable[Key], row: int) -> Iterator[Block]:
        """The last line of each value's own sheet."""
        sheets = (self._sheets.of_value(key, row, depth=1) for key in keys)
        lines = [sheet.lines[-1] for sheet in sheets if sheet.lines]
        self.cited |= {line.about.clause for line in lines if line.about and line.about.clause}
        return table("MWm", (say.MEANING, say.VALUE, say.SOURCE), map(_stated, lines))


def _stated(line: Line) -> Row:
    """An input's name in words would only repeat its title."""
    if sum(1 for form in line.forms for _ in leaves(form)) > _LONGEST_WORKING:
        line = replace(line, forms=(line.forms[0], line.forms[-1]))
    is_bare = len(line.forms) == 2 or (len(line.forms) > 2 and isinstance(line.forms[-1], Message))
    is_word = is_bare and isinstance(line.forms[0], Symbol) and line.forms[0].is_word
    cited = citation(line.about) if line.about and line.about.citation else None
    source = Styled("aside", joined("; ", cited, line.source))
    return line.title or BLANK, line.forms[-1] if is_word else working(line), source
