id: 2A02
title: Euler's formula against tests on a long and a short strut
type: A
note: >
  The tutorial's long strut fails 24% above Euler's load, which a truly pinned strut cannot do. The example keeps that
  figure; variants fail at or just under Euler's load.
given:
  D:    {one_of: [12, 14], unit: mm, example: 12}
  l1:   {from: 500, to: 900, step: 50, unit: mm, example: 500}
  P1:   {from: 3, to: 12, step: 0.2, unit: kN, example: 10}
  l2:   {from: 150, to: 250, step: 10, unit: mm, example: 200}
  P2:   {from: 27, to: 46, step: 1, unit: kN, example: 30}
  ends: {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
  E:    {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 230 MPa <= P2 / circle_area(D) <= 320 MPa
  - 0.82 <= test_ratio1 <= 0.99
  - l_e1 / circle_radius_of_gyration(D) >= 110
  - test_ratio2 <= 0.7
question: >
  Two solid steel struts of {{ D }} diameter are tested, each {{ ends }}. One is {{ l1 }} long and fails at {{ P1 }};
  the other is {{ l2 }} long and fails at {{ P2 }}. Take Young's modulus as {{ E }}.
figure: side_by_side([column(l1, ends, load=P1), column(l2, ends, circle(D), load=P2)])
explanation: >
  The long strut buckles elastically, so its test load is close to Euler's. The short one yields first, and Euler's
  formula overrates it.
steps:
  I: circle_second_moment(D)
  l_e1: {is: 'effective_length(l1, ends)', symbol: 'l_{e1}', find: Effective length of the long strut}
  P_euler1:
    is: euler_load(E, I, l_e1)
    symbol: P_{E1}
    ask: Euler's load for the longer strut
    unit: kN
    example: 8.03683
  test_ratio1:
    is: P1 / P_euler1
    symbol: r_1
    ask: the ratio of the test load to Euler's load for the longer strut
    objective: false
    example: 1.24427
    mistakes: {ratio inverted: 1 / right}
  l_e2: {is: 'effective_length(l2, ends)', symbol: 'l_{e2}', find: Effective length of the short strut}
  P_euler2:
    is: euler_load(E, I, l_e2)
    symbol: P_{E2}
    ask: the load that Euler's formula predicts for the shorter strut
    unit: kN
    example: 50.2302
  test_ratio2:
    is: P2 / P_euler2
    symbol: r_2
    ask: the ratio of the test load to Euler's load for the shorter strut
    objective: false
    example: 0.597251
    mistakes: {ratio inverted: 1 / right}
