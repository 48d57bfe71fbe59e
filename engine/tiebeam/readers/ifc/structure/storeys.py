"""The storeys of a building, with their levels, heights and outlines."""

from __future__ import annotations

from collections import Counter, defaultdict
from itertools import pairwise
from statistics import median

import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.documents.phrases import Digits, worded
from tiebeam.readers.ifc.measuring.kernel import Shapes
from tiebeam.readers.ifc.measuring.properties import Describer
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, SEAT, Body, Building, Entity, Panel, Storey, Wall

HEADROOM = 2.0  # a lower wall encloses no room: it is a knee wall, a parapet or a garden wall
_GAP = 0.1  # narrower gaps in a floor's outline are closed


def read_storeys(
    elements: list[Entity], shapes: Shapes, describer: Describer, bases: dict[int, list[float]], notes: list[str]
) -> dict[int, Storey]:
    """Storeys by instance number, from the bottom up. `bases` holds the base levels of the walls in each."""
    storeys = {}
    for element in elements:
        product = describer.product(element)
        placement = shapes.placement(element) if element.ObjectPlacement else None
        stated = [] if placement is None else [float(placement[2, 3])]
        stated += [] if element.Elevation is None else [element.Elevation * shapes.unit]
        level = stated[0] if stated else 0.0
        if walls := bases.get(element.id()):  # either statement may be absent or wrong; the walls are not
            level = next(
                (each for each in stated if min(abs(each - base) for base in walls) < LEAST_STOREY), median(walls)
            )
            if level not in stated:
                notes.append(
                    worded("storey {0}: its level is taken from its walls, {1} m", product.name, Digits(f"{level:.3f}"))
                )
        storeys[element.id()] = Storey(product.guid, product.name or product.guid, level, product.properties)
    repeated = Counter(storey.name for storey in storeys.values())
    for storey in storeys.values():
        if repeated[storey.name] > 1:
            storey.name += f" [{storey.guid}]"
    return dict(sorted(storeys.items(), key=lambda item: item[1].level))


def set_heights(building: Building) -> None:
    """Gives a height to each storey that walls stand on, and adds any that the file lacks."""
    enclosing = _enclosing(building)
    used = _used_levels(building, enclosing)
    if not used:
        return
    for storey, above in pairwise(used):
        storey.height = above.level - storey.level
    _set_top_height(used, [panel for panel, _ in enclosing if panel.top > used[-1].level + SEAT] or [enclosing[-1][0]])
    if not building.has_floors:
        _fit_to_walls(used, [panel for panel, _ in enclosing])


def set_outlines(building: Building) -> None:
    """Of the floor that each storey carries, or else of its walls, or else of the floor that it stands on."""
    bodies: dict[Storey, list[Body]] = defaultdict(list)
    for panel, wall in _enclosing(building):
        bodies[building.storey_of(panel.base, panel.top)] += filter(None, [wall.body])
    for storey, own in bodies.items():
        top = storey.level + (storey.height or 0)
        carried = [slab for slab in building.floors if slab.storey is storey]
        flat = [slab for slab in carried if abs(slab.top - top) < SEAT and not slab.pitch]
        under = [slab for slab in building.slabs if abs(slab.top - storey.level) < SEAT and not slab.is_stair]
        for slabs in flat or carried, under:
            if not storey.outline:
                _set_outline(storey, own, [slab.plan for slab in slabs])


def _enclosing(building: Building) -> list[tuple[Panel, Wall]]:
    panels = sorted(((panel, wall) for wall in building.walls for panel in wall.panels), key=lambda pair: pair[0].base)
    spans = [wall.stack or (panel.base, panel.top) for panel, wall in panels]
    return [
        pair for pair, (base, top) in zip(panels, spans, strict=True) if pair[0].over or top - base >= HEADROOM
    ] or panels


def _used_levels(building: Building, panels: list[tuple[Panel, Wall]]) -> list[Storey]:
    used: list[Storey] = []
    for panel, wall in panels:
        base = wall.stack[0] if wall.stack and panel is wall.panels[0] else panel.base
        if used and base < used[-1].level + LEAST_STOREY:
            continue
        near = [each for each in building.storeys if abs(each.level - base) < LEAST_STOREY]
        near = [each for each in near if each.level + JOINT < panel.top]
        near = [each for each in near if not used or each.level >= used[-1].level + LEAST_STOREY]
        if near:
            used.append(min(near, key=lambda each: (each.name != wall.storey, abs(each.level - base))))
        elif not used or any(abs(slab.top - base) < SEAT and not slab.pitch for slab in building.floors):
            used.append(Storey("", f"level {base:+.2f}", base))
            building.storeys.append(used[-1])
    building.storeys.sort(key=lambda storey: storey.level)
    return used


def _set_top_height(used: list[Storey], panels: list[Panel]) -> None:
    """To the floor or the eaves that a third of its walls reach. Only an attic reaches to the ridge."""
    storey, lengths = used[-1], Counter[float]()
    for panel in [panel for panel in panels if panel.over] or panels:
        flat = panel.over and not panel.over[0].pitch
        lengths[round(panel.over[0].top if flat else panel.eaves, 4)] += round(panel.length * 1000)
    top = max(at for at in lengths if sum(n for level, n in lengths.items() if level >= at) >= lengths.total() / 3)
    sloping = any(panel.slope or any(slab.pitch for slab in panel.over) for panel in panels)
    storey.attic = len(used) > 1 and sloping and top - storey.level < HEADROOM
    if storey.attic or top - storey.level < LEAST_STOREY:
        ridges = [slab.top - slab.depth for panel in panels for slab in panel.over]
        top = max(*(panel.top for panel in panels), *ridges, top)
    storey.height = top - storey.level


def _fit_to_walls(used: list[Storey], panels: list[Panel]) -> None:
    """In a file without floors, the building reaches from the foot of its walls to their top."""
    lowest, highest = used[0], used[-1]
    top = highest.level + (highest.height or 0)
    highest.height = max([top, *(panel.eaves for panel in panels if panel.eaves < top + SEAT)]) - highest.level
    foot = min([lowest.level, *(panel.base for panel in panels if panel.base > lowest.level - SEAT)])
    lowest.level, lowest.height = foot, (lowest.height or 0) + lowest.level - foot


def _set_outline(storey: Storey, bodies: list[Body], floors: list[BaseGeometry]) -> None:
    walls = [body.plan for body in bodies]
    whole = shapely.union_all(shapely.buffer([*floors, *walls], _GAP / 2, join_style="mitre"))
    # Shrinking by more than a wall's thickness drops free-standing walls, which enclose no floor.
    spur = max(body.thickness for body in bodies) / 2 + _GAP
    filled = shapely.union_all([shapely.Polygon(part.exterior) for part in shapely.get_parts(whole)])
    core = filled.buffer(-spur - _GAP / 2, join_style="mitre").buffer(spur, join_style="mitre")
    parts = sorted(shapely.get_parts(core), key=lambda part: -part.area)
    # Without floors, walls that stop at their doors enclose a room or two, which is no outline.
    within = (
        shapely.area(shapely.intersection(walls, core)).sum() >= (0.5 if floors else 0.9) * shapely.area(walls).sum()
    )
    if within and not core.is_empty and parts[0].area > 0.9 * core.area:
        ring = shapely.orient_polygons(shapely.Polygon(parts[0].exterior).simplify(0.02))
        storey.outline = [(x, y) for x, y in shapely.get_coordinates(ring).round(4)[:-1].tolist()]
        storey.floor_area = shapely.Polygon(storey.outline).area
