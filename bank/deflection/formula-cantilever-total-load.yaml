id: 1B12
title: Tip deflection of a uniformly loaded cantilever, in terms of its total load or its greatest moment
type: B
note: The tutorial repeats 1B08 here. This asks for the same result in other terms.
twins: [1B08, 1C05, 1A04, 1C06]
gives_away: [1B09]
symbols: {W: 12 kN, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [uniform_load(W / l, 0, l)], E * I)
  M: greatest_moment(beam)
cases:
  total load:
    question: >
      A total load $W$ is spread evenly along a cantilever of length $l$ and flexural rigidity $EI$. The free end drops by
    figure: beam_figure(cantilever(l, [uniform_load(label(W / l, 'W/l'), 0, l)]))
    choice:
      pattern: W * l**<power> / (<divisor> * E * I)
      equals: abs(deflection(beam, l))
      slots:
        power:
          right: 3
          wrong: {total load taken as the load per unit length: 4, power of a slope used: 2}
        divisor:
          right: 8
          wrong:
            load lumped at the free end: 3
            divisor of the slope used: 6
            constant of integration left out: 24
            divisor of a simple span used: 48
    explanation: With $w$ per unit length, the free end drops by $wl^4/(8EI)$. Here $w = W/l$, which gives $Wl^3/(8EI)$.
  moment at the wall:
    question: >
      A load spread evenly along a cantilever, of length $l$ and flexural rigidity $EI$, causes a moment $M$ at the wall.
      The free end drops by
    figure: beam_figure(cantilever(l, [uniform_load(label(W / l, 'w'), 0, l)]))
    choice:
      pattern: M * l**<power> / (<divisor> * E * I)
      equals: abs(deflection(beam, l))
      slots:
        power:
          right: 2
          wrong: {power of a slope used: 1, power for a point load used: 3}
        divisor:
          right: 4
          wrong:
            moment taken as constant: 2
            load lumped at the free end: 3
            half left out of the moment: 8
            moment of the area taken about the wall: 12
    explanation: The free end drops by $wl^4/(8EI)$, and $M = wl^2/2$. Removing $w$ gives $Ml^2/(4EI)$.
