"""Concrete walls. The model has one for each stretch of plan that rises from the lowest storey to one height."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import networkx as nx
import shapely

from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.elements.rows import Row, metres, placed
from tiebeam.readers.ifc.records import (
    JOINT,
    LEAST_STOREY,
    SEAT,
    TOLERANCE,
    Body,
    Building,
    Frame,
    Opening,
    Panel,
    Property,
    Storey,
)
from tiebeam.readers.ifc.structure.ground import earth_against
from tiebeam.readers.ifc.structure.roles import Place, place_of
from tiebeam.rule_names import ConcreteOpening, ConcreteWall

_THINNING = 0.6  # a wall whose top is thinner than this part of its foot is not the thin wall throughout
_DESCRIBE = worded("describe it under `rc_walls`, with its `guid` and its forces")


@dataclass(eq=False)
class _Piece:
    choice: Choice
    body: Body
    panel: Panel
    place: Place

    @property
    def plan(self) -> shapely.Polygon:
        half = (self.panel.thickness or self.body.thickness) / 2
        return self.body.frame.strip(
            self.panel.start, self.panel.end, self.panel.middle - half, self.panel.middle + half
        )

    def seen_from(self, frame: Frame) -> Panel:
        """The panel in the frame of a wall in its line, which may run the other way."""
        start, near, end, far = frame.seen(self.plan).bounds
        strips = (self.body.frame.strip(hole.start, hole.end, 0, self.body.thickness) for hole in self.panel.openings)
        spans = (frame.seen(strip).bounds for strip in strips)
        holes = [
            Opening(span[0], span[2], one.bottom, one.top) for span, one in zip(spans, self.panel.openings, strict=True)
        ]
        return replace(self.panel, start=start, end=end, middle=(near + far) / 2, openings=holes)


def concrete_rows(building: Building, choices: list[Choice], lowest: Storey | None) -> list[tuple[Choice, Row]]:
    """Each with the wall that names it. Those that become part of another, or of none, are skipped."""
    pieces, unchecked = [], []
    for choice in choices:
        body, own = choice.wall.body, []
        if body and choice.wall.building == building.name:
            panels = choice.wall.panels if choice.skipped else choice.panels if choice.concrete else []
            own = [_Piece(choice, body, panel, place_of(building, choice.wall, panel)) for panel in panels]
        if choice.skipped:
            unchecked += [piece for piece in own if not piece.place.role.is_free_standing]
        else:
            pieces += own
    found = []
    for stack in _stacks(pieces):
        flaw = _flaw(stack, lowest, unchecked)
        rows = [] if flaw else list(_rows(building, stack))
        named = {choice.id: choice for choice, _ in rows}
        for choice in (piece.choice for piece in stack):
            if flaw or not rows:
                choice.skip(worded("a concrete wall {0}; {1}", flaw or worded("that is too short"), _DESCRIBE))
            elif choice.id not in named:
                choice.skip(worded("checked as part of the concrete wall {0}", next(iter(named))), selected=False)
                choice.part_of = next(iter(named))
        found += rows
    return found


def _stands_on(upper: _Piece, lower: _Piece) -> bool:
    if not -SEAT < upper.panel.base - lower.panel.top < LEAST_STOREY:
        return False
    thickness = max(upper.body.thickness, lower.body.thickness)
    start, near, end, far = lower.body.frame.seen(upper.plan).bounds
    in_line = far - near < upper.body.thickness + JOINT and upper.plan.intersects(lower.plan.buffer(-TOLERANCE))
    return in_line and min(end, lower.panel.end) - max(start, lower.panel.start) > thickness


def _stacks(pieces: list[_Piece]) -> list[list[_Piece]]:
    """Of pieces that stand on each other, each from the bottom up."""
    graph: nx.Graph[int] = nx.empty_graph(len(pieces))
    plans = [piece.plan for piece in pieces]
    for one, other in shapely.STRtree(plans).query(plans, "intersects").T.tolist() if plans else ():
        if one != other and _stands_on(pieces[one], pieces[other]):
            graph.add_edge(one, other)
    groups = sorted(map(sorted, nx.connected_components(graph)))
    return [sorted(map(pieces.__getitem__, group), key=lambda piece: round(piece.panel.base, 1)) for group in groups]


def _flaw(stack: list[_Piece], lowest: Storey | None, unchecked: list[_Piece]) -> str | None:
    first = stack[0]
    thicknesses = [piece.panel.thickness or piece.body.thickness for piece in stack]
    if any(piece.choice.type != first.choice.type for piece in stack):
        return worded("that changes its type over its height")
    if min(thicknesses) < _THINNING * max(thicknesses):
        return worded("that becomes much thinner over its height")
    if first.place.storey is not lowest or first.panel.base > first.place.storey.level + LEAST_STOREY:
        return worded("that starts above the lowest storey")
    alike = [one for one in unchecked if one.choice.wall.product.materials == first.choice.wall.product.materials]
    if any(_stands_on(other, piece) for other in alike for piece in stack):
        return worded("that goes on in a wall that is not checked")
    frame = first.body.frame
    for piece in stack:
        seen = piece.seen_from(frame)
        if piece.place.storey is not lowest:
            under = shapely.union_all([frame.seen(one.plan).buffer(JOINT) for one in stack if _stands_on(piece, one)])
            line = shapely.LineString([(seen.start, seen.middle), (seen.end, seen.middle)])
            if line.difference(under).length > piece.body.thickness + JOINT:
                return worded("that stands out over the wall below")
    return None


def _rows(building: Building, stack: list[_Piece]) -> Iterator[tuple[Choice, Row]]:
    """Where a wall steps, each stretch of one height is a wall of its own, in line with the others."""
    frame = stack[0].body.frame
    seen = {piece: piece.seen_from(frame) for piece in stack}
    slack = max(piece.body.thickness for piece in stack) + JOINT  # ends differ by this much at corners
    feet = [
        piece
        for piece in stack
        if piece.place.storey is stack[0].place.storey and not any(_stands_on(piece, one) for one in stack)
    ]
    for foot in feet:
        base, edges = seen[foot], [seen[foot].start]
        for edge in sorted(edge for panel in seen.values() for edge in (panel.start, panel.end)):
            edges += [edge] if edges[-1] + slack < edge < base.end - slack else []
        stretches = [
            (start, end, [one for one in stack if seen[one].start < (start + end) / 2 < seen[one].end])
            for start, end in pairwise([*edges, base.end])
        ]
        runs = [list(run) for _, run in groupby(stretches, key=lambda one: round(max(p.panel.top for p in one[2]), 1))]
        for number, run in enumerate(runs, start=1):
            own = list(dict.fromkeys(piece for _, _, pieces in run for piece in pieces))
            row = _row(
                building, stack[0].body, replace(base, start=run[0][0], end=run[-1][1]), {one: seen[one] for one in own}
            )
            row.id = foot.choice.id if number == 1 else f"{foot.choice.id} ({number})"
            product = foot.choice.wall.product
            row.guid, row.properties, row.type = product.guid, product.properties, foot.choice.type
            row.written = dict(foot.choice.overrides)
            row.values |= metres({ConcreteWall.earth_height: earth_against(building, foot.body, foot.panel)})
            yield foot.choice, row


def _row(building: Building, body: Body, plan: Panel, panels: dict[_Piece, Panel]) -> Row:
    thicknesses = [panel.thickness for panel in panels.values() if panel.thickness]
    thickness = min(thicknesses) if len(thicknesses) == len(panels) else None
    storeys = {building.storey_of(panel.base, panel.top) for panel in panels.values()}
    top = max(panel.top for panel in panels.values())
    clear = min(top - plan.base, max(piece.place.top - piece.place.base for piece in panels))
    values = metres({ConcreteWall.length: plan.length, ConcreteWall.thickness: thickness})
    values |= metres({ConcreteWall.height: top - plan.base, ConcreteWall.clear_height: clear})
    values |= placed(body, plan) | {ConcreteWall.storey_count: Property(float(len(storeys)))}
    row = Row("", "", values, notes=[note for panel in panels.values() for note in panel.notes])
    if thickness and max(thicknesses) > thickness + TOLERANCE:
        row.notes.append(worded("it is thinner higher up, and is read as that thin throughout"))
    holes = row.children[ConcreteOpening.ENTITY] = []
    length = float(values[ConcreteWall.length].value)
    for panel in panels.values():
        storey = building.storey_of(panel.base, panel.top)
        for hole in sorted(panel.openings, key=lambda one: one.start):
            start, end = max(0, round(hole.start - plan.start, 4)), min(length, hole.end - plan.start)
            sill = max(0, round(hole.bottom - storey.level, 4))
            height = min(hole.top - storey.level, (storey.height or 0) - TOLERANCE) - sill
            if min(end - start, height) > JOINT:
                sizes = {ConcreteOpening.offset: start, ConcreteOpening.width: end - start}
                sizes |= {ConcreteOpening.sill: sill, ConcreteOpening.height: height}
                holes.append(Row(str(len(holes) + 1), "", metres(sizes), links={ConcreteOpening.storey: storey}))
    return row
