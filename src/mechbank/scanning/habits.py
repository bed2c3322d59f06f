"""Telling a mark from a smudge, by comparing it with the writer's other marks on the page."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median
from typing import Literal, NamedTuple

from mechbank.scanning.measuring import Spot

Kind = Literal["empty", "dot", "trace", "odd", "mark", "struck"]
"""A trace is much fainter than a mark. An odd one is as dark, but too small, too large or out of place."""

FAINT = "a mark is faint or rubbed out"
DOUBLE = "more than one bubble is marked"
STRUCK = "a mark seems to be crossed out"
UNCLEAR = "a mark is unclear"

_LEAST_INK = 0.02
_LEAST_DARKNESS = 0.09
_DOT_SPREAD = 0.5
_ENOUGH_FOR_A_HABIT = 4
_SOLID = 0.62
"""A filled bubble's ink is at least this share of its darkness; a tick's or a cross's is less."""
_RESIDUE = 0.35
"""Beside a firm mark, what is left of another counts for nothing if it is under this share of it."""


@dataclass(frozen=True, slots=True)
class Habit:
    """How one person marks a bubble."""

    ink: float
    darkness: float
    arms: float
    known: bool
    """Whether there were enough marks to tell."""

    @classmethod
    def of(cls, groups: Sequence[Sequence[Spot]]) -> "Habit":
        darkest = (max(group, key=lambda spot: spot.ink) for group in groups)
        marks = [
            one for one in darkest if one.ink > 0.05 and one.darkness > 0.18 and one.spread > _DOT_SPREAD
        ]
        if not marks:
            return cls(0.3, 0.5, 0, known=False)
        ink, darkness, arms = (
            median(getattr(one, name) for one in marks) for name in ("ink", "darkness", "arms")
        )
        return cls(ink, darkness, arms, known=len(marks) >= _ENOUGH_FOR_A_HABIT)

    @property
    def fills(self) -> bool:
        return self.ink > _SOLID * self.darkness

    def kind_of(self, spot: Spot, noise: float) -> Kind:
        if spot.ink < _LEAST_INK + noise / 2 or spot.darkness < _LEAST_DARKNESS + noise:
            return "empty"
        if spot.spread < _DOT_SPREAD and spot.ink < 0.35 * self.ink:
            return "dot"
        solid = spot.ink > _SOLID * spot.darkness
        # With few marks to go by, a lone smudge would be its own standard.
        least = 0.22 if self.known else 0.45 if solid else 0.33
        if spot.darkness < max(least, 0.6 * self.darkness):
            return "trace"
        if spot.arms >= 3 and (self.fills or solid):
            return "struck"
        usual = max(0.06, (0.3 if self.fills else 0.5) * self.ink) < spot.ink
        usual &= self.fills or (
            spot.ink < 1.7 * self.ink and (spot.arms < 3 or self.arms >= 2 <= self.known + 1)
        )
        return "mark" if usual and spot.off_centre < 0.55 and spot.spread > _DOT_SPREAD else "odd"


class Pick(NamedTuple):
    """What one group of bubbles says."""

    place: int | None
    doubt: str = ""


def pick(spots: Sequence[Spot], kinds: Sequence[Kind], habit: Habit) -> Pick:
    marks = [place for place, kind in enumerate(kinds) if kind == "mark"]
    if len(marks) > 1:
        return Pick(None, DOUBLE)
    if not marks:
        reasons = {"struck": STRUCK, "odd": UNCLEAR, "trace": FAINT}
        return Pick(None, next((reason for kind, reason in reasons.items() if kind in kinds), ""))
    mark = spots[marks[0]]
    for spot, kind in zip(spots, kinds, strict=True):
        if kind == "struck" and not (habit.known and habit.fills and _is_change(spot, mark)):
            return Pick(None, STRUCK)
        if kind == "odd":
            return Pick(None, DOUBLE)
        if kind == "trace" and (spot.darkness > _RESIDUE * mark.darkness or spot.ink > _RESIDUE * mark.ink):
            return Pick(None, FAINT)
    return Pick(marks[0])


def _is_change(struck: Spot, mark: Spot) -> bool:
    """Whether this is just what the sheet asks for: two filled bubbles, one with a large cross through it."""
    return (
        struck.arms == 4 and mark.arms <= 1 and all(one.ink > _SOLID * one.darkness for one in (struck, mark))
    )
