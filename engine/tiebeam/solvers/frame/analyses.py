"""The solvers that load the frame: with its weights, its modes, the earthquake and the wind."""

from typing import Any, NamedTuple

import numpy as np

from tiebeam.solvers.frame import envelopes, sections
from tiebeam.solvers.frame.envelopes import Action, Cases, Response
from tiebeam.solvers.frame.floors import Floors, Loading, Masses
from tiebeam.solvers.frame.linear import Linear, Modes
from tiebeam.solvers.frame.solving import frame_solver, from_the_top, static
from tiebeam.solvers.frame.tributary import arms
from tiebeam.solvers.modal import correlation
from tiebeam.solvers.registry import Floats, Solution, as_series, as_table

_NO_MASS = 1e-9  # of the whole: such a mode is left out of a direction


class StoreyForces(NamedTuple):
    """The storeys of one direction after another, without an attic."""

    V: Floats
    M: Floats
    eccentricity: Floats  # of either sign


class Spectrum(NamedTuple):
    """The modes that are combined."""

    direction: Floats  # its angle
    mode: Floats
    acceleration: Floats


class Chosen(NamedTuple):
    """For the masonry walls, then the concrete ones."""

    factor: Floats  # for torsion, or 0
    redistribution: Floats


class Faces(NamedTuple):
    middle: Floats  # for each direction, the arm of the force about the origin


def _steps(values: Floats) -> Floats:
    return -np.diff(values, append=0.0)


def _pushed(linear: Linear, loading: Loading, direction: int, shears: Floats, eccentricity: Floats) -> Cases:
    loads = loading.force[direction] @ _steps(shears)
    torsion = static(linear, loading.torque[direction] @ (eccentricity * _steps(shears)), shears)
    return Cases(static(linear, loads, shears), torsion, static(linear, loads, shears, linear.untwisted))


def _under(floors: Floors, linear: Linear, loading: Loading, forces: StoreyForces) -> tuple[list[Cases], list[Cases]]:
    """Forces at the floors that give each storey its shear, and others that give it its moment."""
    V, M, eccentricity = (column.reshape(len(floors.along), -1) for column in forces)
    for_moments = _steps(M) / floors.frame.building.storeys.height
    first, second = (
        [_pushed(linear, loading, n, one[n], eccentricity[n]) for n in range(len(V))] for one in (V, for_moments)
    )
    return first, second


def _loading(floors: Floors, masses: Masses) -> tuple[Loading, Floats]:
    """A force that is given on a floor without mass, that of a rigid box, acts in the middle of the walls."""
    loading, M = floors.inertia(masses)
    bare = ~loading.force.any(axis=(0, 1))
    middle = floors.through(arms(floors.frame.origin, floors.along))
    return Loading(*(np.where(bare, other, own) for own, other in zip(loading, middle, strict=True))), M


def _modes(floors: Floors, linear: Linear, masses: Masses) -> tuple[Loading, Modes]:
    loading, M = _loading(floors, masses)
    at_floors = np.bincount(masses.level.astype(int) - 1, masses.mass, floors.count)
    return loading, linear.modes(M, loading.force @ at_floors)


def _mode_loads(floors: Floors, modes: Modes, direction: int, which: Floats) -> tuple[Floats, Floats]:
    """The loads of these modes under a unit spectral acceleration, and their storey shears in that direction."""
    loads = (modes.loads * modes.participation[direction])[:, which.astype(int)]
    return loads, from_the_top(floors.translation(direction).T @ loads)


def _shaken(floors: Floors, linear: Linear, modes: Modes, direction: int, own: Spectrum, damping: float) -> Response:
    loads, shears = (one * own.acceleration for one in _mode_loads(floors, modes, direction, own.mode - 1))
    movements, periods = linear.flexibility @ loads, modes.period[own.mode.astype(int) - 1]
    return Response(linear.forces(movements), movements, shears, correlation(periods, damping))


@frame_solver
def sway(floors: Floors, linear: Linear, masses: Masses, gravity: float) -> Solution:
    """The largest movement of a floor under the weights, applied horizontally. Twist would lengthen the period."""
    loading, _ = _loading(floors, masses)
    weights = gravity * np.bincount(masses.level.astype(int) - 1, masses.mass, floors.count)
    return {"directions": {"d": np.array([(one.T @ linear.untwisted @ one @ weights).max() for one in loading.force])}}


