"""One table of walls for each storey, and the governing check of every other member."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from tiebeam.language.syntax import ROOT
from tiebeam.model.model import Rows
from tiebeam.reports.html.drawings import concrete_walls
from tiebeam.reports.html.drawings.marks import Marks
from tiebeam.reports.pdf import blocks, figures
from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import DASH, Block, Row, element, remark, section, shown, status, table, utilisation
from tiebeam.reports.pdf.runs import Styled
from tiebeam.reports.pdf.schedules import column_head, legend
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import CheckFindings
from tiebeam.results.readings import Readings
from tiebeam.results.statuses import NOT_APPLICABLE, STATUSES, Status
from tiebeam.rule_names import (
    WALL_RESISTANCES,
    WALLS,
    ConcreteSection,
    ConcreteWall,
    ConcreteWallStorey,
    Direction,
    MasonryWall,
    Name,
    Storey,
)
from tiebeam.trace.calculation.expressions import Expression, Message, Text

MOST_WALLS_DRAWN = 4
_HAIR = 1e-6  # metres
_COLUMNS = (*MasonryWall.PLACE, *MasonryWall.FORCES)


@dataclass
class _Wall:
    """In one storey. -1 is no storey, or all of them."""

    name: str
    storey: int
    stands_on: str
    values: dict[Name, Expression]
    status: int = int(NOT_APPLICABLE)
    worst: dict[str, tuple[tuple[int, float], CheckFindings, int]] = field(default_factory=dict)

    def note(self, group: CheckFindings, row: int, column: str | None) -> None:
        rank = group.rank(row)
        self.status = min(self.status, rank[0])
        if column is not None and (column not in self.worst or rank < self.worst[column][0]):
            self.worst[column] = rank, group, row

    def used(self, column: str) -> Expression:
        if column not in self.worst:
            return DASH
        _, group, row = self.worst[column]
        finding = group.finding(row)
        if finding.status not in (Status.PASS, Status.FAIL):
            return Styled(finding.status, Text("?"))
        if finding.utilisation is not None:
            return utilisation(finding)
        # A wall that passes in shear because it has none must not look verified for it.
        return DASH if finding.status == Status.PASS else status(finding.status)


def members(assessment: Assessment) -> Iterator[Block]:
    walls = {MasonryWall.ENTITY: _masonry(assessment), ConcreteWall.ENTITY: _concrete(assessment)}
    for group in assessment.by_check:
        if group.outermost_entity in walls:
            _note_findings(assessment, group, walls[group.outermost_entity])
    by_storey: dict[int, list[_Wall]] = {}
    for wall in (part for kind in walls.values() for parts in kind for part in parts):
        by_storey.setdefault(wall.storey, []).append(wall)
    if by_storey:
        yield remark(say.WALLS_CAPTION, *blocks.beyond_walls(assessment))
    storeys = assessment.elements(Storey.ENTITY).ids
    explained: set[Name] = set()
    for storey, own in sorted(by_storey.items()):
        title = say.STOREY(storeys[storey]) if storey >= 0 else say.NO_STOREY
        yield from section(title, _table(assessment, own, explained))
    if drawn := list(figures.diagrams(concrete_walls.wall_diagrams(assessment, MOST_WALLS_DRAWN))):
        more = [remark(say.MOST_DRAWN(MOST_WALLS_DRAWN))] * (len(walls[ConcreteWall.ENTITY]) > MOST_WALLS_DRAWN)
        yield from section(say.CONCRETE_DIAGRAMS, [*more, *drawn])
    for entity in assessment.book.children(ROOT).values():
        if entity.name not in (*WALLS, Storey.ENTITY, Direction.ENTITY):
            yield from section(Message(entity.title), _others(assessment, entity.name))


def _masonry(assessment: Assessment) -> list[list[_Wall]]:
    walls = Readings(assessment, MasonryWall)
    if not walls.size:
        return []
    storeys = walls.links(MasonryWall.storey).tolist()
    found = []
    for row, name in enumerate(walls.ids):
        support = _linked(walls, MasonryWall.rests_on, row) or _linked(walls, MasonryWall.footing, row)
        found.append(
            [
                _Wall(
                    name,
                    storeys[row],
                    support,
                    _values(assessment, walls, dict(zip(_COLUMNS, _COLUMNS, strict=True)), row),
                )
            ]
        )
    return found


def _concrete(assessment: Assessment) -> list[list[_Wall]]:
    walls, parts = Readings(assessment, ConcreteWall), Readings(assessment, ConcreteWallStorey)
    place = dict(zip(MasonryWall.PLACE, ConcreteWall.PLACE, strict=True))
    forces = dict(zip(MasonryWall.FORCES[-len(ConcreteWallStorey.FORCES) :], ConcreteWallStorey.FORCES, strict=True))
    found: list[list[_Wall]] = [[] for _ in range(walls.size)]
    for row, (wall, storey) in enumerate(zip(parts.parents, parts.links(ConcreteWallStorey.storey), strict=True)):
        support = walls.ids[wall] if found[wall] else _linked(walls, ConcreteWall.footing, wall)
        found[wall].append(
            _Wall(walls.ids[wall], int(storey), support, _values(assessment, parts, place | forces, row))
        )
    for row, own in enumerate(found):
        own += (
            []
            if own
            else [
                _Wall(
                    walls.ids[row],
                    -1,
                    _linked(walls, ConcreteWall.footing, row),
                    _values(assessment, walls, place, row),
                )
            ]
        )
    return found


def _linked(readings: Readings, link: Name, row: int) -> str:
    return str(readings.value(link, row).value or "") if readings.links(link)[row] >= 0 else ""


def _values(assessment: Assessment, readings: Readings, names: dict[Name, Name], row: int) -> dict[Name, Expression]:
    """Under the name, and in the unit, that a masonry wall has for each."""
    return {
        column: shown(value.to(assessment.book.our(MasonryWall.ENTITY, column).type.unit.text))
        for column, name in names.items()
        if (value := readings.used(name, row)) and value.value is not None
    }


def _note_findings(assessment: Assessment, group: CheckFindings, walls: list[list[_Wall]]) -> None:
    """A finding that belongs to none of its wall's storeys counts in all of them."""
    rows = np.flatnonzero(group.statuses != NOT_APPLICABLE)
    if not len(rows):
        return
    rows = rows[np.lexsort((-group.measures.figures.severity[rows], group.statuses[rows]))]
    places = np.stack([group.outermost[rows], _storeys_of(assessment, group.check.entity, rows)], axis=1)
    column = _column_of(group.check.id) if group.is_resistance else None
    for at in np.unique(places, axis=0, return_index=True)[1].tolist():
        wall, storey = places[at].tolist()
        for part in [one for one in walls[wall] if one.storey == storey] or walls[wall]:
            part.note(group, int(rows[at]), column)


