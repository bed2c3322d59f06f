id: 6B19
title: Growth in volume of a closed cylinder
type: B
twins: [6B09]
note: The tutorial's options are in cm³, though they are labelled mm³.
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
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  epsilon_v: cylinder_volumetric_strain(epsilon_h, epsilon_l)
  V: cylinder_capacity(d, l)
  delta_volume:
    is: epsilon_v * V
    symbol: \delta V
    ask: the increase in volume
    unit: cm**3
    example: 1074.42
