id: 6A07
title: Stresses in a closed cylinder, and its growth
type: A
twins: [6A08, 6B17, 6B18, 6B19]
gives_away: [6B02]
note: The tutorial's 29.15 is in cm³, though it is labelled mm³.
given:
  t:  {from: 3, to: 8, step: 0.5, unit: mm, example: 3}
  l:  {from: 50, to: 150, step: 10, unit: cm, example: 50}
  d:  {from: 20, to: 50, step: 5, unit: cm, example: 25}
  p:  {from: 1.5, to: 5, step: 0.5, unit: MPa, example: 3}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 50 MPa <= sigma_hoop <= 170 MPa
  - l >= 2 * d
question: >
  A seamless steel cylinder with closed ends has an inside length of {{ l }}, a bore of {{ d }} and a wall {{ t }} thick.
  It is brought to an internal pressure of {{ p }}. Take Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}, and
  ignore the restraint of the ends.
figure: thin_cylinder(d, t, l, p)
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h, ask: the hoop stress, unit: MPa, example: 125}
  sigma_long:
    is: thin_longitudinal_stress(p, d, t)
    symbol: \sigma_l
    ask: the longitudinal stress
    unit: MPa
    example: 62.5
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  delta_length:
    is: epsilon_l * l
    symbol: \delta l
    ask: the increase in length
    unit: mm
    example: 0.0625
    mistakes:
      hoop strain used for the length: (sigma_hoop - nu * sigma_long) / E * l
      strain multiplied by the diameter instead of the length: epsilon_l * d
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  delta_diameter:
    is: epsilon_h * d
    symbol: \delta d
    ask: the increase in diameter
    unit: mm
    example: 0.132812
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
    example: 29.1456
