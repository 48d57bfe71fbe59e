"""From walls, openings, beams and columns to the nodes and members of the frame. Nothing here is solved."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.solvers.frame import parts, spans
from tiebeam.solvers.frame.joints import Standing, junctions, stack
from tiebeam.solvers.frame.members import Kind, Members, Nodes
from tiebeam.solvers.frame.uprights import Upright, columns_of, divide
from tiebeam.solvers.layout.footprints import Rows
from tiebeam.solvers.registry import Bools, Floats, UnsolvableError

Table = TypeVar("Table", parts.Walls, parts.Openings, parts.Piers, Members)

# A rigid box holds the storeys above it as the ground would, and its own walls still share what they hand down.
_BOX_STIFFENING = 1e5
_ENDS = np.array([1, 0])  # from a storey's number to the floors at its foot and its head
_FAR_APART = 1e3  # m, between walls that have no place in plan


@dataclass(frozen=True)
class Frame:
    """The members are the uprights, then the spans, then the junctions, each in the order of its list."""

    building: parts.Building
    origin: Floats  # of all places below, in the model's coordinates
    floors: Floats  # the level of the base and of each floor
    nodes: Nodes
    members: Members
    uprights: list[Upright]
    spans: list[spans.Span]
    junctions: Rows  # the two uprights of each
    loose: Bools  # for each upright: it stands on nothing but the floor or a lintel
    walls: parts.Walls  # masonry, then concrete
    openings: parts.Openings  # likewise, and `wall` is a row of `walls`
    piers: parts.Piers


def idealise(building: parts.Building) -> Frame:
    walls = _joined(building.masonry, building.concrete)
    openings = _joined(_by_row(building.openings, building, False), _by_row(building.holes, building, True))
    piers = _joined(_by_row(building.piers, building, False), _by_row(building.concrete_piers, building, True))
    if not building.placed:
        walls = walls._replace(x=_FAR_APART * walls.stack, y=_FAR_APART * walls.stack)
    origin = np.array([np.append(walls.x, building.columns.x).mean(), np.append(walls.y, building.columns.y).mean()])
    walls = walls._replace(x=walls.x - origin[0], y=walls.y - origin[1])
    columns = building.columns._replace(x=building.columns.x - origin[0], y=building.columns.y - origin[1])
    beams = building.beams._replace(x=building.beams.x - origin[0], y=building.beams.y - origin[1])

    uprights, gaps = divide(walls, openings, piers, building)
    uprights += columns_of(columns)
    floors = np.append(0.0, np.cumsum(building.storeys.height))
    if bare := set(range(1, len(floors))) - {upright.level for upright in uprights}:
        raise UnsolvableError(
            worded("no primary wall or column holds the floor over storey {0} from the base", min(bare))
        )
    standing = Standing.of(uprights)
    nodes, at, loose, bridged = stack(standing, gaps, walls, floors)
    level_spans = [
        *spans.spandrels(standing, gaps, walls, openings, building.storeys.height),
        *spans.lintels(standing, uprights, bridged),
        *spans.coupling_beams(standing, uprights, walls, building.coupling_beams),
        *spans.beams(standing, beams),
    ]
    pairs, points = junctions(standing, np.array([upright.bonded for upright in uprights]))

    members = _upright_members(uprights, standing, at, floors)
    # In a flanged section the axial stiffness of each wall is a part of the bending stiffness, and cracks with it.
    members.EA[np.unique(pairs)] *= building.cracked
    if level_spans:
        members = _joined(members, _span_members(level_spans, standing, at, floors, building.rigid_ends))
    members = _joined(members, _junction_members(pairs, points, uprights, members, floors))
    stiffening = np.where(building.storeys.rigid_box[members.level - 1], _BOX_STIFFENING, 1.0)
    cracked = building.cracked * stiffening[:, None]
    members = members._replace(EA=stiffening * members.EA, EI=cracked * members.EI, GA=cracked * members.GA)
    return Frame(building, origin, floors, nodes, members, uprights, level_spans, pairs, loose, walls, openings, piers)


def _joined(first: Table, second: Table) -> Table:
    return type(first)(*(np.concatenate(pair) for pair in zip(first, second, strict=True)))


def _by_row(table: Table, building: parts.Building, concrete: bool) -> Table:
    assert isinstance(table, parts.Openings | parts.Piers)
    walls, first = (building.concrete, len(building.masonry.x)) if concrete else (building.masonry, 0)
    rows = {number: first + row for row, number in enumerate(walls.number.tolist())}
    return table._replace(wall=np.array([rows[number] for number in table.wall.tolist()], float))


def _in_space(plan: Floats, z: Floats) -> Floats:
    return np.concatenate([np.broadcast_to(plan, (len(z), 2, 2)), z[..., None]], axis=2)


def _upright_members(uprights: list[Upright], standing: Standing, at: Rows, floors: Floats) -> Members:
    rows = ((u.kind, u.rigid, u.EA, u.EI, u.GA) for u in uprights)
    kind, rigid, EA, EI, GA = map(np.array, zip(*rows, strict=True))
    ends = _in_space(standing.centre[:, None], floors[standing.level[:, None] - _ENDS] + rigid * [1, -1])
    return Members(kind, standing.level, at, ends, standing.bearing, EA, EI, GA, np.zeros(at.shape, np.bool_))


def _span_members(found: list[spans.Span], standing: Standing, at: Rows, floors: Floats, rigid_ends: bool) -> Members:
    """The floor keeps their length and holds them sideways, so they only bend and shear in their plane."""
    rows = ((s.kind, s.uprights, s.ends, (s.EI, 0.0), (s.GA, 0.0), s.hinged) for s in found)
    kind, uprights, plan, EI, GA, hinged = map(np.array, zip(*rows, strict=True))
    level, along = standing.level[uprights[:, 0]], plan[:, 1] - plan[:, 0]
    if not rigid_ends:
        plan = np.where(hinged[..., None], plan, standing.centre[uprights])
    ends, bearing = _in_space(plan, floors[level[:, None] + [0, 0]]), np.arctan2(along[:, 1], along[:, 0])
    nodes = at[uprights, np.array([(1, 0 if span.bears else 1) for span in found])]
    return Members(kind, level, nodes, ends, bearing, np.zeros(len(kind)), EI, GA, hinged)


def _junction_members(pairs: Rows, points: Floats, uprights: list[Upright], own: Members, floors: Floats) -> Members:
    """Each is a vertical spring between the heads of two piers, as stiff as a strip of wall of its own thickness."""
    level, none = own.level[pairs[:, 0]], np.zeros(pairs.shape)
    z = floors[level[:, None] - _ENDS]
    EA = np.array([upright.G for upright in uprights])[pairs].min(axis=1) * (z[:, 1] - z[:, 0]) ** 2
    kind, ends = np.full(len(pairs), Kind.JUNCTION), _in_space(points[:, None], z)
    return Members(kind, level, own.nodes[pairs, 1], ends, none[:, 0], EA, none, none, none > 0)
