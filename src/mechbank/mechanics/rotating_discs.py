"""Thin rings and thin uniform discs that spin steadily about their axes, with free edges.

`rho` is the density and `omega` is in radians a second. `R` is the outside radius (a ring's mean radius),
`a` that of a central hole, and `r` any radius between. Discs are in plane stress. Every stress is tensile.
"""

from math import pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling

_AS_RING = "thin ring's formula used for a disc"
_NO_POISSON = "Poisson's term left out"
_EXCHANGED = "hoop and radial equations exchanged"
_NO_HOLE = "hole ignored"
_EDGES = "stresses at the hole and the rim exchanged"

# What each mistake multiplies a speed by, and a stress by.
_SPEED = {
    "speed taken in revolutions a second, without 2π": 1 / (2 * pi),
    "π used for 2π in the speed": 1 / 2,
    "speed left in revolutions a minute": 30 / pi,
    "diameter taken for the radius": 2,
}
_DENSITY = {"weight density used for the mass density": 9.81}
_STRESS = {**scaling(_SPEED, 2), **scaling(_DENSITY)}


@formula("Rim speed", mistakes=scaling(_SPEED))
def spin_speed(omega: float, R: float) -> float:
    """Of a point at radius `R`."""
    return omega * R


@formula(
    "Hoop stress",
    mistakes=scaling(
        {
            **_DENSITY,
            "bursting force carried by one section instead of two": 2,
            "the half of the kinetic energy carried into the stress": 1 / 2,
        }
    ),
)
def spinning_ring_stress(rho: float, v: float) -> float:
    """In a thin ring with no spokes, whose rim speed is `v`."""
    return rho * v**2


@formula(
    "Greatest speed",
    mistakes={
        **scaling({"π used for 2π in the speed": 2, "diameter taken for the radius": 1 / 2}),
        "radians a second given as revolutions a minute": lambda right: right * pi / 30,
        **scaling({**_DENSITY, "the half of the kinetic energy carried into the stress": 1 / 2}, -1 / 2),
    },
)
def spinning_ring_limit(sigma: float, rho: float, R: float) -> float:
    """The angular speed at which a thin ring's hoop stress reaches `sigma`."""
    return sqrt(sigma / rho) / R


@formula(
    "Stress at the centre",
    mistakes={
        **_STRESS,
        _AS_RING: lambda rho, omega, R: rho * omega**2 * R**2,
        _NO_POISSON: lambda right, nu: right * 3 / (3 + nu),
        "stress at the rim taken as the greatest": lambda right, nu: right * 2 * (1 - nu) / (3 + nu),
    },
)
def solid_disc_centre_stress(rho: float, omega: float, R: float, nu: float) -> float:
    """The greatest in a solid disc. The hoop and radial stresses are equal there."""
    return (3 + nu) * rho * omega**2 * R**2 / 8


@formula(
    "Hoop stress",
    mistakes={
        _EXCHANGED: lambda sigma_0, R, r: sigma_0 * (1 - r**2 / R**2),
        _NO_POISSON: lambda sigma_0, R, r: sigma_0 * (1 - r**2 / (3 * R**2)),
        "term in r² added": lambda right, sigma_0: 2 * sigma_0 - right,
    },
)
def solid_disc_hoop_stress(sigma_0: float, R: float, nu: float, r: float) -> float:
    """At a radius `r`, where the stress at the centre is `sigma_0`."""
    return sigma_0 * (1 - (1 + 3 * nu) * r**2 / ((3 + nu) * R**2))


@formula(
    "Radial stress",
    mistakes={
        "radial stress taken to fall linearly": lambda sigma_0, R, r: sigma_0 * (1 - r / R),
        "term in r² added": lambda right, sigma_0: 2 * sigma_0 - right,
    },
)
def solid_disc_radial_stress(sigma_0: float, R: float, r: float) -> float:
    """At a radius `r`, where the stress at the centre is `sigma_0`."""
    return sigma_0 * (1 - r**2 / R**2)


@formula(
    "Hoop stress at the hole",
    mistakes={
        **_STRESS,
        _NO_HOLE: lambda rho, omega, R, nu: (3 + nu) * rho * omega**2 * R**2 / 8,
        _AS_RING: lambda rho, omega, R: rho * omega**2 * R**2,
        _EDGES: lambda rho, omega, a, R, nu: rho * omega**2 * ((1 - nu) * R**2 + (3 + nu) * a**2) / 4,
    },
)
def holed_disc_bore_stress(rho: float, omega: float, a: float, R: float, nu: float) -> float:
    """The greatest stress in a disc with a central hole."""
    return rho * omega**2 * ((3 + nu) * R**2 + (1 - nu) * a**2) / 4


@formula(
    "Hoop stress at the rim",
    mistakes={
        **_STRESS,
        "divisor 8 of a solid disc used": lambda right: right / 2,
        _NO_HOLE: lambda rho, omega, R, nu: (1 - nu) * rho * omega**2 * R**2 / 4,
        _AS_RING: lambda rho, omega, R: rho * omega**2 * R**2,
        _EDGES: lambda rho, omega, a, R, nu: rho * omega**2 * ((3 + nu) * R**2 + (1 - nu) * a**2) / 4,
    },
)
def holed_disc_rim_stress(rho: float, omega: float, a: float, R: float, nu: float) -> float:
    """The least hoop stress in a disc with a central hole."""
    return rho * omega**2 * ((1 - nu) * R**2 + (3 + nu) * a**2) / 4


@formula(
    "Radius at which the radial stress is greatest",
    mistakes={
        "greatest radial stress put at the mean radius": lambda a, R: (a + R) / 2,
        "diameter given for the radius": lambda right: 2 * right,
    },
)
def holed_disc_peak_radius(a: float, R: float) -> float:
    """The geometric mean of the radii of the edges."""
    return sqrt(a * R)


@formula(
    "Greatest radial stress",
    mistakes={
        **_STRESS,
        _NO_HOLE: lambda rho, omega, R, nu: (3 + nu) * rho * omega**2 * R**2 / 8,
        "divisor 4 of the hoop stress used": lambda right: 2 * right,
        "square of the difference taken as the difference of squares": lambda right, a, R: (
            right * (R + a) / (R - a)
        ),
        _NO_POISSON: lambda right, nu: right * 3 / (3 + nu),
    },
)
def holed_disc_peak_radial_stress(rho: float, omega: float, a: float, R: float, nu: float) -> float:
    """At the radius that `holed_disc_peak_radius` gives."""
    return (3 + nu) * rho * omega**2 * (R - a) ** 2 / 8
