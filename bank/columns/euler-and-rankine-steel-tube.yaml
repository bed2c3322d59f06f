id: 2A11
title: Euler's and Rankine's loads for a steel tube, and Euler's limit
type: A
twins: [N30]
gives_away: [2B16]
given:
  D:         {from: 35, to: 65, step: 2.5, unit: mm, example: 37.5}
  d:         {from: 27.5, to: 57.5, step: 2.5, unit: mm, example: 32.5}
  l:         {from: 2, to: 4, step: 0.25, unit: m, example: 2.25}
  ends:      {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
  sigma_c:   {from: 310, to: 335, step: 5, unit: MPa, example: 315}
  rankine_a: {value: 1/7500, symbol: a}
  E:         {one_of: [200, 205, 210], unit: GPa, example: 200}
  sigma_e:   {from: 200, to: 240, step: 10, unit: MPa, example: 200}
require:
  - 4 mm <= D - d <= 13 mm
  - 110 <= l_e / k <= 220
  - abs(load_ratio - 1) >= 0.06   # so that one formula cannot earn the marks of both
question: >
  A steel tube of {{ D }} outside and {{ d }} inside diameter is a strut {{ l }} long, {{ ends }}. The steel has a
  Young's modulus of {{ E }} and an elastic limit of {{ sigma_e }}. For Rankine's formula, take the crushing stress as
  {{ sigma_c }} and the constant for pinned ends as {{ rankine_a }}.
figure: column(l, ends, tube(D, d))
steps:
  l_e: effective_length(l, ends)
  I: tube_second_moment(D, d)
  P_euler:
    is: euler_load(E, I, l_e)
    symbol: P_E
    ask: the crippling load by Euler's formula
    unit: kN
    example: 16.496
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    symbol: P_R
    ask: the crippling load by Rankine's formula
    unit: kN
    example: 16.0775
  load_ratio: {is: P_euler / P_rankine, example: 1.02603}
  limit:
    is: euler_limit(E, sigma_e)
    symbol: \lambda
    mistakes:
      crushing stress used for the elastic limit: euler_limit(E, sigma_c)
  l_e_min: {is: limit * k, symbol: 'l_{e,\min}', find: Least effective length}
  l_min:
    is: actual_length(l_e_min, ends)
    ask: the least actual length of such a strut for which Euler's stress stays within the elastic limit
    unit: m
    example: 1.23247
