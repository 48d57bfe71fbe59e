"""The fewest changes of sizes that make a whole building, or one element, pass.

A descent finds a set that works. Changes are then dropped or made smaller while it still does, and last all smaller
sets are tried, if they are few. Every step is judged by checking the changed model, so nothing is assumed of the rules.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

from tiebeam.comparison.levers import Element, Lever, Settings, by_variable, levers_of
from tiebeam.comparison.trials import Costs, Exhausted, Trials, Trouble
from tiebeam.comparison.what_if import depends_on
from tiebeam.evaluation.verdicts import Status
from tiebeam.results.assessment import Assessment, Verdict
from tiebeam.results.findings import Finding
from tiebeam.results.values import Plain, plain
from tiebeam.rulebook.definitions import Variable

_NOTICEABLE = 1e-4
_MOST_DETOURS = 3  # steps that cure one check and break another, which a later step may cure in turn
_MOST_SETS_LISTED = 50_000
_MOST_REMAINING = 20


@dataclass(frozen=True)
class Change:
    """One edit of a model."""

    name: str
    present: Plain
    value: Plain
    unit: str
    types: list[str]  # those that hold the value; none if an element does
    paths: list[tuple[str, ...]]  # the elements that it is written for
    origin: str | None  # where it is written; None if the model leaves it at its default


@dataclass(frozen=True)
class Plan:
    changes: list[Change]
    found: bool  # with the changes, nothing that was asked about fails or is out of range
    smallest: bool  # proved: no set of fewer changes will do
    verdict: Verdict  # of the whole model with the changes
    summary: dict[str, int]
    worst: Finding | None
    remaining: list[Finding]  # the worst of those that still fail or are out of range
    trials: int = 0
    cut_short: bool = False  # the search reached its limit of trials


class _Move(NamedTuple):
    gain: float
    relief: float  # the gain, without what it makes worse
    lever: Lever
    size: float
    helps: frozenset[Trouble]
    trial: object


def plan_for(assessment: Assessment, target: Element | None = None, only: Sequence[Variable] = ()) -> Plan:
    """`only` narrows the inputs that may change."""
    trials = Trials(assessment, target)
    search = _Search(assessment, trials, only or list(assessment.book.variables.values()))
    search.run()
    final = trials.assess(search.best) if search.best else assessment
    found = not search.left and not trials.left_in(final)
    return Plan(
        [_change(assessment, lever, size) for lever, size in search.best.items()],
        found,
        found and search.proved,
        final.verdict,
        final.summary,
        next(iter(final.worst(1)), None),
        final.worst(_MOST_REMAINING, [Status.FAIL, Status.OUT_OF_RANGE], varied=True),
        trials.count,
        search.cut_short,
    )


def _change(assessment: Assessment, lever: Lever, size: float) -> Change:
    kind = lever.variable.type
    present, value = (
        plain(int(one) if kind.words else one, kind, assessment.evaluator) for one in (lever.present, size)
    )
    paths = list(map(assessment.elements(lever.holder).path, lever.rows.tolist()))
    origin = str(lever.origin) if lever.origin else None
    return Change(lever.variable.name, present, value, kind.unit.text, lever.types, paths, origin)


def _with(settings: Settings, changes: Settings) -> Settings:
    return {lever: size for lever, size in {**settings, **changes}.items() if size != lever.present}


def _total(costs: Costs | None) -> float:
    return math.inf if costs is None else sum(costs.values())


def _checks(costs: Costs) -> list[str]:
    return list(dict.fromkeys(check for check, _ in costs))


def _eases(before: Costs, after: Costs) -> bool:
    return any(after.get(trouble, 0) < cost - _NOTICEABLE for trouble, cost in before.items())


def _alike(levers: list[Lever]) -> list[list[Lever]]:
    """Inputs with the same sizes, as the bars of a web each way, may be held to one limit, and help only together."""
    groups: dict[object, list[Lever]] = {}
    for lever in levers:
        groups.setdefault((lever.variable.entity, lever.variable.sizes), []).append(lever)
    return [group for group in groups.values() if len(by_variable(group)) > 1]


class _Search:
    def __init__(self, assessment: Assessment, trials: Trials, variables: Sequence[Variable]) -> None:
        self._assessment, self._trials = assessment, trials
        self._variables = [variable for variable in variables if variable.sizes]
        self._levers: dict[object, list[Lever]] = {}
        self._bearing: dict[str, list[Lever]] = {}
        self.best: Settings = {}
        self.left = trials.start  # what the best settings do not cure; they break nothing
        self.proved = self.cut_short = False

    def run(self) -> None:
        most = self._trials.most
        self._trials.most = most * 2 // 3  # the rest is kept for trimming
        try:
            self._descend()
        except Exhausted:
            self.cut_short = True
        self._trials.most = most
        with suppress(Exhausted):
            self._trim()
            self._merge()
            self._try_smaller_sets()
        self.proved = not self.left and (self.proved or len(self.best) < 2)

    def _bearing_on(self, check: str) -> list[Lever]:
        if check not in self._bearing:
            book = self._assessment.book
            relevant = depends_on(book, book.checks[check].expressions())
            variables = [variable for variable in self._variables if variable.key in relevant]
            for variable in variables:
                if variable.key not in self._levers:
                    self._levers[variable.key] = levers_of(self._assessment, variable)
            self._bearing[check] = [lever for variable in variables for lever in self._levers[variable.key]]
        return self._bearing[check]

    def _descend(self) -> None:
        settings, costs, detours = self.best, self.left, 0
        seen = {frozenset(settings.items())}
        while costs:
            near, far = self._candidates(costs)
            moves = self._moves(settings, costs, by_variable(near))
            step = self._step(settings, costs, moves)
            for groups in _alike(near), by_variable(far):
                if step is None and groups:
                    step = self._step(settings, costs, self._moves(settings, costs, groups))
            if step is None and (detours := detours + 1) <= _MOST_DETOURS:
                moves.sort(key=lambda move: (-round(move.relief, 3), -move.gain))
                options = (_with(settings, {move.lever: move.size}) for move in moves)
                new = (one for one in options if frozenset(one.items()) not in seen)
                step = next((one for one in new if self._trials.costs(one) is not None), None)
            if step is None or (frozenset(step.items()) in seen and (detours := detours + 1) > _MOST_DETOURS):
                return
            seen.add(frozenset(step.items()))
            settings, costs = step, self._trials.costs(step) or {}
            if costs.keys() <= self._trials.start.keys() and len(costs) < len(self.left):
                self.best, self.left = settings, costs

    def _candidates(self, costs: Costs) -> tuple[list[Lever], list[Lever]]:
        """Those on the elements in trouble, and those on others, which might relieve them."""
        troubled: dict[str, set[Element]] = {}
        for check, element in costs:
            troubled.setdefault(check, set()).add(element)
        near: dict[Lever, bool] = {}
        for check, elements in troubled.items():
            entities = {entity for entity, _ in elements}
            for lever in self._bearing_on(check):
                near[lever] = (
                    near.get(lever) or entities != {lever.elements[0][0]} or not elements.isdisjoint(lever.elements)
                )
        return [lever for lever in near if near[lever]], [lever for lever in near if not near[lever]]

    def _moves(self, settings: Settings, costs: Costs, groups: list[list[Lever]]) -> list[_Move]:
        moves: list[_Move] = []
        for levers in groups:
            found = list(self._probe(settings, costs, levers, upwards=True))
            if len({move.lever for move in found if move.gain > _NOTICEABLE}) < len(levers):
                found += self._probe(settings, costs, levers, upwards=False)
            moves += found
        return moves

    def _probe(self, settings: Settings, costs: Costs, levers: list[Lever], upwards: bool) -> Iterator[_Move]:
        """All the places of one input move at once, size by size, and each is credited with its own elements."""
        ahead = {lever: lever.towards(settings.get(lever, lever.present), upwards) for lever in levers}
        reached = dict.fromkeys(levers, 0.0)
        while sizes := {lever: rest[0] for lever, rest in ahead.items() if rest}:
            after = self._trials.costs(_with(settings, sizes), _checks(costs), partial(_eases, costs))
            if after is None:
                if 1 < len(sizes) <= 8:  # one of them may have spoilt it for the others
                    for lever in sizes:
                        yield from self._probe(settings, costs, [lever], upwards)
                return
            if not _eases(costs, after):
                # A requirement without figures shows no progress until it is met, so the last size is tried as well.
                is_level = all(abs(after.get(trouble, 0) - cost) <= _NOTICEABLE for trouble, cost in costs.items())
                ahead = {lever: ahead[lever][1:][-1:] for lever in sizes if is_level}
                continue
            gains: dict[Element | None, dict[Trouble, float]] = {}
            covered, trial = {element for lever in sizes for element in lever.elements}, object()
            for trouble in costs | after:
                owner = trouble[1] if trouble[1] in covered else None
                gains.setdefault(owner, {})[trouble] = costs.get(trouble, 0) - after.get(trouble, 0)
            shared = {trouble: gain / len(sizes) for trouble, gain in gains.get(None, {}).items()}
            for lever, size in sizes.items():
                own = shared | {key: gain for element in lever.elements for key, gain in gains.get(element, {}).items()}
                helps = frozenset(trouble for trouble, gain in own.items() if gain > _NOTICEABLE / len(sizes))
                relief = sum(own[trouble] for trouble in helps)
                if is_better := relief > reached[lever] + _NOTICEABLE / len(sizes):
                    yield _Move(sum(own.values()), relief, lever, size, helps, trial)
                reached[lever] = relief
                ahead[lever] = ahead[lever][1:] if is_better and not helps.isdisjoint(after) else []

    def _step(self, settings: Settings, costs: Costs, moves: list[_Move]) -> Settings | None:
        """The best moves that do not help the same checks, or failing that fewer of them."""
        moves = [move for move in moves if move.gain > 0]
        moves.sort(
            key=lambda move: (
                -round(move.gain, 4),
                move.lever.extent(move.size) if move.size != move.lever.present else 0,
            )
        )
        chosen: dict[Lever, float] = {}
        helped: dict[Trouble, object] = {}
        for move in moves:
            if move.lever not in chosen and all(helped.get(one, move.trial) is move.trial for one in move.helps):
                chosen[move.lever] = move.size
                helped |= dict.fromkeys(move.helps, move.trial)
        options = [chosen, {move.lever: move.size for move in moves if move.trial is moves[0].trial}]
        options += [{move.lever: move.size} for move in moves[:5]]
        steps = (_with(settings, option) for option in options if option)
        return next((step for step in steps if _total(self._trials.costs(step)) < _total(costs) - _NOTICEABLE), None)

    def _accept(self, settings: Settings, must_cure: bool = False) -> bool:
        """Keeps settings that are as good as the best, as a check of the whole model shows."""

        def will_do(costs: Costs) -> bool:
            return not costs if must_cure else costs.keys() <= self.left.keys()

        costs = self._trials.costs(settings, _checks(self._trials.start), will_do)
        if costs is None or not will_do(costs):
            return False
        self.best, self.left = settings, costs
        return True

    def _trim(self) -> None:
        """Drops each change that is not needed, and then takes the others back as far as they will go."""
        self._drop(list(self.best))
        for levers in by_variable(self.best):
            for step in range(1, max(len(lever.before(self.best[lever])) for lever in levers)):
                nearer = {lever: lever.before(self.best[lever]) for lever in levers if lever in self.best}
                self._take_back({lever: sizes[step] for lever, sizes in nearer.items() if step < len(sizes)})

    def _drop(self, levers: list[Lever]) -> None:
        """Those of single elements first, so that what is changed by type stays."""
        single = by_variable(lever for lever in levers if len(lever.elements) == 1)
        for group in single[::-1] + by_variable(lever for lever in levers if len(lever.elements) > 1)[::-1]:
            self._take_back({lever: lever.present for lever in group})

    def _take_back(self, sizes: Settings) -> None:
        if not sizes or self._accept(_with(self.best, sizes)) or len(sizes) == 1:
            return
        # Of many, those whose own elements then fail are taken to be needed, which spares a trial for each.
        costs = self._trials.costs(_with(self.best, sizes)) if len(sizes) > 8 else None
        failing = {element for _, element in (costs or {}).keys() - self.left.keys()}
        spare = [lever for lever in sizes if failing.isdisjoint(lever.elements)]
        for part in (spare,) if len(spare) < len(sizes) else (spare[::2], spare[1::2]):
            self._take_back({lever: sizes[lever] for lever in part})

    def _merge(self) -> None:
        """One change, taken further, may spare another on the same elements."""
        for kept in [[one] for one in self.best] if len(self.best) <= 12 else by_variable(self.best):
            before, left = self.best, self.left
            near = {element for lever in kept for element in lever.elements}
            others = [lever for lever in before if lever not in kept and not near.isdisjoint(lever.elements)]
            further = {one: one.towards(before[one], before[one] in one.sides[0]) for one in kept if one in before}
            for step in range(max(map(len, further.values()), default=0) if others else 0, 0, -1):
                sizes = {lever: rest[:step][-1] for lever, rest in further.items() if rest}
                # Many go to the last size that breaks nothing. One alone is tried at each, with each other dropped.
                if len(kept) > 1 and self._accept(_with(before, sizes)):
                    self._drop(others)
                    break
                if len(kept) == 1 and any(self._accept(_with(before, sizes | {one: one.present})) for one in others):
                    break
            if len(self.best) < len(before):
                self._trim()
            else:
                self.best, self.left = before, left

    def _try_smaller_sets(self) -> None:
        """A set can only do if, for each failing check, it holds an input that the check rests on."""
        needs = [set(self._bearing_on(check)) for check in _checks(self._trials.start)]
        levers = list(dict.fromkeys(one for check in _checks(self._trials.start) for one in self._bearing_on(check)))
        for count in range(1, 3 if self.left else len(self.best)):
            if math.comb(len(levers), count) > _MOST_SETS_LISTED:
                return
            sets = [one for one in combinations(levers, count) if not any(need.isdisjoint(one) for need in needs)]
            sizes = {lever: lever.sides[0] + lever.sides[1] for lever in levers}
            if sum(math.prod(len(sizes[lever]) for lever in one) for one in sets) > self._trials.most // 4:
                return
            options = [
                dict(zip(one, chosen, strict=True)) for one in sets for chosen in product(*map(sizes.__getitem__, one))
            ]
            options.sort(key=lambda option: sum(lever.extent(size) for lever, size in option.items()))
            if any(self._accept(option, must_cure=True) for option in options):
                break
        self.proved = True
