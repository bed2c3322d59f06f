id: N07
title: The four elastic constants from a tensile test
type: A
extra: true
note: The tutorial prints 177 GPa for a shear modulus of 77 GPa. It states an extension of 0.122 mm, but works with 0.112 mm.
twins: [N06, NB01, NC01]
given:
  d:       {one_of: [24, 25, 28, 30], unit: mm, example: 30}
  l:       {one_of: [200, 250, 300], unit: mm, example: 300}
  P:       {from: 44, to: 70, step: 2, unit: kN, example: 54}
  delta_l: {from: 0.1, to: 0.2, step: 0.002, unit: mm, symbol: \delta l, example: 0.112}
  delta_d: {from: 0.0036, to: 0.0064, step: 0.0001, unit: mm, symbol: \delta d, example: 0.00366}
require:
  - 0.25 <= poisson_ratio <= 0.34
  - 100 GPa <= youngs_modulus <= 215 GPa
question: >
  A round bar of an isotropic metal, {{ d }} in diameter, is tested in tension. A load of {{ P }}, which is within the elastic
  limit, stretches a gauge length of {{ l }} by {{ delta_l }} and reduces the diameter by {{ delta_d }}.
figure: axial_bar([segment(l, d)], pull=P)
steps:
  epsilon_l: {is: 'linear_strain(delta_l, l)', find: Longitudinal strain}
  epsilon_d: {is: 'linear_strain(delta_d, d)', find: Lateral strain}
  poisson_ratio:
    is: poisson_from_strains(epsilon_d, epsilon_l)
    symbol: \nu
    ask: Poisson's ratio
    objective: false   # a metal's is near 0.3, so it could be picked out unsolved
    example: 0.326786
    mistakes:
      changes of size used in place of strains: delta_d / delta_l
  A: circle_area(d)
  sigma: direct_stress(P, A)
  youngs_modulus:
    is: sigma / epsilon_l
    symbol: E
    ask: Young's modulus
    unit: GPa
    example: 204.628
    mistakes:
      lateral strain used for Young's modulus: sigma / epsilon_d
  shear_modulus:
    is: isotropic_shear_modulus(youngs_modulus, poisson_ratio)
    symbol: G
    ask: the shear modulus
    unit: GPa
    example: 77.1141
  bulk_modulus:
    is: isotropic_bulk_modulus(youngs_modulus, poisson_ratio)
    symbol: K
    ask: the bulk modulus
    unit: GPa
    example: 196.893
