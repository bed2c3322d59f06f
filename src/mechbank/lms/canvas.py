"""A QTI 1.2 package for Canvas: a quiz with a group for each question, which picks one variant."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from mechbank._support.errors import InputError
from mechbank._support.numerals import plain_number
from mechbank._support.units import quantity_text
from mechbank.lms.bands import named_slips, right_bands
from mechbank.lms.markup import XML_DECLARATION, equation_image, inline_html, plain_html, xml_text
from mechbank.lms.questions import Author, Box, Question, Style, option_remark
from mechbank.papers.sitting import MarkingRules, SetItem, Sitting
from mechbank.problems.template import Template

_IMAGES = "images/"
_FULL_MARKS = '<setvar action="Set" varname="SCORE">100</setvar>'
_OTHERWISE = "<other/>"
_BYTES_TO_LIST_A_FILE = 260
_BYTES_FOR_THE_REST = 3000


@dataclass(slots=True)
class Group:
    label: str
    title: str
    marks: float
    items: list[bytes] = field(default_factory=list)
    pictures: dict[str, bytes] = field(default_factory=dict)

    @property
    def zipped_size(self) -> int:
        """A little too much, since the package is compressed harder."""
        contents = (b"".join(self.items), *self.pictures.values())
        return sum(len(zlib.compress(content, 1)) + _BYTES_TO_LIST_A_FILE for content in contents)


def groups(
    template: Template, variants: Sequence[tuple[str, SetItem]], rules: MarkingRules, png: bool
) -> list[Group]:
    author = Author(template, Style(equation_image, f"%24IMS-CC-FILEBASE%24/{_IMAGES}", png, rules.tolerance))
    found: dict[str, Group] = {}
    for paper, item in variants:
        for question in author.questions(paper, item):
            posed = question.posed
            title = f"{posed.label} {template.id} {template.title}"[:200]
            group = found.setdefault(posed.label, Group(posed.label, title, posed.marks))
            group.items.append(_item(question, rules.tolerance).encode())
            group.pictures.update((*question.stem.pictures, *question.feedback.pictures))
    return list(found.values())


def files(sitting: Sitting, all_groups: Iterable[Group], limit: int) -> Iterator[bytes]:
    """Each is a quiz of its own, of at most `limit` bytes. A group is never divided."""
    held: list[Group] = []
    size, number = _BYTES_FOR_THE_REST, 1
    for group in all_groups:
        if (more := group.zipped_size) + _BYTES_FOR_THE_REST > limit:
            mend = "Raise it, or ask for fewer variants"
            raise InputError(f"is too small for the variants of {group.title}", mend, "--max-mb")
        if size + more > limit:
            yield _package(sitting, held, number)
            held, size, number = [], _BYTES_FOR_THE_REST, number + 1
        held.append(group)
        size += more
    yield _package(sitting, held, number if number > 1 else 0)


def _material(html: str) -> str:
    return f'<material><mattext texttype="text/html">{xml_text(html)}</mattext></material>'


def _metadata(**fields: str) -> str:
    entries = "".join(
        f"<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{entry}</fieldentry></qtimetadatafield>"
        for label, entry in fields.items()
    )
    return f"<qtimetadata>{entries}</qtimetadata>"


def _condition(test: str, action: str, goes_on: bool) -> str:
    return (
        f'<respcondition continue="{"Yes" if goes_on else "No"}">'
        f"<conditionvar>{test}</conditionvar>{action}</respcondition>"
    )


def _test(relation: str, value: object) -> str:
    return f'<{relation} respident="response1">{value}</{relation}>'


def _typed(attributes: str) -> str:
    return (
        f'<response_str ident="response1" rcardinality="Single"><render_fib{attributes}>'
        '<response_label ident="answer1" rshuffle="No"/></render_fib></response_str>'
    )


class _Marking:
    """An item's conditions, in the order that Canvas's own export has them, and the feedback they show."""

    def __init__(self) -> None:
        self.conditions: list[str] = []
        self.feedback: list[str] = []

    def remark(self, test: str, name: str, html: str) -> None:
        if html:
            shown = f'<displayfeedback feedbacktype="Response" linkrefid="{name}"/>'
            self.conditions.append(_condition(test, shown, goes_on=True))
            self.feedback.append(
                f'<itemfeedback ident="{name}"><flow_mat>{_material(html)}</flow_mat></itemfeedback>'
            )

    def accept(self, test: str) -> None:
        self.conditions.append(_condition(test, _FULL_MARKS, goes_on=False))


def _item(question: Question, tolerance: float) -> str:
    posed, stem, marking = question.posed, question.stem.html, _Marking()
    marking.remark(_OTHERWISE, "general_fb", question.rubric + question.feedback.html)
    answer_ids = ""
    if posed.kind == "choice":
        kind, (response, answer_ids) = "multiple_choice", _options(question, marking)
    elif posed.kind == "number":
        (box,) = question.boxes
        kind, response, stem = "numerical", _typed(' fibtype="Decimal"'), f"{stem}<p>{box.request}</p>"
        _number(box, tolerance, marking)
    else:
        kind, response = "essay", _typed("")
        marking.conditions.append(_condition(_OTHERWISE, "", goes_on=False))
    metadata = _metadata(
        question_type=f"{kind}_question",
        points_possible=plain_number(posed.marks, 12),
        original_answer_ids=answer_ids,
        assessment_question_identifierref=f"bank-{posed.code}",
    )
    return (
        f'<item ident="variant-{posed.code}" title="{posed.code}"><itemmetadata>{metadata}</itemmetadata>\n'
        f"<presentation>{_material(f'<div>{stem}</div>')}{response}</presentation>\n<resprocessing><outcomes>"
        '<decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>'
        f"{''.join(marking.conditions)}</resprocessing>\n{''.join(marking.feedback)}</item>\n"
    )


def _options(question: Question, marking: _Marking) -> tuple[str, str]:
    """The response, and the options' ids."""
    options = dict(enumerate(question.posed.item.variant.options, 1001))
    for number, option in options.items():
        marking.remark(_test("varequal", number), f"{number}_fb", plain_html(option_remark(option)))
    marking.accept(next(_test("varequal", number) for number, option in options.items() if option.correct))
    labels = "".join(
        f'<response_label ident="{number}">{_material(inline_html(option.text, equation_image))}'
        "</response_label>"
        for number, option in options.items()
    )
    choice = f"<render_choice>{labels}</render_choice>"
    response = f'<response_lid ident="response1" rcardinality="Single">{choice}</response_lid>'
    return response, ",".join(map(str, options))


