id: 5A02
title: Stiffness of a spring wound on a mandrel
type: A
note: >
  The tutorial prints 12.3 N/mm and 492 N, because it takes the mandrel's diameter as the mean diameter of the coils.
given:
  d:         {from: 6, to: 14, step: 1, unit: mm, example: 12}
  D_mandrel: {from: 40, to: 140, step: 5, unit: mm, symbol: D_i, example: 120}
  n:         {from: 8, to: 20, step: 1, example: 10}
  G:         {from: 78, to: 84, step: 2, unit: GPa, example: 82}
  delta:     {from: 20, to: 80, step: 5, unit: mm, example: 40}
require:
  - 5 * d <= D_mandrel <= 11 * d
  - close_coil_stress(load, R, d) <= 400 MPa
question: >
  A close-coiled helical spring of {{ n }} active coils is made by winding wire of {{ d }} diameter on a mandrel.
  The inside diameter of the finished coils equals that of the mandrel, {{ D_mandrel }}. Take the modulus of rigidity
  as {{ G }}.
figure: helical_spring(coil(d, n=n, inside=D_mandrel), load='W')
steps:
  D: coil_mean_diameter(D_mandrel, d)
  R: coil_radius(D)
  stiffness:
    is: close_coil_stiffness(G, d, R, n)
    symbol: k
    ask: the axial stiffness of the spring
    unit: N/mm
    example: 9.24117
  load:
    is: spring_load(stiffness, delta)
    symbol: W
    ask: the pull that stretches the spring by {{ delta }}
    unit: N
    example: 369.647
