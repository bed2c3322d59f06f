"""The curved-bar library against second methods, and the bank's ranges against a student's rounding.

The second methods use no link radius. A section is a bundle of fibres, each with its own first length, and a
ring or a link is a chain of such sections, solved by virtual work.
"""

import inspect
import itertools
import math
import random

import numpy as np
import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.mechanics import curved_bars as bars
from mechbank.mechanics import curved_sections as sections
from mechbank.mechanics import rings_and_links as rings
from mechbank.mechanics.sections import circle_area, circle_second_moment
from mechbank.problems import sampling
from mechbank.problems.bank import Bank
from mechbank.problems.generate import example_variant

BANK = Bank(PACKAGED_BANK)
NODES, WEIGHTS = np.polynomial.legendre.leggauss(80)
SEEDS = range(40)


def gauss(start, end):
    half = (end - start) / 2
    return start + half * (NODES + 1), half * WEIGHTS


class Fibres:
    """Radii and areas, from quadrature. Plane sections stay plane, so the stress is (a + b·y)/r."""

    def __init__(self, *pieces):
        self.r, self.dA = (np.concatenate(column) for column in zip(*pieces, strict=True))
        self.A = self.dA.sum()
        self.R = self.r @ self.dA / self.A
        self.y = self.r - self.R
        self.I = self.y**2 @ self.dA
        self.h2 = self.R / self.A * (self.y**2 / self.r) @ self.dA

    def coefficients(self, N, M):
        shapes = np.array([np.ones_like(self.y), self.y])
        return np.linalg.solve(shapes * self.dA / self.r @ shapes.T, [N, M])

    def stress(self, N, M, y):
        a, b = self.coefficients(N, M)
        return (a + b * y) / (self.R + y)


def tapered(R1, D, B1, B2):
    r, dr = gauss(R1, R1 + D)
    return r, (B1 + (B2 - B1) * (r - R1) / D) * dr


def disc(R, d, sign=1):
    angle, step = gauss(-math.pi / 2, math.pi / 2)
    return R + d / 2 * np.sin(angle), sign * d**2 / 2 * np.cos(angle) ** 2 * step


def link_by_virtual_work(P, R, l, d, E, *, thin=False):
    """A quarter, held at the crown. Gives the side moment, and the changes of length and of width."""
    section = Fibres(disc(R, d))
    straight = np.diag([1 / section.A, 1 / section.I]) / E
    curved = section.coefficients([1, 0], [0, 1]) / E
    if thin:
        straight = np.diag([0, 1 / (E * section.I)])
        curved = R * straight
    (angle, turn), (s, ds) = gauss(0, math.pi / 2), gauss(0, l / 2)
    # N and M from a unit pull, a unit outward force and a unit moment, all at the middle of a side.
    on_arc = np.array(
        [
            [np.sin(angle), R * (1 - np.sin(angle))],
            [np.cos(angle), -(l / 2 + R * np.cos(angle))],
            [0 * angle, 1 + 0 * angle],
        ]
    )
    on_side = np.array([[1 + 0 * s, 0 * s], [0 * s, -s], [0 * s, 1 + 0 * s]])
    flexibility = sum(
        np.einsum("ian,ab,jbn,n->ij", actions, compliance, actions, lengths)
        for actions, compliance, lengths in ((on_arc, curved, turn), (on_side, straight, ds))
    )
    side_moment = -P / 2 * flexibility[2, 0] / flexibility[2, 2]
    along, across, _ = 2 * flexibility @ [P / 2, 0, side_moment]
    return side_moment, along, across


def exactly(value):
    return pytest.approx(value, rel=1e-8, abs=0)


