"""Units. pint knows their dimensions and sizes; the text is read here, because pint misreads engineers' spelling."""

import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from tiebeam.documents.errors import TextError, hint, shortened

_BASES = {"m": "[length]", "kg": "[mass]", "s": "[time]", "rad": "[angle]"}
_DERIVED = {
    "mm": "m / 1000",
    "cm": "m / 100",
    "dm": "m / 10",
    "km": "1000 * m",
    "in": "254 * m / 10000",
    "ft": "3048 * m / 10000",
    "t": "1000 * kg",
    "ms": "s / 1000",
    "Hz": "1 / s",
    "g": "981 * m / 100 / s / s",
    "N": "kg * m / s / s",
    "daN": "10 * N",
    "kN": "1000 * N",
    "MN": "1000 * kN",
    "kgf": "980665 * N / 100000",
    "tonf": "1000 * kgf",
    "lbf": "45359237 * kgf / 100000000",
    "kip": "1000 * lbf",
    "Pa": "N / m / m",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "deg": "{} * rad / {}".format(*(math.pi / 180).as_integer_ratio()),
    "percent": "1 / 100",
    "permille": "1 / 1000",
}
_SPELLINGS = {"°": "deg", "º": "deg", "%": "percent", "‰": "permille", "sec": "s", "m'": "m"}
_SPELLINGS |= {"tf": "tonf", "kips": "kip", "lb": "lbf"}
_ATOMS = {name.casefold(): name for name in [*_BASES, *_DERIVED]} | _SPELLINGS
_MOMENT = re.compile(r"(dan|kn|mn|n|kgf|tonf|tf|kip)(mm|cm|m|ft|in)")
_TERM = re.compile(r"\s*([/*·⋅∙×.\-]?)\s*([a-z]+'?|[°º%‰])(?:(?:\^|\*\*)(-?\d)|([1-9]))?")
_SUPERSCRIPTS = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4"})

# The name and the customary unit of the dimensions that engineers meet.
_CUSTOMARY = {
    "": "a pure number",
    "m": "a length",
    "m2": "an area",
    "m3": "a volume",
    "m4": "a second moment of area",
    "kN": "a force",
    "kNm": "a moment",
    "MPa": "a stress",
    "kN/m": "a force per length",
    "kN/m3": "a unit weight",
    "kNm2": "a bending stiffness",
    "t": "a mass",
    "kg/m3": "a density",
    "s": "a time",
    "m/s": "a speed",
    "m/s2": "an acceleration",
    "deg": "an angle",
}


class Dimension(NamedTuple):
    """Exponents of length, mass, time and angle. Fractions, so that 0.7 + 0.2 + 0.1 is exactly 1."""

    length: Fraction = Fraction(0)
    mass: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    angle: Fraction = Fraction(0)

    def times(self, other: "Dimension") -> "Dimension":
        if other is PURE or self is PURE:
            return other if self is PURE else self
        return _shared(Dimension(*(mine + theirs for mine, theirs in zip(self, other, strict=True))))

    def power(self, exponent: Fraction | int) -> "Dimension":
        return self if self is PURE else _shared(Dimension(*(mine * exponent for mine in self)))


@lru_cache(maxsize=1024)
def _shared(dimension: Dimension) -> Dimension:
    """One object for equal dimensions, so that a cached rulebook holds each once."""
    return dimension


PURE = Dimension()
ANGLE = Dimension(angle=Fraction(1))


@dataclass(frozen=True)
class Unit:
    text: str
    dimension: Dimension = field(hash=False)  # fractions are slow to hash
    # A ratio, so that 175 mm is exactly the float 0.175 m.
    numerator: float = 1.0
    denominator: float = 1.0

    def to_si(self, number: Any) -> Any:
        return number if self.numerator == self.denominator else number * self.numerator / self.denominator

    def from_si(self, number: Any) -> Any:
        return number if self.numerator == self.denominator else number * self.denominator / self.numerator


NO_UNIT = Unit("", PURE)


Atoms = dict[str, tuple[Fraction, Dimension]]
_known_atoms: Atoms = {}


def atoms(stored: Atoms | None = None) -> Atoms:
    """The size and dimension of each unit. A cached rulebook brings them along, which saves importing pint."""
    if not _known_atoms:
        _known_atoms.update(stored or _ask_pint())
    return _known_atoms


def _ask_pint() -> Atoms:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    for name, definition in (_BASES | _DERIVED).items():
        registry.define(f"{name} = {definition}")
    found = {}
    for name in _BASES | _DERIVED:
        size, _ = registry.get_root_units(pint.util.UnitsContainer({name: 1}, non_int_type=Fraction))
        exponents = registry.get_dimensionality(pint.util.UnitsContainer({name: 1}, non_int_type=Fraction))
        found[name] = (Fraction(size), Dimension(*(Fraction(exponents.get(base, 0)) for base in _BASES.values())))
    return found


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    text = text.strip()
    if text in ("", "-", "1"):
        return NO_UNIT
    rest = text.translate(_SUPERSCRIPTS).casefold()
    position = 1 if rest.startswith("1/") else 0
    size, dimension = Fraction(1), PURE
    while position < len(rest):
        term = _TERM.match(rest, position)
        if not term or (position == 0 and term[1]) or len(text) > 30:
            raise _unknown(text)
        moment = _MOMENT.fullmatch(term[2])
        names = moment.groups() if moment else (term[2],)
        for name in names:
            if name not in _ATOMS:
                raise _unknown(text)
            # In kNm2 the power belongs to the metre alone.
            exponent = int(term[3] or term[4] or 1) if name == names[-1] else 1
            exponent *= -1 if term[1] == "/" else 1
            atom_size, atom_dimension = atoms()[_ATOMS[name]]
            size, dimension = size * atom_size**exponent, dimension.times(atom_dimension.power(exponent))
        position = term.end()
    if max(size.numerator, size.denominator) > 10**60:
        raise _unknown(text)
    return Unit(text, dimension, float(size.numerator), float(size.denominator))


def _unknown(text: str) -> TextError:
    known = [*filter(None, _CUSTOMARY), "mm", "cm", "N/mm2", "kN/m2", "kPa"]
    return TextError(f"unknown unit '{shortened(text)}'{hint(text, known, list_up_to=0)}")


@lru_cache(maxsize=256)
def customary_unit(dimension: Dimension) -> Unit:
    for text in _CUSTOMARY:
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    powers = [
        base if exponent == 1 else f"{base}^{exponent}"
        for base, exponent in zip(_BASES, dimension, strict=True)
        if exponent
    ]
    return Unit("*".join(powers), dimension)


def describe(dimension: Dimension) -> str:
    text = customary_unit(dimension).text
    return _CUSTOMARY.get(text, f"a quantity in {text}")
