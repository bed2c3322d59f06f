"""A stand-in for Moodle's importer, marker and Responses report, written from its source.

It shares no code with the exporter. An assertion fails wherever Moodle would refuse a file or damage it.
"""

import base64
import csv
import html
import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

SHARES = [0, 100, 90, 83.33333, 80, 75, 70, 66.66667, 60, 50, 40, 33.33333, 30, 25, 20]
SHARES += [16.66667, 14.28571, 12.5, 11.11111, 10, 5]
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
FIELD = re.compile(r"\{(\d*):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(rf"(=|%-?\d+%)?({NUMBER}):({NUMBER})(?:#(.*))?", re.DOTALL)


@dataclass
class Choice:
    text: str
    share: float
    feedback: str
    tolerance: float = 0.0


@dataclass
class Field:
    weight: float
    choices: list

    def match(self, typed):
        value = read_number(typed)
        near = (one for one in self.choices if value is not None and within(value, one))
        return next(near, Choice("*", 0, ""))


@dataclass
class Question:
    category: list
    kind: str
    name: str
    text: str
    feedback: str
    mark: float
    xml: ElementTree.Element
    options: list = field(default_factory=list)
    fields: list = field(default_factory=list)
    files: dict = field(default_factory=dict)

    @property
    def code(self):
        return re.search(r"Variant (\S+)\.", to_text(self.text))[1]

    def summary(self):
        text = re.sub(r"\{#\d+\}", "_____", to_text(self.text))
        return f"{text}: {'; '.join(to_text(one.text) for one in self.options)}" if self.options else text

    def share(self, response):
        """`response` is an option, or a list of typed texts."""
        if self.options:
            return response.share
        marks = [one.weight * one.match(text).share for one, text in zip(self.fields, response, strict=True)]
        return sum(marks) / sum(one.weight for one in self.fields)

    def response_summary(self, response):
        if self.kind == "multichoice":
            return to_text(response.text)
        if self.kind == "cloze":
            return "; ".join(f"part {number}: {text}" for number, text in enumerate(response, 1)).strip()
        return response[0]


def within(value, choice):
    return abs(value - float(choice.text)) <= choice.tolerance + 1e-14 * max(1, abs(float(choice.text)))


def read_number(typed):
    text = re.sub(r"(?:E|[x*×]10(?:\^|\*\*))([+-]?\d+)", r"e\1", typed.replace(" ", "")).replace(",", "")
    found = re.match(rf"\+?{NUMBER}", text)
    return float(found[0]) if found else None


def to_text(markup):
    text = re.sub(r"[\n\t]+", " ", markup)
    text = re.sub(r"<em>(.*?)</em>", r"_\1_", text)
    text = re.sub(r"<strong>(.*?)</strong>", lambda found: found[1].upper(), text)
    text = re.sub(r'<img\b[^>]*alt="([^>"]+)"[^>]*>', r"[\1]", text)
    text = re.sub(r" *</?(?:p|br)\b[^>]*> *", "\n", text)
    return html.unescape(re.sub(" {2,}", " ", re.sub("<[^>]*>", "", text))).strip()


def import_files(folder):
    return [question for path in sorted(Path(folder).glob("moodle*.xml")) for question in import_file(path)]


def import_file(path):
    root, category, questions = ElementTree.parse(path).getroot(), None, []
    assert root.tag == "quiz"
    for node in root:
        if node.get("type") == "category":
            names = node.findtext("category/text").replace("//", "\0").split("/")
            category = [name.replace("\0", "/") for name in names]
            assert category[:2] == ["$course$", "top"] and all(0 < len(name) <= 255 for name in category)
        else:
            assert category, "it would land in the default category"
            questions.append(_question(node, category))
    assert questions
    return questions


def _question(node, category):
    name, text = node.findtext("name/text"), node.findtext("questiontext/text")
    assert len(name) <= 255 and "<" not in name + "".join(category) and len(node.findtext("idnumber")) <= 100
    feedback, mark = node.findtext("generalfeedback/text"), float(node.findtext("defaultgrade"))
    question = Question(category, node.get("type"), name, text, feedback, mark, node)
    for area in node.iter():
        if area.get("format"):
            files = {one.get("name"): base64.b64decode(one.text) for one in area.findall("file")}
            assert set(re.findall(r'@@PLUGINFILE@@/?([^"\s]*)', area.findtext("text"))) == set(files)
            question.files.update(files)
    choices = [_choice(answer) for answer in node.findall("answer")]
    if question.kind == "multichoice":
        assert len(choices) > 1
        question.options = choices
    elif question.kind == "numerical":
        assert all(re.fullmatch(NUMBER, one.text) for one in choices)
        question.fields = [Field(mark, choices)]
    elif question.kind == "cloze":
        _extract_fields(question)
    else:
        assert question.kind == "essay"
    for group in filter(None, (question.options, *(one.choices for one in question.fields))):
        assert max(one.share for one in group) == 1
    return question


def _choice(answer):
    share = float(answer.get("fraction"))
    assert any(abs(abs(share) - allowed) < 0.001 for allowed in SHARES)
    tolerance = float(answer.findtext("tolerance") or 0)
    return Choice(answer.findtext("text"), share / 100, answer.findtext("feedback/text"), tolerance)


def _extract_fields(question):
    assert not re.search(r"\{#\d", question.text), "Moodle would put a field there"
    while found := FIELD.search(question.text):
        assert found[2] == "NUMERICAL"
        choices = []
        for alternative in found[3].split("~"):
            share, value, tolerance, feedback = ALTERNATIVE.fullmatch(alternative).groups("")
            feedback = html.unescape(feedback).replace(r"\}", "}").replace(r"\#", "#")
            percent = 100 if share == "=" else int(share.strip("%") or 0)
            choices.append(Choice(value, percent / 100, feedback, float(tolerance)))
        question.fields.append(Field(int(found[1]), choices))
        question.text = question.text.replace(found[0], f"{{#{len(question.fields)}}}", 1)
    assert question.fields
    question.mark = sum(one.weight for one in question.fields)


def by_category(questions):
    """By the label that begins each category's name."""
    found = {}
    for question in questions:
        found.setdefault(question.category[-1].split()[0], []).append(question)
    return found


def attempt_row(student, answered, started="21 December 2026  3:22 AM", state="Finished"):
    """`answered` holds each question with its response, or with None. Marks are as its category says."""
    marks = [float(re.search(r"\(([\d.]+) marks?\)$", one.category[-1])[1]) for one, _ in answered]
    grade, cells = 0.0, {}
    for number, ((question, response), mark) in enumerate(zip(answered, marks, strict=True), 1):
        if response is not None and question.kind == "essay":
            grade = None
        elif response is not None and grade is not None:
            grade += mark * question.share(response)
        cells[f"Question {number}"] = question.summary()
        cells[f"Response {number}"] = "-" if response is None else question.response_summary(response)
        cells[f"Right answer {number}"] = "-"
    shown = "Not yet graded" if grade is None else f"{10 * grade / sum(marks):.2f}"
    return {
        "Last name": f"No{student}",
        "First name": "Student",
        "Email address": f"s{student}@example.com",
        "State": state,
        "Started on": started,
        "Completed": started,
        "Time taken": "2 mins 5 secs",
        "Grade/10.00": shown if state == "Finished" else "-",
        **cells,
    }


def write_download(path, rows):
    with path.open("w", encoding="utf-8-sig", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    return path
