"""Bundled fonts inside a PDF. Glyphs keep their numbers, so that papers can share one copy of a font."""

import hashlib
import re
import struct
import zlib
from functools import cache, lru_cache

import uharfbuzz as hb
from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream, String

from mechbank.printing.boxes import GlyphsUsed
from mechbank.printing.fonts import BUNDLED, Face, face

_MAPPING = re.compile(rb"^<([0-9a-f]{4})> <([0-9a-f]*)>$", re.MULTILINE)
_MAPPINGS_PER_BLOCK = 100
_UNUSED_TABLES = (b"GSUB", b"GPOS", b"GDEF", b"MATH", b"BASE", b"STAT")
_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


def embed_fonts(pdf: Pdf, used: GlyphsUsed) -> Dictionary:
    """The entries that /Resources /Font needs."""
    return Dictionary({one.resource: pdf.make_indirect(embed_font(pdf, one, used[one])) for one in used})


def embed_font(pdf: Pdf, font: Face, texts: dict[int, str]) -> Dictionary:
    glyphs = tuple(sorted(glyph for glyph in texts if glyph < font.font.face.glyph_count))
    packed, length, name = _subset(font, glyphs)
    file = Stream(pdf, packed, Filter=Name.FlateDecode, Length1=length)
    widths = "".join(f"{glyph}[{font.font.get_glyph_h_advance(glyph)}]" for glyph in glyphs)
    descriptor = Object.parse(
        f"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-1000 -500 2000 1200]/ItalicAngle 0"
        "/Ascent 762/Descent -238/CapHeight 657/StemV 80>>".encode()
    )
    descriptor.FontFile2 = file
    descendant = Object.parse(
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/CIDToGIDMap/Identity/W[{widths}]>>".encode()
    )
    descendant.CIDSystemInfo = Dictionary(Registry=String("Adobe"), Ordering=String("Identity"), Supplement=0)
    descendant.FontDescriptor = pdf.make_indirect(descriptor)
    return Dictionary(
        Type=Name.Font,
        Subtype=Name.Type0,
        BaseFont=Name(f"/{name}"),
        Encoding=Name("/Identity-H"),
        DescendantFonts=Array([pdf.make_indirect(descendant)]),
        ToUnicode=Stream(pdf, _to_unicode(texts)),
    )


def recognise(file: bytes) -> Face | None:
    """Which bundled font this file is, if any."""
    return next((face(name) for name in BUNDLED if _file_of(name) == file), None)


def glyphs_in(font: Object) -> dict[int, str]:
    """Of a font that `embed_font` made."""
    return _from_unicode(font.ToUnicode.read_bytes())


@cache
def _file_of(name: str) -> bytes:
    data: bytes = face(name).font.face.blob.data
    return data


@cache
def _prepared(font: Face) -> hb.Face:
    return hb.subset_preprocess(font.font.face)


@lru_cache(maxsize=64)
def _subset(font: Face, glyphs: tuple[int, ...]) -> tuple[bytes, int, str]:
    """The compressed font file, its full length, and its name."""
    wanted = hb.SubsetInput()
    wanted.glyph_set.update(hb.Set(set(glyphs)))
    wanted.drop_table_tag_set.update(hb.Set({struct.unpack(">I", tag)[0] for tag in _UNUSED_TABLES}))
    wanted.flags = hb.SubsetFlags.RETAIN_GIDS | hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.NOTDEF_OUTLINE
    data = hb.subset(_prepared(font), wanted).blob.data
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(data).digest()[:6])
    return zlib.compress(data, 1), len(data), f"{tag}+{font.name}"


def _to_unicode(texts: dict[int, str]) -> bytes:
    lines = [f"<{glyph:04x}> <{text.encode('utf-16-be').hex()}>\n" for glyph, text in sorted(texts.items())]
    blocks = (
        lines[start : start + _MAPPINGS_PER_BLOCK] for start in range(0, len(lines), _MAPPINGS_PER_BLOCK)
    )
    return _CMAP.format(
        "".join(f"{len(one)} beginbfchar\n{''.join(one)}endbfchar\n" for one in blocks)
    ).encode()


@lru_cache(maxsize=64)
def _from_unicode(cmap: bytes) -> dict[int, str]:
    mappings = _MAPPING.findall(cmap[cmap.find(b"beginbfchar") :])
    return {int(glyph, 16): bytes.fromhex(text.decode()).decode("utf-16-be") for glyph, text in mappings}
