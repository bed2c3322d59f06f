id: 2A01
title: Safe load on a round strut, by Euler's formula
type: A
twins: [2B19]
note: The tutorial's working stops at Euler's load, and never divides by the factor of safety.
given:
  D:    {from: 40, to: 90, step: 5, unit: mm, example: 60}
  l:    {from: 1.5, to: 4.5, step: 0.25, unit: m, example: 2.5}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-fixed, fixed-free], example: fixed-pinned}
  E:    {one_of: [200, 205, 210], unit: GPa, example: 200}
  fos:  {one_of: [2.5, 3, 3.5, 4], example: 3}
require:
  - 100 <= l_e / circle_radius_of_gyration(D) <= 250
question: >
  A solid steel strut, {{ D }} in diameter and {{ l }} long, is {{ ends }}. Take Young's modulus as {{ E }} and a
  factor of safety of {{ fos }}.
figure: column(l, ends, circle(D))
steps:
  l_e: effective_length(l, ends)
  I: circle_second_moment(D)
  P_euler:
    is: euler_load(E, I, l_e)
    symbol: P_E
    ask: the buckling load by Euler's formula
    unit: kN
    example: 401.841
  P_safe:
    is: column_safe_load(P_euler, fos)
    ask: the safe load by Euler's formula
    unit: kN
    example: 133.947
