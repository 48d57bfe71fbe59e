"""The result as JSON. schemas/result.schema.json describes it. The same inputs give the same bytes."""

import json
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from tiebeam.documents import files
from tiebeam.documents.version import VERSION
from tiebeam.results.assessment import Assessment
from tiebeam.results.findings import Finding
from tiebeam.results.inputs import GivenElement, given_elements
from tiebeam.results.replaced import Replaced
from tiebeam.results.usage import Used
from tiebeam.rulebook.definitions import Clause

SCHEMA = 1


def write(assessment: Assessment, path: Path) -> None:
    files.write_text(path, result_pieces(assessment))


def result_pieces(assessment: Assessment) -> Iterator[str]:
    """One finding to a line, made as it is written. readers/stored_result.py relies on that for large files."""
    separators = (",", ":") if assessment.governing_only else None
    encode = json.JSONEncoder(allow_nan=False, separators=separators, check_circular=False).encode
    for position, (key, section) in enumerate(sections(assessment).items()):
        yield f"{',' if position else '{'}\n {json.dumps(key)}: "
        if isinstance(section, Iterator | list) and key not in ("editions", "scope"):
            separator = "["
            for entry in section:
                yield f"{separator}\n  {encode(entry)}"
                separator = ","
            yield "[]" if separator == "[" else "\n ]"
        else:
            yield encode(section)
    yield "\n}\n"


def sections(assessment: Assessment) -> dict[str, Any]:
    model, usage = assessment.model, assessment.usage
    omitted = [{"check": name} | counts for name, counts in assessment.omitted.items()]
    return {
        "schema": SCHEMA,
        "version": VERSION,
        "name": model.name,
        "project": model.project,
        "verdict": assessment.verdict,
        "summary": assessment.summary,
        "safety": safety_entry(assessment),
        "annex": model.book.annex,
        "editions": list(model.book.choice.editions),
        "scope": assessment.scope,
        "left_out": assessment.left_out,
        "set_aside": [{"reason": aside.because, "checks": list(aside.checks)} for aside in assessment.set_aside],
        "caveats": assessment.caveats,
        "outside_scope": [{"check": name, "status": status} for name, status in assessment.unheeded.items()],
        "standards": list(dict.fromkeys(group.check.clause.edition for group in assessment.by_check)),
        "findings": map(finding_entry, assessment.findings),
        **({"omitted": omitted} if assessment.governing_only else {}),
        "skipped": [
            {"id": skipped.id, "guid": skipped.guid, "reason": skipped.reason, "selected": skipped.selected}
            for skipped in model.skipped
        ],
        "remarks": model.remarks,
        "assumptions": [_valued(used) for used in usage.assumptions],
        "declarations": [_valued(used) for used in usage.declarations],
        "replaced": (entry for replaced in assessment.replaced for entry in _replacements(replaced)),
        "tie_columns": (asdict(tie) | {"listed_as": list(map(list, tie.listed_as))} for tie in assessment.placed_ties),
        "secondary": list(map(list, assessment.secondary_by_length)),
        "national_parameters": list(map(parameter_entry, usage.parameters)),
        "unconfirmed": [_named(used) | {"source": used.about.source} for used in usage.unconfirmed],
        "notes": [_named(used) | {"note": used.about.note} for used in usage.notes],
        "inputs": map(input_entry, given_elements(assessment)),
        "sha256": {"inputs": {source.name: source.sha256 for source in model.inputs}, "rules": model.book.sha256},
    }


def safety_entry(assessment: Assessment) -> dict[str, Any] | None:
    if (safety := assessment.safety) is None:
        return None
    governing = safety.governing and {"check": safety.governing.check, "path": list(safety.governing.path)}
    return {
        "index": safety.index,
        "at_most": safety.at_most,
        "governing": governing,
        "limit_states": safety.limit_states,
    }


def finding_entry(finding: Finding) -> dict[str, Any]:
    return {
        "check": finding.check,
        "path": list(finding.path),
        "status": finding.status.value,
        "clause": clause_entry(finding.clause),
        "demand": finding.demand and finding.demand._asdict(),
        "capacity": finding.capacity and finding.capacity._asdict(),
        "utilisation": finding.utilisation,
        "missing": finding.missing,
        "reason": finding.reason,
        "governing": finding.governing,
        "title": finding.title,
        "entity": finding.entity,
        "guid": finding.guid,
    }


def _replacements(replaced: Replaced) -> Iterator[dict[str, Any]]:
    variable = replaced.variable
    named = {"name": variable.name, "title": variable.about.title, "unit": variable.type.unit.text}
    return (named | {"path": list(one.path), "given": one.given, "derived": one.derived} for one in replaced)


def input_entry(element: GivenElement) -> dict[str, Any]:
    """What the model gave is stored too, so that two stored results can be compared."""
    values = {variable.name: {"value": value, "unit": variable.type.unit.text} for variable, value in element.values}
    return {"entity": element.entity, "path": list(element.path), "values": values}


def clause_entry(clause: Clause | None) -> dict[str, str] | None:
    return {"standard": clause.edition, "number": clause.number} if clause else None


def _named(used: Used) -> dict[str, Any]:
    return {"name": used.name, "title": used.about.title, "clause": clause_entry(used.about.clause)}


def _valued(used: Used) -> dict[str, Any]:
    return _named(used) | {"value": used.value, "values": used.values, "unit": used.unit}


def parameter_entry(used: Used) -> dict[str, Any]:
    own = used.set_by == "model"
    return _valued(used) | {
        "set_by": used.set_by,
        "source": "the model" if own else used.about.source,
        "confidence": "given" if own else used.about.confidence,
        "fell_back": used.fell_back,
    }
