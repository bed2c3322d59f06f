"""Columns and struts.

`l_e` is the effective length, `k` the least radius of gyration, `y_c` the distance from the axis to the most
compressed fibre and `sigma_c` the crushing or yield stress. Compression is positive.
"""

from math import pi, sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics._secant import sec

ENDS = ("pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free")

_UPSIDE_DOWN = "length factor upside down"
_PI_NOT_SQUARED = "π not squared in Euler's formula"
_FOUR_PI_SQUARED = "the 4 of a fixed-ended column put in Euler's formula as well as the effective length"
_NOT_SQUARED = "slenderness not squared in Rankine's formula"
_ONE_DROPPED = "the 1 dropped from Rankine's formula"
_FOS_LEFT_OUT = "factor of safety left out"
_FOS_REVERSED = "factor of safety applied the wrong way"
_FOS_TWICE = "factor of safety applied twice"
_SECANT_DROPPED = "secant dropped"
_COSINE = "cosine used for the secant"
_LUMPED = "spread load lumped at mid-span"
_CANTILEVER = "cantilever's deflection used for a simple span"
_FIVE_DROPPED = "the 5 dropped from 5/384"


def _require_ends(ends: str) -> None:
    if ends not in ENDS:
        raise ValueError(f"ends must be one of {', '.join(ENDS)}")


@formula(
    "Effective length",
    mistakes={
        "end conditions ignored": lambda l: l,
        _UPSIDE_DOWN: lambda l, right: l**2 / right,
        "length factor not squared": lambda l, right: sqrt(l * right),
        "length factor applied twice": lambda l, right: right**2 / l,
        "length factor 0.7 used for the taught 1/√2": lambda l, ends, right: (
            0.7 * l if ends == "fixed-pinned" else right
        ),
    },
)
def effective_length(l: float, ends: str) -> float:
    """Length of the pinned column that buckles at the same load. Fixed-pinned is l/√2, as taught."""
    _require_ends(ends)
    if ends == "fixed-pinned":
        return l / sqrt(2)
    if ends == "fixed-fixed":
        return l / 2
    if ends == "fixed-free":
        return 2 * l
    return l


@formula(
    "Actual length",
    mistakes={"end conditions ignored": lambda l_e: l_e, _UPSIDE_DOWN: lambda l_e, right: l_e**2 / right},
)
def actual_length(l_e: float, ends: str) -> float:
    """Length of the column whose effective length is `l_e`."""
    _require_ends(ends)
    if ends == "fixed-pinned":
        return sqrt(2) * l_e
    if ends == "fixed-fixed":
        return 2 * l_e
    if ends == "fixed-free":
        return l_e / 2
    return l_e


@formula(
    "Safe load",
    mistakes={
        _FOS_LEFT_OUT: lambda P: P,
        _FOS_REVERSED: lambda P, fos: P * fos,
        _FOS_TWICE: lambda P, fos: P / fos**2,
    },
)
def column_safe_load(P: float, fos: float) -> float:
    """Working load of a column that fails at `P`."""
    return P / fos


@formula(
    "Crippling load needed",
    mistakes={
        _FOS_LEFT_OUT: lambda P: P,
        _FOS_REVERSED: lambda P, fos: P / fos,
        _FOS_TWICE: lambda P, fos: P * fos**2,
    },
)
def column_design_load(P: float, fos: float) -> float:
    """Failure load of a column that is to work at `P`."""
    return fos * P


@formula(
    "Euler's load",
    mistakes={_PI_NOT_SQUARED: lambda right: right / pi, _FOUR_PI_SQUARED: lambda right: 4 * right},
)
def euler_load(E: float, I: float, l_e: float) -> float:
    """Elastic buckling load of a straight, axially loaded column."""
    return pi**2 * E * I / l_e**2


@formula("Euler's load")
def euler_load_from_rigidity(EI: float, l_e: float) -> float:
    """Euler's load, where only the product EI is known."""
    return euler_load(EI, 1, l_e)


@formula(
    "Second moment of area needed",
    mistakes={_PI_NOT_SQUARED: lambda right: right * pi, _FOUR_PI_SQUARED: lambda right: right / 4},
)
def euler_second_moment(P: float, E: float, l_e: float) -> float:
    """Second moment for which Euler's load is `P`."""
    return P * l_e**2 / (pi**2 * E)


@formula("Euler's stress", mistakes={_PI_NOT_SQUARED: lambda right: right / pi})
def euler_stress(E: float, slenderness: float) -> float:
    """Mean stress at Euler's load; the slenderness is l_e/k."""
    return pi**2 * E / slenderness**2


