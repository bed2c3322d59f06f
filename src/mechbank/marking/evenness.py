"""Whether some students had a harder variant than the rest, allowing for how able they were."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist, median_high

import numpy as np
from numpy.typing import NDArray

from mechbank._support.units import quantity_text
from mechbank.marking.observations import Observation, score
from mechbank.marking.scripts import MarkedScript
from mechbank.papers.sitting import Sitting
from mechbank.problems.variant import Variant

FALSE_ALARMS = 0.01
"""The share of even sittings in which anything is meant to be reported."""
SMALLEST_GROUP = 10
_MOST_VALUES = 6


@dataclass(frozen=True)
class Comparison:
    item: str
    """Empty for the whole paper."""
    group: str
    students: int
    theirs: float
    others: float
    """Mean shares of the marks."""
    chance: float


def harder_variants(
    sitting: Sitting, sat: Sequence[MarkedScript], items: Mapping[str, Sequence[Observation]]
) -> tuple[list[Comparison], int]:
    """The clearest finding for each item that has one, and how many comparisons were made."""
    dealt = sitting.versions.items() if sitting.dealt and sitting.medium == "paper" else ()
    versions = {id(version): f"version {name}" for name, version in dealt}
    made: list[Comparison] = []
    if versions and (whole := [one for one in sat if one.out_of]):
        totals = np.array([one.total / one.out_of for one in whole])
        made += _compare("", totals, totals, [versions[id(one.script.version)] for one in whole])
    for item, observations in items.items():
        scored = [(one, share) for one in observations if (share := score(one.parts)) is not None]
        if len(scored) < 2 * SMALLEST_GROUP:
            continue
        shares = np.array([share for _, share in scored])
        surprise = _unexplained(shares, np.array([one.rest for one, _ in scored]))
        if versions and len(scored) >= SMALLEST_GROUP * len(versions):
            groupings = [[versions[id(one.script.script.version)] for one, _ in scored]]
        else:
            groupings = list(_groupings([one.parts[0].item.variant for one, _ in scored]))
        for groups in groupings:
            made += _compare(item, shares, surprise, groups)
    clear = sorted(
        (one for one in made if one.chance * len(made) < FALSE_ALARMS), key=lambda one: -one.chance
    )
    return sorted({one.item: one for one in clear}.values(), key=lambda one: one.item), len(made)


def _unexplained(shares: NDArray[np.float64], rests: NDArray[np.float64]) -> NDArray[np.float64]:
    centred = rests - rests.mean()
    spread = float(centred @ centred)
    return shares - centred * (float(centred @ shares) / spread) if spread > 1e-12 else shares


def _groupings(variants: Sequence[Variant]) -> Iterator[list[str]]:
    """Ways to part the class: by the case, by what was asked, and by each given."""
    yield [f"the case '{one.case}'" for one in variants]
    yield [f"asked for {one.asks}" for one in variants]
    for name in variants[0].given:
        unit = variants[0].given[name].unit
        values = [one.given[name].value if name in one.given else "none" for one in variants]
        distinct = set(values)
        if len(distinct) <= _MOST_VALUES or any(isinstance(one, str) for one in distinct):
            names = {one: f"{name} = {_shown(one, unit)}" for one in distinct}
        else:
            shown = _shown(middle := median_high(map(float, values)), unit)
            below, above = f"{name} under {shown}", f"{name} of {shown} or more"
            names = {one: below if float(one) < middle else above for one in distinct}
        yield [names[one] for one in values]


def _shown(value: float | str, unit: str) -> str:
    return value if isinstance(value, str) else quantity_text(value, unit, 6)


def _compare(
    item: str, shares: NDArray[np.float64], surprise: NDArray[np.float64], groups: Sequence[str]
) -> Iterator[Comparison]:
    members: dict[str, list[int]] = defaultdict(list)
    for index, group in enumerate(groups):
        members[group].append(index)
    for group, own in members.items():
        if SMALLEST_GROUP <= len(own) <= len(groups) - SMALLEST_GROUP:
            theirs, others = float(shares[own].mean()), float(np.delete(shares, own).mean())
            chance = chance_of_so_low(surprise, own) if theirs < others else 1.0
            yield Comparison(item, group, len(own), theirs, others, chance)


def chance_of_so_low(values: NDArray[np.float64], group: Sequence[int]) -> float:
    """How often a group of this size, picked at random, would have so low a mean: a permutation test.

    It is worked from the first three moments, since marks are skewed and a normal tail would cry wolf.
    """
    shortfall = values.mean() - values
    everyone, size, spread = len(values), len(group), float(shortfall.std())
    if spread < 1e-9:
        return 1.0
    pairs = size * (everyone - size) / (everyone - 1)
    z = float(shortfall[list(group)].sum()) / (spread * math.sqrt(pairs))
    skew = (
        float(np.mean((shortfall / spread) ** 3)) * (everyone - 2 * size) / (everyone - 2) / math.sqrt(pairs)
    )
    if skew > 1e-6 and z > 0:
        z = 6 / skew * ((1 + skew * z / 2) ** (1 / 3) - 1) + skew / 6  # Wilson and Hilferty
    return NormalDist().cdf(-z)
