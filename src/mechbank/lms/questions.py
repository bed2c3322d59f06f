"""What each question says, and its feedback, in HTML that either system can wrap."""

import hashlib
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mechbank._support.numerals import plain_number
from mechbank._support.units import quantity_text, unit_text
from mechbank.figures.drawing import Drawing
from mechbank.figures.svg import to_svg
from mechbank.lms.bands import tolerance_of
from mechbank.lms.markup import Maths, attribute, block_html, inline_html, plain_html
from mechbank.lms.posing import Posed, posed_from
from mechbank.marking.mistakes import in_words
from mechbank.papers.sitting import Part, SetItem
from mechbank.printing.views import Key, WorkedItem, worked_item
from mechbank.problems.givens import convert
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Option

_PIXELS_PER_POINT = 1.6
_MENTIONS_FIGURE = re.compile(r"\b(?:figure|shown)\b", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Style:
    maths: Maths
    pictures_at: str
    """What goes before a picture's name in its address."""
    png: bool
    tolerance: float


@dataclass(frozen=True, slots=True)
class Passage:
    html: str = ""
    pictures: tuple[tuple[str, bytes], ...] = ()

    def __add__(self, other: "Passage | str") -> "Passage":
        other = Passage(other) if isinstance(other, str) else other
        return Passage(self.html + other.html, self.pictures + other.pictures)


@dataclass(frozen=True, slots=True)
class Box:
    """A number to type."""

    request: str
    unit: str
    answer: Answer
    marks: float


@dataclass(frozen=True, slots=True)
class Question:
    posed: Posed
    stem: Passage
    feedback: Passage
    boxes: tuple[Box, ...] = ()
    rubric: str = ""


@dataclass(frozen=True, slots=True)
class _Worked:
    """All that hangs on the givens alone."""

    figure: Passage
    requests: tuple[str, ...]
    explanation: str
    working: Passage


def marks_in_words(marks: float) -> str:
    return f"{plain_number(marks)} mark{'' if marks == 1 else 's'}"


def option_remark(option: Option) -> str:
    """Plain text."""
    names = ", and ".join(map(in_words, option.mistakes))
    return f"This option comes from a known mistake: {names}." if names else ""


def written_stands_alone(template: Template) -> bool:
    """Whether a written part is the same in every variant, so that the LMS may draw it separately."""
    texts = (template.written, template.model_answer, *(point for point, _ in template.rubric))
    needs_figure = template.cases[""].figure is not None and _MENTIONS_FIGURE.search(template.written.source)
    return not (needs_figure or any(text.names for text in texts))


class Author:
    """Writes the questions for the variants of one item."""

    def __init__(self, template: Template, style: Style) -> None:
        self.template, self.style = template, style
        self.known: dict[object, _Worked] = {}

    def questions(self, paper: str, item: SetItem) -> Iterator[Question]:
        variant = item.variant
        givens = variant.case, variant.asks, *variant.given.values()
        if givens not in self.known:
            self.known[givens] = self._worked(worked_item(self.template, item))
        writers = {"choice": self._choice, "number": self._numbers, "written": self._written}
        for posed in posed_from(paper, item):
            code = Passage(f"<p><small>Variant {posed.code}.</small></p>\n")
            yield writers[posed.kind](posed, code, self.known[givens])

    def _block(self, text: str, lead: str = "") -> str:
        return block_html(text, self.style.maths, lead)

    def _inline(self, text: str) -> str:
        return inline_html(text, self.style.maths)

    def _choice(self, posed: Posed, code: Passage, worked: _Worked) -> Question:
        stem = code + self._block(posed.item.variant.text) + worked.figure
        return Question(posed, stem, Passage(worked.explanation) + worked.working)

    def _written(self, posed: Posed, code: Passage, worked: _Worked) -> Question:
        variant, (part,), others = posed.item.variant, posed.parts, posed.item.parts[1:]
        if others and not written_stands_alone(self.template):
            there = f"part ({part.letter}) of the question whose variant code ends in {others[0].label}"
            stem = code + f"<p>Write here your answer to {there}.</p>"
            notes = f"<p>The marking scheme is in the feedback to {there}.</p>"
            return Question(posed, stem, Passage(), rubric=notes)
        stem = code + self._block(variant.written, f"({part.letter}) " if others else "")
        feedback = Passage(worked.explanation)
        if not others:
            stem, feedback = stem + self._block(variant.text) + worked.figure, feedback + worked.working
        return Question(posed, stem, feedback, rubric=self._rubric(part))

    def _rubric(self, part: Part) -> str:
        points = (f"<li>{self._inline(one.text)} ({marks_in_words(one.marks)})</li>" for one in part.rubric)
        return f"<p><strong>Marking scheme</strong></p>\n<ul>{''.join(points)}</ul>\n"

    def _numbers(self, posed: Posed, code: Passage, worked: _Worked) -> Question:
        variant, first = posed.item.variant, posed.item.parts[0]
        stem, feedback = code, worked.working
        if first.kind == "written":
            # The two are drawn separately, and this one may lean on what the written part says.
            stem += self._block(variant.written, f"({first.letter}) ")
            stem += f"<p><em>Answer part ({first.letter}) in its own question, and the rest here.</em></p>\n"
            if not written_stands_alone(self.template):
                feedback = Passage(worked.explanation + self._rubric(first)) + feedback
        boxes = []
        for part, request in zip(posed.parts, worked.requests, strict=True):
            answer = variant.answer(part.answer)
            letter = plain_html(f"({part.letter}) ") if posed.item.parts[1:] else ""
            asked = letter + self._inline(request) + self._conversion(answer)
            boxes.append(Box(asked, plain_html(unit_text(answer.unit)), answer, part.marks))
        stem = stem + self._block(variant.text) + worked.figure + self._how_to_type(boxes)
        return Question(posed, stem, feedback, tuple(boxes))

    def _conversion(self, answer: Answer) -> str:
        usual = self.template.steps[answer.name].unit
        if answer.unit == usual:
            return ""
        size = quantity_text(convert(1.0, answer.unit, usual), usual)
        return plain_html(f" Note that {quantity_text(1, answer.unit)} = {size}.")

    def _how_to_type(self, boxes: Sequence[Box]) -> str:
        shares = [share for box in boxes if (share := tolerance_of(box.answer, self.style.tolerance))]
        figures = max((max(3, math.ceil(math.log10(10 / share))) for share in shares), default=0)
        precision = f", to at least {figures} significant figures" if figures else ""
        return f"<p><em>Type only {'numbers' if boxes[1:] else 'the number'}{precision}.</em></p>\n"

    def _worked(self, worked: WorkedItem) -> _Worked:
        solution = worked.solution
        keys = {key.answer.name: key for key in worked.keys if key.answer}
        pieces = []
        for step in solution.steps:
            pieces.append(f"<p><strong>{self._inline(step.heading)}</strong></p>\n" if step.heading else "")
            pieces += map(self._block, step.lines)
            if (key := keys.pop(step.answer, None)) and key.kind == "number":
                pieces.append(self._key(key, lettered=len(worked.keys) > 1))
        pieces += (self._key(key, lettered=True) for key in keys.values() if key.kind == "number")
        return _Worked(
            self._picture(worked.asked.figure),
            tuple(part.text for part in worked.asked.parts),
            self._block(solution.explanation),
            Passage("".join(pieces)) + self._picture(solution.diagram),
        )

    def _key(self, key: Key, lettered: bool) -> str:
        also = f"; by a taught shortcut, {' or '.join(key.also)}" if key.also else ""
        answer = f"Answer{f' ({key.letter})' if lettered else ''}: {key.text}"
        return f"<p><strong>{plain_html(answer)}</strong>{plain_html(also)}</p>\n"

    def _picture(self, drawing: Drawing | None) -> Passage:
        if drawing is None:
            return Passage()
        if self.style.png:
            from mechbank.figures.raster import to_png

            content, suffix = to_png(drawing), "png"
        else:
            content, suffix = to_svg(drawing).encode(), "svg"
        name = f"{hashlib.sha256(content).hexdigest()[:20]}.{suffix}"
        description = attribute(drawing.description or "Figure")
        html = (
            f'<p><img src="{self.style.pictures_at}{name}" alt="{description}" '
            f'width="{round(drawing.width * _PIXELS_PER_POINT)}" style="max-width: 100%;"></p>\n'
        )
        return Passage(html, ((name, content),))
