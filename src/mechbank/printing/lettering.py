"""Lines of plain text put straight into a PDF, with no page layout and no Pango."""

from pikepdf import Dictionary, Pdf

from mechbank.printing.boxes import GlyphsUsed, add_glyphs, fitted_text, gather, paint, text_box
from mechbank.printing.embedding import embed_fonts


def text_width(text: str, size: float, *, bold: bool = False) -> float:
    return text_box(text, size, "bold" if bold else "upright").width


class Lettering:
    """Use one for each PDF: it notes the glyphs that the lines need, and embeds each font once."""

    def __init__(self) -> None:
        self._used: GlyphsUsed = {}

    def line(
        self,
        text: str,
        x: float,
        y: float,
        size: float = 11.0,
        width: float = float("inf"),
        *,
        bold: bool = False,
        align: float = 0.0,
    ) -> bytes:
        """Operators for text on the baseline `y`, shrunk to `width` if need be.

        `align` says what stands at `x`: 0 the left end, 0.5 the middle, 1 the right end.
        """
        box = fitted_text(text, width, size, "bold" if bold else "upright")
        ink = paint(gather([(x - align * box.width, y, box)]))
        add_glyphs(self._used, ink.glyphs)
        return ink.operators + b"\n"

    def fonts(self, pdf: Pdf) -> Dictionary:
        """The entries for /Resources /Font. Call it after the last line."""
        return embed_fonts(pdf, self._used)
