"""How an item is divided into an LMS's questions, and the code that each of them shows.

A code such as K7M4XA-B1b is the `paper` and the first `question` of its rows in `keys.csv`. Neither says
anything of the key, or of which item of the bank it is.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from mechbank.papers.sitting import Part, PartKind, SetItem, Sitting, Version

CODE = re.compile(r"Variant\s+(\w+-([A-Z]\d+[a-z]*))\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Posed:
    """One question in the LMS: a choice, a written part, or all the numerical parts of an item."""

    paper: str
    item: SetItem
    parts: tuple[Part, ...]

    @property
    def label(self) -> str:
        return self.parts[0].label

    @property
    def code(self) -> str:
        return f"{self.paper}-{self.label}"

    @property
    def kind(self) -> PartKind:
        return self.parts[0].kind

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts)


def items_of(version: Version) -> list[SetItem]:
    return [item for section in version.sections for question in section.questions for item in question.items]


def posed_from(paper: str, item: SetItem) -> list[Posed]:
    kinds = dict.fromkeys(part.kind for part in item.parts)
    return [Posed(paper, item, tuple(part for part in item.parts if part.kind == kind)) for kind in kinds]


def all_posed(sitting: Sitting) -> Iterator[Posed]:
    for paper in sitting.papers:
        for item in items_of(sitting.versions[paper.version]):
            yield from posed_from(paper.code, item)


def variants_by_item(sitting: Sitting) -> list[list[tuple[str, SetItem]]]:
    """For each item in the paper's order, every variant with its paper's code."""
    papers = (
        [(paper.code, item) for item in items_of(sitting.versions[paper.version])] for paper in sitting.papers
    )
    return [list(variants) for variants in zip(*papers, strict=True)]
