"""A variant's figure, drawn from its own values. Only what the student is given can appear as a number."""

from functools import cache
from typing import Any

from mechbank._support.errors import InputError
from mechbank._support.richtext import to_plain
from mechbank.figures.drawing import Drawing
from mechbank.figures.registry import FIGURES, Measure
from mechbank.problems import library, sampling
from mechbank.problems.expressions import Expression, Functions
from mechbank.problems.generate import values_of
from mechbank.problems.steps import FAILURES, Solved, Unsolvable, reason_of
from mechbank.problems.symbols import symbol_text
from mechbank.problems.template import Template, check_calls
from mechbank.problems.variant import Variant


def figure_of(template: Template, variant: Variant) -> Drawing | None:
    case = template.cases[variant.case]
    return _draw(template, variant, case.figure, *case.location, "figure")


def diagram_of(template: Template, variant: Variant) -> Drawing | None:
    return _draw(template, variant, template.diagram, "diagram")


@cache
def figure_functions() -> Functions:
    import mechbank.figures.catalogue  # noqa: F401

    return {**library.functions(), **FIGURES}


class _Labelled(Solved):
    """A step's value has its symbol for a label, unless the question states the value."""

    def __init__(self, template: Template, values: sampling.Values) -> None:
        self.template = template
        plain = sampling.solve(template, values)
        self.printable = sampling.Printable(template, values, plain)
        super().__init__(template.steps, {name: self._label(name, value) for name, value in plain.items()})
        self.functions = figure_functions()

    def __missing__(self, name: str) -> Any:
        self[name] = self._label(name, super().__missing__(name))
        return self[name]

    def _label(self, name: str, value: Any) -> Any:
        template = self.template
        if not isinstance(value, float):
            return value
        if name in template.given or name in template.stated:
            unit = template.given[name].unit if name in template.given else template.steps[name].unit
            return Measure(value, self.printable[name].text, unit)
        own = template.steps[name].spec.symbol if name in template.steps else ""
        return Measure(value, symbol=to_plain(f"${own}$") if own else symbol_text(name))


def _draw(
    template: Template, variant: Variant, expression: Expression | None, *location: str
) -> Drawing | None:
    if expression is None:
        return None
    values = values_of(template, variant)
    with template.place(*location):
        check_calls(expression, figure_functions())
        try:
            drawing = expression.evaluate(_Labelled(template, values))
        except Unsolvable as error:
            raise sampling.failure(template, values, error) from None
        except FAILURES as error:
            problem = f"the figure cannot be drawn for {sampling.describe(values)}: {reason_of(error)}"
            raise InputError(problem, getattr(error, "mend", "") or "Check its arguments") from None
        if not isinstance(drawing, Drawing):
            raise InputError("this does not give a whole figure", "Call one of the figure functions")
    return drawing
