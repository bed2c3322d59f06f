"""Bending and shear stresses in straight elastic beams, and in short struts that are loaded off centre.

Plane sections stay plane, and each section is symmetric about both axes. A rectangle is `b` wide along the
neutral axis and `h` deep. Results are magnitudes, except in a strut, where compression is positive.
"""

from math import cbrt, pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling

_FULL_DEPTH = "full depth taken as the distance to the outer fibre"
_POLAR = "polar moment used for I"
_SWAPPED = "width and depth swapped"
_ABOUT_BASE = "second moment taken about the base"
_NO_DIRECT = "direct stress left out"
_NO_BENDING = "eccentricity ignored"
_WRONG_EDGE = "bending stress given the wrong sign"
_MEAN = "mean shear stress given"
_OTHER_SHAPE = "factor of the other shape used for the greatest shear stress"

# What each mistake multiplies a rectangle's modulus by, and a simple span's moment by.
_RECTANGLE = {_FULL_DEPTH: 1 / 2, _ABOUT_BASE: 4, "half the depth halved again": 2}
_SPAN = {
    "cantilever's formula used for a simple span": 4,
    "uniform load lumped at its middle": 2,
    "simple supports taken as built in": 2 / 3,
    "half the span put in a result that takes the whole span": 1 / 4,
}


@formula("Section modulus", mistakes={**scaling(_RECTANGLE), _SWAPPED: lambda b, h: h * b**2 / 6})
def rectangle_section_modulus(b: float, h: float) -> float:
    """Z of a rectangle that is `h` deep in the plane of bending."""
    return b * h**2 / 6


@formula(
    "Section modulus",
    mistakes=scaling(
        {
            _POLAR: 2,
            _FULL_DEPTH: 1 / 2,
            "radius put in a formula that takes the diameter": 1 / 8,
            "diameter put in a formula that takes the radius": 8,
        }
    ),
)
def circle_section_modulus(d: float) -> float:
    """Z of a solid circle."""
    return pi * d**3 / 32


@formula(
    "Section modulus",
    mistakes={
        **scaling({_POLAR: 2, _FULL_DEPTH: 1 / 2}),
        "hollow modulus found by subtracting cubes": lambda D, d: pi * (D**3 - d**3) / 32,
        "bore ignored": lambda D: pi * D**3 / 32,
    },
)
def tube_section_modulus(D: float, d: float) -> float:
    """Z of a tube."""
    return pi * (D**4 - d**4) / (32 * D)


@formula("Width", mistakes={**scaling(_RECTANGLE, -1 / 3), _SWAPPED: lambda Z, k: cbrt(6 * Z / k)})
def rectangle_width_for_modulus(Z: float, k: float) -> float:
    """Of the rectangle, `k` times as deep as it is wide, whose section modulus is `Z`."""
    return cbrt(6 * Z / k**2)


@formula("Greatest bending stress")
def outer_fibre_stress(M: float, Z: float) -> float:
    """At the fibres farthest from the neutral axis."""
    return M / Z


@formula("Bending stress")
def flexure_stress(M: float, y: float, I: float) -> float:
    """At `y` from the neutral axis."""
    return M * y / I


@formula("Bending moment at mid-span", mistakes=scaling(_SPAN))
def span_uniform_moment(w: float, l: float) -> float:
    """The greatest in a simple span with a uniform load all along it."""
    return w * l**2 / 8


@formula("Longest span", mistakes=scaling(_SPAN, -1 / 2))
def span_for_uniform_moment(M: float, w: float) -> float:
    """The simple span in which a uniform load causes a greatest moment `M`."""
    return sqrt(8 * M / w)


@formula(
    "Greatest stress",
    mistakes={
        _NO_DIRECT: lambda bending: bending,
        _NO_BENDING: lambda direct: direct,
        _WRONG_EDGE: lambda direct, bending: direct - bending,
    },
)
def eccentric_greatest_stress(direct: float, bending: float) -> float:
    """At the edge of a short strut that is nearer the load."""
    return direct + bending


@formula(
    "Least stress",
    mistakes={
        _NO_DIRECT: lambda bending: -bending,
        _NO_BENDING: lambda direct: direct,
        _WRONG_EDGE: lambda direct, bending: direct + bending,
    },
)
def eccentric_least_stress(direct: float, bending: float) -> float:
    """At the edge that is farther from the load. It is negative where that edge is in tension."""
    return direct - bending


@formula("Greatest eccentricity for no tension", mistakes=scaling({"whole width of the core given": 2}))
def core_eccentricity(Z: float, A: float) -> float:
    """The offset at which a thrust leaves the far edge unstressed."""
    return Z / A


@formula(
    "First moment of the area beyond the layer",
    mistakes={
        "first moment of the whole half-section used": lambda b, h: b * h**2 / 8,
        "arm measured from the layer instead of the neutral axis": lambda b, h, y: b * (h / 2 - y) ** 2 / 2,
        "area between the layer and the neutral axis used": lambda b, y: b * y**2 / 2,
        "arm measured to the outer fibre": lambda b, h, y: b * (h / 2 - y) * h / 2,
    },
)
def rectangle_first_moment(b: float, h: float, y: float) -> float:
    """About the neutral axis, of the part of a rectangle that is over `y` from it on one side."""
    if abs(y) > h / 2:
        raise ValueError("the layer must lie within the section")
    return b * (h**2 / 4 - y**2) / 2


@formula("Shear stress")
def beam_shear_stress(V: float, Q: float, I: float, b: float) -> float:
    """The mean across a layer `b` wide, where `Q` is the first moment of the area beyond it."""
    return V * Q / (I * b)


@formula(
    "Greatest shear stress",
    mistakes=scaling({_MEAN: 2 / 3, _OTHER_SHAPE: 8 / 9, "thin tube's factor of 2 used": 4 / 3}),
)
def rectangle_greatest_shear(tau_mean: float) -> float:
    """At the neutral axis of a rectangle."""
    return 3 * tau_mean / 2


@formula(
    "Greatest shear stress",
    mistakes=scaling({_MEAN: 3 / 4, _OTHER_SHAPE: 9 / 8, "thin tube's factor of 2 used": 3 / 2}),
)
def circle_greatest_shear(tau_mean: float) -> float:
    """At the neutral axis of a solid circle, taken as uniform across the width."""
    return 4 * tau_mean / 3
