"""Closed rings and studless chain links, pulled by `P` along a diameter or along their length.

`R` is the mean radius of the ring or of the link's ends, and `l` the length of each straight side. A "side"
is a section at 90° to the load line. A closing moment is positive, and so is an increase of size; a push is a
negative `P`. Stresses use the moments of thin-ring theory, as the course does. Deflections use the strain
energy of a curved bar, without shear.
"""

from math import pi

from mechbank.mechanics._formula import formula
from mechbank.mechanics.sections import circle_area, circle_second_moment

_FREE_HALVES = "halves treated as free, with no moment at the sides"
_EXCHANGED = "moments on the load line and at the sides exchanged"
_HALF_LOAD = "load halved twice in the moment"
_HALF_CHANGE = "movement of one side given for the whole change"
_WHOLE_LOAD = "whole load put on each half"
_CLOSING_SIDES = "side moment taken as closing"
_STRAIGHT_SIDES = "straight sides ignored"


@formula(
    "Bending moment on the load line",
    mistakes={
        "closed ring treated as an open one": lambda P, R: P * R,
        _FREE_HALVES: lambda P, R: P * R / 2,
        _EXCHANGED: lambda right, P, R: right - P * R / 2,
        _HALF_LOAD: lambda right: right / 2,
    },
)
def ring_load_moment(P: float, R: float) -> float:
    """Moment on the load line, where there is no direct force. A pull closes the curve there."""
    return P * R / pi


@formula(
    "Bending moment at the sides",
    mistakes={
        _FREE_HALVES: lambda: 0.0,
        _EXCHANGED: lambda P, R: ring_load_moment(P, R),
        _HALF_LOAD: lambda right: right / 2,
        _CLOSING_SIDES: lambda right: -right,
    },
    also={"0.182 for 1/2 − 1/π": lambda P, R: -0.182 * P * R},
)
def ring_side_moment(P: float, R: float) -> float:
    """Moment at the sides of a ring. A pull opens the curve there."""
    return -P * R * (1 / 2 - 1 / pi)


@formula("Direct force at each side", mistakes={"whole pull put on one side": lambda P: P})
def ring_side_force(P: float) -> float:
    """Direct force at each side of a ring or a link."""
    return P / 2


@formula(
    "Bending moment on the load line",
    mistakes={
        "ring's moment used for a link": lambda P, R: ring_load_moment(P, R),
        _FREE_HALVES: lambda P, R: P * R / 2,
        _WHOLE_LOAD: lambda right: 2 * right,
        _HALF_LOAD: lambda right: right / 2,
    },
)
def link_load_moment(P: float, R: float, l: float) -> float:
    """Moment on the load line of a link, where there is no direct force."""
    return P * R * (l + 2 * R) / (2 * (l + pi * R))


@formula(
    "Bending moment at the sides",
    mistakes={
        _CLOSING_SIDES: lambda right: -right,
        _WHOLE_LOAD: lambda M1, P, R: M1 - P * R,
        _HALF_LOAD: lambda M1, P, R: M1 - P * R / 4,
    },
)
def link_side_moment(M1: float, P: float, R: float) -> float:
    """Moment along the straight sides and where they meet the ends, from `M1` on the load line."""
    return M1 - P * R / 2


@formula(
    "Modified second moment of area",
    mistakes={"polar moment used for I": lambda right: 2 * right},
    also={"I for Ah²": lambda d: circle_second_moment(d)},
)
def circle_modified_moment(d: float, h2: float) -> float:
    """Ah² of a solid circle, which does for a curved bar what I does for a straight one."""
    return circle_area(d) * h2


@formula("Side moment for each unit of load", mistakes={_CLOSING_SIDES: lambda right: -right})
def ring_moment_arm(R: float, h2: float) -> float:
    """C′, such that the side moment of a ring is PC′ by curved-bar theory. It is negative."""
    return R**3 / (pi * (R**2 + h2)) - R / 2


@formula(
    "Side moment for each unit of load",
    mistakes={
        _CLOSING_SIDES: lambda right: -right,
        "ring's moment used for a link": lambda R, h2: ring_moment_arm(R, h2),
        _STRAIGHT_SIDES: lambda R, h2: ring_moment_arm(R, h2),
    },
)
def link_moment_arm(R: float, l: float, h2: float, k: float) -> float:
    """C′, such that the side moment of a link is PC′; `k` is the section's radius of gyration."""
    return (R**2 / pi - R**2 / 2 - h2 / 2) / (R + l * h2 / (pi * k**2) + h2 / R)


_MISCOUNTED = {_HALF_CHANGE: lambda right: right / 2, _WHOLE_LOAD: lambda right: 2 * right}


@formula("Change of diameter along the load line", mistakes=_MISCOUNTED)
def ring_change_along(P: float, R: float, E: float, Ah2: float, C: float) -> float:
    """Change of a ring's diameter along the load line, where `C` is `ring_moment_arm`."""
    return P * R**2 / (E * Ah2) * (pi * R / 4 - 2 * C - R)


@formula("Change of diameter across the load line", mistakes=_MISCOUNTED)
def ring_change_across(P: float, R: float, E: float, Ah2: float, C: float) -> float:
    """Change of a ring's diameter at right angles to the load line, where `C` is `ring_moment_arm`."""
    return -(2 * P * R**2 / (E * Ah2)) * (C + R / 4)


@formula("Change of length from the straight sides", mistakes={**_MISCOUNTED, _STRAIGHT_SIDES: lambda: 0.0})
def link_sides_change_along(P: float, R: float, l: float, E: float, A: float, I: float, C: float) -> float:
    """What the straight sides add to `ring_change_along`, where `C` is `link_moment_arm` in both."""
    return P * l / (2 * A * E) - P * C * R * l / (E * I)


@formula("Change of width from the straight sides", mistakes={**_MISCOUNTED, _STRAIGHT_SIDES: lambda: 0.0})
def link_sides_change_across(P: float, l: float, E: float, I: float, C: float) -> float:
    """What the straight sides add, at their middles, to `ring_change_across`; `C` is `link_moment_arm`."""
    return P * C * l**2 / (4 * E * I)
