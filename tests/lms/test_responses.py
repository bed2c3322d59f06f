"""Simulated Responses downloads, shaped as Moodle's are, and the marks that they should get."""

import shutil

import pytest

from mechbank.lms.comparing import as_moodle_reads
from mechbank.lms.downloads import sortable_time
from tests.lms.banks import keys_of, rows_of
from tests.lms.moodle_site import attempt_row, by_category, import_files, write_download
from tests.papers.banks import one_section


class Quiz:
    def __init__(self, mechbank, folder):
        self.mechbank, self.folder = mechbank, folder
        self.groups, self.keys = by_category(import_files(folder)), keys_of(folder)

    def numbers(self, label, variant=0):
        return [float(row["key"]) for row in self.keys[self.groups[label][variant].code]]

    def right(self, label, variant=0):
        question = self.groups[label][variant]
        if question.kind == "essay":
            return question, ["Cut the rod,\nand balance it."]
        key = next((one for one in question.options if one.share == 1), None)
        return question, key or [f"{value:.4g}" for value in self.numbers(label, variant)]

    def typed(self, label, *texts, variant=0):
        return self.groups[label][variant], [str(text) for text in texts] or None

    def option(self, label, text, variant=0):
        question = self.groups[label][variant]
        return question, next(one for one in question.options if text in one.text)

    def grade(self, rows, *more):
        return self.mechbank("grade", self.folder, write_download(self.folder / "responses.csv", rows), *more)

    def table(self, name, *columns):
        return [tuple(row[column] for column in columns) for row in rows_of(self.folder / name)]

    def totals(self):
        return self.table("results/marks.csv", "total", "out_of", "status")

    def verdicts(self):
        return [verdict for (verdict,) in self.table("results/details.csv", "verdict")]

    def decide(self, **cells):
        rows = rows_of(self.folder / "review.csv")
        write_download(self.folder / "review.csv", [{**row, **cells} for row in rows])


@pytest.fixture
def quiz(mechbank, export):
    return lambda *arguments, **options: Quiz(mechbank, export("moodle", *arguments, **options)[0])


def without(row, start):
    return {heading: cell for heading, cell in row.items() if not heading.startswith(start)}


def test_a_class_gets_the_marks_that_it_should(quiz):
    one = quiz("formula,1A01,slope")
    area, stress = one.numbers("Q2a", 1)
    (slope,) = one.numbers("Q3a", 2)
    answers = [
        [one.right("Q1", 2), one.right("Q2a", 0), one.right("Q3a", 1)],
        [
            one.option("Q1", "{M}{z}", 1),
            one.typed("Q2a", f"{area / 100:.5g} cm2", f"{stress:.2f}".replace(".", ","), variant=1),
            one.typed("Q3a", f"{slope} kg", variant=2),
        ],
        [
            one.typed("Q1"),
            one.typed("Q2a", round(4 * area), f"{stress / 4:.2f}", variant=1),
            one.typed("Q3a"),
        ],
        [one.typed("Q1"), one.typed("Q2a", "", ""), one.typed("Q3a")],
    ]
    rows = [attempt_row(number, answered) for number, answered in enumerate(answers, 1)]
    rows.append(attempt_row(5, answers[0], state="In progress"))
    rows.append({**dict.fromkeys(rows[0], "-"), "Last name": "No6", "Email address": "s6@example.com"})
    outcome = one.grade(rows, "--feedback", "--jobs", 1)

    assert [row[0] for row in one.totals()] == ["21", "10", "6.5", "0", "0"] and one.totals()[4][
        2
    ] == "absent"
    assert one.verdicts()[4:12] == [
        *("wrong", "correct", "correct", "wrong"),
        *("blank", "wrong", "follow-through", "blank"),
    ]
    mistakes = one.table("results/details.csv", "mistake")
    assert (mistakes[4], mistakes[9]) == (("small letter",), ("radius taken for diameter",))
    assert "s5@example.com (In progress" in outcome.err and "4 for parts, and 1 for totals" in outcome.out
    assert one.table("results/moodle-differences.csv", "student", "question", "moodle", "ours") == [
        ("s2@example.com", "Q2a", "0", "3.5"),
        ("s2@example.com", "Q2b", "0", "6.5"),
        ("s2@example.com", "Q3a", "10", "0"),
        ("s3@example.com", "Q2b", "0", "6.5"),
        ("s3@example.com", "total", "0", "6.5"),
    ]
    assert one.table("results/moodle-variants.csv", "variant")[0] == (one.groups["Q1"][2].code,)
    assert one.table("results/marks.csv", "name", "email")[0] == ("Student No1", "s1@example.com")
    assert len(list((one.folder / "results" / "feedback").glob("*.pdf"))) == 4


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        *[("5,4", 54), ("1,250", 1250), ("1.25x10^3", 1250), ("1.25*10**3", 1250), ("1 250", 1250)],
        *[("1250 kg", 1250), ("1\u00a0250", 1), ("5/4", 5), ("−88.7", None), ("y=1250", None)],
    ],
)
def test_moodle_s_reading_of_a_number(typed, value):
    assert as_moodle_reads(typed) == value


