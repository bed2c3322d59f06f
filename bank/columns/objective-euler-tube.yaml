id: 2B20
title: Euler's load of a cast-iron tube
type: B
twins: [N28]
given:
  D:    {from: 100, to: 200, step: 10, unit: mm, example: 150}
  d:    {from: 70, to: 160, step: 10, unit: mm, example: 100}
  l:    {from: 2.5, to: 8, step: 0.5, unit: m, example: 3.5}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-free], example: fixed-free}
  E:    {one_of: [95, 100, 110, 120], unit: GPa, example: 120}
require:
  - 0.6 * D <= d <= 0.85 * D
  - 90 <= l_e / tube_radius_of_gyration(D, d) <= 220
question: A cast-iron tube ($E = {{ E }}$) of diameters {{ D }} and {{ d }} is a column {{ l }} long, {{ ends }}.
steps:
  l_e: effective_length(l, ends)
  I: tube_second_moment(D, d)
  P_euler: {is: 'euler_load(E, I, l_e)', symbol: P_E, ask: its Euler load, unit: kN, example: 482.001}
