"""Stresses in curved bars: the theory of small initial curvature, and that of Winkler and Bach.

`R` is the radius of the centroidal line, and `y` runs from the centroid away from the centre of curvature.
`h2` is the square of the link radius (see `curved_sections`). Tension is positive, and so is a closing
moment: one that increases the curvature.
"""

from mechbank.mechanics._formula import formula
from mechbank.mechanics.curved_sections import STRAIGHT_BAR

SENSES = ("closing", "opening")

_WRONG_SENSE = "bending moment given the wrong sign"
_FULL_DEPTH = "full depth taken as the fibre distance"
_UNKNOWN_SENSE = f"sense must be one of {', '.join(SENSES)}"


@formula(
    "Final radius",
    mistakes={"radius taken to grow with the angle": lambda R, theta1, theta2: R * theta2 / theta1},
)
def rebent_arc_radius(R: float, theta1: float, theta2: float) -> float:
    """Radius of an arc that keeps its length while its angle goes from `theta1` to `theta2`."""
    return R * theta1 / theta2


@formula(
    "Bending stress",
    mistakes={"initial curvature not subtracted": lambda E, y, R_final: E * y / R_final},
)
def small_curvature_stress(E: float, y: float, R: float, R_final: float) -> float:
    """Stress from a change of radius, in a bar whose depth is small beside `R`."""
    return E * y * (1 / R_final - 1 / R)


@formula("Bending stress, for small initial curvature")
def small_curvature_moment_stress(M: float, y: float, I: float) -> float:
    """Stress from a moment, in a bar whose depth is small beside its radius. It is that of a straight bar."""
    return M * y / I


@formula("Inner edge, from the centroid", mistakes={_FULL_DEPTH: lambda D: -D})
def curved_inner_fibre(D: float) -> float:
    """`y` at the inner edge of a section whose centroid is at mid-depth."""
    return -(D / 2)


@formula("Outer edge, from the centroid", mistakes={_FULL_DEPTH: lambda D: D})
def curved_outer_fibre(D: float) -> float:
    """`y` at the outer edge of a section whose centroid is at mid-depth."""
    return D / 2


@formula("Bending moment, with its sign", mistakes={_WRONG_SENSE: lambda right: -right})
def curved_bar_moment(M: float, sense: str) -> float:
    """A moment of size `M` that is `closing` or `opening` the curve."""
    if sense not in SENSES:
        raise ValueError(_UNKNOWN_SENSE)
    return M if sense == "closing" else -M


@formula("Direct force on the section")
def curved_bar_force(P: float, sense: str) -> float:
    """Direct force on the section normal to two forces `P` that are `closing` or `opening` the curve."""
    if sense not in SENSES:
        raise ValueError(_UNKNOWN_SENSE)
    return -P if sense == "closing" else P


@formula("Bending moment on the section", mistakes={_WRONG_SENSE: lambda right: -right})
def curved_bar_load_moment(N: float, x: float) -> float:
    """Moment of a direct force whose line is `x` inward of the centroid: a pull opens the curve."""
    return -N * x


@formula(
    "Arm of the load about the centroid",
    mistakes={
        "arm measured to the centre of curvature": lambda c: c,
        "load line taken through the centre of curvature": lambda R: R,
    },
)
def c_frame_arm(R: float, c: float) -> float:
    """Distance to the centroid from a load line that is `c` beyond the centre of curvature."""
    return R + c


@formula("Arm of the load about the centroid", mistakes={"arm measured to the inner edge": lambda a: a})
def hook_arm(a: float, y1: float) -> float:
    """Distance to the centroid, `y1` beyond the inner edge, from a load line `a` short of that edge."""
    return a + y1


@formula(
    "Bending stress",
    mistakes={
        STRAIGHT_BAR: lambda M, A, h2, y: M * y / (A * h2),
        "leading 1 dropped from the stress formula": lambda right, M, A, R: right - M / (A * R),
        "y given the wrong sign in R + y": lambda M, A, R, h2, y: (
            M / (A * R) * (1 + R**2 * y / (h2 * (R - y)))
        ),
    },
)
def winkler_stress(M: float, A: float, R: float, h2: float, y: float) -> float:
    """Stress in pure bending, for a section that is symmetric about the plane of the curve."""
    if R + y <= 0:
        raise ValueError("the fibre must lie outside the centre of curvature")
    return M / (A * R) * (1 + R**2 * y / (h2 * (R + y)))


@formula(
    "Resultant stress",
    mistakes={
        "direct stress left out": lambda right, N, A: right - N / A,
        "direct stress given the wrong sign": lambda right, N, A: right - 2 * N / A,
    },
)
def winkler_resultant_stress(N: float, M: float, A: float, R: float, h2: float, y: float) -> float:
    """Stress under a direct force `N` at the centroid, and a moment `M` about it."""
    return N / A + winkler_stress(M, A, R, h2, y)


@formula(
    "Neutral axis of pure bending, from the centroid",
    mistakes={
        STRAIGHT_BAR: lambda: 0.0,
        "neutral axis put on the outer side of the centroid": lambda right: -right,
        "h² subtracted from R² in finding the neutral axis": lambda R, h2: -R * h2 / (R**2 - h2),
    },
)
def winkler_neutral_axis(R: float, h2: float) -> float:
    """`y` at which the stress of pure bending is zero. It is negative: towards the centre of curvature."""
    return -(R * h2 / (R**2 + h2))
