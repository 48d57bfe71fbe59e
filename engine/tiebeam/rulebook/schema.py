"""The shape of rule, register and annex files. The pages in docs/extending/ explain the keys."""

from typing import Annotated, Any, Literal, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, ValidationError, WithJsonSchema

from tiebeam.documents import tree
from tiebeam.documents.errors import Problems, hint
from tiebeam.rulebook.definitions import Confidence

Stage = Literal["building", "materials", "actions", "analysis", "combinations", "verification"]
STAGES: tuple[str, ...] = get_args(Stage)


def _scalar(node: object) -> tree.Text:
    if not isinstance(node, tree.Text):
        raise ValueError("expected a single value here; quote text that starts with [ or { or holds ': '")
    return node


def _listed(node: object) -> object:
    return node if isinstance(node, list) else [node]


def _conditions(node: Any) -> object:
    return [{"that": item} if isinstance(item, str) else item for item in (node if isinstance(node, list) else [node])]


def _replacement(node: object) -> object:
    return {"formula": node} if isinstance(node, str) else node


# Kept as it came, because it knows its line.
Text = Annotated[tree.Text, PlainValidator(_scalar), WithJsonSchema({"type": ["string", "number", "boolean", "null"]})]
Raw = Annotated[Any, PlainValidator(lambda node: node), WithJsonSchema({})]
Texts = Annotated[list[Text], BeforeValidator(_listed, json_schema_input_type=list[Text] | Text)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)


class Condition(Strict):
    that: Text
    otherwise: Text | None = None


class Concern(Condition):
    instead: Text | None = None


Conditions = Annotated[
    list[Condition], BeforeValidator(_conditions, json_schema_input_type=list[Condition | Text] | Condition | Text)
]
Concerns = Annotated[
    list[Concern], BeforeValidator(_conditions, json_schema_input_type=list[Concern | Text] | Concern | Text)
]


class Cited(Strict):
    clause: Text | None = None
    equation: Text | None = None
    source: Text | None = None
    confidence: Confidence | None = None
    note: Text | None = None
    description: Text | None = None


class Definition(Cited):
    title: Text
    entity: Texts | None = None


class Givable(Definition):
    symbol: Text | None = None
    unit: Text | None = None
    words: list[Text] | None = None
    yes_no: bool = False
    range: tuple[Text, Text] | None = None
    one_of: list[Text] | None = None
    whole: bool = False
    judgement: bool = False
    axial: bool = False
    refines: bool = False
    default: Text | None = None
    sizes: list[Text] = []


class Input(Givable):
    notation: Texts = []
    or_number: Text | None = None


class Case(Cited):
    title: Text | None = None
    when: Text | None = None
    formula: Text | None = None
    out_of_range: Text | None = None
    asks: Text | None = None
    empirical: dict[str, Text] | None = None


class Value(Givable):
    may_be_given: bool = False
    keeps_generated: bool = False
    fills_when: Text | None = None
    aside: bool = False
    group: Text | None = None
    national: bool = False
    empirical: dict[str, Text] | None = None
    valid_if: Conditions = []
    when: Text | None = None
    formula: Text | None = None
    cases: list[Case] = []


class Function(Value):
    of: dict[str, Annotated[list[Text] | Text, Field(union_mode="left_to_right")]]


class GivenTable(Definition):
    name: Text | None = None
    rows: Text | None = None
    creates: Text | None = None
    aside: bool = False
    columns: dict[Text, Text] = Field(min_length=1)


class Solver(Definition):
    run: Text
    like: Text | None = None
    when: Text | None = None
    valid_if: Conditions = []
    takes: dict[Text, Annotated[dict[Text, Text] | Text, Field(union_mode="left_to_right")]] = Field(min_length=1)
    gives: dict[Text, Text] = {}
    tables: dict[Text, GivenTable] = {}
    titles: dict[Text, Text] = {}


class HandOver(Strict):
    when: Text
    to: Text


class Check(Definition):
    resistance: bool | None = None
    also_under: Texts = []
    hands_over: list[HandOver] = []
    guards: Texts = []
    unit: Text | None = None
    when: Concerns = []
    valid_if: Conditions = []
    require: Conditions = Field(min_length=1)


class Table(Definition):
    symbol: Text | None = None
    by: dict[str, Text] = Field(min_length=1)
    unit: Text | None = None
    words: list[Text] | None = None
    gives: dict[str, Text] | None = None
    columns: list[Text] | None = None
    rows: list[Annotated[list[Text], Field(min_length=1)]] = Field(min_length=1)
    national: bool = False


class Replacement(Case):
    cases: list[Case] = []
    columns: list[Text] | None = None
    rows: list[Annotated[list[Text], Field(min_length=1)]] = []


Replacements = dict[
    Text, Annotated[Replacement, BeforeValidator(_replacement, json_schema_input_type=Replacement | Text)]
]


