id: N06
title: Elastic constants from a test on a concrete cylinder
type: A
extra: true
note: >
  The tutorial's data, kept as the example, are impossible: they give a Poisson's ratio of 0.91, and no isotropic material
  exceeds 0.5. Every variant lies between 0.12 and 0.25.
twins: [N07]
given:
  d:       {one_of: [150, 160, 180], unit: mm, example: 150}
  l:       {one_of: [300, 320, 360, 400], unit: mm, example: 300}
  P:       {from: 180, to: 300, step: 20, unit: kN, example: 240}
  delta_l: {from: 0.1, to: 0.22, step: 0.01, unit: mm, symbol: \delta l, example: 0.28}
  delta_d: {from: 0.009, to: 0.02, step: 0.001, unit: mm, symbol: \delta d, example: 0.127}
require:
  - sigma <= 15 MPa
  - 0.12 <= poisson_ratio <= 0.25
  - 18 GPa <= youngs_modulus <= 38 GPa
question: >
  A concrete cylinder is {{ d }} in diameter and {{ l }} long. Under an axial compressive load of {{ P }} it stays elastic,
  shortens by {{ delta_l }} and grows in diameter by {{ delta_d }}.
figure: axial_bar([segment(l, d)], push=P)
steps:
  epsilon_l: {is: 'linear_strain(delta_l, l)', find: Longitudinal strain}
  epsilon_d: {is: 'linear_strain(delta_d, d)', find: Lateral strain}
  poisson_ratio:
    is: poisson_from_strains(epsilon_d, epsilon_l)
    symbol: \nu
    ask: Poisson's ratio
    plausible: [0, 0.5]
    example: 0.907143
    mistakes:
      changes of size used in place of strains: delta_d / delta_l
      length and diameter exchanged in the strains: delta_d * d / (delta_l * l)
  A: circle_area(d)
  sigma: direct_stress(P, A)
  youngs_modulus:
    is: sigma / epsilon_l
    symbol: E
    ask: Young's modulus
    unit: GPa
    example: 14.5513
    mistakes:
      lateral strain used for Young's modulus: sigma / epsilon_d
