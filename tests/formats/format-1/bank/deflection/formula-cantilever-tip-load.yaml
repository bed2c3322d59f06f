id: 1B05
title: Greatest deflection of a cantilever with a load at its tip
type: B
symbols: {W: 10 kN, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [point_load(W, l)], E * I)
question: >
  A cantilever of length $l$ and flexural rigidity $EI$ carries a load $W$ at its free end. Its greatest deflection is
figure: beam_figure(beam)
choice:
  pattern: W * l**<power> / (<divisor> * E * I)
  equals: abs(deflection(beam, l))
  slots:
    power:
      right: 3
      wrong: {power of a slope used: 2, power for a uniform load used: 4}
    divisor:
      right: 3
      wrong: {divisor of the slope used: 2, divisor for a uniform load used: 8, divisor of a simple span used: 48}
explanation: >
  With $x$ from the wall, $EIy'' = -W(l - x)$. Integrating twice, with no slope or deflection at the wall, gives
  $EIy = -W(lx^2/2 - x^3/6)$. The tip therefore drops by $Wl^3/(3EI)$.
