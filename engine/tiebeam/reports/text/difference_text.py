"""The difference between two results, as text and as JSON."""

from collections.abc import Iterable, Sequence
from typing import Any

from tiebeam.comparison.differences import OMITTED, Altered, Difference, Side, Turned
from tiebeam.comparison.ledgers import Entry
from tiebeam.documents.phrases import counted, listed
from tiebeam.reports.json_result import SCHEMA
from tiebeam.reports.layout import table, wrapped
from tiebeam.reports.wording import index_text, utilisation_text

MOST_ROWS = 15
MOST_MOVES = 5


def difference_text(difference: Difference, everything: bool = False) -> str:
    first, second = difference.first, difference.second
    count = f"{counted(len(difference.turned), 'verdict')} changed" if difference.turned else "no verdict changed"
    if difference.recounted and not difference.turned:
        count = f"{counted(len(difference.recounted), 'check')} with other cases that apply"
    elif difference.unchecked and not difference.turned:
        count = "other things are left unchecked"
    elif difference.changed and not difference.turned:
        count = "the verdict of the whole changed"
    head = [
        f"{'CHANGED' if difference.changed else 'SAME'}  {count}",
        *wrapped(f"A: {_side(first)}"),
        *wrapped(f"B: {_side(second)}"),
    ]
    if any(indices := [_safety(first), _safety(second)]):
        head.append(f"Safety index: {' -> '.join(index_text(**one) if one else 'none' for one in indices)}")
    if first.result["sha256"]["rules"] != second.result["sha256"]["rules"]:
        head.append("The two were checked with different rule files.")
    if first.result["editions"] != second.result["editions"]:
        head.append("The two were checked under different editions.")
    turned = sorted(
        difference.turned,
        key=lambda one: (not (one.before and one.after), "fail" not in _status(one.after) + _status(one.before)),
    )
    unmatched = any(not (one.before and one.after) for one in turned)
    elements = [(name, _with_check(old), "->", _with_check(new)) for name, old, new in difference.elements]
    if not everything and not any(one.before and one.after for one in turned) and len(turned) > MOST_ROWS:
        turned = [one for one in turned if "fail" in _status(one.before) + _status(one.after)]
    most = None if everything else MOST_ROWS
    sections = [
        head,
        _section("The worst finding of each element", elements if unmatched else [], most),
        _section("Verdicts", map(_turned_row, turned), most),
        _section(
            "Findings that apply", ((check, f"{old:,} -> {new:,}") for check, old, new in difference.recounted), most
        ),
        _section("Newly not checked", ((id, new) for id, _, new in difference.unchecked if new), most),
        _section("No longer left unchecked", ((id, old) for id, old, _ in difference.unchecked if old), most),
        _section("Inputs", map(_altered_row, difference.inputs), most),
        _section("National parameters", map(_altered_row, difference.parameters), most),
        _section("Same verdict, other utilisation", map(_turned_row, difference.moved), most and MOST_MOVES),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _side(side: Side) -> str:
    scope = f", scope {', '.join(side.result['scope'])}" if side.result["scope"] else ""
    editions = f", editions {', '.join(side.result['editions'])}" if side.result["editions"] else ""
    return f"{side.label}, annex {side.result['annex']}{editions}{scope}: {side.result['verdict']}"


def _safety(side: Side) -> dict[str, float | None] | None:
    safety = side.result["safety"]
    return {key: safety[key] for key in ("index", "at_most")} if safety else None


def _section(heading: str, rows: Iterable[Sequence[str]], most: int | None) -> list[str]:
    rows = list(rows)
    rest = [f"  and {len(rows) - most:,} more; --all lists them"] if most and len(rows) > most else []
    return [f"{heading}:", *table(rows[:most], indent="  "), *rest] if rows else []


def _status(entry: Entry | None) -> str:
    if entry is None:
        return "not checked"
    if entry["status"] == OMITTED:
        return "pass or not applicable"
    utilisation = "" if entry["utilisation"] is None else f" {utilisation_text(entry['utilisation'])}"
    return f"{entry['status']}{utilisation}"


def _with_check(entry: Entry | None) -> str:
    return f"{_status(entry)}  {entry['check']}" if entry else _status(entry)


def _turned_row(turned: Turned) -> tuple[str, ...]:
    causes = [f"{cause.name}{_elsewhere(cause, turned)} {_change(cause)}" for cause in turned.causes]
    statuses = f"{_status(turned.before)} -> {_status(turned.after)}"
    return " / ".join(turned.path) or "building", turned.check, statuses, f"by {listed(causes, 4)}" if causes else ""


def _elsewhere(cause: Altered, turned: Turned) -> str:
    return "" if cause.path == turned.path[: len(cause.path)] else f" of {' / '.join(cause.path)}"


def _change(altered: Altered) -> str:
    return f"{altered.before or 'none'} -> {altered.after or 'none'}"


def _altered_row(altered: Altered) -> tuple[str, ...]:
    return "" if altered.is_parameter else " / ".join(altered.path) or "building", altered.name, _change(altered)


def difference_entry(difference: Difference) -> dict[str, Any]:
    def side(one: Side) -> dict[str, Any]:
        copied = {key: one.result[key] for key in ("verdict", "annex", "editions", "scope")}
        return {"source": one.label} | copied | ({"safety": safety} if (safety := _safety(one)) else {})

    def altered(one: Altered) -> dict[str, Any]:
        return {"name": one.name, "path": list(one.path), "before": one.before, "after": one.after}

    def brief(entry: Entry | None) -> dict[str, Any] | None:
        return {key: entry[key] for key in ("check", "status", "utilisation")} if entry else None

    def turned(one: Turned) -> dict[str, Any]:
        before, after = brief(one.before), brief(one.after)
        causes = list(map(altered, one.causes))
        return {"check": one.check, "path": list(one.path), "before": before, "after": after, "causes": causes}

    return {
        "schema": SCHEMA,
        "a": side(difference.first),
        "b": side(difference.second),
        "changed": list(map(turned, difference.turned)),
        "elements": [{"id": name, "before": brief(old), "after": brief(new)} for name, old, new in difference.elements],
        "recounted": [{"check": check, "before": old, "after": new} for check, old, new in difference.recounted],
        "unchecked": [{"id": id, "before": old, "after": new} for id, old, new in difference.unchecked],
        "inputs": list(map(altered, difference.inputs)),
        "parameters": list(map(altered, difference.parameters)),
    }
