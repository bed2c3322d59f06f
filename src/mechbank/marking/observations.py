"""The class's marks, regrouped by item and by part, for the statistics to work on."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from mechbank.marking.scripts import MarkedPart, MarkedScript


@dataclass(frozen=True, slots=True)
class Observation:
    """One student's showing on one item."""

    script: MarkedScript
    parts: list[MarkedPart]
    rest: float
    """The share of the marks that they got on the rest of the paper."""


def by_item(sat: Sequence[MarkedScript]) -> dict[str, list[Observation]]:
    """An optional question is observed only on the students who chose it."""
    found: dict[str, list[Observation]] = defaultdict(list)
    for one in sat:
        chosen = {part.question.label for part in one.parts if part.attempted}
        items: dict[str, list[MarkedPart]] = defaultdict(list)
        for part in one.parts:
            if part.question.compulsory or part.question.label in chosen:
                items[part.item.variant.item].append(part)
        for item, parts in items.items():
            marks, left = one.total, one.out_of
            for part in parts if parts[0].counted else ():
                marks, left = marks - (part.outcome.marks or 0.0), left - part.out_of
            found[item].append(Observation(one, parts, marks / left if left > 0 else 0.0))
    return dict(sorted(found.items()))


def score(parts: Sequence[MarkedPart]) -> float | None:
    """The share of their marks that some parts got, leaving out any that are undecided or adjusted."""
    marks = out_of = 0.0
    for part in parts:
        if part.outcome.marks is not None and not part.adjusted:
            marks, out_of = marks + max(0.0, part.outcome.marks), out_of + part.out_of
    return marks / out_of if out_of else None


def correlation(xs: ArrayLike, ys: ArrayLike) -> float | None:
    x, y = np.asarray(xs, float), np.asarray(ys, float)
    if len(x) < 3 or min(np.ptp(x), np.ptp(y)) < 1e-9:
        return None
    return float(np.corrcoef(x, y)[0, 1])
