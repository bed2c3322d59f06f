id: N17
title: The greatest load on a round cantilever
type: A
extra: true
note: The tutorial calls the section both rectangular and circular, and works with a circle.
given:
  d:           {from: 30, to: 80, step: 5, unit: mm, example: 40}
  l:           {from: 0.4, to: 1.6, step: 0.1, unit: m, example: 2}
  sigma_allow: {from: 50, to: 140, step: 10, unit: MPa, symbol: \sigma, example: 50}
require:
  - 8 * d <= l <= 28 * d
question: >
  A solid round steel bar of {{ d }} diameter is built in at one end, and projects {{ l }}. It is to carry a point load at its
  free end. The bending stress may not exceed {{ sigma_allow }}. Neglect the bar's own weight.
figure: beam_figure(cantilever(l, [point_load(label(W_max, 'W'), l)]), section=circle(d))
steps:
  Z: circle_section_modulus(d)
  M: {is: sigma_allow * Z, find: Greatest moment allowed}
  W_max:
    is: M / l
    say: The moment is greatest at the wall, where it is $Wl$.
    symbol: W
    ask: the greatest load
    unit: N
    example: 157.08
    mistakes:
      simple span's formula used for a cantilever: 4 * right
      point load treated as spread along the beam: 2 * right
