"""Faults that would spoil a drawing in print."""

from itertools import combinations

from mechbank.figures.drawing import Drawing, Path
from mechbank.figures.fonts import advances, text_box
from mechbank.figures.geometry import Box, box_of, crosses, flatten

_TOUCHING = 0.05
"""The runs of one label touch each other."""


def points_of(path: Path) -> list[complex]:
    pieces = [tuple(map(complex, piece[::2], piece[1::2])) for piece in (path.start, *path.segments)]
    return flatten(pieces, path.closed, steps=14)


def _within(box: Box, drawing: Drawing) -> bool:
    return box.left >= 0 and box.top >= 0 and box.right <= drawing.width and box.bottom <= drawing.height


def faults(drawing: Drawing) -> list[str]:
    """Each overlap of labels, label on a line, clipped part and missing glyph, in words."""
    found = []
    lines = [(points := points_of(path), box_of(points), path.width / 2) for path in drawing.paths]
    labels = [(text.text, text_box(text).grown(-_TOUCHING)) for text in drawing.texts]
    if not all(_within(bounds.grown(half), drawing) for _, bounds, half in lines):
        found.append("a line is clipped by the edge of the figure")
    for text in drawing.texts:
        missing = sorted(set(text.text) - advances(text.italic).keys())
        found += [f"the font has no {character!r}, in the label '{text.text}'" for character in missing]
    for words, box in labels:
        if not _within(box, drawing):
            found.append(f"the label '{words}' is clipped by the edge of the figure")
        near = box.grown(1)
        if any(near.meets(bounds) and crosses(line, box.grown(half)) for line, bounds, half in lines):
            found.append(f"the label '{words}' crosses a line")
    for (first, one), (second, other) in combinations(labels, 2):
        if one.meets(other):
            found.append(f"the labels '{first}' and '{second}' overlap")
    return found
