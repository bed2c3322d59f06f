id: 5A03
title: Pull and stress in a stretched close-coiled spring
type: A
given:
  d:     {from: 4, to: 10, step: 0.5, unit: mm, example: 6.35}
  R:     {from: 16, to: 50, step: 2, unit: mm, example: 31.75}
  n:     {from: 8, to: 20, step: 1, example: 12}
  G:     {from: 78, to: 84, step: 2, unit: GPa, example: 84.36}
  delta: {from: 15, to: 60, step: 5, unit: mm, example: 25.4}
require:
  - 3 * d <= R <= 6 * d
  - 50 MPa <= shear_stress <= 400 MPa
question: >
  An axial pull stretches a close-coiled helical spring by {{ delta }}. The spring has {{ n }} active coils of mean
  radius {{ R }}, in wire of {{ d }} diameter whose modulus of rigidity is {{ G }}. Neglect direct shear, and do not
  apply Wahl's factor.
figure: helical_spring(coil(d, n=n, R=R), load='W')
steps:
  k:
    is: close_coil_stiffness(G, d, R, n)
    mistakes:
      coil diameter put where the radius belongs: close_coil_stiffness(G, d, 2 * R, n)
      coil radius put in a formula that takes the diameter: close_coil_stiffness(G, d, R / 2, n)
  load:
    is: spring_load(k, delta)
    symbol: W
    ask: the pull
    unit: N
    example: 141.734
  shear_stress:
    is: close_coil_stress(load, R, d)
    symbol: \tau
    ask: the greatest shear stress in the wire
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 89.5087
    mistakes:
      coil diameter put where the radius belongs: close_coil_stress(load, 2 * R, d)
      coil radius put in a formula that takes the diameter: close_coil_stress(load, R / 2, d)
