id: 1B14
title: Tip deflection of a cantilever with a couple at its tip
type: B
gives_away: [1B09]
symbols: {M: 10 kN*m, l: 3 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: cantilever(l, [couple(M, l)], E * I)
question: A couple $M$ acts at the free end of a cantilever of length $l$ and flexural rigidity $EI$. That end deflects by
figure: beam_figure(beam)
choice:
  pattern: M * l**<power> / (<divisor> * E * I)
  equals: abs(deflection(beam, l))
  slots:
    power:
      right: 2
      wrong: {power of a slope used: 1, power for a point load used: 3}
    divisor:
      right: 2
      wrong: {slope taken as constant: 1, divisor for a point load used: 3, divisor of a simple span used: 8}
explanation: >
  The moment is $M$ all along the beam. Integrating from the wall gives a slope of $Mx/(EI)$ and a deflection of
  $Mx^2/(2EI)$, which is $Ml^2/(2EI)$ at the free end.
