"""What a panel looks like before anyone writes on it, as pixels."""

from functools import lru_cache

import cv2
import numpy as np
from numpy.typing import NDArray

from mechbank.scanning.artwork import FRAME_WIDTH, RING_WIDTH, SYMBOL_WIDTH, frames, symbol_strokes
from mechbank.scanning.panels import Box, Panel

Plane = NDArray[np.float32]

SCALE = 6
"""Pixels to a millimetre."""
MARGIN = 3
"""Millimetres kept round the frame."""
CELL = 3
"""The side, in millimetres, of the cells over which the paper is taken as flat."""

_FINE = 5
_BLURS = (0.09, 0.24)
_FRAME_CLEARANCE = 0.6


def pixels(box: Box, inset_x: float = 0, inset_y: float = 0) -> tuple[slice, slice]:
    """The rows and columns of a panel's picture that a box covers."""
    edges = (box.left + inset_x, box.top + inset_y, box.right - inset_x, box.bottom - inset_y)
    left, top, right, bottom = (round((edge + MARGIN) * SCALE) for edge in edges)
    return slice(top, bottom), slice(left, right)


class Blank:
    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        columns, rows = (int(np.ceil((side + 2 * MARGIN) / CELL)) for side in (panel.width, panel.height))
        self.cells = (np.dstack(np.meshgrid(np.arange(columns), np.arange(rows))) + 0.5) * CELL - MARGIN
        self.shape = (rows * CELL * SCALE, columns * CELL * SCALE)
        self.places = np.array([(bubble.x, bubble.y) for bubble in panel.bubbles])
        self.centres = (self.places + MARGIN) * SCALE - 0.5
        """Of the bubbles, in pixels."""

        # Any printer and camera is some blend of these: lines and symbols, each sharp and soft.
        layers = [
            cv2.GaussianBlur(layer, (0, 0), blur * SCALE) for layer in self._layers() for blur in _BLURS
        ]
        self.layers = np.stack(layers)
        self.hairlines = np.clip(self.layers[-1] * 4, 0, 1)

        self.zones = np.zeros(self.shape, bool)
        """Where answers go."""
        for field in panel.fields:
            self.zones[pixels(field.zone)] = True
        for caption in panel.captions:
            self.zones[pixels(caption, -0.3, -0.3)] = False
        inside = np.zeros(self.shape, bool)
        inside[pixels(frames(panel)[0], _FRAME_CLEARANCE, _FRAME_CLEARANCE)] = True
        self.zones &= inside
        self.open_paper = self.zones.copy()
        """Where answers go, but for the boxes for handwriting and what spills from them."""
        for box in frames(panel)[1:]:
            self.open_paper[pixels(box, -1, -1.2)] = False
        self.sample = np.flatnonzero(self.open_paper)[::11]
        sampled = self.layers.reshape(len(layers), -1)[:, self.sample]
        self.sampled_layers = np.vstack([sampled, np.ones(len(self.sample))])
        """With a last row for the level of the paper."""

        self.inner = self._disc(panel.radius - 0.15)
        self.surround = self._disc(panel.radius + 0.9)
        angles = np.linspace(0, 2 * np.pi, 32, endpoint=False)
        self.ring = self.indices(np.c_[np.cos(angles), np.sin(angles)] * panel.radius * SCALE)

    def _disc(self, radius: float) -> NDArray[np.intp]:
        steps = np.arange(-int(radius * SCALE), int(radius * SCALE) + 1)
        offsets = np.dstack(np.meshgrid(steps, steps)).reshape(-1, 2)
        return self.indices(offsets[np.hypot(*offsets.T) <= radius * SCALE])

    def indices(self, offsets: NDArray[np.float64]) -> NDArray[np.intp]:
        """A row for each bubble, of indices into the flattened picture."""
        columns, rows = np.floor(self.centres[:, None] + offsets + 0.501).astype(np.intp).transpose(2, 0, 1)
        return np.asarray(rows * self.shape[1] + columns)

    def _layers(self) -> list[Plane]:
        radius, bubbles = self.panel.radius, self.panel.bubbles
        angles = np.linspace(0, 2 * np.pi, 49)
        circle = np.c_[np.cos(angles), np.sin(angles)] * radius
        boxes = [np.array([(l, t), (r, t), (r, b), (l, b), (l, t)]) for l, t, r, b in frames(self.panel)]
        symbols = [
            np.add(stroke, bubble[:2])
            for bubble in bubbles
            for stroke in symbol_strokes(bubble.symbol, radius)
        ]
        rings = self._drawn([circle + place for place in self.places], RING_WIDTH)
        return [rings + self._drawn(boxes, FRAME_WIDTH), self._drawn(symbols, SYMBOL_WIDTH)]

    def _drawn(self, strokes: list[NDArray[np.float64]], width: float) -> Plane:
        fine = SCALE * _FINE
        canvas = np.zeros((self.shape[0] * _FINE, self.shape[1] * _FINE), np.uint8)
        lines = [np.rint(((stroke + MARGIN) * fine - 0.5) * 16).astype(np.int32) for stroke in strokes]
        cv2.polylines(canvas, lines, False, 255, round(width * fine) - 1, cv2.LINE_AA, 4)
        return np.asarray(
            cv2.resize(canvas, self.shape[::-1], interpolation=cv2.INTER_AREA) / 255, np.float32
        )


@lru_cache(maxsize=32)
def blank_of(panel: Panel) -> Blank:
    return Blank(panel)
