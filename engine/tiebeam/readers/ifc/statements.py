"""What a model says of the walls of its IFC file, in its types, its overrides and their properties."""

from tiebeam.model import keys
from tiebeam.model.builder import Builder
from tiebeam.model.cells import Cells, read_cells
from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.elements.rows import Row
from tiebeam.readers.ifc.inputs import PropertyInputs
from tiebeam.readers.ifc.measuring.materials import kind_of
from tiebeam.readers.ifc.records import Product, Property
from tiebeam.readers.ifc.settings import NO_MATERIAL, Settings, mapped
from tiebeam.rule_names import ConcreteWall, MasonryWall

MASONRY, CONCRETE = MasonryWall.ENTITY, ConcreteWall.ENTITY
_CAUTIOUS = {
    MasonryWall.thickness: min,
    ConcreteWall.thickness: min,
    MasonryWall.height: max,
    ConcreteWall.clear_height: max,
}


class Statements:
    def __init__(self, builder: Builder, settings: Settings, inputs: PropertyInputs, has_forces: bool) -> None:
        self._builder = builder
        self._book = book = builder.book
        self._settings = settings
        self._inputs = inputs
        self._has_forces = has_forces
        self._only_masonry = keys.writable(book, MASONRY).keys() - keys.writable(book, CONCRETE).keys()
        self.types = {
            name.casefold(): keys.by_our_names(book, {cells.name: cells for cells in held})
            for name, held in builder.types.items()
        }

    def is_concrete(self, type_name: str) -> bool:
        held = self.types.get(type_name.casefold(), {}).keys()
        return bool(held & {ConcreteWall.concrete_class, ConcreteWall.strength}) and not held & self._only_masonry

    def is_masonry(self, choice: Choice) -> bool:
        """Of a wall without a type. A table of forces may hold its inputs, and says itself whose they are."""
        return self._has_forces or bool(self._said(choice).keys() & self._only_masonry)

    def may_be_confined(self, choice: Choice) -> bool:
        """Columns beside masonry that is not said to be confined are a frame, and add nothing to the wall."""
        said = self._said(choice).get(MasonryWall.construction)
        return not said or said.casefold() == MasonryWall.CONFINED.text

    def has_own_forces(self, choice: Choice) -> bool:
        return bool(self._said(choice).keys() & {MasonryWall.tributary_area, MasonryWall.permanent_force})

    def gives_whole_weight(self, choice: Choice) -> bool:
        return bool(self._said(choice).keys() & MasonryWall.WHOLE_WEIGHT)

    def is_of_concrete(self, product: Product) -> bool:
        targets = {name: mapped(self._settings.materials, name) for name in product.materials or [NO_MATERIAL]}
        return any(
            self.is_concrete(target) if target else kind_of(name) == "concrete" for name, target in targets.items()
        )

    def concrete_of(self, product: Product) -> list[Cells]:
        """The classes of concrete and steel of the type that a beam's or a column's material is mapped to."""
        targets = (mapped(self._settings.materials, name) for name in product.materials or [NO_MATERIAL])
        held = next((self.types[target.casefold()] for target in targets if target and self.is_concrete(target)), {})
        names = ConcreteWall.concrete_class, ConcreteWall.strength, ConcreteWall.steel_grade
        return [held[name] for name in names if name in held]

    def yield_to_a_cautious_type(self, entity: str, row: Row) -> None:
        """An engineer who types a wall thinner or higher than it is drawn knows something that the file does not."""
        held, problems = (
            self.types.get(str(row.written.get("type") or row.type or "").casefold(), {}),
            self._builder.problems,
        )
        for name, cautious in _CAUTIOUS.items():
            if name in held and name in row.values:
                variable, drawn = self._book.our(entity, name), float(row.values[name].value)
                with problems.collecting(held[name].origin):
                    typed, present = read_cells(variable, held[name], self._builder.model.words, problems)
                    if present.all() and cautious(drawn, float(typed[0])) != drawn:
                        del row.values[name]

    def yield_on_supports(self, choice: Choice, row: Row) -> None:
        """A drawing may show that a top is free, or that its floor is light, but not that a roof is anchored."""
        said, values = self._said(choice), row.values
        floors = said.get(MasonryWall.floors, "").casefold()
        is_light = values.get(MasonryWall.floors) == Property(MasonryWall.TIMBER_FLOORS.text)
        if is_light and floors != MasonryWall.CONCRETE_FLOORS.text:
            del values[MasonryWall.floors]
        is_spanning = values.get(MasonryWall.support) == Property(MasonryWall.VERTICAL_SPAN.text)
        if any(name == MasonryWall.support or name.startswith("edge_") for name in said):
            if is_spanning or MasonryWall.support not in said:
                values.pop(MasonryWall.support, None)
        elif is_spanning and floors in ("", MasonryWall.NO_FLOORS.text):
            del values[MasonryWall.support]

    def _said(self, choice: Choice) -> dict[str, str]:
        product = choice.wall.product
        typed = self.types.get((choice.type or "").casefold(), {})
        exported = keys.by_our_names(self._book, self._inputs.of(MASONRY, product.guid, product.properties))
        overridden = keys.by_our_names(self._book, choice.overrides)
        said = {name: cells.texts()[0] for name, cells in typed.items()}
        said |= {name: text for name, (text, _) in exported.items()}
        return {
            name: text for name, text in (said | {name: str(node) for name, node in overridden.items()}).items() if text
        }
