"""Placing a panel to a tenth of a millimetre, by the rings of its own bubbles."""

from functools import lru_cache

import cv2
import numpy as np

from mechbank.scanning.blanks import SCALE, Blank, Plane
from mechbank.scanning.locating import Points, peak_offset

RING_SCALE = SCALE // 2
"""Pixels to a millimetre."""

_SEARCH = 5
"""In pixels: well under half the way to the next bubble."""
_NEIGHBOURHOOD = 5.0


class Aligner:
    def __init__(self, blank: Blank) -> None:
        self._centres = (blank.centres - 0.5) / 2
        self._shape = blank.cells.shape
        steps = np.arange(-9, 10) / RING_SCALE
        off_ring = (np.hypot(steps, steps[:, None]) - blank.panel.radius) / 0.3
        ridge = (1 - off_ring**2) * np.exp(-(off_ring**2) / 2)
        self._ring = np.asarray(ridge - ridge.mean(), np.float32)
        self._at_bubbles = _Surface(blank.places, blank.places)
        self._at_cells = _Surface(blank.places, blank.cells.reshape(-1, 2))

    def shifts(self, ink: Plane) -> Points:
        """How far, in millimetres, the print is from where it should be, at each of the panel's cells."""
        found = self._rings_in(ink)
        # A marked bubble's ring is hard to place, so each is trusted only as far as its neighbours agree.
        smooth = np.median(found, axis=0)
        for slack in (0.8, 0.5, 0.3):
            smooth = self._at_bubbles.through(found, _trust(found - smooth, slack))
        return self._at_cells.through(found, _trust(found - smooth, 0.2)).reshape(self._shape)

    def _rings_in(self, ink: Plane) -> Points:
        likeness = cv2.filter2D(ink, -1, self._ring)
        columns, rows = np.rint(self._centres).astype(int).T
        steps = np.arange(-_SEARCH, _SEARCH + 1)
        windows = likeness[rows[:, None, None] + steps[:, None], columns[:, None, None] + steps]
        down, across = np.divmod(windows.reshape(len(rows), -1).argmax(axis=1), len(steps))
        rows, columns = rows + steps[down], columns + steps[across]
        peak = likeness[rows, columns]
        x = columns + peak_offset(likeness[rows, columns - 1], peak, likeness[rows, columns + 1])
        y = rows + peak_offset(likeness[rows - 1, columns], peak, likeness[rows + 1, columns])
        return np.asarray((np.column_stack((x, y)) - self._centres) / RING_SCALE)


@lru_cache(maxsize=32)
def aligner_of(blank: Blank) -> Aligner:
    return Aligner(blank)


def _trust(disagreement: Points, slack: float) -> Points:
    return np.asarray(1 / (1 + (np.hypot(*disagreement.T) / slack) ** 4))


class _Surface:
    """A plane through shifts that are known at `places`, bent towards the nearest, as seen at `wanted`."""

    def __init__(self, places: Points, wanted: Points) -> None:
        middle = places.mean(axis=0)
        self._terms, self._wanted = (
            np.c_[points - middle, np.ones(len(points))] for points in (places, wanted)
        )
        squared = ((wanted[:, None] - places) ** 2).sum(axis=2)
        self._nearness = np.exp(-np.minimum(squared / (2 * _NEIGHBOURHOOD**2), 50))

    def through(self, shifts: Points, trust: Points) -> Points:
        weighted = self._terms.T * trust
        slope = np.linalg.solve(weighted @ self._terms + np.diag([20, 20, 1e-6]), weighted @ shifts)
        left_over = (shifts - self._terms @ slope) * trust[:, None]
        local = self._nearness @ left_over / (self._nearness @ trust + 0.1)[:, None]
        return np.asarray(self._wanted @ slope + local)
