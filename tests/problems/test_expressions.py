import math

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from mechbank._support.errors import InputError
from mechbank.problems import library
from mechbank.problems.expressions import Scope, parse
from mechbank.problems.steps import FAILURES
from mechbank.problems.systems import named_system
from mechbank.problems.typeset import formula_tex


def value(source, **names):
    return parse(source).evaluate(Scope(names, library.functions()))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2 + 3 * 4**2 / 8", 8),
        ("-2**2", -4),
        ("pi", math.pi),
        ("250 MPa", 250e6),
        ("1.5e3 mm", 1.5),
        ("20 [kN/m] * 2 m", 40e3),
        ("sin(30 degree)", 0.5),
        ("60 rpm", 2 * math.pi),
        ("1 if 2 < 3 <= 3 and not 1 > 2 else 0", 1),
        ("2 if 'a 1 m' in ['a 1 m', 'b'] else 3", 2),
        ("round_up(8.66 mm, 1 mm)", 0.009),
        ("round_up(0.1 * 3 / 0.3)", 1),
    ],
)
def test_value(source, expected):
    assert value(source) == pytest.approx(expected)


def test_a_comparison_is_not_decided_by_binary_noise():
    assert 0.1 + 0.2 != 0.3
    assert value("0.1 + 0.2 <= 0.3") and value("0.1 + 0.2 == 0.3")
    assert not value("0.3000001 <= 0.3")


def test_a_quantity_is_in_the_units_of_its_scope():
    assert parse("2 kN").evaluate(Scope({}, {}, named_system("N mm"))) == pytest.approx(2000)
    assert parse("2 GPa").evaluate(Scope({}, {}, named_system("N mm"))) == pytest.approx(2000)


@pytest.mark.parametrize(
    "source",
    [
        "x.__class__",
        "x[0]",
        "(lambda: 1)()",
        "[y for y in x]",
        "f'{x}'",
        "(y := 1)",
        "max(*x)",
        "max(**x)",
        "x ^ 2",
        "1 << 99",
        "1j",
        "None",
        "[1, 2]",
        "2 x",
        "1e999",
        "1" + "+1" * 600,
        "-" * 40 + "1",
        "(" * 400 + "1" + ")" * 400,
        "",
        "1 # 2",
    ],
)
def test_what_is_not_listed_is_refused(source):
    with pytest.raises(InputError):
        parse(source)


@pytest.mark.parametrize("source", ["9**9**9", "'a' * 1e9", "'a' + 'a'", "max([1] + [1])", "(-8)**0.5"])
def test_nothing_can_grow_without_bound_or_turn_complex(source):
    with pytest.raises(FAILURES):
        value(source)


TOKENS = ["x", "2", "0", "1e99", " mm", "[m]", "pi", "sqrt", "min", "'a'", " if ", " else ", " in ", " not "]


@settings(max_examples=600)
@given(st.lists(st.sampled_from([*TOKENS, *"+-*/()[],<=.", "**"]), max_size=12).map("".join) | st.text())
@example("\x00")
@example("\ud800")
@example("1[m**9**9]")
def test_fuzzed_text_is_read_or_refused_cleanly(source):
    try:
        expression = parse(source)
    except InputError as error:
        assert error.mend
        return
    try:
        result = expression.evaluate(Scope({"x": 2.0}, library.functions()))
    except FAILURES:
        return
    assert isinstance(result, float | bool | str | tuple)


@pytest.mark.parametrize(
    ("source", "tex"),
    [
        ("W * l**3 / (3 * E * I)", r"\dfrac{W l^{3}}{3 E I}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("a + (-b)", r"a + \left(-b\right)"),
        ("(a * b)**2", r"\left(a b\right)^{2}"),
        ("(a / b)**2", r"\left(\dfrac{a}{b}\right)^{2}"),
        ("(-a)**2", r"\left(-a\right)^{2}"),
        ("-(a + b) * c", r"-\left(a + b\right) c"),
        ("a * -b", r"a \left(-b\right)"),
        ("2 * (1 / 3)", r"2 \times \dfrac{1}{3}"),
        ("a * 2", r"a \times 2"),
        ("1 * l**1 / 1", "l"),
        ("EI**2", r"\left(EI\right)^{2}"),
        ("h2**2", r"\left(h^2\right)^{2}"),
        ("cos(alpha)**2 * sigma_max", r"\cos^{2}\left(\alpha\right) \sigma_{\mathrm{max}}"),
    ],
)
def test_typeset_formula_keeps_its_meaning(source, tex):
    assert formula_tex(parse(source).tree) == tex
