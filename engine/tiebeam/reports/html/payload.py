"""The findings and their calculations, compressed, as the page's script reads them (static/data.js)."""

import base64
import json
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from tiebeam.documents.errors import printable
from tiebeam.documents.phrases import reference
from tiebeam.documents.translation import said, spoken, translated
from tiebeam.language import syntax
from tiebeam.language.syntax import Node, symbol_of
from tiebeam.language.units import Unit
from tiebeam.model.model import Rows
from tiebeam.reports import wording
from tiebeam.reports.html import links, mathml
from tiebeam.reports.html.conditions import conditions_of, grounds_of
from tiebeam.reports.html.selection import Allowance, allowances, chosen_rows
from tiebeam.reports.html.sheets import SheetMarkup
from tiebeam.reports.html.symbols import symbol
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Amount, CheckFindings, tidy
from tiebeam.results.statuses import NOT_APPLICABLE
from tiebeam.rulebook.definitions import RECOMMENDED, About, Check, Clause, Rulebook, Table, Variable
from tiebeam.trace.calculation.notation import unit_text
from tiebeam.trace.cells import Cells, each
from tiebeam.trace.recorder import Recorder
from tiebeam.trace.sheets import Columns, Sheet

MOST_BYTES = 7_000_000


@dataclass(frozen=True)
class Payload:
    text: str
    left_out: int  # findings that the page does not hold
    governing_left_out: int  # of those, the ones that apply and govern
    cited: set[Clause]


def payload_of(assessment: Assessment, markup: SheetMarkup) -> Payload:
    for allowance in allowances():
        payload = _within(assessment, markup, allowance)
        if len(payload.text) <= MOST_BYTES:
            break
    return payload


def _within(assessment: Assessment, markup: SheetMarkup, allowance: Allowance) -> Payload:
    recorder, left_out, governing_left_out = Recorder(assessment, allowance.members), 0, 0
    for group, rows in zip(assessment.by_check, chosen_rows(assessment, allowance), strict=True):
        _put_findings(recorder, group, rows)
        important = group.governing & (group.statuses != NOT_APPLICABLE)
        left_out += group.size - len(rows)
        governing_left_out += int(important.sum() - important[rows].sum())
    for key, row, _ in markup.opened:
        recorder.reach(key, np.array([row]))
    recorder.finish()
    describer, sheets = _Describer(assessment.book), list(recorder.sheets.values())
    data: dict[str, object] = {
        "entities": _entities(assessment, sheets),
        "sheets": [describer.sheet(sheet) for sheet in sheets],
    }
    data["worked"] = markup.data
    compressed = zlib.compress(json.dumps(data, separators=(",", ":"), allow_nan=False).encode())
    return Payload(base64.b64encode(compressed).decode(), left_out, governing_left_out, describer.cited | markup.cited)


def _put_findings(recorder: Recorder, group: CheckFindings, rows: Rows) -> None:
    sheet, figures = recorder.record_check(group.check, rows), group.measures.figures
    sheet.put(
        rows,
        status=group.statuses[rows],
        governing=group.governing[rows],
        utilisation=each(figures.utilisation[rows], _utilisation_text),
        why=recorder.reasons(group, rows),
    )
    for position, unit in enumerate(group.measures.units):
        for name, si in (("demand", figures.demand), ("capacity", figures.capacity)):
            if len(shown := rows[(figures.unit[rows] == position) & np.isfinite(si[rows])]):
                sheet.put(shown, **{name: each(si[shown], partial(_amount_text, unit))})


def _utilisation_text(used: float) -> str:
    return "" if np.isnan(used) else spoken().digits(wording.utilisation_text(tidy(used)))


def _amount_text(unit: Unit, si: float) -> str:
    return spoken().digits(str(Amount(tidy(unit.from_si(si)), unit_text(unit.text))))


def _entities(assessment: Assessment, sheets: Iterable[Sheet]) -> dict[str, Any]:
    """The elements that some step belongs to, and their ancestors."""
    needed: dict[str, list[Rows]] = {}
    for sheet in sheets:
        rows = sheet.rows
        for level in assessment.book.lineage(sheet.entity):
            needed.setdefault(level, []).append(assessment.elements(sheet.entity).ancestors(rows, level))
    entities = {}
    for name, pieces in needed.items():
        rows, elements = np.unique(np.concatenate(pieces)), assessment.elements(name)
        entity = elements.entity
        entities[name] = {"title": said(entity.title), "parent": entity.parent, **_as_steps(rows)}
        if entity.parent:
            entities[name]["id"] = _packed(each(each(rows, elements.ids.__getitem__), printable))
            if assessment.model.labels:
                labels = each(each(rows, elements.ids.__getitem__), assessment.model.readable)
                entities[name]["label"] = _packed(each(labels, printable))
            entities[name]["above"] = _packed(elements.parents[rows])
    return entities


def _columns(columns: Columns, ids: Rows) -> dict[str, object]:
    return {name: _packed(columns.whole(name, ids)) for name in columns.pieces}


def _packed(cells: Cells) -> object:
    """One entry stands for a column of equal ones."""
    return cells[:1].tolist()[0] if len(cells) and (cells == cells[0]).all() else cells.tolist()


