id: S06
title: Deflection of a span with a couple at one end, by moment-area
type: A
extra: true
note: The slide asks only for the deflection at mid-span. The greatest is 2.6% more, so only its place is asked here.
method: moment-area
working: kip ft
given:
  l: {from: 12, to: 30, step: 2, unit: ft, example: 24}
  M: {from: 4, to: 30, step: 1, unit: kip*ft, example: 5}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I: {from: 20, to: 150, step: 10, unit: inch**4, example: 21}
require:
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 2000 <= y_C <= l / 250
question: >
  A light beam AB is simply supported over {{ l }}. Its only load is a clockwise couple of {{ M }} at A.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, points=[point_at(l / 2, 'C')])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'], points=[point_at(l / 2, 'C')])
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [couple(M, 0)], EI)
  y_C:
    is: abs(deflection(beam, l / 2))
    ask: the deflection at mid-span, C
    unit: inch
    example: 0.510739
    mistakes:
      beam's height above the tangent not taken off: abs(slope(beam, 0)) * l / 2
      triangle's centroid measured from the wrong end: right / 3
      moment taken as constant along the span: 2 * right
      feet not turned into inches: right / 12
  x_y_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: ft
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 10.1436
  y_max:
    is: abs(deflection(beam, x_y_max))
    unit: inch
    example: 0.524223
