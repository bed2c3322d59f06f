"""Judging one typed answer: a number, a letter, or the examiner's mark."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from string import ascii_uppercase
from typing import Literal

from mechbank._support.numerals import plain_number
from mechbank._support.units import quantity_text, unit_text
from mechbank.marking.typed.cleaning import Unreadable, clean, says_no_answer
from mechbank.marking.typed.numerals import leading_number
from mechbank.marking.typed.reader import Reading, read
from mechbank.marking.typed.units import asked_measure, kind_of

_NOISE = 1e-9
"""Keeps a value that is exactly at the limit inside it, whatever binary arithmetic does."""
_LETTER = re.compile(
    r"(?:(?:option|choice|ans(?:wer)?)(?: is)?(?: ?[:.=-] ?| |(?=\()))?"
    r"(?:\(? ?([a-z]) ?\)?[.,:;]?|\(?([a-z])[).:] -?\d[^\n(),;]*)",
    re.IGNORECASE | re.ASCII,
)
_OUT_OF = re.compile(r"(.+?)(?: ?/ ?| out of | of )(\d+(?:[.,]\d+)?)")


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Literal["correct", "wrong", "blank", "review", "marked"]
    """`marked` is only for an examiner's mark."""
    reason: str = ""
    readings: tuple[float, ...] = ()
    """Each value that the text could have, in the key's unit."""
    unit_typed: bool = False
    letter: str = ""
    marks: float = 0.0


def judge(
    typed: str,
    key: float,
    unit: str = "",
    tolerance: float = 0.02,
    *,
    absolute: float = 0.0,
    magnitude: bool = False,
    whole: bool = False,
    also: Iterable[float] = (),
    sign: str = "",
    decimal_mark: Literal["point", "comma"] | None = None,
) -> Judgement:
    """Judge a typed number against `key`, which is in `unit`.

    A value is right within `tolerance` (a fraction of the key) or `absolute` (in `unit`), whichever is wider,
    of the key or of a value in `also`. With `magnitude` either sign is right; with `whole` there is no
    relative tolerance. `sign` is the question's convention, such as "tension positive". Text with several
    readings is right if all are right, wrong if all are wrong, and otherwise for review.
    """
    targets = (key, *also)
    if not all(map(math.isfinite, targets)):
        raise ValueError("The key, and each value in `also`, must be a finite number")
    if not (0 <= tolerance < math.inf and 0 <= absolute < math.inf):
        raise ValueError("A tolerance must be a finite number, and not negative")
    if decimal_mark not in (None, "point", "comma"):
        raise ValueError("`decimal_mark` must be 'point', 'comma' or None")
    asked = asked_measure(unit)
    try:
        readings = read(typed, unit, decimal_mark, sign)
    except Unreadable as doubt:
        return Judgement("review", str(doubt))
    if not readings:
        return Judgement("blank")
    if whole:
        readings = _without_unrounded(readings)

    def is_right(value: float | None) -> bool:
        return value is not None and any(
            abs(abs(value) - abs(target) if magnitude else value - target)
            <= max(absolute, 0 if whole else tolerance * abs(target)) * (1 + _NOISE) + _NOISE * abs(target)
            for target in targets
        )

    numbers = [abs(one.value) if magnitude else one.value for one in readings if one.value is not None]
    values = tuple(dict.fromkeys(float(f"{number:.14g}") + 0.0 for number in numbers))
    unit_typed = any(one.unit_typed for one in readings)
    right = [is_right(one.value) for one in readings]
    if all(right):
        return Judgement("correct", "", values, unit_typed)
    if any(right):
        return Judgement("review", _either(values, readings, unit), values, unit_typed)
    if any(one.has_remark and one.value and is_right(-one.value) for one in readings):
        values = tuple(dict.fromkeys(way * value for value in values for way in (1, -1)))
        reason = f"{_either(values, readings, unit)} That depends on which direction is positive."
        return Judgement("review", reason, values, unit_typed)
    if not values:
        given = next(one.kind for one in readings if one.kind)
        wanted = kind_of(asked) or f"an answer in {unit_text(unit)}"
        return Judgement("wrong", f"This is {given}, where {wanted} was asked.", (), unit_typed)
    reason = "It is not the whole number that was asked." if whole else "It is outside the tolerance."
    return Judgement("wrong", reason, values, unit_typed)


def _without_unrounded(readings: tuple[Reading, ...]) -> tuple[Reading, ...]:
    """Where a whole number is asked, `11.3 say 12` gives one answer."""
    results = {one.value for one in readings if not one.is_working}
    if len(results) != 1 or (result := results.pop()) is None or result % 1:
        return readings
    return tuple(
        one for one in readings if not (one.is_working and one.value and abs(one.value - result) < 1)
    )


def _either(values: tuple[float, ...], readings: tuple[Reading, ...], unit: str) -> str:
    shown = [quantity_text(value, unit, 6) if math.isfinite(value) else "infinity" for value in values]
    if any(one.value is None for one in readings):
        shown.append("another kind of quantity")
    return f"It can be read as {' or as '.join(shown)}."


@lru_cache(maxsize=4096)
def judge_choice(typed: str, key: str, options: int = 4) -> Judgement:
    """Judge a typed letter, where the question has `options` of them and `key` holds each right one."""
    try:
        text = clean(typed)
    except Unreadable as doubt:
        return Judgement("review", str(doubt))
    if says_no_answer(text):
        return Judgement("blank")
    letters = ascii_uppercase[:options]
    found = _LETTER.fullmatch(text)
    # "A. 12 kN or B" starts as the copy of one option does.
    if found and not re.search(r"\b(?:or|and|not|[b-dA-D])\b", text[3:] if found[2] else ""):
        letter = (found[1] or found[2]).upper()
        if letter not in letters:
            return Judgement("review", f"There is no option {letter}.")
        return Judgement("correct" if letter in key.upper() else "wrong", letter=letter)
    named = re.sub(r"\b(?:OR|AND)\b|[\W_]", "", text.upper())
    if len(set(named)) > 1 and set(named) <= set(letters):
        return Judgement("review", f"More than one option is given: {' and '.join(sorted(set(named)))}.")
    return Judgement("review", f"It is not one of the letters A to {letters[-1:]}.")


def judge_mark(typed: str, most: float) -> Judgement:
    """Read the examiner's mark for a written part that is worth `most`."""
    refusal = Judgement("review", f"It is not a mark from 0 to {plain_number(most)}.")
    try:
        text = clean(typed)
        if says_no_answer(text):
            return Judgement("blank", "Not attempted.")
        text = re.sub(r"(?i) ?(?:marks?|points?|pts?)?\.?$", "", text)
        has_half_sign = any(sign in typed for sign in "¼½¾")
        out_of = _OUT_OF.fullmatch(text)
        if out_of and not (has_half_sign and "/" not in typed and " of " not in text):
            if float(out_of[2].replace(",", ".")) == most and text != "1/2":
                text = out_of[1]
            elif not re.fullmatch(r"\d+ 1/2", text):
                return refusal
        number = leading_number(text, None) if re.fullmatch(r"[\d.,/ ]+", text) else None
    except Unreadable:
        return refusal
    if number is None or number.rest or len(number.values) > 1 or number.values[0] > most + _NOISE:
        return refusal
    return Judgement("marked", marks=number.values[0])
