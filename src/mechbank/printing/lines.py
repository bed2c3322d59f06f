"""Rich text as boxes on one line, and such lines in columns. Lengths are in ems."""

from collections.abc import Sequence
from functools import lru_cache

from mechbank._support.mathml import tex_to_plain
from mechbank._support.richtext import paragraphs, runs
from mechbank.printing.boxes import Box, fitted_text, gather, reading_as, side_by_side, stacked, text_box
from mechbank.printing.formulas import whole_formula

LETTERS = "ABCD"
OPTION_INDENT = 1.9
_BETWEEN_COLUMNS = 1.0
_BETWEEN_ROWS = 0.4


@lru_cache(maxsize=1024)
def line_box(text: str) -> Box:
    """A formula that stands alone gets full-sized fractions."""
    pieces = runs(" ".join(paragraphs(text)))
    return side_by_side(
        text_box(run.content)
        if run.kind == "text"
        else reading_as(whole_formula(run.content, len(pieces) == 1), tex_to_plain(run.content))
        for run in pieces
    )


def options_box(options: Sequence[str], width: float) -> Box | None:
    """The options in four columns, two or one; None if one of them needs more than a line."""
    cells = [
        gather([(0.0, 0.0, text_box(f"({letter}) ")), (OPTION_INDENT, 0.0, line_box(option))])
        for letter, option in zip(LETTERS, options, strict=False)
    ]
    widest = max(cell.width for cell in cells)
    for columns in (4, 2, 1):
        if widest + _BETWEEN_COLUMNS * (columns > 1) <= width / columns:
            return _in_columns(cells, columns, width)
    return None


def pairs_box(pairs: Sequence[tuple[str, str]], columns: int, width: float) -> Box:
    """Bold labels, each with its plain text, in rows. A text that is too long is made smaller."""
    indent = max(text_box(label, 1.0, "bold").width for label, _ in pairs) + 0.45
    room = max(width / columns - indent - 0.7, 1.0)
    cells = [
        gather([(0.0, 0.0, text_box(f"{label} ", 1.0, "bold")), (indent, 0.0, fitted_text(text, room))])
        for label, text in pairs
    ]
    return _in_columns(cells, columns, width)


def _in_columns(cells: Sequence[Box], columns: int, width: float) -> Box:
    rows = (cells[start : start + columns] for start in range(0, len(cells), columns))
    box = stacked(
        (gather([(at * width / columns, 0.0, cell) for at, cell in enumerate(row)]) for row in rows),
        _BETWEEN_ROWS * (2 if any(cell.height > 1 for cell in cells) else 1),
    )
    return box._replace(height=max(box.height, 0.75), depth=max(box.depth, 0.25))
