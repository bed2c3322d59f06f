"""Rings and discs against a numerical integration from the centre to the rim."""

import random
from math import pi

import pytest
from scipy.optimize import minimize_scalar

from mechbank.mechanics import rotating_discs as discs
from tests.validation.annulus import Annulus
from tests.validation.drawn import drawn

pytestmark = pytest.mark.parametrize("seed", range(10))
near = pytest.approx


def random_disc(seed):
    chance = random.Random(seed)
    return [chance.uniform(*limits) for limits in ((2700, 8000), (200, 900), (0.15, 0.5), (0.2, 0.35))]


def test_ring(seed):
    rho, omega, R, nu = random_disc(seed)
    sigma = Annulus(0.9998 * R, 1.0002 * R, nu, spin=rho * omega**2).hoop(R)
    revolutions_a_second = omega / (2 * pi)
    assert discs.spin_speed(omega, R) == near(2 * pi * R * revolutions_a_second)
    assert discs.spinning_ring_stress(rho, discs.spin_speed(omega, R)) == near(sigma)
    assert discs.spinning_ring_limit(sigma, rho, R) == near(omega)


def test_solid_disc(seed):
    rho, omega, R, nu = random_disc(seed)
    disc, r = Annulus(0, R, nu, spin=rho * omega**2), R * (0.05 + seed / 10)
    centre = discs.solid_disc_centre_stress(rho, omega, R, nu)
    assert centre == near(disc.hoop(1e-4 * R))
    assert discs.solid_disc_hoop_stress(centre, R, nu, r) == near(disc.hoop(r))
    assert discs.solid_disc_radial_stress(centre, R, r) == near(disc.radial(r))


def test_disc_with_a_hole(seed):
    rho, omega, R, nu = random_disc(seed)
    a = R * (0.1 + seed / 20)
    disc = Annulus(a, R, nu, spin=rho * omega**2)
    peak = minimize_scalar(lambda r: -disc.radial(r), bounds=(a, R), options={"xatol": 1e-10})
    assert discs.holed_disc_bore_stress(rho, omega, a, R, nu) == near(disc.hoop(a))
    assert discs.holed_disc_rim_stress(rho, omega, a, R, nu) == near(disc.hoop(R))
    assert discs.holed_disc_peak_radius(a, R) == near(peak.x)
    assert discs.holed_disc_peak_radial_stress(rho, omega, a, R, nu) == near(-peak.fun)


def test_keys_of_the_rings(seed):
    def hoop(g, omega):
        return Annulus(0.4999 * g.D, 0.5001 * g.D, 0.3, spin=g.rho * omega**2).hoop(g.D / 2)

    g, (speed, sigma, fastest) = drawn("R01", seed)
    assert [speed, sigma, g.sigma_allow] == near([g.N * g.D / 2, hoop(g, g.N), hoop(g, fastest)])
    g, (fastest,) = drawn("RC01", seed)
    assert hoop(g, fastest) == near(g.sigma)


def test_keys_of_the_discs(seed):
    g, keys = drawn("R02", seed)
    disc = Annulus(0, g.D / 2, g.nu, spin=g.rho * g.N**2)
    assert keys == near([disc.hoop(1e-4 * g.D), disc.hoop(g.D / 2), disc.hoop(g.r), disc.radial(g.r)])

    g, keys = drawn("RC02", seed)
    assert keys == near([Annulus(0, g.D / 2, g.nu, spin=g.rho * g.N**2).hoop(1e-4 * g.D)])

    g, keys = drawn("R03", seed)
    disc = Annulus(g.d / 2, g.D / 2, g.nu, spin=g.rho * g.N**2)
    peak = minimize_scalar(lambda r: -disc.radial(r), bounds=(g.d / 2, g.D / 2), options={"xatol": 1e-10})
    assert keys == near([disc.hoop(g.d / 2), disc.hoop(g.D / 2), peak.x, -peak.fun])

    g, keys = drawn("RB04", seed)
    first, second = (
        Annulus(D / 8, D / 2, 0.3, spin=7800 * N**2).hoop(D / 8) for D, N in ((g.D1, g.N1), (g.D2, g.N2))
    )
    assert keys == near([g.sigma1 * second / first])
