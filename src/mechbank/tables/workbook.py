"""Reading .xlsx workbooks: each cell becomes the text that was typed into it, as nearly as can be told."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from itertools import repeat
from typing import Any

from mechbank._support.errors import InputError
from mechbank.tables.sheet import MAX_CELLS, SPLIT_THE_FILE, Row, Sheet, quoted, trimmed, within_limits

MAX_UNZIPPED_BYTES = 50_000_000
MAX_PARTS = 1_000
MAX_SHEETS = 50
_MAX_STYLE_BYTES = 5_000_000
_LAST_ROW = 1_048_576

SAVE_AS_XLSX = "Open it in a spreadsheet program, and save it as .xlsx (with no password) or as 'CSV UTF-8'"
_FORMULA_TAG = re.compile(rb"<(?:\w{1,20}:)?f[ >/]")
_ESCAPED_CHARACTER = re.compile(r"_x(00[01][0-9A-F])_")
_SHOWN_UNIT = re.compile(r'[0#l][\\ ]*"([^"]*[^\W\d][^"]*)"$')


class _Allowance:
    """For all sheets together. A few bytes can call for a long row, or repeat a long text many times."""

    def __init__(self) -> None:
        self.cells = self.characters = 0

    def spend(self, cells: Sequence[Any]) -> None:
        self.cells += len(cells) or 1
        self.characters += sum(len(cell.value) for cell in cells if isinstance(cell.value, str))
        if self.cells > MAX_CELLS:
            raise InputError(f"has more than {MAX_CELLS:,} cells", SPLIT_THE_FILE)
        if self.characters > MAX_UNZIPPED_BYTES:
            raise InputError(f"holds more than {MAX_UNZIPPED_BYTES // 10**6} MB of text", SPLIT_THE_FILE)


def read_workbook(content: bytes) -> tuple[list[Sheet], list[str]]:
    """The visible sheets, and a notice for each hidden one."""
    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it drops; only values matter here.
            warnings.simplefilter("ignore")
            return _sheets(content, with_formulas=_inspect_archive(content))
    except InputError:
        raise
    except Exception as error:  # A damaged archive fails in many unrelated ways.
        raise InputError("is damaged, or is not an .xlsx workbook", SAVE_AS_XLSX) from error


def _inspect_archive(content: bytes) -> bool:
    """Refuse what is too large before any XML is parsed. Returns whether there may be formulas."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNZIPPED_BYTES:
            raise InputError(
                f"unzips to more than {MAX_UNZIPPED_BYTES // 10**6} MB or {MAX_PARTS:,} parts", SPLIT_THE_FILE
            )
        if any(part.file_size > _MAX_STYLE_BYTES and "styles" in part.filename for part in parts):
            raise InputError(f"has more than {_MAX_STYLE_BYTES // 10**6} MB of styles", "Save it as CSV")
        texts = [archive.read(part) for part in parts if part.filename.endswith(".xml")]
    # A cell with its value is four tags, or six if it holds its own text.
    if sum(text.count(b"<") for text in texts) > 2 * MAX_CELLS:
        raise InputError("has too many cells for a workbook", f"Save it as CSV. {SPLIT_THE_FILE}")
    return any(_FORMULA_TAG.search(text) for text in texts)


def _sheets(content: bytes, with_formulas: bool) -> tuple[list[Sheet], list[str]]:
    from openpyxl import load_workbook

    def opened(values: bool) -> Any:
        return load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)

    sheets, notices = [], []
    allowance = _Allowance()
    with ExitStack() as stack:
        book = stack.enter_context(closing(opened(values=True)))
        sources = stack.enter_context(closing(opened(values=False))) if with_formulas else book
        if len(book.worksheets) > MAX_SHEETS:
            raise InputError(f"has more than {MAX_SHEETS} sheets", SPLIT_THE_FILE)
        for sheet, source in zip(book.worksheets, sources.worksheets, strict=True):
            if sheet.sheet_state != "visible":
                notices.append(f"the hidden sheet {quoted(sheet.title)} was not read")
            elif rows := within_limits(_rows(sheet, source if with_formulas else None, allowance)):
                sheets.append(Sheet(sheet.title if len(book.worksheets) > 1 else "", rows))
    return sheets, notices


def _cells(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # Some programs declare a range that leaves rows out.
    yield from sheet.iter_rows()


def _rows(sheet: Any, source: Any, allowance: _Allowance) -> Iterator[Row]:
    sources = repeat(()) if source is None else _cells(source)
    for number, (cells, formulas) in enumerate(zip(_cells(sheet), sources, strict=False), 1):
        if number > _LAST_ROW:
            raise InputError("has rows past a worksheet's last", SAVE_AS_XLSX)
        allowance.spend(cells)
        if not cells:
            continue
        texts = [_text(cell) for cell in cells]
        doubts = {}
        for column, formula in enumerate(formulas):
            # Programs that do not calculate store no result, or a zero.
            if formula.data_type == "f" and texts[column] in ("", "0") and cells[column].data_type != "str":
                texts[column] = str(getattr(formula.value, "text", formula.value))
                doubts[column] = "The cell holds a formula whose result was not saved, or was saved as zero."
        yield Row(number, tuple(texts), doubts)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return trimmed(_ESCAPED_CHARACTER.sub(lambda code: chr(int(code[1], 16)), value))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number_text(value, cell.number_format or "")
    return str(value)


def _number_text(value: float, number_format: str) -> str:
    number_format = number_format.split(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
        return _digits(value * 100) + "%"
    if unit := _SHOWN_UNIT.search(number_format):
        return f"{_digits(value)} {unit[1].strip()}"
    digits = _digits(value)
    return digits.zfill(len(number_format)) if digits.isdigit() and set(number_format) == {"0"} else digits


def _digits(value: float) -> str:
    digits = f"{value:.15g}"
    # Where the decimal mark is a comma, 1.125 could be read as 1125. With a fourth place it cannot.
    return digits + "0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits) else digits
