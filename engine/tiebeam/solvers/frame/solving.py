"""What the solvers of the frame share. Each takes the whole building first, and they use one factorised matrix."""

import inspect
from collections.abc import Callable
from typing import Any, get_type_hints

import numpy as np

from tiebeam.solvers.frame import parts
from tiebeam.solvers.frame.envelopes import Response
from tiebeam.solvers.frame.floors import Floors
from tiebeam.solvers.frame.idealisation import idealise
from tiebeam.solvers.frame.linear import Linear
from tiebeam.solvers.registry import Floats, Solution, solver

_last: dict[bytes, tuple[Floors, Linear]] = {}


def solved(building: parts.Building) -> tuple[Floors, Linear]:
    columns = (column for part in building for column in (part if isinstance(part, tuple) else (part,)))
    key = b"|".join(np.asarray(column, float).tobytes() for column in columns)
    if (found := _last.get(key)) is None:
        floors = Floors(idealise(building))
        found = floors, Linear(floors)
        _last.clear()
        _last[key] = found
    return found


def frame_solver(function: Callable[..., Solution], flanges: bool = True) -> Callable[..., Solution]:
    """Offers a function of the floors and the linear solution as a solver that takes the building's tables."""
    tables, hints = get_type_hints(parts.Building), get_type_hints(function)

    def run(*arguments: Any) -> Solution:
        building = parts.Building(*arguments[: len(tables)])
        masonry = building.masonry._replace(bonded=building.masonry.bonded & flanges)
        return function(*solved(building._replace(masonry=masonry)), *arguments[len(tables) :])

    run.__name__, run.__module__ = function.__name__, function.__module__
    run.__annotations__ = tables | {name: hints[name] for name in list(inspect.signature(function).parameters)[2:]}
    solver(run)
    return function


def push_solver(function: Callable[..., Solution]) -> Callable[..., Solution]:
    """A junction has no strength that a push could reach, so the flanges of masonry are left out."""
    return frame_solver(function, flanges=False)


def from_the_top(values: Floats) -> Floats:
    return np.cumsum(values[::-1], axis=0)[::-1]


def static(linear: Linear, loads: Floats, shears: Floats, flexibility: Floats | None = None) -> Response:
    movements = (linear.flexibility if flexibility is None else flexibility) @ loads[:, None]
    return Response(linear.forces(movements), movements, shears[:, None], np.ones((1, 1)))
