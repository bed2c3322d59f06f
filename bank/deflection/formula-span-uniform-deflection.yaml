id: 1B17
title: Greatest deflection of a uniformly loaded span
type: B
twins: [1B03, 1C03, 1B21, N26]
symbols: {w: 4 kN/m, l: 5 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: simply_supported(l, [uniform_load(w, 0, l)], E * I)
question: >
  A simply supported beam of span $l$ and flexural rigidity $EI$ carries $w$ per unit length throughout. Its greatest
  deflection is
figure: beam_figure(beam)
choice:
  pattern: <factor> * w * l**<power> / (<divisor> * E * I)
  equals: greatest_deflection(beam)
  slots:
    factor:
      right: 5
      wrong: {the 5 dropped from 5/384: 1, factor of a triangular load's end slope used: 7}
    power:
      right: 4
      wrong: {load per unit length taken as the total load: 3, total load put for the load per unit length: 5}
    divisor:
      right: 384
      wrong: {divisor for a central load used: 48, divisor for a triangular load used: 768}
explanation: >
  Integrating $EIy'' = wlx/2 - wx^2/2$ twice, with no deflection at either support, gives
  $EIy = wlx^3/12 - wx^4/24 - wl^3x/24$. At $x = l/2$ the beam sinks by $5wl^4/(384EI)$.
