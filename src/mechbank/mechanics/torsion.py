"""Circular shafts in elastic torsion, with their couplings and keys.

Plane sections stay plane, and stress concentrations are ignored. Angles are in radians and speeds in radians
a second. Torques, twists and shear stresses are magnitudes; principal stresses are positive in tension.
"""

from math import cbrt, pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling
from mechbank.mechanics.rounding import round_down, round_up

_I_FOR_J = "I used for the polar moment J"
_DIAMETER_FOR_RADIUS = "diameter taken for the distance to the surface"
_ADDED = "moment and torque simply added"

# What each mistake multiplies a shear stress by.
_SOLID = {
    _I_FOR_J: 2,
    "divisor 16 used in J": 1 / 2,
    "radius put in a stress formula that takes the diameter": 8,
    "diameter put in a stress formula that takes the radius": 1 / 8,
    "shear stress taken as uniform over the section": 3 / 4,
    "π left out of the polar modulus": pi,
}
_BOLTS = {
    "pitch diameter taken as the bolts' arm": 1 / 2,
    "pitch radius halved again": 2,
    "bolts taken as in double shear": 1 / 2,
    "4/3 of the mean shear stress used in the bolts": 4 / 3,
}


@formula(
    "Torque",
    mistakes=scaling(
        {
            "speed left in revolutions a minute": pi / 30,
            "speed taken in revolutions a second, without 2π": 2 * pi,
            "π used for 2π in the speed": 2,
        }
    ),
)
def torque_from_power(P: float, omega: float) -> float:
    """The steady torque that transmits a power `P`."""
    return P / omega


@formula("Greatest shear stress", mistakes=scaling(_SOLID))
def solid_shaft_stress(T: float, d: float) -> float:
    """At the surface of a solid shaft."""
    return 16 * T / (pi * d**3)


@formula("Torque", mistakes=scaling(_SOLID, -1))
def solid_shaft_torque(tau: float, d: float) -> float:
    """The torque that stresses a solid shaft to `tau`."""
    return pi * tau * d**3 / 16


@formula("Diameter, for strength", mistakes=scaling(_SOLID, 1 / 3))
def shaft_diameter_for_stress(T: float, tau: float) -> float:
    """The solid shaft that `T` stresses to `tau`."""
    return cbrt(16 * T / (pi * tau))


@formula(
    "Outside diameter, for strength",
    mistakes={
        **scaling(_SOLID, 1 / 3),
        "hollow modulus found by subtracting cubes": lambda T, tau, k: cbrt(16 * T / (pi * tau * (1 - k**3))),
        "ratio of the areas used for that of the polar moments": lambda T, tau, k: cbrt(
            16 * T / (pi * tau * (1 - k**2))
        ),
    },
)
def hollow_diameter_for_stress(T: float, tau: float, k: float) -> float:
    """The hollow shaft, of bore `k` times its outside diameter, that `T` stresses to `tau`."""
    return cbrt(16 * T / (pi * tau * (1 - k**4)))


@formula(
    "Diameter, for stiffness",
    mistakes=scaling({_I_FOR_J: 2, "divisor 16 used in J": 1 / 2, "twist left in degrees": pi / 180}, 1 / 4),
)
def shaft_diameter_for_twist(T: float, l: float, G: float, theta: float) -> float:
    """The solid shaft that twists by `theta` over a length `l`."""
    return sqrt(sqrt(32 * T * l / (pi * G * theta)))


@formula("Greatest shear stress", mistakes={_DIAMETER_FOR_RADIUS: lambda right: 2 * right})
def shaft_stress(T: float, D: float, J: float) -> float:
    """At the surface of any circular shaft, of outside diameter `D`."""
    return T * D / (2 * J)


@formula("Torque", mistakes={_DIAMETER_FOR_RADIUS: lambda right: right / 2})
def shaft_torque(tau: float, D: float, J: float) -> float:
    """The torque that stresses the surface to `tau`."""
    return 2 * tau * J / D


@formula(
    "Angle of twist",
    mistakes=scaling(
        {"the half of the strain energy carried into the twist": 1 / 2, "Young's modulus used for G": 1 / 2.6}
    ),
)
def shaft_twist(T: float, l: float, G: float, J: float) -> float:
    """Between the ends of a uniform length that carries `T`."""
    return T * l / (G * J)


