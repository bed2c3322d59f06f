id: 5A08
title: Height from which a weight fell on a spring
type: A
given:
  W:     {from: 100, to: 400, step: 20, unit: N, example: 200}
  d:     {from: 12, to: 20, step: 1, unit: mm, example: 15}
  D:     {from: 100, to: 160, step: 10, unit: mm, example: 120}
  n:     {from: 10, to: 22, step: 1, example: 20}
  delta: {from: 50, to: 120, step: 5, unit: mm, example: 80}
  G:     {from: 78, to: 84, step: 2, unit: GPa, example: 84}
require:
  - 6 * d <= D <= 11 * d
  - n * d + delta <= 4 * D   # too short to buckle
  - delta <= drop_height <= 8 * delta
  - close_coil_stress(P, R, d) <= 450 MPa
question: >
  A weight of {{ W }} is dropped from rest on to an upright close-coiled helical spring, and compresses it by {{ delta }}
  before it rebounds. The spring has {{ n }} active coils of {{ D }} mean diameter, in wire of {{ d }} diameter, and its
  coils do not close up. Take the modulus of rigidity as {{ G }}. Neglect the mass of the spring and any loss of energy.
figure: falling_weight(coil(d, D, n), W, 'h')
steps:
  R: coil_radius(D)
  k: close_coil_stiffness(G, d, R, n)
  P: {is: 'spring_load(k, delta)', find: Steady load for the same compression}
  U: spring_energy(P, delta)
  drop_height:
    is: spring_drop_height(U, W, delta)
    say: 'The weight falls through $h + \delta$ in all, so $W(h + \delta) = U$.'
    symbol: h
    ask: the height above the top of the unloaded spring from which the weight was dropped
    unit: mm
    example: 166.094
