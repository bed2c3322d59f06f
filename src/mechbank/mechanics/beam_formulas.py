"""Beams for templates: loads, the beams that carry them, and what may be asked of one.

Places are measured from the left end. Loads are positive downward and couples clockwise; reactions and
deflections upward; moments sagging. A beam with no `EI` has statics only, or deflections times EI.
"""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from mechbank.mechanics import _beam_mistakes as wrong
from mechbank.mechanics._formula import Alternatives, Function, formula
from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller
from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._lettered import LetteredBeam
from mechbank.mechanics.beams._parts import Load, Stretch, Support
from mechbank.mechanics.beams._polynomials import product_integral
from mechbank.mechanics.beams._terms import (
    least_rigidity,
    moment_terms,
    polynomial,
    rigidity_after,
    stations,
    steepest,
    support_loads,
)

Rigidity = float | Sequence[Stretch]

_LOAD_LEFT_OUT = "one load left out"
_MIRRORED = "loads placed from the wrong end"
_SPREAD = "point load treated as spread along the beam"
_NEAREST_LEFT_OUT = "load nearest the section left out"
_OTHER_SIDE = "load on the other side of the section counted"
_AT_MID_SPAN = "greatest value assumed to be at mid-span"
_UNDER_LOAD = "greatest value assumed to be under the heaviest point load"


def _general(finds: str, mistakes: Alternatives | None = None) -> Callable[[Function], Function]:
    return formula(finds, mistakes=mistakes, general=True)


@_general("Point load")
def point_load(W: float, x: float) -> PointLoad:
    """A force `W` at `x`, positive downward."""
    return PointLoad(x, W)


@_general(
    "Uniform load",
    mistakes={
        "uniform load lumped at its middle": lambda w, start, end: PointLoad(
            (start + end) / 2, w * (end - start)
        ),
        "uniform load lumped at its far end": lambda w, start, end: PointLoad(end, w * (end - start)),
    },
)
def uniform_load(w: float, start: float, end: float) -> DistributedLoad:
    """A load of `w` per unit length from `start` to `end`, positive downward."""
    return DistributedLoad(start, end, w, w)


@_general(
    "Triangular load",
    mistakes={
        "triangular load taken the wrong way round": lambda right: DistributedLoad(
            right.start, right.end, right.w_end, right.w_start
        ),
        "triangular load taken as uniform at its peak": lambda w, right: uniform_load(
            w, right.start, right.end
        ),
        "triangular load taken as uniform at its mean": lambda w, right: uniform_load(
            w / 2, right.start, right.end
        ),
    },
)
def triangular_load(w: float, zero: float, peak: float) -> DistributedLoad:
    """A load that grows from nothing at the place `zero` to `w` per unit length at the place `peak`."""
    return DistributedLoad(zero, peak, 0.0, w) if zero < peak else DistributedLoad(peak, zero, w, 0.0)


@_general("Couple", mistakes={"couple taken in the wrong sense": lambda M, x: Couple(x, -M)})
def couple(M: float, x: float) -> Couple:
    """A couple `M` at `x`, positive clockwise."""
    return Couple(x, M)


@_general("Support")
def pin_at(x: float) -> Pin:
    """A pinned support, for `supported_beam`."""
    return Pin(x)


@_general("Support")
def roller_at(x: float) -> Roller:
    """A roller, for `supported_beam`. It can hold the beam down as well as up."""
    return Roller(x)


@_general("Support")
def fixed_at(x: float) -> Fixed:
    """A built-in support, for `supported_beam`."""
    return Fixed(x)


@_general("Flexural rigidity")
def flexural_rigidity(E: float, I: float) -> float:
    """EI of a beam of one material."""
    return E * I


