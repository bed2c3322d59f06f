"""A blueprint held against a bank: a slot for each item of the paper, with the items that could fill it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from mechbank._support.errors import suggest
from mechbank._support.yamlfiles import Location
from mechbank.papers.blueprint import Blueprint, QuestionLine, SectionPlan
from mechbank.papers.course import Course
from mechbank.papers.marks import share
from mechbank.problems.bank import Bank
from mechbank.problems.template import Template

OBJECTIVE_MARKS = 1.0
ESSAY_ITEM_MARKS = 10.0


@dataclass(frozen=True, eq=False)
class Slot:
    location: Location
    """Its line in the blueprint."""
    line: QuestionLine
    position: int
    """Its place among the items of its question."""
    objective: bool
    marks: float
    candidates: tuple[str, ...]
    fewest_parts: int


PlannedQuestion = tuple[Slot, ...]


@dataclass(frozen=True)
class Layout:
    blueprint: Blueprint
    course: Course
    templates: Mapping[str, Template]
    sections: tuple[tuple[PlannedQuestion, ...], ...]

    @property
    def questions(self) -> list[PlannedQuestion]:
        return [question for section in self.sections for question in section]

    def unit_of(self, item: str) -> str:
        return self.course.unit_of(self.templates[item].topic)


def templates_for(blueprint: Blueprint, course: Course, bank: Bank) -> dict[str, Template]:
    """Those of the bank's templates that the blueprint might use."""
    entries = {entry.id: entry for entry in bank.entries()}
    topics = {entry.topic for entry in entries.values()}
    _require_known(blueprint, ("exclude",), "an item of the bank", blueprint.settings.exclude, entries)
    wanted: set[str] = set()
    for location, _, line in blueprint.lines():
        _require_known(blueprint, location, "an item of the bank", line.item, entries)
        _require_known(blueprint, location, "a topic of the bank", line.topic, topics)
        units = line.unit or line.covers
        _require_known(blueprint, location, "a unit in course.yaml", units, course.settings.units)
        for unit in units:
            what = f"a topic of the bank, but course.yaml gives it for unit {unit}"
            _require_known(blueprint, location, what, course.settings.units[unit], topics)
        wanted.update(line.item)
        wanted.update(
            one.id
            for one in entries.values()
            if one.type in line.type and _admits(blueprint, course, line, one.id, one.topic, one.extra)
        )
    return {item: bank.template(item) for item in sorted(wanted)}


def _require_known(
    blueprint: Blueprint, location: Location, what: str, names: Collection[str], known: Collection[str]
) -> None:
    for name in names:
        if name not in known:
            choices = ", ".join(sorted(known)) or "none"
            mend = f"The choices are: {choices}" if len(known) <= 20 else "'mechbank list' shows them all"
            raise blueprint.error(location, f"'{name}' is not {what}", suggest(name, known) + mend)


def takes_extra(blueprint: Blueprint, line: QuestionLine) -> bool:
    return blueprint.settings.extra if line.extra is None else line.extra


def _admits(
    blueprint: Blueprint, course: Course, line: QuestionLine, item: str, topic: str, extra: bool
) -> bool:
    if item in blueprint.settings.exclude or (extra and not takes_extra(blueprint, line)):
        return False
    if units := line.unit or line.covers:
        return course.unit_of(topic) in units
    return not line.topic or topic in line.topic


def lay_out(blueprint: Blueprint, course: Course, templates: Mapping[str, Template]) -> Layout:
    sections: list[list[PlannedQuestion]] = [[] for _ in blueprint.settings.sections]
    for location, section, line in blueprint.lines():
        types = line.type or tuple(templates[item].type for item in line.item)
        objective = _is_objective(blueprint, location, line.form or section.form, types)
        marks = _item_marks(section, line, objective)
        fewest = 1 if objective else section.fewest_parts
        pools = [_pool(blueprint, course, templates, line, at, objective, fewest) for at in range(line.size)]
        if line.item and not all(pools):
            raise blueprint.error(
                location, f"{line.item[0]} has no answer that can be set with options", "Set it as an essay"
            )
        sections[int(location[1])] += [
            tuple(
                Slot(location, line, at, objective, marks[at], pools[at], fewest) for at in range(line.size)
            )
            for _ in range(line.count)
        ]
    for section, questions in zip(blueprint.settings.sections, sections, strict=True):
        if section.has_choice:
            _require_equal_marks(blueprint, [one for one in questions if not one[0].line.compulsory])
    return Layout(blueprint, course, templates, tuple(map(tuple, sections)))


def _is_objective(blueprint: Blueprint, location: Location, form: str | None, types: tuple[str, ...]) -> bool:
    objective = form == "objective" or "B" in types
    if "B" in types and form == "essay":
        raise blueprint.error(location, "a Type B item cannot be an essay", "Add 'form: objective' here")
    if objective and len(types) > 1:
        raise blueprint.error(
            location, "an objective question cannot join several items", "Give each a line of its own"
        )
    if objective and "C" in types:
        raise blueprint.error(location, "a Type C item cannot be objective", "Add 'form: essay' here")
    return objective


def _item_marks(section: SectionPlan, line: QuestionLine, objective: bool) -> list[float]:
    if len(line.marks) == line.size:
        return list(line.marks)
    usual = OBJECTIVE_MARKS if objective else ESSAY_ITEM_MARKS * line.size
    return share(sum(line.marks) or section.marks_each or usual, [1] * line.size)


def _pool(
    blueprint: Blueprint,
    course: Course,
    templates: Mapping[str, Template],
    line: QuestionLine,
    position: int,
    objective: bool,
    fewest_parts: int,
) -> tuple[str, ...]:
    if line.item:
        found = [templates[line.item[position]]]
    else:
        found = [
            one
            for one in templates.values()
            if one.type == line.type[position]
            and (one.type != "A" or len(one.asked) >= fewest_parts)
            and _admits(blueprint, course, line, one.id, one.topic, one.extra)
        ]
    return tuple(one.id for one in found if not objective or one.type == "B" or one.objective_answers)


def _require_equal_marks(blueprint: Blueprint, optional: list[PlannedQuestion]) -> None:
    marks = [sum(slot.marks for slot in question) for question in optional]
    for question, these in zip(optional, marks, strict=True):
        if these != marks[0]:
            raise blueprint.error(
                question[0].location,
                f"this optional question carries {these:g} marks, but an earlier one carries {marks[0]:g}",
                "Give a section's optional questions equal marks, so that every choice has the same total",
            )
