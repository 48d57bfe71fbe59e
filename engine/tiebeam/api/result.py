"""Checking a model, and asking the result."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from tiebeam.documents.errors import error
from tiebeam.documents.phrases import listed
from tiebeam.readers.model_file import read_model
from tiebeam.readers.yaml.document import Source
from tiebeam.reports import json_result, writers
from tiebeam.reports.languages.catalogues import language_of
from tiebeam.reports.tables.finding_rows import finding_rows, headings
from tiebeam.reports.text import calculation_sheet, full_trace, terminal
from tiebeam.results.assessment import EXIT_CODES, Assessment, Verdict
from tiebeam.results.findings import Finding
from tiebeam.results.scope import matching
from tiebeam.results.values import Value, rows_meant, select, values_of, variables_called
from tiebeam.trace.calculation.layout import Sheets
from tiebeam.trace.traces import Step, Tracer, to_depth

if TYPE_CHECKING:
    import pandas

Location: TypeAlias = str | os.PathLike[str]
Folders: TypeAlias = Location | Iterable[Location] | None
Ids: TypeAlias = str | Sequence[str] | None


def check(model: Source, *, annex: str | None = None, rules: Folders = None, only: Ids = None) -> "Result":
    """Check a model: the path of a file, or a dict of the same shape, whose collections may be columns of arrays.

    `annex` replaces the model's own, `rules` adds folders of rule files, and `only` narrows the scope to prefixes
    of check ids. Bad input raises TiebeamError.
    """
    return Result(Assessment(read_model(model, annex, folders(rules)), listed_ids(only)))


def folders(rules: Folders) -> list[Path]:
    return [Path(folder) for folder in ([rules] if isinstance(rules, str | os.PathLike) else rules or ())]


def listed_ids(*parts: Ids) -> list[str]:
    return [str(name) for part in parts for name in ([part] if isinstance(part, str | int) else part or ())]


class Result:
    """A checked model. Elements are named by their id, or by several ids from the outermost inwards."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment

    @property
    def verdict(self) -> Verdict:
        """`pass`, `fail`, or `incomplete`: something is incomplete or out of range, or nothing was checked."""
        return self._assessment.verdict

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    @property
    def summary(self) -> dict[str, int]:
        """The number of findings of each status."""
        return dict(self._assessment.summary)

    @property
    def findings(self) -> Sequence[Finding]:
        return self._assessment.findings

    def worst(self, most: int = 10) -> list[Finding]:
        """The worst findings, each check and element once with its governing case."""
        return self._assessment.worst(most)

    def values(self, *names: str, element: Ids = None, case: str | None = None) -> list[Value]:
        """Inputs or derived values, for every element that has them."""
        ids = listed_ids(element, case)
        return [value for name in names for value in values_of(self._assessment.evaluator, name, ids)]

    def value(self, name: str, element: Ids = None, case: str | None = None) -> Value:
        found = self.values(name, element=element, case=case)
        _require_one(name, [value.path for value in found])
        return found[0]

    def explain(
        self, name: str, element: Ids = None, case: str | None = None, *, full: bool = False, depth: int | None = None
    ) -> str:
        """The calculation sheet of a value or a check. Where several findings fit, that of the worst.

        With `full`, every step and condition instead, down to the inputs.
        """
        assessment, ids = self._assessment, listed_ids(element, case)
        evaluator = assessment.evaluator
        if (
            checks := []
            if any(not one.later for one in assessment.book.named(name))
            else matching(assessment.book, name)
        ):
            checks = [assessment.book.checks[name]] if name in assessment.book.checks else checks
            chosen = select(evaluator, [one.entity for one in checks], ids)
            groups = [(assessment.of_check(one), rows) for one, rows in zip(checks, chosen, strict=True) if len(rows)]
            if not groups:
                raise error(None, f"the model has no element that {name} concerns")
            group, row = min(
                ((group, int(group.worst(rows, 1)[0])) for group, rows in groups),
                key=lambda pair: pair[0].rank(pair[1]),
            )
            finding, count = group.finding(row), sum(len(rows) for _, rows in groups)
            remark = f"the worst of the {count:,} findings that fit" if count > 1 else ""
            if full:
                return _full(Tracer(evaluator).trace_finding(group.check, finding), depth, finding, remark)
            return calculation_sheet.sheet_text(Sheets(assessment).of_finding(finding, depth), remark)
        variables = variables_called(assessment.book, name, list(assessment.book.checks))
        found = [(one, row) for one, rows in rows_meant(evaluator, variables, ids) for row in rows[:50].tolist()]
        _require_one(name, [evaluator.populations.path(variable.entity, row) for variable, row in found])
        variable, row = found[0]
        if full:
            return _full(Tracer(evaluator).trace_value(variable.key, row), depth)
        return calculation_sheet.sheet_text(Sheets(assessment).of_value(variable.key, row, depth))

    def write(self, *paths: Location, governing: bool = False, lang: Location | None = None) -> None:
        """Each file whole or not at all, in the format its extension names.

        With `governing`, here and below, findings that pass without governing, or do not apply, are only counted.
        `lang` is the language of a PDF or HTML report: a code such as "hr", or the path of a .po file.
        """
        language = language_of(lang, self._assessment.model.rule_folders)
        for path in paths:
            writers.require_safe(self._assessment, Path(path))
        for path in paths:
            writers.write_result(self._shown(governing), Path(path), language)

    def to_text(self, *, everything: bool = False, notes: bool = False, governing: bool = False) -> str:
        return terminal.result_text(self._shown(governing), everything, notes)

    def to_json(self, *, governing: bool = False) -> str:
        return "".join(json_pieces(self, governing))

    def to_dict(self, *, governing: bool = False) -> dict[str, Any]:
        return dict(json.loads(self.to_json(governing=governing)))

    def to_frame(self, *, governing: bool = False) -> "pandas.DataFrame":
        """The findings with the columns of the CSV output. It needs pandas."""
        try:
            import pandas
        except ImportError:
            raise error(None, "to_frame needs pandas; install it with: pip install pandas") from None
        shown = self._shown(governing)
        frame = pandas.DataFrame(finding_rows(shown), columns=list(headings(shown)))
        return frame.astype(dict.fromkeys(("utilisation", "demand", "capacity"), float) | {"governing": "boolean"})

    def _shown(self, governing: bool) -> Assessment:
        return self._assessment.condensed if governing else self._assessment

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<Result {self.verdict}: {len(self.findings)} findings>"

    def __bool__(self) -> bool:
        """True only for a pass, so that `if tiebeam.check(...)` cannot approve a failure."""
        return self.verdict == "pass"


def json_pieces(result: Result, governing: bool) -> Iterator[str]:
    return json_result.result_pieces(result._shown(governing))


def _full(steps: list[Step], depth: int | None, finding: Finding | None = None, remark: str = "") -> str:
    return full_trace.trace_text(to_depth(steps, depth) if depth else steps, finding, remark)


def _require_one(name: str, paths: list[tuple[str, ...]]) -> None:
    if not paths:
        raise error(None, f"the model has no element with a {name}")
    if len(paths) > 1:
        raise error(None, f"name the element and case whose {name} is meant: {listed(map(' / '.join, paths))}")
