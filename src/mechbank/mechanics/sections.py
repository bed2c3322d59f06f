"""Properties of cross-sections, about an axis through the centroid.

A rectangle is `b` wide along the axis and `h` deep. A tube has diameters `D` outside and `d` inside.
"""

from math import pi, sqrt

from mechbank.mechanics._formula import formula

_RADIUS_FOR_DIAMETER = "radius put in a formula that takes the diameter"
_POLAR_FOR_I = "polar moment used for I"
_I_FOR_POLAR = "I used for the polar moment J"


@formula("Area of the section")
def rectangle_area(b: float, h: float) -> float:
    """Area of a rectangle."""
    return b * h


@formula(
    "Area of the section",
    mistakes={
        "diameter taken for the radius in the area": lambda right: 4 * right,
        "radius put in the diameter form of the area": lambda right: right / 4,
    },
)
def circle_area(d: float) -> float:
    """Area of a solid circle."""
    return pi * d**2 / 4


@formula(
    "Area of the section",
    mistakes={
        "diameter taken for the radius in the area": lambda right: 4 * right,
        "bore ignored": lambda D: pi * D**2 / 4,
        "area found from the square of the difference of the diameters": lambda D, d: pi * (D - d) ** 2 / 4,
    },
)
def tube_area(D: float, d: float) -> float:
    """Area of a tube's wall."""
    return pi * (D**2 - d**2) / 4


@formula("Inside diameter", mistakes={"wall counted once": lambda D, t: D - t})
def tube_bore(D: float, t: float) -> float:
    """Inside diameter of a tube whose wall is `t` thick."""
    return D - 2 * t


@formula("Wall thickness", mistakes={"wall counted once": lambda D, d: D - d})
def tube_wall(D: float, d: float) -> float:
    """Thickness of a tube's wall."""
    return (D - d) / 2


@formula(
    "Second moment of area",
    mistakes={
        "width and depth swapped": lambda b, h: h * b**3 / 12,
        "second moment taken about the base": lambda b, h: b * h**3 / 3,
        "divisor 6 of the section modulus used in I": lambda b, h: b * h**3 / 6,
        "divisor 36 of a triangle used for a rectangle": lambda b, h: b * h**3 / 36,
    },
)
def rectangle_second_moment(b: float, h: float) -> float:
    """Second moment of a rectangle."""
    return b * h**3 / 12


@formula(
    "Second moment of area",
    mistakes={_POLAR_FOR_I: lambda right: 2 * right, _RADIUS_FOR_DIAMETER: lambda right: right / 16},
)
def circle_second_moment(d: float) -> float:
    """Second moment of a solid circle about a diameter."""
    return pi * d**4 / 64


@formula(
    "Second moment of area",
    mistakes={
        _POLAR_FOR_I: lambda right: 2 * right,
        _RADIUS_FOR_DIAMETER: lambda right: right / 16,
        "bore ignored": lambda D: pi * D**4 / 64,
        "difference of fourth powers taken as the square of the difference of squares": lambda D, d: (
            pi * (D**2 - d**2) ** 2 / 64
        ),
    },
)
def tube_second_moment(D: float, d: float) -> float:
    """Second moment of a tube about a diameter."""
    return pi * (D**4 - d**4) / 64


@formula(
    "Polar second moment of area",
    mistakes={_I_FOR_POLAR: lambda right: right / 2, "divisor 16 used in J": lambda right: 2 * right},
)
def circle_polar_moment(d: float) -> float:
    """Polar second moment of a solid circle."""
    return pi * d**4 / 32


@formula(
    "Polar second moment of area",
    mistakes={
        _I_FOR_POLAR: lambda right: right / 2,
        "divisor 16 used in J": lambda right: 2 * right,
        "bore ignored": lambda D: pi * D**4 / 32,
    },
)
def tube_polar_moment(D: float, d: float) -> float:
    """Polar second moment of a tube."""
    return pi * (D**4 - d**4) / 32


@formula(
    "Second moment of area about the strong axis",
    mistakes={"web left out of I": lambda b, h, t_f: b * (h**3 - (h - 2 * t_f) ** 3) / 12},
)
def i_section_strong_moment(b: float, h: float, t_f: float, t_w: float) -> float:
    """Second moment of a symmetric I-section, with flanges `b` by `t_f`, about the axis across the web."""
    return (b * h**3 - (b - t_w) * (h - 2 * t_f) ** 3) / 12


@formula(
    "Second moment of area about the weak axis",
    mistakes={
        "buckling taken about the strong axis": lambda b, h, t_f, t_w: i_section_strong_moment(
            b, h, t_f, t_w
        ),
        "only one flange counted": lambda right, b, t_f: right - t_f * b**3 / 12,
    },
)
def i_section_weak_moment(b: float, h: float, t_f: float, t_w: float) -> float:
    """Second moment of a symmetric I-section about the axis along the web."""
    return 2 * t_f * b**3 / 12 + (h - 2 * t_f) * t_w**3 / 12


@formula("Area of the section")
def i_section_area(b: float, h: float, t_f: float, t_w: float) -> float:
    """Area of a symmetric I-section."""
    return 2 * b * t_f + (h - 2 * t_f) * t_w


@formula("Radius of gyration")
def radius_of_gyration(I: float, A: float) -> float:
    """Radius of gyration of any section."""
    return sqrt(I / A)


@formula(
    "Radius of gyration", mistakes={"radius of the bar taken as its radius of gyration": lambda d: d / 2}
)
def circle_radius_of_gyration(d: float) -> float:
    """Radius of gyration of a solid circle about a diameter."""
    return d / 4


@formula(
    "Radius of gyration",
    mistakes={
        "solid section's radius of gyration used for a tube": lambda D: D / 4,
        "squares of the diameters subtracted in the radius of gyration": lambda D, d: sqrt(D**2 - d**2) / 4,
        _POLAR_FOR_I: lambda right: sqrt(2) * right,
    },
)
def tube_radius_of_gyration(D: float, d: float) -> float:
    """Radius of gyration of a tube about a diameter."""
    return sqrt(D**2 + d**2) / 4
