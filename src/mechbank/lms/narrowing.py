"""Fitting a sitting to Canvas, whose numerical question takes one number and may round it to four places."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from mechbank._support.errors import InputError
from mechbank._support.units import unit_of, unit_text
from mechbank.lms.bands import tolerance_of
from mechbank.lms.posing import variants_by_item
from mechbank.papers.sitting import SetItem, Sitting, Version
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Slip

_LEAST_KEY = 0.1
_LEAST_MARGIN = 0.002
_LADDERS = (
    *("GPa MPa kPa Pa", "GN MN kN N", "km m mm um nm", "cm mm um nm", "MJ kJ J", "MW kW W", "kg g"),
    *("degree arcmin arcsec", "deg arcmin arcsec", "radian mrad microradian", "rad mrad microradian"),
    *("ksi psi", "kip lbf", "ft inch thou", "in thou", "percent ppm"),
)
_REFERS_BACK = re.compile(r"\b(?:it|they|them|this|these|there|then|same|part)\b")
_UNITS_IN_WORDS = {"rad": "radians", "radian": "radians", "°": "degrees", "in": "inches"}


def narrowed(sitting: Sitting, templates: Mapping[str, Template]) -> Sitting:
    """Each item asks one number, the same in every variant, in a unit that keeps it large enough."""
    items: dict[int, SetItem] = {}
    for variants in variants_by_item(sitting):
        first = variants[0][1]
        if any(part.kind == "number" for part in first.parts):
            template = templates[first.variant.item]
            name = _answer_to_ask(template)
            answers = [item.variant.answer(name) for _, item in variants]
            unit = _unit_for(template, answers, sitting.rules.tolerance)
            items.update((id(item), _asking(item, name, unit)) for _, item in variants)

    def fitted(version: Version) -> Version:
        sections = []
        for section in version.sections:
            questions = (
                replace(question, items=tuple(items.get(id(item), item) for item in question.items))
                for question in section.questions
            )
            sections.append(replace(section, questions=tuple(questions)))
        return Version(tuple(sections))

    return replace(sitting, versions={name: fitted(one) for name, one in sitting.versions.items()})


def _answer_to_ask(template: Template) -> str:
    """Of those that can be asked alone, the one with the most working behind it."""
    names = [name for name in template.objective_answers if _stands_alone(template, name)]
    return max(reversed(names), key=lambda name: len(template.upstream[name]), default=template.asked[0])


def _stands_alone(template: Template, name: str) -> bool:
    """A later part may use a value that another states, or speak of what an earlier one found."""
    ask = template.steps[name].ask
    shown = template.written.names | template.cases[""].question.names | ask.names
    elsewhere = {value for other in template.asked for value in template.steps[other].ask.names} - shown
    # Type A's answers are written to be set alone, as objective questions. Type C's never are.
    refers_back = template.type == "C" and _REFERS_BACK.search(ask.source)
    return not (elsewhere & template.upstream[name] or refers_back)


def _smaller_units(answer: Answer) -> Iterator[str]:
    if not answer.unit:
        yield "microstrain" if "strain" in f"{answer.name} {answer.ask}".lower() else "ppm"
    elif first := re.match(r"[A-Za-z_µ]+", answer.unit):
        ladder = next((one.split() for one in _LADDERS if first[0] in one.split()), [first[0]])
        names = [*ladder[ladder.index(first[0]) + 1 :], f"m{ladder[-1]}", f"micro{ladder[-1]}"]
        yield from (name + answer.unit[first.end() :] for name in names)
    else:
        yield f"ppm{answer.unit[1:]}"


def _is_safe(answer: Answer, scale: float, tolerance: float) -> bool:
    if answer.whole or answer.absolute * scale >= _LEAST_MARGIN:
        return True
    key = abs(answer.value) * scale
    if not key:
        return not answer.absolute
    return key >= _LEAST_KEY and key * tolerance_of(answer, tolerance) >= _LEAST_MARGIN * (1 - 1e-9)


def _unit_for(template: Template, answers: Sequence[Answer], tolerance: float) -> str:
    usual = unit_of(answers[0].unit)
    for spelling in (answers[0].unit, *_smaller_units(answers[0])):
        with suppress(InputError):
            unit = unit_of(spelling)
            scale = usual.size / unit.size
            if unit.dimension == usual.dimension and all(_is_safe(one, scale, tolerance) for one in answers):
                return spelling
    least = min(abs(one.value) for one in answers)
    raise template.document.error(
        ["steps", answers[0].name],
        f"Canvas may round an answer as small as {least:g} {unit_text(answers[0].unit)} to another value",
        "Ask for it in a smaller unit, or give it an 'absolute' band if it can be zero",
    )


def _asking(item: SetItem, name: str, unit: str) -> SetItem:
    """The one answer carries the marks of all the numerical parts, under the first one's label."""
    numbers = [part for part in item.parts if part.kind == "number"]
    part = replace(numbers[0], answer=name, marks=sum(one.marks for one in numbers))
    answers = tuple(
        _in_unit(replace(one, follows=()), unit) if one.name == name else replace(one, ask="", slips=())
        for one in item.variant.answers
    )
    written = (one for one in item.parts if one.kind == "written")
    return replace(item, variant=replace(item.variant, answers=answers), parts=(*written, part))


def _in_unit(answer: Answer, unit: str) -> Answer:
    if unit == answer.unit:
        return answer
    scale, usual = unit_of(answer.unit).size / unit_of(unit).size, unit_text(answer.unit)
    named = re.escape(_UNITS_IN_WORDS.get(usual, usual))
    return replace(
        answer,
        value=answer.value * scale,
        unit=unit,
        ask=re.sub(rf",?\sin\s{named}(?!\w)", "", answer.ask) if usual else answer.ask,
        also=tuple(value * scale for value in answer.also),
        absolute=answer.absolute * scale,
        slips=tuple(Slip(slip.mistake, slip.value * scale) for slip in answer.slips),
    )
