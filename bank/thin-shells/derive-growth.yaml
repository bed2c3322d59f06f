id: 6C03
title: Derive the changes in diameter and length of a thin cylinder
type: C
twins: [6A07, 6A08, 6B17, 6B18]
given:
  d:  {from: 400, to: 1200, step: 100, unit: mm, example: 600}
  l:  {from: 2.5, to: 5, step: 0.5, unit: m, example: 3}
  t:  {one_of: [8, 10, 12], unit: mm, example: 10}
  p:  {from: 1.5, to: 4, step: 0.5, unit: MPa, example: 3}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 50 MPa <= sigma_hoop <= 160 MPa
written: Derive expressions for the changes in diameter and length of a closed thin cylinder under internal pressure.
rubric:
  - {marks: 1.5, point: '$\sigma_h = pd/(2t)$ and $\sigma_l = pd/(4t)$, with the radial stress neglected.'}
  - {marks: 2, point: '$\varepsilon_h = (\sigma_h - \nu\sigma_l)/E$ and $\varepsilon_l = (\sigma_l - \nu\sigma_h)/E$.'}
  - {marks: 0.5, point: 'The circumference is proportional to the diameter, so $\varepsilon_h = \delta d/d$.'}
  - {marks: 1.5, point: '$\delta d = pd^2(2 - \nu)/(4tE)$.'}
  - {marks: 1.5, point: '$\delta l = pdl(1 - 2\nu)/(4tE)$.'}
model_answer: |
  The wall has a hoop stress $\sigma_h = pd/(2t)$ and a longitudinal stress $\sigma_l = pd/(4t)$. The radial stress is at most $p$, and is neglected. By Hooke's law,

  $$\varepsilon_h = \frac{\sigma_h - \nu\sigma_l}{E} = \frac{pd}{4tE}(2 - \nu), \qquad \varepsilon_l = \frac{\sigma_l - \nu\sigma_h}{E} = \frac{pd}{4tE}(1 - 2\nu)$$

  The circumference is $\pi d$, so the hoop strain is also the strain of the diameter. Therefore

  $$\delta d = \varepsilon_h d = \frac{pd^2}{4tE}(2 - \nu), \qquad \delta l = \varepsilon_l l = \frac{pdl}{4tE}(1 - 2\nu)$$
question: >
  A closed steel cylinder, {{ l }} long, of {{ d }} bore and {{ t }} wall, is brought to a pressure of {{ p }}. Take Young's
  modulus as {{ E }} and Poisson's ratio as {{ nu }}.
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h}
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  delta_diameter:
    is: epsilon_h * d
    symbol: \delta d
    ask: the increase in diameter
    unit: mm
    example: 0.2295
    weight: 1.5
    mistakes:
      increase in radius given: right / 2
      increase in circumference given: pi * right
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  delta_length:
    is: epsilon_l * l
    symbol: \delta l
    ask: the increase in length
    unit: mm
    example: 0.27
    weight: 1.5
    mistakes:
      hoop strain used for the length: (sigma_hoop - nu * sigma_long) / E * l
      strain multiplied by the diameter instead of the length: epsilon_l * d