@pytest.mark.parametrize(
    ("options", "totals"),
    [
        ((), ["0", "10", "3.5"]),
        *[
            (("--attempt", which), [total])
            for which, total in (("first", "0"), ("last", "3.5"), ("best", "10"))
        ],
    ],
)
def test_attempts_go_by_their_times_and_not_their_rows(quiz, options, totals):
    one = quiz("1A01")
    rows = [
        attempt_row(1, [one.typed("Q1a", one.numbers("Q1a")[0], "")], "2 January 2027  1:05 PM"),
        attempt_row(1, [one.typed("Q1a", "", "", variant=2)], "21 December 2026  3:22 AM"),
        attempt_row(1, [one.right("Q1a", 1)], "2 January 2027  12:30 AM"),
    ]
    one.grade(rows, *options)
    assert [row[0] for row in one.totals()] == totals
    assert {row[2] for row in one.totals()} == {"complete" if options else "repeated"}


@pytest.mark.parametrize(
    "text", ["21 December 2026 3:22 PM", "December 21 2026 3:22 pm", "21 Dec 2026, 15:22"]
)
def test_times(text):
    assert sortable_time(text) == "2026-12-21 15:22:00"


def test_attempts_in_one_minute_keep_their_rows_order_with_a_notice(quiz):
    one = quiz("1B01")
    rows = [attempt_row(1, [one.right("Q1")]), attempt_row(1, [one.option("Q1", "watt")])]
    assert "do not settle the order" in one.grade(rows, "--attempt", "last").err
    assert one.totals() == [("0", "1", "complete")]


def test_other_versions_headings_and_a_student_s_language_are_read(quiz):
    one = quiz("1A01")
    newer = {"State": "Status", "Started on": "Started", "Time taken": "Duration", "Last name": "Surname"}
    row = {newer.get(name, name): cell for name, cell in attempt_row(1, [one.right("Q1a")]).items()}
    row |= {
        "Status": "Submitted",
        "ID number": "004217",
        "Response 1": row["Response 1"].replace("part", "Teil"),
    }
    one.grade([without(row, "Right answer")])
    assert one.table("results/marks.csv", "student", "total") == [("004217", "10")]


def test_tex_in_a_question_is_not_taken_for_columns(quiz):
    one = quiz("1B01")
    row = attempt_row(1, [one.right("Q1")])
    one.grade([{**row, "Question 1": row["Question 1"] + r"\(5\,kN\)" * 20}])
    assert one.verdicts() == ["correct"]


