import io
import random
import zipfile

import pytest

from mechbank._support.errors import InputError
from mechbank.tables.answers import read_answers
from mechbank.tables.roster import MAX_STUDENTS, read_roster
from mechbank.tables.sheet import MAX_CELL_CHARACTERS, MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS
from mechbank.tables.workbook import MAX_PARTS, MAX_SHEETS, MAX_UNZIPPED_BYTES
from mechbank.tables.writing import write_xlsx
from tests.tables.saved import WAYS, book_of, bytes_of

ROWS = [
    ["id", "name", "paper", "A1", "B1a"],
    ["007", "Élève 007", "K7M2", "b", "12,5"],
    ["008", "S", "P3", "", '3"'],
]
SHEET = "xl/worksheets/sheet1.xml"
STRINGS = "xl/sharedStrings.xml"
NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


@pytest.fixture(scope="module")
def parts(tmp_path_factory):
    path = tmp_path_factory.mktemp("book") / "book.xlsx"
    write_xlsx(path, {"One": ROWS, "Two": ROWS[:1]})
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def sheet_of(rows):
    return f"<worksheet {NAMESPACE}><sheetData>{rows}</sheetData></worksheet>"


def assert_refused(path, message):
    with pytest.raises(InputError, match=rf"table\.csv.*{message}"):
        read_roster(path)


TEXT_FILES = {
    "larger than 20 MB": lambda: "x" * MAX_FILE_BYTES,
    "more than 200,000 rows": lambda: "1\n" * MAX_ROWS,
    "more than 1,000 columns": lambda: "1," * (MAX_COLUMNS + 1),
    "more than 2,000,000 cells": lambda: "," * MAX_CELLS,
    "more than 32,767 characters": lambda: "1," + "x" * (MAX_CELL_CHARACTERS + 1),
    "a cell is too long": lambda: "1," + "x" * 1_000_000,
    "more than 500 characters": lambda: "1," + "x" * 501,
    "more than 20,000 students": lambda: "".join(f"{n},A\n" for n in range(MAX_STUDENTS + 1)),
}


@pytest.mark.parametrize("message", TEXT_FILES)
def test_a_text_file_past_a_limit(save, message):
    assert_refused(save("id,name\n" + TEXT_FILES[message]()), message)


def last_column(rows):
    return sheet_of("".join(f'<row r="{n}"><c r="XFD{n}"/></row>' for n in range(1, rows)))


WORKBOOKS = {
    "unzips to more than 50 MB": lambda: {SHEET: b" " * (MAX_UNZIPPED_BYTES + 1)},
    "1,000 parts": lambda: {f"part{n}": "" for n in range(MAX_PARTS)},
    "too many cells": lambda: {SHEET: sheet_of("<c/>" * 2 * MAX_CELLS)},
    "MB of styles": lambda: {"xl/styles.xml": b" " * 5_000_001},
    "rows past a worksheet's last": lambda: {SHEET: sheet_of('<row r="2000000000"><c><v>1</v></c></row>')},
    "more than 2,000,000 cells": lambda: {SHEET: last_column(100), SHEET.replace("1", "2"): last_column(100)},
    "more than 50 MB of text": lambda: {
        STRINGS: f"<sst {NAMESPACE}><si><t>{'é' * 30_000}</t></si></sst>",
        SHEET: sheet_of("<row>" + '<c t="s"><v>0</v></c>' * 5_000 + "</row>"),
    },
}


@pytest.mark.parametrize("message", WORKBOOKS)
def test_a_small_workbook_that_unfolds_past_a_limit(save, parts, message):
    assert_refused(save(zipped(parts | WORKBOOKS[message]())), message)


def test_too_many_sheets(save):
    assert_refused(save(bytes_of(book_of(*[[]] * (MAX_SHEETS + 1)))), "more than 50 sheets")


@pytest.mark.parametrize("part", [STRINGS, SHEET])
@pytest.mark.parametrize("entity", ['"expanded"', 'SYSTEM "{other}"'])
def test_a_workbook_cannot_define_entities_or_read_another_file(save, parts, part, entity):
    other = save("private", "other.txt").as_uri()
    start, rest = parts[part].split(b"?>", 1)
    doctype = f"?><!DOCTYPE x [<!ENTITY e {entity.format(other=other)}>]>".encode()
    assert_refused(
        save(zipped(parts | {part: start + doctype + rest.replace(b">007<", b">&e;<")})), "is damaged"
    )


def mutated(content, chance):
    pieces = [
        b'"',
        b",",
        b";",
        b"\n",
        b"\r",
        b"\t",
        b"\x00",
        b"\xff",
        b"\xef\xbb\xbf",
        b"id",
        b"A1",
        b"=",
        b"9",
        b"",
    ]
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(content) + 1)
        content = content[:at] + chance.choice(pieces) + content[at + chance.choice([0, 0, 1, 5, 40]) :]
    return content


def outcomes(path):
    for read in (read_roster, lambda path: read_answers([path], ["A1", "B1a"])):
        try:
            read(path)
        except InputError as error:
            assert str(error).startswith(str(path))
            yield "refused"
        else:
            yield "read"


def test_damaged_files_are_read_or_refused_but_never_crash(save, parts):
    chance = random.Random(1)
    samples = [way(ROWS) for way in WAYS.values()]
    files = [mutated(chance.choice(samples), chance) for _ in range(500)]
    for name in chance.choices(list(parts), k=40):
        files.append(zipped(parts | {name: mutated(parts[name], chance)}))
    assert {outcome for content in files for outcome in outcomes(save(content))} == {"read", "refused"}
