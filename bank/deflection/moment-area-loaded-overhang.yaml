id: S07
title: Tip deflection of a uniformly loaded overhang, by moment-area
type: A
extra: true
note: The slide's overhang is as long as its span, and sags by a fifty-sixth of its length. Variants are stiffer.
method: moment-area
working: kN m
given:
  l: {from: 4, to: 8, step: 0.5, unit: m, example: 8}
  a: {from: 1.5, to: 4, step: 0.5, unit: m, example: 8}
  w: {from: 4, to: 20, step: 2, unit: kN/m, example: 6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 50e6, to: 250e6, step: 10e6, unit: mm**4, example: 250e6}
require:
  - 0.3 * l <= a <= 0.75 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - a / 1000 <= y_C <= a / 120
question: >
  A light beam ABC is pinned at A and rests on a roller at B, {{ l }} from A. It overhangs B by {{ a }}, and carries
  {{ w }} on the overhang only. Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, lengths=[l, a])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'])
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI: flexural_rigidity(E, I)
  beam: overhanging(l, a, [uniform_load(w, l, l + a)], EI)
  y_C:
    is: abs(deflection(beam, l + a))
    ask: the deflection of the tip C
    unit: mm
    example: 143.36
    mistakes:
      overhang's own bending left out: a * abs(slope(beam, l))
      spandrel taken as a triangle: right + w * a**4 / (24 * EI)
