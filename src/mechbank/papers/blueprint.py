"""Blueprints: what a paper is made of, before any item is chosen."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from mechbank._support.errors import InputError, suggest
from mechbank._support.resources import PACKAGED_BANK
from mechbank._support.validation import Strict
from mechbank._support.yamlfiles import Document, Location, parse_yaml, read_text
from mechbank.papers.settings import Instructions, Line, Marking, Names, as_list, read_settings, unquoted
from mechbank.problems.bank import Bank
from mechbank.problems.variant import ItemType

MAX_ITEMS = 500
MAX_ITEMS_IN_QUESTION = 4
ITEMS_OPTION = "--items"
_FOLDER = "blueprints"
_SUFFIXES = (".yaml", ".yml")


def _in_quarters(marks: float) -> float:
    if not 0 < marks <= 1000 or marks % 0.25:
        raise ValueError("marks must be over 0 and at most 1000, in steps of a quarter. Write 2, 2.5 or 2.25")
    return marks


Marks = Annotated[float, AfterValidator(_in_quarters)]
Count = Annotated[int, Field(ge=1, le=MAX_ITEMS, strict=True), BeforeValidator(unquoted)]
Form = Literal["objective", "essay"]


class QuestionLine(Strict):
    """A line under `questions`: one question, or `count` of the same description."""

    item: Names = ()
    unit: Names = ()
    covers: Names = ()
    topic: Names = ()
    type: Annotated[tuple[ItemType, ...], BeforeValidator(as_list)] = ()
    count: Count = 1
    form: Form | None = None
    marks: Annotated[tuple[Marks, ...], BeforeValidator(as_list)] = ()
    compulsory: bool = False
    extra: bool | None = None

    @property
    def size(self) -> int:
        """How many items make one of these questions."""
        return len(self.item or self.type)


class SectionPlan(Strict):
    title: Line = ""
    form: Form | None = None
    marks_each: Marks | None = None
    answer: Count | None = None
    counted: Literal["best", "first"] = "best"
    shuffle: bool = False
    fewest_parts: Count = 1
    questions: tuple[QuestionLine, ...] = Field(min_length=1)

    @property
    def offered(self) -> int:
        return sum(line.count for line in self.questions)

    @property
    def has_choice(self) -> bool:
        return self.answer is not None and self.answer < self.offered


class BlueprintFile(Strict):
    format: Literal[1] = 1
    title: Line
    date: Line = ""
    minutes: Annotated[int, Field(ge=1, le=100_000, strict=True), BeforeValidator(unquoted)] | None = None
    instructions: Instructions = ()
    draw: Literal["class", "paper"] = "class"
    extra: bool = False
    exclude: Annotated[tuple[Line, ...], BeforeValidator(as_list)] = ()
    marking: Marking = Marking()
    sections: tuple[SectionPlan, ...] = Field(min_length=1, max_length=12)


@dataclass(frozen=True)
class Blueprint:
    name: str
    source: str
    settings: BlueprintFile
    document: Document

    def lines(self) -> Iterator[tuple[Location, SectionPlan, QuestionLine]]:
        for section_index, section in enumerate(self.settings.sections):
            for line_index, line in enumerate(section.questions):
                yield ("sections", section_index, "questions", line_index), section, line

    def error(self, location: Location, problem: str, mend: str) -> InputError:
        if self.document.file == ITEMS_OPTION:
            return InputError(problem, mend, ITEMS_OPTION)
        return self.document.error(location, problem, mend)


def load_blueprint(name_or_path: str | Path, bank: Bank) -> Blueprint:
    """By its name in the bank, or among those that we ship; otherwise by its path."""
    named = {
        path.stem: path
        for folder in (PACKAGED_BANK, bank.path)
        for path in sorted((folder / _FOLDER).glob("[!.]*"))
        if path.suffix in _SUFFIXES
    }
    path = named.get(str(name_or_path), Path(name_or_path))
    if not path.is_file():
        raise InputError(
            f"'{name_or_path}' is neither a blueprint's name nor a file",
            f"{suggest(str(name_or_path), named)}Give a path, or one of: {', '.join(sorted(named))}",
            bank.path / _FOLDER,
        )
    return parse_blueprint(read_text(path), str(path))


def blueprint_of_items(ids: Sequence[str]) -> Blueprint:
    """Those items in that order, all compulsory."""
    if not 0 < len(ids) <= MAX_ITEMS:
        raise InputError(f"takes from 1 to {MAX_ITEMS} ids", "Write them like 2A03,6A07", ITEMS_OPTION)
    questions = "".join(f"      - item: {json.dumps(item, ensure_ascii=False)}\n" for item in ids)
    return parse_blueprint(f"title: Exercises\nsections:\n  - questions:\n{questions}", ITEMS_OPTION)


def parse_blueprint(source: str, file: str) -> Blueprint:
    document = parse_yaml(source, file)
    name = "items" if file == ITEMS_OPTION else Path(file).stem
    blueprint = Blueprint(name, source, read_settings(document, BlueprintFile), document)
    for location, _, line in blueprint.lines():
        if fault := _line_fault(line):
            raise blueprint.error(location, *fault)
    for index, section in enumerate(blueprint.settings.sections):
        if fault := _choice_fault(section):
            raise blueprint.error(("sections", index, "answer"), *fault)
    _check_items(blueprint)
    return blueprint


def _line_fault(line: QuestionLine) -> tuple[str, str] | None:
    sources = [key for key in ("item", "unit", "covers", "topic") if getattr(line, key)]
    if len(sources) > 1:
        return f"'{sources[0]}' and '{sources[1]}' both say where the question comes from", "Keep one"
    if line.item and (line.type or line.count > 1):
        return "a named item takes no 'type' or 'count'", "Remove it"
    if not line.size:
        return "this question has no 'type'", "Add 'type: A' (or B, or C), or name an 'item'"
    if line.size > MAX_ITEMS_IN_QUESTION:
        return (
            f"this joins {line.size} items into one question, and the limit is {MAX_ITEMS_IN_QUESTION}",
            "Give each question a line of its own",
        )
    if line.covers and not len(set(line.covers)) == len(line.covers) == line.size:
        return "'covers' needs one different unit for each type", "Write it like covers: [3, 6], type: [C, A]"
    if len(line.marks) not in (0, 1, line.size):
        return "'marks' does not match the question's items", "Give one total, or one number for each item"
    return None


def _choice_fault(section: SectionPlan) -> tuple[str, str] | None:
    if section.answer is None:
        return None
    if section.answer > section.offered:
        return (
            f"students are to answer {section.answer} questions, but the section has {section.offered}",
            "Lower 'answer', or add questions",
        )
    compulsory = sum(line.count for line in section.questions if line.compulsory)
    if section.has_choice and section.answer <= compulsory:
        return (
            f"students answer {section.answer} with {compulsory} compulsory, so no other could count",
            "Raise 'answer', which includes the compulsory questions",
        )
    return None


def _check_items(blueprint: Blueprint) -> None:
    named: set[str] = set()
    total = 0
    for location, _, line in blueprint.lines():
        total += line.count * line.size
        if total > MAX_ITEMS:
            raise blueprint.error(location, f"the paper passes the limit of {MAX_ITEMS} items", "Shorten it")
        for item in line.item:
            if item in named:
                raise blueprint.error(location, f"{item} is set twice", "Remove one")
            if item in blueprint.settings.exclude:
                raise blueprint.error(location, f"{item} is both set and excluded", "Remove one")
            named.add(item)
