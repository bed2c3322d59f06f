"""Lifting the writing off a panel: straightened, evenly lit, and with the print taken away."""

from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from mechbank.scanning.blanks import SCALE, Blank, Plane, blank_of
from mechbank.scanning.images import Grey
from mechbank.scanning.layout import Block
from mechbank.scanning.locating import PageMap, Points, peak_offset

_PAPER_WINDOW = np.ones((7 * SCALE + 1, 7 * SCALE + 1), np.uint8)
"""Anything darker than its surroundings and wider than this is shadow, not ink."""
_RING_SCALE = SCALE // 2
_RING_SEARCH = 5
"""In pixels at the ring scale: well under half the way to the next bubble."""
_NEIGHBOURHOOD = 5.0
_PRINT_ALLOWANCE = 0.15
"""The share of the print's own darkness that may be left over and mean nothing."""
_LEAST_RING = 0.4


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


def lift(grey: Grey, page_map: PageMap, block: Block) -> Lifted:
    blank = blank_of(block.panel)
    cells = blank.cells + np.array([block.x, block.y])
    cells += _ring_shifts(_ink(resampled(grey, page_map, cells, blank.shape)), blank)
    ink = _ink(resampled(grey, page_map, cells, blank.shape)) / np.float32(page_map.black)
    printed, paper = _print_in(ink, blank)
    ink -= paper
    expected = printed.ravel()[blank.ring]
    quarters = ink.ravel()[blank.ring].reshape(len(expected), 4, -1).mean(axis=2)
    sharpness = float(expected.mean())

    extra = ink - printed
    extra -= _drift(extra, blank)
    allowance = _PRINT_ALLOWANCE * np.asarray(cv2.dilate(printed, np.ones((3, 3), np.uint8)), np.float32)
    writing = cv2.GaussianBlur((extra - allowance) / np.maximum(1 - printed - allowance, 0.5), (3, 3), 0.7)
    bare = cv2.GaussianBlur(extra, (3, 3), 0.7).ravel()[blank.sample]
    noise = 1.48 * float(np.median(abs(bare)))
    ring_seen = quarters.min(axis=1) > _LEAST_RING * sharpness
    return Lifted(blank, np.asarray(writing * blank.zones, np.float32), ring_seen, sharpness, noise)


def resampled(grey: Grey, page_map: PageMap, cells: Points, shape: tuple[int, int]) -> Grey:
    """Part of the page, square on. `cells` holds the page's point at the centre of each of its cells."""
    places = page_map(cells.reshape(-1, 2)).reshape(cells.shape).astype(np.float32)
    across, down = (cv2.resize(places[..., axis].copy(), shape[::-1]) for axis in (0, 1))
    return np.asarray(cv2.remap(grey, across, down, cv2.INTER_LINEAR, borderValue=255))


def _ink(grey: Grey) -> Plane:
    paper = cv2.morphologyEx(cv2.GaussianBlur(grey, (5, 5), 1.0), cv2.MORPH_CLOSE, _PAPER_WINDOW)
    return np.asarray(1 - grey.astype(np.float32) / np.maximum(paper, 8), np.float32)


@cache
def _ring_filter(radius: float) -> Plane:
    steps = np.arange(-9, 10) / _RING_SCALE
    off_ring = (np.hypot(steps, steps[:, None]) - radius) / 0.3
    ridge = (1 - off_ring**2) * np.exp(-(off_ring**2) / 2)
    return np.asarray(ridge - ridge.mean(), np.float32)


def _ring_shifts(ink: Plane, blank: Blank) -> Points:
    """How far the print is from where the squares put it, at each cell, by the rings themselves."""
    half = cv2.resize(ink, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    likeness = cv2.filter2D(half, -1, _ring_filter(blank.panel.radius))
    centres = (blank.centres - 0.5) / 2
    columns, rows = np.rint(centres).astype(int).T
    steps = np.arange(-_RING_SEARCH, _RING_SEARCH + 1)
    windows = likeness[rows[:, None, None] + steps[:, None], columns[:, None, None] + steps]
    down, across = np.divmod(windows.reshape(len(rows), -1).argmax(axis=1), len(steps))
    rows, columns = rows + steps[down], columns + steps[across]
    peak = likeness[rows, columns]
    x = columns + peak_offset(likeness[rows, columns - 1], peak, likeness[rows, columns + 1])
    y = rows + peak_offset(likeness[rows - 1, columns], peak, likeness[rows + 1, columns])
    shifts = (np.c_[x, y] - centres) / _RING_SCALE

    # A marked bubble's ring is hard to place, so each is trusted only as far as its neighbours agree.
    trust = np.ones(len(shifts))
    smooth = np.median(shifts, axis=0)
    for slack in (0.6, 0.25, 0.12):
        trust = 1 / (1 + (np.hypot(*(shifts - smooth).T) / slack) ** 4)
        smooth = _smoothed(blank.places, shifts, trust, blank.places)
    return _smoothed(blank.places, shifts, trust, blank.cells.reshape(-1, 2)).reshape(blank.cells.shape)


def _smoothed(places: Points, shifts: Points, trust: Points, wanted: Points) -> Points:
    middle = places.mean(axis=0)
    terms, wanted_terms = (np.c_[points - middle, np.ones(len(points))] for points in (places, wanted))
    weighted = terms.T * trust
    slope = np.linalg.solve(weighted @ terms + np.diag([20, 20, 1e-6]), weighted @ shifts)
    squared = (wanted[:, :1] - places[:, 0]) ** 2 + (wanted[:, 1:] - places[:, 1]) ** 2
    nearness = np.exp(-squared / (2 * _NEIGHBOURHOOD**2)) * trust
    local = nearness @ (shifts - terms @ slope) / (nearness.sum(axis=1, keepdims=True) + 0.2)
    return np.asarray(wanted_terms @ slope + local)


def _print_in(ink: Plane, blank: Blank) -> tuple[Plane, float]:
    """The print as this printer and camera made it, and the level of bare paper."""
    layers = blank.layers.reshape(len(blank.layers), -1)[:, blank.sample].astype(float)
    seen = ink.ravel()[blank.sample]
    # Fit it where nobody wrote: away from the darkest bubbles at first, then wherever it fits.
    darkness = ink.ravel()[blank.surround].mean(axis=1)
    written = np.zeros(ink.size, bool)
    written[blank.surround[darkness > np.quantile(darkness, 0.2) * 1.25 + 0.02]] = True
    bare = kept = ~written[blank.sample]
    for _ in range(2):
        used = layers[:, kept]
        blend = np.linalg.solve(used @ used.T + 1e-3 * np.eye(len(used)), used @ seen[kept])
        kept = bare & (seen - blend @ layers < 0.25)
    printed = np.tensordot(blend[:-1].astype(np.float32), blank.layers[:-1], 1)
    return np.clip(printed, 0, 1), float(blend[-1])


def _drift(extra: Plane, blank: Blank) -> Plane:
    """What is left of uneven light and toner, over a centimetre or so."""
    coarse = np.where(blank.zones[::SCALE, ::SCALE], extra[::SCALE, ::SCALE], 0)
    levels = np.clip(coarse * 500 + 128, 0, 255).astype(np.uint8)
    drift = np.clip((cv2.medianBlur(levels, 13).astype(np.float32) - 128) / 500, -0.1, 0.05)
    return np.asarray(cv2.resize(drift, extra.shape[::-1]), np.float32)