@_general(
    "Flexural rigidity",
    mistakes={
        "the smaller I used throughout": lambda rigidities: min(rigidities),
        "the larger I used throughout": lambda rigidities: max(rigidities),
    },
)
def stepped_rigidity(lengths: Sequence[float], rigidities: Sequence[float]) -> Rigidity:
    """The `EI` of a stepped beam, from the length and the rigidity of each part, from the left."""
    if len(lengths) != len(rigidities):
        raise ValueError("a stepped beam needs one rigidity for each length")
    ends = pairwise([0.0, *accumulate(lengths)])
    return tuple((start, end, EI) for (start, end), EI in zip(ends, rigidities, strict=True))


@_general(
    "Beam",
    mistakes={
        "point load taken to act at mid-span": lambda right: wrong.point_loads_moved(right, right.length / 2),
        _SPREAD: wrong.point_loads_spread,
        _MIRRORED: wrong.mirrored,
        _LOAD_LEFT_OUT: wrong.last_load_left_out,
        "simple supports taken as built in": lambda right: wrong.resupported(
            right, [Fixed(0), Fixed(right.length)]
        ),
    },
)
def simply_supported(l: float, loads: Sequence[Load], EI: Rigidity = 1.0, letters: str | None = None) -> Beam:
    """A span `l` with a pin at its left end and a roller at its right."""
    return LetteredBeam(l, EI, [Pin(0.0), Roller(l)], (), loads, letters)


@_general(
    "Beam",
    mistakes={
        "point load taken to act at the free end": lambda right: wrong.point_loads_moved(right, right.length),
        _SPREAD: wrong.point_loads_spread,
        _MIRRORED: wrong.mirrored,
        _LOAD_LEFT_OUT: wrong.last_load_left_out,
    },
)
def cantilever(l: float, loads: Sequence[Load], EI: Rigidity = 1.0, letters: str | None = None) -> Beam:
    """A beam of length `l`, built in at its left end."""
    return LetteredBeam(l, EI, [Fixed(0.0)], (), loads, letters)


@_general(
    "Beam",
    mistakes={
        "overhang treated as built in at its support": lambda right: wrong.resupported(
            right, [Fixed(support.x) for support in right.supports]
        ),
        "overhang's lever arm taken from the wrong support": wrong.arms_from_inner_support,
        _LOAD_LEFT_OUT: wrong.last_load_left_out,
    },
)
def overhanging(
    l: float,
    a: float,
    loads: Sequence[Load],
    EI: Rigidity = 1.0,
    left: float = 0.0,
    letters: str | None = None,
) -> Beam:
    """A span `l` with an overhang `a` on the right, and one of length `left` on the left."""
    span_end = left + l if left else l  # A sum would lose the label that a figure prints.
    return LetteredBeam(span_end + a, EI, [Pin(left), Roller(span_end)], (), loads, letters)


@_general("Beam", mistakes={_LOAD_LEFT_OUT: wrong.last_load_left_out})
def supported_beam(
    l: float,
    supports: Sequence[Support],
    loads: Sequence[Load],
    EI: Rigidity = 1.0,
    hinges: Sequence[float] = (),
    letters: str | None = None,
) -> Beam:
    """Any beam of overall length `l`: propped, built in, continuous or hinged."""
    return LetteredBeam(l, EI, supports, hinges, loads, letters)


@_general(
    "Reaction",
    mistakes={
        "load shared equally between the supports": lambda beam: wrong.total_load(beam) / len(beam.supports),
        "reactions swapped": wrong.other_reaction,
    },
)
def reaction(beam: Beam, x: float) -> float:
    """The force from the support at `x`, positive upward."""
    return beam.reaction(x)


@_general(
    "Shear force",
    mistakes={
        _NEAREST_LEFT_OUT: wrong.shear_without_nearest_load,
        _OTHER_SIDE: wrong.shear_with_next_load,
        "sign of the shear force reversed": lambda right: -right,
    },
)
def shear(beam: Beam, x: float, side: Side = "right", R: float | None = None) -> float:
    """Just to one `side` of `x`, positive when the forces on the left add up upward. `R` is as for moment."""
    return wrong.with_left_reaction(beam, R).shear(x, side)


