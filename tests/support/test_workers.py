import itertools
import math
import os

from mechbank._support.errors import InputError
from mechbank._support.units import unit_of
from mechbank._support.workers import Failure, job_count, run_all


class Fatal:
    """Ends the process that unpickles it."""

    def __reduce__(self):
        return os._exit, (1,)


def test_results_come_in_order_and_neither_an_error_nor_a_crash_loses_the_rest():
    results = [result for _, result in run_all(math.sqrt, [1, -1, 4, Fatal(), 9], jobs=2)]
    assert results[::2] == [1, 2, 3]
    assert "ValueError" in results[1].reason
    assert "killed" in results[3].reason


def test_one_job_stays_in_this_process_and_draws_tasks_as_needed():
    results = run_all(lambda _: os.getpid(), itertools.count(), jobs=1)
    assert next(results) == (0, os.getpid())


def test_a_refusal_is_kept_for_the_caller():
    [(_, failure)] = run_all(unit_of, ["not a unit"], jobs=1)
    assert isinstance(failure, Failure)
    assert isinstance(failure.refusal, InputError)


def test_many_cores_are_all_used_only_when_asked_for(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(64), raising=False)
    assert job_count(None, tasks=1000) == 6
    assert job_count(64, tasks=1000) == 64
    assert job_count(None, tasks=1000, most_unasked=4) == 4
    assert job_count(64, tasks=1000, most_unasked=4) == 64


def test_processes_are_started_only_for_enough_work():
    assert job_count(4, tasks=0) == 1
    assert job_count(4, tasks=10, tasks_per_process=4) == 2
    assert job_count(4, tasks=100, tasks_per_process=4) == 4
