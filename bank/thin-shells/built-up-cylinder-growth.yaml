id: 6A08
title: Growth of a cylinder with seams
type: A
twins: [6B17, 6B18, 6B19]
note: >
  The tutorial strains the whole shell by the seam stresses, and so prints 0.483 mm, 0.0723 mm and 136,400 mm³, but an
  efficiency rates only the strength of a narrow seam. To follow the tutorial, say so in the question, wrap the two
  stresses in seam_stress(..., eta_long) and seam_stress(..., eta_circ), remove their mistakes and change the examples.
given:
  d:        {from: 300, to: 900, step: 50, unit: mm, example: 300}
  l:        {from: 2, to: 4, step: 0.25, unit: m, example: 3}
  t:        {one_of: [6, 8, 10, 12], unit: mm, example: 6}
  p:        {from: 1.5, to: 3.5, step: 0.25, unit: MPa, example: 2}
  eta_long: {one_of: [0.7, 0.75, 0.8], symbol: \eta_l, example: 0.8}
  eta_circ: {one_of: [0.45, 0.5, 0.55], symbol: \eta_c, example: 0.5}
  E:        {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu:       {one_of: [0.28, 0.29, 0.3], example: 0.2857142857142857}
require:
  - 60 MPa <= sigma_hoop / eta_long <= 150 MPa
question: >
  A closed steel cylinder, {{ l }} long and of {{ d }} bore, is built up from {{ t }} plate and holds a pressure of
  {{ p }}. Its longitudinal and circumferential seams are {{ eta_long | percent }} and {{ eta_circ | percent }} efficient.
  The seams are narrow, so work the strains from the stresses in the plate away from them. Take Young's modulus as
  {{ E }} and Poisson's ratio as {{ nu }}.
figure: thin_cylinder(d, t, l, p, seams=[eta_long, eta_circ])
steps:
  sigma_hoop:
    is: thin_hoop_stress(p, d, t)
    symbol: \sigma_h
    mistakes:
      seam stresses used for the strains: right / eta_long
  sigma_long:
    is: thin_longitudinal_stress(p, d, t)
    symbol: \sigma_l
    mistakes:
      seam stresses used for the strains: right / eta_circ
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  delta_length:
    is: epsilon_l * l
    symbol: \delta l
    ask: the increase in length
    unit: mm
    example: 0.160714
    mistakes:
      hoop strain used for the length: (sigma_hoop - nu * sigma_long) / E * l
      strain multiplied by the diameter instead of the length: epsilon_l * d
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  delta_diameter:
    is: epsilon_h * d
    symbol: \delta d
    ask: the increase in diameter
    unit: mm
    example: 0.0642857
    mistakes:
      increase in radius given: right / 2
      increase in circumference given: pi * right
  V: cylinder_capacity(d, l)
  epsilon_v: cylinder_volumetric_strain(epsilon_h, epsilon_l)
  delta_volume:
    is: epsilon_v * V
    symbol: \delta V
    ask: the increase in volume
    unit: cm**3
    example: 102.242
