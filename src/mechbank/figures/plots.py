"""A quantity plotted along a beam, positive upward, with its jumps and its key values."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal

from mechbank.figures import marks
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, Outline
from mechbank.figures.labels import Words, joined
from mechbank.figures.sketch import PALE, THICK, THIN, Sketch, Spot

Curve = Callable[[float, Literal["left", "right"]], float]
Sample = tuple[float, float]

_CUBICS = 3
"""Between one place and the next. Each passes through four samples."""
_SAME = 1e-7
_VISIBLE = 0.5


class Plot:
    def __init__(
        self, sketch: Sketch, curve: Curve, places: Sequence[float], width: float, top: float, height: float
    ) -> None:
        self.sketch, self.curve, self.width = sketch, curve, width
        self._length = places[-1]
        self._stretches = [self._sampled(start, end) for start, end in pairwise(places)]
        values = [0.0, *(value for stretch in self._stretches for _, value in stretch)]
        low, high = min(values), max(values)
        self._noise = _SAME * (high - low)
        self._scale = height / (high - low) if high > low else 0
        self.top, self.bottom = top, top + height
        self.axis = top + (high * self._scale if self._scale else height / 2)

    def at(self, x: float, value: float = 0) -> complex:
        return complex(self.width * x / self._length, self.axis - value * self._scale)

    def draw(self, *, shaded: bool) -> None:
        outline: Outline = []
        for stretch in self._stretches:
            p = [self.at(*sample) for sample in stretch]
            outline.append((p[0],))
            for a, b, c, d in zip(p[::3], p[1::3], p[2::3], p[3::3], strict=False):
                outline.append(
                    ((-5 * a + 18 * b - 9 * c + 2 * d) / 6, (2 * a - 9 * b + 18 * c - 5 * d) / 6, d)
                )
        left, right = self.at(0), self.at(self._length)
        if shaded:
            self.sketch.shape([(left,), *outline, (right,)], PALE)
        else:
            self.sketch.line(left, right, width=THIN)
            self.sketch.curve(outline, THICK)
        for x, value in (stretch[0] for stretch in self._stretches[1:]):
            self.sketch.line(self.at(x), self.at(x, value), width=THIN)

    def mark_values(self, say: Callable[[float], Words], say_where: Callable[[float], Words]) -> None:
        """Each level stretch, each turning point, and each end of a stretch that those do not cover."""
        said = self._levels()
        for first, last, value in said:
            self._mark(say(value), (first + last) / 2, value)
        for stretch in self._stretches:
            for x, value in self._turning_points(stretch):
                if abs(value) * self._scale > _VISIBLE:
                    marks.dot(self.sketch, self.at(x, value))
                    self._mark(joined(say(value), " at ", say_where(x)), x, value)
        for stretch in self._stretches:
            for (x, value), own_side in ((stretch[0], RIGHT), (stretch[-1], LEFT)):
                if not any(a <= x <= b and abs(value - other) <= self._noise for a, b, other in said):
                    if self._is_foot_of_jump(x, value):
                        self._mark_foot(say(value), x, value, own_side)
                    else:
                        self._mark(say(value), x, value)
                    said.append((x, x, value))

    def mark_zeros(self, places: Iterable[float], say_where: Callable[[float], Words]) -> None:
        for x in places:
            if abs(self.curve(x, "right")) <= self._noise:
                marks.hinge(self.sketch, self.at(x), 1.6)
                corners = (DOWN + LEFT, UP + RIGHT, DOWN + RIGHT, UP + LEFT)
                self.sketch.write(say_where(x), *(Spot(self.at(x) + 0.7 * side, side) for side in corners))

    def _sampled(self, start: float, end: float) -> list[Sample]:
        count = 3 * _CUBICS
        inner = [start + (end - start) * step / count for step in range(count)]
        return [*((x, self.curve(x, "right")) for x in inner), (end, self.curve(end, "left"))]

    def _levels(self) -> list[tuple[float, float, float]]:
        levels: list[tuple[float, float, float]] = []
        for stretch in self._stretches:
            (start, value), (end, _) = stretch[0], stretch[-1]
            if all(abs(other - value) <= self._noise for _, other in stretch):
                if levels and levels[-1][1] == start and abs(levels[-1][2] - value) <= self._noise:
                    start = levels.pop()[0]
                levels.append((start, end, value))
        return levels

    def _turning_points(self, stretch: Sequence[Sample]) -> Iterator[Sample]:
        step = 1e-5 * (stretch[-1][0] - stretch[0][0])

        def rise(x: float) -> float:
            change = self.curve(x + step, "left") - self.curve(x - step, "right")
            return change if abs(change) > 1e-6 * self._noise else 0

        # Clear of the ends, where a turning point is marked as an end.
        xs = [stretch[0][0] + 100 * step, *(x for x, _ in stretch[1:-1]), stretch[-1][0] - 100 * step]
        sloping = [(x, change > 0) for x in xs if (change := rise(x))]
        for (low, rising), (high, still_rising) in pairwise(sloping):
            if rising != still_rising:
                for _ in range(18):
                    middle = (low + high) / 2
                    low, high = (middle, high) if (rise(middle) > 0) == rising else (low, middle)
                yield (low + high) / 2, self.curve((low + high) / 2, "right")

    def _mark(self, words: Words, x: float, value: float) -> None:
        if abs(value) > self._noise:
            point, out = self.at(x, value), UP if value > 0 else DOWN
            sides = (out, out + LEFT, out + RIGHT, LEFT, RIGHT)
            self.sketch.write(
                words, *(Spot(point + clear * side, side) for clear in (0, 2.5) for side in sides)
            )

    def _is_foot_of_jump(self, x: float, value: float) -> bool:
        """The lesser value, at a jump that stays on one side of the axis."""
        return abs(value) > self._noise and any(
            other * value > 0 and abs(other) - abs(value) > self._noise
            for other in (self.curve(x, "left"), self.curve(x, "right"))
        )

    def _mark_foot(self, words: Words, x: float, value: float, own_side: complex) -> None:
        """Never straight out: a leader would hide in the jump, and the label would seem to be the peak's."""
        point, out = self.at(x, value), UP if value > 0 else DOWN
        slants = [(steep * out + own_side) / abs(steep * out + own_side) for steep in (1, 0.4, 2, 4)]
        on_leaders = (
            Spot(point + reach * slant, slant, point) for reach in range(10, 50, 4) for slant in slants
        )
        self.sketch.write(words, Spot(point, out + own_side), *on_leaders)
