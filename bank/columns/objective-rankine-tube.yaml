id: 2B22
title: Rankine's load of a tube
type: B
twins: [N29]
note: The tutorial prints its options in kN for MN, so that none of them is right.
given:
  D:         {from: 180, to: 280, step: 10, unit: mm, example: 200}
  d:         {from: 140, to: 230, step: 10, unit: mm, example: 160}
  l:         {from: 3.5, to: 7, step: 0.5, unit: m, example: 4.5}
  ends:      {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  sigma_c:   {from: 500, to: 575, step: 25, unit: MPa, example: 350}
  rankine_a: {value: 1/1600, symbol: a}
require:
  - 0.7 * D <= d <= 0.86 * D
  - 30 <= l_e / k <= 100
question: >
  A cast-iron tube of diameters {{ D }} and {{ d }} is a column {{ l }} long, {{ ends }}. Its crushing stress is
  {{ sigma_c }}, and Rankine's constant for pinned ends is {{ rankine_a }}.
steps:
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  l_e: effective_length(l, ends)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    symbol: P_R
    ask: its crippling load by Rankine's formula
    unit: MN
    example: 2.23421