@pytest.mark.parametrize("seed", SEEDS)
def test_link_radii_agree_with_quadrature_of_their_definition(seed):
    pick = random.Random(seed).uniform
    D = pick(0.02, 0.2)
    R1, B1, B2, d = D * pick(0.15, 10), D * pick(0.2, 2), D * pick(0.05, 2), D * pick(0.1, 0.95)
    R = R1 + D / 2
    assert sections.rectangle_link_radius_squared(R, D) == exactly(Fibres(tapered(R1, D, B1, B1)).h2)
    assert sections.triangle_link_radius_squared(R1, D) == exactly(Fibres(tapered(R1, D, B1, 0)).h2)
    assert sections.circle_link_radius_squared(R, D) == exactly(Fibres(disc(R, D)).h2)
    assert sections.tube_link_radius_squared(R, D, d) == exactly(Fibres(disc(R, D), disc(R, d, -1)).h2)
    trapezium = Fibres(tapered(R1, D, B1, B2))
    assert sections.trapezium_link_radius_squared(R1, D, B1, B2) == exactly(trapezium.h2)
    assert sections.curved_trapezium_area(B1, B2, D) == exactly(trapezium.A)
    assert R1 + sections.curved_trapezium_centroid(B1, B2, D) == exactly(trapezium.R)
    stack = Fibres(tapered(R1, d, B1, B1), tapered(R1 + d, D, B2, B2), tapered(R1 + d + D, d, D, D))
    assert sections.stacked_link_radius_squared(R1, [(B1, d), (B2, D), (D, d)]) == exactly(stack.h2)


@pytest.mark.parametrize("seed", SEEDS)
def test_stresses_agree_with_the_equilibrium_of_fibres(seed):
    pick = random.Random(seed).uniform
    D = pick(0.02, 0.2)
    R1, N, M = D * pick(0.15, 5), pick(-5e4, 5e4), pick(-5e3, 5e3)
    section = Fibres(tapered(R1, D, D * pick(0.2, 2), D * pick(0, 2)))
    A, R, h2 = section.A, section.R, section.h2
    for y in (R1 - R, R1 + pick(0, D) - R, R1 + D - R):
        assert bars.winkler_stress(M, A, R, h2, y) == exactly(section.stress(0, M, y))
        assert bars.winkler_resultant_stress(N, M, A, R, h2, y) == exactly(section.stress(N, M, y))
    a, b = section.coefficients(0, M)
    assert bars.winkler_neutral_axis(R, h2) == exactly(-a / b)


@pytest.mark.parametrize(("sense", "pull"), [("opening", 1), ("closing", -1)])
def test_the_stresses_in_a_frame_balance_its_load(sense, pull):
    P, R, c, d = 8e3, 0.09, 0.12, 0.06
    section = Fibres(disc(R, d))
    N = bars.curved_bar_force(P, sense)
    M = bars.curved_bar_load_moment(N, bars.c_frame_arm(R, c))
    stresses = np.array([bars.winkler_resultant_stress(N, M, section.A, R, section.h2, y) for y in section.y])
    forces = stresses * section.dA
    assert forces.sum() == exactly(pull * P)
    assert forces @ (section.r + c) == pytest.approx(0, abs=1e-6)
    assert bars.curved_bar_moment(abs(M), sense) == M
    assert bars.hook_arm(c + R + bars.curved_inner_fibre(d), bars.curved_outer_fibre(d)) == exactly(R + c)


@pytest.mark.parametrize("seed", SEEDS)
def test_small_curvature_is_within_one_per_cent_of_the_fibres_of_a_slender_arc(seed):
    pick = random.Random(seed).uniform
    E, d, theta1 = 200e9, pick(0.02, 0.06), pick(1, 2)
    R, theta2 = d * pick(55, 200), theta1 * pick(0.85, 1.15)
    section = Fibres(disc(R, d))
    M = E * (theta2 / theta1 - 1) / section.coefficients(0, 1)[1]
    for y in (-d / 2, d / 2):
        stress = pytest.approx(section.stress(0, M, y), rel=0.01)
        assert bars.small_curvature_stress(E, y, R, bars.rebent_arc_radius(R, theta1, theta2)) == stress
        assert bars.small_curvature_moment_stress(M, y, section.I) == stress


