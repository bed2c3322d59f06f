"""The course file: the papers' heading, the map from units to topics, and the marking rules."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import Field

from mechbank._support.errors import InputError
from mechbank._support.validation import Strict
from mechbank._support.yamlfiles import parse_yaml, read_text
from mechbank.papers.settings import Instructions, Line, Marking, Names, read_settings

COURSE_FILE = "course.yaml"
NO_UNIT = "extra"


class CourseFile(Strict):
    format: Literal[1] = 1
    institution: Line = ""
    department: Line = ""
    code: Line = ""
    title: Line
    instructions: Instructions = ()
    units: dict[str, Names] = Field(default_factory=dict)
    marking: Marking = Marking()


@dataclass(frozen=True)
class Course:
    source: str
    settings: CourseFile

    def unit_of(self, topic: str) -> str:
        return next((unit for unit, topics in self.settings.units.items() if topic in topics), NO_UNIT)


def load_course(bank_path: Path) -> Course:
    path = bank_path / COURSE_FILE
    if not path.exists():
        raise InputError(
            "is missing", "Write it, or copy the one that 'mechbank init DIR' puts in DIR/bank", path
        )
    return parse_course(read_text(path), str(path))


def parse_course(source: str, file: str) -> Course:
    document = parse_yaml(source, file)
    course = Course(source, read_settings(document, CourseFile))
    for unit, topics in course.settings.units.items():
        for topic in topics:
            if (first := course.unit_of(topic)) != unit:
                raise document.error(
                    ["units", unit], f"'{topic}' is already in unit {first}", "Keep each topic to one unit"
                )
    return course
