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
SOLUTIONS = EXAMINER / "solutions"
BUNDLES = STUDENTS / "bundles"
CLASS_PAPERS = STUDENTS / "all.pdf"
COMPACT_KEYS = EXAMINER / "key.pdf"
ANSWER_SHEETS = STUDENTS / "answer-sheets.pdf"
CLASS_FILES = (KEYS, COMPACT_KEYS, CLASS_PAPERS, ANSWER_SHEETS)
"""Those that cover every paper, and that nobody types into."""
UNFINISHED = EXAMINER / ".unfinished"
"""There from just before `make` writes the record until it has written everything else."""

_LOCK = ".lock"
_LOCK_WAIT_SECONDS = 2
_REPLACED = "replaced"
# The record moves last, so that a move which is cut short never leaves papers without it.
_CONTENTS = (
    *("answers*", "scanned*", "review*", "decisions*", "moodle*.xml", "canvas*.zip"),
    *("scans", "results", STUDENTS.name, EXAMINER.name),
)


def paper_file(code: str) -> Path:
    return STUDENTS / f"{code}.pdf"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keep other runs out of the folder. The system frees the lock if this one is killed."""
    if folder.is_file():
        raise InputError("is a file, not a folder", "Give a folder, new or old", folder)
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


def leftovers(folder: Path) -> list[Path]:
    """Files of a sitting, which would pass for those of a new one made here."""
    found = [RECORD, *CLASS_FILES, ANSWERS, ANSWERS_WORKBOOK]
    found += sorted(path.relative_to(folder) for path in (folder / STUDENTS).glob("*.pdf"))
    return [path for path in found if (folder / path).exists()]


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
