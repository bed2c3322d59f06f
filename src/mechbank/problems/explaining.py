"""The register of explainers, and what an explainer is told."""

import importlib
import pkgutil
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeVar

from mechbank.problems import explainers
from mechbank.problems.solution import WorkedStep
from mechbank.problems.systems import System


@dataclass(frozen=True)
class Context:
    """One step that calls an explained formula. The arguments and `value` are in the working's units."""

    heading: str
    symbol: str
    """The step's symbol, in TeX."""
    value: Any
    method: str | None
    system: System
    memory: dict[Any, Any] = field(default_factory=dict)
    """Shared by the steps of one solution, so that nothing is derived twice."""


Explainer = TypeVar("Explainer", bound=Callable[..., Sequence[WorkedStep]])
_EXPLAINERS: dict[str, Callable[..., Sequence[WorkedStep]]] = {}


def explains(*formulas: Callable[..., Any]) -> Callable[[Explainer], Explainer]:
    """Register `explainer(context, *the formula's arguments)`, for a step that is one call of the formula.

    Where the step's value is a number, the result with its unit is added to the last step returned.
    """

    def register(explainer: Explainer) -> Explainer:
        _EXPLAINERS.update({formula.__name__: explainer for formula in formulas})
        return explainer

    return register


@cache
def all_explainers() -> dict[str, Callable[..., Sequence[WorkedStep]]]:
    for module in pkgutil.iter_modules(explainers.__path__, f"{explainers.__name__}."):
        importlib.import_module(module.name)
    return _EXPLAINERS
