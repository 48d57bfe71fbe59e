"""A job that is left undone would leave arbitrary verdicts in its rows."""

import threading
import time
import warnings

import numpy as np
import pytest

from tiebeam.evaluation import blocks, threads


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(threads, "cores", lambda: 2)


def meeting():
    """The first two jobs wait for each other, so each thread gets one."""
    barrier = threading.Barrier(2, timeout=60)
    return lambda job: job < 2 and barrier.wait()


def test_every_job_is_done_once_and_no_worker_changes_threads():
    meet, logs, caller = meeting(), [], threading.get_ident()

    def new_worker():
        logs.append(log := [])

        def work(job):
            meet(job)
            time.sleep(0 if threading.get_ident() == caller else 0.05)
            log.append((job, threading.get_ident()))

        return work

    threads.share_out(range(200), new_worker)
    assert sorted(job for log in logs for job, _ in log) == list(range(200))
    assert [len({thread for _, thread in log}) for log in logs] == [1, 1]


@pytest.mark.parametrize("kind", [ValueError, IndexError, MemoryError])
@pytest.mark.parametrize("faulty", [{0}, {1}, {0, 1}])
def test_the_first_faulty_job_is_reported_from_either_thread(faulty, kind):
    meet = meeting()

    def work(job):
        meet(job)
        time.sleep(0.02 if job == 0 else 0)
        if job in faulty:
            raise kind(job)

    with pytest.raises(kind, match=str(min(faulty))):
        threads.share_out(range(9), lambda: work)


@pytest.mark.filterwarnings("ignore::pytest.PytestUnhandledThreadExceptionWarning")
def test_a_second_thread_that_dies_unheard_is_a_fault():
    meet, caller = meeting(), threading.get_ident()

    def work(job):
        meet(job)
        if threading.get_ident() != caller:
            raise SystemExit

    with pytest.raises(RuntimeError, match="undone"):
        threads.share_out(range(9), lambda: work)


def test_an_interruption_stops_both_threads():
    meet, done, caller, before = meeting(), [], threading.get_ident(), set(threading.enumerate())

    def work(job):
        meet(job)
        if threading.get_ident() == caller:
            raise KeyboardInterrupt
        time.sleep(0.02)
        done.append(job)

    with pytest.raises(KeyboardInterrupt):
        threads.share_out(range(1000), lambda: work)
    assert len(done) < 999
    assert set(threading.enumerate()) <= before


def test_all_is_done_where_no_thread_can_start(monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    done = []
    threads.share_out(range(9), lambda: done.append)
    assert done == list(range(9))


def test_numpy_is_as_quiet_in_the_second_thread():
    meet = meeting()
    with warnings.catch_warnings(record=True) as caught, np.errstate(all="ignore"):
        warnings.simplefilter("always")
        threads.share_out(range(3), lambda: lambda job: (meet(job), np.ones(1) / 0))
    assert caught == []


def test_two_threads_give_what_numpy_gives():
    def formula(p, r):
        return [np.where(p < r, p**0.7 * r - np.sqrt(r), np.maximum(p, 0.5) / r), p * r < 0.3]

    p, r = np.random.default_rng(1).uniform(0.1, 1, (2, 20 * blocks.BLOCK + 7))
    assert all(map(np.array_equal, blocks.in_blocks(formula, p, r), formula(p, r)))
