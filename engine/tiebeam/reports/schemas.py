"""JSON Schemas: of the result, and of model and rule files so that editors complete them."""

from typing import Any

from tiebeam.language.syntax import ROOT
from tiebeam.model.ends import POINTS
from tiebeam.model.keys import writable
from tiebeam.readers.model_file import FORMAT, PROJECT, SETTINGS
from tiebeam.readers.tables.schedule_options import OPTIONS
from tiebeam.reports.json_result import SCHEMA
from tiebeam.results.statuses import Status
from tiebeam.rule_names import WITH_ENDS, Opening, Storey
from tiebeam.rulebook.definitions import Entity, Rulebook, Variable
from tiebeam.rulebook.entries import allowed

Schema = dict[str, Any]
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_TEXT: Schema = {"type": "string"}
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_YES_NO: Schema = {"type": "boolean"}


def _record(properties: Schema, closed: bool = False) -> Schema:
    rest = {"additionalProperties": False} if closed else {"required": list(properties)}
    return {"type": "object", "properties": properties} | rest


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _or_null(schema: Schema) -> Schema:
    return schema | {"type": [schema["type"], "null"]}


def result_schema() -> Schema:
    clause = _record({"standard": _TEXT, "number": _TEXT})
    amount = _or_null(_record({"value": {"type": "number"}, "unit": _TEXT}))
    named = {"name": _TEXT, "title": _TEXT, "clause": _or_null(clause)}
    valued = named | {
        "value": {"description": "Null where elements use different values"},
        "values": {"type": "array", "description": "The distinct values, twelve at most"},
        "unit": _TEXT,
    }
    parameter = valued | {
        "set_by": {"enum": ["recommended", "annex", "model"]},
        "source": _or_null(_TEXT),
        "confidence": {"enum": ["confirmed", "secondary", "unconfirmed", "given", None]},
        "fell_back": _YES_NO | {"description": "The annex does not set it, so the recommended value was used"},
    }
    finding = {
        "check": _TEXT,
        "path": _list(_TEXT) | {"description": "Ids from the outermost element inwards; empty for the building"},
        "status": {"enum": [status.value for status in Status]},
        "clause": clause,
        "demand": amount,
        "capacity": amount,
        "utilisation": {"type": ["number", "null"], "description": "Above 1 only on a failure; null if not finite"},
        "missing": _list(_TEXT),
        "reason": _or_null(_TEXT),
        "governing": _YES_NO | {"description": "The worst of this check among the cases of one outermost element"},
        "title": _TEXT,
        "entity": _TEXT,
        "guid": _or_null(_TEXT),
    }
    given = _record({"value": _SCALAR, "unit": _TEXT})
    replaced = {"name": _TEXT, "title": _TEXT, "unit": _TEXT, "path": _list(_TEXT), "given": _SCALAR}
    replaced["derived"] = {"anyOf": [_SCALAR, {"type": "null"}]}
    tie = {"storey": _TEXT, "bars": _TEXT, "stirrups": _TEXT, "listed_as": _list(_list(_TEXT))}
    tie |= {name: {"type": "number"} for name in ("x", "y", "along", "across")}
    digest = _TEXT | {"pattern": "^[0-9a-f]{64}$"}
    safety = {
        "index": _or_null({"type": "number"}),
        "at_most": _or_null({"type": "number"}),
        "governing": _or_null(_record({"check": _TEXT, "path": _list(_TEXT)})),
        "limit_states": _list({"enum": ["DL", "SD", "NC"]}),
    }
    properties = {
        "schema": {"const": SCHEMA},
        "version": _TEXT,
        "name": _TEXT,
        "project": _record(dict.fromkeys(PROJECT, _TEXT), closed=True) | {"description": "The model's title block"},
        "verdict": {"enum": ["pass", "fail", "incomplete"]},
        "summary": _record({status.value: {"type": "integer"} for status in Status}),
        "safety": _or_null(_record(safety))
        | {"description": "Of an existing building; its index is null while a mechanism is undecided"},
        "annex": _TEXT,
        "editions": _list(_TEXT)
        | {"description": "The packs that the model chose; other standards have their usual one"},
        "scope": _list(_TEXT) | {"description": "Prefixes of check ids; empty for every check of the chosen standards"},
        "left_out": _list(_TEXT)
        | {"description": "Checks outside the scope that some element needs in place of one within it"},
        "set_aside": _list(_record({"reason": _TEXT, "checks": _list(_TEXT)}))
        | {"description": "Checks that others replace for this building, as in the assessment of an existing one"},
        "caveats": _list(_TEXT) | {"description": "Loads and members that no check covers"},
        "outside_scope": _list(_record({"check": _TEXT, "status": {"enum": [*map(str, Status), None]}}))
        | {"description": "Checks that apply but do not count for the verdict, each with its worst status if run"},
        "standards": _list(_TEXT),
        "findings": _list(_record(finding)),
        "omitted": _list(_record({"check": _TEXT, "pass": {"type": "integer"}, "not_applicable": {"type": "integer"}}))
        | {"description": "Only with --governing: how many findings of each check are not listed"},
        "skipped": _list(_record({"id": _TEXT, "guid": _or_null(_TEXT), "reason": _TEXT, "selected": _YES_NO})),
        "remarks": _list(_TEXT) | {"description": "How an imported file was read"},
        "assumptions": _list(_record(valued)),
        "declarations": _list(_record(valued)),
        "replaced": _list(_record(replaced)) | {"description": "Values that were given although they can be derived"},
        "tie_columns": _list(_record(tie))
        | {"description": "Those that Tiebeam placed, which the drawings must show; x and y in m, the sides in mm"},
        "secondary": _list(_list(_TEXT)) | {"description": "Paths of the walls and piers too short to be shear walls"},
        "national_parameters": _list(_record(parameter)),
        "unconfirmed": _list(_record(named | {"source": _or_null(_TEXT)})),
        "notes": _list(_record(named | {"note": _TEXT})),
        "inputs": _list(
            _record(
                {"entity": _TEXT, "path": _list(_TEXT), "values": {"type": "object", "additionalProperties": given}}
            )
        ),
        "sha256": _record({"inputs": {"type": "object", "additionalProperties": digest}, "rules": digest}),
    }
    record = _record(properties)
    # Results of release 0.1.0 have none of these.
    for key in ("project", "editions", "outside_scope", "replaced", "tie_columns", "secondary", "omitted"):
        record["required"].remove(key)
    for key in ("set_aside", "caveats", "safety"):
        record["required"].remove(key)
    return _DIALECT | {"title": "Tiebeam result", "description": "Later releases may add keys."} | record


