"""The worked solution: for each step, what is found, the formula, the numbers put in, and the result."""

import ast
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from operator import itemgetter

from mechbank._support.errors import InputError
from mechbank._support.numerals import number_tex, round_figures
from mechbank._support.units import quantity_tex, unit_of, unit_text
from mechbank.problems import library, sampling
from mechbank.problems.dimensions import Dimensions, Inconsistent
from mechbank.problems.explaining import Context, all_explainers
from mechbank.problems.expressions import QUANTITY, Scope
from mechbank.problems.generate import values_of
from mechbank.problems.givens import EXACT
from mechbank.problems.illustrate import diagram_of
from mechbank.problems.inlining import inline, value_of
from mechbank.problems.solution import Solution, WorkedStep
from mechbank.problems.steps import FAILURES, Step, Unsolvable
from mechbank.problems.symbols import symbol_tex
from mechbank.problems.systems import System, named_system, size_in
from mechbank.problems.template import Template
from mechbank.problems.typeset import Binding, Piece, Typesetter, number_piece, symbol_piece
from mechbank.problems.variant import Variant

FIGURES = 4
_REPRODUCED = 1e-3
"""The numbers put in carry enough figures to give the result as nearly as this."""
_DEGREES = ("degree", "deg")
_ANGLES = (*_DEGREES, "rad", "radian", "revolution", "turn")


def solution_of(template: Template, variant: Variant) -> Solution:
    working = _Working(template, variant)
    try:
        prose = template.model_answer if template.type == "C" else template.cases[variant.case].explanation
        explanation, steps = prose.render(working.printable), working.steps()
    except Unsolvable as error:
        raise sampling.failure(template, working.values, error) from None
    return Solution(explanation, steps, diagram_of(template, variant))


