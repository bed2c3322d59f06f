"""Curved bars, frames, hooks, rings and links. The critical section is right of the centre of curvature."""

import math
from typing import Literal

from mechbank._support.errors import InputError
from mechbank._support.units import quantity_text
from mechbank.figures import marks
from mechbank.figures.arguments import Positive, Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, Outline, arc, clamp, disc, polar, polygon, smooth
from mechbank.figures.labels import is_given, joined, magnitude, proportion, prose, stacked, wording
from mechbank.figures.layout import beside, captioned
from mechbank.figures.registry import Measure, figure
from mechbank.figures.sections import Section, radial_section
from mechbank.figures.sketch import CHAIN, DASHED, PALE, THICK, THIN, WHITE, Sketch, Spot

Sense = Literal["opening", "closing"]

_RING = 34.0


def _half_depth(section: Section, R: Size, radius: float, most: float = 0.5) -> float:
    return radius * proportion(section.depth, R, 0.24, 0.4, most) / 2


def _band(sketch: Sketch, radius: float, half: float, start: float, end: float) -> None:
    sketch.shape([*arc(0, radius + half, start, end), *arc(0, radius - half, end, start)])
    sketch.curve(arc(0, radius, start, end), THIN, CHAIN)


def _with_cut(sketch: Sketch, inner: float, outer: float, section: Section, description: str) -> Drawing:
    sketch.line(inner - 2.5, outer + 2.5)
    sketch.write(wording("X"), Spot(inner - 2.5, LEFT))
    sketch.write(wording("X"), Spot(outer + 2.5, RIGHT))
    return beside(sketch.finish(description), captioned(radial_section(section), wording("Section X–X")))


def _opposed_forces(sketch: Sketch, x: float, reach: float, load: Tag, *, pulls: bool) -> None:
    for side in (UP, DOWN):
        marks.force(sketch, x + reach * side, side, load, pulls=pulls, length=17)


@figure
def curved_bar(
    section: Section, R: Size, moment: Tag = "M", sense: Sense = "closing", angle: Size = None
) -> Drawing:
    sketch, radius = Sketch(), 60.0
    half = _half_depth(section, R, radius, 0.36) if angle is None else 4.0
    sweep = clamp(math.degrees(angle), 60, 150) / 2 if is_given(angle) else 48
    _band(sketch, radius, half, 90 - sweep, 90 + sweep)
    for sign in (-1, 1):
        end = 90 + sign * sweep
        sketch.line(0, polar(radius - half, end), width=THIN, dash=DASHED)
        facing, turn = end + 90 * sign, 70 * sign * (1 if sense == "closing" else -1)
        marks.couple(sketch, polar(radius, end), half + 7, facing - turn, facing + turn, moment)
    if angle is not None:
        sketch.curve(arc(0, 16, 90 - sweep, 90 + sweep), THIN)
        sketch.write(wording(angle), Spot(polar(17, 100), polar(1, 100)))
    marks.radius(sketch, 0, radius, 90 - 0.45 * sweep, R, half + 5)
    return beside(
        sketch.finish(f"A curved bar under end couples that are {sense} it."), radial_section(section)
    )


def _u_outline(radius: float, legs: float, sign: int = 1) -> Outline:
    return [
        (complex(-legs, -sign * radius),),
        *arc(0, radius, 90 * sign, -90 * sign),
        (complex(-legs, sign * radius),),
    ]


@figure
def c_frame(section: Section, R: Size, c: Tag, load: Tag, sense: Sense) -> Drawing:
    if isinstance(c, int | float) and c < 0:
        raise InputError(
            "the load line of a c_frame must lie beyond the centre of curvature", "Make c positive"
        )
    sketch, half = Sketch(), _half_depth(section, R, _RING)
    reach = 0 if c == 0 else _RING * proportion(c, R, 1.25, 1.6, 2.1)
    sketch.shape([*_u_outline(_RING + half, reach + 8), *_u_outline(_RING - half, reach + 8, -1)])
    sketch.curve(_u_outline(_RING, reach + 8), THIN, CHAIN)
    marks.centre_line(sketch, complex(-reach, -_RING - half), complex(-reach, _RING + half))
    _opposed_forces(sketch, -reach, _RING + half, load, pulls=sense == "opening")
    if reach:
        marks.dimension(sketch, -reach, 0, DOWN, wording(c), 0)
        sketch.line(4 * UP, 4 * DOWN, width=THIN)
    marks.radius(sketch, 0, _RING, 55, R, half + 5)
    return _with_cut(
        sketch, _RING - half, _RING + half, section, f"A C-shaped bar, with two forces {sense} it."
    )


@figure
def slit_ring(section: Section, R: Size, load: Tag, sense: Sense) -> Drawing:
    sketch, half = Sketch(), _half_depth(section, R, _RING)
    _band(sketch, _RING, half, -174, 174)
    _opposed_forces(sketch, 0, _RING + half, load, pulls=sense == "opening")
    marks.radius(sketch, 0, _RING, 140, R, half + 5)
    return _with_cut(sketch, _RING - half, _RING + half, section, f"A slit ring, with two forces {sense} it.")


@figure
def closed_ring(
    section: Section, R: Size, load: Tag, sense: Literal["tensile", "compressive"] = "tensile"
) -> Drawing:
    sketch, half = Sketch(), _half_depth(section, R, _RING)
    sketch.shape(disc(0, _RING + half))
    sketch.shape(disc(0, _RING - half), WHITE)
    sketch.curve(disc(0, _RING), THIN, CHAIN)
    _opposed_forces(sketch, 0, _RING + half, load, pulls=sense == "tensile")
    marks.radius(sketch, 0, _RING, 140, R, half + 5)
    return beside(
        sketch.finish(f"A closed ring under a {sense} load along a diameter."), radial_section(section)
    )


