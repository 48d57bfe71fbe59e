"""A progress bar for long analyses, on the standard error where that is a terminal."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from tiebeam.solvers.progress import watcher


@contextmanager
def shown(wanted: bool) -> Iterator[None]:
    before = watcher.set(_bar if wanted and sys.stderr.isatty() else None)
    try:
        yield
    finally:
        watcher.reset(before)


def _bar(items: Sequence[Any], title: str) -> Iterable[Any]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = title, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False, redirect_stderr=False) as progress:
        yield from progress.track(items)
