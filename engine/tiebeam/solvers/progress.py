"""How a solver that takes long tells whoever waits for it how far it has come."""

from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar

Item = TypeVar("Item")
Watcher = Callable[[Sequence[Any], str], Iterable[Any]]

watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def watched(items: Sequence[Item], title: str) -> Iterable[Item]:
    watch = watcher.get()
    return watch(items, title) if watch else items
