"""The output formats that the command line offers."""

from tiebeam.reports.languages.catalogues import language_of
from tiebeam.reports.text.value_lists import values_csv, values_json, values_text
from tiebeam.reports.writers import require_writable

__all__ = ["VALUE_FORMATS", "language_of", "require_writable"]

VALUE_FORMATS = {"text": values_text, "json": values_json, "csv": values_csv}
