"""How this section writes its figures."""

import math

from tiebeam.reports.html.idealisation import phrases as say
from tiebeam.reports.html.idealisation.parts import fixed
from tiebeam.trace.calculation.expressions import Expression, Text
from tiebeam.trace.calculation.notation import symbol_named, unit_text

MM, KN = 1e-3, 1e3


def ratio(value: float) -> Expression:
    """Rounded down, so that nothing reads as safer than it is."""
    return fixed(math.floor(value * 100 + 1e-9) / 100 if math.isfinite(value) else value, 2)


def millimetres(metres: float) -> Expression:
    return fixed(metres / MM, 1, "mm")


def column(name: str, unit: str = "") -> Expression:
    return say.IN_UNIT(symbol_named(name), Text(unit_text(unit))) if unit else symbol_named(name)
