"""Reading CSV and TSV text."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from mechbank._support.errors import InputError
from mechbank.tables.sheet import MAX_CELLS, SPLIT_THE_FILE, Row, Sheet, trimmed, within_limits
from mechbank.tables.writing import unguarded

_SEPARATORS = ",;\t|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;]*(?=[\r\n])', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')
_SPACE_AFTER_QUOTE = re.compile(r'" +(?=[,;\t|\r\n]|\Z)')
_MEND_QUOTES = 'Put the whole cell in quotation marks, and double any inside it: "3/4"""'


def read_delimited(text: str, score_header: Callable[[Sequence[str]], int]) -> Sheet:
    """The separator is the one that the file declares, or else the one that gives the best header."""
    declared = _DECLARED_SEPARATOR.match(text)
    if declared and declared[1] in _SEPARATORS:
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _fit(text, candidate, score_header))
    if text.count(separator) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        raise InputError(f"has more than {MAX_CELLS:,} cells", SPLIT_THE_FILE)
    return Sheet("", within_limits(_rows(_SPACE_AFTER_QUOTE.sub('"', text), separator)))


def _fit(text: str, separator: str, score_header: Callable[[Sequence[str]], int]) -> tuple[int, int]:
    start = io.StringIO(text[:100_000], newline="")
    rows = islice(filter(any, csv.reader(start, delimiter=separator, skipinitialspace=True)), 30)
    return max(((score_header([_cell(cell) for cell in row]), len(row)) for row in rows), default=(0, 0))


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
    )
    number = lines = 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > lines + 1:
                _refuse_swallowed_rows(cells, separator, number)
            lines = reader.line_num
            yield Row(number, tuple(map(_cell, cells)))
    except csv.Error as error:
        problem = "a quotation mark is not closed where its cell ends"
        if "field limit" in str(error):
            problem = f"a cell is too long, or {problem}"
        raise InputError(problem, _MEND_QUOTES, place=f"row {number + 1}") from error


def _refuse_swallowed_rows(cells: list[str], separator: str, number: int) -> None:
    """Two stray quotation marks make one cell of everything between them, other students' rows included."""
    for cell in cells:
        # A comma and a space is prose, and a backslash and a comma is TeX.
        breaks = len(re.findall(rf"(?<!\\){re.escape(separator)}(?! )", cell))
        if ("\n" in cell or "\r" in cell) and breaks >= max(len(cells) - 1, 2):
            raise InputError(
                "a quotation mark opens a cell that runs on into later rows",
                _MEND_QUOTES,
                place=f"row {number}",
            )


def _cell(text: str) -> str:
    text = trimmed(text)
    if text.startswith("=") and (kept := _KEPT_AS_TEXT.fullmatch(text)):
        return kept[1]
    return unguarded(text)
