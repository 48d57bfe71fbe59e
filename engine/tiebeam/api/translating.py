"""What a language's catalogues lack."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from tiebeam.documents import files
from tiebeam.documents.errors import error
from tiebeam.documents.garbage import not_collecting
from tiebeam.reports.languages import catalogues, extraction, updating
from tiebeam.rulebook.loading import load_rulebook


class Untranslated(NamedTuple):
    lacking: int
    phrases: int
    catalogue: str


def untranslated(lang: str, rules: Sequence[Path] = (), output: Path | None = None) -> Untranslated:
    """With `output`, that catalogue is started or brought up to date, and keeps its translations."""
    code, paths = catalogues.find(lang, rules)
    if output and output.name != f"{code}.po":
        raise error(None, f"{output}: a catalogue is found by its name, so call it {code}.po")
    with not_collecting():
        phrases = extraction.phrases(load_rulebook(extra=rules), rules)
    known = catalogues.entries_of(path for path in paths if not (output and path == output.resolve()))
    text = updating.catalogue_text(code, phrases, known, output)
    if output:
        known |= catalogues.entries_of([output] if output.exists() else [])
        files.write_text(output, [text])
    return Untranslated(sum(phrase not in known for phrase in phrases), len(phrases), text)
