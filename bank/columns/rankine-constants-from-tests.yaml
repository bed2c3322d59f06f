id: 2A16
title: Rankine's constants from two tests, then another strut's load
type: A
given:
  D:         {one_of: [50, 55, 60], unit: mm, example: 50}
  d:         {one_of: [35, 40, 45], unit: mm, example: 30}
  P_crush:   {from: 220, to: 420, step: 10, unit: kN, symbol: P_c, example: 240}
  l_test:    {from: 1.5, to: 2.5, step: 0.25, unit: m, symbol: l_1, example: 2}
  ends_test: {one_of: [fixed-pinned, fixed-fixed], example: fixed-fixed}
  P_test:    {from: 110, to: 280, step: 5, unit: kN, symbol: P_1, example: 158}
  l:         {from: 2.75, to: 4, step: 0.25, unit: m, example: 3}
  ends:      {one_of: [pinned-pinned, fixed-pinned], example: fixed-pinned}
require:
  - 250 MPa <= crushing_stress <= 360 MPa
  - P_test <= 0.75 * P_crush
  - 1 / 10000 <= rankine_constant <= 1 / 5000
  - l_e / k <= 220
question: >
  A short piece of a tube, of {{ D }} outside and {{ d }} inside diameter, crushes at {{ P_crush }}. A strut of the
  same tube, {{ l_test }} long and {{ ends_test }}, fails at {{ P_test }}. Assume that Rankine's formula holds. A second
  strut of this tube is {{ l }} long and {{ ends }}.
figure: >
  side_by_side([column(l_test, ends_test, load=P_test), column(l, ends, tube(D, d))],
               captions=['Tested strut', 'Second strut'])
steps:
  A: tube_area(D, d)
  crushing_stress:
    is: P_crush / A
    symbol: \sigma_c
    ask: the crushing stress
    unit: MPa
    objective: false
    example: 190.986
  k: tube_radius_of_gyration(D, d)
  l_e1: {is: 'effective_length(l_test, ends_test)', symbol: 'l_{e1}', find: Effective length of the tested strut}
  rankine_constant:
    is: rankine_constant_from_test(P_crush, P_test, l_e1, k)
    symbol: a
    ask: Rankine's constant $a$ for pinned ends
    example: 0.000110285
  l_e: {is: 'effective_length(l, ends)', find: Effective length of the second strut}
  P_rankine:
    is: rankine_load(crushing_stress, A, rankine_constant, l_e, k)
    symbol: P_R
    ask: the crippling load of the second strut
    unit: kN
    example: 71.9545
