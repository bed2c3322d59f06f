"""What a template's `figure:` and `diagram:` may call, and the labelled numbers that they are given."""

from collections.abc import Callable
from typing import Any, Self, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])

FIGURES: dict[str, Callable[..., Any]] = {}


class Measure(float):
    """An SI value that knows how a figure may label it. Arithmetic gives a plain float, which has no label.

    A given has its printed value as its `label` ("150 mm") and its `unit`. Anything that the student must
    not be shown has a `symbol` instead, spelled like `W`, `2W`, `l/2`, `σ_max` or `d_1`, and no label.
    """

    __slots__ = ("label", "symbol", "unit")
    label: str
    symbol: str
    unit: str

    def __new__(cls, value: float, label: str = "", unit: str = "", symbol: str = "") -> Self:
        measure = super().__new__(cls, value)
        measure.label, measure.unit, measure.symbol = label, unit, symbol
        return measure


def figure(function: Function) -> Function:
    """Offer a function to templates: one that returns a Drawing, or a piece that such a function takes."""
    if function.__name__ in FIGURES:
        raise ValueError(f"two figures are named {function.__name__}")
    FIGURES[function.__name__] = function
    return function
