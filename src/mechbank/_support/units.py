"""Units as templates spell them (Pint's spelling): their size, their dimension and how they print."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from mechbank._support.errors import InputError
from mechbank._support.numerals import NO_BREAK, number_tex, number_text, superscript

if TYPE_CHECKING:
    import pint

Dimension = tuple[float, float, float, float]
"""Powers of length, force, time and temperature."""

_FACTOR = r"(?:[A-Za-zµ_]{1,24}(?:(?:\*\*|\^)-?\d)?)"
_UNIT = re.compile(rf"(?:1|{_FACTOR})(?:[*/]{_FACTOR}){{0,5}}")
_PRINTED = {
    "degree": "°",
    "deg": "°",
    "inch": "in",
    "hour": "h",
    "delta_degC": "°C",
    "percent": "%",
    "rpm": "rev/min",
    "um": "µm",
}


@dataclass(frozen=True, slots=True)
class Unit:
    size: float
    """One of this unit, in SI."""
    dimension: Dimension


@cache
def registry() -> "pint.UnitRegistry[Any]":
    import pint

    units: pint.UnitRegistry[Any] = pint.UnitRegistry()
    units.define("microstrain = 1e-6")
    return units


@lru_cache(maxsize=1024)
def unit_of(spelling: str) -> Unit:
    """The size and dimension of a unit such as `kN*m` or `mm**4`; the empty text is a pure number."""
    if not spelling:
        return Unit(1.0, (0, 0, 0, 0))
    unknown = InputError(
        f"'{spelling[:40]}' is not a unit of mechanics that can be read",
        "Write it like mm, kN*m, N/mm**2, degree or rpm (and delta_degC for a change of temperature)",
    )
    if not _UNIT.fullmatch(spelling):
        raise unknown
    try:
        one = registry().Quantity(1.0, spelling).to_base_units()
        zero = registry().Quantity(0.0, spelling).to_base_units()
    except Exception as error:  # Pint raises several unrelated kinds.
        raise unknown from error
    powers: dict[str, Any] = dict(one.dimensionality)
    length, mass, time, heat = (
        float(powers.pop(f"[{name}]", 0)) for name in ("length", "mass", "time", "temperature")
    )
    if powers or zero.magnitude:
        raise unknown
    return Unit(float(f"{one.magnitude:.15g}"), (length - mass, mass, time + 2 * mass, heat))


@lru_cache(maxsize=1024)
def unit_text(spelling: str) -> str:
    """`kN*m**2` prints as `kN·m²`."""
    text = re.sub(r"(?:\*\*|\^)(-?\d)", lambda power: superscript(int(power[1])), spelling)
    text = re.sub(r"[A-Za-z_]+", lambda word: _PRINTED.get(word[0], word[0]), text)
    return text.replace("*", "·").removeprefix("1")


@lru_cache(maxsize=1024)
def unit_tex(spelling: str) -> str:
    """The unit in TeX, with the space that joins it to its number."""
    text = unit_text(spelling)
    if text == "°":
        return r"^{\circ}"
    if text == "%":
        return r"\%"
    return rf"\,\text{{{text}}}" if text else ""


def with_unit(number: str, spelling: str) -> str:
    text = unit_text(spelling)
    return number + text if text in ("", "°", "%") else f"{number}{NO_BREAK}{text}"


def quantity_text(value: float, spelling: str, figures: int = 4) -> str:
    return with_unit(number_text(value, figures), spelling)


def quantity_tex(value: float, spelling: str, figures: int = 4) -> str:
    return number_tex(value, figures) + unit_tex(spelling)
