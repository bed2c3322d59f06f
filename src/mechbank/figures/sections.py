"""Cross-sections. Each is laid out about its middle and may be turned when drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechbank._support.errors import InputError
from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, Outline, block, disc, polar, polygon
from mechbank.figures.labels import DIAMETER, Words, named, proportion, prose, wording
from mechbank.figures.layout import beside
from mechbank.figures.registry import figure
from mechbank.figures.sketch import DARK, DASHED, GREY, THIN, WHITE, Sketch, Spot

_HALF = 21.0
"""Half the longer side of any section."""
_PLATE = 4.0


@dataclass(frozen=True)
class Section:
    name: str
    half: complex
    """From the middle to the bottom right corner."""
    depth: Size
    layers: Sequence[tuple[Outline, float]]
    dimensions: Sequence[tuple[complex, complex, complex, Words]]
    walls: Sequence[tuple[complex, complex, Words]] = ()
    is_round: bool = False
    base: complex = DOWN
    """The side with the first width, which is the inner side of a curved bar."""
    centred: bool = True
    """Whether the centroid is at mid-depth."""

    def paint(self, sketch: Sketch, turn: complex = 1) -> None:
        for outline, fill in self.layers:
            sketch.shape([tuple(point * turn for point in piece) for piece in outline], fill)
        for a, b, side, words in self.dimensions:
            edge = self.half.imag - (a * side.conjugate()).real if self.is_round else 0
            marks.dimension(sketch, a * turn, b * turn, side * turn, words, edge + 7)
        for inner, outer, words in self.walls:
            marks.thickness(sketch, inner * turn, outer * turn, words)


def _half_size(b: Size, h: Size, narrowest: float = 0.35, widest: float = 2.5) -> tuple[float, float]:
    ratio = proportion(b, h, narrowest, 1.0 if b == h else 0.62, widest)
    return _HALF * min(ratio, 1), _HALF / max(ratio, 1)


def _sides(x: float, y: float, b: Size, h: Size) -> list[tuple[complex, complex, complex, Words]]:
    corner = complex(x, y)
    return [(complex(-x, y), corner, DOWN, wording(b)), (complex(x, -y), corner, RIGHT, wording(h))]


def diameter(radius: float, side: complex, size: Tag) -> tuple[complex, complex, complex, Words]:
    return complex(-radius), complex(radius), side, wording(size, DIAMETER)


def check_bore(name: str, outside: Size, bore: Size) -> None:
    if isinstance(outside, int | float) and isinstance(bore, int | float) and bore >= outside:
        raise InputError(f"the inner diameter of this {name} is not less than the outer", "Check their order")


@figure
def rectangle(b: Size, h: Size) -> Section:
    x, y = _half_size(b, h)
    return Section("rectangular", complex(x, y), h, [(block(-x, -y, x, y), GREY)], _sides(x, y, b, h))


@figure
def circle(d: Size) -> Section:
    r = 0.8 * _HALF
    return Section("solid round", complex(r, r), d, [(disc(0, r), GREY)], [diameter(r, DOWN, d)], (), True)


def _concentric(name: str, D: Size, d: Size, t: Size, core: float) -> Section:
    check_bore(name, D, d)
    by_wall = 1 - 2 * proportion(t, D, 0.08, 0.13, 0.3)
    bore = _HALF * proportion(d, D, 0.4, by_wall, 0.84)
    layers = [(disc(0, _HALF), GREY), (disc(0, bore), core)]
    dimensions = [diameter(_HALF, DOWN, D), diameter(bore, UP, d)]
    walls = [(polar(bore, 25), polar(_HALF, 25), wording(t))]
    return Section(name, complex(_HALF, _HALF), D, layers, dimensions, walls, True)


@figure
def tube(D: Size = None, d: Size = None, t: Size = None) -> Section:
    return _concentric("tube", D, d, t, WHITE)


@figure
def sleeved(D: Size, d: Size) -> Section:
    return _concentric("core and sleeve", D, d, None, DARK)


def _flanged(name: str, b: Size, h: Size, t_f: Size, t_w: Size, *, lower_flange: bool) -> Section:
    x, y = _half_size(b, h, 0.6, 1.25)
    web, under = _PLATE / 2, y - _PLATE
    right = [complex(x, -y), complex(x, -under), complex(web, -under)]
    right += [complex(web, under), complex(x, under), complex(x, y)] if lower_flange else [complex(web, y)]
    outline = polygon(*right, *(-corner.conjugate() for corner in reversed(right)))
    dimensions = [
        (complex(-x, -y), complex(x, -y), UP, wording(b)),
        (complex(x, -y), right[-1], RIGHT, wording(h)),
        (complex(-x, -y), complex(-x, -under), LEFT, wording(t_f)),
    ]
    walls = [(complex(web, 0.2 * y), complex(-web, 0.2 * y), wording(t_w))]
    return Section(
        name, complex(x, y), h, [(outline, GREY)], dimensions, walls, base=UP, centred=lower_flange
    )


@figure
def i_section(b: Size, h: Size, t_f: Size, t_w: Size) -> Section:
    return _flanged("I", b, h, t_f, t_w, lower_flange=True)


@figure
def t_section(b: Size, h: Size, t_f: Size, t_w: Size) -> Section:
    return _flanged("T", b, h, t_f, t_w, lower_flange=False)


def _tapered(name: str, base: Size, top: Size, h: Size, taper: float) -> Section:
    widest = 0.9 * _HALF * proportion(base, h, 0.6, 0.8, 1.1)
    low, high, y = widest / max(taper, 1), widest * min(taper, 1), _HALF
    outline = polygon(complex(-low, y), complex(low, y), complex(high, -y), complex(-high, -y))
    dimensions = [
        (complex(-low, y), complex(low, y), DOWN, wording(base)),
        (complex(-high, -y), complex(high, -y), UP, wording(top)),
        (complex(-high, -y), complex(-low, y), LEFT, wording(h)),
    ]
    return Section(name, complex(widest, y), h, [(outline, GREY)], dimensions, centred=False)


@figure
def trapezium(b1: Size, b2: Size, h: Size) -> Section:
    return _tapered("trapezoidal", b1, b2, h, proportion(b2, b1, 0.25, 0.5, 4))


@figure
def triangle(b: Size, h: Size) -> Section:
    return _tapered("triangular", b, None, h, 0)


@figure
def flitched(b: Size, h: Size, t: Size) -> Section:
    x, y = _half_size(b, h)
    edge = x + 3
    layers = [(block(-edge, -y, edge, y), DARK), (block(-x, -y, x, y), WHITE)]
    dimensions = [_sides(x, y, b, h)[0], _sides(edge, y, b, h)[1]]
    return Section("flitched", complex(edge, y), h, layers, dimensions, [(-x, -edge, wording(t))])


@figure
def cross_section(section: Section, load: Tag = None, e: Tag = None, layer: Tag = None) -> Drawing:
    sketch = Sketch()
    section.paint(sketch)
    x, y = section.half.real, section.half.imag
    if load is not None or e is not None:
        point = complex(0 if e is None or e == 0 else 0.6 * x)
        marks.centre_line(sketch, (y + 3) * UP, (y + 3) * DOWN)
        if section.centred:
            marks.centre_line(sketch, -x - 3, x + 3)
        marks.dot(sketch, point, 1.9)
        sketch.note(named(load, "load {}"), point, 150, 135, 210, reach=1.6 * x + 10)
        if point:
            marks.dimension(sketch, 0, point, UP, wording(e), y + 7)
    if layer is not None:
        if not section.centred:
            raise InputError("a layer can be marked only on a section whose neutral axis is at mid-depth")
        level = 2 * y * proportion(layer, section.depth, 0.1, 0.28, 0.5) * UP
        marks.centre_line(sketch, -x - 3, x + 3)
        sketch.line(level - x, level + x, width=THIN, dash=DASHED)
        marks.dimension(sketch, -x, level - x, LEFT, wording(layer))
        sketch.note(prose("N.A."), complex(-0.4 * x), 225, 235, 215, reach=0.8 * x + 14)
    return sketch.finish(f"The section: {section.name}.")


def with_section(drawing: Drawing, section: Section | None) -> Drawing:
    return beside(drawing, cross_section(section)) if section else drawing


def radial_section(section: Section) -> Drawing:
    """The section of a curved bar, with the side nearer the centre of curvature on the left."""
    if section.is_round:
        return cross_section(section)
    sketch = Sketch()
    turn = 1j if section.base == DOWN else -1j
    section.paint(sketch, turn)
    x, y = section.half.imag, section.half.real
    measured = {side * turn for _, _, side, words in section.dimensions if words}
    side = UP if UP not in measured and DOWN in measured else DOWN
    level = y + 18 * (side in measured)
    for name, edge in (("inner", -max(x, 13)), ("outer", max(x, 13))):
        sketch.write(prose(name), Spot(edge + level * side, side))
    return sketch.finish(f"The section: {section.name}, with its inner side on the left.")
