id: 6B23
title: Fluid to pump into a copper sphere
type: B
note: The tutorial's 603,200 mm³ is what 5 MPa and a Poisson's ratio of 0.25 give, so none of its options fits its data.
given:
  r:  {from: 30, to: 70, step: 5, unit: cm, example: 40}
  t:  {one_of: [8, 10, 12, 15], unit: mm, example: 1 cm}
  p:  {from: 2, to: 6, step: 0.5, unit: MPa, example: 6}
  nu: {one_of: [0.33, 0.34, 0.35], example: 0.26}
  E:  {one_of: [100, 110, 120], unit: GPa, example: 100}
require:
  - 30 MPa <= sigma <= 120 MPa
question: >
  A thin copper-alloy sphere, of inside radius {{ r }} and wall {{ t }}, is just full of an incompressible fluid. Take
  $E = {{ E }}$ and Poisson's ratio as {{ nu }}.
steps:
  d:
    is: 2 * r
    find: Inside diameter
    mistakes:
      radius taken for the diameter throughout: r
  sigma: thin_sphere_stress(p, d, t)
  epsilon: {is: 'shell_strain(sigma, sigma, E, nu)', find: Hoop strain}
  epsilon_v: sphere_volumetric_strain(epsilon)
  V: sphere_capacity(d)
  added_volume:
    is: epsilon_v * V
    symbol: \delta V
    ask: the volume to pump in to raise the pressure by {{ p }}
    unit: cm**3
    example: 714.172
