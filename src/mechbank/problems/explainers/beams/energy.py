"""Strain energy in bending, and slopes and deflections from it by Castigliano's theorem."""

from collections.abc import Sequence
from itertools import pairwise

from mechbank._support.errors import InputError
from mechbank.mechanics.beams import Beam, Couple, PointLoad
from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._polynomials import product_integral
from mechbank.mechanics.beams._terms import (
    distinct,
    moment_terms,
    polynomial,
    redundancy,
    rigidity_after,
    same_place,
    stations,
    support_loads,
)
from mechbank.problems.explainers.beams.integration import SLOPE, Integration
from mechbank.problems.explainers.beams.sheet import Part, Sheet, number, powers_of, total
from mechbank.problems.explainers.beams.statics import between, moment_polynomial

_ORIGIN = "In each stretch, measure $u$ from its left end."


def _integrals(sheet: Sheet, other: Beam | None) -> tuple[list[str], list[Part]]:
    """Of M times the `other` beam's moment, or times itself, by stretches and scaled to the least EI."""
    beam, lines, parts = sheet.beam, [], []
    for start, end in pairwise(distinct(beam, [*stations(beam), *stations(other or beam)])):
        first = second = moment_polynomial(sheet, start)
        if other:
            second = polynomial(other, moment_terms([*support_loads(other), *other.loads]), start)
        factors = [_factor(sheet, curve) for curve in (first, second)]
        scale = sheet.rigidity / rigidity_after(beam, start)
        parts.append(Part(scale * product_integral(first, second, end - start)))
        integrand = "".join(factors) if other else f"{factors[0]}^2"
        integral = rf"\int_0^{{{number(end - start)}}} {integrand}\,du = {number(parts[-1].value)}"
        lines += [f"Between {between(sheet, start, end)}:", f"$${number(scale) * (scale != 1)}{integral}$$"]
    return lines, parts


def _factor(sheet: Sheet, curve: Sequence[float]) -> str:
    return f"({powers_of('u', curve, sheet.beam.length)})"


def energy_lines(sheet: Sheet) -> list[str]:
    lines, parts = _integrals(sheet, None)
    return [
        rf"The beam stores $U = \int M^2\,dx/(2EI)$. {_ORIGIN}",
        *lines,
        rf"$$U = \frac{{{number(total(parts))}}}{{2 \times {number(sheet.rigidity)}}}$$",
    ]


class Castigliano(Integration):
    """The place of zero slope is still found by integration, since energy gives one place at a time."""

    def at(self, order: int, x: float, side: Side = "right") -> tuple[list[str], float]:
        beam = self.beam
        if redundancy(beam) or (order == SLOPE and any(same_place(beam, x, one) for one in beam.hinges)):
            raise InputError(
                "the strain-energy method is not worked for an indeterminate beam, or a slope at a hinge",
                "Use 'method: integration'",
            )
        dummy = "an anticlockwise couple" if order == SLOPE else "an upward force"
        unit = Couple(x, -1.0) if order == SLOPE else PointLoad(x, -1.0)
        lines, parts = _integrals(self.sheet, Beam(beam.length, 1.0, beam.supports, beam.hinges, [unit]))
        words = (
            rf"Add {dummy} $Q$ at {self.sheet.place(x)}. By Castigliano's theorem it moves by "
            rf"$\partial U/\partial Q = \int Mm\,dx/EI$, where $m$ is the moment for $Q = 1$. {_ORIGIN}"
        )
        return [words, *lines, self.sheet.equation(self.symbol(order), parts, order + 1)], total(parts)
