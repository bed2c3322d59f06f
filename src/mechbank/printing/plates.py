"""A document that is laid out once, and copied with each student's name stamped on it."""

import io
import string
import zlib
from collections.abc import Mapping
from functools import cache

from pikepdf import Array, Dictionary, Name, Pdf, Stream, StreamDecodeLevel

from mechbank.printing.boxes import GlyphsUsed, add_glyphs, fitted_text, paint, text_box
from mechbank.printing.embedding import embed_font


@cache
def _usual_letters() -> GlyphsUsed:
    return paint(text_box(f"{string.ascii_letters}{string.digits} .,'-/")).glyphs


class Plate:
    def __init__(
        self, pdf: Pdf, glyphs: GlyphsUsed, stamps: Mapping[str, tuple[str, float]], missing: str
    ) -> None:
        self.missing = missing
        """The characters on its pages that no bundled font has."""
        self._pdf, self._glyphs = pdf, glyphs
        self._embedded: GlyphsUsed = {}
        # WeasyPrint gives all the pages one set of resources.
        resources = pdf.pages[0].Resources
        self._fonts = resources.Font
        self._stamps = []
        for name, (field, width) in stamps.items():
            form = Stream(pdf, b"", Type=Name.XObject, Subtype=Name.Form, BBox=Array([-1, -1, width + 1, 2]))
            form.Resources = Dictionary(Font=self._fonts)
            resources.XObject[name] = form
            self._stamps.append((form, field, width))
        if stamps:
            # With these in the font already, most copies need no font of their own.
            add_glyphs(glyphs, _usual_letters())
        for page in pdf.pages:
            page.Contents.write(zlib.compress(page.Contents.read_bytes()), filter=Name.FlateDecode)

    def copy(self, fields: Mapping[str, str]) -> bytes:
        """The same bytes for the same fields, whatever copies came before."""
        glyphs = dict(self._glyphs)
        for form, field, width in self._stamps:
            ink = paint(fitted_text(fields.get(field, ""), width))
            form.write(ink.operators)
            glyphs.update({face: texts | glyphs.get(face, {}) for face, texts in ink.glyphs.items()})
        self._embed(glyphs)
        output = io.BytesIO()
        self._pdf.save(
            output,
            deterministic_id=True,
            compress_streams=False,
            stream_decode_level=StreamDecodeLevel.none,
            fix_metadata_version=False,
        )
        return output.getvalue()

    def _embed(self, glyphs: GlyphsUsed) -> None:
        for face in self._embedded.keys() - glyphs.keys():
            del self._fonts[face.resource]
        for face, texts in glyphs.items():
            if self._embedded.get(face) != texts:
                self._fonts[face.resource] = self._pdf.make_indirect(embed_font(self._pdf, face, texts))
        self._embedded = glyphs
