"""check, explain and values."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import tiebeam
from tiebeam.cli.options import (
    Annex,
    Case,
    Element,
    Format,
    Governing,
    Lang,
    ModelArgument,
    Only,
    Rules,
    TextOrJson,
    say,
    stream,
    tell,
)

app = typer.Typer()


class ValueFormat(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


@app.command()
def check(
    model: ModelArgument,
    annex: Annex = None,
    rules: Rules = None,
    only: Only = None,
    form: Format = TextOrJson.text,
    output: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Also write a file; its extension is the format. May repeat."
        ),
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every finding, not only the worst.")] = False,
    notes: Annotated[
        bool, typer.Option("--notes", help="List the defaults, declarations, unconfirmed rules and notes.")
    ] = False,
    governing: Governing = False,
    lang: Lang = None,
) -> None:
    """Check a model.

    Exit code 0: everything in scope passes. 1: something fails. 2: bad input.
    3: nothing fails, but something is incomplete or out of range, or nothing was checked.
    """
    from tiebeam.api.formats import language_of, require_writable
    from tiebeam.api.result import json_pieces

    for path in output or ():
        require_writable(path)
    language_of(lang, rules or ())
    result = tiebeam.check(model, annex=annex, rules=rules, only=only)
    result.write(*output or (), governing=governing, lang=lang)
    if form == TextOrJson.json:
        stream(json_pieces(result, governing))
    else:
        say(result.to_text(everything=everything, notes=notes, governing=governing))
    for path in output or ():
        tell(f"Wrote {path}")
    raise typer.Exit(result.exit_code)


@app.command()
def explain(
    model: ModelArgument,
    name: Annotated[str, typer.Argument(help="A check id, the start of one, or the name of a value.")],
    element: Element = None,
    case: Case = None,
    annex: Annex = None,
    rules: Rules = None,
    full: Annotated[bool, typer.Option("--full", help="Every step and condition, down to the inputs.")] = False,
    depth: Annotated[int | None, typer.Option(min=1, metavar="N", help="Only the steps this near the result.")] = None,
) -> None:
    """Show the calculation sheet of a check or a value."""
    say(tiebeam.check(model, annex=annex, rules=rules).explain(name, element, case, full=full, depth=depth))


@app.command()
def values(
    model: ModelArgument,
    names: Annotated[list[str], typer.Argument(metavar="NAME...", help="Inputs or derived values.")],
    element: Element = None,
    case: Case = None,
    annex: Annex = None,
    rules: Rules = None,
    form: Annotated[ValueFormat, typer.Option("--format", help="The form of the standard output.")] = ValueFormat.text,
) -> None:
    """List values, for every element that has them."""
    from tiebeam.api.formats import VALUE_FORMATS

    found = tiebeam.check(model, annex=annex, rules=rules).values(*names, element=element, case=case)
    if not found:
        tell(f"The model has no element with {' or '.join(names)}.")
    stream([VALUE_FORMATS[form](found)])
