"""batch."""

from pathlib import Path
from typing import Annotated

import typer

from tiebeam.cli.options import Annex, Format, Governing, Lang, Only, Rules, TextOrJson, say

app = typer.Typer()


@app.command()
def batch(
    sources: Annotated[
        list[str], typer.Argument(metavar="PATH...", help="Models, folders, or patterns such as *.yaml.")
    ],
    annex: Annex = None,
    rules: Rules = None,
    only: Only = None,
    form: Format = TextOrJson.text,
    write: Annotated[
        list[str] | None,
        typer.Option(metavar="EXT", help="Write each result as MODEL.result.EXT, such as html or xlsx. May repeat."),
    ] = None,
    output_dir: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where those files go, in place of each model's folder.")
    ] = None,
    governing: Governing = False,
    lang: Lang = None,
    jobs: Annotated[
        int | None, typer.Option("--jobs", "-j", min=1, metavar="N", help="Local processes; else one for each core.")
    ] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
) -> None:
    """Check many models, and sum them up in one table.

    Exit code 2: a model could not be checked. Otherwise 1: something fails. Otherwise 3: something is incomplete.
    0: every model passes.
    """
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    from tiebeam.api.batch import Batch

    work = Batch(
        sources,
        annex=annex,
        rules=rules or (),
        only=only or (),
        formats=write or (),
        folder=output_dir,
        lang=lang,
        governing=governing,
        scheduler=scheduler,
    )
    columns = "Checking", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), redirect_stdout=False, redirect_stderr=False) as progress:
        bar = progress.add_task("", total=len(work.jobs))
        summary = work.run(jobs, lambda: progress.advance(bar))
    say(summary.to_json() if form == TextOrJson.json else summary.to_text())
    raise typer.Exit(summary.exit_code)
