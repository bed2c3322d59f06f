"""Values and zeros of low-degree polynomials, without the cost of importing NumPy."""

import math
from collections.abc import Sequence
from itertools import pairwise

_MOST_STEPS = 100


def value_at(coefficients: Sequence[float], t: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * t + coefficient
    return total


def size_up_to(coefficients: Sequence[float], end: float) -> float:
    """What the terms would add up to if none cancelled."""
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * end + abs(coefficient)
    return total


def derivative(coefficients: Sequence[float]) -> list[float]:
    return [power * coefficients[power] for power in range(1, len(coefficients))]


def crossings(coefficients: Sequence[float], end: float) -> list[float]:
    """Where the polynomial changes sign between 0 and `end`, in order."""
    if len(coefficients) <= 3:
        return [t for t in _quadratic_crossings(*coefficients) if 0 < t < end]
    gradient = derivative(coefficients)
    turns = [(t, value_at(coefficients, t)) for t in (0.0, *crossings(gradient, end), end)]
    return [
        _zero_between(coefficients, gradient, low, high, rising=first < 0)
        for (low, first), (high, last) in pairwise(turns)
        if first < 0 < last or last < 0 < first
    ]


def _quadratic_crossings(c: float = 0.0, b: float = 0.0, a: float = 0.0) -> list[float]:
    if not a:
        return [-c / b] if b else []
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    # This form loses no figures when a is tiny.
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted((q / a, c / q))


def _zero_between(
    coefficients: Sequence[float], gradient: Sequence[float], low: float, high: float, *, rising: bool
) -> float:
    """Newton's method, which halves the bracket whenever a step would leave it."""
    close_enough = 1e-14 * high
    t = (low + high) / 2
    for _ in range(_MOST_STEPS):
        value, steepness = value_at(coefficients, t), value_at(gradient, t)
        if (value < 0) == rising:
            low = t
        else:
            high = t
        step = value / steepness if steepness else math.inf
        if abs(step) <= close_enough or high - low <= close_enough:
            break
        t = t - step if low < t - step < high else (low + high) / 2
    return t


def product_integral(first: Sequence[float], second: Sequence[float], end: float) -> float:
    """Of the product of two polynomials, from 0 to `end`."""
    return sum(
        a * b * end ** (m + n + 1) / (m + n + 1) for m, a in enumerate(first) for n, b in enumerate(second)
    )
