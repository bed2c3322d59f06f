id: 1B07
title: Greatest slope of a uniformly loaded cantilever
type: B
twins: [1B13, 1C05, 1C06]
symbols: {w: 4 kN/m, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [uniform_load(w, 0, l)], E * I)
question: >
  A cantilever of length $l$ and flexural rigidity $EI$ carries $w$ per unit length throughout. Its greatest slope is
figure: beam_figure(beam)
choice:
  pattern: w * l**<power> / (<divisor> * E * I)
  equals: greatest_slope(beam)
  slots:
    power:
      right: 3
      wrong: {load per unit length taken as the total load: 2, power of a deflection used: 4}
    divisor:
      right: 6
      wrong:
        load lumped at the free end: 2
        divisor of a tip load's deflection used: 3
        divisor of the deflection used: 8
        simple span's divisor used: 24
explanation: >
  With $x$ from the free end, $EIy'' = -wx^2/2$. The slope is zero at the wall, so $EIy' = w(l^3 - x^3)/6$. This is
  greatest at the free end, where the slope is $wl^3/(6EI)$.
