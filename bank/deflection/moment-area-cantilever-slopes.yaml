id: S02
title: Slopes of a cantilever, by moment-area
type: A
extra: true
twins: [1B24]
method: moment-area
working: kip ft
given:
  l: {from: 10, to: 30, step: 2, unit: ft, example: 30}
  x: {from: 4, to: 18, step: 1, unit: ft, example: 15}
  W: {from: 1, to: 6, step: 0.5, unit: kip, example: 2}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I: {from: 300, to: 1200, step: 50, unit: inch**4, example: 600}
require:
  - 0.25 * l <= x <= 0.65 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - 0.001 <= slope_C <= 0.01
question: >
  A light cantilever ABC, {{ l }} long, is built in at A and carries {{ W }} at its free end C. The point B is {{ x }}
  from A. Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, points=[point_at(x, 'B')])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'], points=[point_at(x, 'B')])
without: [Macaulay bracket kept when negative, divisor left out in integrating the moment]
steps:
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [point_load(W, l)], EI, letters='AC')
  slope_B:
    is: abs(slope(beam, x))
    ask: the slope at B
    unit: rad
    example: 0.00558621
    mistakes:
      trapezium taken as a rectangle: W * l * x / EI
      trapezium taken as a triangle: W * l * x / (2 * EI)
      area taken up to the free end: abs(slope(beam, l))
  slope_C:
    is: abs(slope(beam, l))
    ask: the slope at C
    unit: rad
    example: 0.00744828
    mistakes:
      half left out of a triangle's area: 2 * right
      diagram taken as a parabolic spandrel: 2 * right / 3
      diagram taken as a parabolic segment: 4 * right / 3
