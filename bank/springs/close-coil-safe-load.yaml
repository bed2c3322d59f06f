id: 5B17
title: Greatest load on a close-coiled spring
type: B
given:
  D:       {from: 50, to: 160, step: 5, unit: mm, example: 140}
  d:       {from: 6, to: 16, step: 1, unit: mm, example: 12}
  tau_max: {from: 100, to: 400, step: 20, unit: MPa, example: 100}
require:
  - 6 * d <= D <= 12 * d
question: >
  A close-coiled helical spring of {{ D }} mean diameter is made of wire of {{ d }} diameter, in which the shear stress may
  not exceed {{ tau_max }}. Neglect direct shear, and do not apply Wahl's factor.
figure: helical_spring(coil(d, D), load='W')
steps:
  R: coil_radius(D)
  max_load:
    is: close_coil_load(tau_max, R, d)
    say: 'The torque $WR$ may reach $\pi d^3\tau/16$.'
    symbol: W
    ask: the greatest axial load that the spring may carry
    unit: N
    example: 484.703
