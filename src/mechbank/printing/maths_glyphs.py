"""Single symbols, and brackets and roots of any height, from the maths font. Lengths are in ems."""

from functools import cache, lru_cache

import uharfbuzz as hb

from mechbank._support.tex import Symbol
from mechbank.printing.boxes import Box, gather, glyph_box, text_box
from mechbank.printing.fonts import MATHS, UNITS_PER_EM, Glyph, face

AXIS = 0.258
"""The height of a minus sign, on which fractions and brackets are centred."""
SCALES = (1.0, 0.72, 0.58)
"""The size of ordinary symbols, of scripts, and of scripts to scripts."""


def _letters(first: str, last: str, italic: int) -> dict[int, int]:
    return {code: italic + index for index, code in enumerate(range(ord(first), ord(last) + 1))}


ITALIC = {
    **_letters("A", "Z", 0x1D434),
    **_letters("a", "z", 0x1D44E),
    **_letters("α", "ω", 0x1D6FC),
    **dict(zip(map(ord, "hϵϑϕϱ"), (0x210E, 0x1D716, 0x1D717, 0x1D719, 0x1D71A), strict=True)),
}


@cache
def constant(name: str) -> float:
    """One of the font's own dimensions for setting maths, by its OpenType name."""
    return float(face(MATHS).font.get_math_constant(hb.OTMathConstant[name])) / UNITS_PER_EM


@lru_cache(maxsize=4096)
def symbol_box(symbol: Symbol, level: int) -> Box:
    size, font = SCALES[level], face(MATHS)
    if symbol.height:
        return bracket_box(symbol.text, symbol.height * size, size)
    if symbol.slant == "bold" or not symbol.text or not font.characters.issuperset(symbol.text):
        return text_box(symbol.text, size, symbol.slant)
    if symbol.slant == "upright":
        return glyph_box(font, font.shape(symbol.text, level), size)
    # An italic letter is a character of its own in the font, but a search should find it as the plain one.
    glyph = font.shape(symbol.text.translate(ITALIC), level)[0]._replace(text=symbol.text)
    return _with_overhang(glyph_box(font, [glyph], size), glyph.id, size)


def operator_box(text: str, level: int, display: bool) -> Box:
    """An integral or a sum, which is larger in a displayed equation."""
    size = SCALES[level]
    glyph = _sizes(text)[-1 if display else 0][0]
    box = _on_axis(_single(glyph, text, size * (0.85 if display and text in "∫∬∮" else 1.0)), size)
    lean = size * face(MATHS).font.get_math_glyph_italics_correction(glyph) / UNITS_PER_EM
    return box._replace(overhang=0.8 * lean)


def bracket_box(text: str, height: float, size: float) -> Box:
    if not text:
        return Box(0.1 * size)
    glyph, natural = _tall_enough(text, height / size)
    return _on_axis(_single(glyph, text, size, max(1.0, height / size / natural)), size)


def radical_box(height: float, size: float) -> Box:
    """The font has only four sizes, so the nearest is stretched to fit."""
    glyph, natural = _tall_enough("√", 0.87 * height / size)
    return _single(glyph, "√", size, max(0.85, height / size / natural))


def accent_box(mark: str, size: float) -> tuple[Box, float]:
    """The accent as it sits over a small letter, and where its middle is."""
    font = face(MATHS).font
    glyph = font.get_nominal_glyph(ord(mark))
    return _single(glyph, mark, size), size * font.get_math_glyph_top_accent_attachment(glyph) / UNITS_PER_EM


def _with_overhang(box: Box, glyph: int, size: float) -> Box:
    lean = size * face(MATHS).font.get_math_glyph_italics_correction(glyph) / UNITS_PER_EM
    return box._replace(width=box.width + lean, overhang=lean)


@cache
def _sizes(text: str) -> list[tuple[int, float]]:
    font = face(MATHS)
    plain = font.font.get_nominal_glyph(ord(text))
    glyphs = [variant.glyph for variant in font.font.get_math_glyph_variants(plain, "TTB")] or [plain]
    return [(glyph, font.extent(glyph).height + font.extent(glyph).depth) for glyph in glyphs]


def _tall_enough(text: str, height: float) -> tuple[int, float]:
    sizes = _sizes(text)
    return next((one for one in sizes if one[1] >= height), sizes[-1])


def _single(glyph: int, text: str, size: float, stretch: float = 1.0) -> Box:
    font = face(MATHS)
    return glyph_box(font, [Glyph(glyph, text, font.extent(glyph).advance, 0.0, 0.0)], size, stretch)


def _on_axis(box: Box, size: float) -> Box:
    return gather([(0.0, AXIS * size - (box.height - box.depth) / 2, box)])
