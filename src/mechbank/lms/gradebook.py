"""A sitting's final marks, as a file for Moodle's or Canvas's grade import."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from mechbank._support.errors import InputError
from mechbank._support.numerals import round_places
from mechbank.marking.matching import folded
from mechbank.marking.results import GRADEBOOK, RESULTS
from mechbank.marking.snapshot import edited_files
from mechbank.tables.reading import read_table
from mechbank.tables.roster import Student, read_roster
from mechbank.tables.writing import Cell, guarded, write_csv

System = Literal["moodle", "canvas"]

_MARKS = "marks.csv"
_KINDS = ("email", "username", "sis_id", "canvas_id")
_MOODLE_MOST = 100
_CANVAS_IGNORES = re.compile(
    r"(Current|Final|Override) (Score|Points|Grade)"
    r"|^(Student|LastName|FirstName|(SIS User |SIS Login |Integration )?ID|Section|Root Account)$"
)
_NOT_FINAL = {
    "pending": "waiting for a written mark",
    "review": "waiting for review",
    "repeated": "with several attempts, of which 'grade --attempt' chooses one",
    "absent": "absent",
}


@dataclass(frozen=True)
class Entry:
    student: Student
    mark: float
    out_of: float


@dataclass(frozen=True)
class Written:
    path: Path
    students: int
    out_of: float
    advice: str
    left_out: dict[str, list[str]]
    """By reason: who has no row."""
    zeros: list[str]


def write_gradebook(
    folder: Path, system: System, title: str, out_of: float | None = None, roster: Path | None = None
) -> Written:
    """Only a final mark gets a row, since an empty cell can erase a grade that is already there."""
    left_out: dict[str, list[str]] = defaultdict(list)
    entries = list(_final_marks(folder / RESULTS, left_out))
    if roster:
        entries = _as_listed(entries, read_roster(roster).students, left_out)
    if not entries:
        why = "; ".join(f"{len(who)} {reason}" for reason, who in left_out.items()) or "it lists nobody"
        raise InputError(f"has no mark to send ({why})", "Mend that first", folder / RESULTS / _MARKS)
    out_of = out_of or _common_maximum(entries, folder)
    marks = [round_places(entry.mark * out_of / entry.out_of, 2) for entry in entries]
    students = [entry.student for entry in entries]
    rows, advice = {"moodle": _moodle, "canvas": _canvas}[system](students, marks, title, out_of)
    write_csv(path := folder / RESULTS / f"{GRADEBOOK}{system}.csv", rows)
    zeros = [entry.student.id for entry in entries if not entry.mark]
    return Written(path, len(entries), out_of, advice, dict(left_out), zeros)


def _final_marks(results: Path, left_out: dict[str, list[str]]) -> Iterator[Entry]:
    if not (results / _MARKS).is_file():
        raise InputError("does not exist", "Run 'mechbank grade' first", results / _MARKS)
    if _MARKS in edited_files(results):
        mend = "Run 'mechbank grade' again. To change a mark, first add a row to review.csv"
        raise InputError("has been changed since marking", mend, results / _MARKS)
    for _, row in read_table(results / _MARKS, ("student", "total", "status")).records():
        identities = {kind: row[kind] for kind in (*_KINDS, "section") if row.get(kind)}
        if row["status"] != "complete":
            left_out[_NOT_FINAL[row["status"]]].append(row["student"] or row["paper"])
        elif not row["student"]:
            left_out["with a paper code but no student id"].append(row["paper"])
        elif not float(row["out_of"]):
            left_out["with every question dropped"].append(row["student"])
        else:
            yield Entry(
                Student(row["student"], row["name"], identities), float(row["total"]), float(row["out_of"])
            )


def _common_maximum(entries: Sequence[Entry], folder: Path) -> float:
    maxima = sorted({entry.out_of for entry in entries})
    if maxima[1:]:
        problem = f"has marks out of {' and '.join(f'{one:g}' for one in maxima)}"
        raise InputError(problem, "Scale them alike with --out-of", folder / RESULTS / _MARKS)
    return maxima[0]


def _names_of(student: Student) -> set[tuple[str, str]]:
    """Canvas numbers its users itself, so its id is never compared with the institution's."""
    own = student.identities.get("canvas_id", "")
    names = {student.identities.get(kind, "") for kind in _KINDS if kind != "canvas_id"}
    names |= {student.id} - {own}
    return {pair for pair in (("canvas", own), *(("institution", folded(name)) for name in names)) if pair[1]}


