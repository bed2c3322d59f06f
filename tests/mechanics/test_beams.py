import dataclasses
import math
import pickle
import subprocess
import sys

import pytest
from pytest import approx

from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller


def span(**changes):
    return Beam(**{"length": 6.0, "EI": 2e7, "supports": [Pin(0), Roller(6)], **changes})


def test_an_off_centre_load_gives_the_textbook_results():
    beam = span(loads=[PointLoad(4, 40e3)])
    assert (beam.reaction(0), beam.reaction(6)) == approx((40e3 / 3, 80e3 / 3))
    assert beam.deflection(4) == approx(-40e3 * 4**2 * 2**2 / (3 * 2e7 * 6))
    assert beam.greatest_moment() == approx((4, 40e3 * 4 * 2 / 6))
    sag = 40e3 * 2 * 32**1.5 / (9 * math.sqrt(3) * 2e7 * 6)
    assert beam.greatest_deflection() == approx((math.sqrt(32 / 3), -sag), rel=1e-12)


def test_a_built_in_beam_has_fixing_moments_and_two_points_of_contraflexure():
    beam = span(supports=[Fixed(0), Fixed(6)], loads=[DistributedLoad(0, 6, 10, 10)])
    assert (beam.fixing_moment(0), beam.fixing_moment(6)) == approx((-30, 30))
    assert (beam.moment(0), beam.moment(3), beam.moment(6)) == approx((-30, 15, -30))
    assert beam.contraflexure() == approx((3 - math.sqrt(3), 3 + math.sqrt(3)))
    assert beam.greatest_moment() == approx((0, -30))


def test_a_triangular_load_peaks_where_the_tables_say():
    beam = span(loads=[DistributedLoad(0, 6, 0, 9)])
    assert beam.greatest_moment() == approx((6 / math.sqrt(3), 9 * 36 / (9 * math.sqrt(3))))
    assert beam.greatest_deflection().x == approx(6 * math.sqrt(1 - math.sqrt(8 / 15)), rel=1e-12)
    assert beam.greatest_shear() == approx((6, -18))


def test_a_jump_gives_its_right_side_unless_asked_and_an_end_gives_the_inside():
    beam = span(loads=[PointLoad(2, 30), Couple(3, 12)])
    assert (beam.shear(2, "left"), beam.shear(2)) == approx((18, -12))
    assert (beam.moment(3, side="left"), beam.moment(3)) == approx((24, 36))
    assert [beam.shear(x, side) for x in (0, 6) for side in ("left", "right")] == approx([18, 18, -12, -12])


def test_a_hinge_carries_no_moment_and_has_two_slopes():
    beam = span(EI=1, supports=[Fixed(0), Roller(6)], hinges=[2], loads=[PointLoad(2, 3)])
    assert beam.moment(2) == beam.reaction(6) == 0
    assert (beam.slope(2, "left"), beam.slope(2), beam.deflection(2)) == approx((-6, 2, -8))
    assert beam.contraflexure() == ()


def test_a_couple_that_reverses_the_moment_is_a_point_of_contraflexure():
    assert span(loads=[Couple(2, 5)]).contraflexure() == (2,)


def test_what_should_be_zero_is_exactly_zero():
    beam = span(length=7.3, supports=[Pin(0.7), Roller(6.1)], loads=[DistributedLoad(0.7, 6.1, 1.1, 1.1)])
    assert [beam.deflection(6.1), beam.moment(6.1), beam.shear(7), beam.slope(3.4)] == [0, 0, 0, 0]
    assert beam.contraflexure() == ()


def test_an_unloaded_beam_stays_straight():
    assert span().greatest_deflection() == span(loads=[PointLoad(6, 5)]).greatest_moment() == (0, 0)


def test_places_that_differ_by_rounding_are_one():
    beam = Beam(0.3, 1, [Pin(0), Roller(0.1 + 0.2)], loads=[PointLoad(0.1, 3)])
    assert (beam.reaction(0.3), beam.shear(0.3 - 0.2)) == approx((1, -1))


