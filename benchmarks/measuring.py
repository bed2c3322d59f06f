"""The CPU time and peak memory of a command, with every process that it starts."""

import contextlib
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def cost_of(*command: object, cwd: Path | None = None) -> Cost:
    words, peak, start = [str(word) for word in command], 0, time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = psutil.Popen(words, cwd=cwd, stdout=subprocess.DEVNULL, stderr=errors)
        while not (ended := os.wait4(process.pid, os.WNOHANG))[0]:
            with contextlib.suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(one.memory_info().rss for one in family))
            time.sleep(0.01 if time.perf_counter() - start < 2 else 0.2)
        _, status, usage = ended
        if status:
            errors.seek(0)
            sys.exit(f"{' '.join(words)} failed:\n{errors.read().decode(errors='replace')}")
    # A child inherits this process's own high-water mark, so only a higher one says anything about it.
    inherited = usage.ru_maxrss <= resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    largest = 0 if inherited else usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, max(peak, largest) / 1e6)


def mechbank(*arguments: object) -> Cost:
    return cost_of(sys.executable, "-m", "mechbank", *arguments)


def pdflatex_seconds(folder: Path) -> float:
    """The unit: the median CPU time of a run on paper.tex, once the file cache is warm."""
    shutil.copy(Path(__file__).with_name("paper.tex"), folder)
    runs = [cost_of("pdflatex", "-interaction=batchmode", "paper.tex", cwd=folder).cpu for _ in range(8)]
    return statistics.median(runs[1:])
