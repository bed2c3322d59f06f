"""What holds a beam up, and what it carries. Positions are measured from its left end."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Pin:
    """Holds the beam at `x`, upward or downward, and lets it turn."""

    x: float


@dataclass(frozen=True, slots=True)
class Roller:
    """Acts as a pin does, since no load is along the beam."""

    x: float


@dataclass(frozen=True, slots=True)
class Fixed:
    """Holds the beam at `x` and keeps it level."""

    x: float


@dataclass(frozen=True, slots=True)
class PointLoad:
    """A force at `x`, positive downward."""

    x: float
    force: float


@dataclass(frozen=True, slots=True)
class Couple:
    """A couple at `x`, positive clockwise."""

    x: float
    moment: float


@dataclass(frozen=True, slots=True)
class DistributedLoad:
    """A force per length, positive downward, that varies linearly from `start` to `end`."""

    start: float
    end: float
    w_start: float
    w_end: float


Support = Pin | Roller | Fixed
Load = PointLoad | Couple | DistributedLoad
Stretch = tuple[float, float, float]
"""Start, end and flexural rigidity."""
