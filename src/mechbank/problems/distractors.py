"""Three wrong numbers to print beside a key, such that no blind rule can pick the key out.

The four values are always k, ka, kb and kab, or as near as the mistakes come: every option then stands to the
others as the key does. The key's rank is drawn first, and mistakes are then found to fit it.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from mechbank._support.numerals import needs_power, number_text, round_figures, round_places
from mechbank._support.units import with_unit
from mechbank.problems.chance import Chance
from mechbank.problems.variant import Answer, Option

FIGURES = 3
CLEARANCE = 0.06
"""Between any two options, and from any value that is right."""
WIDEST_RATIO = 20
_FILLER_RATIOS = (1.25, 4 / 3, 1.5, 1.6, 2.0, 2.0, 2.5, 3.0)
_CLOSE_RATIOS = (1.08, 1.12, 1.17, 1.22)

Wrong = tuple[float, tuple[str, ...]]
"""A value, and the mistakes that lead to it."""


@dataclass
class Distractors:
    answer: Answer
    both: Callable[[str, str], float | None]
    """The value after two mistakes, if they can be made together."""
    bounds: Sequence[float]
    chance: Chance

    def __post_init__(self) -> None:
        self.key = self.answer.value
        self.printed_key = self._printed(self.key)
        self.named: list[Wrong] = []

    def options(self) -> tuple[Option, ...] | None:
        """Shuffled; None if there is no room for four."""
        if self.key == 0:
            return None
        slips = self.chance.shuffled(self.answer.slips)
        self.named = [(slip.value, (slip.mistake,)) for slip in slips if self._fit(slip.value)]
        for rank in self.chance.shuffled(range(4)):
            plans = (self._two_and_both, self._two_and_filler, self._one_and_fillers, self._fillers)
            for three in itertools.chain.from_iterable(plan(rank) for plan in plans):
                values = [value for value, _ in three]
                if self._rank(values) == rank and all(map(self._fit, values)) and self._apart(values):
                    return tuple(self.chance.shuffled(self._written(three)))
        return None

    def _two_and_both(self, rank: int) -> Iterator[list[Wrong]]:
        for a, b in self.chance.shuffled(itertools.combinations(self.named, 2)):
            # Solving again is the dear part, so see first whether the pair can give this rank.
            if rank - self._rank([a[0], b[0]]) in (0, 1) and self._apart([a[0], b[0]]):
                expected = a[0] * b[0] / self.key
                if self._rank([a[0], b[0], expected]) == rank:
                    value = self.both(a[1][0], b[1][0])
                    if value is not None:
                        yield [a, b, (value, a[1] + b[1])]

    def _two_and_filler(self, rank: int) -> Iterator[list[Wrong]]:
        """The pattern's fourth corner, in any of its three places; by choice, on a third mistake."""
        sets = [
            [a, b, (value, ())]
            for a, b in itertools.combinations(self.named, 2)
            for value in (a[0] * b[0] / self.key, self.key * a[0] / b[0], self.key * b[0] / a[0])
            if self._rank([a[0], b[0], value]) == rank
        ]
        yield from sorted(self.chance.shuffled(sets), key=lambda three: not self._names(three[2][0]))

    def _one_and_fillers(self, rank: int) -> Iterator[list[Wrong]]:
        for ratio in self._ratios():
            for a in self.named:
                yield [a, (self.key * ratio, ()), (a[0] * ratio, ())]

    def _fillers(self, rank: int) -> Iterator[list[Wrong]]:
        for a, b in itertools.combinations(self._ratios(), 2):
            yield [(self.key * a, ()), (self.key * b, ()), (self.key * a * b, ())]

    def _ratios(self) -> list[float]:
        usual, close = (
            [*ratios, *(1 / ratio for ratio in ratios)] for ratios in (_FILLER_RATIOS, _CLOSE_RATIOS)
        )
        return self.chance.shuffled(usual) + self.chance.shuffled(close)

    def _rank(self, values: Sequence[float]) -> int:
        return sum(value < self.key for value in values)

    def _printed(self, value: float) -> float:
        return round_places(value, 0) if self.answer.whole else round_figures(value, FIGURES)

    def _fit(self, value: float) -> bool:
        """Believable, and well clear of everything that is right."""
        if not 1 / WIDEST_RATIO <= abs(value / self.key) <= WIDEST_RATIO or (
            value < 0 and not self.answer.sign
        ):
            return False
        printed = self._printed(value)
        if not printed or (self.bounds and not self.bounds[0] < printed < self.bounds[1]):
            return False
        # A student who takes a shortcut must still find that the key is the nearest option.
        return all(
            _differ(printed, right, self.answer.tolerance)
            and abs(printed - right) > 1.5 * abs(self.key - right)
            for right in (self.key, self.printed_key, *self.answer.also)
        )

    def _apart(self, values: Sequence[float]) -> bool:
        return all(_differ(a, b) for a, b in itertools.combinations(map(self._printed, values), 2))

    def _names(self, value: float) -> tuple[str, ...]:
        near = (one for one in self.named if abs(one[0] / value - 1) < 0.5)
        return next((names for named, names in near if self._printed(named) == self._printed(value)), ())

    def _written(self, three: Sequence[Wrong]) -> list[Option]:
        """All in one notation, so that none stands out."""
        whole = self.answer.whole
        figures = 9 if whole else FIGURES
        powered = any(needs_power(value, figures) for value in (self.key, *(value for value, _ in three)))

        def option(value: float, mistakes: tuple[str, ...], correct: bool) -> Option:
            printed = self._printed(value)
            text = number_text(printed, figures, keep_zeros=not whole, powered=powered)
            return Option(with_unit(text, self.answer.unit), printed, correct, mistakes)

        wrong = [option(value, names or self._names(value), False) for value, names in three]
        return [*wrong, option(self.key, (), True)]


def _differ(a: float, b: float, tolerance: float | None = None) -> bool:
    return abs(a - b) > max(CLEARANCE, 1.5 * (tolerance or 0)) * max(abs(a), abs(b))
