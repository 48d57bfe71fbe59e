"""Mutation testing of rules, spread over the processors."""

import random
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from tiebeam.api import testing
from tiebeam.api.workers import cores
from tiebeam.authoring.mutants import Mutant, mutants
from tiebeam.authoring.mutation import Jury
from tiebeam.documents.errors import Origin, error, printable
from tiebeam.documents.garbage import not_collecting
from tiebeam.documents.phrases import counted
from tiebeam.rulebook import sources
from tiebeam.rulebook.definitions import Choice
from tiebeam.rulebook.loading import load_rulebook

_RUN = 50  # neighbouring changes stay in one process, as the same example tends to notice them
_WORTH_SHARING = 400  # fewer mutants than this take less time than starting another process


@dataclass(frozen=True)
class Survey:
    tried: int
    unnoticed: list[tuple[Origin, str]]

    @property
    def percent(self) -> float:
        return 100 * (1 - len(self.unnoticed) / self.tried)

    def __str__(self) -> str:
        lines = [printable(f"{origin}: {change}") for origin, change in sorted(self.unnoticed)]
        total = (
            f"{self.tried - len(self.unnoticed):,} of {counted(self.tried, 'change')} noticed ({self.percent:.1f} %)"
        )
        return "\n".join([*(["No example or fixture notices these changes:"] if lines else []), *lines, total])


def mutate(paths: Sequence[Path], rules: Sequence[Path], sample: int | None, seed: int) -> Survey:
    """Changes the rules in `paths`, or all. Every example and fixture, built in or in `paths`, may notice."""
    rules = testing.with_own_rules(paths, rules)
    count = len(_changes(paths, rules, sample, seed))
    if not count:
        raise error(None, "there are no rules there to change")
    shares = min(cores(), 1 + count // _WORTH_SHARING)
    work = partial(_unnoticed, paths, rules, sample, seed, shares)
    if shares == 1:
        return Survey(count, work(0))
    with ProcessPoolExecutor(shares) as pool:
        return Survey(count, [entry for part in pool.map(work, range(shares)) for entry in part])


def _changes(
    paths: Sequence[Path], rules: Sequence[Path], sample: int | None, seed: int
) -> list[dict[Choice, list[Mutant]]]:
    files = {source.name for source in testing.sources_in(paths, rules)}
    by_site: dict[object, dict[Choice, list[Mutant]]] = {}
    for choice in load_rulebook(extra=rules).choices:
        for mutant in mutants(load_rulebook(choice.annex, rules, choice.editions)):
            if mutant.origin.file in files:
                by_site.setdefault(mutant.site, {}).setdefault(choice, []).append(mutant)
    changes = list(by_site.values())
    if not sample or sample >= len(changes):
        return changes
    return [changes[at] for at in sorted(random.Random(seed).sample(range(len(changes)), sample))]


def _unnoticed(
    paths: Sequence[Path], rules: Sequence[Path], sample: int | None, seed: int, shares: int, share: int
) -> list[tuple[Origin, str]]:
    examples = [*testing.gather_examples((), rules), *testing.fixtures_in([*paths, sources.shipped("fixtures")])]
    choices = {*load_rulebook(extra=rules).choices, *(example.choice for example in examples)}
    books = {choice: load_rulebook(choice.annex, rules, choice.editions) for choice in choices}
    with not_collecting():
        jury = Jury(examples, books)
    changes = enumerate(_changes(paths, rules, sample, seed))
    missed = [change for at, change in changes if at // _RUN % shares == share and not jury.notices(change)]
    firsts = (next(iter(change.values()))[0] for change in missed)
    return [(mutant.origin, f"{mutant.name}: {mutant.change()}") for mutant in firsts]
