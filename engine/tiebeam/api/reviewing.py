"""A second opinion on a designer's stated figures."""

import json
from pathlib import Path
from typing import Any, Literal

from tiebeam.api.result import Folders, Ids, Location, Result, check
from tiebeam.comparison import stated
from tiebeam.documents.errors import TextError, error
from tiebeam.documents.translation import speaking
from tiebeam.language.quantities import Marks, parse_quantity
from tiebeam.language.units import PURE
from tiebeam.readers.yaml.document import Source
from tiebeam.reports import writers
from tiebeam.reports.languages.catalogues import language_of
from tiebeam.reports.text import review_text


def review(
    model: Source,
    *,
    tolerance: float | str | None = None,
    annex: str | None = None,
    rules: Folders = None,
    only: Ids = None,
) -> "Review":
    """Compare the figures under a model's `stated` with the calculated ones.

    `tolerance` is a share, such as 0.01 or "1%". Without it each figure is held to the digits it is written with.
    """
    share = _share(tolerance) if tolerance else 0.0
    return Review(check(model, annex=annex, rules=rules, only=only), share)


class Review:
    """It is true only if every figure agrees. Whether the design passes is in `result`."""

    def __init__(self, result: Result, tolerance: float) -> None:
        self.result = result
        self._review = stated.Review(result._assessment, tolerance)

    @property
    def verdict(self) -> Literal["agrees", "differs", "incomplete"]:
        """`incomplete`: nothing is stated, or a figure cannot be calculated."""
        return self._review.verdict

    @property
    def exit_code(self) -> int:
        return {"agrees": 0, "differs": 1, "incomplete": 3}[self.verdict]

    def write(self, *paths: Location, governing: bool = False, lang: Location | None = None) -> None:
        """The HTML report, with this review in it."""
        from tiebeam.reports import html

        language = language_of(lang, self.result._assessment.model.rule_folders)
        for path in map(Path, paths):
            writers.require_safe(self.result._assessment, path)
            if path.suffix.lower() != ".html":
                raise error(None, f"{path}: a review is written as .html; for JSON use --format json")
        for path in map(Path, paths):
            with speaking(language):
                html.write(self.result._shown(governing), path, self._review)

    def to_text(self, *, everything: bool = False) -> str:
        return review_text.review_text(self._review, everything)

    def to_dict(self) -> dict[str, Any]:
        return review_text.review_entry(self._review)

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<Review {self.verdict}: {len(self._review.figures)} figures>"

    def __bool__(self) -> bool:
        return self.verdict == "agrees"


def _share(written: float | str) -> float:
    text = written if isinstance(written, str) else f"{written:.12f}"
    try:
        quantity = parse_quantity(text, Marks(comma="decimal"))
    except TextError as caught:
        raise error(None, f"--tolerance: {caught}") from None
    if quantity.unit.dimension != PURE or not 0 <= quantity.si < 0.5:
        raise error(None, f"--tolerance: expected a share below 50 %, such as 1% or 0.01, not '{written}'")
    return quantity.si
