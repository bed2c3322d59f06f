"""Beams, with their supports, loads and dimensions."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from mechbank._support.errors import InputError
from mechbank.figures import marks
from mechbank.figures.arguments import Positive, Tag
from mechbank.figures.beam_places import (
    Places,
    Point,
    Span,
    in_rows,
    names_of,
    positions,
    spans_of,
)
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, UP, block, clamp
from mechbank.figures.labels import magnitude, wording
from mechbank.figures.layout import GUTTER, WIDEST, beside
from mechbank.figures.registry import figure
from mechbank.figures.sections import Section, cross_section
from mechbank.figures.sketch import THICK, THIN, Sketch, Spot
from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, PointLoad, Roller
from mechbank.mechanics.beams._terms import stretches

HALF_DEPTH = 2.3
_WIDTH, _NARROWEST, _END_ROOM = 230.0, 140.0, 38.0
_UNIFORM, _TRIANGLE, _LABEL_ROOM, _ARROW, _ROW = 12.0, 21.0, 12.0, 24.0, 13.0
_UNDER_SUPPORTS = HALF_DEPTH + marks.SUPPORT_HEIGHT + 1


@dataclass
class BeamView:
    """A beam drawn along y = 0, with each of its places at the matching entry of `page`."""

    sketch: Sketch
    beam: Beam
    places: Places
    page: Sequence[float]

    def at(self, x: float) -> float:
        return self.page[self.places.index(x)]

    def half_depth(self, x: float) -> float:
        return max(half for left, right, half in self._lengths if left <= self.at(x) <= right)

    @cached_property
    def _lengths(self) -> list[tuple[float, float, float]]:
        """Stiffer ones are deeper, though not to scale."""
        parts = stretches(self.beam)
        ranks = sorted({EI for _, _, EI in parts})
        return [(self.at(a), self.at(b), HALF_DEPTH + 1.8 * min(2, ranks.index(EI))) for a, b, EI in parts]

    def draw(self, names: Mapping[int, str], points: Sequence[Point] = ()) -> None:
        for left, right, half in self._lengths:
            self.sketch.shape(block(left, -half, right, half))
        self._draw_supports()
        covered = self._draw_distributed_loads()
        self._draw_point_loads(covered)
        for load in self.beam.loads:
            if isinstance(load, Couple) and load.moment:
                start, end = (208, -28) if load.moment > 0 else (-28, 208)
                marks.dot(self.sketch, self.at(load.x))
                marks.couple(self.sketch, self.at(load.x), 13, start, end, load.moment)
        for point in points:
            marks.dot(self.sketch, self.at(point.x))
        for x in self.beam.hinges:
            marks.hinge(self.sketch, self.at(x), 3.2)
        for index, name in names.items():
            self._letter(index, name)

    def _draw_supports(self) -> None:
        for support in self.beam.supports:
            x, half = self.at(support.x), self.half_depth(support.x)
            if not isinstance(support, Fixed):
                marks.support(self.sketch, x + half * DOWN, rolls=isinstance(support, Roller))
            elif x in (self.page[0], self.page[-1]):
                marks.wall(self.sketch, x, RIGHT if x else LEFT, 15)
            else:
                for side in (UP, DOWN):
                    marks.wall(self.sketch, x + (half + 0.6) * side, side, 7)

    def _draw_distributed_loads(self) -> list[tuple[float, float, float]]:
        """Each rests on any that it overlaps. Returns the page extent and height of each."""
        covered: list[tuple[float, float, float]] = []
        surface = max(map(self.half_depth, self.places.xs))
        arrows = [self.at(load.x) for load in self.beam.loads if not isinstance(load, DistributedLoad)]
        for load in self.beam.loads:
            if isinstance(load, DistributedLoad) and (load.w_start or load.w_end):
                left, right = self.at(load.start), self.at(load.end)
                under = [top + _LABEL_ROOM for a, b, top in covered if a < right and left < b]
                base = max([surface, *under])
                if base > HALF_DEPTH:
                    self.sketch.line(left + base * UP, right + base * UP, width=THIN)
                covered.append(
                    (left, right, base + _distributed(self.sketch, load, left, right, base, arrows))
                )
        return covered

    def _draw_point_loads(self, covered: Sequence[tuple[float, float, float]]) -> None:
        loads = [load for load in self.beam.loads if isinstance(load, PointLoad) and load.force]
        sharing = Counter(self.at(load.x) for load in loads)
        reached: dict[float, float] = {}
        for load in loads:
            x = self.at(load.x)
            low = reached.get(x, self.half_depth(load.x))
            high = max(
                [low + _ARROW - 5 * (x in reached), *(top + 15 for a, b, top in covered if a <= x <= b)]
            )
            reached[x] = high + 1
            tail, tip = x + high * UP, x + low * UP
            marks.arrow(self.sketch, *((tail, tip) if load.force > 0 else (tip, tail)), THICK)
            aside = [Spot(tail + 5 * DOWN + side, side) for side in (RIGHT, LEFT)]
            above = [Spot(tail, UP), Spot(tail - 6, UP + RIGHT), Spot(tail + 6, UP + LEFT)]
            self.sketch.write(magnitude(load.force), *(aside + above if sharing[x] > 1 else above + aside))

    def _letter(self, index: int, name: str) -> None:
        x = self.page[index]
        below = x + self.half_depth(self.places.xs[index]) * DOWN
        outward = [LEFT] if index == 0 else [RIGHT] if index == len(self.page) - 1 else []
        self.sketch.write(
            wording(name),
            *(Spot(x + clear * side, side) for side in outward for clear in (2, 5)),
            Spot(below, DOWN),
            *(Spot(below + clear * side, DOWN + side) for clear in (5, 8, 13) for side in (LEFT, RIGHT)),
            *(Spot(below.conjugate() + side, UP + side) for side in (LEFT, RIGHT)),
        )


def _distributed(
    sketch: Sketch, load: DistributedLoad, left: float, right: float, base: float, arrows: Sequence[float]
) -> float:
    """Draws the load `base` above the axis, labelled clear of other loads' arrows. Returns its height."""
    uniform = load.w_start == load.w_end
    height = _UNIFORM if uniform else _TRIANGLE
    scale = height / max(abs(load.w_start), abs(load.w_end))
    count = max(2, round((right - left) / 11))
    outline = []
    for step in range(count + 1):
        intensity = load.w_start + (load.w_end - load.w_start) * step / count
        foot = complex(left + (right - left) * step / count, -base)
        outline.append(top := foot + scale * abs(intensity) * UP)
        if abs(top - foot) > 5:
            marks.arrow(sketch, *((top, foot) if intensity > 0 else (foot, top)))
    sketch.line(*outline, width=0.6)
    first, last = outline[0], outline[-1]
    if uniform:
        bays = pairwise([left, *sorted(x for x in arrows if left < x < right), right])
        a, b = max(bays, key=lambda bay: bay[1] - bay[0])
        xs = [a + (b - a) * share for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0, 1)]
        sketch.write(magnitude(load.w_start), *(Spot(complex(x, first.imag), UP) for x in xs))
    else:
        for size, corner, inward in ((load.w_start, first, RIGHT), (load.w_end, last, LEFT)):
            if size:
                sketch.write(magnitude(size), Spot(corner - 4 * inward, UP + inward), Spot(corner, -inward))
    return height


