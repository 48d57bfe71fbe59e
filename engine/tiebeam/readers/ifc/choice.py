"""Decides for every wall of the file whether it is checked, as what, and on which layer."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from tiebeam.documents import tree
from tiebeam.documents.errors import Problems, hint, shortened
from tiebeam.documents.phrases import worded
from tiebeam.model.model import Skipped
from tiebeam.readers.ifc.measuring.layers import structural_layer
from tiebeam.readers.ifc.measuring.materials import kind_of, says_nothing
from tiebeam.readers.ifc.measuring.panels import panels_of
from tiebeam.readers.ifc.records import LEAST_STOREY, Building, Layer, Panel, Product, Survey, Unmeasurable, Wall
from tiebeam.readers.ifc.settings import CRITERIA, IGNORE, NO_MATERIAL, Settings, fits, mapped, passes, shows, traits
from tiebeam.readers.ifc.structure.overlaps import without_overlaps


@dataclass(eq=False)
class Choice:
    wall: Wall
    id: str
    overrides: dict[str, tree.Node] = field(default_factory=dict)
    type: tree.Text | None = None
    concrete: bool = False
    material: str = ""  # of the layer that is checked
    layer: Layer | None = None
    panels: list[Panel] = field(default_factory=list)
    skipped: Skipped | None = None
    part_of: str = ""  # the id of the element that it is checked in, where it has none of its own
    is_weighed: bool = False  # it is not checked, but its weight is a load

    @property
    def is_checked(self) -> bool:
        return not self.skipped or bool(self.part_of)

    def skip(self, reason: str, selected: bool = True, on_purpose: bool = False) -> None:
        self.skipped = Skipped(self.id, self.wall.product.guid or None, reason, selected, on_purpose)


class Said(Protocol):
    """What the model says of its types and walls."""

    def is_concrete(self, type_name: str) -> bool: ...
    def is_masonry(self, choice: Choice) -> bool: ...


def ids_of(products: Sequence[Product]) -> list[str]:
    """An element's name where no other has it, and otherwise its GlobalId."""
    names = Counter(product.name for product in {id(product): product for product in products}.values())
    return [one.name if one.name and names[one.name] == 1 else one.guid or one.name or "(unnamed)" for one in products]


def wall_ids(walls: list[Wall]) -> list[str]:
    ids = ids_of([wall.product for wall in walls])
    return [f"{name} ({wall.leg})" if wall.leg else name for name, wall in zip(ids, walls, strict=True)]


def labels_of(named: Iterable[tuple[Product, str | None]], kind: str) -> dict[str, str]:
    """By GlobalId, for the elements that have no name of their own. Each comes with its storey."""
    elements = list({id(product): (product, storey) for product, storey in named}.values())
    counts: Counter[tuple[str, str | None]] = Counter()
    labels = {}
    for (product, storey), name in zip(elements, ids_of([product for product, _ in elements]), strict=True):
        if name == product.guid:
            words = shortened(short_name(product) or kind, 32)
            counts[words, storey] += 1
            where = storey if any(map(str.isalpha, storey or "")) else f"storey {storey}"
            labels[name] = f"{words} no. {counts[words, storey]}" + (f" in {where}" if storey else "")
    return labels


def short_name(product: Product) -> str:
    """Revit writes family:type:number, of which the type says most."""
    parts = (product.name or product.type_name).split(":")
    return (parts[-2] if len(parts) > 2 and parts[-1].isdigit() else ":".join(parts)).strip()


def panel_ids(building: Building, name: str, panels: list[Panel]) -> list[str]:
    """A wall that passes floors is one element in each storey."""
    if len(panels) <= 1:
        return [name] * len(panels)
    if panels[-1].top - panels[-1].base <= LEAST_STOREY:  # an upstand does not change the wall's own id
        return [*panel_ids(building, name, panels[:-1]), f"{name} @ top"]
    storeys = [building.storey_of(panel.base, panel.top).name for panel in panels]
    if len(set(storeys)) < len(storeys):
        storeys = [f"{panel.base:+.2f}" for panel in panels]
    return [f"{name} @ {storey}" for storey in storeys]


def named_by(pattern: str, choice: Choice) -> bool:
    return pattern == choice.wall.product.guid or fits(pattern, choice.wall.product.name)


def choose(survey: Survey, settings: Settings, said: Said, problems: Problems) -> list[Choice]:
    _require_selection_to_fit(survey, settings, problems)
    choices = [Choice(wall, name) for wall, name in zip(survey.walls, wall_ids(survey.walls), strict=True)]
    for choice in choices:
        wall = choice.wall
        for pattern, entries in settings.overrides:
            if named_by(pattern, choice):
                choice.overrides |= entries
        if wall.made_of_walls:
            choice.skip(wall.problem or "", selected=False)
        elif passes(wall, settings.exclude):
            choice.skip(worded("not selected: excluded"), selected=False, on_purpose=True)
        elif settings.select and not passes(wall, settings.select):
            choice.skip(worded("not selected"), selected=False)
        else:
            _assign(choice, survey, settings, said)
    building = chosen_building(survey, choices)
    for choice in choices:
        if not choice.skipped and choice.wall.building != building.name:
            other = worded("it belongs to another building, {0}", choice.wall.building)
            choice.skip(worded("{0}; check one at a time, as with `select: {building: {1}}`", other, building.name))
    _part_overlaps([choice for choice in choices if not choice.skipped])
    return choices


