"""The closed forms against `Beam`, and against a unit-load integral, on seeded random beams."""

import random
from itertools import pairwise
from math import sqrt
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad

from mechbank.mechanics import deflection as standard
from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller


def near(value, rel=1e-8):
    return pytest.approx(value, rel=rel)


@pytest.fixture(params=range(20))
def case(request):
    draw = random.Random(request.param).uniform
    l = draw(1, 12)
    return SimpleNamespace(
        l=l, a=l * draw(0.1, 0.9), W=draw(1e3, 1e5), w=draw(1e3, 4e4), EI=draw(1e6, 1e8), draw=draw
    )


def by_solver(case, fixed, points, spreads):
    loads = [PointLoad(x, W) for x, W in points] + [DistributedLoad(0, c, w, w) for c, w in spreads]
    supports = [Fixed(0)] if fixed else [Pin(0), Roller(case.l)]
    beam = Beam(length=case.l, EI=case.EI, supports=supports, hinges=[], loads=loads)
    if fixed:
        return -beam.slope(case.l), -beam.deflection(case.l)
    return -beam.slope(0), -beam.deflection(case.l / 2)


def by_unit_load(case, fixed, points, spreads):
    l = case.l

    def moment_of_loads_beyond(x):
        return sum(W * max(a - x, 0) for a, W in points) + sum(w * max(c - x, 0) ** 2 / 2 for c, w in spreads)

    right_reaction = 0 if fixed else moment_of_loads_beyond(0) / l
    kinks = sorted({0, l / 2, l, *(x for x, _ in [*points, *spreads])})

    def work(unit_moment):
        def integrand(x):
            return (right_reaction * (l - x) - moment_of_loads_beyond(x)) * unit_moment(x) / case.EI

        return sum(quad(integrand, start, end)[0] for start, end in pairwise(kinks))

    if fixed:
        return work(lambda x: -1), work(lambda x: x - l)
    return work(lambda x: 1 - x / l), work(lambda x: min(x, l - x) / 2)


@pytest.fixture(params=[by_solver, by_unit_load])
def bend(request, case):
    """The slope and drop of a cantilever's tip; or a span's end slope and the drop of its middle."""
    return lambda fixed, points=(), spreads=(): request.param(case, fixed, points, spreads)


def test_cantilever_with_a_tip_load(case, bend):
    slope, drop = bend(fixed=True, points=[(case.l, case.W)])
    assert standard.cantilever_point_slope(case.W, case.l, case.EI) == near(slope)
    assert standard.cantilever_point_deflection(case.W, case.l, case.EI) == near(drop)


def test_cantilever_with_an_inner_load(case, bend):
    slope, drop = bend(fixed=True, points=[(case.a, case.W)])
    assert standard.cantilever_point_slope(case.W, case.a, case.EI) == near(slope)
    assert standard.cantilever_inner_point_deflection(case.W, case.a, case.l, case.EI) == near(drop)


def test_cantilever_with_a_uniform_load(case, bend):
    slope, drop = bend(fixed=True, spreads=[(case.l, case.w)])
    assert standard.cantilever_uniform_slope(case.w, case.l, case.EI) == near(slope)
    assert standard.cantilever_uniform_deflection(case.w, case.l, case.EI) == near(drop)
    assert standard.cantilever_uniform_deflection_from_slope(slope, case.l) == near(drop)
    assert standard.cantilever_uniform_load_for_deflection(drop, case.l, case.EI) == near(case.w)


def test_cantilever_loaded_next_to_the_wall(case, bend):
    slope, drop = bend(fixed=True, spreads=[(case.a, case.w)])
    assert standard.cantilever_uniform_slope(case.w, case.a, case.EI) == near(slope)
    assert standard.cantilever_inner_uniform_deflection(case.w, case.a, case.l, case.EI) == near(drop)


