"""The printed working for random beams: its arithmetic is redone from the TeX, and compared with `Beam`."""

import re
from functools import cache

import pytest

from mechbank._support.errors import InputError
from mechbank._support.resources import PACKAGED_BANK
from mechbank._support.tex import parse_tex
from mechbank.mechanics import beam_formulas
from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller
from mechbank.mechanics.beams._terms import redundancy
from mechbank.problems.bank import Bank
from mechbank.problems.explaining import Context, all_explainers
from mechbank.problems.generate import example_variant
from mechbank.problems.illustrate import figure_of
from mechbank.problems.systems import named_system
from mechbank.problems.working import solution_of
from tests.mechanics.random_beams import stable_beams
from tests.problems.samples import bank_of, edited, template

METHODS = ["integration", "moment-area", "conjugate-beam", "strain-energy"]
UNKNOWN = r"(?:EI(?:_\{\\mathrm\{min\}\})?\\,(?:\\Delta)?\\theta|[RM]'?)_\{\w+\}|C_\d"


@cache
def beams():
    """A third have one EI throughout."""
    return [
        Beam(beam.length, 2000.0, beam.supports, beam.hinges, beam.loads) if index % 3 == 0 else beam
        for index, beam in enumerate(stable_beams(220))
        if abs(beam.greatest_deflection().value) > 1e-9
    ]


def working(name, beam, *arguments, method=None, memory=None):
    context = Context("Heading", "z", 0.0, method, named_system("kN m"), {} if memory is None else memory)
    lines = [line for step in all_explainers()[name](context, beam, *arguments) for line in step.lines]
    for tex in re.findall(r"\$+([^$]+)\$+", " ".join(lines)) if beam in beams()[:25] else ():
        parse_tex(tex)
    return lines


def terms_of(tex, **names):
    """The value of each term of a printed sum."""
    tex = re.sub(r"\\,\\text\{[^}]*\}", "", tex).replace(r"\times", "*")
    tex = re.sub(UNKNOWN, lambda unknown: f"({names[unknown[0]]})", tex)
    tex = re.sub(r"\^\{?(-?\d+)\}?", r"**(\1)", tex)
    tex = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)", tex).replace(r"\,", "*")
    tex = re.sub(r"\\langle (.*?)\\rangle", r"(\1)", tex)
    return [eval(term, {}, dict(names)) for term in re.split(r" (?=[-+] )(?![^(]*\))", tex.strip())]


def assert_adds_up(tex, expected, **names):
    terms = terms_of(tex, **names)
    assert sum(terms) == pytest.approx(expected, abs=3e-4 * sum(map(abs, terms)) + 1e-9), tex


def equations(lines):
    return [line.strip("$") for line in lines if line.startswith("$$")]


def checked(lines):
    """Redoes each sum and each equation solved. Returns the value last stated for each symbol."""
    stated, conditions = {}, []
    for equation in equations(lines):
        *condition, result = equation.split(r"\quad\Rightarrow\quad ")
        conditions += [one.removesuffix(" = 0 ") for one in condition]
        symbol, *sides = result.split(" = ")
        if re.search(r"(?<![a-z])[xu](?![a-z])|\\int", " ".join(sides)) or re.search(UNKNOWN, sides[-1]):
            continue
        if sides == ["0"] and re.search(UNKNOWN, symbol) and not re.fullmatch(UNKNOWN, symbol):
            conditions.append(symbol)
            continue
        stated[symbol] = sum(terms_of(sides[-1]))
        assert_adds_up(sides[0], stated[symbol])
    for condition in conditions:
        assert_adds_up(condition, 0, **stated)
    for area, size in re.findall(r"\$A_\{\d+\} = (.*?) = (.*?)\$", " ".join(lines)):
        assert_adds_up(area, sum(terms_of(size)))
    return stated


def near(value, scale):
    return pytest.approx(value, rel=1e-4, abs=1e-7 * scale)


def test_the_beams_are_of_every_kind():
    assert len(beams()) >= 100
    for kind in (redundancy, lambda beam: not redundancy(beam), lambda beam: beam.hinges):
        assert sum(bool(kind(beam)) for beam in beams()) >= 20


