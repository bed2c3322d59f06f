"""Straight elastic bars under axial load or a rise in temperature, and the elastic constants.

The load passes through the centroid, the bar does not buckle, and its weight is ignored. A stress or a change
of length has the sign of its force, so magnitudes may be used throughout. Thermal stresses are compressive
magnitudes.
"""

from math import sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling

_BOTH_ENDS = "forces at the two ends added together"
_SHARED = "load shared between the two ends"
_SWAPPED = "brackets of the shear and bulk moduli swapped"
_SIGN = "Poisson's term given the wrong sign"


@formula("Direct stress", mistakes=scaling({_BOTH_ENDS: 2, _SHARED: 1 / 2}))
def direct_stress(P: float, A: float) -> float:
    """On a section of area `A` that carries `P`."""
    return P / A


@formula("Axial load", mistakes=scaling({_BOTH_ENDS: 2, _SHARED: 1 / 2}))
def direct_load(sigma: float, A: float) -> float:
    """The force that a uniform stress `sigma` adds up to."""
    return sigma * A


@formula("Change of length", mistakes=scaling({_BOTH_ENDS: 2, _SHARED: 1 / 2}))
def bar_extension(P: float, l: float, A: float, E: float) -> float:
    """Of a uniform length whose internal force is `P`."""
    return P * l / (A * E)


@formula("Strain")
def linear_strain(delta: float, l: float) -> float:
    """Of a length or diameter `l` that changes by `delta`."""
    return delta / l


@formula(
    "Poisson's ratio",
    mistakes={
        "ratio of the strains inverted": lambda right: 1 / right,
        "change of diameter divided by the radius": lambda right: 2 * right,
        "change of radius divided by the diameter": lambda right: right / 2,
    },
)
def poisson_from_strains(lateral: float, axial: float) -> float:
    """From the magnitudes of the two strains under an axial stress."""
    return lateral / axial


@formula(
    "Shear modulus",
    mistakes={
        _SWAPPED: lambda E, nu: E / (2 * (1 - 2 * nu)),
        _SIGN: lambda E, nu: E / (2 * (1 - nu)),
        "the 3 of the bulk modulus used in the shear modulus": lambda right: 2 * right / 3,
        "Poisson's ratio doubled in the shear modulus": lambda E, nu: E / (2 * (1 + 2 * nu)),
    },
)
def isotropic_shear_modulus(E: float, nu: float) -> float:
    """G of an isotropic material."""
    return E / (2 * (1 + nu))


@formula(
    "Bulk modulus",
    mistakes={
        _SWAPPED: lambda E, nu: E / (3 * (1 + nu)),
        _SIGN: lambda E, nu: E / (3 * (1 + 2 * nu)),
        "Poisson's ratio not doubled in the bulk modulus": lambda E, nu: E / (3 * (1 - nu)),
        "linear strain taken for the volumetric strain": lambda right: 3 * right,
        "only two directions counted in the volume": lambda right: 3 * right / 2,
    },
)
def isotropic_bulk_modulus(E: float, nu: float) -> float:
    """K of an isotropic material. It is negative, and so impossible, if `nu` is over a half."""
    return E / (3 * (1 - 2 * nu))


@formula(
    "Strain energy",
    mistakes=scaling({"the half dropped from the strain energy": 2, "strain energy halved twice": 1 / 2}),
)
def bar_strain_energy(P: float, delta: float) -> float:
    """Stored by a load that is applied gradually, and moves through `delta`."""
    return P * delta / 2


@formula(
    "Greatest stress",
    mistakes={
        "the 2 dropped from under the root": lambda sigma, h, l, E: (
            sigma + sqrt(sigma**2 + sigma * E * h / l)
        ),
        "the half dropped from the strain energy": lambda sigma, h, l, E: (
            sigma / 2 + sqrt(sigma**2 / 4 + sigma * E * h / l)
        ),
        "stress doubled again for a sudden load": lambda right: 2 * right,
        "strain energy halved twice": lambda sigma, h, l, E: (
            2 * sigma + sqrt(4 * sigma**2 + 4 * sigma * E * h / l)
        ),
    },
)
def bar_impact_stress(sigma: float, h: float, l: float, E: float) -> float:
    """When a weight that would cause `sigma` at rest falls through `h`, with no energy lost."""
    return sigma + sqrt(sigma**2 + 2 * sigma * E * h / l)


@formula(
    "Load on this part",
    mistakes={
        "load shared by area alone": lambda P, A, A_other: P * A / (A + A_other),
        "load shared by modulus alone": lambda P, E, E_other: P * E / (E + E_other),
        "load shared equally": lambda P: P / 2,
        "shares of the load exchanged": lambda right, P: P - right,
        "whole load given to one part": lambda P: P,
    },
)
def compound_bar_share(P: float, E: float, A: float, E_other: float, A_other: float) -> float:
    """Carried by one of two parts of the same length that are strained together."""
    return P * E * A / (E * A + E_other * A_other)


@formula(
    "Free expansion",
    mistakes={
        "273 added to a rise in temperature": lambda alpha, delta_T, l: alpha * (delta_T + 273) * l,
        "expansion counted at each end": lambda right: 2 * right,
        "expansion of half the bar taken": lambda right: right / 2,
    },
)
def thermal_expansion(alpha: float, delta_T: float, l: float) -> float:
    """Of an unrestrained bar that is warmed by `delta_T`."""
    return alpha * delta_T * l


@formula("Stress, with no gap")
def thermal_stress(E: float, expansion: float, l: float) -> float:
    """When rigid walls prevent the whole of a free `expansion`."""
    return E * expansion / l


@formula(
    "Stress, with the gap",
    mistakes={
        "gap ignored": lambda E, expansion, l: E * expansion / l,
        "gap added to the expansion": lambda E, expansion, gap, l: E * (expansion + gap) / l,
        "gap taken as the expansion that is prevented": lambda E, gap, l: E * gap / l,
        "gap counted at both ends": lambda E, expansion, gap, l: E * (expansion - 2 * gap) / l,
    },
)
def thermal_stress_with_gap(E: float, expansion: float, gap: float, l: float) -> float:
    """When the bar must close a `gap` before it meets a rigid wall. It is zero if the gap stays open."""
    if expansion <= gap:
        return 0.0
    return E * (expansion - gap) / l
