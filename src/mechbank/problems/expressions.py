"""A template's expressions. They borrow Python's grammar, but only what is listed here has any meaning.

A parsed expression becomes a tree of closures; nothing from a bank is ever run as Python.
"""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from mechbank._support.errors import InputError
from mechbank._support.units import unit_of
from mechbank.problems.systems import SI, System, size_in

MAX_LENGTH = 1000
MAX_DEPTH = 30
MAX_POWER = 20
QUANTITY = "_quantity"
"""`250 MPa` and `2 [kN/m]` are parsed as calls of this name."""

Functions = Mapping[str, Callable[..., Any]]


class Scope(dict[str, Any]):
    """The values of names, with the functions and the units that expressions over them use."""

    def __init__(self, values: Mapping[str, Any], functions: Functions, system: System = SI) -> None:
        super().__init__(values)
        self.functions = functions
        self.system = system


Evaluator = Callable[[Scope], Any]


@dataclass(frozen=True, slots=True)
class Expression:
    source: str
    tree: ast.expr
    evaluate: Evaluator
    names: frozenset[str]
    calls: frozenset[str]


_STRING_OR_QUANTITY = re.compile(
    r"""'[^']*'|"[^"]*"|(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)"""
    r"(?: +(?!(?:and|or|if|else|in|not)\b)([A-Za-zµ_]+)\b| *\[([^\]'\"\\]+)\])"
)


def _power(base: float, exponent: float) -> float:
    if abs(exponent) > MAX_POWER:
        raise OverflowError(f"a power is over the limit of {MAX_POWER}")
    return math.pow(base, exponent)


def _add(left: float, right: float) -> float:
    return +left + right  # The sign refuses words and lists, which could otherwise be doubled without end.


_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: _add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda item, items: item in items,
    ast.NotIn: lambda item, items: item not in items,
}


def parse(source: str) -> Expression:
    source = " ".join(source.split())
    if len(source) > MAX_LENGTH:
        raise InputError(
            f"the expression is over the limit of {MAX_LENGTH} characters", "Split it into steps"
        )
    if QUANTITY in source or "#" in source:
        raise InputError(
            f"'{source[:80]}' cannot be read as an expression", "Remove the # or the reserved name"
        )
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(_STRING_OR_QUANTITY.sub(_as_call, source), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            f"'{source[:80]}' cannot be read as an expression",
            "Check the brackets, and write * for every product. Inside { } or [ ], put quotes round an "
            "expression that holds a comma",
        ) from None
    evaluate = evaluator(tree)
    nodes = list(ast.walk(tree))
    called = {node.func for node in nodes if isinstance(node, ast.Call)}
    named = [node for node in nodes if isinstance(node, ast.Name)]
    names = frozenset(node.id for node in named if node not in called) - {"pi"}
    calls = frozenset(node.id for node in named if node in called) - {QUANTITY}
    return Expression(source, tree, evaluate, names, calls)


def _as_call(match: re.Match[str]) -> str:
    return f"{QUANTITY}({match[1]}, '{match[2] or match[3]}')" if match[1] else match[0]


def evaluator(node: ast.expr, depth: int = 0) -> Evaluator:
    if depth > MAX_DEPTH:
        raise InputError(
            f"the expression is nested over the limit of {MAX_DEPTH} levels", "Split it into steps"
        )

    def below(child: ast.expr) -> Evaluator:
        return evaluator(child, depth + 1)

    match node:
        case ast.Constant(value=str() | bool() as word):
            return lambda scope: word
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e100:
            value = float(number)
            return lambda scope: value
        case ast.Name(id="pi"):
            return lambda scope: math.pi
        case ast.Name(id=name):
            return operator.itemgetter(name)
        case ast.BinOp(op=ast.BitXor()):
            raise InputError("^ is not a power in an expression", "Write **, as in d**4")
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            combine, first, second = _OPERATORS[type(sign)], below(left), below(right)
            return lambda scope: combine(first(scope), second(scope))
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            change, only = _OPERATORS[type(sign)], below(operand)
            return lambda scope: change(only(scope))
        case ast.BoolOp(sign, values):
            join, tests = all if isinstance(sign, ast.And) else any, [below(value) for value in values]
            return lambda scope: join(test(scope) for test in tests)
        case ast.Compare(left, signs, others) if all(type(sign) in _OPERATORS for sign in signs):
            return _comparison([below(side) for side in (left, *others)], signs)
        case ast.IfExp(condition, body, orelse):
            test, yes, no = below(condition), below(body), below(orelse)
            return lambda scope: yes(scope) if test(scope) else no(scope)
        case ast.List(elements) | ast.Tuple(elements) if depth:
            items = [below(element) for element in elements]
            return lambda scope: tuple(item(scope) for item in items)
        case ast.Call(ast.Name(id=name), [amount, ast.Constant(value=str() as unit)]) if name == QUANTITY:
            unit_of(unit)
            count = below(amount)
            return lambda scope: count(scope) * size_in(scope.system, unit)
        case ast.Call(ast.Name(id=name), arguments, keywords) if all(keyword.arg for keyword in keywords):
            named = {str(keyword.arg): below(keyword.value) for keyword in keywords}
            return _call(name, [below(argument) for argument in arguments], named)
    raise InputError(
        f"'{_quoted(node)}' is not allowed in an expression",
        "Use numbers, names, + - * / **, comparisons, 'a if test else b' and the library's functions",
    )


def _quoted(node: ast.expr) -> str:
    try:
        return ast.unparse(node)[:60]
    except RecursionError:
        return "..."


def _comparison(sides: list[Evaluator], signs: list[ast.cmpop]) -> Evaluator:
    first = sides[0]
    links = [(_OPERATORS[type(sign)], side) for sign, side in zip(signs, sides[1:], strict=True)]

    def compare(scope: Scope) -> bool:
        left = _denoised(first(scope))
        for holds, side in links:
            right = _denoised(side(scope))
            if not holds(left, right):
                return False
            left = right
        return True

    return compare


def _denoised(value: Any) -> Any:
    """Rounded to about 12 figures, so that 0.6 * 150 mm is 90 mm in any units and on any machine."""
    if isinstance(value, float) and abs(value) < 1e290:
        split = value * 8193.0
        return split - (split - value)
    return value


def _call(name: str, arguments: list[Evaluator], named: dict[str, Evaluator]) -> Evaluator:
    if not named:
        return lambda scope: scope.functions[name](*[argument(scope) for argument in arguments])
    return lambda scope: scope.functions[name](
        *[argument(scope) for argument in arguments], **{key: value(scope) for key, value in named.items()}
    )
