"""Checks that a student can answer a variant from the page, and would be marked rightly."""

import itertools

from mechbank._support.numerals import plain_number
from mechbank._support.units import quantity_text
from mechbank.checking.report import Findings
from mechbank.marking.judging import judge
from mechbank.problems import sampling
from mechbank.problems.steps import Solved, Unsolvable
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Variant

SHORTCUT_GAP = 0.10
OPTION_GAP = 0.05
_ROUNDING = 2e-4
"""About the error of keeping four figures."""
_USUAL_TOLERANCE = 0.02


def check_shown(findings: Findings, values: sampling.Values, case: str) -> None:
    """An answer needs only what the scene, its own part or (in an essay) an earlier part prints."""
    template = findings.template
    solved = sampling.solve(template, values)
    printable = sampling.Printable(template, values, solved)
    scene: set[str] = set()
    for text in (template.written, template.cases[case].question):
        text.render(printable, scene)
        scene |= {name for name in text.tested if isinstance(solved[name], str)}
    so_far = set(scene)
    for name in template.asked:
        ask = template.steps[name].ask
        own = scene | {one for one in ask.tested if isinstance(solved[one], str)}
        ask.render(printable, own)
        so_far |= own
        shown = own if template.type == "A" and name in template.objective_answers else so_far
        hidden = template.upstream[name] & {*values, *template.symbols, *template.stated} - shown
        for given in sorted(hidden):
            if _bears_on(template, values, given, name):
                problem = f"{name} needs {given}, which the question does not show"
                findings.fault(
                    f"shown {given}", ["question"], problem, f"Put {{{{ {given} }}}} in the question"
                )
    for name in sorted(so_far & template.steps.keys()):
        if name in template.asked:
            findings.fault("told", ["steps", name], f"the question prints its own answer {name}", "Remove it")
        elif isinstance(solved[name], float):
            value = solved.number(name)
            if abs(float(plain_number(value, sampling.STATED_FIGURES)) - value) > 1e-9 * abs(value):
                problem = f"the question prints {name} rounded, but the key uses {value:.10g}"
                findings.fault(
                    "rounded", ["steps", name], problem, "Make it a given, or round it in its step"
                )


def _bears_on(template: Template, values: sampling.Values, given: str, answer: str) -> bool:
    if given not in values:
        return True
    value = values[given]
    others = template.given[given].values if isinstance(value, str) else [value * 1.3 + 1e-9, value * 0.7]
    key = sampling.solve(template, values).number(answer)
    try:
        moved = [sampling.solve(template, {**values, given: other}).number(answer) for other in others]
    except Unsolvable:
        return True
    return any(abs(one - key) > 1e-9 * abs(key) for one in moved)


def check_answer(findings: Findings, values: sampling.Values, answer: Answer) -> None:
    def fault(kind: str, problem: str, mend: str) -> None:
        findings.fault(
            f"{kind} {answer.name}",
            ["steps", answer.name],
            f"{problem}, for {sampling.describe(values)}",
            mend,
        )

    name, key = answer.name, answer.value
    if key < 0 and not answer.sign:
        fault(
            "sign",
            f"{name} is negative, but has no 'sign'",
            "State the convention, use abs(), or rule it out",
        )
    if key == 0 and not answer.absolute:
        fault(
            "zero",
            f"{name} is zero, which a relative tolerance cannot mark",
            "Give it 'absolute', or rule it out",
        )
    if answer.whole and key != round(key):
        fault("whole", f"{name} is {key:g}, not a whole number", "Round it with round_up")
    if any(abs(also - key) > SHORTCUT_GAP * abs(key) + answer.absolute for also in answer.also):
        fault(
            "also",
            f"a shortcut that counts as right is over {SHORTCUT_GAP:.0%} from {name}",
            "Narrow the ranges",
        )
    tolerance = _USUAL_TOLERANCE if answer.tolerance is None else answer.tolerance
    for typed in (plain_number(key), quantity_text(key, answer.unit, 6)):
        judgement = judge(
            typed,
            key,
            answer.unit,
            tolerance,
            absolute=answer.absolute,
            magnitude=not answer.sign,
            whole=answer.whole,
            also=answer.also,
            sign=answer.sign,
        )
        if judgement.verdict != "correct":
            fault(
                "marker",
                f"the marker calls the key '{typed}' {judgement.verdict} ({judgement.reason})",
                "Change its unit",
            )


def check_robust(findings: Findings, values: sampling.Values, variant: Variant) -> None:
    """A student who keeps four figures of each step must still be marked right."""
    template = findings.template
    solved, givens = sampling.solve(template, values), sampling.describe(values)
    for answer in variant.asked:
        allowed = max(
            answer.absolute, 0 if answer.whole else (answer.tolerance or _USUAL_TOLERANCE) * abs(answer.value)
        )
        for name in sorted(template.upstream[answer.name] & template.steps.keys() - template.stated):
            if _moved_by_rounding(template, values, solved, name, answer) > allowed + 1e-9 * abs(
                answer.value
            ):
                problem = f"rounding {name} to four figures makes {answer.name} wrong, for {givens}"
                findings.fault(
                    f"fragile {answer.name}", ["steps", answer.name], problem, "Rule such variants out"
                )


def _moved_by_rounding(
    template: Template, values: sampling.Values, solved: Solved, name: str, answer: Answer
) -> float:
    try:
        value = solved[name]
        if not isinstance(value, float) or float(f"{value:.4g}") == float(f"{value:.12g}"):
            return 0
        gaps = []
        for factor in (1 - _ROUNDING, 1 + _ROUNDING):
            nudged = sampling.solve(template, values)
            nudged[name] = value * factor
            gaps.append(abs(nudged.number(answer.name) - answer.value))
    except Unsolvable:
        return 0
    return max(gaps)


def check_options(findings: Findings, variant: Variant) -> None:
    options, problems = variant.options, []
    if len(options) != 4 or len(variant.key_letter) != 1:
        problems.append("there are not four options with one right")
    if any(a.text == b.text for a, b in itertools.combinations(options, 2)):
        problems.append("two options print alike")
    if variant.asks:
        answer = variant.answer(variant.asks)
        wrong = [option.value or 0.0 for option in options if not option.correct]
        if any(
            abs(one - right) <= OPTION_GAP * abs(right)
            for one in wrong
            for right in (answer.value, *answer.also)
        ):
            problems.append(f"a wrong option is within {OPTION_GAP:.0%} of a right value")
    for problem in problems:
        findings.fault("options", ["choice"], problem, "Change the options")
