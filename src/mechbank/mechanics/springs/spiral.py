"""Flat spiral springs: a strip `l` long, in many turns that do not touch, with its outer end pinned.

The winding angle is c·T·l/(EI). A pinned end has c = 1.25; many courses teach c = 1, a clamped end's.
The strip's stress and resisting moment are those of one plate in `leaf`.
"""

from math import pi

from mechbank.mechanics._formula import formula

PINNED = 1.25

_OTHER_THEORY = "winding angle taken from the other theory, not the one stated"
_PEAK_AS_TORQUE = "greatest moment taken as equal to the torque"
_TWO_REVERSED = "greatest moment taken as half the torque"
_TWO_TWICE = "the 2 between moment and torque applied twice"
_PEAK_IN_ANGLE = "greatest moment used for the torque in the winding angle"
_HALF_TURN = "a turn taken as π radians"


def _other(c: float) -> float:
    return 1.0 if c == PINNED else PINNED


@formula(
    "Greatest bending moment",
    mistakes={_PEAK_AS_TORQUE: lambda T: T, _TWO_REVERSED: lambda T: T / 2, _TWO_TWICE: lambda T: 4 * T},
)
def spiral_peak_moment(T: float) -> float:
    """Moment in the strip where it is farthest from the pin, under a torque `T` at the spindle."""
    return 2 * T


@formula(
    "Torque at the spindle",
    mistakes={_PEAK_AS_TORQUE: lambda M: M, _TWO_REVERSED: lambda M: 2 * M, _TWO_TWICE: lambda M: M / 4},
)
def spiral_torque_for_moment(M: float) -> float:
    """Torque that brings the greatest moment in the strip to `M`."""
    return M / 2


@formula(
    "Winding angle",
    mistakes={_OTHER_THEORY: lambda right, c: right * _other(c) / c, _PEAK_IN_ANGLE: lambda right: 2 * right},
)
def spiral_winding_angle(T: float, l: float, E: float, I: float, c: float = PINNED) -> float:
    """Angle through which a torque `T` turns the spindle."""
    return c * T * l / (E * I)


@formula(
    "Torque at the spindle",
    mistakes={_OTHER_THEORY: lambda right, c: right * c / _other(c), _PEAK_IN_ANGLE: lambda right: right / 2},
)
def spiral_torque_for_angle(theta: float, l: float, E: float, I: float, c: float = PINNED) -> float:
    """Torque that turns the spindle through `theta`."""
    return E * I * theta / (c * l)


@formula(
    "Winding angle",
    mistakes={"turns used as radians": lambda turns: turns, _HALF_TURN: lambda right: right / 2},
)
def spindle_angle(turns: float) -> float:
    """A number of turns, in radians."""
    return 2 * pi * turns


@formula(
    "Turns of the spindle",
    mistakes={"radians given as turns": lambda theta: theta, _HALF_TURN: lambda right: 2 * right},
)
def spindle_turns(theta: float) -> float:
    """An angle, in turns."""
    return theta / (2 * pi)
