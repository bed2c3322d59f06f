id: N31
title: A heated bar between rigid walls
type: A
extra: true
twins: [NB02]
given:
  d:       {from: 40, to: 90, step: 5, unit: mm, example: 60}
  l:       {one_of: [0.6, 0.8, 1.2, 1.4, 1.5, 1.8], unit: m, example: 1.5}
  E:       {one_of: [200, 205, 210], unit: GPa, example: 200}
  alpha:   {one_of: [11e-6, 11.5e-6, 12e-6], unit: 1/delta_degC, example: 12e-6}
  delta_T: {from: 35, to: 75, step: 5, unit: delta_degC, symbol: \Delta T, example: 60}
  gap:     {from: 0.1, to: 0.5, step: 0.05, unit: mm, symbol: g, example: 0.3}
require:
  - l <= 22 * d
  - 0.18 * free_expansion <= gap <= 0.45 * free_expansion
question: >
  A steel bar, {{ d }} in diameter and {{ l }} long, lies between two rigid walls. It is fixed to one, and there is a gap of
  {{ gap }} between its end and the other. Its temperature then rises by {{ delta_T }}. Take $E = {{ E }}$ and the coefficient of
  linear expansion as {{ alpha }}. The bar does not buckle.
figure: bar_between_walls(l, d, gap)
steps:
  free_expansion:
    is: thermal_expansion(alpha, delta_T, l)
    symbol: \delta
    ask: the amount by which the bar would lengthen if it were free
    find: Free expansion
    unit: mm
    example: 1.08
    mistakes:
      gap deducted from the free expansion: right - gap
  sigma_no_gap:
    is: thermal_stress(E, free_expansion, l)
    symbol: \sigma_0
    ask: the compressive stress that there would be if the bar had fitted the walls with no gap
    find: Stress, with no gap
    unit: MPa
    example: 144
  sigma_with_gap:
    is: thermal_stress_with_gap(E, free_expansion, gap, l)
    say: The gap closes, and the walls prevent only the rest of the expansion.
    symbol: \sigma
    ask: the compressive stress in the bar, allowing for the gap
    find: Stress, with the gap
    unit: MPa
    example: 104
  A: circle_area(d)
  thrust_with_gap:
    is: direct_load(sigma_with_gap, A)
    symbol: P
    ask: the thrust on each wall, allowing for the gap
    find: Thrust on each wall
    unit: kN
    example: 294.053
