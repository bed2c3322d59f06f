id: 6B17
title: Growth in length of a closed cylinder
type: B
twins: [6B18, 6B19]
note: The tutorial rounds the answer to 0.23 mm.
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
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  delta_length:
    is: epsilon_l * l
    symbol: \delta l
    ask: the increase in length
    unit: mm
    example: 0.225
    mistakes:
      hoop strain used for the length: (sigma_hoop - nu * sigma_long) / E * l
      strain multiplied by the diameter instead of the length: epsilon_l * d
