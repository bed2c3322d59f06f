"""The bundled fonts: which one has a character, and the glyphs that a text becomes. Lengths are in ems."""

import unicodedata
from functools import cache, cached_property
from itertools import groupby
from typing import NamedTuple

import uharfbuzz as hb

from mechbank._support.resources import FONTS
from mechbank._support.tex_symbols import Slant

MATHS = "STIXTwoMath-Regular"
TEXT: dict[Slant, str] = {
    "upright": "STIXTwoText-Regular",
    "italic": "STIXTwoText-Italic",
    "bold": "STIXTwoText-Bold",
}
FALLBACKS = ("NotoSerif-Regular", "NotoSansDevanagari-Regular", MATHS)
BUNDLED = (*TEXT.values(), *FALLBACKS)
UNITS_PER_EM = 1000


class Glyph(NamedTuple):
    """One glyph of a shaped text."""

    id: int
    text: str
    advance: float
    shift: float
    rise: float


class Extent(NamedTuple):
    advance: float
    height: float
    depth: float


class Face:
    def __init__(self, name: str) -> None:
        self.name = name
        self.font = hb.Font(hb.Face(hb.Blob.from_file_path(str(FONTS / f"{name}.ttf"))))
        self.resource = f"/Mb{BUNDLED.index(name)}"
        self.extent = cache(self._extent)

    @cached_property
    def characters(self) -> frozenset[str]:
        return frozenset(map(chr, self.font.face.unicodes))

    def _extent(self, glyph: int) -> Extent:
        ink = self.font.get_glyph_extents(glyph)
        top, bottom = (ink.y_bearing, ink.y_bearing + ink.height) if ink else (0, 0)
        advance = self.font.get_glyph_h_advance(glyph)
        return Extent(advance / UNITS_PER_EM, top / UNITS_PER_EM, -bottom / UNITS_PER_EM)

    def shape(self, text: str, script_level: int = 0) -> list[Glyph]:
        """`script_level` picks the maths font's sturdier glyphs for subscripts and superscripts."""
        buffer = hb.Buffer()
        buffer.add_codepoints([ord(char) for char in text])
        buffer.guess_segment_properties()
        if self.name == MATHS:
            buffer.set_script_from_ot_tag("math")
        hb.shape(self.font, buffer, {"ssty": script_level, "liga": False})
        return [
            Glyph(
                info.codepoint,
                text[info.cluster],
                place.x_advance / UNITS_PER_EM,
                place.x_offset / UNITS_PER_EM,
                place.y_offset / UNITS_PER_EM,
            )
            for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
        ]


@cache
def face(name: str) -> Face:
    return Face(name)


def face_called(resource: str) -> Face | None:
    return next((one for one in map(face, BUNDLED) if one.resource == resource), None)


def tidy(text: str) -> str:
    """Accents joined to their letters, and each line break or other control character as a space."""
    if text.isascii() and text.isprintable():
        return text
    spaced = (" " if char.isspace() or unicodedata.category(char) in ("Cc", "Cs") else char for char in text)
    return unicodedata.normalize("NFC", "".join(spaced))


def missing_characters(text: str) -> str:
    """The visible characters that no bundled font has, each once."""
    return "".join(
        char
        for char in dict.fromkeys(tidy(text))
        if unicodedata.category(char) != "Cf" and not _face_with(char, TEXT["upright"])
    )


def describe(characters: str) -> str:
    return ", ".join(f"{char} (U+{ord(char):04X})" for char in characters[:8])


def by_face(text: str, preferred: str) -> list[tuple[Face, str]]:
    """The text in pieces that one font each can set. A word changes font only if no font has all of it."""
    if whole := _face_with(text, preferred):
        return [(whole, text)]
    pieces: list[tuple[Face, str]] = []
    for _, letters in groupby(text, str.isspace):
        word = "".join(letters)
        for piece in [word] if _face_with(word, preferred) else word:
            pieces.append((_face_with(piece, preferred) or face(preferred), piece))
    return pieces


def _face_with(text: str, preferred: str) -> Face | None:
    faces = (face(name) for name in (preferred, *FALLBACKS))
    return next((one for one in faces if one.characters.issuperset(text)), None)
