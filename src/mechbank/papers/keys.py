"""`examiner/keys.csv`: a row for each thing to answer."""

import re
from collections.abc import Iterator
from pathlib import Path

from mechbank._support.numerals import plain_number
from mechbank.papers.folder import KEYS
from mechbank.papers.sitting import Part, Sitting, Version
from mechbank.problems.variant import Variant
from mechbank.tables.writing import write_csv

_HEADER = (
    *("paper", "student", "question", "item", "course_unit", "type"),
    *("kind", "answer", "key", "unit", "marks"),
)


def labels(sitting: Sitting) -> list[str]:
    """Every label that any paper has, in the papers' order."""
    found = {part.label for version in sitting.versions.values() for _, _, part in version.parts()}
    return sorted(found, key=_position)


def _position(label: str) -> tuple[str, int, int, str]:
    section, number, letters = re.split(r"(\d+)", label)
    return section, int(number), len(letters), letters


def write_keys(folder: Path, sitting: Sitting) -> None:
    write_csv(folder / KEYS, _rows(sitting))


def _rows(sitting: Sitting) -> Iterator[tuple[str, ...]]:
    yield _HEADER
    by_version = {name: list(_version_rows(version)) for name, version in sitting.versions.items()}
    for paper in sitting.papers:
        for row in by_version[paper.version]:
            yield paper.code, paper.student, *row


def _version_rows(version: Version) -> Iterator[tuple[str, ...]]:
    for _, item, part in version.parts():
        variant = item.variant
        about = part.label, variant.item, item.course_unit, variant.type, part.kind, part.answer
        yield *about, *_key_and_unit(variant, part), plain_number(part.marks, 12)


def _key_and_unit(variant: Variant, part: Part) -> tuple[str, str]:
    if part.kind == "number":
        answer = variant.answer(part.answer)
        return plain_number(answer.value), answer.unit
    return variant.key_letter, ""