@pytest.mark.parametrize("seed", SEEDS)
def test_rings_and_links_agree_with_virtual_work(seed):
    pick = random.Random(seed).uniform
    P, E, d = pick(-5e4, 5e4), 200e9, pick(0.01, 0.06)
    R = d * pick(1, 10)
    l = R * pick(0.2, 3)
    h2 = sections.circle_link_radius_squared(R, d)
    A, I, Ah2 = circle_area(d), circle_second_moment(d), rings.circle_modified_moment(d, h2)

    side, _, _ = link_by_virtual_work(P, R, 0, d, E, thin=True)
    assert rings.ring_side_moment(P, R) == exactly(side)
    assert rings.ring_load_moment(P, R) == exactly(side + rings.ring_side_force(P) * R)
    side, _, _ = link_by_virtual_work(P, R, l, d, E, thin=True)
    assert rings.link_side_moment(rings.link_load_moment(P, R, l), P, R) == exactly(side)

    C = rings.ring_moment_arm(R, h2)
    found = P * C, rings.ring_change_along(P, R, E, Ah2, C), rings.ring_change_across(P, R, E, Ah2, C)
    assert found == exactly(link_by_virtual_work(P, R, 0, d, E))
    C = rings.link_moment_arm(R, l, h2, d / 4)
    along = rings.ring_change_along(P, R, E, Ah2, C) + rings.link_sides_change_along(P, R, l, E, A, I, C)
    across = rings.ring_change_across(P, R, E, Ah2, C) + rings.link_sides_change_across(P, l, E, I, C)
    assert (P * C, along, across) == exactly(link_by_virtual_work(P, R, l, d, E))


def test_a_slender_ring_has_the_textbook_coefficients():
    R, h2 = 1.0, sections.circle_link_radius_squared(1.0, 0.001)
    C = rings.ring_moment_arm(R, h2)
    assert rings.ring_change_along(1, R, 1, 1, C) == pytest.approx(0.149, abs=5e-4)
    assert rings.ring_change_across(1, R, 1, 1, C) == pytest.approx(-0.137, abs=5e-4)


@pytest.mark.parametrize("R1", [0.5, 0.75, 1.0, 1.5])
def test_a_trapezium_with_its_wide_side_inward_makes_the_best_hook(R1):
    def peak(*pieces):
        section = Fibres(*pieces)
        edges = (R1 - section.R, R1 + 1 - section.R)
        return section.A * max(abs(section.stress(1, -section.R, y)) for y in edges)

    others = [
        peak(tapered(R1, 1, 1, 2)),
        peak(tapered(R1, 1, 0, 1)),
        peak(tapered(R1, 1, 1, 1)),
        peak(disc(R1 + 0.5, 1)),
        peak(tapered(R1, 0.5, 0, 1), tapered(R1 + 0.5, 0.5, 1, 0)),
        peak(tapered(R1, 0.75, 1, 1), tapered(R1 + 0.75, 0.25, 3, 3)),
    ]
    assert max(peak(tapered(R1, 1, taper, 1)) for taper in (1.5, 2, 3)) < min(others)


@pytest.mark.parametrize(
    "call",
    [
        lambda: sections.rectangle_link_radius_squared(1, 2),
        lambda: sections.circle_link_radius_squared(1, 2.5),
        lambda: sections.tube_link_radius_squared(2, 1, 1),
        lambda: sections.triangle_link_radius_squared(0, 1),
        lambda: sections.trapezium_link_radius_squared(-1, 3, 2, 1),
        lambda: sections.stacked_link_radius_squared(1, []),
        lambda: sections.stacked_link_radius_squared(1, [(1, -0.5)]),
        lambda: bars.winkler_stress(1, 1, 1, 1, -1),
        lambda: bars.curved_bar_moment(1, "sagging"),
        lambda: bars.curved_bar_force(1, "tensile"),
    ],
)
def test_an_impossible_bar_is_refused(call):
    with pytest.raises(ValueError, match="must"):
        call()


def test_the_straight_bar_mistake_lands_on_the_straight_bar_stress():
    section = Fibres(tapered(50, 50, 50, 25))
    y = 50 - section.R
    slips = example_variant(BANK.template("4L03")).answer("sigma_inner").slips
    landed = {slip.mistake: slip.value for slip in slips}["bar treated as straight"]
    assert landed == exactly(9800 / section.A - 9800 * (38 - y) * y / section.I)


