"""Answer files: a row for each student or for each answer, typed by staff or downloaded from a form."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.tables.headings import ID_ROLES, columns_by_role, first_filled, name_in, only_column
from mechbank.tables.labels import Labels
from mechbank.tables.reading import Table, folded, read_tables
from mechbank.tables.sheet import Row, quoted
from mechbank.tables.timestamps import time_order

_STUDENT_ROLES = (*ID_ROLES, "student", "id", "seat", "username", "email")
_NAME_ROLES = ("name", "first_name", "middle_name", "last_name")
_GROUPED_BY_POINT = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_DECIMAL = re.compile(r"-?(?![1-9]\d{0,2},\d{3}$)\d+([.,])\d+")
_FORM_BOOKKEEPING = re.compile(
    r".*\[(?:score|feedback)\]|(?:points|feedback) - .*|(?:total )?(?:score|points)|quiz feedback"
    r"|start time|last modified time|grade posted time",
    re.IGNORECASE | re.DOTALL,
)


@dataclass(frozen=True, slots=True)
class Entry:
    label: str
    typed: str
    place: str
    doubt: str = ""
    """If not empty, why a person must look at the cell."""


@dataclass(frozen=True, slots=True)
class Submission:
    """A row of a row-per-student file, or one student's rows in a row-per-answer file."""

    student: str
    """The id as it was typed, or the email address where there is none."""
    paper: str
    name: str
    email: str
    timestamp: str
    file: str
    place: str
    entries: tuple[Entry, ...]


@dataclass(frozen=True, slots=True)
class Answers:
    submissions: tuple[Submission, ...]
    """Oldest first where timestamps settle it, and otherwise in the order of the files."""
    notices: tuple[str, ...]


def read_answers(paths: Iterable[Path], labels: Iterable[str]) -> Answers:
    known = Labels(labels)
    wanted = (
        f"'student' or 'paper', and either a column for each question ({known.examples()}…) "
        "or the columns 'question' and 'answer'"
    )
    submissions: list[Submission] = []
    notices: list[str] = []
    seen = set()
    for path in paths:
        if (resolved := Path(path).resolve()) in seen:
            notices.append(f"{path}: named twice, and read once")
            continue
        seen.add(resolved)
        for table in read_tables(path, partial(_score_header, known), wanted):
            notices += table.notices
            submissions += _submissions(table, known, notices)
    return Answers(_oldest_first(submissions, notices), tuple(notices))


def _score_header(labels: Labels, cells: Sequence[str]) -> int:
    roles = columns_by_role(cells)
    if not any(role in roles for role in (*_STUDENT_ROLES, "paper")):
        return 0
    questions = len(_question_columns(cells, labels))
    return len(roles) + questions if questions or ("question" in roles and "answer" in roles) else 0


def _question_columns(header: Sequence[str], labels: Labels) -> dict[str, list[int]]:
    columns: dict[str, list[int]] = {}
    for column, heading in enumerate(header):
        if (label := labels.named_by(heading)) and not _FORM_BOOKKEEPING.fullmatch(heading):
            columns.setdefault(label, []).append(column)
    return columns


