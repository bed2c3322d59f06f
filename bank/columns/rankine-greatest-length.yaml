id: 2A17
title: Greatest length of a T-section strut, by Rankine's formula
type: A
gives_away: [2B16]
given:
  A:          {from: 22, to: 44, step: 2, unit: cm**2, example: 30}
  I:          {from: 120, to: 400, step: 20, unit: cm**4, example: 240}
  ends:       {one_of: [pinned-pinned, fixed-pinned, fixed-fixed, fixed-free], example: fixed-free}
  sigma_work: {from: 35, to: 75, step: 5, unit: MPa, symbol: \sigma_w, example: 70}
  fos:        {one_of: [2.5, 3, 3.5, 4], example: 4}
  sigma_c:    {one_of: [320, 325, 330], unit: MPa, example: 330}
  rankine_a:  {value: 1/7500, symbol: a}
require:
  - 22 mm <= k <= 33 mm
  - 0.35 * sigma_c <= sigma_R <= 0.75 * sigma_c
question: >
  A steel strut of T-section has an area of {{ A }} and a least second moment of area of {{ I }}. It is {{ ends }}, and
  is to work at a mean stress of {{ sigma_work }} with a factor of safety of {{ fos }} by Rankine's formula. Take the
  crushing stress as {{ sigma_c }} and Rankine's constant for pinned ends as {{ rankine_a }}.
figure: column('l', ends)
steps:
  k:
    is: radius_of_gyration(I, A)
    ask: the least radius of gyration
    unit: mm
    objective: false
  sigma_R: {is: 'column_design_load(sigma_work, fos)', find: Mean stress at the crippling load}
  slenderness:
    is: rankine_slenderness(sigma_c, sigma_R, rankine_a)
    say: By Rankine's formula, $\sigma_R = \sigma_c/(1 + a\lambda^2)$, where $\lambda = l_e/k$.
    symbol: \lambda
  l_e: {is: slenderness * k, find: Effective length}
  l_max:
    is: actual_length(l_e, ends)
    ask: the greatest actual length that the strut may have
    unit: m
    example: 0.517549
