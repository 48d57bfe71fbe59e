"""The net under the loads: what the file shows on or under the building, and the model does not carry."""

from collections.abc import Collection, Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import worded
from tiebeam.model.model import Skipped
from tiebeam.readers.ifc.choice import Choice, short_name
from tiebeam.readers.ifc.elements.floors import is_ignored
from tiebeam.readers.ifc.measuring.materials import is_heavy, kind_of, says_nothing
from tiebeam.readers.ifc.measuring.members import FINISHES, material_of
from tiebeam.readers.ifc.measuring.others import volume_of
from tiebeam.readers.ifc.measuring.sections import joined, opened, pieces
from tiebeam.readers.ifc.records import (
    JOINT,
    LEAST_STOREY,
    SEAT,
    Building,
    Member,
    Prism,
    Product,
    Storey,
    Survey,
    Wall,
)
from tiebeam.readers.ifc.settings import IGNORE, Settings, fits, mapped
from tiebeam.readers.ifc.structure.floors import ON_ANOTHER, ON_THE_GROUND
from tiebeam.readers.ifc.structure.roles import THICKEST_PARTITION
from tiebeam.readers.ifc.structure.storeys import HEADROOM

_LEAST_DECK = 1.5  # in m2
_LEAST_WIDTH = 0.7  # a narrower strip is a cornice, a gutter or the top of a wall
_LEAST_VOLUME = 0.5  # in m3, of masonry or concrete; twice that of what may be lighter
_LEAST_LEAF = 0.07
_ANSWER = worded("add it to the loads, and name it under `ifc: accounted_for`")


