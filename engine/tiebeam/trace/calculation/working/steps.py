"""The steps of a calculation before they are given their place, and their final symbol, on a sheet."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, Protocol

from tiebeam.evaluation.columns import Column, at
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.frames import Frame
from tiebeam.language import syntax
from tiebeam.language.syntax import Key, Node
from tiebeam.language.types import Type
from tiebeam.results.findings import tidy
from tiebeam.results.values import MOST_ENTRIES_SHOWN, plain
from tiebeam.rulebook.definitions import About, Rulebook, Variable
from tiebeam.trace.calculation.expressions import (
    LIST,
    SERIES,
    UNKNOWN,
    Expression,
    Figure,
    Message,
    Operation,
    Symbol,
    Text,
    leaves,
    mapped,
)
from tiebeam.trace.calculation.notation import lettered, symbol_named
from tiebeam.trace.calculation.tree import Place, Table

LONGEST_NAME = 12  # a constant with a longer one stands in formulas as its number
Lineage = tuple[tuple[str, int], ...]  # an element and those above it, the outermost first
Kind = Literal["input", "constant", "derived", "local"]  # local: of a function or a table, with no place of its own


@dataclass(eq=False)
class Step:
    kind: Kind
    name: str  # what its symbol is made from
    value: Expression
    about: About | None = None
    variable: Variable | None = None
    lineage: Lineage = ()
    path: tuple[str, ...] = ()
    stage: str | None = None
    place: Place | None = None
    source: Expression | None = None
    is_worked: bool = False
    formula: Expression | None = None
    case: str | None = None
    reason: str | None = None  # the title of a yes or no that chose the case
    grounds: list[Expression] = field(default_factory=list)  # why this formula applies
    remarks: list[Message] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    also: list["Use"] = field(default_factory=list)  # what it rests on beside its formula
    opens: Place | None = None  # the run of a solver
    nil: list["Fact | Use"] = field(default_factory=list)  # what makes it zero, for a resistance that is

    @property
    def symbol(self) -> Symbol:
        """A derived figure gets a letter, if its name has none."""
        value = self.value.operands[0] if isinstance(self.value, Operation) and self.value.operands else self.value
        if self.kind == "input" and self.variable and self.value is UNKNOWN:
            return symbol_named(self.variable.symbol)  # as the model has to write it
        if self.kind in ("input", "constant"):
            return symbol_named(self.name)
        if isinstance(value, Figure):
            return lettered(self.name, value.unit)
        if self.variable and self.variable.type.kind in ("number", "series"):
            return lettered(self.name, self.variable.type.unit.text)
        return symbol_named(self.name)

    def local(self, name: str, value: Expression, about: About | None = None) -> "Step":
        """A step within this one's formula."""
        return Step("local", name, value, about, None, self.lineage, self.path, self.stage, is_worked=True)

    def uses(self) -> Iterator["Use"]:
        for part in (*self.grounds, *filter(None, [self.formula]), *self.remarks, *self.also):
            yield from uses_in(part)

    @cached_property
    def used(self) -> list["Use"]:
        """Once it is worked, for the many sheets that it stands on."""
        return list(self.uses())

    @cached_property
    def numbers(self) -> Expression | None:
        """Its formula in numbers, once it is worked."""
        return self.formula and mapped(self.formula, number_of)


@dataclass(frozen=True, slots=True)
class Use(Expression):
    """A step, where a formula names it."""

    step: Step
    near: bool = True  # it belongs on the same sheet
    bare: Figure | None = None  # as an empirical formula takes it


def number_of(leaf: Expression) -> Expression:
    return leaf.bare or leaf.step.value if isinstance(leaf, Use) else leaf


def uses_in(expression: Expression) -> Iterator[Use]:
    return (leaf for leaf in leaves(expression) if isinstance(leaf, Use))


@dataclass(frozen=True)
class Scope:
    """Where an expression stands: one element, the arguments of a function, and the step that is being written."""

    frame: Frame
    step: Step
    arguments: Mapping[str, Expression] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)  # of a function that is borrowed for another quantity


class Fact(NamedTuple):
    node: Node
    scope: Scope
    holds: bool | None
    wanted: bool  # what the whole condition needs of it

    @property
    def is_measured(self) -> bool:
        node = self.node
        return isinstance(node, syntax.Comparison) and node.unit is not None and node.operator not in ("==", "!=")


class Working(Protocol):
    """What the parts of the worker ask of it in return."""

    evaluator: Evaluator
    book: Rulebook
    steps: dict[Hashable, Step]

    def step(self, key: Key, row: int) -> Step: ...

    def worked(self, step: Step) -> Step: ...

    def work(self, variable: Variable, scope: Scope, column: Column) -> None: ...

    def set_by(self, about: About) -> Message: ...

    def expression(self, node: Node, scope: Scope) -> Expression: ...

    def step_behind(self, node: Node, scope: Scope) -> Step | None: ...

    def entered(self, node: Node, scope: Scope) -> tuple[Variable, Scope] | None: ...


def without_noise(value: Expression, formula: Expression) -> Expression:
    """A difference of equal figures is zero, and not 1e-14."""
    if not (isinstance(value, Figure) and value.unit and 0 < abs(value.value) < 1e-5):
        return value
    terms = (use.step.value for use in uses_in(formula))
    sizes = (abs(term.value) for term in terms if isinstance(term, Figure) and term.unit == value.unit)
    return Figure(0.0, value.unit) if abs(value.value) < 1e-8 * max(sizes, default=0) else value


def is_nil(node: Node) -> bool:
    return isinstance(node, syntax.Number) and not node.si


def value_of(evaluator: Evaluator, column: Column, kind: Type) -> Expression:
    return entry_of(evaluator, at(column.data, 0), kind) if column.known.all() else UNKNOWN


def entry_of(evaluator: Evaluator, entry: Any, kind: Type) -> Expression:
    match kind.kind:
        case "number":
            return Figure(tidy(kind.unit.from_si(entry)), kind.unit.text)
        case "yes_no":
            return Message("yes") if entry else Message("no")
        case "series" if len(entry) > MOST_ENTRIES_SHOWN:
            return Message("a list of {0} values", (Figure(len(entry)),))
        case "series":
            return Operation(SERIES, tuple(entry_of(evaluator, one, kind.entry) for one in entry.tolist()))
        case "record":
            fields = ((Text(name), entry_of(evaluator, entry[name], part)) for name, part in kind.fields)
            return Operation(LIST, tuple(Operation("==", pair) for pair in fields))
    word = str(plain(entry, kind, evaluator))
    return Message(word) if kind.words else Text(word)
