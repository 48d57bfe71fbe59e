"""Tables of values, with a row for each element."""

from collections.abc import Iterable, Iterator, Sequence

from tiebeam.reports.pdf import phrases as say
from tiebeam.reports.pdf.blocks import DASH, Block, Row, element, joined, listed, shown, symbol, table, titled
from tiebeam.reports.pdf.runs import Styled
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.rule_names import Name, Names
from tiebeam.rulebook.definitions import Variable
from tiebeam.trace.calculation.expressions import Expression, Figure, Message, Text
from tiebeam.trace.calculation.notation import unit_text

# By the path of an element and the name of a variable. A number is without its unit.
Cells = dict[tuple[str, ...], dict[str, Expression]]
_MOST_COLUMNS, _MOST_NAMED, _LONGEST_HEAD = 9, 60, 10


class Schedule:
    def __init__(self) -> None:
        self.variables: dict[str, Variable] = {}
        self.cells: Cells = {}

    def put(self, path: tuple[str, ...], variable: Variable, cell: Expression) -> None:
        self.variables[variable.name] = variable
        self.cells.setdefault(path, {})[variable.name] = cell

    def read(self, assessment: Assessment, entity: type[Names], names: Sequence[Name]) -> "Schedule":
        """Those of the values that the checks have used."""
        if used := [name for name in names if assessment.book.our(entity.ENTITY, name).key in assessment.usage.reached]:
            readings = Readings(assessment, entity)
            for name in used:
                variable = assessment.book.our(entity.ENTITY, name)
                for row in range(readings.size):
                    if (value := readings.used(name, row)) and value.value is not None:
                        self.put(readings.path(row), variable, shown(value.value, is_choice=bool(variable.type.words)))
        return self

    def in_full(self) -> Iterator[Block]:
        return _tables([(Text(" / ".join(path)), cells) for path, cells in self.cells.items()], self.variables.values())

    def condensed(self) -> Iterator[Block]:
        """What all elements share is said once, and elements that are alike in the rest share a row."""
        if not self.cells:
            return
        first, *others = self.cells.values()
        common = [name for name, cell in first.items() if all(other.get(name) == cell for other in others)]
        whose = say.ALL_ALIKE(len(self.cells)) if others else element(next(iter(self.cells)))
        yield from _pairs(whose, [_stated(self.variables[name], first[name]) for name in common])
        varying = [variable for name, variable in self.variables.items() if name not in common]
        for start in range(0, len(varying), _MOST_COLUMNS):
            variables = varying[start : start + _MOST_COLUMNS]
            alike: dict[tuple[Expression | None, ...], list[tuple[str, ...]]] = {}
            for path, cells in self.cells.items():
                alike.setdefault(tuple(cells.get(one.name) for one in variables), []).append(path)
            rows = [
                (listed(map(" / ".join, paths), _MOST_NAMED), self.cells[paths[0]])
                for values, paths in alike.items()
                if any(values)
            ]
            yield from _tables(rows, variables)


def _stated(variable: Variable, cell: Expression) -> Row:
    value = Figure(cell.value, variable.type.unit.text) if isinstance(cell, Figure) else cell
    return titled(variable.about.title, symbol(variable)), value


def _pairs(title: Expression, rows: Sequence[Row]) -> Iterator[Block]:
    """Short rows of two cells, in two columns."""
    if rows:
        yield {"kind": "pairs", "title": title, "rows": rows}


def _tables(rows: Sequence[tuple[Expression, dict[str, Expression]]], variables: Iterable[Variable]) -> Iterator[Block]:
    if variables := list(variables):
        cells = [(name, *(own.get(one.name, DASH) for one in variables)) for name, own in rows]
        is_roomy = len(variables) < 7 and all(len(symbol(one).base) <= _LONGEST_HEAD for one in variables)
        columns = "W" + "n" * len(variables) if is_roomy else "w" + "r" * len(variables)
        yield from table(columns, (say.ELEMENT, *map(column_head, variables)), cells, legend(variables))


def column_head(variable: Variable) -> Expression:
    return joined("\n", symbol(variable), Styled("soft", Text(unit)) if (unit := _unit(variable)) else None)


def legend(variables: Iterable[Variable]) -> Expression:
    entries = dict.fromkeys(joined(":\u00a0", symbol(one), Message(one.about.title)) for one in variables)
    return joined("; ", *entries)


def _unit(variable: Variable) -> str:
    return unit_text(variable.type.unit.text)