@pytest.mark.parametrize(
    ("dropped", "message"),
    [
        ("Question", "tick 'question text'"),
        ("Response", "no 'Response 1' column"),
        (("Question", "Response"), "no 'Response 1' column"),
        ("Email", "may share a name"),
        ("State", "no 'State'"),
    ],
)
def test_a_download_that_lacks_a_column_is_refused(quiz, dropped, message):
    one = quiz("1B01")
    outcome = one.grade([without(attempt_row(1, [one.right("Q1")]), dropped)])
    assert outcome.code == 2 and message in outcome.err and not (one.folder / "results").exists()


def test_the_wrong_file_is_refused(quiz):
    one, other = quiz("1B01"), quiz("1B01", seed=2)
    row = attempt_row(1, [one.right("Q1")])
    assert "variant code of this export" in other.grade([row]).err
    assert "row 2, column D" in one.grade([{**row, "State": "Beendet"}]).err
    assert "is not Moodle's Responses download" in one.grade([{"student": "1", "Q1": "A"}]).err
    twins = [{**attempt_row(number, [one.right("Q1")]), "ID number": "7"} for number in (1, 2)]
    assert "7 is both s1@example.com" in one.grade(twins).err


def test_an_option_that_matches_none_goes_to_a_person(quiz):
    one = quiz("formula")
    rows = [{**attempt_row(1, [one.right("Q1")]), "Response 1": r"\(\frac{m}{Z}\)"}]
    one.grade(rows)
    ((why, key),) = one.table("review.csv", "why", "key")
    assert f"({key}) M/Z" in why and one.totals() == [("0", "1", "review")]
    one.decide(read_as=key)
    one.grade(rows)
    assert one.totals() == [("1", "1", "complete")]


@pytest.mark.parametrize("code", ["Variant A2A2AA-Q2a", "Variant A2A2AA-Z9", ""])
def test_an_unknown_code_takes_only_the_examiner_s_mark(quiz, code):
    one = quiz("1B01,1A01")
    row = attempt_row(1, [one.right("Q1"), one.right("Q2a")])
    rows = [{**row, "Question 2": row["Question 2"].replace(f"Variant {one.groups['Q2a'][0].code}", code)}]
    one.grade(rows)
    assert one.verdicts() == ["correct", "review", "review"] and one.table("review.csv", "key") == [("",)] * 2
    one.decide(read_as=str(one.numbers("Q2a")[0]))
    one.grade(rows)
    assert one.verdicts() == ["correct", "review", "review"]
    one.decide(read_as="", mark="3")
    assert one.grade(rows, "--feedback", "--jobs", 1).code == 0
    assert one.totals() == [("7", "11", "complete")]


def test_doubtful_cells_go_to_a_person(quiz):
    one = quiz("1A01,1B01")
    edited = attempt_row(1, [one.right("Q1a"), one.right("Q2")])
    edited["Question 1"] = edited["Question 1"].replace("pulled with ", "pulled with 1")
    divided = attempt_row(2, [one.typed("Q1a", "5; part 2: 6", "7"), one.right("Q2")])
    twice = attempt_row(3, [one.right("Q2", 1), one.right("Q2")])
    one.grade([edited, divided, twice])
    assert one.verdicts() == ["review", "review", "correct"] * 2 + ["review"]


def test_a_quiz_with_other_questions_is_out_of_those_that_are_ours(quiz):
    one = quiz("1B01,1A01")
    row = attempt_row(1, [one.right("Q2a")])
    assert "did not ask Q1" in one.grade([row]).err and one.totals() == [("10", "10", "complete")]
    row = {**attempt_row(1, [one.right("Q2a"), one.right("Q1")]), "Question 3": "Name?", "Response 3": "No1"}
    assert "not marked or counted: Question 3" in one.grade([row]).err
    assert one.totals() == [("11", "11", "complete")]


