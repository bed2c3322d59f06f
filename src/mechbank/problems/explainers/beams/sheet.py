"""The sheet on which one beam is worked: what has been found, and the steps not yet handed over."""

from collections.abc import Hashable, Iterable, Sequence
from math import factorial
from string import ascii_uppercase
from typing import NamedTuple

from mechbank._support.numerals import number_tex
from mechbank._support.units import quantity_tex
from mechbank.mechanics.beams import Beam
from mechbank.mechanics.beams._lettered import letters_of
from mechbank.mechanics.beams._terms import Term, distinct, joints, least_rigidity, same_place, stretches
from mechbank.problems.solution import WorkedStep
from mechbank.problems.systems import System

FIGURES = 5
"""One more than a result has, since a deflection is a small difference of large terms."""
_NOISE = 1e-9


class Part(NamedTuple):
    """One term of a sum, with the TeX of its magnitude; or `value` times an `unknown`."""

    value: float
    tex: str = ""
    unknown: str = ""


class Condition(NamedTuple):
    """Parts that add up to zero, and why."""

    reason: str
    parts: Sequence[Part]


def number(value: float) -> str:
    return number_tex(value, FIGURES)


def product(*factors: float) -> Part:
    value = 1.0
    for factor in factors:
        value *= factor
    return Part(value, r" \times ".join(number(abs(factor)) for factor in factors))


def total(parts: Iterable[Part]) -> float:
    values = [part.value for part in parts]
    return sum(values) if abs(sum(values)) > _NOISE * sum(map(abs, values)) else 0.0


def _times(size: float, symbol: str) -> str:
    written = number(abs(size))
    return symbol if written == "1" and symbol else rf"{written}\,{symbol}".removesuffix(r"\,")


def written(parts: Iterable[Part]) -> str:
    terms = [
        f"{'-' if value < 0 else '+'} {tex or _times(value, unknown)}"
        for value, tex, unknown in parts
        if value
    ]
    return " ".join(terms).removeprefix("+ ") or "0"


def in_x(term: Term, brackets: tuple[str, str] = (r"\langle ", r"\rangle")) -> Part:
    """Over its factorial, so that the load itself stays in sight."""
    base = f"{brackets[0]}x - {number(term.start)}{brackets[1]}" if term.start else "x"
    variable = {0: f"{base}^{{0}}" if term.start and "(" not in base else "", 1: base}.get(
        term.power, f"{base}^{{{term.power}}}"
    )
    return _over_factorial(
        term, _times(term.size * factorial(term.power), f"{term.unknown} {variable}".strip())
    )


def put_in(term: Term, distance: float) -> Part:
    """The term at `distance` past its start."""
    value = term.size * distance**term.power
    if term.unknown or not term.power:
        return Part(value, "", term.unknown)
    base = number(distance)
    raised = base if term.power == 1 else f"{f'({base})' if 'times' in base else base}^{{{term.power}}}"
    size = number(abs(term.size) * factorial(term.power))
    return _over_factorial(term, rf"{size} \times {raised}")._replace(value=value)


def _over_factorial(term: Term, above: str) -> Part:
    return Part(term.size, rf"\frac{{{above}}}{{{factorial(term.power)}}}" if term.power > 1 else above)


def powers_of(letter: str, coefficients: Sequence[float], reach: float) -> str:
    """A polynomial, highest power first, without the terms that are only rounding up to `reach`."""
    sizes = [abs(size) * reach**power for power, size in enumerate(coefficients)]
    return written(
        Part(size, _times(size, {0: "", 1: letter}.get(power, f"{letter}^{{{power}}}")))
        for power, size in reversed(list(enumerate(coefficients)))
        if sizes[power] > _NOISE * max(sizes)
    )