class _Who:
    """The columns that say whose answers a row holds."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._roles = roles = columns_by_role(table.header)
        self.columns: set[int] = set()
        if {"starttime", "completiontime"} <= set(map(folded, table.header)) and "id" in roles:
            self.columns.add(roles["id"].pop(0))  # Microsoft Forms numbers its responses.
        present = [role for role in _STUDENT_ROLES if role in roles]
        filled = [role for role in present if any(first_filled(row.cells, roles[role]) for row in table.rows)]
        self._student = [column for role in ("username", "email") for column in roles.get(role, ())]
        if filled and filled[0] not in ("username", "email"):
            self._student.insert(0, only_column(table, roles[filled[0]], "the students' ids"))
            self.columns.update(roles[filled[0]])
        self._paper = [only_column(table, roles["paper"], "the papers' codes")] if "paper" in roles else []
        for role in ("username", "email", "paper", "timestamp", *_NAME_ROLES):
            self.columns.update(roles.get(role, ()))

    def student_and_paper(self, row: Row) -> tuple[str, str]:
        return first_filled(row.cells, self._student), first_filled(row.cells, self._paper)

    def submission(self, row: Row, entries: tuple[Entry, ...]) -> Submission:
        cells, roles = row.cells, self._roles
        username = first_filled(cells, roles.get("username", ()))
        return Submission(
            *self.student_and_paper(row),
            name=name_in(cells, roles),
            email=first_filled(cells, roles.get("email", ())) or (username if "@" in username else ""),
            timestamp=first_filled(cells, roles.get("timestamp", ())),
            file=self._table.file,
            place=self._table.place(row),
            entries=entries,
        )


def _submissions(table: Table, labels: Labels, notices: list[str]) -> list[Submission]:
    who = _Who(table)
    questions = _question_columns(table.header, labels)
    if questions:
        read = {column for columns in questions.values() for column in columns}
        submissions = list(_row_per_student(table, who, questions))
    else:
        roles = columns_by_role(table.header)
        question = only_column(table, roles["question"], "the questions' labels")
        answer = only_column(table, roles["answer"], "the answers")
        read = {*roles["question"], *roles["answer"]}
        submissions = _row_per_answer(table, who, _labelled_entries(table, labels, question, answer, notices))
    for column, heading in enumerate(table.header):
        known = column in read or column in who.columns or _FORM_BOOKKEEPING.fullmatch(heading)
        if not known and any(row.cells[column] for row in table.rows):
            text = f"column {table.column_name(column)} names no question of this paper, and was not marked"
            notices.append(table.notice(text))
    if not table.rows:
        notices.append(table.notice("has a header but no answers"))
    return _with_doubted_points(submissions)


def _with_doubted_points(submissions: list[Submission]) -> list[Submission]:
    """Where a file's decimals all have commas, a spreadsheet may have written 24000 as 24.000."""
    texts = {entry.typed for submission in submissions for entry in submission.entries}
    grouped = set(filter(_GROUPED_BY_POINT.fullmatch, texts))
    marks = {found[1] for text in texts - grouped if (found := _DECIMAL.fullmatch(text))}
    if not grouped or marks != {","}:
        return submissions
    doubt = "The other numbers in this file have decimal commas, so this point may group thousands."
    return [
        replace(one, entries=tuple(replace(e, doubt=doubt) if e.typed in grouped else e for e in one.entries))
        for one in submissions
    ]


def _entry(table: Table, row: Row, column: int, label: str) -> Entry:
    return Entry(label, row.cells[column], table.place(row, column), row.doubts.get(column, ""))


def _row_per_student(table: Table, who: _Who, questions: dict[str, list[int]]) -> Iterator[Submission]:
    columns = {label: only_column(table, found, f"answers to {label}") for label, found in questions.items()}
    for row in table.rows:
        yield who.submission(
            row, tuple(_entry(table, row, column, label) for label, column in columns.items())
        )


def _labelled_entries(
    table: Table, labels: Labels, question: int, answer: int, notices: list[str]
) -> Iterator[tuple[Row, Entry | None]]:
    named = {text: labels.named_by(text) for text in {row.cells[question] for row in table.rows}}
    unknown: dict[str, list[Row]] = {}
    for row in table.rows:
        label = named[row.cells[question]]
        if not label:
            unknown.setdefault(row.cells[question], []).append(row)
        yield row, _entry(table, row, answer, label) if label else None
    for text, rows in unknown.items():
        others = f" (nor were {len(rows) - 1} more like it)" if len(rows) > 1 else ""
        problem = f"{quoted(text)} names no question of this paper, so the row was not marked{others}"
        notices.append(table.notice(problem, rows[0]))


def _row_per_answer(table: Table, who: _Who, rows: Iterable[tuple[Row, Entry | None]]) -> list[Submission]:
    """A student's second answer to a question goes to their second submission, and so on."""
    gathered: dict[tuple[str, str, int], tuple[Submission, list[Entry]]] = {}
    repeats: dict[tuple[str, str, str], int] = {}
    for row, entry in rows:
        student, paper = who.student_and_paper(row)
        if not student and not paper:
            if entry and entry.typed:
                mend = "Give the student's id on every row"
                raise InputError("this answer names no student or paper", mend, table.file, table.place(row))
            continue
        attempt = 0
        if entry:
            question = (student, paper, entry.label)
            attempt = repeats[question] = repeats.get(question, -1) + 1
        if (student, paper, attempt) not in gathered:
            gathered[student, paper, attempt] = (who.submission(row, ()), [])
        if entry:
            gathered[student, paper, attempt][1].append(entry)
    return [replace(owner, entries=tuple(entries)) for owner, entries in gathered.values()]


def _oldest_first(submissions: list[Submission], notices: list[str]) -> tuple[Submission, ...]:
    """Those with timestamps change places among themselves; the rest stay where they are."""
    timed = [submission for submission in submissions if submission.timestamp]
    order = time_order([submission.timestamp for submission in timed])
    if order is None:
        if len({(each.student.casefold(), each.paper) for each in timed}) < len(timed):
            notices.append(
                f"{timed[0].file}: timestamps such as {quoted(timed[0].timestamp)} do not settle which "
                "submission came first, so the order of the rows is used"
            )
        return tuple(submissions)
    in_order = (timed[index] for index in order)
    return tuple(next(in_order) if submission.timestamp else submission for submission in submissions)
