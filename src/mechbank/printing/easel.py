"""The filters through which a page template asks for maths, figures and stamps."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from html import escape
from typing import Any

from jinja2 import pass_context
from markupsafe import Markup

from mechbank._support.errors import InputError
from mechbank._support.mathml import tex_to_plain
from mechbank._support.richtext import paragraphs, runs
from mechbank.figures.drawing import Drawing
from mechbank.printing.boxes import fitted_text, paint, reading_as, side_by_side, text_box
from mechbank.printing.formulas import USUAL_LINE, displayed_formula, inline_formula
from mechbank.printing.lines import options_box, pairs_box
from mechbank.printing.pictures import Picture, box_picture, drawing_picture, stamp_picture
from mechbank.printing.prose import Passage, Setting, Styled, passage_boxes, styled_pieces

STAMPS = ("name", "student", "code")
_HANGS_FREE = 0.32
"""Maths no deeper than this fits in the gap between lines, in ems."""
_OPENING = re.compile(r"[(\[‘“]+$")
_CLOSING = re.compile(r"[)\].,;:?!’”]+|-\w+")


class Easel:
    """Holds the pictures of the page that is being written, under the addresses that its HTML gives them."""

    def __init__(self) -> None:
        self.pictures: dict[str, Picture] = {}
        self.characters: set[str] = set()
        self.stamps: dict[str, tuple[str, float]] = {}
        """For each resource name, which field it shows and how wide it may be."""

    def clear(self) -> None:
        self.pictures, self.characters, self.stamps = {}, set(), {}

    def filters(self) -> dict[str, Callable[..., Any]]:
        offered = (self.rich, self.passage, self.figure, self.options, self.pairs, self.label, self.stamp)
        return {method.__name__: _each_time(method) for method in offered}

    def rich(self, text: str, width: float = USUAL_LINE) -> Markup:
        """Text that WeasyPrint lays out, in any font. A displayed equation breaks at `width` ems."""
        html = ""
        for paragraph in paragraphs(str(text)):
            html += '<div class="gap"></div>' if html else ""
            html += "".join(
                escape(piece) if isinstance(piece, str) else self._image(*piece)
                for piece in _pieces(paragraph, width)
            )
        return Markup(html)

    def passage(
        self,
        text: Passage,
        width: float,
        kind: str = "",
        *,
        indent: float = 0.0,
        label: str | Styled = "",
        hang: float = 0.0,
        marks: str = "",
    ) -> Markup:
        """Rich text as blocks `width` ems wide, of the CSS class `kind`."""
        pieces = styled_pieces(text)
        self.characters.update(*(piece.text for piece in pieces))
        setting = Setting(width, indent, styled_pieces(label)[0], hang, str(marks))
        return Markup(
            "".join(
                self._image(picture, f'class="passage {escape(kind)}{" more" * bool(number)}"')
                for number, picture in enumerate(_passage_pictures(pieces, setting))
            )
        )

    def figure(self, drawing: Drawing | None, kind: str = "figure") -> Markup:
        return Markup(self._image(drawing_picture(drawing), f'class="{escape(kind)}"') if drawing else "")

    def options(self, options: Sequence[str], width: float) -> Markup:
        """Nothing, if they are too long for a line each."""
        self.characters.update(*options)
        picture = _options_picture(tuple(options), width)
        return Markup(self._image(picture, 'class="options"') if picture else "")

    def pairs(self, pairs: Sequence[tuple[str, str]], columns: int, width: float) -> Markup:
        return Markup(self._image(box_picture(pairs_box(pairs, columns, width)), 'class="pairs"'))

    def label(self, text: str, width: float, bold: bool = False) -> Markup:
        """Text that hangs in the margin to the left of its line."""
        return Markup(self._image(_label_picture(text, width, bold), f'style="margin-left:-{width:g}em"'))

    def stamp(self, field: str, width: float) -> str:
        """The address of an image, `width` ems wide, that shows this field of each copy."""
        if field not in STAMPS:
            raise InputError(f"'{field}' is not a stamp", f"Use one of {', '.join(STAMPS)}")
        resource = f"/MbStamp{field}{round(10 * width)}"
        self.stamps[resource] = field, width
        self.pictures[f"ink:{resource[1:]}"] = stamp_picture(resource, width)
        return f"ink:{resource[1:]}"

    def _image(self, picture: Picture, attributes: str) -> str:
        address = f"ink:{len(self.pictures)}"
        self.pictures[address] = picture
        return f'<img src="{address}" {attributes}>'


def _each_time(method: Callable[..., Any]) -> Callable[..., Any]:
    """Jinja2 would run a plain filter on a constant only once, and later pages would lack the picture."""
    return pass_context(lambda _, *arguments, **named: method(*arguments, **named))


@lru_cache(maxsize=2048)
def _pieces(paragraph: str, width: float) -> list[str | tuple[Picture, str]]:
    found = runs(paragraph)
    texts = [run.content if run.kind == "text" else "" for run in found] + [""]
    pieces: list[str | tuple[Picture, str]] = []
    for index, run in enumerate(found):
        if run.kind == "text":
            pieces.append(texts[index])
            continue
        # A line may break on either side of an image, so the punctuation round a formula is painted with it.
        after = closing[0] if (closing := _CLOSING.match(texts[index + 1])) else ""
        texts[index + 1] = texts[index + 1][len(after) :]
        if run.kind == "display":
            pieces.append((_display_picture(run.content, after, width), 'class="display"'))
            continue
        before = ""
        if pieces and isinstance(pieces[-1], str) and (opening := _OPENING.search(pieces[-1])):
            before, pieces[-1] = opening[0], pieces[-1][: opening.start()]
        pieces += _inline_pictures(before, run.content, after)
    return pieces


def _display_picture(tex: str, after: str, width: float) -> Picture:
    tex += rf"\text{{{after}}}" if after else ""
    return box_picture(reading_as(displayed_formula(tex, width), tex_to_plain(tex)))


@lru_cache(maxsize=2048)
def _inline_pictures(before: str, tex: str, after: str) -> list[tuple[Picture, str]]:
    chunks = [reading_as(box, reads) for box, reads in inline_formula(tex)]
    chunks[0] = side_by_side((text_box(before), chunks[0]))
    chunks[-1] = side_by_side((chunks[-1], text_box(after)))
    return [
        (Picture(paint(box), box.width, max(box.height - 0.1, 0.5)), "")
        if box.depth <= _HANGS_FREE
        else (box_picture(box), f'style="vertical-align:-{box.depth:.3f}em"')
        for box in chunks
    ]


@lru_cache(maxsize=512)
def _passage_pictures(pieces: tuple[Styled, ...], setting: Setting) -> list[Picture]:
    return list(map(box_picture, passage_boxes(pieces, setting)))


@lru_cache(maxsize=512)
def _options_picture(options: tuple[str, ...], width: float) -> Picture | None:
    box = options_box(options, width)
    return box_picture(box) if box else None


@lru_cache(maxsize=512)
def _label_picture(text: str, width: float, bold: bool) -> Picture:
    return Picture(paint(fitted_text(f"{text} ", width, 1.0, "bold" if bold else "upright")), width, 0.7)
