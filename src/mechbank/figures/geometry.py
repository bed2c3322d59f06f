"""Points on the page as complex numbers, so that adding moves them and multiplying turns them."""

import cmath
import math
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j

Outline = list[tuple[complex, ...]]
"""Its start, then a line to each single point and a cubic curve through each three."""


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


def box_of(points: Sequence[complex]) -> Box:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def union(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def clamp(value: float, low: float, high: float) -> float:
    return max(low, min(high, value))


def polar(radius: float, degrees: float) -> complex:
    """Angles run anticlockwise on the page, from the right."""
    return cmath.rect(radius, -math.radians(degrees))


def along(point: complex, direction: complex) -> float:
    return (point * direction.conjugate()).real


def arc(centre: complex, radius: float, start: float, end: float) -> Outline:
    count = max(1, math.ceil(abs(end - start) / 90))
    step = (end - start) / count
    handle = -4j / 3 * math.tan(math.radians(step) / 4)
    spokes = [polar(radius, start + step * index) for index in range(count + 1)]
    curves = [(centre + a + a * handle, centre + b - b * handle, centre + b) for a, b in pairwise(spokes)]
    return [(centre + spokes[0],), *curves]


def disc(centre: complex, radius: float) -> Outline:
    return arc(centre, radius, 0, 360)


def polygon(*corners: complex) -> Outline:
    return [(corner,) for corner in corners]


def block(left: float, top: float, right: float, bottom: float) -> Outline:
    return polygon(complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom))


def smooth(points: Sequence[complex]) -> Outline:
    """A Catmull-Rom curve through the points."""
    padded = [2 * points[0] - points[1], *points, 2 * points[-1] - points[-2]]
    fours = zip(padded, padded[1:], padded[2:], padded[3:], strict=False)
    return [(points[0],), *((b + (c - a) / 6, c - (d - b) / 6, c) for a, b, c, d in fours)]


@cache
def _bezier_weights(steps: int) -> list[tuple[float, float, float, float]]:
    ts = [step / steps for step in range(1, steps + 1)]
    return [((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3) for t in ts]


def flatten(outline: Outline, closed: bool, steps: int = 6) -> list[complex]:
    weights = _bezier_weights(steps)
    points: list[complex] = []
    for piece in outline:
        if len(piece) == 1:
            points.append(piece[0])
        else:
            start, (first, second, end) = points[-1], piece
            points += [a * start + b * first + c * second + d * end for a, b, c, d in weights]
    return [*points, points[0]] if closed else points


def crosses(points: Sequence[complex], box: Box) -> bool:
    """Whether the line through the points enters the box."""
    left, top, right, bottom = box
    for a, b in pairwise(points):
        ax, ay, bx, by = a.real, a.imag, b.real, b.imag
        if (ax < left > bx) or (ax > right < bx) or (ay < top > by) or (ay > bottom < by):
            continue
        sides = [(bx - ax) * (y - ay) - (by - ay) * (x - ax) for x in (left, right) for y in (top, bottom)]
        if min(sides) <= 0 <= max(sides):
            return True
    return False


def encloses(points: Sequence[complex], point: complex) -> bool:
    x, y = point.real, point.imag
    crossings = sum(
        x < a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag)
        for a, b in pairwise(points)
        if (a.imag > y) != (b.imag > y)
    )
    return crossings % 2 == 1


def spread(lengths: Sequence[float], least: Sequence[float], total: float) -> list[float]:
    """Widths as nearly in proportion as their least sizes allow. They pass `total` only if those do."""
    pinned: set[int] = set()
    while True:
        free = [index for index in range(len(lengths)) if index not in pinned]
        room = total - sum(least[index] for index in pinned)
        scale = room / sum(lengths[index] for index in free) if free else 0
        cramped = {index for index in free if lengths[index] * scale < least[index]}
        if not cramped:
            return [least[i] if i in pinned else length * scale for i, length in enumerate(lengths)]
        pinned |= cramped
