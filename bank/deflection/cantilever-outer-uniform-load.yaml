id: 1A06
title: A cantilever with a tip load, and a uniform load on its outer part
type: A
note: The tutorial divides the tip load's term by 24 where 3 belongs, but its result is right.
working: kN m
given:
  l: {from: 2, to: 3.5, step: 0.25, unit: m, example: 2}
  b: {from: 100, to: 175, step: 25, unit: mm, example: 150}
  h: {from: 200, to: 350, step: 25, unit: mm, example: 300}
  w: {from: 1.5, to: 5, step: 0.5, unit: kN/m, example: 3}
  c: {from: 1, to: 2.25, step: 0.25, unit: m, example: 1}
  W: {from: 0.5, to: 3, step: 0.25, unit: kN, example: 1.5}
  E: {from: 9, to: 12, step: 0.5, unit: GPa, example: 10.5}
require:
  - 0.5 * l <= c <= 0.7 * l   # a shorter bare part would make too little difference to mark
  - 1.5 * b <= h <= 3 * b
  - 0.8 * W <= w * (l - c) <= 4 * W
  - W * l + w * (l**2 - c**2) / 2 <= moment_at_stress_limit(10 MPa, I, h)
  - l / 1000 <= y_max <= l / 150
question: >
  A timber cantilever AB, {{ l }} long and built in at A, is {{ b }} wide and {{ h }} deep. The first {{ c }} from the wall
  is bare, and the rest carries {{ w }}. There is also a load of {{ W }} at the free end B. Take $E = {{ E }}$, and neglect
  the beam's own weight.
figure: beam_figure(beam, section=rectangle(b, h))
diagram: beam_diagrams(beam)
explanation: >
  The uniform load is the same as one over the whole length, less one over the bare part. Add the effect of the point load.
steps:
  I: rectangle_second_moment(b, h)
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [uniform_load(w, c, l), point_load(W, l)], EI)
  y_1:
    is: cantilever_uniform_deflection(w, l, EI)
    find: Deflection of B from a uniform load over the whole length
    unit: mm
  y_2:
    is: cantilever_inner_uniform_deflection(w, c, l, EI)
    find: Deflection of B from a uniform load over the bare part
    say: Beyond this load the beam would stay straight.
    unit: mm
  y_3:
    is: cantilever_point_deflection(W, l, EI)
    find: Deflection of B from the point load
    unit: mm
  y_max:
    is: y_1 - y_2 + y_3
    symbol: y_B
    ask: the deflection of the free end
    find: Deflection of B, by superposition
    unit: mm
    example: 2.57496
    mistakes:
      one load left out: y_1 - y_2
      uniform load taken over the whole length: y_1 + y_3
      load on the bare part added, not taken away: y_1 + y_2 + y_3
      outer load treated as lying next to the wall: cantilever_inner_uniform_deflection(w, l - c, l, EI) + y_3
