"""A model's `ifc:` section."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from tiebeam.documents import tree
from tiebeam.documents.errors import Origin, Problems, error, hint, shortened
from tiebeam.readers.ifc.records import Wall

KEYS = (
    "file",
    "select",
    "exclude",
    "materials",
    "types",
    "properties",
    "floors",
    "tie_columns",
    "beams",
    "columns",
    "overrides",
    "accounted_for",
)
CRITERIA = ("load_bearing", "building", "storey", "name", "guid", "type", "material")
IGNORE = "ignore"
NO_MATERIAL = "(none)"
UNSET = "unset"
_PROPERTY = re.compile(r"(.+\..+?)\s*(?:\[([^\[\]]*)\])?")
_TRUTHS = {"yes": "true", "no": "false"}

Filter = dict[str, list[tree.Text]]  # a wall fits when, for every criterion, one of the patterns does


@dataclass(frozen=True)
class PropertySource:
    key: str  # "Set.Property"
    unit: str  # of a bare number
    origin: Origin | None


@dataclass
class Settings:
    file: tree.Text
    select: list[Filter] = field(default_factory=list)
    exclude: list[Filter] = field(default_factory=list)
    materials: dict[str, tree.Text] = field(default_factory=dict)
    types: dict[str, tree.Text] = field(default_factory=dict)
    properties: dict[str, PropertySource] = field(default_factory=dict)
    floors: list[tuple[tree.Text, tree.Entries]] = field(default_factory=list)
    ignored_floors: list[tree.Text] = field(default_factory=list)
    tie_columns: tree.Entries | None = None
    beams: tree.Entries | None = None
    columns: tree.Entries | None = None
    overrides: list[tuple[tree.Text, tree.Entries]] = field(default_factory=list)
    accounted_for: list[tree.Text] = field(default_factory=list)


def read_settings(node: tree.Node) -> Settings:
    if isinstance(node, tree.Text) and node:
        return Settings(node)
    if not isinstance(node, tree.Entries) or not isinstance(file := node.get("file"), tree.Text) or not file:
        raise error(node.origin, "ifc: expected the export's path, as `file: house.ifc`")
    problems, settings = Problems(), Settings(file)
    for key, value in node.items():
        with problems.collecting():
            if key not in KEYS:
                raise error(tree.origin_of(key), f"unknown key '{shortened(key)}' under `ifc`{hint(key, KEYS)}")
            if key == "file" or not value:
                continue
            if key in ("select", "exclude"):
                setattr(settings, key, [_filter(key, one) for one in _listed(value)])
            elif key in ("materials", "types"):
                setattr(settings, key, _singles(key, value))
            elif key == "properties":
                settings.properties = {name: _source(text) for name, text in _singles(key, value).items() if text}
            elif key in ("tie_columns", "beams", "columns"):
                setattr(settings, key, _entries(key, value))
            elif key == "accounted_for":
                if not all(isinstance(one, tree.Text) for one in _listed(value)):
                    raise error(value.origin, "ifc accounted_for: expected a name or a list of names")
                settings.accounted_for = list(tree.scalars(value))
            elif key == "floors":
                named = _entries(key, value)
                ignored = [name for name, held in named.items() if held == IGNORE]
                settings.ignored_floors = [tree.text_at(name, named[name].origin) for name in ignored]
                kept = {name: held for name, held in named.items() if name not in ignored}
                settings.floors = _by_name(key, tree.entries_at(kept, value.origin))
            else:
                settings.overrides = _overrides(value)
    problems.raise_any()
    return settings


def fits(pattern: str, text: str) -> bool:
    """`*` stands for any text and `?` for one letter. Letter case and repeated spaces do not matter."""
    return _compiled(_folded(pattern)).fullmatch(_folded(text)) is not None


def mapped(mapping: Mapping[str, tree.Text], name: str) -> tree.Text | None:
    """What the name itself is mapped to, or else the first pattern that fits it."""
    if name in mapping:
        return mapping[name]
    return next((target for pattern, target in mapping.items() if fits(pattern, name)), None)


def traits(wall: Wall, criterion: str) -> list[str]:
    """What a wall has to show for a criterion: one of CRITERIA, or a property as `Set.Property`."""
    product = wall.product
    if criterion not in CRITERIA:
        return [str(product.properties.get(criterion, UNSET))]
    return {
        "load_bearing": [UNSET if wall.load_bearing is None else str(wall.load_bearing).lower()],
        "building": [wall.building],
        "storey": [wall.storey or UNSET],
        "name": [product.name],
        "guid": [product.guid],
        "type": [product.type_name],
        "material": product.materials or [NO_MATERIAL],
    }[criterion]


def shows(wall: Wall, criterion: str, pattern: str) -> bool:
    if criterion == "guid":  # two GlobalIds may differ in letter case alone
        return pattern == wall.product.guid
    truth = _TRUTHS.get(pattern.casefold())
    return any(fits(pattern, trait) or truth == trait for trait in traits(wall, criterion))


def passes(wall: Wall, filters: Iterable[Filter]) -> bool:
    return any(
        all(any(shows(wall, criterion, pattern) for pattern in patterns) for criterion, patterns in one.items())
        for one in filters
    )


def _folded(text: str) -> str:
    """An accent may be written with its letter or after it, and the Turkish I has two small forms."""
    return unicodedata.normalize("NFKC", text.replace("İ", "i").replace("ı", "i")).casefold()


@lru_cache(maxsize=4096)
def _compiled(pattern: str) -> re.Pattern[str]:
    *firsts, last = (re.escape(part).replace(r"\?", ".") for part in " ".join(pattern.split()).split("*"))
    # Atomic groups keep a pattern with many stars from trying every way to split the text.
    source = "".join([firsts[0], *(f"(?>.*?{part})" for part in firsts[1:]), f".*{last}"]) if firsts else last
    return re.compile(source)


def _listed(node: tree.Node) -> list[tree.Node]:
    return list(node) if isinstance(node, tree.Items) else [node]


def _entries(what: str, node: tree.Node) -> tree.Entries:
    if not isinstance(node, tree.Entries):
        raise error(node.origin, f"ifc {what}: expected keys and values")
    return node


def _singles(what: str, node: tree.Node) -> dict[str, tree.Text]:
    found = {}
    for key, value in _entries(what, node).items():
        if not isinstance(value, tree.Text):
            raise error(value.origin, f"ifc {what}: expected a single value for '{shortened(key)}'")
        found[key] = value
    return found


def _filter(what: str, node: tree.Node) -> Filter:
    found = {}
    for key, value in _entries(what, node).items():
        if key not in CRITERIA and "." not in key:
            options = hint(key, CRITERIA)
            raise error(tree.origin_of(key), f"ifc {what}: '{shortened(key)}' is no criterion or Set.Property{options}")
        if not value or isinstance(value, tree.Entries):
            raise error(value.origin, f"ifc {what}: expected a value or a list of values for {shortened(key)}")
        found[key] = list(tree.scalars(value))
    if not found:
        raise error(node.origin, f"ifc {what}: expected at least one of {', '.join(CRITERIA)}")
    return found


def _source(text: tree.Text) -> PropertySource:
    found = _PROPERTY.fullmatch(text)
    if not found:
        raise error(text.origin, f"ifc properties: '{shortened(text)}' is not of the form Set.Property")
    return PropertySource(found[1], found[2] or "", text.origin)


def _by_name(what: str, node: tree.Node) -> list[tuple[tree.Text, tree.Entries]]:
    return [
        (tree.text_at(key, tree.origin_of(key) or node.origin), _entries(what, value))
        for key, value in _entries(what, node).items()
        if value
    ]


def _overrides(node: tree.Node) -> list[tuple[tree.Text, tree.Entries]]:
    if isinstance(node, tree.Entries) and isinstance(node.get("file"), tree.Text):
        raise error(node.origin, "ifc overrides: a table of values for walls goes under `forces: {file: ...}`")
    if not isinstance(node, tree.Items):
        return _by_name("overrides", node)
    found = []
    for entries in (_entries("overrides", item) for item in node):
        name = entries.get("guid") or entries.get("id")
        if not isinstance(name, tree.Text):
            raise error(entries.origin, "ifc overrides: each entry needs the wall's `id` or `guid`")
        rest = {key: value for key, value in entries.items() if key not in ("id", "guid")}
        found.append((name, tree.entries_at(rest, entries.origin)))
    return found
