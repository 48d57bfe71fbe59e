"""The `tiebeam` command."""

import errno
import gc
import io
import os
import signal
import sys
from contextlib import suppress
from typing import Annotated, NoReturn

import typer

import tiebeam
from tiebeam.cli import annexes, batch, bim, checking, progress, reviewing, rules, starting, translating
from tiebeam.cli.options import group, say

BAD_INPUT = 2
INTERRUPTED = 130
PIPE_CLOSED = 141
TERMINATED = 143

app = group("Checks masonry and concrete wall buildings against the Eurocodes.")
app.add_typer(checking.app)
app.add_typer(batch.app)
app.add_typer(starting.app)
app.add_typer(reviewing.app)
app.add_typer(bim.app)
app.add_typer(translating.app)
app.add_typer(rules.app, name="rules")
app.add_typer(annexes.app, name="annex")


def _print_version(asked: bool) -> None:
    if asked:
        say(f"tiebeam {tiebeam.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> NoReturn:
    sys.stderr = sys.stderr or io.StringIO()  # or print would send messages to the standard output
    if sys.stdout is None:
        sys.exit(_stop("the standard output is closed"))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and stream.isatty():
            stream.reconfigure(errors="backslashreplace")
        elif isinstance(stream, io.TextIOWrapper):
            # Windows would write a redirected stream in a code page, which Tiebeam may read back as another.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    signal.signal(signal.SIGTERM, _terminate)
    gc.set_threshold(100_000)  # by default, searching the libraries for garbage takes a sixth of a small check
    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)


class _Terminated(BaseException):
    """Leaving by an exception removes scratch files and ends the workers."""


def _terminate(*_: object) -> NoReturn:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    raise _Terminated


def run(arguments: list[str]) -> int:
    """The exit code. 1 is kept for a failing check, so that no accident reads as one."""
    code, cause = _outcome(arguments)
    if cause:
        _stop(cause)
    if code in (BAD_INPUT, INTERRUPTED, TERMINATED) and arguments[:1] in (["check"], ["review"]):
        _withdraw_outputs(arguments[1:], cause or ("bad usage" if code == BAD_INPUT else "the run was stopped"))
    return code


def _withdraw_outputs(arguments: list[str], cause: str) -> None:
    """Read from the bare arguments, because they may be the very thing that was refused."""
    outputs, others, words = [], [], iter(arguments)
    for word in words:
        if word in ("-o", "--output"):
            outputs.append(next(words, ""))
        elif word.startswith(("--output=", "-o")):
            outputs.append(word.removeprefix("--output=" if word.startswith("--") else "-o"))
        else:
            others.append(word)
    if outputs:
        from tiebeam.api.stale_outputs import withdraw

        for message in withdraw(outputs, others, cause):
            with suppress(OSError):
                print(message, file=sys.stderr)


def _outcome(arguments: list[str]) -> tuple[int, str]:
    """The exit code, and the error that has yet to be told."""
    try:
        try:
            with progress.shown(arguments[:1] != ["batch"]):  # which has a bar of its own
                app(arguments, prog_name="tiebeam")
        except SystemExit as leaving:
            # Typer leaves with 1 on a closed pipe, and on an EOFError from anywhere.
            cause = leaving.__context__
            if leaving.code == 1 and cause and not isinstance(cause, typer.Exit):
                raise (cause.__cause__ or cause) from None
            sys.stdout.flush()
            return int(leaving.code or 0), ""
    except tiebeam.TiebeamError as caught:
        return BAD_INPUT, str(caught)
    except KeyboardInterrupt:
        return INTERRUPTED, ""
    except _Terminated:
        return TERMINATED, ""
    except MemoryError:
        return BAD_INPUT, "there is not enough memory for this model"
    except OSError as caught:
        _abandon_output()
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(caught, BrokenPipeError) or (caught.errno == errno.EINVAL and not caught.filename):
            return PIPE_CLOSED, ""
        return BAD_INPUT, (f"{caught.filename or 'the output'}: {caught.strerror or caught}")
    except Exception as caught:
        if os.environ.get("TIEBEAM_DEBUG"):
            raise
        return BAD_INPUT, (
            f"a fault in Tiebeam itself, {caught!r}; set TIEBEAM_DEBUG=1 for the details, and please report it"
        )
    return 0, ""


def _stop(message: str) -> int:
    with suppress(OSError):
        print(f"error: {message}".replace("\n", "\nerror: ").replace("\nerror:     ", "\n    "), file=sys.stderr)
    return BAD_INPUT


def _abandon_output() -> None:
    """Python flushes the standard output once more as it exits."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno() if sys.__stdout__ else 1)
