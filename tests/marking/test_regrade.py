"""`regrade`: corrected templates, and questions dropped or credited to all."""

import pytest

from mechbank.papers.assemble import admit
from mechbank.papers.record import read_sitting
from mechbank.tables.roster import Student
from tests.marking.classes import BEAM, PLAN, row

FAULTY = BEAM.replace("w * l**2 / 8", "w * l**2 / 4")
OPTIONAL = """
title: Test
sections:
  - answer: 1
    marks_each: 10
    questions: [{item: 1A01}, {item: 2A01}]
"""


@pytest.fixture
def misprinted(room_with):
    """Issued with wl²/4, and then corrected in the bank to wl²/8."""
    room = room_with(beam=FAULTY)
    room.grade(row("001", Q1a="20", Q1b="100"), row("002", Q1a="40", Q1b="200"), row("003", Q1a="7"))
    room.set_beam(BEAM)
    return room


def listed(outcome):
    return [
        (line.split()[0], *line.split()[2:]) for line in outcome.out.splitlines() if line.startswith("00")
    ]


def test_every_changed_mark_is_shown_and_nothing_changes_without_apply(misprinted):
    before = misprinted.files()
    shown = misprinted.regrade()
    assert "1A01: the key moves on 3 of 3 versions." in shown.out
    assert listed(shown) == [
        ("001", "Q1a", "0", "2"),
        ("001", "total", "2/15", "4/15"),
        ("002", "Q1a", "2", "0"),
        ("002", "total", "4/15", "2/15"),
    ]
    assert misprinted.files() == before


def test_applying_keeps_the_givens_moves_the_key_and_keeps_the_earlier_results(misprinted):
    (misprinted.folder / "examiner/key.pdf").write_text("old keys")
    before = misprinted.files()
    misprinted.answers.unlink()
    misprinted.set_beam(BEAM.replace("[10]", "[30, 50]"))
    misprinted.regrade("--apply")

    after = misprinted.files()
    for name in ("results/marks.csv", "results/details.csv", "examiner/issued.json", "examiner/key.pdf"):
        assert after[f"examiner/earlier/1/{name.removeprefix('examiner/')}"] == before[name]
    assert "examiner/key.pdf" not in after
    assert len(misprinted.table("examiner/earlier/1/changes.csv")) == 4
    assert misprinted.keys("001")["Q1a"] == "20"
    old, new = (
        next(one.versions["001"].parts())[1].variant
        for one in (misprinted.sitting, read_sitting(misprinted.folder))
    )
    assert (new.given, new.text) == (old.given, old.text)
    assert [misprinted.standing(one)[0] for one in ("001", "002")] == [4, 2]

    assert "changed mark: 0" in misprinted.regrade("--apply").out
    misprinted.grade(row("003", Q1a="20"))
    assert misprinted.outcome("003", "Q1a") == ("correct", 2)
    assert not (misprinted.folder / "examiner/earlier/2").exists()


def test_a_late_student_gets_the_corrected_key(misprinted):
    misprinted.regrade("--apply")
    sitting = admit(read_sitting(misprinted.folder), [Student("004", "Student 004")])
    assert next(sitting.versions["004"].parts())[1].variant.answer("M").value == pytest.approx(20)


def test_a_decision_survives_a_regrade(misprinted):
    misprinted.decide("002", "Q1a", mark="1.5")
    assert ("002", "Q1a", "2", "1.5") in listed(misprinted.regrade("1A01", "--apply"))
    misprinted.grade()
    assert misprinted.outcome("002", "Q1a") == ("marked", 1.5)


def test_a_template_that_needs_a_given_the_student_never_saw_is_not_used(misprinted):
    misprinted.set_beam(BEAM.replace("given:", "given:\n  k: {one_of: [4]}"))
    assert "its keys stay as they are" in misprinted.regrade("--apply").err
    assert "'k' was not a given" in misprinted.regrade("1A01", "--apply", code=2).err
    assert misprinted.keys("001")["Q1a"] == "40"


def test_an_objective_question_left_with_no_right_option_waits_for_the_examiner(room_with):
    room = room_with("title: Test\nsections:\n  - form: objective\n    questions: [{item: 1A01, marks: 1}]\n")
    room.grade(row("001", **room.keys("001")))
    room.set_beam(BEAM.replace("w * l**2 / 8", "w * l**2 / 977"))
    assert "no option is right on 3" in room.regrade("--apply").err
    assert room.standing("001") == (0, 1, "review")
    room.regrade("--credit", "1A01", "--apply")
    assert room.standing("001") == (1, 0, "complete")


def test_a_question_is_dropped_or_credited_until_it_is_restored(room):
    room.grade(row("001", **room.keys("001")), row("002", Q1a="20", Q3a="0"))

    def totals():
        return [f"{one['total']}/{one['out_of']}" for one in room.table("results/marks.csv")]

    room.regrade("--drop", "1A01:M", "--credit", "q2", "--apply")
    assert totals() == ["13/13", "1/13", "0/13"]
    room.grade()
    assert totals() == ["13/13", "1/13", "0/13"]
    room.regrade("--restore", "Q1", "--restore", "2B01", "--apply")
    assert totals() == ["15/15", "2/15", "0/15"]
    assert room.table("examiner/earlier/2/results/marks.csv")[0]["total"] == "13"


def test_optional_questions_stay_equal_when_part_of_one_is_dropped(room_with):
    room = room_with(OPTIONAL)
    room.grade(
        row("001", Q1a="20", Q1b="7"), row("002", Q2a=room.keys("002")["Q2a"], Q2b=room.keys("002")["Q2b"])
    )
    room.regrade("--drop", "Q1b", "--apply")
    assert [(room.marks(one)["total"], room.marks(one)["out_of"]) for one in ("001", "002")] == [
        ("10", "10")
    ] * 2
    assert "Use --credit" in room.regrade("--drop", "Q1a", code=2).err


def test_what_cannot_be_regraded_is_refused(room_with):
    room = room_with(PLAN.replace("- questions:", "- shuffle: true\n    questions:"), ids=list("abcdefgh"))
    assert "Run 'mechbank grade'" in room.regrade(code=2).err
    room.grade(row("a", Q1a="20"))
    assert "Did you mean '1A01'" in room.regrade("1A02", code=2).err
    assert "no question 'Z9'" in room.regrade("--drop", "Z9", code=2).err
    assert "not the same question on every paper" in room.regrade("--drop", "Q1", code=2).err
    assert "named in two ways" in room.regrade("--drop", "1A01", "--credit", "1A01:M", code=2).err
    (room.folder / "examiner/adjustments.json").write_text("[]")
    assert "is damaged" in room.grade(code=2).err
