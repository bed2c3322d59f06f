"""Beam stresses against sums over thin layers, and moments against the beam solver."""

import random
from math import sqrt

import pytest
from scipy.integrate import quad

from mechbank.mechanics import beam_stresses as stresses
from mechbank.mechanics.beam_formulas import (
    cantilever,
    greatest_moment,
    point_load,
    simply_supported,
    uniform_load,
)
from mechbank.problems.illustrate import figure_of
from tests.validation.drawn import BANK, drawn, variant_of

pytestmark = pytest.mark.parametrize("seed", range(10))
near = pytest.approx


class Layers:
    """A symmetric section, known only by its width at each level."""

    def __init__(self, depth, width):
        self.top, self.width = depth / 2, width
        self.A, self.I = self.total(lambda y: 1), self.total(lambda y: y**2)
        self.Z = self.total(lambda y: y / self.top * y)

    def total(self, density, start=None):
        limits = -self.top if start is None else start, self.top
        return quad(lambda y: density(y) * self.width(y), *limits, epsabs=1e-16)[0]

    def shear(self, V, level):
        """What balances the growth of the bending stresses beyond that level, over a unit length."""
        return self.total(lambda y: V * y / self.I, level) / self.width(level)


def rectangle(seed):
    chance = random.Random(seed)
    b, h = chance.uniform(0.05, 0.2), chance.uniform(0.1, 0.5)
    return b, h, Layers(h, lambda y: b)


def circle(d):
    return Layers(d, lambda y: sqrt(d**2 - 4 * y**2))


def test_section_moduli(seed):
    b, h, section = rectangle(seed)
    assert stresses.rectangle_section_modulus(b, h) == near(section.Z)
    assert stresses.rectangle_width_for_modulus(section.Z, h / b) == near(b)
    assert stresses.circle_section_modulus(h) == near(circle(h).Z)
    bore = h * (0.4 + seed / 20)
    assert stresses.tube_section_modulus(h, bore) == near((circle(h).I - circle(bore).I) / (h / 2))


def test_bending_stresses_balance_the_moment(seed):
    _, h, section = rectangle(seed)
    assert section.total(lambda y: stresses.flexure_stress(5e3, y, section.I) * y) == near(5e3)
    assert section.total(lambda y: stresses.outer_fibre_stress(5e3, section.Z) * 2 * y**2 / h) == near(5e3)


def test_uniformly_loaded_span(seed):
    chance = random.Random(seed)
    l, w = chance.uniform(2, 10), chance.uniform(1e3, 3e4)
    M = greatest_moment(simply_supported(l, [uniform_load(w, 0, l)]))
    assert stresses.span_uniform_moment(w, l) == near(M)
    assert stresses.span_for_uniform_moment(M, w) == near(l)


def test_eccentric_stresses_balance_the_thrust(seed):
    _, h, section = rectangle(seed)

    def resultant(near_edge, far_edge):
        def stress(y):
            return far_edge + (near_edge - far_edge) * (y / h + 0.5)

        return section.total(stress), section.total(lambda y: stress(y) * y) / section.total(stress)

    W, e = 1e5, h * (0.05 + seed / 30)
    parts = W / section.A, W * e / section.Z
    edges = stresses.eccentric_greatest_stress(*parts), stresses.eccentric_least_stress(*parts)
    assert resultant(*edges) == near((W, e))
    assert stresses.core_eccentricity(section.Z, section.A) == near(resultant(1e6, 0)[1])


def test_shear_stresses(seed):
    (b, h, section), V = rectangle(seed), 2e4

    def tau(y):
        return stresses.beam_shear_stress(V, stresses.rectangle_first_moment(b, h, y), section.I, b)

    assert tau(h * seed / 21) == near(section.shear(V, h * seed / 21))
    assert section.total(tau) == near(V)
    assert stresses.rectangle_greatest_shear(V / section.A) == near(section.shear(V, 0))
    assert stresses.circle_greatest_shear(V / circle(h).A) == near(circle(h).shear(V, 0))
    with pytest.raises(ValueError, match="within the section"):
        tau(0.6 * h)


def span_moment(l, w):
    return greatest_moment(simply_supported(l, [uniform_load(w, 0, l)]))


def test_sized_beams_reach_their_allowed_stress(seed):
    g, (M, b, h) = drawn("N15", seed)
    assert [M, h / b, M / Layers(h, lambda y: b).Z] == near(
        [span_moment(g.l, g.w), g.d_over_b, g.sigma_allow]
    )
    g, (M, l) = drawn("N16", seed)
    assert [M, M * g.d / 2 / g.I] == near([span_moment(l, g.w), g.sigma_allow])
    g, (W,) = drawn("N17", seed)
    assert abs(greatest_moment(cantilever(g.l, [point_load(W, g.l)]))) / circle(g.d).Z == near(g.sigma_allow)


def test_keys_of_the_water_main(seed):
    g, keys = drawn("N18", seed)
    outside, bore = circle(g.d + 2 * g.t), circle(g.d)
    w = g.g * (g.rho * outside.A - (g.rho - g.rho_w) * bore.A)
    M = span_moment(g.l, w)
    assert keys == near([w, M, M * outside.top / (outside.I - bore.I)])


def test_figures_name_an_unknown_as_the_solution_does(seed):
    for item, symbol in (("N16", "l"), ("N17", "W"), ("N18", "w")):
        labels = {text.text for text in figure_of(BANK.template(item), variant_of(item, seed)).texts}
        assert symbol in labels
        assert not labels & {"span", "max", "weight"}