def test_span_with_a_central_load(case, bend):
    slope, drop = bend(fixed=False, points=[(case.l / 2, case.W)])
    assert standard.span_central_slope(case.W, case.l, case.EI) == near(slope)
    assert standard.span_central_deflection(case.W, case.l, case.EI) == near(drop)
    assert standard.span_central_deflection_from_slope(slope, case.l) == near(drop)


def test_span_with_a_uniform_load(case, bend):
    slope, drop = bend(fixed=False, spreads=[(case.l, case.w)])
    assert standard.span_uniform_slope(case.w, case.l, case.EI) == near(slope)
    assert standard.span_uniform_deflection(case.w, case.l, case.EI) == near(drop)


def test_span_with_a_pair_of_loads(case, bend):
    a = case.a / 2
    _, drop = bend(fixed=False, points=[(a, case.W), (case.l - a, case.W)])
    assert standard.span_pair_deflection(case.W, a, case.l, case.EI) == near(drop)


def test_bare_overhangs_rise_as_asked(case):
    n = case.draw(0.3, 3)
    c = standard.overhang_for_tip_rise(n, case.l)
    middle = c + case.l / 2
    beam = Beam(2 * middle, case.EI, [Pin(c), Roller(c + case.l)], [], [PointLoad(middle, case.W)])
    assert beam.deflection(0) == near(-n * beam.deflection(middle))


def test_uniform_load_causes_the_moment_asked(case):
    M = case.W * case.a
    w = standard.span_uniform_load_for_moment(M, case.l)
    beam = Beam(case.l, case.EI, [Pin(0), Roller(case.l)], [], [DistributedLoad(0, case.l, w, w)])
    assert beam.greatest_moment().value == near(M)


def test_constant_moment_bends_a_span_to_an_arc(case):
    M = case.EI / (case.l * case.draw(40, 400))
    beam = Beam(case.l, case.EI, [Pin(0), Roller(case.l)], [], [Couple(0, M), Couple(case.l, -M)])
    R = standard.bent_beam_radius(M, case.EI)
    assert R * (beam.slope(case.l) - beam.slope(0)) == near(case.l)
    drop = standard.circular_bend_deflection(case.l, R)
    assert drop == near(-beam.deflection(case.l / 2))
    assert drop == near(R - sqrt(R**2 - case.l**2 / 4), rel=1e-4)


def test_limiting_moment_is_that_of_the_stresses_on_a_round_bar(case):
    r, sigma = case.draw(0.02, 0.2), case.draw(50e6, 200e6)
    M = quad(lambda z: sigma * z / r * z * 2 * sqrt(r**2 - z**2), -r, r, epsabs=0)[0]
    assert standard.moment_at_stress_limit(sigma, np.pi * r**4 / 4, 2 * r) == near(M)


def test_composite_rigidity_is_that_of_a_stack_of_fibres(case):
    """A plate under a joist: the fibres find the neutral axis by carrying no axial force."""
    b, h, t, E1, E2 = case.draw(0.1, 0.2), case.draw(0.15, 0.3), case.draw(0.005, 0.02), 10e9, 200e9
    edges = np.concatenate([np.linspace(-t, 0, 2000, endpoint=False), np.linspace(0, h, 20001)])
    z = (edges[1:] + edges[:-1]) / 2
    stiffness = np.where(z > 0, E1, E2) * b * np.diff(edges)
    axis = np.average(z, weights=stiffness)
    I1 = b * h**3 / 12 + b * h * (h / 2 - axis) ** 2
    I2 = b * t**3 / 12 + b * t * (t / 2 + axis) ** 2
    assert standard.composite_rigidity(E1, I1, E2, I2) == near(stiffness @ (z - axis) ** 2)


@pytest.mark.parametrize(
    ("function", "place"),
    [
        (standard.cantilever_inner_point_deflection, 4.1),
        (standard.cantilever_inner_uniform_deflection, -0.1),
        (standard.span_pair_deflection, 2.1),
    ],
)
def test_a_load_outside_its_formula_is_refused(function, place):
    with pytest.raises(ValueError, match="must lie between"):
        function(1e3, place, 4.0, 1e7)
