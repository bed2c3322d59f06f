"""Axial stress against stiffness matrices, the compliance of a solid, and the motion of a falling mass."""

import random

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from mechbank.mechanics import axial_stress as axial
from tests.validation.drawn import drawn, slips_of, variant_of

pytestmark = pytest.mark.parametrize("seed", range(10))
near = pytest.approx


def random_bar(chance):
    return chance.uniform(0.5, 3), chance.uniform(2e-4, 4e-3), chance.uniform(70e9, 210e9)


def chain_stiffness(l, A, E, elements=8):
    """Of a bar that is held at one end. The last node is the other end."""
    stretch = np.eye(elements) - np.eye(elements, k=-1)
    return stretch.T @ stretch * E * A * elements / l


def end_movement(stiffness, force):
    return np.linalg.inv(stiffness)[-1, -1] * force


def test_bar_under_a_pull(seed):
    chance = random.Random(seed)
    (l, A, E), P = random_bar(chance), chance.uniform(1e4, 2e5)
    stiffness = chain_stiffness(l, A, E)
    delta = end_movement(stiffness, P)
    sigma = E * axial.linear_strain(delta, l)
    assert axial.bar_extension(P, l, A, E) == near(delta)
    assert axial.direct_stress(P, A) == near(sigma)
    assert axial.direct_load(sigma, A) == near(P)
    assert axial.bar_strain_energy(P, delta) == near(
        quad(lambda u: u / end_movement(stiffness, 1), 0, delta)[0]
    )


def test_compound_bar(seed):
    chance = random.Random(seed)
    (l, A, E), (_, A_other, E_other) = random_bar(chance), random_bar(chance)
    own = chain_stiffness(l, A, E)
    movements = np.linalg.inv(own + chain_stiffness(l, A_other, E_other))[-1] * 1e5
    assert axial.compound_bar_share(1e5, E, A, E_other, A_other) == near((own @ movements)[-1])


def test_elastic_constants(seed):
    chance = random.Random(seed)
    E, nu = chance.uniform(20e9, 210e9), chance.uniform(0.1, 0.45)
    compliance = ((1 + nu) * np.eye(3) - nu) / E
    pulled, squeezed, sheared = (compliance @ stresses for stresses in ([1, 0, 0], [1, 1, 1], [1, -1, 0]))
    assert axial.poisson_from_strains(-pulled[1], pulled[0]) == near(nu)
    assert axial.isotropic_bulk_modulus(E, nu) == near(1 / squeezed.sum())
    assert axial.isotropic_shear_modulus(E, nu) == near(1 / (sheared[0] - sheared[1]))


def test_heated_bar(seed):
    chance = random.Random(seed)
    (l, A, E), alpha, rise = random_bar(chance), chance.uniform(1e-5, 2e-5), chance.uniform(20, 80)
    stiffness, thermal_load = chain_stiffness(l, A, E), E * A * alpha * rise
    free = end_movement(stiffness, thermal_load)

    def stress(gap):
        wall = np.zeros_like(stiffness)
        wall[-1, -1] = 1e8 * stiffness[-1, -1]
        movement = end_movement(stiffness + wall, thermal_load + wall[-1, -1] * gap)
        return E * (alpha * rise - movement / l)

    assert axial.thermal_expansion(alpha, rise, l) == near(free)
    assert axial.thermal_stress(E, free, l) == near(stress(0))
    assert axial.thermal_stress_with_gap(E, free, 0.3 * free, l) == near(stress(0.3 * free))
    assert axial.thermal_stress_with_gap(E, free, 1.1 * free, l) == 0


def test_falling_weight(seed):
    chance = random.Random(seed)
    (l, A, E), W, h, g = random_bar(chance), chance.uniform(1e3, 5e3), chance.uniform(0.005, 0.05), 9.81

    def at_rest(_, state):
        return state[1]

    at_rest.terminal = True
    motion = solve_ivp(
        lambda _, state: [state[1], g - g * E * A * state[0] / (l * W)],
        (0, 1),
        [0, (2 * g * h) ** 0.5],
        events=at_rest,
        rtol=1e-9,
        atol=1e-13,
    )
    assert axial.bar_impact_stress(W / A, h, l, E) == near(E * motion.y[0, -1] / l)


def stepped_bar(lengths, areas, E, loads):
    """Held at A, with rightward loads at B, C and D: the movements of those points."""
    stretch = np.eye(3) - np.eye(3, k=-1)
    return np.linalg.solve(stretch.T @ np.diag(E * np.divide(areas, lengths)) @ stretch, loads)


def test_keys_of_the_bars_of_three_lengths(seed):
    g, keys = drawn("N03", seed)
    areas = np.pi / 4 * np.square([g.d1, g.d2, g.d3])
    B, C, D = stepped_bar([g.l1, g.l2, g.l3], areas, g.E, [0, 0, g.P])
    assert keys == near([B, C - B, D])

    g, keys = drawn("N04", seed)
    loads = [g.P2, -g.P3, g.P1 - g.P2 + g.P3]
    assert loads[-1] < 0  # as the figure draws it
    assert keys == near([stepped_bar([g.l1, g.l2, g.l3], [g.A] * 3, g.E, loads)[-1]])

    g, (P2, change) = drawn("N05", seed)
    B, _, D = stepped_bar([g.l1, g.l2, g.l3], [g.A1, g.A2, g.A3], g.E, [P2, -g.P3, g.P4])
    assert [g.P1, change] == near([g.E * g.A1 * B / g.l1, D])


def test_leaving_out_the_work_of_the_extension_loses_the_mark(seed):
    assert slips_of(variant_of("NC02", seed), "sigma_max")["work done during the extension left out"] < 0.975
