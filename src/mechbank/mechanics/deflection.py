"""Slopes and deflections of the standard beams, in closed form.

Each beam is uniform and elastic, its slopes are small, and shear deformation is neglected. Slopes (in
radians) and deflections are magnitudes. `W` is a point load and `w` a load per unit length. Places are
measured from the wall of a cantilever, or from a support of a simple span.
"""

from mechbank.mechanics._formula import formula

_SPREAD = "point load treated as spread along the beam"
_LUMPED_AT_END = "uniform load lumped at its far end"
_LUMPED_AT_MIDDLE = "uniform load lumped at its middle"
_INTENSITY = "load per metre taken as the total load"
_AS_SPAN = "simple span's formula used for a cantilever"
_AS_CANTILEVER = "cantilever's formula used for a simple span"
_SLOPE_DIVISOR = "divisor of the slope used for a deflection"
_DEFLECTION_DIVISOR = "divisor of the deflection used for a slope"
_NO_DIVISOR = "divisor left out of the standard result"
_WHOLE_REACTION = "whole load taken as the reaction"
_HALF_SPAN = "half the span put in a result that takes the whole span"
_BUILT_IN = "simple supports taken as built in"
_FIVE_DROPPED = "the 5 dropped from 5/384"
_STRAIGHT = "slope taken as constant along the beam"
_ARC = "beam taken to bend to a circular arc"
_INVERTED = "ratio of the two standard results taken upside down"


def _require_on_beam(place: float, length: float) -> None:
    if not 0 <= place <= length:
        raise ValueError(f"the load's place must lie between 0 and {length:g}")


@formula(
    "Slope under the point load",
    mistakes={
        _DEFLECTION_DIVISOR: lambda W, l, EI: W * l**2 / (3 * EI),
        _SPREAD: lambda W, l, EI: W * l**2 / (6 * EI),
        _AS_SPAN: lambda W, l, EI: W * l**2 / (16 * EI),
        _NO_DIVISOR: lambda W, l, EI: W * l**2 / EI,
    },
)
def cantilever_point_slope(W: float, l: float, EI: float) -> float:
    """Slope under, and beyond, a load at `l` from the wall."""
    return W * l**2 / (2 * EI)


@formula(
    "Deflection under the point load",
    mistakes={
        _SLOPE_DIVISOR: lambda W, l, EI: W * l**3 / (2 * EI),
        _SPREAD: lambda W, l, EI: W * l**3 / (8 * EI),
        _AS_SPAN: lambda W, l, EI: W * l**3 / (48 * EI),
        _NO_DIVISOR: lambda W, l, EI: W * l**3 / EI,
    },
)
def cantilever_point_deflection(W: float, l: float, EI: float) -> float:
    """Deflection under a load at `l` from the wall."""
    return W * l**3 / (3 * EI)


@formula(
    "Slope at the end of the uniform load",
    mistakes={
        _LUMPED_AT_END: lambda w, l, EI: w * l**3 / (2 * EI),
        _LUMPED_AT_MIDDLE: lambda w, l, EI: w * l**3 / (8 * EI),
        _AS_SPAN: lambda w, l, EI: w * l**3 / (24 * EI),
    },
)
def cantilever_uniform_slope(w: float, l: float, EI: float) -> float:
    """Slope at, and beyond, the end of a uniform load that runs for `l` from the wall."""
    return w * l**3 / (6 * EI)


@formula(
    "Deflection at the end of the uniform load",
    mistakes={
        _LUMPED_AT_END: lambda w, l, EI: w * l**4 / (3 * EI),
        _LUMPED_AT_MIDDLE: lambda w, l, EI: 5 * w * l**4 / (48 * EI),
        _SLOPE_DIVISOR: lambda w, l, EI: w * l**4 / (6 * EI),
        _AS_SPAN: lambda w, l, EI: 5 * w * l**4 / (384 * EI),
    },
)
def cantilever_uniform_deflection(w: float, l: float, EI: float) -> float:
    """Deflection at the end of a uniform load that runs for `l` from the wall."""
    return w * l**4 / (8 * EI)


@formula(
    "Deflection of the free end",
    mistakes={
        "straight part beyond the load forgotten": lambda y: y,
        "slope multiplied by the whole length, not by the part beyond the load": lambda y, theta, l: (
            y + theta * l
        ),
    },
)
def cantilever_straight_end(y: float, theta: float, a: float, l: float) -> float:
    """Tip deflection of a cantilever that is bare beyond `a`, where it has dropped `y` and turned `theta`."""
    _require_on_beam(a, l)
    return y + theta * (l - a)