class _Working:
    def __init__(self, template: Template, variant: Variant) -> None:
        self.template, self.variant = template, variant
        self.values = values_of(template, variant)
        self.system = named_system(template.spec.working)
        self.solved = sampling.solve(template, self.values, self.system)
        self.printable = sampling.Printable(template, self.values, self.solved)
        self.dimensions = Dimensions(template, self.values)
        self.asked = {answer.name: answer for answer in variant.asked}
        self.memory: dict[object, object] = {}
        self.carried: dict[str, int] = {}
        """The figures to which later steps put in each value, and so to which its own result is printed."""
        self.substitutions: dict[str, tuple[ast.expr, int]] = {}

    def steps(self) -> tuple[WorkedStep, ...]:
        template = self.template
        needed = set(self.asked).union(*(template.upstream[name] for name in self.asked))
        shown = [step for name, step in template.steps.items() if name in needed - template.stated]
        for step in reversed(shown):
            with template.place("steps", step.name):
                self._plan_substitution(step)
        worked = self._data(needed)
        for step in shown:
            with template.place("steps", step.name):
                worked += self._step(step)
        return tuple(worked)

    def _plan_substitution(self, step: Step) -> None:
        """Its formula, and the figures of the numbers put in. Later steps must be planned first."""
        if _called(step) in all_explainers() or isinstance(self.solved[step.name], str | bool):
            return
        written = step.expression.tree
        tree = _same_for_all_givens(written, self.system) or _written_out(written, self.solved)
        figures = FIGURES + 1 if step.bracket else self._figures_needed(step, tree)
        self.substitutions[step.name] = tree, figures
        if not step.bracket:
            self.carried.update({name: max(figures, self.carried.get(name, 0)) for name in step.needs})

    def _data(self, needed: set[str]) -> list[WorkedStep]:
        """The givens under their symbols, turned into the working's units."""
        names = [name for name in (*self.values, *self.template.steps) if name in needed]
        data = [
            f"${self._symbol(name)} = {self._datum(name)}$"
            for name in names
            if (name in self.values or name in self.template.stated) and isinstance(self.solved[name], float)
        ]
        heading = f"Data, in {unit_text(self.system.force)} and {unit_text(self.system.length)}"
        return [WorkedStep(heading, (", ".join(data),))] if data else []

    def _datum(self, name: str) -> str:
        if name in self.values:
            domain = self.template.given[name]
            unit, printed = domain.unit, domain.printed(self.values[name])[1]
        else:
            unit = self.template.steps[name].unit
            printed = quantity_tex(self.solved.number(name), unit, sampling.STATED_FIGURES)
        if abs(size_in(self.system, unit) - 1) < 1e-9:
            return printed
        spelling = "rad" if unit in _ANGLES else self.system.spelling(unit_of(unit).dimension)
        return f"{printed} = {quantity_tex(self.solved[name], spelling or '', 5)}"

    def _step(self, step: Step) -> list[WorkedStep]:
        called = _called(step)
        heading, said = self._heading(step, called), step.say.render(self.printable)
        value = self.solved[step.name]
        if called in all_explainers():
            worked = self._explained(step, called, heading)
        elif isinstance(value, str | bool):
            return [WorkedStep(heading, (said,))] if said else []
        else:
            worked = [WorkedStep(heading, self._equations(step))]
        if said and worked:
            worked[0] = replace(worked[0], lines=(said, *worked[0].lines))
        if step.name in self.asked:
            worked[-1] = replace(worked[-1], answer=step.name)
        return worked

    def _heading(self, step: Step, called: str) -> str:
        heading = step.find.render(self.printable) or step.ask.render(self.printable).removeprefix("the ")
        heading = heading or (library.formulas()[called].finds if called in library.formulas() else "")
        return heading[:1].upper() + heading[1:]

    def _explained(self, step: Step, called: str, heading: str) -> list[WorkedStep]:
        value, symbol = self.solved[step.name], self._symbol(step.name)
        context = Context(heading, symbol, value, self.template.spec.method, self.system, self.memory)
        call = _explainable(step.expression.tree)
        assert isinstance(call, ast.Call)
        arguments = [value_of(argument, self.solved) for argument in call.args]
        named = {str(keyword.arg): value_of(keyword.value, self.solved) for keyword in call.keywords}
        worked = list(all_explainers()[called](context, *arguments, **named))
        if isinstance(value, float):
            last = worked.pop() if worked else WorkedStep(heading, ())
            worked.append(replace(last, lines=(*last.lines, f"$${symbol} = {self._result(step)}$$")))
        return worked

    def _equations(self, step: Step) -> tuple[str, ...]:
        tree, figures = self.substitutions[step.name]
        symbol, result = self._symbol(step.name), self._result(step)
        in_symbols = _in_symbols(tree, self.template)

        def number(name: str, is_angle: bool) -> Piece:
            return symbol_piece(symbol) if name == step.name else self._number(name, is_angle, figures)

        in_numbers = Typesetter(number, numerical=True).piece(tree).tex
        if step.bracket:
            return (
                f"$${in_symbols}$$",
                f"$${in_numbers}$$",
                f"Solving this for ${symbol}$ by trial gives",
                f"$${symbol} = {result}$$",
            )
        lone = isinstance(tree, ast.Name | ast.Constant)
        spells_itself = in_symbols.replace(" ", "") == symbol  # As E I does EI.
        sides = dict.fromkeys(
            [symbol, symbol if spells_itself else in_symbols, *([] if lone else [in_numbers])]
        )
        repeats = (result, number_tex(self.solved[step.name], self.carried.get(step.name, FIGURES)))
        return (f"$${' = '.join([*(side for side in sides if side not in repeats), result])}$$",)

    def _figures_needed(self, step: Step, tree: ast.expr) -> int:
        """More than usual where the step takes a small difference of large numbers."""
        wanted, carried = self.solved[step.name], self.carried.get(step.name, FIGURES)
        last_place = 10.0 ** (Decimal(wanted).adjusted() + 1 - carried)
        allowed = _REPRODUCED * abs(wanted) if carried == FIGURES else last_place
        names = self.solved.keys() & _names_in(tree)
        for figures in range(FIGURES, EXACT + 4):
            rounded = {name: round_figures(self.solved[name], self._figures(name, figures)) for name in names}
            try:
                reached = value_of(tree, Scope(rounded, library.MATHEMATICS, self.system))
            except FAILURES:
                continue
            if abs(reached - wanted) <= allowed:
                return figures
        if abs(value_of(tree, self.solved) - wanted) > 1e-9 * abs(wanted):
            raise InputError(
                "the formula as typeset does not give the step's value", "Report this as a fault"
            )
        return FIGURES

    def _figures(self, name: str, figures: int) -> int:
        """A given is put in whole, unless its conversion has left it endless."""
        value = self.solved[name]
        exact = name in self.values and abs(round_figures(value, 7) - value) <= 1e-12 * abs(value)
        return max(figures, 7) if exact else figures

    def _number(self, name: str, is_angle: bool, figures: int) -> Piece:
        if name in self.values:
            domain, value = self.template.given[name], self.values[name]
            if (value in domain.fractions and not domain.unit) or (is_angle and domain.unit in _DEGREES):
                return Piece(domain.printed(value)[1], Binding.FRACTION)
        return number_piece(self.solved[name], self._figures(name, figures))

    def _result(self, step: Step) -> str:
        """In the working's units, and then in the answer's own if that differs."""
        value, figures = self.solved[step.name], self.carried.get(step.name, FIGURES)
        if step.spec.unit is None:
            try:
                dimension = self.dimensions.of(itemgetter(step.name))
            except Inconsistent:
                dimension = None
            return quantity_tex(value, (dimension and self.system.spelling(dimension)) or "", figures)
        final = quantity_tex(self.solved.number(step.name), step.unit, figures)
        if abs(size_in(self.system, step.unit) - 1) < 1e-9:
            return final
        spelling = "rad" if step.unit in _ANGLES else self.system.spelling(unit_of(step.unit).dimension)
        return f"{quantity_tex(value, spelling or '', figures)} = {final}"

    def _symbol(self, name: str) -> str:
        return _symbol_of(self.template, name)


