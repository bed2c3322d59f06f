"""Writing CSV files and workbooks in which nobody's text is ever a formula.

Rows start with the header. Numbers are passed as numbers, and everything else, ids included, as text.
"""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import Any

from mechbank._support.files import write_whole

Cell = str | int | float | None
Rows = Iterable[Sequence[Cell]]

# Text that already starts with apostrophes gets one more, so that taking one off always restores it.
_FORMULA_START = re.compile(r"['\s]*[=+\-@＝＋－＠]")
_HARMLESS = re.compile(r"-|[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][+-]?\d+)?")
_WIDEST_COLUMN = 60


def guarded(text: str) -> str:
    return "'" + text if _FORMULA_START.match(text) and not _HARMLESS.fullmatch(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA_START.match(text) else text


def csv_bytes(rows: Rows) -> bytes:
    """UTF-8. Excel needs a byte-order mark to show anything but ASCII, so only then is there one."""
    stream = io.StringIO()
    csv.writer(stream).writerows([_csv_text(cell) for cell in row] for row in rows)
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig", "replace")


@lru_cache(maxsize=4096, typed=True)
def _csv_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return guarded(cell.replace("\x00", "\ufffd"))
    return "" if cell is None else f"{cell + 0:.15g}"


def write_csv(path: Path, rows: Rows) -> None:
    write_whole(path, csv_bytes(rows))


def write_xlsx(path: Path, sheets: Mapping[str, Rows]) -> None:
    write_whole(path, _workbook_bytes(sheets, all_text=False))


def write_fill_in_workbook(path: Path, rows: Rows) -> None:
    """Every column is formatted as text, so that 5-4 does not become a date, nor 004217 a number."""
    write_whole(path, _workbook_bytes({"Answers": rows}, all_text=True))


def _workbook_bytes(sheets: Mapping[str, Rows], all_text: bool) -> bytes:
    from xlsxwriter import Workbook

    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # The same rows give the same bytes.
        heading = book.add_format({"bold": True, "bottom": 1, "num_format": "@"})
        text = book.add_format({"num_format": "@"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for column, width in _fill(sheet, rows, heading, text).items():
                least = 12 if all_text else 6
                width = min(max(width + 2, least), _WIDEST_COLUMN)
                sheet.set_column(column, column, width, text if all_text else None)
            sheet.freeze_panes(1, 1)
            sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return stream.getvalue()


def _fill(sheet: Any, rows: Rows, heading: Any, text: Any) -> dict[int, int]:
    """Write the cells, and return the length of each column's longest."""
    widths: dict[int, int] = {}
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell is None or cell == "":
                continue
            if isinstance(cell, str) or not math.isfinite(cell):
                shown = str(cell).encode(errors="replace").decode()
                _write_text(sheet, number, column, shown, text if number else heading)
            else:
                shown = f"{cell:g}"
                sheet.write_number(number, column, cell)
            widths[column] = max(widths.get(column, 0), len(shown))
    return widths


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    # XlsxWriter takes text inside <r>…</r> for markup of its own, and would not escape it.
    sheet.write_string(row, column, text + " " if text.endswith("</r>") else text, style)
