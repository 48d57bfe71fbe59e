"""translations."""

from pathlib import Path
from typing import Annotated

import typer

from tiebeam.cli.options import Rules, stream, tell

app = typer.Typer()


@app.command()
def translations(
    lang: Annotated[str, typer.Argument(metavar="LANG", help="A language's code, such as hr, or its .po file.")],
    rules: Rules = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Add them to this .po file, which keeps what it has."),
    ] = None,
) -> None:
    """List the phrases of the reports that a language's catalogues lack.

    Exit code 0: none is lacking. 1: some are.
    """
    from tiebeam.api.translating import untranslated

    found = untranslated(lang, rules or [], output)
    if found.lacking and not output:
        stream([found.catalogue])
    tell(f"{found.lacking:,} of {found.phrases:,} phrases are untranslated." + f" Wrote {output}" * bool(output))
    raise typer.Exit(1 if found.lacking else 0)
