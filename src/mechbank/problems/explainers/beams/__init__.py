"""A beam's working, derived from the beam itself by the method that its template names."""

from typing import Any

from mechbank.mechanics import beam_formulas as formulas
from mechbank.mechanics.beams import Beam
from mechbank.mechanics.beams._beam import Side
from mechbank.mechanics.beams._terms import deflection_peaks, steepest
from mechbank.problems.explainers.beams import statics
from mechbank.problems.explainers.beams.areas import ConjugateBeam, MomentArea
from mechbank.problems.explainers.beams.energy import Castigliano, energy_lines
from mechbank.problems.explainers.beams.integration import DEFLECTION, SLOPE, Integration
from mechbank.problems.explainers.beams.sheet import Sheet, number
from mechbank.problems.explaining import Context, explains
from mechbank.problems.solution import WorkedStep

Method = Integration | MomentArea | ConjugateBeam
METHODS: dict[str, type[Method]] = {
    "integration": Integration,
    "moment-area": MomentArea,
    "conjugate-beam": ConjugateBeam,
    "strain-energy": Castigliano,
}
_SENSES = {SLOPE: ("clockwise", "anticlockwise"), DEFLECTION: ("downward", "upward")}


def _method(context: Context, beam: Beam) -> Method:
    if beam not in context.memory:
        context.memory[beam] = METHODS[context.method or "integration"](Sheet(beam, context.system))
    method: Method = context.memory[beam]
    return method


def _sheet(context: Context, beam: Beam) -> Sheet:
    return _method(context, beam).sheet


def _step(context: Context, beam: Beam, lines: list[str]) -> list[WorkedStep]:
    return _sheet(context, beam).hand_over(context.heading, lines)


@explains(formulas.point_load, formulas.uniform_load, formulas.triangular_load, formulas.couple)
@explains(formulas.pin_at, formulas.roller_at, formulas.fixed_at, formulas.stepped_rigidity)
@explains(formulas.simply_supported, formulas.cantilever, formulas.overhanging, formulas.supported_beam)
def _description(context: Context, *arguments: Any, **named: Any) -> list[WorkedStep]:
    """The question has said what the beam is."""
    return []


@explains(formulas.reaction)
def _reaction(context: Context, beam: Beam, x: float) -> list[WorkedStep]:
    return _step(context, beam, statics.reaction_lines(_sheet(context, beam), x))


@explains(formulas.shear)
def _shear(context: Context, beam: Beam, x: float, side: Side = "right", R: Any = None) -> list[WorkedStep]:
    return _step(context, beam, statics.section_lines(_sheet(context, beam), statics.SHEAR, x, side))


@explains(formulas.moment)
def _moment(context: Context, beam: Beam, x: float, side: Side = "right", R: Any = None) -> list[WorkedStep]:
    return _step(context, beam, statics.section_lines(_sheet(context, beam), statics.MOMENT, x, side))


@explains(formulas.greatest_shear)
def _greatest_shear(context: Context, beam: Beam) -> list[WorkedStep]:
    return _step(context, beam, statics.greatest_shear_lines(_sheet(context, beam)))


@explains(formulas.greatest_moment, formulas.greatest_moment_place)
def _greatest_moment(context: Context, beam: Beam) -> list[WorkedStep]:
    return _step(context, beam, statics.greatest_moment_lines(_sheet(context, beam)))


@explains(formulas.contraflexure)
def _contraflexure(context: Context, beam: Beam, number: float = 1, R: Any = None) -> list[WorkedStep]:
    x = formulas.contraflexure(beam, number)
    return _step(context, beam, statics.contraflexure_lines(_sheet(context, beam), x))


@explains(formulas.beam_strain_energy)
def _strain_energy(context: Context, beam: Beam) -> list[WorkedStep]:
    return _step(context, beam, energy_lines(_sheet(context, beam)))


