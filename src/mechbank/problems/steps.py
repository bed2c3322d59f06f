"""A template's steps and their values: right, after a mistake, or from a student's own answer."""

import ast
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechbank._support.errors import InputError
from mechbank.problems import library
from mechbank.problems.expressions import Expression, Scope, evaluator
from mechbank.problems.schema import StepSpec
from mechbank.problems.systems import SI, System, size_in
from mechbank.problems.text import Text

FAILURES = (ArithmeticError, ValueError, TypeError, AttributeError, LookupError, RecursionError, InputError)
"""What a formula raises when its arguments make no sense."""


class Unsolvable(Exception):
    def __init__(self, step: str, reason: str) -> None:
        super().__init__(step, reason)
        self.step, self.reason = step, reason


@dataclass(frozen=True)
class Step:
    name: str
    spec: StepSpec
    expression: Expression
    """What it equals; or, with a `bracket`, the equation that it solves."""
    bracket: tuple[Expression, ...]
    plausible: tuple[Expression, ...]
    mistakes: dict[str, Expression]
    also: dict[str, Expression]
    ask: Text
    find: Text
    say: Text

    @property
    def unit(self) -> str:
        return self.spec.unit or ""

    @property
    def is_answer(self) -> bool:
        return bool(self.spec.ask) or self.spec.example is not None

    @cached_property
    def needs(self) -> frozenset[str]:
        return self.expression.names.union(*(end.names for end in self.bracket)) - {self.name}

    @cached_property
    def alternatives(self) -> dict[str, Expression]:
        return {**self.mistakes, **self.also}

    def value_in(self, scope: Scope) -> Any:
        return self._root(scope) if self.bracket else self.expression.evaluate(scope)

    @cached_property
    def _difference(self) -> Any:
        equation = self.expression.tree
        assert isinstance(equation, ast.Compare)
        return evaluator(ast.BinOp(equation.left, ast.Sub(), equation.comparators[0]))

    def _root(self, scope: Scope) -> float:
        from scipy.optimize import brentq

        trial = Scope({name: scope[name] for name in self.needs}, scope.functions, scope.system)

        def residual(guess: float) -> Any:
            trial[self.name] = guess
            return self._difference(trial)

        low, high = (end.evaluate(trial) for end in self.bracket)
        if (residual(low) > 0) == (residual(high) > 0):
            raise ValueError("the equation has no root, or two, within 'between'")
        return float(brentq(residual, low, high, xtol=abs(high - low) * 1e-14, rtol=1e-13, disp=False))


@dataclass(frozen=True)
class Change:
    """A named mistake or shortcut, as it bears on one template."""

    name: str
    sites: frozenset[str]
    """The steps and formulas that it rewrites. Two changes at one site cannot both be made."""
    steps: frozenset[str]
    """The steps whose values it can move."""
    own: bool


class Solved(Scope):
    """The steps' values for one set of givens. Each is worked out when it is first wanted."""

    def __init__(
        self,
        steps: Mapping[str, Step],
        known: Mapping[str, Any],
        system: System = SI,
        changes: frozenset[str] = frozenset(),
    ) -> None:
        super().__init__(known, library.altered_functions(changes), system)
        self.steps = steps
        self.changes = changes

    def __missing__(self, name: str) -> Any:
        step = self.steps[name]
        try:
            own = self.changes & step.alternatives.keys()
            value = self._changed(step, own) if own else step.value_in(self)
        except FAILURES as error:
            raise Unsolvable(name, reason_of(error)) from None
        if isinstance(value, complex) or (isinstance(value, float) and not math.isfinite(value)):
            raise Unsolvable(name, "its value is not a finite number")
        self[name] = value
        return value

    def _changed(self, step: Step, own: Iterable[str]) -> Any:
        """A step's own mistake takes the place of any inherited one of the same name."""
        functions = library.altered_functions(self.changes.difference(own))
        value = None
        for change in sorted(own):
            instead = step.alternatives[change]
            names = instead.names | step.needs if "right" in instead.names else instead.names
            scope = Scope({name: self[name] for name in names - {"right"}}, functions, self.system)
            if "right" in instead.names:
                scope["right"] = step.value_in(scope) if value is None else value
            value = instead.evaluate(scope)
        return value

    def number(self, name: str) -> float:
        """A step's value in its own unit."""
        value = self[name]
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise Unsolvable(name, "its value is not a number")
        return value / size_in(self.system, self.steps[name].unit)

    def after(self, changes: Iterable[Change]) -> "Solved":
        changes = tuple(changes)
        moved = frozenset[str]().union(*(change.steps for change in changes))
        kept = {name: value for name, value in self.items() if name not in moved}
        return Solved(self.steps, kept, self.system, frozenset(change.name for change in changes))


def reason_of(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, InputError):
        return error.problem
    return "a root or a logarithm has no real value" if "math domain" in str(error) else str(error)[:200]


def upstream_of(steps: Mapping[str, Step], stated: frozenset[str] = frozenset()) -> dict[str, frozenset[str]]:
    """For each step, the givens and steps that it is worked from, looking no further back than `stated`."""
    upstream: dict[str, frozenset[str]] = {}
    for name, step in steps.items():
        upstream[name] = step.needs.union(*(upstream.get(need, ()) for need in step.needs - stated))
    return upstream


def changes_of(steps: Mapping[str, Step], kind: str, stated: frozenset[str]) -> dict[str, Change]:
    """Every mistake (`kind` is 'mistakes') or shortcut ('also') of the steps and their formulas.

    A value that the question states is not open to mistakes.
    """
    sites: dict[str, set[str]] = {}
    rewritten: dict[str, set[str]] = {}
    own: set[str] = set()
    for name, step in steps.items():
        if name in stated:
            continue
        behind = sorted(frozenset[str]().union(*map(library.formulas_behind, step.expression.calls)))
        found = [(change, f"{one}()") for one in behind for change in getattr(library.formulas()[one], kind)]
        own.update(getattr(step, kind))
        for change, site in [*found, *((change, name) for change in getattr(step, kind))]:
            sites.setdefault(change, set()).add(site)
            rewritten.setdefault(change, set()).add(name)
    upstream = upstream_of(steps, stated)

    def moved(change: str) -> frozenset[str]:
        return frozenset(name for name in steps if rewritten[change] & {name, *upstream[name]}) - stated

    return {
        change: Change(change, frozenset(sites[change]), moved(change), change in own) for change in sites
    }
