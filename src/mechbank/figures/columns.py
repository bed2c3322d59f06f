"""Columns, with their end conditions."""

import math
from collections.abc import Callable
from typing import Literal

from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, block, smooth
from mechbank.figures.labels import prose, wording
from mechbank.figures.registry import figure
from mechbank.figures.sections import Section, with_section
from mechbank.figures.sketch import DARK, DASHED, Sketch, Spot

Ends = Literal["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free"]

_HEIGHT, _HALF_WIDTH, _OFFSET, _BOW, _GUIDE = 78.0, 2.3, 16.0, 12.0, 10.0
_PROPPED = 4.4934
"""The least root of tan x = x."""
_MODES: dict[str, Callable[[float], float]] = {
    "pinned-pinned": lambda u: math.sin(math.pi * u),
    "fixed-pinned": lambda u: (math.sin(_PROPPED * u) + _PROPPED * (1 - u - math.cos(_PROPPED * u))) / 6.28,
    "fixed-fixed": lambda u: math.sin(math.pi * u) ** 2,
    "fixed-free": lambda u: 1 - math.cos(math.pi * u / 2),
}


def _foot(sketch: Sketch, kind: str, offset: float) -> None:
    if kind == "fixed":
        marks.wall(sketch, 0, DOWN, 12)
    else:
        if offset:
            sketch.shape(block(-_HALF_WIDTH, -3, offset + 3, 0), DARK)
        marks.support(sketch, offset)
        marks.hinge(sketch, offset, 2.5)
    sketch.write(prose(kind), Spot(complex(-14, 3), LEFT))


def _head(sketch: Sketch, kind: str, offset: float) -> complex:
    """Draws the upper end, and returns the point that takes the load."""
    top = _HEIGHT * UP
    sketch.write(prose(kind), *(Spot(top - clear, LEFT) for clear in ((5, 16) if kind == "free" else (16,))))
    if kind == "fixed":
        sketch.shape(block(-5, -_HEIGHT - _GUIDE, 5, -_HEIGHT), DARK)
        for side in (LEFT, RIGHT):
            marks.wall(sketch, top + 4 * UP + 6.3 * side, side, 5.5)
        top += (_GUIDE + bool(offset) * 2) * UP
    if offset:
        sketch.shape(block(-_HALF_WIDTH, top.imag - 2, offset + 3, top.imag + 2), DARK)
    if kind == "pinned":
        marks.support(sketch, top, LEFT, rolls=True)
        marks.hinge(sketch, top, 2.5)
    return top + offset + (2.5 * UP if offset or kind == "pinned" else 0)


@figure
def column(
    l: Size,
    ends: Ends,
    section: Section | None = None,
    load: Tag = "P",
    e: Tag = None,
    shape: Literal["straight", "buckled"] = "straight",
) -> Drawing:
    sketch = Sketch()
    foot, head = ends.split("-")
    offset = 0 if e is None or e == 0 else _OFFSET
    sketch.shape(block(-_HALF_WIDTH, -_HEIGHT, _HALF_WIDTH, 0))
    if shape == "buckled":
        bent = [complex(-_BOW * _MODES[ends](step / 10), -_HEIGHT * step / 10) for step in range(11)]
        sketch.curve(smooth(bent), dash=DASHED)
    _foot(sketch, foot, offset)
    loaded = _head(sketch, head, offset)
    marks.force(sketch, loaded, UP, load, pulls=False, length=20)
    if offset:
        marks.centre_line(sketch, loaded - offset, loaded - offset + 15 * UP)
        marks.dimension(sketch, loaded + 11 * UP, loaded - offset + 11 * UP, UP, wording(e), 0)
    edge = 11 + 0.7 * offset
    marks.dimension(sketch, edge, edge + _HEIGHT * UP, RIGHT, wording(l))
    loading = "an eccentric" if offset else "an axial"
    return with_section(
        sketch.finish(f"A column, {foot} at the foot and {head} at the top, under {loading} load."), section
    )
