"""A sitting: everything that was issued, as `examiner/issued.json` stores it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from mechbank.problems.variant import RubricPoint, Variant

PartKind = Literal["choice", "number", "written"]


@dataclass(frozen=True, slots=True)
class MarkingRules:
    """The course's rules, with the blueprint's laid over them."""

    tolerance: float = 0.02
    decimal_mark: Literal["point", "comma"] | None = None
    missing_unit_penalty: float = 0.0
    """The share of a part's marks that a right bare number loses."""
    wrong_choice_penalty: float = 0.0
    """The share of a question's marks taken off for a wrong option."""
    follow_through: float = 1.0
    """The share of a part's marks for right working from a wrong earlier answer."""


@dataclass(frozen=True, slots=True)
class Heading:
    """Plain text for the top of each paper."""

    institution: str
    department: str
    course_code: str
    course_title: str
    paper_title: str
    minutes: int | None = None
    date: str = ""
    instructions: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Part:
    """One thing to answer: a row of `keys.csv`, and a column of `answers.csv`."""

    label: str
    """`A7`, `B1c`, `Q2a`."""
    letter: str
    """`c` in `B1c`; empty for an objective question."""
    kind: PartKind
    marks: float
    answer: str = ""
    """The name of the variant's answer; empty for a written part or a worded choice."""
    rubric: tuple[RubricPoint, ...] = ()
    """For a written part: the template's rubric, scaled to add up to `marks`."""


@dataclass(frozen=True, slots=True)
class SetItem:
    variant: Variant
    course_unit: str
    parts: tuple[Part, ...]


@dataclass(frozen=True, slots=True)
class Question:
    label: str
    marks: float
    compulsory: bool
    items: tuple[SetItem, ...]


@dataclass(frozen=True, slots=True)
class Section:
    letter: str
    """`Q` where the paper has one section."""
    title: str
    instructions: str
    """Plain text that says which questions to answer."""
    answer: int
    """How many questions count, the compulsory ones included."""
    counted: Literal["best", "first"]
    marks: float
    questions: tuple[Question, ...]


@dataclass(frozen=True, slots=True)
class Version:
    """A set of questions with their numbers. One paper has it, or several named copies share it."""

    sections: tuple[Section, ...]

    @property
    def marks(self) -> float:
        return sum(section.marks for section in self.sections)

    def parts(self) -> Iterator[tuple[Question, SetItem, Part]]:
        for section in self.sections:
            for question in section.questions:
                for item in question.items:
                    for part in item.parts:
                        yield question, item, part


@dataclass(frozen=True, slots=True)
class Paper:
    code: str
    version: str
    """A key of `Sitting.versions`."""
    student: str = ""
    name: str = ""
    identities: dict[str, str] = field(default_factory=dict)
    """The roster's other names for this student: `email`, `username`, `canvas_id`, `sis_id`, `section`."""


@dataclass(frozen=True, slots=True)
class StoredTemplate:
    topic: str
    source: str


@dataclass(frozen=True, slots=True)
class Sitting:
    code: str
    """Short, printable and no clue to the seed."""
    seed: str
    heading: Heading
    rules: MarkingRules
    course_source: str
    blueprint_source: str
    templates: dict[str, StoredTemplate]
    versions: dict[str, Version]
    papers: tuple[Paper, ...]
    """In print order."""
    medium: Literal["paper", "moodle", "canvas"] = "paper"
    dealt: int = 0
    """How many versions are dealt round the class; 0 where each student has their own."""
