"""The syntax tree. The parser makes the first group of nodes; the checker replaces names by the second."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple, get_args, get_type_hints

from tiebeam.documents.errors import TextError
from tiebeam.language.types import Type
from tiebeam.language.units import NO_UNIT, Unit

Span = tuple[int, int]
Key = tuple[str, str]  # an entity and a name on it

SELF = ""
ROOT = "building"
PARENT = "^"
NEIGHBOURS = ("above", "below")
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
ORDERS = ("all_above", "all_below", "from_here_up", "from_here_down")


def symbol_of(name: str) -> str:
    """`arm`, of `analysis:arm`."""
    return name.rpartition(":")[2]


class ExpressionError(TextError):
    def __init__(self, cause: str, span: Span) -> None:
        super().__init__(cause)
        self.span = span


class Path(NamedTuple):
    """From the element itself, the building or an aggregate's variable, to one related element."""

    start: str
    hops: tuple[Key, ...] = ()  # the entity left, and PARENT, a neighbour or a link


class Relation(NamedTuple):
    """From one element to many."""

    kind: Literal["children", "reverse", "order"]
    name: str
    owner: str
    member: str
    link: str = ""


@lru_cache(maxsize=16384, typed=True)
def _shared(part: Hashable) -> Hashable:
    return part


@dataclass(frozen=True)
class Node:
    span: Span = field(default=(0, 0), kw_only=True, compare=False)

    def __getstate__(self) -> dict[str, object]:
        """A cached rulebook has no errors to point at, and loads faster where equal parts are one object."""
        held = {name: part for name, part in vars(self).items() if name != "span"}
        return held | {name: _shared(held[name]) for name in ("path", "key", "text") if name in held}

    def children(self) -> list["Node"]:
        found: list[Node] = []
        kind: type = type(self)
        for name in _holders(kind):
            if type(held := getattr(self, name)) is tuple:
                found += held
            elif held is not None:
                found.append(held)
        return found

    def descendants(self) -> Iterator["Node"]:
        """This node and all below it."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.children())


@cache
def _holders(kind: type) -> tuple[str, ...]:
    """The fields that hold a node, or several."""

    def holds_nodes(hint: Any) -> bool:
        return any(map(holds_nodes, get_args(hint))) or (isinstance(hint, type) and issubclass(hint, Node))

    return tuple(name for name, hint in get_type_hints(kind).items() if holds_nodes(hint))


@dataclass(frozen=True)
class Number(Node):
    si: float
    text: str
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Word(Node):
    text: str


@dataclass(frozen=True)
class Truth(Node):
    holds: bool


@dataclass(frozen=True)
class Name(Node):
    text: str


@dataclass(frozen=True)
class Attribute(Node):
    """After checking, only ever the field of a record."""

    owner: Node
    name: str
    type: Type | None = None


@dataclass(frozen=True)
class Negative(Node):
    operand: Node


@dataclass(frozen=True)
class Arithmetic(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Comparison(Node):
    operator: str
    left: Node
    right: Node
    unit: Unit | None = None  # the unit both sides are shown in; None unless they are numbers


@dataclass(frozen=True)
class Among(Node):
    subject: Node
    options: tuple[Node, ...]
    negated: bool


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class Logic(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Conditional(Node):
    condition: Node
    then: Node
    otherwise: Node
    type: Type | None = None


@dataclass(frozen=True)
class Call(Node):
    name: str
    arguments: tuple[Node, ...]
    labels: tuple[str | None, ...]


@dataclass(frozen=True)
class Comprehension(Node):
    body: Node
    variable: str
    source: Node
    filter: Node | None


@dataclass(frozen=True)
class Listing(Node):
    items: tuple[Node, ...]


# Nodes that the checker makes.


@dataclass(frozen=True)
class Reference(Node):
    path: Path
    key: Key
    text: str


@dataclass(frozen=True)
class Element(Node):
    """A related element itself, or with `by_id` its id as a word."""

    path: Path
    entity: str
    text: str
    by_id: bool = False


@dataclass(frozen=True)
class Argument(Node):
    """An argument of the rule function that is being evaluated."""

    text: str
    type: Type


@dataclass(frozen=True)
class Presence(Node):
    """`given`, `as_given` or `exists`."""

    name: str
    subject: Reference | Element


@dataclass(frozen=True)
class Written(Node):
    """`given` of a collection: the model wrote some of its elements. With a `key`, it gave that to one of them."""

    path: Path
    relation: Relation
    text: str
    key: Key | None = None


@dataclass(frozen=True)
class Builtin(Node):
    name: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Lookup(Node):
    name: str
    arguments: tuple[Node, ...]
    type: Type


@dataclass(frozen=True)
class Application(Node):
    """A call of a function defined in the rules."""

    path: Path
    key: Key
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Mechanics(Node):
    module: str
    name: str
    arguments: tuple[Node, ...]
    labels: tuple[str, ...]
    type: Type
    kinds: tuple[Type, ...] = ()  # of a solver's arguments, in the units that its declaration states

    @property
    def is_solver(self) -> bool:
        return bool(self.kinds)


@dataclass(frozen=True)
class Columns(Node):
    """A table that a solver takes: one series for each column."""

    labels: tuple[str, ...]
    items: tuple[Node, ...]
    type: Type
    has_elements: bool  # each row is an element

    @property
    def each(self) -> "Aggregate":
        """The first column of a table of elements. The others have the same rows."""
        assert isinstance(self.items[0], Aggregate)
        return self.items[0]

    @property
    def cells(self) -> tuple[Node, ...]:
        """The formula of each column, as it was written."""
        if not self.has_elements:
            return self.items
        return tuple(item.body for item in self.items if isinstance(item, Aggregate) and item.body)

    @property
    def separate(self) -> tuple[Node, ...]:
        """The cells that a row must know to be handed over; none where every row is."""
        kept = self.each.filter if self.has_elements else None
        last = kept.right if isinstance(kept, Logic) else kept
        return last.items if isinstance(last, Known) and last.separates else ()

    @property
    def filter(self) -> Node | None:
        """As it was written."""
        kept = self.each.filter if self.has_elements else None
        return kept if not self.separate else kept.left if isinstance(kept, Logic) else None


@dataclass(frozen=True)
class Known(Node):
    """Whether these all have values. With `separates`, it keeps the other rows from a solver."""

    items: tuple[Node, ...]
    separates: bool = False


@dataclass(frozen=True)
class Aggregate(Node):
    name: str  # sum, max, ..., or series
    body: Node | None
    variable: str
    path: Path
    relation: Relation
    text: str  # the collection as written
    filter: Node | None
    type: Type
    closed: bool  # it uses nothing of the outer element, so one evaluation serves all that share the collection


@dataclass(frozen=True)
class Output(Node):
    """One element's row of a table that a solver gives."""

    solver: Key
    table: str
    entity: str
    type: Type
    creates: bool  # its rows are new elements, rather than those of the table of that name that was taken
    links: tuple[tuple[str, str], ...] = ()  # the columns that point at rows of a table that was taken, and that table


@dataclass(frozen=True)
class InUnit(Node):
    """In an empirical formula: a quantity entering as a pure number, or the pure result taking its unit."""

    operand: Node
    unit: Unit
    entering: bool
