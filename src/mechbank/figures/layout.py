"""Finished drawings, set in rows."""

from collections.abc import Sequence

from mechbank._support.errors import InputError
from mechbank.figures.drawing import Drawing, Path
from mechbank.figures.labels import Words, moved, prose
from mechbank.figures.registry import figure

WIDEST = 310.0
GUTTER = 14.0
_ROW_GAP = 6.0


def _moved_path(path: Path, by: complex) -> Path:
    shifts = (by.real, by.imag) * 3
    segments = tuple(tuple(map(float.__add__, shifts, segment)) for segment in path.segments)
    start = (path.start[0] + by.real, path.start[1] + by.imag)
    return Path(start, segments, path.closed, path.width, path.dash, path.fill)


def _gathered(placed: Sequence[tuple[Drawing, complex]]) -> Drawing:
    return Drawing(
        max(corner.real + part.width for part, corner in placed),
        max(corner.imag + part.height for part, corner in placed),
        tuple(_moved_path(path, by) if by else path for part, by in placed for path in part.paths),
        tuple(text for part, by in placed for text in moved(part.texts, by)),
        " ".join(part.description for part, _ in placed if part.description),
    )


def _row_width(row: Sequence[Drawing]) -> float:
    return sum(part.width + GUTTER for part in row) - GUTTER


def beside(*parts: Drawing, drop: float = 0.5) -> Drawing:
    """`drop` is 0.5 to level their middles, or 1 to level their feet."""
    rows: list[list[Drawing]] = []
    for part in parts:
        if not rows or _row_width([*rows[-1], part]) > WIDEST:
            rows.append([])
        rows[-1].append(part)
    placed, top, width = [], 0.0, max(map(_row_width, rows))
    for row in rows:
        left, height = (width - _row_width(row)) / 2, max(part.height for part in row)
        for part in row:
            placed.append((part, complex(left, top + (height - part.height) * drop)))
            left += part.width + GUTTER
        top += height + _ROW_GAP
    return _gathered(placed)


def captioned(drawing: Drawing, words: Words) -> Drawing:
    if not words:
        return drawing
    caption = Drawing(words.width + 2, words.height + 2, (), tuple(moved(words.texts, 1 + 1j)))
    width = max(drawing.width, caption.width)
    under = complex((width - caption.width) / 2, drawing.height + 1)
    return _gathered([(drawing, complex((width - drawing.width) / 2)), (caption, under)])


@figure
def side_by_side(figures: Sequence[Drawing], captions: Sequence[str] = ()) -> Drawing:
    if not figures or len(captions) not in (0, len(figures)):
        raise InputError("side_by_side needs a list of figures, and a caption for each or for none")
    words = [prose(caption) for caption in captions] or [Words()] * len(figures)
    return beside(*map(captioned, figures, words), drop=1 if captions else 0.5)
