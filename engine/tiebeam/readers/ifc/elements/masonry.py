"""Masonry walls, with their openings and tie-columns."""

from collections.abc import Callable
from dataclasses import replace

import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.choice import Choice, panel_ids
from tiebeam.readers.ifc.elements.rows import Row, metres, placed
from tiebeam.readers.ifc.measuring.members import make_of
from tiebeam.readers.ifc.records import JOINT, SEAT, TOLERANCE, Building, Column, Panel, Property, Storey
from tiebeam.readers.ifc.structure.ground import earth_against
from tiebeam.readers.ifc.structure.roles import Place, Role, place_of
from tiebeam.rule_names import MasonryWall, Opening, TieColumn

_NO, _YES = Property(False), Property(True)


def masonry_rows(
    building: Building, choice: Choice, is_tie: Callable[[Column], bool], roof: Storey | None
) -> list[Row]:
    """`roof` is the storey that takes the parapets of the top floor."""
    wall, rows = choice.wall, []
    assert wall.body is not None
    for name, panel in zip(panel_ids(building, choice.id, choice.panels), choice.panels, strict=True):
        columns = [column for column in wall.columns if is_tie(column) and _spans(column, panel)]
        place = place_of(building, wall, panel)
        panel = _with_columns(panel, columns)
        values = metres({MasonryWall.thickness: panel.thickness, MasonryWall.length: panel.length})
        values |= metres({MasonryWall.height: _clear_top(panel, place) - place.base}) | placed(wall.body, panel)
        if slope := panel.slope:
            ends = {MasonryWall.start_height: slope.start - place.base, MasonryWall.end_height: slope.end - place.base}
            values |= metres(ends | {MasonryWall.ridge: min(max(0, slope.ridge - panel.start), panel.length)})
        values |= metres({MasonryWall.earth_height: earth_against(building, wall.body, panel)})
        row = Row(name, wall.product.guid, values, wall.product.properties, type=choice.type)
        row.written, row.notes = dict(choice.overrides), list(panel.notes)
        _give_role(row, panel, place, roof)
        length = float(values[MasonryWall.length].value)
        row.children[Opening.ENTITY] = []
        for number, opening in enumerate(panel.openings, start=1):
            start = max(0, round(opening.start - panel.start, 4))
            width, sill = min(opening.width, length - start), max(0, round(opening.bottom - place.base, 4))
            sizes = {Opening.offset: start, Opening.width: width}
            height = min(opening.top - opening.bottom, float(values[MasonryWall.height].value) - sill)
            height = max(height, JOINT)
            sizes |= {Opening.height: height, Opening.sill: min(sill, float(values[MasonryWall.height].value) - height)}
            box = shapely.box(opening.start, opening.bottom, opening.end, opening.top)
            glass = sum(cut.face.intersection(box).area for cut in wall.body.cuts if cut.glazed)
            window: dict[str, Property] = {Opening.window: _YES} if glass > 0.75 * box.area else {}
            row.children[Opening.ENTITY].append(Row(str(number), "", {**metres(sizes), **window}))
        row.children[TieColumn.ENTITY] = []
        for number, column in enumerate(columns, start=1):
            offset = min(max(0, _centre(column) - panel.start), length)
            sizes = {TieColumn.offset: offset, TieColumn.width: column.box.width}
            sizes[TieColumn.depth] = column.across[1] - column.across[0]
            product = column.product
            row.children[TieColumn.ENTITY].append(Row(str(number), product.guid, metres(sizes), product.properties))
        rows.append(row)
    return rows


def _give_role(row: Row, panel: Panel, place: Place, roof: Storey | None) -> None:
    role, values = place.role, row.values
    if role is Role.PARAPET and roof:
        row.links[MasonryWall.storey] = roof
    else:
        row.links[MasonryWall.storey] = place.storey
    if role.is_free_standing:
        row.notes = [worded("it is read as a {0}, which stands free", role.value)]
        values[MasonryWall.parapet], values[MasonryWall.floors] = _YES, Property(MasonryWall.NO_FLOORS.text)
        values[MasonryWall.support] = Property(MasonryWall.CANTILEVER.text)
    elif not role.carries:
        row.notes.append(worded("it is read as a {0}, which carries no floor", role.value))
    elif panel.over and make_of(panel.over[0]) in ("timber", "steel"):
        values[MasonryWall.floors] = Property(MasonryWall.TIMBER_FLOORS.text)
    if role is Role.BEARING and panel.slope and panel.over and not place.storey.attic:
        values[MasonryWall.support] = Property(MasonryWall.VERTICAL_SPAN.text)
    if not role.carries:
        values[MasonryWall.primary] = values[MasonryWall.load_bearing] = _NO
    elif panel.base > place.base + TOLERANCE:
        values[MasonryWall.primary] = _NO
        row.notes.append(
            worded("it stands on another wall with no floor between them, so it is read as primary: false")
        )


def _clear_top(panel: Panel, place: Place) -> float:
    """The underside of a flat floor, whether the wall is drawn a little short of it or up to its top."""
    if panel.slope or place.top != panel.top or not panel.over or any(slab.pitch for slab in panel.over):
        return place.top
    if panel.top > max(slab.top for slab in panel.over) + SEAT:
        return place.top
    heads = [opening.top for opening in panel.openings if opening.top < panel.top - JOINT]
    return max(*(slab.bottom for slab in panel.over), *heads, place.base)


def _centre(column: Column) -> float:
    return (column.box.start + column.box.end) / 2


def _spans(column: Column, panel: Panel) -> bool:
    return column.box.bottom < panel.base + SEAT and column.box.top > panel.eaves - 2 * SEAT


def _with_columns(panel: Panel, columns: list[Column]) -> Panel:
    """Masonry drawn up to a tie-column's face reaches its centre, and the gap left for one is no opening."""
    openings = [
        opening
        for opening in panel.openings
        if not any(c.box.start - JOINT < opening.start and opening.end < c.box.end + JOINT for c in columns)
    ]
    centres = [_centre(column) for column in columns]
    return replace(panel, start=min([panel.start, *centres]), end=max([panel.end, *centres]), openings=openings)
