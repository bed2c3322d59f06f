id: S01
title: Deflection of the loaded tip of an overhang
type: A
extra: true
note: The slide works in symbols, with a span of twice the overhang.
working: kN m
given:
  l: {from: 3, to: 7, step: 0.5, unit: m, example: 4}
  a: {from: 1, to: 2.5, step: 0.25, unit: m, example: 2}
  W: {from: 6, to: 30, step: 2, unit: kN, example: 10}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 30e6, to: 150e6, step: 10e6, unit: mm**4, example: 60e6}
require:
  - 0.25 * l <= a <= 0.6 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - a / 1000 <= y_C <= a / 120
question: >
  A light beam ABC is pinned at A and rests on a roller at B, {{ l }} from A. It overhangs B by {{ a }}, and carries
  {{ W }} at its tip C. Take $E = {{ E }}$ and $I = {{ I }}$. Use double integration.
figure: beam_figure(beam, lengths=[l, a])
diagram: beam_diagrams(beam)
steps:
  EI: flexural_rigidity(E, I)
  beam: overhanging(l, a, [point_load(W, l + a)], EI)
  y_C:
    is: abs(deflection(beam, l + a))
    ask: the deflection of C
    unit: mm
    example: 6.66667
    mistakes:
      overhang's own bending left out: a * abs(slope(beam, l))
      whole length taken as a cantilever: abs(deflection(cantilever(l + a, [point_load(W, l + a)], EI), l + a))
