"""The link radius h of a curved bar's section, given by h² = (R³/A)∫dA/r − R².

`R` is the radius of the centroidal line, `R1` and `R2` are those of the inner and outer edge, and `D` is the
radial depth. Every function gives h², since that is what the stress formulas take.
"""

from collections.abc import Callable, Sequence
from math import log, sqrt

from mechbank.mechanics._formula import Alternatives, formula

STRAIGHT_BAR = "bar treated as straight"
_GYRATION = "radius of gyration used as the link radius"
_SERIES = "two-term series for the link radius"
_LINK_RADIUS = "Square of the link radius"
_INTEGRAL = "Integral of $dA/r$ over the section"
_OUTSIDE = "the section must have depth, and lie wholly outside the centre of curvature"
_R2_KEPT = "R² not subtracted in the link radius"

# Each of these is the factor by which it changes a natural logarithm.
_TAUGHT_LOG = ("2.3 log10 for ln", 2.3 / log(10))
_COMMON_LOG = ("log10 used for ln", 1 / log(10))


def _with_log(which: tuple[str, float], scaled: Callable[[float], Callable[..., float]]) -> Alternatives:
    name, factor = which
    return {name: scaled(factor)}


def _with_gyration(instead: Callable[..., float]) -> Alternatives:
    """With I/A for h², the straight-bar mistake of `winkler_stress` lands on My/I exactly."""
    return {_GYRATION: instead, STRAIGHT_BAR: instead}


@formula(_LINK_RADIUS, mistakes={_R2_KEPT: lambda right, R: right + R**2})
def link_radius_squared(R: float, A: float, integral: float) -> float:
    """h² of any section, from its ∫dA/r. It is a small difference of large numbers: do not round them."""
    return R**3 / A * integral - R**2


def _rectangle_link_radius_with(factor: float) -> Callable[..., float]:
    return lambda right, R: factor * (right + R**2) - R**2


@formula(
    _LINK_RADIUS,
    mistakes={
        **_with_gyration(lambda D: D**2 / 12),
        **_with_log(_COMMON_LOG, _rectangle_link_radius_with),
        _R2_KEPT: lambda right, R: right + R**2,
    },
    also=_with_log(_TAUGHT_LOG, _rectangle_link_radius_with),
)
def rectangle_link_radius_squared(R: float, D: float) -> float:
    """h² of a rectangle, whatever its width."""
    if not 0 < D < 2 * R:
        raise ValueError("the depth must be positive, and less than twice the radius")
    return R**3 / D * log((2 * R + D) / (2 * R - D)) - R**2


def _link_radius_of_half_the_bar(R: float, d: float) -> float:
    return circle_link_radius_squared(R, d / 2)


@formula(
    _LINK_RADIUS,
    mistakes={
        **_with_gyration(lambda d: d**2 / 16),
        "bar's radius put for its diameter in the link radius": _link_radius_of_half_the_bar,
        "polar radius of gyration used as the link radius": lambda d: d**2 / 8,
    },
    also={_SERIES: lambda R, d: d**2 / 16 + d**4 / (128 * R**2)},
)
def circle_link_radius_squared(R: float, d: float) -> float:
    """h² of a solid circle, exactly."""
    if not 0 < d < 2 * R:
        raise ValueError("the bar's diameter must be positive, and less than twice the radius")
    return (R * d / (2 * R + sqrt(4 * R**2 - d**2))) ** 2


@formula(
    _LINK_RADIUS,
    mistakes={
        **_with_gyration(lambda D, d: (D**2 + d**2) / 16),
        "solid bar's link radius used for a tube": lambda R, D: circle_link_radius_squared(R, D),
        "polar radius of gyration used as the link radius": lambda D, d: (D**2 + d**2) / 8,
    },
    also={_SERIES: lambda R, D, d: (D**2 + d**2) / 16 + (D**4 + D**2 * d**2 + d**4) / (128 * R**2)},
)
def tube_link_radius_squared(R: float, D: float, d: float) -> float:
    """h² of a round tube of diameters `D` and `d`, exactly, if its section keeps its shape."""
    if not 0 <= d < D < 2 * R:
        raise ValueError("the bore must be less than the diameter, and that less than twice the radius")
    return 4 * R**3 / (sqrt(4 * R**2 - D**2) + sqrt(4 * R**2 - d**2)) - R**2


@formula("Area of the section")
def curved_trapezium_area(B1: float, B2: float, D: float) -> float:
    """Area of a trapezium that is `B1` wide at the inner edge and `B2` at the outer."""
    return (B1 + B2) * D / 2


