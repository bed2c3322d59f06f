"""The functions that expressions may call, as they are and as a mistake or a shortcut alters them."""

import dis
import importlib
import inspect
import math
import pkgutil
from collections.abc import Callable
from functools import cache, lru_cache
from types import FunctionType
from typing import Any

from mechbank import mechanics
from mechbank.mechanics._formula import FORMULAS, Formula
from mechbank.mechanics._secant import sec
from mechbank.mechanics.rounding import round_down, round_up
from mechbank.problems.expressions import Functions

MATHEMATICS: Functions = {
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "sec": sec,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "round_up": round_up,
    "round_down": round_down,
}


@cache
def formulas() -> dict[str, Formula]:
    for module in pkgutil.walk_packages(mechanics.__path__, f"{mechanics.__name__}."):
        importlib.import_module(module.name)
    return FORMULAS


@cache
def functions() -> Functions:
    return {**MATHEMATICS, **{name: formula.function for name, formula in formulas().items()}}


@cache
def formulas_behind(name: str) -> frozenset[str]:
    """A formula, and those that it calls in turn."""
    if name not in formulas():
        return frozenset()
    return frozenset({name}).union(*map(formulas_behind, _callees(name)))


@lru_cache(maxsize=4096)
def altered_functions(changes: frozenset[str]) -> Functions:
    """The functions with these mistakes or shortcuts made wherever a formula has them."""
    return _Altered(changes) if changes else functions()


class _Altered(dict[str, Callable[..., Any]]):
    def __init__(self, changes: frozenset[str]) -> None:
        self.changes = changes

    def __missing__(self, name: str) -> Callable[..., Any]:
        self[name] = _alter(name, self.changes) if name in formulas() else functions()[name]
        return self[name]


@cache
def _callees(name: str) -> tuple[str, ...]:
    function = inspect.unwrap(formulas()[name].function)
    # Only globals: `beam.greatest_moment()` is a method, and no call of the formula of that name.
    loaded = (one.argval for one in dis.get_instructions(function) if one.opname == "LOAD_GLOBAL")
    return tuple(
        callee
        for callee in dict.fromkeys(loaded)
        if callee != name and callee in formulas() and function.__globals__.get(callee) is functions()[callee]
    )


def _alter(name: str, changes: frozenset[str]) -> Callable[..., Any]:
    formula = formulas()[name]
    own = {**formula.mistakes, **formula.also}
    function = _with_altered_callees(name, changes.difference(own))
    for change in sorted(changes & own.keys()):
        function = _replaced(function, own[change], inspect.signature(formula.function))
    return function


def _with_altered_callees(name: str, changes: frozenset[str]) -> Callable[..., Any]:
    function = formulas()[name].function
    if not changes or not _callees(name):
        return function
    plain = inspect.unwrap(function)
    names = {**plain.__globals__, **{callee: altered_functions(changes)[callee] for callee in _callees(name)}}
    copy = FunctionType(plain.__code__, names, name, plain.__defaults__, plain.__closure__)
    copy.__kwdefaults__ = plain.__kwdefaults__
    return copy


def _replaced(
    right: Callable[..., Any], instead: Callable[..., Any], signature: inspect.Signature
) -> Callable[..., Any]:
    wanted = list(inspect.signature(instead).parameters)
    positional = [name for name, one in signature.parameters.items() if one.kind is one.POSITIONAL_OR_KEYWORD]
    simple = len(positional) == len(signature.parameters)

    def replaced(*arguments: Any, **named: Any) -> Any:
        if simple and len(arguments) == len(positional):
            values = dict(zip(positional, arguments, strict=True))
        else:
            bound = signature.bind(*arguments, **named)
            bound.apply_defaults()
            values = bound.arguments
        return instead(*[right(*arguments, **named) if name == "right" else values[name] for name in wanted])

    return replaced
