"""Chooses, element by element, between two sides. A side that no element takes is not evaluated."""

import numpy as np

from tiebeam.evaluation.columns import Bools, Causes, Column, either, only_where
from tiebeam.evaluation.frames import Evaluate, Frame, evaluated_where
from tiebeam.evaluation.pending import deferred, if_throughout, length, sample, waiting

Side = Evaluate | Column  # a column: already evaluated, for the whole frame


def branch(condition: Column, frame: Frame, then: Side, otherwise: Side, causes: Causes) -> Column:
    """Where the condition is unknown, so is the result, and what either side lacks is missing too."""
    if not waiting(condition):
        return _plainly(condition, frame, then, otherwise, causes)
    sides = {True: then, False: otherwise}

    def evaluated(holds: bool) -> Column:
        if not isinstance(side := sides[holds], Column):
            sides[holds] = side = side(frame.wanting(lambda: ~(condition.false if holds else condition.true)))
        return side

    def plainly() -> Column:
        return _plainly(condition, frame, sides[True], sides[False], causes)

    def both() -> Column:
        return deferred(np.where, [condition, evaluated(True), evaluated(False)], plainly)

    # A side that a row of the sample takes is needed, whatever the other rows do.
    outcomes = sample(condition)
    usual = bool(outcomes[0])
    if (outcomes != usual).any() or (isinstance(sides[not usual], Column) and length(evaluated(usual)) > 1):
        return both()
    return if_throughout(condition, usual, evaluated(usual), plainly, both)


def _plainly(condition: Column, frame: Frame, then: Side, otherwise: Side, causes: Causes) -> Column:
    def evaluated(side: Side, mask: Bools) -> Column:
        return side if isinstance(side, Column) else evaluated_where(mask, frame, side)

    true, false = condition.true, condition.false
    if true.all():
        return evaluated(then, true)
    if false.all():
        return evaluated(otherwise, false)
    first, second = evaluated(then, ~false), evaluated(otherwise, ~true)

    def joined() -> Column:
        gaps = either(condition.true, first.gaps, second.gaps)
        if condition.gaps is not None:
            unknown = ~condition.known
            lacking = (causes.missing_only(only_where(unknown, side.gaps)) for side in (first, second))
            gaps = either(unknown, causes.merge(condition.gaps, *lacking), gaps)
        return Column(np.where(condition.true, first.data, second.data), gaps)

    return deferred(np.where, [condition, first, second], joined)