@formula(
    "Strain energy",
    mistakes=scaling({"the half dropped from the strain energy": 2, "strain energy halved twice": 1 / 2}),
)
def twist_energy(T: float, theta: float) -> float:
    """Stored by a torque that is applied gradually."""
    return T * theta / 2


@formula(
    "Share of the torque",
    mistakes={
        "torque shared by J alone": lambda T, J, J_other: T * J / (J + J_other),
        "torque shared by G alone": lambda T, G, G_other: T * G / (G + G_other),
        "torque shared equally": lambda T: T / 2,
        "shares of the torque exchanged": lambda T, right: T - right,
        "whole torque given to one part": lambda T: T,
    },
)
def compound_shaft_share(T: float, G: float, J: float, G_other: float, J_other: float) -> float:
    """Carried by one of two concentric parts that twist together."""
    return T * G * J / (G * J + G_other * J_other)


@formula(
    "Fixing torque",
    mistakes={
        "shares of the torque exchanged": lambda T, right: T - right,
        "torque shared equally": lambda T: T / 2,
        "whole torque given to one part": lambda T: T,
        "torque shared by the squares of the lengths": lambda T, l, a: (
            T * (l - a) ** 2 / (a**2 + (l - a) ** 2)
        ),
    },
)
def built_in_shaft_torque(T: float, l: float, a: float) -> float:
    """At one end of a uniform shaft that is fixed at both, when `T` acts `a` from that end."""
    return T * (l - a) / l


@formula(
    "Equivalent torque",
    mistakes={
        _ADDED: lambda M, T: M + T,
        "bending moment ignored": lambda T: T,
        "torque ignored": lambda M: M,
        "bending moment doubled under the root": lambda M, T: sqrt(4 * M**2 + T**2),
    },
)
def equivalent_torque(M: float, T: float) -> float:
    """The torque that alone gives the same greatest shear stress."""
    return sqrt(M**2 + T**2)


@formula(
    "Equivalent bending moment",
    mistakes={
        "the half dropped from the equivalent moment": lambda right: 2 * right,
        "M left out of the equivalent moment": lambda T_e: T_e / 2,
    },
)
def equivalent_moment(M: float, T_e: float) -> float:
    """The moment that alone gives the same major principal stress; `T_e` is the equivalent torque."""
    return (M + T_e) / 2


_PRINCIPAL = scaling({"32 used for 16 in the principal stress": 2, "principal stress halved twice": 1 / 2})


@formula("Major principal stress", mistakes=_PRINCIPAL)
def shaft_major_stress(M: float, T_e: float, d: float) -> float:
    """In a solid shaft, at the fibre that bending stretches most."""
    return 16 * (M + T_e) / (pi * d**3)


@formula("Minor principal stress", mistakes=_PRINCIPAL)
def shaft_minor_stress(M: float, T_e: float, d: float) -> float:
    """At the same fibre. It is compressive."""
    return 16 * (M - T_e) / (pi * d**3)


@formula("Total shear force on the bolts", mistakes=scaling(_BOLTS))
def coupling_bolt_force(T: float, D_pitch: float) -> float:
    """Shared equally by fitted bolts in single shear, with no friction between the flanges."""
    return 2 * T / D_pitch


@formula("Diameter of the shaft", mistakes=scaling(_SOLID, 1 / 3) | scaling(_BOLTS, -1 / 3))
def shaft_diameter_for_bolts(n: float, d_bolt: float, D_pitch: float) -> float:
    """The solid shaft whose greatest shear stress equals the mean shear stress in its coupling's bolts."""
    return cbrt(2 * n * d_bolt**2 * D_pitch)


@formula("Number of bolts", mistakes={"number of bolts rounded down": lambda n: round_down(n)})
def whole_bolts(n: float) -> float:
    """The least whole number that will do."""
    return round_up(n)


@formula(
    "Shear stress in the key",
    mistakes=scaling(
        {
            "shaft's diameter taken as the key's arm": 1 / 2,
            "half of the key's width taken to shear": 2,
            "key taken as in double shear": 1 / 2,
            "3/2 of the mean shear stress used in the key": 3 / 2,
        }
    ),
)
def key_shear_stress(T: float, d: float, l: float, b: float) -> float:
    """The mean over the key's length and width, with the force at the shaft's surface."""
    return 2 * T / (d * l * b)
