"""A stretch of a diagram, cut into rectangles, triangles and spandrels."""

from typing import NamedTuple

from mechbank.mechanics.beams._terms import Term


class Shape(NamedTuple):
    """Under a curve of this `degree` that leaves the axis at `toe` and reaches `height` at `heel`."""

    degree: int
    toe: float
    heel: float
    height: float

    @property
    def area(self) -> float:
        return abs(self.heel - self.toe) * self.height / (self.degree + 1)

    @property
    def centroid(self) -> float:
        return self.toe + (self.heel - self.toe) * (self.degree + 1) / (self.degree + 2)


def shapes_under(curve: list[Term], start: float, end: float, noise: float) -> list[Shape]:
    """The fewest that make up the curve, and by choice all on one side of the axis."""

    def drawn_from(toe: float, heel: float) -> list[Shape]:
        parts = [part for term in curve for part in term.about(toe)]
        heights = [sum(part.at(heel) for part in parts if part.power == degree) for degree in range(4)]
        return [
            Shape(degree, toe, heel, height) for degree, height in enumerate(heights) if abs(height) > noise
        ]

    both = drawn_from(start, end), drawn_from(end, start)
    return min(both, key=lambda shapes: (len(shapes), len({shape.height > 0 for shape in shapes})))
