"""A beam as it is worked by hand: the forces on one side of a section, and Macaulay's brackets."""

from collections.abc import Iterable
from itertools import pairwise
from math import comb
from typing import NamedTuple

from mechbank.mechanics.beams._beam import Beam, Side
from mechbank.mechanics.beams._parts import Couple, DistributedLoad, Fixed, Load, PointLoad, Stretch
from mechbank.mechanics.beams._polynomials import crossings, derivative
from mechbank.mechanics.beams._stations import SAME_PLACE

_ROUNDING = 1e-10


class Term(NamedTuple):
    """`size`⟨x − `start`⟩ to the `power`, times the `unknown` if one is named."""

    size: float
    start: float
    power: int
    unknown: str = ""

    def at(self, x: float) -> float:
        """With the bracket kept, whatever its sign."""
        return self.size * (x - self.start) ** self.power

    def integrated(self) -> "Term":
        return self._replace(size=self.size / (self.power + 1), power=self.power + 1)

    def about(self, place: float) -> list["Term"]:
        """The same polynomial, in powers of x − `place`."""
        size, start, power, unknown = self
        return [
            Term(size * comb(power, n) * (place - start) ** (power - n), place, n, unknown)
            for n in range(power + 1)
        ]


def stretches(beam: Beam) -> list[Stretch]:
    return sorted(beam.EI) if isinstance(beam.EI, tuple) else [(0, beam.length, beam.EI)]


def least_rigidity(beam: Beam) -> float:
    return min(EI for _, _, EI in stretches(beam))


def rigidity_after(beam: Beam, x: float) -> float:
    return next(EI for _, end, EI in stretches(beam) if not is_before(beam, end, x))


def joints(beam: Beam) -> list[float]:
    """The ends, supports, hinges and steps."""
    steps = [x for stretch in stretches(beam) for x in stretch[:2]]
    return [0, beam.length, *(support.x for support in beam.supports), *beam.hinges, *steps]


def extent(load: Load) -> tuple[float, float]:
    return (load.start, load.end) if isinstance(load, DistributedLoad) else (load.x, load.x)


def walls(beam: Beam) -> list[float]:
    return sorted(support.x for support in beam.supports if isinstance(support, Fixed))


def redundancy(beam: Beam) -> int:
    return len(beam.supports) + len(walls(beam)) - len(beam.hinges) - 2


def same_place(beam: Beam, a: float, b: float) -> bool:
    return abs(a - b) <= SAME_PLACE * beam.length


def distinct(beam: Beam, places: Iterable[float]) -> list[float]:
    found: list[float] = []
    for x in sorted(places):
        if not (found and same_place(beam, x, found[-1])):
            found.append(x)
    return found


def is_before(beam: Beam, place: float, x: float, side: Side = "right") -> bool:
    """Whether `place` is left of a section just to that `side` of `x`. At an end it is inside the beam."""
    if same_place(beam, place, x):
        return same_place(beam, x, 0) or (side == "right" and not same_place(beam, x, beam.length))
    return place < x


def support_loads(beam: Beam) -> list[Load]:
    """What the supports put on the beam."""
    forces = [PointLoad(support.x, -beam.reaction(support.x)) for support in beam.supports]
    return [*forces, *(Couple(x, beam.fixing_moment(x)) for x in walls(beam))]


def clipped(load: DistributedLoad, low: float, high: float) -> DistributedLoad:
    start, end = max(low, load.start), min(high, load.end)
    gradient = (load.w_end - load.w_start) / (load.end - load.start)
    return DistributedLoad(start, end, *(load.w_start + gradient * (x - load.start) for x in (start, end)))


def cut(beam: Beam, loads: Iterable[Load], x: float, side: Side = "right") -> tuple[list[Load], list[Load]]:
    """The loads to the left of a section, and those to its right."""
    left: list[Load] = []
    right: list[Load] = []
    for load in loads:
        if not isinstance(load, DistributedLoad):
            (left if is_before(beam, load.x, x, side) else right).append(load)
            continue
        for part, kept in ((clipped(load, 0, x), left), (clipped(load, x, beam.length), right)):
            if part.end - part.start > SAME_PLACE * beam.length:
                kept.append(part)
    return left, right


