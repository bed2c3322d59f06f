import math
from collections import Counter

import pytest

from mechbank._support.errors import InputError
from mechbank._support.richtext import to_plain
from mechbank.checking.guessing import Guessing
from mechbank.problems.chance import Chance
from mechbank.problems.generate import draw_variant, example_variant, follow_through, solve_again
from mechbank.problems.illustrate import figure_of
from mechbank.problems.working import solution_of
from tests.problems.samples import FORMULA, STRUT, WORDED, one_step, template


def objective(item, count=300, **more):
    return [draw_variant(item, "seed", str(index), objective=True, **more) for index in range(count)]


def test_draws_are_the_same_on_every_machine():
    chance = Chance("seed", "004217", "2A03")
    assert [chance.below(1000) for _ in range(4)] == [506, 167, 290, 809]


def test_numbers_depend_on_the_seed_the_student_and_the_item_alone():
    given = draw_variant(template(), "s", "001").given
    assert draw_variant(template(), "s", "001", objective=True).given == given
    assert draw_variant(template(), "s", "002").given != given
    assert draw_variant(template(), "t", "001").given != given
    assert draw_variant(template(), "s0", "01").given != given


def test_every_variant_meets_its_requirement_and_has_its_own_key():
    factors = {"pinned-pinned": 1, "fixed-pinned": 0.5**0.5, "fixed-free": 2}
    for variant in objective(template(), 100):
        d, l, ends, E, fos = (given.value for given in variant.given.values())
        effective = factors[ends] * l * 1000
        assert effective / (d / 4) >= 100 and d % 5 == 0
        assert variant.answer("P_safe").value == pytest.approx(
            math.pi**3 * E * d**4 / 64 / effective**2 / fos
        )


def test_an_impossible_requirement_is_named():
    item = template(STRUT, ">= 100", ">= 100\n  - d > 1 m\n  - fos > 0")
    with pytest.raises(InputError, match=r"line 12 .*5000 draws meets 'd > 1 m'"):
        draw_variant(item, "s", "1")


def test_a_step_that_fails_names_itself_and_the_givens():
    with pytest.raises(InputError, match=r"steps\.y.*x=3: it divides by zero"):
        example_variant(one_step("x / (x - x)"))


def test_the_key_belongs_to_the_printed_given():
    item = one_step("10 kN / circle_area(x)", "x: {value: 12.5, unit: mm}", "unit: MPa")
    assert example_variant(item).answer("y").value == pytest.approx(81.49, abs=0.005)


def test_settings_take_any_unit_and_ignore_the_range():
    variant = example_variant(template(), settings={"d": "0.12 m", "ends": "fixed-free"})
    assert variant.given["d"].value == 120
    assert variant.answer("P_E").value == pytest.approx(401.841 * 16 / 8, rel=1e-5)


def test_mistakes_are_inherited_from_formulas_and_added_by_the_template():
    slips = {slip.mistake: slip.value for slip in example_variant(template()).answer("P_safe").slips}
    assert slips["polar moment used for I"] == pytest.approx(2 * 133.947, rel=1e-5)
    assert slips["end conditions ignored"] == pytest.approx(133.947 / 2, rel=1e-5)
    assert slips["safety-factor-left-out"] == pytest.approx(401.841, rel=1e-5)
    without = template(STRUT, "steps:", "without: [polar moment used for I]\nsteps:")
    assert {slip.mistake for slip in example_variant(without).answer("P_safe").slips} == set(slips) - {
        "polar moment used for I"
    }


def test_options_keep_clear_of_the_key_of_shortcuts_and_of_each_other():
    own = "also: {short: 1.08*right}\n    mistakes: {near: 1.04*right, by: 1.11*right, a: 2.001*right, b"
    for variant in objective(template(STRUT, "mistakes: {safety-factor-left-out", own), asks="P_safe"):
        answer = variant.answer("P_safe")
        assert answer.also == pytest.approx((1.08 * answer.value,))
        assert len({option.text for option in variant.options}) == 4
        (key,) = (option for option in variant.options if option.correct)
        assert key.value == pytest.approx(answer.value, rel=0.005)
        for right in (answer.value, *answer.also):
            assert min(variant.options, key=lambda option: abs(option.value - right)) is key
            assert all(abs(one.value / right - 1) > 0.05 for one in variant.options if one is not key)


def test_a_named_option_is_where_its_mistakes_lead():
    for index, variant in enumerate(objective(template(), 60, asks="P_safe")):
        answer = draw_variant(template(), "seed", str(index)).answer("P_safe")
        factors = {slip.mistake: slip.value / answer.value for slip in answer.slips}
        for option in variant.options:
            if option.mistakes:
                expected = answer.value * math.prod(factors[name] for name in option.mistakes)
                assert option.value == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize(
    "item", [template(), one_step("x * pi"), template(FORMULA)], ids=["named", "bare", "formula"]
)
def test_no_blind_rule_finds_the_key(item):
    guessing = Guessing()
    for variant in objective(item, 600):
        guessing.add(variant.options)
    rates = {rule: rate for rule, rate in guessing.rates.items() if "wording" not in rule}
    assert max(rates.values()) < 0.32


def test_options_of_a_count_are_whole_and_those_of_a_place_are_in_bounds():
    count = one_step("round_up(x / 0.7 mm)", settings="whole: true")
    assert all(
        one.value == round(one.value) > 0 for variant in objective(count, 50) for one in variant.options
    )
    place = one_step("0.6 * x", settings="unit: mm, plausible: [0, x]")
    assert all(0 < one.value < each.given["x"].value for each in objective(place, 50) for one in each.options)


