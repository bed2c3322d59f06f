id: 1A12
title: A girder with two point loads, by Macaulay's method
type: A
note: The tutorial's deflection equation loses the sign and the x of its last term; its results stand.
working: kN m
given:
  l:  {from: 10, to: 16, step: 1, unit: m, example: 14}
  W1: {from: 60, to: 200, step: 10, unit: kN, example: 90}
  a1: {from: 2, to: 5, step: 0.5, unit: m, example: 3}
  W2: {from: 40, to: 160, step: 10, unit: kN, example: 60}
  a2: {from: 7, to: 13, step: 0.5, unit: m, example: 9.5}
  I:  {from: 1.6e9, to: 6.4e9, step: 0.4e9, unit: mm**4, example: 6.4e9}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 210}
require:
  - a1 <= 0.35 * l and 0.65 * l <= a2 <= 0.85 * l
  - abs(x_max - l / 2) >= 0.008 * l   # so that a guess of mid-span is wrong
  - abs(y_load1 - y_load2) >= 0.05 * y_max
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 3000 <= y_max <= l / 360
question: >
  A steel girder AB is simply supported over a span of {{ l }}. It carries {{ W1 }} at C, which is {{ a1 }} from A, and
  {{ W2 }} at D, which is {{ a2 }} from A. Take $E = {{ E }}$ and $I = {{ I }}$. Neglect its own weight, and use
  Macaulay's method.
figure: beam_figure(beam, points=[point_at(a1, 'C'), point_at(a2, 'D')])
diagram: beam_diagrams(beam, points=[point_at(a1, 'C'), point_at(a2, 'D')])
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W1, a1), point_load(W2, a2)], EI)
  y_load1:
    is: abs(deflection(beam, a1))
    ask: the deflection of C
    unit: mm
    example: 2.93268
    symbol: y_C
  y_load2:
    is: abs(deflection(beam, a2))
    ask: the deflection of D
    unit: mm
    example: 3.73715
    symbol: y_D
  x_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 6.86607
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection
    unit: mm
    example: 4.434
