"""The tables that a Moodle quiz's Responses and Grades reports give, with a row for each attempt."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Literal

from mechbank._support.errors import InputError
from mechbank.tables.headings import ID_ROLES, columns_by_role, first_filled, name_in
from mechbank.tables.reading import Table, folded, read_tables
from mechbank.tables.sheet import Row, quoted

HOW_TO_DOWNLOAD = (
    "With Moodle in English, open the quiz's Results, then Responses. Under 'Show the', tick 'question text' "
    "and 'response', press 'Show report', and download the table as CSV"
)
_NUMBERED = re.compile(r"(question|response)(\d{1,4})")
_MARKED = re.compile(r"Q\.?\s*(\d{1,4})\s*/\s*(\d+(?:[.,]\d+)?)", re.IGNORECASE)
_GRADE = re.compile(r"Grade\s*/\s*(\d+(?:[.,]\d+)?)", re.IGNORECASE)
_DECIMAL = re.compile(r"-?\d{1,9}(?:[.,](\d{1,9}))?")
_STATES = {
    **dict.fromkeys(("finished", "submitted"), "finished"),
    **dict.fromkeys(("inprogress", "overdue", "neversubmitted", "notstarted"), "unfinished"),
    "": "none",
}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MOMENT = re.compile(
    r"(?:[a-z]+day,? )?(?:(\d\d?) ([a-z]{3,9})|([a-z]{3,9}) (\d\d?)),? (\d{4})"
    r",? (\d\d?):(\d\d)(?::(\d\d))? ?([ap]m)?"
)


@dataclass(frozen=True, slots=True)
class Share:
    """A mark as Moodle shows it: scaled to the quiz's maximum grade, and then rounded."""

    mark: float
    out_of: float
    rounding: float

    def of(self, marks: float) -> tuple[float, float]:
        """The same share of `marks`, and how far the rounding leaves that uncertain."""
        return marks * self.mark / self.out_of, marks * self.rounding / self.out_of


@dataclass(frozen=True, slots=True)
class Answered:
    number: int
    question: str
    response: str
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class AttemptRow:
    place: str
    names: dict[str, str]
    """By kind, best first: `id`, `username`, `email`."""
    name: str
    state: str
    """`finished`, `unfinished`, or `none` for a student who made no attempt."""
    state_as_written: str
    started: str
    grade: Share | None
    answers: tuple[Answered, ...]
    marks: dict[int, Share]
    """By question number, from the Grades report."""


@dataclass(frozen=True, slots=True)
class Download:
    path: Path
    kind: Literal["responses", "grades", "other"]
    rows: tuple[AttemptRow, ...] = ()
    notices: tuple[str, ...] = ()


def read_download(path: Path) -> Download:
    wanted = "'Question 1' and 'Response 1', as Moodle's Responses download has, or else 'student'"
    table, *others = read_tables(path, _score, wanted)
    layout = _Layout(table)
    if not (layout.responses or layout.marks or (layout.state is not None and layout.grade)):
        return Download(path, "other")
    layout.require_complete()
    notices = [*table.notices, *(other.notice("this sheet was not read") for other in others)]
    return Download(path, "grades" if layout.marks else "responses", tuple(layout.rows()), tuple(notices))


def _score(cells: Sequence[str]) -> int:
    numbered = sum(bool(_NUMBERED.fullmatch(folded(cell)) or _MARKED.fullmatch(cell)) for cell in cells)
    return numbered + len(columns_by_role(cells))


def _share(text: str, most: str) -> Share | None:
    found, out_of = _DECIMAL.fullmatch(text), float(most.replace(",", "."))
    if not (found and out_of):
        return None
    # A spreadsheet drops the zeros at the end of a cell, but not those in a heading.
    places = max(len(found[1] or ""), len(re.split("[.,]", f"{most}.")[1]))
    return Share(float(text.replace(",", ".")), out_of, 0.5 / 10**places)


