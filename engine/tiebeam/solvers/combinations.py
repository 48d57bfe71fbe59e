"""Lists which actions act together, and with which sign. It knows no factor: the rules say what each form means."""

from collections.abc import Iterator
from itertools import combinations, islice, product
from typing import NamedTuple

import numpy as np

from tiebeam.documents.phrases import worded
from tiebeam.solvers.registry import Bools, Floats, Solution, UnsolvableError, Words, as_series, solver

_MOST = 20_000


class Actions(NamedTuple):
    id: Words
    kind: Words  # permanent, variable, or another kind that only leads
    reversible: Bools
    lasting: Bools  # it has a quasi-permanent value
    lasts_with: Words  # quasi-permanent values with the same name here come and go together


class Exclusions(NamedTuple):
    first: Words
    second: Words


class Forms(NamedTuple):
    """A standard's expressions. An id is `prefix`, the leader, each companion after `mark`, and what is opposed."""

    prefix: Words
    leader: Words  # the kind of action that leads in turn, or none
    companions: Words  # accompanying, quasi_permanent or absent
    mark: Words
    opposed: Words  # how an id marks a permanent action that does not follow the first one, or none


class _Part(NamedTuple):
    """One way in which some actions enter."""

    label: str = ""
    rows: tuple[int, ...] = ()
    sign: int = 0


@solver
def listed(actions: Actions, exclusions: Exclusions, forms: Forms) -> Solution:
    """`signs` has an entry for each action: 0 where it is absent, and -1 where it is reversed or opposed.

    `leader` counts the actions from 1, and is 0 where none leads.
    """
    apart = {frozenset(pair) for pair in zip(*exclusions, strict=True)}
    found = (
        (number, leader, parts)
        for number, form in enumerate(zip(*forms, strict=True))
        for leader, parts in _of_form(actions, *form[1:])
        if not any(_are_apart(actions, one, other, apart) for one, other in combinations(parts, 2))
    )
    rows = list(islice(found, _MOST + 1))
    if len(rows) > _MOST:
        raise UnsolvableError(
            worded("the actions give more than {0} combinations; merge some, or say which exclude each other", _MOST)
        )
    ids = [forms.prefix[number] + "".join(part.label for part in parts) for number, _, parts in rows]
    if len(set(ids)) < len(ids):
        raise UnsolvableError("two combinations would have the same id; give the actions plainer ids")
    columns = {
        "id": np.array(ids),
        "form": np.array([number for number, _, _ in rows]),
        "leader": np.array([leader + 1.0 for _, leader, _ in rows]),
        "signs": as_series(_signs(actions, parts) for _, _, parts in rows),
    }
    return {"combinations": columns}


def _of_form(
    actions: Actions, kind: str, companions: str, mark: str, opposed: str
) -> Iterator[tuple[int, list[_Part]]]:
    further = np.flatnonzero(actions.kind == "permanent")[1:].tolist() if opposed != "none" else []
    for turned in product(*([_Part(), _Part(f"+{actions.id[row]}{opposed}", (row,), -1)] for row in further)):
        for leader in [-1] if kind == "none" else np.flatnonzero(actions.kind == kind).tolist():
            choices = _companions(actions, leader, companions, mark)
            if leader >= 0:
                choices[leader] = _ways(actions, (leader,), actions.id[leader])
            for parts in product(*(choices[row] for row in sorted(choices))):
                present = sorted((part for part in parts if part.rows), key=lambda part: leader not in part.rows)
                # Permanent actions alone are a form of their own.
                if present or companions == "absent":
                    yield leader, [*present, *(part for part in turned if part.rows)]


def _companions(actions: Actions, leader: int, companions: str, mark: str) -> dict[int, list[_Part]]:
    others = [row for row in np.flatnonzero(actions.kind == "variable").tolist() if row != leader]
    if companions == "accompanying":
        return {row: [_Part(), *_ways(actions, (row,), mark + actions.id[row])] for row in others}
    groups: dict[str, tuple[int, ...]] = {}
    for row in others if companions == "quasi_permanent" else ():
        if actions.lasting[row]:
            groups[actions.lasts_with[row]] = (*groups.get(actions.lasts_with[row], ()), row)
    return {rows[0]: [*_ways(actions, rows, mark + name), _Part()] for name, rows in groups.items()}


def _ways(actions: Actions, rows: tuple[int, ...], name: str) -> list[_Part]:
    ways = [_Part(f"+{name}", rows, 1), _Part(f"-{name}", rows, -1)]
    return ways if actions.reversible[rows[0]] else ways[:1]


def _are_apart(actions: Actions, one: _Part, other: _Part, apart: set[frozenset[str]]) -> bool:
    """Where only some of a group are excluded it stays whole, so that the others are not lost."""
    return all(frozenset(actions.id[list(pair)]) in apart for pair in product(one.rows, other.rows))


def _signs(actions: Actions, parts: list[_Part]) -> Floats:
    signs = np.where(actions.kind == "permanent", 1.0, 0.0)
    for part in parts:
        signs[list(part.rows)] = part.sign
    return signs
