"""`mechbank add`, as far as the record and the tables."""

import shutil
from dataclasses import replace

import pytest

from mechbank.papers.folder import ANSWERS, ANSWERS_WORKBOOK, KEYS
from mechbank.papers.record import read_sitting, write_sitting
from mechbank.tables.reading import read_table
from mechbank.tables.roster import Student
from mechbank.tables.writing import write_fill_in_workbook
from tests.papers.banks import students, write_roster
from tests.papers.folders import files_in, rows_of

LATE = "--id", "004204", "--name", "Student 004"


@pytest.fixture
def add(mechbank, make, roster, out):
    make("quiz", "--roster", roster, "--seed", 1)
    return lambda *arguments: mechbank("add", out, "--no-pdf", *arguments)


def test_a_late_student_is_added_as_if_on_time_though_the_bank_has_gone(add, make, small_bank, roster, out):
    on_time = out.with_name("on-time")
    make("quiz", "--roster", write_roster(roster, students(4)), "--seed", 1, "--out", on_time)
    old_keys = (out / KEYS).read_bytes()
    shutil.rmtree(small_bank)
    added = add(*LATE)
    assert f"004204: paper {read_sitting(out).papers[-1].code}" in added.out
    assert files_in(out) == files_in(on_time)
    assert (out / KEYS).read_bytes().startswith(old_keys)


def test_adding_twice_gives_one_paper(add, out):
    add(*LATE)
    before = files_in(out)
    again = add(*LATE)
    assert (again.code, files_in(out)) == (0, before)
    assert "Added 0 students; the sitting has 4" in again.out


def test_a_roster_adds_only_those_who_are_new_even_with_its_zeros_cut(add, roster, out):
    write_roster(roster, [Student("4205", "Student 005"), Student("4201", "Student 001")])
    assert "Added 1 student;" in add("--roster", roster).out
    assert [row["student"] for row in rows_of(out / ANSWERS)] == ["004201", "004202", "004203", "4205"]


def test_typed_answers_keep_their_bytes_and_a_deleted_row_stays_deleted(add, roster, out):
    header, first, _, third = (out / ANSWERS).read_bytes().splitlines(keepends=True)
    typed = header + first.replace(b",,", b",7.5,", 1) + third
    (out / ANSWERS).write_bytes(typed)
    add("--roster", write_roster(roster, students(4)))
    assert (out / ANSWERS).read_bytes().startswith(typed)
    assert [row["student"] for row in rows_of(out / ANSWERS)] == ["004201", "004203", "004204"]
    assert read_table(out / ANSWERS_WORKBOOK, ("student", "paper")).rows[-1].cells[0] == "004204"


def test_a_file_that_cannot_be_added_to_safely_is_left_with_a_notice(add, out):
    (out / ANSWERS).write_text("student;paper;Q1a\n004201;;7,5\n")
    write_fill_in_workbook(out / ANSWERS_WORKBOOK, [("student", "paper", "Q1a"), ("004201", "", "7")])
    before = files_in(out)
    added = add(*LATE)
    assert added.err.count("add a row for: student 004204") == 2
    assert all(files_in(out)[name] == before[name] for name in ("answers.csv", "answers.xlsx"))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--id", "004201", "--name", "Student 009"], "already has paper"),
        (["--id", " "], "the id is empty"),
        (["--name", "Student 009"], "Give --id"),
        (["--id", "9", "--roster", "roster.csv"], "not both"),
    ],
)
def test_a_mistaken_student_changes_nothing(add, out, arguments, said):
    before = files_in(out)
    refused = add(*arguments)
    assert (refused.code, files_in(out)) == (2, before)
    assert said in refused.err


def test_an_export_has_no_papers_to_add_to(add, out):
    write_sitting(out, replace(read_sitting(out), medium="moodle"))
    assert "was exported to Moodle" in add(*LATE).err


@pytest.mark.parametrize("command", [("add", *LATE), ("print",)])
def test_a_folder_with_no_sitting_is_refused_and_not_made(mechbank, out, command):
    refused = mechbank(*command, out)
    assert (refused.code, out.exists()) == (2, False)
    assert "holds no sitting" in refused.err