@formula(
    "Deflection of the free end",
    mistakes={"inner load taken to act at the free end": lambda W, l, EI: W * l**3 / (3 * EI)},
)
def cantilever_inner_point_deflection(W: float, a: float, l: float, EI: float) -> float:
    """Tip deflection of a cantilever `l` long, under a load at `a` from the wall."""
    y = cantilever_point_deflection(W, a, EI)
    return cantilever_straight_end(y, cantilever_point_slope(W, a, EI), a, l)


@formula("Deflection of the free end")
def cantilever_inner_uniform_deflection(w: float, c: float, l: float, EI: float) -> float:
    """Tip deflection of a cantilever `l` long, under a uniform load from the wall to `c`."""
    y = cantilever_uniform_deflection(w, c, EI)
    return cantilever_straight_end(y, cantilever_uniform_slope(w, c, EI), c, l)


@formula(
    "Greatest uniform load",
    mistakes={
        _LUMPED_AT_END: lambda right: right * 3 / 8,
        _LUMPED_AT_MIDDLE: lambda right: right * 6 / 5,
        _SLOPE_DIVISOR: lambda right: right * 6 / 8,
        _AS_SPAN: lambda right: right * 48 / 5,
    },
)
def cantilever_uniform_load_for_deflection(y: float, l: float, EI: float) -> float:
    """The uniform load, over the whole length, that lowers the tip by `y`."""
    return 8 * EI * y / l**4


@formula(
    "Deflection of the free end",
    mistakes={
        _STRAIGHT: lambda theta, l: theta * l,
        _INVERTED: lambda theta, l: 4 * theta * l / 3,
        _ARC: lambda theta, l: theta * l / 2,
        _LUMPED_AT_END: lambda theta, l: 2 * theta * l / 3,
        _AS_SPAN: lambda theta, l: 5 * theta * l / 16,
    },
)
def cantilever_uniform_deflection_from_slope(theta: float, l: float) -> float:
    """Tip deflection under a uniform load, over the whole length, that turns the tip through `theta`."""
    return 3 * theta * l / 4


@formula(
    "Slope at a support",
    mistakes={
        _DEFLECTION_DIVISOR: lambda W, l, EI: W * l**2 / (48 * EI),
        _SPREAD: lambda W, l, EI: W * l**2 / (24 * EI),
        _AS_CANTILEVER: lambda W, l, EI: W * l**2 / (2 * EI),
        _HALF_SPAN: lambda right: right / 4,
        _WHOLE_REACTION: lambda right: 2 * right,
    },
)
def span_central_slope(W: float, l: float, EI: float) -> float:
    """End slope of a simple span with a load at its middle."""
    return W * l**2 / (16 * EI)


@formula(
    "Deflection at mid-span",
    mistakes={
        _SLOPE_DIVISOR: lambda W, l, EI: W * l**3 / (16 * EI),
        _SPREAD: lambda W, l, EI: 5 * W * l**3 / (384 * EI),
        _AS_CANTILEVER: lambda W, l, EI: W * l**3 / (3 * EI),
        _WHOLE_REACTION: lambda right: 2 * right,
        _HALF_SPAN: lambda right: right / 8,
        _BUILT_IN: lambda right: right / 4,
    },
)
def span_central_deflection(W: float, l: float, EI: float) -> float:
    """Mid-span deflection of a simple span with a load at its middle."""
    return W * l**3 / (48 * EI)


@formula(
    "Deflection at mid-span",
    mistakes={
        _STRAIGHT: lambda theta, l: theta * l / 2,
        _ARC: lambda theta, l: theta * l / 4,
        _AS_CANTILEVER: lambda theta, l: 2 * theta * l / 3,
        _SPREAD: lambda theta, l: 5 * theta * l / 16,
        _HALF_SPAN: lambda right: right / 2,
    },
)
def span_central_deflection_from_slope(theta: float, l: float) -> float:
    """Mid-span deflection under a central load that turns each end through `theta`."""
    return theta * l / 3


@formula(
    "Length of each overhang",
    mistakes={
        _STRAIGHT: lambda n, l: n * l / 2,
        _ARC: lambda n, l: n * l / 4,
        _AS_CANTILEVER: lambda n, l: 2 * n * l / 3,
        "ratio of rise to sag taken upside down": lambda n, l: l / (3 * n),
    },
)
def overhang_for_tip_rise(n: float, l: float) -> float:
    """The bare overhang whose tip rises `n` times as far as a central load lowers the middle of the span."""
    return n * l / 3


