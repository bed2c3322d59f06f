"""Open-coiled helical springs: `n` coils of mean radius `R` and helix angle `alpha`, in round wire `d`.

One end is free to turn. Deflections are small, and come from torsion and bending alone. A pull, an extension,
and a torque or rotation that winds the coils up are positive.
"""

from math import cos, pi, sin

from mechbank.mechanics._formula import formula

_EXCHANGED = "sine and cosine of the helix angle exchanged"
_ANGLE_IGNORED = "helix angle ignored"
_TWO_DROPPED = "the 2 dropped from the term in E"
_I_FOR_POLAR = "I used for the polar moment J"
_NO_SECANT = "wire's length taken as 2πRn, without sec α"
_HALF_TURNS = "each coil's length taken as πR"
_ALL_AS_SHEAR = "the whole load taken as direct shear"


@formula(
    "Twisting moment in the wire",
    mistakes={
        _EXCHANGED: lambda W, R, alpha: W * R * sin(alpha),
        _ANGLE_IGNORED: lambda W, R: W * R,
        "moment divided by the cosine, not multiplied": lambda W, R, alpha: W * R / cos(alpha),
    },
)
def open_coil_twisting_moment(W: float, R: float, alpha: float) -> float:
    """Torque in the wire under an axial load `W`."""
    return W * R * cos(alpha)


@formula(
    "Bending moment in the wire",
    mistakes={
        _EXCHANGED: lambda W, R, alpha: W * R * cos(alpha),
        "the whole moment WR taken as bending": lambda W, R: W * R,
        "tangent of the helix angle used for its sine": lambda right, alpha: right / cos(alpha),
    },
)
def open_coil_bending_moment(W: float, R: float, alpha: float) -> float:
    """Bending moment in the wire under an axial load `W`."""
    return W * R * sin(alpha)


@formula(
    "Greatest shear stress",
    mistakes={"direct stress subtracted": lambda right, tau: 2 * tau - right},
    also={_ALL_AS_SHEAR: lambda tau, W, d: tau + 4 * W / (pi * d**2)},
)
def open_coil_total_shear(tau: float, W: float, d: float, alpha: float) -> float:
    """Torsional stress `tau` plus the mean direct shear, as at the inside of the coil."""
    return tau + 4 * W * cos(alpha) / (pi * d**2)


@formula("Greatest normal stress", also={_ALL_AS_SHEAR: lambda sigma: sigma})
def open_coil_total_normal(sigma: float, W: float, d: float, alpha: float) -> float:
    """Bending stress `sigma` plus the direct stress along the wire, as at the inside of the coil."""
    return sigma + 4 * W * sin(alpha) / (pi * d**2)


@formula(
    "Compliance of the wire",
    mistakes={
        _EXCHANGED: lambda alpha, E, G: sin(alpha) ** 2 / G + 2 * cos(alpha) ** 2 / E,
        _TWO_DROPPED: lambda alpha, E, G: cos(alpha) ** 2 / G + sin(alpha) ** 2 / E,
        _I_FOR_POLAR: lambda alpha, E, G: 2 * cos(alpha) ** 2 / G + 2 * sin(alpha) ** 2 / E,
        "E and G exchanged": lambda alpha, E, G: cos(alpha) ** 2 / E + 2 * sin(alpha) ** 2 / G,
        "bending of the wire left out": lambda alpha, G: cos(alpha) ** 2 / G,
        "sine and cosine not squared": lambda alpha, E, G: cos(alpha) / G + 2 * sin(alpha) / E,
    },
)
def open_coil_compliance(alpha: float, E: float, G: float) -> float:
    """What takes the place of a close coil's 1/G under an axial load."""
    return cos(alpha) ** 2 / G + 2 * sin(alpha) ** 2 / E


@formula(
    "Axial deflection",
    mistakes={_NO_SECANT: lambda right, alpha: right * cos(alpha), _HALF_TURNS: lambda right: right / 2},
)
def open_coil_deflection(W: float, R: float, n: float, d: float, alpha: float, E: float, G: float) -> float:
    """Deflection under an axial load `W`."""
    return 64 * W * R**3 * n / (d**4 * cos(alpha)) * open_coil_compliance(alpha, E, G)


@formula(
    "Axial load",
    mistakes={_NO_SECANT: lambda right, alpha: right / cos(alpha), _HALF_TURNS: lambda right: 2 * right},
)
def open_coil_load(delta: float, R: float, n: float, d: float, alpha: float, E: float, G: float) -> float:
    """Axial load that gives the deflection `delta`."""
    return delta * d**4 * cos(alpha) / (64 * R**3 * n * open_coil_compliance(alpha, E, G))


@formula(
    "Rotation of the free end",
    mistakes={
        _TWO_DROPPED: lambda right, E, G: right * (E - G) / (E - 2 * G),
        "rotations from torsion and bending added": lambda right, E, G: right * (E + 2 * G) / (E - 2 * G),
        "bending of the wire left out": lambda right, E, G: right * E / (E - 2 * G),
        _NO_SECANT: lambda right, alpha: right * cos(alpha),
        _HALF_TURNS: lambda right: right / 2,
    },
)
def open_coil_rotation(W: float, R: float, n: float, d: float, alpha: float, E: float, G: float) -> float:
    """Rotation about the axis under a pull `W`. With a torque for `W`, it is the extension."""
    return 64 * W * R**2 * n * sin(alpha) / d**4 * (1 / G - 2 / E)


@formula("Angle of winding", mistakes={_NO_SECANT: lambda right, alpha: right * cos(alpha)})
def open_coil_winding_angle(
    T: float, R: float, n: float, d: float, alpha: float, E: float, G: float
) -> float:
    """Angle through which a torque `T` about the axis turns the free end."""
    return 64 * T * R * n / (d**4 * cos(alpha)) * (sin(alpha) ** 2 / G + 2 * cos(alpha) ** 2 / E)


@formula(
    "Torque about the axis",
    mistakes={
        _EXCHANGED: lambda M, alpha: M / sin(alpha),
        _ANGLE_IGNORED: lambda M: M,
        "moment multiplied by the cosine, not divided": lambda M, alpha: M * cos(alpha),
    },
)
def open_coil_axial_torque(M: float, alpha: float) -> float:
    """Torque about the axis that bends the wire with a moment `M`."""
    return M / cos(alpha)
