id: 5A14
title: Load and stress in two nested springs
type: A
given:
  W:  {from: 500, to: 3000, step: 100, unit: N, example: 210}
  D1: {from: 80, to: 130, step: 5, unit: mm, example: 90}
  d1: {from: 10, to: 16, step: 1, unit: mm, example: 12}
  D2: {from: 45, to: 85, step: 5, unit: mm, example: 60}
  d2: {from: 6, to: 10, step: 1, unit: mm, example: 7}
require:
  - D1 - d1 >= D2 + d2 + 4 mm   # they nest, with room to spare
  - 6 * d1 <= D1 <= 11 * d1
  - 6 * d2 <= D2 <= 11 * d2
  - 1.25 <= r <= 4
  - max(shear_stress_outer, shear_stress_inner) <= 400 MPa
question: >
  Two close-coiled helical springs stand one inside the other, and share an axial load of {{ W }} through a rigid plate.
  They have the same material, free length and number of active coils. The outer has a mean diameter of {{ D1 }} and wire
  of {{ d1 }} diameter; the inner has a mean diameter of {{ D2 }} and wire of {{ d2 }} diameter. Neglect direct shear, and
  do not apply Wahl's factor.
figure: nested_springs(coil(d1, D1), coil(d2, D2), load=W)
steps:
  R1: {is: coil_radius(D1), find: Mean radius of the outer spring}
  R2: {is: coil_radius(D2), find: Mean radius of the inner spring}
  r:
    is: close_coil_stiffness_ratio(d1, R1, d2, R2)
    say: 'Each stiffness is $Gd^4/(64R^3n)$, and $G$ and $n$ cancel from $r = k_1/k_2$.'
  load_outer:
    is: parallel_spring_load(W, r)
    say: 'The springs shorten alike, so $W_1 = rW_2$; and $W_1 + W_2 = W$.'
    symbol: W_1
    ask: the load on the outer spring
    unit: N
    plausible: [0, 1.01 * W]
    example: 150.994
  load_inner:
    is: W - load_outer
    symbol: W_2
    ask: the load on the inner spring
    unit: N
    plausible: [0, 1.01 * W]
    example: 59.0064
    mistakes:
      the whole load put on each spring, as in series: W
  shear_stress_outer:
    is: close_coil_stress(load_outer, R1, d1)
    symbol: \tau_1
    ask: the greatest shear stress in the outer spring
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 20.0261
  shear_stress_inner:
    is: close_coil_stress(load_inner, R2, d2)
    symbol: \tau_2
    ask: the greatest shear stress in the inner spring
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 26.2843
