"""Naming the mistake behind a wrong number."""

import math
import re
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from mechbank._support.numerals import superscript
from mechbank._support.richtext import to_plain
from mechbank.problems.variant import Answer

WRONG_SIGN = "wrong sign"
SLIP_OF_UNITS = "slip of units"
POWER_OF_TEN = "power of ten"

_CONFUSED_UNITS = (
    (re.compile(r"deg|degree|rad|radian"), 180 / math.pi, "degrees and radians"),
    (re.compile(r"in|inch|ft|foot"), 12.0, "feet and inches"),
    (re.compile(r"rpm"), 30 / math.pi, "rev/min and rad/s"),
    (re.compile(r"rpm"), 60.0, "minutes and seconds"),
)


class Diagnosis(NamedTuple):
    names: tuple[str, ...] = ()
    reason: str = ""


@lru_cache(maxsize=4096)
def in_words(mistake: str) -> str:
    """A mistake's name as plain text: `safety-factor-left-out` has spaces put in."""
    return to_plain(mistake if " " in mistake else mistake.replace("-", " "))


def is_named(mistake: str) -> bool:
    """Whether a template or formula names it, unlike the slips that any answer can suffer."""
    return mistake not in (WRONG_SIGN, SLIP_OF_UNITS, POWER_OF_TEN)


def diagnose(value: float, answer: Answer, tolerance: float, avoided: Collection[str] = ()) -> Diagnosis:
    """What would have given `value` in place of the key, if anything that we know of would.

    The `avoided` mistakes would have spoilt an earlier answer that was right, so they are a last resort.
    """

    def near(target: float) -> bool:
        gap = value - target if answer.sign else abs(value) - abs(target)
        return abs(gap) <= tolerance * abs(target)

    named = sorted((abs(abs(value) - abs(s.value)), s.mistake) for s in answer.slips if near(s.value))
    likely = [(gap, name) for gap, name in named if name not in avoided]
    if value and (named := likely or named):
        # Mistakes that land on one value cannot be told apart, so all of the nearest are named.
        nearest = named[0][0] + 1e-6 * abs(value)
        names = tuple(dict.fromkeys(in_words(name) for gap, name in named if gap <= nearest))
        said = "comes from a known mistake" if likely else "matches a known mistake, not made earlier"
        return Diagnosis(names, f"This value {said}: {', or '.join(names)}.")
    if not value or not answer.value or not math.isfinite(value):
        return Diagnosis()
    if any(near(-right) for right in (answer.value, *answer.also)):
        return Diagnosis((WRONG_SIGN,), f"The size is right, but the sign is wrong ({answer.sign}).")
    power = round(math.log10(abs(value)) - math.log10(abs(answer.value)))
    if 0 < abs(power) <= 15 and near(answer.value * 10.0**power):
        factor = 10 ** abs(power) if abs(power) <= 3 else f"10{superscript(abs(power))}"
        out = f"The digits are right, but it is {factor} times too {'large' if power > 0 else 'small'}"
        if power % 3 == 0 and answer.unit:
            return Diagnosis((SLIP_OF_UNITS,), f"{out}: a power of ten, probably from a slip of units.")
        return Diagnosis((POWER_OF_TEN,), f"{out}: a slip of a power of ten.")
    for spelling, ratio, pair in _CONFUSED_UNITS:
        applies = any(spelling.fullmatch(word) for word in re.findall(r"[a-z]+", answer.unit))
        if applies and (near(answer.value * ratio) or near(answer.value / ratio)):
            return Diagnosis((SLIP_OF_UNITS,), f"A slip of units: {pair} seem to have been mixed up.")
    return Diagnosis()
