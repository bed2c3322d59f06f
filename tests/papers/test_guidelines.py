"""The shipped blueprints against the assessment guidelines, on a made-up bank and on the real one."""

from collections import Counter
from functools import cache
from string import ascii_lowercase

import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.papers.assemble import assemble
from mechbank.papers.blueprint import load_blueprint
from mechbank.papers.course import load_course
from mechbank.problems.bank import Bank
from tests.papers.banks import TOPICS, ids_of, items_of, only

SEEDS = 25


@pytest.fixture(params=["made-up", "shipped"])
def source(request, bank):
    return open_once(bank if request.param == "made-up" else PACKAGED_BANK)


open_once = cache(Bank)


@cache
def sittings(source, name):
    course, blueprint = load_course(source.path), load_blueprint(name, source)
    return [assemble(source, course, blueprint, seed=str(seed)) for seed in range(SEEDS)]


def objective_counts(section):
    assert section.answer == len(section.questions)
    for question in section.questions:
        (item,) = question.items
        (part,) = item.parts
        assert (question.compulsory, part.kind, part.marks, part.label) == (True, "choice", 1, question.label)
        assert len(item.variant.options) == 4
        assert len(item.variant.key_letter) == 1
    return Counter(f"{one.items[0].course_unit}{one.items[0].variant.type}" for one in section.questions)


def essays(section):
    return [
        (
            "".join(sorted({item.course_unit for item in question.items})),
            "".join(item.variant.type for item in question.items),
            question.marks,
            question.compulsory,
        )
        for question in section.questions
    ]


def test_quiz(source):
    for sitting in sittings(source, "quiz"):
        (section,) = only(sitting).sections
        assert essays(section) == [("4", "C", 10, False), ("5", "C", 10, False), ("6", "C", 10, False)]
        assert [question.label for question in section.questions] == ["Q1", "Q2", "Q3"]
        assert (section.answer, only(sitting).marks, sitting.heading.minutes) == (2, 20, 45)


def test_mid_semester(source):
    for sitting in sittings(source, "mid-semester"):
        a, b = only(sitting).sections
        assert objective_counts(a) == {"1B": 6, "1A": 4, "2B": 6, "2A": 4}
        assert essays(b) == [("1", "CA", 15, False), ("2", "CA", 15, False), ("3", "CA", 15, True)]
        assert b.instructions.startswith("Answer B3 and any one of the other two questions.")
        assert (b.answer, b.counted, only(sitting).marks, sitting.heading.minutes) == (2, "best", 50, 90)


def test_final(source):
    for sitting in sittings(source, "final"):
        a, b = only(sitting).sections
        assert objective_counts(a) == {
            unit + kind: {"A": 2, "B": 4}[kind] for unit in "12456" for kind in "AB"
        }
        assert [question.label for question in a.questions] == [f"A{number}" for number in range(1, 31)]
        assert essays(b) == [("36", "CA", 20, True), ("12", "CA", 20, False), ("45", "CA", 20, False)]
        assert (b.answer, b.counted, only(sitting).marks, sitting.heading.minutes) == (2, "best", 70, 180)


def test_either_unit_of_a_final_question_may_give_its_written_part(source):
    questions = (one for sitting in sittings(source, "final") for one in only(sitting).sections[1].questions)
    assert {question.items[0].course_unit for question in questions} == set("123456")


@pytest.mark.parametrize("name", ["quiz", "mid-semester", "final"])
def test_no_item_is_repeated_extra_misfiled_or_beside_one_that_it_clashes_with(source, name):
    for sitting in sittings(source, name):
        ids = ids_of(only(sitting))
        assert len(ids) == len(set(ids))
        for item in items_of(only(sitting)):
            template = source.template(item.variant.item)
            assert not template.extra
            assert template.topic == TOPICS[int(item.course_unit)]
            assert not {*template.twins, *template.gives_away} & (set(ids) - {template.id})


@pytest.mark.parametrize("name", ["quiz", "mid-semester", "final"])
def test_essay_parts_are_lettered_straight_through_and_their_marks_add_up(source, name):
    for sitting in sittings(source, name):
        for question in only(sitting).sections[-1].questions:
            parts = [part for item in question.items for part in item.parts]
            assert [one.label for one in parts] == [question.label + x for x in ascii_lowercase[: len(parts)]]
            assert [one.kind for one in parts] == ["written", *["number"] * (len(parts) - 1)]
            assert sum(one.marks for one in parts) == question.marks
            assert all(one.marks > 0 and one.marks % 0.5 == 0 for one in parts)
            assert sum(point.marks for point in parts[0].rubric) == parts[0].marks


@pytest.mark.parametrize("name", ["mid-semester", "final"])
def test_half_of_an_essay_question_never_hangs_on_one_number(source, name):
    for sitting in sittings(source, name):
        assert all(len(question.items[1].parts) > 1 for question in only(sitting).sections[1].questions)


@pytest.mark.parametrize("name", ["quiz", "mid-semester", "final"])
def test_the_seed_changes_the_items(source, name):
    assert len({frozenset(ids_of(only(sitting))) for sitting in sittings(source, name)}) >= 4
