"""Finds and reads the catalogues of a language: Tiebeam's own, then those in an office's rules, then a named file."""

import io
import re
import warnings
from collections.abc import Iterable
from contextlib import redirect_stdout
from functools import lru_cache
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tiebeam.documents import files
from tiebeam.documents.errors import Origin, error, shortened
from tiebeam.documents.garbage import not_collecting
from tiebeam.documents.phrases import PLACEHOLDER, listed, worded
from tiebeam.documents.translation import Language, spoken
from tiebeam.rulebook.sources import shipped

if TYPE_CHECKING:
    from babel.messages import Catalog

_CODE = re.compile(r"[a-z]{2,3}(_[A-Za-z0-9]+)*")


class Found(NamedTuple):
    code: str
    paths: list[Path]  # a later one overrides an earlier one


def language_of(lang: str | PathLike[str] | None, rules: Iterable[Path] = ()) -> Language:
    """`lang` is a code such as hr, or a catalogue that is named after its code."""
    if not lang:
        return Language()
    code, paths = find(fspath(lang), rules)
    if not paths and code == "en":
        return Language()
    if not paths:
        known = listed(["en", *sorted(path.stem for path in shipped("languages").glob("*.po"))])
        start = f"start one with `tiebeam translations {code} -o {code}.po`"
        raise error(None, f"there is no catalogue {code}.po: Tiebeam has {known}; name a .po file, or {start}")
    own = tuple(path.name for path in paths if path != shipped_catalogue(code))
    return Language(code, _decimal_mark(code), entries_of(paths), len(own) < len(paths), own)


def find(lang: str, rules: Iterable[Path] = ()) -> Found:
    named = [Path(lang)] if lang.lower().endswith(".po") else []
    language, *region = (named[0].stem if named else lang).replace("-", "_").split("_")
    code = "_".join([language.lower(), *region])
    _decimal_mark(code)
    if named and not named[0].is_file():
        raise error(None, f"{lang}: no such catalogue is there")
    names = dict.fromkeys([language.lower(), code])
    ours = [path for path in map(shipped_catalogue, names) if path.is_file()]
    theirs = [path for folder in rules if folder.is_dir() for name in names for path in _under(folder, name)]
    return Found(code, list(dict.fromkeys(path.resolve() for path in (*ours, *theirs, *named))))


def shipped_catalogue(code: str) -> Path:
    return (shipped("languages") / f"{code.partition('_')[0]}.po").resolve()


def _under(folder: Path, code: str) -> list[Path]:
    return sorted(folder.rglob(f"{code}.po"))


def _decimal_mark(code: str) -> str:
    if code == "en":
        return "."
    from babel import Locale, UnknownLocaleError
    from babel.numbers import get_decimal_symbol

    try:
        if _CODE.fullmatch(code):
            return get_decimal_symbol(Locale.parse(code))
    except (ValueError, UnknownLocaleError):
        pass
    raise error(None, f"'{shortened(code)}' is not the code of a language: expected one such as hr, or a file hr.po")


def entries_of(paths: Iterable[Path]) -> dict[str, str]:
    entries: dict[str, str] = {}
    for path in paths:
        entries |= _entries(files.read_bytes(path), str(path))
    return entries


@lru_cache(maxsize=8)
def _entries(content: bytes, name: str) -> dict[str, str]:
    """An entry that is empty, or marked fuzzy, is not yet a translation."""
    entries = {}
    for entry in parsed(content, name):
        if entry.id and entry.string and not entry.fuzzy and isinstance(entry.id, str):
            wanted, found = (
                sorted({one[0] for one in PLACEHOLDER.finditer(str(text))}) for text in (entry.id, entry.string)
            )
            if wanted != found:
                has = f"has {' '.join(found) or 'no place'} for values, but needs {' '.join(wanted) or 'none'}"
                raise error(Origin(name, entry.lineno or 1), f'the translation of "{shortened(entry.id)}" {has}')
            entries[entry.id] = str(entry.string)
    return entries


def parsed(content: bytes, name: str) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po

    text = files.decode(content, name)
    try:
        with not_collecting(), redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return read_po(io.StringIO(text), abort_invalid=True)
    except PoFileError as caught:
        cause = f'expected msgid "…" or msgstr "…", not {shortened(caught.line)}'
        raise error(Origin(name, caught.lineno + 1), cause) from None
    except (ValueError, LookupError) as caught:
        raise error(None, f"{name}: this is no gettext catalogue: {caught}") from None


def notices() -> list[str]:
    """What a translated report says of itself. Ask when all else is set, since it counts what stayed English."""
    language = spoken()
    found = []
    if language.is_shipped:
        found.append(
            worded(
                "This report is model-translated from English: a language model wrote Tiebeam's catalogue, and no "
                "engineer has reviewed it. Ids, the names of inputs and the model's own text are not translated."
            )
        )
    if language.own_files:
        found.append(worded("The office's own translations are taken from {0}.", listed(language.own_files)))
    if language.lacking:
        found.append(worded("Phrases that have no translation, and stand in English: {0}.", len(language.lacking)))
    return found
