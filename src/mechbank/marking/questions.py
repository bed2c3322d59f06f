"""How each question went: its difficulty, its discrimination, and how each option drew."""

import math
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from statistics import fmean

from mechbank._support import richtext
from mechbank._support.numerals import number_text
from mechbank.marking.mistakes import in_words
from mechbank.marking.observations import Observation, correlation, score
from mechbank.marking.scripts import MarkedPart

FEWEST_TO_JUDGE = 20
_FEWEST_AGREEING = 8
_MOST_WORDINGS = 24
_AGREEING_WITHIN = 1.02

Seen = tuple[MarkedPart, float]
"""A student's part, and their share of the marks on the rest of the paper."""


@dataclass(frozen=True)
class Draw:
    """An option; or, where each student has their own numbers, the mistake behind it."""

    text: str
    """Rich text."""
    correct: bool
    offered: int
    chosen: int
    rest: float | None
    """How those who chose it did on the rest of the paper."""


@dataclass(frozen=True)
class QuestionFigures:
    name: str
    item: str
    kind: str
    label: str
    """Empty where it differs from paper to paper."""
    students: int
    facility: float | None
    discrimination: float | None
    blank: float
    draws: list[Draw]
    warning: str


def figures_of(item: str, observations: Sequence[Observation]) -> Iterator[QuestionFigures]:
    by_name: dict[str, list[Seen]] = defaultdict(list)
    for one in observations:
        for part in one.parts:
            by_name[part.name].append((part, one.rest))
    for name, seen in by_name.items():
        scored = [(share, rest) for part, rest in seen if (share := score([part])) is not None]
        shares, rests = [share for share, _ in scored], [rest for _, rest in scored]
        labels, kind = {part.part.label for part, _ in seen}, seen[0][0].part.kind
        discrimination = correlation(shares, rests)
        draws = _draws(seen) if kind == "choice" and scored else []
        warning = _warning(seen, draws, discrimination, len(scored))
        yield QuestionFigures(
            *(name, item, kind, labels.pop() if len(labels) == 1 else "", len(scored)),
            facility=fmean(shares) if shares else None,
            discrimination=discrimination,
            blank=fmean(part.outcome.verdict == "blank" for part, _ in seen),
            draws=draws,
            warning=warning,
        )


def _draws(seen: Sequence[Seen]) -> list[Draw]:
    variants = [part.item.variant for part, _ in seen]
    numerical = any(variant.asks for variant in variants)
    worded = not numerical and len({one.text for each in variants for one in each.options}) <= _MOST_WORDINGS
    offered: Counter[tuple[bool, str]] = Counter()
    choosers: dict[tuple[bool, str], list[float]] = defaultdict(list)
    for part, rest in seen:
        own = [
            (one.correct, one.text if worded else _behind(one.correct, one.mistakes))
            for one in part.item.variant.options
        ]
        offered.update(set(own))
        if part.outcome.letter:
            choosers[own[ord(part.outcome.letter) - ord("A")]].append(rest)
    draws = [
        Draw(text, correct, count, len(rests := choosers[correct, text]), fmean(rests) if rests else None)
        for (correct, text), count in offered.items()
    ]
    return sorted(draws, key=lambda draw: (not draw.correct, -draw.chosen, draw.text))


@lru_cache(maxsize=4096)
def _behind(correct: bool, mistakes: tuple[str, ...]) -> str:
    if correct:
        return "The key"
    if mistakes[1:]:
        return "Two mistakes together"
    return richtext.escape(in_words(mistakes[0])) if mistakes else "No named mistake"


def _warning(seen: Sequence[Seen], draws: Sequence[Draw], discrimination: float | None, count: int) -> str:
    if seen[0][0].adjusted or count < FEWEST_TO_JUDGE:
        return ""
    right = [rest for part, rest in seen if part.outcome.verdict == "correct"]
    usual = fmean(right or [rest for _, rest in seen])

    def outdoes_key(students: int, rest: float) -> bool:
        # Where nobody found the key there is no one to compare with, and most agreeing is enough.
        abler = rest > usual or len(right) < _FEWEST_AGREEING
        return abler and students >= max(_FEWEST_AGREEING, 2 * len(right), count / 4)

    if any(not one.correct and outdoes_key(one.chosen, one.rest or 0.0) for one in draws):
        return "One wrong option drew far more students than the key, and not weaker ones. Check the key."
    if agreeing := _agreeing(seen):
        ratio = agreeing[len(agreeing) // 2][0]
        if outdoes_key(len(agreeing), fmean(rest for _, rest in agreeing)):
            return (
                f"{len(agreeing)} students gave {number_text(ratio, 3)} times the key, and {len(right)} gave "
                "the key. Check the key."
            )
    if discrimination is not None and discrimination < -3.3 / math.sqrt(count):
        return "Abler students did worse on it. Check the key and the wording."
    return ""


def _agreeing(seen: Sequence[Seen]) -> list[tuple[float, float]]:
    """The largest group of wrong numbers that stand in one ratio to their keys, with each one's `rest`."""
    ratios = []
    for part, rest in seen:
        if part.outcome.verdict == "wrong" and len(part.outcome.values) == 1:
            answer = part.item.variant.answer(part.part.answer)
            ratio = part.outcome.values[0] / answer.value if answer.value else 0.0
            if ratio and math.isfinite(ratio):
                ratios.append((ratio if answer.sign else abs(ratio), rest))
    ratios.sort()
    sizes = [ratio for ratio, _ in ratios]
    ends = [bisect_right(sizes, max(one * _AGREEING_WITHIN, one / _AGREEING_WITHIN)) for one in sizes]
    start = max(range(len(ends)), key=lambda at: ends[at] - at, default=None)
    return [] if start is None else ratios[start : ends[start]]
