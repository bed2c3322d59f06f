"""Seeds, and the codes that name a sitting and its papers.

A code such as K7M4XA alternates letters and digits, so it is never a word, a number, a date or a name that
Windows reserves. It has no characters that look alike in handwriting, and ends in a check letter, so that a
miscopied code is not somebody else's.
"""

import secrets
from collections.abc import Container
from itertools import count

from mechbank.problems.chance import Chance

# A prime number of letters lets the check catch every single slip and every swap.
_LETTERS = "ACDEFHJKMNPRTVWXY"
_DIGITS = "23456789"
_PLACES = (_LETTERS, _DIGITS, _LETTERS, _DIGITS, _LETTERS)


def fresh_seed() -> str:
    return "-".join(secrets.token_hex(4) for _ in range(4))


def new_code(*key_parts: str, taken: Container[str] = ()) -> str:
    """The same code for the same key, unless it is taken."""
    codes = (_code(Chance(*key_parts, str(attempt))) for attempt in count())
    return next(code for code in codes if code not in taken)


def _code(chance: Chance) -> str:
    picks = [chance.below(len(alphabet)) for alphabet in _PLACES]
    check = sum(place * pick for place, pick in enumerate(picks, 1)) % len(_LETTERS)
    return "".join(alphabet[pick] for alphabet, pick in zip(_PLACES, picks, strict=True)) + _LETTERS[check]
