"""The safety index of an existing building, and what governs it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tiebeam.evaluation.columns import spread
from tiebeam.evaluation.evaluator import Evaluator
from tiebeam.evaluation.verdicts import FAIL, NOT_APPLICABLE, PASS, Status
from tiebeam.language.syntax import ROOT, symbol_of
from tiebeam.results.findings import CheckFindings, Finding, tidy
from tiebeam.rule_names import Building, Direction, Mechanism, Pushover

_ASSESSING = Mechanism.ASSESSED.prefix, Direction.ASSESSED.prefix


@dataclass(frozen=True)
class Safety:
    index: float | None  # None while a mechanism is undecided, or outside the scope
    at_most: float | None  # the least capacity ratio of the mechanisms that are decided
    governing: Finding | None
    limit_states: list[str]
    weakest: str  # the mechanism or the pushover behind the governing finding


def safety_of(evaluator: Evaluator, by_check: Sequence[CheckFindings]) -> Safety | None:
    """None unless the scope assesses the building."""
    groups = [
        group
        for group in by_check
        if group.check.built_in and symbol_of(group.check.id) in _ASSESSING and (group.statuses != NOT_APPLICABLE).any()
    ]
    if not groups:
        return None

    def reading(name: str) -> float | None:
        column = evaluator.column(evaluator.book.our(ROOT, name).key)
        return tidy(float(column.data[0])) if column.known.all() else None

    decided = ((group, np.flatnonzero(np.isin(group.statuses, (PASS, FAIL)))) for group in groups)
    worst = [group.finding(int(group.worst(rows, 1)[0])) for group, rows in decided if len(rows)]
    governing = min(worst, key=_capacity_ratio, default=None)
    states = ("DL", reading(Building.verifies_damage)), ("SD", True), ("NC", reading(Building.verifies_collapse))
    return Safety(
        reading(Building.safety_index) if len(groups) == len(_ASSESSING) else None,
        tidy(_capacity_ratio(governing)) if governing else None,
        governing,
        [state for state, verified in states if verified],
        _weakest(evaluator, governing) if governing else "",
    )


def _weakest(evaluator: Evaluator, finding: Finding) -> str:
    if finding.entity != Direction.ENTITY:
        return finding.element
    variable = evaluator.book.our(Pushover.ENTITY, Pushover.capacity_ratio)
    pushes = evaluator.populations[variable.key[0]]
    rows, ratios = (
        np.flatnonzero(pushes.parents == finding.row),
        spread(evaluator.column(variable.key).data, pushes.size),
    )
    return f"{finding.element} / {pushes.ids[rows[ratios[rows].round(6).argmin()]]}" if len(rows) else finding.element


def _capacity_ratio(finding: Finding) -> float:
    if finding.utilisation is None or not math.isfinite(finding.utilisation):
        return 0.0
    return 0.0 if finding.status == Status.FAIL and finding.utilisation <= 1 else 1 / finding.utilisation
