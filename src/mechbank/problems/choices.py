"""The options of a worded or formula question."""

import itertools
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from mechbank._support.errors import InputError
from mechbank.problems.chance import Chance
from mechbank.problems.expressions import Expression
from mechbank.problems.schema import ChoiceSpec, WrongOptions
from mechbank.problems.text import Number, Text, Word
from mechbank.problems.typeset import formula_tex
from mechbank.problems.variant import Option

_SLOT = re.compile(r"<([A-Za-z_]\w*)>")
_SETS_TRIED = 16


@dataclass(frozen=True)
class Candidate:
    wording: Text
    formula: Expression | None
    mistakes: tuple[str, ...]
    length: int
    """About how long it looks."""


@dataclass(frozen=True)
class Choice:
    right: Candidate
    wrong_sets: tuple[tuple[Candidate, ...], ...]
    """Every set of three wrong options that may be printed together."""
    equals: Expression | None

    @property
    def wrong(self) -> list[Candidate]:
        return list({id(one): one for three in self.wrong_sets for one in three}.values())

    def options(self, chance: Chance, values: Mapping[str, Number | Word]) -> tuple[Option, ...]:
        """Four options, picked so that the key is as often the longest as the shortest, where they allow."""
        rank = chance.below(4)
        tried = [chance.choice(self.wrong_sets) for _ in range(_SETS_TRIED)]
        wrong = min(tried, key=lambda three: abs(self._length_rank(three) - rank))
        options = [Option(one.wording.render(values), None, False, one.mistakes) for one in wrong]
        options.append(Option(self.right.wording.render(values), None, True))
        if len({option.text for option in options}) < 4:
            raise InputError("two options print alike", "Make every option differ from the others")
        return tuple(chance.shuffled(options))

    def _length_rank(self, three: tuple[Candidate, ...]) -> float:
        key = self.right.length
        return sum((one.length < key) + (one.length == key) / 2 for one in three)


def choice_of(
    spec: ChoiceSpec, text: Callable[[str], Text], expression: Callable[[str], Expression]
) -> Choice:
    def candidate(source: str, *mistakes: str) -> Candidate:
        formula = expression(source) if spec.equals else None
        wording = text(f"${formula_tex(formula.tree)}$" if formula else source)
        return Candidate(wording, formula, tuple(filter(None, mistakes)), _visible_length(wording.source))

    equals = expression(spec.equals) if spec.equals else None
    if spec.right is not None and spec.wrong is not None:
        wrong = [candidate(source, name) for name, source in _named(spec.wrong)]
        return Choice(candidate(spec.right), tuple(itertools.combinations(wrong, 3)), equals)

    pattern = spec.pattern or ""
    if set(_SLOT.findall(pattern)) != set(spec.slots):
        raise InputError("the pattern's <slots> are not those listed under 'slots'", "Make the two agree")

    def filled(*changed: tuple[str, str, str]) -> Candidate:
        pieces = {slot: one.right for slot, one in spec.slots.items()}
        pieces.update({slot: piece for slot, _, piece in changed})
        shape = "({})" if spec.equals else "{}"
        source = _SLOT.sub(lambda slot: shape.format(pieces[slot[1]]), pattern)
        return candidate(source, *(name for _, name, _ in changed))

    faults = [(slot, name, piece) for slot, one in spec.slots.items() for name, piece in _named(one.wrong)]
    single = {fault: filled(fault) for fault in faults}
    pairs = [(a, b) for a, b in itertools.combinations(faults, 2) if a[0] != b[0]]
    return Choice(filled(), tuple((single[a], single[b], filled(a, b)) for a, b in pairs), equals)


def _named(wrong: WrongOptions) -> list[tuple[str, str]]:
    return list(wrong.items()) if isinstance(wrong, dict) else [("", source) for source in wrong]


def _visible_length(source: str) -> int:
    unmarked = re.sub(r"\\(?:[dt]?frac|left|right|mathrm|text|,)|[${}^_]", "", source)
    return len(re.sub(r"\\[A-Za-z]+ ?", "x", unmarked))
