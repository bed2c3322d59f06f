id: 2A12
title: Safe load on a solid cast-iron column, by both formulas
type: A
given:
  D:         {from: 40, to: 90, step: 5, unit: mm, example: 50}
  l:         {from: 1, to: 3.5, step: 0.25, unit: m, example: 1.5}
  ends:      {one_of: [pinned-pinned, fixed-pinned, fixed-free], example: fixed-free}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 560}
  rankine_a: {value: 1/1600, symbol: a}
  E:         {one_of: [100, 110, 120], unit: GPa, example: 120}
  fos:       {one_of: [3, 4, 5], example: 3}
require:
  - 90 <= l_e / k <= 240
question: >
  A solid cast-iron column, {{ D }} in diameter and {{ l }} long, is {{ ends }}. Take Young's modulus as {{ E }}, the
  crushing stress as {{ sigma_c }}, Rankine's constant for pinned ends as {{ rankine_a }} and a factor of safety of
  {{ fos }}.
figure: column(l, ends, circle(D))
steps:
  l_e: effective_length(l, ends)
  A: circle_area(D)
  k: circle_radius_of_gyration(D)
  P_rankine: {is: 'rankine_load(sigma_c, A, rankine_a, l_e, k)', symbol: P_R, unit: kN, example: 29.7178}
  P_safe_rankine:
    is: column_safe_load(P_rankine, fos)
    symbol: P_{\mathrm{safe},R}
    ask: the safe load by Rankine's formula
    unit: kN
    example: 9.90592
  I: circle_second_moment(D)
  P_euler: {is: 'euler_load(E, I, l_e)', symbol: P_E, unit: kN, example: 40.3728}
  P_safe_euler:
    is: column_safe_load(P_euler, fos)
    symbol: P_{\mathrm{safe},E}
    ask: the safe load by Euler's formula
    unit: kN
    example: 13.4576
