"""A sitting's folder: what is where, one run at a time, and setting an old sitting aside."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from mechbank._support.errors import InputError
from mechbank._support.files import PARTIAL_SUFFIX

STUDENTS = Path("students")
EXAMINER = Path("examiner")
RECORD = EXAMINER / "issued.json"
KEYS = EXAMINER / "keys.csv"
ANSWERS = Path("answers.csv")
ANSWERS_WORKBOOK = Path("answers.xlsx")

_LOCK = ".lock"
_LOCK_WAIT_SECONDS = 2
_REPLACED = "replaced"
# The record moves last, so that a move which is cut short never leaves papers without it.
_CONTENTS = (
    *("answers*", "scanned*", "review*", "decisions*", "moodle*.xml", "canvas*.zip"),
    *("scans", "results", STUDENTS.name, EXAMINER.name),
)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of the folder. The system frees the lock if this one is killed."""
    folder.mkdir(parents=True, exist_ok=True)
    try:
        lock = FileLock(folder / _LOCK).acquire(timeout=_LOCK_WAIT_SECONDS)
    except Timeout:
        raise InputError(
            "is in use by another run of mechbank", "Wait for it to end, then run the command again", folder
        ) from None
    with lock:
        _sweep(folder)
        yield


def _sweep(folder: Path) -> None:
    """Remove the half-written files of a run that was killed."""
    for place in ("", f"{STUDENTS}/**/", f"{EXAMINER}/**/"):
        for partial in folder.glob(f"{place}.*{PARTIAL_SUFFIX}"):
            if partial.is_file():
                partial.unlink(missing_ok=True)


def holds_sitting(folder: Path) -> bool:
    return (folder / RECORD).is_file()


def require_sitting(folder: Path) -> None:
    if not holds_sitting(folder):
        raise InputError(
            f"holds no sitting ({RECORD.as_posix()} is missing)",
            "Give the folder that 'mechbank make' or 'mechbank export' wrote",
            folder,
        )


def move_aside(folder: Path) -> Path:
    """Move a sitting, with its answers and results, to a new folder inside its own; all of it or none."""
    places = (folder / _REPLACED / str(number) for number in count(1))
    aside = next(place for place in places if not place.exists())
    aside.mkdir(parents=True)
    moved: list[Path] = []
    try:
        for pattern in _CONTENTS:
            for path in sorted(folder.glob(pattern)):
                moved.append(path.rename(aside / path.name))
    except OSError:
        for path in moved:
            path.rename(folder / path.name)
        aside.rmdir()
        raise
    return aside
