id: 3B12
title: Strain energy of a twisted shaft
type: B
twins: [3B06]
gives_away: [3B07]
symbols: {T: 3 kN*m, l: 2 m, G: 80 GPa, J: 4e6 mm**4}
question: >
  A shaft has a length $l$, a modulus of rigidity $G$ and a polar second moment $J$. Under a torque $T$, it stores a strain
  energy of
choice:
  pattern: T**<power> * l / (<divisor> * G * J)
  equals: twist_energy(T, shaft_twist(T, l, G, J))
  slots:
    power: {right: 2, wrong: {twist not multiplied by the torque: 1}}
    divisor: {right: 2, wrong: {the half dropped from the strain energy: 1, strain energy halved twice: 4}}
explanation: $U = T\theta/2$, and $\theta = Tl/(GJ)$.
