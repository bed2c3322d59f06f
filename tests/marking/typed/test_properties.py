import math
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechbank import judge
from mechbank._support.numerals import number_text, superscript
from mechbank._support.units import quantity_text, registry, unit_of
from mechbank.marking.judging import judge_choice, judge_mark
from mechbank.marking.typed.cleaning import LONGEST_ANSWER
from mechbank.marking.typed.unit_names import EXACT, UNLIKELY
from mechbank.marking.typed.units import asked_measure

# For each kind of quantity: units as Pint spells them, and as students do. Pint supplies the sizes.
KINDS = [
    {
        "MPa": "MPa|Mpa|mpa|N/mm2|N/mm²|N mm^-2|MN/m^2|megapascals",
        "GPa": "GPa|GPA|kN/mm2|GN/m²",
        "kPa": "kPa|KPa|kN/m2",
        "Pa": "Pa|N/m^2|pascal",
        "psi": "psi|PSI|lb/in2|lbf/sq in",
        "ksi": "ksi|kip/in^2",
        "bar": "bar|bars",
    },
    {"N": "N|newtons", "kN": "kN|KN|kn", "MN": "MN", "lbf": "lb|lbs|lbf", "kip": "kip|kips", "kgf": "kgf"},
    {
        "kN*m": "kNm|kN-m|kN.m|kN m|KN·M",
        "N*m": "Nm|N-m|N*m",
        "N*mm": "Nmm|N-mm|N mm",
        "J": "J|joules",
        "kip*ft": "kip-ft|ft-kips",
        "lbf*inch": "lb-in|in-lb|lbf in",
    },
    {"mm": "mm|MM", "m": "m|metres", "um": "µm|um|microns", "inch": 'in|"|inches', "ft": "ft|'|feet"},
    {"mm**2": "mm2|sq mm", "m**2": "m²|square metres", "inch**2": "in^2|sq. in"},
    {"mm**3": "mm3|cubic mm", "cm**3": "cc|cm³", "liter": "L|litres", "m**3": "m^3"},
    {"mm**4": "mm4|mm⁴|mm**4", "cm**4": "cm^4", "m**4": "m4", "inch**4": "in⁴"},
    {"N/mm": "N/mm|N per mm", "kN/m": "kN/m", "N/m": "N/m|N m-1", "lbf/inch": "lb/in", "kip/ft": "klf"},
    {"kN*m**2": "kNm2|kN-m²", "N*mm**2": "Nmm^2", "kip*ft**2": "kip-ft2"},
    {"kN*m**3": "kNm3", "N*mm**3": "N·mm³", "kip*ft**3": "kip ft^3"},
    {"kW": "kW|KW", "W": "W|watts|J/s", "hp": "hp|horsepower"},
    {"rpm": "rpm|rev/min|R.P.M.", "rad/s": "rad/s|radians per second"},
    {"m/s": "m/s|m/sec", "km/hour": "km/h", "ft/s": "ft/s"},
    {"rad": "rad|radians", "degree": "°|deg|degrees", "mrad": "mrad"},
    {"degree/m": "°/m|deg per m", "rad/m": "rad/m", "rad/mm": "rad/mm"},
    {"N*m/rad": "Nm/rad", "N*mm/degree": "N-mm/deg"},
    {"": "mm/mm|strain", "percent": "%|per cent", "microstrain": "με|microstrain|µm/m"},
    {"delta_degC": "°C|K|deg C", "delta_degF": "°F"},
]
UNITS = [unit for kind in KINDS for unit in kind]
KEYS = st.builds(lambda sign, power: sign * 10.0**power, st.sampled_from([1, -1]), st.floats(-6, 9))
VERDICTS = {"correct", "wrong", "blank", "review"}


def spellings(value):
    digits, power = f"{value:.4e}".split("e")
    power, plain = int(power), f"{value:,.{max(4, 5 - int(power))}f}"
    usual = [
        f"{value:.5e}",
        f"{value:.5E}",
        f"{digits}x10^{power}",
        f"{digits} * 10**({power})",
        f"{digits}×10{superscript(power)}".replace("-", "−"),
        f"{digits.replace('.', ',')} X 10^{power}",
        number_text(value, 6),
        plain,
        plain.replace(",", "\u202f"),
        plain.replace(",", "'"),
        plain.translate(str.maketrans(",.", ".,")),
    ]
    return usual + [
        re.sub(r"[0-9]", lambda digit, zero=zero: chr(zero + int(digit[0])), plain)
        for zero in (0x966, 0x660, 0xFF10)
    ]


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: next(iter(kind)))
@settings(max_examples=12)
@given(key=KEYS, chance=st.randoms(use_true_random=True))
def test_any_key_is_right_in_any_unit_and_spelling_and_wrong_when_it_is_off(kind, key, chance):
    asked = chance.choice(list(kind))
    for unit, typed_units in kind.items():
        value = key * unit_of(asked).size / unit_of(unit).size
        for typed_unit in typed_units.split("|"):
            form = chance.choice(["{} {}", "{}{}", "x = {} {}", " {}\u00a0{}. ", "approx {} {}"])
            typed = form.format(chance.choice(spellings(value)), typed_unit)
            assert judge(typed, key, asked, 0.001).verdict == "correct", typed
            assert judge(typed, key * 1.03, asked).verdict == "wrong", typed
            assert judge(typed, -key, asked).verdict == "wrong", typed


