"""What is read from an IFC file, in metres and degrees, in the file's own world coordinates."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

if TYPE_CHECKING:
    from pathlib import Path

    from shapely.geometry.base import BaseGeometry

Entity: TypeAlias = Any  # an IfcOpenShell instance, whose attributes depend on the file's schema
Array: TypeAlias = NDArray[np.float64]

TOLERANCE = 0.002  # lengths closer than this are the same length
JOINT = 0.03  # narrower gaps are joints: of mortar between parts, or between bodies that meet
SEAT = 0.35  # this close to a wall's top or base lie the seats of floors and beams
LEAST_STOREY = 1.0  # levels closer than this, such as top of slab and finished floor, are one storey
PARALLEL = math.sin(math.radians(10))


class IfcError(Exception):
    """The file as a whole cannot be read."""


class Unmeasurable(Exception):
    """An element's shape cannot be turned into sizes; the message says why."""


@dataclass(frozen=True)
class Solid:
    triangles: Array  # (n, 3 corners, xyz)
    material: str = ""

    @cached_property
    def low(self) -> list[float]:
        return list(self.triangles.min(axis=(0, 1)).tolist())

    @cached_property
    def high(self) -> list[float]:
        return list(self.triangles.max(axis=(0, 1)).tolist())

    @cached_property
    def is_box(self) -> bool:
        """Most solids are, and their sections need no working out."""
        if len(self.triangles) != 12:
            return False
        at_low, at_high = (np.abs(self.triangles - corner) < 1e-5 for corner in (self.low, self.high))
        on_a_side = np.hstack([at_low.all(axis=1), at_high.all(axis=1)])
        return bool((at_low | at_high).all() and (on_a_side.sum(axis=1) > 0).all())


@dataclass(frozen=True)
class Prism:
    plan: BaseGeometry
    bottom: float
    top: float


@dataclass(frozen=True)
class Property:
    """A property's value. A measure is converted to the SI `unit`."""

    value: float | bool | str
    unit: str = ""

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return str(self.value).lower()
        return self.value if isinstance(self.value, str) else f"{self.value:.12g} {self.unit}".strip()


Held: TypeAlias = dict[str, Property | None]  # what one set holds; None for a property without a value


class Properties(Mapping[str, Property]):
    """By "Set.Property". Exports hold many sets that no check needs, so each is read when it is first asked for."""

    def __init__(self, sets: list[tuple[str, Entity]], read: Callable[[Entity], Held]) -> None:
        self._sets = sets
        self._read = read

    def __getitem__(self, key: str) -> Property:
        # The element's properties replace its type's one by one, not set by set, and even with no value.
        for name, each in reversed(self._sets):
            if key.startswith(f"{name}.") and key in (held := self._read(each)):
                if found := held[key]:
                    return found
                break
        raise KeyError(key)

    def __iter__(self) -> Iterator[str]:
        held = {key: value for _, each in self._sets for key, value in self._read(each).items()}
        return (key for key, value in held.items() if value)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def only(self, set_name: str) -> Properties:
        return Properties([pair for pair in self._sets if pair[0] == set_name], self._read)


def keys_of_set(properties: Mapping[str, Property], set_name: str) -> list[str]:
    held = properties.only(set_name) if isinstance(properties, Properties) else properties
    return [key for key in held if key.startswith(f"{set_name}.")]


@dataclass(frozen=True)
class Layer:
    """A layer of a wall. `thickness` is what the body has of it, and `middle` its place across the wall."""

    material: str
    thickness: float | None
    middle: float | None = None
    load_bearing: bool = False


@dataclass(frozen=True)
class Opening:
    """In a wall's frame: `start` along it, and `bottom` as a world level."""

    start: float
    end: float
    bottom: float
    top: float

    @property
    def width(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Cut:
    """An opening element in a wall's frame. It is `filled` when a door or window stands in it."""

    face: BaseGeometry
    across: tuple[float, float]
    filled: bool
    glazed: bool = False  # by a window


@dataclass(frozen=True)
class Chase:
    """A narrow recess in a wall's body."""

    face: BaseGeometry
    across: tuple[float, float]


@dataclass(frozen=True)
class Frame:
    """A wall's own axes: along it from its start, across it to the left, and up from world zero."""

    x: float
    y: float
    angle: float

    @cached_property
    def axes(self) -> Array:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])

    def local(self, points: Array) -> Array:
        return (points - (self.x, self.y, 0)) @ self.axes.T

    def world(self, along: float, across: float) -> tuple[float, float]:
        cos, sin, _ = self.axes[0].tolist()
        return self.x + float(along * cos - across * sin), self.y + float(along * sin + across * cos)

    def seen(self, plan: BaseGeometry) -> BaseGeometry:
        return shapely.transform(plan, lambda points: (points - (self.x, self.y)) @ self.axes[:2, :2].T)

    def strip(self, start: float, end: float, near: float, far: float) -> shapely.Polygon:
        """In world coordinates."""
        return shapely.Polygon([self.world(*at) for at in ((start, near), (end, near), (end, far), (start, far))])


@dataclass(eq=False)
class Body:
    """A wall's shape in its frame. The box runs from (0, 0, base) to (length, thickness, top)."""

    frame: Frame
    solids: list[Solid]
    length: float
    thickness: float
    base: float
    top: float
    leaves: list[tuple[float, float]]  # the ranges across the wall that are solid everywhere
    cuts: list[Cut] = field(default_factory=list)
    chases: list[Chase] = field(default_factory=list)
    fills: list[Prism] = field(default_factory=list)  # the slabs, beams and cross walls that reach into its box
    beams: list[Prism] = field(default_factory=list)  # those of the fills
    slabs: list[Slab] = field(default_factory=list)  # the floors and roofs near it, in world coordinates

    @property
    def core(self) -> tuple[float, float]:
        return self.leaves[0][0], self.leaves[-1][1]

    @cached_property
    def plan(self) -> shapely.Polygon:
        return self.frame.strip(0, self.length, 0, self.thickness)


