"""From the bubbles of a page to its answers, or to the reasons why a person must look."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from mechbank._support.numerals import MINUS
from mechbank.scanning.habits import UNCLEAR, Habit, Kind, Pick, pick
from mechbank.scanning.layout import Block
from mechbank.scanning.ledger import UNSEEN, Reading
from mechbank.scanning.lifting import Lifted
from mechbank.scanning.measuring import Spot, loose_writing, spots_of, written_area
from mechbank.scanning.panels import FRACTIONS, POINT, Field, PanelKind

_LEAST_SHARPNESS = 0.2
_MOST_NOISE = 0.08
_LEAST_SHARE_SEEN = 0.92
_HANDWRITING = 0.55
"""Square millimetres in a box: less than a minus sign, and more than a speck."""
_MOST_LOOSE_WRITING = 1.5
_NUMBER = re.compile(r"([+−_])_*(\d+\.?\d*|\.\d+)_*(?:([+−_])(\d)|__)")


@dataclass(frozen=True, slots=True)
class _Panel:
    block: Block
    lifted: Lifted
    groups: list[list[Spot]]


def read_fields(blocks: Sequence[Block], lifts: Sequence[Lifted]) -> dict[str, Reading]:
    """By label. The student and the examiner each have their own way of marking a bubble."""
    panels = []
    for block, lifted in zip(blocks, lifts, strict=True):
        spots = iter(spots_of(lifted))
        panels.append(
            _Panel(block, lifted, [list(islice(spots, len(g.bubbles))) for g in block.panel.groups])
        )
    readings: dict[str, Reading] = {}
    for examiners in (False, True):
        own = [panel for panel in panels if (panel.block.panel.kind == "marks") == examiners]
        habit = Habit.of([group for panel in own for group in panel.groups])
        for panel in own:
            readings.update(zip(panel.block.labels, _read_panel(panel, habit), strict=True))
    return readings


def _read_panel(panel: _Panel, habit: Habit) -> Iterator[Reading]:
    lifted, layout = panel.lifted, panel.block.panel
    kinds = [[habit.kind_of(spot, lifted.noise) for spot in group] for group in panel.groups]
    every_kind = (kind for group in kinds for kind in group)
    marked = [place for place, kind in enumerate(every_kind) if kind in ("mark", "struck")]
    level = max(0.35 * habit.darkness, 0.08 + 2 * lifted.noise)
    legible = lifted.sharpness > _LEAST_SHARPNESS and lifted.noise < _MOST_NOISE
    # A panel that was placed one row out would show all its other rings.
    legible &= bool(lifted.ring_seen.mean() > _LEAST_SHARE_SEEN)
    groups = zip(panel.groups, kinds, strict=True)
    for field, loose in zip(layout.fields, loose_writing(lifted, marked, level), strict=True):
        own = list(islice(groups, len(field.groups)))
        if not legible or not all(spot.seen for spots, _ in own for spot in spots):
            yield Reading("", UNSEEN)
            continue
        picks = [pick(spots, their_kinds, habit) for spots, their_kinds in own]
        symbols = [
            "" if one.place is None else group.bubbles[one.place].symbol
            for group, one in zip(field.groups, picks, strict=True)
        ]
        doubt = _doubt(picks, [kind for _, their_kinds in own for kind in their_kinds], loose)
        doubt = doubt or _boxes_disagree(lifted, field, symbols, level)
        yield Reading("", doubt) if doubt else spell(layout.kind, symbols)


def _doubt(picks: Sequence[Pick], kinds: Sequence[Kind], loose: float) -> str:
    if reason := next((one.doubt for one in picks if one.doubt), ""):
        return reason
    if "dot" in kinds and "mark" not in kinds:
        return UNCLEAR
    return "there is writing outside the bubbles" if loose > _MOST_LOOSE_WRITING else ""


def _boxes_disagree(lifted: Lifted, field: Field, symbols: Sequence[str], level: float) -> str:
    """Handwriting is not read, but where it is must agree with where the marks are."""
    boxes = [
        (written_area(lifted, group.box, level), symbol)
        for group, symbol in zip(field.groups, symbols, strict=True)
        if group.box
    ]
    if any(area > _HANDWRITING and not symbol for area, symbol in boxes):
        return "a box is written in, with no bubble filled under it"
    if any(area > _HANDWRITING for area, _ in boxes) and any(
        area < _HANDWRITING / 3 and symbol not in ("", POINT, "+") for area, symbol in boxes
    ):
        return "a bubble is filled under an empty box"
    return ""


def spell(kind: PanelKind, symbols: Sequence[str]) -> Reading:
    """The answer that a field's symbols make. There is one for each group, empty where none was marked."""
    columns = "".join(symbol or "_" for symbol in symbols)
    if not any(symbols) or kind == "choice":
        return Reading(symbols[0])
    if kind == "id":
        digits = columns.strip("_")
        return Reading(digits) if digits.isdigit() else Reading("", "there is a gap between the digits")
    if kind == "marks":
        whole, fraction = symbols
        if whole == MINUS:
            return Reading("", "both the dash and a fraction are marked") if fraction else Reading("-")
        return Reading(f"{int(whole or 0) + FRACTIONS.get(fraction, 0):g}")
    if not (number := _NUMBER.fullmatch(columns)):
        return Reading("", "the bubbles do not make a number")
    sign, digits, power_sign, power = number.groups()
    digits = ("0" * digits.startswith(POINT) + digits).rstrip(POINT)
    return Reading(
        "-" * (sign == MINUS) + digits + (f"e{'-' * (power_sign == MINUS)}{power}" if power else "")
    )
