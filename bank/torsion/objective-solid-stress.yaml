id: 3B15
title: Shear stress in a solid shaft
type: B
twins: [3A04, 3B04]
given:
  d: {from: 40, to: 120, step: 2, unit: mm, example: 60}
  T: {from: 0.5, to: 15, step: 0.25, unit: kN*m, example: 2}
require:
  - 25 MPa <= tau <= 90 MPa
question: A solid shaft of {{ d }} diameter carries a torque of {{ T }}.
steps:
  tau: {is: 'solid_shaft_stress(T, d)', ask: the greatest shear stress, unit: MPa, example: 47.157}
