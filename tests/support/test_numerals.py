import pytest

from mechbank._support.errors import InputError
from mechbank._support.numerals import number_text, plain_number, round_figures, round_places
from mechbank._support.units import quantity_text, unit_of


def test_ties_round_away_from_zero():
    assert [round_places(value, 2) for value in (2.675, -2.675, 0.125)] == [2.68, -2.68, 0.13]
    assert round_figures(2.675, 3) == 2.68


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (9.996, "10.0"),
        (-88.74, "−88.7"),
        (0.0054, "0.00540"),
        (999_999, "1.00 × 10⁶"),
        (4.5e-5, "45.0 × 10⁻⁶"),
        (-0.0, "0"),
    ],
)
def test_three_figures(value, text):
    assert number_text(value, 3, keep_zeros=True).replace("\u00a0", " ") == text


def test_a_plain_number_has_no_power_of_ten():
    assert [plain_number(value) for value in (42825912.0, 4.5e-5, -0.12)] == ["42825900", "0.000045", "-0.12"]


def test_units_print_as_engineers_write_them():
    printed = [quantity_text(2, unit).replace("\u00a0", " ") for unit in ("kN*m**2", "degree", "inch**4", "")]
    assert printed == ["2 kN·m²", "2°", "2 in⁴", "2"]


@pytest.mark.parametrize("unit", ["degC", "ampere", "m**99", "9**9**9", "furlongs per", "m" * 5000])
def test_a_unit_from_outside_mechanics_is_refused(unit):
    with pytest.raises(InputError):
        unit_of(unit)
