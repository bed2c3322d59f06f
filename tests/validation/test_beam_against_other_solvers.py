"""`Beam` on seeded random beams, against PyNite's finite elements and against exact fractions."""

from fractions import Fraction
from itertools import pairwise

import pytest
from Pynite import FEModel3D

from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, PointLoad
from mechbank.mechanics.beams._terms import redundancy
from tests.mechanics.random_beams import random_description, stable_beams


def test_the_random_beams_are_of_every_kind():
    beams = stable_beams()
    assert len(beams) >= 400
    assert sum(bool(beam.hinges) for beam in beams) >= 100
    assert sum(len(beam.EI) > 1 for beam in beams) >= 100
    assert sum(redundancy(beam) > 0 for beam in beams) >= 100
    assert sum(redundancy(beam) == 0 for beam in beams) >= 50


def pynite_model(beam):
    nodes = sorted(
        {beam.length, *beam.hinges, *(step[0] for step in beam.EI), *(support.x for support in beam.supports)}
        | {x for load in beam.loads for x in ((load.x,) if hasattr(load, "x") else (load.start, load.end))}
    )
    model = FEModel3D()
    model.add_material("unit", E=1, G=1, nu=0.3, rho=0)
    supports = {support.x: support for support in beam.supports}
    for x in nodes:
        model.add_node(f"N{x}", x, 0, 0)
        model.def_support(f"N{x}", True, x in supports, True, True, True, isinstance(supports.get(x), Fixed))
    for left, right in pairwise(nodes):
        model.add_section(f"S{left}", A=1, Iy=1, Iz=next(EI for a, b, EI in beam.EI if a <= left < b), J=1)
        model.add_member(f"M{left}", f"N{left}", f"N{right}", "unit", f"S{left}")
        if right in beam.hinges:
            model.def_releases(f"M{left}", Rzj=True)
        for load in beam.loads:
            if isinstance(load, DistributedLoad) and load.start <= left < load.end:
                model.add_member_dist_load(
                    f"M{left}", "FY", *(-float(intensity(load, x)) for x in (left, right))
                )
    for load in beam.loads:
        if isinstance(load, PointLoad):
            model.add_node_load(f"N{load.x}", "FY", -load.force)
        elif isinstance(load, Couple):
            model.add_node_load(f"N{load.x}", "MZ", -load.moment)
    model.analyze_linear(check_stability=False, sparse=False)
    return model, nodes


def intensity(load, x):
    return load.w_start + Fraction(load.w_end - load.w_start, load.end - load.start) * (x - load.start)


def test_agrees_with_pynite():
    for beam in stable_beams():
        model, nodes = pynite_model(beam)
        ours, theirs = [], []
        for support in beam.supports:
            node = model.nodes[f"N{support.x}"]
            ours.append(beam.reaction(support.x))
            theirs.append(node.RxnFY["Combo 1"])
            if isinstance(support, Fixed):
                ours.append(beam.fixing_moment(support.x))
                theirs.append(-node.RxnMZ["Combo 1"])
        for x in nodes:
            ours += [1000 * beam.deflection(x), 1000 * beam.slope(x)]
            theirs += [1000 * model.nodes[f"N{x}"].DY["Combo 1"], 1000 * model.nodes[f"N{x}"].RZ["Combo 1"]]
        assert ours == pytest.approx(theirs, rel=1e-7, abs=1e-7), beam


def brackets_of(load):
    """A load's part of the bending moment, as terms (c, a, n) for c<x - a>^n."""
    if isinstance(load, PointLoad):
        return [(-load.force, load.x, 1)]
    if isinstance(load, Couple):
        return [(load.moment, load.x, 0)]
    rise = Fraction(load.w_end - load.w_start, load.end - load.start)
    starts = [(Fraction(-load.w_start, 2), load.start, 2), (-rise / 6, load.start, 3)]
    return [*starts, (Fraction(load.w_end, 2), load.end, 2), (rise / 6, load.end, 3)]


