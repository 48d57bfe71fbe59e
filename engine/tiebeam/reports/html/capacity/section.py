"""The section, which is empty unless the building is assessed or its frame is pushed."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from tiebeam.documents.errors import shortened
from tiebeam.language.syntax import symbol_of
from tiebeam.model.model import Rows
from tiebeam.reports.html.capacity import curves, mechanisms
from tiebeam.reports.html.capacity import phrases as say
from tiebeam.reports.html.capacity.damage import Damage
from tiebeam.reports.html.capacity.figures import ratio
from tiebeam.reports.html.drawings.charts import Belongs
from tiebeam.reports.html.idealisation.parts import Listing, Sketch, Sketches, Topic, keyed
from tiebeam.results.assessment import Assessment
from tiebeam.results.readings import Readings
from tiebeam.results.statuses import FAIL, PASS
from tiebeam.rule_names import Building, Checks, Direction, Mechanism, Pushover
from tiebeam.trace.calculation.expressions import Expression, Text

MOST_DRAWN, MOST_LISTED = 24, 12  # mechanisms


class Capacity:
    """Only what a finding has decided is drawn."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment
        self._overturning = self._decided(Mechanism.ASSESSED)[:MOST_DRAWN].tolist()
        self._directions = sorted(self._decided(Direction.ASSESSED).tolist())

    @cached_property
    def _mechanisms(self) -> mechanisms.Mechanisms:
        return mechanisms.Mechanisms(self._assessment)

    @cached_property
    def _curves(self) -> curves.Curves:
        return curves.Curves(self._assessment, self._assessment.safety.limit_states if self._assessment.safety else [])

    def topics(self) -> Iterator[Topic]:
        if self._assessment.safety:
            yield Topic(say.INDEX, list(self.index()), [])
        if rows := self._overturning:
            drawn = keyed([self._mechanisms.sketch(rows[0])], mechanisms.KEY)
            content: list[Sketches | Listing] = [*drawn, self._mechanisms.listing(rows[:MOST_LISTED])]
            yield Topic(say.OVERTURNING, [say.MECHANISMS_CAPTION], content)
        if rows := self._directions:
            content = [*keyed(list(map(self._curves.sketch, rows)), curves.KEY), *map(self._curves.listing, rows)]
            yield Topic(say.CURVES, [say.CURVES_CAPTION], content)
        if pushes := self._weakest_on_frame():
            yield from map(Damage(self._assessment).topic, pushes)

    def for_findings(self) -> Iterator[tuple[Sketch, Belongs]]:
        """Drawings that the page shows beside the calculation of a finding."""
        for row in self._overturning:
            yield self._mechanisms.sketch(row), Belongs({Mechanism.ENTITY: [row]}, (Mechanism.ASSESSED.prefix,))
        for row in self._directions:
            yield self._curves.sketch(row), Belongs({Direction.ENTITY: [row]}, (Direction.ASSESSED.prefix,))

    def index(self) -> Iterator[Expression]:
        if (safety := self._assessment.safety) is None:
            return
        if safety.governing is None or safety.at_most is None:
            yield say.INDEX_UNDECIDED
            return
        yield say.INDEX_AT_MOST(ratio(safety.at_most)) if safety.index is None else say.INDEX_IS(ratio(safety.index))
        if safety.governing.entity == Mechanism.ENTITY:
            yield say.WEAKEST_MECHANISM(self._mechanisms.name(safety.governing.row))
        else:
            yield say.WEAKEST_DIRECTION(Text(shortened(safety.governing.path[0], 40)))
        if Readings(self._assessment, Building).numbers(Building.span_trials)[0] > 1:
            yield say.SPANS_OPEN

    def _decided(self, checks: Checks) -> Rows:
        """The worst first."""
        for group in self._assessment.by_check:
            if group.check.built_in and symbol_of(group.check.id) == checks.prefix:
                rows = np.flatnonzero(np.isin(group.statuses, (PASS, FAIL)))
                return group.worst(rows, len(rows)) if len(rows) else rows
        return np.zeros(0, np.intp)

    def _weakest_on_frame(self) -> list[int]:
        """One push for each direction. In a new building it is the one that is worst off at its target."""
        rows = [*map(self._curves.weakest, self._directions), *self._decided(Pushover.TARGET).tolist()]
        if not rows:
            return []
        pushes = Readings(self._assessment, Pushover)
        first = np.array(rows)[np.unique(pushes.parents[rows], return_index=True)[1]]
        return list(first[pushes.numbers(Pushover.by_frame)[first] == 1].tolist())
