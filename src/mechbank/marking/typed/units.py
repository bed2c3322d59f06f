"""A unit as it is typed, and what it is worth in the unit that was asked for."""

import itertools
import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from mechbank.marking.typed.cleaning import Unreadable
from mechbank.marking.typed.unit_names import (
    ANY_CASE,
    COUNTED,
    DEGREE,
    EXACT,
    KELVIN,
    KINDS,
    METRE,
    NEWTON,
    ONE,
    STRAYS,
    TURN,
    UNLIKELY,
    WEIGHTS,
    Measure,
)

MOST_FACTORS = 6

_NAME = r"[^\W\d]+|[°%‰]"
_REWORDINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"\br\.p\.m\b\.?|\br/min\b", "rpm"),
        (r"\bp\.s\.i\b", "psi"),
        (r"\bper ?cent(?:age)?\b", "percent"),
        (r"\bhorse[ -]power\b", "hp"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:c|celsius|centigrade|k|kelvin)\b", " degC"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:f|fahrenheit)\b", " degF"),
        (r"\b(?:pounds?|lbs?)[ _-]?(?:force|f)\b", "lbf"),
        (r"\b(?:kilograms?|kg)[ _-](?:force|f)\b", "kgf"),
        (r"\bk(?=[-*·./ ]?(?:ft|in)(?![a-z]))", "kip"),
        (r"\b(ft|in)[-*·. ]k\b", r"\1 kip"),
        (r"\b(giga|mega|kilo|centi|milli|micro|μ)[ -](?=[^\W\d])", r"\1"),
        (r"\b([kmg]) (?=pa\b)|\b(k) (?=[njw]m?\b)|\b((?-i:M)) (?=n\b)", r"\1\2\3"),
        (r"\b(?:square |sq(?!uare)\.? ?)([a-z]+)", r"\1^2"),
        (r"\b(?:cubic |cu[. ] ?)([a-z]+)", r"\1^3"),
        (r" (?:squared?|sq)\b", "^2"),
        (r" cubed?\b", "^3"),
        (r"\bper\b", "/"),
        (r"^1 ?/", "/"),
        (r"^o([cf])$", r"deg\1"),
        (r"\bms(?=\^?-)", "m s"),
        (r" x ", "*"),
        (r"\*\*", "^"),
        (r"\^ ?\(([-+]?\d)\)", r"^\1"),
        (r"/ ?\(([^()/]*)\)$", r"/\1"),
        (r"^\(([^()/]*)\)(?= ?/)", r"\1"),
    )
]
_FACTOR = re.compile(rf"(?:\.?(?: ?(/) ?| ?[-*·.] ?| ))?({_NAME})(?:(?: ?\^ ?\+?)?(-?[1-9]))?")
_INNER_POINT = re.compile(r"(?<![^\W\d]{2})(?<=[^\W\d])[.-](?=[^\W\d])")
_IN_UNIT = re.compile(r"in (?!lb|kip|pound|k\b)(.+)", re.IGNORECASE)
_UNIT_OR_WORD = re.compile(r"(?:^| )(?:in|bars?|square$)\b", re.IGNORECASE)
_THING = re.compile(rf"\b(?:{COUNTED.replace(' ', '|')})s?\b", re.IGNORECASE)
_MARKS = {"'": ("ft", "arcmin"), '"': ("in", "arcsec"), "''": ("in", "arcsec")}


class Conversion(NamedTuple):
    factor: float | None
    """None for another kind of quantity than was asked."""
    kind: str = ""


@lru_cache(maxsize=256)
def asked_measure(spelling: str) -> Measure:
    """The unit of a key, in Pint's spelling."""
    if not spelling:
        return ONE
    if found := _measures(spelling.replace("µ", "μ")):
        return found[0]
    from mechbank._support.units import unit_of

    rare = unit_of(spelling)
    return Measure(rare.size, rare.dimension)


def kind_of(measure: Measure) -> str:
    return KINDS.get((measure.dimension, measure.angle), "")


