"""Printing numbers. Ties round away from zero, as students round them."""

import math
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
NO_BREAK = "\u00a0"
MINUS = "−"


def _decimal(value: float) -> Decimal:
    # Twelve figures drop binary noise, so that 2.675 is the tie that it looks like.
    return Decimal(f"{value:.12g}")


def round_places(value: float, places: int) -> float:
    return float(_decimal(value).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP))


@lru_cache(maxsize=1024)
def _to_figures(value: float, figures: int) -> Decimal:
    exact = _decimal(value)
    if not exact:
        return Decimal(0)
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP)
    # 9.996 to three figures is 10.0, not 10.00.
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - figures + 1))


@lru_cache(maxsize=4096)
def round_figures(value: float, figures: int) -> float:
    return float(_to_figures(value, figures)) if math.isfinite(value) else value


def plain_number(value: float, figures: int = 6) -> str:
    """For files that a program or a spreadsheet reads: ASCII, and no power of ten."""
    return f"{_to_figures(value, figures).normalize():f}"


def needs_power(value: float, figures: int) -> bool:
    return not -4 <= _to_figures(value, figures).adjusted() <= 5


@lru_cache(maxsize=4096)
def _digits_and_power(value: float, figures: int, keep_zeros: bool, powered: bool = False) -> tuple[str, int]:
    rounded = _to_figures(value, figures)
    power = 0
    if powered or needs_power(value, figures):
        power = 3 * (rounded.adjusted() // 3)
        rounded = rounded.scaleb(-power)
    return f"{rounded if keep_zeros else rounded.normalize():f}", power


def number_text(value: float, figures: int = 4, *, keep_zeros: bool = False, powered: bool = False) -> str:
    """For people: `−88.7`, or `15.6 × 10⁶` for what is very large or small, or is to be `powered`."""
    digits, power = _digits_and_power(value, figures, keep_zeros, powered)
    digits = digits.replace("-", MINUS)
    return f"{digits}{NO_BREAK}×{NO_BREAK}10{superscript(power)}" if power else digits


def number_tex(value: float, figures: int = 4, *, keep_zeros: bool = False) -> str:
    digits, power = _digits_and_power(value, figures, keep_zeros)
    return rf"{digits} \times 10^{{{power}}}" if power else digits


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPTS)
