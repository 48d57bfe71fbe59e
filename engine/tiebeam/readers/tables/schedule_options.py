"""What a model says of a schedule beside `file`."""

from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase

from tiebeam.documents import tree
from tiebeam.documents.errors import error, hint, shortened

OPTIONS = {
    "file": "A CSV or XLSX file, from the model's folder",
    "sheet": "The worksheet, where the workbook has several schedules",
    "encoding": "Of a CSV file that does not mark it, such as cp1250",
    "decimal": "`point` or `comma`, where the numbers do not show it",
    "header_row": "The line of the header, where it is not found",
    "columns": "For a header of the file, the input or inputs that it gives",
    "ignore": "Headers of columns to leave out, or `others` for all that are not in `columns`",
    "units": "For an input, the unit that the file does not state",
    "constants": "Inputs that hold for every row",
    "where": "For a header of the file, the entries of the rows to read",
    "tension_positive": "The file's axial forces are negative in compression",
    "situations": "For a design situation, patterns of the names of its cases, such as ULS*",
    "accept": "What the table holds or lacks that need not leave the result incomplete",
}
# These go with a `format`, under `forces`.
FORMAT_OPTIONS = ("format", "sections", "skip")
_NOT_WITH_FORMAT = ("header_row", "columns", "ignore", "tension_positive")
ACCEPTABLE = (
    "missing_cases",
    "missing_storeys",
    "one_direction",
    "case_names",
    "no_weight",
    "envelope_rows",
    "load_cases",
    "out_of_plane",
    "torsion",
    "spandrels",
    "other_tables",
    "changing_sections",
    "compound_piers",
    "basement",
    "untried_format",
)


@dataclass(frozen=True)
class Options:
    file: tree.Text
    sheet: tree.Text | None
    encoding: str | None
    decimal: str | None  # the mark itself
    header_row: tree.Text | None
    columns: dict[str, list[tree.Text]]
    ignored: list[tree.Text]
    ignores_others: bool
    units: dict[str, tree.Text]
    constants: dict[str, tree.Text]
    where: dict[str, list[tree.Text]]
    tension_positive: bool
    situations: dict[str, list[tree.Text]]
    accepted: list[tree.Text]
    format: tree.Text | None
    sections: tree.Text | None
    skipped: list[tree.Text]
    repeat: int | None = None  # which to read of the columns that share a header
    has_headings: bool = True  # not in a list of storeys, where `Roof` is one of them

    def situation_of(self, case: str) -> str:
        """Empty where no pattern fits."""
        fitting = [name for name, patterns in self.situations.items() if fits(case, patterns)]
        if len(fitting) > 1:
            cause = f"situations: the case '{shortened(case)}' fits both {fitting[0]} and {fitting[1]}"
            raise error(tree.origin_of(fitting[1]), cause)
        return fitting[0] if fitting else ""


def fits(name: str, patterns: Iterable[str]) -> bool:
    """Only * and ? are special, since cases have brackets in their names."""
    return any(fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]")) for pattern in patterns)


def read_options(written: tree.Entries) -> Options:
    for key, node in written.items():
        if key in (_NOT_WITH_FORMAT if written.get("format") else FORMAT_OPTIONS[1:]):
            raise error(node.origin, f"`{key}` {'cannot go with' if written.get('format') else 'needs'} a `format`")
        if key not in (known := (*OPTIONS, *FORMAT_OPTIONS)):
            advice = hint(key, known, list_up_to=0) or "; an input for every row goes under `constants`"
            raise error(node.origin, f"unknown key '{shortened(key)}' beside `file`{advice}")

    def single(key: str) -> tree.Text | None:
        return _single(key, written[key]) if written.get(key, "") != "" else None

    def choice(key: str, meanings: dict[str, str]) -> str | None:
        if (text := single(key)) and text.casefold() not in meanings:
            raise error(text.origin, f"{key}: expected {' or '.join(list(meanings)[:2])}")
        return meanings[text.casefold()] if text else None

    def entries(key: str) -> dict[str, tree.Node]:
        if (node := written.get(key)) and not isinstance(node, tree.Entries):
            raise error(node.origin, f"{key}: expected keys and values")
        return node if isinstance(node, tree.Entries) else {}

    ignores_others = written.get("ignore") == "others"
    accepted = _several("accept", written["accept"]) if written.get("accept") else []
    for word in (word for word in accepted if word not in ACCEPTABLE):
        raise error(word.origin, f"accept: unknown word '{shortened(word)}'{hint(word, ACCEPTABLE)}")
    return Options(
        _single("file", written["file"]),
        single("sheet"),
        single("encoding"),
        choice("decimal", {"point": ".", "comma": ",", ".": ".", ",": ","}),
        single("header_row"),
        {key: _several(key, node) for key, node in entries("columns").items()},
        _several("ignore", written["ignore"]) if written.get("ignore") and not ignores_others else [],
        ignores_others,
        {key: _single(key, node) for key, node in entries("units").items()},
        {key: _single(key, node) for key, node in entries("constants").items()},
        {key: _several(key, node) for key, node in entries("where").items()},
        choice("tension_positive", {"true": "true", "false": "false", "yes": "true", "no": "false"}) == "true",
        {key: _several(key, node) for key, node in entries("situations").items()},
        accepted,
        single("format"),
        single("sections"),
        _several("skip", written["skip"]) if written.get("skip") else [],
    )


def _single(key: str, node: tree.Node) -> tree.Text:
    if not isinstance(node, tree.Text) or not node:
        raise error(node.origin, f"{shortened(key)}: expected a single value")
    return node


def _several(key: str, node: tree.Node) -> list[tree.Text]:
    return [_single(key, item) for item in (node if isinstance(node, tree.Items) and node else [node])]
