"""What students get for a beam when they go wrong. One that cannot be made on a beam raises ValueError."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, PointLoad
from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._parts import Load
from mechbank.mechanics.beams._terms import (
    Term,
    curvature_terms,
    cut,
    extent,
    least_rigidity,
    moment_terms,
    redundancy,
    resultants,
    support_loads,
    turning_places,
    walls,
)


def _reloaded(beam: Beam, loads: Sequence[Load]) -> Beam:
    return Beam(beam.length, beam.EI, beam.supports, beam.hinges, loads)


def resupported(beam: Beam, supports: Sequence[Fixed]) -> Beam:
    return Beam(beam.length, beam.EI, supports, (), beam.loads)


def _point_loads_as(beam: Beam, instead: Callable[[PointLoad], Load]) -> Beam:
    return _reloaded(beam, [instead(load) if isinstance(load, PointLoad) else load for load in beam.loads])


def point_loads_moved(beam: Beam, x: float) -> Beam:
    return _point_loads_as(beam, lambda load: PointLoad(x, load.force))


def point_loads_spread(right: Beam) -> Beam:
    l = right.length
    return _point_loads_as(right, lambda load: DistributedLoad(0, l, load.force / l, load.force / l))


def arms_from_inner_support(right: Beam) -> Beam:
    support = right.supports[1].x

    def moved(load: Load) -> Load:
        if extent(load)[1] <= support or extent(load)[0] < support or isinstance(load, Couple):
            return load
        if isinstance(load, PointLoad):
            return replace(load, x=load.x - support)
        return replace(load, start=load.start - support, end=load.end - support)

    return _reloaded(right, [moved(load) for load in right.loads])


def mirrored(right: Beam) -> Beam:
    l = right.length

    def mirror(load: Load) -> Load:
        if isinstance(load, DistributedLoad):
            return DistributedLoad(l - load.end, l - load.start, load.w_end, load.w_start)
        return load if load.x == l and walls(right) else replace(load, x=l - load.x)  # A tip is not mistaken.

    return _reloaded(right, [mirror(load) for load in right.loads])


def last_load_left_out(right: Beam) -> Beam:
    if len(right.loads) < 2:
        raise ValueError("there is only one load")
    return _reloaded(right, right.loads[:-1])


def total_load(beam: Beam) -> float:
    return sum(force.force for force in resultants(beam.loads))


def other_reaction(beam: Beam, right: float) -> float:
    first, second = beam.supports
    return beam.reaction(first.x) + beam.reaction(second.x) - right


def zero_shear(beam: Beam) -> float:
    """Where the moment sags most."""
    return max(turning_places(beam), key=beam.moment)


def mid_span(beam: Beam) -> float:
    first, second = beam.supports
    return (first.x + second.x) / 2


def under_heaviest_load(beam: Beam) -> float:
    return max((load for load in beam.loads if isinstance(load, PointLoad)), key=lambda load: load.force).x


def with_left_reaction(beam: Beam, R: float | None) -> Beam:
    """A beam with the shear and moment that follow, from the left, if the leftmost reaction is `R`."""
    first = min(support.x for support in beam.supports)
    if R is None or abs(R - beam.reaction(first)) <= 1e-12 * abs(R):
        return beam
    loads = [*beam.loads, *support_loads(beam), PointLoad(first, beam.reaction(first) - R)]
    return Beam(beam.length, 1.0, [Fixed(beam.length)], (), loads)


def _counted(beam: Beam, x: float, side: Side) -> tuple[list[PointLoad], list[PointLoad], int]:
    """The forces on the side that a student works from, the others, and 1 for left or -1 for right."""
    left, right = (resultants(loads) for loads in cut(beam, beam.loads, x, side))
    return (right, left, -1) if beam.supports == (Fixed(0),) else (left, right, 1)


def shear_without_nearest_load(beam: Beam, x: float, side: Side, right: float) -> float:
    counted, _, sense = _counted(beam, x, side)
    return right + sense * min(counted, key=lambda load: abs(load.x - x)).force


def shear_with_next_load(beam: Beam, x: float, side: Side, right: float) -> float:
    _, others, sense = _counted(beam, x, side)
    return right - sense * min(others, key=lambda load: abs(load.x - x)).force


def moment_without_nearest_load(beam: Beam, x: float, side: Side, right: float) -> float:
    counted = [load for load in _counted(beam, x, side)[0] if load.x != x]
    nearest = min(counted, key=lambda load: abs(load.x - x))
    return right + nearest.force * abs(nearest.x - x)


def moment_with_other_loads(beam: Beam, x: float, side: Side, right: float) -> float:
    return right - sum(load.force * abs(load.x - x) for load in _counted(beam, x, side)[1])


def moment_with_arms_from_end(beam: Beam, x: float, side: Side, right: float) -> float:
    counted = [load for load in _counted(beam, x, side)[0] if load.x != x]
    return right + sum(load.force * (abs(load.x - x) - load.x) for load in counted)


def _undivided(term: Term) -> Term:
    return term._replace(power=term.power + 1)


def misintegrated(
    order: int,
    *,
    first: Callable[[Term], Term] = Term.integrated,
    second: Callable[[Term], Term] = Term.integrated,
    keep_negative: bool = False,
) -> Callable[[Beam, float], float]:
    """The slope (`order` 1) or deflection (2), with the constants fitted to a faulty integration."""

    def value(beam: Beam, x: float) -> float:
        if beam.hinges or redundancy(beam):
            raise ValueError("two constants are not enough for this beam")
        moment = moment_terms([*support_loads(beam), *beam.loads])
        slope = [first(term) for term in curvature_terms(beam, moment)]
        deflection = [second(term) for term in slope]

        def total(terms: list[Term], at: float, keep: bool = False) -> float:
            return sum(term.at(at) for term in terms if keep or term.start < at)

        a, b = beam.supports[0].x, beam.supports[-1].x
        C1 = -total(slope, a) if walls(beam) else (total(deflection, a) - total(deflection, b)) / (b - a)
        if order == 1:
            return (total(slope, x, keep_negative) + C1) / least_rigidity(beam)
        return (total(deflection, x, keep_negative) - total(deflection, a) + C1 * (x - a)) / least_rigidity(
            beam
        )

    return value


def slope_at_a_free_turning_end(beam: Beam) -> float:
    return beam.slope(beam.length if 0 in walls(beam) else 0)


def from_first_support(beam: Beam, x: float) -> float:
    return x - min(support.x for support in beam.supports)


LEVEL_END = "slope taken as zero at an end that is free to turn"
UNDIVIDED = "divisor left out in integrating the moment"
NEGATIVE_BRACKET = "Macaulay bracket kept when negative"

SLOPE: dict[str, Callable[..., float]] = {
    LEVEL_END: lambda beam, right: right - slope_at_a_free_turning_end(beam),
    UNDIVIDED: misintegrated(1, first=_undivided),
    NEGATIVE_BRACKET: misintegrated(1, keep_negative=True),
}
DEFLECTION: dict[str, Callable[..., float]] = {
    LEVEL_END: lambda beam, x, right: right - slope_at_a_free_turning_end(beam) * from_first_support(beam, x),
    UNDIVIDED: misintegrated(2, first=_undivided),
    "divisor left out in the second integration": misintegrated(2, second=_undivided),
    NEGATIVE_BRACKET: misintegrated(2, keep_negative=True),
}