@figure
def chain_link(section: Section, R: Size, l: Size, load: Tag) -> Drawing:
    sketch, radius = Sketch(), 26.0
    half, side = _half_depth(section, R, radius), radius * proportion(l, R, 1.4, 2, 2.6) / 2

    def loop(r: float) -> Outline:
        return [*arc(side, r, -90, 90), *arc(-side, r, 90, 270), (complex(side, r),)]

    sketch.shape(loop(radius + half))
    sketch.shape(loop(radius - half), WHITE)
    sketch.curve(loop(radius), THIN, CHAIN)
    for end in (LEFT, RIGHT):
        marks.force(sketch, (side + radius + half) * end, end, load, pulls=True)
        marks.centre_line(sketch, side * end + 2 * UP, side * end + (radius + half) * DOWN)
    marks.dimension(sketch, complex(-side, radius + half), complex(side, radius + half), DOWN, wording(l), 8)
    marks.radius(sketch, side, radius, 55, R, half + 5)
    return beside(sketch.finish("A chain link, pulled along its length."), radial_section(section))


def _hook_outline(inner: float, depth: float, shank: float) -> Outline:
    """From the tip round the throat to the shank, and back round the outside."""
    thickness = {
        45: 0.8,
        22: 0.95,
        0: 1,
        -30: 0.99,
        -60: 0.92,
        -90: 0.8,
        -120: 0.66,
        -150: 0.5,
        -180: 0.33,
        -205: 0.1,
    }
    back = [polar(inner + depth * share, angle) for angle, share in thickness.items()]
    throat, neck, left, right = polar(inner, 45), -50j, shank - 6, shank + 6
    return [
        *arc(0, inner, -205, 45),
        (throat + polar(10, 135), left + neck + 18 * DOWN, left + neck),
        *polygon(left + neck + 6 * UP, right + neck + 6 * UP, right + neck),
        (right + neck + 9 * DOWN, back[0] - (back[1] - back[0]) * 0.5, back[0]),
        *smooth(back),
    ]


@figure
def hook(section: Section, R1: Size, load: Tag, a: Size = None, e: Size = None) -> Drawing:
    if a is not None and e is not None:
        raise InputError("a hook's load line is placed twice", "Give a or e, not both")
    sketch, inner, depth = Sketch(), 25.0, 20.0
    line = (-7.0 if isinstance(e, int | float) and e < 0 else 7.0) if e else 0.0
    if isinstance(a, int | float) and isinstance(R1, int | float) and not math.isclose(a, R1):
        line = 7.0 if a < R1 else -7.0
    sketch.shape(_hook_outline(inner, depth, line))
    foot = complex(line, inner + 0.8 * depth)
    marks.centre_line(sketch, line + 56 * UP, foot)
    marks.force(sketch, line + 56 * UP, UP, None, pulls=True, length=12)
    marks.arrow(sketch, foot, foot + 22 * DOWN, THICK)
    if e:
        sketch.write(magnitude(load), Spot(foot + 23 * DOWN, DOWN))
        marks.dimension(sketch, 0, foot + 2 * UP, DOWN, magnitude(e), 9)
    else:
        sketch.write(magnitude(load), Spot(foot + 16 * DOWN - 2, LEFT))
    marks.dimension(sketch, foot + 2 * UP, inner, DOWN, wording(a), 9)
    marks.radius(sketch, 0, inner, 215, R1, 0.6 * depth + 4)
    return _with_cut(sketch, inner, inner + depth, section, "A crane hook, with its load.")


@figure
def curved_stress(r_inner: Positive, r_outer: Positive, inner: float, outer: float) -> Drawing:
    """By Winkler and Bach the stress is a + b/r, so its values at the edges fix it."""
    if r_inner >= r_outer or not (inner or outer):
        raise InputError("curved_stress needs the inner radius first, and a stress that is not zero")
    sketch, width = Sketch(), 150.0
    b = (inner - outer) / (1 / r_inner - 1 / r_outer)
    a = inner - b / r_inner
    scale = 62 / (max(inner, outer, 0) - min(inner, outer, 0))

    def at(r: float) -> complex:
        return complex(width * (r - r_inner) / (r_outer - r_inner), -scale * (a + b / r))

    radii = [r_inner * (r_outer / r_inner) ** (step / 24) for step in range(25)]
    sketch.shape(polygon(0, *map(at, radii), width), PALE)
    for r, stress, name, side in (
        (r_inner, inner, "inner edge", LEFT),
        (r_outer, outer, "outer edge", RIGHT),
    ):
        kind = "tension" if stress > 0 else "compression" if stress else ""
        value = stacked(prose(name), prose(quantity_text(stress / 1e6, "MPa")), prose(kind))
        sketch.write(value, Spot(at(r) + side, side))
    if inner * outer < 0:
        zero = at(-b / a)
        marks.hinge(sketch, zero, 1.6)
        where = joined(
            prose("zero at"), " ", wording(Measure(0, quantity_text(-b / a * 1e3, "mm")), "r = {}")
        )
        sketch.write(where, Spot(zero + 1, RIGHT + (UP if inner > 0 else DOWN)))
    return sketch.finish("The stress across a curved section, from its inner edge to its outer.")
