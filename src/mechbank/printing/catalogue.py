"""The whole bank as one page that a browser opens offline. This needs no Pango."""

import base64
import html
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import uharfbuzz as hb
from jinja2 import Environment
from markupsafe import Markup

from mechbank._support.richtext import paragraphs, to_html, to_plain
from mechbank._support.workers import Failure, run_all
from mechbank.figures.drawing import Drawing
from mechbank.figures.svg import to_svg
from mechbank.papers.assemble import Progress, no_progress
from mechbank.printing.fonts import MATHS, TEXT, face
from mechbank.printing.formulas import USUAL_LINE
from mechbank.printing.maths_glyphs import ITALIC
from mechbank.printing.pages import environment, fill
from mechbank.printing.prose import NEW_LINE, Passage, Styled, styled_pieces
from mechbank.printing.views import WorkedItem, loose_item, worked_item
from mechbank.problems.bank import Bank, Entry
from mechbank.problems.generate import example_variant
from mechbank.problems.givens import Domain

_LISTED_VALUES = 6


@dataclass(frozen=True, slots=True)
class Card:
    entry: Entry
    worked: WorkedItem | None = None
    ranges: Sequence[tuple[str, str]] = ()
    twins: Sequence[str] = ()
    cases: int = 1
    words: str = ""
    """What a search looks through."""
    fault: str = ""
    """Why there is nothing to show."""


def catalogue_of(
    bank: Bank, title: str, templates: Path | None = None, progress: Progress = no_progress
) -> tuple[str, list[str]]:
    """The page, and what is wrong with each item that it could not show."""
    found, unreadable = bank.contents
    cards = []
    with progress("Solving", len(found)) as advance:
        for entry, card in run_all(partial(_card, bank), found.values(), jobs=1):
            cards.append(Card(entry, fault=card.reason) if isinstance(card, Failure) else card)
            advance()
    pages = _browser_pages(templates)
    listing = fill(pages, "catalogue-items.html", cards=cards)
    characters = {*html.unescape(listing), *title, *map(chr, range(0x20, 0x7F)), *"√‘’“”"}
    page = fill(
        pages,
        "catalogue.html",
        title=title,
        cards=cards,
        listing=Markup(listing),
        fonts={style: _web_font(name, characters) for style, name in (*TEXT.items(), ("maths", MATHS))},
    )
    return page, [*map(str, unreadable), *(f"{card.entry.id}: {card.fault}" for card in cards if card.fault)]


def _card(bank: Bank, entry: Entry) -> Card:
    template = bank.template(entry.id)
    worked = worked_item(template, loose_item(example_variant(template)))
    asked, solution = worked.asked, worked.solution
    texts = [asked.text, *asked.options, *(part.text for part in (asked.written, *asked.parts) if part)]
    texts += [worked.note, *(step.heading for step in solution.steps)]
    # Maths that cannot be read must cost one card, and not the page.
    for text in (solution.explanation, *(line for step in solution.steps for line in step.lines)):
        to_html(text)
    words = " ".join((entry.id, entry.title, entry.topic, *map(to_plain, texts)))
    ranges = [(name, _range(domain)) for name, domain in template.given.items()]
    return Card(
        entry, worked, ranges, template.twins, len(template.cases), unicodedata.normalize("NFC", words)
    )


def _range(domain: Domain) -> str:
    values = domain.values
    if domain.worded:
        return ", ".join(map(str, values))
    if len(values) <= _LISTED_VALUES:
        return ", ".join(domain.printed(value)[0] for value in values)
    least, most = (domain.printed(end)[0] for end in (min(values), max(values)))
    return f"{least} to {most} ({len(values):,} values)"


def _browser_pages(templates: Path | None) -> Environment:
    """The printed pages' filters, done the browser's way, so that both use the same macros."""
    pages = environment(templates)
    pages.filters.update(
        rich=lambda text, width=None: Markup(to_html(text)),
        figure=_figure,
        passage=_passage,
        options=lambda options, width: "",
    )
    pages.globals.update(line=lambda: USUAL_LINE, em=lambda: 11.0)
    return pages


def _figure(drawing: Drawing | None, kind: str = "figure") -> Markup:
    return Markup('<div class="{}">{}</div>').format(kind, Markup(to_svg(drawing))) if drawing else Markup()


def _passage(
    text: Passage, width: float, kind: str = "", *, label: str | Styled = "", marks: str = "", **_: float
) -> Markup:
    def markup(piece: Styled) -> str:
        if piece.text == NEW_LINE:
            return "<div></div>"
        body = '<div class="gap"></div>'.join(map(to_html, paragraphs(piece.text)))
        inside = " " * piece.text.startswith(" ") + body + " " * piece.text[-1:].isspace()
        return inside if piece.slant == "upright" else f'<span class="{piece.slant}">{inside}</span>'

    margins = {"marks": html.escape(marks), "label": markup(styled_pieces(label)[0])}
    spans = "".join(f'<span class="{name}">{inside} </span>' for name, inside in margins.items() if inside)
    return Markup(
        f'<div class="{html.escape(kind)}">{spans}{"".join(map(markup, styled_pieces(text)))}</div>'
    )


def _web_font(name: str, characters: set[str]) -> str:
    """In base 64. Without a maths font, a browser cannot stretch a bracket or a root."""
    codes = set(map(ord, characters))
    wanted = hb.SubsetInput()
    wanted.unicode_set.update(hb.Set(codes | {ITALIC.get(code, code) for code in codes}))
    wanted.flags = hb.SubsetFlags.NO_HINTING
    return base64.b64encode(hb.subset(face(name).font.face, wanted).blob.data).decode()