def test_reactions():
    for beam in beams():
        lines, memory, letters = [], {}, []
        for support in beam.supports:
            lines += working("reaction", beam, support.x, memory=memory)
            letters.append(memory[beam].sheet.letter(support.x))
        stated = checked(lines)
        for support, letter in zip(beam.supports, letters, strict=True):
            assert stated[f"R_{{{letter}}}"] == near(beam.reaction(support.x), 100), beam


@pytest.mark.parametrize(("name", "symbol"), [("shear", "V"), ("moment", "M")])
def test_shear_and_moment(name, symbol):
    for index, beam in enumerate(beams()):
        x, side = index % (2 * beam.length + 1) / 2, ("left", "right")[index % 2]
        assert checked(working(name, beam, x, side))[symbol] == near(getattr(beam, name)(x, side), 100), beam


@pytest.mark.parametrize("method", METHODS)
def test_slope_and_deflection(method):
    for index, beam in enumerate(beams()):
        x, side = index % (2 * beam.length + 1) / 2, ("left", "right")[index % 2]
        if method == "strain-energy" and (redundancy(beam) or x in beam.hinges):
            with pytest.raises(InputError, match="not worked"):
                working("slope", beam, x, side, method=method)
            continue
        memory = {}
        lines = working("slope", beam, x, side, method=method, memory=memory)
        lines += working("deflection", beam, x, method=method, memory=memory)
        stated = checked(lines)
        assert stated.get(r"\theta", 0) == near(beam.slope(x, side), 1), beam
        assert stated.get("y", 0) == near(beam.deflection(x), 1), beam


def test_the_printed_equations_are_the_beams_own_curves():
    for beam in beams():
        lines = working("deflection", beam, 1.0)
        names = checked(lines) | {"x": beam.length - 0.25}  # Past the start of every bracket.
        curve = next(one for one in equations(lines) if r"\,y = " in one).split(" = ")[1]
        curve = re.sub(r"(?<=[}\d]) (?=x|\\langle)", "*", curve)
        assert_adds_up(curve, beam_formulas.EI_deflection(beam, names["x"]), **names)


def roots_stated(lines, x):
    """Checks the equations in x, or in u, against the root."""
    shifted = re.search(r"u = x - ([\d.]+)", " ".join(lines))
    found = [one for one in equations(lines) if one.endswith(" = 0") and re.search(r"(?<![a-z])[xu]\b", one)]
    for equation in found:
        assert_adds_up(equation.removesuffix(" = 0"), 0, x=x, u=x - float(shifted[1]) if shifted else 0)
    return bool(found)


@pytest.mark.parametrize("method", METHODS[:3])
def test_the_equation_for_the_greatest_deflection_has_its_root_there(method):
    solved = sum(
        roots_stated(working("greatest_deflection", beam, method=method), beam.greatest_deflection().x)
        for beam in beams()
    )
    assert solved >= 20


def test_the_equation_for_contraflexure_has_its_root_there():
    crossing = [beam for beam in beams() if beam.contraflexure()]
    assert (
        sum(roots_stated(working("contraflexure", beam), beam.contraflexure()[0]) for beam in crossing) >= 30
    )


def test_greatest_values():
    for beam in beams():
        assert abs(checked(working("greatest_shear", beam))["V"]) == near(
            beam_formulas.greatest_shear(beam), 1
        )
        lines = [line for line in working("greatest_moment", beam) if not re.search(r"\bx\b.* = 0\$\$", line)]
        moments = [abs(value) for symbol, value in checked(lines).items() if symbol.startswith("M(")]
        assert max(moments) == near(abs(beam.greatest_moment().value), 1), beam
        steepest = max(
            abs(beam.slope(i / 8, side)) for i in range(8 * beam.length + 1) for side in ("left", "right")
        )
        assert steepest * 0.9999 <= abs(checked(working("greatest_slope", beam))[r"\theta"]) <= steepest * 1.1


def test_strain_energy():
    for beam in beams():
        assert checked(working("beam_strain_energy", beam))["U"] == near(
            beam_formulas.beam_strain_energy(beam), 0
        )


def test_a_propped_cantilever_is_solved_by_compatibility():
    beam = Beam(8.0, 1.0, [Fixed(0), Roller(8)], loads=[DistributedLoad(0, 8, 10, 10)])
    lines = working("reaction", beam, 8.0)
    assert "At $x = 8\\,\\text{m}$, $y = 0$:" in lines
    assert checked(lines) == {"C_1": 0, "C_2": 0, "R_{A}": 50, "M_{A}": -80, "R_{B}": 30}


