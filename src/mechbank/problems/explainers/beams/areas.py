"""The moment-area and conjugate-beam methods. Both add up the areas of M/EI, and their moments."""

from abc import ABC, abstractmethod
from itertools import pairwise

from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._polynomials import crossings
from mechbank.mechanics.beams._terms import (
    Term,
    distinct,
    is_before,
    rigidity_after,
    same_place,
    stations,
    stretches,
    walls,
)
from mechbank.problems.explainers.beams.integration import DEFLECTION, SLOPE, moment_equation
from mechbank.problems.explainers.beams.shapes import Shape, shapes_under
from mechbank.problems.explainers.beams.sheet import Condition, Part, Sheet, number, powers_of, product, total
from mechbank.problems.explainers.beams.statics import between, moment_once, moment_polynomial, stretch_round

_SHAPES = ("Rectangle", "Triangle", "Parabolic spandrel", "Cubic spandrel")


class _Areas(ABC):
    """Slope and deflection, from those at the `origin` and the areas between."""

    def __init__(self, sheet: Sheet, origin: float = 0.0) -> None:
        self.sheet, self.beam, self.origin = sheet, sheet.beam, origin
        self.listed: dict[tuple[str, str], list[Shape]] = {}

    def symbol(self, order: int) -> str:
        return self.sheet.EI + (r"\,\theta" if order == SLOPE else r"\,y")

    def at(self, order: int, x: float, side: Side = "right") -> tuple[list[str], float]:
        self._introduce()
        if any(part.unknown for part in self.sheet.filled(self._end_parts(order, x, side))):
            self._find_unknowns()
        lines: list[str] = []
        parts = self.sheet.filled(self._parts(order, x, side, lines))
        lines += [self._rule(order, x, side), self.sheet.equation(self.symbol(order), parts, order + 1)]
        return lines, total(parts)

    def level(self, start: float) -> list[str]:
        lines, slope = self.at(SLOPE, start)
        area = [term.integrated().size for term in self._curve(start)]
        beyond = (
            rf"Let $u = x - {number(start)}$. The area over the length $u$" if start else "The area up to $x$"
        )
        equation = powers_of("u" if start else "x", [slope, *area], self.beam.length)
        return [*lines, f"{beyond} must cancel this:", f"$${equation} = 0$$"]

    def _introduce(self) -> None:
        sheet = self.sheet
        if not sheet.first_time("areas"):
            return
        moment_equation(sheet)  # For the reactions, which come first.
        ordinates = [
            line
            for start, end in pairwise(stations(self.beam))
            for line in (*moment_once(sheet, start, "right"), *moment_once(sheet, end, "left"))
        ]
        lines = ["Measure $x$ from the left end, with sagging positive.", *ordinates]
        if sheet.stepped:
            scales = ", ".join(
                f"${number(sheet.rigidity / EI)}$ between {between(sheet, start, end)}"
                for start, end, EI in stretches(self.beam)
                if sheet.rigidity != EI
            )
            lines.append(
                f"With ${sheet.EI} = {sheet.amount(sheet.rigidity, 2)}$, the moment is scaled by {scales}."
            )
        lines.append(f"The heights and areas below are in multiples of $1/{sheet.EI}$.")
        sheet.write("The $M/EI$ diagram", lines)

    def _curve(self, start: float) -> list[Term]:
        """M/EI times the least EI, from a station to the next."""
        EI = rigidity_after(self.beam, start)
        moment = moment_polynomial(self.sheet, start)
        return [Term(size * self.sheet.rigidity / EI, start, power) for power, size in enumerate(moment)]

    def _areas(self, low: float, high: float, lines: list[str]) -> list[Shape]:
        """Those between two places. The working of any that are new goes into `lines`."""
        shapes = []
        noise = 1e-9 * abs(self.beam.greatest_moment().value)
        for station, following in pairwise(stations(self.beam)):
            curve = self._curve(station)
            sizes = [term.size for term in curve]
            zeros = [] if any(sizes[2:]) else [station + t for t in crossings(sizes[:2], following - station)]
            inside = [x for x in (station, *zeros, following, low, high) if station <= x <= following]
            for start, end in pairwise(distinct(self.beam, inside)):
                if low < (start + end) / 2 < high:
                    key = f"{start:.9g}", f"{end:.9g}"
                    if key not in self.listed:
                        self.listed[key], new = [], shapes_under(curve, start, end, noise)
                        lines += self._ordinates(start, end, zeros) + self._heights(curve, start, end, new)
                        for shape in new:
                            self.listed[key].append(shape)
                            lines += self._described(shape, start, end)
                    shapes += self.listed[key]
        return shapes

    def _ordinates(self, start: float, end: float, zeros: list[float]) -> list[str]:
        """For an area that stops between stations, where the diagram's own ordinates do not reach."""
        sheet, lines = self.sheet, []
        for x in (start, end):
            if not any(same_place(self.beam, x, zero) for zero in zeros):
                lines += moment_once(sheet, x, "left") if stretch_round(sheet, x) else []
            elif stretch_round(sheet, x) and sheet.first_time(("zero moment", number(x))):
                lines.append(f"By similar triangles, the moment is zero at {sheet.place(x)}.")
        return lines

    def _heights(self, curve: list[Term], start: float, end: float, shapes: list[Shape]) -> list[str]:
        """A trapezium's triangle has a height that is no ordinate of the diagram."""
        if [shape.degree for shape in shapes] != [0, 1]:
            return []
        first, last = (number(sum(term.at(x) for term in curve)) for x in (start, end))
        stretch = between(self.sheet, start, end)
        return [f"Between {stretch} the height runs from ${first}$ to ${last}$, which makes a trapezium."]

    def _described(self, shape: Shape, start: float, end: float) -> list[str]:
        sheet, count = self.sheet, sum(map(len, self.listed.values()))
        share = rf"\frac{{1}}{{{shape.degree + 1}}} \times " if shape.degree else ""
        size = f"{'-' * (shape.height < 0)}{share}{product(end - start, shape.height).tex}"
        return [
            f"{_SHAPES[shape.degree]} between {between(sheet, start, end)}, with its centroid at "
            f"{sheet.place(shape.centroid)}: $A_{{{count}}} = {size} = {sheet.amount(shape.area, 2)}$."
        ]

    def _parts(self, order: int, x: float, side: Side, lines: list[str]) -> list[Part]:
        sense = 1 if x >= self.origin else -1
        return self._end_parts(order, x, side) + [
            Part(sense * shape.area) if order == SLOPE else product(shape.area, abs(x - shape.centroid))
            for shape in self._areas(min(self.origin, x), max(self.origin, x), lines)
        ]

    def _end_parts(self, order: int, x: float, side: Side) -> list[Part]:
        """What the slope and deflection at the origin, and the kink at each hinge, add at `x`."""

        def turned(place: float) -> float:
            return 1.0 if order == SLOPE else 0.0 if same_place(self.beam, place, x) else x - place

        parts = []
        if self.origin not in walls(self.beam):
            parts.append(Part(turned(self.origin), "", self._origin_slope()))
        if order == DEFLECTION and all(support.x != self.origin for support in self.beam.supports):
            parts.append(Part(1, "", self.sheet.unknown("M'", self.origin, 3)))
        for hinge in self.beam.hinges:
            passed = is_before(self.beam, hinge, x, side) - is_before(self.beam, hinge, self.origin)
            parts.append(Part(passed * turned(hinge), "", self._kink(hinge)))
        return parts

    def _on_hinge(self, x: float) -> bool:
        return any(same_place(self.beam, x, hinge) for hinge in self.beam.hinges)

    def _find_unknowns(self) -> None:
        areas: list[str] = []
        conditions = [
            Condition(self._reason(order, x), self._parts(order, x, "right", areas))
            for x in sorted(support.x for support in self.beam.supports)
            for order in ((SLOPE, DEFLECTION) if x in walls(self.beam) else (DEFLECTION,))
        ]
        unknowns = [part.unknown for _, parts in conditions for part in parts if part.unknown and part.value]
        self.sheet.write("Areas and centroids", areas)
        self.sheet.write(self._heading(), self.sheet.solve(conditions, unknowns))

    @abstractmethod
    def _origin_slope(self) -> str:
        """The unknown for the slope at the origin."""

    @abstractmethod
    def _kink(self, hinge: float) -> str:
        """The unknown for the jump in slope at a hinge."""

    @abstractmethod
    def _heading(self) -> str:
        """Of the step that finds the unknowns."""

    @abstractmethod
    def _reason(self, order: int, x: float) -> str:
        """Why the slope or deflection at a support gives an equation."""

    @abstractmethod
    def _rule(self, order: int, x: float, side: Side) -> str:
        """How the slope or deflection at `x` is found."""