class Omissions:
    """`carried` holds the floors of the model, and `lowest` is its lowest storey."""

    def __init__(
        self, building: Building, choices: list[Choice], settings: Settings, carried: list[Prism], lowest: Storey
    ) -> None:
        self._building = building
        self._choices = choices
        self._settings = settings
        self._carried = carried
        self._lowest = lowest
        bodies = [choice.wall.body for choice in choices if choice.is_checked and choice.wall.body]
        self._walls = [Prism(body.plan, body.base, body.top) for body in bodies]
        self._wall_tree = shapely.STRtree([one.plan for one in self._walls])
        self._tree = shapely.STRtree([one.plan for one in (*self._walls, *carried)])
        self._raised = lowest.level + LEAST_STOREY

    def walls(self, described: Collection[str]) -> None:
        """Makes the result incomplete for each heavy wall that is left out and stands on the building."""
        for choice in self._choices:
            wall, body, skipped = choice.wall, choice.wall.body, choice.skipped
            if not (body and skipped) or skipped.selected or choice.is_checked or choice.is_weighed:
                continue
            if wall.building != self._building.name or wall.product.guid in described or self._is_named(wall.product):
                continue
            layers = [(one.material, one.thickness or body.thickness) for one in wall.layers]
            layers = layers or [(name, body.thickness) for name in wall.product.materials or [""]]
            thickness = sum(size for name, size in layers if self._may_be_heavy(name))
            prism = Prism(body.plan, max(body.base, self._lowest.level), body.top)
            is_indoors = self._outside(prism, at_its_level=False, over=SEAT).area < body.plan.area / 4
            is_partition = thickness <= THICKEST_PARTITION and is_indoors  # which g_k holds
            if thickness and not is_partition and body.base > self._raised and self._touches(prism):
                choice.skip(
                    worded("{0}, but it stands on the building and its weight is missing; {1}", skipped.reason, _ANSWER)
                )

    def leaves(self, weighed: Collection[Choice]) -> Iterator[Skipped]:
        """Once for each material. The model gives the whole weight of the walls that are `weighed`."""
        found: dict[str, Choice] = {}
        for choice in self._choices:
            if choice.is_checked and choice.layer and choice not in weighed and not self._is_named(choice.wall.product):
                for layer in (one for one in choice.wall.layers if one is not choice.layer):
                    is_kept = mapped(self._settings.materials, layer.material) != IGNORE
                    if is_kept and (layer.thickness or 0) >= _LEAST_LEAF and self._is_heavy(layer.material):
                        found.setdefault(layer.material, choice)
        for material, choice in found.items():
            advice = worded(
                "give `t_outer`, or add it to `unit_weight` and name the material under `ifc: accounted_for`"
            )
            yield Skipped(
                material,
                None,
                worded("the weight of a second leaf is missing, as in {0}; {1}", choice.id, advice),
                True,
            )

    def slabs(self, survey: Survey, adds_own_weight: bool) -> Iterator[Skipped]:
        """Where the model `adds_own_weight` of its slabs, a concrete topping is not a part of that."""
        for building in survey.buildings:
            for slab in building.slabs:
                if slab.left_out == ON_THE_GROUND or slab.plan.is_empty or is_ignored(slab, self._settings):
                    continue
                prism, is_concrete = Prism(slab.plan, slab.bottom, slab.top), material_of(slab.product) == "concrete"
                if building is not self._building:
                    is_missing = not slab.left_out and slab.top > self._raised and self._lies_on_a_wall(prism)
                elif slab.left_out == ON_ANOTHER and is_concrete and adds_own_weight:
                    is_missing = True
                else:
                    may_hang = slab.is_stair or (slab.left_out in FINISHES and not material_of(slab.product))
                    is_missing = self._is_a_deck(prism, at_its_level=not may_hang)
                if is_missing:
                    yield from self._missing(
                        slab.product, worded("it lies wholly or partly outside the floors that are read")
                    )

    def members(self, unread: list[Member]) -> Iterator[Skipped]:
        """Those under a floor are a part of its g_k."""
        for member in unread:
            body = member.body
            prism = Prism(body.plan, body.base, body.top)
            if material_of(member.product) == "concrete" and body.base > self._raised and self._touches(prism):
                is_outside = self._outside(prism, at_its_level=False, over=SEAT).area > body.plan.area * 0.75
                if is_outside and volume_of(body.solids) >= _LEAST_VOLUME:
                    yield from self._missing(member.product, worded("it carries no floor and is not read"))

    def others(self, survey: Survey) -> Iterator[Skipped]:
        for one in survey.others:
            product, prism = one.product, one.prism
            names = product.materials or [product.name]
            is_unknown = product.ifc_class != "IfcCovering" and not any(map(kind_of, names))
            least = _LEAST_VOLUME if any(map(is_heavy, names)) else 2 * _LEAST_VOLUME if is_unknown else None
            is_bulky = least and one.volume >= least and prism.bottom > self._raised and self._touches(prism)
            is_flat = prism.top - prism.bottom < SEAT and product.ifc_class != "IfcCovering"
            if is_bulky or self._is_a_deck(prism, at_its_level=is_flat and bool(material_of(product))):
                yield from self._missing(product, worded("an {0} is not read", product.ifc_class))

    def base(self) -> Iterator[Skipped]:
        """The model's lowest storey is taken to stand on the ground, or on a basement."""
        building, lowest = self._building, self._lowest

        def are_below(things: list[Member] | list[Wall]) -> bool:
            low = (body for one in things if (body := one.body) and body.base < lowest.level - HEADROOM)
            return any(body.top > lowest.level - LEAST_STOREY and self._touches(Prism(body.plan, 0, 0)) for body in low)

        on_walls, on_columns = are_below(building.walls), are_below(building.columns)
        is_raised = building.ground is None or lowest.level > building.ground + HEADROOM
        is_named = any(fits(pattern, lowest.name) for pattern in self._settings.accounted_for)
        if (is_raised if on_walls else on_columns) and not is_named:
            what = worded("walls that are not checked") if on_walls else worded("a storey of columns alone")
            advice = worded("analyse the whole in another program, and name this storey under `ifc: accounted_for`")
            reason = worded("it would be checked as if it stood on the ground, but it stands on {0}; {1}", what, advice)
            yield Skipped(lowest.name, lowest.guid or None, reason, True)

    def _missing(self, product: Product, why: str) -> Iterator[Skipped]:
        if not self._is_named(product):
            reason = worded("{0}, so its load is missing; {1}", why, _ANSWER)
            yield Skipped(short_name(product) or product.guid, product.guid, reason, True)

    def _is_named(self, product: Product) -> bool:
        names = product.name, short_name(product), product.type_name, product.ifc_class, *product.materials
        patterns = self._settings.accounted_for
        return any(one == product.guid or any(name and fits(one, name) for name in names) for one in patterns)

    def _is_heavy(self, material: str) -> bool:
        is_mapped = mapped(self._settings.materials, material) not in (None, "", IGNORE)
        return is_heavy(material) or (is_mapped and kind_of(material) is None)

    def _may_be_heavy(self, material: str) -> bool:
        is_ignored = mapped(self._settings.materials, material) == IGNORE and not says_nothing(material)
        return self._is_heavy(material) or (kind_of(material) is None and not is_ignored)

    def _touches(self, prism: Prism) -> bool:
        return bool(len(self._tree.query(prism.plan, "dwithin", SEAT)))

    def _lies_on_a_wall(self, prism: Prism) -> bool:
        walls = (self._walls[at] for at in self._wall_tree.query(prism.plan.buffer(-JOINT), "intersects"))
        return any(wall.bottom + SEAT < prism.bottom < wall.top + SEAT for wall in walls)

    def _outside(self, prism: Prism, at_its_level: bool, over: float = LEAST_STOREY) -> BaseGeometry:
        """The part of its plan that has no floor of the model at its level, or else at or above it."""
        floors = (one for one in self._carried if prism.top < one.top + over)
        near = (one.plan for one in floors if not at_its_level or prism.top > one.bottom - LEAST_STOREY)
        return prism.plan.difference(joined(plan for plan in near if plan.intersects(prism.plan)).buffer(SEAT / 2))

    def _is_a_deck(self, prism: Prism, at_its_level: bool) -> bool:
        """A raised surface, on which people or snow may lie."""
        ground = self._building.ground
        if prism.top < self._raised or (ground is not None and prism.top < ground + LEAST_STOREY):
            return False
        if prism.plan.area < _LEAST_DECK or not self._touches(prism):
            return False
        return bool(pieces(opened(self._outside(prism, at_its_level), _LEAST_WIDTH), _LEAST_DECK))