@formula(
    "Least slenderness for Euler's formula",
    mistakes={
        _PI_NOT_SQUARED: lambda right: right / sqrt(pi),
        "π² kept outside the square root": lambda right: right * pi,
        "π left out of the limiting slenderness": lambda right: right / pi,
        "limit of Johnson's parabola used for Euler's": lambda right: right * sqrt(2),
        _FOUR_PI_SQUARED: lambda right: 2 * right,
    },
)
def euler_limit(E: float, sigma_c: float) -> float:
    """The l_e/k at which Euler's stress reaches `sigma_c`."""
    return pi * sqrt(E / sigma_c)


@formula(
    "Rankine's load",
    mistakes={
        _NOT_SQUARED: lambda sigma_c, A, a, l_e, k: sigma_c * A / (1 + a * l_e / k),
        _ONE_DROPPED: lambda sigma_c, A, a, l_e, k: sigma_c * A / (a * (l_e / k) ** 2),
        "whole denominator squared in Rankine's formula": lambda sigma_c, A, right: right**2 / (sigma_c * A),
    },
)
def rankine_load(sigma_c: float, A: float, a: float, l_e: float, k: float) -> float:
    """Crippling load of a column of any slenderness; `a` is the constant for pinned ends."""
    return sigma_c * A / (1 + a * (l_e / k) ** 2)


@formula(
    "Rankine's constant",
    mistakes={
        _ONE_DROPPED: lambda P_c, P, l_e, k: P_c / P * (k / l_e) ** 2,
        "the 1 added instead of subtracted": lambda P_c, P, l_e, k: (P_c / P + 1) * (k / l_e) ** 2,
        "loss of load divided by the crushing load": lambda P_c, P, right: right * P / P_c,
    },
)
def rankine_constant_from_test(P_c: float, P: float, l_e: float, k: float) -> float:
    """The constant, from a stub that crushes at `P_c` and a strut of that section that fails at `P`."""
    return (P_c / P - 1) * (k / l_e) ** 2


@formula(
    "Slenderness ratio",
    mistakes={
        _ONE_DROPPED: lambda sigma_c, sigma, a: sqrt(sigma_c / sigma / a),
        "loss of stress divided by the crushing stress": lambda sigma_c, sigma, a: sqrt(
            (1 - sigma / sigma_c) / a
        ),
    },
)
def rankine_slenderness(sigma_c: float, sigma: float, a: float) -> float:
    """The l_e/k at which Rankine's formula gives a mean stress `sigma`."""
    return sqrt((sigma_c / sigma - 1) / a)


@formula(
    "Square of the effective length",
    mistakes={
        "sign of Rankine's term lost": lambda E, k, sigma_c, a: pi**2 * E * k**2 / (sigma_c + pi**2 * E * a),
    },
)
def euler_rankine_crossing(E: float, k: float, sigma_c: float, a: float) -> float:
    """The l_e² at which the two formulas agree; negative if they never do."""
    return pi**2 * E * k**2 / (sigma_c - pi**2 * E * a)


@formula(
    "Rankine's load, off the axis",
    mistakes={
        "eccentricity ignored": lambda P: P,
        "outside diameter taken for the fibre distance": lambda P, e, y_c, k: P / (1 + 2 * e * y_c / k**2),
    },
)
def rankine_eccentric_load(P: float, e: float, y_c: float, k: float) -> float:
    """Crippling load at eccentricity `e`, of a column whose Rankine load is `P`."""
    return P / (1 + e * y_c / k**2)


@formula(
    "Load by Johnson's straight line",
    mistakes={"slenderness term added": lambda A, sigma_c, right: 2 * A * sigma_c - right},
)
def johnson_line_load(A: float, sigma_c: float, n: float, slenderness: float) -> float:
    """Empirical, for short and medium columns. `n` is a stress."""
    return A * (sigma_c - n * slenderness)


@formula(
    "Load by Johnson's parabola",
    mistakes={
        "slenderness term added": lambda A, sigma_c, right: 2 * A * sigma_c - right,
        "slenderness not squared in the parabola": lambda A, sigma_c, r, slenderness: (
            A * (sigma_c - r * slenderness)
        ),
    },
)
def johnson_parabola_load(A: float, sigma_c: float, r: float, slenderness: float) -> float:
    """Empirical, down to a mean stress of half `sigma_c`. `r` is a stress."""
    return A * (sigma_c - r * slenderness**2)