@lru_cache(maxsize=4096)
def conversions(typed: str, asked_unit: str) -> tuple[Conversion, ...]:
    """Each thing that a typed unit could mean."""
    asked = asked_measure(asked_unit)
    if typed in _MARKS:
        typed = _MARKS[typed][bool(asked.angle)]
    measures = _measures(typed)
    if not _fits(typed, asked):
        if respelt := next((one for one in _respellings(typed, asked) if _fits(one, asked)), None):
            return conversions(respelt, asked_unit)
        word = _UNIT_OR_WORD.search(typed)
        if measures and word and (_fits(typed[: word.start()], asked) or _fits(typed[word.end() :], asked)):
            raise Unreadable(f"'{word[0].strip()}' may be a unit, or just a word.")
        if _THING.search(typed):  # In "125 per bolt" it is a remark, and does not make a pure number.
            measures = []
    if not measures:
        raise Unreadable(f"'{typed[:40]}' is not a unit or a remark that can be read.")
    if _factors(measures[0], asked):
        measures = [one for one in measures if _factors(one, asked)]
    found = []
    for measure in measures:
        factors = _factors(measure, asked)
        found += [Conversion(factor) for factor in factors] or [Conversion(None, kind_of(measure))]
    if all(one.factor is None for one in found) and (typed in STRAYS or not any(one.kind for one in found)):
        raise Unreadable(f"'{typed[:40]}' does not fit the question, and may be a slip in typing.")
    return tuple(dict.fromkeys(found))


def _fits(typed: str, asked: Measure) -> bool:
    return any(_factors(measure, asked) for measure in _measures(typed))


def _respellings(typed: str, asked: Measure) -> Iterator[str]:
    """`M.Pa` is not a metre times a pascal, and `in MPa` has no inch in it."""
    yield _INNER_POINT.sub("", typed)
    if asked.dimension != METRE.dimension and (named := _IN_UNIT.fullmatch(typed)):
        yield named[1]


def _factors(typed: Measure, asked: Measure) -> list[float]:
    if typed == DEGREE and asked.dimension == KELVIN.dimension:
        return [1.0]
    if typed == TURN and asked == ONE:
        return [1.0]
    if typed.dimension != asked.dimension:
        return []
    ratio = typed.size / asked.size
    if typed.angle == asked.angle:
        return [ratio * typed.radians / asked.radians]
    if not typed.angle:  # The angle that is left out is the radian, or the one that the question names.
        return [ratio / asked.radians, ratio]
    return [ratio] if not asked.angle and typed.radians == 1 and typed.size == 1 else []


def _measures(text: str) -> list[Measure]:
    """What the text says as written, then what else it may mean; nothing if it is not a unit."""
    for pattern, plain in _REWORDINGS:
        text = pattern.sub(plain, text)
    text = text.strip()
    choices: list[list[Measure]] = []
    at, below, last = 0, False, None
    while at < len(text):
        factor = _FACTOR.match(text, at)
        if not factor or len(choices) == MOST_FACTORS or (at == 0 and text[0] in "-*·."):
            return []
        below = below or bool(factor[1])
        meanings = _meanings(factor[2], int(factor[3] or 1))
        # "mm in" and "m m" are a word too many or a space too many, not areas.
        if factor[0][0] == " " and not factor[1] and meanings and meanings[0].dimension == last:
            return []
        last = meanings[0].dimension if meanings else None
        choices.append([one**-1 for one in meanings] if below else meanings)
        at = factor.end()
    return [math.prod(each, start=ONE) for each in itertools.product(*choices)] if choices else []


def _meanings(word: str, power: int) -> list[Measure]:
    written = [UNLIKELY[word] ** power] if word in UNLIKELY else []
    if one := _named(word):
        return [*written, *(each**power for each in (one, WEIGHTS.get(one)) if each)]
    # A force and a length may be run together, as in kNm and ftlb. A power belongs to the second.
    for cut in range(1, min(len(word), 12)):
        first, second = _named(word[:cut]), _named(word[cut:])
        if first and second:
            starts = [one for one in (first, WEIGHTS.get(first)) if one]
            if any(
                {one.dimension, second.dimension} == {METRE.dimension, NEWTON.dimension} for one in starts
            ):
                return [*written, *(one * second**power for one in starts)]
    return written


def _named(word: str) -> Measure | None:
    return EXACT.get(word) or ANY_CASE.get(word.lower())
