"""Pens and pencils, and the habits of those who hold them. Lengths are in millimetres."""

from dataclasses import dataclass

import cv2
import numpy as np

# Least and greatest darkness (1 is black), and least and greatest width of line.
TOOLS = {
    "pencil": (0.42, 0.75, 0.4, 0.8),
    "blue pen": (0.55, 0.8, 0.3, 0.5),
    "black pen": (0.75, 0.95, 0.3, 0.7),
}
TOOL_SHARES = (0.55, 0.25, 0.2)
STYLES = {"shaded": 0.45, "spiralled": 0.3, "ticked": 0.125, "crossed": 0.125}

_FIGURES = {
    "0": [[(0, -1), (-0.6, -0.5), (-0.6, 0.5), (0, 1), (0.6, 0.5), (0.6, -0.5), (0, -1)]],
    "1": [[(0.1, -1), (-0.1, 1)]],
    "2": [[(-0.6, -0.6), (0, -1), (0.6, -0.5), (-0.6, 1), (0.7, 1)]],
    "3": [[(-0.5, -0.9), (0.5, -0.7), (-0.1, 0), (0.6, 0.5), (-0.5, 1)]],
    "4": [[(-0.1, -1), (-0.7, 0.3), (0.7, 0.3)], [(0.3, -0.4), (0.3, 1)]],
    "5": [[(0.6, -1), (-0.4, -1), (-0.5, -0.1), (0.6, 0.2), (0.4, 0.9), (-0.5, 0.9)]],
    "6": [[(0.4, -1), (-0.6, 0.3), (0, 1), (0.6, 0.4), (-0.5, 0.2)]],
    "7": [[(-0.6, -1), (0.6, -1), (-0.2, 1)]],
    "8": [[(0, -1), (-0.5, -0.5), (0.6, 0.5), (0, 1), (-0.6, 0.5), (0.5, -0.5), (0, -1)]],
    "9": [[(0.5, -0.2), (-0.6, -0.3), (0, -1), (0.6, -0.6), (0.2, 1)]],
    "−": [[(-0.7, 0), (0.7, 0)]],
    "+": [[(-0.7, 0), (0.7, 0)], [(0, -0.6), (0, 0.6)]],
    ".": [[(0, 0.7), (0.1, 0.75)]],
}


@dataclass(frozen=True)
class Hand:
    tool: str
    style: str
    darkness: float
    width: float
    untidiness: float
    """From 0 to 1: how far marks stray in place, size and pressure."""

    @classmethod
    def random(cls, chance: np.random.Generator) -> "Hand":
        tool = str(chance.choice(list(TOOLS), p=TOOL_SHARES))
        lightest, darkest, thinnest, thickest = TOOLS[tool]
        style = str(chance.choice(list(STYLES), p=list(STYLES.values())))
        darkness, width = chance.uniform(lightest, darkest), chance.uniform(thinnest, thickest)
        return cls(tool, style, darkness, width, chance.beta(2, 2))


TIDY_HAND = Hand("black pen", "spiralled", 0.9, 0.6, 0.0)