@formula(
    "Centroid, from the inner edge",
    mistakes={
        "centroid put at mid-depth": lambda D: D / 2,
        "centroid measured from the wrong edge": lambda D, right: D - right,
    },
)
def curved_trapezium_centroid(B1: float, B2: float, D: float) -> float:
    """Distance from the inner edge, of width `B1`, to the centroid."""
    return D * (B1 + 2 * B2) / (3 * (B1 + B2))


def _rectangle_integral_with(factor: float) -> Callable[..., float]:
    return lambda right: factor * right


def _triangle_integral_with(factor: float) -> Callable[..., float]:
    return lambda right, B: factor * (right + B) - B


def _trapezium_integral_with(factor: float) -> Callable[..., float]:
    return lambda right, B1, B2: factor * (right + B1 - B2) - (B1 - B2)


def _integral_for_gyration(B1: float, B2: float, R1: float, R2: float) -> float:
    """The ∫dA/r from which `link_radius_squared` gives a trapezium's I/A."""
    D = R2 - R1
    R = R1 + curved_trapezium_centroid(B1, B2, D)
    k2 = D**2 * (B1**2 + 4 * B1 * B2 + B2**2) / (18 * (B1 + B2) ** 2)
    return curved_trapezium_area(B1, B2, D) * (R**2 + k2) / R**3


@formula(
    _INTEGRAL,
    mistakes=_with_log(_COMMON_LOG, _rectangle_integral_with),
    also=_with_log(_TAUGHT_LOG, _rectangle_integral_with),
)
def rectangle_radial_integral(b: float, R1: float, R2: float) -> float:
    """∫dA/r of a rectangle `b` wide. Add one for each rectangle of a T- or I-section."""
    if not 0 < R1 < R2:
        raise ValueError(_OUTSIDE)
    return b * log(R2 / R1)


@formula(
    _INTEGRAL,
    mistakes={
        **_with_gyration(lambda B, R1, R2: _integral_for_gyration(B, 0, R1, R2)),
        **_with_log(_COMMON_LOG, _triangle_integral_with),
    },
    also=_with_log(_TAUGHT_LOG, _triangle_integral_with),
)
def triangle_radial_integral(B: float, R1: float, R2: float) -> float:
    """∫dA/r of a triangle whose base `B` is the inner edge."""
    if not 0 < R1 < R2:
        raise ValueError(_OUTSIDE)
    return B * R2 / (R2 - R1) * log(R2 / R1) - B


@formula(
    _INTEGRAL,
    mistakes={**_with_gyration(_integral_for_gyration), **_with_log(_COMMON_LOG, _trapezium_integral_with)},
    also=_with_log(_TAUGHT_LOG, _trapezium_integral_with),
)
def trapezium_radial_integral(B1: float, B2: float, R1: float, R2: float) -> float:
    """∫dA/r of a trapezium that is `B1` wide at the inner edge and `B2` at the outer."""
    if not 0 < R1 < R2:
        raise ValueError(_OUTSIDE)
    return (B2 + (B1 - B2) * R2 / (R2 - R1)) * log(R2 / R1) - (B1 - B2)


@formula(_LINK_RADIUS)
def triangle_link_radius_squared(R1: float, D: float) -> float:
    """h² of a triangle whose base, of any width, is the inner edge, at radius `R1`."""
    return link_radius_squared(R1 + D / 3, D / 2, triangle_radial_integral(1, R1, R1 + D))


@formula(_LINK_RADIUS)
def trapezium_link_radius_squared(R1: float, D: float, B1: float, B2: float) -> float:
    """h² of a trapezium whose inner edge, `B1` wide, is at radius `R1`."""
    R = R1 + curved_trapezium_centroid(B1, B2, D)
    integral = trapezium_radial_integral(B1, B2, R1, R1 + D)
    return link_radius_squared(R, curved_trapezium_area(B1, B2, D), integral)


def stacked_link_radius_squared(R1: float, rectangles: Sequence[tuple[float, float]]) -> float:
    """h² of rectangles, each (width, depth), stacked outward from radius `R1`.

    A template adds up `rectangle_radial_integral` instead, so that its solution shows each term.
    """
    if not rectangles or any(b <= 0 for b, _ in rectangles):
        raise ValueError("there must be at least one rectangle, and each must have width")
    area = first_moment = integral = 0.0
    for b, D in rectangles:
        area += b * D
        first_moment += b * D * (R1 + D / 2)
        integral += rectangle_radial_integral(b, R1, R1 + D)
        R1 += D
    return link_radius_squared(first_moment / area, area, integral)
