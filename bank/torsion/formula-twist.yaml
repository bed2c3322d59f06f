id: 3B06
title: Angle of twist of a uniform shaft
type: B
gives_away: [3B07, 3C01]
symbols: {T: 3 kN*m, l: 2 m, G: 80 GPa, J: 4e6 mm**4}
question: >
  A shaft has a length $l$, a modulus of rigidity $G$ and a polar second moment $J$. Under a torque $T$, its twist in
  radians is
choice:
  pattern: T * l**<power> / (<divisor> * G * J)
  equals: shaft_twist(T, l, G, J)
  slots:
    power: {right: 1, wrong: {power of a beam's slope used: 2, power of a beam's deflection used: 3}}
    divisor: {right: 1, wrong: {the half of the strain energy carried into the twist: 2, divisor of a cantilever used: 3}}
explanation: The torsion equation is $T/J = G\theta/l$.
