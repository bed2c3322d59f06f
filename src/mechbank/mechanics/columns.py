"""Columns and struts.

`l_e` is the effective length and `k` the least radius of gyration. Compression is positive.
"""

from math import pi, sqrt

from mechbank.mechanics._formula import formula

ENDS = ("pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free")


@formula(
    "Effective length",
    mistakes={
        "end conditions ignored": lambda l: l,
        "length factor upside down": lambda l, right: l**2 / right,
        "length factor not squared": lambda l, right: sqrt(l * right),
    },
)
def effective_length(l: float, ends: str) -> float:
    """Length of the pinned column that buckles at the same load. Fixed-pinned is l/√2, as taught."""
    if ends not in ENDS:
        raise ValueError(f"ends must be one of {', '.join(ENDS)}")
    if ends == "fixed-pinned":
        return l / sqrt(2)
    if ends == "fixed-fixed":
        return l / 2
    if ends == "fixed-free":
        return 2 * l
    return l


@formula("Euler's load", mistakes={"π not squared in Euler's formula": lambda right: right / pi})
def euler_load(E: float, I: float, l_e: float) -> float:
    """Elastic buckling load of a straight, axially loaded column."""
    return pi**2 * E * I / l_e**2


@formula(
    "Rankine's load",
    mistakes={
        "slenderness not squared in Rankine's formula": lambda sigma_c, A, a, l_e, k: (
            sigma_c * A / (1 + a * l_e / k)
        ),
        "the 1 dropped from Rankine's formula": lambda sigma_c, A, a, l_e, k: (
            sigma_c * A / (a * (l_e / k) ** 2)
        ),
    },
)
def rankine_load(sigma_c: float, A: float, a: float, l_e: float, k: float) -> float:
    """Crippling load of a column of any slenderness; `a` is the constant for pinned ends."""
    return sigma_c * A / (1 + a * (l_e / k) ** 2)
