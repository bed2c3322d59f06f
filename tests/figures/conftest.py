"""A call of every figure, as a template would write it, over wide ranges of givens."""

import math
import random

import pytest

import mechbank.figures.catalogue  # noqa: F401
from mechbank._support.units import quantity_text, unit_of
from mechbank.figures.registry import FIGURES, Measure
from mechbank.mechanics import beams

ENDS = ["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free"]


def given(value, unit=""):
    return Measure(value * unit_of(unit).size, quantity_text(value, unit, 6), unit)


def values(chance):
    def some(low, high, unit=""):
        return given(float(f"{low * (high / low) ** chance.random():.{chance.choice([2, 2, 3])}g}"), unit)

    l = given(chance.randrange(8, 61) / 4, "m")
    a, c, x = (given(k / 20, "m") for k in sorted(chance.sample(range(1, round(20 * l)), 3)))
    D, d, r = some(160, 1500, "mm"), some(10, 100, "mm"), some(105, 150, "mm")
    return {
        "l": l,
        "a": a,
        "c": c,
        "x": x,
        "D": D,
        "d": d,
        "r": r,
        "l2": some(0.2, 9, "m"),
        **{name: some(20, 900, "mm") for name in ("b", "h", "R", "e")},
        **{name: some(0.5, 1500, "kN") for name in ("W", "P")},
        "t": some(0.25, 40, "mm"),
        "w": some(0.5, 120, "kN/m"),
        "M": some(0.5, 900, "kN*m"),
        "p": some(0.2, 120, "MPa"),
        "A": some(100, 9000, "mm**2"),
        "I": some(1e6, 9e8, "mm**4"),
        "n": given(chance.randrange(2, 20)),
        "eta": some(0.3, 0.95),
        "N": some(100, 9000, "rpm"),
        "alpha": some(10, 35, "degree"),
        "EI": 2e7,
        "ends": chance.choice(ENDS),
        "sense": chance.choice(["opening", "closing"]),
        "load": chance.choice(["tensile", "compressive"]),
        "L": Measure(3, symbol="l"),
        "F": Measure(math.pi * 1e3, symbol="W"),
        "s": Measure(1, symbol="a"),
    }


def simple(loads, l="l", EI="EI"):
    return f"Beam({l}, {EI}, [Pin(0), Roller({l})], loads=[{loads}])"


def cantilever(loads, l="l", EI="EI"):
    return f"Beam({l}, {EI}, [Fixed(0)], loads=[{loads}])"


STACKED = "PointLoad(a, W), PointLoad(a, P), DistributedLoad(0, l, w, w), DistributedLoad(c, l, 0, w)"
MIXED = simple("PointLoad(a, W), DistributedLoad(c, l, w, w)")
OVERHANG = "Beam(l + l2, EI, [Pin(0), Roller(l)], loads=[DistributedLoad(0, l, w, w), PointLoad(l + l2, W)])"
HINGED = "Beam(l, EI, [Fixed(0), Roller(l)], [c], [PointLoad(a, W), Couple(l, M)])"
STEPPED = cantilever("Couple(l, label(-M, M))", EI="[(0, c, 2 * EI), (c, l, EI)]")
SYMBOLIC = cantilever("DistributedLoad(0, L, label(F, 'w'), 0), PointLoad(s, label(2 * F, '2W'))", "L")

