"""The templates' beam vocabulary against textbook results, and its mistakes against what they name."""

import pytest

from mechbank.mechanics import beam_formulas as beams
from mechbank.mechanics.beams import Couple, PointLoad
from mechbank.problems import library
from tests.mechanics.random_beams import stable_beams

W, w, l, EI = 30.0, 8.0, 6.0, 2e4


def after(*mistakes):
    return library.altered_functions(frozenset(mistakes))


def test_standard_cases():
    rising, falling = beams.triangular_load(w, 0, l), beams.triangular_load(w, l, 0)
    assert beams.greatest_deflection(beams.cantilever(l, [rising], EI)) == pytest.approx(
        11 * w * l**4 / (120 * EI)
    )
    assert beams.EI_deflection(beams.cantilever(l, [falling], EI), l) == pytest.approx(-w * l**4 / 30)
    span = beams.simply_supported(l, [rising], EI)
    assert beams.greatest_moment_place(span) == pytest.approx(l / 3**0.5)
    assert beams.greatest_moment(span) == pytest.approx(w * l**2 / (9 * 3**0.5))
    assert beams.greatest_slope(span) == pytest.approx(w * l**3 / (45 * EI))
    assert beams.greatest_shear(span) == pytest.approx(w * l / 3)
    overhang = beams.overhanging(l, 2, [beams.point_load(W, 1 + l + 2)], EI, left=1)
    assert beams.deflection(overhang, 1 + l + 2) == pytest.approx(-W * 4 * (l + 2) / (3 * EI))


def test_a_built_in_beam_has_two_points_of_contraflexure():
    beam = beams.supported_beam(l, [beams.fixed_at(0), beams.fixed_at(l)], [beams.point_load(W, l / 2)])
    assert [beams.contraflexure(beam, number) for number in (1.0, 2.0)] == pytest.approx([l / 4, 3 * l / 4])
    for number in (0, 1.5, 3):
        with pytest.raises(ValueError, match="no point of contraflexure"):
            beams.contraflexure(beam, number)


def test_senseless_descriptions_are_refused():
    with pytest.raises(ValueError, match="one rigidity for each length"):
        beams.stepped_rigidity([1, 2], [EI])
    with pytest.raises(ValueError, match="letters"):
        beams.cantilever(l, [], letters="A$")


def test_strain_energy_is_the_work_done_by_the_loads():
    for held in stable_beams(150):
        loads = [load for load in held.loads if isinstance(load, PointLoad | Couple)]
        beam = beams.supported_beam(held.length, held.supports, loads, held.EI, held.hinges)
        work = sum(
            -load.force * beam.deflection(load.x)
            if isinstance(load, PointLoad)
            else -load.moment * beam.slope(load.x)
            for load in loads
        )
        assert beams.beam_strain_energy(beam) == pytest.approx(work / 2, rel=1e-9, abs=1e-12)


def test_a_students_own_reaction_is_followed_through():
    beam = beams.overhanging(4, 1, [beams.point_load(6, 2), beams.point_load(2, 5)])
    assert beams.reaction(beam, 0) == pytest.approx(2.5)
    assert beams.shear(beam, 3, R=2.0) == pytest.approx(2 - 6)
    assert beams.moment(beam, 3, R=2.0) == pytest.approx(2 * 3 - 6 * 1)
    assert beams.contraflexure(beam, R=2.0) == pytest.approx(3)


# 30 at 4 on a span of 6: the left reaction is 10, and EIy = 10x³/6 − 30⟨x − 4⟩³/6 − 160x/3.
@pytest.mark.parametrize(
    ("mistake", "query", "x", "expected"),
    [
        ("Macaulay bracket kept when negative", "deflection", 2, 80 / 6 + 240 / 6 - 320 / 3),
        ("slope taken as zero at an end that is free to turn", "deflection", 2, 80 / 6),
        ("divisor left out in integrating the moment", "deflection", 2, 2 * (80 / 6 - 320 / 3)),
        ("divisor left out in the second integration", "deflection", 2, 3 * (80 / 6 - 320 / 3)),
        ("point load taken to act at mid-span", "deflection", 3, -30 * 6**3 / 48),
        ("point load treated as spread along the beam", "deflection", 3, -5 * 30 * 6**3 / 384),
        ("simple supports taken as built in", "deflection", 4, -30 * 4**3 * 2**3 / (3 * 6**3)),
        ("loads placed from the wrong end", "reaction", 0, 20),
        ("reactions swapped", "reaction", 0, 20),
        ("load shared equally between the supports", "reaction", 0, 15),
        ("load nearest the section left out", "shear", 5, 10),
        ("load nearest the section left out", "moment", 5, 50),
        ("load on the other side of the section counted", "shear", 1, -20),
        ("load on the other side of the section counted", "moment", 1, 10 - 90),
        ("lever arms measured from the left end, not from the section", "moment", 5, 50 - 120),
    ],
)
def test_each_mistake_lands_where_a_student_would(mistake, query, x, expected):
    functions = after(mistake)
    beam = functions["simply_supported"](6.0, [beams.point_load(30.0, 4.0)])
    assert functions[query](beam, x) == pytest.approx(expected)


def test_a_greatest_value_inherits_the_mistakes_of_its_place():
    beam = beams.simply_supported(6.0, [beams.point_load(30.0, 4.0)])
    wrong = after("greatest value assumed to be under the heaviest point load")["greatest_deflection"]
    assert wrong(beam) == pytest.approx(30 * 4**2 * 2**2 / (3 * 6))
