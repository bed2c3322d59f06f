"""Finding a page's codes in a picture."""

from collections.abc import Iterator
from typing import NamedTuple

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from mechbank.scanning.images import Grey, shrunk
from mechbank.scanning.pagecode import PageCode, parse_code

_QR_ONLY = zxingcpp.barcode_formats_from_str("QRCode")
_EMPTY_PAGE_INK = 0.0005


class Sighting(NamedTuple):
    code: PageCode
    end: str
    corners: NDArray[np.float64]
    """In pixels, round the code from its own top left corner."""


def find_codes(grey: Grey) -> list[Sighting]:
    for picture in _ways_to_look(grey):
        symbols = zxingcpp.read_barcodes(picture, _QR_ONLY, try_invert=False)
        sightings = []
        for symbol in symbols:
            if parsed := parse_code(symbol.text):
                place = symbol.position
                corners = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
                pixels = np.array([(corner.x, corner.y) for corner in corners], float)
                seen = Sighting(*parsed, pixels * grey.shape[1] / picture.shape[1] - 0.5)
                if not _shows_through(grey, seen):
                    sightings.append(seen)
        if sightings:
            return sightings
    return []


def _shows_through(grey: Grey, seen: Sighting) -> bool:
    """The code on the other side of thin paper can be legible."""
    left, top = np.maximum(seen.corners.min(axis=0), 0).astype(int)
    right, bottom = seen.corners.max(axis=0).astype(int)
    black, white = np.quantile(grey[top : bottom + 1, left : right + 1], (0.1, 0.9))
    return bool(black > 0.75 * white)


def is_empty(grey: Grey) -> bool:
    """Whether this is bare paper, but for its edges and what shows through from the other side."""
    if max(grey.shape) > 10 * min(grey.shape) or min(grey.shape) < 100:
        return False
    small = shrunk(grey, min(1, 800 / max(grey.shape)))
    margin = min(small.shape) // 15
    middle = (slice(margin, -margin), slice(margin, -margin))
    inked = _evenly_lit(small, 15)[middle] < 190
    return bool(inked.mean() < _EMPTY_PAGE_INK and np.median(small[middle]) > 100)


def _ways_to_look(grey: Grey) -> Iterator[Grey]:
    """The picture as it is, then ever more costly repairs for shadow, speckle and blur."""
    yield grey
    if is_empty(grey) or min(grey.shape) < 100:
        return
    even = _evenly_lit(grey, max(grey.shape) // 60)
    yield np.asarray(cv2.GaussianBlur(even, (0, 0), 0.8))
    larger = cv2.resize(even, None, fx=1.5, fy=1.5, interpolation=cv2.INTER_CUBIC)
    soft = cv2.GaussianBlur(larger, (0, 0), 3)
    for amount in (1.5, 3.0):
        yield np.asarray(cv2.addWeighted(larger, 1 + amount, soft, -amount, 0))
    # Photocopying fattens black and thins white, or the reverse.
    for level in (90, 180):
        yield np.asarray(cv2.threshold(larger, level, 255, cv2.THRESH_BINARY)[1])


def _evenly_lit(grey: Grey, window: int) -> Grey:
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((window | 1, window | 1), np.uint8))
    return np.asarray(cv2.divide(grey, paper, scale=255))
