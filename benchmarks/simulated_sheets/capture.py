"""What printers, photocopiers, scanners and phones do to a page."""

from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

A4 = np.array([210.0, 297.0])
_MESH = 16
"""Pixels between the points at which a warp, or the light, is worked out."""


@dataclass(frozen=True)
class Conditions:
    """What is the same for all of a sheet's pages."""

    photograph: bool
    dpi: int
    """Of the page within the picture."""
    shrink: float = 1.0
    photocopied: bool = False
    black_and_white: bool = False
    two_sided: bool = False

    @classmethod
    def random(cls, chance: np.random.Generator, *, photograph: bool) -> "Conditions":
        dpi = chance.integers(150, 230) if photograph else chance.choice([150, 200, 300], p=[0.4, 0.4, 0.2])
        return cls(
            photograph,
            int(dpi),
            shrink=chance.uniform(0.88, 0.97) if chance.random() < 0.35 else 1.0,
            photocopied=chance.random() < 0.3,
            black_and_white=not photograph and dpi >= 200 and chance.random() < 0.2,
            two_sided=chance.random() < 0.3,
        )

    @property
    def scale(self) -> int:
        """Pixels to a millimetre at which to draw the paper."""
        return 12 if self.dpi > 230 else 8

    @property
    def source(self) -> str:
        if self.photograph:
            return "photographs"
        return "black and white" if self.black_and_white else "grey scans"

    def names(self) -> list[str]:
        flags = {
            "shrunk to fit": self.shrink < 1,
            "photocopied": self.photocopied,
            "show-through": self.two_sided,
            f"{self.dpi} dpi": not self.photograph,
        }
        return [name for name, holds in flags.items() if holds]


def printed(page: np.ndarray, conditions: Conditions, chance: np.random.Generator) -> np.ndarray:
    """The sheet as the student gets it."""
    ink = 255 - page
    toner, grey = chance.uniform(0.8, 0.97), 0.0
    if conditions.photocopied:
        ink = cv2.GaussianBlur(ink, (0, 0), chance.uniform(0.05, 0.11) * conditions.scale)
        ink = cv2.convertScaleAbs(ink, alpha=chance.uniform(1.0, 1.6))
        toner, grey = chance.uniform(0.62, 0.92), chance.uniform(0.05, 0.25)
        for _ in range(chance.integers(20, 300)):
            speck = int(chance.integers(ink.shape[1])), int(chance.integers(ink.shape[0]))
            cv2.circle(ink, speck, round(chance.uniform(0.04, 0.2) * conditions.scale), 200, -1)
    paper = cv2.convertScaleAbs(ink, alpha=-toner, beta=255)
    if conditions.two_sided:
        back = np.roll(page[:, ::-1], chance.integers(-20, 20, 2), (0, 1))
        back = cv2.GaussianBlur(back, (0, 0), 0.25 * conditions.scale)
        through = chance.uniform(0.03, 0.12)
        paper = cv2.multiply(
            paper, cv2.convertScaleAbs(back, alpha=through, beta=255 * (1 - through)), scale=1 / 255
        )
    if grey:
        paper = _lit(paper, 1 - grey * (1 + 0.25 * _waves(chance, paper.shape, 6)))
    return paper


def captured(page: np.ndarray, conditions: Conditions, chance: np.random.Generator) -> bytes:
    """The bytes of a JPEG, or of a PNG if it is in black and white."""
    picture = (_photographed if conditions.photograph else _scanned)(page, conditions, chance)
    turns = chance.integers(4) if conditions.photograph else 2 * chance.integers(2)
    picture = np.ascontiguousarray(np.rot90(picture, turns))
    if conditions.black_and_white:
        level = np.median(picture[::8, ::8]) * chance.uniform(0.62, 0.78)
        picture = cv2.threshold(picture, level, 255, cv2.THRESH_BINARY)[1]
        return cv2.imencode(".png", picture, [cv2.IMWRITE_PNG_BILEVEL, 1])[1].tobytes()
    return cv2.imencode(".jpg", picture, [cv2.IMWRITE_JPEG_QUALITY, int(chance.integers(50, 92))])[
        1
    ].tobytes()


def _scanned(page: np.ndarray, conditions: Conditions, chance: np.random.Generator) -> np.ndarray:
    across, down = _mesh(A4, conditions)
    skew = np.radians(np.clip(chance.normal(0, 1.2), -3, 3))
    x = across * np.cos(skew) - down * np.sin(skew) + chance.normal(0, 1.2)
    y = across * np.sin(skew) + down * np.cos(skew) + chance.normal(0, 1.2)
    # The feeder's rollers do not turn evenly.
    y += chance.uniform(0, 0.4) * np.sin(down / chance.uniform(12, 40) + chance.uniform(0, 6))
    picture = _warped(page, x, y, conditions, background=int(chance.choice([40, 240])))
    picture = cv2.GaussianBlur(picture, (0, 0), chance.uniform(0.4, 0.8))
    if chance.random() < 0.1:  # Dust on the glass draws a line down the page.
        column = chance.integers(picture.shape[1])
        picture[:, column] = picture[:, column] * chance.uniform(0.5, 0.9)
    tones = (np.arange(256) / 255) ** chance.uniform(0.85, 1.3) * chance.uniform(235, 270)
    return _noisy(cv2.LUT(picture, np.clip(tones, 0, 255).astype(np.uint8)), chance.uniform(1, 5), chance)


