"""Gradebook files, read as each system's importer is documented to read them."""

import csv
import re

import pytest

from tests.marking.classes import write_rows
from tests.papers.banks import add_item, empty_bank

PLAN = "title: Test 1\nsections: [{questions: [{item: 2B01, marks: 1}, {item: 3C01, marks: %s}]}]\n"
PLAIN = "id,name\n001,Student 001\n002,Student 002\n003,Student 003\n"
MOODLE = (
    "First name,Last name,ID number,Email address,Groups\n"
    "Student,002,002,S002@example.edu,\nStudent,001,001,s001@example.edu,\nStaff,001,,staff@example.edu,\n"
)
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Current Score\n"
    "    Points Possible,,,,,(read only)\n"
    '"001, Student",002,001,s001,ME 356,\n"002, Student",003,002,s002,ME 356,\n'
    '"003, Student",77,003,s003,ME 356,\n"Student, Test",99,,test,ME 356,\n'
)


class Marked:
    """The first student has full marks, the second 2.5, and the third is waiting for a written mark."""

    def __init__(self, root, mechbank, roster=PLAIN, essay=10):
        self.root, self.mechbank, self.folder = root, mechbank, root / "sitting"
        bank = empty_bank(root / "bank")
        for item in ("2B01", "3C01"):
            add_item(bank, item)
        plan, roster = self.file("plan.yaml", PLAN % essay), self.file("roster.csv", roster)
        made = mechbank("make", plan, "--roster", roster, "--out", self.folder, "--bank", bank, "--no-pdf")
        assert made.code == 0, made.err
        with (self.folder / "examiner" / "keys.csv").open(encoding="utf-8-sig") as stream:
            keys = list(csv.DictReader(stream))
        first, second, third = dict.fromkeys(row["student"] for row in keys)
        perfect = {row["question"]: row["key"] or row["marks"] for row in keys if row["student"] == first}
        rows = [{"student": first, **perfect}, {"student": second, "Q2a": 2.5}, {"student": third, "Q1": "A"}]
        write_rows(root / "answers.csv", rows)
        self.grade()

    def file(self, name, text):
        (self.root / name).write_text(text, encoding="utf-8")
        return self.root / name

    def grade(self):
        outcome = self.mechbank("grade", self.folder, self.root / "answers.csv")
        assert outcome.code == 0, outcome.err
        return outcome

    def run(self, system, *options):
        return self.mechbank("gradebook", system, self.folder, *options)

    def rows(self, system, *options):
        outcome = self.run(system, *options)
        assert outcome.code == 0, outcome.err
        with (self.folder / "results" / f"gradebook-{system}.csv").open(encoding="utf-8-sig") as stream:
            return list(csv.reader(stream))


@pytest.fixture
def marked(tmp_path, mechbank):
    return Marked(tmp_path, mechbank)


def moodle_imports(rows, column, users):
    """One unknown student, or one grade that is not a plain number up to 100, loses the whole file."""
    header, *body = rows
    assert all(re.fullmatch(r"\d+(\.\d+)?", row[-1]) and float(row[-1]) <= 100 for row in body)
    return {users[row[header.index(column)].lower()]: float(row[-1]) for row in body}


def canvas_imports(rows, users):
    """A student is sought by Canvas's id, SIS id, login and name, in that order."""
    header, points, *body = rows
    assert header[:5] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    assert "Points Possible" in points[0]
    grades = {}
    for row in body:
        found = [user for field in (1, 2, 3, 0) for user in users if row[field] and user[field] == row[field]]
        grades[found[0][1] if found else None] = float(row[5])
    return header[5], float(points[5]), grades


def test_moodle_gets_final_marks_and_nothing_else(marked):
    assert "waiting for a written mark (1): 003" in marked.run("moodle").err
    assert moodle_imports(marked.rows("moodle"), "ID number", {"001": "a", "002": "b"}) == {"a": 11, "b": 2.5}


def test_moodle_s_own_list_gives_emails(marked):
    rows = marked.rows("moodle", "--roster", marked.file("moodle.csv", MOODLE), "--out-of", 100)
    users = {"s001@example.edu": "a", "s002@example.edu": "b"}
    assert moodle_imports(rows, "Email address", users) == {"a": 100, "b": 22.73}


