"""A grid of text, whichever kind of file it came from, and the limits on its size."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from mechbank._support.errors import InputError

MAX_FILE_BYTES = 20_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 1_000
MAX_CELLS = 2_000_000
MAX_CELL_CHARACTERS = 32_767

SPLIT_THE_FILE = "Delete what is not needed, or split it into several files"
_PADDING = re.compile(r"[\s\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]*")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[str, ...]
    doubts: Mapping[int, str] = field(default_factory=dict)
    """By column: why that cell's text may not be what its author meant."""


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    """Empty unless the file has several."""
    rows: tuple[Row, ...]
    """Those that hold something."""


def trimmed(text: str) -> str:
    """Without the spaces and invisible marks that pasting leaves at either end."""
    if text.isascii():
        return text.strip()
    start, end = (padding.end() if (padding := _PADDING.match(side)) else 0 for side in (text, text[::-1]))
    return unicodedata.normalize("NFC", text[start : len(text) - end])


def within_limits(rows: Iterable[Row]) -> tuple[Row, ...]:
    """The rows that hold something. Stops at the first row past a limit."""
    kept = []
    cells = 0
    for row in rows:
        cells += len(row.cells)
        if cells > MAX_CELLS:
            raise InputError(f"has more than {MAX_CELLS:,} cells", SPLIT_THE_FILE)
        if not any(row.cells):
            continue
        place = f"row {row.number}"
        if any(row.cells[MAX_COLUMNS:]):
            raise InputError(f"has more than {MAX_COLUMNS:,} columns", SPLIT_THE_FILE, place=place)
        if max(map(len, row.cells)) > MAX_CELL_CHARACTERS:
            raise InputError(
                f"a cell has more than {MAX_CELL_CHARACTERS:,} characters", "Shorten it", place=place
            )
        kept.append(row)
        if len(kept) > MAX_ROWS:
            raise InputError(f"has more than {MAX_ROWS:,} rows", SPLIT_THE_FILE)
    return tuple(kept)


def column_letters(column: int) -> str:
    """0 is A, and 26 is AA."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def quoted(text: str) -> str:
    """A cell's text, made short and printable for a message."""
    shown = "".join(character if character.isprintable() else " " for character in text[:60])
    return f"'{shown}…'" if len(text) > 60 else f"'{shown}'"
