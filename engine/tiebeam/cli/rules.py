"""Commands for those who write and review rules."""

import gc
from pathlib import Path
from typing import Annotated

import typer

from tiebeam.cli.options import Annex, Format, Rules, TextOrJson, group, say

app = group("List, show, lint and test rules.")
Paths = Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="Rule files, or folders of them.")]


@app.command("list")
def list_checks(
    prefixes: Annotated[list[str] | None, typer.Argument(metavar="[PREFIX]...", help="Starts of check ids.")] = None,
    annex: Annex = None,
    rules: Rules = None,
    form: Format = TextOrJson.text,
) -> None:
    """List the checks with their clauses."""
    from tiebeam.api.catalogue import Catalogue

    say(Catalogue(annex, rules).checks(prefixes or [], form == TextOrJson.json))


@app.command()
def show(
    name: Annotated[str, typer.Argument(help="A check, value, input, table or clause number.")],
    annex: Annex = None,
    rules: Rules = None,
) -> None:
    """Show a definition with its clause and source."""
    from tiebeam.api.catalogue import Catalogue

    say(Catalogue(annex, rules).definition(name))


@app.command()
def coverage(
    standard: Annotated[str | None, typer.Argument(help="One standard, such as en1996-1-1.")] = None,
    annex: Annex = None,
    rules: Rules = None,
    form: Format = TextOrJson.text,
) -> None:
    """Show which clauses are checked, left to the engineer, or not covered."""
    from tiebeam.api.catalogue import Catalogue

    say(Catalogue(annex, rules).coverage(standard, form == TextOrJson.json))


@app.command()
def lint(paths: Paths = None, rules: Rules = None) -> None:
    """Load the rules under every annex, and report each fault."""
    from tiebeam.api import testing

    say(testing.lint(testing.with_own_rules(paths or [], rules or [])))


@app.command()
def test(
    paths: Paths = None,
    rules: Rules = None,
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Report changes to the rules that no example notices.")
    ] = False,
    sample: Annotated[int | None, typer.Option(min=1, metavar="N", help="With --mutate: try only N changes.")] = None,
    seed: Annotated[int, typer.Option(metavar="N", help="With --sample: which changes.")] = 0,
    least: Annotated[
        float, typer.Option(metavar="PERCENT", help="With --mutate: the share that must be noticed.")
    ] = 95,
) -> None:
    """Run the examples in rule files, and fixtures. Without a path, those of all rules."""
    from tiebeam.api import mutating, testing

    gc.set_threshold(50_000, 20, 100)  # searching the rulebooks for garbage takes a quarter of the time
    if mutate:
        survey = mutating.mutate(paths or [], rules or [], sample, seed)
        say(str(survey))
        raise typer.Exit(1 if survey.percent < least else 0)
    trial = testing.run_examples(paths or [], rules or [])
    say(str(trial))
    raise typer.Exit(1 if trial.failures else 0)