def test_a_student_whom_moodle_does_not_know_is_left_out(marked):
    listed = marked.file("moodle.csv", MOODLE.replace(",002,S", ",902,S"))
    assert "not on the class list (1): 002" in marked.run("moodle", "--roster", listed).err
    assert moodle_imports(marked.rows("moodle", "--roster", listed), "ID number", {"001": "a"}) == {"a": 11}


def test_a_student_who_matches_two_is_left_out(marked):
    listed = marked.file("list.csv", "id,username\n001,a\n002,b\n900,001\n")
    assert "one to one with the class list (1): 001" in marked.run("moodle", "--roster", listed).err


def test_an_email_that_stands_in_for_an_id_is_not_offered_as_one(tmp_path, mechbank):
    rows = Marked(tmp_path, mechbank, "email,name\na@example.edu,A\nb@example.edu,B\nc@example.edu,C\n").rows
    assert rows("moodle")[:2] == [["Email address", "Name", "Test 1"], ["a@example.edu", "A", "11"]]
    assert rows("canvas")[2][1:4] == ["", "", "a@example.edu"]


def test_marks_above_moodle_s_maximum_are_refused(tmp_path, mechbank):
    outcome = Marked(tmp_path, mechbank, essay=100).run("moodle")
    assert outcome.code == 2 and "--out-of 100" in outcome.err


@pytest.mark.parametrize("route", ["plain", "listed", "made from the list"])
def test_canvas_finds_each_student_though_its_own_ids_look_like_ours(tmp_path, mechbank, route):
    marked = Marked(tmp_path, mechbank, CANVAS if route == "made from the list" else PLAIN)
    options = ["--roster", marked.file("canvas.csv", CANVAS)] * (route == "listed")
    users = list(csv.reader(CANVAS.splitlines()))[2:]
    assert canvas_imports(marked.rows("canvas", *options), users) == ("Test 1", 11, {"002": 11, "003": 2.5})


def test_canvas_cannot_give_a_mark_to_a_namesake(marked):
    users = [["Student 001", "5", "777", ""], ["Student 002", "6", "002", ""]]
    assert canvas_imports(marked.rows("canvas"), users)[2] == {None: 11, "6": 2.5}


@pytest.mark.parametrize("title", ["Final Score", "ME 356 Final Grade", "Section"])
def test_a_title_that_canvas_ignores_is_refused(marked, title):
    outcome = marked.run("canvas", "--title", title)
    assert outcome.code == 2 and "--title" in outcome.err


def test_a_name_is_never_a_formula(tmp_path, mechbank):
    marked = Marked(tmp_path, mechbank, PLAIN.replace("Student 001", "=1+1"))
    assert marked.rows("moodle")[1][1] == "'=1+1"
    assert marked.rows("canvas")[2][0] == "'=1+1 (001)"


def test_a_zero_is_pointed_out_since_an_absent_student_s_empty_row_gives_one(marked):
    write_rows(marked.root / "answers.csv", [{"student": "001", "Q2a": "-"}, {"student": "002", "Q2a": 1}])
    marked.grade()
    said = marked.run("canvas").err
    assert "Given 0 (1): 001." in said and "absent (1): 003" in said


def test_marking_again_takes_away_the_stale_file(marked):
    marked.rows("moodle")
    assert "edited" not in marked.grade().err
    assert not list(marked.folder.rglob("gradebook-*"))


def test_edited_or_missing_marks_are_refused(marked):
    marks = marked.folder / "results" / "marks.csv"
    marks.write_text(marks.read_text().replace("2.5", "9"))
    assert "review.csv" in marked.run("moodle").err
    marks.unlink()
    outcome = marked.run("moodle")
    assert outcome.code == 2 and "mechbank grade" in outcome.err


@pytest.mark.parametrize("out_of", ["0", "-5", "nan", "inf"])
def test_a_senseless_maximum_is_refused(marked, out_of):
    assert marked.run("canvas", f"--out-of={out_of}").code == 2
