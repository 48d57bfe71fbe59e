"""What an engineer should know about how the file was read, in a few lines."""

from collections import defaultdict

from tiebeam.documents.phrases import listed, worded
from tiebeam.readers.ifc.choice import Choice
from tiebeam.readers.ifc.elements.rows import Row
from tiebeam.readers.ifc.records import Survey


def remarks(survey: Survey, file: str, choices: list[Choice], rows: list[Row], notes: list[str]) -> list[str]:
    checked = [choice for choice in choices if choice.is_checked]
    named: dict[str, list[str]] = defaultdict(list)
    for choice in checked:
        if choice.wall.disagreements:
            named[worded("the file's quantities differ from the body, which is used")].append(choice.id)
    for row in rows:
        for note in dict.fromkeys(row.notes):
            named[note].append(row.id)
    lines = [
        worded(
            "Read from {0}: {1} of {2} walls. `tiebeam inspect -o structure.html` draws them.",
            file,
            str(len(checked)),
            str(len(choices)),
        )
    ]
    lines += [worded("{0}: {1}.", listed(ids, 1), worded(note)) for note, ids in named.items()]
    return [*lines, *notes, *(worded("Of the file: {0}.", note) for note in survey.notes)]
