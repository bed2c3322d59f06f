id: 2A04
title: Largest bore of an aluminium tube, by Euler's formula
type: A
given:
  D:    {from: 40, to: 70, step: 5, unit: mm, example: 50}
  l:    {from: 1.6, to: 3.2, step: 0.2, unit: m, example: 1.8}
  ends: {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
  P:    {from: 8, to: 30, step: 1, unit: kN, example: 13.6}
  fos:  {one_of: [2, 2.5, 3], example: 2}
  E:    {one_of: [69, 70, 72], unit: GPa, example: 70}
require:
  - 0.35 <= I / circle_second_moment(D) <= 0.85   # a real tube, whose bore is not simply "just under D"
  - 80 <= l_e / tube_radius_of_gyration(D, d_inner) <= 220
question: >
  An aluminium-alloy tube of {{ D }} outside diameter is to be a column {{ l }} long, {{ ends }}. It must carry {{ P }}
  with a factor of safety of {{ fos }} against buckling by Euler's formula. Take Young's modulus as {{ E }}.
figure: column(l, ends, tube(D, 'd'), load=P)
steps:
  l_e: effective_length(l, ends)
  P_E: {is: 'column_design_load(P, fos)', unit: kN}
  I:
    is: euler_second_moment(P_E, E, l_e)
    ask: the least second moment of area that the tube needs
    unit: mm**4
  d_inner:
    is: (D**4 - 64 * I / pi)**(1 / 4)
    say: For a tube, $I = \pi(D^4 - d^4)/64$.
    symbol: d
    ask: the largest bore that the tube may have
    unit: mm
    objective: false
    example: 43.7133
    mistakes:
      polar moment used for I: (D**4 - 32 * I / pi)**(1 / 4)
