id: N28
title: Euler's load and the safe load of a thin-walled column
type: A
extra: true
given:
  l:    {from: 5, to: 10, step: 0.5, unit: m, example: 6}
  D:    {from: 120, to: 220, step: 10, unit: mm, example: 200}
  d:    {from: 100, to: 200, step: 10, unit: mm, example: 180}
  E:    {one_of: [70, 100, 200], unit: GPa, example: 100}
  ends: {one_of: [pinned-pinned, fixed-pinned], example: pinned-pinned}
  fos:  {one_of: [3, 4, 5], example: 5}
require:
  - 19 mm <= D - d <= 31 mm
  - 100 <= l_e / tube_radius_of_gyration(D, d) <= 220
question: >
  A mast is propped by a metal tube {{ l }} long, {{ ends }}. The tube's diameters are {{ D }} and {{ d }}, and its
  Young's modulus is {{ E }}. The factor of safety against buckling is to be {{ fos }}.
figure: column(l, ends, tube(D, d))
steps:
  l_e: effective_length(l, ends)
  I: tube_second_moment(D, d)
  P_euler:
    is: euler_load(E, I, l_e)
    symbol: P_E
    ask: the thrust at which the prop buckles, by Euler's formula
    unit: kN
    example: 740.49
  P_safe:
    is: column_safe_load(P_euler, fos)
    ask: the greatest thrust that may be allowed, by Euler's formula
    unit: kN
    example: 148.098
