"""Thin cylinders and spheres under internal pressure, by membrane theory.

`d` is the bore, `t` the wall and `p` the gauge pressure. Tension and growth are positive. The radial stress
is neglected, which suits a wall of up to about d/20.
"""

from collections.abc import Callable
from math import pi

from mechbank.mechanics._formula import formula
from mechbank.mechanics._scaling import scaling

_EXCHANGED = "hoop and longitudinal formulas exchanged"
_RADIUS = "radius put in a stress formula that takes the diameter"
_DIAMETER = "diameter put in a stress formula that takes the radius"
_POISSON_LEFT_OUT = "Poisson's term left out"
_POISSON_ADDED = "Poisson's term added"

# What each mistake multiplies the stress by.
_HOOP = {
    _EXCHANGED: 1 / 2,
    _RADIUS: 1 / 2,
    _DIAMETER: 2,
    "radius put in the longitudinal stress's formula": 1 / 4,
    "pressure taken on the curved surface instead of the projected area": pi / 2,
}
_LONGITUDINAL = {_EXCHANGED: 2, _RADIUS: 1 / 2, _DIAMETER: 2, "the 4 left out of the longitudinal stress": 4}
_SPHERE = {
    "cylinder's hoop formula used for a sphere": 2,
    _RADIUS: 1 / 2,
    "one wall made to carry the whole of pd": 4,
}


@formula("Hoop stress", mistakes=scaling(_HOOP))
def thin_hoop_stress(p: float, d: float, t: float) -> float:
    """Round the circumference of a cylinder."""
    return p * d / (2 * t)


@formula("Longitudinal stress", mistakes=scaling(_LONGITUDINAL))
def thin_longitudinal_stress(p: float, d: float, t: float) -> float:
    """Along a cylinder with closed ends."""
    return p * d / (4 * t)


@formula("Stress in the sphere's wall", mistakes=scaling(_SPHERE))
def thin_sphere_stress(p: float, d: float, t: float) -> float:
    """The same in every direction."""
    return p * d / (4 * t)


@formula("Wall thickness", mistakes=scaling(_HOOP))
def thin_cylinder_wall(p: float, d: float, sigma: float) -> float:
    """The wall that has a hoop stress `sigma`."""
    return p * d / (2 * sigma)


@formula("Pressure, from the hoop stress", mistakes=scaling(_HOOP, -1))
def thin_hoop_pressure(sigma: float, d: float, t: float) -> float:
    """The pressure that gives a hoop stress `sigma`."""
    return 2 * t * sigma / d


@formula("Pressure, from the longitudinal stress", mistakes=scaling(_LONGITUDINAL, -1))
def thin_longitudinal_pressure(sigma: float, d: float, t: float) -> float:
    """The pressure that gives a longitudinal stress `sigma`."""
    return 4 * t * sigma / d


@formula("Pressure", mistakes=scaling(_SPHERE, -1))
def thin_sphere_pressure(sigma: float, d: float, t: float) -> float:
    """The pressure that gives a sphere a stress `sigma`."""
    return 4 * t * sigma / d


@formula("Diameter, from the hoop stress")
def thin_hoop_diameter(sigma: float, p: float, t: float) -> float:
    """The bore that has a hoop stress `sigma`. Only the product pd matters, so p and d change places."""
    return thin_hoop_pressure(sigma, p, t)


@formula("Diameter, from the longitudinal stress")
def thin_longitudinal_diameter(sigma: float, p: float, t: float) -> float:
    """The bore that has a longitudinal stress `sigma`."""
    return thin_longitudinal_pressure(sigma, p, t)


@formula("Diameter")
def thin_sphere_diameter(sigma: float, p: float, t: float) -> float:
    """The bore of a sphere that has a stress `sigma`."""
    return thin_sphere_pressure(sigma, p, t)


