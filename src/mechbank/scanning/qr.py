"""A page's QR code, as PDF operators."""

import math
from functools import lru_cache

import segno

from mechbank.scanning.layout import CODE_BOXES
from mechbank.scanning.pagecode import PageCode

_MASK = 2


def code_operators(code: PageCode, end: str) -> bytes:
    """In millimetres from the top left of the page."""
    modules = modules_of(code.head(end), code.tail)
    side = math.isqrt(len(modules))
    box = CODE_BOXES[end]
    size = (box.right - box.left) / side
    runs = []
    for row in range(side):
        column = 0
        for run in modules[row * side : (row + 1) * side].split(b"\0"):
            if run:
                runs.append(b"%d %d %d 1 re" % (column, row, len(run)))
            column += len(run) + 1
    return b"q %.5f 0 0 %.5f %g %g cm %b f Q\n" % (size, size, box.left, box.top, b" ".join(runs))


def modules_of(head: str, tail: str) -> bytes:
    """The code for `head + tail`, row by row: 1 for black, 0 for white.

    Encoding is most of the cost of a sheet. With a fixed mask it is linear, so long as `head` is a whole
    number of the pairs in which characters are packed, and so each head and each tail is encoded only once.
    """
    no_head, no_tail = "0" * len(head), "0" * len(tail)
    pieces = [_encoded(text) for text in (head + no_tail, no_head + tail, no_head + no_tail)]
    first, second, third = map(int.from_bytes, pieces)
    return (first ^ second ^ third).to_bytes(len(pieces[0]))


@lru_cache(maxsize=64)
def _encoded(text: str) -> bytes:
    return b"".join(segno.make_qr(text, "Q", mode="alphanumeric", mask=_MASK, boost_error=False).matrix)
