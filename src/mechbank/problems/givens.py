"""The values that a given can take, and how each is printed."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from mechbank._support.errors import InputError, suggest
from mechbank._support.units import quantity_tex, quantity_text, unit_of, unit_tex, with_unit
from mechbank.problems.schema import GivenSpec

MAX_VALUES = 10_000
EXACT = 10
"""Figures enough to print any given in full."""

_NUMBER = r"[-+]?(?:\d{1,20}\.?\d{0,20}|\.\d{1,20})(?:[eE][-+]?\d{1,2})?"
_QUANTITY = re.compile(rf"({_NUMBER})(?:/({_NUMBER}))? *(\S*)")
_USUAL_WORDS = {
    "pinned-pinned": "pinned at both ends",
    "fixed-pinned": "fixed at one end and pinned at the other",
    "fixed-fixed": "fixed at both ends",
    "fixed-free": "fixed at one end and free at the other",
}


@dataclass(frozen=True)
class Domain:
    values: Sequence[float | str]
    unit: str
    example: float | str | None = None
    words: dict[str, str] = field(default_factory=dict)
    fractions: dict[float, tuple[str, str]] = field(default_factory=dict)
    """The values that the template wrote as fractions, which print as such."""

    @property
    def worded(self) -> bool:
        return isinstance(self.values[0], str)

    def read(self, typed: float | str) -> float | str:
        """A value of this given, in or out of its range, from a number, a word or a quantity."""
        if not self.worded:
            return read_quantity(typed, self.unit)
        words = [str(word) for word in self.values]
        if typed not in words and typed != self.example and typed not in self.words:
            mend = f"{suggest(str(typed), words)}Use one of: {', '.join(words)}"
            raise InputError(f"'{typed}' is not one of this given's words", mend)
        return typed

    def printed(self, value: float | str) -> tuple[str, str]:
        """As text, and as TeX."""
        if isinstance(value, str):
            phrase = self.words.get(value, _USUAL_WORDS.get(value, value))
            return phrase, rf"\text{{{phrase}}}"
        if value in self.fractions:
            above, below = self.fractions[value]
            return with_unit(
                f"{above}/{below}", self.unit
            ), rf"\frac{{{above}}}{{{below}}}{unit_tex(self.unit)}"
        return quantity_text(value, self.unit, EXACT), quantity_tex(value, self.unit, EXACT)


def domain_of(spec: GivenSpec) -> Domain:
    unit_of(spec.unit)
    example = spec.value if spec.example is None else spec.example
    listed = spec.one_of or ([] if spec.value is None else [spec.value])
    if listed and all(_is_word(value) for value in listed):
        if spec.unit or not (example is None or _is_word(example)):
            raise InputError("words are mixed with a unit or a number", "Give numbers only, or words only")
        return Domain(list(dict.fromkeys(listed)), "", example, spec.words)
    values = [read_quantity(value, spec.unit) for value in listed] or _range(spec)
    written = [_QUANTITY.fullmatch(value) for value in (*listed, example) if isinstance(value, str)]
    fractions = {
        read_quantity(one[0], spec.unit): (one[1], one[2]) for one in written if one and one[2] and not one[3]
    }
    example = None if example is None else read_quantity(example, spec.unit)
    return Domain(list(dict.fromkeys(values)), spec.unit, example, fractions=fractions)


def read_quantity(typed: float | str, unit: str) -> float:
    """`150`, `1/1600` or `0.15 m`, in `unit`."""
    if not isinstance(typed, str):
        return _tidy(typed)
    value, typed_unit = split_quantity(typed)
    return _tidy(convert(value, typed_unit or unit, unit))


def split_quantity(typed: str) -> tuple[float, str]:
    match = _QUANTITY.fullmatch(typed.strip())
    if not match or (match[2] and not float(match[2])):
        raise InputError(f"'{typed[:40]}' is not a number", "Write it like 150, 1/1600 or 0.15 m")
    return float(match[1]) / float(match[2] or 1), match[3]


def convert(value: float, unit: str, wanted: str) -> float:
    if unit == wanted:
        return value
    if unit_of(unit).dimension != unit_of(wanted).dimension:
        goal = wanted or "a pure number"
        raise InputError(f"{unit or 'a pure number'} cannot be converted to {goal}", f"Give it as {goal}")
    return value * unit_of(unit).size / unit_of(wanted).size


def _is_word(value: float | str) -> bool:
    return isinstance(value, str) and not value[0].isdigit() and value[0] not in "+-."


def _range(spec: GivenSpec) -> list[float]:
    assert spec.start is not None and spec.to is not None and spec.step is not None
    steps = (spec.to - spec.start) / spec.step
    if steps < 0:
        raise InputError("'from' is greater than 'to'", "Swap them")
    if steps >= MAX_VALUES:
        raise InputError(f"the range has over the limit of {MAX_VALUES} values", "Use a larger step")
    first, step = spec.start, spec.step
    values = (first + index * step for index in range(math.floor(steps + 1e-9) + 1))
    return [0.0 if abs(value) < step * 1e-9 else _tidy(value) for value in values]


def _tidy(value: float) -> float:
    """Cut to the figures that are printed, so that the key belongs to the number that the student sees."""
    return float(f"{value:.{EXACT}g}")
