"""The number at the start of a text, with every value that it could have."""

import math
import re
from typing import NamedTuple

from mechbank.marking.typed.cleaning import Unreadable

_DIGITS = r"(?:\d+(?:[.,' ]\d+|·(?!10[-+^*\d])\d+)*|[.,]\d+)"
_POWER = r"(?:\( ?[-+]? ?\d+ ?\)|[-+]? ?\d+)"
_TEN_TO = r"10 ?(?:\^|\*\*) ?"
_TIMES = r" ?[x*·] ?"
_POWERS_OF_TEN = (
    rf"(?:{_TIMES}| ){_TEN_TO}(?P<raised>{_POWER})",
    rf"(?:{_TIMES}| )?e\^? ?(?P<exponent>{_POWER})",
    rf"{_TIMES}10 ?(?P<flat>- ?\d+)",
    rf"{_TIMES}10(?P<lost>\d\d?)(?!\d)",
    rf"{_TIMES}10e(?P<doubled>{_POWER})",
)
_NUMBER = re.compile(
    rf"{_TEN_TO}(?P<alone>{_POWER})|(?P<digits>{_DIGITS})\.?(?:{'|'.join(_POWERS_OF_TEN)})|(?P<plain>{_DIGITS})",
    re.IGNORECASE,
)
_MIXED = re.compile(r"(\d+)[ -](\d{1,2})/(\d{1,2})(?![\d.,])")
_PI = re.compile(r" ?\*? ?(?:pi\b|π)", re.IGNORECASE)
_OVER = re.compile(r" ?/ ?(?=[\d.])")
_SCALES = {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}
_SCALE = re.compile(rf" ?({'|'.join(_SCALES)})s?\b", re.IGNORECASE | re.ASCII)
_COUNTING = "zero one two three four five six seven eight nine ten eleven twelve"
_WORDS = {word: float(count) for count, word in enumerate(_COUNTING.split())}
_WORDS |= dict.fromkeys(("inf", "infinity", "infinite", "∞"), math.inf)
_WORD = re.compile(r"[a-z]+|∞")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d\d)+_\d{3}")
_GROUPED_ONCE = re.compile(r"[1-9]\d{3,},\d{3}")
_DECIMALS = re.compile(r"\d*|(?:\d{3} )+\d{1,3}")


class Number(NamedTuple):
    values: tuple[float, ...]
    rest: str
    """What follows it."""
    is_fraction: bool = False


def leading_number(text: str, decimal_mark: str | None) -> Number | None:
    """The unsigned number with which cleaned text starts, if it starts with one."""
    if (mixed := _MIXED.match(text)) and int(mixed[2]) < int(mixed[3]):
        return Number((float(mixed[1]) + int(mixed[2]) / int(mixed[3]),), text[mixed.end() :], True)
    if found := _NUMBER.match(text):
        values, text = _values(found, decimal_mark), text[found.end() :]
    elif (word := _WORD.match(text.lower())) and word[0] in _WORDS:
        return Number((_WORDS[word[0]],), text[word.end() :])
    elif _PI.match(text) and text[0].isalpha():
        values = (1.0,)
    else:
        return None
    if pi := _PI.match(text):
        values, text = tuple(value * math.pi for value in values), text[pi.end() :]
    elif scale := _SCALE.match(text):
        values, text = tuple(value * _SCALES[scale[1].lower()] for value in values), text[scale.end() :]
    if not (over := _OVER.match(text)) or not (below := _NUMBER.match(text, over.end())):
        return Number(values, text)
    divisors = _values(below, decimal_mark)
    if not all(0 < divisor < math.inf for divisor in divisors):
        raise Unreadable("It divides by zero, or by too large a number.")
    if " " in below[0] or (not pi and re.search(r"[.,]", f"{found[0] if found else ''}{below[0]}")):
        raise Unreadable("It may be a division, or two answers.")
    if below["digits"] and not below["exponent"]:
        raise Unreadable("The power of ten could be above or below the line.")
    return Number(
        tuple(value / divisor for value in values for divisor in divisors), text[below.end() :], True
    )


def _values(found: re.Match[str], decimal_mark: str | None) -> tuple[float, ...]:
    power = found["alone"] or found["raised"] or found["exponent"] or found["flat"]
    power = re.sub(r"[() ]", "", power or found["lost"] or found["doubled"] or "0")
    values = []
    for digits in _spellings(found["digits"] or found["plain"] or "1", decimal_mark):
        values.append(float(f"{digits}e{power}"))
        if found["lost"]:  # 1.2x103 has lost its superscript, or is a product.
            values.append(float(digits) * float(f"10{power}"))
        if found["doubled"]:  # 1.2x10e3 is meant as 1200, but says 12000.
            values.append(10 * values[-1])
    return tuple(values)


def _spellings(digits: str, decimal_mark: str | None) -> list[str]:
    """Each way to take the marks between the digits, in Python's spelling."""
    if digits.isdigit():
        return [digits]
    decimal = []
    if point := re.fullmatch(r"(.*)([.,·])([\d ]+)", digits):
        whole, mark, decimals = point.groups()
        if mark not in whole and _DECIMALS.fullmatch(decimals) and (whole := _ungrouped(whole or "0")):
            decimal = [f"{whole}.{decimals.replace(' ', '')}"]
    grouped = [whole] if "·" not in digits and (whole := _ungrouped(digits)) else []
    if decimal_mark != "comma" and _GROUPED_ONCE.fullmatch(digits):  # 1250,000
        return [digits.replace(",", ""), *decimal]
    if not decimal and not grouped:
        raise Unreadable(f"'{digits[:40]}' is not a well-formed number.")
    if not (decimal and grouped):
        return decimal or grouped
    if "." in digits:
        return decimal + grouped if decimal_mark == "comma" else decimal
    return {"point": grouped, "comma": decimal}.get(decimal_mark or "", grouped + decimal)


def _ungrouped(digits: str) -> str:
    """A whole number without its one kind of grouping mark; empty if the groups are of no known pattern."""
    if digits.isdigit():
        return digits
    marks = set(digits) - set("0123456789")
    if len(marks) == 1 and _GROUPED.fullmatch(digits := digits.replace(marks.pop(), "_")):
        return digits.replace("_", "")
    return ""
