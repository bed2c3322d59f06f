"""Many papers as one file for a duplex printer. What they have in common, fonts above all, is stored once."""

import hashlib
import io
from collections.abc import Iterable
from pathlib import Path

from pikepdf import Array, Dictionary, Name, Object, Pdf, PdfError, Stream, StreamDecodeLevel

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank.printing.boxes import GlyphsUsed, add_glyphs
from mechbank.printing.embedding import embed_fonts, glyphs_in
from mechbank.printing.fonts import face_called


def bind(papers: Iterable[Path], target: Path, title: str) -> None:
    with Pdf.new() as pdf:
        binder = _Binder(pdf)
        for path in papers:
            try:
                with Pdf.open(path, attempt_recovery=False, inherit_page_attributes=False) as paper:
                    binder.add(paper)
            except (PdfError, OSError, AttributeError, KeyError):
                raise InputError(
                    "is not as mechbank printed it", "Delete it, then run the command again", path
                ) from None
        binder.finish()
        pdf.docinfo.Title = title
        pdf.Root.ViewerPreferences = Dictionary(Duplex=Name.DuplexFlipLongEdge)
        # Saved to memory, since qpdf aborts the process if the disk fills under it.
        content = io.BytesIO()
        pdf.save(content, deterministic_id=True, stream_decode_level=StreamDecodeLevel.none)
    write_whole(target, content.getvalue())


class _Binder:
    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        self.tree = pdf.Root.Pages
        self.pages: list[Object] = []
        self.glyphs: GlyphsUsed = {}
        self.streams: dict[bytes, Object] = {}
        self.font_tables: dict[bytes, Object] = {}
        self.copies: dict[tuple[int, int], Object] = {}
        """Of the objects of the paper in hand."""

    def add(self, paper: Pdf) -> None:
        pages = paper.Root.Pages.Kids
        fonts = pages[0].Resources.Font
        self.copies = {}
        self.copies[fonts.objgen] = self._font_table(fonts)
        for page in pages:
            size = Object.parse(page.MediaBox.unparse())
            self._add_page(size, Contents=self._copy(page.Contents), Resources=self._copy(page.Resources))
        if len(pages) % 2:
            # The next paper must start on a fresh sheet.
            self._add_page(size, Resources=Dictionary())

    def finish(self) -> None:
        fonts = embed_fonts(self.pdf, self.glyphs)
        for table in self.font_tables.values():
            for name, font in fonts.items():
                table[name] = font
        self.tree.Kids, self.tree.Count = Array(self.pages), len(self.pages)

    def _add_page(self, size: Object, **entries: Object) -> None:
        page = Dictionary(Type=Name.Page, Parent=self.tree, MediaBox=size)
        for key, value in entries.items():
            page[f"/{key}"] = value
        self.pages.append(self.pdf.make_indirect(page))

    def _font_table(self, fonts: Object) -> Object:
        """A lecturer's own fonts are copied; the bundled ones are added at the end."""
        own = Dictionary()
        for name, font in fonts.items():
            if face := face_called(name):
                add_glyphs(self.glyphs, {face: glyphs_in(font)})
            else:
                own[name] = self._copy(font)
        key = own.unparse()
        if key not in self.font_tables:
            self.font_tables[key] = self.pdf.make_indirect(own)
        return self.font_tables[key]

    def _copy(self, source: Object) -> Object:
        if not isinstance(source, Object):
            return source
        if not source.is_indirect:
            text = source.unparse()
            return self._rebuilt(source) if b" R" in text else Object.parse(text)
        if source.objgen not in self.copies:
            self.copies[source.objgen] = self.pdf.make_indirect(self._rebuilt(source))
        return self.copies[source.objgen]

    def _rebuilt(self, source: Object) -> Object:
        if isinstance(source, Stream):
            return self._stream(source)
        if isinstance(source, Dictionary):
            return Dictionary({key: self._copy(value) for key, value in source.items()})
        if isinstance(source, Array):
            return Array([self._copy(value) for value in source])
        return Object.parse(source.unparse(resolved=True))

    def _stream(self, source: Stream) -> Object:
        data, entries = source.read_raw_bytes(), self._copy(source.stream_dict)
        key = hashlib.sha256(entries.unparse() + data).digest()
        if key not in self.streams:
            self.streams[key] = Stream(self.pdf, data, entries)
        return self.streams[key]
