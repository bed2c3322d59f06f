id: 6B21
title: Pressure that swells a sphere by a given volume
type: B
given:
  d:  {from: 1, to: 1.8, step: 0.1, unit: m, example: 1.5}
  t:  {one_of: [8, 10, 12, 15], unit: mm, example: 1 cm}
  dV: {from: 100, to: 1000, step: 50, unit: cm**3, symbol: \delta V, example: 100}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 10 MPa <= sigma <= 150 MPa
question: >
  A thin steel sphere has an inside diameter of {{ d }} and a wall of {{ t }}. Take $E = {{ E }}$ and Poisson's ratio as
  {{ nu }}.
steps:
  V: sphere_capacity(d)
  epsilon: sphere_strain_from_volume(dV, V)
  sigma: sphere_stress_from_strain(epsilon, E, nu)
  pressure:
    is: thin_sphere_pressure(sigma, d, t)
    symbol: p
    ask: the internal pressure that increases its capacity by {{ dV }}
    unit: MPa
    example: 0.143717
