"""Double integration, with Macaulay's brackets. It also finds an indeterminate beam's reactions."""

from collections.abc import Iterable

from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._terms import (
    Term,
    curvature_terms,
    is_before,
    moment_terms,
    redundancy,
    same_place,
    walls,
)
from mechbank.problems.explainers.beams.equilibrium import by_statics, equilibrium, reaction_terms, wall_note
from mechbank.problems.explainers.beams.sheet import (
    Condition,
    Part,
    Sheet,
    in_x,
    powers_of,
    put_in,
    total,
    written,
)

SLOPE, DEFLECTION = 1, 2
"""How many times the moment is integrated."""


def find_reactions(sheet: Sheet, wanted: Iterable[Term]) -> None:
    missing = [term.unknown for term in wanted if term.unknown not in sheet.known]
    if missing and redundancy(sheet.beam):
        Integration(sheet).derive()
    elif missing:
        sheet.write("Reactions", by_statics(sheet, missing))


def moment_equation(sheet: Sheet, start: float | None = None) -> list[Term]:
    """In Macaulay's form: for the whole beam, or just as far as the stretch that begins at `start`."""
    beam, reach = sheet.beam, sheet.beam.length if start is None else start
    reactions = [term for term in reaction_terms(sheet) if is_before(beam, term.start, reach)]
    if not redundancy(beam):
        find_reactions(sheet, reactions)
    terms = [*_known_put_in(sheet, reactions), *moment_terms(beam.loads)]
    inside = [term for term in terms if is_before(beam, term.start, reach)]
    return sorted(inside, key=lambda term: term.start)


def _known_put_in(sheet: Sheet, terms: Iterable[Term]) -> list[Term]:
    return [
        Term(term.size * sheet.known[term.unknown], term.start, term.power)
        if term.unknown in sheet.known
        else term
        for term in terms
    ]


def _gathered(terms: Iterable[Term]) -> list[Term]:
    alike: dict[tuple[float, int, str], list[Part]] = {}
    for size, start, power, unknown in terms:
        alike.setdefault((start, power, unknown), []).append(Part(size))
    return sorted((Term(total(sizes), *kind) for kind, sizes in alike.items()), key=lambda term: term.start)


def zero_of(sheet: Sheet, terms: Iterable[Term], start: float) -> list[str]:
    """The equation that makes the terms zero just past `start`: as it stands, then multiplied out."""
    acting = [term for term in terms if term.size and is_before(sheet.beam, term.start, start)]
    parts = [part for term in acting for part in term.about(0)]
    coefficients = [total(Part(part.size) for part in parts if part.power == power) for power in range(6)]
    lines = [
        written(in_x(term, ("(", ")")) for term in acting),
        powers_of("x", coefficients, sheet.beam.length),
    ]
    return [f"$${line} = 0$$" for line in dict.fromkeys(lines)]


class Integration:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.beam = sheet, sheet.beam

    def symbol(self, order: int) -> str:
        return self.sheet.EI + (r"\frac{d^2y}{dx^2}", r"\frac{dy}{dx}", r"\,y")[order]

    def at(self, order: int, x: float, side: Side = "right") -> tuple[list[str], float]:
        """The working for EI times the slope or the deflection, and its value."""
        self.derive()
        terms = self._terms(order)
        skipped = any(term.start > x for term in terms)
        parts = self._parts(terms, x, side)
        lines = [f"At {self.sheet.place(x)}{', leaving out any bracket that is negative' * skipped}:"]
        return [*lines, self.sheet.equation(self.symbol(order), parts, order + 1)], total(parts)

    def level(self, start: float) -> list[str]:
        """The equation for a place of zero slope, between `start` and the next station."""
        self.derive()
        return zero_of(self.sheet, self._terms(SLOPE), start)

    def derive(self) -> None:
        sheet = self.sheet
        if not sheet.first_time("integration"):
            return
        moment = moment_equation(sheet)
        sheet.write("Bending moment", [*wall_note(sheet), *self._moment_lines(moment)])
        lines = [f"$${self.symbol(order)} = {written(map(in_x, self._terms(order)))}$$" for order in (1, 2)]
        whole = ", keeping each bracket whole" * any(term.start for term in self._terms(SLOPE))
        hinged = r" The slope jumps by $\Delta\theta$ at a hinge." * bool(self.beam.hinges)
        sheet.write(
            "Slope and deflection", [f"Integrate twice{whole}. $y$ is positive upward.{hinged}", *lines]
        )
        conditions, heading = self._boundary_conditions(), "Boundary conditions"
        if redundancy(self.beam):
            conditions += equilibrium(sheet)[0]
            heading += " and equilibrium"
        unknowns = [part.unknown for _, parts in conditions for part in parts if part.unknown and part.value]
        sheet.write(heading, sheet.solve(conditions, unknowns))

    def _moment_lines(self, moment: list[Term]) -> list[str]:
        words = "Measure $x$ from the left end, with sagging positive."
        if any(term.start for term in moment):
            words += r" A bracket $\langle\ \rangle$ counts only where it is positive."
        if redundancy(self.beam):
            words += " Statics cannot give the reactions, so they stay unknown for now."
        equation = f"M = {written(map(in_x, moment))}$$"
        if not self.sheet.stepped:
            return [words, f"$${self.symbol(0)} = {equation}"]
        return [
            words,
            f"$${equation}",
            f"Scale each part by ${self.sheet.EI}/EI$, with ${self.sheet.EI} = "
            f"{self.sheet.amount(self.sheet.rigidity, 2)}$. New brackets start at each change of section:",
            f"$${self.symbol(0)} = {written(map(in_x, self._terms(0)))}$$",
        ]

    def _terms(self, order: int) -> list[Term]:
        sheet = self.sheet
        if not order:
            moment = moment_equation(sheet)
            return _gathered(curvature_terms(self.beam, moment)) if sheet.stepped else moment
        added = [Term(1, 0, 0, sheet.unknown(f"C_{order}", None, order + 1))]
        if order == SLOPE:
            added += [
                Term(1, x, 0, sheet.unknown(rf"{sheet.EI}\,\Delta\theta", x, 2)) for x in self.beam.hinges
            ]
        return [*(term.integrated() for term in self._terms(order - 1)), *_known_put_in(sheet, added)]

    def _parts(self, terms: Iterable[Term], x: float, side: Side = "right") -> list[Part]:
        return [
            put_in(term, 0.0 if same_place(self.beam, term.start, x) else x - term.start)
            for term in terms
            if is_before(self.beam, term.start, x, side)
        ]

    def _boundary_conditions(self) -> list[Condition]:
        conditions = []
        for x in sorted(support.x for support in self.beam.supports):
            for order in (SLOPE, DEFLECTION) if x in walls(self.beam) else (DEFLECTION,):
                reason = f"At {self.sheet.place(x)}, ${'y' if order == DEFLECTION else 'dy/dx'} = 0$:"
                conditions.append(Condition(reason, self._parts(self._terms(order), x)))
        return conditions
