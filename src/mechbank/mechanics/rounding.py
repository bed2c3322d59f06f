"""Rounding a count or a size to what can be made, without being fooled by floating-point noise."""

from math import ceil, floor

_NOISE = 1e-9


def round_up(value: float, step: float = 1.0) -> float:
    """The least multiple of `step` that is not below `value`."""
    return step * ceil(value / step - _NOISE)


def round_down(value: float, step: float = 1.0) -> float:
    """The greatest multiple of `step` that is not above `value`."""
    return step * floor(value / step + _NOISE)
