"""What simulated students and examiners put on a sheet, and what they mean by it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.simulated_sheets.hands import Writer
from mechbank.scanning.layout import Block, Page
from mechbank.scanning.panels import Field

EVENTS = {
    "changed": 0.02,
    "withdrawn": 0.001,
    "double": 0.001,
    "faint": 0.001,
    "not bubbled": 0.001,
}
"""The share of answers to which each happens. One that is not bubbled is circled, or only written."""
LEFT_BLANK = {"choice": 0.05, "number": 0.3, "marks": 0.1, "id": 0.0}
SLIPS_ON_A_PAGE = 1.0

Symbols = Sequence[str]
"""One for each of a field's groups of bubbles; empty where none is to be filled."""


class Meant(NamedTuple):
    text: str | None
    """None where nobody could say."""
    event: str


def fill_page(page: Page, student: Writer, examiner: Writer, student_id: str) -> dict[str, Meant]:
    chance = student.chance
    meant = {}
    writes_in_boxes = chance.random() < 0.9
    for block in page.blocks:
        kind = block.panel.kind
        for label, field in block.fields():
            if chance.random() < LEFT_BLANK[kind]:
                meant[label] = Meant("", "plain")
                continue
            text, symbols = _answer(kind, field, student_id, chance)
            event = str(chance.choice([*EVENTS, "plain"], p=[*EVENTS.values(), 1 - sum(EVENTS.values())]))
            if event == "withdrawn" and kind == "id":
                event = "changed"
            writer = examiner if kind == "marks" else student
            fill_field(writer, block, field, symbols, event, boxes=writes_in_boxes or event == "not bubbled")
            meant[label] = Meant({"double": None, "withdrawn": ""}.get(event, text), event)
    for _ in range(chance.poisson(SLIPS_ON_A_PAGE * 2 * student.hand.untidiness)):
        student.slip(chance.uniform(15, 195), chance.uniform(30, 265))
    return meant


def fill_field(
    writer: Writer, block: Block, field: Field, symbols: Symbols, event: str = "plain", *, boxes: bool = True
) -> None:
    """An event befalls one of the marks, but for `withdrawn`, which befalls them all."""
    chance, radius = writer.chance, block.panel.radius
    undo = writer.rub_out if writer.hand.tool == "pencil" else writer.cross_out
    unlucky = chance.choice([place for place, symbol in enumerate(symbols) if symbol])
    for place, (group, symbol) in enumerate(zip(field.groups, symbols, strict=False)):
        if not symbol:
            continue
        places = {one.symbol: (block.x + one.x, block.y + one.y, radius) for one in group.bubbles}
        right = places.pop(symbol)
        wrong = list(places.values())[chance.integers(len(places))]
        if group.box and boxes:
            left, top, right_edge, bottom = group.box
            writer.write(symbol, block.x + (left + right_edge) / 2, block.y + (top + bottom) / 2)
        befalls = event if place == unlucky or event == "withdrawn" else "plain"
        if befalls == "withdrawn":
            undo(*right)
        elif befalls == "not bubbled":
            if not group.box:
                writer.circle(*right)
        else:
            writer.mark(*right, chance.uniform(0.3, 0.6) if befalls == "faint" else 1.0)
        if befalls in ("changed", "double"):
            (undo if befalls == "changed" else writer.mark)(*wrong)


def _answer(kind: str, field: Field, student_id: str, chance: np.random.Generator) -> tuple[str, Symbols]:
    if kind == "id":
        return student_id, list(student_id)
    if kind == "number":
        return _number(chance)
    bubbles = field.groups[0].bubbles
    symbol = bubbles[chance.integers(len(bubbles))].symbol
    if symbol == "−":
        return "-", [symbol]
    if kind == "marks" and symbol != bubbles[-1].symbol and chance.random() < 0.3:
        return f"{symbol}.5", [symbol, "½"]
    return symbol, [symbol]


def _number(chance: np.random.Generator) -> tuple[str, Symbols]:
    figures = int(chance.choice([2, 3, 4, 5], p=[0.1, 0.45, 0.35, 0.1]))
    digits = str(chance.integers(10 ** (figures - 1), 10**figures))
    point = int(chance.integers(1, figures + 1))
    body = f"{digits[:point]}.{digits[point:]}".rstrip(".")
    sign = str(chance.choice(["", "−", "+"], p=[0.8, 0.15, 0.05]))
    power = int(chance.choice([-6, -4, -3, 3, 5, 6, 9])) if chance.random() < 0.15 else 0
    places = (body.rjust if chance.random() < 0.15 else body.ljust)(6)
    symbols = [sign, *(place.strip() for place in places), "−" * (power < 0), str(abs(power) or "")]
    return "-" * (sign == "−") + body + (f"e{power}" if power else ""), symbols
