"""A page template, filled in and laid out. Import this only where Pango may be required."""

import io
import mimetypes
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any
from urllib.parse import unquote

from pikepdf import Pdf

from mechbank._support.errors import InputError
from mechbank._support.memory import collector_paused
from mechbank.printing.boxes import GlyphsUsed, add_glyphs
from mechbank.printing.easel import Easel
from mechbank.printing.embedding import recognise
from mechbank.printing.fonts import missing_characters
from mechbank.printing.pages import environment, fill, find_file
from mechbank.printing.pango import require_pango
from mechbank.printing.pictures import PIXELS_PER_POINT, Picture
from mechbank.printing.plates import Plate

require_pango()

from weasyprint import CSS, HTML  # noqa: E402
from weasyprint.text.fonts import FontConfiguration  # noqa: E402
from weasyprint.urls import URLFetcher, URLFetcherResponse  # noqa: E402

_BASE = "https://templates.invalid/"
"""Stands for the templates' folders, so that a relative address has something to be relative to."""


class _Fetcher(URLFetcher):  # type: ignore[misc]
    """Gives the files of the templates' folders, and nothing else."""

    def __init__(self, templates: Path | None) -> None:
        # The parent's own set-up is left out: it makes the handlers that reach files and the network.
        self._fail_on_errors = False
        self.templates = templates
        self.refused: list[str] = []

    def fetch(self, url: str, headers: Any = None) -> Any:
        name = unquote(url.removeprefix(_BASE))
        path = find_file(self.templates, name) if url.startswith(_BASE) else None
        if path is None:
            self.refused.append(name)
            raise ValueError(f"{name} is not in the templates folder")
        kind = mimetypes.guess_type(path.name)[0] or "application/octet-stream"
        return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})

    def require_none_refused(self, page: str) -> None:
        refused, self.refused = self.refused, []
        if refused:
            raise InputError(
                f"the page asks for '{refused[0][:80]}', which is not a file in the templates folder",
                "Copy the file into that folder, and give its name alone",
                find_file(self.templates, page) or page,
            )


class _Fonts(dict[Any, Any]):
    """WeasyPrint's table of a document's fonts. It hides the bundled ones, which the plate embeds."""

    def __init__(self) -> None:
        super().__init__()
        self.bundled: dict[Any, Any] = {}

    def __setitem__(self, key: Any, font: Any) -> None:
        if face := recognise(font.file_content):
            font.hash = face.resource[1:]
            self.bundled[font] = face
        super().__setitem__(key, font)

    def values(self) -> Any:
        return [font for font in super().values() if font not in self.bundled]


class _Page(HTML):  # type: ignore[misc]
    def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
        """A browser's defaults are slow to match, so `print.css` has the few that pages need."""
        return []


class Press:
    def __init__(self, templates: Path | None) -> None:
        self._templates = templates
        self._easel = Easel()
        self._pages = environment(templates)
        self._pages.filters.update(self._easel.filters())
        self._fetcher = _Fetcher(templates)
        self._fonts = FontConfiguration()
        self._stylesheet = cache(self._read_stylesheet)
        self._page = ""
        line_of = cache(self._measure_line)
        self._pages.globals.update(line=lambda: line_of(self._page)[0], em=lambda: line_of(self._page)[1])

    def pdf(self, page: str, /, **context: Any) -> bytes:
        return self.plate(page, **context).copy({})

    def plate(self, page: str, /, **context: Any) -> Plate:
        # Laying out makes many objects and frees few until it ends, so collecting meanwhile is wasted.
        with collector_paused():
            return self._plate(page, context)

    def _plate(self, page: str, context: dict[str, Any]) -> Plate:
        easel = self._easel
        easel.clear()
        self._page = page
        html = fill(self._pages, page, **context)
        document = self._lay_out(page, html, easel.pictures)
        fonts = document.fonts = _Fonts()
        pdf = Pdf.open(io.BytesIO(document.write_pdf(uncompressed_pdf=True)))
        self._fetcher.require_none_refused(page)
        glyphs: GlyphsUsed = {}
        for font, face in fonts.bundled.items():
            add_glyphs(glyphs, {face: font.to_unicode})
        for picture in easel.pictures.values():
            add_glyphs(glyphs, picture.ink.glyphs)
        painted = (text for texts in glyphs.values() for text in texts.values())
        return Plate(
            pdf,
            glyphs,
            easel.stamps,
            missing_characters("".join(sorted({*html, *painted, *easel.characters}))),
        )

    def _lay_out(self, page: str, html: str, pictures: dict[str, Picture]) -> Any:
        names = ("print.css", f"{PurePosixPath(page).stem}.css")
        sheets = [sheet for name in names if (sheet := self._stylesheet(name))]
        source = _Page(string=html, base_url=_BASE, url_fetcher=self._fetcher)
        return source.render(self._fonts, stylesheets=sheets, cache=dict(pictures))

    def _measure_line(self, page: str) -> tuple[float, float]:
        """The width of the page's body in its own ems, and an em in points, as its stylesheets have them."""
        root = self._lay_out(page, "<body><p>", {}).pages[0]._page_box.children[0]
        body = root.children[0]
        return body.width / body.style["font_size"], body.style["font_size"] / PIXELS_PER_POINT

    def _read_stylesheet(self, name: str) -> Any:
        if not find_file(self._templates, name):
            return None
        sheet = CSS(url=_BASE + name, font_config=self._fonts, url_fetcher=self._fetcher)
        self._fetcher.require_none_refused(name)
        return sheet


@cache
def press_for(templates: Path | None) -> Press:
    return Press(templates)
