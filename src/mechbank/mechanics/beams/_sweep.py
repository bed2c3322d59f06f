"""The exact solution, by carrying deflection, slope, moment and shear from station to station.

Everything left of a section leaves two things unknown there, so the state is `known + a*u + b*v`. A support
or a hinge settles one unknown and brings another; the right end settles the last two. The work grows only
with the number of stations, and rounding does not build up over many spans.
"""

from collections.abc import Sequence

from mechbank.mechanics.beams._stations import Station

DEFLECTION, SLOPE, MOMENT, SHEAR = range(4)
State = list[float]
Polynomial = tuple[float, ...]
"""Coefficients, the constant first."""
Piece = tuple[float, float, tuple[Polynomial, ...]]
"""The start and end of a stretch between stations, and its four curves in the distance from its start."""
_Swap = tuple[bool, float, float]
"""Whether the first unknown was kept, and the offset and ratio that give the other from the kept one."""


def solve(stations: Sequence[Station]) -> list[Piece]:
    length, EI = stations[-1].x, stations[0].EI
    # Unknowns of like effect make the choice of pivot the same in any units.
    sizes = (length, 1.0, EI / length, EI / length / length)
    known, u, v = [0.0] * 4, [length, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]
    trail = []
    for index, station in enumerate(stations):
        if index:
            known, u, v = _carry(known, u, v, stations[index - 1], station.x)
        known[MOMENT] += station.couple
        known[SHEAR] -= station.force
        swaps = []
        for zero, freed in _conditions(station):
            known, u, swap = _settle(known, u, v, zero)
            swaps.append(swap)
            known[freed] = u[freed] = 0.0
            v = [0.0] * 4
            v[freed] = sizes[freed]
        trail.append((known, u, v, swaps))

    determinant = u[MOMENT] * v[SHEAR] - u[SHEAR] * v[MOMENT]
    a = (known[SHEAR] * v[MOMENT] - known[MOMENT] * v[SHEAR]) / determinant
    b = (known[MOMENT] * u[SHEAR] - known[SHEAR] * u[MOMENT]) / determinant
    pieces = []
    for index in range(len(stations) - 1, -1, -1):
        known, u, v, swaps = trail[index]
        if index + 1 < len(stations):
            state = _plus(_plus(known, a, u), b, v)
            pieces.append(_piece(stations[index], stations[index + 1].x, state))
        for kept_first, offset, ratio in reversed(swaps):
            a, b = (a, offset + ratio * a) if kept_first else (offset + ratio * a, a)
    return pieces[::-1]


def _conditions(station: Station) -> list[tuple[int, int]]:
    """What is zero at the station, each with what may jump there in return."""
    conditions = [(DEFLECTION, SHEAR)] if station.held else []
    if station.fixed:
        conditions.append((SLOPE, MOMENT))
    if station.hinge:
        conditions.append((MOMENT, SLOPE))
    return conditions


def _settle(known: State, u: State, v: State, zero: int) -> tuple[State, State, _Swap]:
    kept_first = abs(u[zero]) <= abs(v[zero])
    kept, settled = (u, v) if kept_first else (v, u)
    offset, ratio = -known[zero] / settled[zero], -kept[zero] / settled[zero]
    known = _plus(known, offset, settled)
    kept = _plus(kept, ratio, settled)
    known[zero] = kept[zero] = 0.0
    return known, kept, (kept_first, offset, ratio)


def _plus(p: State, times: float, q: State) -> State:
    return [p[0] + times * q[0], p[1] + times * q[1], p[2] + times * q[2], p[3] + times * q[3]]


def _carry(known: State, u: State, v: State, station: Station, end: float) -> list[State]:
    h = end - station.x
    first = h / station.EI
    second = first * h / 2
    third = second * h / 3
    carried = [
        [y + slope * h + M * second + V * third, slope + M * first + V * second, M + V * h, V]
        for y, slope, M, V in (known, u, v)
    ]
    if station.w or station.gradient:
        uniform, rising, loaded = station.w * h, station.gradient * h * h, carried[0]
        loaded[DEFLECTION] -= third * (uniform / 4 + rising / 20)
        loaded[SLOPE] -= second * (uniform / 3 + rising / 12)
        loaded[MOMENT] -= h * (uniform / 2 + rising / 6)
        loaded[SHEAR] -= uniform + rising / 2
    return carried


def _piece(station: Station, end: float, state: State) -> Piece:
    y, slope, M, V = state
    EI, w, k = station.EI, station.w, station.gradient
    if not (w or k):
        return station.x, end, ((y, slope, M / EI / 2, V / EI / 6), (slope, M / EI, V / EI / 2), (M, V), (V,))
    curves = (
        (y, slope, M / EI / 2, V / EI / 6, -w / EI / 24, -k / EI / 120),
        (slope, M / EI, V / EI / 2, -w / EI / 6, -k / EI / 24),
        (M, V, -w / 2, -k / 6),
        (V, -w, -k / 2),
    )
    return station.x, end, curves if k else tuple(curve[:-1] for curve in curves)
