"""Shear, moment, M/EI and deflection diagrams, and the conjugate beam."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from mechbank._support.errors import InputError
from mechbank._support.numerals import number_text
from mechbank._support.units import quantity_text, unit_of, unit_text
from mechbank.figures import marks
from mechbank.figures.beam_places import Places, Point, names_of, positions
from mechbank.figures.beams import HALF_DEPTH, BeamView
from mechbank.figures.drawing import Drawing
from mechbank.figures.geometry import DOWN, LEFT, RIGHT, block
from mechbank.figures.labels import Words, is_given, joined, prose, stacked, wording
from mechbank.figures.plots import Curve, Plot
from mechbank.figures.registry import Measure, figure
from mechbank.figures.sketch import DARK, Sketch, Spot
from mechbank.mechanics.beams import Beam, Couple, Fixed, PointLoad
from mechbank.mechanics.beams._terms import stretches

Kind = Literal["shear", "moment", "curvature", "deflection"]
Values = Literal["numbers", "times EI", "none"]

_WIDTH, _FIRST_PLOT, _BETWEEN_PLOTS, _TITLE_GAP = 215.0, 36.0, 27.0, 20.0
_IMPERIAL = ("ft", "foot", "inch", "in")


@dataclass(frozen=True)
class _Units:
    force: str
    length: str
    deflection: str


@dataclass(frozen=True)
class _Quantity:
    title: Words
    curve: Curve
    unit: str
    size: float
    """Of the number printed as 1."""
    pattern: str = "{}"
    height: float = 38.0
    divisor: str = ""
    """Written once, under the title, where writing it on each value would crowd them."""


def _load_sizes(beam: Beam) -> list[float]:
    sizes: list[float] = []
    for load in beam.loads:
        if isinstance(load, PointLoad):
            sizes.append(load.force)
        else:
            sizes += [load.moment] if isinstance(load, Couple) else [load.w_start, load.w_end]
    return sizes


def _usual_values(beam: Beam) -> Values:
    """Numbers would be made up if a load or a length were only a symbol."""
    sizes = _load_sizes(beam)
    symbolic = any(isinstance(size, Measure) and not size.label for size in [*sizes, beam.length])
    if symbolic or not any(map(is_given, sizes)) or not any(map(is_given, positions(beam))):
        return "none"
    return "times EI" if beam.EI == 1 else "numbers"


def _units_of(beam: Beam) -> _Units:
    if any(is_given(x) and x.unit in _IMPERIAL for x in positions(beam)):
        return _Units("kip", "ft", "inch")
    greatest = max(abs(beam.greatest_shear().value), abs(beam.greatest_moment().value))
    return _Units("kN" if greatest >= 1e3 else "N", "m", "mm")


def _quantity(kind: Kind, beam: Beam, units: _Units, values: Values) -> _Quantity:
    parts = stretches(beam)
    least = min(EI for _, _, EI in parts)
    moment = f"{units.force}*{units.length}"

    def curvature(x: float, side: Literal["left", "right"]) -> float:
        inside = x + beam.length * (1e-7 if side == "right" else -1e-7)
        rigidity = next((EI for _, end, EI in parts if inside < end), parts[-1][2])
        return beam.moment(x, side) * least / rigidity

    if kind == "shear":
        return _Quantity(prose("Shear"), beam.shear, units.force, unit_of(units.force).size)
    if kind == "moment":
        return _Quantity(prose("Moment"), beam.moment, moment, unit_of(moment).size)
    stepped = len({EI for _, _, EI in parts}) > 1
    over = "{}/EI_min" if stepped else "{}/EI"
    if kind == "curvature":
        plain = _Quantity(wording("M/EI"), curvature, moment, unit_of(moment).size)
        return replace(plain, divisor="EI_min") if stepped else replace(plain, pattern=over)
    unit, pattern = (f"{moment}**3", over) if values == "times EI" else (units.deflection, "{}")
    size = unit_of(unit).size / (least if values == "times EI" else 1)
    return _Quantity(prose("Deflection"), lambda x, _: beam.deflection(x), unit, size, pattern, 22)


def _plot(view: BeamView, quantity: _Quantity, top: float, units: _Units | None, *, shaded: bool) -> Plot:
    plot = Plot(view.sketch, quantity.curve, view.places.xs, _WIDTH, top, quantity.height)
    plot.draw(shaded=shaded)
    unit = prose(f"({unit_text(quantity.unit)})") if units else Words()
    if units and quantity.divisor:
        unit = joined(unit, "/", wording(quantity.divisor))
    middle = (plot.top + plot.bottom) / 2 * DOWN
    view.sketch.write(stacked(quantity.title, unit), Spot(middle - _TITLE_GAP, LEFT))
    if units:
        plot.mark_values(
            lambda value: wording(quantity.pattern.format(number_text(value / quantity.size))),
            _distance(units),
        )
    return plot


def _distance(units: _Units) -> Callable[[float], Words]:
    size = unit_of(units.length).size
    return lambda x: wording(Measure(x, quantity_text(x / size, units.length)), "x = {}")


def _real_beam(beam: Beam, points: Sequence[Point], letters: str | None) -> BeamView:
    places = Places(beam.length, positions(beam, points))
    view = BeamView(Sketch(), beam, places, places.to_scale(_WIDTH))
    view.draw(names_of(beam, places, points, letters), points)
    return view


@figure
def beam_diagrams(
    beam: Beam,
    show: Sequence[Kind] | Kind = (),
    points: Sequence[Point] = (),
    values: Values | None = None,
    letters: str | None = None,
) -> Drawing:
    usual: list[Kind] = ["shear", "moment"] if beam.EI == 1 else ["shear", "moment", "deflection"]
    kinds = [show] if isinstance(show, str) else show or usual
    values = values or _usual_values(beam)
    if beam.EI == 1 and values == "numbers":
        values = "times EI"
    view, units, top = _real_beam(beam, points, letters), _units_of(beam), _FIRST_PLOT
    shown = None if values == "none" else units
    for kind in kinds:
        plot = _plot(view, _quantity(kind, beam, units, values), top, shown, shaded=kind != "deflection")
        if shown and kind == "moment":
            zeros = [x for x in beam.contraflexure() if not any(math.isclose(x, h) for h in beam.hinges)]
            plot.mark_zeros(zeros, _distance(units))
        top = plot.bottom + _BETWEEN_PLOTS
    return view.sketch.finish(f"The beam, above its diagrams of {', '.join(kinds)}.")


def _conjugate_supports(view: BeamView, axis: complex) -> None:
    """A wall and a free end change places, as do an inner support and a hinge."""
    held = {view.at(support.x): support for support in view.beam.supports}
    ends = {view.page[0]: LEFT, view.page[-1]: RIGHT}
    for x, side in ends.items():
        if x not in held:
            marks.wall(view.sketch, axis + x, side, 15)
    for x, support in held.items():
        if x not in ends and isinstance(support, Fixed):
            raise InputError("a conjugate beam cannot be drawn for a beam clamped between its ends")
        if x not in ends:
            marks.hinge(view.sketch, axis + x, 3.2)
        elif not isinstance(support, Fixed):
            marks.support(view.sketch, axis + x + HALF_DEPTH * DOWN)
    for x in view.beam.hinges:
        if view.at(x) in held:
            raise InputError("a conjugate beam cannot be drawn for a beam hinged over a support")
        marks.support(view.sketch, axis + view.at(x) + HALF_DEPTH * DOWN, rolls=True)


@figure
def conjugate_beam(
    beam: Beam, values: Values | None = None, points: Sequence[Point] = (), letters: str | None = None
) -> Drawing:
    view, units = _real_beam(beam, points, letters), _units_of(beam)
    shown = None if (values or _usual_values(beam)) == "none" else units
    load = _quantity("curvature", beam, units, "numbers")
    titled = replace(load, title=stacked(prose("Conjugate"), wording("load M/EI")), height=46)
    plot = _plot(view, titled, _FIRST_PLOT + 4, shown, shaded=True)
    view.sketch.shape(block(0, plot.axis - HALF_DEPTH, _WIDTH, plot.axis + HALF_DEPTH), DARK)
    _conjugate_supports(view, plot.axis * DOWN)
    return view.sketch.finish("The beam, above its conjugate beam, which is loaded with M/EI.")
