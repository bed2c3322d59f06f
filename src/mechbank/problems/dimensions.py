"""The dimension of each step, found by solving again with one base unit at a time made smaller."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any

from mechbank._support.units import Dimension
from mechbank.problems import sampling
from mechbank.problems.steps import Solved
from mechbank.problems.systems import System
from mechbank.problems.template import Template

_SHRINK = 64.0
"""A power of two, so that rescaling is exact; and a large one, so that a small stray term shows."""
_SYSTEMS = [
    System((1 / _SHRINK, 1, 1, 1)),
    System((1, 1 / _SHRINK, 1, 1)),
    System((1, 1, 1 / _SHRINK, 1)),
    System((1, 1, 1, 1 / _SHRINK)),
]


class Inconsistent(Exception):
    """The value does not scale as any one unit does: it adds or compares unlike things."""


class Dimensions:
    def __init__(self, template: Template, values: sampling.Values) -> None:
        self.template, self.values = template, values

    @cached_property
    def _solutions(self) -> list[Solved]:
        return [sampling.solve(self.template, self.values, system) for system in (System(), *_SYSTEMS)]

    def of(self, evaluate: Callable[[Solved], Any]) -> Dimension | None:
        """None where it cannot be told: for zero, or what is not a number."""
        plain, *rescaled = (evaluate(solved) for solved in self._solutions)
        if isinstance(plain, bool) or not isinstance(plain, int | float) or abs(plain) < 1e-30:
            return None
        if any(value / plain <= 0 for value in rescaled):
            raise Inconsistent
        powers = [math.log(value / plain, _SHRINK) for value in rescaled]
        length, force, time, heat = twelfths = [round(power * 12) / 12 for power in powers]
        if any(abs(power - near) > 1e-7 for power, near in zip(powers, twelfths, strict=True)):
            raise Inconsistent
        return length, force, time, heat
