"""Flanged couplings and keys."""

from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, block, disc, polar, polygon
from mechbank.figures.labels import DIAMETER, is_given, named, stacked, wording
from mechbank.figures.layout import beside
from mechbank.figures.registry import figure
from mechbank.figures.sketch import CHAIN, DARK, PALE, THIN, WHITE, Sketch

_SHAFT, _HUB, _PITCH, _FLANGE = 9.0, 16.0, 28.0, 38.0
_MOST_BOLTS = 24


def _face(bolts: int) -> Drawing:
    sketch = Sketch()
    sketch.shape(disc(0, _FLANGE))
    sketch.shape(disc(0, _HUB), width=THIN)
    sketch.shape(disc(0, _SHAFT), PALE)
    sketch.curve(disc(0, _PITCH), THIN, CHAIN)
    for index in range(bolts):
        sketch.shape(disc(polar(_PITCH, 90 + 360 * index / bolts), min(3.3, 60 / bolts)), DARK)
    return sketch.finish(f"Its face, with {bolts} bolts.")


@figure
def coupling(d: Size = None, D_pitch: Size = None, d_bolt: Size = None, n: Size = None) -> Drawing:
    sketch = Sketch()
    for sign in (-1, 1):
        upper = [0 + _FLANGE * UP, 8 * sign + _FLANGE * UP, 8 * sign + _HUB * UP, 22 * sign + _HUB * UP]
        sketch.shape(polygon(*upper, *(corner.conjugate() for corner in reversed(upper))))
        sketch.shape(block(0, -_SHAFT, 38 * sign, _SHAFT), PALE)
    for y in (-_PITCH, _PITCH):
        sketch.shape(block(-14, y - 2.3, 14, y + 2.3), DARK)
        for sign in (-1, 1):
            sketch.shape(block(8 * sign, y - 4.5, 12 * sign, y + 4.5), WHITE)
    marks.centre_line(sketch, -41, 41)
    marks.dimension(sketch, -38 + _SHAFT * UP, -38 + _SHAFT * DOWN, LEFT, wording(d, DIAMETER))
    marks.dimension(sketch, 14 + _PITCH * UP, 14 + _PITCH * DOWN, RIGHT, wording(D_pitch, DIAMETER), 33)
    bolts = stacked(named(n, "{} bolts"), named(d_bolt, DIAMETER if n is not None else "bolts Ø{}"))
    sketch.note(bolts, -14 + _PITCH * UP, 165, 150)
    side = sketch.finish("A flanged coupling, in section.")
    return beside(side, _face(round(n))) if is_given(n) and 1 <= n <= _MOST_BOLTS else side


@figure
def keyed_shaft(d: Size, l: Size, b: Size, torque: Tag = None) -> Drawing:
    r, hub, half_key, half_length = 17.0, 28.0, 4.5, 26.0
    end = Sketch()
    end.shape(disc(0, hub))
    end.shape(disc(0, r), PALE)
    end.shape(block(-half_key, -r - 4, half_key, -r + 4.5), DARK)
    marks.dimension(end, -half_key + (r + 4) * UP, half_key + (r + 4) * UP, UP, wording(b), 14)
    marks.dimension(end, -r, r, DOWN, wording(d, DIAMETER), hub + 7)
    if torque is not None:
        marks.couple(end, 0, hub + 6, 215, 145, torque)
    side = Sketch()
    side.shape(block(-half_length - 5, -hub, half_length + 5, hub))
    side.shape(block(-half_length - 22, -r, half_length + 22, r), PALE)
    side.shape(block(-half_length, -r - 4, half_length, -r + 4.5), DARK)
    marks.centre_line(side, -half_length - 26, half_length + 26)
    marks.dimension(side, -half_length + (r + 4) * UP, half_length + (r + 4) * UP, UP, wording(l), 14)
    side.note(wording("key"), half_length - 4 + r * UP, 35, reach=22)
    side.note(wording("hub"), half_length - 4 + (hub - 5) * DOWN, -50, reach=16)
    return beside(
        end.finish("A shaft keyed to a hub, from the end."), side.finish("The same, from the side.")
    )