def _as_listed(
    entries: Sequence[Entry], listed: Sequence[Student], left_out: dict[str, list[str]]
) -> list[Entry]:
    """Each entry under the names that the system's own class list has for that student."""
    places: dict[tuple[str, str], set[int]] = defaultdict(set)
    for place, student in enumerate(listed):
        for name in _names_of(student):
            places[name].add(place)
    found = [{place for name in _names_of(entry.student) for place in places[name]} for entry in entries]
    claims = Counter(place for candidates in found for place in candidates)
    kept = []
    for entry, candidates in zip(entries, found, strict=True):
        if not candidates:
            left_out["not on the class list"].append(entry.student.id)
        elif len(candidates) > 1 or claims[min(candidates)] > 1:
            left_out["not matched one to one with the class list"].append(entry.student.id)
        else:
            kept.append(replace(entry, student=listed[min(candidates)]))
    return kept


def _identity(student: Student, kind: str) -> str:
    return student.identities.get(kind) or (student.id if kind == "email" and "@" in student.id else "")


def _id_number(student: Student) -> str:
    """Empty where an email, a login or Canvas's own number only stands in for one."""
    stand_ins = {_identity(student, kind) for kind in _KINDS}
    return student.identities.get("sis_id") or ("" if student.id in stand_ins else student.id)


def _moodle(
    students: Sequence[Student], marks: Sequence[float], title: str, out_of: float
) -> tuple[list[Sequence[Cell]], str]:
    if out_of > _MOODLE_MOST:
        problem = f"the marks are out of {out_of:g}, and Moodle refuses a grade above {_MOODLE_MOST}"
        raise InputError(problem, f"Scale them with --out-of {_MOODLE_MOST}")
    offered = {
        "Email address": [_identity(student, "email") for student in students],
        "Username": [_identity(student, "username") for student in students],
        "ID number": [_id_number(student) for student in students],
    }
    # One cell that names nobody makes Moodle refuse the whole file.
    columns = {
        heading: cells
        for heading, cells in offered.items()
        if all(cell and guarded(cell) == cell for cell in cells)
        and len(set(map(folded, cells))) == len(cells)
    }
    if not columns:
        problem = "neither an email address, a username nor an ID number tells every student apart"
        raise InputError(problem, "Give Moodle's list of participants with --roster")
    rows = zip(*columns.values(), (student.name for student in students), marks, strict=True)
    first = next(iter(columns))
    advice = f"Map from '{first}' to '{first}', and '{title}' to a grade item whose maximum is {out_of:g}."
    return [[*columns, "Name", title], *rows], advice


def _canvas(
    students: Sequence[Student], marks: Sequence[float], title: str, out_of: float
) -> tuple[list[Sequence[Cell]], str]:
    if _CANVAS_IGNORES.search(title):
        raise InputError(f"Canvas takes no marks from a column headed '{title}'", "Give another --title")
    rows: list[Sequence[Cell]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
        ["    Points Possible", "", "", "", "", out_of],
    ]
    for student, mark in zip(students, marks, strict=True):
        own, login = _identity(student, "canvas_id"), _identity(student, "username")
        # Where no id matches, Canvas takes the first student of that name, who may be a namesake.
        name = student.name if own and student.name else f"{student.name} ({student.id})".strip()
        ids = (own, _id_number(student), login or _identity(student, "email"))
        rows.append([name, *ids, _identity(student, "section"), mark])
    return rows, f"Canvas puts the marks in the assignment '{title}', or offers to make it."