@pytest.mark.parametrize(
    "unit", [*UNITS, "1/delta_degC", "kg/m**3", "1/m", "m/s**2", "mm**2/N", "turn", "mile"]
)
def test_a_keys_unit_has_pints_size_and_is_read_as_we_print_it(unit):
    ours, pints = asked_measure(unit), unit_of(unit)
    assert (ours.size * ours.radians, ours.dimension) == (pytest.approx(pints.size), pints.dimension)
    if unit != "mile":
        assert judge(quantity_text(1.2345e7, unit), 1.2345e7, unit).verdict == "correct"


def test_each_symbol_has_pints_size():
    otherwise = {
        "lb": "lbf",
        "lbm": "lb",
        "Hz": "rps",
        "C": "K",
        "F": "delta_degF",
        "°": "deg",
        "%": "percent",
    }
    otherwise |= {"kpsi": "ksi", "Msi": "Mpsi", "psf": "lbf/ft**2", "ksf": "kip/ft**2", "plf": "lbf/ft"}
    otherwise |= {"kmph": "kph", "klf": "kip/ft", "‰": "mm/m", "ε": "m/m", "mε": "mm/m"}
    otherwise |= dict.fromkeys(("με", "uε", "ue", "μe", "μ"), "um/m")
    for symbol, measure in (EXACT | UNLIKELY).items():
        one = registry().Quantity(1.0, otherwise.get(symbol, symbol)).to_base_units()
        assert measure.size * measure.radians == pytest.approx(one.magnitude), symbol


def assert_is_judged(text, unit="MPa", sign="", mark=None):
    judged = judge(text, 125, unit, sign=sign, decimal_mark=mark)
    assert judged.verdict in VERDICTS
    assert not any(map(math.isnan, judged.readings)), text
    assert judge_choice(text, "B").verdict in VERDICTS
    assert 0 <= judge_mark(text, 10).marks <= 10
    return judged


@settings(max_examples=200)
@given(st.text(max_size=60))
def test_no_text_crashes_the_reader(text):
    assert_is_judged(text)


SIGNS = "0 1 5 10 125 000 999 1e999 1e-999 ½ ² ⁻ ₁ १ . , ' \" / - + ± ^ ** * x e E ( ) = : ; % ° π"
WORDS = "MPa mPa N k m mm in ft kg lb rad GPa9 deg C per sq or and is at the tensile down -ve ans inf zero pi"
AWKWARD = ["\n", "\\frac{", "}", "İ", "ß", "\x00", "\u202e", "\ud800"]
PIECES = [*SIGNS.split(), *WORDS.split(), *AWKWARD, *" " * 4]


def test_no_jumble_of_an_answers_pieces_crashes_the_reader_or_lets_the_key_pick_a_reading():
    chance = random.Random(1)
    for _ in range(4000):
        text = "".join(chance.choices(["125", *PIECES], [15, *[1] * len(PIECES)], k=chance.randint(1, 7)))
        unit, mark = chance.choice(UNITS), chance.choice([None, "point", "comma"])
        values = assert_is_judged(text, unit, "tension positive", mark).readings
        for value in filter(math.isfinite, values):
            again = judge(text, value, unit, 0, sign="tension positive", decimal_mark=mark)
            assert again.readings == values, text
            assert again.verdict == "review" or max(values) == pytest.approx(min(values)), text


@pytest.mark.parametrize(
    "piece",
    [
        "1",
        "1 ",
        "1,",
        "1.",
        "(",
        "(1)",
        "1=",
        "a",
        "a ",
        "1/",
        "m/",
        "kg ",
        "-",
        "at the ",
        "½",
        "ﷺ",
        "1e",
        "\\text{",
    ],
)
def test_long_repetitive_text_does_not_stall_the_reader(piece):
    for start, end in (("", ""), ("1 ", "!x"), ("1 (", "x")):
        assert assert_is_judged(start + piece * (490 // len(piece)) + end).verdict != "correct"


def test_the_limit_on_an_answers_length():
    assert judge("125 MPa".ljust(LONGEST_ANSWER), 125, "MPa").verdict == "correct"
    for text in ("125 MPa".ljust(LONGEST_ANSWER + 1), "9" * 1_000_000):
        judged = assert_is_judged(text)
        assert (judged.verdict, judged.reason) == ("review", "It is longer than 500 characters.")
