"""The size of a run of text in the bundled STIX Two Text."""

from functools import cache
from pathlib import Path

from mechbank._support.resources import FONTS
from mechbank.figures.drawing import Text
from mechbank.figures.geometry import Box

# In ems. They cover every letter and bracket.
ASCENT, DESCENT = 0.72, 0.23


def font_file(italic: bool) -> Path:
    return FONTS / f"STIXTwoText-{'Italic' if italic else 'Regular'}.ttf"


@cache
def advances(italic: bool) -> dict[str, float]:
    """The width in ems of each character that the font has."""
    from fontTools.ttLib import TTFont

    with TTFont(font_file(italic), lazy=True) as font:
        em, widths = font["head"].unitsPerEm, font["hmtx"]
        return {chr(code): widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def text_width(text: str, size: float, italic: bool) -> float:
    widths = advances(italic)
    return size * sum(widths.get(character, 1.0) for character in text)


def text_box(text: Text) -> Box:
    right = text.x + text_width(text.text, text.size, text.italic)
    return Box(text.x, text.y - ASCENT * text.size, right, text.y + DESCENT * text.size)