@formula(
    "Mean stress at first yield",
    mistakes={
        "larger root of the quadratic taken": lambda sigma_c, sigma_E, right: sigma_c * sigma_E / right,
        "growth of the bow under load ignored": lambda sigma_c, eta: sigma_c / (1 + eta),
        "initial bow ignored": lambda sigma_c, sigma_E: min(sigma_c, sigma_E),
    },
)
def perry_robertson_stress(sigma_c: float, sigma_E: float, eta: float) -> float:
    """For a pinned strut with a sine-shaped bow δ; `eta` is δ·y_c/k² and `sigma_E` is Euler's stress."""
    B = (sigma_c + (1 + eta) * sigma_E) / 2
    return B - sqrt(B**2 - sigma_c * sigma_E)


@formula(
    "Right-hand side of the Indian Standard rule",
    mistakes={
        _SECANT_DROPPED: lambda sigma_y, m: sigma_y / m / 1.2,
        "factor of safety left out of the secant": lambda s, sigma_y, m, E, slenderness: (
            sigma_y / m / (1 + 0.2 * sec(slenderness * sqrt(s / (4 * E))))
        ),
    },
)
def indian_standard_rule(s: float, sigma_y: float, m: float, E: float, slenderness: float) -> float:
    """The permissible stress is the `s` that this returns unchanged; `m` is the factor of safety."""
    return sigma_y / m / (1 + 0.2 * sec(slenderness * sqrt(m * s / (4 * E))))


def indian_standard_stress(sigma_y: float, m: float, E: float, slenderness: float) -> float:
    """Permissible axial stress by an early edition of IS 800, with its reduction above l_e/k = 160."""
    from scipy.optimize import brentq

    # Repeated substitution diverges for slender columns, so the root is bracketed below Euler's stress.
    ceiling = euler_stress(E, slenderness) / m * (1 - 1e-12)
    s = brentq(lambda s: indian_standard_rule(s, sigma_y, m, E, slenderness) - s, 0, ceiling)
    return float(s * min(1, 1.2 - slenderness / 800))


@formula(
    "Magnification of the moment",
    mistakes={
        _SECANT_DROPPED: lambda: 1.0,
        _COSINE: lambda right: 1 / right,
        "the half lost from the secant's angle": lambda P, E, I, l_e: sec(l_e * sqrt(P / (E * I))),
    },
)
def secant_factor(P: float, E: float, I: float, l_e: float) -> float:
    """Greatest moment over P·e, for an eccentric load below Euler's."""
    return sec(l_e / 2 * sqrt(P / (E * I)))


@formula(
    "Greatest bending stress",
    mistakes={"whole depth taken for the fibre distance": lambda right: 2 * right},
)
def secant_bending_stress(P: float, e: float, factor: float, y_c: float, I: float) -> float:
    """Bending stress at the worst section, where `factor` is the secant factor."""
    return P * e * factor * y_c / I


@formula("Eccentricity", mistakes={"whole depth taken for the fibre distance": lambda right: right / 2})
def secant_eccentricity(sigma_b: float, P: float, factor: float, y_c: float, I: float) -> float:
    """Eccentricity at which the bending stress reaches `sigma_b`."""
    return sigma_b * I / (P * factor * y_c)


@formula(
    "Flexural rigidity, from the bending test",
    mistakes={
        _LUMPED: lambda right: right * 384 / (5 * 48),
        _CANTILEVER: lambda right: right * 384 / (5 * 8),
        _FIVE_DROPPED: lambda right: right / 5,
    },
)
def rigidity_from_uniform_test(w: float, l: float, delta: float) -> float:
    """EI of a simple span that sags `delta` under a uniform load."""
    return 5 * w * l**4 / (384 * delta)


@formula(
    "Flexural rigidity, from the bending test",
    mistakes={
        _CANTILEVER: lambda right: 16 * right,
        "divisor 16 of the end slope used for the deflection": lambda right: 3 * right,
        "point load taken as spread over the span": lambda right: right * 5 / 8,
        "deflection of a fixed-ended beam used": lambda right: right / 4,
    },
)
def rigidity_from_central_test(W: float, l: float, delta: float) -> float:
    """EI of a simple span that sags `delta` under a central load."""
    return W * l**3 / (48 * delta)


@formula(
    "Length, from the bending test",
    mistakes={
        _LUMPED: lambda right: right * (5 * 48 / 384) ** 0.25,
        _CANTILEVER: lambda right: right * (5 * 8 / 384) ** 0.25,
        _FIVE_DROPPED: lambda right: right * 5**0.25,
    },
)
def span_from_uniform_test(w: float, E: float, I: float, delta: float) -> float:
    """The simple span that sags `delta` under a uniform load."""
    return sqrt(sqrt(384 * E * I * delta / (5 * w)))
