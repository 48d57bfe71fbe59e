"""The plots that engineers expect. Every number in them is a value or a function of the rules."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tiebeam.documents.phrases import strung, worded
from tiebeam.reports.html.drawings.charts import Belongs, Chart, Curve, chart, figure
from tiebeam.reports.html.drawings.concrete_walls import Section, wall_diagrams
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.results.statuses import FAIL, PASS
from tiebeam.rule_names import Building, Direction, Pushover, Storey, StoreyDirection

PLOTTED_PERIODS = 3.0  # seconds, or further where T_1 is longer


def diagrams_of(assessment: Assessment) -> list[Chart | Section]:
    return [*building_diagrams(assessment), *filter(None, wall_diagrams(assessment))]


def building_diagrams(assessment: Assessment) -> list[Chart]:
    return list(filter(None, [*_spectra(assessment), *_storey_forces(assessment), *_capacity_curves(assessment)]))


def _of_direction(assessment: Assessment, row: int) -> Belongs:
    storeys = np.flatnonzero(assessment.elements(StoreyDirection.ENTITY).parents == row)
    return Belongs({Direction.ENTITY: [row], StoreyDirection.ENTITY: storeys.tolist()})


def _spectra(assessment: Assessment) -> Iterator[Chart | None]:
    building, directions = Readings(assessment, Building), Readings(assessment, Direction)
    if not np.isfinite(building.numbers(Building.ground_acceleration)).all():
        return
    ends = Building.plateau_start, Building.plateau_end, Building.displacement_range_start
    corners = [building.numbers(name)[0] for name in ends]
    figures = Direction.period, Direction.behaviour_factor, Direction.acceleration
    for row in range(directions.size):
        T_1, q, S_d = (directions.numbers(name)[row] for name in figures)
        if np.isfinite(S_d):
            periods = np.union1d(np.linspace(0, max(PLOTTED_PERIODS, T_1), 121), [*corners, T_1])
            design = building.call(Building.design_spectrum, 0, periods, np.array([q]))
            curves = [
                Curve(worded("Design S_d, {0}", figure("q", q, "")), periods, design),
                Curve(worded("Elastic S_e"), periods, building.call(Building.elastic_spectrum, 0, periods), "second"),
                Curve("", [T_1, T_1], [0, S_d], "faint"),
                Curve(strung(", ", [figure("T_1", T_1, "s"), figure("S_d", S_d, "m/s2")]), T_1, S_d, "point"),
            ]
            title = worded("Response spectrum, direction {0}", directions.path(row)[0])
            yield chart(
                title, (worded("Period"), "s"), (worded("Acceleration"), "m/s2"), curves, _of_direction(assessment, row)
            )


def _storey_forces(assessment: Assessment) -> Iterator[Chart | None]:
    directions, storeys = Readings(assessment, Direction), Readings(assessment, StoreyDirection)
    levels = Readings(assessment, Storey).numbers(Storey.level)
    for row in range(directions.size):
        own = np.flatnonzero(storeys.parents == row)
        own = own[np.argsort(levels[storeys.links(StoreyDirection.storey)[own]])]
        z, force, shear = (
            levels[storeys.links(StoreyDirection.storey)[own]],
            storeys.numbers(StoreyDirection.added_shear)[own],
            storeys.numbers(StoreyDirection.shear)[own],
        )
        if len(own) and np.isfinite([z, force, shear]).all():
            stairs = np.repeat([*shear, 0], 2)[:-1], np.repeat([0, *z], 2)[1:]
            curves = [
                Curve(worded("Storey shear, {0} at the base", figure("V", shear[0], "kN")), *stairs),
                *(Curve("", [0, F], [level, level], "faint") for F, level in zip(force, z, strict=True)),
                Curve(worded("Shear added at each floor"), force, z, "point"),
            ]
            title = worded("Storey forces, direction {0}", directions.path(row)[0])
            yield chart(title, (worded("Force"), "kN"), (worded("Level"), "m"), curves, _of_direction(assessment, row))


def _capacity_curves(assessment: Assessment) -> Iterator[Chart]:
    """One for each check of a pushover, with the two displacements that it compares."""
    pushovers = Readings(assessment, Pushover)
    groups = [group for group in assessment.by_check if group.check.entity == Pushover.ENTITY and group.is_resistance]
    for row in range(0 if assessment.safety else pushovers.size):  # an assessment has a section for its curves
        d_y, F_y = (pushovers.numbers(name)[row] for name in (Pushover.yield_displacement, Pushover.yield_force))
        d_u = pushovers.numbers(Pushover.ultimate_displacement)[row]
        d_t = pushovers.numbers(Pushover.target_displacement)[row]
        forces = pushovers.series(Pushover.forces, row)
        height = [0, forces.max(initial=0)]
        curves = [
            Curve(worded("Capacity curve"), pushovers.series(Pushover.displacements, row), forces),
            Curve(worded("Idealised"), [0, d_y, d_u], [0, F_y, F_y], "second"),
        ]
        title, axes = (
            worded("Pushover {0}", " / ".join(pushovers.path(row))),
            ((worded("Roof displacement"), "mm"), (worded("Base shear"), "kN")),
        )
        target = Curve(worded("Target, {0}", figure("d_t", d_t, "mm")), [d_t, d_t], height, "faint")
        judged = [group for group in groups if group.statuses[row] in (PASS, FAIL)]
        for group in judged:
            demand, capacity = group.measures.figures.demand[row], group.measures.figures.capacity[row]
            is_target, fails = group.check.id == Pushover.TARGET.prefix, group.statuses[row] == FAIL
            compared = [
                Curve(figure(worded("Limit"), capacity, "mm"), [capacity, capacity], height, "limit"),
                Curve("", [demand, demand], height, "faint"),
                Curve(figure(worded("Demand"), demand, "mm"), demand, height[1], "failed" if fails else "point"),
            ]
            belongs, all_curves = (
                Belongs({Pushover.ENTITY: [row]}, (group.check.id,)),
                [*curves, *[target] * is_target, *compared],
            )
            if drawn := chart(title, *axes, all_curves, belongs, worded("{0}.", worded(group.check.about.title))):
                yield replace(drawn, spare=not (group.governing[row] and (is_target or fails)))
        if not judged and (drawn := chart(title, *axes, [*curves, target], Belongs({Pushover.ENTITY: [row]}))):
            yield drawn
