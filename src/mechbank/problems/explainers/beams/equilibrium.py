"""The forces and moments on a beam, or on the part to one side of a section, as sums to write out."""

from collections.abc import Iterable
from typing import NamedTuple

from mechbank.mechanics.beams import Couple, DistributedLoad
from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._parts import Load
from mechbank.mechanics.beams._terms import Term, cut, is_before, resultants, same_place, walls
from mechbank.problems.explainers.beams.sheet import Condition, Part, Sheet, number, product


def reaction_terms(sheet: Sheet) -> list[Term]:
    """Each support's upward force and clockwise couple, as unknown terms of the moment, from the left."""
    forces = [Term(1, one.x, 1, sheet.unknown("R", one.x, 0)) for one in sheet.beam.supports]
    couples = [Term(1, x, 0, sheet.unknown("M", x, 1)) for x in walls(sheet.beam)]
    return sorted([*forces, *couples], key=lambda term: term.start)


class FreeBody(NamedTuple):
    sheet: Sheet
    reactions: list[Term]
    loads: Iterable[Load]

    def upward(self) -> list[Part]:
        reactions = [Part(1, "", term.unknown) for term in self.reactions if term.power]
        return [*reactions, *(force for force, _ in self._forces())]

    def clockwise_about(self, x: float) -> list[Part]:
        def arm(place: float) -> float:
            return 0.0 if same_place(self.sheet.beam, place, x) else x - place

        parts = [Part(arm(term.start) ** term.power, "", term.unknown) for term in self.reactions]
        for force, place in self._forces():
            parts.append(Part(force.value * arm(place), rf"{force.tex} \times {number(abs(arm(place)))}"))
        return parts + [Part(load.moment) for load in self.loads if isinstance(load, Couple)]

    def _forces(self) -> list[tuple[Part, float]]:
        forces = []
        for load in self.loads:
            for one in resultants([load]):
                part = product(-one.force)
                if isinstance(load, DistributedLoad):
                    length = load.end - load.start
                    if same_place(self.sheet.beam, one.x, load.start + length / 2):
                        part = product(-one.force / length, length)
                    else:
                        peak = product(2 * one.force / length, length)
                        part = Part(-one.force, rf"\frac{{1}}{{2}} \times {peak.tex}")
                forces.append((part, one.x))
        return forces


def either_side(sheet: Sheet, x: float, side: Side = "right") -> tuple[FreeBody, FreeBody]:
    reactions = reaction_terms(sheet)
    before = [term for term in reactions if is_before(sheet.beam, term.start, x, side)]
    left, right = cut(sheet.beam, sheet.beam.loads, x, side)
    return FreeBody(sheet, before, left), FreeBody(sheet, reactions[len(before) :], right)


def equilibrium(sheet: Sheet) -> tuple[list[Condition], list[Condition]]:
    """The conditions that statics gives, and others that follow from them but may be quicker to use."""
    whole = FreeBody(sheet, reaction_terms(sheet), sheet.beam.loads)
    about = [
        Condition(f"Moments about {sheet.name(x)}, clockwise positive:", whole.clockwise_about(x))
        for x in sorted((support.x for support in sheet.beam.supports), reverse=True)
    ]
    needed = [Condition("Vertical forces, upward positive:", whole.upward()), about[0]]
    spare = about[1:]
    for x in sorted(sheet.beam.hinges):
        for body, side, conditions in zip(
            either_side(sheet, x), ("left", "right"), (needed, spare), strict=True
        ):
            reason = f"The hinge at {sheet.name(x)} carries no moment. For the part to its {side}:"
            conditions.append(Condition(reason, body.clockwise_about(x)))
    return needed, spare


def by_statics(sheet: Sheet, wanted: Iterable[str]) -> list[str]:
    needed, spare = equilibrium(sheet)
    lines = sheet.solve(needed, wanted, spare)
    return [*wall_note(sheet), *lines] if any("M_" in line for line in lines) else lines


def wall_note(sheet: Sheet) -> list[str]:
    couples = [f"${term.unknown}$" for term in reaction_terms(sheet) if not term.power]
    if not (couples and sheet.first_time("walls")):
        return []
    return [f"A wall's couple on the beam ({', '.join(couples)}) is taken as clockwise."]
