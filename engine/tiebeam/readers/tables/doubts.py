"""What a table holds or lacks that no check sees. It leaves the result incomplete until the model accepts it."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from tiebeam.documents.phrases import listed, worded
from tiebeam.model.builder import Builder
from tiebeam.model.model import Model, Rows, Skipped
from tiebeam.readers.tables.schedule_options import Options

_MOST_REMARKS = 10


class Doubts:
    def __init__(self, builder: Builder, options: Options) -> None:
        self._builder = builder
        self._options = options
        self._accepted: Counter[str] = Counter()

    def add(self, kind: str, ids: Sequence[str], reason: str) -> None:
        """`kind` is the word that accepts it."""
        if ids and kind in self._options.accepted:
            self._accepted[kind] += 1
            remark = worded("Accepted by the model for {0}: {1}.", listed(ids, 6), reason)
            more = worded("The model accepts `{0}` for further elements too.", kind)
            self._builder.model.remarks.append(remark if self._accepted[kind] <= _MOST_REMARKS else more)
        else:
            self.insist(ids, worded("{0} (`accept: {1}` allows it)", reason, kind))

    def insist(self, ids: Sequence[str], reason: str) -> None:
        self._builder.unchecked += [Skipped(id, None, reason, selected=True) for id in ids]

    def compare_cases(self, entity: str, rows: Rows, least: int) -> None:
        """Names the elements that lack a case which most of the others, and at least `least`, have in these rows."""
        model = self._builder.model
        cases = model.elements[entity]
        rows = rows[rows >= 0]
        if not len(rows):
            return
        parents = cases.parents[rows]
        sizes = np.bincount(parents)
        owners = np.flatnonzero(sizes)
        names = [cases.ids[row] for row in rows.tolist()] if len(rows) < len(cases.ids) else cases.ids
        if len(set(names)) == sizes[owners].min():
            return
        holders: dict[str, set[int]] = {}
        for row, parent in zip(rows.tolist(), parents.tolist(), strict=True):
            holders.setdefault(cases.ids[row], set()).add(parent)
        # Two elements that share no case have each their own names.
        if max(map(len, holders.values())) == 1:
            return
        lacking = [
            (parent, name)
            for name, having in holders.items()
            if len(having) >= least and (2 * len(having) > len(owners) or len(having) == len(owners) - 1)
            for parent in sorted(set(owners.tolist()) - having)
        ]
        if lacking:
            self._builder.at_the_end.append(lambda: self._name_lacking(entity, lacking))

    def _name_lacking(self, entity: str, lacking: list[tuple[int, str]]) -> None:
        """Another table, or the model itself, may have given them meanwhile."""
        model = self._builder.model
        cases = model.elements[entity]
        there = set(zip(cases.parents.tolist(), cases.ids, strict=True))
        by_parent: dict[int, list[str]] = {}
        for parent, name in lacking:
            if (parent, name) not in there:
                by_parent.setdefault(parent, []).append(name)
        for parent, names in by_parent.items():
            id = _path(model, str(model.book.entities[entity].parent), parent)
            reason = worded(
                "{0} has no row for {1}, unlike the others in {2}", id, listed(names, 6), self._options.file
            )
            self.add("missing_cases", [id], reason)


def _path(model: Model, entity: str, row: int) -> str:
    parent, elements = model.book.entities[entity].parent, model.elements[entity]
    above = _path(model, parent, int(elements.parents[row])) if parent else ""
    return f"{above} / {elements.ids[row]}" if above else elements.ids[row]
