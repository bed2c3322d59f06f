id: 3C05
title: Analyse a stepped shaft that is fixed at both ends
type: C
twins: [3A10]
given:
  T:  {from: 2, to: 10, step: 0.5, unit: kN*m, example: 4}
  l1: {from: 0.6, to: 1.6, step: 0.2, unit: m, example: 1}
  d1: {from: 60, to: 90, step: 5, unit: mm, example: 70}
  l2: {from: 0.6, to: 1.6, step: 0.2, unit: m, example: 0.8}
  d2: {from: 45, to: 75, step: 5, unit: mm, example: 50}
require:
  - 0.65 * d1 <= d2 <= 0.87 * d1
  - 25 MPa <= max(tau, solid_shaft_stress(T - T_A, d2)) <= 85 MPa
written: >
  A stepped shaft of one material is fixed at both ends, A and B, and carries a torque $T$ at its step, C. Explain why
  statics alone cannot give the fixing torques, and derive them in terms of the lengths and polar second moments of the
  two parts.
rubric:
  - {marks: 2, point: 'Equilibrium gives only $T_A + T_B = T$: one equation for two unknowns.'}
  - {marks: 2.5, point: 'Both parts turn through one angle at C: $T_Al_1/(GJ_1) = T_Bl_2/(GJ_2)$.'}
  - {marks: 2.5, point: '$T_A = T(J_1/l_1)/(J_1/l_1 + J_2/l_2)$, and likewise $T_B$.'}
model_answer: |
  There are two unknown fixing torques, and only one equation of equilibrium, so the shaft is statically indeterminate:

  $$T_A + T_B = T$$

  The second equation comes from compatibility. Neither end turns, so AC (of length $l_1$ and polar second moment $J_1$) and CB ($l_2$, $J_2$) twist through the same angle:

  $$\frac{T_Al_1}{GJ_1} = \frac{T_Bl_2}{GJ_2}$$

  The two parts therefore share the torque in the ratio of their stiffnesses:

  $$T_A = \frac{J_1/l_1}{J_1/l_1 + J_2/l_2}\,T, \qquad T_B = \frac{J_2/l_2}{J_1/l_1 + J_2/l_2}\,T$$
question: >
  Both parts are solid. AC is {{ l1 }} long and {{ d1 }} in diameter, CB is {{ l2 }} long and {{ d2 }} in diameter, and the
  torque is {{ T }}.
figure: shaft([segment(l1, d1), segment(l2, d2)], torques=[torque_at('C', T)], fixed='both', letters='ACB')
steps:
  J_1: circle_polar_moment(d1)
  J_2: circle_polar_moment(d2)
  T_A:
    is: T * J_1 * l2 / (J_1 * l2 + J_2 * l1)
    ask: the size of the fixing torque at A
    unit: kN*m
    weight: 2
    example: 3.01799
    mistakes:
      torque shared by J alone: T * J_1 / (J_1 + J_2)
      torque shared by the lengths alone: T * l2 / (l1 + l2)
      shares of the torque exchanged: T - right
  tau:
    is: solid_shaft_stress(T_A, d1)
    ask: the greatest shear stress in AC
    unit: MPa
    example: 44.812
