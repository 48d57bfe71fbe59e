"""Conditions as the page words them: a check's as they are written, and a case's as the facts that settled it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from tiebeam.documents.translation import said
from tiebeam.language import syntax
from tiebeam.language.syntax import Node
from tiebeam.reports.html import mathml
from tiebeam.reports.html.symbols import phrase, text
from tiebeam.rulebook.definitions import Condition
from tiebeam.trace.sheets import Sheet, condition_key, facts_in

_FLAGS = syntax.Reference | syntax.Presence | syntax.Argument | syntax.Attribute


def conditions_of(role: str, conditions: Iterable[Condition], sheet: Sheet) -> Iterator[dict[str, Any]]:
    for condition in conditions:
        if slot := sheet.slots.get(condition_key(node := condition.that)):
            facts = facts_in(node)
            yield {
                "role": role,
                "slot": slot.number,
                "symbols": mathml.in_symbols(node, sheet),
                # "yes" says no more than "holds" beside it, nor does "clay = clay".
                "numbers": None if all(isinstance(fact, _FLAGS) for fact in facts) else mathml.in_numbers(node, sheet),
                "evident": not any(isinstance(part, syntax.Comparison) and part.unit for part in node.descendants()),
            }


def grounds_of(choices: Iterable[Node | None], within: Iterable[Node], sheet: Sheet) -> list[dict[str, Any]]:
    """Why a case, or a branch within these expressions, was taken. Each fact is worded for both of its outcomes."""
    branches = [part for node in within for part in node.descendants() if isinstance(part, syntax.Conditional)]
    conditions = [*filter(None, choices), *(branch.condition for branch in branches)]
    return [
        {"slot": slot.number, "wordings": [_worded(fact, sheet, holds) for holds in (True, False, None)]}
        for fact in dict.fromkeys(fact for condition in conditions for fact in facts_in(condition))
        if (slot := sheet.slots.get(condition_key(fact))) and not isinstance(fact, syntax.Truth)
    ]


def _worded(fact: Node, sheet: Sheet, holds: bool | None) -> list[str]:
    """In symbols, and then in numbers if there are any."""
    symbols, numbers = mathml.in_symbols, mathml.in_numbers
    match fact:
        case _ if holds is None:
            return [phrase(said("it is unknown whether {0}"), symbols(fact, sheet))]
        case syntax.Presence(name="given" | "exists") if not holds:
            return [
                phrase(
                    said("{0} is not given" if fact.name == "given" else "{0} does not exist"),
                    symbols(fact.subject, sheet),
                )
            ]
        case syntax.Presence(name="given" | "exists"):
            return [symbols(fact, sheet)]
        case syntax.Comparison(unit=None, right=syntax.Word(), left=subject) | syntax.Among(subject=subject):
            return [phrase(said("{0} is {1}"), symbols(subject, sheet), numbers(subject, sheet))]
        case syntax.Comparison():
            true = fact if holds else replace(fact, operator=syntax.OPPOSITES[fact.operator])
            return [symbols(true, sheet), *([] if true.operator == "==" else [numbers(true, sheet)])]
    return [symbols(fact, sheet) + text(": " + said("yes" if holds else "no"))]