class Link(Strict):
    to: Text
    title: Text | None = None
    reverse: Text | None = None
    optional: bool = False
    transitive: bool = False
    formula: Text | None = None
    when: Text | None = None
    may_be_given: bool = False


class Generated(Strict):
    for_each: Text
    when: Text | None = None
    where: Text | None = None
    only: bool = False


class Trait(Strict):
    title: Text | None = None
    includes: Texts = []


class Entity(Trait):
    parent: Text | None = None
    collection: Text | None = None
    label: Text | None = None
    if_empty: Literal["missing", "none", "placeholder"] = "missing"
    ordered: Text | None = None
    links: dict[Text, Link] = {}
    columns: list[Text] = []
    numbered: bool = False
    at_most: int | None = Field(None, ge=1)
    rows: Raw = None
    rows_stay: bool = False
    internal: bool = False
    known_as: dict[Text, dict[Text, Text]] = {}
    generated: Generated | None = None
    check_prefix: Text | None = None
    checked_when: Concerns = []


class Refusal(Strict):
    entity: Texts | None = None
    condition: Text = Field(alias="if")
    at: Text | None = None
    because: Text


class SetAside(Strict):
    when: Text
    standards: Texts = []
    checks: Texts = []
    kept: Texts = Field([], alias="except")
    instead: Texts = Field(min_length=1)
    because: Text


class Caveat(Strict):
    entity: Texts | None = None
    when: Text
    beside: Texts = []
    says: Text


class Example(Strict):
    title: Text | None = None
    entity: Text | None = None
    annex: Text | None = None
    given: Raw = None
    model: Raw = None
    expect: Raw


class Clause(Strict):
    title: Text
    summary: Text
    by: Literal["engineer"] | None = None
    unconfirmed: bool = False


class RuleFile(Strict):
    """A Tiebeam rule file, annex, clause register or manifest of a pack."""

    standard: Text | None = None
    entity: Texts | None = None
    source: Text | None = None
    confidence: Confidence | None = None
    exports: Texts = []
    entities: dict[Text, Entity] = {}
    traits: dict[Text, Trait] = {}
    inputs: dict[Text, Input] = {}
    values: dict[Text, Value] = {}
    functions: dict[Text, Function] = {}
    solvers: dict[Text, Solver] = {}
    tables: dict[Text, Table] = {}
    checks: dict[Text, Check] = {}
    refuse: list[Refusal] = []
    sets_aside: list[SetAside] = []
    caveats: list[Caveat] = []
    examples: list[Example] = []

    annex: Text | None = None
    title: Text | None = None
    replaces: Replacements = {}
    overrides: Replacements = {}

    edition: Text | None = None
    optional: bool = False
    clauses: dict[str, Clause] = {}

    pack: Text | None = None
    uses: Texts = []
    stage: Stage | None = None
    method: Text | None = None
    withdraws: dict[Text, Text] = {}
    released: dict[str, list[Text]] = {}


Shape = TypeVar("Shape", bound=Strict)
_EXPECTED = {"dict": "keys and values", "model": "keys and values", "list": "a list", "bool": "true or false"}


def validated(shape: type[Shape], document: tree.Node, problems: Problems) -> Shape | None:
    if isinstance(document, tree.Entries):
        # A heading with nothing under it yet is an empty section.
        document = tree.entries_at({key: node for key, node in document.items() if node != ""}, document.origin)
    try:
        return shape.model_validate(document)
    except ValidationError as caught:
        for fault in caught.errors():
            node, key = _nearest(document, fault["loc"])
            name, kind = str(fault["loc"][-1]) if fault["loc"] else "", fault["type"]
            if kind == "extra_forbidden":
                cause = f"unknown key '{name}'{hint(name, _keys() - {name}, list_up_to=0)}"
                cause += "; inside {...} quote a value that holds a comma" if node == "" else ""
            elif kind == "missing":
                cause = f"{f'{key}: ' if key else ''}'{name}' is missing"
            elif (expected := _EXPECTED.get(kind.partition("_")[0])) is not None:
                cause = f"{key or 'the file'}: expected {expected}"
            else:
                cause = f"{key}: {fault['msg'].removeprefix('Value error, ').replace('Input should be', 'expected')}"
            problems.add(tree.origin_of(key) or node.origin, cause)
        return None


def _nearest(node: tree.Node, location: tuple[int | str, ...]) -> tuple[tree.Node, str]:
    key = ""
    for part in location:
        if isinstance(node, tree.Entries) and part in node:
            key = next(written for written in node if written == part)
            node = node[key]
        elif isinstance(node, tree.Items) and isinstance(part, int) and part < len(node):
            node, key = node[part], str(key)
    return node, key


def _keys() -> set[str]:
    shapes = (RuleFile, Entity, Input, Function, Check, Table, Replacement, Link, Generated, Refusal, Example, Clause)
    more = (Condition, HandOver, SetAside, Caveat, Solver, GivenTable)
    return {slot.alias or name for shape in (*shapes, *more) for name, slot in shape.model_fields.items()}
