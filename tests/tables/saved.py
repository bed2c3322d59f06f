"""One table, saved in the ways that people and their programs save it."""

import csv
import io

from openpyxl import Workbook


def text_of(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def bytes_of(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def book_of(*sheets):
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in rows:
            sheet.append(row)
    return book


def _encoded(encoding, mark=""):
    return lambda rows: (mark + text_of(rows)).encode(encoding)


def _written(**dialect):
    return lambda rows: text_of(rows, **dialect).encode()


def _changed(change):
    return lambda rows: text_of(change(rows)).encode()


def _titled(rows):
    return [["Strength of Materials; final, 2026"], [], *rows]


WAYS = {
    **{name: _encoded(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")},
    "utf-16-be": _encoded("utf-16-be", "\ufeff"),
    "two marks": _encoded("utf-8-sig", "\ufeff"),
    "semicolons": _written(delimiter=";"),
    "tabs": _written(delimiter="\t"),
    "bars": _written(delimiter="|"),
    "all quoted": _written(quoting=csv.QUOTE_ALL),
    "old Mac lines": _written(lineterminator="\r", quoting=csv.QUOTE_ALL),
    "doubled returns": _written(lineterminator="\r\r\n"),
    "Unicode text": lambda rows: text_of(rows, delimiter="\t").encode("utf-16"),
    "declared separator": lambda rows: ("sep=;\r\n" + text_of(rows, delimiter=";")).encode(),
    "title": _changed(_titled),
    "title and semicolons": lambda rows: text_of(_titled(rows), delimiter=";").encode(),
    "empty rows": _changed(lambda rows: [each for row in rows for each in ([""] * len(row), row, [])]),
    "margins": _changed(lambda rows: [["", *row, "", ""] for row in rows]),
    "padding": _changed(lambda rows: [[f" {cell}\u00a0\u200b" for cell in row] for row in rows]),
    "capitals": _changed(lambda rows: [[cell.upper() for cell in rows[0]], *rows[1:]]),
    "columns reversed": _changed(lambda rows: [row[::-1] for row in rows]),
    "header repeated": _changed(lambda rows: [*rows[:2], rows[0], *rows[2:]]),
    "ruled": _changed(lambda rows: [["```"], rows[0], ["---"] * len(rows[0]), *rows[1:], ["```"]]),
    "kept as text": _changed(lambda rows: [rows[0], *([f'="{row[0]}"', *row[1:]] for row in rows[1:])]),
    "workbook": lambda rows: bytes_of(book_of(rows)),
    "workbook with notes": lambda rows: bytes_of(book_of([["Read me"]], _titled(rows))),
}
