"""The units that students type, and their sizes.

Pint is not asked: it reads `Nm` as a count of yarn and `lb` as a mass, and is slow to start.
"""

import math
from dataclasses import dataclass

Dimension = tuple[float, ...]
"""Powers of length, force, time and temperature."""


@dataclass(frozen=True, slots=True)
class Measure:
    size: float = 1.0
    """One of it in SI, leaving angles aside."""
    dimension: Dimension = (0, 0, 0, 0)
    angle: int = 0
    radians: float = 1.0
    """What its angles add to its size."""

    def __mul__(self, other: "Measure") -> "Measure":
        dimension = tuple(a + b for a, b in zip(self.dimension, other.dimension, strict=True))
        return Measure(
            self.size * other.size, dimension, self.angle + other.angle, self.radians * other.radians
        )

    def __rmul__(self, factor: float) -> "Measure":
        return Measure(factor) * self

    def __pow__(self, power: int) -> "Measure":
        dimension = tuple(one * power for one in self.dimension)
        return Measure(self.size**power, dimension, self.angle * power, self.radians**power)

    def __truediv__(self, other: "Measure") -> "Measure":
        return self * other**-1


ONE = Measure()
METRE = Measure(dimension=(1, 0, 0, 0))
NEWTON = Measure(dimension=(0, 1, 0, 0))
SECOND = Measure(dimension=(0, 0, 1, 0))
KELVIN = Measure(dimension=(0, 0, 0, 1))
RADIAN = Measure(angle=1)
DEGREE = Measure(angle=1, radians=math.pi / 180)
TURN = Measure(angle=1, radians=2 * math.pi)

_GRAVITY = 9.80665
_PASCAL = NEWTON / METRE**2
_JOULE = NEWTON * METRE
_KILOGRAM = NEWTON * SECOND**2 / METRE
_INCH = 0.0254 * METRE
_FOOT = 0.3048 * METRE
_POUND = 0.45359237 * _GRAVITY * NEWTON
_PSI = _POUND / _INCH**2

COUNTED = "coil bolt rivet leaf leaves plate spring wire layer"

_PREFIXES = {
    "G": ("giga", 1e9),
    "M": ("mega", 1e6),
    "k": ("kilo", 1e3),
    "d": ("deci", 0.1),
    "c": ("centi", 0.01),
    "m": ("milli", 1e-3),
    "μ": ("micro", 1e-6),
    "u": ("micro", 1e-6),
}
_PREFIXED = (
    ("m", "metre meter", METRE, "kdcmμu"),
    ("N", "newton", NEWTON, "GMk"),
    ("Pa", "pascal", _PASCAL, "GMk"),
    ("J", "joule", _JOULE, "Mk"),
    ("W", "watt", _JOULE / SECOND, "Mk"),
    ("L", "litre liter", 1e-3 * METRE**3, "m"),
    ("rad", "radian rad", RADIAN, "mμu"),
    ("ε", "strain", ONE, "mμu"),
    ("s", "second sec", SECOND, "m"),
)
_OTHERS = (
    ("in", "inch inches ins", _INCH),
    ("ft", "foot feet", _FOOT),
    ("yd", "yard", 3 * _FOOT),
    ("", "thou", 1e-3 * _INCH),
    ("", "micron", 1e-6 * METRE),
    ("", "mtr", METRE),
    ("", "mms", 1e-3 * METRE),
    ("", "cms", 1e-2 * METRE),
    ("cc", "", 1e-6 * METRE**3),
    ("lb lbf", "lbs pound force_pound", _POUND),
    ("", "kip klb kipf", 1e3 * _POUND),
    ("kgf", "kilogramforce", _GRAVITY * NEWTON),
    ("tf", "tonneforce", 1e3 * _GRAVITY * NEWTON),
    ("daN", "", 10 * NEWTON),
    ("psi", "psig", _PSI),
    ("ksi kpsi", "", 1e3 * _PSI),
    ("Msi Mpsi", "", 1e6 * _PSI),
    ("psf", "", _POUND / _FOOT**2),
    ("ksf", "", 1e3 * _POUND / _FOOT**2),
    ("plf", "", _POUND / _FOOT),
    ("klf", "", 1e3 * _POUND / _FOOT),
    ("", "bar", 1e5 * _PASCAL),
    ("atm", "atmosphere", 101325 * _PASCAL),
    ("mJ", "millijoule", 1e-3 * _JOULE),
    ("hp", "horsepower", 550 * _FOOT * _POUND / SECOND),
    ("", "min minute", 60 * SECOND),
    ("h", "hr hour", 3600 * SECOND),
    ("kph kmph", "", 1 / 3.6 * METRE / SECOND),
    ("mph", "", 5280 / 3600 * _FOOT / SECOND),
    ("°", "deg degree", DEGREE),
    ("", "arcmin arcminute", 1 / 60 * DEGREE),
    ("", "arcsec arcsecond", 1 / 3600 * DEGREE),
    ("", "rev revolution turn rotation", TURN),
    ("rpm", "", TURN / (60 * SECOND)),
    ("rps Hz", "hertz", TURN / SECOND),
    ("K C", "kelvin celsius centigrade degc delta_degc", KELVIN),
    ("F", "fahrenheit degf delta_degf", 5 / 9 * KELVIN),
    ("%", "percent pct", 0.01 * ONE),
    ("‰", "", 1e-3 * ONE),
    ("ppm μ", "micro", 1e-6 * ONE),
    ("", f"{COUNTED} time nos dimensionless unitless", ONE),
    ("kg", "kgs kilogram", _KILOGRAM),
    ("g", "gram", 1e-3 * _KILOGRAM),
    ("t", "tonne", 1e3 * _KILOGRAM),
    ("lbm", "", 0.45359237 * _KILOGRAM),
)