class Writer:
    """A hand at work on a page: a grey picture of `scale` pixels to a millimetre, changed in place."""

    def __init__(self, page: np.ndarray, scale: float, hand: Hand, chance: np.random.Generator) -> None:
        self.page, self.scale, self.hand, self.chance = page, scale, hand, chance

    def mark(self, x: float, y: float, radius: float, pressure: float = 1.0, smear: float = 0.0) -> None:
        chance, untidiness = self.chance, self.hand.untidiness
        centre = np.array([x, y]) + chance.normal(0, 0.06 + 0.22 * untidiness, 2)
        size = radius * (1 + chance.normal(0, 0.03 + 0.09 * untidiness))
        if self.hand.style in ("ticked", "crossed"):
            strokes = self._tick(size) if self.hand.style == "ticked" else self._cross(size * 0.8)
        else:
            if chance.random() < 0.1 * untidiness:  # It spills over.
                size = radius + chance.uniform(0.3, 0.8)
            part = chance.uniform(0.45, 0.8) if chance.random() < 0.15 * untidiness else 1.0
            strokes = (self._shading if self.hand.style == "shaded" else self._spiral)(size, part)
        self.draw([stroke + centre for stroke in strokes], pressure, smear)

    def rub_out(self, x: float, y: float, radius: float) -> None:
        """What a rubber leaves of a mark: usually a tenth or so, and sometimes over a third."""
        self.mark(x, y, radius, 0.03 + 0.5 * self.chance.beta(1.3, 5), self.chance.uniform(0.15, 0.5))

    def cross_out(self, x: float, y: float, radius: float) -> None:
        self.mark(x, y, radius)
        centre = np.array([x, y]) + self.chance.normal(0, 0.25, 2)
        self.draw([stroke + centre for stroke in self._cross(radius * self.chance.uniform(1.25, 1.8))])

    def circle(self, x: float, y: float, radius: float) -> None:
        angles = np.linspace(0, 6.6, 24) + self.chance.uniform(0, 6)
        radii = radius + self.chance.uniform(0.3, 1.0, 2)
        self.draw([np.c_[np.cos(angles), np.sin(angles)] * radii + (x, y)])

    def write(self, character: str, x: float, y: float) -> None:
        size = self.chance.uniform(1.6, 2.4)
        centre = np.array([x, y]) + self.chance.normal(0, 0.3, 2)
        strokes = (np.array(stroke) * (0.8 * size, size) for stroke in _FIGURES[character])
        self.draw([stroke + centre + self.chance.normal(0, 0.12, stroke.shape) for stroke in strokes])

    def slip(self, x: float, y: float) -> None:
        """A dot where the point rested or, one time in four, a line of up to 15 mm where it slid."""
        length = self.chance.uniform(2, 15) if self.chance.random() < 0.25 else self.chance.uniform(0, 0.6)
        heading = self.chance.uniform(0, 6.3) + np.cumsum(self.chance.normal(0, 0.2, 6))
        line = np.cumsum(np.c_[np.cos(heading), np.sin(heading)] * length / 6, axis=0)
        self.draw([line + np.array([x, y])], self.chance.uniform(0.4, 1))

    def draw(self, strokes: list[np.ndarray], pressure: float = 1.0, smear: float = 0.0) -> None:
        hand, chance, scale = self.hand, self.chance, self.scale
        points = np.concatenate(strokes)
        left, top = np.maximum((points.min(axis=0) - 2) * scale, 0).astype(int)
        right, bottom = ((points.max(axis=0) + 2) * scale).astype(int)
        patch = self.page[top:bottom, left:right]
        fine = np.zeros((3 * patch.shape[0], 3 * patch.shape[1]), np.uint8)
        lines = [np.rint((stroke * scale - (left, top)) * 3).astype(np.int32) for stroke in strokes]
        cv2.polylines(fine, lines, False, 255, max(1, round(3 * scale * hand.width) - 1))
        ink = cv2.resize(fine, patch.shape[::-1], interpolation=cv2.INTER_AREA) / np.float32(255)
        pencil = hand.tool == "pencil"
        grain = cv2.GaussianBlur(chance.standard_normal(ink.shape, np.float32), (0, 0), 0.08 * scale)
        ink *= 1 + grain / grain.std() * (0.22 if pencil else 0.08)
        if smear:
            ink = cv2.GaussianBlur(ink, (0, 0), smear * scale)
        pressure *= 1 + chance.normal(0, (0.04 + 0.08 * hand.untidiness) * (1 if pencil else 0.5))
        patch[:] = patch * (1 - np.clip(ink * hand.darkness * pressure, 0, 0.97))

    def _turned(self, stroke: np.ndarray, angle: float) -> np.ndarray:
        wobble = self.chance.normal(0, 0.04 + 0.12 * self.hand.untidiness, stroke.shape)
        return stroke @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]) + wobble

    def _gap(self) -> float:
        return self.hand.width * (0.7 + self.chance.uniform(0.3, 1) * self.hand.untidiness)

    def _shading(self, size: float, part: float) -> list[np.ndarray]:
        size -= self.hand.width / 3
        across = np.arange(-0.95 * size, size * (2 * part - 1), self._gap() / 2)
        along = np.sqrt(size**2 - across**2) * (-1) ** np.arange(len(across))
        return [self._turned(np.c_[across, along], self.chance.normal(0.6, 0.4))]

    def _spiral(self, size: float, part: float) -> list[np.ndarray]:
        size = size * part**0.5 - self.hand.width / 2
        angles = np.arange(0, 2 * np.pi * (size / self._gap() + 1), 0.5)
        radii = np.minimum(np.linspace(0, 1.25, len(angles)), 1) * size
        return [
            self._turned(np.c_[np.cos(angles), np.sin(angles)] * radii[:, None], self.chance.uniform(0, 6))
        ]

    def _tick(self, size: float) -> list[np.ndarray]:
        tail = self.chance.uniform(0.7, 1.0 + 0.5 * self.hand.untidiness)
        points = np.array([(-0.65, -0.05), (-0.2, 0.55), (0.2, -0.15), (0.85 * tail, -tail)])
        return [self._turned(points * size, self.chance.normal(0, 0.15))]

    def _cross(self, reach: float) -> list[np.ndarray]:
        diagonals = (np.array([(-1, -way), (0, 0), (1, way)]) for way in (1, -1))
        return [
            self._turned(line * reach * self.chance.uniform(0.85, 1.1, (3, 1)), self.chance.normal(0, 0.12))
            for line in diagonals
        ]
