"""Close-coiled helical springs: `n` active coils of mean radius `R`, in round wire of diameter `d`.

The helix angle and direct shear are neglected, and so is the wire's curvature but in `wahl_factor`.
"""

from math import cbrt, pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics.springs._scaling import scaled

_I_FOR_POLAR = "I used for the polar moment J"
_SIXTEEN_IN_POLAR = "divisor 16 used in J"
_POLAR_FOR_I = "polar moment used for I"
_WAHL_UNASKED = "Wahl's factor applied, though the question leaves it out"
_HALF_TURNS = "each coil's length taken as πR"
_NO_PI_IN_LENGTH = "π left out of the wire's length"

# What each mistake multiplies the shear stress, the stiffness and the bending stress by.
_SHEAR = {
    _I_FOR_POLAR: 2,
    _SIXTEEN_IN_POLAR: 1 / 2,
    "π left out of the shear stress": pi,
    "wire's diameter put for its radius in τ = 2T/(πr³)": 1 / 8,
}
_STIFFNESS = {_I_FOR_POLAR: 1 / 2, _SIXTEEN_IN_POLAR: 2, _HALF_TURNS: 2, _NO_PI_IN_LENGTH: pi}
_BENDING = {
    _POLAR_FOR_I: 1 / 2,
    "whole diameter taken as the distance to the outer fibre": 2,
    "π left out of the bending stress": pi,
    "wire's diameter put for its radius in σ = 4M/(πr³)": 1 / 8,
}


@formula(
    "Mean radius of the coils",
    mistakes={
        "coil diameter put where the radius belongs": lambda D: D,
        "coil radius put in a formula that takes the diameter": lambda D: D / 4,
    },
)
def coil_radius(D: float) -> float:
    """Mean radius, from the mean diameter."""
    return D / 2


@formula(
    "Mean diameter of the coils",
    mistakes={
        "inside diameter taken as the mean": lambda D_inside: D_inside,
        "outside diameter taken as the mean": lambda D_inside, d: D_inside + 2 * d,
        "wire taken from the inside diameter, not added": lambda D_inside, d: D_inside - d,
    },
)
def coil_mean_diameter(D_inside: float, d: float) -> float:
    """Mean diameter, from the inside one."""
    return D_inside + d


@formula("Spring index", mistakes={"spring index taken as R/d": lambda right: right / 2})
def spring_index(D: float, d: float) -> float:
    """Mean coil diameter over wire diameter."""
    return D / d


@formula(
    "Wahl's factor",
    mistakes={
        "Wahl's factor left out": lambda: 1.0,
        "4S + 4 put below the line in Wahl's factor": lambda S: (4 * S - 1) / (4 * S + 4) + 0.615 / S,
        "direct shear left out of Wahl's factor": lambda S: (4 * S - 1) / (4 * S - 4),
        "0.615 not divided by the index in Wahl's factor": lambda S: (4 * S - 1) / (4 * S - 4) + 0.615,
    },
)
def wahl_factor(S: float) -> float:
    """What curvature and direct shear multiply the stress by, at the inside of a coil of index `S`."""
    if S <= 1:
        raise ValueError("the spring index must be over 1")
    return (4 * S - 1) / (4 * S - 4) + 0.615 / S


@formula("Shear stress from torsion", mistakes=scaled((_SHEAR, 1)))
def coil_shear_stress(T: float, d: float) -> float:
    """Greatest shear stress in a wire that is twisted by `T`."""
    return 16 * T / (pi * d**3)


@formula("Bending stress", mistakes=scaled((_BENDING, 1)))
def coil_bending_stress(M: float, d: float) -> float:
    """Greatest stress in a wire that is bent by `M`, which in a close coil is the torque about its axis."""
    return 32 * M / (pi * d**3)


@formula("Bending moment that the wire can take", mistakes=scaled((_BENDING, -1)))
def coil_bending_moment(sigma: float, d: float) -> float:
    """Moment that bends a wire to the stress `sigma`."""
    return pi * d**3 * sigma / 32


@formula(
    "Shear stress in the wire",
    mistakes={**scaled((_SHEAR, 1)), _WAHL_UNASKED: lambda right, R, d: right * wahl_factor(2 * R / d)},
)
def close_coil_stress(W: float, R: float, d: float) -> float:
    """Greatest shear stress under an axial load `W`."""
    return 16 * W * R / (pi * d**3)


