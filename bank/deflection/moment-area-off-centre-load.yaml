id: S05
title: Slope of a span with an off-centre load, by moment-area
type: A
extra: true
twins: [S04]
gives_away: [1B10]
method: moment-area
working: kip ft
given:
  l: {from: 16, to: 30, step: 2, unit: ft, example: 24}
  a: {from: 10, to: 24, step: 2, unit: ft, example: 18}
  x: {from: 4, to: 10, step: 1, unit: ft, example: 6}
  W: {from: 6, to: 24, step: 2, unit: kip, example: 8}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I: {from: 200, to: 800, step: 50, unit: inch**4, example: 600}
require:
  - 0.6 * l <= a <= 0.85 * l and 0.18 * l <= x <= 0.4 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 2500 <= greatest_deflection(beam) <= l / 250
question: >
  A light beam AB is simply supported over {{ l }}, and carries {{ W }} at {{ a }} from A. The point C is {{ x }} from A.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, points=[point_at(x, 'C')])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'], points=[point_at(x, 'C')])
without: [Macaulay bracket kept when negative]
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  slope_C:
    is: abs(slope(beam, x))
    ask: the slope at C
    unit: rad
    example: 0.00119172
    mistakes:
      slope at the support given: abs(slope(beam, 0))
      area added to the slope at the support: 2 * abs(slope(beam, 0)) - right
