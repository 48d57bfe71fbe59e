"""Parses an IFC file, and refuses one that is cut short, damaged or something else."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable

import ifcopenshell

from tiebeam.documents import files, limits
from tiebeam.documents.errors import shortened
from tiebeam.documents.phrases import worded
from tiebeam.readers.ifc.records import Entity, IfcError

# Losing any of these to a syntax error would make a wall vanish or look stronger.
_VITAL = ("IfcWall", "IfcOpeningElement", "IfcRelVoidsElement")
_VITAL_LINE = re.compile(
    r"IFC(?:WALL(?:STANDARDCASE|ELEMENTEDCASE)?|OPENING(?:ELEMENT|STANDARDCASE)|RELVOIDSELEMENT) *\("
)
_TEXT_OR_COMMENT = re.compile(r"'[^'\n]*'|/\*(?s:.*?)\*/")
_HOLDERS = (
    "IfcRelContainedInSpatialStructure",
    "IfcRelAggregates",
    "IfcRelVoidsElement",
    "IfcRelAssociatesMaterial",
    "IfcRelDefinesByType",
)
_LOST = re.compile(r"[Ii]nstance reference #(\d+) used by instance #(\d+)[^\n]*not found")
_UNKNOWN = re.compile(r"Entity with name '(IFC(?:WAL|OPENING|RELVOID)\w*)' not found")


def open_ifc(stored: bytes, name: str, notes: list[str]) -> Entity:
    """`stored` holds the file's bytes. Damage that cannot touch a wall is only noted."""
    text = _step_text(_unzipped(stored) if stored.startswith(b"PK") else stored, name)
    read_log: Callable[[], str] = ifcopenshell.get_log
    read_log()  # reading the log empties it
    try:
        file: Entity = ifcopenshell.file.from_string(text)
        projects = file.by_type("IfcProject")
    except (ifcopenshell.Error, OSError, RuntimeError):
        schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", text[:20000])
        if schema and schema[1].upper() not in ("IFC2X3", "IFC4", "IFC4X3", "IFC4X3_ADD2"):
            cause = f"its schema, {shortened(schema[1])}, is not read; export as IFC2X3, IFC4 or IFC4X3"
            raise IfcError(cause) from None
        raise IfcError("the file is damaged: its header cannot be read; export it again") from None
    _require_sound(file, text, read_log(), notes)
    if not projects:
        raise IfcError("the file holds no IfcProject, so its units are unknown")
    return file


def _unzipped(stored: bytes) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(stored)) as archive:
            for entry in archive.infolist():
                if entry.filename.lower().endswith(".ifc") and not entry.filename.startswith("__MACOSX"):
                    if entry.file_size > limits.IFC_BYTES:
                        raise IfcError(f"unpacked, it is larger than the limit of {limits.IFC_BYTES // 2**20} MB")
                    return archive.read(entry)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise IfcError("the zip archive is cut short, damaged or locked") from None
    raise IfcError("this is not an IFC file: it is a zip archive with no .ifc file inside")


def _step_text(content: bytes, name: str) -> str:
    """The file in ASCII. IfcOpenShell drops the letters that an exporter or an editor wrote unescaped."""
    if not content.strip():
        raise IfcError("this is not an IFC file: it is empty")
    head = content[:4096].replace(b"\0", b"")
    if b"ISO-10303-21" not in head:
        hint = "; ifcXML is not read, so export as .ifc" if b"<?xml" in head[:100] else ""
        hint = "; it is a Git LFS pointer, so run `git lfs pull`" if b"git-lfs" in head[:100] else hint
        raise IfcError(f"this is not an IFC file: it does not start with ISO-10303-21{hint}")
    # IfcOpenShell reads a truncated file without complaint, less the walls that were cut off.
    if b"END-ISO-10303-21" not in content[-4096:].replace(b"\0", b""):
        lines = content.count(b"\n") + 1
        raise IfcError(f"the file is truncated: it stops at line {lines} without END-ISO-10303-21; export it again")
    text = files.decode(content, name)
    return text if text.isascii() else re.sub(r"[^\x00-\x7f]", _escaped, text)


def _escaped(letter: re.Match[str]) -> str:
    code = ord(letter[0])
    return f"\\X2\\{code:04X}\\X0\\" if code < 0x10000 else f"\\X4\\{code:08X}\\X0\\"


def _require_sound(file: Entity, text: str, log: str, notes: list[str]) -> None:
    if unknown := _UNKNOWN.search(log):
        raise IfcError(f"the file is damaged: its schema has no {shortened(unknown[1])}; export it again")
    if lost := _LOST.findall(log):
        vital = [each for kind in (*_VITAL, "IfcProject") for each in file.by_type(kind)]
        used = {part.id() for each in vital for part in file.traverse(each)}
        used -= {part.id() for each in file.by_type("IfcOwnerHistory") for part in file.traverse(each)}
        used.update(each.id() for kind in _HOLDERS for each in file.by_type(kind))
        for missing, user in lost:
            if int(user) in used:
                raise IfcError(
                    f"the file is damaged: #{user} refers to #{missing}, which is not there; export it again"
                )
        notes.append(
            worded("broken references outside the walls' geometry: {0}, the first in #{1}", len(lost), lost[0][1])
        )
    parsed = sum(len(file.by_type(kind)) for kind in _VITAL)
    if parsed < len(_VITAL_LINE.findall(text)):
        written = len(_VITAL_LINE.findall(_TEXT_OR_COMMENT.sub("", text)))
        if parsed < written:
            raise IfcError(f"the file is damaged: {written - parsed} of its walls and openings cannot be read")
