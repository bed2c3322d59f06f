"""What page templates are given. The `Asked` classes, which are all that a paper gets, hold no key."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import cycle, takewhile
from string import ascii_lowercase

from mechbank._support.richtext import to_plain
from mechbank._support.units import quantity_text, unit_text
from mechbank.figures.drawing import Drawing
from mechbank.papers.sitting import Part, SetItem, Version
from mechbank.problems.illustrate import figure_of
from mechbank.problems.solution import Solution
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Option, RubricPoint, Variant
from mechbank.problems.working import solution_of

_NEAR_THE_KEY = 0.05
_AS_GOOD_AS_EQUAL = 0.005
_UNITS_IN_WORDS = {
    "°": "in degrees",
    "%": "as a percentage",
    "rad": "in radians",
    "radian": "in radians",
    "in": "in inches",
}


@dataclass(frozen=True, slots=True)
class AskedPart:
    letter: str
    marks: float
    text: str


@dataclass(frozen=True, slots=True)
class AskedItem:
    written: AskedPart | None
    """It comes before `text`."""
    text: str
    figure: Drawing | None
    parts: tuple[AskedPart, ...]
    options: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Key:
    label: str
    letter: str
    kind: str
    marks: float
    text: str
    """Plain: a letter, or a number with its unit; empty for a written part."""
    also: tuple[str, ...]
    band: str
    """How near a number must be, where that is not the sitting's tolerance."""
    slips: tuple[str, ...]
    """Where each named mistake lands, with its name."""
    answer: Answer | None
    rubric: tuple[RubricPoint, ...]


@dataclass(frozen=True, slots=True)
class WorkedItem:
    id: str
    title: str
    note: str
    asked: AskedItem
    options: tuple[Option, ...]
    keys: tuple[Key, ...]
    solution: Solution


@dataclass(frozen=True, slots=True)
class ShownQuestion:
    label: str
    marks: float
    compulsory: bool
    items: tuple[AskedItem | WorkedItem, ...]


@dataclass(frozen=True, slots=True)
class ShownSection:
    letter: str
    title: str
    instructions: str
    marks: float
    has_choice: bool
    marks_each: float | None
    """None where its questions differ."""
    questions: tuple[ShownQuestion, ...]


def asked_item(template: Template, item: SetItem) -> AskedItem:
    variant = item.variant
    written = (
        AskedPart(one.letter, one.marks, variant.written) for one in item.parts if one.kind == "written"
    )
    parts = tuple(
        AskedPart(one.letter, one.marks, _request(variant.answer(one.answer)))
        for one in item.parts
        if one.kind == "number"
    )
    options = tuple(option.text for option in variant.options)
    return AskedItem(next(written, None), variant.text, figure_of(template, variant), parts, options)


def worked_item(template: Template, item: SetItem) -> WorkedItem:
    variant = item.variant
    return WorkedItem(
        template.id,
        template.title,
        template.note,
        asked_item(template, item),
        variant.options,
        tuple(key_of(variant, part) for part in item.parts),
        solution_of(template, variant),
    )


def loose_item(variant: Variant) -> SetItem:
    """An item that is in no paper, so that its marks are the template's own."""
    if variant.options:
        return SetItem(variant, "", (Part("", "", "choice", 1.0, variant.asks),))
    letters, parts = cycle(ascii_lowercase), []
    if variant.rubric:
        marks = sum(point.marks for point in variant.rubric)
        parts.append(Part("", next(letters), "written", marks, rubric=variant.rubric))
    parts += [Part("", next(letters), "number", answer.weight, answer.name) for answer in variant.asked]
    return SetItem(variant, "", tuple(parts))


def key_of(variant: Variant, part: Part) -> Key:
    answer = variant.answer(part.answer) if part.answer else None
    text, also, band, slips = variant.key_letter, [], "", []
    if answer and part.kind == "number":
        figures = 12 if answer.whole else 4
        text, *also = dict.fromkeys(
            quantity_text(value, answer.unit, figures) for value in _worth_listing(answer)
        )
        band = _band(answer)
        slips = _likely_slips(variant, answer)
    return Key(
        part.label,
        part.letter,
        part.kind,
        part.marks,
        text,
        tuple(also),
        band,
        tuple(slips),
        answer,
        part.rubric,
    )


def _worth_listing(answer: Answer) -> list[float]:
    """The key, then each shortcut that lands apart from those before it. The key has little room."""
    share = 0.0 if answer.whole or answer.tolerance is not None else _AS_GOOD_AS_EQUAL
    listed = [answer.value]
    for value in answer.also:
        if all(abs(value - other) > share * abs(other) for other in listed):
            listed.append(value)
    return listed


def _likely_slips(variant: Variant, answer: Answer) -> list[str]:
    """Each value once. Only a few are printed, so those that no earlier part could show come first.

    Slips are in the order of the working, and are taken from its two ends in turn.
    """
    earlier = takewhile(lambda one: one.name != answer.name, variant.asked)
    met = {slip.mistake for one in earlier for slip in one.slips}
    costly = [slip for slip in answer.slips if not _might_be_marked_right(slip.value, answer)]
    names: dict[str, dict[str, None]] = {}
    for group in ([s for s in costly if s.mistake not in met], [s for s in costly if s.mistake in met]):
        for pair in zip(group, reversed(group), strict=True):
            for slip in pair:
                names.setdefault(quantity_text(slip.value, answer.unit), {})[slip.mistake] = None
    return [f"{value} ({', or '.join(mistakes)})" for value, mistakes in names.items()]


def _might_be_marked_right(value: float, answer: Answer) -> bool:
    share = 0.0 if answer.whole else max(answer.tolerance or 0.0, _NEAR_THE_KEY)
    return any(
        abs(value - right if answer.sign else abs(value) - abs(right))
        <= max(share * abs(right), answer.absolute)
        for right in (answer.value, *answer.also)
    )


def _band(answer: Answer) -> str:
    if answer.whole:
        return "Exactly"
    share = "the tolerance" if answer.tolerance is None else quantity_text(100 * answer.tolerance, "percent")
    # A band that is meant for a key near zero adds nothing beside a large one, and would not fit the cell.
    if answer.absolute > (_AS_GOOD_AS_EQUAL if answer.tolerance is None else 0) * abs(answer.value):
        return f"Within {share} or {quantity_text(answer.absolute, answer.unit)}"
    return "" if answer.tolerance is None else f"Within {share}"


def shown_sections(
    version: Version,
    templates: Mapping[str, Template],
    show: Callable[[Template, SetItem], AskedItem | WorkedItem],
) -> list[ShownSection]:
    sections = []
    for section in version.sections:
        questions = tuple(
            ShownQuestion(
                one.label,
                one.marks,
                one.compulsory,
                tuple(show(templates[item.variant.item], item) for item in one.items),
            )
            for one in section.questions
        )
        marks = {question.marks for question in questions}
        sections.append(
            ShownSection(
                section.letter,
                section.title,
                section.instructions,
                section.marks,
                section.answer < len(questions),
                marks.pop() if len(marks) == 1 else None,
                questions,
            )
        )
    return sections


def _request(answer: Answer) -> str:
    """It names the unit, since that is the one in which a bare number is read."""
    unit = unit_text(answer.unit)
    wanted = _UNITS_IN_WORDS.get(unit, f"in\u00a0{unit}")
    said = not unit or f"{wanted} ".replace("\u00a0", " ") in f"{to_plain(answer.ask)} ".replace(",", " ")
    return f"Find {answer.ask}{'' if said else f', {wanted}'}{f' ({answer.sign})' if answer.sign else ''}."
