id: 3A10
title: A shaft fixed at both ends
type: A
given:
  T: {from: 2, to: 12, step: 0.5, unit: kN*m, example: 3}
  l: {from: 1.5, to: 3, step: 0.25, unit: m, example: 2}
  a: {from: 0.5, to: 2.25, step: 0.25, unit: m, example: 0.75}
  d: {from: 50, to: 90, step: 5, unit: mm, example: 60}
  G: {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 0.08 <= abs(a / l - 0.5) <= 0.3
  - 30 MPa <= tau_max <= 85 MPa
question: >
  A uniform solid steel shaft AB, {{ l }} long and {{ d }} in diameter, is fixed at both ends. A torque of {{ T }} is applied
  at C, {{ a }} from A. Take the modulus of rigidity as {{ G }}.
figure: shaft([segment(a, d), segment(l - a, d)], torques=[torque_at('C', T)], fixed='both', letters='ACB', overall=l)
steps:
  T_A:
    is: built_in_shaft_torque(T, l, a)
    say: AC and CB twist through the same angle, so $T_A a = T_B(l - a)$; and $T_A + T_B = T$.
    ask: the size of the fixing torque at A
    unit: kN*m
    objective: false
    example: 1.875
  T_B: {is: T - T_A, ask: the size of the fixing torque at B, unit: kN*m, weight: 0.5, objective: false, example: 1.125}
  T_max:
    is: max(T_A, T_B)
    find: Greater torque
    unit: kN*m
    mistakes:
      stress found in the longer part: min(T_A, T_B)
  tau_max: {is: 'solid_shaft_stress(T_max, d)', ask: the greatest shear stress, unit: MPa, example: 44.2097}
  J: circle_polar_moment(d)
  twist_C:
    is: shaft_twist(T_A, a, G, J)
    symbol: \theta_C
    ask: the angle through which C turns
    unit: rad
    example: 0.0138155
