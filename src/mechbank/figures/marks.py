"""The conventional marks: arrows, loads, supports and dimensions."""

import math

from mechbank.figures.arguments import Tag
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, along, arc, disc, polar, polygon
from mechbank.figures.labels import Words, magnitude, wording
from mechbank.figures.sketch import BLACK, CHAIN, MEDIUM, THICK, THIN, WHITE, Sketch, Spot

SUPPORT_HEIGHT = 14.0
_HEADS = {THIN: (4.2, 1.15), MEDIUM: (5.2, 1.7), THICK: (6.5, 2.3)}
"""Length and half width of the head on an arrow of each weight."""


def head(sketch: Sketch, tip: complex, direction: complex, weight: float = THIN) -> None:
    length, half = _HEADS[weight]
    back, wing = tip - length * direction, half * direction * 1j
    sketch.shape(polygon(tip, back + wing, back - wing), BLACK, 0)


def arrow(sketch: Sketch, tail: complex, tip: complex, weight: float = THIN) -> None:
    direction = (tip - tail) / abs(tip - tail)
    sketch.line(tail, tip - direction * _HEADS[weight][0] * 0.8, width=weight)
    head(sketch, tip, direction, weight)


def dot(sketch: Sketch, point: complex, radius: float = 1.3) -> None:
    sketch.shape(disc(point, radius), BLACK, 0)


def centre_line(sketch: Sketch, start: complex, end: complex) -> None:
    sketch.line(start, end, width=THIN, dash=CHAIN)


def force(
    sketch: Sketch, point: complex, side: complex, size: Tag, *, pulls: bool, length: float = 22
) -> None:
    """An arrow on that side of the point, labelled where it takes least room."""
    far = point + side * length
    arrow(sketch, *((point, far) if pulls else (far, point)), THICK)
    if side.imag:
        shank = point + side * (length - 5)
        spots = [Spot(shank + 2, RIGHT), Spot(shank - 2, LEFT), Spot(far, side)]
    else:
        spots = [Spot(point + side * 2 + 2 * UP, UP + side), Spot(far, side), Spot(far + 2 * DOWN, DOWN)]
    sketch.write(magnitude(size), *spots)


def turning_arrow(sketch: Sketch, centre: complex, radius: float, start: float, end: float) -> None:
    under_head = math.copysign(math.degrees(_HEADS[MEDIUM][0] / radius), end - start)
    sketch.curve(arc(centre, radius, start, end - 0.8 * under_head))
    chord = polar(1, end) - polar(1, end - under_head)
    head(sketch, centre + polar(radius, end), chord / abs(chord), MEDIUM)


def couple(sketch: Sketch, centre: complex, radius: float, start: float, end: float, size: Tag) -> None:
    turning_arrow(sketch, centre, radius, start, end)
    sides = [polar(1, start + (end - start) * share) for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0, 1)]
    sketch.write(magnitude(size), *(Spot(centre + (radius + 1) * side, side) for side in sides))


def twist(sketch: Sketch, centre: complex, reach: complex, size: Tag) -> None:
    """A torque: a ring seen nearly edge on. Its near side runs from `centre - reach` to `centre + reach`."""
    towards = reach / abs(reach)
    bulge = 5.5 * (LEFT if reach.imag else DOWN)
    ring = [tuple(centre + p.real * reach - p.imag * bulge for p in piece) for piece in arc(0, 1, 215, 5)]
    sketch.curve(ring)
    hook = (0.3 * towards - bulge / 5.5) / abs(0.3 + 1j)
    head(sketch, ring[-1][-1] + 4.5 * hook, hook, MEDIUM)
    out = UP if reach.imag else RIGHT
    clear = abs(reach) + 5
    sketch.write(magnitude(size), Spot(centre + out * clear, out), Spot(centre - out * clear, -out))


def wall(sketch: Sketch, centre: complex, side: complex, half: float) -> None:
    """A rigid face, hatched on that side."""
    across = side * 1j
    sketch.line(centre - half * across, centre + half * across)
    count = round(half / 1.7)
    for index in range(count):
        foot = centre + across * half * (2 * index / count - 1)
        sketch.line(foot, foot + 3.4 * (side + across), width=THIN)


def hinge(sketch: Sketch, point: complex, radius: float = 1.8) -> None:
    sketch.shape(disc(point, radius), WHITE)


def support(sketch: Sketch, point: complex, side: complex = DOWN, *, rolls: bool = False) -> None:
    across = side * 1j
    base = point + side * (7.0 if rolls else 10.4)
    sketch.shape(polygon(point, base + 5.8 * across, base - 5.8 * across), WHITE)
    if rolls:
        for offset in (-3.2, 3.2):
            sketch.shape(disc(base + 1.7 * side + offset * across, 1.7), WHITE, THIN)
    wall(sketch, point + 10.4 * side, side, 8.5)


def dimension(sketch: Sketch, a: complex, b: complex, side: complex, words: Words, clear: float = 9) -> None:
    """The distance from a to b, drawn `clear` beyond them on that side. Without words, nothing is drawn."""
    if not words:
        return
    level = max(along(a, side), along(b, side)) + clear
    start, end = (point + side * (level - along(point, side)) for point in (a, b))
    if clear:
        for point, foot in ((a, start), (b, end)):
            sketch.line(point + side * 1.5, foot + side * 2, width=THIN)
    run = (end - start) / abs(end - start)
    # Heads that would meet go outside, pointing in.
    tail = 7 * run if abs(end - start) < 12 else 0
    sketch.line(start - tail, end + tail, width=THIN)
    head(sketch, start, run if tail else -run)
    head(sketch, end, -run if tail else run)
    middle = (start + end) / 2
    within = [Spot(middle + 0.2 * UP, UP)] if side.imag else []
    beyond = [Spot(middle, side), Spot(middle + 1.5 * side, side), Spot(middle, -side)]
    sketch.write(words, *within, *beyond, Spot(end + tail, run), Spot(start - tail, -run))


def thickness(sketch: Sketch, inner: complex, outer: complex, words: Words, tail: float = 9) -> None:
    """Two arrows that pinch a thin part, labelled beyond the outer one."""
    if words:
        out = (outer - inner) / abs(outer - inner)
        arrow(sketch, inner - 7 * out, inner)
        arrow(sketch, outer + tail * out, outer)
        sketch.write(words, Spot(outer + tail * out, out))


def radius(sketch: Sketch, centre: complex, length: float, angle: float, size: Tag, beyond: float) -> None:
    """An arrow from the centre. Its label is beside it if there is room, or else `beyond` its tip."""
    if words := wording(size, "R {}"):
        out = polar(1, angle)
        tip, middle = centre + length * out, centre + 0.45 * length * out
        dot(sketch, centre)
        arrow(sketch, centre, tip)
        outside = [Spot(tip + (beyond + more) * out, out, tip) for more in (0, 8, 16)]
        sketch.write(words, Spot(middle, out * 1j), Spot(middle, -out * 1j), *outside)
