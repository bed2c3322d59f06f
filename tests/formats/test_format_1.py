"""Files stored at format 1, which every release must open. They are never edited or made again."""

import csv
import shutil
from pathlib import Path

import pytest

from tests.formats.names import offered, promised
from tests.printing.pdfs import pages_of

STORED = Path(__file__).with_name("format-1")


@pytest.fixture
def sitting(tmp_path):
    return shutil.copytree(STORED / "sitting", tmp_path / "sitting")


@pytest.fixture
def run(mechbank):
    def succeed(*arguments):
        outcome = mechbank(*arguments)
        assert outcome.code == 0, outcome.err
        return outcome.out

    return succeed


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_the_templates_still_give_their_examples(run):
    assert "Templates: 7. Faults: 0." in run("check", "--bank", STORED / "bank", "--variants", 3, "--jobs", 1)


def test_the_course_blueprint_and_seed_still_give_the_same_keys(run, tmp_path):
    options = ("--roster", STORED / "roster.csv", "--seed", "format-1", "--no-pdf", "--out", tmp_path / "new")
    run("make", "resit", "--bank", STORED / "bank", *options)
    now, then = rows_of(tmp_path / "new/examiner/keys.csv"), rows_of(STORED / "keys.csv")
    for row in (*now, *then):
        if row["kind"] == "choice":
            del row["key"]  # A new named mistake may change the options.
    assert now == then


def test_the_sitting_is_marked_as_before_with_its_rules_decision_and_credit(run, sitting):
    run("grade", sitting, STORED / "answers.csv")
    assert [
        (row["student"], row["total"], row["status"]) for row in rows_of(sitting / "results/marks.csv")
    ] == [
        ("001", "23", "complete"),
        ("002", "10.5", "complete"),
    ]
    second = {row["question"]: row for row in rows_of(sitting / "results/details.csv")}
    assert (second["B1b"]["verdict"], second["B1b"]["marks"]) == ("follow-through", "2.5")
    assert [second[label]["marks"] for label in ("A2", "B2c", "B3b")] == ["1", "2", "0"]


def test_its_stored_results_can_be_regraded(run, sitting):
    assert "10.5/23  9.5/23" in run("regrade", sitting, "--restore", "6B08")


def test_it_takes_a_late_student_and_prints(run, sitting):
    run("add", sitting, "--id", "003", "--name", "Student 003", "--jobs", 1)
    run("print", sitting, "--jobs", 1)
    keys = rows_of(sitting / "examiner/keys.csv")
    assert [row for row in keys if row["student"] != "003"] == rows_of(STORED / "keys.csv")
    assert "Student 003" in "".join(pages_of(sitting / "students/all.pdf"))
    assert "671.2" in "".join(pages_of(sitting / "examiner/solutions/R5R3FJ.pdf"))


@pytest.mark.parametrize("ledger", ["kept", "removed"])
def test_its_printed_answer_sheet_is_still_read(run, sitting, ledger):
    if ledger == "removed":
        shutil.rmtree(sitting / "scanned")
    run("scan", sitting, STORED / "simulated-sheet.png", "--jobs", 1)
    (row,) = rows_of(sitting / "scanned.csv")
    assert [row[label] for label in ("student", "A1", "A2", "A3", "B1a", "B1b", "B2b")] == [
        *("001", "A", "B", "D", "671.2", "", "-66.1")
    ]


def test_no_promised_name_has_gone_or_moved():
    now = offered()
    for name, listed in promised().items():
        assert set(listed) <= set(now.get(name, [])) and name in now, name
        assert not name.startswith("call") or now[name][: len(listed)] == listed, name