def test_options_have_powers_of_ten_all_or_none():
    near_the_change = one_step("x / 30 m", settings="")
    counts = {sum("×" in one.text for one in each.options) for each in objective(near_the_change, 100)}
    assert counts == {0, 4}


def test_formula_options_are_the_key_two_mistakes_and_both():
    options = example_variant(template(FORMULA)).options
    assert sorted(len(option.mistakes) for option in options) == [0, 1, 1, 2]
    assert [to_plain(option.text) for option in options if option.correct] == ["4π²EI/l²"]


def test_a_worded_item_varies_its_case_and_the_length_rank_of_its_key():
    variants = objective(template(WORDED))
    assert Counter(variant.case for variant in variants).keys() == {"strut", "tie"}
    assert all(one.correct == (one.text == each.case) for each in variants for one in each.options)
    struts = [each for each in variants if each.case == "strut"]
    assert {sum(len(one.text) < 5 for one in each.options) for each in struts} == {0, 1, 2, 3}


def test_follow_through_works_from_the_students_own_answer():
    variant = example_variant(template())
    assert variant.answer("P_safe").follows == ("P_E",)
    assert follow_through(template(), variant, "P_safe", {"P_E": 600}) == pytest.approx(200)
    assert follow_through(template(), variant, "P_safe", {"P_E": -600}) == pytest.approx(200)


def test_solving_again_keeps_what_was_printed_and_moves_the_key():
    wrong = template(STRUT, "is: P_E / fos", "is: 2 * P_E / fos")
    right = template(STRUT, "unit: kN\n    example: 133.947", "unit: N", "A strut {{ l }}", "A bar {{ l }}")
    for issued in objective(wrong, 30, asks="P_safe"):
        again = solve_again(right, issued)
        key = again.answer("P_safe")
        assert (again.text, again.given, key.unit) == (issued.text, issued.given, "kN")
        assert key.value == pytest.approx(issued.answer("P_safe").value / 2)
        assert [one.text for one in again.options] == [one.text for one in issued.options]
        assert all(one.correct == (abs(one.value / key.value - 1) <= 0.02) for one in again.options)


def test_solving_again_moves_a_worded_key_only_when_it_is_refuted():
    issued = example_variant(
        template(WORDED, "[tie, beam, rod, shaft, spring, girder, cantilever]", "[tie, a, b]")
    )
    moved = solve_again(template(WORDED, "right: strut, wrong: [tie,", "right: tie, wrong: [strut,"), issued)
    assert [option.text for option in moved.options if option.correct] == ["tie"]
    assert solve_again(template(WORDED, "right: strut", "right: strut or column"), issued) == issued


def lines_of(item):
    return [to_plain(line) for step in solution_of(item, example_variant(item)).steps for line in step.lines]


def test_working_shows_the_formula_the_numbers_and_the_result():
    data, length, second_moment, load, safe = lines_of(template())
    assert "l = 2.5 m = 2500 mm" in data
    assert length == "l_e = l/√2 = 2500/√2 = 1768 mm"
    assert second_moment == "I = πd⁴/64 = π × 60⁴/64 = 636200 mm⁴"
    assert load == "P_E = π²EI/l_e² = π² × 200000 × 636200/1768² = 401800 N = 401.8 kN"
    assert safe.endswith("= 401800/3 = 133900 N = 133.9 kN")


def test_working_keeps_more_figures_where_a_difference_needs_them():
    item = template(
        STRUT,
        "  I: circle",
        "  big: l_e + d / 7\n  small: big - l_e\n  I: circle",
        "P_E / fos",
        "P_E * small / d",
    )
    working = "\n".join(lines_of(item))
    assert "1776.34 − 1767.77 = 8.571 mm" in working
    # Each of the two is first found to the figures that the difference then uses.
    assert "= 1776.34 mm" in working
    assert "= 1767.77 mm" in working


def test_working_does_not_repeat_a_number_that_needs_no_arithmetic():
    item = template(STRUT, "  I: circle", "  y: -d\n  I: circle", "P_E / fos", "-P_E * y / d")
    assert "y = −d = −60 mm" in lines_of(item)


def test_a_root_shows_the_equation_that_was_solved():
    root = "  D: {solve: circle_second_moment(D) == 16 * I, between: [1 mm, 1 m], ask: D, unit: mm}\n  P_E:"
    item = template(STRUT, "  P_E:", root)
    assert example_variant(item).answer("D").value == pytest.approx(120)
    assert {"πD⁴/64 = 16I", "π × D⁴/64 = 16 × 636170", "D = 120 mm"} <= set(lines_of(item))


def test_a_formula_passes_on_the_mistakes_of_those_that_it_calls():
    source = template(STRUT, "euler_load(E, I, l_e)", "euler_load_from_rigidity(E * I, l_e)")
    slips = {slip.mistake: slip.value for slip in example_variant(source).answer("P_E").slips}
    assert slips["π not squared in Euler's formula"] == pytest.approx(401.841 / 3.14159, rel=1e-5)


@pytest.mark.parametrize("written", ["5%", "0.05"])
def test_an_answers_tolerance_is_a_share_or_a_percentage(written):
    (answer,) = example_variant(one_step("x", settings=f"unit: mm, tolerance: {written}")).answers
    assert answer.tolerance == 0.05


def test_a_figure_labels_a_step_with_the_symbol_that_its_working_uses():
    strut = template(
        STRUT.replace(
            "steps:", "figure: column(twice, ends)\nsteps:\n  twice: {is: 2 * l, symbol: '\\lambda'}"
        )
    )
    texts = {text.text for text in figure_of(strut, example_variant(strut)).texts}
    assert "λ" in texts and "twice" not in texts