CALLS = [
    f"beam_figure({MIXED}, points=[point_at(x, 'C')])",
    f"beam_figure({cantilever('PointLoad(l, W), DistributedLoad(0, a, w, w)')}, section=rectangle(b, h))",
    f"beam_figure({simple('PointLoad(l / 2, W), Couple(0, M)')}, section=i_section(b, h, t, t))",
    f"beam_figure({simple('PointLoad(a, W), PointLoad(c, P), PointLoad(x, label(-W, W))')})",
    f"beam_figure({simple(STACKED)})",
    f"beam_figure({OVERHANG}, lengths=[l, l2])",
    f"beam_figure({HINGED})",
    f"beam_figure({STEPPED}, parts=[I, I])",
    f"beam_figure({SYMBOLIC})",
    "beam_figure(Beam(l, EI, [Fixed(0), Roller(c), Fixed(l)], loads=[Couple(a, M), PointLoad(x, W)]))",
    f"beam_diagrams({MIXED})",
    f"beam_diagrams({OVERHANG})",
    f"beam_diagrams({HINGED}, values='times EI')",
    f"beam_diagrams({STEPPED}, show=['curvature', 'deflection'])",
    f"beam_diagrams({SYMBOLIC})",
    f"conjugate_beam({HINGED})",
    f"conjugate_beam({OVERHANG})",
    "curved_stress(d, D, p * 2, -p)",
    "column(l, ends, tube(D, d), load=P)",
    "column(l, ends, tube(D, t=t), load=P, e=e)",
    "column(l, ends, i_section(b, h, t, t))",
    "side_by_side([column('l', each, shape='buckled') for each in ENDS], captions=['a', 'b', 'c', 'd'])",
    "cross_section(rectangle(b, h), load=W, e=e)",
    "cross_section(rectangle(b, h), layer=d)",
    "cross_section(circle(d), load='P', e='e')",
    "cross_section(t_section(b, h, t, t))",
    "cross_section(trapezium(b, d, h))",
    "cross_section(triangle('B', 'D'))",
    "cross_section(flitched(b, h, t))",
    "axial_bar([segment(l, d), segment(l2, D), segment(a, r)], pull=P)",
    "axial_bar([segment(l)], push=P, section=rectangle(b, b))",
    "axial_bar([segment(l, area=A), segment(l2, area=label(2 * A, '2A')), segment(a, area=A)], forces=["
    "force_at('A', P, 'left'), force_at('B', F, 'right'), force_at('C', W, 'left'), "
    "force_at('D', W, 'right')])",
    "bar_between_walls(l, d, t)",
    "shaft([segment(l, D), segment(l2, d)], torques=[torque_at('B', M)], fixed='left')",
    "shaft([segment(a, d), segment(l - a, d)], torques=[torque_at('C', M)], fixed='both', "
    "letters='ACB', overall=l)",
    "shaft([segment(l, D, d)], torque=M)",
    "shaft([segment(l)], torque=M, fixed='left', section=sleeved(D, d))",
    "shaft([segment(d=d)], torque=M, moment=M)",
    "coupling(d, D, t, n)",
    "coupling('d', D, t)",
    "keyed_shaft(d, h, t, M)",
    "curved_bar(rectangle(b, h), R, M, sense)",
    "curved_bar(tube(D, t=t), 'R', angle=alpha)",
    "c_frame(rectangle(b, h), R, e, P, sense)",
    "c_frame(t_section(b, h, t, t), R, e, P, sense)",
    "slit_ring(circle(d), R, P, sense)",
    "hook(trapezium(D, d, h), R, P)",
    "hook(trapezium(D, d, h), R, P, a=e)",
    "hook(trapezium(D, d, h), R, P, e=t)",
    "hook(triangle('B', 'D'), 'R_1', 'P')",
    "closed_ring(circle(d), R, P, load)",
    "chain_link(circle(d), R, h, P)",
    "helical_spring(coil(t, D, n), W, load)",
    "helical_spring(coil(t, n=n, R=R, alpha=alpha), W, load, torque=M)",
    "helical_spring(coil('d', inside=D), torque='T')",
    "springs_in_series(coil(t, D, n), coil('d_2', d, n), W)",
    "nested_springs(coil(t, D), coil(t, d), W)",
    "falling_weight(coil(t, D, n), W, h)",
    "safety_valve(coil('d', D), d, p)",
    "spiral_spring(b, t, l, M)",
    "semi_elliptic_spring(l, b, t, n, W)",
    "semi_elliptic_spring(l, b, t, 'n', W, h)",
    "quarter_elliptic_spring(l, b, t, load=W)",
    "quarter_elliptic_spring(l, b, t, n, W, h)",
    "thin_cylinder(D, t, l, p, seams=[eta, eta])",
    "thin_cylinder(t=t, l=l, p=p, outside=D)",
    "thin_cylinder('d', 't', 'l', 'p', stresses=['σ_h', 'σ_l'])",
    "pipe(d, t, p)",
    "capsule(D, t, l, p, 't_end')",
    "thin_sphere(D, t, p)",
    "thin_sphere(t=t, p=p, r=R)",
    "wound_cylinder(D, t, t, p)",
    "tank(D, l, 't')",
    "thick_cylinder(d, D, p, r)",
    "thick_cylinder(d, p=p, t='t')",
    "compound_cylinder(d, r, D, p)",
    "rotating_ring(D, N)",
    "rotating_disc(D, N, r=r)",
    "rotating_disc(D, N, d)",
]


def evaluate(call, seed=0, **changes):
    names = {**vars(beams), **FIGURES, **values(random.Random(f"{call}{seed}")), "given": given, "ENDS": ENDS}
    return eval(call, names | changes)


@pytest.fixture
def draw():
    """`draw("column(l, ends)", seed, l=...)` evaluates a call on seeded givens."""
    return evaluate


@pytest.fixture(params=CALLS, ids=[f"{index}-{call.split('(')[0]}" for index, call in enumerate(CALLS)])
def call(request):
    return request.param


@pytest.fixture
def calls():
    return CALLS
