"""A variant for the terminal: as plain text, or as a line of JSON."""

import json
import string
import textwrap
from typing import Any

from mechbank._support.richtext import to_plain
from mechbank._support.units import quantity_text
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Variant

_WIDTH = 100


def variant_json(template: Template, variant: Variant, with_solution: bool = False) -> str:
    data: dict[str, Any] = {
        "id": variant.item,
        "text": "\n".join(_question(variant)),
        "given": {
            name: {"value": given.value}
            if isinstance(given.value, str)
            else {"value": _whole(given.value), "unit": given.unit}
            for name, given in variant.given.items()
        },
        "answers": {
            one.name: {"value": one.value, "unit": one.unit, "also": one.also} for one in variant.answers
        },
    }
    if variant.options:
        data["asks"] = variant.asks or None
        data["options"] = [
            {"text": to_plain(one.text), "value": one.value, "correct": one.correct, "mistakes": one.mistakes}
            for one in variant.options
        ]
    if variant.rubric:
        data["rubric"] = [{"text": to_plain(point.text), "marks": point.marks} for point in variant.rubric]
    if with_solution:
        data["solution"] = _solution(template, variant)
    return json.dumps(data, ensure_ascii=False)


def variant_text(template: Template, variant: Variant, with_solution: bool = False) -> str:
    lines = [f"{template.id}  {template.title}", "", *_question(variant)]
    for letter, option in zip("ABCD", variant.options, strict=False):
        remark = "key" if option.correct else "; ".join(option.mistakes)
        lines.append(f"  {letter}. {to_plain(option.text)}{f'   [{remark}]' if remark else ''}")
    lines += ["", *(f"  [{point.marks:g}] {to_plain(point.text)}" for point in variant.rubric)]
    lines += [_key(answer) for answer in variant.answers]
    if with_solution:
        lines += ["", *_solution(template, variant)]
    if template.note:
        lines += ["", f"Note: {to_plain(template.note)}"]
    wrapped = (
        textwrap.fill(line, _WIDTH, subsequent_indent=" " * 5 * line.startswith(" ")) for line in lines
    )
    return "\n".join(wrapped).rstrip() + "\n"


def _whole(value: float) -> float:
    return int(value) if float(value).is_integer() and abs(value) < 1e15 else value


def _question(variant: Variant) -> list[str]:
    if variant.options:
        return to_plain(variant.text).splitlines()
    letters = iter(string.ascii_lowercase * 3)
    lines = f"({next(letters)}) {to_plain(variant.written)}".splitlines() if variant.written else []
    lines += to_plain(variant.text).splitlines()
    for answer in variant.asked:
        lines.append(
            f"({next(letters)}) Find {to_plain(answer.ask)}{f' ({answer.sign})' if answer.sign else ''}."
        )
    return lines


def _key(answer: Answer) -> str:
    also = ", ".join(quantity_text(value, answer.unit, 5) for value in answer.also)
    line = (
        f"  {answer.name} = {quantity_text(answer.value, answer.unit, 5)}{f' (also {also})' if also else ''}"
    )
    return line.replace("\u00a0", " ")


def _solution(template: Template, variant: Variant) -> list[str]:
    from mechbank.problems.working import solution_of

    solution = solution_of(template, variant)
    lines = to_plain(solution.explanation).splitlines()
    for step in solution.steps:
        lines += [to_plain(step.heading), *(f"  {to_plain(line)}" for line in step.lines)]
    return lines
