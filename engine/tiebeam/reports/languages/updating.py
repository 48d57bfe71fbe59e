"""A catalogue for a translator to fill in: what is untranslated, with what the file had already."""

import io
from collections.abc import Mapping
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import write_po

from tiebeam.documents import files
from tiebeam.reports.languages.catalogues import parsed

_HEADER = (
    "# Tiebeam's reports in another language. Write each translation after msgstr, and keep every {0}, {1} in it.\n"
    "# An entry that is empty, or marked fuzzy, stays English."
)


def catalogue_text(code: str, phrases: Mapping[str, str], known: Mapping[str, str], path: Path | None = None) -> str:
    """`known` is what other catalogues translate. An entry of `path` that no report shows is kept as obsolete."""
    old = parsed(files.read_bytes(path), str(path)) if path and path.exists() else Catalog(header_comment=_HEADER)
    new = Catalog(code, header_comment=old.header_comment, project="Tiebeam", fuzzy=False)
    for phrase, place in phrases.items():
        entry = old.get(phrase) or old.obsolete.get(phrase)
        if entry and entry.string:
            flags = ["fuzzy"] * entry.fuzzy
            new.add(phrase, entry.string, auto_comments=[place], flags=flags, user_comments=entry.user_comments)
        elif phrase not in known:
            new.add(phrase, "", auto_comments=[place])
    for entry in new:
        entry.flags &= {"fuzzy"}  # a per cent sign is no format
    for entry in (*old.obsolete.values(), *old):
        if entry.id and entry.string and entry.id not in phrases:
            new.obsolete[str(entry.id)] = entry
    written = io.BytesIO()
    write_po(written, new, width=0, omit_header=True)
    # Without the dates of the usual header, so that the same phrases give the same file.
    header = f'msgid ""\nmsgstr ""\n"Language: {code}\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n'
    return f"{old.header_comment.strip()}\n{header}\n{written.getvalue().decode().strip()}\n"
