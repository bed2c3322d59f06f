"""What a template's `figure:` and `diagram:` may call, and the labelled numbers that they are given."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, Self, TypeVar, cast

from mechbank._support.errors import InputError
from mechbank.figures.arguments import describe, fits

Function = TypeVar("Function", bound=Callable[..., Any])

FIGURES: dict[str, Callable[..., Any]] = {}


class Measure(float):
    """An SI value that knows how a figure may label it. Arithmetic, but for -x, gives a plain float.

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

    def __neg__(self) -> "Measure":
        """A load reversed keeps its label, since its arrow shows the sign."""
        return Measure(-float(self), self.label, self.unit, self.symbol)


def figure(function: Function) -> Function:
    """Offer a function to templates: one that returns a Drawing, or a piece that such a function takes.

    Each call is checked against the function's annotations.
    """
    name, signature = function.__name__, inspect.signature(function)
    if name in FIGURES:
        raise ValueError(f"two figures are named {name}")
    usage = f"Call it as {name}({', '.join(signature.parameters)})"

    @functools.wraps(function)
    def checked(*arguments: Any, **keywords: Any) -> Any:
        try:
            bound = signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise InputError(f"{name} was called wrongly: {error}", usage) from error
        for key, value in bound.arguments.items():
            parameter = signature.parameters[key]
            values = value if parameter.kind is parameter.VAR_POSITIONAL else [value]
            if not all(fits(each, parameter.annotation) for each in values):
                raise InputError(f"'{key}' of {name} must be {describe(parameter.annotation)}", usage)
        return function(*arguments, **keywords)

    FIGURES[name] = checked
    return cast(Function, checked)
