"""The inputs that a model still lacks, by the kind of element that they are written on."""

from collections import Counter

from tiebeam.results.assessment import Assessment
from tiebeam.results.inputs import awaited_inputs
from tiebeam.rule_names import Building, MasonryWall
from tiebeam.rulebook.definitions import Rulebook, Variable

# These are awaited only while loads or materials are unknown, and a blank would invite an answer that hides the plan.
_SELDOM_NEEDED = {*Building.GRAVITY_DECLARATIONS, *MasonryWall.SELDOM_NEEDED}


def outermost(book: Rulebook, entity: str) -> str:
    return book.lineage(entity)[-2:][0]


def needs(assessment: Assessment) -> dict[str, list[Variable]]:
    """Without forces. Topic by topic as the rules declare them, starting with the topic that most findings wait for."""
    book = assessment.book
    variables = [one for one in awaited_inputs(assessment) if one.name not in _SELDOM_NEEDED]
    # Until a model speaks of an action, no finding asks for its data.
    site = [] if assessment.scope else [book.our(Building.ENTITY, name) for name in Building.SITE]
    found: dict[str, list[Variable]] = {Building.ENTITY: site} if site else {}
    waiting: Counter[str] = Counter()
    for variable in variables:
        waiting |= Counter({variable.about.origin.file: assessment.missing.get(variable.name, 0)})
    for variable in sorted(variables, key=lambda one: -waiting[one.about.origin.file]):
        is_of_a_case = book.entities[variable.entity].label == "case"
        if assessment.elements(variable.entity).size and variable.role != "link" and not is_of_a_case:
            found.setdefault(outermost(book, variable.entity), []).append(variable)
    return found
