id: 3B05
title: Torque that a hollow shaft can carry
type: B
gives_away: [3B04, 3B09]
symbols: {D: 100 mm, d: 60 mm, tau: 60 MPa}
question: A hollow shaft, of outside diameter $D$ and bore $d$, reaches a greatest shear stress $\tau$ under a torque of
choice:
  pattern: pi * tau * <section> / (<divisor> * <radius>)
  equals: shaft_torque(tau, D, tube_polar_moment(D, d))
  slots:
    section: {right: D**4 - d**4, wrong: {bore subtracted before the fourth power: (D - d)**4}}
    divisor: {right: 16, wrong: {I used for the polar moment J: 32}}
    radius: {right: D, wrong: {stress taken at the bore: d}}
explanation: $T = \tau J/r$, with $J = \pi(D^4 - d^4)/32$ and $r = D/2$.
