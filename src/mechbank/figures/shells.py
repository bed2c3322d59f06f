"""Thin cylinders, spheres and tanks."""

from collections.abc import Sequence

from mechbank._support.errors import InputError
from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, Outline, arc, block, disc, polar, polygon
from mechbank.figures.labels import DIAMETER, named, wording
from mechbank.figures.registry import figure
from mechbank.figures.sketch import DARK, MEDIUM, PALE, THIN, WHITE, Sketch, Spot

BORE = 29.0
_WALL = 3.5
_OUTSIDE = BORE + _WALL


def pressure(sketch: Sketch, p: Tag, bore: float = BORE, centre: complex = 0) -> None:
    if p is not None:
        for angle in range(30, 390, 60):
            marks.arrow(sketch, centre + polar(bore - 8, angle), centre + polar(bore, angle))
        sketch.write(wording(p), Spot(centre, 0))


def _wall(sketch: Sketch, t: Size, target: complex) -> None:
    sketch.note(named(t, "wall {}"), target, 62, 80, reach=11)


def _ring(sketch: Sketch, centre: complex, d: Size, t: Size, p: Tag, outside: Size = None) -> None:
    sketch.shape(disc(centre, _OUTSIDE))
    sketch.shape(disc(centre, BORE), WHITE)
    pressure(sketch, p, BORE, centre)
    _wall(sketch, t, centre + polar(_OUTSIDE, 62))
    sizes = [(BORE, wording(d, DIAMETER)), (_OUTSIDE, wording(outside, "outside Ø{}"))]
    for row, (radius, words) in enumerate(size for size in sizes if size[1]):
        marks.dimension(sketch, centre - radius, centre + radius, DOWN, words, _OUTSIDE + 7 + 24 * row)


@figure
def pipe(d: Size = None, t: Size = None, p: Tag = None) -> Drawing:
    sketch = Sketch()
    _ring(sketch, 0, d, t, p)
    return sketch.finish("The section of a thin tube.")


def _seam(sketch: Sketch, start: complex, end: complex) -> None:
    sketch.line(start, end, width=0.6)
    run, count = (end - start) / abs(end - start), round(abs(end - start) / 7)
    for index in range(count):
        marks.dot(sketch, start + (end - start) * (index + 0.5) / count + 2.6j * run, 0.8)


def _element(sketch: Sketch, centre: complex, hoop: Tag, longitudinal: Tag) -> None:
    sketch.shape(block(centre.real - 7, centre.imag - 7, centre.real + 7, centre.imag + 7))
    for side in (UP, DOWN, LEFT, RIGHT):
        marks.arrow(sketch, centre + 7 * side, centre + 20 * side, MEDIUM)
    sketch.write(wording(hoop), Spot(centre + 18 * UP + 1.5, RIGHT))
    sketch.write(wording(longitudinal), Spot(centre + 20, RIGHT))


@figure
def thin_cylinder(
    d: Size = None,
    t: Size = None,
    l: Size = None,
    p: Tag = None,
    outside: Size = None,
    seams: Sequence[Tag] = (),
    stresses: Sequence[Tag] = (),
) -> Drawing:
    if len(seams) not in (0, 2) or len(stresses) not in (0, 2):
        raise InputError(
            "seams and stresses each take two items", "Write [eta_long, eta_circ] or ['σ_h', 'σ_l']"
        )
    sketch, length = Sketch(), 130.0
    sketch.shape(block(0, -_OUTSIDE, length, _OUTSIDE), WHITE)
    for x in (0, length):
        sketch.shape(block(x - 1.5, -_OUTSIDE - 1.5, x + 1.5, _OUTSIDE + 1.5))
    if seams:
        girth = 0.72 * length
        _seam(sketch, complex(1.5, 24), complex(length - 1.5, 24))
        _seam(sketch, complex(girth, -_OUTSIDE), complex(girth, _OUTSIDE))
        sketch.note(wording(seams[0], "η = {}"), complex(18, 24), 80, reach=9)
        sketch.note(wording(seams[1], "η = {}"), complex(girth, -22), 55, reach=16)
    if stresses:
        _element(sketch, complex(48, -7) if seams else length / 2, *stresses)
    elif not seams:
        marks.centre_line(sketch, -5, length + 5)
    floor = (_OUTSIDE + 1) * DOWN
    marks.dimension(sketch, 1.5 + floor, length - 1.5 + floor, DOWN, wording(l), 6)
    _ring(sketch, length + 18 + _OUTSIDE, d, t, p, outside)
    seamed = ", with a seam along it and one round it," if seams else ""
    return sketch.finish(f"A closed thin cylinder{seamed} and its section.")


