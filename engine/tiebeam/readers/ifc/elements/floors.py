"""The floors and roofs over each storey."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator

import numpy as np
import shapely

from tiebeam.documents import tree
from tiebeam.readers.ifc.choice import Choice, short_name
from tiebeam.readers.ifc.elements.rows import Row, degrees, metres
from tiebeam.readers.ifc.measuring.materials import spanning_kind
from tiebeam.readers.ifc.measuring.members import make_of
from tiebeam.readers.ifc.measuring.sections import joined, opened, pieces
from tiebeam.readers.ifc.records import LEAST_STOREY, SEAT, Building, Property, Slab, Storey
from tiebeam.readers.ifc.settings import Settings, fits
from tiebeam.readers.ifc.structure.floors import Floor, Support, floors_of
from tiebeam.readers.ifc.structure.roles import Role, place_of
from tiebeam.rule_names import Floor as FloorNames
from tiebeam.rule_names import FloorCorner, FloorHole, HoleCorner

_LEAST_ROOM = 1.5  # in width


def is_named(pattern: str, slab: Slab) -> bool:
    product = slab.product
    names = product.name, product.type_name, *product.materials
    return pattern == product.guid or any(name and fits(pattern, name) for name in names)


def is_ignored(slab: Slab, settings: Settings) -> bool:
    return any(is_named(pattern, slab) for pattern in settings.ignored_floors)


def outline_of(storey: Storey) -> list[shapely.Polygon]:
    return [shapely.Polygon(storey.outline)] if storey.outline else []


def written_for(slab: Slab, settings: Settings) -> dict[str, tree.Node]:
    """Later entries win."""
    return {
        key: node for pattern, entries in settings.floors if is_named(pattern, slab) for key, node in entries.items()
    }


def floors_over(
    building: Building, storey: Storey, choices: list[Choice], settings: Settings, said: Callable[[Slab], Hashable]
) -> tuple[list[Floor], list[Slab]]:
    """And the slabs that lie over another. `said` gives what the model and the properties say of a slab."""
    slabs = [slab for slab in building.floors if slab.storey is storey and not is_ignored(slab, settings)]
    top = storey.level + (storey.height or 0)
    stairs = [slab for slab in building.slabs if slab.is_stair and storey.level + SEAT < slab.top < top + LEAST_STOREY]
    supports = list(_supports(building, choices, top)) if slabs else []

    def likeness(slab: Slab) -> Hashable:
        direction = None if slab.joists is None else round(slab.joists) % 180
        return *_make(slab), direction, slab.product.type_name, said(slab)

    return floors_of(slabs, stairs, supports, likeness)


def floor_rows(floors: list[Floor], settings: Settings) -> list[Row]:
    names = [short_name(floor.slabs[0].product) or "floor" for floor in floors]
    counts, seen, rows = Counter(names), Counter[str](), []
    for floor, name in zip(floors, names, strict=True):
        seen[name] += 1
        slab = floor.slabs[0]
        row = plain_floor(name if counts[name] == 1 else f"{name} {seen[name]}", floor.plan)
        row.guid, row.properties, row.written = slab.product.guid, slab.product.properties, written_for(slab, settings)
        material, thickness = _make(slab)
        row.values = metres({FloorNames.thickness: thickness})
        row.values |= {FloorNames.material: Property(material)} if material else {}
        if slab.pitch:
            least, *_, most = sorted(round(one.pitch, 2) for one in [slab, *floor.slabs])
            row.values[FloorNames.pitch] = degrees(max(one.pitch for one in floor.slabs))
            row.values |= {FloorNames.flattest_pitch: degrees(least)} if least < most else {}
        if floor.is_folded and material != FloorNames.CONCRETE.text:
            row.values[FloorNames.continuous] = Property(False)
        if slab.joists is not None:
            row.values[FloorNames.spans] = degrees(slab.joists)
        rows.append(row)
    return rows


def plain_floor(name: str, plan: shapely.Polygon) -> Row:
    def corners(ring: shapely.LinearRing, names: type[FloorCorner | HoleCorner]) -> list[Row]:
        points = shapely.get_coordinates(ring)[:-1].tolist()
        return [Row(str(n), "", metres({names.x: x, names.y: y})) for n, (x, y) in enumerate(points, start=1)]

    holes = [
        Row(str(n), "", {}, children={HoleCorner.ENTITY: corners(ring, HoleCorner)})
        for n, ring in enumerate(plan.interiors, start=1)
    ]
    return Row(
        name, "", {}, children={FloorCorner.ENTITY: corners(plan.exterior, FloorCorner), FloorHole.ENTITY: holes}
    )


def uncovered(building: Building, storey: Storey, choices: list[Choice]) -> float:
    """The area of rooms that have no floor or roof over them in the file, though their walls are of full height."""
    walls, bare = [], []
    for choice in choices:
        for panel in choice.panels if choice.is_checked and choice.wall.body else ():
            place = place_of(building, choice.wall, panel)
            if choice.wall.body and place.storey is storey and place.role is Role.BEARING:
                walls.append(choice.wall.body.plan.buffer(SEAT / 2, join_style="mitre"))
                bare += [] if panel.over or choice.wall.stack else walls[-1:]
    if not bare:
        return 0
    rooms = joined(shapely.Polygon(part.exterior) for part in pieces(joined(walls)))
    over = [slab.plan for slab in building.slabs if slab.bottom > storey.level + LEAST_STOREY and not slab.is_stair]
    open_to_the_sky = pieces(opened(rooms.difference(joined([*over, *walls])), _LEAST_ROOM))
    return sum(part.area for part in open_to_the_sky if part.dwithin(joined(bare), SEAT))


def _make(slab: Slab) -> tuple[str | None, float | None]:
    """Its material, and the thickness of its concrete. A floor on steel holds its walls no better than timber does."""
    material = make_of(slab)
    if material != "concrete":
        return material and FloorNames.TIMBER.text, None
    depth = slab.depth * float(np.cos(np.radians(slab.pitch)))
    layers = [layer.thickness or 0 for layer in slab.layers if spanning_kind(layer.material) == "concrete"]
    thickness = min(sum(layers), depth) if layers else depth if len(slab.product.materials) == 1 else None
    return FloorNames.CONCRETE.text, round(thickness, 3) if thickness and 0.05 <= thickness <= 1.5 else None


def _supports(building: Building, choices: list[Choice], level: float) -> Iterator[Support]:
    """The walls under a floor and on it, and its beams."""
    for choice in choices:
        for panel in choice.panels if choice.is_checked and (body := choice.wall.body) else ():
            if body and panel.base < level + SEAT and panel.top > level - LEAST_STOREY:
                ends = (np.array(body.frame.world(along, panel.middle)) for along in (panel.start, panel.end))
                yield Support(next(ends), next(ends), max(panel.middle, body.thickness - panel.middle))
    for body in (beam.body for beam in building.beams if abs(beam.body.top - level) < LEAST_STOREY / 2):
        ends = (np.array(body.frame.world(along, body.thickness / 2)) for along in (0, body.length))
        yield Support(next(ends), next(ends), body.thickness / 2 + SEAT / 2)
