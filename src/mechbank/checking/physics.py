"""Checks of a template's mathematics: its example, its dimensions, and its formula options."""

import ast
import itertools
import math
from operator import itemgetter

from mechbank._support.units import Dimension, unit_of
from mechbank.checking.report import Findings
from mechbank.problems import sampling
from mechbank.problems.chance import Chance
from mechbank.problems.choices import Candidate, Choice
from mechbank.problems.dimensions import Dimensions, Inconsistent
from mechbank.problems.expressions import Expression, evaluator
from mechbank.problems.generate import example_variant
from mechbank.problems.steps import FAILURES, Solved, Unsolvable
from mechbank.problems.systems import SI

EXAMPLE_TOLERANCE = 0.002


def check_example(findings: Findings) -> None:
    template = findings.template
    errors = []
    for answer in example_variant(template).answers:
        expected = template.steps[answer.name].spec.example
        if expected is None:
            continue
        errors.append(abs(answer.value - expected) / (abs(expected) or 1e-6))
        if errors[-1] > EXAMPLE_TOLERANCE:
            problem = f"the example gives {answer.name} = {answer.value:.6g}, not {expected:g}"
            location = ["steps", answer.name, "example"]
            findings.fault(
                f"example {answer.name}", location, problem, "Correct the formula, the unit or the example"
            )
    findings.report.example_error = max(errors, default=None)
    if template.asked and not errors:
        findings.warn(
            "example", ["steps"], "no answer has an example", "Work one by hand, and add it as 'example'"
        )


def check_dimensions(findings: Findings, values: sampling.Values) -> None:
    template = findings.template
    dimensions = Dimensions(template, values)

    def fault(location: list[str | int], problem: str) -> None:
        findings.report.dimensions_agree = False
        findings.fault(
            "dimensions",
            location,
            problem,
            "Check the powers, and give every constant its unit, as in 250 MPa",
        )

    for name, step in template.steps.items():
        try:
            found = dimensions.of(itemgetter(name))
        except Inconsistent:
            fault(["steps", name], f"the dimensions of {name} are not consistent")
            continue
        except Unsolvable:
            continue  # Reported, if it matters, when the variant is solved.
        declared = step.spec.unit is not None or step.is_answer or name in template.stated
        if declared and found is not None and found != unit_of(step.unit).dimension:
            wanted = step.unit or "a pure number"
            fault(
                ["steps", name, "unit"],
                f"the dimensions of {name} are those of {_named(found)}, not of {wanted}",
            )
    tests: list[tuple[list[str | int], Expression]] = []
    tests += [(["require", index], test) for index, test in enumerate(template.require)]
    tests += [(["steps", name], step.expression) for name, step in template.steps.items()]
    for location, expression in tests:
        if _compares_unlike(expression, dimensions):
            fault(location, f"the dimensions of the two sides differ in '{expression.source}'")


def _named(dimension: Dimension) -> str:
    spelling = SI.spelling(dimension)
    return "a fractional power" if spelling is None else spelling or "a pure number"


def _compares_unlike(expression: Expression, dimensions: Dimensions) -> bool:
    for node in ast.walk(expression.tree):
        if isinstance(node, ast.Compare):
            try:
                sides = {dimensions.of(evaluator(side, 1)) for side in (node.left, *node.comparators)}
            except Inconsistent:
                return True
            except (Unsolvable, *FAILURES):
                continue
            if len(sides - {None}) > 1:
                return True
    return False


def check_formula_options(findings: Findings, values: sampling.Values) -> None:
    """The right formula must equal `equals`, and no two options may be equal, whatever the symbols."""
    template, chance = findings.template, Chance("symbols")
    trials = [sampling.solve(template, values) for _ in range(3)]
    for solved, name in itertools.product(trials[1:], template.symbols):
        solved[name] *= 0.9 + 0.2 * chance.fraction()
    for case in template.cases.values():
        if case.choice and case.choice.equals:
            for problem in _formula_faults(case.choice, trials):
                findings.fault("formula", [*case.location, "choice"], problem, "Correct the option")


def _formula_faults(choice: Choice, trials: list[Solved]) -> list[str]:
    def values(expression: Expression | None) -> list[float]:
        try:
            return [float(expression.evaluate(solved)) for solved in trials] if expression else []
        except (Unsolvable, *FAILURES):
            return [math.nan] * len(trials)

    def same(first: Expression | None, second: Expression | None) -> bool:
        return all(
            math.isclose(a, b, rel_tol=1e-6) for a, b in zip(values(first), values(second), strict=True)
        )

    def quoted(candidate: Candidate) -> str:
        return f"'{candidate.formula and candidate.formula.source}'"

    faults = (
        []
        if same(choice.right.formula, choice.equals)
        else [f"{quoted(choice.right)} does not agree with 'equals'"]
    )
    for three in choice.wrong_sets:
        for a, b in itertools.combinations((choice.right, *three), 2):
            if same(a.formula, b.formula):
                faults.append(f"the options {quoted(a)} and {quoted(b)} are the same formula")
    return faults