@frame_solver
def vibration(floors: Floors, linear: Linear, masses: Masses) -> Solution:
    """The modes of each direction, with their effects on the storeys under a unit spectral acceleration."""
    loading, modes = _modes(floors, linear, masses)
    rows: list[dict[str, Any]] = []
    for direction, participation in enumerate(modes.participation):
        which = np.flatnonzero(participation**2 > _NO_MASS * masses.mass.sum())
        loads, shears = _mode_loads(floors, modes, direction, which.astype(float))
        moments = from_the_top(shears * floors.frame.building.storeys.height[:, None])
        sways = loading.force[direction].T @ linear.flexibility @ loads
        # The drift is measured under the centre of mass of the floor above.
        drifts = sways - floors.lowered(loading.force[direction]).T @ linear.flexibility @ loads
        ranks = np.argsort(np.argsort(-(participation[which] ** 2).round(3), kind="stable")) + 1.0
        for place, mode in enumerate(which):
            effects = zip(("shears", "moments", "sways", "drifts"), (shears, moments, sways, drifts), strict=True)
            own = {"id": str(mode + 1), "parent": direction, "number": mode + 1.0, "rank": ranks[place]}
            own |= {"period": modes.period[mode], "mass": participation[mode] ** 2}
            rows.append(own | {name: values[:, place] for name, values in effects})
    return {"modes": as_table(rows)}


@frame_solver
def earthquake(
    floors: Floors,
    linear: Linear,
    masses: Masses,
    forces: StoreyForces,
    spectrum: Spectrum,
    damping: float,
    other: float,
    chosen: Chosen,
) -> Solution:
    """By the modes of `spectrum`, or by the storey forces in a direction that has none. Torsion is always static."""
    frame = floors.frame
    loading, modes = _modes(floors, linear, masses) if len(spectrum.mode) else (_loading(floors, masses)[0], None)
    walls = sections.of_walls(frame)

    def analysed(one: Linear) -> tuple[Action, Action]:
        """Before and after redistribution."""
        both = _under(floors, one, loading, forces)
        for direction, angle in enumerate(frame.building.directions.angle):
            if modes and (own := spectrum.direction == angle).any():
                shaken = _shaken(floors, one, modes, direction, Spectrum(*(part[own] for part in spectrum)), damping)
                for each in both:
                    translation = each[direction].translation if frame.building.twists else shaken
                    each[direction] = Cases(shaken, both[0][direction].torsion, translation)
        before = Action(*both, other, chosen.factor)
        return before, envelopes.redistributed(before, one, walls.V, chosen.redistribution)

    elastic, action = analysed(linear.resisting)
    if linear.resisting is not linear:
        pairs = zip((elastic, action), analysed(linear), strict=True)
        elastic, action = (own._replace(stiffened=stiff.for_shears) for own, stiff in pairs)
    more = envelopes.by_direction(floors, action, walls)
    more["V_elastic"] = elastic.envelope(walls.V, chosen.factor, shear=True)
    found = envelopes.tables(floors, action, walls, more)
    columns, of_columns = frame.building.columns, []
    moved: dict[str, list[Floats]] = {name: [] for name in ("sways", "drifts", "drifts_most", "twists")}
    for direction, (cases, along) in enumerate(zip(action.sharing, floors.along, strict=True)):
        sides = (sections.of_columns(frame, across) for across in (False, True))
        turned = zip(sides, (columns.angle, columns.angle + np.pi / 2), strict=True)
        of_columns.append(
            np.add(*(envelopes.storey_parts(cases, along, one, columns.level, way) for one, way in turned))
        )
        centres = loading.force[direction]
        drifting = (centres - floors.lowered(centres)).T
        moved["sways"].append(cases.sway.peak(centres.T @ cases.sway.movements))
        moved["drifts"].append(cases.sway.peak(drifting @ cases.sway.movements))
        moved["drifts_most"].append(cases.movement(drifting))
        moved["twists"].append(cases.movement(floors.twisting()))
    found["columns"]["part"] = as_series(np.array(of_columns).T)
    series = {name: as_series(rows) for name, rows in moved.items()}
    return found | {"directions": {"number": np.arange(len(floors.along)) + 1.0, **series}}


@frame_solver
def wind(floors: Floors, linear: Linear, faces: Faces, forces: StoreyForces) -> Solution:
    """From one direction at a time."""
    loading = floors.through(faces.middle)
    stiffened = None if linear.resisting is linear else _under(floors, linear, loading, forces)[0]
    cases = _under(floors, linear.resisting, loading, forces)
    action = Action(*cases, 0.0, np.zeros(len(floors.frame.walls.x)), stiffened)
    return envelopes.tables(floors, action, sections.of_walls(floors.frame), {})