@pytest.mark.parametrize(("metre", "newton"), [(1e3, 1), (1e-6, 1e9), (1e6, 1e-9)])
def test_any_consistent_units_will_do(metre, newton):
    def propped(m, N):
        return Beam(6 * m, 2e7 * N * m**2, [Fixed(0), Roller(6 * m)], loads=[PointLoad(3 * m, 16e3 * N)])

    assert propped(metre, newton).reaction(6 * metre) / newton == approx(5e3, rel=1e-12)
    x, y = propped(metre, newton).greatest_deflection()
    assert (x / metre, y / metre) == approx((6 - 6 / math.sqrt(5), -16e3 * 216 / (48 * math.sqrt(5) * 2e7)))


def test_the_middle_of_a_thousand_spans_acts_as_if_built_in():
    beam = Beam(1000, 1, [Pin(x) for x in range(1001)], loads=[DistributedLoad(0, 1000, 1, 1)])
    assert (beam.moment(500), beam.deflection(500.5)) == approx((-1 / 12, -1 / 384), rel=1e-10)
    assert beam.reaction(1000) == approx(beam.reaction(0), rel=1e-10)


def test_a_beam_is_a_value_that_keeps_the_objects_given_to_it():
    class Labelled(float):
        pass

    x = Labelled(2)
    beam = span(EI=[[0, x, 1], [x, 6, 2]], supports=[Fixed(0), Pin(6)], hinges=[x], loads=[PointLoad(x, 1)])
    assert beam.hinges[0] is beam.EI[0][1] is beam.loads[0].x is x
    assert len({span(), span(), pickle.loads(pickle.dumps(span())), beam}) == 2
    assert dataclasses.replace(beam, loads=[PointLoad(x, 3)]).reaction(0) == approx(3)
    with pytest.raises(dataclasses.FrozenInstanceError):
        beam.length = 7


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"supports": []}, "mechanism"),
        ({"supports": [Pin(3)]}, "mechanism"),
        ({"hinges": [3]}, "mechanism"),
        ({"supports": [Fixed(0), Pin(1), Pin(2)], "hinges": [4]}, "mechanism: the part from 4 to 6"),
        ({"length": 0}, "length must be positive"),
        ({"length": "6"}, "length must be a number"),
        ({"length": True}, "length must be a number"),
        ({"EI": -1}, "EI must be positive"),
        ({"EI": math.inf}, "EI must be a number"),
        ({"EI": None}, "EI must be a number"),
        ({"EI": [1, 2]}, r"list of \(start, end, EI\)"),
        ({"EI": []}, "not given just right of 0"),
        ({"EI": [(0, 2, 1), (3, 6, 1)]}, "not given just right of 2"),
        ({"EI": [(0, 4, 1), (3, 6, 1)]}, "given twice just right of 3"),
        ({"supports": [Pin(0), Roller(7)]}, "off the beam"),
        ({"supports": [Pin(0), Roller(0), Pin(6)]}, "two supports at 0"),
        ({"supports": [0, 6]}, "must be a Pin"),
        ({"supports": Fixed(0)}, "supports must be a list"),
        ({"hinges": [6]}, "at an end"),
        ({"hinges": [2, 2]}, "two hinges"),
        ({"supports": [Pin(0), Fixed(3), Pin(6)], "hinges": [3]}, "on a hinge"),
        ({"supports": [Fixed(0), Pin(6)], "hinges": [3], "loads": [Couple(3, 1)]}, "on a hinge"),
        ({"loads": [PointLoad(-1, 1)]}, "off the beam"),
        ({"loads": [PointLoad(1, math.nan)]}, "force must be a number"),
        ({"loads": [PointLoad(1, 10**400)]}, "force must be a number"),
        ({"loads": [DistributedLoad(4, 2, 1, 1)]}, "end must lie right of its start"),
        ({"loads": [(1, 2)]}, "must be a PointLoad"),
    ],
)
def test_a_senseless_beam_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        span(**changes)


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("reaction", [3], "no support at 3"),
        ("fixing_moment", [0], "no fixed support at 0"),
        ("deflection", [6.1], "off the beam"),
        ("moment", [math.nan], "must be a number"),
        ("shear", [1, "up"], "'left' or 'right'"),
    ],
)
def test_a_senseless_question_is_refused(method, arguments, message):
    with pytest.raises(ValueError, match=message):
        getattr(span(), method)(*arguments)


def test_importing_beams_does_not_import_numpy():
    code = "import sys, mechbank.mechanics.beams; print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True, timeout=60).strip() == "False"
