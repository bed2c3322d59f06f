id: N24
title: Greatest pair of loads on a cantilever within a deflection limit
type: A
extra: true
note: The tutorial notes state a limit of 37 mm, but work with 3.7 mm.
twins: [N23]
working: kN m
given:
  l: {from: 2, to: 5, step: 0.25, unit: m, example: 4}
  y_allow: {from: 4, to: 16, step: 1, unit: mm, example: 3.7}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 100e6, to: 800e6, step: 50e6, unit: mm**4, example: 8e8}
require:
  - l / 800 <= y_allow <= l / 180
  - 2.5 * W_max * l / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
question: >
  A light cantilever AB, {{ l }} long and built in at A, carries a load $W$ at the middle of its length and a load $2W$ at
  the free end B. No point of it may deflect by more than {{ y_allow }}. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(cantilever(l, [point_load(label(W_max, 'W'), l / 2), point_load(label(2 * W_max, '2W'), l)]))
diagram: >
  beam_diagrams(cantilever(l, [point_load(label(W_max, 'W'), a), point_load(label(2 * W_max, '2W'), l)], EI),
  values='numbers')
steps:
  EI: flexural_rigidity(E, I)
  W_0:
    is: 1 kN
    find: Trial load
    say: The deflection is greatest at B, and is proportional to $W$. Find it for a trial load, then scale.
  a: {is: l / 2, find: Distance of the inner load from the wall}
  y_1:
    is: cantilever_inner_point_deflection(W_0, a, l, EI)
    find: Deflection of B from the load at mid-length
    unit: mm
  y_2:
    is: cantilever_point_deflection(2 * W_0, l, EI)
    find: Deflection of B from the load at B
    unit: mm
    mistakes:
      load at the free end not doubled: right / 2
  W_max:
    is: W_0 * y_allow / (y_1 + y_2)
    symbol: W
    ask: the greatest permissible value of $W$
    unit: kN
    example: 12
    mistakes:
      one load left out: W_0 * y_allow / y_2