def effects(terms, steps, x):
    """Shear, moment, slope and deflection just right of x, by integrating M/EI over each step."""
    V = M = slope = y = Fraction(0)
    for c, a, n in terms:
        if x < a:
            continue
        M += c * (x - a) ** n
        V += c * n * (x - a) ** max(n - 1, 0)
        for start, end, EI in steps:
            low, high = max(start, a) - a, min(end, x) - a
            if low < high:
                area = Fraction(c * (high ** (n + 1) - low ** (n + 1)), (n + 1) * EI)
                slope += area
                y += area * (x - a) - Fraction(c * (high ** (n + 2) - low ** (n + 2)), (n + 2) * EI)
    return V, M, slope, y


def exact_solution(length, EI, supports, hinges, loads):
    """Macaulay's method in fractions. Gives x -> (V, M, slope, y), or None if the equations are singular."""
    walls = [support.x for support in supports if isinstance(support, Fixed)]
    actions = [(1, support.x, 1) for support in supports] + [(1, x, 0) for x in walls]
    terms = [term for load in loads for term in brackets_of(load)]

    def columns(x):
        turns = [(0, 0, 1, x - at) if x >= at else (0, 0, 0, 0) for at in (0, *hinges)]
        return [
            *(effects([action], EI, x) for action in actions),
            *turns,
            (0, 0, 0, 1),
            effects(terms, EI, x),
        ]

    zeros = [(length, 0), (length, 1), *((x, 1) for x in hinges), *((x, 2) for x in walls)]
    zeros += [(support.x, 3) for support in supports]
    rows = [[Fraction(column[which]) for column in columns(x)] for x, which in zeros]
    for i in range(len(rows)):
        pivot = next((j for j in range(i, len(rows)) if rows[j][i]), None)
        if pivot is None:
            return None
        rows[i], rows[pivot] = rows[pivot], rows[i]
        top = [value / rows[i][i] for value in rows[i]]
        rows = [
            top if j == i else [p - row[i] * q for p, q in zip(row, top, strict=True)]
            for j, row in enumerate(rows)
        ]
    sizes = [*(-row[-1] for row in rows), 1]
    return lambda x: [
        float(sum(size * column for size, column in zip(sizes, effect, strict=True)))
        for effect in zip(*columns(x), strict=True)
    ]


def test_agrees_with_exact_fractions_and_refuses_just_the_singular_beams():
    mechanisms = 0
    for seed in range(1000, 1300):
        description = random_description(seed)
        exact = exact_solution(**description)
        if exact is None:
            mechanisms += 1
            with pytest.raises(ValueError, match="mechanism"):
                Beam(**description)
            continue
        beam = Beam(**description)
        for x in (1, Fraction(beam.length * 3, 7), Fraction(beam.length * 12, 13)):
            ours = [beam.shear(x), beam.moment(x), beam.slope(x), beam.deflection(x)]
            assert ours == pytest.approx(exact(x), rel=1e-10, abs=1e-11), beam
    assert mechanisms >= 50


def samples(beam):
    return [(i / 16, side) for i in range(16 * beam.length + 1) for side in ("left", "right")]


@pytest.mark.parametrize("name", ["shear", "moment", "deflection"])
def test_greatest_values_are_reached_and_no_sample_beats_them(name):
    for beam in stable_beams():
        curve = getattr(beam, name) if name != "deflection" else lambda x, _, beam=beam: beam.deflection(x)
        x, value = getattr(beam, f"greatest_{name}")()
        assert pytest.approx(value, abs=1e-10) in (curve(x, "left"), curve(x, "right")), beam
        assert max(abs(curve(*place)) for place in samples(beam)) <= abs(value) * (1 + 1e-9) + 1e-12, beam


def test_the_moment_changes_sign_at_each_point_of_contraflexure_and_nowhere_else():
    for beam in stable_beams():
        points = beam.contraflexure()
        signs = [set() for _ in range(len(points) + 1)]
        for x, side in samples(beam) + [(point + step, "left") for point in points for step in (-1e-4, 1e-4)]:
            if abs(beam.moment(x, side)) > 1e-9 and all(abs(x - point) > 1e-9 for point in points):
                signs[sum(point < x for point in points)].add(beam.moment(x, side) > 0)
        assert all(len(stretch) <= 1 for stretch in signs), beam
        assert all(len(left | right) == 2 for left, right in pairwise(signs)), beam
