"""A beam's description, checked and sorted into the stations at which something changes."""

from bisect import bisect_right
from collections.abc import Sequence
from numbers import Real
from typing import Any

from mechbank.mechanics.beams._parts import (
    Couple,
    DistributedLoad,
    Fixed,
    Load,
    PointLoad,
    Stretch,
    Support,
)

SAME_PLACE = 1e-9
"""Positions within this share of the length are one, so that 0.1 + 0.2 is at 0.3."""
_LARGEST = 1e30
"""No product of values within this bound overflows."""
_NUMBERS: Any = (float, int, Real)


class Station:
    """What acts at `x`, and the load per length, its gradient and the rigidity just to the right."""

    __slots__ = ("EI", "couple", "fixed", "force", "gradient", "held", "hinge", "w", "x")

    def __init__(self, x: float) -> None:
        self.x = x
        self.force = self.couple = self.w = self.gradient = self.EI = 0.0
        self.held = self.fixed = self.hinge = False


def finite(value: Any, what: str) -> float:
    if isinstance(value, _NUMBERS) and not isinstance(value, bool) and abs(value) <= _LARGEST:
        return float(value)
    raise ValueError(f"{what} must be a number between -{_LARGEST:g} and {_LARGEST:g}, not {value!r:.40}")


def positive(value: object, what: str) -> float:
    number = finite(value, what)
    if number < 1 / _LARGEST:
        raise ValueError(f"{what} must be positive (at least {1 / _LARGEST:g}), not {number:g}")
    return number


def on_beam(value: object, length: float, what: str) -> float:
    x = finite(value, what)
    if 0 <= x <= length:
        return x
    if not -SAME_PLACE <= x / length <= 1 + SAME_PLACE:
        raise ValueError(f"{what} is {x:g}, which is off the beam (0 to {length:g})")
    return 0.0 if x < 0 else length


class _Layout:
    def __init__(self, length: float) -> None:
        self.length = length
        self.places = [0.0, length]
        self.stations = [Station(0.0), Station(length)]

    def at(self, position: object, what: str) -> Station:
        x = on_beam(position, self.length, what)
        near = SAME_PLACE * self.length
        index = bisect_right(self.places, x + near)
        if x - self.places[index - 1] <= near:
            return self.stations[index - 1]
        self.places.insert(index, x)
        self.stations.insert(index, Station(x))
        return self.stations[index]

    def between(self, start: object, end: object, what: str) -> tuple[float, float]:
        first, last = self.at(start, f"the start of {what}").x, self.at(end, f"the end of {what}").x
        if first >= last:
            raise ValueError(f"{what} runs from {first:g} to {last:g}: its end must lie right of its start")
        return first, last

    def add_support(self, support: Support) -> None:
        if not isinstance(support, Support):
            raise ValueError(f"a support must be a Pin, a Roller or Fixed, not {support!r:.40}")
        station = self.at(support.x, "a support's position")
        if station.held:
            raise ValueError(f"there are two supports at {station.x:g}")
        station.held, station.fixed = True, isinstance(support, Fixed)

    def add_hinge(self, x: float) -> None:
        station = self.at(x, "a hinge's position")
        if station.x in (0, self.length):
            raise ValueError(f"the hinge at {station.x:g} is at an end of the beam: use a Pin there")
        if station.hinge:
            raise ValueError(f"there are two hinges at {station.x:g}")
        if station.fixed:
            raise ValueError(f"the fixed support at {station.x:g} is on a hinge: put it to one side")
        station.hinge = True

    def add_concentrated(self, load: Load) -> None:
        if isinstance(load, PointLoad):
            self.at(load.x, "a load's position").force += finite(load.force, "a load's force")
        elif isinstance(load, Couple):
            station = self.at(load.x, "a couple's position")
            if station.hinge:
                raise ValueError(f"the couple at {station.x:g} is on a hinge: put it to one side")
            station.couple += finite(load.moment, "a couple's moment")
        else:
            raise ValueError(f"a load must be a PointLoad, a Couple or a DistributedLoad, not {load!r:.40}")

    def spread(self, start: float, end: float, load: DistributedLoad) -> None:
        w_start = finite(load.w_start, "a distributed load's intensity")
        gradient = (finite(load.w_end, "a distributed load's intensity") - w_start) / (end - start)
        for station in self.stations:
            if start <= station.x < end:
                station.w += w_start + gradient * (station.x - start)
                station.gradient += gradient

    def stiffen(self, stretches: Sequence[Stretch]) -> None:
        for start, end, EI in stretches:
            for station in self.stations:
                if start <= station.x < end:
                    if station.EI:
                        raise ValueError(f"EI is given twice just right of {station.x:g}")
                    station.EI = EI
        for station in self.stations[:-1]:
            if not station.EI:
                raise ValueError(f"EI is not given just right of {station.x:g}")


def stations_of(
    length: float,
    EI: float | tuple[Stretch, ...],
    supports: Sequence[Support],
    hinges: Sequence[float],
    loads: Sequence[Load],
) -> list[Station]:
    layout = _Layout(positive(length, "the length"))
    for support in supports:
        layout.add_support(support)
    for hinge in hinges:
        layout.add_hinge(hinge)
    spread = []
    for load in loads:
        if isinstance(load, DistributedLoad):
            spread.append((*layout.between(load.start, load.end, "a distributed load"), load))
        else:
            layout.add_concentrated(load)
    if isinstance(EI, tuple):
        layout.stiffen([(*layout.between(a, b, "a stretch of EI"), positive(c, "EI")) for a, b, c in EI])
    else:
        layout.stiffen([(0.0, layout.length, positive(EI, "EI"))])
    for start, end, load in spread:
        layout.spread(start, end, load)
    _refuse_mechanism(layout.stations)
    return layout.stations


def _refuse_mechanism(stations: Sequence[Station]) -> None:
    """Count restraints on each rigid part between hinges. Counting needs no tolerance, as a pivot would."""
    start, restraints = 0.0, 0
    for station in stations:
        restraints += station.held + station.fixed
        if station.hinge or station is stations[-1]:
            hangs_on_next_part = station.hinge and restraints == 1 and not station.held
            if restraints < 2 and not hangs_on_next_part:
                raise ValueError(
                    f"the beam is a mechanism: the part from {start:g} to {station.x:g} can move "
                    "without bending, so add a support or take out a hinge"
                )
            start, restraints = station.x, int(restraints >= 2)
