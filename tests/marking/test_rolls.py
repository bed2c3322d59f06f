"""Whose answers are whose: unknown, repeated and absent students, mangled ids, and several files."""

import random

import pytest

from tests.marking.classes import row, write_rows


def test_unknown_repeated_and_absent_students_are_all_listed(room):
    said = room.grade(row("001", Q1a="20"), row("001", Q1b="100"), row("777", Q1a="20"), row("003")).err
    for listing in (said, (room.folder / "results/notices.txt").read_text("utf-8")):
        assert "Repeated: 001 has 2 rows" in listing
        assert "Unknown student: '777'" in listing
        assert "Absent, having no row in the files (1): 002." in listing
        assert "Nothing was entered for (1): 003." in listing
    assert [room.standing(one) for one in ("001", "002")] == [(4, 7, "pending"), (0, 0, "absent")]
    assert [(one["student"], one["question"]) for one in room.table("review.csv")] == [("777", "whose?")]


@pytest.mark.parametrize(("word", "student", "total"), [("002", "002", 2), ("ignore", "002", 0)])
def test_the_examiner_says_whose_a_stray_row_is(room, word, student, total):
    room.grade(row("777", Q1a="20"))
    room.decide("777", "whose?", read_as=word)
    for _ in range(2):
        assert "To review" not in room.grade().out
        assert room.standing(student)[0] == total


def test_a_student_who_sat_anothers_paper_is_marked_on_its_keys(room):
    code = room.sitting.papers[1].code
    room.grade(row("001", paper=code, **room.keys("002")))
    assert [room.standing(one) for one in ("001", "002")] == [(0, 15, "review")] * 2
    room.decide("001", "whose?", read_as=f"001 {code}")
    room.grade()
    assert (room.standing("001"), room.marks("001")["paper"]) == ((15, 0, "complete"), code)


@pytest.mark.parametrize("typed", ["4217", "4217.0"])
def test_an_id_that_lost_its_zeros_is_matched_with_a_notice(room_with, typed):
    room = room_with(ids=["004217", "004218"])
    assert f"'{typed}' was taken to be 004217" in room.grade(row(typed, Q1a="20")).err
    assert room.standing("004217")[0] == 2


def test_an_id_that_could_be_either_of_two_goes_to_review(room_with):
    room = room_with(ids=["004217", "4217"])
    assert "could be" in room.grade(row("4217", Q1a="20")).err
    assert [room.standing(one) for one in ("004217", "4217")] == [(0, 15, "review")] * 2


def test_a_sheet_entered_twice_counts_once_and_differences_go_to_review(room):
    key = room.keys("001")["Q2"]
    room.grade(row("001", Q1a="20", Q1b="100", Q2=key), row("001", Q1a="20 kNm", Q1b="90", Q2=key.lower()))
    found = [room.outcome("001", label) for label in ("Q1a", "Q1b", "Q2")]
    assert found == [("correct", 2), ("review", None), ("correct", 1)]


@pytest.mark.parametrize(("attempt", "total"), [("first", 2), ("best", 4), ("last", 0)])
def test_one_attempt_is_chosen(room, attempt, total):
    answers = [("20", ""), ("20", "100"), ("7", "")]
    room.grade(*(row("001", Q1a=a, Q1b=b, Q3a="0") for a, b in answers), options=["--attempt", attempt])
    assert room.standing("001") == (total, 0, "complete")


def test_the_best_attempt_is_not_final_while_another_could_beat_it(room):
    attempts = row("001", Q1a="20", Q3a="0"), row("001", Q1a="2..0", Q1b="100", Q3a="0")
    room.grade(*attempts, row("001", Q1a="20", Q3a="1"), options=["--attempt", "best"])
    assert room.standing("001") == (3, 1, "review")
    room.decide("001", "Q1a", read_as="20")
    assert "not applied" not in room.grade(options=["--attempt", "best"]).err
    assert room.standing("001") == (4, 0, "complete")


def test_scanned_doubts_and_typed_marks_are_marked_together(room):
    scanned = write_rows(
        room.root / "scanned.csv", [row("001", Q1a="20", Q2="? two bubbles are filled", Q3a="")]
    )
    room.grade(row("001", Q3a="6"), options=[scanned])
    assert room.standing("001") == (8, 1, "review")
    assert [one["why"] for one in room.table("review.csv")] == ["two bubbles are filled"]


def test_unnamed_versions_are_marked_by_the_paper_that_each_row_names(room_with):
    room = room_with(ids=[], versions=2)
    code = room.sitting.papers[0].code
    rows = (
        row("a", paper=code, Q1a="20"),
        row("b", paper=code.lower(), Q1a="20", Q1b="100"),
        row("c", Q1a="20"),
    )
    assert "does not say which paper" in room.grade(*rows).err
    assert [room.standing(one)[0] for one in "ab"] == [2, 4]


@pytest.mark.parametrize("seed", range(8))
def test_the_order_of_rows_columns_and_files_changes_no_mark(room_with, seed):
    chance, ids = random.Random(seed), [f"{number:03}" for number in range(8)]
    room = room_with(ids=ids)
    forms = {
        "Q1a": ["20", "20 kNm", "24", "2..0", "", "0"],
        "Q1b": ["100", "120", "0.1 GPa", "? faint", ""],
        "Q2": ["A", "a", "(B)", "C", "D", ""],
        "Q3a": ["7", "3.5", "-", ""],
    }
    rows = [
        row(
            chance.choice([*ids, "1", "999"]), **{label: chance.choice(some) for label, some in forms.items()}
        )
        for _ in range(12)
    ]

    def results():
        return [room.table(f"results/{name}.csv") for name in ("marks", "details")]

    room.grade(*rows)
    expected = results()
    columns = chance.sample(list(rows[0]), len(rows[0]))
    shuffled = [{name: one[name] for name in columns} for one in chance.sample(rows, len(rows))]
    long = [row(one["student"], question=label, answer=one[label]) for one in shuffled[:5] for label in forms]
    room.grade(*shuffled[5:], options=[write_rows(room.root / "long.csv", chance.sample(long, len(long)))])
    assert results() == expected


def test_a_question_that_no_file_holds_is_reported(room):
    given = row("001", Q1a="20", Q3b="", Q3c="")
    assert "blank for everyone (2): Q1b, Q2." in room.grade(given).err
    assert "for everyone" not in room.grade(given | {"Q1b": "", "Q2": ""}).err


def test_an_id_in_a_decision_may_have_lost_its_zeros_too(room_with):
    room = room_with(ids=("004217", "4217"))
    codes = {paper.student: paper.code for paper in room.sitting.papers}
    room.grade(row("4217", Q1a="20"))
    room.decide("4217", "whose?", read_as="4217")
    assert f"{codes['004217']} for 004217" in room.grade().err
    assert [room.standing(one)[2] for one in codes] == ["review", "review"]
    room.decide("4217", "whose?", read_as=codes["4217"])
    room.decide("4217", "Q1b", mark="1")
    assert "'4217' could be 004217 or 4217" in room.grade(code=2).err
    room.decide("4217", "Q1b", paper=codes["4217"])
    room.grade()
    assert [room.standing(one)[0] for one in codes] == [0, 3]
