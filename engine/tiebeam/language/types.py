"""What kind of thing an expression gives."""

from dataclasses import dataclass, field, replace
from typing import Literal

from tiebeam.language.units import NO_UNIT, Dimension, Unit, customary_unit, describe, parse_unit

Kind = Literal["number", "yes_no", "word", "series", "record", "element"]


@dataclass(frozen=True)
class Type:
    kind: Kind
    dimension: Dimension | None = field(default=None, hash=False)  # None on a number: a bare 0, which fits any unit
    preferred: Unit | None = None
    words: tuple[str, ...] | None = None  # None on a word: an id, which may be anything
    fields: tuple[tuple[str, "Type"], ...] = ()
    entity: str = ""
    of: Kind = "number"  # what a series holds; other than numbers only in a solver's tables

    @property
    def entry(self) -> "Type":
        return replace(self, kind=self.of, of="number")

    def as_column(self) -> "Type":
        return replace(self, kind="series", of=self.kind)

    @property
    def unit(self) -> Unit:
        """The unit it is shown in."""
        return self.preferred or (NO_UNIT if self.dimension is None else customary_unit(self.dimension))

    def as_kind(self, kind: Kind) -> "Type":
        return replace(self, kind=kind)

    def __str__(self) -> str:
        if self.kind in ("number", "series"):
            quantity = "a number" if self.dimension is None else describe(self.dimension)
            return quantity if self.kind == "number" else f"a series of which each entry is {quantity}"
        return {"yes_no": "a yes or no", "element": f"a {self.entity}"}.get(self.kind, f"a {self.kind}")


def number_in(unit: Unit) -> Type:
    return Type("number", unit.dimension, unit)


def declared(text: str) -> Type:
    """The type written as `kN`, `yes_no` or `series m`."""
    if text == "yes_no":
        return YES_NO
    if text.split()[:1] == ["series"]:
        return number_in(parse_unit(text.removeprefix("series"))).as_kind("series")
    return number_in(parse_unit(text))


YES_NO = Type("yes_no")
ZERO = Type("number")
PURE_NUMBER = Type("number", NO_UNIT.dimension)
