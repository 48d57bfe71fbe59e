"""Concrete parapets and other free-standing concrete walls. No rule checks them, but their weight goes on."""

from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.elements.rows import Row, metres
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, SEAT, Building, Panel, Property
from tiebeam.readers.ifc.structure.floors import Floor
from tiebeam.readers.ifc.structure.roles import place_of
from tiebeam.rule_names import LineLoad


@dataclass(eq=False)
class Parapet:
    choice: Choice
    panel: Panel
    thickness: float
    unplaced: BaseGeometry  # the part of its centre line that no floor has taken yet
    on_a_floor: bool = False

    @property
    def height(self) -> float:
        return self.panel.top - self.panel.base


def take_parapets(building: Building, choices: list[Choice]) -> list[Parapet]:
    """Takes them out of the choices. A wall that passes the roof keeps its lower panels."""
    found = []
    for choice in choices:
        if choice.skipped or not choice.concrete or not (body := choice.wall.body):
            continue
        roles = [place_of(building, choice.wall, panel).role for panel in choice.panels]
        for panel, role in zip(choice.panels, roles, strict=True):
            if role.is_free_standing:
                line = shapely.LineString([body.frame.world(at, panel.middle) for at in (panel.start, panel.end)])
                found.append(Parapet(choice, panel, body.thickness, line))
        choice.panels = [panel for panel, role in zip(choice.panels, roles, strict=True) if not role.is_free_standing]
        if not choice.panels:
            choice.skip(worded("a concrete {0}, which `parapets_checked` answers for", roles[0].value), selected=False)
            choice.is_weighed = True
    return found


def loads_on(floor: Floor, parapets: list[Parapet]) -> list[Row]:
    """A line load for each stretch that stands on the floor, or on a wall beside it."""
    rows: list[Row] = []
    slab = floor.slabs[0]
    for parapet in parapets:
        if slab.pitch or not slab.bottom - SEAT < parapet.panel.base < slab.top + LEAST_STOREY / 2:
            continue
        reach = floor.plan.buffer(SEAT)
        for part in shapely.get_parts(parapet.unplaced.intersection(reach)):
            if part.length > JOINT:
                (x, y), (u, v) = part.coords[0], part.coords[-1]
                values = metres(dict(zip(LineLoad.DRAWN[:4], (x, y, u, v), strict=True)))
                values[LineLoad.concrete_section] = Property(round(parapet.thickness * parapet.height, 4), "m2")
                rows.append(Row(str(len(rows) + 1), parapet.choice.wall.product.guid, values))
                parapet.on_a_floor = True
        parapet.unplaced = parapet.unplaced.difference(reach)
    return rows


def is_unplaced(parapet: Parapet, ground: float) -> bool:
    """It stands above the ground, and partly on no floor of the model."""
    return bool(parapet.panel.base > ground + LEAST_STOREY / 2 and parapet.unplaced.length > 2 * SEAT)
