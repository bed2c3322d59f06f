"""Where each point of the printed page is in a picture, however the paper lay.

Starting from the codes, the black squares are found one by one, always the best predicted next. A smooth
surface through them (a Gaussian process) follows perspective and bent paper, and says how far to search.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from mechbank.scanning.finding import Sighting
from mechbank.scanning.images import Grey
from mechbank.scanning.layout import CODE_BOXES, Landmark, Page

Points = NDArray[np.float64]

_SEARCH_SCALE = 4
"""Pixels to a millimetre."""
_WHITE_BORDER = 1.0
_LEAST_LIKENESS = 0.72
_LEAST_SHARE_FOUND = 0.6
_POINT_ERROR = 0.15
# How far the page may stray from the simple fit, in millimetres, and over what distance.
_BENDS = ((1.5, 55.0), (0.3, 20.0))
_PERSPECTIVE = ((30.0, 300.0), (1000.0, 2000.0))


def _covariance(first: Points, second: Points, waves: Sequence[tuple[float, float]]) -> Points:
    squared = ((first[:, None] - second[None]) ** 2).sum(axis=2)
    return np.asarray(sum(size**2 * np.exp(-squared / (2 * reach**2)) for size, reach in waves))


@dataclass(frozen=True, slots=True)
class PageMap:
    """Call it with rows and columns of points on the page, in millimetres, for their places in pixels."""

    homography: Points
    anchors: Points
    weights: Points
    black: float
    """How much darker than the paper the printed squares are, from 0 to 1."""

    def __call__(self, grid: Points) -> Points:
        places = np.asarray(cv2.perspectiveTransform(grid, self.homography), float)
        across, down = grid[0, :, :1] - self.anchors[:, 0], grid[:, 0, 1:] - self.anchors[:, 1]
        for size, reach in _BENDS:
            by_column, by_row = (np.exp(-(away**2) / (2 * reach**2)) for away in (across, down))
            places += size**2 * by_column @ (by_row[..., None] * self.weights)
        return places


def locate(grey: Grey, page: Page, sightings: Sequence[Sighting]) -> PageMap | None:
    """None if too few of the page's squares are where they should be."""
    for corner_order in ([0, 1, 2, 3], [0, 3, 2, 1]):  # The second is for a mirror image.
        on_page = np.array([corner for seen in sightings for corner in _code_corners(seen.end)])
        in_picture = np.concatenate([seen.corners[corner_order] for seen in sightings])
        found = _Search(grey, page, on_page, in_picture).run()
        if len(found) >= _LEAST_SHARE_FOUND * len(page.landmarks):
            table = np.array(found)
            return _fit(table[:, :2].copy(), table[:, 2:4].copy(), float(np.median(table[:, 4])))
    return None


def _code_corners(end: str) -> list[tuple[float, float]]:
    left, top, right, bottom = CODE_BOXES[end]
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _fit(on_page: Points, in_picture: Points, black: float) -> PageMap | None:
    homography = cv2.findHomography(on_page, in_picture)[0]
    if homography is None:
        return None
    left_over = in_picture - cv2.perspectiveTransform(on_page[None], homography)[0]
    covariance = _covariance(on_page, on_page, _BENDS) + _POINT_ERROR**2 * np.eye(len(on_page))
    return PageMap(np.asarray(homography, float), on_page, np.linalg.solve(covariance, left_over), black)


class _Search:
    """A belief about where each square is, and the points a millimetre to its right and below it."""

    def __init__(self, grey: Grey, page: Page, on_page: Points, in_picture: Points) -> None:
        self.grey = grey
        self.landmarks = page.landmarks
        centres = np.array([(mark.x, mark.y) for mark in page.landmarks])
        points = np.concatenate([centres, centres + np.array([1, 0]), centres + np.array([0, 1]), on_page])
        affine = np.linalg.lstsq(np.c_[on_page, np.ones(len(on_page))], in_picture)[0]
        self.mean = np.c_[points, np.ones(len(points))] @ affine
        self.covariance = _covariance(points, points, _BENDS + _PERSPECTIVE)
        for index, pixel in enumerate(in_picture, 3 * len(centres)):
            self._learn(index, pixel, 2 * _POINT_ERROR)

    def run(self) -> list[tuple[float, ...]]:
        """For each square found: its place on the page, its place in the picture, and how black it is."""
        found = []
        waiting = list(range(len(self.landmarks)))
        while waiting:
            index = min(waiting, key=lambda number: self.covariance[number, number])
            waiting.remove(index)
            if match := self._look_for(index):
                pixel, black = match
                self._learn(index, pixel, _POINT_ERROR)
                found.append((*self.landmarks[index][:2], *pixel, black))
        return found

    def _learn(self, index: int, pixel: Points, error: float) -> None:
        gain = self.covariance[:, index] / (self.covariance[index, index] + error**2)
        self.mean += np.outer(gain, pixel - self.mean[index])
        self.covariance -= np.outer(gain, self.covariance[index])

    def _look_for(self, index: int) -> tuple[Points, float] | None:
        centre, right, below = self.mean[index :: len(self.landmarks)][:3]
        axes = np.array([right - centre, below - centre]).T / _SEARCH_SCALE
        reach = round(np.clip(3 * abs(self.covariance[index, index]) ** 0.5, 3, 12) * _SEARCH_SCALE)
        square = _square(self.landmarks[index])
        half = reach + len(square) // 2
        patch = cv2.warpAffine(
            self.grey,
            np.c_[axes, centre - axes @ (half, half)],
            (2 * half + 1, 2 * half + 1),
            flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP,
            borderValue=255,
        )
        # In logarithms a shadow only adds a constant.
        logarithm = np.log(patch.astype(np.float32) + 40)
        likeness = np.asarray(cv2.matchTemplate(logarithm, square, cv2.TM_CCOEFF_NORMED))
        away = np.linspace(-1, 1, len(likeness)) ** 2
        row, column = divmod(int((likeness - 0.1 * (away + away[:, None])).argmax()), len(likeness))
        if (
            likeness[row, column] < _LEAST_LIKENESS
            or not 0 < min(row, column) <= max(row, column) < 2 * reach
        ):
            return None
        across = column + peak_offset(*likeness[row, column - 1 : column + 2]) - reach
        down = row + peak_offset(*likeness[row - 1 : row + 2, column]) - reach
        seen = patch[row : row + len(square), column : column + len(square)]
        black = 1 - np.median(seen[square < 0.05]) / max(np.median(seen[square > 0.95]), 1)
        return (centre + axes @ (across, down), float(black)) if black > 0.25 else None


def peak_offset(before: Points, peak: Points, after: Points) -> Points:
    """Where a parabola through three evenly spaced values is highest, measured from the middle one."""
    offset = (after - before) / (2 * np.maximum(2 * peak - before - after, 1e-9))
    return np.asarray(np.clip(offset, -0.5, 0.5))


@cache
def _square(landmark: Landmark) -> NDArray[np.float32]:
    half = round((landmark.side / 2 + _WHITE_BORDER) * _SEARCH_SCALE)
    inside = np.clip(landmark.side / 2 * _SEARCH_SCALE + 0.5 - abs(np.arange(-half, half + 1)), 0, 1)
    return np.asarray(cv2.GaussianBlur(1 - np.outer(inside, inside), (3, 3), 0.5), np.float32)
