id: 3A01
title: A stepped shaft with a torque at the step
type: A
twins: [3A08]
note: The outer length carries no torque, so its size does not affect the answers.
given:
  T:  {from: 500, to: 2500, step: 100, unit: N*m, example: 900}
  l1: {from: 1, to: 2.2, step: 0.2, unit: m, example: 2}
  d1: {from: 40, to: 65, step: 5, unit: mm, example: 40}
  l2: {from: 0.5, to: 1.2, step: 0.1, unit: m, example: 1}
  d2: {from: 20, to: 50, step: 5, unit: mm, example: 20}
  G:  {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 0.5 * d1 <= d2 <= 0.85 * d1
  - 25 MPa <= tau_max <= 90 MPa
question: >
  A solid steel shaft ABC is fixed at A and free at C. AB is {{ l1 }} long and {{ d1 }} in diameter; BC is {{ l2 }} long
  and {{ d2 }} in diameter. The only load is a torque of {{ T }} at B. Take the modulus of rigidity as {{ G }}.
figure: shaft([segment(l1, d1), segment(l2, d2)], torques=[torque_at('B', T)], fixed='left')
steps:
  tau_max:
    is: solid_shaft_stress(T, d1)
    say: BC carries no torque, and AB carries all of it.
    ask: the greatest shear stress in the shaft
    unit: MPa
    example: 71.6197
    mistakes:
      torque taken to pass through BC: solid_shaft_stress(T, d2)
  J_1: circle_polar_moment(d1)
  twist_C:
    is: shaft_twist(T, l1, G, J_1)
    say: BC turns with B, without twisting.
    symbol: \theta_C
    ask: the angle through which C turns
    unit: rad
    example: 0.0895247
    mistakes:
      torque taken to pass through BC: right + shaft_twist(T, l2, G, circle_polar_moment(d2))
