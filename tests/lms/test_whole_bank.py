"""The shipped bank, exported and then read back and marked as each system would."""

import html
import re
from xml.etree import ElementTree

import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.papers.record import read_sitting
from mechbank.problems.bank import Bank
from tests.lms import canvas_site, moodle_site
from tests.lms.banks import keys_of, rows_of


@pytest.fixture
def whole_bank(mechbank, tmp_path):
    def run(system):
        options = "--variants", 1, "--seed", 1, "--out", tmp_path, "--bank", PACKAGED_BANK, "--jobs", 1
        assert mechbank("export", system, "--all", *options).code == 0
        keys = keys_of(tmp_path)
        assert {rows[0]["item"] for rows in keys.values()} == {
            one.id for one in Bank(PACKAGED_BANK).entries()
        }
        (version,) = read_sitting(tmp_path).versions.values()
        return keys, {item.variant.item: item.variant for _, item, _ in version.parts()}

    return run


def right_and_wrong(row, variant):
    """Values that must score, and values that must not, from the course's rule of 2%."""
    answer = variant.answer(row["answer"])
    targets = [float(row["key"]), *answer.also]
    targets += [] if answer.sign else [-one for one in targets]
    share = 0 if answer.whole else answer.tolerance or 0.02
    tried = [*targets, -targets[0], targets[0] + 1, *(slip.value for slip in answer.slips)]
    tried += [one * (1 + way * share) for one in targets for way in (-1.1, -0.9, 0.9, 1.1)]

    def gap(value):
        return min(abs(value - one) - max(share * abs(one), answer.absolute) for one in targets)

    clear = 0.05 * share * abs(targets[0])
    wrong = [one for one in tried if gap(one) > clear + 1e-6]
    assert wrong
    return [*targets, *(one for one in tried if gap(one) < -clear)], wrong


def assert_sound(markup):
    """Its tags pair up, and no maths is left in the bank's own dollars."""
    ElementTree.fromstring("<div>" + re.sub(r"<(br|img [^>]*)>", r"<\1/>", markup) + "</div>")
    assert "$" not in html.unescape(markup)


def test_moodle_gives_every_key_full_marks_and_every_distractor_none(whole_bank, mechbank, tmp_path):
    keys, variants = whole_bank("moodle")
    questions = moodle_site.import_files(tmp_path)
    assert sorted(one.code for one in questions) == sorted(keys)
    assert len({tuple(one.category) for one in questions}) == len(questions)
    answered = []
    for question in questions:
        rows = keys[question.code]
        variant = variants[rows[0]["item"]]
        for markup in (question.text, question.feedback, *(one.text for one in question.options)):
            assert_sound(markup)
        assert question.feedback or question.kind == "essay"
        assert all(ElementTree.fromstring(one).tag.endswith("svg") for one in question.files.values())
        if rows[0]["kind"] == "choice":
            assert [one.share for one in question.options] == [letter == rows[0]["key"] for letter in "ABCD"]
            answered.append((question, question.options["ABCD".index(rows[0]["key"])]))
        elif rows[0]["kind"] == "written":
            assert question.xml.findtext("graderinfo/text").count("<li>") == len(variant.rubric)
            answered.append((question, None))
        else:
            marks = [float(row["marks"]) for row in rows]
            for box, row, mark in zip(question.fields, rows, marks, strict=True):
                right, wrong = right_and_wrong(row, variant)
                assert {box.match(repr(value)).share for value in right} == {1}, row
                assert {box.match(repr(value)).share for value in wrong} == {0}, row
                assert box.weight / question.mark == pytest.approx(mark / sum(marks))
            answered.append((question, [row["key"] for row in rows]))

    # A table has at most 1,000 columns, so the bank comes back as several students' quizzes.
    files = [
        moodle_site.write_download(
            tmp_path / f"{start}.csv", [moodle_site.attempt_row(start, answered[start : start + 200])]
        )
        for start in range(0, len(answered), 200)
    ]
    assert "No settled mark differs" in mechbank("grade", tmp_path, *files).out
    details = rows_of(tmp_path / "results" / "details.csv")
    assert len(details) == sum(map(len, keys.values()))
    assert [row for row in details if row["verdict"] != "correct" and "written" not in row["item"]] == []


def test_canvas_gives_every_key_full_marks_and_every_distractor_none(whole_bank, tmp_path):
    keys, variants = whole_bank("canvas")
    quiz = canvas_site.import_package(tmp_path)
    assert sorted(item.code for item in quiz.items) == sorted(keys)
    for group in quiz.groups:
        (item,) = group.items
        (row,) = keys[item.code]
        assert group.points == float(row["marks"])
        for markup in (item.text, item.feedback["general_fb"], *item.options.values()):
            assert_sound(markup)
        if row["kind"] == "choice":
            assert item.right == [list(item.options)["ABCD".index(row["key"])]]
        elif row["kind"] == "written":
            assert item.kind == "essay" and "Marking scheme" in item.feedback["general_fb"]
        else:
            right, wrong = right_and_wrong(row, variants[row["item"]])
            assert all(map(item.accepts, right)) and not any(map(item.accepts, wrong)), row
            assert item.text.count("<p>Find ") + item.text.count(") Find ") == 1
