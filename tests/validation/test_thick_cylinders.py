"""Lamé's equations and shrink fits against a numerical integration through the wall."""

import random
from math import pi

import pytest

from mechbank.mechanics import thick_cylinders as thick
from tests.validation.annulus import Annulus
from tests.validation.drawn import drawn, slips_of, variant_of

near = pytest.approx
seeds = pytest.mark.parametrize("seed", range(10))


def random_cylinder(seed):
    chance = random.Random(seed)
    d = chance.uniform(0.05, 0.3)
    return d, d * chance.uniform(1.2, 3), chance.uniform(1e7, 1e8), chance.uniform(0.2, 0.35)


@seeds
def test_internal_pressure(seed):
    d, D, p, nu = random_cylinder(seed)
    wall, r = Annulus(d / 2, D / 2, nu, inside=p), (2 * d + D) / 6
    A = thick.lame_constant_a(p, d, D)
    B = thick.lame_constant_b(A, D)
    assert thick.lame_hoop_stress(A, B, r) == near(wall.hoop(r))
    assert thick.lame_radial_stress(A, B, r) == near(wall.radial(r))
    assert thick.thick_bore_stress(p, d, D) == near(wall.hoop(d / 2))
    assert thick.thick_outside_stress(p, d, D) == near(wall.hoop(D / 2))
    assert thick.thick_diameter_for_stress(p, d, wall.hoop(d / 2)) == near(D)
    assert thick.thick_greatest_shear(wall.hoop(d / 2), p) == near(
        (wall.hoop(d / 2) - wall.radial(d / 2)) / 2
    )
    assert A * pi * (D**2 - d**2) == near(p * pi * d**2)


@seeds
def test_shrink_fit(seed):
    (d, D, p, nu), E = random_cylinder(seed), 2e11
    d_j = (d + D) / 2
    tube, jacket = Annulus(d / 2, d_j / 2, nu, outside=p), Annulus(d_j / 2, D / 2, nu, inside=p)
    assert thick.shrunk_tube_bore_stress(p, d, d_j) == near(tube.hoop(d / 2))
    assert thick.shrunk_tube_outside_stress(p, d, d_j) == near(tube.hoop(d_j / 2))
    assert thick.shrink_fit_interference(jacket.hoop(d_j / 2), tube.hoop(d_j / 2), d_j, E) == near(
        2 * (jacket.growth(d_j / 2, E) - tube.growth(d_j / 2, E))
    )
    whole = Annulus(d / 2, D / 2, nu, inside=9 * p)
    working_tube = Annulus(d / 2, d_j / 2, nu, inside=9 * p, outside=p - whole.radial(d_j / 2))
    assert thick.compound_cylinder_stress(whole.hoop(d / 2), tube.hoop(d / 2)) == near(
        working_tube.hoop(d / 2)
    )


def test_impossible_cylinders_are_refused():
    with pytest.raises(ValueError, match="exceed the pressure"):
        thick.thick_diameter_for_stress(9e7, 0.1, 9e7)
    with pytest.raises(ValueError, match="less than the outside"):
        thick.lame_constant_a(1e7, 0.2, 0.1)


@seeds
def test_keys_of_the_plain_cylinders(seed):
    g, keys = drawn("T01", seed)
    wall = Annulus(g.d / 2, g.D / 2, 0.3, inside=g.p)
    hoops = [wall.hoop(r) for r in (g.d / 2, g.D / 2, g.r)]
    along = g.p / ((g.D / g.d) ** 2 - 1)
    assert keys == near([*hoops, wall.radial(g.r), along, (hoops[0] - wall.radial(g.d / 2)) / 2])

    g, (D, t) = drawn("T02", seed)
    assert Annulus(g.d / 2, D / 2, 0.3, inside=g.p).hoop(g.d / 2) == near(g.sigma_allow)
    assert g.d + 2 * t == near(D)

    g, (p,) = drawn("TB04", seed)
    assert Annulus(g.d / 2, g.d / 2 + g.t, 0.3, inside=p).hoop(g.d / 2) == near(g.sigma)

    g, keys = drawn("TC01", seed)
    wall = Annulus(g.d / 2, g.D / 2, 0.3, inside=g.p)
    assert keys == near([wall.hoop(g.d / 2), wall.hoop(g.D / 2)])


def fitted(a, c, b, E, inside, contact):
    """A tube and its jacket, which meet at radius `c`, and the interference that they take up."""
    tube, jacket = Annulus(a, c, 0.3, inside, contact), Annulus(c, b, 0.3, contact)
    return tube, jacket, 2 * (jacket.growth(c, E) - tube.growth(c, E))


@seeds
def test_keys_of_the_compound_cylinders(seed):
    """Without superposition: the contact pressure is whatever keeps the interference taken up."""
    g, keys = drawn("T03", seed)
    a, c, b = g.d / 2, g.d_junction / 2, g.D / 2
    interference = fitted(a, c, b, g.E, 0, g.p_shrink)[2]
    low, high = (fitted(a, c, b, g.E, g.p, contact)[2] for contact in (0, g.p))
    tube, jacket, _ = fitted(a, c, b, g.E, g.p, g.p * (interference - low) / (high - low))
    assert keys == near([tube.hoop(a), jacket.hoop(c), jacket.hoop(b), interference])

    g, keys = drawn("TC02", seed)
    assert keys == near([fitted(g.d / 2, g.d_j / 2, g.D / 2, g.E, 0, g.p_s)[2]])


def test_a_mistake_in_the_fit_is_made_in_both_parts():
    variant = variant_of("TC02", 0)
    d, d_j, D = (variant.given[name].value for name in ("d", "d_j", "D"))
    right, wrong = ((D**n + d_j**n) / (D**n - d_j**n) + (d_j**n + d**n) / (d_j**n - d**n) for n in (2, 1))
    assert slips_of(variant, "delta")["diameters not squared in Lamé's equations"] == near(wrong / right)
