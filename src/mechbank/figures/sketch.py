"""A drawing in progress. Labels are placed last, each in the first of its spots that is clear."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from mechbank.figures.drawing import Drawing, Path, Segment, Text
from mechbank.figures.geometry import (
    DOWN,
    Box,
    Outline,
    box_of,
    clamp,
    crosses,
    encloses,
    flatten,
    polar,
    polygon,
    union,
)
from mechbank.figures.labels import Words, moved

THIN, MEDIUM, THICK = 0.4, 0.8, 1.2
BLACK, DARK, GREY, PALE, WHITE = 0.0, 0.6, 0.84, 0.93, 1.0
DASHED = (3.0, 1.8)
CHAIN = (7.0, 1.6, 1.0, 1.6)

_MARGIN = 1.5
_STAND_OFF = 2.2
"""From a label to the point that it names."""
_CLEAR_OF_LINES, _CLEAR_OF_LABELS = 1.1, 1.5
_WORD_SPACE = 2.0
"""More between labels that are side by side, or they would read as one."""
_SEARCH_ANGLES = (90, 60, 120, 270, 300, 240, 30, 150, 330, 210, 0, 180)
_SEARCH_REACHES = (10, 17, 25, 35, 48, 64, 85, 110)


class Spot(NamedTuple):
    """A label may stand off `anchor` towards `side` (0 centres it), with a leader from `target`."""

    anchor: complex
    side: complex
    target: complex | None = None

    def box_for(self, words: Words) -> Box:
        across, down = clamp(2 * self.side.real, -1, 1), clamp(2 * self.side.imag, -1, 1)
        near = self.anchor + _STAND_OFF * self.side
        left, top = near.real + (across - 1) * words.width / 2, near.imag + (down - 1) * words.height / 2
        return Box(left, top, left + words.width, top + words.height)


@dataclass(slots=True)
class _Stroke:
    outline: Outline
    closed: bool
    width: float
    dash: tuple[float, ...]
    fill: float | None
    box: Box
    _points: list[complex] = field(default_factory=list)

    def points(self) -> list[complex]:
        self._points = self._points or flatten(self.outline, self.closed)
        return self._points

    def path(self, shift: complex) -> Path:
        segments: list[Segment] = []
        for piece in self.outline:
            a = piece[0] + shift
            if len(piece) == 1:
                segments.append((a.real, a.imag))
            else:
                b, c = piece[1] + shift, piece[2] + shift
                segments.append((a.real, a.imag, b.real, b.imag, c.real, c.imag))
        start = (segments[0][0], segments[0][1])
        return Path(start, tuple(segments[1:]), self.closed, self.width, self.dash, self.fill)


class Sketch:
    def __init__(self) -> None:
        self._strokes: list[_Stroke] = []
        self._waiting: list[tuple[Words, Sequence[Spot]]] = []
        self._taken: list[Box] = []

    def curve(self, outline: Outline, width: float = MEDIUM, dash: tuple[float, ...] = ()) -> None:
        self._add(outline, False, width, dash, None)

    def line(self, *points: complex, width: float = MEDIUM, dash: tuple[float, ...] = ()) -> None:
        self._add(polygon(*points), False, width, dash, None)

    def shape(self, outline: Outline, fill: float = GREY, width: float = MEDIUM) -> None:
        self._add(outline, True, width, (), fill)

    def write(self, words: Words, *spots: Spot) -> None:
        """If none of the spots is clear, the label goes further out, with a leader to the first."""
        if words:
            self._waiting.append((words, spots))

    def note(self, words: Words, target: complex, *angles: float, reach: float = 12) -> None:
        """A label on a leader, which leaves the target at one of these angles if it can."""
        self.write(words, *_around(target, angles, (reach, reach + 8, reach + 18)))

    def finish(self, description: str) -> Drawing:
        texts: list[Text] = []
        # A leader can steer round a label, so those that have none choose first.
        for words, spots in sorted(self._waiting, key=lambda waiting: waiting[1][0].target is not None):
            box = self._place(words, spots)
            self._taken.append(box)
            texts += moved(words.texts, complex(box.left, box.top))
        bounds = self._bounds().grown(_MARGIN)
        shift = -complex(bounds.left, bounds.top)
        paths = tuple(stroke.path(shift) for stroke in self._strokes)
        width, height = bounds.right - bounds.left, bounds.bottom - bounds.top
        return Drawing(width, height, paths, tuple(moved(texts, shift)), description)

    def _add(
        self, outline: Outline, closed: bool, width: float, dash: tuple[float, ...], fill: float | None
    ) -> None:
        box = box_of([point for piece in outline for point in piece])
        self._strokes.append(_Stroke(outline, closed, width, dash, fill, box))

    def _bounds(self) -> Box:
        return union([*(stroke.box for stroke in self._strokes), *self._taken])

    def _place(self, words: Words, spots: Sequence[Spot]) -> Box:
        home = spots[0].anchor if spots[0].target is None else spots[0].target
        for spot in chain(spots, _around(home, _SEARCH_ANGLES, _SEARCH_REACHES)):
            box = spot.box_for(words)
            if not self._is_clear(box):
                continue
            if spot.target is None:
                return box
            leader = (spot.target, spot.anchor)
            if not any(crosses(leader, taken.grown(_CLEAR_OF_LINES)) for taken in self._taken):
                self.line(*leader, width=THIN)
                return box
        return Spot(complex(home.real, self._bounds().bottom), DOWN).box_for(words)

    def _is_clear(self, box: Box) -> bool:
        apart = Box(box.left - _WORD_SPACE, box.top, box.right + _WORD_SPACE, box.bottom).grown(
            _CLEAR_OF_LABELS
        )
        if any(apart.meets(taken) for taken in self._taken):
            return False
        room = box.grown(_CLEAR_OF_LINES)
        corner, ground = complex(box.left, box.top), WHITE
        for stroke in self._strokes:
            if room.meets(stroke.box):
                if crosses(stroke.points(), room):
                    return False
                if stroke.fill is not None and encloses(stroke.points(), corner):
                    ground = stroke.fill
        return ground == WHITE


def _around(target: complex, angles: Sequence[float], reaches: Sequence[float]) -> Iterator[Spot]:
    for reach in reaches:
        for angle in angles:
            yield Spot(target + polar(reach, angle), polar(1, angle), target)
