"""Elements of the classes that Tiebeam does not read. They are measured only to tell whether their weight matters."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import shapely
from ifcopenshell.util import element as ifc_element

from tiebeam.readers.ifc.measuring.kernel import Shapes
from tiebeam.readers.ifc.measuring.materials import is_heavy
from tiebeam.readers.ifc.measuring.properties import Describer, material_names
from tiebeam.readers.ifc.measuring.sections import UP, corners_of, hull_of, shadow
from tiebeam.readers.ifc.records import Entity, Mass, Prism, Solid, Unmeasurable

_ANY_MATERIAL = (
    *("IfcBuildingElementProxy", "IfcBuiltElement", "IfcCivilElement", "IfcElementAssembly"),
    *("IfcPlate", "IfcCovering", "IfcRamp", "IfcRampFlight", "IfcChimney", "IfcTank"),
)
_IF_HEAVY = ("IfcRailing", "IfcMember", "IfcShadingDevice", "IfcCurtainWall", "IfcFooting")
_LIGHT = ("CEILING", "INSULATION", "MEMBRANE", "MOLDING", "SKIRTINGBOARD", "PROVISIONFORVOID", "PROVISIONFORSPACE")
_MOST_TRIANGLES = 500  # the plan of a finer body is taken as its hull


@dataclass(frozen=True)
class Others:
    """Their bodies are built only where loads are taken down."""

    file: Entity
    shapes: Shapes
    describer: Describer

    def __iter__(self) -> Iterator[Mass]:
        for element in sorted(self._elements(), key=lambda one: one.id()):
            with suppress(Unmeasurable, shapely.GEOSException):
                parts = [one for one in ifc_element.get_parts(element) if one.is_a("IfcBuildingElementPart")]
                solids = self.shapes.solids(element, quickly=True)
                if solids := solids or [solid for part in parts for solid in self.shapes.solids(part, quickly=True)]:
                    corners = corners_of(solids)
                    plan = hull_of(solids) if len(corners) > 3 * _MOST_TRIANGLES else shadow(solids, UP)
                    prism = Prism(plan, float(corners[:, UP].min()), float(corners[:, UP].max()))
                    yield Mass(self.describer.product(element), prism, volume_of(solids))

    def _elements(self) -> Iterator[Entity]:
        for element in self.file.by_type("IfcElement"):
            kind = element.is_a().removesuffix("StandardCase")
            if kind not in (*_ANY_MATERIAL, *_IF_HEAVY):
                continue
            whole = ifc_element.get_aggregate(element)
            if whole and whole.is_a("IfcWall"):
                continue
            may_be_light = kind in _IF_HEAVY or (whole and whole.is_a("IfcCurtainWall"))
            if may_be_light or ifc_element.get_predefined_type(element) in _LIGHT:
                yield from [element] * any(map(is_heavy, material_names(element)))
            else:
                yield element


def volume_of(solids: list[Solid]) -> float:
    return sum(abs(float(np.linalg.det(one.triangles - one.triangles[0, 0]).sum())) / 6 for one in solids)