@formula(
    "Slope at a support",
    mistakes={
        _LUMPED_AT_MIDDLE: lambda w, l, EI: w * l**3 / (16 * EI),
        _AS_CANTILEVER: lambda w, l, EI: w * l**3 / (6 * EI),
        _DEFLECTION_DIVISOR: lambda w, l, EI: 5 * w * l**3 / (384 * EI),
        _HALF_SPAN: lambda right: right / 8,
        _INTENSITY: lambda right, l: right / l,
    },
)
def span_uniform_slope(w: float, l: float, EI: float) -> float:
    """End slope of a simple span with a uniform load all along it."""
    return w * l**3 / (24 * EI)


@formula(
    "Deflection at mid-span",
    mistakes={
        _LUMPED_AT_MIDDLE: lambda w, l, EI: w * l**4 / (48 * EI),
        _AS_CANTILEVER: lambda w, l, EI: w * l**4 / (8 * EI),
        _SLOPE_DIVISOR: lambda w, l, EI: w * l**4 / (24 * EI),
        _FIVE_DROPPED: lambda right: right / 5,
        _INTENSITY: lambda right, l: right / l,
    },
)
def span_uniform_deflection(w: float, l: float, EI: float) -> float:
    """Mid-span deflection of a simple span with a uniform load all along it."""
    return 5 * w * l**4 / (384 * EI)


@formula(
    "Deflection at mid-span",
    mistakes={
        "only one load of the pair counted": lambda right: right / 2,
        "result for the pair doubled": lambda right: 2 * right,
        "both loads taken to act at mid-span": lambda W, l, EI: W * l**3 / (24 * EI),
        "deflection under a load given for that at mid-span": lambda W, a, l, EI: (
            W * a**2 * (3 * l - 4 * a) / (6 * EI)
        ),
    },
)
def span_pair_deflection(W: float, a: float, l: float, EI: float) -> float:
    """Mid-span deflection of a simple span with two loads `W`, one at `a` from each support."""
    _require_on_beam(a, l / 2)
    return W * a * (3 * l**2 - 4 * a**2) / (24 * EI)


@formula(
    "Greatest moment allowed",
    mistakes={
        "full depth taken as the distance to the outer fibre": lambda right: right / 2,
        "half the depth halved again": lambda right: 2 * right,
    },
)
def moment_at_stress_limit(sigma: float, I: float, h: float) -> float:
    """The moment that brings the outer fibres of a symmetric section, `h` deep, to the stress `sigma`."""
    return 2 * sigma * I / h


@formula(
    "Greatest uniform load",
    mistakes={
        _LUMPED_AT_MIDDLE: lambda right: right / 2,
        _AS_CANTILEVER: lambda right: right / 4,
        _BUILT_IN: lambda right: right * 12 / 8,
        _INTENSITY: lambda right, l: right * l,
    },
)
def span_uniform_load_for_moment(M: float, l: float) -> float:
    """The uniform load, all along a simple span, that causes a moment `M` at its middle."""
    return 8 * M / l**2


@formula("Radius of curvature")
def bent_beam_radius(M: float, EI: float) -> float:
    """Radius of the axis of a beam that was straight, where the moment is `M`."""
    return EI / M


@formula(
    "Deflection at mid-span",
    mistakes={
        "whole span taken as the half chord": lambda right: 4 * right,
        "radius taken for the diameter in the chord theorem": lambda right: 2 * right,
        "span halved twice": lambda right: right / 4,
    },
)
def circular_bend_deflection(l: float, R: float) -> float:
    """Mid-span deflection of a span that a constant moment bends to a shallow arc of radius `R`."""
    return l**2 / (8 * R)


@formula(
    "Combined flexural rigidity",
    mistakes={
        "second material left out": lambda E1, I1: E1 * I1,
        "first material left out": lambda E2, I2: E2 * I2,
        "mean of the moduli used for the whole section": lambda E1, I1, E2, I2: (E1 + E2) * (I1 + I2) / 2,
    },
)
def composite_rigidity(E1: float, I1: float, E2: float, I2: float) -> float:
    """EI of two materials that bend as one. Each second moment is about their common neutral axis."""
    return E1 * I1 + E2 * I2
