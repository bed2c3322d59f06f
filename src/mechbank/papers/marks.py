"""Sharing marks. Every step is a power of two, so the shares add up exactly, even as floats."""

from collections.abc import Sequence


def share(total: float, weights: Sequence[float]) -> list[float]:
    """`total` in proportion to `weights`: in half marks where they go round, and something for each."""
    step = 0.5
    while total % step or total < step * len(weights):
        step /= 2
    steps, whole = round(total / step), sum(weights)
    due = [steps * weight / whole for weight in weights]
    given = [max(1, int(one)) for one in due]

    def owed(index: int) -> float:
        return round(due[index] - given[index], 9)

    while sum(given) < steps:
        given[max(range(len(given)), key=owed)] += 1
    while sum(given) > steps:
        given[min((index for index, one in enumerate(given) if one > 1), key=owed)] -= 1
    return [one * step for one in given]
