id: 2A06
title: Euler's loads for three end conditions, from a bending test
type: A
note: >
  A steel bar with the example's rigidity would yield before the two larger loads. Variants use a light test load, so
  that a solid steel bar of the same rigidity stays elastic at all three.
given:
  l:     {from: 3, to: 6, step: 0.25, unit: m, example: 4}
  w:     {from: 0.1, to: 1.5, step: 0.02, unit: kN/m, example: 30}
  delta: {from: 6, to: 20, step: 1, unit: mm, example: 15}
require:
  - delta <= l / 250
  - l / 2 / circle_radius_of_gyration(D_steel) >= 95
  - 77 [kN/m**3] * circle_area(D_steel) <= w   # the load includes the bar's weight
question: >
  A round bar {{ l }} long, simply supported at its ends, sags {{ delta }} at mid-span under a uniform load of {{ w }},
  which includes its own weight. The same bar is then used as a column.
figure: beam_figure(simply_supported(l, [uniform_load(w, 0, l)], EI))
steps:
  EI: {is: 'rigidity_from_uniform_test(w, l, delta)', symbol: EI}
  D_steel: (64 * EI / (200 GPa) / pi)**(1 / 4)
  P_pinned_pinned:
    is: euler_load_from_rigidity(EI, l)
    symbol: P_1
    ask: Euler's load for the bar with both ends pinned
    unit: kN
    example: 4112.34
  l_e2: {is: "effective_length(l, 'fixed-pinned')", symbol: 'l_{e2}', find: 'Effective length, fixed and pinned'}
  P_fixed_pinned:
    is: euler_load_from_rigidity(EI, l_e2)
    symbol: P_2
    ask: Euler's load for the bar with one end fixed and the other pinned
    unit: kN
    example: 8224.67
  l_e3: {is: "effective_length(l, 'fixed-fixed')", symbol: 'l_{e3}', find: 'Effective length, both ends fixed'}
  P_fixed_fixed:
    is: euler_load_from_rigidity(EI, l_e3)
    symbol: P_3
    ask: Euler's load for the bar with both ends fixed
    unit: kN
    example: 16449.3
