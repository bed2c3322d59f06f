"""Rich text broken into lines, several times faster than WeasyPrint does it. Lengths are in ems."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from mechbank._support.mathml import tex_to_plain
from mechbank._support.numerals import NO_BREAK
from mechbank._support.richtext import paragraphs, runs
from mechbank._support.tex_symbols import Slant
from mechbank.printing.boxes import Box, Run, gather, reading_as, scaled, side_by_side, text_box
from mechbank.printing.formulas import displayed_formula, inline_formula

NEW_LINE = "\n"
_ABOVE, _BELOW, _CLEAR = 0.92, 0.4, 0.1
"""The least room on each side of a baseline, and what tall maths keeps clear."""
_BETWEEN_PARAGRAPHS = 0.35
_ROUND_EQUATION = 0.2
_EQUATION_INDENT = 1.2
_LEAST_BLOCK, _MOST_BLOCK = 9.0, 24.0
_MARKS_COLUMN = 5.8
_LEAST_ROOM = 4.0
_SPACE = 0.25
_WORD = re.compile(r"[^ ]+ *| +")
_PUNCTUATION = re.compile(r"[.,;:]")


class Styled(NamedTuple):
    text: str
    slant: Slant = "upright"


Passage = str | Styled | Sequence[str | Styled]
"""Rich text, or pieces of it that run on; the piece NEW_LINE ends a line."""


class Setting(NamedTuple):
    width: float
    indent: float = 0.0
    label: Styled = Styled("")
    hang: float = 0.0
    """How far to the left of the text the label starts."""
    marks: str = ""
    """Plain text at the right-hand end of the first line."""


class _Line(NamedTuple):
    box: Box
    gap: float = 0.0
    """Above it. A page may end only where there is one, unless the paragraph is very long."""


def styled_pieces(text: Passage) -> tuple[Styled, ...]:
    pieces = [text] if isinstance(text, str | Styled) else text
    return tuple(piece if isinstance(piece, Styled) else Styled(str(piece)) for piece in pieces)


def passage_boxes(pieces: tuple[Styled, ...], setting: Setting) -> list[Box]:
    """Blocks to stand one under another, between which a page may end. Each hangs below its origin."""
    column = max(_MARKS_COLUMN, text_box(setting.marks).width + 1.0) if setting.marks else 0.0
    room = max(setting.width - setting.indent - column, _LEAST_ROOM)
    lines = list(_lines(pieces, room)) or [_Line(Box(0.0))]
    lines[0] = _Line(_with_margins(lines[0].box, setting))
    blocks: list[Box] = []
    placed: list[tuple[float, float, Box]] = []
    top = 0.0
    for box, gap in lines:
        if top > (_LEAST_BLOCK if gap else _MOST_BLOCK):
            blocks.append(Box(setting.width, 0.0, top, placed))
            placed, top = [], 0.0
        base = top + gap + max(_ABOVE, box.height + _CLEAR)
        placed.append((setting.indent, -base, box))
        top = base + max(_BELOW, box.depth + _CLEAR)
    return [*blocks, Box(setting.width, 0.0, top, placed)]


def _with_margins(line: Box, setting: Setting) -> Box:
    placed = [(0.0, 0.0, line)]
    if setting.label.text:
        placed.insert(0, (-setting.hang, 0.0, text_box(f"{setting.label.text} ", 1.0, setting.label.slant)))
    if setting.marks:
        marks = text_box(f" {setting.marks}")
        placed.append((setting.width - setting.indent - marks.width, 0.0, marks))
    return gather(placed)


def _lines(pieces: Sequence[Styled], room: float) -> Iterator[_Line]:
    words = _Words(room)
    for text, slant in pieces:
        if text == NEW_LINE:
            yield from words.finish(0.0)
            continue
        # Where pieces meet, a space at the end of either is kept.
        words.add_space(text.startswith(" "))
        for number, paragraph in enumerate(paragraphs(text)):
            if number:
                yield from words.finish(_BETWEEN_PARAGRAPHS)
            yield from _paragraph(paragraph, slant, words)
        words.add_space(text.endswith(" "))
        if text.endswith(NO_BREAK):
            words.add_text(NO_BREAK, slant)
    yield from words.finish(0.0)


def _paragraph(paragraph: str, slant: Slant, words: "_Words") -> Iterator[_Line]:
    found = runs(paragraph)
    texts = [run.content if run.kind == "text" else "" for run in found] + [""]
    for index, run in enumerate(found):
        if run.kind == "text":
            words.add_text(texts[index], slant)
        elif run.kind == "inline":
            words.add_formula(run.content)
        else:
            tex = run.content
            if stop := _PUNCTUATION.match(texts[index + 1]):
                tex, texts[index + 1] = rf"{tex}\text{{{stop[0]}}}", texts[index + 1][1:]
            yield from words.finish(0.0)
            yield _Line(_equation(tex, words.room), _ROUND_EQUATION + words.gap / 2)
            words.gap = _ROUND_EQUATION


def _equation(tex: str, room: float) -> Box:
    room -= _EQUATION_INDENT
    box = _no_wider(displayed_formula(tex, room), room)
    return gather([(_EQUATION_INDENT, 0.0, reading_as(box, tex_to_plain(tex)))])


def _no_wider(box: Box, room: float) -> Box:
    return box if box.width <= room else scaled(box, room / box.width)


class _Words:
    """The words of a paragraph. Each is a list of boxes that must stay together, with its space after it."""

    def __init__(self, room: float) -> None:
        self.room = room
        self.words: list[list[Box]] = []
        self.open = False
        """Whether what comes next is part of the last word, as a comma is of the formula before it."""
        self.gap = 0.0

    def add_space(self, wanted: bool) -> None:
        if wanted and self.open:
            self._add(text_box(" "), ends=True)

    def add_text(self, text: str, slant: Slant) -> None:
        for word in _WORD.findall(text):
            if word[0] == " ":
                self.add_space(True)
            elif (box := text_box(word, 1.0, slant)).width <= self.room:
                self._add(box, ends=word[-1] == " ")
            else:
                for char in word:
                    self._add(text_box(char, 1.0, slant), ends=True)

    def add_formula(self, tex: str) -> None:
        chunks = inline_formula(tex)
        for number, (box, reads) in enumerate(chunks, 1):
            self._add(reading_as(_no_wider(box, self.room), reads), ends=number < len(chunks))

    def _add(self, box: Box, *, ends: bool) -> None:
        if self.open and sum(one.width for one in self.words[-1]) + box.width <= self.room + _SPACE:
            self.words[-1].append(box)
        else:
            self.words.append([box])
        self.open = not ends

    def finish(self, gap_after: float) -> Iterator[_Line]:
        line: list[Box] = []
        used = 0.0
        for word in self.words:
            width = word[0].width if len(word) == 1 else sum(box.width for box in word)
            if line and used + width > self.room + _SPACE:
                yield _Line(_joined(line), self.gap)
                line, used, self.gap = [], 0.0, 0.0
            line += word
            used += width
        if line:
            yield _Line(_joined(line), self.gap)
            self.gap = 0.0
        self.words, self.open, self.gap = [], False, max(self.gap, gap_after)


def _joined(boxes: Sequence[Box]) -> Box:
    """Neighbouring words in one font become one run, which keeps the file small."""
    merged = []
    for face, group in groupby(boxes, lambda box: (run := _run_of(box)) and run.face):
        words = list(group)
        if not face or len(words) == 1:
            merged += words
            continue
        shown, texts = "", {}
        for run in filter(None, map(_run_of, words)):
            shown += run.shown
            texts.update(run.texts)
        whole = Run(face, 1.0, shown.replace(">]TJ[<", ""), texts)
        merged.append(Box(sum(box.width for box in words), 0.0, 0.0, ((0.0, 0.0, whole),)))
    return side_by_side(merged)


def _run_of(box: Box) -> Run | None:
    only = box.contents[0][2] if len(box.contents) == 1 else None
    return only if isinstance(only, Run) else None