def _photographed(page: np.ndarray, conditions: Conditions, chance: np.random.Generator) -> np.ndarray:
    across, down = _mesh(A4 * (1.3, 1.2), conditions)
    turn = np.radians(chance.uniform(-7, 7))
    # A camera about 350 mm away, tilted by up to 20 degrees each way.
    tilt = np.tan(np.radians(chance.uniform(-20, 20, 2)))
    depth = 1 + (tilt[0] * across + tilt[1] * down) / 350
    across, down = across * np.hypot(1, tilt[0]) / depth, down * np.hypot(1, tilt[1]) / depth
    x, y = across * np.cos(turn) - down * np.sin(turn), across * np.sin(turn) + down * np.cos(turn)
    # Aim at the middle of what is seen, then let the paper curl.
    x += 150 * -tilt[0] * 0.2 + chance.uniform(0.2, 1.2) * _waves(chance, across.shape, 4, 1)
    y += 150 * -tilt[1] * 0.4 + chance.uniform(0.2, 1.2) * _waves(chance, across.shape, 4, 1)
    picture = _warped(page, x, y, conditions, background=int(chance.integers(30, 200)))

    light = chance.uniform(0.7, 0.95) * (1 + 0.07 * _waves(chance, across.shape, 3, 1))
    light *= 1 - chance.uniform(0, 0.25) * (across**2 + down**2) / 200**2
    if chance.random() < 0.6:  # The shadow of a hand or of the phone.
        centre, radii = chance.uniform(-130, 130, 2), chance.uniform(30, 110, 2)
        beyond = (np.hypot((x - centre[0]) / radii[0], (y - centre[1]) / radii[1]) - 1) * radii.min()
        light *= 1 - chance.uniform(0.2, 0.55) * (1 - np.tanh(beyond / chance.uniform(2, 15))) / 2
    picture = cv2.GaussianBlur(_lit(picture, light), (0, 0), chance.uniform(0.6, 1.3))
    if chance.random() < 0.3:  # The hand shakes.
        shake = np.eye(3) if chance.random() < 0.5 else np.ones((1, 3))
        picture = cv2.filter2D(picture, -1, shake / 3)
    picture = _noisy(picture, chance.uniform(2, 6), chance)
    if chance.random() < 0.5:  # The phone sharpens it.
        picture = cv2.addWeighted(picture, 1.6, cv2.GaussianBlur(picture, (0, 0), 1.5), -0.6, 0)
    return picture


def _mesh(view: np.ndarray, conditions: Conditions) -> list[np.ndarray]:
    """Millimetres from the middle of the picture, at every point of the mesh."""
    step = _MESH * 25.4 / conditions.dpi
    counts = np.rint(view / step).astype(int)
    return list(np.meshgrid(*((np.arange(count) - (count - 1) / 2) * step for count in counts)))


def _warped(
    page: np.ndarray, x: np.ndarray, y: np.ndarray, conditions: Conditions, background: int
) -> np.ndarray:
    maps = (
        cv2.resize(
            ((along / conditions.shrink + side / 2) * conditions.scale).astype(np.float32),
            None,
            fx=_MESH,
            fy=_MESH,
        )
        for along, side in zip((x, y), A4, strict=True)
    )
    return cv2.remap(page, *maps, cv2.INTER_LINEAR, borderValue=background)


def _waves(chance: np.random.Generator, shape: tuple[int, ...], count: int, step: int = _MESH) -> np.ndarray:
    """A smooth random surface of about unit height, with `count` rises and falls across it."""
    knots = chance.standard_normal((count + 1, count), np.float32)
    return cv2.resize(knots, (shape[1] // step, shape[0] // step), interpolation=cv2.INTER_CUBIC)


def _lit(picture: np.ndarray, light: np.ndarray) -> np.ndarray:
    levels = cv2.resize(np.clip(light, 0, 1).astype(np.float32), picture.shape[::-1])
    return cv2.multiply(picture, levels, dtype=cv2.CV_8U)


@cache
def _noise() -> np.ndarray:
    return np.random.default_rng(0).normal(0, 25, (4000, 3200)).clip(-127, 127).astype(np.int8)


def _noisy(picture: np.ndarray, deviation: float, chance: np.random.Generator) -> np.ndarray:
    top, left = chance.integers(400, size=2)
    noise = _noise()[top : top + picture.shape[0], left : left + picture.shape[1]]
    return cv2.addWeighted(picture, 1, noise, deviation / 25, 0, dtype=cv2.CV_8U)
