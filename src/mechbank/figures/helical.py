"""Helical springs. Each stands on x = 0, and shows a usual number of turns and not the true one."""

import cmath
import math
from dataclasses import dataclass
from typing import Literal

from mechbank._support.errors import InputError
from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, arc, block, disc, polygon
from mechbank.figures.labels import DIAMETER, Words, magnitude, named, proportion, stacked, wording
from mechbank.figures.registry import figure
from mechbank.figures.sketch import DARK, GREY, MEDIUM, THIN, WHITE, Sketch, Spot

_RADIUS, _WIRE, _CLOSE, _OPEN = 19.0, 2.0, 7.5, 20.0
_ROUND = 0.5523
"""The handle of a cubic curve that makes a quarter of a circle."""


@dataclass(frozen=True)
class Coil:
    d: Size
    D: Size
    n: Size
    R: Size
    inside: Size
    alpha: Size

    def particulars(self, *more: Words) -> Words:
        return stacked(named(self.d, "wire Ø{}"), *more, named(self.n, "{} coils"))

    def diameter(self) -> Words:
        return (
            named(self.D, "mean Ø{}") or named(self.R, "mean radius {}") or named(self.inside, "inside Ø{}")
        )


@figure
def coil(
    d: Size = None, D: Size = None, n: Size = None, R: Size = None, inside: Size = None, alpha: Size = None
) -> Coil:
    if sum(size is not None for size in (D, R, inside)) > 1:
        raise InputError("a coil takes only one of D, R and inside")
    return Coil(d, D, n, R, inside, alpha)


def _strand(sketch: Sketch, start: complex, end: complex, fill: float) -> None:
    """A length of wire with round ends."""
    ahead = _WIRE * (end - start) / abs(end - start)
    outline = polygon(start - ahead * 1j)
    for centre, out in ((end, ahead), (start, -ahead)):
        side = out * 1j
        outline.append((centre - side,))
        for a, b in ((-side, out), (out, side)):
            outline.append((centre + a + _ROUND * b, centre + b + _ROUND * a, centre + b))
    sketch.shape(outline, fill, 0.6)


def _wind(
    sketch: Sketch, top: float, turns: int, pitch: float, stem: float = 0, radius: float = _RADIUS
) -> float:
    """A right-handed coil, with a stem at each end if it is to be pulled. Returns where it ends."""
    first = top + (stem + pitch / 4 if stem else _WIRE)
    bends = [complex(radius * (-1) ** half, first + pitch * half / 2) for half in range(2 * turns)]
    last = bends[-1].imag
    bottom = last + (stem + pitch / 4 if stem else _WIRE)
    if stem:
        _strand(sketch, (top + _WIRE) * DOWN, (top + stem) * DOWN, GREY)
        _strand(sketch, (bottom - stem) * DOWN, (bottom - _WIRE) * DOWN, GREY)
    ends = (
        [(top + stem) * DOWN, (bottom - stem) * DOWN]
        if stem
        else [-bends[0].conjugate(), -bends[-1].conjugate()]
    )
    path = [ends[0], *bends, ends[1]]
    for offset, fill in ((0, GREY), (1, WHITE)):
        for start, end in zip(path[offset::2], path[offset + 1 :: 2], strict=False):
            _strand(sketch, start, end, fill)
    return bottom


def _describe(
    sketch: Sketch, spring: Coil, top: float, bottom: float, *, with_diameter: bool = False
) -> None:
    words = spring.particulars(spring.diameter() if with_diameter else Words())
    sketch.write(words, Spot(complex(-_RADIUS - 6, (top + bottom) / 2), LEFT))


def _measure(sketch: Sketch, spring: Coil, y: float, side: complex, clear: float) -> None:
    if spring.R is not None:
        left, right, words = 0.0, _RADIUS, wording(spring.R, "R {}")
    elif spring.inside is not None:
        left, right, words = _WIRE - _RADIUS, _RADIUS - _WIRE, wording(spring.inside, "inside Ø{}")
    else:
        left, right, words = -_RADIUS, _RADIUS, wording(spring.D, DIAMETER)
    marks.dimension(sketch, complex(left, y), complex(right, y), side, words, clear)


def _helix_angle(sketch: Sketch, spring: Coil, bend: complex) -> None:
    if spring.alpha is not None:
        slope = complex(2 * _RADIUS, -_OPEN / 2)
        sketch.line(bend + 3, bend + 32, width=THIN)
        sketch.line(bend + 0.08 * slope, bend + 0.82 * slope, width=THIN)
        sketch.curve(arc(bend, 27, 0, -math.degrees(cmath.phase(slope))), THIN)
        sketch.write(wording(spring.alpha), Spot(bend + 33 + 4 * UP, RIGHT))


def _plate(sketch: Sketch, y: float, half: float = _RADIUS + 6) -> None:
    sketch.shape(block(-half, y - 3, half, y), DARK)


def _standing(sketch: Sketch, spring: Coil, turns: int) -> float:
    """On the ground, under a plate whose underside is at y = 0."""
    is_open = spring.alpha is not None
    bottom = _wind(sketch, 0, 3 if is_open else turns, _OPEN if is_open else _CLOSE + 1.5)
    _plate(sketch, 0)
    marks.wall(sketch, bottom * DOWN, DOWN, _RADIUS + 9)
    _measure(sketch, spring, bottom + 3, DOWN, 7)
    _describe(sketch, spring, 0, bottom)
    _helix_angle(sketch, spring, complex(_RADIUS, _WIRE + _OPEN))
    return bottom


