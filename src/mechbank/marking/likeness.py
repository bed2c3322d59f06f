"""Wrong answers that are right on another paper, more often than chance explains.

Each item that a student got wrong is a clue. A clue weighs more the fewer papers have keys that match it. The
paper that matches most heavily is set against the exact distribution of that weight for an unrelated paper.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, reduce

import numpy as np
from numpy.typing import NDArray

from mechbank._support.errors import InputError
from mechbank.marking.following import is_stock
from mechbank.marking.scripts import MarkedPart, MarkedScript, Script
from mechbank.papers.record import template_of
from mechbank.papers.sitting import Sitting
from mechbank.problems import sampling
from mechbank.problems.chance import Chance
from mechbank.problems.steps import Unsolvable
from mechbank.problems.template import Template

FALSE_ALARMS = 0.01
"""At most this share of honest classes is meant to have anybody listed."""
MATCHING_WITHIN = 0.006
"""Takes in any number that was copied to three figures."""
REFERENCE_PAPERS = 200
"""With fewer papers than this, more are drawn to learn how common a key is."""
_STEPS_PER_NAT = 4

Counts = NDArray[np.int64]


@dataclass(frozen=True)
class Likeness:
    script: Script
    others: list[Script]
    """Those who had the paper that it matches."""
    parts: list[MarkedPart]
    wrong: int
    chance: float
    """That an honest class of this size has anybody who matches so well."""


@dataclass(frozen=True)
class _Clue:
    parts: list[MarkedPart]
    hits: NDArray[np.bool_]
    """By part and by paper."""


class _Keys:
    """Every paper's keys: letters by their label, and the sizes of numbers by their part's name."""

    def __init__(self, sitting: Sitting, marked: Sequence[MarkedScript]) -> None:
        self.sitting = sitting
        holders: dict[int, list[MarkedScript]] = defaultdict(list)
        for one in marked:
            holders[id(one.script.version)].append(one)
        self.holders = list(holders.values())
        self.place = {version: place for place, version in enumerate(holders)}
        self.count = len(holders)
        self.letters: dict[tuple[str, str], NDArray[np.bool_]] = defaultdict(
            lambda: np.zeros(self.count, bool)
        )
        self.numbers: dict[str, NDArray[np.float64]] = defaultdict(lambda: np.full(self.count, np.nan))
        for place, (one, *_) in enumerate(self.holders):
            for part in one.parts:
                variant = part.item.variant
                if part.part.kind == "choice":
                    self.letters[part.part.label, variant.key_letter][place] = True
                elif part.part.kind == "number":
                    self.numbers[part.name][place] = abs(variant.answer(part.part.answer).value)


@lru_cache(maxsize=256)
def _reference_keys(template: Template, count: int) -> dict[str, NDArray[np.float64]]:
    """The size of each asked answer, on papers that nobody sat."""
    sizes = {name: np.full(count, np.nan) for name in template.asked}
    for number in range(count):
        with suppress(InputError, Unsolvable):
            _, solved = sampling.sample(template, Chance("reference", str(number)))
            for name in template.asked:
                sizes[name][number] = abs(solved.number(name))
    return sizes


def likenesses(sitting: Sitting, marked: Sequence[MarkedScript]) -> list[Likeness]:
    keys, sat = _Keys(sitting, marked), [one for one in marked if one.sat]
    pairs = len(sat) * (keys.count - 1)
    found = (_likeness(one, keys, pairs) for one in sat if pairs)
    return sorted(filter(None, found), key=lambda one: (one.chance, one.script.who))


def _likeness(one: MarkedScript, keys: _Keys, pairs: int) -> Likeness | None:
    clues = list(_clues(one, keys))
    own = keys.place[id(one.script.version)]
    # The rarest that each match could be rules out nearly everybody, before anything dear is done.
    many = max(keys.count, REFERENCE_PAPERS)
    rarest = np.log([len(clue.parts[0].item.variant.options) or many for clue in clues])
    matched = np.array([clue.hits.any(axis=0) for clue in clues])
    if not clues or np.einsum("c,cp", rarest, matched).max() < math.log(pairs / FALSE_ALARMS):
        return None
    weights, spreads = np.zeros(keys.count, np.int64), []
    for clue in clues:
        matches = clue.hits.sum(axis=0)
        odds = _odds(clue, matches, keys)
        weight = np.zeros(len(odds), np.int64)
        at_least = np.cumsum(odds[::-1])[::-1]
        weight[1:] = np.rint(_STEPS_PER_NAT * np.log1p(1 / at_least[1:]))
        weights += weight[matches]
        spreads.append(np.bincount(weight, odds))
    weights[own] = 0
    best = int(weights.argmax())
    chance = pairs * float(reduce(np.convolve, spreads)[weights[best] :].sum())
    if chance >= FALSE_ALARMS:
        return None
    parts = [part for clue in clues for part, hit in zip(clue.parts, clue.hits[:, best], strict=True) if hit]
    wrong = sum(len(clue.parts) for clue in clues)
    parts.sort(key=one.parts.index)
    return Likeness(one.script, [other.script for other in keys.holders[best]], parts, wrong, chance)


def _clues(one: MarkedScript, keys: _Keys) -> Iterator[_Clue]:
    numbers: dict[str, list[MarkedPart]] = defaultdict(list)
    for part in one.parts:
        outcome = part.outcome
        if outcome.verdict not in ("wrong", "follow-through"):
            continue
        if outcome.letter:
            yield _Clue([part], keys.letters[part.part.label, outcome.letter][np.newaxis])
        elif (
            len(outcome.values) == 1 and math.isfinite(outcome.values[0]) and not is_stock(outcome.values[0])
        ):
            numbers[part.item.variant.item].append(part)
    # The parts of an item share their givens, so they match together and are one clue.
    for parts in numbers.values():
        yield _Clue(parts, np.array([_matches(part, keys.numbers[part.name]) for part in parts]))


def _matches(part: MarkedPart, sizes: NDArray[np.float64]) -> NDArray[np.bool_]:
    return np.abs(sizes - abs(part.outcome.values[0])) <= MATCHING_WITHIN * sizes


def _odds(clue: _Clue, matches: Counts, keys: _Keys) -> NDArray[np.float64]:
    """How likely an unrelated paper is to match none of the clue's parts, one of them, and so on."""
    first = clue.parts[0]
    if first.part.kind == "choice":
        # Every letter is as likely to be the key, unless the papers at hand say that this one is likelier.
        likely = max(1 / len(first.item.variant.options), float(matches.mean()) if keys.count >= 50 else 0.0)
        return np.array([1 - likely, likely])
    if keys.count < REFERENCE_PAPERS and matches.any():
        # A template that an upgrade has broken leaves only the papers at hand, which errs towards silence.
        with suppress(InputError, KeyError):
            template = template_of(keys.sitting, first.item.variant.item)
            drawn = _reference_keys(template, REFERENCE_PAPERS - keys.count)
            more = np.array([_matches(part, drawn[part.part.answer]) for part in clue.parts])
            matches = np.concatenate([matches, more.sum(axis=0)])
    return np.bincount(matches) / len(matches)
