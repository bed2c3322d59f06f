"""Torsion against sums over thin rings, a stiffness matrix, and the eigenvalues of the stress tensor."""

import random
from math import pi

import numpy as np
import pytest
from scipy.integrate import quad

from mechbank.mechanics import torsion

pytestmark = pytest.mark.parametrize("seed", range(10))
near = pytest.approx


class Shaft:
    """A shaft that is given a twist, from which its stress, torque and energy follow ring by ring."""

    def __init__(self, seed, bore=0.0):
        self.chance = chance = random.Random(seed)
        self.D, self.l, self.G = chance.uniform(0.04, 0.2), chance.uniform(0.5, 4), chance.uniform(26e9, 82e9)
        self.theta, self.d = chance.uniform(0.005, 0.05), bore * self.D
        self.tau, self.T = self.stress(self.D / 2), self.over_rings(lambda r: self.stress(r) * r)
        self.J = self.over_rings(lambda r: r**2)

    def stress(self, r):
        return self.G * r * self.theta / self.l

    def over_rings(self, density, inner=None, outer=None):
        limits = (self.d if inner is None else inner) / 2, (outer or self.D) / 2
        return quad(lambda r: density(r) * 2 * pi * r, *limits)[0]


def test_solid_shaft(seed):
    s = Shaft(seed)
    assert torsion.solid_shaft_stress(s.T, s.D) == near(s.tau)
    assert torsion.solid_shaft_torque(s.tau, s.D) == near(s.T)
    assert torsion.shaft_diameter_for_stress(s.T, s.tau) == near(s.D)
    assert torsion.shaft_diameter_for_twist(s.T, s.l, s.G, s.theta) == near(s.D)


def test_hollow_shaft(seed):
    s = Shaft(seed, bore=0.3 + seed / 20)
    assert torsion.shaft_stress(s.T, s.D, s.J) == near(s.tau)
    assert torsion.shaft_torque(s.tau, s.D, s.J) == near(s.T)
    assert torsion.shaft_twist(s.T, s.l, s.G, s.J) == near(s.theta)
    assert torsion.hollow_diameter_for_stress(s.T, s.tau, s.d / s.D) == near(s.D)
    assert torsion.twist_energy(s.T, s.theta) == near(
        s.l * s.over_rings(lambda r: s.stress(r) ** 2 / (2 * s.G))
    )


def test_power_is_each_ring_s_force_times_its_speed(seed):
    s, omega = Shaft(seed), 10 + 7 * seed
    assert torsion.torque_from_power(s.over_rings(lambda r: s.stress(r) * omega * r), omega) == near(s.T)


def test_compound_shaft(seed):
    s, ratio = Shaft(seed), 0.3 + seed / 20
    sleeve = s.over_rings(lambda r: ratio * s.stress(r) * r, s.D, 1.5 * s.D)
    J_sleeve = s.over_rings(lambda r: r**2, s.D, 1.5 * s.D)
    assert torsion.compound_shaft_share(s.T + sleeve, s.G, s.J, ratio * s.G, J_sleeve) == near(s.T)


def test_built_in_shaft_against_twelve_elements(seed):
    s, node = Shaft(seed), seed + 1
    stiffness = s.G * s.J / (s.l / 12)
    matrix = stiffness * (2 * np.eye(11) - np.eye(11, k=1) - np.eye(11, k=-1))
    turns = np.linalg.solve(matrix, s.T * np.eye(11)[node - 1])
    assert torsion.built_in_shaft_torque(s.T, s.l, s.l * node / 12) == near(stiffness * turns[0])


def test_bending_with_torsion(seed):
    s = Shaft(seed)
    M = s.chance.uniform(0.2, 2) * s.T
    stress_per_moment = s.D / 2 / (s.J / 2)
    minor, major = np.linalg.eigvalsh([[M * stress_per_moment, s.tau], [s.tau, 0]])
    T_e = torsion.equivalent_torque(M, s.T)
    assert T_e * s.tau / s.T == near((major - minor) / 2)
    assert torsion.equivalent_moment(M, T_e) * stress_per_moment == near(major)
    assert (torsion.shaft_major_stress(M, T_e, s.D), torsion.shaft_minor_stress(M, T_e, s.D)) == near(
        (major, minor)
    )


def test_bolts_and_keys_balance_the_torque(seed):
    s, n = Shaft(seed), 4 + seed
    pitch = 2.5 * s.D
    places = pitch / 2 * np.exp(2j * pi * np.arange(n) / n)
    force = torsion.coupling_bolt_force(s.T, pitch) / n
    assert (places.conj() * (1j * force * places / abs(places))).imag.sum() == near(s.T)
    assert torsion.shaft_diameter_for_bolts(n, 2 * (force / s.tau / pi) ** 0.5, pitch) == near(s.D)
    l, b = 1.5 * s.D, s.D / 4
    assert torsion.key_shear_stress(s.T, s.D, l, b) * l * b * s.D / 2 == near(s.T)
    assert (torsion.whole_bolts(n + 0.1), torsion.whole_bolts(n + 1e-12)) == (n + 1, n)