def test_a_row_with_no_id_waits_for_the_examiner_and_a_repeated_file_counts_once(quiz, tmp_path):
    one = quiz("1B01")
    rows = [attempt_row(1, [one.right("Q1")]), {**attempt_row(2, [one.right("Q1")]), "Email address": ""}]
    assert "counted once" in one.grade(rows, write_download(tmp_path / "copy.csv", rows)).err
    one.decide(read_as="004217")
    one.grade(rows)
    assert one.table("results/marks.csv", "student", "total") == [("s1@example.com", "1"), ("004217", "1")]


def test_any_two_is_applied_on_the_way_back(quiz):
    one = quiz(one_section("item: 1A01", "item: 1A02", "item: 1C01", section="answer: 2"))
    one.grade([attempt_row(1, [one.right("Q1a"), one.right("Q2a"), one.typed("Q3a"), one.right("Q3b")])])
    assert one.totals() == [("20", "20", "complete")]


def test_an_unmarked_essay_is_not_passed_over_in_silence(quiz):
    one = quiz(one_section("item: 1A01", "item: 1C01", section="answer: 1"))
    rows = [attempt_row(1, [one.typed("Q1a"), one.right("Q2a"), one.typed("Q2b")])]
    assert "never marked" not in one.grade(rows).out and one.totals() == [("0", "10", "pending")]
    assert "never marked, and so not counted: s1@example.com Q2a" in one.grade(rows, "--all-marked").out


def test_an_essay_waits_for_its_mark_from_the_grades_download_or_a_table(quiz, tmp_path):
    one = quiz("1C01")
    rows = [
        attempt_row(1, [one.right("Q1a", 2), one.right("Q1b", 1)]),
        attempt_row(2, [one.typed("Q1a"), one.right("Q1b", 2)]),
    ]
    one.grade(rows)
    assert one.totals() == [("3", "10", "pending"), ("3", "10", "complete")]

    # The quiz is out of 1.5, so 5.25 marks of 7 show as 0.79 of 1.05.
    grades = [
        {**without(row, ("Question", "Response", "Right")), "Q. 1 /1.05": mark, "Q. 2 /0.45": "0.45"}
        for row, mark in zip(rows, ("0.79", "-"), strict=True)
    ]
    grades.append({**dict.fromkeys(grades[0], ""), "Last name": "Overall average", "Q. 1 /1.05": "0.40"})
    one.grade(rows, write_download(tmp_path / "grades.csv", grades))
    assert one.totals() == [("8.25", "10", "complete"), ("3", "10", "complete")]

    marks = [{"student": "S1@example.com", "Q1a": "6", "Q1b": "0"}, {"student": "s9", "Q1a": "1", "Q1b": ""}]
    said = one.grade(rows, write_download(tmp_path / "written.csv", marks)).err
    assert (
        one.totals()[0] == ("9", "10", "complete") and "'s9' is not one student" in said and "not Q1b" in said
    )

    one.grade([rows[0], rows[0]], tmp_path / "written.csv", "--attempt", "best")
    assert one.totals() == [("3", "10", "review")]


def test_a_regrade_moves_our_keys_and_lists_what_moodle_still_has(quiz, lms_bank, mechbank, tmp_path):
    bank = shutil.copytree(lms_bank, tmp_path / "bank")
    one = quiz("1A01,1B01", bank=bank)
    rows = [attempt_row(1, [one.right("Q1a", 1), one.option("Q2", "watt", 2)])]
    one.grade(rows)
    template = bank / "deflection" / "1A01.yaml"
    template.write_text(template.read_text().replace("is: W / A", "is: 3 * W / A"))
    assert mechbank("regrade", one.folder, "1A01", "--credit", "Q2", "--apply", "--bank", bank).code == 0
    for _ in range(2):
        differences = one.table("results/moodle-differences.csv", "question", "moodle", "ours")
        assert differences[:2] == [("Q1b", "6.5", "0"), ("Q2", "0", "1")]
        assert one.totals() == [("4.5", "11", "complete")]
        one.grade(rows)
