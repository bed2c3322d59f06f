"""The examiner's decisions: applied, kept, and never applied to something else."""

import pytest

from mechbank._support.errors import InputError
from mechbank.marking.review import Review
from tests.marking.classes import row


@pytest.fixture
def doubtful(room):
    assert "To review: 2" in room.grade(row("001", Q1a="2..4", Q1b="120", Q3a="5"), row("002", Q1a="17")).out
    return room


def test_reading_an_answer_settles_what_follows_from_it(doubtful):
    doubtful.decide("001", "Q1a", read_as="24", note="Seen on the script.")
    for _ in range(2):
        doubtful.grade()
        assert doubtful.standing("001") == (7, 0, "complete")
        assert [(one["status"], one["read_as"]) for one in doubtful.table("review.csv")] == [
            ("applied", "24")
        ]
    detail = doubtful.detail("001", "Q1a")
    assert detail["typed"] == "2..4"
    assert "Read by the examiner as 24." in detail["reason"] and "Seen on the script." in detail["reason"]


def test_a_reading_that_starts_with_a_minus_is_kept_as_it_was_entered(doubtful):
    doubtful.decide("001", "Q1a", read_as="-20 kN m")
    for _ in range(2):
        doubtful.grade()
        assert doubtful.detail("001", "Q1a")["reason"] == "Read by the examiner as -20 kN m."


def test_a_mark_for_an_unreadable_answer_leaves_what_follows_in_review(doubtful):
    doubtful.decide("001", "Q1a", mark="0")
    doubtful.grade()
    assert [doubtful.outcome("001", one) for one in ("Q1a", "Q1b")] == [("marked", 0), ("review", None)]


def test_any_mark_can_be_overridden_by_adding_a_row(doubtful):
    doubtful.decide("2", "q1A", mark="1,5")
    for _ in range(2):
        doubtful.grade()
        assert doubtful.outcome("002", "Q1a") == ("marked", 1.5)


def test_a_decision_lapses_when_the_answer_changes_but_is_not_lost(doubtful):
    doubtful.decide("001", "Q1a", mark="1")
    assert "not applied: the answer is now '30'" in doubtful.grade(row("001", Q1a="30")).err
    assert doubtful.outcome("001", "Q1a") == ("wrong", 0)
    assert "not applied" in doubtful.grade(row("002", Q1a="30")).err
    doubtful.grade(row("001", Q1a="2..4"))
    assert doubtful.outcome("001", "Q1a") == ("marked", 1)


def test_decisions_survive_a_spreadsheet(doubtful):
    doubtful.decide("001", "Q1a", read_as="20", typed="02-Apr", **{"second marker": "agreed"})
    path = doubtful.folder / "review.csv"
    mangled = path.read_text("utf-8").replace(",001,", ",1,").replace(",", "\t")
    path.write_bytes(mangled.encode("utf-16"))
    doubtful.grade()
    assert doubtful.outcome("001", "Q1a") == ("correct", 2)
    (kept,) = doubtful.table("review.csv")
    assert (kept["student"], kept["typed"], kept["second marker"]) == ("001", "2..4", "agreed")


@pytest.mark.parametrize(
    ("student", "label", "cells", "message"),
    [
        ("001", "Q1a", {"mark": "3"}, "'3' is not a mark for Q1a. Enter a number from 0 to 2"),
        ("001", "Q1a", {"mark": "1", "ref": "1.2E+11"}, "its ref has been changed"),
        ("001", "Q9", {"mark": "1"}, "the paper has no part 'Q9'"),
        ("555", "Q1a", {"mark": "1"}, "'555' is not one of the students"),
    ],
)
def test_a_decision_that_cannot_be_used_stops_the_run_and_changes_nothing(
    doubtful, student, label, cells, message
):
    doubtful.decide(student, label, **cells)
    before = doubtful.files()
    said = doubtful.grade(code=2).err
    assert "review.csv, row" in said and message in said
    assert doubtful.files() == before


def test_two_decisions_that_differ_are_refused(doubtful):
    doubtful.decide("001", "Q1a", mark="1")
    doubtful.decide("1", "Q1a", mark="2")
    assert "decide one answer differently" in doubtful.grade(code=2).err


def test_a_file_saved_while_marking_runs_is_not_written_over(doubtful):
    review = Review(doubtful.folder, doubtful.sitting.code)
    doubtful.decide("001", "Q1a", mark="1")
    with pytest.raises(InputError, match="was saved while marking ran"):
        review.write([], [])
    assert doubtful.table("review.csv")[0]["mark"] == "1"


def test_headings_may_be_retyped(room):
    room.grade(row("001", Q1a="2..0"))
    room.decide("001", "Q1a", read_as="20")
    path = room.folder / "review.csv"
    path.write_bytes(path.read_bytes().replace(b"read_as", b"Read As"))
    room.grade()
    assert room.outcome("001", "Q1a") == ("correct", 2)
