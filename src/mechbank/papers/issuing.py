"""Putting a sitting into its folder, in an order that a killed run can be finished from.

The record is written before anything that comes from it, and a file that it has outgrown is removed before
the record changes. So every file that is there is whole and current, and finishing is writing the rest.
The caller holds the folder's lock.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank.papers.answer_files import write_answer_files
from mechbank.papers.assemble import Progress, admit, no_progress
from mechbank.papers.folder import (
    BUNDLES,
    CLASS_FILES,
    KEYS,
    RECORD,
    UNFINISHED,
    holds_sitting,
    leftovers,
    move_aside,
)
from mechbank.papers.keys import write_keys
from mechbank.papers.record import read_sitting, write_sitting
from mechbank.papers.request import Request
from mechbank.papers.sitting import Paper, Sitting
from mechbank.papers.students import PaperIndex
from mechbank.tables.roster import Student

_FORCE = "give another --out, or add --force to set the old ones aside"
_FINISHING = "Finishing a run that was cut short, with the same papers."


@dataclass(frozen=True)
class Issued:
    sitting: Sitting
    new: bool
    """False if the folder held it already."""
    notices: tuple[str, ...] = ()


def issue(folder: Path, request: Request, *, force: bool = False) -> Issued:
    """The sitting that the folder holds, if it is the one asked for; otherwise a new one."""
    if holds_sitting(folder) and (found := (_cut_short if force else _same)(folder, request)):
        return found
    remains = leftovers(folder)
    if remains and not force:
        raise InputError(
            f"has {remains[0].as_posix()} from another sitting, but no {RECORD.as_posix()}",
            f"Put the record back. For new papers, {_FORCE}",
            folder,
        )
    sitting = request.sitting
    notices = (f"The earlier sitting is now in {move_aside(folder)}.",) if remains else ()
    write_whole(folder / UNFINISHED, b"")
    write_sitting(folder, sitting)
    return Issued(sitting, True, notices)


def mark_finished(folder: Path) -> None:
    (folder / UNFINISHED).unlink(missing_ok=True)


def _cut_short(folder: Path, request: Request) -> Issued | None:
    """Even with --force, the same command finishes its own job, and does not draw another seed."""
    if not (folder / UNFINISHED).exists():
        return None
    try:
        sitting = read_sitting(folder)
    except InputError:
        return None
    if request.differences(sitting) or request.edited_items(sitting):
        return None
    return Issued(sitting, False, (_FINISHING,))


def _same(folder: Path, request: Request) -> Issued:
    sitting = read_sitting(folder)
    if differences := request.differences(sitting):
        late = "'mechbank add' takes in late students. " if differences == ["roster"] else ""
        raise InputError(
            f"already holds an issued sitting, with another {' and '.join(differences)}",
            f"{late}For new papers, {_FORCE}",
            folder,
        )
    edited, unfinished = request.edited_items(sitting), (folder / UNFINISHED).exists()
    if not edited:
        held = f"{folder} held this sitting already, and its papers are unchanged. For new ones, add --force."
        return Issued(sitting, False, (_FINISHING if unfinished else held,))
    items = ", ".join(edited[:8]) + (" and others" if len(edited) > 8 else "")
    if not unfinished:
        raise InputError(
            f"already holds an issued sitting, and the bank's {items} changed after it was issued",
            f"'mechbank print' prints it again as it was. For new papers, {_FORCE}",
            folder,
        )
    stale = f"The bank's {items} changed since they were set. For papers that have the change, add --force."
    return Issued(sitting, False, (_FINISHING, stale))


def add_students(
    folder: Path,
    sitting: Sitting,
    students: Sequence[Student],
    *,
    jobs: int | None = 1,
    progress: Progress = no_progress,
) -> Sitting:
    """The sitting with a paper for each of these who has none."""
    index = PaperIndex(sitting)
    late = [student for student in students if not index.of(student)]
    if not late:
        return sitting
    grown = admit(sitting, late, jobs=jobs, progress=progress)
    for outgrown in (*(folder / path for path in CLASS_FILES), *(folder / BUNDLES).glob("[0-9]*.pdf")):
        outgrown.unlink(missing_ok=True)
    write_sitting(folder, grown)
    return grown


def write_tables(folder: Path, sitting: Sitting, late: Sequence[Paper] = ()) -> list[str]:
    """Write the keys and answer files that are missing. Returns what is left for a person to do."""
    if (folder / KEYS).exists():
        return write_answer_files(folder, sitting)
    # The keys go last, so without them a run may have been cut short before anybody's row.
    chores = write_answer_files(folder, sitting, late or sitting.papers)
    write_keys(folder, sitting)
    return chores


def read_paper_sitting(folder: Path) -> Sitting:
    sitting = read_sitting(folder)
    if sitting.medium != "paper":
        raise InputError(
            f"was exported to {sitting.medium.title()}, so it has no papers",
            "Give a folder that 'mechbank make' wrote",
            folder,
        )
    return sitting