def _number(box: Box, tolerance: float, marking: _Marking) -> None:
    for band in right_bands(box.answer, tolerance):
        centre, margin = Decimal(band.centre), Decimal(band.margin)
        between = _test("vargte", f"{centre - margin:f}") + _test("varlte", f"{centre + margin:f}")
        marking.accept(f"<or>{_test('varequal', band.centre)}<and>{between}</and></or>")
    # Canvas gives full marks for every range that it finds, so a mistake's value can only be listed.
    slips = "".join(
        f"<li>{plain_html(f'{quantity_text(value, box.answer.unit)}: {names}')}</li>"
        for value, names in sorted(named_slips(box.answer, tolerance).items())
    )
    listed = slips and f"<p>These values come from known mistakes.</p><ul>{slips}</ul>"
    marking.remark(_OTHERWISE, "general_incorrect_fb", listed)


def _package(sitting: Sitting, held: Sequence[Group], number: int) -> bytes:
    """`number` is 0 if it is the only one."""
    quiz = f"quiz-{sitting.code}-{number}"
    title = xml_text(sitting.heading.paper_title + (f", part {number}" if number else ""))
    pictures = {_IMAGES + name: content for group in held for name, content in group.pictures.items()}
    settings = _settings(quiz, title, sitting, held, timed=not number)
    members: dict[str, Iterable[bytes]] = {
        "imsmanifest.xml": [(XML_DECLARATION + _manifest(quiz, pictures)).encode()],
        f"{quiz}/{quiz}.xml": _assessment(quiz, title, held),
        f"{quiz}/assessment_meta.xml": [(XML_DECLARATION + settings).encode()],
        **{name: [content] for name, content in pictures.items()},
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.mkdir("non_cc_assessments", 0o755)
        for name, pieces in members.items():
            entry = zipfile.ZipInfo(name)
            entry.compress_type, entry.external_attr = zipfile.ZIP_DEFLATED, 0o100644 << 16
            with archive.open(entry, "w") as member:
                member.writelines(pieces)
    return stream.getvalue()


def _manifest(quiz: str, pictures: Iterable[str]) -> str:
    listed = "".join(
        f'<resource identifier="{quiz}-picture-{at}" type="webcontent" href="{path}">'
        f'<file href="{path}"/></resource>\n'
        for at, path in enumerate(pictures)
    )
    settings = f"{quiz}/assessment_meta.xml"
    return (
        f'<manifest identifier="{quiz}-manifest" xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1">\n'
        "<metadata><schema>IMS Content</schema><schemaversion>1.1.3</schemaversion></metadata>\n"
        f'<organizations/><resources>\n<resource identifier="{quiz}" type="imsqti_xmlv1p2">'
        f'<file href="{quiz}/{quiz}.xml"/><dependency identifierref="{quiz}-settings"/></resource>\n'
        f'<resource identifier="{quiz}-settings" href="{settings}" '
        'type="associatedcontent/imscc_xmlv1p1/learning-application-resource">'
        f'<file href="{settings}"/></resource>\n{listed}</resources></manifest>\n'
    )


def _assessment(quiz: str, title: str, held: Sequence[Group]) -> Iterator[bytes]:
    yield (
        f'{XML_DECLARATION}<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">\n'
        f'<assessment ident="{quiz}" title="{title}">{_metadata(cc_maxattempts="1")}\n'
        '<section ident="root_section">\n'
    ).encode()
    for group in held:
        yield (
            f'<section ident="{quiz}-{group.label}" title="{xml_text(group.title)}"><selection_ordering>'
            "<selection><selection_number>1</selection_number><selection_extension>"
            f"<points_per_item>{plain_number(group.marks, 12)}</points_per_item></selection_extension>"
            "</selection></selection_ordering>\n"
        ).encode()
        yield from group.items
        yield b"</section>\n"
    yield b"</section></assessment></questestinterop>\n"


def _settings(quiz: str, title: str, sitting: Sitting, held: Sequence[Group], timed: bool) -> str:
    heading, marks = sitting.heading, plain_number(sum(group.marks for group in held), 12)
    description = "".join(f"<p>{plain_html(line)}</p>" for line in heading.instructions)
    time_limit = f"<time_limit>{heading.minutes}</time_limit>" if heading.minutes and timed else ""
    # Feedback holds the working, so results stay hidden until the lecturer shows them.
    return (
        f'<quiz identifier="{quiz}" xmlns="http://canvas.instructure.com/xsd/cccv1p0">\n'
        f"<title>{title}</title><description>{xml_text(description)}</description>\n"
        f"<quiz_type>assignment</quiz_type><points_possible>{marks}</points_possible>{time_limit}\n"
        "<shuffle_answers>true</shuffle_answers><scoring_policy>keep_highest</scoring_policy>\n"
        "<hide_results>always</hide_results><show_correct_answers>false</show_correct_answers>\n"
        "<allowed_attempts>1</allowed_attempts><available>false</available>\n"
        f'<assignment identifier="{quiz}-assignment"><title>{title}</title>'
        f"<workflow_state>unpublished</workflow_state><quiz_identifierref>{quiz}</quiz_identifierref>"
        f"<points_possible>{marks}</points_possible><grading_type>points</grading_type>"
        "<submission_types>online_quiz</submission_types></assignment>\n</quiz>\n"
    )
