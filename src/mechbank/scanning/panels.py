"""The kinds of framed panel on an answer sheet, in millimetres from the frame's top left corner.

These numbers are part of layout 1. Sheets that have been issued depend on them, so they never change.
"""

from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from mechbank._support.numerals import MINUS

PANEL_WIDTH = 45.0
WIDE_PANEL_WIDTH = 186.0
TITLE_HEIGHT = 5.5
POINT = "."
DIGITS = "0123456789"
FRACTIONS = {"¼": 0.25, "½": 0.5, "¾": 0.75}
WHOLE_MARKS_IN_A_ROW = 21
NUMBER_PLACES = 6
ID_PLACES = 10

_BOX_HEIGHT = 7.0
_GRID_TOP = TITLE_HEIGHT + _BOX_HEIGHT + 3.6
_GRID_ROW = 4.8
_ROW = 6.5

PanelKind = Literal["choice", "number", "marks", "id"]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class Bubble(NamedTuple):
    x: float
    y: float
    symbol: str


@dataclass(frozen=True, slots=True)
class Group:
    """Bubbles of which at most one is to be filled, and the box in which the same is written by hand."""

    bubbles: tuple[Bubble, ...]
    box: Box | None = None


@dataclass(frozen=True, slots=True)
class Field:
    """The place for one answer. Nothing is printed in its zone but its bubbles and boxes."""

    groups: tuple[Group, ...]
    zone: Box


@dataclass(frozen=True, slots=True, eq=False)
class Panel:
    kind: PanelKind
    width: float
    height: float
    radius: float
    fields: tuple[Field, ...]
    captions: tuple[Box, ...] = ()
    """Places inside a zone that hold printed words after all."""

    @property
    def groups(self) -> list[Group]:
        return [group for field in self.fields for group in field.groups]

    @property
    def bubbles(self) -> list[Bubble]:
        return [bubble for group in self.groups for bubble in group.bubbles]


@cache
def choice_panel(option_counts: tuple[int, ...]) -> Panel:
    fields = []
    for row, count in enumerate(option_counts):
        top = TITLE_HEIGHT + row * _ROW
        bubbles = tuple(Bubble(16.5 + 7.5 * n, top + _ROW / 2, "ABCD"[n]) for n in range(count))
        fields.append(Field((Group(bubbles),), Box(11.5, top, PANEL_WIDTH, top + _ROW)))
    return Panel("choice", PANEL_WIDTH, fields[-1].zone.bottom + 0.5, 2.1, tuple(fields))


@cache
def number_panel() -> Panel:
    """A sign, six places for digits or the point, then the sign and digit of a power of ten."""
    pitch = 4.7
    sign = _column(3.3, "+−", pitch)
    places = [_column(3.3 + pitch * n, POINT + DIGITS, pitch) for n in range(1, NUMBER_PLACES + 1)]
    # Its box is raised, as a power is written, with "×10" beneath.
    raised = _box(34.8, 39.2)._replace(bottom=TITLE_HEIGHT + 4.4)
    power_sign = Group(_column(37.0, "+−", pitch).bubbles, raised)
    caption = _box(33.9, 39.2)._replace(top=raised.bottom)
    power = Group(_column(41.7, DIGITS, pitch, first_row=1).bubbles, _box(39.2, 44.0))
    height = _GRID_TOP + 10 * _GRID_ROW + 3.4
    field = Field((sign, *places, power_sign, power), Box(0, TITLE_HEIGHT, PANEL_WIDTH, height))
    return Panel("number", PANEL_WIDTH, height, 1.8, (field,), captions=(caption,))


@cache
def id_panel() -> Panel:
    pitch = 4.3
    places = tuple(_column(3.15 + pitch * n, DIGITS, pitch) for n in range(ID_PLACES))
    height = _GRID_TOP + 9 * _GRID_ROW + 3.4
    return Panel("id", PANEL_WIDTH, height, 1.7, (Field(places, Box(0, TITLE_HEIGHT, PANEL_WIDTH, height)),))


@cache
def marks_panel(whole_marks: tuple[int, ...]) -> Panel:
    """For each written part, a dash for 'not attempted', each whole mark up to its greatest, and quarters."""
    fields = []
    top = TITLE_HEIGHT
    for greatest in whole_marks:
        middle = top + _ROW / 2
        places = [divmod(mark, WHOLE_MARKS_IN_A_ROW) for mark in range(greatest + 1)]
        wholes = tuple(
            Bubble(38 + 6 * column, middle + _ROW * row, str(mark))
            for mark, (row, column) in enumerate(places)
        )
        after = max(bubble.x for bubble in wholes) + 10
        quarters = tuple(Bubble(after + 6 * n, middle, symbol) for n, symbol in enumerate(FRACTIONS))
        bottom = wholes[-1].y + _ROW / 2
        groups = (Group((Bubble(29, middle, MINUS), *wholes)), Group(quarters))
        fields.append(Field(groups, Box(24.5, top, WIDE_PANEL_WIDTH, bottom)))
        top = bottom
    return Panel("marks", WIDE_PANEL_WIDTH, top + 0.5, 2.1, tuple(fields))


def _box(left: float, right: float) -> Box:
    return Box(left, TITLE_HEIGHT, right, TITLE_HEIGHT + _BOX_HEIGHT)


def _column(x: float, symbols: str, pitch: float, first_row: int = 0) -> Group:
    rows = enumerate(symbols, first_row)
    bubbles = tuple(Bubble(x, _GRID_TOP + _GRID_ROW * row, symbol) for row, symbol in rows)
    return Group(bubbles, _box(x - pitch / 2, x + pitch / 2))
