"""What a system cannot express, and what the lecturer can do instead."""

from collections.abc import Iterator, Mapping

from mechbank._support.numerals import plain_number
from mechbank._support.units import unit_text
from mechbank.lms.moodle import penalty_percentage
from mechbank.lms.posing import items_of
from mechbank.papers.blueprint import Blueprint
from mechbank.papers.course import Course
from mechbank.papers.sitting import MarkingRules, Section, Sitting, Version
from mechbank.problems.template import Template

_MOST_LISTED = 12


def advice_on(
    sitting: Sitting, blueprint: Blueprint, course: Course, templates: Mapping[str, Template]
) -> Iterator[str]:
    system, version = sitting.medium.title(), next(iter(sitting.versions.values()))
    moodle = sitting.medium == "moodle"
    for section, plan in zip(version.sections, blueprint.settings.sections, strict=True):
        name = f"section {section.letter}" if version.sections[1:] else "the paper"
        if plan.has_choice:
            yield f"{system} cannot mark '{section.instructions}' {_instead_of_choice(section, moodle)}"
        if plan.shuffle:
            instead = "Tick Shuffle on its heading in the quiz" if moodle else "Each student has one order"
            yield f"The file cannot shuffle the questions of {name}. {instead}."
    if blueprint.settings.draw == "paper":
        yield (
            f"'draw: paper' is set aside, since {system} could not keep twin items apart. Every student gets "
            "the same items, with their own numbers. Export again with another seed for other items."
        )
    rules = blueprint.settings.marking.over(course.settings.marking.over(MarkingRules()))
    kinds = {part.kind for _, _, part in version.parts()}
    if rules.missing_unit_penalty and "number" in kinds:
        yield "Students are told to type only numbers, so missing_unit_penalty does not apply."
    if rules.wrong_choice_penalty and "choice" in kinds and not (moodle and penalty_percentage(rules)):
        share = plain_number(100 * rules.wrong_choice_penalty)
        instead = "'mechbank grade' applies it" if moodle else "Tell students so, or set the paper in print"
        yield f"{system} cannot take {share}% off for a wrong option, and takes nothing off. {instead}."
    yield from _on_moodle(version, rules) if moodle else _on_canvas(version, templates)
    if "written" in kinds:
        where = "the grader's notes" if moodle else "its general comments"
        yield f"A written part is an essay question of its own. Mark it by hand: the rubric is in {where}."


def _instead_of_choice(section: Section, moodle: bool) -> str:
    offered = sum(question.marks for question in section.questions)
    counts = f"It would count every question: {offered:g} marks in place of {section.marks:g}."
    if moodle:
        return f"{counts} Add them all, put that rule in the quiz, and take the marks from 'mechbank grade'."
    optional = [question.label for question in section.questions if not question.compulsory]
    spare = len(section.questions) - section.answer
    return (
        f"{counts} Delete the groups of {spare} of {', '.join(optional)}, or have students answer them all."
    )


def _on_moodle(version: Version, rules: MarkingRules) -> Iterator[str]:
    asked = [
        answer for item in items_of(version) if not item.variant.options for answer in item.variant.asked
    ]
    if asked:
        follows = rules.follow_through and any(answer.follows for answer in asked)
        lacks = "gives no follow-through, and reads" if follows else "reads"
        yield f"Moodle {lacks} no units. 'mechbank grade' does, from the quiz's Responses download."


def _on_canvas(version: Version, templates: Mapping[str, Template]) -> Iterator[str]:
    narrowed, rescaled = [], []
    for item in items_of(version):
        for answer in () if item.variant.options else item.variant.asked:
            template = templates[item.variant.item]
            if template.asked[1:]:
                narrowed.append(f"{template.id} asks {answer.name}")
            if answer.unit != template.steps[answer.name].unit:
                rescaled.append(f"{template.id} is in {unit_text(answer.unit)}")
    if narrowed:
        yield (
            "Canvas cannot keep a problem's parts on one variant's numbers, so one answer carries their "
            f"marks, with no follow-through: {_listed(narrowed)}. For every part, use Moodle or print."
        )
    if rescaled:
        yield f"Canvas may round a small answer, so a smaller unit is asked: {_listed(rescaled)}."


def _listed(entries: list[str]) -> str:
    rest = len(entries) - _MOST_LISTED
    return ", ".join(entries[:_MOST_LISTED]) + (f", and {rest} more (see keys.csv)" if rest > 0 else "")
