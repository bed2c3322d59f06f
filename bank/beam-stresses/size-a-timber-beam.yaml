id: N15
title: Size of a timber beam under a uniform load
type: A
extra: true
twins: [NB14]
note: The tutorial prints a depth of 360 mm, which is 1.5 times the width after rounding that up to 240 mm.
given:
  l:           {from: 3, to: 6, step: 0.5, unit: m, example: 4}
  w:           {from: 4, to: 20, step: 1, unit: kN/m, example: 20}
  d_over_b:    {one_of: [1.5, 2, 2.5], symbol: k, example: 1.5}
  sigma_allow: {from: 7, to: 12, step: 1, unit: MPa, symbol: \sigma, example: 8}
require:
  - l / 20 <= depth <= l / 10
question: >
  A timber beam is simply supported over {{ l }}, and carries {{ w }} all along it, including its own weight. Its section is
  to be a rectangle, {{ d_over_b }} times as deep as it is wide. The bending stress may not exceed {{ sigma_allow }}.
figure: beam_figure(beam, section=rectangle('b', 'd'))
steps:
  beam: simply_supported(l, [uniform_load(w, 0, l)])
  M_max: {is: 'span_uniform_moment(w, l)', ask: the greatest bending moment, unit: kN*m, example: 40}
  Z: {is: M_max / sigma_allow, find: Section modulus needed}
  width:
    is: rectangle_width_for_modulus(Z, d_over_b)
    say: With $d = kb$, the modulus $bd^2/6$ is $k^2b^3/6$.
    find: Width
    symbol: b
    ask: the least width, without rounding to a stock size
    unit: mm
    example: 237.126
  depth:
    is: d_over_b * width
    find: Depth
    symbol: d
    ask: the least depth, without rounding to a stock size
    unit: mm
    example: 355.689
