"""Seeded random beams: hinged, stepped, indeterminate and plain."""

import random
from functools import cache
from itertools import pairwise

from mechbank.mechanics.beams import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller


def random_description(seed):
    """Whole-number places, so that loads, steps and hinges often fall on supports and on each other."""
    rng = random.Random(seed)
    length = rng.randint(4, 12)
    places = range(length + 1)
    supports = [rng.choice([Pin, Roller, Fixed])(x) for x in rng.sample(places, rng.randint(1, 4))]
    walls = {support.x for support in supports if isinstance(support, Fixed)}
    hinges = [x for x in rng.sample(places[1:-1], rng.choice([0, 0, 1, 1, 2])) if x not in walls]
    steps = [0, *sorted(rng.sample(places[1:-1], rng.randint(0, 2))), length]
    loads = [PointLoad(rng.choice(places), rng.randint(-20, 50)) for _ in range(rng.randint(0, 3))]
    loads += [
        Couple(x, rng.randint(-40, 40)) for x in rng.sample(places, rng.randint(0, 2)) if x not in hinges
    ]
    for _ in range(rng.randint(0 if loads else 1, 2)):
        loads.append(DistributedLoad(*sorted(rng.sample(places, 2)), rng.randint(-5, 15), rng.randint(0, 15)))
    EI = [(start, end, rng.randint(1, 9) * 1000) for start, end in pairwise(steps)]
    return {"length": length, "EI": EI, "supports": supports, "hinges": hinges, "loads": loads}


@cache
def stable_beams(seeds=800):
    beams = []
    for seed in range(seeds):
        try:
            beams.append(Beam(**random_description(seed)))
        except ValueError as error:
            assert "mechanism" in str(error)
    return beams
