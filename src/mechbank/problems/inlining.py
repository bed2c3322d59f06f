"""Writes the library's formulas out in full inside an expression, from their own source.

So the working shows the very formula that gave the key. A formula's body may hold assignments, `if`
statements and one expression for each `return`; anything else needs an explainer.
"""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any

from mechbank._support.errors import InputError
from mechbank.problems import library
from mechbank.problems.expressions import QUANTITY, Evaluator, Scope, evaluator

_NAMES_OF_MATHEMATICS = {function: name for name, function in library.MATHEMATICS.items()}

Bindings = Mapping[str, ast.expr]


def inline(tree: ast.expr, scope: Scope) -> ast.expr:
    """The tree with only mathematics left in it, and each condition replaced by the branch taken."""
    return _Inliner(scope, None, {}).expression(tree)


def value_of(tree: ast.expr, scope: Scope) -> Any:
    return _evaluator(tree)(scope)


@lru_cache(maxsize=1024)
def _evaluator(tree: ast.expr) -> Evaluator:
    # An inlined tree is deeper than any that an author may write.
    return evaluator(tree, depth=-100)


_signature = cache(inspect.signature)


@cache
def _body(function: Callable[..., Any]) -> list[ast.stmt]:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    return definition.body


class _Inliner:
    def __init__(self, scope: Scope, function: Callable[..., Any] | None, bindings: Bindings) -> None:
        """Within a function's body, or with no function at the level of the template."""
        self.scope, self.function, self.bindings = scope, function, dict(bindings)

    def expression(self, node: ast.expr) -> ast.expr:
        each = self.expression
        match node:
            case ast.Constant():
                return node
            case ast.Name(id=name):
                return self._name(name) if self.function else node
            case ast.BinOp(left, sign, right):
                return ast.BinOp(each(left), sign, each(right))
            case ast.UnaryOp(sign, operand):
                return ast.UnaryOp(sign, each(operand))
            case ast.BoolOp(sign, values):
                return ast.BoolOp(sign, [each(value) for value in values])
            case ast.Compare(left, signs, others):
                return ast.Compare(each(left), signs, [each(other) for other in others])
            case ast.Tuple(items) | ast.List(items):
                return ast.Tuple([each(item) for item in items])
            case ast.IfExp(test, body, orelse):
                return each(body if self._holds(test) else orelse)
            case ast.Call(ast.Name(id=name), arguments, keywords):
                if name == QUANTITY:
                    return node
                named = {str(keyword.arg): each(keyword.value) for keyword in keywords}
                return self._call(name, [each(argument) for argument in arguments], named)
        raise self._opaque()

    def _holds(self, test: ast.expr) -> bool:
        return bool(value_of(self.expression(test) if self.function else test, self.scope))

    def _name(self, name: str) -> ast.expr:
        assert self.function
        if name in self.bindings:
            return self.bindings[name]
        constant = self.function.__globals__.get(name)
        if not isinstance(constant, int | float | str):
            raise self._opaque()
        return ast.Name("pi") if constant == math.pi else ast.Constant(constant)

    def _call(self, name: str, arguments: list[ast.expr], named: Bindings) -> ast.expr:
        names = self.function.__globals__ if self.function else library.functions()
        callee = names.get(name) or library.MATHEMATICS.get(name)
        if callee in _NAMES_OF_MATHEMATICS:
            return ast.Call(ast.Name(_NAMES_OF_MATHEMATICS[callee]), [*arguments, *named.values()], [])
        if not inspect.isfunction(callee) or not callee.__module__.startswith("mechbank.mechanics"):
            raise self._opaque()
        bound = _signature(callee).bind(*arguments, **named)
        bound.apply_defaults()
        bindings = {
            parameter: value if isinstance(value, ast.expr) else ast.Constant(value)
            for parameter, value in bound.arguments.items()
        }
        inner = _Inliner(self.scope, inspect.unwrap(callee), bindings)
        result = inner._run(_body(callee))
        if result is None:
            raise inner._opaque()
        return result

    def _run(self, statements: list[ast.stmt]) -> ast.expr | None:
        for statement in statements:
            match statement:
                case ast.Expr() | ast.If(body=[ast.Raise()], orelse=[]):
                    pass  # A docstring or a guard, which the key has already passed.
                case ast.Return(value=ast.expr() as value):
                    return self.expression(value)
                case ast.Assign([ast.Name(id=name)], value):
                    self.bindings[name] = self.expression(value)
                case ast.If(test, body, orelse):
                    if (result := self._run(body if self._holds(test) else orelse)) is not None:
                        return result
                case _:
                    raise self._opaque()
        return None

    def _opaque(self) -> InputError:
        what = f"{self.function.__name__}()" if self.function else "this expression"
        return InputError(f"the working of {what} cannot be shown here", "Give the call a step of its own")