@figure
def capsule(d: Size = None, t: Size = None, l: Size = None, p: Tag = None, t_end: Size = None) -> Drawing:
    sketch, half = Sketch(), 48.0

    def loop(r: float) -> Outline:
        return [*arc(half, r, -90, 90), *arc(-half, r, 90, 270)]

    end = BORE + (_WALL if t_end is None else 2.2)
    sketch.shape(loop(end))
    sketch.shape(block(-half, -_OUTSIDE, half, _OUTSIDE))
    sketch.shape(loop(BORE), WHITE)
    if p is not None:
        for x, side in ((x, side) for x in (12, 36) for side in (UP, DOWN)):
            marks.arrow(sketch, x + (BORE - 9) * side, x + BORE * side)
        for angle in (-45, 0, 45):
            marks.arrow(sketch, half + polar(BORE - 9, angle), half + polar(BORE, angle))
            marks.arrow(sketch, -half - polar(BORE - 9, angle), -half - polar(BORE, angle))
        sketch.write(wording(p), Spot(30, 0))
    marks.dimension(sketch, complex(-half, -BORE), complex(-half, BORE), RIGHT, wording(d, DIAMETER), 0)
    _wall(sketch, t, _OUTSIDE * UP - 30)
    _wall(sketch, t_end, half + polar(end, 62))
    marks.dimension(sketch, complex(-half, _OUTSIDE), complex(half, _OUTSIDE), DOWN, wording(l), 7)
    return sketch.finish("A thin cylinder with hemispherical ends, in section.")


@figure
def thin_sphere(d: Size = None, t: Size = None, p: Tag = None, r: Size = None) -> Drawing:
    sketch = Sketch()
    _ring(sketch, 0, d, t, None)
    # The far half of the equator tells a sphere from a tube.
    equator = [tuple(complex(q.real, 0.4 * q.imag) for q in piece) for piece in arc(0, BORE, 0, 180)]
    sketch.curve(equator, THIN)
    if p is not None:
        for angle in (55, 90, 125, 235, 270, 305):
            marks.arrow(sketch, polar(BORE - 8, angle), polar(BORE, angle))
        sketch.write(wording(p), Spot(1j if r is None else 2.5j, 0 if r is None else DOWN))
    marks.radius(sketch, 0, BORE, 15, r, _WALL + 6)
    return sketch.finish("A thin sphere, in section.")


@figure
def wound_cylinder(d: Size, t: Size, d_wire: Size, p: Tag = None) -> Drawing:
    sketch, wire, count, bore = Sketch(), 2.6, 22, 24.0
    length = 2 * wire * count
    for side in (UP, DOWN):
        sketch.shape(
            polygon(
                *(
                    x + y * side
                    for x, y in ((-8, bore), (length + 8, bore), (length + 8, bore + 5), (-8, bore + 5))
                )
            )
        )
        for index in range(count):
            sketch.shape(disc(wire * (2 * index + 1) + (bore + 5 + wire) * side, wire), DARK, THIN)
        if p is not None:
            for step in range(4):
                marks.arrow(sketch, 58 + 16 * step + (bore - 10) * side, 58 + 16 * step + bore * side)
    for x in (-8, length + 8):
        sketch.shape(block(x - 2, -bore - 5, x + 2, bore + 5))
    sketch.write(wording(p), Spot(82, 0))
    marks.dimension(sketch, complex(4, -bore), complex(4, bore), RIGHT, wording(d, DIAMETER), 0)
    marks.dimension(sketch, length + 10 + bore * DOWN, length + 10 + (bore + 5) * DOWN, RIGHT, wording(t))
    sketch.note(named(d_wire, "wire Ø{}"), 9 * wire + (bore + 5 + wire) * UP, 40)
    return sketch.finish("A closed cylinder wound with one layer of wire, in section.")


@figure
def tank(d: Size, h: Size, t: Size = None) -> Drawing:
    sketch, half, level, rim = Sketch(), 26.0, -70.0, -78.0
    sketch.shape(block(-half, level, half, 0), PALE, THIN)
    right = [complex(half, 0), complex(half, rim), complex(half + 3, rim), complex(half + 3, 3)]
    sketch.shape(polygon(*right, *(-corner.conjugate() for corner in reversed(right))), DARK)
    marks.wall(sketch, 3 * DOWN, DOWN, half + 8)
    surface = complex(10, level)
    sketch.shape(polygon(surface, surface + polar(6, 60), surface + polar(6, 120)), WHITE, THIN)
    for depth, reach in ((2.2, 6), (4.4, 3.5)):
        sketch.line(surface - reach + depth * DOWN, surface + reach + depth * DOWN, width=THIN)
    marks.dimension(sketch, complex(-half, rim), complex(half, rim), UP, wording(d, DIAMETER), 6)
    marks.dimension(sketch, complex(-half - 3, level), -half - 3, LEFT, wording(h), 12)
    marks.thickness(sketch, complex(half, -12), complex(half + 3, -12), wording(t))
    return sketch.finish("An upright open tank of liquid, in section.")
