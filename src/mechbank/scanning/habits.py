"""Telling a mark from a smudge, by comparing it with the writer's other marks on the page."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median
from typing import Literal, NamedTuple

from mechbank.scanning.measuring import Spot

Kind = Literal["empty", "ghost", "slip", "trace", "slight", "heavy", "mark", "struck"]
"""A ghost can barely be told from the paper. A slip is a dot or a thin line. A trace is much fainter than a
mark. A slight one is as dark, but small or out of place. A heavy one is more than the writer's usual tick or
cross. A struck one is crossed through."""

FAINT = "a mark is faint or rubbed out"
DOUBLE = "more than one bubble is marked"
STRUCK = "a mark seems to be crossed out"
UNCLEAR = "a mark is unclear"

SPECK_INK = 0.04

_GHOST_INK = 0.007
_GHOST_LENGTH, _GHOST_BREADTH = 0.65, 0.2
"""What is left of a bubble's printed symbol is smaller than this."""
_LEAST_INK = 0.02
_LEAST_DARKNESS = 0.09
_DOT_LENGTH = 0.42
_LINE_BREADTH = 0.26
_STRAY_BREADTH = 0.2
"""A line this straight and thin is no tick or cross, however faint."""
_ENOUGH_FOR_A_HABIT = 4
_SOLID = 0.62
"""A filled bubble's ink is at least this share of its darkness; a tick's or a cross's is less."""
_RESIDUE = 0.35
"""Beside a firm mark, what is left of another counts for nothing if it is under this share of it."""


@dataclass(frozen=True, slots=True)
class Habit:
    """How one person marks a bubble: the middle value over their marks."""

    ink: float = 0.3
    darkness: float = 0.5
    breadth: float = 0.5
    arms: float = 0
    known: bool = False
    """Whether there were enough marks to tell."""

    @classmethod
    def of(cls, groups: Sequence[Sequence[Spot]]) -> "Habit":
        darkest = (max(group, key=lambda spot: spot.ink) for group in groups)
        marks = [
            one for one in darkest if one.ink > 0.05 and one.darkness > 0.18 and one.length > _DOT_LENGTH
        ]
        if not marks:
            return cls()
        columns = zip(*((one.ink, one.darkness, one.breadth, one.arms) for one in marks), strict=True)
        ink, darkness, breadth, arms = map(median, columns)
        return cls(ink, darkness, breadth, arms, known=len(marks) >= _ENOUGH_FOR_A_HABIT)

    @property
    def fills(self) -> bool:
        return self.ink > _SOLID * self.darkness

    def kind_of(self, spot: Spot, noise: float) -> Kind:
        if spot.ink < _LEAST_INK + noise / 2 or spot.darkness < _LEAST_DARKNESS + noise:
            shows = spot.ink > _GHOST_INK + noise / 4 and spot.darkness > _LEAST_DARKNESS / 2
            shaped = spot.length > _GHOST_LENGTH and spot.breadth > _GHOST_BREADTH
            return "ghost" if shows and shaped else "empty"
        dot = spot.length < _DOT_LENGTH
        # A line is a mark only from somebody who marks with lines.
        line = spot.breadth < (min(_LINE_BREADTH, 0.7 * self.breadth) if self.known else _LINE_BREADTH)
        if (dot or (line and self.fills)) and spot.ink < 0.35 * self.ink:
            return "slip"
        # With few marks to go by, a lone smudge would be its own standard.
        least = 0.28 if self.known else 0.45
        least *= 0.7 if spot.ink < 0.43 * spot.darkness else 1  # A thin stroke comes out paler.
        if spot.darkness < max(least, 0.6 * self.darkness):
            return "trace"
        if spot.arms >= 3 and (self.fills or _is_solid(spot)):
            return "struck"
        if not self.fills and self._may_be_cancelled(spot):
            return "heavy"
        small = spot.ink < max(0.06, (0.2 if self.fills else 0.45) * self.ink)
        return "slight" if dot or line or small or spot.off_centre > 0.62 else "mark"

    def _may_be_cancelled(self, spot: Spot) -> bool:
        """A tick or a cross that has been crossed out is heavier, or reaches further, than the rest."""
        if spot.arms < 3 or (self.known and self.arms >= 3):
            return spot.ink > 1.8 * self.ink
        return not self.known or spot.arms == 4 or spot.ink > 1.2 * self.ink


class Pick(NamedTuple):
    """What one group of bubbles says."""

    place: int | None
    doubt: str = ""
    suspicion: str = ""
    """Where there is no mark, why a ghost or a slip may be one after all."""


def pick(spots: Sequence[Spot], kinds: Sequence[Kind], *, expected: bool = False) -> Pick:
    """A mark is `expected` under a box that is written in, and there a slight one will do."""
    if expected and "mark" not in kinds:
        kinds = ["mark" if kind == "slight" else kind for kind in kinds]
    marks = [place for place, kind in enumerate(kinds) if kind == "mark"]
    if len(marks) > 1:
        return Pick(None, DOUBLE)
    if not marks:
        reasons = {"struck": STRUCK, "heavy": UNCLEAR, "slight": UNCLEAR, "trace": FAINT}
        doubt = next((reason for kind, reason in reasons.items() if kind in kinds), "")
        slip = any(kind == "slip" and spot.ink > SPECK_INK for spot, kind in zip(spots, kinds, strict=True))
        return Pick(None, doubt, UNCLEAR if slip else FAINT if "ghost" in kinds else "")
    mark = spots[marks[0]]
    for spot, kind in zip(spots, kinds, strict=True):
        # The change that the sheet asks for: a large cross through one bubble, and another plainly filled.
        # The cross darkens the fill where it passes, so the fill is also judged by the new mark's darkness.
        filled = _is_solid(spot) or spot.ink > _SOLID * mark.darkness
        if kind == "struck" and not (_is_solid(mark) and mark.arms <= 1 and filled):
            return Pick(None, STRUCK)
        if kind in ("slight", "heavy") or (kind == "slip" and spot.ink > 0.5 * mark.ink):
            return Pick(None, DOUBLE)
        stray_line = spot.breadth < min(_STRAY_BREADTH, mark.breadth / 2)
        dark = spot.darkness > _RESIDUE * mark.darkness and not stray_line
        if kind == "trace" and (dark or spot.ink > _RESIDUE * mark.ink):
            return Pick(None, FAINT)
    return Pick(marks[0])


def _is_solid(spot: Spot) -> bool:
    return spot.ink > _SOLID * spot.darkness
