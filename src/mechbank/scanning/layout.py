"""Where everything is on a version's answer sheet, in millimetres from the top left of an A4 page.

This is layout 1, a pure function of the record. Sheets that have been issued depend on it, so it never
changes: a new design takes a new number, and this one stays for reading.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, TypeVar

from mechbank.papers.sitting import Paper, Sitting
from mechbank.scanning.panels import (
    WHOLE_MARKS_IN_A_ROW,
    Box,
    Field,
    Panel,
    choice_panel,
    id_panel,
    marks_panel,
    number_panel,
)

LAYOUT = 1
PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
CODE_BOXES = {"T": Box(176, 9, 192, 25), "B": Box(18, 272, 34, 288)}
"""The page's code is printed twice, so that either end of the page may be lost."""
ID_LABEL = "id"
FIRST_BAND_TOP = 32.0
MOST_MARKS = 200

_SLOTS = (12.0, 59.0, 106.0, 153.0)
_LANDMARK_COLUMNS = (11.0, 58.0, 105.0, 152.0, 199.0)
_LANDMARK_STRIDE = 35
_GUTTER = 5.0
_GUIDE_HEIGHT = 57.0
_LAST_BAND_BOTTOM = 266.0
_MOST_CHOICE_ROWS = 10
_MOST_MARKS_ROWS = 6

T = TypeVar("T")


class Landmark(NamedTuple):
    """A black square, by its centre."""

    x: float
    y: float
    side: float


_CORNER_MARKS = tuple(Landmark(x, y, 5.0) for y in (11.5, 285.5) for x in (11.0, 199.0))


class Entry(NamedTuple):
    """All that the layout knows of a part: nothing that depends on its key."""

    label: str
    kind: str
    size: int
    """How many options, or the greatest whole mark."""


@dataclass(frozen=True, slots=True)
class Block:
    panel: Panel
    labels: tuple[str, ...]
    x: float
    y: float

    def fields(self) -> Iterator[tuple[str, Field]]:
        return zip(self.labels, self.panel.fields, strict=True)


@dataclass(frozen=True, slots=True, eq=False)
class Page:
    number: int
    blocks: tuple[Block, ...]
    landmarks: tuple[Landmark, ...]

    @property
    def labels(self) -> list[str]:
        return [label for block in self.blocks for label in block.labels if label != ID_LABEL]


def entries_of(sitting: Sitting, paper: Paper) -> tuple[Entry, ...]:
    entries = []
    for _, item, part in sitting.versions[paper.version].parts():
        sizes = {"choice": len(item.variant.options), "written": min(math.floor(part.marks), MOST_MARKS)}
        entries.append(Entry(part.label, part.kind, sizes.get(part.kind, 0)))
    return tuple(entries)


def pages_of(sitting: Sitting, paper: Paper) -> tuple[Page, ...]:
    return lay_out(entries_of(sitting, paper), asks_id=not paper.student)


@lru_cache(maxsize=256)
def lay_out(entries: tuple[Entry, ...], *, asks_id: bool) -> tuple[Page, ...]:
    """Choices, then numbers, four panels to a band; the examiner's panels go wherever there is room."""
    drafts = [_Draft(asks_id, first=True)]
    for panel, labels in _student_panels(entries):
        if not drafts[-1].add(panel, labels):
            drafts.append(_Draft(asks_id))
            drafts[-1].add(panel, labels)
    for panel, labels in _examiner_panels(entries):
        if not any(draft.add(panel, labels) for draft in drafts):
            drafts.append(_Draft(asks_id))
            drafts[-1].add(panel, labels)
    return tuple(draft.page(number) for number, draft in enumerate(drafts, 1))


class _Draft:
    """A page being filled from the top."""

    def __init__(self, asks_id: bool, *, first: bool = False) -> None:
        self.blocks: list[Block] = []
        self.band_tops = [FIRST_BAND_TOP]
        self.bottom = FIRST_BAND_TOP
        self.slots_used = 0
        if asks_id:
            self.add(id_panel(), (ID_LABEL,))
        if first:  # The rest of the first band tells the student what to do.
            self.bottom, self.slots_used = max(self.bottom, FIRST_BAND_TOP + _GUIDE_HEIGHT), len(_SLOTS)

    def add(self, panel: Panel, labels: tuple[str, ...]) -> bool:
        slots = len(_SLOTS) if panel.kind == "marks" else 1
        new_band = self.slots_used + slots > len(_SLOTS)
        top = self.bottom + _GUTTER if new_band else self.band_tops[-1]
        if top + panel.height > _LAST_BAND_BOTTOM:
            return False
        if new_band:
            self.band_tops.append(top)
            self.slots_used = 0
        self.blocks.append(Block(panel, labels, _SLOTS[self.slots_used], top))
        self.slots_used += slots
        self.bottom = max(self.bottom, top + panel.height)
        return True

    def page(self, number: int) -> Page:
        rows = [top - _GUTTER / 2 for top in self.band_tops] + [self.bottom + _GUTTER / 2]
        between_bands = (Landmark(x, y, 2.2) for y in rows for x in _LANDMARK_COLUMNS)
        # These lead the reader across an empty part of the page, from the code at its foot.
        empty = range(round(rows[-1]) + _LANDMARK_STRIDE, round(_LAST_BAND_BOTTOM), _LANDMARK_STRIDE)
        down_the_sides = (Landmark(x, y, 2.2) for y in empty for x in _LANDMARK_COLUMNS[::4])
        return Page(number, tuple(self.blocks), (*_CORNER_MARKS, *between_bands, *down_the_sides))


def _student_panels(entries: Sequence[Entry]) -> Iterator[tuple[Panel, tuple[str, ...]]]:
    choices = [entry for entry in entries if entry.kind == "choice"]
    rows = min(max(5, math.ceil(len(choices) / len(_SLOTS))), _MOST_CHOICE_ROWS)
    for run in _runs(choices, rows):
        yield choice_panel(tuple(entry.size for entry in run)), tuple(entry.label for entry in run)
    for entry in entries:
        if entry.kind == "number":
            yield number_panel(), (entry.label,)


def _examiner_panels(entries: Sequence[Entry]) -> Iterator[tuple[Panel, tuple[str, ...]]]:
    written = [entry for entry in entries if entry.kind == "written"]
    tallest = max((entry.size // WHOLE_MARKS_IN_A_ROW + 1 for entry in written), default=1)
    for run in _runs(written, max(1, _MOST_MARKS_ROWS // tallest)):
        yield marks_panel(tuple(entry.size for entry in run)), tuple(entry.label for entry in run)


def _runs(items: Sequence[T], length: int) -> list[Sequence[T]]:
    return [items[start : start + length] for start in range(0, len(items), length)]
