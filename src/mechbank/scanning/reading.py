"""One picture in, one finding out. This is the work that is spread over processes."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np

from mechbank.papers.sitting import Sitting
from mechbank.scanning.fields import read_fields
from mechbank.scanning.finding import Sighting, find_codes, is_empty
from mechbank.scanning.images import Grey, load_page, refuse_if_damaged, shrunk, softened, without_streaks
from mechbank.scanning.layout import LAYOUT, PAGE_HEIGHT, PAGE_WIDTH, Entry, Page, entries_of, lay_out
from mechbank.scanning.ledger import Finding
from mechbank.scanning.lifting import lift, resampled
from mechbank.scanning.locating import PageMap, locate
from mechbank.scanning.pagecode import PageCode, code_of

PICTURE_SCALE = 5
"""Pixels to a millimetre in the straightened picture that is kept of each page."""

_PICTURE_CELL = 5
_THUMBNAIL_SIDE = 700


class _Sheet(NamedTuple):
    paper: str
    check: str
    entries: tuple[Entry, ...]
    asks_id: bool


@dataclass(frozen=True, slots=True)
class Issued:
    """The little that reading needs to know of a sitting, which holds no key."""

    sitting: str
    sheets: dict[str, _Sheet]

    @classmethod
    def of(cls, sitting: Sitting) -> "Issued":
        shared: dict[tuple[Entry, ...], tuple[Entry, ...]] = {}
        sheets = {}
        for paper in sitting.papers:
            code, entries = code_of(sitting, paper, 1), entries_of(sitting, paper)
            sheets[code.paper] = _Sheet(
                paper.code, code.check, shared.setdefault(entries, entries), not paper.student
            )
        return cls(sitting.code.upper(), sheets)

    def page(self, code: PageCode) -> Page | None:
        sheet = self.sheets.get(code.paper)
        if not sheet or (code.layout, code.sitting, code.check) != (LAYOUT, self.sitting, sheet.check):
            return None
        pages = lay_out(sheet.entries, asks_id=sheet.asks_id)
        return pages[code.page - 1] if 1 <= code.page <= len(pages) else None


class Result(NamedTuple):
    finding: Finding
    picture: bytes = b""
    """A JPEG, for a person to look at."""


def read_page(issued: Issued, path: Path, index: int) -> Result:
    cv2.setNumThreads(1)  # Pages are already spread over the cores.
    grey, black_and_white = load_page(path, index)
    grey = without_streaks(grey)
    sightings = find_codes(grey)
    if not sightings:
        if is_empty(grey):
            refuse_if_damaged(path, index)
            return Result(Finding("empty"))
        return _unread(grey, Finding("unreadable", "no answer sheet's code can be read on it"))
    code = sightings[0].code
    if _are_of_several_pages(sightings):
        return _unread(grey, Finding("unreadable", "it shows more than one page"))
    if not (page := issued.page(code)):
        return _unread(grey, Finding("foreign", _whose(issued, code)))
    paper = issued.sheets[code.paper].paper
    if black_and_white:
        grey = softened(grey)
    if not (page_map := locate(grey, page, sightings)):
        return _unread(grey, Finding("unreadable", "too few of its black squares show", paper, page.number))
    lifts = [lift(grey, page_map, block, black_and_white=black_and_white) for block in page.blocks]
    readings = read_fields(page.blocks, lifts, black_and_white=black_and_white)
    finding = Finding("read", "", paper, page.number, readings, black_and_white)
    return Result(finding, _jpeg(_straightened(grey, page_map)))


def _are_of_several_pages(sightings: list[Sighting]) -> bool:
    """Where sheets overlap, one's code could be taken with another's answers."""
    return len({seen.code for seen in sightings}) > 1 or len({seen.end for seen in sightings}) < len(
        sightings
    )


def _whose(issued: Issued, code: PageCode) -> str:
    if code.layout > LAYOUT:
        return "a newer mechbank printed it"
    sitting = (
        "which this sitting did not issue" if code.sitting == issued.sitting else f"of sitting {code.sitting}"
    )
    return f"it is page {code.page} of paper {code.paper}, {sitting}"


def _unread(grey: Grey, finding: Finding) -> Result:
    factor = min(1, max(_THUMBNAIL_SIDE / max(grey.shape), 1 / min(grey.shape)))
    return Result(finding, _jpeg(shrunk(grey, factor)[: 2 * _THUMBNAIL_SIDE, : 2 * _THUMBNAIL_SIDE]))


def _straightened(grey: Grey, page_map: PageMap) -> Grey:
    columns, rows = (
        np.arange(_PICTURE_CELL / 2, side + 1, _PICTURE_CELL) for side in (PAGE_WIDTH, PAGE_HEIGHT)
    )
    places = page_map(np.dstack(np.meshgrid(columns, rows)))
    return resampled(grey, places, _PICTURE_CELL * PICTURE_SCALE)


def _jpeg(grey: Grey) -> bytes:
    return cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, 45])[1].tobytes()
