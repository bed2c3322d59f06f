"""Mistakes that only multiply a result, listed once for a formula and its rearrangements."""

from collections.abc import Callable, Mapping


def scaling(factors: Mapping[str, float], power: float = 1) -> dict[str, Callable[[float], float]]:
    """Each mistake multiplies the right value by its factor, raised to `power`."""

    def times(factor: float) -> Callable[[float], float]:
        return lambda right: right * factor

    return {name: times(factor**power) for name, factor in factors.items()}
