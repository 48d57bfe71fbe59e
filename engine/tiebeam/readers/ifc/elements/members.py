"""The beams and columns that carry something."""

from collections.abc import Collection, Iterator

import shapely
from shapely.geometry.base import BaseGeometry

from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.elements.rows import Row, degrees, metres
from tiebeam.readers.ifc.measuring.members import material_of
from tiebeam.readers.ifc.measuring.sections import ALONG, UP, section
from tiebeam.readers.ifc.records import JOINT, LEAST_STOREY, SEAT, Body, Building, Member, Property, Storey
from tiebeam.readers.ifc.structure.joists import lies_within, slopes
from tiebeam.rule_names import Beam, Column, Name

_SHORTEST_SPAN = 0.8  # a beam with less of its length clear of walls is a ring beam or a lintel
_LEAST_SIDE = 0.1  # of the box around a section
_FULL = 0.9  # a section that fills this much of its box is a rectangle


def beam_rows(building: Building, choices: list[Choice]) -> Iterator[tuple[Member, Row | str]]:
    """Each beam's row, or why it has none."""
    walls = [body for choice in choices if choice.is_checked and (body := choice.wall.body)]
    tree = shapely.STRtree([body.plan for body in walls])
    used = [storey for storey in building.storeys if storey.height]
    for beam in building.beams:
        body = beam.body
        ends = [body.frame.world(along, body.thickness / 2) for along in (0, body.length)]
        line, cut = shapely.LineString(ends), section(body.solids, ALONG, body.length / 2)
        near = [walls[at] for at in tree.query(body.plan, "dwithin", JOINT)]
        under = [one.plan.buffer(body.thickness / 2) for one in near if one.base + SEAT < body.base < one.top + SEAT]
        below = [storey for storey in used if storey.level + LEAST_STOREY / 2 < body.top]
        slabs = [slab for slab in building.floors if slab.bottom - SEAT < body.top < slab.top + LEAST_STOREY]
        slabs = [slab for slab in slabs if slab.plan.dwithin(line, body.thickness / 2 + SEAT)]
        if slopes(body):
            yield beam, "it slopes, as a rafter does"
        elif not below:
            yield beam, "it lies on the ground"
        elif line.difference(shapely.union_all(under)).length < _SHORTEST_SPAN:
            yield beam, "it lies along walls, as a ring beam or a lintel does"
        elif any(lies_within(beam, slab) for slab in slabs):
            yield beam, "it lies within a floor, as a joist does"
        elif not slabs and not any(abs(one.base - body.top) < SEAT for one in near):
            yield beam, "no floor or wall lies on it"
        else:
            (x, y), (u, v) = ends
            values = metres({Beam.x: (x + u) / 2, Beam.y: (y + v) / 2, Beam.length: body.length})
            values[Beam.angle] = degrees(body.frame.angle)
            # A downstand is cast with its slab.
            top = max(
                [
                    body.top,
                    *(
                        s.top
                        for s in slabs
                        if not s.pitch
                        and abs(s.bottom - body.top) < JOINT
                        and material_of(s.product, s.layers) == "concrete"
                    ),
                ]
            )
            sizes = {Beam.width: body.thickness, Beam.depth: top - body.base}
            yield beam, _row(beam, values, sizes, cut, below[-1])


def column_rows(building: Building, choices: list[Choice], ties: Collection[str]) -> Iterator[tuple[Member, Row | str]]:
    """A row for each storey of each column, or why it has none."""
    cast_in = {
        one.product.guid
        for c in choices
        if c.concrete and c.is_checked
        for one in c.wall.columns
        if c.wall.body and one.box.start + JOINT >= 0 and one.box.end - JOINT <= c.wall.body.length
    }
    for column in building.columns:
        body, guid = column.body, column.product.guid
        storeys = [storey for storey in building.storeys if _clear_height(building, body, storey)]
        if guid in ties:
            continue
        if guid in cast_in or not storeys:
            yield column, "it stands within a concrete wall" if guid in cast_in else "it spans no storey"
            continue
        cut = section(body.solids, UP, (body.base + body.top) / 2)
        x, y = body.frame.world(body.length / 2, body.thickness / 2)
        for storey in storeys:
            values = metres({Column.x: x, Column.y: y, Column.length: _clear_height(building, body, storey)})
            values[Column.angle] = degrees(body.frame.angle)
            row = _row(column, values, {Column.depth: body.length, Column.width: body.thickness}, cut, storey)
            row.id = f" @ {storey.name}" if len(storeys) > 1 else ""
            yield column, row


def _row(
    member: Member, values: dict[str, Property], sizes: dict[Name, float], cut: BaseGeometry, storey: Storey
) -> Row:
    material, fullness = material_of(member.product), cut.area / (cut.envelope.area or 1)
    if material in ("steel", "timber") or fullness < _FULL or min(sizes.values()) < _LEAST_SIDE:
        is_thin_walled = material is None and fullness < 0.5
        word = "steel" if is_thin_walled else material if material in ("steel", "timber") else Beam.OTHER.text
        values = values | {Beam.material: Property(word), Beam.section_area: Property(round(cut.area, 6), "m2")}
    values = values | metres({name: max(size, _LEAST_SIDE) for name, size in sizes.items()})
    return Row("", member.product.guid, values, member.product.properties, links={Beam.storey: storey})


def _clear_height(building: Building, body: Body, storey: Storey) -> float:
    """In that storey; 0 where the column does not stand in most of it. It reaches on to where a floor holds it."""
    top = storey.level + (storey.height or 0)
    own = min(body.top, top) - max(body.base, storey.level)
    if not storey.height or own < min(storey.height / 2, 2 * LEAST_STOREY):
        return 0
    levels = [slab.top for slab in building.floors if not slab.pitch and slab.plan.dwithin(body.plan, SEAT)]
    levels += [beam.body.top for beam in building.beams if beam.body.plan.dwithin(body.plan, JOINT)]
    low = max((level for level in levels if body.base < level < storey.level + SEAT), default=body.base)
    high = min((level for level in levels if top - SEAT < level < body.top), default=body.top)
    return high - low
