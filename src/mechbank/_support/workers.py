"""Spreading work over processes, so that one task that fails or crashes does not lose the others."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

from mechbank._support.errors import InputError
from mechbank._support.memory import release_freed_memory

Task = TypeVar("Task")
Result = TypeVar("Result")

MAX_DEFAULT_JOBS = 6
"""Each process holds about 115 MB. More could take a class of 1,000 past 1 GB, so must be asked for."""


@dataclass(frozen=True)
class Failure:
    """Stands in for the result of a task that raised an error, or whose process died."""

    reason: str
    refusal: InputError | None = None
    """The error itself, where the user can mend it."""


def job_count(
    jobs: int | None, tasks: int, tasks_per_process: int = 1, most_unasked: int = MAX_DEFAULT_JOBS
) -> int:
    """How many processes to start. One takes about a second to start, so it should have enough to do."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(jobs or min(cores, most_unasked), tasks // tasks_per_process))


def run_all(
    work: Callable[[Task], Result], tasks: Iterable[Task], jobs: int
) -> Iterator[tuple[Task, Result | Failure]]:
    """Yield each task with its result, in order, drawing tasks only as they are needed.

    One job stays in this process. For more, `work` must be a module's own function (or a `partial` of one);
    it can keep what is slow to set up behind `functools.cache`.
    """
    if jobs == 1:
        return ((task, _attempt(work, task)) for task in tasks)
    release_freed_memory()
    return _Pool(work, jobs).results(iter(tasks))


def _attempt(work: Callable[[Task], Result], task: Task) -> Result | Failure:
    try:
        return work(task)
    except InputError as error:
        return Failure(str(error), error)
    except Exception as error:
        return Failure(f"{type(error).__name__}: {error}")


class _Pool(Generic[Task, Result]):
    def __init__(self, work: Callable[[Task], Result], jobs: int) -> None:
        self.work = work
        self.jobs = jobs

    def results(self, tasks: Iterator[Task]) -> Iterator[tuple[Task, Result | Failure]]:
        while suspects := (yield from self._until_a_crash(tasks)):
            # Any task in hand may have killed the process, so each is tried again alone.
            for task in suspects:
                if (yield from self._until_a_crash(iter([task]))):
                    yield task, Failure("its process was killed, perhaps for want of memory")

    def _until_a_crash(
        self, tasks: Iterator[Task]
    ) -> Generator[tuple[Task, Result | Failure], None, list[Task]]:
        """Yield results, and return the tasks that were in hand if a process dies."""
        # Spawned, not forked: Pango and OpenCV keep threads, which a fork would leave behind.
        pool = ProcessPoolExecutor(self.jobs, multiprocessing.get_context("spawn"), _follow_parent)
        in_hand: deque[Task] = deque()
        futures: deque[Future[Result | Failure]] = deque()
        try:
            while True:
                for task in islice(tasks, 3 * self.jobs - len(in_hand)):
                    in_hand.append(task)
                    futures.append(pool.submit(_attempt, self.work, task))
                if not in_hand:
                    return []
                result = futures.popleft().result()
                yield in_hand.popleft(), result
        except BrokenProcessPool:
            return list(in_hand)
        finally:
            pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and stop when it does, even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()
    assert parent is not None

    def watch() -> None:
        parent.join()
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
