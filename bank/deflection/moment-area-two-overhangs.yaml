id: S08
title: Slope at a support of a beam with two overhangs, by moment-area
type: A
extra: true
method: moment-area
working: kN m
given:
  c: {value: 2, unit: m}
  l: {from: 2, to: 6, step: 0.5, unit: m, example: 2}
  a: {from: 1, to: 2.5, step: 0.5, unit: m, example: 2}
  M: {from: 10, to: 50, step: 5, unit: kN*m, example: 30}
  W: {from: 6, to: 24, step: 2, unit: kN, example: 10}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 20e6, to: 120e6, step: 10e6, unit: mm**4, example: 18e6}
require:
  - abs(M - W * a) >= 0.2 * M   # so that the diagram over the span is not nearly a rectangle
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - 0.001 <= slope_B <= 0.008
question: >
  A light beam ABCD is pinned at B and held by a roller at C, {{ l }} from B. The overhang AB is {{ c }} long, and an
  anticlockwise couple of {{ M }} acts at A. The overhang CD is {{ a }} long, and carries {{ W }} at D.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, lengths=[c, l, a])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'])
without: [Macaulay bracket kept when negative]
steps:
  EI: flexural_rigidity(E, I)
  beam: overhanging(l, a, [couple(-M, 0), point_load(W, c + l + a)], EI, left=c)
  slope_B:
    is: abs(slope(beam, c))
    ask: the slope at B
    unit: rad
    example: 0.00740741
    mistakes:
      moment of the areas taken about the wrong support: abs(slope(beam, c + l))
      whole area between the supports taken as the slope: right + abs(slope(beam, c + l))
      slope at the tip given: abs(slope(beam, 0))
