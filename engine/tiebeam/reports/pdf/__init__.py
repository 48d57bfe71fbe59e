"""The document to sign. Python decides what it says (document.py), and Typst how it looks (report.typ)."""

import json
import re
from pathlib import Path

import typst

from tiebeam.documents import files
from tiebeam.documents.translation import spoken, translated
from tiebeam.reports.languages.catalogues import notices
from tiebeam.reports.pdf.document import document_of
from tiebeam.reports.pdf.runs import Runs
from tiebeam.results.assessment import Assessment

_TEMPLATE = Path(__file__).with_name("report.typ")
# Beyond Latin, Greek, Cyrillic and mathematics, which the fonts within Typst cover.
_OTHER_SCRIPTS = re.compile("[^\x00-\u052f\u1e00-\u22ff\u2308-\u230b]")


def write(assessment: Assessment, path: Path) -> None:
    data = json.dumps(document_of(assessment), default=Runs().of, ensure_ascii=False, allow_nan=False)
    data = assessment.model.readable(data, lambda label: json.dumps(label, ensure_ascii=False)[1:-1])
    language = {"code": spoken().code.partition("_")[0], "notice": " ".join(map(translated, notices()))}
    fonts = typst.Fonts(include_system_fonts=bool(_OTHER_SCRIPTS.search(data)))
    compiler = typst.Compiler(
        _TEMPLATE, font_paths=fonts, sys_inputs={"report": data, "language": json.dumps(language)}
    )
    content = compiler.compile(format="pdf", pdf_tags=False)  # tags make the file seven times as large
    assert isinstance(content, bytes)
    with files.replacing(path) as scratch:
        scratch.write_bytes(content)
