id: 1A04
title: Uniform load that a short cantilever can carry within a deflection limit
type: A
twins: [1B08, 1B12]
given:
  l: {from: 250, to: 600, step: 50, unit: mm, example: 250}
  b: {from: 20, to: 60, step: 5, unit: mm, example: 40}
  h: {from: 20, to: 50, step: 5, unit: mm, example: 30}
  y_allow: {from: 0.4, to: 2, step: 0.1, unit: mm, example: 0.5}
  E: {one_of: [69, 70, 72], unit: GPa, example: 70}
require:
  - b != h
  - 0.5 * h <= b <= 2 * h
  - l >= 10 * h
  - l / 1000 <= y_allow <= l / 200
  - w_allow * l**2 / 2 <= moment_at_stress_limit(100 MPa, I, h)
question: >
  An aluminium-alloy bar, {{ b }} wide and {{ h }} deep, projects {{ l }} from a rigid clamp as a horizontal cantilever.
  It is loaded uniformly over that whole length, and its free end may drop by no more than {{ y_allow }}. Take
  $E = {{ E }}$, and neglect the bar's own weight.
figure: beam_figure(beam, section=rectangle(b, h))
diagram: beam_diagrams(beam, values='numbers')
steps:
  I: rectangle_second_moment(b, h)
  w_allow:
    is: cantilever_uniform_load_for_deflection(y_allow, l, E * I)
    say: The free end drops by $wl^4/(8EI)$. Set this equal to the limit.
    ask: the greatest load per unit length that the bar may carry
    unit: kN/m
    example: 6.4512
  beam: cantilever(l, [uniform_load(w_allow, 0, l)], E * I)
