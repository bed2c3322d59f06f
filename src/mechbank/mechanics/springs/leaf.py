"""Leaf springs: `n` plates `b` wide and `t` thick, free to slide, which all bend to one shallow arc.

A semi-elliptic spring has the whole span `l` and a central load `W`. A quarter-elliptic one is a cantilever
of length `l` with `W` at its end.
"""

from math import sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics.springs._scaling import scaled

_KINDS_EXCHANGED = "semi- and quarter-elliptic formulas exchanged"
_SOLID = "plates treated as one solid beam"
_ONE_PLATE = "the whole load put on one plate"
_WHOLE_THICKNESS = "whole thickness taken as the distance to the outer fibre"
_WHOLE_LOAD = "the whole load put on each support"
_SPREAD = "load treated as spread along the spring"
_UNIFORM = "spring treated as a beam of uniform section"
_ABOUT_FACE = "second moment taken about the base"
_SIX_IN_I = "divisor 6 of the section modulus used in I"

# What each mistake multiplies a stress, a moment or a deflection by.
_STRESS = {_WHOLE_THICKNESS: 2, _SIX_IN_I: 1 / 2, _ABOUT_FACE: 1 / 4}
_SEMI_MOMENT = {_KINDS_EXCHANGED: 4, _WHOLE_LOAD: 2, _SPREAD: 1 / 2}
_SEMI_SAG = {_KINDS_EXCHANGED: 16, _WHOLE_LOAD: 2, _UNIFORM: 2 / 3, _SIX_IN_I: 1 / 2}
_QUARTER_SAG = {
    _KINDS_EXCHANGED: 1 / 16,
    _UNIFORM: 2 / 3,
    _SIX_IN_I: 1 / 2,
    "the 2 dropped from δ = l²/(2R)": 2,
}
_SAG_AT_STRESS = {_KINDS_EXCHANGED: 4, _WHOLE_THICKNESS: 1 / 2, _UNIFORM: 2 / 3}
_ARC = {"whole span used for half of it in the arc": 4, "the 2 dropped from the rise of the arc": 2}


@formula("Bending moment at the centre", mistakes=scaled((_SEMI_MOMENT, 1)))
def semi_elliptic_moment(W: float, l: float) -> float:
    """Moment that the plates share at the centre."""
    return W * l / 4


@formula("Central load", mistakes=scaled((_SEMI_MOMENT, -1)))
def semi_elliptic_load(M: float, l: float) -> float:
    """Central load that gives the moment `M`."""
    return 4 * M / l


@formula("Bending moment at the clamp", mistakes=scaled(({_KINDS_EXCHANGED: 1 / 4, _SPREAD: 1 / 2}, 1)))
def quarter_elliptic_moment(W: float, l: float) -> float:
    """Moment that the plates share at the clamp."""
    return W * l


@formula(
    "Bending stress",
    mistakes={
        **scaled((_STRESS, 1)),
        _SOLID: lambda right, n: right / n,
        _ONE_PLATE: lambda right, n: right * n,
    },
)
def leaf_stress(M: float, n: float, b: float, t: float) -> float:
    """Greatest stress in plates that share a moment `M`."""
    return 6 * M / (n * b * t**2)


@formula(
    "Resisting moment",
    mistakes={
        **scaled((_STRESS, -1)),
        _SOLID: lambda right, n: right * n,
        _ONE_PLATE: lambda right, n: right / n,
    },
)
def leaf_resisting_moment(sigma: float, n: float, b: float, t: float) -> float:
    """Moment that brings the plates to the stress `sigma`."""
    return sigma * n * b * t**2 / 6


@formula("Plates needed", mistakes={**scaled((_STRESS, 1)), _SOLID: lambda right: sqrt(right)})
def leaf_plates_for_stress(M: float, sigma: float, b: float, t: float) -> float:
    """Plates, not rounded, that a moment `M` brings to the stress `sigma`."""
    return 6 * M / (sigma * b * t**2)


@formula(
    "Least thickness",
    mistakes={
        **scaled((_STRESS, 1 / 2)),
        _SOLID: lambda right, n: right / sqrt(n),
        _ONE_PLATE: lambda right, n: right * sqrt(n),
    },
)
def leaf_thickness_for_stress(M: float, sigma: float, n: float, b: float) -> float:
    """Thickness of plates that a moment `M` brings to the stress `sigma`."""
    return sqrt(6 * M / (sigma * n * b))


@formula(
    "Initial radius of curvature",
    mistakes={
        _WHOLE_THICKNESS: lambda right: 2 * right,
        "thickness halved twice": lambda right: right / 2,
    },
)
def leaf_radius(E: float, t: float, sigma: float) -> float:
    """Initial radius of plates that lie flat at the stress `sigma`."""
    return E * t / (2 * sigma)


@formula("Initial radius of curvature", mistakes=scaled((_ARC, 1)))
def semi_elliptic_radius(l: float, delta: float) -> float:
    """Initial radius of plates that a central deflection `delta` makes flat."""
    return l**2 / (8 * delta)


@formula("Central deflection", mistakes={**scaled((_SEMI_SAG, 1)), _ONE_PLATE: lambda right, n: right * n})
def semi_elliptic_deflection(W: float, l: float, n: float, b: float, t: float, E: float) -> float:
    """Deflection at the centre."""
    return 3 * W * l**3 / (8 * E * n * b * t**3)


@formula("Central deflection", mistakes=scaled((_SAG_AT_STRESS, 1)))
def semi_elliptic_deflection_at_stress(sigma: float, l: float, E: float, t: float) -> float:
    """Deflection at the centre when the plates are at the stress `sigma`."""
    return sigma * l**2 / (4 * E * t)


@formula("Thickness of the plates", mistakes=scaled((_SAG_AT_STRESS, 1)))
def semi_elliptic_thickness(sigma: float, l: float, E: float, delta: float) -> float:
    """Thickness at which the stress `sigma` and the deflection `delta` are reached together."""
    return sigma * l**2 / (4 * E * delta)


@formula(
    "Deflection of the end", mistakes={**scaled((_QUARTER_SAG, 1)), _ONE_PLATE: lambda right, n: right * n}
)
def quarter_elliptic_deflection(W: float, l: float, n: float, b: float, t: float, E: float) -> float:
    """Deflection under the load."""
    return 6 * W * l**3 / (E * n * b * t**3)


@formula("Plates needed", mistakes={**scaled((_QUARTER_SAG, 1)), _SOLID: lambda right: right ** (1 / 3)})
def quarter_elliptic_plates(W: float, l: float, b: float, t: float, E: float, delta: float) -> float:
    """Plates, not rounded, that deflect `delta` under the load."""
    return 6 * W * l**3 / (E * b * t**3 * delta)
