id: 3A09
title: A steel core in a bronze sleeve
type: A
given:
  T:  {from: 2, to: 10, step: 0.5, unit: kN*m, example: 3}
  l:  {from: 1, to: 2.5, step: 0.25, unit: m, example: 1.5}
  d:  {from: 40, to: 75, step: 5, unit: mm, example: 50}
  D:  {from: 60, to: 110, step: 5, unit: mm, example: 75}
  G1: {one_of: [78, 80, 82], unit: GPa, example: 80}
  G2: {one_of: [38, 40, 42, 45], unit: GPa, example: 40}
require:
  - 1.4 * d <= D <= 1.75 * d
  - 20 MPa <= tau_sleeve <= 55 MPa
question: >
  A solid steel core of {{ d }} diameter is bonded inside a bronze sleeve of {{ D }} outside diameter. This shaft is
  {{ l }} long, and carries a torque of {{ T }}. The modulus of rigidity is {{ G1 }} for the steel and {{ G2 }} for the
  bronze.
figure: shaft([segment(l)], torque=T, fixed='left', section=sleeved(D, d))
steps:
  J_1: {is: circle_polar_moment(d), find: Polar moment of the core}
  J_2: {is: 'tube_polar_moment(D, d)', find: Polar moment of the sleeve}
  T_core:
    is: compound_shaft_share(T, G1, J_1, G2, J_2)
    say: Both parts twist through one angle, so they share the torque in the ratio of their values of $GJ$.
    symbol: T_1
    ask: the torque carried by the core
    unit: kN*m
    weight: 1.5
    plausible: [0, T]
    example: 0.989691
  tau_core:
    is: shaft_stress(T_core, d, J_1)
    symbol: \tau_1
    ask: the greatest shear stress in the core
    unit: MPa
    example: 40.3236
  T_sleeve: {is: T - T_core, symbol: T_2, find: Torque carried by the sleeve, unit: kN*m, example: 2.01031}
  tau_sleeve:
    is: shaft_stress(T_sleeve, D, J_2)
    symbol: \tau_2
    ask: the greatest shear stress in the sleeve
    unit: MPa
    example: 30.2427
  twist: {is: 'shaft_twist(T_core, l, G1, J_1)', symbol: \theta, ask: the angle of twist, unit: rad, example: 0.0302427}
