"""What changed between two results, and which inputs or parameters changed it."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from tiebeam.comparison.ledgers import Entry, Ids, Ledger
from tiebeam.comparison.what_if import depends_on
from tiebeam.evaluation.verdicts import PASS, STATUSES, Status
from tiebeam.results.assessment import Assessment
from tiebeam.results.usage import reached_by
from tiebeam.results.values import as_words
from tiebeam.rulebook.definitions import Rulebook

MOST_TRACED = 200  # further changes are explained from the rules' graph alone
_FINDINGS_WALKED = 3_000_000  # a trace takes the longer the larger the model, so a large one gets fewer
_MOST_REMOTE_CAUSES = 50
OMITTED = "omitted"  # the status of a finding that a short result only counts: it passes, or does not apply


@dataclass(frozen=True)
class Side:
    label: str
    result: Entry  # without its findings and national parameters
    ledger: Ledger
    parameters: Callable[[], list[Entry]]
    assessment: Assessment | None = None  # None for a stored result


@dataclass(frozen=True)
class Altered:
    """An input or a national parameter. None where a side does not have it."""

    name: str
    path: Ids
    before: str | None
    after: str | None
    is_parameter: bool = False


@dataclass
class Turned:
    check: str
    path: Ids
    before: Entry | None
    after: Entry | None
    causes: list[Altered] = field(default_factory=list)


class Difference:
    def __init__(self, first: Side, second: Side, book: Rulebook) -> None:
        self.first, self.second = first, second
        self._book = book
        self.inputs = list(self._inputs())
        self.parameters = list(self._parameters())
        self.turned = list(self._turned())
        self._in_graph = cache(self._relevant_to)
        most = min(MOST_TRACED, _FINDINGS_WALKED // (len(first.ledger) + len(second.ledger) + 1))
        for count, turned in enumerate(self.turned if self.inputs or self.parameters else ()):
            turned.causes = self._causes(turned, traced=count < most)

    @property
    def changed(self) -> bool:
        is_turned = self.first.result["verdict"] != self.second.result["verdict"]
        return is_turned or bool(self.turned or self.recounted or self.unchecked)

    @cached_property
    def unchecked(self) -> list[tuple[str, str | None, str | None]]:
        """What only one side leaves unchecked, with the reason before and after. It has no finding to turn."""
        before, after = _unchecked(self.first), _unchecked(self.second)
        return [
            (key[0], before.get(key), after.get(key)) for key in before | after if (key in before) != (key in after)
        ]

    @cached_property
    def recounted(self) -> list[tuple[str, int, int]]:
        """Checks with as many findings as before, but another number that apply. A short result cannot say which."""
        if not (self.first.ledger.is_short or self.second.ledger.is_short):
            return []
        before, after = self.first.ledger.counts, self.second.ledger.counts
        return [
            (check, applying, after[check][1])
            for check, (total, applying) in before.items()
            if check in after and total == after[check][0] and applying != after[check][1]
        ]

    @property
    def elements(self) -> list[tuple[str, Entry | None, Entry | None]]:
        """Outermost elements whose worst finding has another status, or comes from another check."""
        before, after = _worst_of_elements(self.first), _worst_of_elements(self.second)
        found = []
        for name in before | after:
            old, new = (entry if _status(entry) else None for entry in (before.get(name), after.get(name)))
            if _status(old) != _status(new) or (old and new and old["check"] != new["check"]):
                found.append((name or "building", old, new))
        return found

    @property
    def moved(self) -> list[Turned]:
        """Governing findings that kept their status but not their utilisation, the largest move first."""
        before, after = self.first.ledger.worst, self.second.ledger.worst
        pairs = [
            (old, after[key]) for key, old in before.items() if key in after and old["status"] == after[key]["status"]
        ]
        moves = [
            (abs(old["utilisation"] - new["utilisation"]), old, new)
            for old, new in pairs
            if None not in (old["utilisation"], new["utilisation"])
        ]
        ordered = sorted(moves, key=lambda move: -move[0])
        return [Turned(new["check"], tuple(new["path"]), old, new) for move, old, new in ordered if move >= 0.0005]

    def _turned(self) -> Iterator[Turned]:
        first, second = self.first.ledger, self.second.ledger
        old_worst, new_worst = first.worst, second.worst
        same_cases = all(self.first.result[key] == self.second.result[key] for key in ("annex", "editions"))
        found = [*self._twins_turned(), *_unlisted(first, second, same_cases)]
        found += [Turned(one.check, one.path, one.after, one.before) for one in _unlisted(second, first, same_cases)]
        places = {path: place for place, path in enumerate(dict.fromkeys(pair[1:] for pair in old_worst | new_worst))}
        yield from sorted(found, key=lambda one: places[one.path[:1]])
        explained = {(one.check, *one.path[:1]) for one in found}
        # Another annex may generate other cases, so what has no twin is compared by its governing case.
        for pair, entry in (old_worst | new_worst).items():
            if pair not in explained and _status(old_worst.get(pair)) != _status(new_worst.get(pair)):
                yield Turned(entry["check"], tuple(entry["path"]), old_worst.get(pair), new_worst.get(pair))

    def _twins_turned(self) -> Iterator[Turned]:
        for name, old in self.first.ledger.pages.items():
            if new := self.second.ledger.pages.get(name):
                twins = old.twins_in(new)
                for row in np.flatnonzero((twins >= 0) & (old.statuses != new.statuses[twins])).tolist():
                    yield Turned(old.check, old.path(row), old.entry(row), new.entry(int(twins[row])))

    def _inputs(self) -> Iterator[Altered]:
        before, after = (
            {(entry["entity"], tuple(entry["path"])): entry["values"] for entry in side.result["inputs"]}
            for side in (self.first, self.second)
        )
        for entity, path in before | after:
            old, new = before.get((entity, path)), after.get((entity, path))
            if (old is None or new is None) and path:
                yield Altered(entity, path, None if old is None else "there", None if new is None else "there")
                continue
            for name in {**(old or {}), **(new or {})}:
                was, now = (old or {}).get(name), (new or {}).get(name)
                if was != now:
                    yield Altered(name, path, _text(was), _text(now))

    def _parameters(self) -> Iterator[Altered]:
        """One that is recommended on both sides can differ only because an input does."""
        first, second = self.first.result, self.second.result
        if all(first[key] == second[key] for key in ("annex", "editions")) and (
            first["sha256"]["rules"] == second["sha256"]["rules"]
        ):
            return
        before, after = self.first.parameters(), self.second.parameters()
        for name in dict.fromkeys(entry["name"] for entry in before + after if entry["set_by"] == "annex"):
            if (was := _parameter_text(before, name)) != (now := _parameter_text(after, name)):
                yield Altered(name, (), was, now, is_parameter=True)

    @cached_property
    def _added_or_removed(self) -> dict[Ids, list[Altered]]:
        return _by_element([altered for altered in self.inputs if altered.name in self._book.entities])

    def _causes(self, turned: Turned, traced: bool) -> list[Altered]:
        if turned.before is None or turned.after is None:
            near = self._added_or_removed.get(turned.path[:1], [])
            return [altered for altered in near if altered.path == turned.path[: len(altered.path)]]
        if traced and self.first.assessment and self.second.assessment:
            tests = [
                reached_by(assessment.evaluator, assessment.book.checks[turned.check], entry["row"])
                for assessment, entry in (
                    (self.first.assessment, turned.before),
                    (self.second.assessment, turned.after),
                )
            ]
            return [
                altered
                for altered in (*self.inputs, *self.parameters)
                if any(test(altered.name, None if altered.is_parameter else altered.path) for test in tests)
            ]
        relevant, by_element = self._in_graph(turned.check)
        own = by_element.get(turned.path[:1], []) if turned.path else []
        return own + by_element.get((), []) or relevant[:_MOST_REMOTE_CAUSES]

    def _relevant_to(self, check: str) -> tuple[list[Altered], dict[Ids, list[Altered]]]:
        inputs = self.inputs
        if check in self._book.checks:
            names = {part for key in depends_on(self._book, self._book.checks[check].expressions()) for part in key}
            inputs = [altered for altered in inputs if altered.name in names]
        return inputs + self.parameters, _by_element(inputs + self.parameters)


def _unchecked(side: Side) -> dict[tuple[str, str], str]:
    """A reason that only quotes other figures is the same one."""
    selected = (one for one in side.result["skipped"] if one["selected"])
    return {(one["id"], re.sub(r"\d[\d.,]*", "", one["reason"])): one["reason"] for one in selected}


def _by_element(alterations: list[Altered]) -> dict[Ids, list[Altered]]:
    found: dict[Ids, list[Altered]] = {}
    for altered in alterations:
        found.setdefault(altered.path[:1], []).append(altered)
    return found


def _unlisted(one: Ledger, other: Ledger, same_cases: bool) -> Iterator[Turned]:
    """What does not pass in `one`, and is absent from `other` or only counted there. A worse case must not hide it."""
    for name, page in one.pages.items() if other.is_short or same_cases else ():
        if not (theirs := other.pages.get(name)):
            continue
        for row in np.flatnonzero((page.statuses < PASS) & (page.twins_in(theirs) < 0)).tolist():
            entry, worst = page.entry(row), other.worst.get((page.check, *page.path(row)[:1]))
            if worst and worst["status"] == Status.PASS and entry["governing"]:
                yield Turned(page.check, page.path(row), entry, worst)
            elif worst:
                counted = {**entry, "status": OMITTED, "utilisation": None}
                yield Turned(page.check, page.path(row), entry, counted if other.is_short else None)


def _worst_of_elements(side: Side) -> dict[str, Entry]:
    worst: dict[str, Entry] = {}
    for entry in side.ledger.worst.values():
        name = " ".join(entry["path"][:1])
        if _rank(entry) < _rank(worst.setdefault(name, entry)):
            worst[name] = entry
    return worst


def _rank(entry: Entry) -> tuple[int, bool, float]:
    unmeasured = np.inf if entry["status"] == Status.FAIL else -1
    utilisation = unmeasured if entry["utilisation"] is None else entry["utilisation"]
    return STATUSES.index(entry["status"]), not entry["governing"], -utilisation


def _status(entry: Entry | None) -> str | None:
    return None if entry is None or entry["status"] == Status.NOT_APPLICABLE else str(entry["status"])


def _text(entry: Entry | None) -> str | None:
    if entry is None:
        return None
    value = entry["value"]
    return f"{f'{value:.8g}' if isinstance(value, float) else as_words(value)} {entry['unit']}".rstrip()


def _parameter_text(parameters: list[Entry], name: str) -> str | None:
    entries = [entry for entry in parameters if entry["name"] == name]
    texts = {str(_text({"value": value, "unit": entry["unit"]})) for entry in entries for value in entry["values"]}
    return " or ".join(sorted(texts)) or None
