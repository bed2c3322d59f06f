"""Straight bars and shafts, plain or stepped, under axial forces or torques."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Literal

from mechbank._support.errors import InputError
from mechbank.figures import marks
from mechbank.figures.arguments import Size, Tag
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, block, spread
from mechbank.figures.labels import DIAMETER, Words, joined, magnitude, named, proportion, wording
from mechbank.figures.registry import figure
from mechbank.figures.sections import Section, check_bore, with_section
from mechbank.figures.sketch import DASHED, PALE, THICK, THIN, Sketch, Spot

Fixing = Literal["none", "left", "both"]

_STOUTEST, _USUAL, _SLIMMEST = 12.0, 8.0, 4.5


@dataclass(frozen=True)
class Segment:
    l: Size
    d: Size
    bore: Size
    area: Size

    def girth(self) -> float | None:
        if isinstance(self.d, int | float):
            return self.d
        return math.sqrt(4 * self.area / math.pi) if isinstance(self.area, int | float) else None

    def words(self) -> Words:
        across = joined(named(self.d, DIAMETER), ", ", named(self.bore, "bore {}"))
        return joined(across, ", ", wording(self.area))


@dataclass(frozen=True)
class Force:
    letter: str
    size: Tag
    direction: complex


@dataclass(frozen=True)
class Torque:
    letter: str
    size: Tag
    near_side_moves: complex


@figure
def segment(l: Size = None, d: Size = None, bore: Size = None, area: Size = None) -> Segment:
    check_bore("segment", d, bore)
    return Segment(l, d, bore, area)


@figure
def force_at(letter: str, force: Tag, direction: Literal["left", "right"]) -> Force:
    return Force(letter, force, LEFT if direction == "left" else RIGHT)


@figure
def torque_at(letter: str, torque: Tag, sense: Literal["clockwise", "anticlockwise"] = "clockwise") -> Torque:
    return Torque(letter, torque, UP if sense == "clockwise" else DOWN)


class _Bar:
    """Draws the bar along y = 0, with its walls and dimensions."""

    def __init__(
        self,
        segments: Sequence[Segment],
        fixed: Fixing,
        letters: str | None,
        width: float,
        forces: Sequence[Force] = (),
    ) -> None:
        if not 1 <= len(segments) <= 6:
            raise InputError("a bar or shaft has from 1 to 6 segments", "Write them like [segment(l1, d1)]")
        if letters and len(letters) != len(segments) + 1:
            raise InputError(f"this bar needs {len(segments) + 1} letters, one for each end of a segment")
        self.sketch = Sketch()
        self.letters = letters or ascii_uppercase[: len(segments) + 1]
        self.lettered = len(segments) > 1 if letters is None else bool(letters)
        self.radii = _radii(segments)
        lengths = [part.l for part in segments if isinstance(part.l, int | float)]
        least = [
            max(46, part.words().width + 16, wording(part.l).width + 8, self._room_for(forces, index))
            for index, part in enumerate(segments)
        ]
        shares = lengths if len(lengths) == len(segments) else [1] * len(segments)
        self.xs = [0.0, *accumulate(spread(shares, least, width))]
        self.floor = max(self.radii) + (26 if any(part.words() for part in segments) else 19)
        for part, r, (left, right) in zip(segments, self.radii, pairwise(self.xs), strict=True):
            self._draw_segment(part, r, left, right)
        ends = [(0.0, LEFT), (self.xs[-1], RIGHT)]
        walled = ("none", "left", "both").index(fixed)
        self.free_ends = ends[walled:]
        for x, side in ends[:walled]:
            marks.wall(self.sketch, x, side, max(self.radii) + 8)

    def _room_for(self, forces: Sequence[Force], index: int) -> float:
        """For the arrows that lie inside that segment, and their labels."""
        inside = {(self.letters[index], RIGHT), (self.letters[index + 1], LEFT)}
        inner = [force for force in forces if force.letter in self.letters[1:-1]]
        return 10 + sum(
            max(22, magnitude(f.size).width + 9) for f in inner if (f.letter, f.direction) in inside
        )

    def _draw_segment(self, part: Segment, r: float, left: float, right: float) -> None:
        self.sketch.shape(block(left, -r, right, r), PALE)
        if part.bore is not None:
            for side in (UP, DOWN):
                edge = r * proportion(part.bore, part.d, 0.35, 0.6, 0.75) * side
                self.sketch.line(left + edge, right + edge, width=THIN, dash=DASHED)
        self.sketch.write(part.words(), Spot(complex((left + right) / 2, r), DOWN))
        self.measure(left, right, part.l, self.floor)

    def measure(self, left: float, right: float, length: Size, y: float) -> None:
        start = max(self.radii) + 7
        marks.dimension(
            self.sketch, complex(left, start), complex(right, start), DOWN, wording(length), y - start
        )

    def radius_at(self, x: float) -> float:
        index = self.xs.index(x)
        return max(self.radii[max(0, index - 1) : index + 1])

    def place_of(self, letter: str) -> float:
        if len(letter) != 1 or letter not in self.letters:
            raise InputError(
                f"this bar has no point '{letter[:20]}'", f"Use one of {', '.join(self.letters)}"
            )
        return self.xs[self.letters.index(letter)]

    def finish(self, description: str, section: Section | None) -> Drawing:
        for letter, x in zip(self.letters * self.lettered, self.xs, strict=False):
            top = x + self.radius_at(x) * UP
            aside = (Spot(top + clear * side, UP + side) for clear in (1, 5, 8, 11) for side in (RIGHT, LEFT))
            self.sketch.write(wording(letter), Spot(top, UP), *aside)
        return with_section(self.sketch.finish(description), section)


def _radii(segments: Sequence[Segment]) -> list[float]:
    girths = [girth for part in segments if (girth := part.girth())]
    if len(girths) < len(segments) or min(girths) == max(girths):
        return [_USUAL] * len(segments)
    slimmest = min(max(_SLIMMEST, _STOUTEST * min(girths) / max(girths)), _STOUTEST - 2.5)
    return [
        slimmest + (_STOUTEST - slimmest) * (g - min(girths)) / (max(girths) - min(girths)) for g in girths
    ]


def _width(segments: Sequence[Segment], section: Section | None) -> float:
    return 120 if section else 150 if len(segments) == 1 else 200


@figure
def axial_bar(
    segments: Sequence[Segment],
    pull: Tag = None,
    push: Tag = None,
    forces: Sequence[Force] = (),
    fixed: Fixing = "none",
    letters: str | None = None,
    section: Section | None = None,
) -> Drawing:
    if pull is not None and push is not None:
        raise InputError("a bar cannot be both pulled and pushed", "Give one of pull and push")
    bar = _Bar(segments, fixed, letters, _width(segments, section), forces)
    if pull is not None or push is not None:
        for x, side in bar.free_ends:
            marks.force(bar.sketch, x, side, push if pull is None else pull, pulls=push is None)
    outward = dict(bar.free_ends)
    for force in forces:
        x = bar.place_of(force.letter)
        if x in outward:
            marks.force(bar.sketch, x, outward[x], force.size, pulls=force.direction == outward[x])
        else:
            marks.dot(bar.sketch, x, 1.7)
            marks.arrow(bar.sketch, x, x + 21 * force.direction, THICK)
            above = [x + 6 * force.direction + r * UP for r in sorted(bar.radii)]
            bar.sketch.write(magnitude(force.size), *(Spot(point, UP + force.direction) for point in above))
    return bar.finish("A bar under axial load.", section)


@figure
def bar_between_walls(l: Size, d: Size = None, gap: Tag = None) -> Drawing:
    fits = gap is None or gap == 0
    bar = _Bar([Segment(l, d, None, None)], "both" if fits else "left", None, 160)
    if not fits:
        end, top = bar.xs[-1], (_USUAL + 8) * UP
        marks.wall(bar.sketch, end + 6, RIGHT, _USUAL + 8)
        marks.dimension(bar.sketch, end + _USUAL * UP, end + 6 + top, UP, wording(gap, "gap {}"), 6)
    return bar.finish("A bar between two rigid walls" + ("." if fits else ", with a gap at one end."), None)


@figure
def shaft(
    segments: Sequence[Segment],
    torque: Tag = None,
    torques: Sequence[Torque] = (),
    moment: Tag = None,
    fixed: Fixing = "none",
    letters: str | None = None,
    overall: Size = None,
    section: Section | None = None,
) -> Drawing:
    bar = _Bar(segments, fixed, letters, _width(segments, section))
    marks.centre_line(bar.sketch, -4, bar.xs[-1] + 4)
    measured = any(wording(part.l) for part in segments)
    bar.measure(0, bar.xs[-1], overall, bar.floor + 13 * measured)
    for x, side in bar.free_ends:
        r = bar.radius_at(x)
        if torque is not None:
            marks.twist(bar.sketch, x - 5 * side * (moment is not None), (r + 6) * side * UP, torque)
        if moment is not None:
            middle, turn = (180, -65) if side == LEFT else (0, 65)
            marks.couple(bar.sketch, x + 5 * side, r + 6, middle - turn, middle + turn, moment)
    for applied in torques:
        x = bar.place_of(applied.letter)
        marks.twist(bar.sketch, x, (bar.radius_at(x) + 6) * applied.near_side_moves, applied.size)
    return bar.finish("A shaft in torsion." if moment is None else "A shaft in bending and torsion.", section)
