import math
import subprocess
import sys

import pytest

import mechbank
from mechbank import judge
from mechbank._support.errors import InputError
from mechbank.marking.judging import judge_choice, judge_mark


@pytest.mark.parametrize(
    ("typed", "mark", "readings", "verdict"),
    [
        ("1,500", "point", (1500,), "correct"),
        ("1,500", "comma", (1.5,), "wrong"),
        ("1,500", None, (1500, 1.5), "review"),
        ("1.500", "point", (1.5,), "wrong"),
        ("1.500", None, (1.5,), "wrong"),
        ("1.500", "comma", (1.5, 1500), "review"),
        ("1,5 kN", "point", (1500,), "correct"),
        ("1.5 kN", "comma", (1500,), "correct"),
        ("1,500.0", "comma", (1500,), "correct"),
        ("0,150", "point", (0.15,), "wrong"),
    ],
)
def test_the_declared_decimal_mark_settles_only_what_is_ambiguous(typed, mark, readings, verdict):
    judged = judge(typed, 1500, "N", decimal_mark=mark)
    assert (judged.readings, judged.verdict) == (readings, verdict)


@pytest.mark.parametrize("key", [1500, 1.5])
def test_a_review_gives_both_readings_whichever_is_right(key):
    assert judge("1,500", key, "N").reason == "It can be read as 1500\u00a0N or as 1.5\u00a0N."


def test_one_value_in_two_units_gets_the_same_judgement():
    assert judge("24.1 kN", 24, "kN") == judge("24100 N", 24, "kN")
    assert judge("29.1 kN", 24, "kN") == judge("29100 N", 24, "kN")


def test_a_pound_is_a_force():
    assert judge("2000 lb", 2, "kip").verdict == "correct"


def test_another_kind_of_quantity_is_explained():
    judged = judge("80 kN", 80, "MPa")
    assert (judged.verdict, judged.readings) == ("wrong", ())
    assert judged.reason == "This is a force, where a stress was asked."


@pytest.mark.parametrize(
    ("typed", "key", "rules", "verdict"),
    [
        ("0", 0, {"absolute": 0.05}, "correct"),
        ("-0.0", 0, {"absolute": 0.05}, "correct"),
        ("50 N", 0, {"absolute": 0.05}, "correct"),
        ("0.5", 0, {"absolute": 0.05}, "wrong"),
        ("0", 0, {}, "correct"),
        ("1e-12", 0, {}, "wrong"),
        ("102", 100, {"absolute": 0.5}, "correct"),
        ("105", 100, {"absolute": 5}, "correct"),
        ("106", 100, {"absolute": 5}, "wrong"),
        ("101.1", 100, {"tolerance": 0.01}, "wrong"),
        ("0.306", 0.3, {}, "correct"),
        ("-5.4", 5.4, {"magnitude": True}, "correct"),
        ("5.4 compressive", 5.4, {"magnitude": True}, "correct"),
        ("±5.4", -5.4, {"magnitude": True}, "correct"),
        ("100.0", 100, {"whole": True}, "correct"),
        ("101", 100, {"whole": True}, "wrong"),
        ("7.9", 8, {"whole": True}, "wrong"),
        ("108", 100, {"also": [107]}, "correct"),
        ("103.5", 100, {"also": [107]}, "wrong"),
    ],
)
def test_tolerances(typed, key, rules, verdict):
    assert judge(typed, key, "kN", **rules).verdict == verdict


@pytest.mark.parametrize(
    ("typed", "convention", "readings"),
    [
        ("5 compressive", "compression positive", (5,)),
        ("5 tensile", "compression positive", (-5,)),
        ("5 tensile", "negative for compression", (5,)),
        ("-5 compressive", "compression positive", (5, -5)),
        ("5 downward", "upward positive", (-5,)),
        ("5 ↑", "positive upwards, negative downwards", (5,)),
        ("5 hogging", "sagging positive", (-5,)),
        ("5 anti-clockwise", "clockwise positive", (-5,)),
        ("5 CCW", "anticlockwise positive", (5,)),
        ("5 (decrease)", "an increase is positive", (-5,)),
        ("5 compressive", "an increase is positive", (5, -5)),
        ("5 compressive", "positive when the top is in compression", (5, -5)),
        ("5 downward", "sagging positive", (5, -5)),
    ],
)
def test_a_direction_is_read_by_the_questions_convention(typed, convention, readings):
    assert judge(typed, 5, "kN", sign=convention).readings == readings


def test_says_whether_a_unit_was_typed():
    typed = [judge(text, 5, "kN").unit_typed for text in ("5", "5 tensile", "5 kN", "P (kN) = 5")]
    assert typed == [False, False, True, True]


