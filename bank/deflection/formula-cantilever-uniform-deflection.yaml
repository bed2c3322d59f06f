id: 1B08
title: Greatest deflection of a uniformly loaded cantilever
type: B
twins: [1B12, 1C05, 1A04, 1C06]
symbols: {w: 4 kN/m, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [uniform_load(w, 0, l)], E * I)
question: >
  A cantilever of length $l$ and flexural rigidity $EI$ carries $w$ per unit length throughout. Its greatest deflection is
figure: beam_figure(beam)
choice:
  pattern: w * l**<power> / (<divisor> * E * I)
  equals: greatest_deflection(beam)
  slots:
    power:
      right: 4
      wrong: {load per unit length taken as the total load: 3, total load put for the load per unit length: 5}
    divisor:
      right: 8
      wrong:
        load lumped at the free end: 3
        divisor of the slope used: 6
        constant of integration left out: 24
        divisor for a triangular load used: 30
explanation: >
  With $x$ from the free end, $EIy'' = -wx^2/2$. Integrating twice, with no slope or deflection at the wall, gives
  $EIy = -wx^4/24 + wl^3x/6 - wl^4/8$. The free end therefore drops by $wl^4/(8EI)$.