def _called(step: Step) -> str:
    call = _explainable(step.expression.tree)
    return call.func.id if isinstance(call, ast.Call) and isinstance(call.func, ast.Name) else ""


def _explainable(tree: ast.expr) -> ast.expr:
    """The magnitude of an explained formula is worked as the formula is."""
    match tree:
        case ast.Call(ast.Name(id="abs"), [ast.Call(ast.Name(id=name)) as inner]) if name in all_explainers():
            return inner
    return tree


def _written_out(tree: ast.expr, scope: Scope) -> ast.expr:
    written: ast.expr = _WithoutUnits(scope).visit(inline(tree, scope))
    return written


@lru_cache(maxsize=1024)
def _same_for_all_givens(tree: ast.expr, system: System) -> ast.expr | None:
    """The formula written out, unless it branches on a value, which this empty scope then lacks."""
    try:
        return _written_out(tree, Scope({}, library.functions(), system))
    except KeyError:
        return None


@lru_cache(maxsize=1024)
def _names_in(tree: ast.expr) -> frozenset[str]:
    return frozenset(node.id for node in ast.walk(tree) if isinstance(node, ast.Name))


@lru_cache(maxsize=1024)
def _in_symbols(tree: ast.expr, template: Template) -> str:
    return Typesetter(lambda name, _: symbol_piece(_symbol_of(template, name))).piece(tree).tex


def _symbol_of(template: Template, name: str) -> str:
    spec = template.spec.given.get(name) or template.spec.steps.get(name)
    return spec.symbol if spec and spec.symbol else symbol_tex(name)


class _WithoutUnits(ast.NodeTransformer):
    """Turns `1 mm` in an expression into a plain number of the working's units."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if isinstance(node.func, ast.Name) and node.func.id == QUANTITY:
            return ast.Constant(round_figures(value_of(node, self.scope), 12))
        return self.generic_visit(node)