@figure
def helical_spring(
    coil: Coil, load: Tag = None, sense: Literal["tensile", "compressive"] = "tensile", torque: Tag = None
) -> Drawing:
    sketch = Sketch()
    if sense == "compressive":
        bottom = _standing(sketch, coil, 7)
        end, out = 3 * UP, UP
    else:
        turns, pitch = (7, _CLOSE) if coil.alpha is None else (3, _OPEN)
        bottom = _wind(sketch, 0, turns, pitch, 9)
        marks.wall(sketch, 0, UP, 10)
        _measure(sketch, coil, 9 + pitch / 4 - _WIRE, UP, 16 + pitch / 4)
        _describe(sketch, coil, 0, bottom)
        _helix_angle(sketch, coil, complex(_RADIUS, 9 + 1.25 * _OPEN))
        end, out = bottom * DOWN, DOWN
    if coil.R is not None:
        marks.centre_line(sketch, 0, bottom * DOWN)
    if torque is not None:
        marks.twist(sketch, end + (11 * UP if out == UP else 3 * DOWN), 14 * RIGHT, torque)
    if load is not None:
        marks.force(sketch, end, out, load, pulls=sense == "tensile", length=19 if torque is None else 26)
    kind = "A close-coiled" if coil.alpha is None else "An open-coiled"
    return sketch.finish(f"{kind} helical spring.")


@figure
def springs_in_series(first: Coil, second: Coil, load: Tag = None) -> Drawing:
    sketch, top = Sketch(), 0.0
    marks.wall(sketch, 0, UP, 14)
    for spring, other in ((first, second), (second, first)):
        bottom = _wind(sketch, top, 5, _CLOSE, 6, _RADIUS * proportion(spring.D, other.D, 0.65, 1, 1))
        _describe(sketch, spring, top, bottom, with_diameter=True)
        marks.hinge(sketch, bottom * DOWN, 2.4)
        top = bottom + 2
    marks.force(sketch, top * DOWN, DOWN, load, pulls=True, length=17)
    return sketch.finish("Two helical springs in series.")


@figure
def nested_springs(outer: Coil, inner: Coil, load: Tag = None) -> Drawing:
    sketch, height = Sketch(), 62.0
    for spring, name, radius, wire, side in (
        (outer, "outer", 29, 3.6, LEFT),
        (inner, "inner", 15, 2.4, RIGHT),
    ):
        rise = (height - 2 * wire) / 11
        cuts = [complex(radius * (-1) ** half, wire + rise * half) for half in range(12)]
        if name == "inner":
            sketch.shape(block(-radius - wire - 1, 0, radius + wire + 1, height), WHITE, 0)
        for a, b in zip(cuts[::2], cuts[1::2], strict=True):
            sketch.shape(polygon(a + wire * UP, b + wire * UP, b + wire * DOWN, a + wire * DOWN), WHITE, THIN)
        for cut in cuts:
            sketch.shape(disc(cut, wire), DARK, 0.6)
        words = stacked(wording(name), spring.particulars(spring.diameter()))
        target = cuts[6] if side == RIGHT else cuts[5]
        # The inner spring's leader slants, to pass between two of the outer one's wires.
        level = target.imag - (2 * rise if name == "inner" else 0)
        sketch.write(words, Spot(complex(42 * side.real, level), side, target))
    _plate(sketch, 0, 36)
    marks.wall(sketch, height * DOWN, DOWN, 38)
    marks.force(sketch, 3 * UP, UP, load, pulls=False, length=19)
    return sketch.finish("Two concentric helical springs under one plate, in section.")


@figure
def falling_weight(coil: Coil, weight: Tag, h: Size) -> Drawing:
    sketch = Sketch()
    _standing(sketch, coil, 5)
    falling_block(sketch, 3 * UP, weight, h, _RADIUS + 6)
    return sketch.finish("A weight about to fall on a helical spring.")


def falling_block(sketch: Sketch, landing: complex, weight: Tag, height: Size, half_landing: float) -> None:
    under = landing + 22 * UP
    sketch.shape(block(under.real - 10, under.imag - 14, under.real + 10, under.imag), DARK)
    marks.arrow(sketch, under + 2 * DOWN, under + 14 * DOWN, MEDIUM)
    sketch.write(magnitude(weight), Spot(under - 11 + 7 * UP, LEFT))
    marks.dimension(sketch, under + 10, landing + half_landing, RIGHT, wording(height))


@figure
def safety_valve(coil: Coil, d_valve: Size, p: Tag) -> Drawing:
    sketch, bore = Sketch(), 21.0
    bottom = _wind(sketch, 0, 5, _CLOSE + 1.5)
    marks.wall(sketch, 0, UP, _RADIUS + 9)
    _describe(sketch, coil, 0, bottom, with_diameter=True)
    seat = bottom + 3
    _plate(sketch, seat, bore + 5)
    for sign in (-1, 1):
        sketch.shape(block(sign * bore, seat, sign * (bore + 5), seat + 26))
    for x in (-14, -4.7, 4.7, 14):
        marks.arrow(sketch, complex(x, seat + 11), complex(x, seat))
    sketch.write(wording(p), Spot((seat + 12) * DOWN, DOWN))
    marks.dimension(
        sketch, complex(-bore, seat + 26), complex(bore, seat + 26), DOWN, wording(d_valve, DIAMETER), 6
    )
    return sketch.finish("A helical spring that holds a valve shut against a pressure.")
