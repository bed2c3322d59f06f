"""Section properties against quadrature of each section's width."""

import random
from math import sqrt

import pytest
from scipy.integrate import quad

from mechbank.mechanics import sections

pytestmark = pytest.mark.parametrize("seed", range(10))


def area_and_moment(width, depth, corner=0.0):
    """For a section that is symmetric about its axis, and `width(y)` wide at `y` from it."""
    return [
        2 * quad(lambda y, n=n: width(y) * y**n, 0, depth / 2, points=[corner], epsabs=0)[0] for n in (0, 2)
    ]


def chord(diameter, y):
    return 2 * sqrt(max(0, diameter**2 / 4 - y**2))


def sizes(seed):
    chance = random.Random(seed)
    return (
        chance.uniform(0.1, 0.3),
        chance.uniform(0.2, 0.6),
        *(chance.uniform(0.005, 0.04) for _ in range(2)),
    )


def test_rectangle(seed):
    b, h, *_ = sizes(seed)
    found = sections.rectangle_area(b, h), sections.rectangle_second_moment(b, h)
    assert found == pytest.approx(area_and_moment(lambda y: b, h))


def test_circle(seed):
    d, *_ = sizes(seed)
    A, I = area_and_moment(lambda y: chord(d, y), d)
    assert (sections.circle_area(d), sections.circle_second_moment(d)) == pytest.approx((A, I))
    assert sections.circle_polar_moment(d) == pytest.approx(I + I)
    assert sections.circle_radius_of_gyration(d) == pytest.approx(sections.radius_of_gyration(I, A))


def test_tube(seed):
    D, _, t, _ = sizes(seed)
    d = 2 * (D / 2 - t)
    A, I = area_and_moment(lambda y: chord(D, y) - chord(d, y), D, d / 2)
    assert (sections.tube_bore(D, t), sections.tube_wall(D, d)) == pytest.approx((d, t))
    assert (sections.tube_area(D, d), sections.tube_second_moment(D, d)) == pytest.approx((A, I))
    assert sections.tube_polar_moment(D, d) == pytest.approx(I + I)
    assert sections.tube_radius_of_gyration(D, d) == pytest.approx(sqrt(I / A))


def test_i_section(seed):
    b, h, t_f, t_w = dimensions = sizes(seed)
    A, strong = area_and_moment(lambda y: b if y > h / 2 - t_f else t_w, h, h / 2 - t_f)
    _, weak = area_and_moment(lambda x: 2 * t_f if x > t_w / 2 else h, b, t_w / 2)
    assert sections.i_section_area(*dimensions) == pytest.approx(A)
    assert sections.i_section_strong_moment(*dimensions) == pytest.approx(strong)
    assert sections.i_section_weak_moment(*dimensions) == pytest.approx(weak)
