id: 1A13
title: A point load and a part-length uniform load, by Macaulay's method
type: A
note: The tutorial prints the first constant with the wrong sign. In its example C is almost at the greatest deflection.
working: kN m
given:
  l: {from: 4, to: 8, step: 1, unit: m, example: 4}
  W: {from: 10, to: 50, step: 5, unit: kN, example: 20}
  a: {from: 1, to: 2.5, step: 0.5, unit: m, example: 1}
  w: {from: 6, to: 20, step: 2, unit: kN/m, example: 10}
  c: {from: 2, to: 5, step: 0.5, unit: m, example: 2}
  x: {from: 1.5, to: 6, step: 0.5, unit: m, example: 2}
  I: {from: 20e6, to: 160e6, step: 10e6, unit: mm**4, example: 20e6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - a + 1 m <= c <= 0.7 * l
  - 0.12 * l <= abs(x - l / 2) <= 0.35 * l   # so that C is clear of the greatest deflection
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: >
  A beam AB is simply supported over a span of {{ l }}. It carries {{ W }} at {{ a }} from A, and a uniform load of
  {{ w }} that starts {{ c }} from A and runs to B. The point C is {{ x }} from A. Take $E = {{ E }}$ and $I = {{ I }}$.
  Neglect its own weight, and use Macaulay's method.
figure: beam_figure(beam, points=[point_at(x, 'C')])
diagram: beam_diagrams(beam, points=[point_at(x, 'C')])
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a), uniform_load(w, c, l)], EI)
  slope_A:
    is: abs(slope(beam, 0))
    ask: the slope at A
    unit: rad
    example: 0.00729167
  y_x:
    is: abs(deflection(beam, x))
    ask: the deflection of C
    unit: mm
    example: 8.75
    symbol: y_C
  x_max:
    is: greatest_deflection_place(beam)
    unit: m
    example: 1.95833
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection
    unit: mm
    example: 8.75434
