"""Lifting the writing off a panel: straightened, evenly lit, and with the print taken away."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from mechbank.scanning.aligning import RING_SCALE, aligner_of
from mechbank.scanning.blanks import CELL, SCALE, Blank, Plane, blank_of
from mechbank.scanning.images import Grey, shrunk
from mechbank.scanning.layout import Block
from mechbank.scanning.locating import PageMap, Points

_WIDEST_INK = 7
"""Anything darker than its surroundings and more millimetres across than this is shadow."""
_PRINT_ALLOWANCE = 0.15
"""The share of the print's own darkness that may be left over and mean nothing."""
_HAIRLINE_ALLOWANCE = 0.6
"""A scan in black and white keeps some hairlines and drops others, so more is allowed along them."""
_LEAST_RING = 0.4
_LARGE_SHIFT = 0.7


@dataclass(frozen=True, slots=True)
class Lifted:
    blank: Blank
    writing: Plane
    """0 for bare paper, and 1 for as black as the print."""
    ring_seen: NDArray[np.bool_]
    """For each bubble, whether its ring is where it should be, all the way round."""
    sharpness: float
    """How dark a ring is. A thin pencil stroke fades with it."""
    noise: float


def lift(grey: Grey, page_map: PageMap, block: Block, *, black_and_white: bool) -> Lifted:
    blank = blank_of(block.panel)
    ink = _ink(_square_on(grey, page_map, block, blank), SCALE) / np.float32(page_map.black)
    printed, paper = _print_in(ink, blank)
    ink -= paper
    expected = printed.ravel()[blank.ring]
    quarters = ink.ravel()[blank.ring].reshape(len(expected), 4, -1).mean(axis=2)
    sharpness = float(expected.mean())

    extra = ink - printed
    extra -= _drift(extra, blank)
    allowance = _PRINT_ALLOWANCE * np.asarray(cv2.dilate(printed, np.ones((3, 3), np.uint8)), np.float32)
    if black_and_white:
        allowance += _HAIRLINE_ALLOWANCE * blank.hairlines * (1 - printed - allowance).clip(0)
    writing = cv2.GaussianBlur((extra - allowance) / np.maximum(1 - printed - allowance, 0.5), (3, 3), 0.7)
    bare = cv2.GaussianBlur(extra, (3, 3), 0.7).ravel()[blank.sample]
    noise = 1.48 * float(np.median(abs(bare[::3])))
    ring_seen = quarters.min(axis=1) > _LEAST_RING * sharpness
    return Lifted(blank, np.asarray(writing * blank.zones, np.float32), ring_seen, sharpness, noise)


def resampled(grey: Grey, places: Points, side: int) -> Grey:
    """Part of a picture, as square cells of `side` pixels. `places` holds where each cell's centre is."""
    across, down = (
        cv2.resize(places[..., axis].astype(np.float32), None, fx=side, fy=side) for axis in (0, 1)
    )
    return np.asarray(cv2.remap(grey, across, down, cv2.INTER_LINEAR, borderValue=255))


def _square_on(grey: Grey, page_map: PageMap, block: Block, blank: Blank) -> Grey:
    places = page_map(blank.cells + np.array([block.x, block.y]))
    down, across = np.gradient(places, CELL, axis=(0, 1))
    picture = resampled(grey, places, CELL * SCALE)
    for _ in range(3):
        shifts = aligner_of(blank).shifts(_ink(shrunk(picture, 0.5), RING_SCALE))
        places += across * shifts[..., :1] + down * shifts[..., 1:]
        picture = resampled(grey, places, CELL * SCALE)
        if abs(shifts).max() < _LARGE_SHIFT:
            break
    return picture


def _ink(grey: Grey, scale: int) -> Plane:
    window = np.ones((_WIDEST_INK * scale | 1,) * 2, np.uint8)
    paper = cv2.morphologyEx(cv2.GaussianBlur(grey, (5, 5), scale / 6), cv2.MORPH_CLOSE, window)
    return np.asarray(1 - grey.astype(np.float32) / np.maximum(paper, 8), np.float32)


def _print_in(ink: Plane, blank: Blank) -> tuple[Plane, float]:
    """The print as this printer and camera made it, and the level of bare paper."""
    layers, seen = blank.sampled_layers, ink.ravel()[blank.sample]
    # Fit it where nobody wrote: away from the darkest bubbles at first, then wherever it fits.
    darkness = ink.ravel()[blank.surround].mean(axis=1)
    written = np.zeros(ink.size, bool)
    written[blank.surround[darkness > np.sort(darkness)[len(darkness) // 5] * 1.25 + 0.02]] = True
    bare = kept = ~written[blank.sample]
    for _ in range(2):
        used = layers * kept
        blend = np.linalg.solve(used @ layers.T + 1e-3 * np.eye(len(used)), used @ seen)
        kept = bare & (seen - blend @ layers < 0.25)
    printed = np.tensordot(blend[:-1].astype(np.float32), blank.layers, 1)
    return np.clip(printed, 0, 1), float(blend[-1])


def _drift(extra: Plane, blank: Blank) -> Plane:
    """What is left of uneven light and toner, over a centimetre or so."""
    coarse = np.where(blank.zones[::SCALE, ::SCALE], extra[::SCALE, ::SCALE], 0)
    levels = np.clip(coarse * 500 + 128, 0, 255).astype(np.uint8)
    drift = np.clip((cv2.medianBlur(levels, 13).astype(np.float32) - 128) / 500, -0.1, 0.05)
    return np.asarray(cv2.resize(drift, extra.shape[::-1]), np.float32)
