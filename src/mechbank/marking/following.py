"""Follow-through: what a part's answer would be, worked from the student's own earlier answers."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping
from enum import IntEnum
from typing import NamedTuple

from mechbank.marking.mistakes import is_named
from mechbank.marking.scripts import Outcome
from mechbank.problems.variant import Answer, Variant

MOST_COMBINATIONS = 16
_NEAR_KEY = 1.5
_SOUND = ("correct", "follow-through")
_FILLERS = re.compile(r"999+|111+|1234?5?6?")


class Origin(IntEnum):
    """Where an earlier answer seems to have come from."""

    WORKED = 0
    UNSURE = 1
    """A stock value, but one that honest working could well have given."""
    STOCK = 2


class Earlier(NamedTuple):
    label: str
    outcome: Outcome


class Route(NamedTuple):
    """One way that the student may have carried earlier answers on."""

    values: dict[str, float]
    labels: tuple[str, ...]
    from_error: bool
    """Otherwise all of them were accepted, and differ from their keys only by rounding or a shortcut."""
    origin: Origin


def is_stock(value: float) -> bool:
    """Zero, a power of ten, 999 or 123: what gets typed to fill a box, and not worked out."""
    digits = f"{abs(value):.11e}".partition("e")[0].replace(".", "").rstrip("0")
    return digits in ("", "1") or bool(_FILLERS.fullmatch(f"{abs(value):.12g}"))


def _origin(answer: Answer, outcome: Outcome, value: float) -> Origin:
    if outcome.verdict in _SOUND or any(map(is_named, outcome.mistakes)) or not is_stock(value):
        return Origin.WORKED
    near = abs(answer.value) / _NEAR_KEY <= abs(value) <= abs(answer.value) * _NEAR_KEY
    return Origin.UNSURE if value and (near or (outcome.values and outcome.mistakes)) else Origin.STOCK


def routes(variant: Variant, answer: Answer, earlier: Mapping[str, Earlier]) -> Iterator[Route]:
    """The earlier answers as typed, and then with the sound ones kept at a calculator's precision."""
    readings = {
        name: [value for value in one.outcome.values or one.outcome.figures if math.isfinite(value)]
        for name in answer.follows
        if (one := earlier.get(name))
    }
    typed = [name for name, values in readings.items() if values]
    errors = [name for name in typed if earlier[name].outcome.verdict not in _SOUND]
    for used in filter(None, [typed] if errors == typed else [typed, errors]):
        faulty = [name for name in used if earlier[name].outcome.verdict != "correct"]
        labels = tuple(earlier[name].label for name in faulty or used)
        for values in itertools.islice(itertools.product(*(readings[n] for n in used)), MOST_COMBINATIONS):
            carried = dict(zip(used, values, strict=True))
            origin = max(_origin(variant.answer(n), earlier[n].outcome, carried[n]) for n in used)
            yield Route(carried, labels, bool(faulty), origin)
