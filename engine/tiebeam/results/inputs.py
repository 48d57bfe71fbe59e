"""The inputs that a model gave, and those that it lacks."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tiebeam.evaluation.columns import at
from tiebeam.results.assessment import Assessment
from tiebeam.results.values import Plain, plain
from tiebeam.rulebook.definitions import Variable


class GivenElement(NamedTuple):
    entity: str
    path: tuple[str, ...]
    values: list[tuple[Variable, Plain]]


def given_elements(assessment: Assessment) -> Iterator[GivenElement]:
    """Every element that the model wrote, or gave a value to."""
    model, evaluator = assessment.model, assessment.evaluator
    for entity, written in model.elements.items():
        standing = model.book.entities[entity].rows
        from_rules = len(standing) if standing and written.origin(0) == standing[0].origin else 0
        variables = [model.book.variables[key] for key in sorted(model.layers) if key[0] == entity]
        columns = [(variable, evaluator.inputs[variable.key]) for variable in variables]
        for row in range(from_rules, evaluator.populations[entity].size if columns else len(written.ids)):
            values = [
                (variable, plain(at(given.data, row), variable.type, evaluator))
                for variable, given in columns
                if at(given.present, row)
            ]
            if values or row < len(written.ids):
                yield GivenElement(entity, evaluator.populations.path(entity, row), values)


def lacking_input(assessment: Assessment, name: str) -> Variable | None:
    """The input that a name of `assessment.missing` means. A missing collection has none."""
    # A question may ask for an input whose want has left nothing unknown, as that of a floor's span does.
    fitting = _unknown_inputs(assessment, name) or [one for one in assessment.book.named(name) if one.may_be_given]
    return next((one for one in fitting if assessment.elements(one.entity).size), None)


def awaited_inputs(assessment: Assessment) -> list[Variable]:
    """Those that some finding waits for, in the order in which the rules declare them."""
    book, wanted = assessment.book, set()
    for group in assessment.by_check:
        for cause in np.unique(group.causes).tolist():
            for name in assessment.evaluator.causes.texts(cause, "missing"):
                fitting, seen = _unknown_inputs(assessment, name), book.seen_from(group.check.entity, name)
                wanted |= {one.key for one in ([seen] if seen and seen in fitting else fitting)}
    return sorted((book.variables[key] for key in wanted), key=lambda one: (*one.about.origin[:2], one.key))


def _unknown_inputs(assessment: Assessment, name: str) -> list[Variable]:
    was_unknown, name = assessment.evaluator.was_unknown, name.partition(" of ")[0]
    return [one for one in assessment.book.named(name) if (one.may_be_given or one.national) and was_unknown(one.key)]
