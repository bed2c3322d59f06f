"""Blind rules that a student might use on four options, and how often each would win."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from mechbank._support.richtext import to_plain
from mechbank.problems.variant import Option

_SIMPLE_RATIOS = (1, 5 / 4, 4 / 3, 3 / 2, 2, 3, 4, 5, 6, 8, 10, 16)
_RANKS = ("the smallest", "the second smallest", "the second largest", "the largest")


@dataclass
class Guessing:
    wins: dict[str, float] = field(default_factory=dict)
    tries: Counter[str] = field(default_factory=Counter)
    distractors: int = 0
    named: int = 0

    def add(self, options: Sequence[Option]) -> None:
        key = next(index for index, option in enumerate(options) if option.correct)
        for rule, scores in _scores(options).items():
            # A rule that cannot part two options picks between them at random.
            best = [
                index for index, score in enumerate(scores) if math.isclose(score, max(scores), abs_tol=1e-12)
            ]
            self.wins[rule] = self.wins.get(rule, 0) + (key in best) / len(best)
            self.tries[rule] += 1
        wrong = [option for option in options if option.value is not None and not option.correct]
        self.distractors += len(wrong)
        self.named += sum(bool(option.mistakes) for option in wrong)

    def merge(self, other: "Guessing") -> None:
        for rule, wins in other.wins.items():
            self.wins[rule] = self.wins.get(rule, 0) + wins
        self.tries.update(other.tries)
        self.distractors += other.distractors
        self.named += other.named

    @property
    def rates(self) -> dict[str, float]:
        return {rule: wins / self.tries[rule] for rule, wins in self.wins.items()}

    @property
    def ranks(self) -> list[float]:
        """How often the key is the smallest number, and so on up."""
        return [self.rates[rank] for rank in _RANKS if rank in self.rates]

    @property
    def named_share(self) -> float | None:
        return self.named / self.distractors if self.distractors else None


def _scores(options: Sequence[Option]) -> dict[str, list[float]]:
    """Each rule's liking for each option."""
    scores = {f"always {letter}": [float(letter == other) for other in "ABCD"] for letter in "ABCD"}
    values = [option.value for option in options if option.value is not None]
    if not values:
        lengths = [float(len(to_plain(option.text))) for option in options]
        return {**scores, "the longest wording": lengths, "the shortest wording": [-one for one in lengths]}
    mean, log_mean = sum(values) / 4, sum(math.log(abs(value)) for value in values) / 4
    rules: dict[str, Callable[[float], float]] = {
        "nearest the mean": lambda value: -abs(value - mean) / max(map(abs, values)),
        "nearest the geometric mean": lambda value: -abs(math.log(abs(value)) - log_mean),
        "the roundest": _roundness,
        "the hub of simple ratios": lambda value: sum(_simple(value, other) for other in values),
    }
    for rank, value in zip(_RANKS, sorted(values), strict=True):
        scores[rank] = [float(one == value) for one in values]
    return {**scores, **{name: [rule(value) for value in values] for name, rule in rules.items()}}


def _roundness(value: float) -> float:
    digits = f"{abs(value):.8e}".partition("e")[0].replace(".", "").rstrip("0")
    return -len(digits) + digits.endswith("5") / 2


def _simple(a: float, b: float) -> bool:
    ratio = max(abs(a / b), abs(b / a))
    return any(abs(ratio / simple - 1) < 0.01 for simple in _SIMPLE_RATIOS)
