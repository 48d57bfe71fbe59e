"""review, suggest and diff."""

from pathlib import Path
from typing import Annotated, NoReturn

import typer

import tiebeam
from tiebeam.cli.options import (
    Annex,
    Element,
    Format,
    Governing,
    Lang,
    ModelArgument,
    Only,
    Rules,
    TextOrJson,
    say,
    tell,
)
from tiebeam.documents.errors import error

app = typer.Typer()
Everything = Annotated[bool, typer.Option("--all", help="List everything, not only the first few.")]


def _finish(text: str, code: int) -> NoReturn:
    say(text)
    raise typer.Exit(code)


@app.command()
def review(
    model: ModelArgument,
    tolerance: Annotated[
        str | None,
        typer.Option(metavar="SHARE", help="Such as 1%. If left out, the digits each figure is written with."),
    ] = None,
    annex: Annex = None,
    rules: Rules = None,
    only: Only = None,
    form: Format = TextOrJson.text,
    output: Annotated[list[Path] | None, typer.Option("--output", "-o", metavar="FILE", help="An HTML report.")] = None,
    governing: Governing = False,
    everything: Everything = False,
    lang: Lang = None,
) -> None:
    """Compare a designer's stated figures with the calculated ones.

    Exit code 0: all agree. 1: some differ. 3: none is stated, or one cannot be calculated.
    """
    found = tiebeam.review(model, tolerance=tolerance, annex=annex, rules=rules, only=only)
    if output:
        found.write(*output, governing=governing, lang=lang)
    for path in output or ():
        tell(f"Wrote {path}")
    _finish(found.to_json() if form == TextOrJson.json else found.to_text(everything=everything), found.exit_code)


@app.command()
def suggest(
    model: ModelArgument,
    element: Element = None,
    vary: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="An input to vary. If left out, each with product sizes.")
    ] = None,
    annex: Annex = None,
    rules: Rules = None,
    only: Only = None,
    form: Format = TextOrJson.text,
) -> None:
    """Find the fewest changes of sizes that make the building, or one element, pass.

    Exit code 0: they were found, or none is needed. 1: they were not.
    """
    from rich.console import Console
    from rich.progress import Progress, TimeElapsedColumn

    from tiebeam.api.suggesting import elements_json

    console, columns = Console(stderr=True), ("Trying other sizes, which may take minutes", TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as progress:
        progress.add_task("", total=None)
        advice = tiebeam.suggest(model, element=element, vary=vary, annex=annex, rules=rules, only=only)
        text, code = elements_json(advice) if form == TextOrJson.json else advice.to_text(), advice.exit_code
    _finish(text, code)


@app.command()
def diff(
    files: Annotated[list[Path], typer.Argument(metavar="A [B]", help="Models, or results stored as JSON.")],
    annex: Annotated[list[str] | None, typer.Option(metavar="X", help="Twice: the annex of A, then that of B.")] = None,
    standard: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="Twice: the standard of A, then that of B, in place of the scope."),
    ] = None,
    rules: Rules = None,
    only: Only = None,
    form: Format = TextOrJson.text,
    everything: Everything = False,
) -> None:
    """Show the verdicts that changed, and what changed them.

    With one model, a single --annex or --standard is compared with the model's own.
    Exit code 0: no verdict changed. 1: some did.
    """
    from tiebeam.api.comparing import USAGE

    if len(files) > 2:
        raise error(None, USAGE)
    found = tiebeam.diff(*files, annex=annex, standard=standard, rules=rules, only=only)
    _finish(found.to_json() if form == TextOrJson.json else found.to_text(everything=everything), found.exit_code)
