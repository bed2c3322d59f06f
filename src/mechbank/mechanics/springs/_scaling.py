"""Mistakes that put a formula out by a factor, carried over to each rearrangement of it."""

from collections.abc import Callable, Mapping

Factors = Mapping[str, float]


def scaled(*effects: tuple[Factors, float]) -> dict[str, Callable[[float], float]]:
    """Each effect is a formula's mistakes, and the power of their factors that reaches this result."""
    overall: dict[str, float] = {}
    for factors, power in effects:
        for name, factor in factors.items():
            overall[name] = overall.get(name, 1.0) * factor**power
    return {name: _times(factor) for name, factor in overall.items()}


def _times(factor: float) -> Callable[[float], float]:
    return lambda right: factor * right