@pytest.mark.parametrize(
    "typed", ["05-Apr", "5 April", "Apr-05", "2026-04-05 00:00:00", "4/5/26", "05:04:00"]
)
def test_a_date_is_blamed_on_the_spreadsheet(typed):
    assert "spreadsheet" in judge(typed, 5.4, "mm").reason


@pytest.mark.parametrize(
    "rules", [{"key": math.nan}, {"also": [math.inf]}, {"tolerance": -1}, {"decimal_mark": ","}]
)
def test_impossible_rules_are_refused(rules):
    with pytest.raises(ValueError, match="must be"):
        judge("5", **{"key": 5, **rules})


@pytest.mark.parametrize("typed", ["5", "", "5 kN"])
def test_a_key_in_an_unknown_unit_is_refused_whatever_was_typed(typed):
    with pytest.raises(InputError, match="not a unit"):
        judge(typed, 5, "furlongz")


@pytest.mark.parametrize(
    "typed",
    ["B", "b", "(B)", "B.", "b)", "[b]", " ( b ) ", "Ｂ", "ⓑ", "Option B", "Ans: (b)", "B) 374 kN", "'B"],
)
def test_a_letter_however_it_is_written(typed):
    assert [judge_choice(typed, key).verdict for key in ("B", "C", "AB")] == ["correct", "wrong", "correct"]
    assert judge_choice(typed, "C").letter == "B"


@pytest.mark.parametrize(
    "typed", ["AB", "B, C", "b or c", "E", "2", "В", "not B", "B?", "B. 12 kN or C", "a beam", "bb", "374 kN"]
)
def test_anything_but_one_letter_is_for_review(typed):
    judged = judge_choice(typed, "B")
    assert (judged.verdict, judged.letter) == ("review", "")


def test_two_letters_are_named():
    assert judge_choice("d/b", "B").reason == "More than one option is given: B and D."


@pytest.mark.parametrize("typed", ["", " ", "-", "N/A"])
def test_no_letter_is_blank(typed):
    assert judge_choice(typed, "A").verdict == "blank"


@pytest.mark.parametrize(
    ("typed", "marks"),
    {
        "0": 0,
        "10": 10,
        "7.5": 7.5,
        "7,5": 7.5,
        "7½": 7.5,
        "½": 0.5,
        "7 1/2": 7.5,
        "7/10": 7,
        "7½/10": 7.5,
        "7.5 / 10.00": 7.5,
        "7 out of 10": 7,
        "7 marks": 7,
        "७": 7,
    }.items(),
)
def test_an_examiners_mark(typed, marks):
    judged = judge_mark(typed, 10)
    assert (judged.verdict, judged.marks) == ("marked", marks)


@pytest.mark.parametrize(
    "typed", ["11", "-1", "7/20", "1/2", "3+4", "good", "70%", "nan", "inf", "1,500", "07-Oct", "pi"]
)
def test_what_is_not_a_mark(typed):
    judged = judge_mark(typed, 10)
    assert (judged.verdict, judged.reason) == ("review", "It is not a mark from 0 to 10.")


def test_one_of_two_could_be_a_half():
    assert [judge_mark(text, 2).verdict for text in ("1/2", "2/2", "½")] == ["review", "marked", "marked"]


def test_importing_the_package_is_light_and_judging_needs_no_pint():
    script = (
        "import sys, mechbank; assert 'mechbank.marking' not in sys.modules;"
        "assert mechbank.judge('125 N/mm2', key=125, unit='MPa').verdict == 'correct';"
        "assert not {'pint', 'numpy', 'pydantic'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, timeout=60)
    assert not hasattr(mechbank, "no_such_name")


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("11.3 say 12", "correct"),
        ("n = 11.3 ≈ 12 plates", "correct"),
        ("11.3 -> 11", "wrong"),
        ("12 = 11.3", "review"),
        ("9.3 say 12", "review"),
        ("11 say 12", "review"),
        ("11.3 or 12", "review"),
    ],
)
def test_rounding_to_a_whole_number_gives_one_answer(typed, verdict):
    assert judge(typed, 12, whole=True).verdict == verdict


@pytest.mark.parametrize(
    ("mark", "readings"), [(None, (1250000, 1250)), ("point", (1250000, 1250)), ("comma", (1250,))]
)
def test_one_comma_may_group_only_the_last_three_digits(mark, readings):
    assert judge("1250,000", 1, decimal_mark=mark).readings == readings


def test_a_letter_may_end_as_a_form_ends_a_ticked_box():
    assert [judge_choice(typed, "B").verdict for typed in ("B;", "A;B;")] == ["correct", "review"]
