"""Runs every check on one template."""

import itertools

from mechbank._support.errors import InputError
from mechbank.checking import fairness, physics
from mechbank.checking.report import Findings, Report
from mechbank.figures.inspection import faults as drawing_faults
from mechbank.printing.checking import check_printable
from mechbank.problems import library, sampling
from mechbank.problems.bank import Entry
from mechbank.problems.chance import Chance
from mechbank.problems.generate import draw_variant, example_variant, values_of
from mechbank.problems.illustrate import figure_of
from mechbank.problems.steps import Unsolvable, changes_of
from mechbank.problems.template import parse_template
from mechbank.problems.variant import Variant
from mechbank.problems.working import solution_of

ENOUGH_VARIANTS = 500
LEAST_PASS_RATE = 0.01
"""At this rate the sampler's 5,000 draws still all fail less than once in 10²⁰ papers."""
_COUNTED_EXACTLY = 2000
_SEED = "check"
_TRIES_FOR_A_MISTAKE = 200


def check_entry(entry: Entry, variants: int, known_ids: frozenset[str]) -> Report:
    report = Report(entry.id)
    try:
        template = parse_template(entry.source, str(entry.path), entry.topic)
    except InputError as error:
        report.faults["unreadable"] = str(error)
        return report
    findings = Findings(template, report)
    _check_names(findings, known_ids)
    with findings.catching("example"):
        physics.check_example(findings)
        _check_pages(findings, example_variant(template), layout=False)
    _count_variants(findings)
    with findings.catching("variant"):
        _check_variants(findings, variants)
    return report


def _check_names(findings: Findings, known_ids: frozenset[str]) -> None:
    template = findings.template
    for key in ("twins", "gives_away"):
        for item in sorted(set(getattr(template, key)) - known_ids):
            findings.warn(
                f"{key} {item}", [key], f"there is no item '{item}' in the bank", "Correct or remove it"
            )
    inherited = {
        name for kind in ("mistakes", "also") for name in changes_of(template.steps, kind, frozenset())
    }
    for name in sorted(set(template.spec.without) - inherited):
        findings.warn(
            f"without {name}", ["without"], f"no step has the mistake '{name}'", "Correct or remove it"
        )


def _count_variants(findings: Findings) -> None:
    template, report = findings.template, findings.report
    total, chance = sampling.combinations(template), Chance(_SEED, template.id, "count")
    report.distinct_is_exact = total <= _COUNTED_EXACTLY
    if report.distinct_is_exact:
        grid = itertools.product(*(domain.values for domain in template.given.values()))
        draws: list[sampling.Values] = [dict(zip(template.given, values, strict=True)) for values in grid]
    else:
        draws = [sampling.draw_once(template, chance) for _ in range(_COUNTED_EXACTLY)]
    passed = sum(sampling.unmet(template, sampling.solve(template, values)) is None for values in draws)
    report.pass_rate = passed / len(draws)
    ways = sum(len(case.choice.wrong_sets) if case.choice else 1 for case in template.cases.values())
    report.distinct = round(total * report.pass_rate) * ways
    if 0 < report.pass_rate < LEAST_PASS_RATE:
        problem = f"only {report.pass_rate:.2%} of draws meet the requirements"
        findings.fault("pass rate", ["require"], problem, "Narrow the givens' ranges to where they are met")
    varying = sum(len(domain.values) > 1 for domain in template.given.values())
    if template.asked and varying > 2 and 0 < report.distinct < ENOUGH_VARIANTS:
        problem = f"there are only about {report.distinct} distinct variants"
        findings.warn("distinct", ["given"], problem, f"Widen the ranges, to give {ENOUGH_VARIANTS} or more")


def _check_variants(findings: Findings, count: int) -> None:
    template, report = findings.template, findings.report
    moved: set[str] = set()
    cases_seen: set[str] = set()
    for index in range(count):
        variant = draw_variant(template, _SEED, str(index))
        values = values_of(template, variant)
        objective = variant
        if template.type == "A" and template.objective_answers:
            asks = template.objective_answers[index % len(template.objective_answers)]
            objective = draw_variant(template, _SEED, str(index), objective=True, asks=asks)
        if objective.options:
            fairness.check_options(findings, objective)
            report.guessing.add(objective.options)
        for answer in variant.asked:
            fairness.check_answer(findings, values, answer)
        try:
            fairness.check_shown(findings, values, variant.case)
            fairness.check_robust(findings, values, variant)
            # Drawing and typesetting are slow, so they get the first few, each case, then a tenth.
            if index < 5 or index % 10 == 0 or variant.case not in cases_seen:
                physics.check_dimensions(findings, values)
                _check_pages(findings, variant)
            if index == 0:
                physics.check_formula_options(findings, values)
        except Unsolvable as error:
            raise sampling.failure(template, values, error) from None
        moved.update(slip.mistake for answer in variant.asked for slip in answer.slips)
        cases_seen.add(variant.case)
        report.variants += 1
    _check_mistakes(findings, moved)
    ranks = report.guessing.ranks
    if count >= 100 and max(ranks, default=0) > 0.5:
        problem = f"the key has the same rank among the options {max(ranks):.0%} of the time"
        findings.warn(
            "rank", ["steps"], problem, "Widen 'plausible', or keep the key from small whole numbers"
        )


def _check_pages(findings: Findings, variant: Variant, layout: bool = True) -> None:
    """The figure, the working and every text can be printed."""
    template = findings.template
    with findings.catching("printing"):
        solution = solution_of(template, variant)
        for key, drawing in (("figure", figure_of(template, variant)), ("diagram", solution.diagram)):
            for problem in drawing_faults(drawing) if drawing and layout else ():
                givens = sampling.describe(values_of(template, variant))
                findings.fault(key, [key], f"{problem}, for {givens}", "Narrow the ranges, or label less")
        choice = template.cases[variant.case].choice
        texts = [variant.text, variant.written, solution.explanation]
        texts += [one.wording.source for one in choice.wrong if not one.wording.names] if choice else []
        texts += [one.text for one in variant.options] + [one.text for one in variant.rubric]
        texts += [answer.ask for answer in variant.asked]
        for text in texts + [line for step in solution.steps for line in (step.heading, *step.lines)]:
            check_printable(text)


def _check_mistakes(findings: Findings, moved: set[str]) -> None:
    template = findings.template
    general = {f"{name}()" for name, formula in library.formulas().items() if formula.general}
    idle = [
        one
        for one in template.mistakes
        if one.name not in moved and one.steps & set(template.asked) and not one.sites <= general
    ]
    for index in range(_TRIES_FOR_A_MISTAKE):
        if not idle:
            return
        _, solved = sampling.sample(template, Chance(_SEED, template.id, "mistakes", str(index)))
        for mistake in list(idle):
            try:
                after = solved.after([mistake])
                if any(
                    abs(after.number(name) - solved.number(name)) > 1e-6 * abs(solved.number(name))
                    for name in template.asked
                ):
                    idle.remove(mistake)
            except Unsolvable:
                continue
    for mistake in idle:
        problem = f"the mistake '{mistake.name}' never differs from the key, or never gives a number"
        if mistake.own:
            step = next(name for name, one in template.steps.items() if mistake.name in one.mistakes)
            findings.fault(
                f"idle {mistake.name}",
                ["steps", step, "mistakes", mistake.name],
                problem,
                "Correct or remove it",
            )
        else:
            findings.warn(
                f"idle {mistake.name}",
                ["steps"],
                problem,
                "It comes from the library: list it under 'without'",
            )
