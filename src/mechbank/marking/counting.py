"""The choice rule: which of a section's questions count, and how far its total could still move."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechbank.papers.sitting import Section


@dataclass(frozen=True, slots=True)
class Standing:
    """Where one optional question stands."""

    label: str
    marks: float
    lowest: float
    highest: float
    attempted: bool
    may_be_attempted: bool
    """Nothing was entered, but a written answer may be waiting on the script."""


@dataclass(frozen=True, slots=True)
class Choice:
    counted: frozenset[str]
    lowest: float
    highest: float


def places(section: Section) -> int:
    """How many of the optional questions count."""
    return max(0, section.answer - sum(question.compulsory for question in section.questions))


def is_optional(section: Section, compulsory: bool) -> bool:
    return not compulsory and section.answer < len(section.questions)


def choose(section: Section, optional: Sequence[Standing]) -> Choice:
    count = places(section)
    return _best(optional, count) if section.counted == "best" else _first(optional, count)


def _best(optional: Sequence[Standing], count: int) -> Choice:
    # An answered question comes before an empty one, or leaving one blank would wipe out a penalty.
    ranked = sorted(optional, key=lambda one: (not (one.attempted or one.marks), -one.marks, -one.highest))
    counted = ranked[:count]
    in_play = [one for one in optional if one in counted or one.attempted or one.may_be_attempted]
    lows = sorted((one.lowest for one in in_play if one in counted or one.attempted), reverse=True)
    highs = sorted((one.highest for one in in_play), reverse=True)
    return Choice(frozenset(one.label for one in counted), sum(lows[:count]), sum(highs[:count]))


def _first(optional: Sequence[Standing], count: int) -> Choice:
    ranked = sorted(optional, key=lambda one: (not one.attempted, 0 if one.attempted else -one.marks))
    counted = ranked[:count]
    # The lowest and highest totals, by the number of places that the questions so far have taken.
    reach = {0: (0.0, 0.0)}
    for one in optional:
        if not (one.attempted or one.may_be_attempted):
            continue
        after = {t: span for t, span in reach.items() if t == count or not one.attempted}
        for taken, (low, high) in reach.items():
            if taken < count:
                low, high = low + one.lowest, high + one.highest
                known = after.get(taken + 1, (low, high))
                after[taken + 1] = min(low, known[0]), max(high, known[1])
        reach = after
    # A place that no answer takes goes to an untouched question, which has marks only if it was credited.
    credits = sorted((one.lowest for one in optional if not one.attempted), reverse=True)
    lowest = min(low + sum(credits[: count - taken]) for taken, (low, _) in reach.items())
    highest = max(high + sum(credits[: count - taken]) for taken, (_, high) in reach.items())
    return Choice(frozenset(one.label for one in counted), lowest, highest)
