"""Shares jobs between this thread and a second one. NumPy lets go of the interpreter while it calculates."""

import os
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from contextvars import copy_context
from threading import Thread

FEWEST_JOBS = 3  # of two, the second may be a few rows only
Worker = Callable[[int], None]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def share_out(jobs: range, new_worker: Callable[[], Worker]) -> None:
    """Each thread has a worker of its own. Raises what one thread alone would: the fault of the first faulty job."""
    waiting, undone = deque(jobs), set(jobs)
    faults: dict[int, Exception] = {}

    def drain(work: Worker) -> None:
        with suppress(IndexError):  # none is left
            while True:
                job = waiting.popleft()
                try:
                    work(job)
                    undone.remove(job)
                except Exception as fault:
                    faults[job] = fault
                    waiting.clear()

    helper = None
    try:
        if len(jobs) >= FEWEST_JOBS and cores() > 1:
            # The context carries NumPy's error state. Where no thread can start, this one does it all.
            helper = Thread(target=copy_context().run, args=(drain, new_worker()))
            with suppress(RuntimeError):
                helper.start()
        drain(new_worker())
    finally:
        waiting.clear()
        if helper and helper.is_alive():
            helper.join()
    if faults:
        try:
            raise faults[min(faults)]
        finally:
            faults.clear()  # their tracebacks would keep the workers' arrays alive
    if undone:  # as when memory is too short even to note a fault
        raise RuntimeError("the second thread ended with work undone")
