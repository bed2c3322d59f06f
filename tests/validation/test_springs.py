"""The spring formulas against models that share none of their algebra, on seeded random springs."""

import random
from math import cos, pi, radians, sin, tan
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from mechbank._support.resources import PACKAGED_BANK
from mechbank.mechanics.springs import close_coiled, leaf, linear, open_coiled, spiral
from mechbank.problems.bank import Bank
from mechbank.problems.generate import example_variant

AXIS = np.array([0.0, 0.0, 1.0])


@pytest.fixture(params=range(12))
def draw(request):
    return random.Random(request.param).uniform


def near(value, rel=1e-6):
    return pytest.approx(value, rel=rel)


def random_coil(draw, alpha=0.0):
    d = draw(0.003, 0.025)
    E = draw(100e9, 210e9)
    # J and I by integration over rings and strips of the section.
    J = quad(lambda r: 2 * pi * r**3, 0, d / 2)[0]
    I = quad(lambda a: 2 * (d / 2) ** 4 * (sin(a) * cos(a)) ** 2, -pi / 2, pi / 2)[0]
    G = E / draw(2.5, 2.7)
    return SimpleNamespace(d=d, R=d * draw(3, 6), n=round(draw(5, 20)), alpha=alpha, E=E, G=G, I=I, J=J)


def rod(coil, pull=0.0, torque=0.0):
    """A right-handed helix as a chain of short elastic rods in space, loaded on its axis at the top."""
    around = np.linspace(0, 2 * pi * coil.n, 2000 * coil.n + 1)
    nodes = coil.R * np.column_stack([np.cos(around), np.sin(around), around * tan(coil.alpha)])
    chords = np.diff(nodes, axis=0)
    lengths = np.linalg.norm(chords, axis=1, keepdims=True)
    tangents = chords / lengths
    arms = nodes[-1, 2] * AXIS - (nodes[1:] + nodes[:-1]) / 2
    moments = np.cross(arms, pull * AXIS) + torque * AXIS
    twisting = np.sum(moments * tangents, axis=1, keepdims=True) * tangents
    bending = moments - twisting
    turns = (twisting / (coil.G * coil.J) + bending / (coil.E * coil.I)) * lengths
    T, M = np.linalg.norm(twisting[0]), np.linalg.norm(bending[0])
    return SimpleNamespace(
        extension=np.cross(turns, arms).sum(axis=0)[2],
        winding=turns.sum(axis=0)[2],
        T=T,
        M=M,
        tau=T * coil.d / 2 / coil.J,
        sigma=M * coil.d / 2 / coil.I,
        tangent=tangents[0],
        moment=moments[0],
        inward=-(nodes[0] + nodes[1]) * [1, 1, 0] / (2 * coil.R),
    )


def test_close_coil_under_a_load(draw):
    c, W = random_coil(draw), draw(50, 2000)
    model = rod(c, pull=W)
    k, tau = W / model.extension, model.tau
    found = {
        "deflection": close_coiled.close_coil_deflection(W, c.R, c.n, c.G, c.d) / model.extension,
        "stiffness": close_coiled.close_coil_stiffness(c.G, c.d, c.R, c.n) / k,
        "stress": close_coiled.close_coil_stress(W, c.R, c.d) / tau,
        "load": close_coiled.close_coil_load(tau, c.R, c.d) / W,
        "radius": close_coiled.close_coil_radius_for_stress(W, tau, c.d) / c.R,
        "turns": close_coiled.close_coil_turns(c.G, c.d, c.R, k) / c.n,
        "wire for stress": close_coiled.close_coil_wire_for_stress(W, c.R, tau) / c.d,
        "wire for index": close_coiled.close_coil_wire_for_index(W, 2 * c.R / c.d, tau) / c.d,
        "wire for stiffness": close_coiled.close_coil_wire_for_stiffness(k, c.R, c.n, c.G) / c.d,
        "wire for length": close_coiled.close_coil_wire_for_solid_length(W, tau, k, c.n * c.d, c.G) / c.d,
    }
    assert found == near(dict.fromkeys(found, 1), 1e-5)


def test_close_coil_under_a_torque(draw):
    c, T = random_coil(draw), draw(1, 50)
    model = rod(c, torque=T)
    assert close_coiled.close_coil_winding_angle(T, c.R, c.n, c.E, c.d) == near(model.winding, 1e-5)
    assert close_coiled.coil_bending_stress(T, c.d) == near(model.sigma)
    assert close_coiled.coil_bending_moment(model.sigma, c.d) == near(T)


def test_ratio_of_two_coils_stiffnesses(draw):
    first, second = random_coil(draw), random_coil(draw)
    second.n, second.G = first.n, first.G
    ratio = rod(second, pull=1).extension / rod(first, pull=1).extension
    assert close_coiled.close_coil_stiffness_ratio(first.d, first.R, second.d, second.R) == near(ratio)


