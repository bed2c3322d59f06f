id: 1B22
title: Greatest deflection of a simple span with two point loads
type: B
note: The tutorial's options are only 0.6% apart, and none gives the position, so only the size is asked.
twins: [1A12]
working: kN m
given:
  l:  {from: 5, to: 8, step: 1, unit: m, example: 6}
  W1: {from: 20, to: 60, step: 4, unit: kN, example: 48}
  a1: {from: 1, to: 2, step: 0.5, unit: m, example: 1}
  W2: {from: 20, to: 60, step: 5, unit: kN, example: 40}
  a2: {from: 3, to: 6, step: 1, unit: m, example: 3}
  I:  {from: 60e6, to: 200e6, step: 5e6, unit: mm**4, example: 85e6}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.5 * l <= a2 <= 0.8 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: >
  A light beam AB is simply supported over {{ l }}. It carries {{ W1 }} at {{ a1 }} from A and {{ W2 }} at {{ a2 }}
  from A. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam, show='deflection')
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W1, a1), point_load(W2, a2)], EI)
  x_max:
    is: greatest_deflection_place(beam)
    unit: m
    example: 2.87184
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection
    unit: mm
    example: 16.746
