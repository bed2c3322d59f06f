import csv
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from mechbank.tables.reading import read_table
from mechbank.tables.writing import (
    csv_bytes,
    guarded,
    unguarded,
    write_csv,
    write_fill_in_workbook,
    write_xlsx,
)

FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "＝1", "{=A1}", '="007"', "'=1"]
TEXTS = [*FORMULAS, "004217", "-88.7", "5-4", "Ɔɛ", 'a,"b"\nc', "<r><t>x</t></r>", "https://example.com"]
ROWS = [["id", "text"], *([str(number), text] for number, text in enumerate(TEXTS))]


@pytest.mark.parametrize("text", [*FORMULAS, "\t=1", "\r=1", " =1"])
def test_no_csv_cell_starts_a_formula(text):
    (cell,) = next(csv.reader([csv_bytes([[text]]).decode("utf-8-sig")]))
    assert cell.lstrip()[0] not in "=+-@＝"


def test_numbers_stay_numbers():
    assert csv_bytes([[-0.25, "-88.7", 3, -0.0, None]]) == b"-0.25,-88.7,3,0,\r\n"


@given(st.text("'=+-@ 1a", max_size=5))
def test_guarding_can_be_undone(text):
    assert unguarded(guarded(text)) == text


@pytest.mark.parametrize(
    "write", [write_csv, write_fill_in_workbook, lambda path, rows: write_xlsx(path, {"Marks": rows})]
)
def test_what_is_written_is_read_back(tmp_path, write):
    write(tmp_path / "table", ROWS)
    assert [list(row.cells) for row in read_table(tmp_path / "table", ["id", "text"]).rows] == ROWS[1:]


def test_a_workbook_has_no_formula_or_link_and_the_same_bytes_each_time(tmp_path):
    for name in ("one.xlsx", "two.xlsx"):
        write_xlsx(tmp_path / name, {"Marks": [*ROWS, [7.5]]})
    with zipfile.ZipFile(tmp_path / "one.xlsx") as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet
    assert b"hyperlink" not in sheet
    assert b"<v>7.5</v>" in sheet
    assert (tmp_path / "one.xlsx").read_bytes() == (tmp_path / "two.xlsx").read_bytes()


def test_the_empty_cells_of_the_workbook_to_fill_in_are_text(tmp_path):
    write_fill_in_workbook(tmp_path / "answers.xlsx", [["student", "A1"], ["004217", ""]])
    sheet = load_workbook(tmp_path / "answers.xlsx").active
    formats = {
        n: one.number_format for one in sheet.column_dimensions.values() for n in range(one.min, one.max + 1)
    }
    assert (formats, sheet["A2"].value) == ({1: "@", 2: "@"}, "004217")
