id: 2B19
title: Euler's load of a round steel column
type: B
given:
  D:    {from: 30, to: 80, step: 2, unit: mm, example: 50}
  l:    {from: 1.2, to: 4, step: 0.1, unit: m, example: 2.5}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-fixed, fixed-free], example: pinned-pinned}
  E:    {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 100 <= l_e / circle_radius_of_gyration(D) <= 250
question: A solid steel column ($E = {{ E }}$) is {{ l }} long, {{ D }} in diameter and {{ ends }}.
steps:
  l_e: effective_length(l, ends)
  I: circle_second_moment(D)
  P_euler: {is: 'euler_load(E, I, l_e)', symbol: P_E, ask: its Euler load, unit: kN, example: 96.8946}
