"""Thick cylinders, and rings and discs that spin: circles seen along their axis."""

from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, UP, disc, polar
from mechbank.figures.labels import DIAMETER, proportion, wording
from mechbank.figures.registry import figure
from mechbank.figures.sections import check_bore
from mechbank.figures.shells import pressure
from mechbank.figures.sketch import CHAIN, DARK, DASHED, THIN, WHITE, Sketch

_BORE, _RIM = 26.0, 42.0


def _diameter(sketch: Sketch, radius: float, side: complex, size: Size, level: float) -> None:
    marks.dimension(sketch, -radius, radius, side, wording(size, DIAMETER), level)


def _mark_radius(sketch: Sketch, r: Size, inner: float, outer: float) -> None:
    if r is not None:
        middle = (inner + outer) / 2
        sketch.curve(disc(0, middle), THIN, DASHED)
        marks.dot(sketch, polar(middle, 15), 1.6)
        sketch.note(wording(r, "r = {}"), polar(middle, 15), 15, reach=outer - middle + 8)


@figure
def thick_cylinder(d: Size = None, D: Size = None, p: Tag = None, r: Size = None, t: Size = None) -> Drawing:
    check_bore("cylinder", D, d)
    sketch, outer = Sketch(), _BORE * proportion(D, d, 1.35, 1.55, 1.7)
    sketch.shape(disc(0, outer))
    sketch.shape(disc(0, _BORE), WHITE)
    pressure(sketch, p, _BORE)
    marks.dimension(sketch, -outer, -_BORE, DOWN, wording(t), outer + 6)
    _diameter(sketch, outer, DOWN, D, outer + (6 if t is None else 22))
    _diameter(sketch, _BORE, UP, d, outer + 6)
    _mark_radius(sketch, r, _BORE, outer)
    return sketch.finish("The section of a thick cylinder.")


@figure
def compound_cylinder(d: Size, d_junction: Size, D: Size, p: Tag = None) -> Drawing:
    check_bore("tube", d_junction, d)
    check_bore("jacket", D, d_junction)
    sketch, junction = Sketch(), (_BORE + _RIM) / 2
    sketch.shape(disc(0, _RIM), DARK)
    sketch.shape(disc(0, junction))
    sketch.shape(disc(0, _BORE), WHITE)
    pressure(sketch, p, _BORE)
    _diameter(sketch, _BORE, UP, d, _RIM + 6)
    _diameter(sketch, junction, DOWN, d_junction, _RIM + 13)
    _diameter(sketch, _RIM, DOWN, D, _RIM + 26)
    sketch.note(wording("jacket"), polar(_RIM - 4, 25), 25)
    sketch.note(wording("tube"), polar(_BORE + 4, 160), 160, reach=20)
    return sketch.finish("The section of a jacket shrunk on a tube.")


def _spin(sketch: Sketch, speed: Tag, radius: float) -> None:
    marks.centre_line(sketch, -5, 5)
    marks.centre_line(sketch, 5 * UP, 5 * DOWN)
    marks.couple(sketch, 0, radius + 6, 175, 125, speed)


@figure
def rotating_ring(D: Size, speed: Tag = "ω") -> Drawing:
    sketch, mean = Sketch(), 35.0
    sketch.shape(disc(0, mean + 3))
    sketch.shape(disc(0, mean - 3), WHITE)
    sketch.curve(disc(0, mean), THIN, CHAIN)
    marks.dimension(sketch, -mean, mean, DOWN, wording(D, "mean Ø{}"), mean + 10)
    _spin(sketch, speed, mean + 3)
    return sketch.finish("A thin ring that spins about its axis.")


@figure
def rotating_disc(D: Size, speed: Tag = "ω", d: Size = None, r: Size = None) -> Drawing:
    check_bore("disc", D, d)
    sketch, hole = Sketch(), 0.0
    sketch.shape(disc(0, _RIM))
    if d is not None:
        hole = _RIM * proportion(d, D, 0.2, 0.3, 0.6)
        sketch.shape(disc(0, hole), WHITE)
        _diameter(sketch, hole, UP, d, _RIM + 6)
    _diameter(sketch, _RIM, DOWN, D, _RIM + 6)
    _mark_radius(sketch, r, hole, _RIM)
    _spin(sketch, speed, _RIM)
    return sketch.finish("A disc that spins about its axis.")
