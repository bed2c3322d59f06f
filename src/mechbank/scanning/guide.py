"""The part of the first page that tells the student how to fill the sheet in."""

from collections.abc import Collection

from mechbank.scanning.layout import FIRST_BAND_TOP
from mechbank.scanning.panels import Box, Bubble
from mechbank.scanning.pen import Pen

_LINE = 4.2
_PARAGRAPH = 2.4
_RADIUS = 2.1


def draw_guide(pen: Pen, left: float, kinds: Collection[str]) -> None:
    """Examples stand on the left, and their words beside them. `kinds` are those of the sheet's panels."""
    words = left + 37
    y = FIRST_BAND_TOP + 4
    pen.text("How to fill in this sheet", left, y, 11, bold=True)
    y += 3 * _PARAGRAPH

    def say(*lines: str) -> None:
        nonlocal y
        for line in lines:
            pen.text(line, words, y, 9.5, 198 - words)
            y += _LINE
        y += _PARAGRAPH

    _row(pen, left, y, "B")
    say(
        "Fill the whole bubble, with a dark pencil or a black or blue pen.",
        "Make no other marks on the grids.",
    )
    _row(pen, left, y, "AC")
    pen.strokes([[(-3, -3), (3, 3)], [(-3, 3), (3, -3)]], 0.35, left + 4, y + 0.5)
    say(
        "To change a bubble, rub it out cleanly; in pen, put a large cross",
        "through it. Then fill the right one.",
    )
    if "number" in kinds:
        _boxes(pen, left, y, "−12.5    ")
        say(
            "Write a number in the boxes, in the unit shown above them, then fill",
            "the matching bubble under each box. The point takes a box of its own.",
        )
        _boxes(pen, left, y, " 4.25  −6")
        say(
            "The first column is for a sign, and the last two for a power of ten:",
            "this is 4.25 × 10⁻⁶. Leave empty any that you do not need.",
        )
    if "id" in kinds:
        say("Write and fill in the digits of your id, and write your name, on every page.")
    if "marks" in kinds:
        say("Derivations and working go in your answer book.")


def _row(pen: Pen, left: float, y: float, filled: str) -> None:
    for place, letter in enumerate("ABCD"):
        pen.bubble(Bubble(left + 4 + 7.5 * place, y + 0.5, letter), _RADIUS, filled=letter in filled)


def _boxes(pen: Pen, left: float, y: float, written: str) -> None:
    width = 3.5
    for place, character in enumerate(written):
        x = left + width * place + (1.5 if place == 8 else 0)
        if place == 7:
            pen.text("×10", x + 0.3, y + 2, 7, 4.4)
            continue
        pen.box(Box(x, y - 2.6, x + width, y + 3.4))
        shown = written[7:].strip() if place == 8 else character
        pen.text(shown, x + width / 2, y + 1.8, 11, width - 0.4, bold=True, align=0.5)