class Sheet:
    def __init__(self, beam: Beam, system: System) -> None:
        self.beam, self.system = beam, system
        self.known: dict[str, float] = {}
        self.powers: dict[str, int] = {}
        """Each unknown is a force times this power of a length."""
        self.rigidity = least_rigidity(beam)
        self.stepped = any(self.rigidity != EI for _, _, EI in stretches(beam))
        self.EI = r"EI_{\mathrm{min}}" if self.stepped else "EI"
        self._steps: list[WorkedStep] = []
        self._done: set[Hashable] = set()

    def first_time(self, what: Hashable) -> bool:
        new = what not in self._done
        self._done.add(what)
        return new

    def write(self, heading: str, lines: Sequence[str]) -> None:
        if lines:
            earlier = self._steps.pop().lines if self._steps and self._steps[-1].heading == heading else ()
            self._steps.append(WorkedStep(heading, (*earlier, *lines)))

    def hand_over(self, heading: str, lines: Sequence[str]) -> list[WorkedStep]:
        """The groundwork that has been done since last time, and then this step."""
        steps, self._steps = self._steps, []
        return [*steps, WorkedStep(heading, tuple(lines))]

    def letter(self, x: float) -> str:
        """Of a joint. One with no letter has its number from the left."""
        places = distinct(self.beam, joints(self.beam))
        index = next(index for index, place in enumerate(places) if same_place(self.beam, place, x))
        letters = letters_of(self.beam)
        return (ascii_uppercase if letters is None else letters)[index : index + 1].strip() or str(index + 1)

    def name(self, x: float) -> str:
        """A joint's letter, or any other place's distance."""
        if any(same_place(self.beam, x, joint) for joint in joints(self.beam)) and self.letter(x).isalpha():
            return self.letter(x)
        return self.place(x)

    def place(self, x: float) -> str:
        return f"$x = {self.length(x)}$"

    def length(self, value: float) -> str:
        return quantity_tex(value, self.system.length, FIGURES) if value else "0"

    def amount(self, value: float, power: int) -> str:
        """With the unit of a force times a power of a length."""
        return quantity_tex(value, self.system.spelling((power, 1, 0, 0)) or "", FIGURES) if value else "0"

    def unknown(self, stem: str, x: float | None, power: int) -> str:
        symbol = stem if x is None else f"{stem}_{{{self.letter(x)}}}"
        self.powers[symbol] = power
        return symbol

    def filled(self, parts: Iterable[Part]) -> list[Part]:
        """With what is known put in, and the multiples of each remaining unknown gathered in front."""
        unknowns: dict[str, list[Part]] = {}
        numbers = []
        for part in parts:
            if not part.unknown:
                numbers.append(part)
            elif part.unknown not in self.known:
                unknowns.setdefault(part.unknown, []).append(part)
            elif abs(part.value) == 1:
                numbers.append(Part(part.value * self.known[part.unknown]))
            else:
                numbers.append(product(self.known[part.unknown], part.value))
        gathered = [Part(total(multiples), "", unknown) for unknown, multiples in unknowns.items()]
        return [part for part in (*gathered, *numbers) if part.value]

    def equation(self, symbol: str, parts: Iterable[Part], power: int) -> str:
        parts = self.filled(parts)
        lone = not any(part.tex for part in parts) and len(parts) < 2
        sides = [symbol, *([] if lone else [written(parts)]), self.amount(total(parts), power)]
        return f"$${' = '.join(sides)}$$"

    def solve(
        self, conditions: Sequence[Condition], wanted: Iterable[str], spare: Sequence[Condition] = ()
    ) -> list[str]:
        """One unknown at a time if that can be done, helped by the `spare` conditions; else all at once."""
        lines: list[str] = []
        wanted = list(wanted)
        while missing := [unknown for unknown in wanted if unknown not in self.known]:
            filled = [Condition(reason, self.filled(parts)) for reason, parts in (*conditions, *spare)]
            single = [one for one in filled if sum(bool(part.unknown) for part in one.parts) == 1]
            if not single:
                return lines + self._solve_together(filled[: len(conditions)])
            reason, parts = min(single, key=lambda one: one.parts[0].unknown != missing[0])
            first, *rest = parts
            self.known[first.unknown] = -total(rest) / first.value + 0.0
            found = self._found(first.unknown)
            lines += [
                reason,
                rf"$${written(parts)} = 0 \quad\Rightarrow\quad {found}$$" if rest else f"$${found}$$",
            ]
        return lines

    def _found(self, unknown: str) -> str:
        return f"{unknown} = {self.amount(self.known[unknown], self.powers[unknown])}"

    def _solve_together(self, conditions: Sequence[Condition]) -> list[str]:
        import numpy as np

        conditions = [one for one in conditions if any(part.unknown for part in one.parts)]
        unknowns = list(
            dict.fromkeys(part.unknown for one in conditions for part in one.parts if part.unknown)
        )
        # Lengths are taken in spans, so that the equations are as well scaled in mm as in m.
        scales = [self.beam.length ** self.powers[unknown] for unknown in unknowns]
        rows = np.array(
            [
                [total(part for part in parts if part.unknown == one) for one in (*unknowns, "")]
                for _, parts in conditions
            ]
        ) * [*scales, -1]
        rows /= abs(rows[:, :-1]).max(axis=1, keepdims=True)
        forces = np.linalg.lstsq(rows[:, :-1], rows[:, -1], rcond=None)[0]
        for unknown, force, scale in zip(unknowns, forces, scales, strict=True):
            self.known[unknown] = float(force * scale) if abs(force) > _NOISE * abs(forces).max() else 0.0
        lines = [line for reason, parts in conditions for line in (reason, f"$${written(parts)} = 0$$")]
        return [*lines, "Solving these together gives", *(f"$${self._found(one)}$$" for one in unknowns)]
