"""The compiled rulebook: plain data, so that it can be cached and sent to other processes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Literal, NamedTuple

from tiebeam.documents import tree
from tiebeam.documents.errors import Origin
from tiebeam.documents.phrases import reference, strung, worded
from tiebeam.language.quantities import Quantity
from tiebeam.language.syntax import ROOT, Key, Mechanics, Node, Output, Relation, symbol_of
from tiebeam.language.types import Type
from tiebeam.rulebook.notation import Notation

RECOMMENDED = "EN"
Confidence = Literal["confirmed", "secondary", "unconfirmed"]


class Choice(NamedTuple):
    """What a rulebook is compiled for. Either part may be text that knows where it was written."""

    annex: str = RECOMMENDED
    editions: tuple[str, ...] = ()  # ids of packs; other standards have their usual edition

    @property
    def plain(self) -> "Choice":
        return Choice(self.annex.upper(), tuple(sorted({name.casefold() for name in self.editions})))


class Method(NamedTuple):
    """A way of calculating that no standard gives."""

    label: str
    name: str


@dataclass(frozen=True)
class Clause:
    standard: str
    edition: str
    number: str
    title: str
    summary: str
    by_engineer: bool
    unconfirmed: bool

    def __str__(self) -> str:
        return f"{self.edition.partition(':')[0]} {self.number}"


@dataclass
class Standard:
    id: str
    edition: str
    title: str
    optional: bool
    pack: str
    clauses: dict[str, Clause] = field(default_factory=dict)


@dataclass(frozen=True)
class About:
    """What people are told of a definition, or of one of its cases."""

    title: str
    origin: Origin
    clause: Clause | None = None
    equation: str | None = None
    source: str | None = None
    confidence: Confidence | None = None
    note: str | None = None
    description: str | None = None
    annex: str | None = None
    method: Method | None = None
    by_model: bool = False  # rows of a table that a model's `parameters` give

    @property
    def citation(self) -> str:
        if self.method:
            return f"{self.method.label}: {self.method.name}"
        equation = self.equation and (self.equation if " " in self.equation else f"eq. {self.equation}")
        return ", ".join(filter(None, [str(self.clause or ""), equation]))

    @property
    def worded_citation(self) -> str:
        return strung(": ", map(worded, self.method)) if self.method else reference(self.citation)


@dataclass(frozen=True)
class Condition:
    that: Node
    otherwise: str | None = None
    instead: str | None = None  # the check that takes over where a check's `when` is false


@dataclass(frozen=True)
class Case:
    about: About
    when: Node | None
    formula: Node | None
    out_of_range: str | None = None
    name: str | None = None
    assumed: bool = False  # an input's default
    asks: str | None = None  # why the model has to give the value


@dataclass(frozen=True)
class Variable:
    """An input, a link, a derived value or a function. A solver, and each table that it gives, is a value."""

    entity: str
    name: str  # qualified by its pack where it is private, or an office has taken the plain name
    role: Literal["input", "link", "value", "function"]
    about: About
    type: Type
    may_be_given: bool = False
    bounds: tuple[Quantity, Quantity] | None = None
    one_of: tuple[float, ...] | None = None
    whole: bool = False
    judgement: bool = False
    axial: bool = False  # positive in compression, so a tension-positive schedule changes its sign
    sizes: tuple[str, ...] = ()
    notations: tuple[Notation, ...] = ()
    or_number: str | None = None  # of a word: the input that a number written in its place sets
    national: bool = False
    cases: tuple[Case, ...] = ()
    valid_if: tuple[Condition, ...] = ()
    arguments: Mapping[str, Type] = field(default_factory=dict)
    keeps_generated: bool = False  # what is given on an ancestor does not replace it on a generated element
    fills_when: Node | None = None  # but counts there if it is larger, or if this holds and nothing is derived
    aside: bool = False  # a trace shows its result alone, unless it is asked for everything
    stage: str | None = None
    printed: str | None = None  # the symbol that a sheet gives it, where that is not its name
    titles: Mapping[str, str] = field(default_factory=dict)  # of a solver's results and columns, by their names
    group: str | None = None  # the heading under which a sheet works it
    space: str = ""
    public: bool = True
    built_in: bool = False
    released: bool = False  # among the built-in names of format 1

    @property
    def later(self) -> bool:
        return self.built_in and not self.released

    @property
    def symbol(self) -> str:
        return symbol_of(self.name)

    @property
    def key(self) -> Key:
        return self.entity, self.name

    @property
    def call(self) -> Mechanics | None:
        """Where it is a solver."""
        formula = self.cases[0].formula if self.cases else None
        return formula if isinstance(formula, Mechanics) and formula.is_solver else None

    def is_national(self, case: Case) -> bool:
        """It is a national parameter, or this case is an annex's override of a rule that is none."""
        return self.national or case.about.annex != self.about.annex

    def expressions(self) -> Iterator[Node]:
        yield from (condition.that for condition in self.valid_if)
        yield from (part for case in self.cases for part in (case.when, case.formula) if part)
        yield from [self.fills_when] if self.fills_when else ()


