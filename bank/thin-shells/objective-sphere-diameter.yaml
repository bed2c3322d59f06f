id: 6B22
title: Largest sphere of a given plate
type: B
given:
  t:         {one_of: [10, 12, 15, 18, 20], unit: mm, example: 1.5 cm}
  p:         {from: 0.8, to: 2.4, step: 0.2, unit: MPa, example: 1}
  sigma_max: {from: 55, to: 100, step: 5, unit: MPa, example: 55}
  eta:       {from: 0.65, to: 0.85, step: 0.05, example: 0.8}
require:
  - 1 m <= max_diameter <= 6 m
question: >
  A thin sphere for a pressure of {{ p }} is to be made of {{ t }} plate, with joints that are {{ eta | percent }}
  efficient. The stress at a joint may not exceed {{ sigma_max }}.
steps:
  sigma: seam_plate_stress(sigma_max, eta)
  max_diameter:
    is: thin_sphere_diameter(sigma, p, t)
    symbol: d
    ask: the largest inside diameter
    unit: m
    example: 2.64
