id: 6A13
title: Growth in volume of a thin sphere
type: A
twins: [6B23, 6B20]
given:
  d:  {from: 0.8, to: 2.4, step: 0.1, unit: m, example: 1}
  t:  {one_of: [8, 10, 12, 15], unit: mm, example: 1 cm}
  p:  {from: 1.2, to: 3.6, step: 0.2, unit: MPa, example: 1.6}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 35 MPa <= sigma <= 150 MPa
question: >
  A thin steel sphere has an inside diameter of {{ d }} and a wall {{ t }} thick. The pressure inside it rises by {{ p }}.
  Take Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}.
figure: thin_sphere(d, t, p)
steps:
  sigma: {is: 'thin_sphere_stress(p, d, t)', ask: the stress in the wall, unit: MPa, objective: false}
  epsilon: {is: 'shell_strain(sigma, sigma, E, nu)', find: Hoop strain}
  epsilon_v: sphere_volumetric_strain(epsilon)
  V: sphere_capacity(d)
  delta_volume:
    is: epsilon_v * V
    symbol: \delta V
    ask: the increase in volume
    unit: cm**3
    example: 219.911
    weight: 2
