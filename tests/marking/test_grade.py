"""`grade`, from the lecturer's side: totals, files, and what happens to the results folder."""

import csv
import io

import openpyxl
import pytest

from mechbank._support.resources import PACKAGED_BANK
from tests.marking.classes import BEAM, row, write_rows
from tests.papers.banks import full_bank, students, write_roster


@pytest.fixture(scope="module", params=["made-up", "shipped"])
def bank(request, tmp_path_factory):
    return (
        PACKAGED_BANK if request.param == "shipped" else full_bank(tmp_path_factory.mktemp("grade") / "bank")
    )


def rows_of(path):
    return list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig"))))


@pytest.mark.parametrize(("blueprint", "full"), [("final", "70"), ("mid-semester", "50"), ("quiz", "20")])
def test_keys_score_full_marks_and_empty_answers_nothing(mechbank, bank, tmp_path, blueprint, full):
    roster, out = write_roster(tmp_path / "roster.csv", students(2)), tmp_path / "out"
    made = mechbank(
        "make", blueprint, "--bank", bank, "--roster", roster, "--out", out, "--no-pdf", "--seed", 1
    )
    assert made.code == 0

    assert mechbank("grade", out, out / "answers.csv").code == 0
    marks = rows_of(out / "results/marks.csv")
    assert list(marks[0])[:6] == ["student", "name", "paper", "total", "out_of", "pending"]
    assert [(one["total"], one["status"]) for one in marks] == [("0", "pending")] * 2
    details = rows_of(out / "results/details.csv")
    assert list(details[0])[:6] == ["student", "question", "typed", "verdict", "marks", "reason"]
    assert {(one["verdict"], one["marks"]) for one in details} == {("blank", "0"), ("pending", "")}

    copied = {one["paper"]: one for one in rows_of(out / "answers.csv")}
    for key in rows_of(out / "examiner/keys.csv"):
        copied[key["paper"]][key["question"]] = key["marks" if key["kind"] == "written" else "key"]
    assert mechbank("grade", out, write_rows(tmp_path / "full.csv", list(copied.values()))).code == 0
    marks = rows_of(out / "results/marks.csv")
    assert [(one["total"], one["out_of"], one["pending"]) for one in marks] == [(full, full, "0")] * 2


def test_a_written_part_is_pending_until_it_has_a_mark(room):
    entries = {"001": "", "002": "0", "003": "7.5"}
    room.grade(*(row(student, **{**room.keys(student), "Q3a": mark}) for student, mark in entries.items()))
    assert [room.outcome(one, "Q3a") for one in entries] == [
        ("pending", None),
        ("marked", 0),
        ("review", None),
    ]
    assert [room.standing(one) for one in entries] == [
        (8, 7, "pending"),
        (8, 0, "complete"),
        (8, 7, "review"),
    ]


def test_an_issued_paper_marks_as_before_once_its_template_is_edited(room):
    room.grade(row("001", Q1a="20", Q1b="100"))
    before = room.files()
    room.set_beam(
        BEAM.replace("[10]", "[10, 12]").replace("/ 8", "/ k").replace("given:", "given:\n  k: {one_of: [4]}")
    )
    room.grade()
    assert room.files() == before
    assert room.standing("001")[0] == 4


def test_a_students_text_is_never_a_formula_or_markup(room):
    room.grade(row("001", Q1a="=1+1", Q2="@A1"), row("=2+2<script>", Q1a="20"))
    assert room.detail("001", "Q1a")["typed"] == "'=1+1"
    for name in ("results/details.csv", "results/marks.csv", "review.csv"):
        assert not [cell for one in room.table(name) for cell in one.values() if cell.startswith(("=", "@"))]
    assert "=2+2&lt;script&gt;" in (room.folder / "results/report.html").read_text("utf-8")


def test_the_workbook_has_ids_as_text_and_marks_as_numbers(room):
    room.grade(row("001", **room.keys("001")))
    sheet = openpyxl.load_workbook(room.folder / "results/marks.xlsx").active
    assert (sheet["A2"].value, sheet["D2"].value) == ("001", 15)


def test_results_stay_whole_when_a_run_fails(room):
    room.grade(row("001", Q1a="20"))
    before = room.files()
    (room.root / "templates").mkdir()
    (room.root / "templates/report.html").write_text("{{ no_such_thing }}")
    assert "report.html, line 1" in room.grade(row("001", Q1a="0"), code=2).err
    room.answers.write_text("nothing,of,use\n1,2,3\n")
    assert "no header" in room.grade(code=2).err
    assert room.files() == before


def test_a_run_killed_while_swapping_the_results_loses_nothing(room):
    room.grade(row("001", Q1a="20"))
    (room.folder / "results/notes.txt").write_text("mine")
    (room.folder / "results").rename(room.folder / ".results.old")
    (room.folder / ".results.new").mkdir()
    room.grade()
    assert (room.folder / "examiner/earlier/1/results/notes.txt").read_text() == "mine"
    assert not list(room.folder.glob(".results*"))


def test_results_that_were_edited_by_hand_are_kept(room):
    room.grade(row("001", Q1a="20"))
    room.grade()
    assert not (room.folder / "examiner/earlier").exists()
    (room.folder / "results/marks.csv").write_text("my own marks")
    assert "marks.csv in results/ had been edited" in room.grade().err
    assert (room.folder / "examiner/earlier/1/results/marks.csv").read_text() == "my own marks"
    assert room.standing("001")[0] == 2


def test_bad_arguments_exit_2_and_say_why(room, mechbank):
    room.grade(row("001", Q1a="20"))
    cases = [
        (room.root / "nowhere", room.answers, "holds no sitting"),
        (room.folder, room.root / "missing.csv", "missing.csv: could not be read"),
        (room.folder, room.folder / "results/details.csv", "is inside results/"),
    ]
    for folder, answers, message in cases:
        outcome = mechbank("grade", folder, answers)
        assert (outcome.code, message in outcome.err) == (2, True), outcome.err
    assert not (room.root / "nowhere").exists()