class _Layout:
    def __init__(self, table: Table) -> None:
        self.table, self.roles = table, columns_by_role(table.header)
        self.questions: dict[int, int] = {}
        self.responses: dict[int, int] = {}
        self.marks: dict[int, tuple[int, str]] = {}
        self.grade: tuple[int, str] | None = None
        for column, heading in enumerate(table.header):
            if found := _NUMBERED.fullmatch(folded(heading)):
                columns = self.questions if found[1] == "question" else self.responses
                if columns.setdefault(int(found[2]), column) != column:
                    raise InputError(f"has two columns headed {quoted(heading)}", "Delete one", table.file)
            elif found := _MARKED.fullmatch(heading):
                self.marks[int(found[1])] = column, found[2]
            elif found := _GRADE.fullmatch(heading):
                self.grade = column, found[1]
        self.state, self.started = table.column("State", "Status"), table.column("Started on", "Started")
        ids = [column for role in ID_ROLES for column in self.roles.get(role, ())]
        self.names = {"id": ids, **{role: self.roles.get(role, []) for role in ("username", "email")}}

    def require_complete(self) -> None:
        file = self.table.file
        if not self.marks:
            if lacking := sorted(self.responses.keys() - self.questions.keys()):
                problem = (
                    f"has no 'Question {lacking[0]}' column, and only the question text names the variant"
                )
                raise InputError(problem, HOW_TO_DOWNLOAD, file)
            if lacking := sorted(self.questions.keys() - self.responses.keys()) or [1] * (not self.responses):
                raise InputError(f"has no 'Response {lacking[0]}' column", HOW_TO_DOWNLOAD, file)
        if self.state is None:
            raise InputError("has no 'State' or 'Status' column", HOW_TO_DOWNLOAD, file)
        if not any(self.names.values()):
            raise InputError(
                "has no 'ID number', 'Username' or 'Email address' column, and two students may share a name",
                "Add one of them, or ask for Moodle's 'Show user identity' setting to include it",
                file,
            )

    def rows(self) -> Iterator[AttemptRow]:
        for row in self.table.rows:
            written = "" if self.state is None else row.cells[self.state]
            if folded(written) not in _STATES:
                place = self.table.place(row, self.state)
                problem = f"{quoted(written)} is not a state of an attempt, such as Finished"
                raise InputError(problem, HOW_TO_DOWNLOAD, self.table.file, place)
            yield self._row(row, written)

    def _row(self, row: Row, state: str) -> AttemptRow:
        cells = row.cells
        names = {kind: first_filled(cells, columns) for kind, columns in self.names.items()}
        marks = {number: _share(cells[column], most) for number, (column, most) in self.marks.items()}
        return AttemptRow(
            place=f"{Path(self.table.file).name}, {self.table.place(row)}",
            names={kind: name for kind, name in names.items() if name not in ("", "-")},
            name=name_in(cells, self.roles),
            state=_STATES[folded(state)],
            state_as_written=state,
            started="" if self.started is None else " ".join(cells[self.started].split()),
            grade=_share(cells[self.grade[0]], self.grade[1]) if self.grade else None,
            answers=tuple(
                Answered(number, cells[self.questions[number]], cells[column], row.doubts.get(column, ""))
                for number, column in self.responses.items()
                if number in self.questions
            ),
            marks={number: share for number, share in marks.items() if share},
        )


def sortable_time(started: str) -> str:
    """Moodle's `21 December 2026 3:22 AM` in figures, with the year first. Anything else is left as it is."""
    if found := _MOMENT.fullmatch(started.lower()):
        day, month, hour = int(found[1] or found[4]), found[2] or found[3], int(found[6])
        hour = hour % 12 + 12 * (found[9] == "pm") if found[9] else hour
        with suppress(ValueError):
            date = int(found[5]), _MONTHS.index(month[:3]) + 1, day
            return datetime(*date, hour, int(found[7]), int(found[8] or 0)).isoformat(" ")
    return started
