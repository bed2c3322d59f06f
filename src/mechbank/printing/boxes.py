"""Boxes of glyphs and rules, as in TeX, and the PDF operators that paint them. Ems; y runs up."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from mechbank._support.tex_symbols import Slant
from mechbank.printing.fonts import TEXT, UNITS_PER_EM, Face, Glyph, by_face, tidy

GlyphsUsed = dict[Face, dict[int, str]]
"""For each font, the glyphs that a PDF needs and the text that each stands for."""

_FIRST_COMPLEX_SCRIPT, _LAST_COMPLEX_SCRIPT = "\u0900", "\u097f"


class Run(NamedTuple):
    face: Face
    size: float
    shown: str
    """The operators that show the glyphs."""
    texts: dict[int, str]
    stretch: float = 1.0


class Rule(NamedTuple):
    width: float
    height: float


class Note(NamedTuple):
    """Operators that leave no ink."""

    operators: str


class Box(NamedTuple):
    """Its origin is the left end of its baseline."""

    width: float
    height: float = 0.0
    depth: float = 0.0
    contents: Sequence[tuple[float, float, "Box | Run | Rule | Note"]] = ()
    overhang: float = 0.0
    """How much of the width is there only because the last letter leans."""


class Ink(NamedTuple):
    operators: bytes
    glyphs: GlyphsUsed


def gather(placed: Sequence[tuple[float, float, Box]], width: float | None = None) -> Box:
    """Boxes at the given places, as one."""
    return Box(
        max((x + box.width for x, _, box in placed), default=0.0) if width is None else width,
        max((y + box.height for _, y, box in placed), default=0.0),
        max((box.depth - y for _, y, box in placed), default=0.0),
        placed,
    )


def side_by_side(boxes: Iterable[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width
    return placed[0][2] if len(placed) == 1 else gather(placed, x)


def stacked(lines: Iterable[Box], gap: float) -> Box:
    """Lines one under another, on the first one's baseline."""
    placed: list[tuple[float, float, Box]] = []
    for line in lines:
        y = 0.0
        if placed:
            _, above, before = placed[-1]
            y = above - max(before.depth, 0.25) - gap - max(line.height, 0.7)
        placed.append((0.0, y, line))
    return gather(placed)


def rule(width: float, height: float) -> Box:
    return Box(width, height, 0.0, ((0.0, 0.0, Rule(width, height)),))


def glyph_box(face: Face, glyphs: Sequence[Glyph], size: float, stretch: float = 1.0, reads: str = "") -> Box:
    """`reads` is the text to copy or search for, where the glyphs' own order would garble it."""
    shown = _shown(face, glyphs)
    if reads:
        shown = f"/Span<</ActualText<feff{reads.encode('utf-16-be').hex()}>>>BDC {shown} EMC"
    extents = [face.extent(glyph.id) for glyph in glyphs]
    run = Run(face, size, shown, {glyph.id: glyph.text for glyph in glyphs}, stretch)
    return Box(
        size * sum(glyph.advance for glyph in glyphs),
        size * stretch * max((extent.height for extent in extents), default=0.0),
        size * stretch * max((extent.depth for extent in extents), default=0.0),
        ((0.0, 0.0, run),),
    )


def _shown(face: Face, glyphs: Sequence[Glyph]) -> str:
    text, owed = "[", 0.0
    for glyph in glyphs:
        if kern := round(UNITS_PER_EM * (owed + glyph.shift)):
            text += str(-kern)
        code = f"<{glyph.id:04x}>"
        text += f"]TJ {glyph.rise:.3f} Ts[{code}]TJ 0 Ts[" if glyph.rise else code
        owed = glyph.advance - face.extent(glyph.id).advance - glyph.shift
    return text.replace("><", "") + "]TJ"


@lru_cache(maxsize=8192)
def text_box(text: str, size: float = 1.0, slant: Slant = "upright") -> Box:
    """One line of plain text."""
    boxes = []
    for face, piece in by_face(tidy(text), TEXT[slant]) if text else ():
        reordered = any(_FIRST_COMPLEX_SCRIPT <= char <= _LAST_COMPLEX_SCRIPT for char in piece)
        boxes.append(glyph_box(face, face.shape(piece), size, reads=piece if reordered else ""))
    return side_by_side(boxes)


def fitted_text(text: str, width: float, size: float = 1.0, slant: Slant = "upright") -> Box:
    """Plain text, made smaller if it would be wider than `width`."""
    box = text_box(text, size, slant)
    return box if box.width <= width else text_box(text, size * width / box.width, slant)


def scaled(box: Box, factor: float) -> Box:
    contents: list[tuple[float, float, Box | Run | Rule | Note]] = []
    for x, y, mark in _marks(box, 0.0, 0.0):
        if isinstance(mark, Run):
            mark = mark._replace(size=mark.size * factor)
        elif isinstance(mark, Rule):
            mark = Rule(mark.width * factor, mark.height * factor)
        contents.append((x * factor, y * factor, mark))
    return Box(box.width * factor, box.height * factor, box.depth * factor, contents)


def reading_as(box: Box, text: str) -> Box:
    """The same box, which is copied and searched as `text`.

    A reader takes the text's place and size from its first and last glyphs, so a space stands at each end.
    """
    space = text_box(" ")
    contents = (
        (0.0, 0.0, Note(f"/Span<</ActualText<feff{text.encode('utf-16-be').hex()}>>>BDC")),
        (0.0, 0.0, space),
        (0.0, 0.0, box),
        (max(box.width - space.width, 0.0), 0.0, space),
        (0.0, 0.0, Note("EMC")),
    )
    return box._replace(contents=contents)


def paint(box: Box) -> Ink:
    text, rules = [], []
    glyphs: GlyphsUsed = {}
    current = None
    for x, y, mark in _marks(box, 0.0, 0.0):
        if isinstance(mark, Rule):
            rules.append(f"{x:.3f} {y:.3f} {mark.width:.3f} {mark.height:.3f} re f")
            continue
        if isinstance(mark, Note):
            text.append(mark.operators)
            continue
        if mark.face is not current:
            current = mark.face
            text.append(f"{current.resource} 1 Tf")
        glyphs.setdefault(mark.face, {}).update(mark.texts)
        text.append(f"{mark.size:.4g} 0 0 {mark.size * mark.stretch:.4g} {x:.3f} {y:.3f} Tm{mark.shown}")
    return Ink(" ".join(("BT", *text, "ET", *rules)).encode(), glyphs)


def add_glyphs(used: GlyphsUsed, more: GlyphsUsed) -> None:
    for face, texts in more.items():
        used.setdefault(face, {}).update(texts)


def _marks(box: Box, left: float, base: float) -> Iterator[tuple[float, float, Run | Rule | Note]]:
    for x, y, content in box.contents:
        if isinstance(content, Box):
            yield from _marks(content, left + x, base + y)
        else:
            yield left + x, base + y, content
