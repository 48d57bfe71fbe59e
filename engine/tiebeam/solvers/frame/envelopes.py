"""From the load cases of each direction to the largest forces in the model's elements."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from tiebeam.solvers.frame import sections
from tiebeam.solvers.frame.floors import Floors
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.frame.members import Kind, Sparse, heading
from tiebeam.solvers.frame.sections import Sections
from tiebeam.solvers.registry import Floats, Solution, UnsolvableError, as_series

_NOISE = 1e-9


@dataclass(frozen=True)
class Response:
    """Load cases whose peaks combine: the modes, or one static case."""

    forces: Floats  # the basic forces, with a column for each case
    movements: Floats  # of the floors
    storey_shears: Floats  # a row for each storey
    correlation: Floats

    def together(self, first: Floats, second: Floats) -> Floats:
        return np.asarray((first @ self.correlation * second).sum(axis=-1))

    def peak(self, effects: Floats) -> Floats:
        return np.sqrt(np.maximum(self.together(effects, effects), 0))

    def of(self, reading: Sparse) -> Floats:
        return np.asarray(reading @ self.forces)


class Cases(NamedTuple):
    """What one direction gives."""

    sway: Response
    torsion: Response  # of either sign
    translation: Response  # with the floors held against turning, for a wall's own factor for torsion

    def movement(self, reading: Sparse) -> Floats:
        """The largest movement, with the accidental torsion in its worse sense."""
        return self.sway.peak(reading @ self.sway.movements) + self.torsion.peak(reading @ self.torsion.movements)


class Action(NamedTuple):
    """The cases of each direction. A load that is spread over the height has some for shears, and some for the rest."""

    for_shears: list[Cases]
    for_moments: list[Cases]
    other: float  # the part of one direction that acts with the whole of another
    factors: Floats  # of each wall on its translation, or 0
    stiffened: list[Cases] | None = None  # for shears, where flanges stiffen the frame that do not resist

    @property
    def sharing(self) -> list[Cases]:
        return self.stiffened or self.for_shears

    def envelope(self, reading: Sparse, factors: Floats | float = 0.0, shear: bool = False) -> Floats:
        states = (self.for_shears, self.stiffened) if shear else (self.for_moments,)
        return np.asarray(np.max([self._of(state, reading, factors) for state in states if state], axis=0))

    def _of(self, directions: list[Cases], reading: Sparse, factors: Floats | float) -> Floats:
        each = np.array(
            [
                np.maximum(_peak(sway, reading) + _peak(torsion, reading), factors * _peak(translation, reading))
                for sway, torsion, translation in directions
            ]
        )
        return np.asarray((each + self.other * (each.sum(axis=0) - each)).max(axis=0))

    def sense(self, reading: Sparse, leading: Sparse) -> Floats:
        """-1 where an effect mostly has the other sign than the leading one."""
        sways = [cases.sway for cases in self.for_moments]
        agree = sum(one.together(one.of(reading), one.of(leading)) for one in sways)
        size = sum(_peak(one, reading) * _peak(one, leading) for one in sways)
        return np.where(agree < -1e-6 * size, -1.0, 1.0)


def _peak(response: Response, reading: Sparse) -> Floats:
    return response.peak(response.of(reading))


def redistributed(action: Action, linear: Linear, shears: Sparse, changes: Floats) -> Action:
    """Lets walls slip until their shears have changed by these parts. The frame keeps the equilibrium."""
    asked = np.flatnonzero(changes)
    if not len(asked):
        return action
    reading = shears[asked]
    slipping = linear.restraint(reading.T)
    scale = np.sqrt((reading @ linear.k @ reading.T).diagonal())
    scale = np.where(scale > 0, scale, 1.0)[:, None]
    own = reading @ slipping / scale / scale.T
    sizes, vectors = np.linalg.eigh((own + own.T) / 2)
    resisted = np.abs(sizes) > _NOISE
    inverse = vectors[:, resisted] / sizes[resisted] @ vectors[:, resisted].T

    def changed(response: Response) -> Response:
        wanted = changes[asked, None] * response.of(reading) / scale
        slips = inverse @ wanted
        if np.abs(own @ slips - wanted).max() > 1e-6 * np.abs(wanted).max() + _NOISE:
            raise UnsolvableError("no other wall can take the shear that is to be redistributed")
        return replace(response, forces=response.forces + slipping @ (slips / scale))

    def all_changed(directions: list[Cases]) -> list[Cases]:
        return [Cases(changed(cases.sway), changed(cases.torsion), changed(cases.translation)) for cases in directions]

    return action._replace(for_shears=all_changed(action.for_shears), for_moments=all_changed(action.for_moments))


def _worst(found: Sections, values: Floats) -> Floats:
    worst = np.zeros(found.elements)
    np.maximum.at(worst, found.owner, values)
    return worst


def _cleared(values: Floats, beside: Floats) -> Floats:
    """Rounding leaves a trace where a force is none."""
    return np.where(np.abs(values) <= _NOISE * np.abs(beside).max(initial=0), 0.0, values)


def _upright(action: Action, found: Sections, factors: Floats | float = 0.0) -> dict[str, Floats]:
    V, M = action.envelope(found.V, factors, shear=True), action.envelope(found.M, factors)
    N, M_top = (action.envelope(one, factors) * action.sense(one, found.M) for one in (found.N, found.M_top))
    return {"V": _cleared(V, V), "M": _cleared(M, M), "N": _cleared(N, V), "M_top": _cleared(M_top, M)}


def _spanning(action: Action, found: Sections, factors: Floats | float = 0.0) -> dict[str, Floats]:
    M = np.maximum(action.envelope(found.M, factors), action.envelope(found.M_top, factors))
    return {"V": _worst(found, action.envelope(found.V, factors, shear=True)), "M": _worst(found, M)}


def split(columns: Solution, first: str, second: str, count: int) -> Solution:
    """A table of masonry and concrete as two."""
    return {first: {n: c[:count] for n, c in columns.items()}, second: {n: c[count:] for n, c in columns.items()}}


def tables(floors: Floors, action: Action, walls: Sections, more: Solution) -> Solution:
    """The forces in all elements. `more` holds further columns for the walls."""
    frame, building, factors = floors.frame, floors.frame.building, action.factors
    junctions = sections.of_junctions(frame)
    of_walls = _upright(action, walls, factors) | more
    of_walls["V_junction"] = _worst(junctions, action.envelope(junctions.N, factors[junctions.owner]))
    of_piers = _upright(action, sections.of_piers(frame), factors[frame.piers.wall.astype(int)])
    spandrels = sections.of_spans(frame, (Kind.SPANDREL, Kind.RING_BEAM), len(frame.openings.wall))
    of_openings = _spanning(action, spandrels, factors[frame.openings.wall.astype(int)[spandrels.owner]])
    links = sections.of_spans(frame, (Kind.COUPLING_BEAM,), len(building.coupling_beams.span))
    of_stack = dict(zip(frame.walls.stack.tolist(), factors.tolist(), strict=True))
    link_factors = np.array([of_stack[stack] for stack in building.coupling_beams.stack[links.owner].tolist()])
    along_h, along_b = (sections.of_columns(frame, across) for across in (False, True))
    of_columns = {"N": action.envelope(along_h.N)}
    for side, found in ("h", along_h), ("b", along_b):
        of_columns |= {f"{name}_{side}": values for name, values in _spanning(action, found).items()}
    return {
        **split(of_walls, "masonry", "concrete", len(building.masonry.x)),
        **split(of_piers, "piers", "concrete_piers", len(building.piers.wall)),
        **split(of_openings, "openings", "holes", len(building.openings.wall)),
        "coupling_beams": _spanning(action, links, link_factors),
        "beams": _spanning(action, sections.of_spans(frame, (Kind.BEAM,), len(building.beams.x))),
        "columns": of_columns,
    }


def storey_parts(cases: Cases, along: Floats, found: Sections, level: Floats, bearing: Floats) -> Floats:
    """Each section's part of the storey shear, when that is at its peak. The parts of a storey add up to one."""
    sway, shears = cases.sway, cases.sway.storey_shears[level.astype(int) - 1]
    whole = sway.together(shears, shears)
    return np.asarray(sway.together(sway.of(found.V), shears) * (heading(bearing) @ along) / np.where(whole, whole, 1))


def by_direction(floors: Floors, action: Action, walls: Sections) -> Solution:
    """For each wall a series over the directions: what explains its shear, and its drift."""
    frame, level = floors.frame, floors.frame.walls.level.astype(int)
    cos, sin = heading(frame.members.bearing).T[:, :, None]
    drifts = (floors.x[1::2] - floors.x[0::2]).multiply(cos) + (floors.y[1::2] - floors.y[0::2]).multiply(sin)
    held = abs(walls.members).sum(axis=1)
    found: dict[str, list[Floats]] = {name: [] for name in ("V_sway", "V_torsion", "V_translation", "part", "drift")}
    for cases, along in zip(action.sharing, floors.along, strict=True):
        for name, one in zip(("V_sway", "V_torsion", "V_translation"), cases, strict=True):
            shears = one.of(walls.V)
            signed = np.copysign(one.peak(shears), one.together(shears, one.storey_shears[level - 1]))
            found[name].append(_cleared(signed, cases.sway.storey_shears))
        found["part"].append(storey_parts(cases, along, walls, frame.walls.level, frame.walls.angle))
        found["drift"].append(cases.movement(walls.members @ drifts) / np.where(held, held, 1))
    return {name: as_series(np.array(columns).T) for name, columns in found.items()}
