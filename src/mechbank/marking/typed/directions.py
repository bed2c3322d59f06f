"""Words that stand for a sign: "compressive", "downward", "hogging"."""

import re
from functools import lru_cache

_OPPOSITES = {
    "stress": ("tensile|tension|tens", "compressive|compression|compr?"),
    "height": ("up(?:wards?)?", "down(?:wards?)?"),
    "bending": ("sag(?:ging)?", "hog(?:ging)?"),
    "turning": ("clock-?wise|cw", "(?:anti|counter)[- ]?clock-?wise|ccw|acw"),
    "size": (
        "increas(?:e[sd]?|ing)|extension|elongation|expansion|lengthen(?:s|ing)|longer|grow(?:s|th)",
        "decreas(?:e[sd]?|ing)|contraction|reduction|shorten(?:s|ing)|shorter|shrink(?:s|age)",
    ),
    "side": ("to the right|rightwards?", "to the left|leftwards?"),
    "radius": ("outwards?", "inwards?"),
}
Direction = tuple[str, int]
"""A pair of opposites, and 1 for the first of them or -1 for the second."""

_DIRECTIONS = [(pair, way) for pair in _OPPOSITES for way in (1, -1)]
_WORDS = "|".join(f"({words})" for pair in _OPPOSITES.values() for words in pair)
_DIRECTION = re.compile(rf"(?<![^\W\d])(?:{_WORDS})(?![^\W\d])(?: (?:by|of)(?= [\d.]))?", re.IGNORECASE)
_NAMED_SIGN = re.compile(r"(positive|\+)|negative|[-−]ve\b", re.IGNORECASE)


def take_directions(text: str) -> tuple[set[Direction], str]:
    """The directions that a text names, and the text without them."""
    found = {_DIRECTIONS[(word.lastindex or 1) - 1] for word in _DIRECTION.finditer(text)}
    return found, _DIRECTION.sub(" ", text) if found else text


@lru_cache(maxsize=256)
def positive_ways(convention: str) -> dict[str, int]:
    """Which of each pair a convention such as "tension positive" calls positive, where it plainly says."""
    if not convention:
        return {"stress": 1}
    said: set[Direction] = set()
    for clause in re.split(r"[,;]|\band\b", convention):
        signs = {1 if word[1] else -1 for word in _NAMED_SIGN.finditer(clause)}
        # In "positive when the top is in compression", the word is about something else than the answer.
        if len(signs) == 1 and not re.search(r"\b(?:not|top|bottom|side|fibres?|face)\b", clause):
            sign = signs.pop()
            said |= {(pair, way * sign) for pair, way in take_directions(clause)[0]}
    return {pair: way for pair, way in said if (pair, -way) not in said}


def signs_of(typed_sign: int, directions: set[Direction], convention: str) -> tuple[tuple[int, ...], bool]:
    """The signs that a number may have, and whether a direction beside it was left as a mere remark."""
    if not directions:
        return (typed_sign or 1,), False
    ways = positive_ways(convention)
    signs = {way * ways[pair] for pair, way in directions if pair in ways}
    if not signs and not convention:
        return (typed_sign or 1,), True
    if len(signs) == 1 and typed_sign in (0, *signs):
        return (signs.pop(),), False
    return (1, -1), False