@formula(
    "Stress at the seam",
    mistakes={
        "seam's efficiency left out": lambda sigma: sigma,
        "seam's efficiency applied the wrong way": lambda sigma, eta: sigma * eta,
        "seam's efficiency applied twice": lambda sigma, eta: sigma / eta**2,
    },
)
def seam_stress(sigma: float, eta: float) -> float:
    """Across a seam of efficiency `eta`, where the plate has `sigma`."""
    return sigma / eta


@formula(
    "Stress allowed in the plate",
    mistakes={
        "seam's efficiency left out": lambda sigma: sigma,
        "seam's efficiency applied the wrong way": lambda sigma, eta: sigma / eta,
        "seam's efficiency applied twice": lambda sigma, eta: sigma * eta**2,
    },
)
def seam_plate_stress(sigma: float, eta: float) -> float:
    """The plate's stress when a seam of efficiency `eta` reaches `sigma`."""
    return eta * sigma


@formula(
    "The weaker seam governs",
    mistakes={
        "circumferential seam not checked": lambda by_hoop: by_hoop,
        "longitudinal seam not checked": lambda by_longitudinal: by_longitudinal,
    },
)
def weaker_seam_limit(by_hoop: float, by_longitudinal: float) -> float:
    """The pressure or diameter that both seams allow."""
    return min(by_hoop, by_longitudinal)


@formula("Pressure", mistakes={"pressure taken at half the head": lambda right: right / 2})
def head_pressure(w: float, h: float) -> float:
    """Under a head `h` of liquid of unit weight `w`."""
    return w * h


@formula(
    "Strain",
    mistakes={
        _POISSON_LEFT_OUT: lambda sigma, E: sigma / E,
        _POISSON_ADDED: lambda sigma, sigma_across, E, nu: (sigma + nu * sigma_across) / E,
    },
)
def shell_strain(sigma: float, sigma_across: float, E: float, nu: float) -> float:
    """Along the stress `sigma`, with `sigma_across` at right angles to it in the wall."""
    return (sigma - nu * sigma_across) / E


@formula(
    "Stress in the sphere's wall",
    mistakes={
        _POISSON_LEFT_OUT: lambda epsilon, E: E * epsilon,
        _POISSON_ADDED: lambda epsilon, E, nu: E * epsilon / (1 + nu),
        "Poisson's term counted twice": lambda epsilon, E, nu: E * epsilon / (1 - 2 * nu),
    },
)
def sphere_stress_from_strain(epsilon: float, E: float, nu: float) -> float:
    """The equal stresses that give a strain `epsilon`."""
    return E * epsilon / (1 - nu)


@formula(
    "Volume of the cylinder",
    mistakes={"diameter taken for the radius in the volume": lambda right: 4 * right},
)
def cylinder_capacity(d: float, l: float) -> float:
    """Inside flat ends `l` apart."""
    return pi * d**2 * l / 4


@formula(
    "Volume of the sphere",
    mistakes={
        "diameter taken for the radius in the volume": lambda right: 8 * right,
        "radius put in the diameter form of the volume": lambda right: right / 8,
    },
)
def sphere_capacity(d: float) -> float:
    """Inside a sphere, or two hemispherical ends."""
    return pi * d**3 / 6


@formula(
    "Volumetric strain",
    mistakes={
        "hoop strain counted once in the volume": lambda hoop, longitudinal: hoop + longitudinal,
        "longitudinal strain doubled instead of the hoop strain": lambda hoop, longitudinal: (
            hoop + 2 * longitudinal
        ),
        "sphere's volumetric strain used for a cylinder": lambda hoop: 3 * hoop,
    },
)
def cylinder_volumetric_strain(hoop: float, longitudinal: float) -> float:
    """Of a cylinder's capacity, from its two small strains."""
    return 2 * hoop + longitudinal


_THIRDS = {
    "linear strain taken for the volumetric strain": 1 / 3,
    "only two directions counted in the volume": 2 / 3,
}


