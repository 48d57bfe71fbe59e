"""What would make a design pass."""

import json
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np

from tiebeam.api.result import Folders, Ids, check, listed_ids
from tiebeam.comparison import suggestions
from tiebeam.comparison.plans import Change, plan_for
from tiebeam.documents.errors import TiebeamError, error, hint, shortened
from tiebeam.evaluation.verdicts import OUT_OF_RANGE
from tiebeam.readers.yaml.document import Source
from tiebeam.reports.text import advice_text, plan_text
from tiebeam.results.assessment import Assessment, Verdict
from tiebeam.results.findings import Finding
from tiebeam.results.statuses import Status

MOST_ELEMENTS_ADVISED = 5


def suggest(
    model: Source,
    *,
    element: Ids = None,
    vary: Ids = None,
    annex: str | None = None,
    rules: Folders = None,
    only: Ids = None,
) -> "Advice":
    """Look for the fewest changes of product sizes with which nothing fails, in the building or on one `element`.

    `vary` names the inputs that may change. The model itself is left as it is.
    """
    return Advice(check(model, annex=annex, rules=rules, only=only)._assessment, listed_ids(element), listed_ids(vary))


class Advice:
    """A set of changes, confirmed by a check of the whole model. It is true if the set was `found`."""

    def __init__(self, assessment: Assessment, ids: Sequence[str], names: Sequence[str]) -> None:
        self._assessment, self._ids, self._names = assessment, ids, names
        book, target = assessment.book, None
        for name in (name for name in names if not any(one.may_be_given for one in book.named(name))):
            known = [variable.name for variable in book.variables.values() if variable.may_be_given]
            raise error(None, f"'{shortened(name)}' is not an input{hint(name, known)}")
        if ids:
            entity, row = suggestions.element_meant(assessment, ids)
            target = entity, "".join(assessment.elements(entity).path(row))
        self._plan = plan_for(assessment, target, [variable for name in names for variable in book.named(name)])

    @property
    def found(self) -> bool:
        """With the changes, if any are needed, nothing that was asked about fails or is out of range."""
        return self._plan.found

    @property
    def changes(self) -> list[Change]:
        """Unless `found`, they cure only a part."""
        return list(self._plan.changes)

    @property
    def smallest(self) -> bool:
        """Whether it was proved that no set of fewer changes will do."""
        return self._plan.smallest

    @property
    def verdict(self) -> Verdict:
        """Of the whole model with the changes. What lacked inputs still does."""
        return self._plan.verdict

    @property
    def remaining(self) -> list[Finding]:
        """The worst findings that fail or are out of range in spite of the changes."""
        return list(self._plan.remaining)

    @property
    def exit_code(self) -> int:
        if self.found or not (self._ids or self._names):
            return int(not self.found)
        cured = {advice.path for advice in self._singly if any(one.is_clean for one in advice.suggestions)}
        if self._ids:
            return int(not cured)
        # Only a few elements are advised, so one more that fails is enough to tell.
        failing = (
            group.finding(row).path[:1]
            for group in self._assessment.by_check
            for row in np.flatnonzero(group.statuses <= OUT_OF_RANGE).tolist()
        )
        return int(not cured.issuperset(failing))

    @cached_property
    def _singly(self) -> list[suggestions.Advice]:
        """Each input alone, for the element that was named, or for those that fail worst."""
        if self._ids:
            return [suggestions.advise(self._assessment, self._ids, self._names)]
        failing = self._assessment.worst(200, [Status.FAIL, Status.OUT_OF_RANGE])
        worst = {finding.path[:1]: finding for finding in failing[::-1]}
        elements = [path for path in dict.fromkeys(finding.path[:1] for finding in failing) if path] or list(worst)
        return [self._advise(path, worst[path]) for path in elements[:MOST_ELEMENTS_ADVISED]]

    def _advise(self, path: tuple[str, ...], worst: Finding) -> suggestions.Advice:
        """The building has no single changes, nor has an element without the inputs that were named."""
        with suppress(TiebeamError):
            if path:
                return suggestions.advise(self._assessment, path, self._names)
        return suggestions.Advice(path, worst, True, [])

    def to_text(self) -> str:
        singly = (
            [advice for advice in self._singly if advice.suggestions or self._ids] if self._ids or self._names else []
        )
        parts = [advice_text.advice_text(singly)] if singly else []
        is_told = self._ids and (not singly[0].needs_change or any(one.is_clean for one in singly[0].suggestions))
        if not (is_told or (self._names and not self.found and not self.exit_code)):
            parts.append(plan_text.plan_text(self._plan, " / ".join(self._ids)))
        return "\n\n".join(parts)

    def to_dict(self) -> dict[str, Any]:
        return plan_text.plan_entry(self._plan)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<Advice {'found' if self.found else 'not found'}: {len(self.changes)} changes>"

    def __bool__(self) -> bool:
        return self.found


def elements_json(advice: Advice) -> str:
    """The command's JSON is a list of elements, so each of them carries the set of changes."""
    plan = {"plan": advice.to_dict()}
    return json.dumps([advice_text.advice_entry(one) | plan for one in advice._singly], indent=1)
