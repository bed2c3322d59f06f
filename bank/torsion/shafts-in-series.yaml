id: 3A08
title: Two lengths of shaft in series
type: A
given:
  T:  {from: 0.6, to: 4, step: 0.2, unit: kN*m, example: 1.2}
  l1: {from: 0.8, to: 1.8, step: 0.2, unit: m, example: 1.2}
  d1: {from: 55, to: 90, step: 5, unit: mm, example: 60}
  l2: {from: 0.5, to: 1.2, step: 0.1, unit: m, example: 0.8}
  d2: {from: 40, to: 70, step: 5, unit: mm, example: 45}
  G:  {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 0.6 * d1 <= d2 <= 0.85 * d1
  - 35 MPa <= tau_2 <= 90 MPa
question: >
  A solid steel shaft ABC is fixed at A, and carries a torque of {{ T }} at its free end C. AB is {{ l1 }} long and {{ d1 }}
  in diameter; BC is {{ l2 }} long and {{ d2 }} in diameter. Take the modulus of rigidity as {{ G }}, and ignore the stress
  concentration at the step.
figure: shaft([segment(l1, d1), segment(l2, d2)], torques=[torque_at('C', T)], fixed='left')
steps:
  tau_1:
    is: solid_shaft_stress(T, d1)
    say: Both lengths carry the whole torque.
    ask: the greatest shear stress in AB
    unit: MPa
    example: 28.2942
  tau_2: {is: 'solid_shaft_stress(T, d2)', ask: the greatest shear stress in BC, unit: MPa, example: 67.0678}
  tau_max: {is: 'max(tau_1, tau_2)', unit: MPa, example: 67.0678}
  J_1: circle_polar_moment(d1)
  J_2: circle_polar_moment(d2)
  theta_1: {is: 'shaft_twist(T, l1, G, J_1)', find: Twist of AB, unit: rad}
  theta_2: {is: 'shaft_twist(T, l2, G, J_2)', find: Twist of BC, unit: rad}
  twist:
    is: theta_1 + theta_2
    symbol: \theta
    ask: the angle through which C turns
    unit: rad
    weight: 2
    example: 0.043955
    mistakes:
      twist of AB left out: theta_2
      twist of BC left out: theta_1
