"""Any spring whose load `W` is proportional to its deflection `delta`: energy, impact and pairs."""

from math import sqrt

from mechbank.mechanics._formula import formula
from mechbank.mechanics.rounding import round_down, round_up

_HALF_DROPPED = "the half dropped from the stored energy"
_HALF_TWICE = "the half in the stored energy applied twice"
_FALL_FORGOTTEN = "the further fall during the deflection forgotten"
_FALL_SUBTRACTED = "the deflection taken from the fall, not added to it"
_SERIES_FOR_PARALLEL = "series and parallel exchanged"


@formula("Stiffness")
def spring_stiffness(W: float, delta: float) -> float:
    """Load for each unit of deflection."""
    return W / delta


@formula("Deflection")
def spring_deflection(W: float, k: float) -> float:
    """Deflection under a load that is applied gradually."""
    return W / k


@formula("Load")
def spring_load(k: float, delta: float) -> float:
    """Steady load that holds a deflection."""
    return k * delta


@formula(
    "Energy stored", mistakes={_HALF_DROPPED: lambda right: 2 * right, _HALF_TWICE: lambda right: right / 2}
)
def spring_energy(W: float, delta: float) -> float:
    """Energy stored at a load and its deflection, or at a torque and its angle."""
    return W * delta / 2


@formula(
    "Equivalent steady load",
    mistakes={_HALF_DROPPED: lambda right: right / 2, _HALF_TWICE: lambda right: 2 * right},
)
def spring_load_for_energy(U: float, delta: float) -> float:
    """Greatest load in a spring that stores `U` over a travel `delta`, starting unloaded."""
    return 2 * U / delta


@formula(
    "Kinetic energy",
    mistakes={
        "weight used as mass": lambda W, v: W * v**2 / 2,
        "the half dropped from the kinetic energy": lambda right: 2 * right,
    },
)
def moving_weight_energy(W: float, v: float, g: float) -> float:
    """Kinetic energy of a body that weighs `W`."""
    return W * v**2 / (2 * g)


@formula(
    "Greatest deflection under the impact",
    mistakes={
        _FALL_FORGOTTEN: lambda delta, h: sqrt(2 * h * delta),
        _HALF_DROPPED: lambda delta, h: delta * (1 + sqrt(1 + 4 * h / delta)) / 2,
        _HALF_TWICE: lambda delta, h: 2 * delta * (1 + sqrt(1 + h / delta)),
        "the fall ignored, as for a load applied suddenly": lambda delta: 2 * delta,
        "the weight treated as a steady load": lambda delta: delta,
        "steady deflection added again to the impact deflection": lambda right, delta: right + delta,
    },
)
def spring_impact_deflection(delta: float, h: float) -> float:
    """Peak deflection of a light spring when a weight, of steady deflection `delta`, falls `h` on to it."""
    return delta * (1 + sqrt(1 + 2 * h / delta))


@formula(
    "Height of the fall",
    mistakes={
        _FALL_FORGOTTEN: lambda U, W: U / W,
        _FALL_SUBTRACTED: lambda U, W, delta: U / W + delta,
        "the further fall during the deflection counted twice": lambda right, delta: right - delta,
    },
)
def spring_drop_height(U: float, W: float, delta: float) -> float:
    """Height above a light, unloaded spring from which a weight `W` deflects it `delta` and stores `U`."""
    return U / W - delta


@formula("Stiffness in series", mistakes={_SERIES_FOR_PARALLEL: lambda k1, k2: k1 + k2})
def series_stiffness(k1: float, k2: float) -> float:
    """Stiffness of two springs that carry the same load."""
    return k1 * k2 / (k1 + k2)


@formula("Stiffness in parallel", mistakes={_SERIES_FOR_PARALLEL: lambda k1, k2: k1 * k2 / (k1 + k2)})
def parallel_stiffness(k1: float, k2: float) -> float:
    """Stiffness of two springs that deflect alike."""
    return k1 + k2


@formula(
    "Stiffness of the second spring",
    mistakes={
        "stiffnesses subtracted, not their reciprocals": lambda k, k1: k1 - k,
        "reciprocals of the stiffnesses added, not subtracted": lambda k, k1: k * k1 / (k1 + k),
        "the pair's stiffness used for one spring": lambda k: k,
    },
)
def series_partner_stiffness(k: float, k1: float) -> float:
    """Stiffness that makes `k` in series with `k1`."""
    if k >= k1:
        raise ValueError("springs in series are less stiff than either alone, so k must be below k1")
    return k * k1 / (k1 - k)


@formula(
    "Share of the load",
    mistakes={
        "load shared equally": lambda W: W / 2,
        "the larger share given to the softer spring": lambda W, right: W - right,
        "the whole load put on each spring, as in series": lambda W: W,
    },
)
def parallel_spring_load(W: float, ratio: float) -> float:
    """Share of `W` taken by a spring that is `ratio` times as stiff as the one in parallel with it."""
    return W * ratio / (1 + ratio)


@formula("Whole number needed", mistakes={"count rounded down": lambda n: round_down(n)})
def spring_whole_count(n: float) -> float:
    """A number of coils or plates, rounded up."""
    return round_up(n)
