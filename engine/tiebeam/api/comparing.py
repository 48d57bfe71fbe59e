"""What changed between two models or results."""

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from tiebeam.api.result import Folders, Ids, Result, folders, listed_ids
from tiebeam.comparison import differences
from tiebeam.comparison.differences import Side
from tiebeam.comparison.ledgers import Bookkeeper, Paths, ledger_of
from tiebeam.documents.errors import error
from tiebeam.readers.model_file import read_model
from tiebeam.readers.stored_result import read_stored_result, stored_result
from tiebeam.readers.yaml.document import Source
from tiebeam.reports import json_result
from tiebeam.reports.text import difference_text
from tiebeam.results.assessment import Assessment
from tiebeam.results.inputs import given_elements
from tiebeam.rulebook.loading import load_rulebook

USAGE = "give two models or results, or one model with one or two of --annex or --standard"


def diff(
    before: Source | Result,
    after: Source | Result | None = None,
    *,
    annex: Ids = None,
    standard: Ids = None,
    rules: Folders = None,
    only: Ids = None,
) -> "Difference":
    """Compare two of: a model, a `Result`, or a result stored as JSON or as a dict, with or without `governing`.

    `annex` and `standard` may each name two, one for each side. With one model, a single one is set against its own.
    """
    annexes, standards, own_rules, paths = listed_ids(annex), listed_ids(standard), folders(rules), Paths()
    if max(len(annexes), len(standards)) > 2 or (after is None and not annexes and not standards):
        raise error(None, USAGE)
    sources, has_two = [before, before if after is None else after], after is not None
    sides = zip(sources, _for_each_side(annexes, has_two), _for_each_side(standards, has_two), strict=True)
    first, second = (_side(*side, own_rules, listed_ids(only), paths) for side in sides)
    live = second.assessment or first.assessment
    return Difference(differences.Difference(first, second, live.book if live else load_rulebook(extra=own_rules)))


class Difference:
    """The verdicts that changed, and what changed them. It is true if any did."""

    def __init__(self, difference: differences.Difference) -> None:
        self._difference = difference

    @property
    def changed(self) -> bool:
        return self._difference.changed

    @property
    def exit_code(self) -> int:
        return int(self.changed)

    def to_text(self, *, everything: bool = False) -> str:
        return difference_text.difference_text(self._difference, everything)

    def to_dict(self) -> dict[str, Any]:
        return difference_text.difference_entry(self._difference)

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<Difference: {'changed' if self.changed else 'same'}>"

    def __bool__(self) -> bool:
        return self.changed


def _for_each_side(choices: Sequence[str], has_two: bool) -> list[str | None]:
    """One choice is for both of two files; with one file, it is set against the model's own."""
    if len(choices) == 1:
        return [choices[0] if has_two else None, choices[0]]
    return list(choices) or [None, None]


def _side(
    source: Source | Result, annex: str | None, standard: str | None, rules: list[Path], only: list[str], paths: Paths
) -> Side:
    keeper = Bookkeeper(paths)
    if isinstance(source, Result):
        label, stored = source._assessment.model.name, None
    elif isinstance(source, str | os.PathLike):
        label, stored = str(source), read_stored_result(Path(source), keeper.take)
    else:
        label = str(source.get("name", "model")) if isinstance(source, Mapping) else "model"
        stored = stored_result(source, label, keeper.take)
    if (stored or isinstance(source, Result)) and (annex or standard or only):
        raise error(None, f"{label} is a stored result, so --annex, --standard and --only cannot apply to it")
    if stored:
        return Side(label, stored, keeper.ledger(stored["omitted"]), stored["national_parameters"].copy)
    if isinstance(source, Result):
        return _live_side(label, source._assessment, paths)
    model = read_model(source, annex, rules)
    assessment = Assessment(replace(model, standards=standard.split(","), scope=()) if standard else model, only)
    return _live_side(f"{label} to {standard}" if standard else label, assessment, paths)


def _live_side(label: str, assessment: Assessment, paths: Paths) -> Side:
    book = assessment.book
    result = {
        "verdict": assessment.verdict,
        "safety": json_result.safety_entry(assessment),
        "annex": book.annex,
        "editions": list(book.choice.editions),
        "scope": assessment.scope,
        "skipped": [{"id": one.id, "reason": one.reason, "selected": one.selected} for one in assessment.model.skipped],
        "inputs": list(map(json_result.input_entry, given_elements(assessment))),
        "sha256": {"rules": book.sha256},
    }
    return Side(
        label,
        result,
        ledger_of(assessment, paths),
        lambda: list(map(json_result.parameter_entry, assessment.usage.parameters)),
        assessment,
    )
