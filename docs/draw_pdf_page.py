"""Draws the README's page of the house's PDF, and keeps its words so that a test can tell when it is stale.

python docs/draw_pdf_page.py        (needs pdftoppm, from Poppler)
"""

import subprocess
import tempfile
from pathlib import Path

from pypdf import PdfReader

import tiebeam

DOCS = Path(__file__).resolve().parent
PICTURE = DOCS / "images/pdf-page"

with tempfile.TemporaryDirectory() as folder:
    tiebeam.check(DOCS.parent / "fixtures/house/model.yaml").write(report := Path(folder) / "report.pdf")
    pages = [page.extract_text() for page in PdfReader(report).pages]
    number, text = next((at, text) for at, text in enumerate(pages, 1) if "Each check is worked" in text)
    page = "-f", str(number), "-l", str(number)
    subprocess.run(["pdftoppm", "-png", "-singlefile", "-r", "100", *page, report, PICTURE], check=True)
    _head, *lines, _foot = text.splitlines()
    PICTURE.with_suffix(".txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
