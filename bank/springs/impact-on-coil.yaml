id: 5A09
title: Compression and stress under a falling weight
type: A
given:
  W: {from: 500, to: 2500, step: 100, unit: N, example: 2100}
  h: {from: 100, to: 400, step: 20, unit: mm, example: 240}
  n: {from: 12, to: 24, step: 1, example: 22}
  D: {from: 140, to: 220, step: 10, unit: mm, example: 180}
  d: {from: 18, to: 30, step: 1, unit: mm, example: 25}
  G: {from: 78, to: 84, step: 2, unit: GPa, example: 84}
require:
  - 6 * d <= D <= 10 * d
  - n * d + max_deflection <= 4.5 * D   # too short to buckle
  - shear_stress <= 450 MPa
question: >
  A weight of {{ W }} falls from rest through {{ h }} before it meets an upright close-coiled helical spring. The spring
  has {{ n }} active coils of {{ D }} mean diameter, in wire of {{ d }} diameter, and its coils do not close up. Take the
  modulus of rigidity as {{ G }}. Neglect the mass of the spring, any loss of energy and direct shear, and do not apply
  Wahl's factor.
figure: falling_weight(coil(d, D, n), W, h)
steps:
  R: coil_radius(D)
  k: close_coil_stiffness(G, d, R, n)
  delta_s: {is: 'spring_deflection(W, k)', find: Compression if the weight were lowered gently}
  max_deflection:
    is: spring_impact_deflection(delta_s, h)
    say: 'The work of the weight is stored in the spring: $W(h + \delta) = k\delta^2/2$. This is its positive root.'
    symbol: \delta
    ask: the greatest compression of the spring
    unit: mm
    example: 255.026
  P: {is: 'spring_load(k, max_deflection)', find: Steady load for the same compression}
  shear_stress:
    is: close_coil_stress(P, R, d)
    symbol: \tau
    ask: the greatest shear stress in the wire
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 239.158
