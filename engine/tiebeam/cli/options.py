"""Arguments that several commands share, and their output."""

import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

_COLOURS = {"PASS": "green", "FAIL": "red", "ERROR": "red", "INCOMPLETE": "yellow", "AGREES": "green", "DIFFERS": "red"}

ModelArgument = Annotated[Path, typer.Argument(metavar="MODEL", help="A model file.", show_default=False)]
Annex = Annotated[str | None, typer.Option(metavar="X", help="National annex, in place of the model's own.")]
Rules = Annotated[list[Path] | None, typer.Option(metavar="DIR", help="A folder of your own rules or annexes.")]
Only = Annotated[list[str] | None, typer.Option(metavar="PREFIX", help="Only checks whose id starts so. May repeat.")]
Element = Annotated[list[str] | None, typer.Option(metavar="ID", help="An element. Repeat it to go inwards.")]
Case = Annotated[str | None, typer.Option(metavar="ID", help="A load case of the element.")]
Governing = Annotated[
    bool, typer.Option("--governing", help="List the governing cases and all that does not pass; count the rest.")
]
Lang = Annotated[
    str | None, typer.Option(metavar="CODE", help="The language of PDF and HTML reports, such as hr, or a .po file.")
]
NewFile = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="A new file, in place of the standard output.")
]


class TextOrJson(StrEnum):
    text = "text"
    json = "json"


Format = Annotated[TextOrJson, typer.Option("--format", help="The form of the standard output.")]


def group(help_text: str) -> typer.Typer:
    return typer.Typer(
        help=help_text,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
    )


def say(text: str) -> None:
    """To standard output, with a leading verdict in colour on a terminal."""
    word, space, rest = text.partition(" ")
    if word in _COLOURS and sys.stdout.isatty():
        text = typer.style(word, fg=_COLOURS[word], bold=True) + space + rest
    typer.echo(text, nl=not text.endswith("\n"))


def deliver(text: str, output: Path | None) -> None:
    if output is None:
        say(text)
        return
    from tiebeam.api.catalogue import write_new

    write_new(output, text)
    tell(f"Wrote {output}")


def stream(pieces: Iterable[str]) -> None:
    sys.stdout.writelines(pieces)


def tell(message: str) -> None:
    typer.echo(message, err=True)
