"""Sorts the rows of pier forces into load cases, and says which rows are none or are lacking."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache

from tiebeam.documents.errors import error, shortened
from tiebeam.documents.phrases import listed, worded
from tiebeam.readers.exports.export_tables import Row
from tiebeam.readers.exports.format_file import Format
from tiebeam.readers.tables.doubts import Doubts
from tiebeam.readers.tables.schedule_options import Options, fits

Place = tuple[str, str]  # a pier and a storey
ENDS = ("top", "bottom")


@dataclass
class LoadCase:
    """At each end of each pier one row, or the rows of an envelope."""

    situation: str
    rows: dict[Place, dict[str, list[Row]]] = field(default_factory=dict)
    steps: dict[tuple[Place, str], set[str]] = field(default_factory=dict)  # which of max and min an end has
    is_spectrum: bool = False
    is_combination: bool = True

    def all_rows(self) -> Iterable[Row]:
        return (row for ends in self.rows.values() for rows in ends.values() for row in rows)

    def is_whole_at(self, place: Place) -> bool:
        if any(end not in self.rows.get(place, ()) for end in ENDS):
            return False
        return self.is_spectrum or not self.steps or all(len(self.steps.get((place, end), ())) == 2 for end in ENDS)


def load_cases(
    rows: list[Row], format: Format, options: Options, doubts: Doubts, remarks: list[str]
) -> dict[str, LoadCase]:
    says, situation_of, split_ending = cache(format.says), cache(options.situation_of), cache(format.split_ending)
    is_skipped = cache(lambda name: fits(name, options.skipped))
    cases: dict[str, LoadCase] = {}
    modes, skipped, unplaced, are_combinations = [], [], [], {}
    for row in rows:
        written, kind, step = (row.texts.get(role, "") for role in ("case", "case_type", "step"))
        name, meaning = (written, "") if "step" in row.texts else split_ending(written)
        meaning = next((word for word in ("max", "min") if says(word, step)), meaning)
        if says("mode", kind) or (says("mode", step) and not says("combination", kind)):
            modes.append(name)
        elif is_skipped(name) or is_skipped(written):
            skipped.append(name)
            are_combinations[name] = says("combination", kind)
        elif options.situations and not (situation_of(name) or situation_of(written)):
            unplaced.append(name)
        else:
            id = f"{name} {row.texts.get('step_number', '')}".strip() if not meaning else name
            case = cases.get(id) or cases.setdefault(id, LoadCase(situation_of(name) or situation_of(written)))
            end = next((end for end in ENDS if says(end, row.texts["end"])), None)
            if end is None:
                raise error(row.origin, f"'{shortened(row.texts['end'])}' is neither the top nor the bottom of a pier")
            case.rows.setdefault(row.place, {}).setdefault(end, []).append(row)
            case.is_spectrum |= meaning == "spectrum" or says("spectrum", kind)
            case.is_combination &= not kind or says("combination", kind)
            if meaning in ("max", "min"):
                case.steps.setdefault((row.place, end), set()).add(meaning)
    for case in cases.values():
        _give_spectrum_both_signs(case, format.flags["tension_positive"])
    for what, names in ((worded("mode shapes"), modes), (worded("the model asks"), skipped)):
        if names:
            remarks.append(worded("Left out of {0} as {1}: {2}.", options.file, what, listed(names)))
    advice = worded("name it there, or under `skip` if it is only a part of the combinations")
    doubts.insist(
        list(dict.fromkeys(unplaced)), worded("a case of {0} that fits none of `situations`; {1}", options.file, advice)
    )
    alone = [name for name, case in cases.items() if case.is_spectrum or not case.is_combination]
    doubts.add(
        "load_cases", alone, worded("a load case and no combination, so it may lack factors and the other actions")
    )
    _doubt_wide_skips(are_combinations, options, doubts)
    _doubt_idle_patterns(cases, options, doubts)
    return cases


def _doubt_wide_skips(are_combinations: dict[str, bool], options: Options, doubts: Doubts) -> None:
    """`D*`, meant for Dead, also fits the combination DCon1."""
    for pattern in options.skipped:
        caught = [name for name in are_combinations if fits(name, [pattern])]
        if not all(are_combinations[name] for name in caught):
            patterns = [one for own in options.situations.values() for one in own]
            lost = [name for name in caught if are_combinations[name] and fits(name, patterns)]
            doubts.insist(
                lost, worded("a combination that '{0}' skips along with load cases; narrow that pattern", pattern)
            )


def _doubt_idle_patterns(cases: dict[str, LoadCase], options: Options, doubts: Doubts) -> None:
    names = [*cases, *(next(iter(case.all_rows())).texts["case"] for case in cases.values())]
    patterns = [one for own in options.situations.values() for one in own]
    idle = [pattern for pattern in patterns if not any(fits(name, [pattern]) for name in names)]
    doubts.add("missing_cases", idle, worded("a pattern of `situations` that no case of {0} fits", options.file))


def _give_spectrum_both_signs(case: LoadCase, tension_positive: bool) -> None:
    """A spectrum gives sizes. One that its table does not call so has only rows Max, and no negative number."""
    if case.steps and all(steps == {"max"} for steps in case.steps.values()):
        case.is_spectrum |= all(
            (-one.value if role == "N" and tension_positive else one.value) >= 0
            for row in case.all_rows()
            for role, one in row.figures.items()
        )
    for rows in (rows for ends in case.rows.values() for rows in ends.values()) if case.is_spectrum else ():
        rows += [row._replace(figures={k: one.made(-one.value) for k, one in row.figures.items()}) for row in rows]
