id: 1A05
title: A cantilever with a tip load, and a uniform load next to the wall
type: A
note: The tutorial's substitution is corrupt, but its result is right.
working: kN m
given:
  l: {from: 1.5, to: 3, step: 0.25, unit: m, example: 2}
  b: {from: 75, to: 150, step: 25, unit: mm, example: 100}
  h: {from: 175, to: 300, step: 25, unit: mm, example: 200}
  w: {from: 1.5, to: 6, step: 0.5, unit: kN/m, example: 2}
  c: {from: 0.75, to: 2, step: 0.25, unit: m, example: 1.25}
  W: {from: 0.4, to: 2, step: 0.2, unit: kN, example: 0.8}
  E: {one_of: [9, 10, 11, 12], unit: GPa, example: 10}
require:
  - 0.45 * l <= c <= 0.75 * l
  - 1.5 * b <= h <= 3 * b
  - 0.4 * y_W <= y_w <= 2.5 * y_W   # each load matters
  - W * l + w * c**2 / 2 <= moment_at_stress_limit(10 MPa, I, h)
  - l / 1000 <= y_max <= l / 150
question: >
  A timber cantilever AB, {{ l }} long and built in at A, is {{ b }} wide and {{ h }} deep. It carries {{ w }} over the
  {{ c }} next to the wall, and {{ W }} at the free end B. Take $E = {{ E }}$, and neglect the beam's own weight.
figure: beam_figure(beam, section=rectangle(b, h))
diagram: beam_diagrams(beam)
steps:
  I: rectangle_second_moment(b, h)
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [uniform_load(w, 0, c), point_load(W, l)], EI)
  y_w:
    is: cantilever_inner_uniform_deflection(w, c, l, EI)
    find: Deflection of B from the uniform load
    say: Beyond this load the beam stays straight, so B drops by the deflection at its end, plus the slope there times $l - c$.
    unit: mm
    mistakes:
      uniform load taken over the whole length: cantilever_uniform_deflection(w, l, EI)
  y_W:
    is: cantilever_point_deflection(W, l, EI)
    find: Deflection of B from the point load
    unit: mm
  y_max:
    is: y_w + y_W
    symbol: y_B
    ask: the deflection of the free end
    find: Deflection of B, by superposition
    unit: mm
    example: 4.84795
    mistakes:
      one load left out: y_W