UNLIKELY = {
    "mPa": 1e-3 * _PASCAL,
    "mN": 1e-3 * NEWTON,
    "mW": 1e-3 * _JOULE / SECOND,
    "nm": 1e-9 * METRE,
    "Mm": 1e6 * METRE,
}
"""True symbols that are more often a slip of the shift key. They are read both ways."""

STRAYS = frozenset(("K", "C", "F", "L", "l", "g", "h", "s", "t", "μ", "ε", "M", "mn", "nn"))
"""Alone, and of the wrong kind, these are more likely a stray key or a shorthand (12K) than a unit."""

KINDS = {
    (measure.dimension, measure.angle): kind
    for kind, measure in {
        "a pure number": ONE,
        "a length": METRE,
        "an area": METRE**2,
        "a volume or section modulus": METRE**3,
        "a second moment of area": METRE**4,
        "a force": NEWTON,
        "a force per length": NEWTON / METRE,
        "a stress": _PASCAL,
        "a moment or energy": _JOULE,
        "a force times a length squared": _JOULE * METRE,
        "a force times a length cubed": _JOULE * METRE**2,
        "a moment per angle": _JOULE / RADIAN,
        "a power": _JOULE / SECOND,
        "a speed": METRE / SECOND,
        "an acceleration": METRE / SECOND**2,
        "a speed of rotation": RADIAN / SECOND,
        "an angle": RADIAN,
        "an angle per length": RADIAN / METRE,
        "a temperature": KELVIN,
        "a mass": _KILOGRAM,
    }.items()
}


def _tables() -> tuple[dict[str, Measure], dict[str, Measure]]:
    rows = list(_OTHERS)
    for symbol, names, measure, prefixes in _PREFIXED:
        rows.append((symbol, names, measure))
        for prefix in prefixes:
            word, factor = _PREFIXES[prefix]
            spelled = [start + name for name in names.split() for start in (word, prefix)]
            rows.append((prefix + symbol, " ".join(spelled), factor * measure))
    exact = {symbol: measure for symbols, _, measure in rows for symbol in symbols.split()}
    any_case = {
        name.lower() + end: one for _, names, one in rows for name in names.split() for end in ("", "s")
    }
    # Where two symbols differ only in case (mJ and MJ), neither stands for a third spelling.
    lowered = [symbol.lower() for symbol in exact]
    for symbol, measure in exact.items():
        if lowered.count(symbol.lower()) == 1 and symbol not in STRAYS:
            any_case[symbol.lower()] = measure
    return exact | {"l": exact["L"], "ue": exact["με"], "μe": exact["με"]}, any_case


EXACT, ANY_CASE = _tables()
WEIGHTS = {EXACT[mass]: EXACT[force] for mass, force in (("kg", "kgf"), ("t", "tf"), ("lb", "lbm"))}
"""Names that are also used for the other of a mass and its weight."""
