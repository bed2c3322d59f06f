"""How much writing there is in and round each bubble, and of what shape."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from mechbank.scanning.blanks import SCALE, Blank, pixels
from mechbank.scanning.lifting import Lifted
from mechbank.scanning.panels import Box, Field

_DARKEST_SHARE = 12
"""A bubble's darkness is that of its darkest twelfth."""
_ARM_REACH = (0.45, 0.8, 1.15)
"""Millimetres beyond the ring at which the arm of a large cross is looked for."""
_OWN_GROUND = 2.0
"""Millimetres beyond its ring within which writing belongs to a marked bubble."""
_SPECK = 1.5
"""The longest piece of writing, in millimetres, that may be dust or a resting pen."""
_LONGEST_SLIP = 16.0
_WIDEST_SLIP = 1.5


class Spot(NamedTuple):
    """What is in one bubble."""

    ink: float
    """Mean darkness, with the middle counting most."""
    darkness: float
    length: float
    breadth: float
    """Its standard deviations, in millimetres, along its longer and its shorter axis."""
    off_centre: float
    """In radii: how far its centre is from the bubble's."""
    arms: int
    """How many of the four diagonals have a thin line running well out of the bubble."""
    seen: bool


@dataclass(frozen=True, slots=True)
class _Probes:
    offsets: NDArray[np.float64]
    products: NDArray[np.float64]
    weights: NDArray[np.float64]
    circles: NDArray[np.intp]


@lru_cache(maxsize=32)
def _probes(blank: Blank) -> _Probes:
    radius = blank.panel.radius
    rows, columns = np.divmod(blank.inner[0], blank.shape[1])
    offsets = np.c_[columns - columns.mean(), rows - rows.mean()] / SCALE
    weights = np.clip(2 * (1 - np.hypot(*offsets.T) / radius), 0, 1)
    angles = (np.arange(72) + 0.5) * 2 * np.pi / 72
    circle = np.c_[np.cos(angles), np.sin(angles)] * SCALE
    circles = np.stack([blank.indices(circle * (radius + beyond)) for beyond in _ARM_REACH], axis=1)
    products = (offsets[:, None] * offsets[..., None]).reshape(-1, 4)
    return _Probes(offsets, products, weights / weights.sum(), circles)


def spots_of(lifted: Lifted) -> list[Spot]:
    """One for each of the panel's bubbles."""
    blank, probes = lifted.blank, _probes(lifted.blank)
    writing = lifted.writing.ravel()
    inside = np.clip(writing[blank.inner], 0, 1)
    darkness = np.sort(inside)[:, -inside.shape[1] // _DARKEST_SHARE :].mean(axis=1)
    ink = np.where(inside > darkness[:, None] / 4, inside, 0) @ probes.weights

    written = inside >= 0.38 * darkness[:, None]
    shares = written / written.sum(axis=1, keepdims=True)
    centres = shares @ probes.offsets
    squares = (shares @ probes.products).reshape(-1, 2, 2) - centres[:, None] * centres[..., None]
    breadth, length = np.sqrt(abs(np.linalg.eigvalsh(squares))).T
    off_centre = np.hypot(*centres.T) / blank.panel.radius

    # By bubble, circle, quadrant and angle. Near the axes are the neighbouring bubbles, which are left out.
    crossed = (writing[probes.circles] > 0.3 * darkness[:, None, None]).reshape(len(ink), -1, 4, 18)[
        ..., 3:-3
    ]
    arms = (crossed.any(axis=3).all(axis=1) & (crossed[:, -1].mean(axis=2) < 0.7)).sum(axis=1)
    columns = (ink, darkness, length, breadth, off_centre, arms, lifted.ring_seen)
    return [Spot(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def written_area(lifted: Lifted, box: Box, level: float) -> float:
    """Square millimetres of handwriting in a box, away from its edges."""
    return np.count_nonzero(lifted.writing[pixels(box, 0.75, 1.1)] > level) / SCALE**2


def loose_writing(lifted: Lifted, marked: list[int], level: float) -> list[float]:
    """For each field, the area of writing that is not a mark, a speck or one short, straight slip."""
    blank = lifted.blank
    loose = ((lifted.writing > level) & blank.open_paper).view(np.uint8)
    for centre in np.rint(blank.centres[marked]).astype(int).tolist():
        cv2.circle(loose, centre, round((blank.panel.radius + _OWN_GROUND) * SCALE), 0, -1)
    kept = np.zeros_like(loose)
    # Pencil breaks up, so pieces that nearly touch are one.
    joined = cv2.dilate(loose, np.ones((3, 3), np.uint8))
    for outline in cv2.findContours(joined, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        width, length = sorted((side - 1) / SCALE for side in cv2.minAreaRect(outline)[1])
        if length > _LONGEST_SLIP or (length > _SPECK and width > _WIDEST_SLIP):
            cv2.drawContours(kept, [outline], 0, 1, -1)
    kept &= loose
    return [_area(kept, field) for field in blank.panel.fields]


def _area(mask: NDArray[np.uint8], field: Field) -> float:
    return np.count_nonzero(mask[pixels(field.zone)]) / SCALE**2