def _dimensions(view: BeamView, spans: Sequence[Span], names: Mapping[int, str]) -> None:
    crowded = {*names, *(view.places.index(support.x) for support in view.beam.supports)}
    lowest: dict[int, float] = {}
    start = _UNDER_SUPPORTS + max(map(view.half_depth, view.places.xs)) - HALF_DEPTH
    for number, row in enumerate(in_rows(spans)):
        y = start + 9 + _ROW * number
        for first, last, words in row:
            marks.dimension(
                view.sketch, view.page[first] + y * DOWN, view.page[last] + y * DOWN, DOWN, words, 0
            )
            lowest[first] = lowest[last] = y + 2
    for index, y in lowest.items():
        top = start if index in crowded else view.half_depth(view.places.xs[index]) + 2
        view.sketch.line(complex(view.page[index], top), complex(view.page[index], y), width=THIN)


def _name_parts(view: BeamView, parts: Sequence[Tag]) -> None:
    steps = stretches(view.beam)
    if len(parts) not in (0, len(steps)):
        raise InputError(
            f"this beam has {len(steps)} parts, and {len(parts)} are named", "Name each, from the left"
        )
    for (start, end, _), part in zip(steps, parts, strict=False):
        left, right = view.at(start), view.at(end)
        depth = max(view.half_depth(start), view.half_depth(end))
        places = [left + (right - left) * share for share in (0.5, 0.25, 0.75)]
        view.sketch.write(
            wording(part), *(Spot(x + depth * side, side) for side in (UP, DOWN) for x in places)
        )


def _description(beam: Beam) -> str:
    kinds = {PointLoad: "point load", Couple: "couple", DistributedLoad: "distributed load"}
    supports = [f"{type(support).__name__.lower()} support" for support in beam.supports]
    counts = Counter([*supports, *["hinge"] * len(beam.hinges), *(kinds[type(load)] for load in beam.loads)])
    return f"A beam with {', '.join(f'{n} {kind}' + 's' * (n > 1) for kind, n in counts.items())}."


@figure
def beam_figure(
    beam: Beam,
    points: Sequence[Point] = (),
    lengths: Sequence[Positive] = (),
    parts: Sequence[Tag] = (),
    letters: str | None = None,
    section: Section | None = None,
) -> Drawing:
    stated = positions(beam, points)
    places = Places(beam.length, [*stated, *accumulate(lengths)])
    spans = spans_of(places, stated, lengths)
    names = names_of(beam, places, points, letters)
    end_view = cross_section(section) if section else None
    width = clamp(WIDEST - GUTTER - _END_ROOM - end_view.width, _NARROWEST, _WIDTH) if end_view else _WIDTH
    view = BeamView(Sketch(), beam, places, places.spaced(width, spans))
    _dimensions(view, spans, names)
    view.draw(names, points)
    _name_parts(view, parts)
    drawing = view.sketch.finish(_description(beam))
    return beside(drawing, end_view) if end_view else drawing
