"""The report's statistics, against worked figures and brute force."""

import numpy as np
import pytest

from mechbank.marking.evenness import chance_of_so_low
from mechbank.marking.gathering import read_scripts
from mechbank.marking.grading import Order, mark_class
from mechbank.marking.report import report_on
from tests.marking.classes import BEAM, row, write_rows
from tests.marking.simulation import simulate, write_answers
from tests.papers.banks import full_bank, sit, students

THREE = "title: T\nsections:\n  - marks_each: 10\n    questions: [{item: 3C01}, {item: 4C01}, {item: 5C01}]\n"
IDS = [f"s{number}" for number in range(24)]


def report_of(folder, sitting, answers):
    return report_on(mark_class(folder, sitting, Order((answers,)), read_scripts, {}))


def test_a_class_small_enough_to_work_by_hand(room_with):
    room = room_with(THREE, ids=IDS)
    marks = [(0, 0, 1), (2, 1, 1), (2, 3, 3), (4, 4, 3)] * 6
    rows = [row(one, Q1a=a, Q2a=b, Q3a=c) for one, (a, b, c) in zip(IDS, marks, strict=True)]
    report = report_of(room.folder, room.sitting, write_rows(room.answers, rows))
    # Totals 1, 4, 8 and 11 have a variance of 14.5; the three questions' are 2, 2.5 and 1.
    assert (report.spread.mean, report.spread.deviation) == pytest.approx((6, 14.5**0.5))
    assert report.spread.bars[:6] == [6, 0, 6, 0, 6, 6]
    assert report.reliability.alpha == pytest.approx(1.5 * (1 - 5.5 / 14.5))
    # The first question against the rest (1, 2, 6 and 7): a covariance of 3, and variances of 2 and 6.5.
    first = report.questions[0]
    assert (first.facility, first.discrimination) == pytest.approx((2 / 7, 3 / 13**0.5))


@pytest.mark.parametrize(("right", "size", "wrong_in_group"), [(0.9, 20, 7), (0.5, 100, 62), (0.8, 12, 7)])
def test_the_chance_of_a_low_group_is_near_that_of_drawing_groups(right, size, wrong_in_group):
    marks = np.sort(np.arange(300) < 300 * right).astype(float)
    group = [*range(wrong_in_group), *range(300 - size + wrong_in_group, 300)]
    drawn = np.random.default_rng(1).hypergeometric(
        round(300 * (1 - right)), round(300 * right), size, 400_000
    )
    assert np.mean(drawn > wrong_in_group) < chance_of_so_low(marks, group) < np.mean(drawn >= wrong_in_group)


def test_a_key_that_the_class_disagrees_with_is_pointed_out(room_with):
    room = room_with(beam=BEAM.replace("/ 8", "/ 4"), ids=IDS)
    said = room.grade(*(row(one, Q1a="20" if place > 3 else "7") for place, one in enumerate(IDS))).out
    assert "1A01:M: 20 students gave 0.5 times the key, and 0 gave the key. Check the key." in said


def test_an_option_that_outdraws_the_key_is_pointed_out(room_with):
    room = room_with(ids=IDS)

    def joule(student):
        variant = room.sitting.versions[student].sections[0].questions[1].items[0].variant
        return "ABCD"[[option.text for option in variant.options].index("the joule")]

    assert "2B01: One wrong option drew far more" in room.grade(*(row(one, Q2=joule(one)) for one in IDS)).out
    (question,) = (one for one in report_of(room.folder, room.sitting, room.answers).questions if one.draws)
    assert [(one.text, one.chosen) for one in question.draws[:2]] == [("the pascal", 0), ("the joule", 24)]


def test_with_a_few_versions_a_harder_one_and_a_copier_are_found(tmp_path):
    sitting = sit(full_bank(tmp_path / "bank"), "mid-semester", students=students(120), versions=3)
    hard = {id(item.variant) for _, item, _ in sitting.versions["2"].parts()}
    people = simulate(sitting, 1, copiers=1, harder=lambda variant: 1.5 * (id(variant) in hard))
    report = report_of(tmp_path, sitting, write_answers(tmp_path / "answers.csv", sitting, people))
    assert (report.harder[0].item, report.harder[0].group) == ("", "version 2")
    (likeness,) = report.likenesses
    assert likeness.script.student == people[-1].paper.student
    assert people[-1].copied_from in [one.student for one in likeness.others]
