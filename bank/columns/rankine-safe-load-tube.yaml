id: 2A10
title: Safe load on a cast-iron column, by Rankine's formula
type: A
twins: [2B22, N29]
given:
  D:         {from: 150, to: 300, step: 10, unit: mm, example: 200}
  t:         {from: 15, to: 30, step: 5, unit: mm, example: 20}
  l:         {from: 3, to: 7, step: 0.5, unit: m, example: 4.5}
  ends:      {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 550}
  rankine_a: {value: 1/1600, symbol: a}
  fos:       {one_of: [4, 5, 6], example: 4}
require:
  - 30 <= l_e / k <= 100
question: >
  A hollow cast-iron column has an outside diameter of {{ D }} and a wall {{ t }} thick. It is {{ l }} long and
  {{ ends }}. Take the crushing stress as {{ sigma_c }}, Rankine's constant for pinned ends as {{ rankine_a }} and a
  factor of safety of {{ fos }}.
figure: column(l, ends, tube(D, t=t))
steps:
  d: tube_bore(D, t)
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  l_e: effective_length(l, ends)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    symbol: P_R
    ask: the crippling load by Rankine's formula
    unit: kN
    example: 3510.91
  P_safe:
    is: column_safe_load(P_rankine, fos)
    ask: the safe load by Rankine's formula
    unit: kN
    example: 877.727
