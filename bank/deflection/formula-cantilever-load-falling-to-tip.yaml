id: 1B15
title: Tip deflection of a cantilever whose load falls to nothing at the tip
type: B
symbols: {w: 4 kN/m, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [triangular_load(w, l, 0)], E * I)
question: >
  The load on a cantilever, of length $l$ and flexural rigidity $EI$, falls evenly from $w$ per unit length at the wall to
  nothing at the free end. That end drops by
figure: beam_figure(beam)
choice:
  pattern: w * l**<power> / (<divisor> * E * I)
  equals: abs(deflection(beam, l))
  slots:
    power:
      right: 4
      wrong: {power of a slope used: 3, power of the last integral kept: 5}
    divisor:
      right: 30
      wrong:
        load taken as uniform at its peak: 8
        load taken as uniform at its mean: 16
        divisor of the slope used: 24
        half of the triangle's area taken twice: 60
        constant of integration left out: 120
explanation: >
  With $x$ from the free end, $EIy'' = -wx^3/(6l)$. Integrating twice, with no slope or deflection at the wall, gives
  $EIy = -wx^5/(120l) + wl^3x/24 - wl^4/30$. The free end therefore drops by $wl^4/(30EI)$.
