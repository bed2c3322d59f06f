"""Thick elastic cylinders by Lamé's equations, far from their ends, and shrink fits.

`d` is the bore, `D` the outside diameter and `r` a radius in the wall. Pressures are positive, and stresses
are positive in tension: the hoop stress is A + B/r², and the radial stress A - B/r².
"""

from math import pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling

_THIN = "thin-wall formula used"
_SURFACES = "stresses at the bore and the outside exchanged"
_NOT_SQUARED = "diameters not squared in Lamé's equations"
_DIFFERENCE = "difference of squares taken as the square of the difference"
_EXCHANGED = "hoop and radial equations exchanged"
_DIAMETER = "diameter put for r in Lamé's equations"
_NO_A = "constant A left out"
_AS_TENSION = "shrinkage stress in the tube taken as tensile"


@formula(
    "Lamé's constant A",
    mistakes={
        "outside diameter used for the bore in A": lambda p, d, D: p * D**2 / (D**2 - d**2),
        _DIFFERENCE: lambda p, d, D: p * d**2 / (D - d) ** 2,
        "squares of the diameters added in A": lambda p, d, D: p * d**2 / (D**2 + d**2),
        "bore not deducted from the area of the wall": lambda p, d, D: p * d**2 / D**2,
    },
)
def lame_constant_a(p: float, d: float, D: float) -> float:
    """Under an internal pressure alone. It is also the longitudinal stress, if the ends are closed."""
    if not 0 < d < D:
        raise ValueError("the bore must be less than the outside diameter")
    return p * d**2 / (D**2 - d**2)


@formula("Lamé's constant B", mistakes=scaling({"diameter taken for the radius in B": 4}))
def lame_constant_b(A: float, D: float) -> float:
    """From a radial stress of zero at the outside."""
    return A * D**2 / 4


@formula(
    "Hoop stress",
    mistakes={
        _EXCHANGED: lambda A, B, r: A - B / r**2,
        _DIAMETER: lambda A, B, r: A + B / (2 * r) ** 2,
        _NO_A: lambda B, r: B / r**2,
    },
)
def lame_hoop_stress(A: float, B: float, r: float) -> float:
    """At a radius `r`."""
    return A + B / r**2


@formula(
    "Radial stress",
    mistakes={
        _EXCHANGED: lambda A, B, r: A + B / r**2,
        _DIAMETER: lambda A, B, r: A - B / (2 * r) ** 2,
        _NO_A: lambda B, r: -B / r**2,
    },
)
def lame_radial_stress(A: float, B: float, r: float) -> float:
    """At a radius `r`. It is minus the pressure at a surface."""
    return A - B / r**2


@formula(
    "Hoop stress at the bore",
    mistakes={
        _THIN: lambda p, d, D: p * d / (D - d),
        _SURFACES: lambda p, d, D: 2 * p * d**2 / (D**2 - d**2),
        _NOT_SQUARED: lambda p, d, D: p * (D + d) / (D - d),
        _DIFFERENCE: lambda p, d, D: p * (D**2 + d**2) / (D - d) ** 2,
    },
)
def thick_bore_stress(p: float, d: float, D: float) -> float:
    """The greatest hoop stress under an internal pressure."""
    return p * (D**2 + d**2) / (D**2 - d**2)


@formula(
    "Hoop stress at the outside",
    mistakes={
        _THIN: lambda p, d, D: p * d / (D - d),
        _SURFACES: lambda p, d, D: p * (D**2 + d**2) / (D**2 - d**2),
        _NOT_SQUARED: lambda p, d, D: 2 * p * d / (D - d),
        _DIFFERENCE: lambda p, d, D: 2 * p * d**2 / (D - d) ** 2,
        "longitudinal stress given for the hoop stress": lambda right: right / 2,
    },
)
def thick_outside_stress(p: float, d: float, D: float) -> float:
    """The least hoop stress under an internal pressure."""
    return 2 * p * d**2 / (D**2 - d**2)


@formula(
    "Greatest shear stress",
    mistakes={
        "radial stress taken as tensile": lambda hoop, p: (hoop - p) / 2,
        "radial stress ignored": lambda hoop: hoop / 2,
        "difference of the principal stresses not halved": lambda right: 2 * right,
    },
)
def thick_greatest_shear(hoop: float, p: float) -> float:
    """At the bore, where the hoop stress is `hoop` and the radial stress is -p."""
    return (hoop + p) / 2


@formula(
    "Outside diameter",
    mistakes={
        _THIN: lambda p, d, sigma: d + p * d / sigma,
        "square root lost in sizing": lambda p, d, sigma: d * (sigma + p) / (sigma - p),
        _SURFACES: lambda p, d, sigma: d * sqrt(1 + 2 * p / sigma),
        "longitudinal stress limited instead of the hoop stress": lambda p, d, sigma: d * sqrt(1 + p / sigma),
    },
)
def thick_diameter_for_stress(p: float, d: float, sigma: float) -> float:
    """For a greatest hoop stress `sigma`. No wall will do unless that exceeds the pressure."""
    if sigma <= p:
        raise ValueError("the permissible stress must exceed the pressure")
    return d * sqrt((sigma + p) / (sigma - p))


@formula(
    "Shrinkage stress at the tube's bore",
    mistakes={
        _AS_TENSION: lambda right: -right,
        _THIN: lambda p, d, D: -p * d / (D - d),
        _SURFACES: lambda p, d, D: -p * (D**2 + d**2) / (D**2 - d**2),
        _NOT_SQUARED: lambda p, d, D: -2 * p * D / (D - d),
        _DIFFERENCE: lambda p, d, D: -2 * p * D**2 / (D - d) ** 2,
    },
)
def shrunk_tube_bore_stress(p: float, d: float, D: float) -> float:
    """The hoop stress from a pressure on the outside alone. It is compressive."""
    return -2 * p * D**2 / (D**2 - d**2)


@formula(
    "Shrinkage stress at the tube's outside",
    mistakes={
        _AS_TENSION: lambda right: -right,
        _THIN: lambda p, d, D: -p * d / (D - d),
        _SURFACES: lambda p, d, D: -2 * p * D**2 / (D**2 - d**2),
        _NOT_SQUARED: lambda p, d, D: -p * (D + d) / (D - d),
        _DIFFERENCE: lambda p, d, D: -p * (D**2 + d**2) / (D - d) ** 2,
    },
)
def shrunk_tube_outside_stress(p: float, d: float, D: float) -> float:
    """The hoop stress from a pressure on the outside alone. It is compressive."""
    return -p * (D**2 + d**2) / (D**2 - d**2)


@formula(
    "Final hoop stress",
    mistakes={
        "shrinkage stress left out": lambda working: working,
        "stress from the working pressure left out": lambda shrinkage: shrinkage,
    },
)
def compound_cylinder_stress(working: float, shrinkage: float) -> float:
    """The stress from the working pressure, with both parts acting as one, added to that from the fit."""
    return working + shrinkage


@formula(
    "Interference",
    mistakes={
        "radial interference given for diametral": lambda right: right / 2,
        "diametral interference doubled again": lambda right: 2 * right,
        "difference of the circumferences given": lambda right: pi * right,
        "compression of the tube ignored": lambda jacket, d, E: d * jacket / E,
    },
)
def shrink_fit_interference(jacket: float, tube: float, d: float, E: float) -> float:
    """On the common diameter `d`, from the hoop stresses of the fit there. Both parts are of one material."""
    return d * (jacket - tube) / E
