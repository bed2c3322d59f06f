"""A table with a header, from a CSV file, a TSV file or a workbook."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.tables.decoding import decode
from mechbank.tables.delimited import read_delimited
from mechbank.tables.sheet import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_FILE_BYTES,
    SPLIT_THE_FILE,
    Row,
    Sheet,
    column_letters,
    quoted,
)
from mechbank.tables.workbook import SAVE_AS_XLSX, read_workbook

HeaderScore = Callable[[Sequence[str]], int]
"""How much a row looks like the header that is wanted; 0 if it cannot be."""

_ROWS_SEARCHED = 30
_RULE = re.compile(r"[-=_`*:─ ]+")


@dataclass(frozen=True, slots=True)
class Table:
    file: str
    sheet: str
    header: tuple[str, ...]
    rows: tuple[Row, ...]
    """Each as wide as the header."""
    notices: tuple[str, ...] = ()

    def column(self, *names: str) -> int | None:
        """The column under the first of these headings that the table has."""
        headings = [folded(heading) for heading in self.header]
        return next((headings.index(folded(name)) for name in names if folded(name) in headings), None)

    def records(self) -> Iterator[tuple[Row, dict[str, str]]]:
        headings = [heading.lower() for heading in self.header]
        return ((row, dict(zip(headings, row.cells, strict=True))) for row in self.rows)

    def place(self, row: Row, column: int | None = None) -> str:
        place = f"sheet {quoted(self.sheet)}, row {row.number}" if self.sheet else f"row {row.number}"
        return place if column is None else f"{place}, column {column_letters(column)}"

    def column_name(self, column: int) -> str:
        heading = self.header[column]
        return f"{column_letters(column)} ({quoted(heading) if heading else 'no heading'})"

    def notice(self, text: str, row: Row | None = None) -> str:
        place = self.place(row) if row else self.sheet and f"sheet {quoted(self.sheet)}"
        return f"{self.file}, {place}: {text}" if place else f"{self.file}: {text}"


@lru_cache(maxsize=4096)
def folded(heading: str) -> str:
    """Only its letters and digits, in lower case and without accents: `Student_ID` is `studentid`."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading[:200]).casefold()))


def read_table(path: Path, required: Sequence[str] = ()) -> Table:
    """The first table that has all the required headings."""
    wanted = {folded(name) for name in required}

    def score(cells: Sequence[str]) -> int:
        return wanted <= set(map(folded, cells)) and (bool(wanted) or sum(map(bool, cells)) > 1)

    first, *others = read_tables(path, score, f"the columns {', '.join(required)}" if required else "columns")
    unread = (other.notice("this sheet was not read") for other in others)
    return replace(first, notices=(*first.notices, *unread))


def read_tables(path: Path, score_header: HeaderScore, wanted: str) -> list[Table]:
    """A table for each sheet that has a header. `wanted` says in words what a header must have."""
    try:
        sheets, notices = _read_sheets(Path(path), score_header)
        tables = []
        for sheet in sheets:
            scores = [score_header(row.cells[:MAX_COLUMNS]) for row in sheet.rows[:_ROWS_SEARCHED]]
            if any(scores):
                tables.append(_table(str(path), sheet, scores.index(max(scores))))
            else:
                notices.append(f"the sheet {quoted(sheet.name)} was not read: it has no header with {wanted}")
        if not tables:
            raise _no_header(sheets, wanted)
    except InputError as error:
        raise error.at(path) from error
    tables[0] = replace(tables[0], notices=(*(f"{path}: {text}" for text in notices), *tables[0].notices))
    return tables


def _read_sheets(path: Path, score_header: HeaderScore) -> tuple[list[Sheet], list[str]]:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"could not be read ({error.strerror})", "Check the file's name") from error
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"is larger than {MAX_FILE_BYTES // 10**6} MB", SPLIT_THE_FILE)
    if content.startswith(b"PK\x03\x04"):
        return read_workbook(content)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an old .xls workbook, or has a password", SAVE_AS_XLSX)
    if content.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")):
        raise InputError("is a PDF, a picture or an archive, not a table", "Give a CSV, TSV or .xlsx file")
    text, notices = decode(content)
    return [read_delimited(text, score_header)], notices


def _no_header(sheets: list[Sheet], wanted: str) -> InputError:
    mend = f"It needs a header row with {wanted}"
    rows = [row for sheet in sheets[:1] for row in sheet.rows[:_ROWS_SEARCHED]]
    if not rows:
        return InputError("is empty", mend)
    fullest = max(rows, key=lambda row: sum(map(bool, row.cells)))
    seen = ", ".join(map(quoted, fullest.cells[:8])) + (" and more" if len(fullest.cells) > 8 else "")
    return InputError(f"no header was found; row {fullest.number} has {seen}", mend)


def _table(file: str, sheet: Sheet, header_index: int) -> Table:
    header, body = sheet.rows[header_index], sheet.rows[header_index + 1 :]
    headed = _used_width(header)
    width = max(map(_used_width, (header, *body)))
    if width * len(body) > MAX_CELLS:
        raise InputError(f"has more than {MAX_CELLS:,} cells", SPLIT_THE_FILE)
    table = Table(file, sheet.name, _padded(header, width).cells, ())
    notices = [
        table.notice(f"skipped, being above the header: {quoted(' '.join(filter(None, row.cells)))}", row)
        for row in sheet.rows[:header_index]
    ]
    lengths = {len(row.cells) for row in body}
    # Some programs end every row but the header with a separator.
    usual_length = max(len(header.cells), min(lengths) if len(body) > 2 else 0)
    if usual_length > len(header.cells):
        text = "every row has more cells than the header; check that no comma has split a value in two"
        notices.append(table.notice(text))
    rows = []
    for row in body:
        if row.cells[:headed] == header.cells[:headed]:
            notices.append(table.notice("skipped, since it repeats the header", row))
            continue
        if _RULE.fullmatch("".join(row.cells)):
            notices.append(table.notice("skipped, since it is only a rule", row))
            continue
        _refuse_shifted(row, headed, len(header.cells), usual_length, table)
        rows.append(_padded(row, width))
    return replace(table, rows=tuple(rows), notices=tuple(notices))


def _used_width(row: Row) -> int:
    return next(width for width in range(len(row.cells), 0, -1) if row.cells[width - 1])


def _padded(row: Row, width: int) -> Row:
    if len(row.cells) == width:
        return row
    return replace(row, cells=row.cells[:width] + ("",) * (width - len(row.cells)))


def _refuse_shifted(row: Row, headed: int, header_length: int, usual_length: int, table: Table) -> None:
    """A separator inside a cell moves every later cell into the wrong column."""
    if not any(row.cells[headed:]) and len(row.cells) <= usual_length:
        return
    splits = [
        f"{before},{after}"
        for before, after in pairwise(row.cells[1:])
        if re.fullmatch(r"\D{0,12}\d+", before) and after[:1].isdigit()
    ]
    if splits or any(row.cells[header_length:]):
        example = f", perhaps because {quoted(splits[0])} is one value" if splits else ""
        raise InputError(
            f"has {max(len(row.cells), headed + 1)} cells under {headed} headings{example}",
            "Put quotation marks round any cell that holds a comma, or give every column a heading",
            place=table.place(row),
        )
