"""How Python becomes callable from rules: as a solver, or as a small function within a formula.

Both are pure, hold no code value, work in SI units (m, N, kg, s, rad), and never see an unknown argument.

A solver is declared in a rule file, with its units. It is called once for each element that it belongs to, and takes
numbers, series and tables. A table is a parameter whose annotation is a NamedTuple of columns. It returns a dict of
numbers, series and tables (dicts of columns), or raises UnsolvableError. A solver that is marked `together` gets all
its elements at once, as a function does.

A function gets one array for each argument, with one entry for each element. It declares its own units:

    "kN"          a number with that dimension; the unit is also the one that traces show
    ""            a pure number
    "yes_no"      a boolean
    "series m"    an object array that holds one 1-D float array for each element
    "?a"          any dimension, the same wherever that letter stands

`returns` is one such text, or a mapping of field names to them for a function that returns a dict of arrays.
"""

import importlib
import pkgutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, TypeVar, get_type_hints

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]
Series = NDArray[np.object_]
Words = NDArray[np.str_]
Solution = dict[str, Any]
Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Limited:
    """A result, with the elements it does not hold for: each cause, in words, and its mask."""

    result: Any  # an array, or a dict of arrays and of such dicts
    limits: Mapping[str, Bools]


@dataclass(frozen=True)
class Signature:
    module: str
    name: str
    takes: Mapping[str, str]
    returns: str | Mapping[str, str]


class UnsolvableError(Exception):
    """Carries the cause, in words. What rests on this run is then out of range."""


@dataclass(frozen=True)
class Solver:
    module: str
    tables: Mapping[str, Any]  # for each parameter, the NamedTuple that it is, or None
    for_all: Callable[..., Any]

    @property
    def takes(self) -> dict[str, tuple[str, ...]]:
        return {name: table._fields if table else () for name, table in self.tables.items()}


_SIGNATURES: dict[str, Signature] = {}
_SOLVERS: dict[str, Solver] = {}


def solver(function: Function, together: bool = False) -> Function:
    """Offer a solver to the rules, as `module.function`."""
    hints = {name: hint for name, hint in get_type_hints(function).items() if name != "return"}
    tables = {name: hint if hasattr(hint, "_fields") else None for name, hint in hints.items()}
    name = f"{function.__module__.removeprefix('tiebeam.solvers.')}.{function.__name__}"
    _SOLVERS[name] = Solver(function.__module__, tables, function if together else partial(each_alone, function))
    return function


def solver_together(function: Function) -> Function:
    return solver(function, together=True)


def each_alone(function: Callable[..., Solution], *arguments: Any) -> Limited:
    """Calls a solver for one element after another."""
    solutions: list[Solution | None] = []
    causes = []
    for row in range(len(arguments[0][0] if isinstance(arguments[0], tuple) else arguments[0])):
        own = (type(one)(*(column[row] for column in one)) if isinstance(one, tuple) else one[row] for one in arguments)
        try:
            solutions.append(function(*own))
            causes.append("")
        except UnsolvableError as caught:
            solutions.append(None)
            causes.append(caught.args[0])
    return Limited(_stacked(solutions), {cause: np.array(causes) == cause for cause in sorted(set(causes) - {""})})


def _stacked(parts: Sequence[Any]) -> Any:
    first: Any = next((part for part in parts if part is not None), {})
    if isinstance(first, dict):
        return {name: _stacked([part and part[name] for part in parts]) for name in first}
    if isinstance(first, np.ndarray):
        return as_series(first[:0] if part is None else part for part in parts)
    return np.array([first if part is None else part for part in parts])


def mechanics(takes: Mapping[str, str], returns: str | Mapping[str, str]) -> Callable[[Function], Function]:
    """Offer a function to the rules, under its own name."""

    def register(function: Function) -> Function:
        _SIGNATURES[function.__name__] = Signature(function.__module__, function.__name__, takes, returns)
        return function

    return register


def signatures() -> Mapping[str, Signature]:
    _import_all()
    return _SIGNATURES


def solvers() -> Mapping[str, Solver]:
    _import_all()
    return _SOLVERS


def solver_in(module: str, name: str) -> Solver:
    """Without importing the others, some of which load large libraries."""
    importlib.import_module(module)
    return _SOLVERS[name]


@cache
def _import_all() -> None:
    package = importlib.import_module("tiebeam.solvers")
    for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        importlib.import_module(module.name)


def as_series(lists: Iterable[NDArray[Any]]) -> Series:
    return np.fromiter(lists, dtype=object)


def as_table(rows: Sequence[Mapping[str, Any]]) -> Solution:
    """From rows, of which there must be one, to columns. An entry that is an array makes a column of series."""
    gather = {name: as_series if np.ndim(entry) else np.array for name, entry in rows[0].items()}
    return {name: made([row[name] for row in rows]) for name, made in gather.items()}


def lengths(series: Series) -> NDArray[np.intp]:
    return np.fromiter(map(len, series), dtype=np.intp, count=len(series))


def padded(series: Series, fill: float = 0.0) -> Floats:
    """One row for each element, filled up to the longest, so that all elements are worked at once."""
    counts = lengths(series)
    grid = np.full((len(series), counts.max(initial=0)), fill)
    if len(series):
        grid[np.arange(grid.shape[1]) < counts[:, None]] = np.concatenate(list(series))
    return grid