class MomentArea(_Areas):
    """Measures from the tangent at a wall, or failing that at the first support."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet, min(walls(sheet.beam) or [support.x for support in sheet.beam.supports]))
        self.tangent = f"the tangent at {sheet.name(self.origin)}"

    def _origin_slope(self) -> str:
        return self.sheet.unknown(self.symbol(SLOPE), self.origin, 2)

    def _kink(self, hinge: float) -> str:
        return self.sheet.unknown(rf"{self.sheet.EI}\,\Delta\theta", hinge, 2)

    def _heading(self) -> str:
        return "Slopes that keep the beam on its supports" if self.beam.hinges else f"Slope of {self.tangent}"

    def _reason(self, order: int, x: float) -> str:
        name = self.sheet.name(x)
        if order == SLOPE:
            return f"The beam is level at {name}, so by the first theorem:"
        kinks = r", with the kink $\Delta\theta$ at each hinge," * bool(self.beam.hinges)
        return (
            f"By the second theorem, {name} lies above {self.tangent} by the areas' moment about it. "
            f"That and the tangent's own rise{kinks} must leave it on its support:"
        )

    def _rule(self, order: int, x: float, side: Side) -> str:
        place, level = self.sheet.name(x), self.origin in walls(self.beam)
        if same_place(self.beam, x, self.origin):
            return f"At {place}:"
        kinks = " A hinge on the way adds its kink." * any(
            part.value for part in self._end_parts(order, x, side)[not level :]
        )
        if order == SLOPE:
            place = f"a point just {side} of {place}" if self._on_hinge(x) else place
            start = f"The beam is level at {self.sheet.name(self.origin)}. " * level
            words = f"the slope changes by the area between {self.sheet.name(self.origin)} and {place}"
            return f"{start}By the first theorem, {words}.{kinks}"
        words = f"By the second theorem, the beam at {place} lies above {self.tangent}"
        own = "That tangent is level." if level else "Add the tangent's own rise."
        return f"{words} by the moment about that point of the areas between. {own}{kinks}"


class ConjugateBeam(_Areas):
    """Loaded upward by a sagging moment, so that its shear and moment need no change of sign."""

    def _introduce(self) -> None:
        super()._introduce()
        if not self.sheet.first_time("conjugate"):
            return
        beam, changes = self.beam, []
        held = [support.x for support in beam.supports]
        for x in distinct(beam, [0, beam.length, *held, *beam.hinges]):
            supported, at_end = any(same_place(beam, x, one) for one in held), not 0 < x < beam.length
            if x in walls(beam):
                change = "the wall at {} becomes " + ("a free end" if at_end else "a break")
            elif at_end:
                change = "{} stays a simple support" if supported else "the free end at {} becomes a wall"
            else:
                change = (
                    "the support at {} becomes a hinge" if supported else "the hinge at {} becomes a support"
                )
            changes.append(change.format(self.sheet.name(x)))
        listed = ", and ".join(filter(None, (", ".join(changes[:-1]), changes[-1])))
        words = (
            "Its load is $M/EI$, upward where the real beam sags. Its shear force is then the real slope, "
            f"and its bending moment the real deflection, positive upward. In it, {listed}."
        )
        self.sheet.write("The conjugate beam", [words])

    def _origin_slope(self) -> str:
        return self._kink(self.origin)

    def _kink(self, hinge: float) -> str:
        return self.sheet.unknown("R'", hinge, 2)

    def _heading(self) -> str:
        return "Reactions of the conjugate beam"

    def _reason(self, order: int, x: float) -> str:
        what = "shear force" if order == SLOPE else "bending moment"
        return f"It has no {what} at {self.sheet.name(x)}. From the forces on the left, upward positive:"

    def _rule(self, order: int, x: float, side: Side) -> str:
        what = "shear force" if order == SLOPE else "bending moment"
        where = f"just {side} of" if order == SLOPE and self._on_hinge(x) else "at"
        return f"The conjugate beam's {what} {where} {self.sheet.name(x)}, from the forces on the left, is"
