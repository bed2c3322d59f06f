id: 1B03
title: Greatest deflection of a uniformly loaded span, in terms of the total load
type: B
note: The tutorial defines the load per unit length, but writes its options with the total load.
twins: [1B17, 1C03, 1B21, N26]
symbols: {W: 20 kN, l: 5 m, E: 200 GPa, I: 80e6 mm**4}
question: >
  A total load $W$ is spread evenly over a simply supported beam of span $l$ and flexural rigidity $EI$. The greatest
  deflection is
figure: beam_figure(simply_supported(l, [uniform_load(label(W / l, 'W/l'), 0, l)]))
choice:
  pattern: <factor> * W * l**<power> / (<divisor> * E * I)
  equals: greatest_deflection(simply_supported(l, [uniform_load(W / l, 0, l)], E * I))
  slots:
    factor:
      right: 5
      wrong: {the 5 dropped from 5/384: 1, factor of a triangular load's end slope used: 7}
    power:
      right: 3
      wrong: {total load taken as the load per unit length: 4, power of a slope used: 2}
    divisor:
      right: 384
      wrong: {divisor for a central load used: 48, divisor for a triangular load used: 768}
explanation: >
  With $w$ per unit length, the middle sinks by $5wl^4/(384EI)$. Here $w = W/l$, which gives $5Wl^3/(384EI)$.
