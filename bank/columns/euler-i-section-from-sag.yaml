id: 2A05
title: An I-section as a beam, then as a column
type: A
twins: [2B21]
given:
  b:     {from: 200, to: 320, step: 20, unit: mm, example: 300}
  h:     {from: 600, to: 1100, step: 50, unit: mm, example: 1100}
  t_f:   {from: 20, to: 50, step: 5, unit: mm, example: 50}
  t_w:   {one_of: [12, 16, 20], unit: mm, example: 20}
  w:     {from: 20, to: 50, step: 5, unit: kN/m, example: 40}
  delta: {from: 8, to: 20, step: 2, unit: mm, example: 10}
  ends:  {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  E:     {one_of: [200, 205, 210], unit: GPa, example: 210}
  fos:   {one_of: [3, 4, 5], example: 4}
require:
  - t_f >= 1.5 * t_w
  - 100 <= l_e / radius_of_gyration(I_y, i_section_area(b, h, t_f, t_w)) <= 250
question: >
  A steel I-section is {{ h }} deep overall, with flanges {{ b }} by {{ t_f }} and a web {{ t_w }} thick. Simply
  supported at its ends with the web upright, a length of it sags {{ delta }} at mid-span under {{ w }} over the whole
  span. The same length is then used as a column, {{ ends }} and held alike in all directions. Take Young's modulus as
  {{ E }} and a factor of safety of {{ fos }}.
figure: column('l', ends, i_section(b, h, t_f, t_w))
steps:
  I_x: i_section_strong_moment(b, h, t_f, t_w)
  length:
    is: span_from_uniform_test(w, E, I_x, delta)
    say: The sag at mid-span is $\delta = 5wl^4/(384EI_x)$.
    symbol: l
    ask: the length of the member
    unit: m
    example: 14.1496
  I_y: i_section_weak_moment(b, h, t_f, t_w)
  l_e: effective_length(length, ends)
  P_euler:
    is: euler_load(E, I_y, l_e)
    symbol: P_E
    ask: the column's buckling load by Euler's formula
    unit: kN
    example: 9344.51
  P_safe:
    is: column_safe_load(P_euler, fos)
    ask: the column's safe load by Euler's formula
    unit: kN
    example: 2336.13