@formula("Volumetric strain", mistakes=scaling(_THIRDS))
def sphere_volumetric_strain(epsilon: float) -> float:
    """Of a sphere's capacity, from its small hoop strain."""
    return 3 * epsilon


@formula("Hoop strain", mistakes=scaling(_THIRDS, -1))
def sphere_strain_from_volume(dV: float, V: float) -> float:
    """When a capacity `V` grows by `dV`."""
    return dV / (3 * V)


@formula(
    "Volume to pump in",
    mistakes={
        "compression of the fluid left out": lambda swelling: swelling,
        "compression of the fluid subtracted": lambda swelling, p, V, K: abs(swelling - p * V / K),
        "swelling of the shell left out": lambda p, V, K: p * V / K,
    },
)
def pumped_volume(swelling: float, p: float, V: float, K: float) -> float:
    """The shell's swelling, plus the compression of a volume `V` of fluid of bulk modulus `K`."""
    return swelling + p * V / K


@formula(
    "Thickness of the ends",
    mistakes={
        "stresses matched instead of strains": lambda t: t / 2,
        "ends given the cylinder's wall": lambda t: t,
        "ratio of the thicknesses inverted": lambda t, right: t**2 / right,
        _POISSON_ADDED: lambda t, nu: t * (1 + nu) / (2 + nu),
        "Poisson's term left out of the cylinder's strain": lambda t, nu: t * (1 - nu) / 2,
        "cylinder's longitudinal strain used for the sphere": lambda t, nu: t * (1 - 2 * nu) / (2 - nu),
    },
)
def matched_end_thickness(t: float, nu: float) -> float:
    """Of hemispherical ends that take the same hoop strain as a cylinder of wall `t`."""
    return t * (1 - nu) / (2 - nu)


@formula(
    "Area of wire in unit length",
    mistakes={
        "wire taken as a solid layer": lambda d_wire: d_wire,
        "wire counted on one side of the tube only": lambda right: right / 2,
        "both sides of the wire set against one wall": lambda right: 2 * right,
    },
)
def wire_layer_thickness(d_wire: float) -> float:
    """The plate that has the area of one layer of touching round wire."""
    return pi * d_wire / 4


@formula(
    "Hoop stress from winding",
    mistakes={"stress from winding taken as tension in the tube": lambda right: -right},
)
def winding_hoop_stress(sigma_wire: float, t_wire: float, t: float) -> float:
    """In a tube whose wire, of layer thickness `t_wire`, is left with a tension `sigma_wire`."""
    return -sigma_wire * t_wire / t


def _bursting_force_times(factor: float) -> Callable[..., float]:
    return lambda right, p, d, t, t_wire, m: right + (factor - 1) * p * d / (2 * (t + m * t_wire))


@formula(
    "Hoop stress that the pressure adds",
    mistakes={
        **{name: _bursting_force_times(_HOOP[name]) for name in _HOOP if name in _LONGITUDINAL},
        "wire's share of the pressure ignored": lambda p, d, t: p * d / (2 * t),
        _POISSON_LEFT_OUT: lambda p, d, t, t_wire, m: p * d / (2 * (t + m * t_wire)),
    },
)
def wound_tube_stress(
    p: float, d: float, t: float, t_wire: float, m: float, nu: float, sigma_long: float
) -> float:
    """From equilibrium and equal hoop strains. `m` is the wire's modulus over the tube's."""
    return (p * d / 2 + m * t_wire * nu * sigma_long) / (t + m * t_wire)


@formula(
    "Stress that the pressure adds to the wire",
    mistakes={_POISSON_LEFT_OUT: lambda m, sigma_tube: m * sigma_tube},
)
def wound_wire_stress(sigma_tube: float, m: float, nu: float, sigma_long: float) -> float:
    """The wire follows the tube's hoop strain, and carries no axial load."""
    return m * (sigma_tube - nu * sigma_long)