def _storeys_of(assessment: Assessment, entity: str, rows: Rows) -> Rows:
    lineage, elements = assessment.book.lineage(entity), assessment.elements(entity)
    if ConcreteWallStorey.ENTITY in lineage:
        storeys = Readings(assessment, ConcreteWallStorey).links(ConcreteWallStorey.storey)
        return storeys[elements.ancestors(rows, ConcreteWallStorey.ENTITY)]
    if ConcreteSection.ENTITY in lineage:
        return _storeys_of_sections(assessment)[elements.ancestors(rows, ConcreteSection.ENTITY)]
    return np.full(len(rows), -1)


def _storeys_of_sections(assessment: Assessment) -> Rows:
    """A section that names no storey lies in the one above its level."""
    sections, tops = Readings(assessment, ConcreteSection), Readings(assessment, Storey).numbers(Storey.level)
    named, levels = sections.links(ConcreteSection.storey), sections.numbers(ConcreteSection.level)
    by_level = np.where(np.isfinite(levels + tops.sum()), np.searchsorted(tops, levels + _HAIR), -1)
    return np.where(named >= 0, named, by_level)


def _column_of(check: str) -> str:
    fitting = [(len(start), name) for name, own in WALL_RESISTANCES.items() for start in own if check.startswith(start)]
    return max(fitting, default=(0, ""))[1]


def _table(assessment: Assessment, walls: list[_Wall], explained: set[Name]) -> Iterator[Block]:
    """Its legend adds to what earlier tables have explained."""
    names = [name for name in _COLUMNS if any(name in wall.values for wall in walls)]
    columns = [column for column in say.RESISTANCE_COLUMNS if any(column in wall.worst for wall in walls)]
    variables = [assessment.book.our(MasonryWall.ENTITY, name) for name in names]
    storeys = assessment.elements(Storey.ENTITY).ids
    supported = any(wall.stands_on for wall in walls)
    header: Row = say.WALL, *[say.STANDS_ON] * supported, *map(column_head, variables)
    rows = [
        (
            Text(_short(wall.name, storeys, wall.storey)),
            *[Text(_short(wall.stands_on, storeys, wall.storey - 1))] * supported,
            *(wall.values.get(name, DASH) for name in names),
            *map(wall.used, columns),
            status(STATUSES[wall.status]),
        )
        for wall in walls
    ]
    kinds = "w" * (1 + supported) + "r" * (len(names) + len(columns) + 1)
    header = *header, *(say.RESISTANCE_COLUMNS[column] for column in columns), say.RESULT
    fresh = [variable for name, variable in zip(names, variables, strict=True) if name not in explained]
    explained.update(names)
    yield from table(kinds, header, rows, legend(fresh))


def _short(name: str, storeys: Sequence[str], storey: int) -> str:
    """The wall of a typical storey, without the name of the storey that goes without saying."""
    return name.removesuffix(f" @ {storeys[storey]}") if storey >= 0 else name


def _others(assessment: Assessment, entity: str) -> Iterator[Block]:
    marks = Marks(assessment, entity)
    if (marks.statuses == NOT_APPLICABLE).all():
        return
    rows: list[Row] = []
    for mark in map(marks.__getitem__, range(len(marks.statuses))):
        if one := mark.finding:
            figures = blocks.amount(one.demand), blocks.amount(one.capacity), utilisation(one)
            rows.append((element(one.path), Message(one.title), *figures, status(one.status)))
        else:
            rows.append((Text(mark.name), *[DASH] * 4, status(Status.NOT_APPLICABLE)))
    header = say.ELEMENT, say.GOVERNING_CHECK, say.DEMAND, say.CAPACITY, say.UTILISATION, say.RESULT
    yield from table("MWrrrr", header, rows)