def resultants(loads: Iterable[Load]) -> list[PointLoad]:
    """The forces, with each distributed load as a rectangle and a triangle at their centroids."""
    forces = []
    for load in loads:
        if isinstance(load, PointLoad):
            forces.append(load)
        elif isinstance(load, DistributedLoad):
            length, even = load.end - load.start, min(load.w_start, load.w_end, key=abs)
            share = 2 / 3 if even == load.w_start else 1 / 3
            forces.append(PointLoad(load.start + length / 2, even * length))
            forces.append(
                PointLoad(
                    load.start + share * length, (load.w_start + load.w_end) * length / 2 - even * length
                )
            )
    return [force for force in forces if force.force]


def moment_terms(loads: Iterable[Load]) -> list[Term]:
    """The sagging moment that the loads give to their right."""
    terms = []
    for load in loads:
        if isinstance(load, PointLoad):
            terms.append(Term(-load.force, load.x, 1))
        elif isinstance(load, Couple):
            terms.append(Term(load.moment, load.x, 0))
        else:
            gradient = (load.w_end - load.w_start) / (load.end - load.start)
            terms += [Term(-load.w_start / 2, load.start, 2), Term(-gradient / 6, load.start, 3)]
            terms += [Term(load.w_end / 2, load.end, 2), Term(gradient / 6, load.end, 3)]
    return [term for term in terms if term.size]


def curvature_terms(beam: Beam, moment: Iterable[Term]) -> list[Term]:
    """M/EI times the least EI. At each step, what has begun is begun again for the change in 1/EI."""
    least, terms = least_rigidity(beam), []
    for term in moment:
        scale = 0.0
        for start, end, EI in stretches(beam):
            if is_before(beam, end, term.start) or same_place(beam, term.start, beam.length):
                continue
            change, scale, first = least / EI - scale, least / EI, not scale
            scaled = term._replace(size=term.size * change)
            terms += [scaled] if first else scaled.about(start)
    return [term for term in terms if term.size]


def stations(beam: Beam) -> list[float]:
    """Where anything acts, starts or stops."""
    return distinct(beam, [*joints(beam), *(x for load in beam.loads for x in extent(load))])


def polynomial(beam: Beam, terms: Iterable[Term], start: float) -> list[float]:
    """A moment as coefficients of the powers of x − `start`, from there to the next station."""
    parts = [part for term in terms if is_before(beam, term.start, start) for part in term.about(start)]
    sizes = [[part.size for part in parts if part.power == power] for power in range(4)]
    return [sum(alike) if abs(sum(alike)) > _ROUNDING * sum(map(abs, alike)) else 0.0 for alike in sizes]


def turning_places(beam: Beam) -> list[float]:
    """Where the moment can peak: the stations, and between them wherever the shear is zero."""
    moment, places = moment_terms([*support_loads(beam), *beam.loads]), stations(beam)
    for start, end in pairwise(stations(beam)):
        places += [start + t for t in crossings(derivative(polynomial(beam, moment, start)), end - start)]
    return distinct(beam, places)


def steepest(beam: Beam) -> tuple[float, Side]:
    """The slope turns only at an end, at a hinge, or where the moment changes sign."""
    places = sorted([0.0, beam.length, *beam.hinges, *beam.contraflexure()])
    sides: tuple[Side, Side] = ("left", "right")
    return max(
        ((x, side) for x in places for side in sides), key=lambda at: float(f"{abs(beam.slope(*at)):.11g}")
    )


def deflection_peaks(beam: Beam) -> list[float]:
    """The free ends and the hinges that move, and wherever else the slope changes sign."""
    curvature = curvature_terms(beam, moment_terms([*support_loads(beam), *beam.loads]))
    places = [0.0, beam.length, *beam.hinges]
    for start, end in pairwise(stations(beam)):
        rise = [size / (power + 1) for power, size in enumerate(polynomial(beam, curvature, start))]
        slope = [least_rigidity(beam) * beam.slope(start), *rise]
        places += [start + t for t in crossings(slope, end - start)] + [start] * (not slope[0])
    return [x for x in distinct(beam, places) if beam.deflection(x)]
