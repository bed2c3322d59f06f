id: 6A14
title: Pressure and stress when fluid is forced into a sphere
type: A
twins: [6B21]
note: The tutorial rounds the growth to 0.11 mm, and does not say that the fluid is incompressible.
given:
  d:  {from: 0.8, to: 1.5, step: 0.1, unit: m, example: 1}
  t:  {one_of: [8, 10, 12, 15], unit: mm, example: 1.2 cm}
  dV: {from: 150, to: 900, step: 25, unit: cm**3, symbol: \delta V, example: 175}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 25 MPa <= sigma_hoop <= 150 MPa
question: >
  A thin steel sphere, of {{ d }} inside diameter and {{ t }} wall, is just full of a fluid that may be taken as
  incompressible. A further {{ dV }} is forced in. Take Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}.
figure: thin_sphere(d, t, 'p')
steps:
  V: sphere_capacity(d)
  epsilon_h: sphere_strain_from_volume(dV, V)
  delta_diameter:
    is: epsilon_h * d
    symbol: \delta d
    ask: the increase in diameter
    unit: mm
    example: 0.111408
    mistakes:
      increase in radius given: right / 2
      increase in circumference given: pi * right
  sigma_hoop:
    is: sphere_stress_from_strain(epsilon_h, E, nu)
    symbol: \sigma
    ask: the stress in the wall
    unit: MPa
    example: 31.831
  pressure: {is: 'thin_sphere_pressure(sigma_hoop, d, t)', symbol: p, ask: the pressure, unit: MPa, example: 1.52789}
