"""The review of a designer's figures, in the order that the page lists them."""

from typing import NamedTuple

from tiebeam.comparison.stated import Change, Figure, Review
from tiebeam.documents.phrases import worded
from tiebeam.reports.text.review_text import HEADINGS, by_name
from tiebeam.results.statuses import Status

MOST_LISTED = 500


class Listing(NamedTuple):
    heading: str
    by_name: list[list[Figure]]
    more: int


def listings(review: Review) -> list[Listing]:
    found = []
    for standing, heading in (HEADINGS | {"agrees": worded("In agreement")}).items():
        if groups := by_name(review, standing):
            shown = [alike[: max(1, MOST_LISTED // len(groups))] for alike in groups]
            found.append(Listing(heading, shown, sum(map(len, groups)) - sum(map(len, shown))))
    return found


def worst_changes(review: Review) -> list[Change]:
    def importance(change: Change) -> tuple[bool, float]:
        return change.calculated.status != Status.FAIL, -(change.stated.utilisation or 0)

    return sorted(review.changes, key=importance)[:MOST_LISTED]