@formula(
    "Load at the allowed stress",
    mistakes={**scaled((_SHEAR, -1)), _WAHL_UNASKED: lambda right, R, d: right / wahl_factor(2 * R / d)},
)
def close_coil_load(tau: float, R: float, d: float) -> float:
    """Axial load that brings the shear stress to `tau`."""
    return pi * d**3 * tau / (16 * R)


@formula("Mean radius of the coils", mistakes=scaled((_SHEAR, -1)))
def close_coil_radius_for_stress(W: float, tau: float, d: float) -> float:
    """Mean radius at which an axial load `W` brings the shear stress to `tau`."""
    return pi * d**3 * tau / (16 * W)


@formula("Diameter of the wire", mistakes=scaled((_SHEAR, 1 / 3)))
def close_coil_wire_for_stress(W: float, R: float, tau: float) -> float:
    """Wire in which an axial load `W` brings the shear stress to `tau`."""
    return cbrt(16 * W * R / (pi * tau))


@formula(
    "Diameter of the wire",
    mistakes={**scaled((_SHEAR, 1 / 2)), _WAHL_UNASKED: lambda right, S: right * sqrt(wahl_factor(S))},
)
def close_coil_wire_for_index(W: float, S: float, tau: float) -> float:
    """The same, where the index `S` is known and the radius is not."""
    return sqrt(8 * W * S / (pi * tau))


@formula("Stiffness", mistakes=scaled((_STIFFNESS, 1)))
def close_coil_stiffness(G: float, d: float, R: float, n: float) -> float:
    """Axial load for each unit of deflection."""
    return G * d**4 / (64 * R**3 * n)


@formula("Axial deflection", mistakes=scaled((_STIFFNESS, -1)))
def close_coil_deflection(W: float, R: float, n: float, G: float, d: float) -> float:
    """Deflection under an axial load `W`."""
    return 64 * W * R**3 * n / (G * d**4)


@formula("Coils needed", mistakes=scaled((_STIFFNESS, 1)))
def close_coil_turns(G: float, d: float, R: float, k: float) -> float:
    """Active coils, not rounded, that give the stiffness `k`."""
    return G * d**4 / (64 * R**3 * k)


@formula("Diameter of the wire", mistakes=scaled((_STIFFNESS, -1 / 4)))
def close_coil_wire_for_stiffness(k: float, R: float, n: float, G: float) -> float:
    """Wire that gives the stiffness `k`."""
    return (64 * R**3 * n * k / G) ** (1 / 4)  # type: ignore[no-any-return]


@formula("Diameter of the wire", mistakes=scaled((_SHEAR, 3 / 4), (_STIFFNESS, 1 / 4)))
def close_coil_wire_for_solid_length(W: float, tau: float, k: float, l_solid: float, G: float) -> float:
    """Wire that gives the stiffness `k`, the solid length n·d, and the stress `tau` under a load `W`."""
    return (64 * G * W**3 / (pi**3 * tau**3 * k * l_solid)) ** (1 / 4)  # type: ignore[no-any-return]


@formula(
    "Ratio of the stiffnesses",
    mistakes={
        "coil radii left out of the ratio of stiffnesses": lambda d1, d2: (d1 / d2) ** 4,
        "wire diameters left out of the ratio of stiffnesses": lambda R1, R2: (R2 / R1) ** 3,
        "load shared as if the stresses were equal": lambda d1, R1, d2, R2: (d1 / d2) ** 3 * R2 / R1,
        "wire diameter cubed in the stiffness": lambda right, d1, d2: right * d2 / d1,
    },
)
def close_coil_stiffness_ratio(d1: float, R1: float, d2: float, R2: float) -> float:
    """Stiffness of spring 1 over that of spring 2, of the same material and number of coils."""
    return (d1 / d2) ** 4 * (R2 / R1) ** 3


@formula(
    "Angle of winding",
    mistakes=scaled(({_POLAR_FOR_I: 1 / 2, _HALF_TURNS: 1 / 2, _NO_PI_IN_LENGTH: 1 / pi}, 1)),
)
def close_coil_winding_angle(T: float, R: float, n: float, E: float, d: float) -> float:
    """Angle through which a torque `T` about the axis turns one end, in the torque's own sense."""
    return 128 * T * R * n / (E * d**4)
