id: 1B11
title: The tip load that gives a cantilever a set deflection
type: B
note: The tutorial repeats 1B05 here. This asks for the same result the other way round.
twins: [1B05, 1B25]
symbols: {W: 10 kN, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [point_load(W, l)], E * I)
  delta: cantilever_point_deflection(W, l, E * I)
figure: beam_figure(beam)
explanation: A load $W$ at the free end lowers it by $\delta = Wl^3/(3EI)$, so $W = 3EI\delta/l^3$ and $W/\delta = 3EI/l^3$.
cases:
  load:
    question: >
      A load $W$ at the free end of a cantilever, of length $l$ and flexural rigidity $EI$, lowers that end by $\delta$.
      The load is
    choice:
      pattern: <factor> * E * I * delta / l**<power>
      equals: W
      slots: &slots
        factor:
          right: 3
          wrong: {divisor left out: 1, divisor of the slope used: 2, divisor for a uniform load used: 8, divisor of a simple span used: 48}
        power:
          right: 3
          wrong: {power of a slope used: 2, power for a uniform load used: 4}
  stiffness:
    question: >
      A cantilever of length $l$ and flexural rigidity $EI$ is used as a spring, with a load $W$ at its free end. The load
      per unit deflection of that end is
    choice:
      pattern: <factor> * E * I / l**<power>
      equals: W / abs(deflection(beam, l))
      slots: *slots
