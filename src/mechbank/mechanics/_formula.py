"""The register of formulas, through which a template calls one and inherits its mistakes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])
Alternatives = Mapping[str, Callable[..., Any]]


@dataclass(frozen=True)
class Formula:
    function: Callable[..., Any]
    finds: str
    mistakes: Alternatives
    also: Alternatives
    general: bool


FORMULAS: dict[str, Formula] = {}


def formula(
    finds: str,
    *,
    mistakes: Alternatives | None = None,
    also: Alternatives | None = None,
    general: bool = False,
) -> Callable[[Function], Function]:
    """Offer a function to templates, and return it unchanged.

    `finds` heads its step in a worked solution, which is typeset from the function's own source.
    `mistakes` are what students do instead, and `also` are taught shortcuts that count as right. Each is
    a lambda of those of the function's parameters that it needs, and of `right`, the function's value.
    A `general` formula serves so many cases that only some of its mistakes can be made in any one.
    """

    def register(function: Function) -> Function:
        if function.__name__ in FORMULAS:
            raise ValueError(f"two formulas are named {function.__name__}")
        FORMULAS[function.__name__] = Formula(function, finds, mistakes or {}, also or {}, general)
        return function

    return register