def test_coil_geometry():
    mean = close_coiled.coil_mean_diameter(0.120, 0.012)
    assert (mean, close_coiled.coil_radius(mean)) == near((0.132, 0.066))
    assert close_coiled.spring_index(mean, 0.012) == near(11)


@pytest.mark.parametrize("S", [4, 5, 6, 8, 10, 12, 16])
def test_wahl_factor_is_near_the_elastic_series_for_a_twisted_ring(S):
    goehner = 1 + 5 / (4 * S) + 7 / (8 * S**2) + 1 / S**3
    assert close_coiled.wahl_factor(S) == near(goehner, 0.017)


def test_wahl_factor_by_hand():
    assert close_coiled.wahl_factor(6) == near(1.15 + 0.1025)


def test_open_coil_under_a_load(draw):
    c, W = random_coil(draw, radians(draw(5, 35))), draw(50, 2000)
    model, spring = rod(c, pull=W), (c.R, c.n, c.d, c.alpha, c.E, c.G)
    assert open_coiled.open_coil_deflection(W, *spring) == near(model.extension, 1e-5)
    assert open_coiled.open_coil_load(model.extension, *spring) == near(W, 1e-5)
    assert open_coiled.open_coil_rotation(W, *spring) == near(model.winding, 1e-5)
    assert open_coiled.open_coil_twisting_moment(W, c.R, c.alpha) == near(model.T, 1e-5)
    assert open_coiled.open_coil_bending_moment(W, c.R, c.alpha) == near(model.M, 1e-5)
    assert close_coiled.coil_shear_stress(model.T, c.d) == near(model.tau)


def test_direct_stresses_add_at_the_inside_of_an_open_coil(draw):
    c, W = random_coil(draw, radians(draw(5, 35))), draw(50, 2000)
    model, area = rod(c, pull=W), pi * c.d**2 / 4
    point, along = model.inward * c.d / 2, model.tangent
    twisting = model.moment @ along * along
    traction = W * AXIS / area + np.cross(twisting / c.J + (model.moment - twisting) / c.I, point)
    normal = traction @ along
    shear = np.linalg.norm(traction - normal * along)
    assert open_coiled.open_coil_total_normal(model.sigma, W, c.d, c.alpha) == near(normal, 1e-5)
    assert open_coiled.open_coil_total_shear(model.tau, W, c.d, c.alpha) == near(shear, 1e-5)


def test_open_coil_under_a_torque(draw):
    c, T = random_coil(draw, radians(draw(5, 35))), draw(1, 50)
    model, spring = rod(c, torque=T), (c.R, c.n, c.d, c.alpha, c.E, c.G)
    assert open_coiled.open_coil_winding_angle(T, *spring) == near(model.winding, 1e-5)
    assert open_coiled.open_coil_rotation(T, *spring) == near(model.extension, 1e-5)
    assert open_coiled.open_coil_axial_torque(model.M, c.alpha) == near(T, 1e-5)


def test_impact_against_the_equation_of_motion(draw):
    W, k, h, g = draw(100, 3000), draw(5e3, 1e5), draw(0.01, 0.5), 9.81

    def at_rest(_, state):
        return state[1]

    at_rest.terminal, at_rest.direction = True, -1
    speed = (2 * g * h) ** 0.5
    motion = solve_ivp(
        lambda _, y: [y[1], g * (1 - k * y[0] / W)],
        (0, 10),
        [0, speed],
        events=at_rest,
        rtol=1e-9,
        atol=1e-12,
    )
    peak = motion.y_events[0][0][0]
    stored = quad(lambda x: k * x, 0, peak)[0]
    assert linear.spring_impact_deflection(linear.spring_deflection(W, k), h) == near(peak)
    assert linear.spring_energy(linear.spring_load(k, peak), peak) == near(stored)
    assert linear.spring_stiffness(linear.spring_load_for_energy(stored, peak), peak) == near(k)
    assert linear.spring_drop_height(stored, W, peak) == near(h, 1e-5)
    assert linear.moving_weight_energy(W, speed, g) == near(W * h)


def test_pairs_against_their_stiffness_equations(draw):
    k1, k2, W = draw(1e3, 1e5), draw(1e3, 1e5), draw(100, 3000)
    _, tip = np.linalg.solve([[k1 + k2, -k2], [-k2, k2]], [0, W])
    assert linear.series_stiffness(k1, k2) == near(W / tip)
    assert linear.series_partner_stiffness(W / tip, k1) == near(k2)
    first, _, shared = np.linalg.solve([[1, 0, -k1], [0, 1, -k2], [1, 1, 0]], [0, 0, W])
    assert linear.parallel_stiffness(k1, k2) == near(W / shared)
    assert linear.parallel_spring_load(W, k1 / k2) == near(first)


def test_impossible_springs_are_refused():
    with pytest.raises(ValueError, match="below k1"):
        linear.series_partner_stiffness(5, 5)
    with pytest.raises(ValueError, match="over 1"):
        close_coiled.wahl_factor(1)