@dataclass(frozen=True)
class Check:
    id: str
    entity: str
    about: About
    clause: Clause
    when: tuple[Condition, ...]
    valid_if: tuple[Condition, ...]
    require: tuple[Condition, ...]
    also_under: tuple[str, ...] = ()  # further scopes that run it
    built_in: bool = False
    guards: tuple[str, ...] = ()  # checks whose results do not stand where this one fails, or `all`
    hands_over: tuple[Condition, ...] = ()  # where one holds, its `instead` takes a part of this check's load
    resistance: bool | None = None  # where its rule says whether it compares an effect with a resistance
    only_if_broken: bool = False  # what is unknown makes no finding

    @property
    def guards_all(self) -> bool:
        return "all" in self.guards

    def expressions(self) -> Iterator[Node]:
        return (condition.that for condition in (*self.when, *self.valid_if, *self.require))


@dataclass(frozen=True)
class Refusal:
    entity: str
    condition: Node
    at: Key | None
    because: str
    origin: Origin


@dataclass(frozen=True)
class SetAside:
    """Checks that do not run on a building where the condition holds, and those that take their place."""

    condition: Node
    checks: tuple[str, ...]
    instead: tuple[str, ...]
    because: str
    origin: Origin


@dataclass(frozen=True)
class Caveat:
    """What the verdict says that it leaves out, where the condition holds for some element."""

    entity: str
    condition: Node
    beside: tuple[str, ...]  # one of these checks must be in the scope and apply; empty for any scope
    says: str
    origin: Origin


@dataclass(frozen=True)
class Axis:
    name: str
    kind: Literal["exact", "linear", "up_to", "from"]
    type: Type


TableKey = str | float | bool
# One level of nesting for each axis. Innermost are the results in SI, or indices into the table's words.
Grid = dict[TableKey, "Grid | tuple[float, ...]"]


@dataclass(frozen=True)
class Table:
    name: str
    about: About
    axes: tuple[Axis, ...]
    type: Type
    grid: Grid
    national: bool = False
    columns: bool = False  # written with the last axis across
    underlying: "Table | None" = None  # what answers where the rows of an annex or a model do not
    space: str = ""
    printed: str | None = None
    asks: str | None = None  # why the rows that an annex leaves out do not fall back

    @property
    def layers(self) -> "list[Table]":
        """This one first, and the recommended one last."""
        return [self, *(self.underlying.layers if self.underlying else ())]


@dataclass(frozen=True)
class Link:
    to: str
    optional: bool
    transitive: bool
    derived: bool = False  # unless the model writes it


@dataclass(frozen=True)
class Generation:
    link: str
    when: Node | None
    where: Node | None
    only: bool
    origin: Origin


@dataclass
class Entity:
    name: str
    title: str
    parent: str | None
    collection: str
    label: str
    if_empty: Literal["missing", "none", "placeholder"]
    ordered: bool
    numbered: bool
    rows: tree.Items | None
    rows_stay: bool  # beside those of a model
    internal: bool  # no model can write it
    check_prefix: str
    at_most: int | None  # for one parent
    sort_by: str | None = None
    columns: tuple[str, ...] = ()
    links: dict[str, Link] = field(default_factory=dict)
    relations: dict[str, Relation] = field(default_factory=dict)
    traits: list[str] = field(default_factory=list)
    generation: Generation | None = None
    creation: Output | None = None  # the table of a solver whose rows are its elements
    known_as: dict[str, dict[str, str]] = field(default_factory=dict)  # by id: its values under the parent's names


