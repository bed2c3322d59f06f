id: 6B18
title: Growth in diameter of a closed cylinder
type: B
twins: [6B19]
note: The tutorial rounds the answer to 0.43 mm.
given:
  l:  {from: 1.5, to: 4, step: 0.1, unit: m, example: 1.8}
  d:  {from: 500, to: 1200, step: 50, unit: mm, example: 800}
  t:  {one_of: [8, 10, 12, 15], unit: mm, example: 8}
  p:  {from: 1.5, to: 4, step: 0.25, unit: MPa, example: 2.5}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 60 MPa <= sigma_hoop <= 160 MPa
  - l >= 2 * d
question: >
  A seamless steel cylinder with closed ends is {{ l }} long, with a bore of {{ d }} and a wall of {{ t }}. The pressure
  inside it rises by {{ p }}. Take $E = {{ E }}$ and Poisson's ratio as {{ nu }}.
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h}
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  delta_diameter:
    is: epsilon_h * d
    symbol: \delta d
    ask: the increase in diameter
    unit: mm
    example: 0.425
    mistakes:
      increase in radius given: right / 2
      increase in circumference given: pi * right
