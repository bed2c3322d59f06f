"""From the bubbles of a page to its answers, or to the reasons why a person must look."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from mechbank._support.numerals import MINUS
from mechbank.scanning.habits import SPECK_INK, UNCLEAR, Habit, Kind, Pick, pick
from mechbank.scanning.layout import Block
from mechbank.scanning.ledger import UNSEEN, Reading
from mechbank.scanning.lifting import Lifted
from mechbank.scanning.measuring import Spot, loose_writing, spots_of, written_area
from mechbank.scanning.panels import FRACTIONS, POINT, PanelKind

_LEAST_SHARPNESS = 0.2
_MOST_NOISE = 0.08
_LEAST_SHARE_SEEN = 0.92
_HANDWRITING = 0.55
"""Square millimetres in a box: less than a minus sign, and more than a speck."""
_MOST_LOOSE_WRITING = 1.5
_GRID_GHOST_INK = 0.013
_GRIDS = ("number", "id")
_UNCHECKED = "its boxes are empty and black and white can lose a digit, so look at the sheet itself"
_HALF_READ = "black and white can lose the whole mark or its fraction, so look at the sheet itself"
_PATCHY_INK = 0.6
_NOT_MARKS = ("empty", "ghost", "slip", "trace")
_VANISHING = "it looks blank, but black and white can lose pencil, so look at the sheet itself"
_NUMBER = re.compile(r"([+−_])_*(\d+\.?\d*|\.\d+)_*(?:([+−_])(\d)|__)")


@dataclass(frozen=True, slots=True)
class _Panel:
    block: Block
    lifted: Lifted
    groups: list[list[Spot]]


def read_fields(
    blocks: Sequence[Block], lifts: Sequence[Lifted], *, black_and_white: bool
) -> dict[str, Reading]:
    """By label. The student and the examiner each have their own way of marking a bubble."""
    panels = []
    for block, lifted in zip(blocks, lifts, strict=True):
        spots = iter(spots_of(lifted))
        groups = [list(islice(spots, len(group.bubbles))) for group in block.panel.groups]
        panels.append(_Panel(block, lifted, groups))
    readings: dict[str, Reading] = {}
    for examiners in (False, True):
        own = [panel for panel in panels if (panel.block.panel.kind == "marks") == examiners]
        habit = Habit.of([group for panel in own for group in panel.groups])
        unsure = _may_have_vanished(own, habit) if black_and_white and not examiners else ()
        uses_boxes = sum(_boxes_written(panel, habit) > 1 for panel in own) > 1
        for panel in own:
            blank = Reading("", _VANISHING if panel.block.panel.kind in unsure else "")
            # Only the boxes can show that one light digit has vanished.
            unchecked = (
                black_and_white and panel.block.panel.kind in _GRIDS and not _boxes_written(panel, habit)
            )
            for label, reading in zip(panel.block.labels, _read_panel(panel, habit, uses_boxes), strict=True):
                if unchecked and reading.text:
                    reading = Reading("", _UNCHECKED)
                if black_and_white and examiners and _may_be_half_read(reading.text, habit):
                    reading = Reading("", _HALF_READ)
                readings[label] = reading if any(reading) else blank
    return readings


def _may_have_vanished(panels: Sequence[_Panel], habit: Habit) -> tuple[PanelKind, ...]:
    """The kinds of answer that are not to be taken as blank, on a page scanned in black and white.

    One light mark can be lost from any page. A whole number is lost only where other marks nearly were.
    """
    darkest = (max(group, key=lambda spot: spot.ink) for panel in panels for group in panel.groups)
    inks = [spot.ink for spot in darkest if spot.ink > SPECK_INK]
    weak = sum(ink < max(0.4 * habit.ink, 0.13) for ink in inks)
    if weak >= max(2, 0.08 * len(inks)):
        return "choice", "number"
    return ("choice",) if inks else ()


def _may_be_half_read(mark: str, habit: Habit) -> bool:
    """In black and white: a fraction with no whole mark, or a whole one alone that itself came out patchy."""
    return mark.startswith("0.") or (mark.isdigit() and habit.ink < _PATCHY_INK)


def _writing_level(lifted: Lifted, habit: Habit) -> float:
    return max(0.35 * habit.darkness, 0.08 + 2 * lifted.noise)


def _boxes_written(panel: _Panel, habit: Habit) -> int:
    level = _writing_level(panel.lifted, habit)
    boxes = (group.box for group in panel.block.panel.groups if group.box)
    return sum(written_area(panel.lifted, box, level) > _HANDWRITING for box in boxes)


def _kinds_in(panel: _Panel, habit: Habit) -> list[list[Kind]]:
    kinds = [[habit.kind_of(spot, panel.lifted.noise) for spot in group] for group in panel.groups]
    if panel.block.panel.kind not in _GRIDS:
        return kinds
    # A grid's small print leaves ghosts of its own. Most of its bubbles are empty, and show how dark.
    inks = sorted(spot.ink for group in panel.groups for spot in group)
    least = max(2 * inks[len(inks) * 5 // 6], _GRID_GHOST_INK)
    return [
        ["empty" if kind == "ghost" and spot.ink < least else kind for spot, kind in zip(*group, strict=True)]
        for group in zip(panel.groups, kinds, strict=True)
    ]


def _read_panel(panel: _Panel, habit: Habit, uses_boxes: bool) -> Iterator[Reading]:
    """`uses_boxes` is whether the writer fills in the boxes elsewhere on the page."""
    lifted, layout = panel.lifted, panel.block.panel
    kinds = _kinds_in(panel, habit)
    every_kind = (kind for group in kinds for kind in group)
    marked = [place for place, kind in enumerate(every_kind) if kind not in _NOT_MARKS]
    level = _writing_level(lifted, habit)
    legible = lifted.sharpness > _LEAST_SHARPNESS and lifted.noise < _MOST_NOISE
    # A panel that was placed one row out would show all its other rings.
    legible &= bool(lifted.ring_seen.mean() > _LEAST_SHARE_SEEN)
    groups = zip(panel.groups, kinds, strict=True)
    for field, loose in zip(layout.fields, loose_writing(lifted, marked, level), strict=True):
        own = list(islice(groups, len(field.groups)))
        if not legible or not all(spot.seen for spots, _ in own for spot in spots):
            yield Reading("", UNSEEN)
            continue
        areas = [written_area(lifted, group.box, level) if group.box else None for group in field.groups]
        picks = [
            pick(*group, expected=(area or 0) > _HANDWRITING) for group, area in zip(own, areas, strict=True)
        ]
        symbols = [
            "" if one.place is None else group.bubbles[one.place].symbol
            for group, one in zip(field.groups, picks, strict=True)
        ]
        doubt = _doubt(picks, areas, loose, uses_boxes) or _boxes_disagree(areas, symbols)
        yield Reading("", doubt) if doubt else spell(layout.kind, symbols)


def _doubt(picks: Sequence[Pick], areas: Sequence[float | None], loose: float, uses_boxes: bool) -> str:
    if reason := next((one.doubt for one in picks if one.doubt), ""):
        return reason
    # A suspicion stands, unless the boxes show that nothing was meant in its column.
    boxes_used = any(area and area > _HANDWRITING for area in areas)
    suspicions = [one.suspicion for one in picks if one.suspicion]
    untouched = None not in areas and all(one.place is None for one in picks)
    if suspicions and not (boxes_used or (uses_boxes and untouched and suspicions == [UNCLEAR])):
        return suspicions[0]
    return "there is writing outside the bubbles" if loose > _MOST_LOOSE_WRITING else ""


def _boxes_disagree(areas: Sequence[float | None], symbols: Sequence[str]) -> str:
    """Handwriting is not read, but where it is must agree with where the marks are."""
    boxes = [(area, symbol) for area, symbol in zip(areas, symbols, strict=True) if area is not None]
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
    if re.match(r"._+0\d+(_|..$)", columns):
        return Reading("", "the number starts with a zero, so its point may have been left out")
    digits = ("0" * digits.startswith(POINT) + digits).rstrip(POINT)
    return Reading(
        "-" * (sign == MINUS) + digits + (f"e{'-' * (power_sign == MINUS)}{power}" if power else "")
    )
