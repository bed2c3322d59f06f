id: 5A13
title: Two close-coiled springs in series
type: A
given:
  n1:      {from: 8, to: 16, step: 1, example: 12}
  D1:      {from: 20, to: 36, step: 2, unit: mm, example: 25}
  d1:      {from: 2.5, to: 4, step: 0.5, unit: mm, example: 2.5}
  n2:      {from: 10, to: 20, step: 1, example: 15}
  D2:      {from: 30, to: 50, step: 5, unit: mm, example: 40}
  k:       {from: 1, to: 4, step: 0.25, unit: kN/m, example: 1.5}
  tau_max: {from: 200, to: 400, step: 25, unit: MPa, example: 250}
  G:       {from: 78, to: 84, step: 2, unit: GPa, example: 80}
require:
  - 6 * d1 <= D1 <= 12 * d1
  - 0.25 * k1 <= k <= 0.75 * k1
  - 6 <= D2 / wire_diameter_2 <= 12
  - max(W1, W2) >= 1.1 * max_load   # it matters which spring governs
question: >
  Two close-coiled helical springs are joined end to end, and together have a stiffness of {{ k }}. The first has
  {{ n1 }} active coils of {{ D1 }} mean diameter, in wire of {{ d1 }} diameter. The second has {{ n2 }} active coils of
  {{ D2 }} mean diameter. For both, the modulus of rigidity is {{ G }} and the shear stress may not exceed {{ tau_max }}.
  Neglect direct shear, do not apply Wahl's factor, and do not round to a stock size.
figure: springs_in_series(coil(d1, D1, n1), coil('d_2', D2, n2), load='W')
without: [coil diameter put where the radius belongs]   # the first spring would be softer than the pair
steps:
  R1: {is: coil_radius(D1), find: Mean radius of the first spring}
  R2: {is: coil_radius(D2), find: Mean radius of the second spring}
  k1: {is: 'close_coil_stiffness(G, d1, R1, n1)', find: Stiffness of the first spring}
  k2:
    is: series_partner_stiffness(k, k1)
    say: 'Both carry the same load and their extensions add, so $1/k = 1/k_1 + 1/k_2$.'
  wire_diameter_2:
    is: close_coil_wire_for_stiffness(k2, R2, n2, G)
    symbol: d_2
    ask: the diameter of the second spring's wire
    unit: mm
    example: 4.76213
  W1: {is: 'close_coil_load(tau_max, R1, d1)', find: Safe load of the first spring}
  W2: {is: 'close_coil_load(tau_max, R2, wire_diameter_2)', find: Safe load of the second spring}
  max_load:
    is: min(W1, W2)
    say: Each spring carries the whole load, so the weaker one governs.
    symbol: W
    ask: the greatest axial load that the pair may carry
    unit: N
    example: 61.3592
    mistakes:
      the stronger spring taken to govern: max(W1, W2)
      safe loads added, as if the springs shared the load: W1 + W2
  deflection:
    is: spring_deflection(max_load, k)
    symbol: \delta
    ask: the total extension under the greatest load that the pair may carry
    unit: mm
    example: 40.9062
    mistakes:
      only the first spring's extension counted: spring_deflection(max_load, k1)
      only the second spring's extension counted: spring_deflection(max_load, k2)