@dataclass(frozen=True)
class Annex:
    id: str
    title: str
    replaces: tuple[str, ...]
    adds: tuple[str, ...]
    asks: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()  # what it only puts out of range


@dataclass
class Rulebook:
    annex: str
    sha256: str
    annexes: dict[str, Annex]
    standards: dict[str, Standard]
    entities: dict[str, Entity]
    variables: dict[Key, Variable]
    tables: dict[str, Table]
    checks: dict[str, Check]
    refusals: list[Refusal]
    set_asides: list[SetAside] = field(default_factory=list)
    caveats: list[Caveat] = field(default_factory=list)
    choice: Choice = field(default_factory=Choice)
    choices: list[Choice] = field(default_factory=list)  # between them, these load every rule file
    remarks: list[str] = field(default_factory=list)  # on the editions, for every result
    ours_only: bool = False  # names mean what they mean to built-in rules, as in their examples
    qualified: dict[str, list[str]] = field(default_factory=dict)  # the qualified names of variables, by symbol
    # What each variable uses directly. Every variable comes after those it uses.
    uses: dict[Key, tuple[Key, ...]] = field(default_factory=dict)
    downstream: dict[Key, frozenset[Key]] = field(default_factory=dict, compare=False)  # kept by graph.downstream

    def lineage(self, entity: str) -> list[str]:
        """The entity, then its ancestors up to the building."""
        parent = self.entities[entity].parent
        return [entity] if parent is None else [entity, *self.lineage(parent)]

    def children(self, entity: str) -> dict[str, Entity]:
        """Those that a model can write, by the name of their collection."""
        return {one.collection: one for one in self.entities.values() if one.parent == entity and not one.internal}

    def family(self, entity: str) -> list[str]:
        """The entities whose inputs may stand on this one: itself and, but for the building, those below it."""
        writable = (name for name, one in self.entities.items() if not one.internal)
        return [entity] if entity == ROOT else [name for name in writable if entity in self.lineage(name)]

    def called(self, entity: str, name: str, private_too: bool = False) -> list[Variable]:
        """What `name` or `pack:name` may mean on this entity: an office's variable first, then the one it hides."""
        space, _, symbol = name.rpartition(":")
        found = filter(None, (self.variables.get((entity, own)) for own in (symbol, *self.qualified.get(symbol, ()))))
        if self.ours_only:
            found = filter(attrgetter("built_in"), found)
        return [one for one in found if (one.space == space if space else one.public or private_too)]

    def named(self, name: str, private_too: bool = False) -> list[Variable]:
        """The variables called `name` or `entity.name`."""
        entity, _, bare = name.rpartition(".")
        owners = [entity] if entity else self.entities
        return [variable for owner in owners for variable in self.called(owner, bare, private_too)]

    def built_in(self, entity: str, symbol: str) -> Variable | None:
        """Tiebeam's own, on the entity or an ancestor, whatever names an office has taken."""
        found = (one for level in self.lineage(entity) for one in self.called(level, symbol, private_too=True))
        return next((variable for variable in found if variable.built_in), None)

    def our(self, entity: str, symbol: str) -> Variable:
        """For the names in rule_names.py."""
        if (variable := self.built_in(entity, symbol)) is None:
            raise LookupError(f"the rules define no '{symbol}' for a {entity}; see rule_names.py")
        return variable

    def hidden_by(self, variable: Variable) -> list[Variable]:
        """Those that it took its name from, but for later ones of Tiebeam's, which no file can have meant by it."""
        names = self.qualified.get(variable.name, ())
        in_line = (
            entity
            for entity in (self.entities if names else ())
            if entity in self.lineage(variable.entity) or variable.entity in self.lineage(entity)
        )
        found = (self.variables.get((entity, name)) for entity in in_line for name in names)
        return [one for one in found if one and one.public and not one.later]

    def spelling(self, variable: Variable) -> str:
        """The key that sets it and nothing else."""
        return f"{variable.space}:{variable.name}" if self.hidden_by(variable) else variable.name

    def seen_from(self, entity: str, name: str) -> Variable | None:
        return next(filter(None, (self.variables.get((level, name)) for level in self.lineage(entity))), None)
