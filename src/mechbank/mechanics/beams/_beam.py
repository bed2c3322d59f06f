"""The beam itself, and the questions that it answers."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeVar

from mechbank.mechanics.beams._parts import Load, Stretch, Support
from mechbank.mechanics.beams._polynomials import crossings, derivative, size_up_to, value_at
from mechbank.mechanics.beams._stations import SAME_PLACE, Station, on_beam, stations_of
from mechbank.mechanics.beams._sweep import DEFLECTION, MOMENT, SHEAR, SLOPE, Piece, solve

Side = Literal["left", "right"]
Item = TypeVar("Item")

_ROUNDING = 1e-12
"""A value below this share of its curve's size is zero."""
_TIE = 1e-11


class Extreme(NamedTuple):
    """The value of greatest magnitude, with its sign, and the leftmost place that has it."""

    x: float
    value: float


@dataclass(frozen=True, init=False)
class Beam:
    """A straight beam with small deflections, from x = 0 to `length`.

    `EI` is one number, or `(start, end, EI)` for each stretch. A mechanism or a senseless value raises
    ValueError. Where shear, moment or slope jumps, the value is the one just right of `x`, unless `side`
    is "left"; at an end it is always the one inside the beam.
    """

    length: float
    EI: float | tuple[Stretch, ...]
    supports: tuple[Support, ...]
    hinges: tuple[float, ...]
    loads: tuple[Load, ...]

    def __init__(
        self,
        length: float,
        EI: float | Iterable[Stretch],
        supports: Iterable[Support],
        hinges: Iterable[float] = (),
        loads: Iterable[Load] = (),
    ) -> None:
        if TYPE_CHECKING:  # Declared here so that they are not fields.
            self._stations: list[Station]
            self._places: list[float]
            self._pieces: list[Piece]
            self._sizes: dict[int, float]
        vars(self).update(
            length=length,
            EI=_rigidity(EI),
            supports=_listed(supports, "supports"),
            hinges=_listed(hinges, "hinges"),
            loads=_listed(loads, "loads"),
        )
        stations = stations_of(length, self.EI, self.supports, self.hinges, self.loads)
        try:
            pieces = solve(stations)
        except ZeroDivisionError:
            raise ValueError("the beam is too nearly a mechanism to be solved") from None
        vars(self).update(_stations=stations, _places=[s.x for s in stations], _pieces=pieces, _sizes={})

    def reaction(self, x: float) -> float:
        """The force from the support at `x`, positive upward."""
        index, there = self._locate(x)
        if not (there and self._stations[index].held):
            raise ValueError(f"there is no support at {float(x):g}")
        return self._cleaned(SHEAR, self._jump(SHEAR, index) + self._stations[index].force)

    def fixing_moment(self, x: float) -> float:
        """The couple that the fixed support at `x` puts on the beam, positive clockwise."""
        index, there = self._locate(x)
        if not (there and self._stations[index].fixed):
            raise ValueError(f"there is no fixed support at {float(x):g}")
        return self._cleaned(MOMENT, self._jump(MOMENT, index) - self._stations[index].couple)

    def shear(self, x: float, side: Side = "right") -> float:
        """Positive when the forces left of the section add up upward."""
        return self._value(SHEAR, x, side)

    def moment(self, x: float, side: Side = "right") -> float:
        """Positive when sagging."""
        return self._value(MOMENT, x, side)

    def slope(self, x: float, side: Side = "right") -> float:
        """In radians, positive when the beam rises to the right."""
        return self._value(SLOPE, x, side)

    def deflection(self, x: float) -> float:
        """Positive upward."""
        return self._value(DEFLECTION, x, "right")

    def greatest_shear(self) -> Extreme:
        return self._greatest(SHEAR)

    def greatest_moment(self) -> Extreme:
        return self._greatest(MOMENT)

    def greatest_deflection(self) -> Extreme:
        return self._greatest(DEFLECTION)

    def contraflexure(self) -> tuple[float, ...]:
        """Where the moment changes sign, through zero or by a jump, from left to right."""
        points = []
        last_moment = last_end = 0.0
        for start, end, curves in self._pieces:
            curve = curves[MOMENT]
            for low, high in pairwise((0.0, *crossings(curve, end - start), end - start)):
                # Two samples, since the moment may touch zero at one of them.
                samples = (value_at(curve, low + share * (high - low)) for share in (0.3, 0.7))
                moment = self._cleaned(MOMENT, max(samples, key=abs))
                if moment:
                    if last_moment and (moment > 0) != (last_moment > 0):
                        points.append(last_end)
                    last_moment, last_end = moment, start + high
        return tuple(points)

    def _locate(self, x: float) -> tuple[int, bool]:
        """The last station at or left of `x`, and whether it is at `x`."""
        length = self._places[-1]
        x = on_beam(x, length, "x")
        index = bisect_right(self._places, x + SAME_PLACE * length) - 1
        return index, x - self._places[index] <= SAME_PLACE * length

    def _value(self, curve: int, x: float, side: Side) -> float:
        if side not in ("left", "right"):
            raise ValueError(f"side must be 'left' or 'right', not {side!r:.40}")
        index, there = self._locate(x)
        x = self._places[index] if there else float(x)
        if index == len(self._pieces) or (there and index and side == "left"):
            index -= 1
        start, _, curves = self._pieces[index]
        return self._cleaned(curve, value_at(curves[curve], x - start))

    def _jump(self, curve: int, index: int) -> float:
        after = self._pieces[index][2][curve][0] if index < len(self._pieces) else 0.0
        if not index:
            return after
        start, end, curves = self._pieces[index - 1]
        return after - value_at(curves[curve], end - start)

    def _cleaned(self, curve: int, value: float) -> float:
        if curve not in self._sizes:
            self._sizes[curve] = max([size_up_to(curves[curve], b - a) for a, b, curves in self._pieces])
        return value if abs(value) > _ROUNDING * self._sizes[curve] else 0.0

    def _greatest(self, curve: int) -> Extreme:
        place = greatest = to_beat = 0.0
        for start, end, curves in self._pieces:
            polynomial, span = curves[curve], end - start
            gradient = derivative(polynomial) if curve == SHEAR else curves[curve + 1]
            for t in (0.0, *crossings(gradient, span), span):
                value = value_at(polynomial, t)
                if abs(value) > to_beat:
                    place, greatest = end if t == span else start + t, value
                    to_beat = abs(value) * (1 + _TIE)
        return Extreme(place, greatest)


def _listed(items: Iterable[Item], what: str) -> tuple[Item, ...]:
    try:
        return tuple(items)
    except TypeError:
        raise ValueError(f"{what} must be a list, not {items!r:.40}") from None


def _rigidity(EI: float | Iterable[Stretch]) -> float | tuple[Stretch, ...]:
    if isinstance(EI, (float, str)) or not isinstance(EI, Iterable):
        return EI
    try:
        return tuple((start, end, value) for start, end, value in EI)
    except (TypeError, ValueError):
        raise ValueError("EI must be a number, or a list of (start, end, EI)") from None