@dataclass(frozen=True)
class Slope:
    """The top of a gable: its levels at both ends, and where along the wall it is highest."""

    start: float
    end: float
    ridge: float


@dataclass(frozen=True)
class Panel:
    """The structural layer of a wall between two floors: what one row of a model describes."""

    start: float
    end: float
    middle: float
    thickness: float | None
    base: float
    top: float
    openings: list[Opening] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    slope: Slope | None = None
    over: list[Slab] = field(default_factory=list)  # the floors or roofs that meet its top

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def eaves(self) -> float:
        return min(self.slope.start, self.slope.end) if self.slope else self.top

    @property
    def outline(self) -> shapely.Polygon:
        slope = self.slope or Slope(self.top, self.top, self.start)
        top = (self.end, slope.end), (slope.ridge, self.top), (self.start, slope.start)
        return shapely.Polygon([(self.start, self.base), (self.end, self.base), *top])


@dataclass(frozen=True)
class Junction:
    guid: str
    at: Literal["start", "end", "along"]
    offset: float
    declared: bool  # the file states the connection; otherwise the bodies merely touch


@dataclass(frozen=True)
class Product:
    """What names an element, and the data it carries."""

    guid: str
    name: str
    ifc_class: str
    type_name: str
    materials: list[str]
    properties: Mapping[str, Property]  # by "Set.Property"


@dataclass(frozen=True)
class Column:
    """A column that stands in a wall's line, in that wall's frame."""

    product: Product
    box: Opening
    across: tuple[float, float]


@dataclass(eq=False)
class Wall:
    product: Product
    building: str = ""
    storey: str | None = None  # the storey the file puts it in
    load_bearing: bool | None = None
    body: Body | None = None
    problem: str | None = None  # why it cannot be checked; a curved wall has a body too
    made_of_walls: bool = False
    leg: int = 0  # of a bent wall, which is read leg by leg, from 1
    layers: list[Layer] = field(default_factory=list)
    structural: Layer | None = None
    basis: str = ""  # how the structural layer was chosen, or why none was
    panels: list[Panel] = field(default_factory=list)
    junctions: list[Junction] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    stack: tuple[float, float] | None = None  # the floors below and above, where it meets other walls instead
    disagreements: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Slab:
    """A slab, or one pitch of a roof."""

    product: Product
    plan: BaseGeometry
    bottom: float
    top: float
    depth: float  # measured upright
    underside: tuple[float, float, float]  # its level at x = y = 0, and its gradients along x and y
    layers: list[Layer]
    is_roof: bool
    left_out: str | None = None  # why it is no floor
    is_stair: bool = False
    storey: Storey | None = None  # the one under it
    joists: float | None = None  # the angle in plan of the joists or rafters that carry it

    @property
    def pitch(self) -> float:
        return math.degrees(math.atan(math.hypot(*self.underside[1:])))

    def soffit(self, x: Array, y: Array) -> Array:
        return self.underside[0] + self.underside[1] * x + self.underside[2] * y


@dataclass(eq=False)
class Member:
    """A beam, a column, or a piece of framing."""

    product: Product
    body: Body


@dataclass(frozen=True)
class Mass:
    """An element of a class that is not read."""

    product: Product
    prism: Prism
    volume: float


@dataclass(eq=False)
class Storey:
    guid: str
    name: str
    level: float
    properties: Mapping[str, Property] = field(default_factory=dict)
    height: float | None = None  # None for a level on which no wall stands
    outline: list[tuple[float, float]] = field(default_factory=list)
    floor_area: float | None = None
    attic: bool = False


@dataclass(eq=False)
class Building:
    name: str
    product: Product | None
    walls: list[Wall] = field(default_factory=list)
    slabs: list[Slab] = field(default_factory=list)
    beams: list[Member] = field(default_factory=list)
    columns: list[Member] = field(default_factory=list)
    framing: list[Member] = field(default_factory=list)  # rafters and joists, which only tell how a floor spans
    storeys: list[Storey] = field(default_factory=list)  # from the bottom up
    ground: float | None = None  # the lowest level of the terrain around it
    ground_basis: str = ""
    terrain: Array | None = None  # its triangles
    marks_bearing_walls: bool = False  # so LoadBearing false means something
    floors_lie_on_walls: bool = False  # so a gap under a floor means something

    has_floors: bool = False  # on the ground or above it

    @property
    def floors(self) -> list[Slab]:
        return [slab for slab in self.slabs if not slab.left_out]

    def storey_of(self, base: float, top: float) -> Storey:
        """The lowest storey that holds a good part of a height, or else the nearest."""
        used = [(one, min(top, one.level + one.height) - max(base, one.level)) for one in self.storeys if one.height]
        most = max(overlap for _, overlap in used)
        return next(storey for storey, overlap in used if overlap >= min(most, 1.5 * LEAST_STOREY))


@dataclass
class Survey:
    path: Path
    stored: bytes
    schema: str
    application: str
    exported: str
    project: Product
    length_unit: float  # metres in one unit of the file
    buildings: list[Building]  # the one with the most walls first
    walls: list[Wall]  # in the file's order
    notes: list[str]
    others: Iterable[Mass] = ()

    @property
    def storeys(self) -> list[Storey]:
        return [storey for building in self.buildings for storey in building.storeys]

    def building_of(self, wall: Wall) -> Building:
        return next(building for building in self.buildings if building.name == wall.building)

    def storey_of(self, wall: Wall, panel: Panel) -> Storey:
        return self.building_of(wall).storey_of(panel.base, panel.top)
