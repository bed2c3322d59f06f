import pytest

from mechbank.checking import fairness
from mechbank.checking.guessing import Guessing
from mechbank.checking.report import Findings, Report
from mechbank.marking.judging import judge
from mechbank.problems.variant import Answer, Option, Variant
from tests.problems.samples import FORMULA, STRUT, WORDED, bank_of, edited, template


@pytest.fixture
def check(mechbank, tmp_path):
    return lambda *sources, flags=(): mechbank(
        "check", "--bank", bank_of(tmp_path, *sources), "--variants", 20, "--jobs", 1, *flags
    )


def test_sound_templates_pass_and_are_described(check):
    outcome = check(STRUT, FORMULA, WORDED, flags=["--strict"])
    assert outcome.code == 0
    row = next(line for line in outcome.out.splitlines() if line.startswith("X1"))
    assert row.split()[:6] == ["X1", "ok", "0.00%", "agree", "20", "95%"]
    assert int(row.split()[6].lstrip("~").replace(",", "")) == pytest.approx(2079, rel=0.02)  # of 2,187
    assert "the hub of simple ratios" in outcome.out


FAULTS = {
    "example": (("example: 133.947", "example: 135"), "the example gives P_safe = 133.947, not 135"),
    "unit": (("unit: kN\n    example: 133.947", "unit: MPa"), "are those of N, not of MPa"),
    "sum": (("P_E / fos", "P_E / fos + l * 1e-3 [N/m] + d"), "dimensions of P_safe are not consistent"),
    "comparison": (("l_e / (d / 4) >= 100", "d <= 70"), "dimensions of the two sides differ"),
    "fails": (("P_E / fos", "P_E / fos / (fos - 2)"), "divides by zero"),
    "not finite": (
        ("P_E / fos", "P_E / fos * (1e99 * 1e99 * 1e99 * 1e99 if fos == 2 else 1)"),
        "not a finite number",
    ),
    "impossible": ((">= 100", ">= 1e6"), "no variant in 5000 draws"),
    "rare": ((">= 100", ">= 790"), "of draws meet the requirements"),
    "hidden": ((", of {{ d }} diameter,", ""), "needs d, which the question does not show"),
    "hidden word": (("is {{ ends }}", "is held"), "needs ends"),
    "hidden in a branch": (("{{ d }}", "{% if ends == 'fixed-free' %}{{ d }}{% endif %}"), "needs d"),
    "told": (("A strut {{ l }}", "A strut for {{ P_E }}, {{ l }}"), "prints its own answer P_E"),
    "rounded": (
        (
            "A strut {{ l }}",
            "With {{ I }}, a strut {{ l }}",
            "I: circle_second_moment(d)",
            "I: {is: circle_second_moment(d), unit: mm**4}",
        ),
        "prints I rounded",
    ),
    "idle": (("left-out: P_E}", "left-out: P_E, same: P_E / fos}"), "'same' never differs from the key"),
    "negative": (("P_E / fos", "P_E / fos * (7 - 2 * fos)"), "is negative, but has no 'sign'"),
    "zero": (("P_E / fos", "P_E / fos * (fos - 2)\n    objective: false"), "is zero"),
    "zero with options": (("P_E / fos", "P_E / fos * (fos - 2)"), "four options cannot be made round 0"),
    "not whole": (("example: 133.947", "whole: true"), "not a whole number"),
    "far shortcut": (
        ("    mistakes:", "    also: {rough: 1.2 * right}\n    mistakes:"),
        "is over 10% from P_safe",
    ),
    "fragile": (
        ("P_E / fos", "P_E * (I / circle_second_moment(d) - 0.999) * 1000 / fos"),
        "rounding I to four figures",
    ),
    "tex": (("$E =", "$\\nosuch E ="), "nosuch"),
    "figure": (("steps:", "figure: colum(l, ends)\nsteps:"), "Did you mean 'column'"),
}


@pytest.mark.parametrize("kind", FAULTS)
def test_each_kind_of_fault_is_caught(check, kind):
    pairs, words = FAULTS[kind]
    outcome = check(edited(STRUT, *pairs))
    assert outcome.code == 1
    assert any(words in line and "item0.yaml" in line for line in outcome.out.splitlines()), outcome.out


@pytest.mark.parametrize(
    ("pairs", "words"),
    [
        (("right: 4", "right: 8"), "does not agree with 'equals'"),
        (("factor not squared: 2", "factor not squared: 2 * 2"), "are the same formula"),
    ],
)
def test_a_wrong_formula_key_is_caught(check, pairs, words):
    outcome = check(edited(FORMULA, *pairs))
    assert (outcome.code, words in outcome.out) == (1, True)


def test_swapping_the_sides_of_a_square_never_differs(check):
    square = edited(STRUT, "circle_second_moment(d)", "rectangle_second_moment(d, d) * 12 * pi / 64")
    assert check(square).code == 0
    outcome = check(square, flags=["--strict"])
    assert outcome.code == 1
    assert "'width and depth swapped' never differs from the key" in outcome.out


def test_too_few_variants_is_a_warning(check):
    outcome = check(edited(STRUT, "step: 5,", "step: 40,", "step: 0.25", "step: 1"))
    assert (outcome.code, "distinct variants" in outcome.out) == (0, True)


def test_an_unreadable_template_does_not_hide_the_others(check):
    outcome = check(STRUT, "id: [", edited(WORDED, "cases:", "case:"))
    assert outcome.code == 2
    assert "X1     ok" in outcome.out and "item2.yaml" in outcome.out and "item1.yaml" in outcome.err


def test_a_key_that_the_marker_refuses_is_caught(monkeypatch):
    monkeypatch.setattr(
        fairness, "judge", lambda typed, key, *rest, **more: judge(typed, 2 * key, *rest, **more)
    )
    findings = Findings(template(), Report("X1"))
    fairness.check_answer(findings, {}, Answer("P_E", 12.5, "kN", "it"))
    assert "the marker calls the key '12.5' wrong" in findings.report.faults["marker P_E"]


def numbers(*values):
    return tuple(Option(str(value), value, index == 0) for index, value in enumerate(values))


def test_an_option_too_near_the_key_is_caught():
    findings = Findings(template(), Report("X1"))
    answers = (Answer("y", 100, "", "it"),)
    fairness.check_options(
        findings, Variant("X1", "A", "", {}, answers, asks="y", options=numbers(100, 104, 50, 200))
    )
    assert "within 5%" in findings.report.faults["options"]


def test_blind_rules_win_where_they_should():
    guessing = Guessing()
    guessing.add(numbers(100, 33.3, 125, 803))
    won = {rule for rule, rate in guessing.rates.items() if rate == 1}
    assert won == {"always A", "the second smallest", "the roundest", "the hub of simple ratios"}
