id: 6B20
title: Stress in a thin sphere
type: B
twins: [6B14]
given:
  d: {from: 0.8, to: 3, step: 0.1, unit: m, example: 1}
  p: {from: 1.2, to: 4, step: 0.2, unit: MPa, example: 2.4}
  t: {one_of: [10, 12, 15, 18, 20], unit: mm, example: 15}
require:
  - 30 MPa <= sigma_hoop <= 150 MPa
question: A seamless steel sphere of {{ d }} inside diameter and {{ t }} wall holds gas at {{ p }} (gauge).
steps:
  sigma_hoop: {is: 'thin_sphere_stress(p, d, t)', symbol: \sigma, ask: the stress in its wall, unit: MPa, example: 40}
