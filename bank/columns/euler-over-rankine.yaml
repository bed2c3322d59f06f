id: N30
title: Ratio of Euler's load to Rankine's for a steel strut
type: A
extra: true
gives_away: [2B16]
note: Rankine's load can rightly exceed Euler's, since the empirical 1/7500 is less than the crushing stress over π²E.
given:
  l:         {from: 2, to: 4, step: 0.25, unit: m, example: 3}
  D:         {from: 45, to: 90, step: 5, unit: mm, example: 50}
  t:         {one_of: [5, 6, 8, 10], unit: mm, example: 10}
  E:         {one_of: [200, 205, 210], unit: GPa, example: 200}
  sigma_c:   {one_of: [315, 320, 330], unit: MPa, example: 320}
  rankine_a: {value: 1/7500, symbol: a}
  ends:      {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
require:
  - 90 <= l_e / k <= 210
  - abs(euler_over_rankine - 1) >= 0.06   # so that one formula cannot earn the marks of both
question: >
  A steel bracing tube is {{ l }} long and {{ ends }}. Its outside diameter is {{ D }} and its wall is {{ t }} thick.
  Young's modulus is {{ E }}, the crushing stress is {{ sigma_c }} and Rankine's constant for pinned ends is
  {{ rankine_a }}.
figure: column(l, ends, tube(D, t=t))
steps:
  d: tube_bore(D, t)
  l_e: effective_length(l, ends)
  I: tube_second_moment(D, d)
  P_euler:
    is: euler_load(E, I, l_e)
    symbol: P_E
    ask: the crippling load by Euler's formula
    unit: kN
    example: 58.5674
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    symbol: P_R
    ask: the crippling load by Rankine's formula
    unit: kN
    example: 60.4965
  euler_over_rankine:
    is: P_euler / P_rankine
    symbol: r
    ask: the ratio of Euler's load to Rankine's
    objective: false
    example: 0.968112
    mistakes: {ratio inverted: 1 / right}
