from datetime import datetime

import pytest

from mechbank import judge
from mechbank._support.errors import InputError
from mechbank.tables.answers import read_answers
from mechbank.tables.labels import Labels
from mechbank.tables.timestamps import time_order
from tests.tables.saved import WAYS, book_of, bytes_of

LABELS = ["A1", "A10", "B1a", "B1b"]
WIDE = [
    ["student", "paper", *LABELS],
    ["004217", "K7M2", "b", "", "12,5 N/mm²", '3/4"'],
    ["004218", "P3X9", "(C)", "D", "-88.7", "5.4\n6.1"],
]
LONG = [["student", "paper", "question", "answer"]] + [
    [*row[:2], label, typed] for row in WIDE[1:] for label, typed in zip(LABELS, row[2:], strict=True)
]
EXPECTED = [(row[0], row[1], dict(zip(LABELS, row[2:], strict=True))) for row in WIDE[1:]]


def rows_of(*paths):
    found = read_answers(paths, LABELS).submissions
    return [(one.student, one.paper, {entry.label: entry.typed for entry in one.entries}) for one in found]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("rows", [WIDE, LONG], ids=["wide", "long"])
def test_however_it_is_saved(save, rows, way):
    assert rows_of(save(WAYS[way](rows))) == EXPECTED


def test_several_files_and_sheets_in_either_form(save):
    book = save(bytes_of(book_of(WIDE[:2], [LONG[0], *LONG[5:]])), "book.xlsx")
    other = save("Roll No;a1\n9;A\n")
    assert rows_of(book, other, other) == [*EXPECTED, ("9", "", {"A1": "A"})]
    assert "named twice" in read_answers([other, other], LABELS).notices[0]


@pytest.mark.parametrize(
    ("heading", "label"),
    {
        "b1 (a)": "B1a", "B1.a": "B1a", "B-1a": "B1a", "Question A10": "A10", "Q A1": "A1",
        "A01": "A1",
        "A1. Find the stress": "A1", "B1a [MPa]": "B1a", "A1 A steel shaft": "A1",
        "2": "Q2", "Question 3(b)": "Q3b",
        "A100": "", "A1.5": "", "2 marks": "", "B1": "", "A1x": "",
    }.items(),
)  # fmt: skip
def test_headings_that_name_a_question(heading, label):
    assert Labels([*LABELS, "Q2", "Q3b"]).named_by(heading) == label


def test_googles_download(save):
    path = save(
        '"Timestamp","Username","Total score","Your student ID",'
        '"A1. Which?","A1. Which? [Score]","A1. Which? [Feedback]"\n'
        '"2026/02/05 10:54:08 PM GMT+5:30","s1@example.com","8.00 / 10","007","B","1.00 / 1",""\n'
        '"2026/02/05 11:54:08 am GMT+5:30","S1@example.com","8.00 / 10","007","C","0.00 / 1",""\n'
    )
    assert rows_of(path) == [("007", "", {"A1": "C"}), ("007", "", {"A1": "B"})]
    answers = read_answers([path], LABELS)
    assert (answers.submissions[1].email, answers.notices) == ("s1@example.com", ())


def test_googles_sheet_with_only_an_address(save):
    path = save("Timestamp,Email Address,Score, B1a \n2/16/2026 7:37:57,s1@example.com,9 / 10,5.4\n")
    assert rows_of(path) == [("s1@example.com", "", {"B1a": "5.4"})]


@pytest.mark.parametrize("asked", ["Student ID", "ID", "Id2", "What is your index number? (7 digits)"])
def test_microsofts_download_numbers_its_responses(save, asked):
    text = (
        f"ID,Start time,Completion time,Email,Name,Total points,Quiz feedback,{asked},Points - {asked},Name2,"
        "B1a,Points - B1a,Feedback - B1a\n"
        "1,7/27/26 19:00:00,7/27/26 19:06:23,anonymous,,0,,007,,Élève 007,2°,0,\n"
    )
    (one,) = read_answers([save(text.encode("cp1252"))], LABELS).submissions
    assert (one.student, one.name, one.email, one.entries[0].typed) == ("007", "Élève 007", "", "2°")


