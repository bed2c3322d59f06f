id: NB23
title: Greatest shear stress in a rectangular beam
type: B
extra: true
twins: [N20, NC22]
given:
  b: {from: 75, to: 200, step: 25, unit: mm, example: 100}
  d: {from: 150, to: 400, step: 25, unit: mm, example: 250}
  V: {from: 5, to: 50, step: 1, unit: kN, example: 12}
require:
  - 1.5 * b <= d <= 3 * b
  - 0.3 MPa <= tau_max <= 1.3 MPa
question: A timber beam of rectangular section, {{ b }} wide and {{ d }} deep, carries a shear force of {{ V }}.
steps:
  tau_mean:
    is: V / (b * d)
    find: Mean shear stress
    mistakes:
      section taken as in double shear: right / 2
      half of the area taken to carry the shear: 2 * right
  tau_max: {is: rectangle_greatest_shear(tau_mean), ask: the greatest shear stress, unit: MPa, example: 0.72}
