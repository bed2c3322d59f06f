import pytest

from mechbank._support.errors import InputError
from mechbank.tables.roster import Student, read_roster
from tests.tables.saved import WAYS, book_of, bytes_of

ROWS = [
    ["id", "name"],
    ["004217", "Étudiant 001"],
    ["ME/22/07", 'Student; "Two", O\'Two'],
    ["1" * 25, "Student 003"],
]


def listed(path):
    return [[student.id, student.name] for student in read_roster(path).students]


@pytest.mark.parametrize("way", WAYS)
def test_however_it_is_saved(save, way):
    assert listed(save(WAYS[way](ROWS))) == ROWS[1:]


@pytest.mark.parametrize(
    "header",
    [
        "Student ID,Full Name", "student_id,student_name", "Roll No.,Name of the Student",
        "Index Number,NAME", "Reg. No,Candidate Name", "Matrikelnummer,Name", "student,name", "ID,Student",
        "Student #,Name", "Register Number,Name", "University Roll No,Name",
        "Roll,Name", "Index,Name", "Hall Ticket No,Name", "Exam Number,Name", "Seat No,Name",
    ],
)  # fmt: skip
def test_usual_headings(save, header):
    assert listed(save(f"{header}\n007,Student 007\n")) == [["007", "Student 007"]]


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1251", "Студент Первый"),
        ("cp1253", "Φοιτητής Πρώτος"),
        ("cp932", "学生 いちばん"),
        ("cp1252", "Élève Über"),
    ],
)
def test_a_code_page_is_worked_out_and_reported(save, encoding, name):
    roster = read_roster(save(f"id,name\n1,{name}\n2,{name}\n".encode(encoding)))
    assert roster.students[0].name == name
    assert f"read as {encoding}" in roster.notices[0]


def test_ids_and_names_in_any_alphabet(save):
    assert listed(save("id,name\nछात्र-१,Ɔɛ विद्यार्थी\n")) == [["छात्र-१", "Ɔɛ विद्यार्थी"]]


def test_a_column_that_numbers_the_rows_is_not_the_id(save):
    assert listed(save("ID,Roll No,Name\n1,007,A\n2,008,B\n")) == [["007", "A"], ["008", "B"]]
    assert listed(save("Index,Student ID,Name\n0,007,A\n1,008,B\n")) == [["007", "A"], ["008", "B"]]


def test_a_workbooks_numbers_are_read_as_they_are_shown(save):
    book = book_of([["id", "name"], [4217, "A"], [20261234567, "B"], [12.0, "C"]])
    book.active["A2"].number_format = "000000"
    assert listed(save(bytes_of(book))) == [["004217", "A"], ["20261234567", "B"], ["12", "C"]]


def test_moodles_participants(save):
    roster = read_roster(
        save(
            '\ufeff"First name","Last name","ID number","Email address",Groups\n'
            "Student,001,004217,s1@example.com,G1\nStudent,002,,s2@example.com,\n"
        )
    )
    assert roster.students == (
        Student("004217", "Student 001", {"email": "s1@example.com", "section": "G1"}),
        Student("s2@example.com", "Student 002", {"email": "s2@example.com"}),
    )
    assert "row 3: has no id" in roster.notices[-1]


@pytest.mark.parametrize(
    "header",
    ["First name,Surname,Email address", "Vorname,Nachname,E-Mail-Adresse", "Prénom,Nom,Adresse de courriel"],
)
def test_moodles_default_has_only_the_email(save, header):
    assert listed(save(f"{header}\nStudent,001,s1@example.com\n")) == [["s1@example.com", "Student 001"]]


def test_canvass_gradebook(save):
    roster = read_roster(
        save(
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12),Current Score\n"
            ",,,,,Manual Posting,\n,,,,,,\n"
            '    Points Possible,,,,,10.00,(read only)\n"001, Student",51,004217,s1,ME A,EX,N/A\n'
            '"Student, Test",99,,9f8e7d,ME A,,\n'
        )
    )
    identities = {"username": "s1", "sis_id": "004217", "section": "ME A", "canvas_id": "51"}
    assert roster.students == (Student("004217", "001, Student", identities),)
    skipped = [notice.split(", ")[1][:5] for notice in roster.notices if "skipped" in notice]
    assert skipped == ["row 2", "row 4", "row 6"]


def test_canvas_with_split_names_and_no_sis_columns(save):
    text = "LastName;FirstName;ID;Section;Quiz (12)\n    Points Possible;;;;10,00\n"
    text += "001;Student;51;A;7,50\nStudent;Test;99;A;\n"
    assert listed(save(text)) == [["51", "Student 001"]]


def test_a_total_is_skipped_and_reported(save):
    roster = read_roster(save("id,name\n1,A\nTotal,1\n"))
    assert (len(roster.students), "row 3: skipped" in roster.notices[0]) == (1, True)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("id,name\n", "lists no students"),
        ("004217,Student 001\n", "no header was found; row 1 has '004217', 'Student 001'"),
        ("id,name\na1,A\nA1,B\n", "on both row 2 and row 3"),
        ("id,name\n1,A\n,B\n", "row 3: 'B' has no id"),
        ("id,name\n2.02612E+11,A\n", "row 2: a spreadsheet has turned this id"),
        ("id,name\n1,001, Student\n", "row 2: has 3 cells under 2 headings"),
        ('id,name\n1,"A\n2,B\n', "row 2: a quotation mark is not closed"),
        ("id,name,id\n1,A,2\n", "both seem to hold the students' ids"),
        ("id,name\n1,\x1b[32mA\n", "row 2: .* control character"),
        ("id,name\n1,A\x00\n2,B\n", "line 2: the text here is damaged"),
        ("id,name\n1,Élève Über".encode() + b"\xeb\n", "line 2: the text here is damaged"),
        ("id,name\n1,É\n".encode() + b"2,\xc9\n", "line 3: the text here is damaged"),
        (b"\xd0\xcf\x11\xe0", "old .xls workbook"),
        (b"%PDF-1.7", "is a PDF"),
        (b"PK\x03\x04 cut short", "is damaged"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(save, content, message):
    with pytest.raises(InputError, match=rf"table\.csv.*{message}"):
        read_roster(save(content))


def test_a_missing_file_or_a_folder(tmp_path):
    for path in (tmp_path / "none.csv", tmp_path):
        with pytest.raises(InputError, match="could not be read"):
            read_roster(path)