def test_a_count_is_rounded_up_but_not_by_noise():
    assert [linear.spring_whole_count(n) for n in (5.01, 5.99, 6, 6 + 1e-12)] == [6] * 4


def test_spiral_against_least_work_on_an_archimedean_spiral(draw):
    T, E, I, radius = draw(0.01, 1), draw(190e9, 210e9), draw(1e-14, 1e-12), draw(0.02, 0.06)
    around = np.linspace(0, 2 * pi * 300, 120_001)
    nodes = radius * around / around[-1] * np.exp(1j * around)
    lengths, places = np.abs(np.diff(nodes)), (nodes[1:] + nodes[:-1]) / 2
    # The pin at (radius, 0) balances the torque with a tangential force; least work gives its radial one.
    tangential, radial = T / radius * (radius - places.real), places.imag
    moments = tangential - radial * (tangential * radial @ lengths) / (radial**2 @ lengths)
    theta, l = moments**2 @ lengths / (T * E * I), lengths.sum()
    assert spiral.spiral_winding_angle(T, l, E, I) == near(theta, 1e-3)
    assert spiral.spiral_torque_for_angle(theta, l, E, I) == near(T, 1e-3)
    assert spiral.spiral_peak_moment(T) == near(moments.max(), 1e-3)
    assert spiral.spiral_torque_for_moment(moments.max()) == near(T, 1e-3)


def test_turns_and_radians():
    assert spiral.spindle_angle(2.5) == near(radians(900))
    assert spiral.spindle_turns(radians(900)) == near(2.5)


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        ("5A15", {"torque": 26.0417, "strain_energy": 0.78125, "winding_turns": 9.5493}),
        ("5A16", {"torque": 7.73126, "bending_stress": 247.4, "strain_energy": 218.596}),
    ],
)
def test_a_lecturer_can_swap_to_the_taught_spiral_theory(item, expected):
    template = Bank(PACKAGED_BANK).template(item)
    pinned, taught = example_variant(template), example_variant(template, settings={"c": "1"})
    assert {name: taught.answer(name).value for name in expected} == near(expected, 1e-5)
    assert "1.25" in pinned.text
    assert "1.25" not in taught.text
    slips = [slip.value for slip in taught.answer("strain_energy").slips]
    assert near(pinned.answer("strain_energy").value) in slips


def random_stack(draw):
    return round(draw(3, 14)), draw(0.04, 0.1), draw(0.005, 0.015), draw(190e9, 210e9)


def tapered_plate(load, length, n, b, t, E):
    """The plates laid side by side, as a triangular cantilever: tip deflection, stress and curvature."""

    def second_moment(from_tip):
        return n * b * from_tip / length * quad(lambda y: y**2, -t / 2, t / 2)[0]

    def curvature(from_tip):
        return load * from_tip / (E * second_moment(from_tip))

    return quad(lambda x: x * curvature(x), 0, length)[0], E * curvature(length) * t / 2, curvature(length)


def test_semi_elliptic_spring_as_two_tapered_cantilevers(draw):
    (n, b, t, E), W, l = random_stack(draw), draw(1e3, 1e4), draw(0.6, 1.5)
    delta, sigma, curvature = tapered_plate(W / 2, l / 2, n, b, t, E)
    M = leaf.semi_elliptic_moment(W, l)
    assert leaf.leaf_stress(M, n, b, t) == near(sigma)
    assert leaf.semi_elliptic_load(leaf.leaf_resisting_moment(sigma, n, b, t), l) == near(W)
    assert leaf.leaf_plates_for_stress(M, sigma, b, t) == near(n)
    assert leaf.leaf_thickness_for_stress(M, sigma, n, b) == near(t)
    assert leaf.semi_elliptic_deflection(W, l, n, b, t, E) == near(delta)
    assert leaf.semi_elliptic_deflection_at_stress(sigma, l, E, t) == near(delta)
    assert leaf.semi_elliptic_thickness(sigma, l, E, delta) == near(t)
    assert leaf.leaf_radius(E, t, sigma) == near(1 / curvature)
    assert leaf.semi_elliptic_radius(l, delta) == near(1 / curvature)


def test_shallow_arc_is_near_a_true_circle_of_the_same_length():
    radius = brentq(lambda R: R * (1 - cos(1 / (2 * R))) - 0.09, 0.5, 100)
    assert leaf.semi_elliptic_radius(1, 0.09) == near(radius, 0.012)


def test_quarter_elliptic_spring_as_a_tapered_cantilever(draw):
    (n, b, t, E), W, l = random_stack(draw), draw(1e3, 5e3), draw(0.4, 0.8)
    delta, sigma, _ = tapered_plate(W, l, n, b, t, E)
    assert leaf.leaf_stress(leaf.quarter_elliptic_moment(W, l), n, b, t) == near(sigma)
    assert leaf.quarter_elliptic_deflection(W, l, n, b, t, E) == near(delta)
    assert leaf.quarter_elliptic_plates(W, l, b, t, E, delta) == near(n)