@_general(
    "Bending moment",
    mistakes={
        _NEAREST_LEFT_OUT: wrong.moment_without_nearest_load,
        _OTHER_SIDE: wrong.moment_with_other_loads,
        "lever arms measured from the left end, not from the section": wrong.moment_with_arms_from_end,
        "sagging and hogging confused": lambda right: -right,
    },
)
def moment(beam: Beam, x: float, side: Side = "right", R: float | None = None) -> float:
    """At `x`, positive when sagging. Pass the leftmost reaction as `R`, for follow-through marks."""
    return wrong.with_left_reaction(beam, R).moment(x, side)


@_general("Slope", mistakes=wrong.SLOPE)
def slope(beam: Beam, x: float, side: Side = "right") -> float:
    """At `x`, in radians, positive when the beam rises to the right. `side` matters at a hinge."""
    return beam.slope(x, side)


@_general("Deflection", mistakes=wrong.DEFLECTION)
def deflection(beam: Beam, x: float) -> float:
    """At `x`, positive upward."""
    return beam.deflection(x)


@_general("Slope times EI")
def EI_slope(beam: Beam, x: float, side: Side = "right") -> float:
    """The slope times EI (the least, if the beam is stepped)."""
    return least_rigidity(beam) * slope(beam, x, side)


@_general("Deflection times EI")
def EI_deflection(beam: Beam, x: float) -> float:
    """The deflection times EI (the least, if the beam is stepped)."""
    return least_rigidity(beam) * deflection(beam, x)


@_general("Greatest shear force")
def greatest_shear(beam: Beam) -> float:
    """The greatest magnitude of the shear force."""
    return abs(beam.greatest_shear().value)


@_general(
    "Place of the greatest moment",
    mistakes={_AT_MID_SPAN: wrong.mid_span, _UNDER_LOAD: wrong.under_heaviest_load},
)
def greatest_moment_place(beam: Beam) -> float:
    """Where the moment of either sign is greatest; the leftmost, if several places tie."""
    return beam.greatest_moment().x


@_general("Greatest bending moment")
def greatest_moment(beam: Beam) -> float:
    """The greatest magnitude of the bending moment."""
    x = greatest_moment_place(beam)
    return max(abs(moment(beam, x, "left")), abs(moment(beam, x, "right")))


@_general("Greatest slope")
def greatest_slope(beam: Beam) -> float:
    """The greatest magnitude of the slope."""
    return abs(slope(beam, *steepest(beam)))


@_general(
    "Place of the greatest deflection",
    mistakes={_AT_MID_SPAN: wrong.mid_span, _UNDER_LOAD: wrong.under_heaviest_load},
)
def greatest_deflection_place(beam: Beam) -> float:
    """Where the deflection, up or down, is greatest; the leftmost, if several places tie."""
    return beam.greatest_deflection().x


@_general("Greatest deflection")
def greatest_deflection(beam: Beam) -> float:
    """The greatest magnitude of the deflection."""
    return abs(deflection(beam, greatest_deflection_place(beam)))


@_general("Point of contraflexure", mistakes={"contraflexure confused with zero shear": wrong.zero_shear})
def contraflexure(beam: Beam, number: float = 1, R: float | None = None) -> float:
    """Where the moment changes sign for the `number`th time from the left. `R` is as in `moment`."""
    points = wrong.with_left_reaction(beam, R).contraflexure()
    if number not in range(1, len(points) + 1):
        raise ValueError(f"the beam has no point of contraflexure number {number:g}")
    return points[int(number) - 1]


@_general("Strain energy", mistakes={"half left out of the strain energy": lambda right: 2 * right})
def beam_strain_energy(beam: Beam) -> float:
    """The energy stored in bending, ∫M²/(2EI) dx. Shear is neglected."""
    terms, energy = moment_terms([*support_loads(beam), *beam.loads]), 0.0
    for start, end in pairwise(stations(beam)):
        M = polynomial(beam, terms, start)
        energy += product_integral(M, M, end - start) / (2 * rigidity_after(beam, start))
    return energy
