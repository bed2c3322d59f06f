import itertools
import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mechbank._support.errors import InputError
from mechbank.papers import assemble as assembling
from mechbank.papers.assemble import admit
from mechbank.papers.codes import new_code
from mechbank.papers.marks import share
from mechbank.papers.record import write_sitting
from tests.papers.banks import ids_of, items_of, one_section, only, sit, students


def variants(sitting):
    return {
        (paper.student, item.variant.item): item.variant
        for paper in sitting.papers
        for item in items_of(sitting.versions[paper.version])
    }


def named(*items):
    return one_section(*(f"{{item: {item}}}" for item in items))


def test_numbers_stay_when_a_question_is_added_the_rest_are_reordered_and_a_student_joins(bank):
    before = variants(sit(bank, named("1A04", "2C02", "4B05"), students=students(3, first=2)))
    after = variants(sit(bank, named("4B05", "5A05", "2C02", "1A04"), students=students(4)[::-1]))
    assert len(before) == 9
    assert before == {key: after[key] for key in before}


def test_a_class_shares_items_and_asked_answers_but_not_numbers_or_order(bank):
    versions = sit(bank, "final", students=students(5)).versions.values()
    assert (
        len({frozenset((one.variant.item, one.variant.asks) for one in items_of(v)) for v in versions}) == 1
    )
    assert len({tuple(ids_of(version)[:30]) for version in versions}) == 5
    assert len({tuple(ids_of(version)[30:]) for version in versions}) == 1
    assert len({items_of(version)[-1].variant.text for version in versions}) == 5


def test_items_may_be_drawn_paper_by_paper_and_every_candidate_is_stored(bank):
    plan = one_section("{unit: 1, type: A, form: objective}", top="draw: paper")
    sitting = sit(bank, plan, students=students(12))
    assert len({variant.item for variant in variants(sitting).values()}) > 3
    assert {variant.asks for variant in variants(sitting).values()} == {"A", "stress"}
    assert list(sitting.templates) == [f"1A0{number}" for number in range(1, 9)]


def test_versions_are_dealt_round_the_class_each_copy_with_its_own_code(bank):
    sitting = sit(bank, "quiz", students=students(5), versions=2)
    assert [paper.version for paper in sitting.papers] == ["1", "2", "1", "2", "1"]
    assert len({paper.code for paper in sitting.papers}) == 5
    unnamed = sit(bank, "quiz", versions=2)
    assert unnamed.versions == sitting.versions
    assert [(paper.student, paper.version) for paper in unnamed.papers] == [("", "1"), ("", "2")]


@pytest.mark.parametrize(
    ("options", "said"),
    [({"versions": 10**12}, "limit of 5000"), ({"versions": 3, "students": students(2)}, "cannot be dealt")],
)
def test_too_many_papers_or_versions_are_refused(bank, options, said):
    with pytest.raises(InputError, match=said):
        sit(bank, "quiz", **options)


@pytest.mark.parametrize("versions", [None, 3])
@pytest.mark.parametrize(
    "plan", ["final", one_section("{unit: 1, type: [C, A], count: 2}", top="draw: paper")]
)
def test_a_late_student_gets_the_paper_that_they_would_have_had(bank, plan, versions):
    early = sit(bank, plan, students=students(4), versions=versions)
    assert admit(early, students(2, first=5)) == sit(bank, plan, students=students(6), versions=versions)


def test_the_sitting_is_the_same_for_any_number_of_jobs(bank, monkeypatch, tmp_path):
    monkeypatch.setattr(assembling, "_ITEMS_WORTH_A_PROCESS", 1)
    for jobs in (1, 2):
        write_sitting(tmp_path / str(jobs), sit(bank, "mid-semester", students=students(12), jobs=jobs))
    one, two = (path.read_bytes() for path in tmp_path.glob("*/examiner/issued.json"))
    assert one == two


def test_with_no_seed_a_long_fresh_one_is_drawn_and_recorded(bank):
    first, second = (sit(bank, "quiz", seed=None) for _ in range(2))
    assert first.seed != second.seed
    assert len(first.seed) >= 32
    assert sit(bank, "quiz", seed=first.seed) == first


def test_other_questions_from_one_seed_get_other_codes(bank):
    first, second = (sit(bank, named(item), students=students(1)) for item in ("1A04", "1A05"))
    assert first.code != second.code
    assert first.papers[0].code != second.papers[0].code


def test_codes_are_unique_unlike_numbers_or_dates_and_never_one_slip_apart():
    codes = set()
    for number in range(3000):
        codes.add(new_code("seed", str(number), taken=codes))
    assert len(codes) == 3000
    assert all(
        re.fullmatch(r"[A-Z]\d[A-Z]\d[A-Z]{2}", code) and not set(code) & set("01OIL") for code in codes
    )
    for at in range(6):
        assert len({code[:at] + code[at + 1 :] for code in codes}) == 3000
    for code, (a, b) in itertools.product(codes, [(0, 2), (1, 3), (2, 4), (4, 5)]):
        swapped = code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :]
        assert swapped == code or swapped not in codes


def test_marks_follow_the_rubric_and_the_weights(bank):
    plan = one_section("{item: [1C02, 1A04], marks: [20, 4.5]}")
    parts = [part for _, _, part in only(sit(bank, plan)).parts()]
    assert [(part.label, part.marks) for part in parts] == [
        *[("Q1a", 14), ("Q1b", 2), ("Q1c", 4)],
        *[("Q1d", 1.5), ("Q1e", 3)],
    ]
    assert [point.marks for point in parts[0].rubric] == [6, 8]


@pytest.mark.parametrize(
    ("section", "instructions", "marks"),
    [
        ("", "Answer all three questions.", 24),
        ("answer: 2", "Answer Q3 and any one of the other two questions. If you answer more, the best", 14),
        ("answer: 2\n    counted: first", "only the first one in this paper's order will count.", 14),
    ],
)
def test_a_section_says_what_to_answer_and_totals_what_counts(bank, section, instructions, marks):
    plan = one_section("{type: A, count: 2}", "{type: C, marks: 4, compulsory: true}", section=section)
    (made,) = only(sit(bank, plan)).sections
    assert instructions in made.instructions
    assert made.marks == marks


@pytest.mark.parametrize(
    ("total", "weights", "shares"),
    [
        (10, [7, 1.5, 1.5], [7, 1.5, 1.5]),
        (10, [1, 1, 1], [3.5, 3.5, 3]),
        (2, [100, 1, 1], [1, 0.5, 0.5]),
        (1, [1, 1, 1], [0.5, 0.25, 0.25]),
    ],
)
def test_shares_worked_by_hand(total, weights, shares):
    assert share(total, weights) == shares


@given(st.integers(1, 200), st.lists(st.floats(0.01, 100), min_size=1, max_size=20))
def test_shares_add_up_exactly_and_leave_nobody_out(quarters, weights):
    shares = share(quarters / 4, weights)
    assert sum(map(Fraction, shares)) == Fraction(quarters, 4)
    assert min(shares) > 0
    for (weight, marks), (more, its_marks) in itertools.product(zip(weights, shares, strict=True), repeat=2):
        assert more <= weight * 1.001 or its_marks >= marks