def _as_steps(ascending: Rows) -> dict[str, object]:
    """Rows as their differences, which compress to nearly nothing."""
    return {"size": len(ascending), "steps": _packed(np.diff(ascending, prepend=-1))}


class _Describer:
    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self.cited: set[Clause] = set()

    def sheet(self, sheet: Sheet) -> dict[str, Any]:
        slots = [
            {"to": slot.to and slot.to.number, "unit": unit_text(slot.unit), **_columns(slot, sheet.ids)}
            for slot in sheet.slots.values()
        ]
        head = {"entity": sheet.entity, **_as_steps(sheet.ids), "cells": _columns(sheet, sheet.ids), "slots": slots}
        match subject := sheet.subject:
            case Check():
                return head | self._check(subject, sheet)
            case Variable():
                return head | self._variable(subject, sheet)
            case Table():
                return head | self._table(subject, sheet)
        numbers = subject.body and mathml.in_numbers(subject.body, sheet)
        unit, collection = unit_text(subject.type.unit.text), subject.text
        return head | {"role": "members", "name": subject.name, "of": collection, "unit": unit, "numbers": numbers}

    def _check(self, check: Check, sheet: Sheet) -> dict[str, Any]:
        stages = ("applies", check.when), ("valid", check.valid_if), ("requires", check.require)
        conditions = [line for role, stage in stages for line in conditions_of(role, stage, sheet)]
        grounds = grounds_of((), check.expressions(), sheet)
        about = self._about(check.about)
        return {"role": "check", "name": check.id, "about": about, "conditions": conditions, "grounds": grounds}

    def _variable(self, variable: Variable, sheet: Sheet) -> dict[str, Any]:
        applied = set(sheet.whole("case", sheet.ids).tolist()) if "case" in sheet.pieces else set()
        # A yes or no is not worked like a sum: the facts that settle it say more.
        is_flag = variable.type.kind == "yes_no"
        choices = [part for case in variable.cases for part in (case.when, case.formula if is_flag else None)]
        cases = [
            {
                "about": self._about(case.about, variable.is_national(case)),
                "name": case.name and said(case.name),
                "symbols": case.formula and not is_flag and mathml.as_applied(case.formula, sheet),
                "numbers": case.formula and not is_flag and mathml.in_numbers(case.formula, sheet),
                "empirical": _empirical_units(case.formula),
            }
            if number in applied
            else None
            for number, case in enumerate(variable.cases, start=1)
        ]
        return self._named(variable, list(variable.arguments), sheet) | {
            "role": "value" if variable.role == "link" and variable.cases else variable.role,
            "flag": is_flag,
            "judgement": variable.judgement,
            "conditions": list(conditions_of("valid", variable.valid_if, sheet)),
            "grounds": grounds_of(choices, variable.expressions(), sheet),
            "cases": cases,
        }

    def _table(self, table: Table, sheet: Sheet) -> dict[str, Any]:
        cases = [{"about": self._about(source.about, table.national)} for source in table.layers]
        named = self._named(table, [axis.name for axis in table.axes], sheet)
        return named | {"role": "table", "conditions": [], "grounds": [], "cases": cases}

    def _named(self, subject: Variable | Table, arguments: list[str], sheet: Sheet) -> dict[str, Any]:
        return {
            "name": subject.name,
            "symbol": symbol(symbol_of(subject.name)),
            "unit": unit_text(subject.type.unit.text),
            "about": self._about(subject.about),
            "arguments": [[symbol(name), sheet.slots[index].number] for index, name in enumerate(arguments)],
        }

    def _about(self, about: About, national: bool = False) -> dict[str, Any]:
        remarks = []
        if about.by_model:
            remarks.append(said("National parameter, set by the model."))
        elif national and about.annex:
            remarks.append(
                said("National parameter from annex {0} ({1}).", about.annex, wording.CONFIDENCES[about.confidence])
            )
        elif national and (annex := self._book.annex) != RECOMMENDED:
            remarks.append(
                said("National parameter, recommended value; annex {0} as held here does not set it.", annex)
            )
        elif national:
            remarks.append(said("National parameter, recommended value."))
        cited_beside = about.citation.removeprefix(str(about.clause or "")).removeprefix(", ")
        described = {
            "title": said(about.title),
            "remarks": [*remarks, *([said(about.note)] if about.note else [])],
            "unconfirmed": about.confidence == "unconfirmed",
            "equation": translated(about.worded_citation if about.method else reference(cited_beside)),
        }
        if clause := about.clause:
            self.cited.add(clause)
            cited = {
                "name": translated(reference(str(clause))),
                "link": links.to_clause(clause),
                "title": said(clause.title),
            }
            return described | {"clause": cited | {"summary": said(clause.summary)}}
        return described


def _empirical_units(formula: Node | None) -> str:
    parts = formula.descendants() if formula else ()
    units = {
        part.operand.text: unit_text(part.unit.text)
        for part in parts
        if isinstance(part, syntax.InUnit) and isinstance(part.operand, syntax.Reference | syntax.Argument)
        if part.entering
    }
    return ", ".join(dict.fromkeys(units.values()))
