id: 1B16
title: Tip deflection of a cantilever whose load is greatest at the tip
type: B
symbols: {w: 4 kN/m, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [triangular_load(w, 0, l)], E * I)
question: >
  The load on a cantilever, of length $l$ and flexural rigidity $EI$, rises evenly from nothing at the wall to $w$ per unit
  length at the free end. That end drops by
figure: beam_figure(beam)
choice:
  pattern: <factor> * w * l**<power> / (<divisor> * E * I)
  equals: abs(deflection(beam, l))
  slots:
    factor:
      right: 11
      wrong: {'reversed triangle added to the uniform load, not taken away': 19, reactions at the wall left out: 1}
    power:
      right: 4
      wrong: {power of a slope used: 3, power of the last integral kept: 5}
    divisor:
      right: 120
      wrong: {half of the triangle's area left out: 60, divisor for a load peaking at mid-length used: 192}
explanation: >
  The load is a uniform one, less a triangle with its peak at the wall. So the free end drops by
  $wl^4/(8EI) - wl^4/(30EI) = 11wl^4/(120EI)$.