def trapezium_by_hand(keep, B1, B2, D, R1):
    """The formula sheet's route, in mm, with every number that is written down rounded."""
    A, y1 = keep((B1 + B2) * D / 2), keep(D * (B1 + 2 * B2) / (3 * (B1 + B2)))
    R, logarithm = keep(R1 + y1), keep(math.log(keep((R1 + D) / R1)))
    integral = keep(keep(keep(B2 + (B1 - B2) * (R1 + D) / D) * logarithm) - (B1 - B2))
    return A, y1, R, keep(keep(keep(R**3 / A) * integral) - keep(R**2))


def hook_by_hand(keep, B1, B2, D, R1):
    A, y1, R, h2 = trapezium_by_hand(keep, B1, B2, D, R1)
    arms, edges = (R, 0.6 * R1 + y1), (-y1, D - y1)
    return [(1 - x / R * (1 + R**2 * y / (h2 * (R + y)))) / A for x in arms for y in edges]


def rectangle_by_hand(keep, R, D):
    logarithm = keep(math.log(keep((2 * R + D) / (2 * R - D))))
    h2 = keep(keep(keep(R**3 / D) * logarithm) - keep(R**2))
    return [1 + R**2 * y / (h2 * (R + y)) for y in (-D / 2, D / 2)] + [R * h2 / (R**2 + h2)]


def tee_by_hand(keep, b, t_f, t_w, D, R1):
    A = b * t_f + t_w * (D - t_f)
    R = keep(R1 + keep((b * t_f**2 + t_w * (D**2 - t_f**2)) / (2 * A)))
    flange, web = (keep(math.log(keep(ratio))) for ratio in ((R1 + t_f) / R1, (R1 + D) / (R1 + t_f)))
    h2 = keep(keep(keep(R**3 / A) * keep(keep(b * flange) + keep(t_w * web))) - keep(R**2))
    return [h2, R * h2 / (R**2 + h2)]


def tube_by_hand(keep, D, t, R):
    roots = keep(sum(keep(math.sqrt(4 * R**2 - diameter**2)) for diameter in (D, D - 2 * t)))
    h2 = keep(keep(4 * R**3 / roots) - keep(R**2))
    return [1 + R**2 * y / (h2 * (R + y)) for y in (-D / 2, D / 2)]


def shapes_of(template, lengths):
    """Every shape that a template can draw. Requirements that involve the load are left out."""
    tests = [test for test in template.require if test.names <= set(lengths)]
    for values in itertools.product(*(template.given[name].values for name in lengths)):
        shape = dict(zip(lengths, values, strict=True))
        solved = sampling.solve(template, shape)
        if all(test.evaluate(solved) for test in tests):
            yield shape


HOOKS = ["4A06", "4A08", "4L03", "4L06", "4B13", "4B14"]
RECTANGLES = ["4A01", "4A03", "4L02", "4L04", "4B11", "4B12", "4B23", "4B24", "4B25", "4C02"]
BY_HAND = {
    **dict.fromkeys(HOOKS, hook_by_hand),
    **dict.fromkeys(RECTANGLES, rectangle_by_hand),
    "4A05": tube_by_hand,
    "4C03": trapezium_by_hand,
    "4C06": tee_by_hand,
}


@pytest.mark.parametrize("item", BY_HAND)
@pytest.mark.parametrize(("figures", "allowed"), [(4, 0.02), (5, 0.004)])
def test_a_student_who_rounds_every_number_is_inside_the_tolerance(item, figures, allowed):
    by_hand = BY_HAND[item]
    _, *lengths = inspect.signature(by_hand).parameters
    shapes = list(shapes_of(BANK.template(item), lengths))
    assert shapes
    for shape in shapes:
        rough = by_hand(lambda value: float(f"{value:.{figures}g}"), **shape)
        assert rough == pytest.approx(by_hand(float, **shape), rel=allowed), shape