def rules_schema() -> Schema:
    from tiebeam.rulebook.schema import RuleFile

    return _DIALECT | RuleFile.model_json_schema()


def model_schema(book: Rulebook) -> Schema:
    definitions = {name: _element(book, entity) for name, entity in book.entities.items()}
    in_types = {
        key: held for name, one in definitions.items() if name != ROOT for key, held in one["properties"].items()
    }
    national = {variable.name: _entry(variable) for variable in book.variables.values() if variable.national}
    rows = {"type": "object", "properties": {"columns": _list(_SCALAR), "rows": _list(_list(_SCALAR))}}
    national |= {name: rows for name, table in book.tables.items() if table.national and name not in national}
    names = {"anyOf": [_list(_TEXT), _TEXT]}
    properties: Schema = {key: {} for key in SETTINGS} | {
        "tiebeam": {"const": FORMAT, "description": "The version of the model format"},
        "name": _SCALAR,
        "project": _record(dict.fromkeys(PROJECT, _SCALAR), closed=True) | {"description": "The title block"},
        "annex": {"examples": list(book.annexes), "description": "National annex"},
        "scope": names | {"description": "Prefixes of the ids of the checks to run"},
        "editions": names | {"examples": [[name] for name in _editions(book)]},
        "standards": names | {"examples": [[name] for name in book.standards]},
        "parameters": {"type": "object", "properties": national},
        "types": {
            "type": "object",
            "additionalProperties": {"properties": {key: _loose(held) for key, held in in_types.items()}},
        },
        "stated": {"type": "object"},
        ROOT: {"$ref": f"#/$defs/{ROOT}"},
    }
    properties |= {name: _collection(entity) for name, entity in book.children(ROOT).items()}
    return (
        _DIALECT | {"title": "Tiebeam model", "required": ["tiebeam"], "$defs": definitions} | _record(properties, True)
    )


def _editions(book: Rulebook) -> list[str]:
    from tiebeam.rulebook.packs.library import OFFICE

    usual = (standard.pack for standard in book.standards.values() if standard.pack != OFFICE.id)
    return [*usual, *dict.fromkeys(name for choice in book.choices for name in choice.editions)]


def _element(book: Rulebook, entity: Entity) -> Schema:
    properties = dict.fromkeys(("id", "type", "guid", "note"), _SCALAR) | {"stated": {"type": "object"}}
    properties |= {name: _entry(variables[0]) for name, variables in writable(book, entity.name).items()}
    if entity.name in WITH_ENDS:
        properties |= {end: {"description": f"The {end} of the centre line, as [0 m, 4 m]"} for end in POINTS}
    properties |= {name: _collection(child) for name, child in book.children(entity.name).items()}
    return {"title": entity.title} | _record(properties, closed=True)


def _collection(entity: Entity) -> Schema:
    element = {"$ref": f"#/$defs/{entity.name}"}
    options = {key: {"description": meaning} for key, meaning in OPTIONS.items()}
    in_file = {"type": "object", "required": ["file"], "properties": options}
    forms = [
        element,
        in_file,
        *([_list({} if set(entity.columns) & set(entity.relations) else _SCALAR)] if entity.columns else []),
    ]
    short = [_TEXT] if entity.collection == Opening.COLLECTION else []
    return {
        "description": entity.title,
        "anyOf": [_list({"anyOf": forms + short}), *short, in_file, {"type": ["object", "null"]}],
    }


def _entry(variable: Variable) -> Schema:
    entry: Schema = {"description": f"{variable.about.title}: {allowed(variable)}"}
    if variable.or_number:
        return entry | _SCALAR | {"examples": list(variable.type.words or ())[:-1]}
    if variable.type.kind == "element" and variable.type.entity == Storey.ENTITY:
        return entry | {"anyOf": [_SCALAR, _list(_SCALAR)]}
    if variable.type.words:
        return entry | {
            "enum": [*variable.type.words, *(int(word) for word in variable.type.words if word.isdigit()), None]
        }
    return entry | ({"type": ["boolean", "null"]} if variable.type.kind == "yes_no" else _SCALAR)


def _loose(schema: Schema) -> Schema:
    """A type may serve any entity, so its keys are suggested and not enforced."""
    return {"description": schema.get("description", "")} | (
        {"examples": schema["enum"][:-1]} if "enum" in schema else {}
    )
