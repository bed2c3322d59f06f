"""Springs made of strip: the flat spiral and leaf springs."""

from collections.abc import Callable

from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, block, disc, polar, smooth
from mechbank.figures.helical import falling_block
from mechbank.figures.labels import Words, is_given, magnitude, named, stacked, wording
from mechbank.figures.registry import figure
from mechbank.figures.sketch import DARK, PALE, Sketch, Spot

_PLATE, _MOST_PLATES = 3.0, 5


def _strip(heading: Words, b: Size, t: Size, l: Size = None) -> Words:
    sizes = [named(b, "{} wide"), named(t, "{} thick"), named(l, "{} long")]
    return stacked(heading, *sizes)


@figure
def spiral_spring(b: Size = None, t: Size = None, l: Size = None, torque: Tag = "T") -> Drawing:
    sketch = Sketch()
    lead_in = [polar(3.5, 90), polar(8, 150), polar(14, 200), polar(18, 240)]
    turns = [polar(19.5 + 18 * step / 36, 270 + 30 * step) for step in range(37)]
    pin = turns[-1] + 14
    sketch.curve([*smooth([*lead_in, *turns]), (pin,)], 1.0)
    sketch.shape(disc(0, 3.5), DARK)
    marks.support(sketch, pin)
    marks.hinge(sketch, pin, 2.2)
    # The strip runs out anticlockwise, so a clockwise torque winds it up.
    marks.turning_arrow(sketch, 0, 11, 110, -100)
    sketch.note(magnitude(torque), polar(11, 30), 30, 45, reach=34)
    if b is not None or t is not None or l is not None:
        sketch.note(_strip(wording("strip"), b, t, l), turns[-4], 180, 165)
    return sketch.finish("A flat spiral spring on a spindle, with its outer end pinned.")


def _plate_count(n: Size) -> int:
    return max(1, min(round(n), _MOST_PLATES)) if is_given(n) else _MOST_PLATES


def _leaf(sketch: Sketch, left: float, right: float, top: Callable[[float], float], below: float) -> None:
    """One plate, `below` the curve of the longest."""
    xs = [left + (right - left) * step / 6 for step in range(7)]
    upper = [complex(x, top(x) + below) for x in xs]
    sketch.shape([*smooth(upper), *smooth([point + _PLATE * DOWN for point in reversed(upper)])], PALE, 0.6)


def _plates(n: Size, b: Size, t: Size) -> Words:
    heading = named(n, "{} plate" if is_given(n) and float(n) == 1 else "{} plates")
    return _strip(heading or (Words() if b is None and t is None else wording("plates")), b, t)


def _load(sketch: Sketch, point: complex, load: Tag, drop: Size, half_landing: float) -> None:
    if drop is None:
        marks.force(sketch, point, UP, load, pulls=False)
    else:
        falling_block(sketch, point, load, drop, half_landing)


@figure
def semi_elliptic_spring(
    l: Size, b: Size = None, t: Size = None, n: Size = None, load: Tag = "W", drop: Size = None
) -> Drawing:
    sketch, half, rise, count = Sketch(), 90.0, 17.0, _plate_count(n)

    def arch(x: float) -> float:
        return rise * ((x / half) ** 2 - 1) - _PLATE

    for index in range(count):
        reach = half * (1 - index / count) + (4 if index == 0 else 0)
        _leaf(sketch, -reach, reach, arch, -_PLATE * index)
    crown = -rise - _PLATE * count - 1.5
    sketch.shape(block(-5, crown, 5, -rise + 1.5), DARK)
    for sign in (-1, 1):
        marks.support(sketch, sign * half, rolls=True)
    _load(sketch, crown * DOWN, load, drop, 5)
    floor = marks.SUPPORT_HEIGHT * DOWN
    marks.dimension(sketch, floor - half, floor + half, DOWN, wording(l), 6)
    target = complex(-0.7 * half, arch(0.7 * half) - _PLATE * (count > 3))
    sketch.write(_plates(n, b, t), Spot(target + polar(14, 115), UP + 0.3 * LEFT, target))
    return sketch.finish("A semi-elliptic leaf spring, loaded at its centre.")


@figure
def quarter_elliptic_spring(
    l: Size, b: Size = None, t: Size = None, n: Size = None, load: Tag = "W", drop: Size = None
) -> Drawing:
    sketch, length, rise, count = Sketch(), 150.0, 17.0, _plate_count(n)

    def camber(x: float) -> float:
        return -rise * (x / length) ** 2

    for index in range(count):
        _leaf(sketch, 0, length * (1 - index / count), camber, _PLATE * index)
    depth = _PLATE * count
    marks.wall(sketch, depth / 2 * DOWN, LEFT, depth / 2 + 8)
    tip = complex(length, -rise)
    _load(sketch, tip, load, drop, 0)
    marks.dimension(sketch, (depth + 8) * DOWN, tip + _PLATE * DOWN, DOWN, wording(l), 6)
    target = complex(0.25 * length, camber(0.25 * length))
    sketch.write(_plates(n, b, t), Spot(target + polar(10, 70), UP + 0.3 * RIGHT, target))
    return sketch.finish("A quarter-elliptic leaf spring, loaded at its free end.")
