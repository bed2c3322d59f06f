"""The places along a beam that matter to a figure: their letters, their dimensions and where they fall."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import NamedTuple

from mechbank._support.errors import InputError
from mechbank._support.units import quantity_text, unit_of
from mechbank.figures.geometry import spread
from mechbank.figures.labels import Words, is_given, prose, wording
from mechbank.figures.registry import Measure, figure
from mechbank.mechanics.beams import Beam, DistributedLoad
from mechbank.mechanics.beams._lettered import letters_of
from mechbank.mechanics.beams._terms import joints

_SAME = 1e-8
_LEAST_GAP = 20.0


@dataclass(frozen=True)
class Point:
    x: float
    name: str


class Span(NamedTuple):
    """A dimension between two places, by their numbers from the left."""

    first: int
    last: int
    words: Words


@figure
def point_at(x: float, name: str = "") -> Point:
    return Point(x, name)


def positions(beam: Beam, points: Iterable[Point] = ()) -> list[float]:
    loaded = [
        [load.start, load.end] if isinstance(load, DistributedLoad) else [load.x] for load in beam.loads
    ]
    return [*joints(beam), *(x for ends in loaded for x in ends), *(point.x for point in points)]


class Places:
    """The distinct positions on a beam, from the left."""

    def __init__(self, length: float, positions: Iterable[float]) -> None:
        self.length = length
        self.xs: list[float] = []
        for x in sorted(positions):
            if not -_SAME <= x / length <= 1 + _SAME:
                raise InputError(
                    "a point or a length of this figure is off the beam", "Measure from its left end"
                )
            if not self.xs or x - self.xs[-1] > _SAME * length:
                self.xs.append(float(x))

    def index(self, x: float) -> int:
        return bisect_right(self.xs, x + _SAME * self.length) - 1

    def to_scale(self, width: float) -> list[float]:
        return [width * x / self.length for x in self.xs]

    def spaced(self, width: float, spans: Iterable[Span]) -> list[float]:
        """To scale, but for gaps too short to label."""
        least = [_LEAST_GAP] * (len(self.xs) - 1)
        for first, last, words in spans:
            for gap in range(first, last):
                least[gap] = max(least[gap], (words.width + 7) / (last - first))
        return [0.0, *accumulate(spread([b - a for a, b in pairwise(self.xs)], least, width))]


def names_of(beam: Beam, places: Places, points: Sequence[Point], letters: str | None) -> dict[int, str]:
    chosen = {places.index(point.x): point.name for point in points if point.name}
    lettered = sorted({places.index(x) for x in joints(beam)})
    letters = letters_of(beam) if letters is None else letters
    if letters is None:
        lettered = [index for index in lettered if index not in chosen]
        letters = "".join(letter for letter in ascii_uppercase if letter not in chosen.values())
    return dict(zip(lettered, letters, strict=False)) | chosen


def spans_of(places: Places, positions: Sequence[float], lengths: Sequence[float]) -> list[Span]:
    ends = [places.index(x) for x in accumulate(lengths, initial=0.0)]
    laid = [(first, last, length) for (first, last), length in zip(pairwise(ends), lengths, strict=True)]
    stated = [*laid, *((0, places.index(x), x) for x in positions)]
    givens = [(first, last, size) for first, last, size in stated if is_given(size) and last > first]
    chained = all(map(is_given, lengths))
    spans = _chain(places, givens) if chained else {}
    for first, last, size in stated:
        if last > first and wording(size) and not (chained and is_given(size)):
            spans.setdefault((first, last), wording(size))
    return [Span(first, last, words) for (first, last), words in spans.items()]


def _chain(places: Places, givens: Sequence[tuple[int, int, Measure]]) -> dict[tuple[int, int], Words]:
    """From each given place to the next: the only numbers in a figure that the question does not print."""
    if not givens:
        return {}
    unit = max(givens, key=lambda given: given[2])[2].unit
    labels = {(first, last): size.label for first, last, size in givens}
    chain = {}
    for first, last in pairwise(sorted({0, *(last for _, last, _ in givens)})):
        difference = (places.xs[last] - places.xs[first]) / unit_of(unit).size
        chain[first, last] = prose(labels.get((first, last)) or quantity_text(difference, unit, 6))
    return chain


def in_rows(spans: Iterable[Span]) -> list[list[Span]]:
    """Short ones nearest the beam, and none over another."""
    rows: list[list[Span]] = []
    for span in sorted(spans, key=lambda span: span.last - span.first):
        clashes = [any(s.first < span.last and span.first < s.last for s in row) for row in rows]
        if all(clashes):
            rows.append([span])
        else:
            rows[clashes.index(False)].append(span)
    return rows
