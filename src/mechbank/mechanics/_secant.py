"""The secant, by a name that a worked solution can print."""

from math import cos


def sec(angle: float) -> float:
    return 1 / cos(angle)
