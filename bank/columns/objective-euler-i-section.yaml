id: 2B21
title: Euler's load of an I-section column
type: B
given:
  h:    {from: 200, to: 320, step: 20, unit: mm, example: 240}
  b:    {from: 100, to: 160, step: 10, unit: mm, example: 120}
  t:    {one_of: [10, 12, 15, 20], unit: mm, example: 20}
  l:    {from: 4, to: 8, step: 0.5, unit: m, example: 6}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  E:    {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 1.4 * b <= h <= 2.3 * b
  - 100 <= l_e / radius_of_gyration(I, i_section_area(b, h, t, t)) <= 230
question: >
  A steel column ($E = {{ E }}$) has an I-section {{ h }} deep overall, with flanges {{ b }} wide. The flanges and web
  are {{ t }} thick. It is {{ l }} long, {{ ends }} and held alike in all directions.
figure: cross_section(i_section(b, h, t, t))
steps:
  l_e: effective_length(l, ends)
  I: i_section_weak_moment(b, h, t, t)
  P_euler: {is: 'euler_load(E, I, l_e)', symbol: P_E, ask: its Euler load, unit: kN, example: 1292.55}
