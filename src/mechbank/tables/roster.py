"""Class lists: plain ones, Moodle's participants and Canvas's gradebook."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.tables.headings import ID_ROLES, columns_by_role, first_filled, name_in, only_column
from mechbank.tables.reading import Table, folded, read_tables
from mechbank.tables.sheet import Row, quoted

MAX_STUDENTS = 20_000
MAX_NAME_CHARACTERS = 500

_ID_ROLES = ("id", *ID_ROLES, "student", "seat", "username", "email")
_CANVAS_ID_ROLES = ("sis_id", "username", "id")
_CANVAS_NON_STUDENTS = {"pointspossible", "studenttest", "teststudent"}
_SUMMARY = re.compile(r"#\s.*|(?:grand )?(?:totals?|count|average|mean)\b.*", re.IGNORECASE)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_SPOILT_ID = re.compile(r"\d[.,]\d+E\+\d+|\d{4}-\d\d-\d\d 00:00:00|#[A-Z/0]+[!?]|#N/A", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str = ""
    identities: dict[str, str] = field(default_factory=dict)
    """Those of `email`, `username`, `canvas_id`, `sis_id` and `section` that the roster gives."""


@dataclass(frozen=True, slots=True)
class Roster:
    students: tuple[Student, ...]
    notices: tuple[str, ...] = ()


def read_roster(path: Path) -> Roster:
    students: list[Student] = []
    notices: list[str] = []
    places: dict[str, str] = {}
    for table in read_tables(path, _score_header, "a column of ids, such as: id, name"):
        notices += table.notices
        for row, student in _students(table, notices):
            place = table.place(row)
            _refuse_spoilt(student, table, row)
            earlier = places.setdefault(unicodedata.normalize("NFKC", student.id).casefold(), place)
            if earlier != place:
                problem = f"the id {quoted(student.id)} is on both {earlier} and {place}"
                raise InputError(problem, "Give each student one row, and an id of their own", path)
            students.append(student)
            if len(students) > MAX_STUDENTS:
                raise InputError(f"lists more than {MAX_STUDENTS:,} students", "Split the class", path)
    if not students:
        raise InputError("lists no students", "Put a row for each student under the header", path)
    return Roster(tuple(students), tuple(notices))


def _score_header(cells: Sequence[str]) -> int:
    roles = columns_by_role(cells)
    return len(roles) if any(role in roles for role in _ID_ROLES) else 0


def _students(table: Table, notices: list[str]) -> Iterator[tuple[Row, Student]]:
    columns = columns_by_role(table.header)
    canvas = "id" in columns and "section" in columns and _has_canvas_marks(table)
    id_columns = _id_columns(table, columns, canvas)
    if "student" in columns and id_columns[0] not in columns["student"]:
        columns.setdefault("name", columns["student"])
    named = any(role in columns for role in ("name", "first_name", "last_name"))
    if folded(table.header[id_columns[0]]) != "id":
        notices.append(table.notice(f"ids are taken from column {table.column_name(id_columns[0])}"))
    if not named:
        notices.append(table.notice("no column is headed 'name', so papers will carry ids alone"))
    for row in table.rows:
        student = Student(
            first_filled(row.cells, id_columns),
            name_in(row.cells, columns),
            _identities(row, columns, canvas),
        )
        if _is_not_a_student(student, row, canvas):
            text = " ".join(filter(None, row.cells))
            notices.append(table.notice(f"skipped, since it is not a student: {quoted(text)}", row))
            continue
        if not student.id:
            problem = f"{quoted(student.name)} has no id"
            raise InputError(problem, "Give one, or delete the row", table.file, table.place(row))
        if not row.cells[id_columns[0]]:
            notices.append(table.notice(f"has no id, so {quoted(student.id)} stands for one", row))
        if named and not student.name:
            notices.append(table.notice(f"{quoted(student.id)} has no name", row))
        yield row, student


def _has_canvas_marks(table: Table) -> bool:
    return table.column("SIS Login ID", "SIS User ID") is not None or any(
        folded(row.cells[0]) == "pointspossible" for row in table.rows[:3]
    )


def _id_columns(table: Table, columns: dict[str, list[int]], canvas: bool) -> list[int]:
    """The column of ids, then those that stand in where a row has none."""
    present = [role for role in (_CANVAS_ID_ROLES if canvas else _ID_ROLES) if role in columns]
    filled = [role for role in present if any(first_filled(row.cells, columns[role]) for row in table.rows)]
    best, *others = filled or present
    # Beside a column of student numbers, a plain "id" that counts 1, 2, 3 only numbers the rows.
    if best == "id" and others and others[0] in ID_ROLES and _counts_rows(table, columns["id"][0]):
        best = others[0]
    stand_ins = [columns[role][0] for role in others if canvas or role in ("username", "email")]
    return [only_column(table, columns[best], "the students' ids"), *stand_ins]


def _counts_rows(table: Table, column: int) -> bool:
    return {row.cells[column] for row in table.rows} == {str(n + 1) for n in range(len(table.rows))}


def _identities(row: Row, columns: dict[str, list[int]], canvas: bool) -> dict[str, str]:
    roles = {role: role for role in ("email", "username", "sis_id", "section")}
    if canvas:
        roles["canvas_id"] = "id"
    found = {name: first_filled(row.cells, columns.get(role, ())) for name, role in roles.items()}
    return {name: value for name, value in found.items() if value}


def _is_not_a_student(student: Student, row: Row, canvas: bool) -> bool:
    if canvas and folded(student.name) in _CANVAS_NON_STUDENTS and "sis_id" not in student.identities:
        return True
    filled = [cell for cell in row.cells if cell]
    if _SUMMARY.fullmatch(filled[0]) and not any(letter.isalpha() for letter in "".join(filled[1:])):
        return True
    return not student.id and not student.name


def _refuse_spoilt(student: Student, table: Table, row: Row) -> None:
    if _SPOILT_ID.fullmatch(student.id):
        problem = f"a spreadsheet has turned this id into {quoted(student.id)}"
        mend = "Format the column as text, and enter or import the ids again"
    elif any(row.cells[column] in (student.id, student.name) for column in row.doubts):
        problem = "the id or name is a formula whose result was not saved"
        mend = "Open the workbook in a spreadsheet program, and save it again"
    elif max(len(student.id), len(student.name)) > MAX_NAME_CHARACTERS:
        problem, mend = f"the id or name has more than {MAX_NAME_CHARACTERS} characters", "Shorten it"
    elif spoilt := [text for text in (student.id, student.name) if _CONTROL.search(text)]:
        problem, mend = f"{quoted(spoilt[0])} holds a line break or a control character", "Retype it"
    else:
        return
    raise InputError(problem, mend, table.file, table.place(row))