@pytest.mark.parametrize("method", METHODS[1:3])
def test_the_heights_of_an_area_that_stops_between_loads_are_found_first(method):
    lines = working("slope", Beam(26.0, 1.0, [Fixed(0)], loads=[PointLoad(26, 2)]), 10.0, method=method)
    assert checked(lines)["M({10})"] == -32
    assert any("runs from $-52$ to $-32$" in line for line in lines)


HINGED = Beam(44.0, 1.0, [Fixed(0), Roller(44)], [24], [PointLoad(12, 12), Couple(44, 30)])


def test_the_place_where_the_diagram_crosses_its_axis_is_given_once():
    lines = working("deflection", HINGED, 24.0, method="conjugate-beam")
    assert sum("the moment is zero at $x = 10.286" in line for line in lines) == 1


@pytest.mark.parametrize("method", METHODS[1:3])
@pytest.mark.parametrize("side", ["left", "right"])
def test_a_slope_at_a_hinge_names_its_side(method, side):
    words = " ".join(working("slope", HINGED, 24.0, side, method=method))
    assert f"just {side} of B" in words
    assert ("adds its kink" in words) == (method == "moment-area" and side == "right")


def test_nothing_is_derived_twice():
    beam, memory = Beam(6.0, 2e4, [Pin(0), Roller(6)], loads=[PointLoad(4, 40)]), {}
    first, second = (working("deflection", beam, x, memory=memory) for x in (4.0, 2.0))
    assert any("C_1" in line for line in first)
    assert not any("C_1" in line for line in second)


RIGIDITY = "  E: 200 GPa\n  I: 80e6 [mm**4]\n  EI: flexural_rigidity(E, I)\n"
BEAM = """
id: X1
title: T
type: A
working: kN m
given:
  l: {value: 6, unit: m}
  W: {value: 40, unit: kN}
question: Take {{ l }} and {{ W }}.
steps:
  beam: simply_supported(l, [point_load(W, 4 m)], 16000 [kN*m**2], letters='PQ')
  y: {is: 'abs(deflection(beam, 4 m))', ask: the deflection, unit: mm}
"""


def test_a_magnitude_is_explained_under_the_beams_own_letters():
    item = template(BEAM)
    steps = solution_of(item, example_variant(item)).steps
    assert [step.heading for step in steps[1:]] == [
        "Reactions",
        "Bending moment",
        "Slope and deflection",
        "Boundary conditions",
        "Deflection",
    ]
    assert steps[1].lines[0].startswith("Moments about Q")
    assert steps[-1].answer == "y"
    assert steps[-1].lines[-1].endswith(r"= 8.889\,\text{mm}$$")


def test_a_rigidity_is_not_said_to_equal_itself():
    item = template(BEAM, "16000 [kN*m**2]", "EI", "steps:\n", "steps:\n" + RIGIDITY)
    line = next(
        step for step in solution_of(item, example_variant(item)).steps if "rigid" in step.heading
    ).lines[0]
    assert line.startswith("$$EI = 200")


def test_an_inherited_mistake_that_leaves_nothing_is_not_listed():
    slips = (
        example_variant(template(BEAM, "deflection(beam, 4 m)", "slope(beam, 0)", "unit: mm", "unit: rad"))
        .asked[0]
        .slips
    )
    assert slips
    assert all(slip.value for slip in slips)


def test_check_passes_over_the_mistakes_that_do_not_fit_a_beam(mechbank, tmp_path):
    source = edited(BEAM, "unit: mm", "unit: mm, example: 8.889")
    outcome = mechbank("check", "--bank", bank_of(tmp_path, source), "--variants", 2, "--jobs", 1, "--strict")
    assert outcome.code == 0, outcome.out


def test_a_reversed_couple_keeps_its_label():
    item = Bank(PACKAGED_BANK).template("S08")
    assert any("30" in text.text for text in figure_of(item, example_variant(item)).texts)


def test_an_unknown_method_is_refused():
    with pytest.raises(InputError, match="moment-area"):
        template(BEAM + "method: guesswork\n")
