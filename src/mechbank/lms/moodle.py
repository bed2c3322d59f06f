"""Moodle XML: a category for each question, which holds its variants."""

import base64
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from mechbank._support.errors import InputError
from mechbank._support.numerals import NO_BREAK, plain_number
from mechbank.lms.bands import Band, right_bands, wrong_bands
from mechbank.lms.markup import XML_DECLARATION, cdata, delimited, inline_html, plain_html, xml_text
from mechbank.lms.questions import Author, Box, Passage, Question, Style, marks_in_words, option_remark
from mechbank.papers.sitting import MarkingRules, SetItem, Sitting
from mechbank.problems.template import Template

_PERCENTAGES = (
    *(100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20),
    *(16.66667, 14.28571, 12.5, 11.11111, 10, 5),
)
"""Moodle refuses a whole file for any other share of a mark."""
_LONGEST_TITLE = 120
_OPENING, _CLOSING = f"{XML_DECLARATION}<quiz>\n".encode(), b"</quiz>\n"
_IN_FIELD = str.maketrans({"}": r"\}", "#": r"\#", "~": "&#126;", "\\": "&amp;#92;"})


@dataclass(frozen=True, slots=True)
class Category:
    name: str
    questions: list[bytes]


def penalty_percentage(rules: MarkingRules) -> float:
    """What a wrong option costs in Moodle: nothing, if Moodle does not offer the course's share."""
    return next((one for one in _PERCENTAGES if abs(one - 100 * rules.wrong_choice_penalty) < 0.05), 0)


def categories(
    template: Template, variants: Sequence[tuple[str, SetItem]], rules: MarkingRules, png: bool
) -> list[Category]:
    author = Author(template, Style(delimited, "@@PLUGINFILE@@/", png, rules.tolerance))
    title = f"{template.id} {_name(template.title)}"
    found: dict[str, Category] = {}
    for paper, item in variants:
        for question in author.questions(paper, item):
            posed = question.posed
            name = f"{posed.label} {title} ({marks_in_words(posed.marks)})"
            category = found.setdefault(posed.label, Category(name, []))
            category.questions.append(_question(question, f"{posed.code} {title}", rules).encode())
    return list(found.values())


def files(sitting: Sitting, all_categories: Iterable[Category], limit: int) -> Iterator[bytes]:
    """Each is whole, and at most `limit` bytes. A category that runs on into the next is named again."""
    parent = f"{_name(sitting.heading.paper_title)} {sitting.code}".lstrip("/ ")
    pieces, size = [_OPENING], len(_OPENING + _CLOSING)
    for category in all_categories:
        path = "/".join(name.replace("/", "//") for name in ("$course$", "top", parent, category.name))
        heading = f'<question type="category">{_plain("category", path)}</question>\n'.encode()
        for number, question in enumerate(category.questions):
            piece = question if number else heading + question
            if size + len(piece) > limit and pieces[1:]:
                yield b"".join([*pieces, _CLOSING])
                pieces, size, piece = [_OPENING], len(_OPENING + _CLOSING), heading + question
            pieces.append(piece)
            if (size := size + len(piece)) > limit:
                raise InputError(f"is too small for one question of {category.name}", "Raise it", "--max-mb")
    yield b"".join([*pieces, _CLOSING])


def _name(title: str) -> str:
    """Moodle drops what follows a < in a name, and fails on a long one."""
    return " ".join(title.replace("<", "‹").replace(">", "›").split())[:_LONGEST_TITLE]


def _plain(tag: str, text: str) -> str:
    return f"<{tag}><text>{xml_text(text)}</text></{tag}>"


def _html(tag: str, passage: Passage) -> str:
    attached = "".join(
        f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(content).decode()}</file>'
        for name, content in passage.pictures
    )
    return f'<{tag} format="html"><text>{cdata(passage.html)}</text>{attached}</{tag}>\n'


def _question(question: Question, name: str, rules: MarkingRules) -> str:
    posed, stem, boxes = question.posed, question.stem, question.boxes
    if posed.kind == "choice":
        kind, rest = "multichoice", _options(question, rules)
    elif posed.kind == "written":
        kind, rest = "essay", _essay(question)
    elif boxes[1:]:
        kind, rest, stem = "cloze", "", stem + _fields(boxes, rules.tolerance)
    else:
        kind, rest, stem = (
            "numerical",
            _number(boxes[0], rules.tolerance),
            stem + f"<p>{boxes[0].request}</p>",
        )
    return (
        f'<question type="{kind}">{_plain("name", name)}\n'
        f"{_html('questiontext', stem)}{_html('generalfeedback', question.feedback)}"
        f"<defaultgrade>{plain_number(posed.marks, 12)}</defaultgrade><idnumber>{posed.code}</idnumber>\n"
        f"{rest}</question>\n"
    )


def _options(question: Question, rules: MarkingRules) -> str:
    wrong = plain_number(-penalty_percentage(rules), 7)
    answers = "".join(
        f'<answer fraction="{100 if option.correct else wrong}" format="html">'
        f"<text>{cdata(inline_html(option.text, delimited))}</text>"
        f"{_html('feedback', Passage(plain_html(option_remark(option))))}</answer>"
        for option in question.posed.item.variant.options
    )
    return (
        "<single>true</single><shuffleanswers>true</shuffleanswers><answernumbering>abc</answernumbering>\n"
        f"{answers}"
    )


def _essay(question: Question) -> str:
    # A derivation is often a photograph of a page, so the text box may be left empty.
    return (
        "<responseformat>editor</responseformat><responserequired>0</responserequired>"
        "<responsefieldlines>15</responsefieldlines><attachments>3</attachments>"
        "<attachmentsrequired>0</attachmentsrequired>\n"
        f"{_html('graderinfo', Passage(question.rubric) + question.feedback)}"
    )


def _scored(box: Box, tolerance: float) -> Iterator[tuple[int, Band]]:
    """Moodle takes the first that matches."""
    yield from ((100, band) for band in right_bands(box.answer, tolerance))
    yield from ((0, band) for band in wrong_bands(box.answer, tolerance))


def _number(box: Box, tolerance: float) -> str:
    answers = "".join(
        f'<answer fraction="{score}"><text>{band.centre}</text><tolerance>{band.margin}</tolerance>'
        f"{_html('feedback', Passage(plain_html(band.remark)))}</answer>"
        for score, band in _scored(box, tolerance)
    )
    # No setting of Moodle's units both takes a bare number and refuses a wrong unit, so none is offered.
    return f"{answers}<unitgradingtype>0</unitgradingtype><showunits>3</showunits>"


def _fields(boxes: Sequence[Box], tolerance: float) -> str:
    # Weights must be whole. Every share of marks is a whole number of some power of a half.
    steps = max(box.marks.as_integer_ratio()[1] for box in boxes)
    weights = [round(box.marks * steps) for box in boxes]
    lines = []
    for box, weight in zip(boxes, weights, strict=True):
        answers = "~".join(
            f"{'=' if score else '%0%'}{band.centre}:{band.margin}{_field_remark(band.remark)}"
            for score, band in _scored(box, tolerance)
        )
        field = f"{{{weight}:NUMERICAL:{answers}}}"
        marks = marks_in_words(box.marks).replace(" ", NO_BREAK)
        lines.append(f"<p>{box.request} [{marks}]<br>{field} {box.unit}</p>\n")
    return "".join(lines)


def _field_remark(remark: str) -> str:
    """Moodle decodes a field's entities once, and then takes the result for HTML."""
    return f"#{escape(escape(remark, quote=False), quote=False).translate(_IN_FIELD)}" if remark else ""