@pytest.mark.parametrize(
    ("stamps", "order"),
    [
        (["13/02/2026 09:00", "01/03/2026 08:00"], [0, 1]),
        (["2/13/2026 9:00:00", "2/1/2026 9:00:00"], [1, 0]),
        (["2026-02-05 12:10:00 AM", "2026-02-05 1:00:00 AM"], [0, 1]),
        (["2026/02/05 10:00:00 GMT+0", "2026/02/05 12:00:00 GMT+5:30"], [1, 0]),
        (["01/02/2026 09:00", "02/01/2026 09:00"], None),
        (["yesterday"], None),
    ],
)
def test_time_order_never_guesses_the_day_or_month(stamps, order):
    assert time_order(stamps) == order


def test_what_a_spreadsheet_made_of_an_answer(save):
    cells = [datetime(2026, 4, 5), 0.0012, 1.125, "=1+1", "#NAME?", 1.2e-7, 12.5]
    book = book_of([["student", "B1a"], *([number, cell] for number, cell in enumerate(cells))])
    book.active["B3"].number_format = "0.00%"
    book.active["B8"].number_format = '0.0 "kN"'
    date, share, decimal, formula, error, small, shown = (
        one.entries[0] for one in read_answers([save(bytes_of(book))], LABELS).submissions
    )
    assert [judge(entry.typed, 5.4, "mm").verdict for entry in (date, error)] == ["review", "review"]
    assert (share.typed, small.typed, shown.typed) == ("0.12%", "1.2e-07", "12.5 kN")
    assert judge(decimal.typed, 1.125, decimal_mark="comma").verdict == "correct"
    assert (formula.typed, "formula" in formula.doubt, formula.place) == ("=1+1", True, "row 5, column B")


@pytest.mark.parametrize(("other", "doubted"), [("12,5", True), ("12.5", False), ("12,500", False)])
def test_a_point_among_decimal_commas_may_group_thousands(save, other, doubted):
    (one,) = read_answers([save(f"student;B1a;B1b\n1;24.000;{other}\n")], LABELS).submissions
    assert [bool(entry.doubt) for entry in one.entries] == [doubted, False]


def test_a_second_answer_in_the_long_form_is_kept(save):
    path = save("id,question,answer\n1,A1,B\n1,a1,C\n")
    assert rows_of(path) == [("1", "", {"A1": "B"}), ("1", "", {"A1": "C"})]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("student,A1,Z9\n1,B,C\n", "column C ('Z9') names no question"),
        ("student,question,answer\n1,Z9,C\n", "row 2: 'Z9' names no question"),
        ("student,B1a,B1b\n1,12,5,\n2,13,5,\n3,14,5,\n", "every row has more cells than the header"),
        ("student,A1\n", "has a header but no answers"),
        ("timestamp,student,A1\n1/2/26 9:00,1,A\n2/1/26 9:00,1,B\n", "do not settle"),
    ],
)
def test_nothing_is_left_out_silently(save, text, notice):
    assert notice in read_answers([save(text)], LABELS).notices[0]


def test_a_hidden_sheet_is_reported(save):
    book = book_of(WIDE, WIDE)
    book.worksheets[1].sheet_state = "hidden"
    answers = read_answers([save(bytes_of(book))], LABELS)
    assert (len(answers.submissions), "hidden sheet 'Sheet2'" in answers.notices[0]) == (2, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("student,B1a,B1b\n1,12,5,7\n", "row 2: .*'12,5' is one value"),
        ("student,B1a,B1b\n1,12,5,\n", "row 2: .*'12,5' is one value"),
        ('student,B1a,B1b\n1,"5,6\n2,7",8\n', "runs on into later rows"),
        ("student,A1,a1\n1,B,C\n", "both seem to hold answers to A1"),
        ("student,question,answer\n1,A1,B\n,A10,C\n", "row 3: this answer names no student"),
        ("name,A1\nStudent 001,B\n", "needs a header row with 'student' or 'paper'"),
    ],
)
def test_what_could_be_misread_is_refused(save, text, message):
    with pytest.raises(InputError, match=message):
        rows_of(save(text))
