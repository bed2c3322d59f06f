"""Column formulas against finite elements, a numerical solution of the bent column, and `Beam`."""

import random
from math import pi, sqrt

import numpy as np
import pytest
from scipy.linalg import eigh, solve_banded

from mechbank._support.resources import PACKAGED_BANK
from mechbank.marking.mistakes import diagnose
from mechbank.mechanics import columns
from mechbank.mechanics.beams import Beam, DistributedLoad, Pin, PointLoad, Roller
from mechbank.problems.bank import Bank
from mechbank.problems.generate import draw_variant, example_variant

BANK = Bank(PACKAGED_BANK)
seeds = pytest.mark.parametrize("seed", range(10))
HELD = {
    "pinned-pinned": (0, -2),
    "fixed-pinned": (0, 1, -2),
    "fixed-fixed": (0, 1, -2, -1),
    "fixed-free": (0, 1),
}


class Strut:
    """A solid round steel strut, of random size."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        d = self.chance.uniform(0.03, 0.12)
        self.A, self.I, self.k, self.y_c = pi * d**2 / 4, pi * d**4 / 64, d / 4, d / 2
        self.E, self.sigma_c = self.chance.uniform(190e9, 210e9), self.chance.uniform(240e6, 360e6)
        self.slenderness = self.chance.uniform(50, 200)
        self.l = self.slenderness * self.k

    def buckling_load(self, ends="pinned-pinned", l=None, elements=16):
        """The least eigenvalue of cubic beam elements with their geometric stiffness."""
        h = (l or self.l) / elements
        scale = np.outer([1, h, 1, h], [1, h, 1, h])
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / h**3
        thrust = (
            np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) * scale / (30 * h)
        )
        K, G = np.zeros((2, 2 * elements + 2, 2 * elements + 2))
        for start in range(0, 2 * elements, 2):
            K[start : start + 4, start : start + 4] += bending
            G[start : start + 4, start : start + 4] += thrust
        free = np.ix_(*[np.delete(np.arange(len(K)), HELD[ends])] * 2)
        return self.E * self.I * eigh(K[free], G[free], eigvals_only=True)[0]

    def greatest_stress(self, P, e=0.0, bow=0.0, n=2000):
        """From finite differences on EI·y'' = -P·(y + the unloaded offset), with pinned ends."""
        offset = e + bow * np.sin(np.linspace(0, pi, n + 1)[1:-1])
        c = P / (self.E * self.I) * (self.l / n) ** 2
        y = solve_banded((1, 1), np.outer([1, c - 2, 1], np.ones(n - 1)), -c * offset)
        return P / self.A + P * max(y + offset) * self.y_c / self.I


@seeds
@pytest.mark.parametrize("ends", columns.ENDS)
def test_euler_s_load(seed, ends):
    s = Strut(seed)
    l_e, found = columns.effective_length(s.l, ends), s.buckling_load(ends)
    # The taught l/√2 is a rounding of 0.6992·l.
    taught = found * 2 * 0.69916**2 if ends == "fixed-pinned" else found
    assert columns.euler_load(s.E, s.I, l_e) == pytest.approx(taught, rel=1e-4)
    assert columns.euler_load_from_rigidity(s.E * s.I, l_e) == pytest.approx(taught, rel=1e-4)
    assert columns.euler_stress(s.E, l_e / s.k) == pytest.approx(taught / s.A, rel=1e-4)
    assert columns.euler_second_moment(taught, s.E, l_e) == pytest.approx(s.I, rel=1e-4)
    assert columns.actual_length(l_e, ends) == pytest.approx(s.l)


@seeds
def test_a_strut_at_euler_s_limit_buckles_as_it_crushes(seed):
    s = Strut(seed)
    assert s.buckling_load(l=columns.euler_limit(s.E, s.sigma_c) * s.k) == pytest.approx(
        s.sigma_c * s.A, rel=1e-4
    )


@seeds
def test_rankine_s_load_is_the_harmonic_sum_of_crushing_and_buckling(seed):
    s = Strut(seed)
    a, P = s.sigma_c / (pi**2 * s.E), 1 / (1 / (s.sigma_c * s.A) + 1 / s.buckling_load())
    assert columns.rankine_load(s.sigma_c, s.A, a, s.l, s.k) == pytest.approx(P, rel=1e-4)
    assert columns.rankine_constant_from_test(s.sigma_c * s.A, P, s.l, s.k) == pytest.approx(a, rel=1e-4)
    assert columns.rankine_slenderness(s.sigma_c, P / s.A, a) == pytest.approx(s.slenderness, rel=1e-4)


@seeds
def test_the_two_formulas_agree_at_their_crossing(seed):
    s, a = Strut(seed), 1 / 9000
    l = sqrt(columns.euler_rankine_crossing(s.E, s.k, s.sigma_c, a))
    assert columns.rankine_load(s.sigma_c, s.A, a, l, s.k) == pytest.approx(s.buckling_load(l=l), rel=1e-4)


@seeds
def test_a_stub_with_rankine_s_eccentric_load_just_crushes(seed):
    s = Strut(seed)
    s.l, e = s.k / 10, s.chance.uniform(0.1, 1) * s.y_c
    P = columns.rankine_eccentric_load(s.sigma_c * s.A, e, s.y_c, s.k)
    assert s.greatest_stress(P, e) == pytest.approx(s.sigma_c, rel=1e-4)


@seeds
def test_secant_formula(seed):
    s = Strut(seed)
    P, e = s.chance.uniform(0.05, 0.8) * s.buckling_load(), s.chance.uniform(0.05, 1) * s.y_c
    factor, bending = columns.secant_factor(P, s.E, s.I, s.l), s.greatest_stress(P, e) - P / s.A
    assert columns.secant_bending_stress(P, e, factor, s.y_c, s.I) == pytest.approx(bending, rel=1e-4)
    assert columns.secant_eccentricity(bending, P, factor, s.y_c, s.I) == pytest.approx(e, rel=1e-4)


@seeds
def test_a_bowed_strut_yields_at_the_perry_robertson_stress(seed):
    s = Strut(seed)
    bow = s.l / s.chance.uniform(250, 1000)
    stress = columns.perry_robertson_stress(
        s.sigma_c, columns.euler_stress(s.E, s.slenderness), bow * s.y_c / s.k**2
    )
    assert s.greatest_stress(stress * s.A, bow=bow) == pytest.approx(s.sigma_c, rel=1e-4)


@seeds
def test_the_indian_standard_stress_times_its_factor_causes_yield(seed):
    s = Strut(seed)
    stress = columns.indian_standard_stress(s.sigma_c, 1.68, s.E, s.slenderness)
    stress /= 1.2 - s.slenderness / 800 if s.slenderness > 160 else 1
    assert s.greatest_stress(1.68 * stress * s.A, e=0.2 * s.k**2 / s.y_c) == pytest.approx(
        s.sigma_c, rel=1e-4
    )


@pytest.mark.parametrize(("slenderness", "stress"), [(100, 82.71e6), (200, 26.30e6)])
def test_indian_standard_examples(slenderness, stress):
    assert columns.indian_standard_stress(250e6, 1.68, 200e9, slenderness) == pytest.approx(stress, rel=2e-4)


@seeds
def test_johnson_s_curves_touch_the_buckling_curve(seed):
    s = Strut(seed)
    line_at, parabola_at = (pi * sqrt(share * s.E / s.sigma_c) for share in (3, 2))
    n, r = 2 * s.sigma_c / (3 * line_at), s.sigma_c**2 / (4 * pi**2 * s.E)
    for load, constant, at in (
        (columns.johnson_line_load, n, line_at),
        (columns.johnson_parabola_load, r, parabola_at),
    ):
        before, touching, after = (
            load(s.A, s.sigma_c, constant, at * near) / s.buckling_load(l=at * near * s.k)
            for near in (0.95, 1, 1.05)
        )
        assert max(before, after) < touching == pytest.approx(1, rel=1e-4)


@seeds
def test_bending_tests_recover_the_beam(seed):
    s = Strut(seed)

    def sag(load):
        return -Beam(s.l, s.E * s.I, [Pin(0), Roller(s.l)], loads=[load]).deflection(s.l / 2)

    spread, central = sag(DistributedLoad(0, s.l, 300, 300)), sag(PointLoad(s.l / 2, 500))
    assert columns.rigidity_from_uniform_test(300, s.l, spread) == pytest.approx(s.E * s.I)
    assert columns.rigidity_from_central_test(500, s.l, central) == pytest.approx(s.E * s.I)
    assert columns.span_from_uniform_test(300, s.E, s.I, spread) == pytest.approx(s.l)


def test_unknown_ends_are_refused():
    with pytest.raises(ValueError, match="fixed-free"):
        columns.effective_length(3, "free-free")


def test_a_load_from_the_textbooks_0_7_l_is_recognised():
    answer = example_variant(BANK.template("2A01")).answer("P_euler")
    load = pi**2 * 200 * (pi * 60**4 / 64) / (0.7 * 2500) ** 2
    assert diagnose(load, answer, 0.02).reason.endswith("length factor 0.7 used for the taught 1/√2.")


@pytest.mark.parametrize("item", ["2A11", "2A15", "N30"])
def test_one_formula_cannot_earn_the_marks_of_both(item):
    for who in range(50):
        variant = draw_variant(BANK.template(item), "seed", str(who))
        assert abs(variant.answer("P_euler").value / variant.answer("P_rankine").value - 1) > 0.05
