"""Which module writes which kind of file. Each has `write(assessment, path)`, and is imported when it is needed."""

import importlib.util
from pathlib import Path

from tiebeam.documents import files
from tiebeam.documents.errors import error
from tiebeam.documents.translation import Language, speaking
from tiebeam.results.assessment import Assessment

WRITERS = {
    ".csv": "tables.csv_result",
    ".html": "html",
    ".bcf": "bim.bcf",
    ".bcfzip": "bim.bcf",
    ".ifc": "bim.ifc_copy",
    ".json": "json_result",
    ".pdf": "pdf",
    ".txt": "text.terminal",
    ".xlsx": "tables.workbook",
    ".xml": "tables.junit",
}
_TRANSLATED = "html", "pdf"  # programs read the others


def require_writable(path: Path) -> None:
    if path.suffix.lower() not in WRITERS:
        raise error(None, f"{path}: the extension chooses the format, and must be one of {', '.join(WRITERS)}")
    if path.is_dir():
        raise error(None, f"{path} is a folder, not a file")
    if path.suffix.lower() == ".pdf" and importlib.util.find_spec("typst") is None:
        raise error(None, f"{path}: a PDF needs Typst: pip install typst, or install Tiebeam with its extra [pdf]")


def require_safe(assessment: Assessment, path: Path) -> None:
    require_writable(path)
    files.refuse_overwriting(path, (source.path for source in assessment.model.inputs if source.path))
    if path.suffix.lower() == ".ifc" and assessment.model.scene is None:
        raise error(None, f"{path}: an IFC file with results is a copy of the model's own, and this model has no `ifc`")


def write_result(assessment: Assessment, path: Path, language: Language) -> None:
    require_safe(assessment, path)
    writer = WRITERS[path.suffix.lower()]
    with speaking(language if writer in _TRANSLATED else Language()):
        importlib.import_module(f"tiebeam.reports.{writer}").write(assessment, path)
