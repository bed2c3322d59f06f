id: 1B13
title: Tip slope of a cantilever that is loaded only next to the wall
type: B
twins: [1B07]
symbols: {w: 4 kN/m, l: 3 m, a: 1.9 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [uniform_load(w, 0, a)], E * I)
question: >
  A cantilever of length $l$ and flexural rigidity $EI$ carries $w$ per unit length over a length $a$ next to the wall, and
  nothing beyond. The slope at its free end is
figure: beam_figure(beam)
choice:
  pattern: w * <length>**3 / (<divisor> * E * I)
  equals: abs(slope(beam, l))
  slots:
    length:
      right: a
      wrong: {load taken over the whole length: l, bare length used for the loaded one: l - a}
    divisor:
      right: 6
      wrong:
        load lumped at its far end: 2
        divisor of a tip load's deflection used: 3
        divisor of the deflection used: 8
        simple span's divisor used: 24
explanation: >
  The loaded part is a cantilever of length $a$, whose end turns through $wa^3/(6EI)$. The rest carries no moment, so it
  stays straight and keeps that slope.