def chosen_building(survey: Survey, choices: list[Choice]) -> Building:
    """The one with the most walls that are checked."""
    counts = Counter(choice.wall.building for choice in choices if not choice.skipped)
    return max(survey.buildings, key=lambda building: counts[building.name])


def _part_overlaps(choices: list[Choice]) -> None:
    placed = [(choice, at) for choice in choices if choice.wall.body for at in range(len(choice.panels))]
    pieces = [(choice.wall, choice.panels[at]) for choice, at in placed]
    for (choice, at), parted in zip(placed, without_overlaps(pieces), strict=True):
        if isinstance(parted, str):
            choice.skip(parted)
        else:
            choice.panels = [*choice.panels[:at], parted, *choice.panels[at + 1 :]]


def _require_selection_to_fit(survey: Survey, settings: Settings, problems: Problems) -> None:
    """A misspelt name would quietly leave its walls unchecked."""
    for criterion, patterns in (pair for one in settings.select for pair in one.items()):
        known = {trait for wall in survey.walls for trait in traits(wall, criterion)}
        for pattern in patterns:
            if criterion == "load_bearing" and pattern.casefold() in ("true", "false", "unset", "yes", "no"):
                continue
            if not any(shows(wall, criterion, pattern) for wall in survey.walls):
                what = f"{criterion} '{shortened(pattern)}'" if criterion in CRITERIA else f"{criterion} = {pattern}"
                problems.add(pattern.origin, f"ifc select: no wall has {what}{hint(pattern, known)}")


def _assign(choice: Choice, survey: Survey, settings: Settings, said: Said) -> None:
    wall, own = choice.wall, choice.overrides.get("type")
    layers = wall.layers or [Layer(name, None) for name in wall.product.materials or [""]]
    targets = {layer.material: mapped(settings.materials, layer.material or NO_MATERIAL) for layer in layers}
    kept = [layer for layer in layers if targets[layer.material] != IGNORE]
    possible = [layer for layer in kept if targets[layer.material] or kind_of(layer.material) != "other"]
    layer = _carrying(wall, possible, [each for each in possible if targets[each.material]])
    by_type = own if isinstance(own, tree.Text) else mapped(settings.types, wall.product.type_name)
    if by_type == IGNORE or (not by_type and not possible and len(kept) < len(layers)):
        reason = worded("not selected: its type is ignored" if by_type else "not selected: its material is ignored")
        return choice.skip(reason, selected=False, on_purpose=True)
    if wall.problem or wall.body is None:
        return choice.skip(wall.problem or "")
    found = [layer] if layer else possible or layers
    names = ", ".join(dict.fromkeys(each.material or NO_MATERIAL for each in found))
    candidates = {targets[each.material] or None for each in found}
    choice.type = by_type or (candidates.pop() if len(candidates) == 1 else None)
    if choice.type:
        choice.concrete = said.is_concrete(choice.type)
    elif settings.materials or settings.types:
        many = all(targets[each.material] for each in found)
        return choice.skip(
            worded("no layer is known to carry the load: {0}" if many else "unmapped material: {0}", names)
        )
    elif not possible:
        return choice.skip(worded("no layer is masonry or concrete: {0}", names))
    else:
        kinds = {kind_of(each.material) for each in found}
        if all(says_nothing(each.material) for each in found):
            kinds = {kind_of(f"{wall.product.name} {wall.product.type_name}")} & {"concrete"} or {"masonry"}
        choice.concrete = kinds == {"concrete"}
        if not choice.concrete and kinds != {"masonry"} and not said.is_masonry(choice):
            return choice.skip(worded("unmapped material, which may be masonry or concrete: {0}", names))
    layer = layer or (layers[0] if len(layers) == 1 else None)
    choice.layer = layer
    choice.material = (layer or found[0]).material
    try:
        has_floors = survey.building_of(wall).has_floors
        choice.panels = wall.panels if layer is wall.structural else panels_of(wall.body, layer, has_floors)
    except Unmeasurable as reason:
        choice.skip(reason.args[0])


def _carrying(wall: Wall, possible: list[Layer], with_type: list[Layer]) -> Layer | None:
    """The file's own evidence comes first, so that a facing leaf is not checked just because its brick is mapped."""
    layer = structural_layer(possible, wall.body)[0] if possible else None
    return layer or (with_type[0] if len(with_type) == 1 else None)