def _movement(
    context: Context, beam: Beam, order: int, x: float, side: Side = "right", *, times_EI: bool = False
) -> list[str]:
    lines, value = _method(context, beam).at(order, x, side)
    if value and not times_EI and beam.EI != 1:
        symbol = r"\theta" if order == SLOPE else "y"
        lines.append(rf"$${symbol} = \frac{{{number(value)}}}{{{number(_sheet(context, beam).rigidity)}}}$$")
    size = " Its size is" * (value < 0 < context.value)
    return [*lines, f"The sign shows that it is {_SENSES[order][value > 0]}.{size}"] if value else lines


@explains(formulas.slope)
def _slope(context: Context, beam: Beam, x: float, side: Side = "right") -> list[WorkedStep]:
    return _step(context, beam, _movement(context, beam, SLOPE, x, side))


@explains(formulas.deflection)
def _deflection(context: Context, beam: Beam, x: float) -> list[WorkedStep]:
    return _step(context, beam, _movement(context, beam, DEFLECTION, x))


@explains(formulas.EI_slope)
def _EI_slope(context: Context, beam: Beam, x: float, side: Side = "right") -> list[WorkedStep]:
    return _step(context, beam, _movement(context, beam, SLOPE, x, side, times_EI=True))


@explains(formulas.EI_deflection)
def _EI_deflection(context: Context, beam: Beam, x: float) -> list[WorkedStep]:
    return _step(context, beam, _movement(context, beam, DEFLECTION, x, times_EI=True))


@explains(formulas.greatest_slope)
def _greatest_slope(context: Context, beam: Beam) -> list[WorkedStep]:
    x, side = steepest(beam)
    place = _sheet(context, beam).name(x)
    words = f"The slope peaks at an end, a hinge or a point of contraflexure: here, at {place}."
    return _step(context, beam, [words, *_movement(context, beam, SLOPE, x, side)])


@explains(formulas.greatest_deflection_place)
def _greatest_deflection_place(context: Context, beam: Beam) -> list[WorkedStep]:
    return _step(context, beam, _where_greatest(_method(context, beam)))


@explains(formulas.greatest_deflection)
def _greatest_deflection(context: Context, beam: Beam) -> list[WorkedStep]:
    lines = _where_greatest(_method(context, beam))
    return _step(context, beam, lines + _movement(context, beam, DEFLECTION, beam.greatest_deflection().x))


def _where_greatest(method: Method) -> list[str]:
    sheet, beam = method.sheet, method.beam
    if not sheet.first_time("greatest deflection"):
        return []
    x = beam.greatest_deflection().x
    if stretch := statics.stretch_round(sheet, x):
        before, after = (
            sheet.rigidity * beam.slope(stretch[0]),
            sheet.rigidity * beam.slope(stretch[1], "left"),
        )
        words = "The deflection is greatest where the slope is zero."
        if before * after < 0:
            words += f" ${sheet.EI}$ times the slope goes from ${number(before)}$ to ${number(after)}$"
        else:
            words += " This happens"
        lines = [f"{words} between {statics.between(sheet, *stretch)}.", *method.level(stretch[0])]
        lines.append(f"The root in this stretch is at {sheet.place(x)}.")
    elif x in (0, beam.length) or x in beam.hinges:
        lines = [
            f"The beam moves most at the {'hinge' if x in beam.hinges else 'free end'}, {sheet.name(x)}."
        ]
    else:
        lines = [
            f"The deflection is greatest where the slope is zero, at {sheet.place(x)}.",
            *method.at(SLOPE, x)[0],
        ]
    rivals = [
        f"${sheet.amount(sheet.rigidity * beam.deflection(peak), 3)}$ at {sheet.place(peak)}"
        for peak in deflection_peaks(beam)
        if number(peak) != number(x)
    ]
    if rivals:
        lines.append(f"The other peaks of ${method.symbol(DEFLECTION)}$ are no greater: {'; '.join(rivals)}.")
    return lines
