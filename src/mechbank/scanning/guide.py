"""The part of the first page that tells the student how to fill the sheet in."""

from collections.abc import Collection

from mechbank.scanning.layout import FIRST_BAND_TOP
from mechbank.scanning.panels import Box, Bubble
from mechbank.scanning.pen import Pen

_LINE = 4.2
_PARAGRAPH = 2.4
_RADIUS = 2.1
_POWER_SIGN = 7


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
            "Write a number in the boxes, in the unit shown, then fill the bubble under",
            "each. The first box is for a sign only. The point takes a box of its own.",
        )
        _boxes(pen, left, y, " 4.25  −6")
        say(
            "Give at least three significant figures. The last two columns are for",
            "a power of ten: this is 4.25 × 10⁻⁶. Leave empty any that you do not need.",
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
        x = left + width * place + (1 if place >= _POWER_SIGN else 0)
        lift = 2.4 if place == _POWER_SIGN else 0
        pen.box(Box(x, y - 2.6, x + width, y + 3.4 - lift))
        pen.text(character, x + width / 2, y + 1.8 - lift * 0.6, 11, width - 0.4, bold=True, align=0.5)
    pen.text("×10", left + width * _POWER_SIGN + 0.4, y + 3.3, 6.5, 3.8)
