id: 3B04
title: Torque that a solid shaft can carry
type: B
gives_away: [3B09]
symbols: {d: 80 mm, tau: 60 MPa}
question: A solid shaft of diameter $d$ reaches a greatest shear stress $\tau$ under a torque of
choice:
  pattern: pi * tau * d**<power> / <divisor>
  equals: solid_shaft_torque(tau, d)
  slots:
    power: {right: 3, wrong: {J not divided by the radius: 4, power of an area used: 2}}
    divisor: {right: 16, wrong: {I used for the polar moment J: 32, divisor 16 used in J: 8}}
explanation: $T = \tau J/r$, with $J = \pi d^4/32$ and $r = d/2$.
