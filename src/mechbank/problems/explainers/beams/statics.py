"""Reactions, shear force and bending moment, from the forces on one side of a section."""

from itertools import pairwise

from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._terms import (
    Term,
    distinct,
    polynomial,
    redundancy,
    same_place,
    stations,
    turning_places,
)
from mechbank.problems.explainers.beams.equilibrium import by_statics, either_side, reaction_terms
from mechbank.problems.explainers.beams.integration import find_reactions, moment_equation, zero_of
from mechbank.problems.explainers.beams.sheet import Part, Sheet, number

SHEAR, MOMENT = 0, 1
"""The power of a length in each one's unit."""
SIDES: tuple[Side, Side] = ("left", "right")


def reaction_lines(sheet: Sheet, x: float) -> list[str]:
    term = next(one for one in reaction_terms(sheet) if one.power and same_place(sheet.beam, one.start, x))
    if redundancy(sheet.beam):
        find_reactions(sheet, [term])
    return by_statics(sheet, [term.unknown]) or [sheet.equation(term.unknown, [Part(1, "", term.unknown)], 0)]


def at_section(sheet: Sheet, kind: int, x: float, side: Side) -> tuple[Side, list[Part]]:
    """From the left, unless the part on the right has no support and that on the left has."""
    left, right = either_side(sheet, x, side)
    body = right if left.reactions and not right.reactions else left
    find_reactions(sheet, body.reactions)
    parts = body.clockwise_about(x) if kind == MOMENT else body.upward()
    if body is left:
        return "left", parts
    return "right", [part._replace(value=-part.value) for part in parts]


def section_lines(sheet: Sheet, kind: int, x: float, side: Side) -> list[str]:
    used, parts = at_section(sheet, kind, x, side)
    where = f"just {side} of" if _jumps(sheet, kind, x) else "at"
    if kind == MOMENT:
        sheet.first_time(_key(sheet, x, side))
        words = (
            f"Cut {where} {sheet.place(x)}, and take moments of the forces on the {used}, sagging positive:"
        )
    else:
        positive = "upward" if used == "left" else "downward"
        words = f"Cut {where} {sheet.place(x)}, and add the forces on the {used}, {positive} positive:"
    return [words, sheet.equation("VM"[kind], parts, kind)]


def moment_once(sheet: Sheet, x: float, side: Side) -> list[str]:
    """One line for an ordinate of the diagram, unless it is nothing or has been found before."""
    if not (sheet.beam.moment(x, side) and sheet.first_time(_key(sheet, x, side))):
        return []
    beside = f"^{{{'-' if side == 'left' else '+'}}}" * _jumps(sheet, MOMENT, x)
    return [sheet.equation(f"M({{{number(x)}}}{beside})", at_section(sheet, MOMENT, x, side)[1], MOMENT)]


def _key(sheet: Sheet, x: float, side: Side) -> tuple[str, str]:
    return number(x), number(sheet.beam.moment(x, side))


def _jumps(sheet: Sheet, kind: int, x: float) -> bool:
    curve = sheet.beam.moment if kind == MOMENT else sheet.beam.shear
    return number(curve(x, "left")) != number(curve(x, "right"))


def stretch_round(sheet: Sheet, x: float) -> tuple[float, float] | None:
    """The stations on either side; None at a station."""
    places = stations(sheet.beam)
    if any(same_place(sheet.beam, x, place) for place in places):
        return None
    return next((start, end) for start, end in pairwise(places) if x < end)


def between(sheet: Sheet, start: float, end: float) -> str:
    return f"{sheet.place(start)} and ${sheet.length(end)}$"


def greatest_shear_lines(sheet: Sheet) -> list[str]:
    x = sheet.beam.greatest_shear().x
    side = max(SIDES, key=lambda side: abs(sheet.beam.shear(x, side)))
    places = distinct(sheet.beam, [x, *stations(sheet.beam)])
    values = [number(sheet.beam.shear(place, one)) for place in places for one in SIDES]
    run = r",\ ".join(value for value, before in zip(values, ["", *values], strict=False) if value != before)
    lines = section_lines(sheet, SHEAR, x, side)
    return [f"From left to right, load by load, the shear force runs through ${run}$.", *lines]


def greatest_moment_lines(sheet: Sheet) -> list[str]:
    if not sheet.first_time("greatest moment"):
        return []
    lines = ["The moment can peak only at an end, at a couple, or where the shear force changes sign."]
    for x in turning_places(sheet.beam):
        if stretch := stretch_round(sheet, x):
            shear = [Term(size * n, start, n - 1) for size, start, n, _ in _moment(sheet, stretch[0]) if n]
            lines.append(f"Between {between(sheet, *stretch)} the shear force is zero where")
            lines += [*zero_of(sheet, shear, stretch[0]), f"$$x = {sheet.length(x)}$$"]
        lines += [line for side in SIDES for line in moment_once(sheet, x, side)]
    x, value = sheet.beam.greatest_moment()
    return [*lines, f"Of all the moments, the greatest is ${sheet.amount(value, 1)}$, at {sheet.place(x)}."]


def contraflexure_lines(sheet: Sheet, x: float) -> list[str]:
    stretch = stretch_round(sheet, x)
    if not stretch:
        sides = SIDES if _jumps(sheet, MOMENT, x) else SIDES[:1]
        lines = [line for side in sides for line in section_lines(sheet, MOMENT, x, side)]
        return [*lines, "The moment changes sign here."]
    words = f"The moment changes sign between {between(sheet, *stretch)} from the left end. Put $M = 0$:"
    return [words, *zero_of(sheet, _moment(sheet, stretch[0]), stretch[0])]


def moment_polynomial(sheet: Sheet, start: float) -> list[float]:
    return polynomial(sheet.beam, _moment(sheet, start), start)


def _moment(sheet: Sheet, start: float) -> list[Term]:
    if redundancy(sheet.beam):
        find_reactions(sheet, reaction_terms(sheet))
    return moment_equation(sheet, start)
