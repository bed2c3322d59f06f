"""Drawing givens that meet a template's requirements, and solving the template for them."""

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

from mechbank._support.errors import InputError
from mechbank._support.units import quantity_tex, quantity_text
from mechbank.problems.chance import Chance
from mechbank.problems.steps import FAILURES, Solved, Unsolvable, reason_of
from mechbank.problems.systems import SI, System, size_in
from mechbank.problems.template import Template
from mechbank.problems.text import Number, Word
from mechbank.problems.variant import Given

MAX_DRAWS = 5000
STATED_FIGURES = 6

Values = Mapping[str, float | str]
"""Each given's value, in the template's unit for it."""


def solve(template: Template, values: Values, system: System = SI) -> Solved:
    known: dict[str, Any] = {
        name: value if isinstance(value, str) else value * size_in(system, template.given[name].unit)
        for name, value in values.items()
    }
    for name, symbol in template.symbols.items():
        known[name] = float(symbol.value) * size_in(system, symbol.unit)
    return Solved(template.steps, known, system)


def draw_once(template: Template, chance: Chance) -> Values:
    return {name: chance.choice(domain.values) for name, domain in template.given.items()}


def unmet(template: Template, solved: Solved) -> int | None:
    """The first requirement that these givens fail. One that cannot be worked out for them is failed."""
    for index, requirement in enumerate(template.require):
        try:
            if not requirement.evaluate(solved):
                return index
        except (Unsolvable, *FAILURES):
            return index
    return None


def sample(template: Template, chance: Chance) -> tuple[Values, Solved]:
    failures: Counter[int] = Counter()
    last_failed: dict[int, Solved] = {}
    for _ in range(MAX_DRAWS):
        values = draw_once(template, chance)
        solved = solve(template, values)
        failed = unmet(template, solved)
        if failed is None:
            return values, solved
        failures[failed] += 1
        last_failed[failed] = solved
    # The last requirement to be reached is the one that no draw passed.
    index = max(failures)
    requirement = template.require[index]
    problem = f"no variant in {MAX_DRAWS} draws meets '{requirement.source}'"
    try:
        requirement.evaluate(last_failed[index])
    except Unsolvable as error:
        problem += f", since the step {error.step} fails: {error.reason}"
    except FAILURES as error:
        problem += f", which cannot be worked out: {reason_of(error)}"
    if len(failures) > 1:
        worst = template.require[failures.most_common(1)[0][0]]
        problem += " together with those above it"
        problem += "" if worst is requirement else f", of which '{worst.source}' fails most"
    raise template.document.error(["require", index], problem, "Loosen it, or move the givens' ranges")


def example_values(template: Template) -> Values:
    """The example's givens. One with no example of its own takes the middle of its values."""
    return {
        name: domain.values[len(domain.values) // 2] if domain.example is None else domain.example
        for name, domain in template.given.items()
    }


def combinations(template: Template) -> int:
    return math.prod(len(domain.values) for domain in template.given.values())


def givens_of(template: Template, values: Values) -> dict[str, Given]:
    return {name: Given(value, template.given[name].unit) for name, value in values.items()}


def describe(values: Values) -> str:
    """The givens as `--set` takes them, for a message."""
    return ", ".join(
        f"{name}={value if isinstance(value, str) else f'{value:g}'}" for name, value in values.items()
    )


def failure(template: Template, values: Values, error: Unsolvable) -> InputError:
    return template.document.error(
        ["steps", error.step],
        f"{error.step} cannot be worked out for {describe(values) or 'these symbols'}: {error.reason}",
        "Correct the step, or rule such givens out under 'require'",
    )


class Printable(dict[str, Number | Word]):
    """Givens and steps as text may print them. Each is made when it is first wanted."""

    def __init__(self, template: Template, values: Values, solved: Solved) -> None:
        self.template, self.given, self.solved = template, values, solved

    def __missing__(self, name: str) -> Number | Word:
        if name in self.given:
            value = self.given[name]
            text, tex = self.template.given[name].printed(value)
        elif isinstance(self.solved[name], str):
            value = text = self.solved[name]
            tex = rf"\text{{{text}}}"
        else:
            value, unit = self.solved.number(name), self.template.steps[name].unit
            figures = STATED_FIGURES if name in self.template.stated else 4
            text, tex = quantity_text(value, unit, figures), quantity_tex(value, unit, figures)
        self[name] = (
            Word(value, name, text, tex) if isinstance(value, str) else Number(value, name, text, tex)
        )
        return self[name]
