"""After a run that gave no verdict, no earlier result may stand in its outputs' place."""

import os
import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from tiebeam.documents import files, limits
from tiebeam.documents.errors import TiebeamError, printable
from tiebeam.reports.tables import junit

# How our own files begin. The run may have stopped before it knew its inputs, so any other file is left alone.
_HEADS = {
    ".xml": rb"<\?xml[^>]*>\s*<testsuites",
    ".json": rb'\{\s*"schema": 1,\s*"version"',
    ".csv": rb"(\xef\xbb\xbf)?element,case,check,status,",
    ".txt": rb"(PASS|FAIL|INCOMPLETE)  ",
    ".html": rb'(?s).*<meta name="generator" content="Tiebeam ',
}
_MARKS_ANYWHERE = {".ifc": b"'Tiebeam_Results'", ".pdf": b"<pdf:Keywords>Tiebeam result<"}
_ZIPPED = {"docProps/core.xml": b"<dc:description>Tiebeam ", "markup.bcf": b"<CreationAuthor>Tiebeam<"}
_MAY_BE_INPUTS = (".csv", ".xlsx", ".ifc")


def withdraw(outputs: Sequence[str], arguments: Sequence[str], cause: str) -> Iterator[str]:
    """A JUnit file gets the cause as an error, and other results are removed. Yields what was done."""
    inputs = [Path(word) for word in arguments if os.path.isfile(word)]
    for path in map(Path, outputs):
        with suppress(OSError, ValueError, TiebeamError, zipfile.BadZipFile):
            files.refuse_overwriting(path, inputs)
            suffix = path.suffix.lower()
            if suffix == ".xml" and (not path.exists() or _is_result(path)):
                junit.write_refusal(inputs[0].name if inputs else "model", cause, path)
                yield printable(f"Wrote the error to {path}")
            elif _is_result(path) and not (suffix in _MAY_BE_INPUTS and any(_names(one, path) for one in inputs)):
                try:
                    path.resolve().unlink()
                    yield printable(f"Removed {path}, which is no result of this run")
                except OSError:
                    yield printable(f"{path} is no result of this run, but cannot be removed")


def _names(model: Path, path: Path) -> bool:
    return path.name.casefold() in files.decode(files.read_bytes(model, most=limits.YAML_BYTES), "").casefold()


def _is_result(path: Path) -> bool:
    suffix = path.suffix.lower()
    if not path.is_file():
        return False
    if suffix in (".xlsx", ".bcf", ".bcfzip"):
        with zipfile.ZipFile(path) as archive:
            parts = [(name, mark) for name in archive.namelist() for end, mark in _ZIPPED.items() if name.endswith(end)]
            # A BCF file without topics says that nothing is wrong.
            return any(mark in archive.open(name).read(10_000) for name, mark in parts[:1]) or (
                not parts and "bcf.version" in archive.namelist()
            )
    with path.open("rb") as stream:
        if mark := _MARKS_ANYWHERE.get(suffix):
            return any(mark in line for line in stream)
        return suffix in _HEADS and bool(re.match(_HEADS[suffix], stream.read(10_000)))
