"""An expression's tree as TeX: in symbols, or with the numbers put in."""

import ast
from collections.abc import Callable
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple

from mechbank._support.errors import InputError
from mechbank._support.numerals import number_tex
from mechbank._support.units import quantity_tex
from mechbank.problems.expressions import QUANTITY
from mechbank.problems.symbols import symbol_tex


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where it needs brackets."""

    SUM = 0
    PRODUCT = 1
    FRACTION = 2
    POWER = 3
    ATOM = 4


class Piece(NamedTuple):
    tex: str
    binding: Binding = Binding.ATOM

    def held(self, binding: Binding) -> str:
        return self.tex if self.binding >= binding else rf"\left({self.tex}\right)"


_WRAPPED = {
    "sqrt": r"\sqrt{%s}",
    "cbrt": r"\sqrt[3]{%s}",
    "abs": r"\left|%s\right|",
    "round_up": r"\left\lceil %s\right\rceil",
    "round_down": r"\left\lfloor %s\right\rfloor",
}
_OPERATORS = {
    **{name: f"\\{name}" for name in ("sin", "cos", "tan", "sec", "ln", "exp", "min", "max")},
    **{f"a{name}": rf"\{name}^{{-1}}" for name in ("sin", "cos", "tan")},
    "log10": r"\log_{10}",
}
_TRIGONOMETRIC = ("sin", "cos", "tan", "sec")


def number_piece(value: float, figures: int) -> Piece:
    tex = number_tex(value, figures)
    return Piece(tex, Binding.SUM if value < 0 else Binding.PRODUCT if "times" in tex else Binding.ATOM)


def symbol_piece(tex: str) -> Piece:
    bare = tex.partition("_")[0]
    several = sum(
        letter.isalpha() for letter in bare.rpartition("\\")[0] or bare
    ) > 1 and not bare.startswith("\\")
    compound = several or " " in bare or r"\," in bare
    return Piece(tex, Binding.PRODUCT if compound else Binding.POWER if "^" in tex else Binding.ATOM)


def formula_tex(tree: ast.expr) -> str:
    """In symbols, at full size, for an option."""
    tex = Typesetter(lambda name, _: symbol_piece(symbol_tex(name))).piece(tree).tex
    return tex.replace(r"\frac", r"\dfrac", 1 if tex.startswith(r"\frac") and _is_quotient(tree) else -1)


def _is_quotient(tree: ast.expr) -> bool:
    return isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Div)


class Typesetter:
    def __init__(self, name: Callable[[str, bool], Piece], numerical: bool = False) -> None:
        """`name` gives the piece for a name, and is told whether it stands alone as an angle."""
        self.name = name
        self.numerical = numerical

    def piece(self, node: ast.expr) -> Piece:
        match node:
            case ast.Constant(value=int() | float() as value):
                return _constant(float(value))
            case ast.Name(id="pi"):
                return Piece(r"\pi")
            case ast.Name(id=name):
                return self.name(name, False)
            case ast.UnaryOp(ast.USub(), operand):
                return Piece("-" + self.piece(operand).held(Binding.PRODUCT), Binding.SUM)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.piece(operand)
            case ast.BinOp(left, ast.Add(), right):
                second = self.piece(right)
                added = second.held(Binding.PRODUCT) if second.tex.startswith("-") else second.tex
                return Piece(f"{self.piece(left).tex} + {added}", Binding.SUM)
            case ast.BinOp(left, ast.Sub(), right):
                return Piece(
                    f"{self.piece(left).tex} - {self.piece(right).held(Binding.PRODUCT)}", Binding.SUM
                )
            case ast.BinOp(op=ast.Mult()):
                return self._product(_factors(node))
            case ast.BinOp(left, ast.Div(), right):
                if _is_one(right):
                    return self.piece(left)
                return Piece(rf"\frac{{{self.piece(left).tex}}}{{{self.piece(right).tex}}}", Binding.FRACTION)
            case ast.BinOp(base, ast.Pow(), exponent):
                return self._power(base, exponent)
            case ast.Compare(left, [ast.Eq()], [right]):
                return Piece(f"{self.piece(left).tex} = {self.piece(right).tex}", Binding.SUM)
            case ast.Call(ast.Name(id=name), arguments, []):
                return self._call(name, arguments)
        raise InputError(
            f"'{ast.unparse(node)[:60]}' cannot be typeset", "Write it with + - * / ** and functions"
        )

    def _product(self, factors: list[ast.expr]) -> Piece:
        pieces = [self.piece(factor) for factor in factors if not _is_one(factor)] or [Piece("1")]
        if len(pieces) == 1:
            return pieces[0]
        negative = isinstance(factors[0], ast.UnaryOp) and pieces[0].tex.startswith("-")
        tex = pieces[0].tex if negative else pieces[0].held(Binding.PRODUCT)
        for piece in pieces[1:]:
            held = piece.held(Binding.PRODUCT)
            crossed = self.numerical or held[0].isdigit() or (tex[-1].isdigit() and held.startswith(r"\frac"))
            spaced = held.startswith((r"\mathrm", r"\text")) or tex.endswith((r"\mathrm{FoS}", " }"))
            tex += (r" \times " if crossed else r"\," if spaced else " ") + held
        return Piece(tex, Binding.SUM if negative else Binding.PRODUCT)

    def _power(self, base: ast.expr, exponent: ast.expr) -> Piece:
        if _is_one(exponent):
            return self.piece(base)
        match exponent:
            case ast.BinOp(ast.Constant() as above, ast.Div(), ast.Constant() as below):
                power = f"{self.piece(above).tex}/{self.piece(below).tex}"
            case _:
                power = self.piece(exponent).tex
        match base:
            case ast.Call(ast.Name(id=name), [angle]) if name in _TRIGONOMETRIC and power.isdigit():
                return self._applied(f"\\{name}^{{{power}}}", angle, is_angle=True)
        return Piece(f"{self.piece(base).held(Binding.ATOM)}^{{{power}}}", Binding.POWER)

    def _call(self, name: str, arguments: list[ast.expr]) -> Piece:
        match arguments:
            case [ast.Constant(value=int() | float() as value), ast.Constant(value=str() as unit)] if (
                name == QUANTITY
            ):
                return Piece(quantity_tex(value, unit, 8), Binding.PRODUCT)
            case [value_node, step] if name in ("round_up", "round_down"):
                rounded = ast.Call(ast.Name(name), [ast.BinOp(value_node, ast.Div(), step)], [])
                return self._product([step, rounded])
            case [ast.Call(ast.Name("sqrt"), [inner])] if name == "sqrt":
                return Piece(rf"\sqrt[4]{{{self.piece(inner).tex}}}", Binding.POWER)
            case [only] if name in _WRAPPED:
                return Piece(_WRAPPED[name] % self.piece(only).tex, Binding.POWER)
            case [only] if name in _OPERATORS:
                return self._applied(_OPERATORS[name], only, is_angle=name in _TRIGONOMETRIC)
        if name not in _OPERATORS:
            raise InputError(f"'{name}' cannot be typeset here", "Write the formula out")
        listed = r",\ ".join(self.piece(argument).tex for argument in arguments)
        return Piece(rf"{_OPERATORS[name]}\left({listed}\right)", Binding.POWER)

    def _applied(self, operator: str, argument: ast.expr, is_angle: bool) -> Piece:
        alone = isinstance(argument, ast.Name) and argument.id != "pi"
        inner = (
            self.name(argument.id, is_angle)
            if isinstance(argument, ast.Name) and alone
            else self.piece(argument)
        )
        return Piece(rf"{operator}\left({inner.tex}\right)", Binding.POWER)


def _constant(value: float) -> Piece:
    near = Fraction(value).limit_denominator(12)
    if len(f"{value:.12g}") > 10 and abs(near - Fraction(value)) < 1e-14 and near.denominator > 1:
        return Piece(rf"\frac{{{near.numerator}}}{{{near.denominator}}}", Binding.FRACTION)
    return number_piece(value, 8)


def _is_one(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value == 1


def _factors(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        return _factors(node.left) + _factors(node.right)
    return [node]
