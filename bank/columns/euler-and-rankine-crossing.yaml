id: 2A15
title: Euler's and Rankine's loads, and the length at which they agree
type: A
twins: [2A11, N30]
note: The two formulas agree at some length only if the crushing stress is over π²Ea. The example's is not.
given:
  D:         {from: 150, to: 250, step: 10, unit: mm, example: 200}
  t:         {from: 15, to: 30, step: 5, unit: mm, example: 25}
  l:         {from: 5, to: 10, step: 0.5, unit: m, example: 6}
  ends:      {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
  E:         {one_of: [75, 80, 105, 110, 120], unit: GPa, example: 120}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 550}
  rankine_a: {value: 1/1600, symbol: a}
require:
  - 80 <= l_e / k <= 180
  - abs(pi**2 * E * rankine_a / sigma_c - 1) >= 0.1
  - abs(load_ratio - 1) >= 0.06   # so that one formula cannot earn the marks of both
question: >
  A hollow cast-iron column has an outside diameter of {{ D }} and a wall {{ t }} thick. It is {{ l }} long and
  {{ ends }}. Take Young's modulus as {{ E }}, the crushing stress as {{ sigma_c }} and Rankine's constant for pinned
  ends as {{ rankine_a }}.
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
    example: 1766.31
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    symbol: P_R
    ask: the crippling load by Rankine's formula
    unit: kN
    example: 1118.26
  load_ratio: {is: P_euler / P_rankine, example: 1.57951}
  L_e_squared:
    is: euler_rankine_crossing(E, k, sigma_c, rankine_a)
    say: Put $I = Ak^2$, equate the two loads and solve for the square of the effective length.
    symbol: L_e^2
    unit: m**2
  l_equal_squared:
    is: L_e_squared * (l / l_e)**2
    find: Square of the actual length
    symbol: L^2
    ask: the value of $L^2$ that makes the two loads equal, where $L$ is the actual length of such a column
    sign: give the value even if it is negative, which means that no real length will do
    unit: m**2
    objective: false
    example: -24.3211
