id: 2A03
title: Safe load on a hollow column, by Euler's formula
type: A
given:
  D:    {from: 120, to: 250, step: 10, unit: mm, example: 150}
  d:    {from: 80, to: 210, step: 10, unit: mm, example: 100}
  l:    {from: 6, to: 12, step: 0.5, unit: m, example: 10}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-fixed, fixed-free], example: fixed-pinned}
  E:    {one_of: [90, 95, 100, 110], unit: GPa, example: 95}
  fos:  {one_of: [3, 4, 5], example: 5}
require:
  - 0.6 * D <= d <= 0.85 * D
  - 90 <= l_e / tube_radius_of_gyration(D, d) <= 250   # long enough for Euler, stiff enough to build
question: >
  A cast-iron column {{ l }} long is {{ ends }}. It is a tube of {{ D }} outside and {{ d }} inside diameter.
  Take Young's modulus as {{ E }} and a factor of safety of {{ fos }}.
figure: column(l, ends, tube(D, d))
steps:
  l_e: effective_length(l, ends)
  I: tube_second_moment(D, d)
  P_euler:
    is: euler_load(E, I, l_e)
    symbol: P_E
    ask: the buckling load by Euler's formula
    unit: kN
    example: 373.953
  P_safe:
    is: column_safe_load(P_euler, fos)
    ask: the safe load by Euler's formula
    unit: kN
    example: 74.7905
