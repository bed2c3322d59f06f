"""Consistent systems of units. Formulas hold in any of them, so the working is simply solved in its own."""

from dataclasses import dataclass
from functools import lru_cache

from mechbank._support.units import Dimension, unit_of

_NAMED: dict[tuple[str, str, Dimension], str] = {
    ("N", "m", (-4, 1, 2, 0)): "kg/m**3",
    ("N", "m", (-1, 1, 2, 0)): "kg",
    ("N", "m", (1, 1, -1, 0)): "W",
    ("kN", "m", (1, 1, -1, 0)): "kW",
}


@dataclass(frozen=True, slots=True)
class System:
    sizes: tuple[float, float, float, float] = (1.0, 1.0, 1.0, 1.0)
    """Its units of length, force, time and temperature, in SI."""
    force: str = "N"
    length: str = "m"

    def spelling(self, dimension: Dimension) -> str | None:
        """Its unit for a dimension; None where a power is not whole."""
        if any(power != round(power) or abs(power) > 9 for power in dimension):
            return None
        if named := _NAMED.get((self.force, self.length, dimension)):
            return named
        length, force, time, heat = (round(power) for power in dimension)
        powers = ((self.force, force), (self.length, length), ("s", time), ("delta_degC", heat))
        above = "*".join(_raised(name, power) for name, power in powers if power > 0)
        below = "".join("/" + _raised(name, -power) for name, power in powers if power < 0)
        return "rad/s" if (above, below) == ("", "/s") else (above or ("1" if below else "")) + below


SI = System()


def named_system(name: str) -> System:
    """From a unit of force and one of length, as in 'kN m'."""
    force, length = name.split()
    return System((unit_of(length).size, unit_of(force).size, 1.0, 1.0), force, length)


@lru_cache(maxsize=4096)
def size_in(system: System, unit: str) -> float:
    """One `unit`, measured in the system."""
    known = unit_of(unit)
    size = known.size
    for base, power in zip(system.sizes, known.dimension, strict=True):
        size /= base**power
    return size


def _raised(name: str, power: int) -> str:
    return name if power == 1 else f"{name}**{power}"
