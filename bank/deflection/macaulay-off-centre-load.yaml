id: 1A10
title: An off-centre load on a simple span, by Macaulay's method
type: A
note: The tutorial works in symbols, and leaves the span out of the denominator of both its results.
twins: [1A11, N27, S10, 1C09]
gives_away: [1B10]
working: kN m
given:
  l: {from: 4, to: 9, step: 0.5, unit: m, example: 6}
  W: {from: 20, to: 80, step: 5, unit: kN, example: 40}
  a: {from: 2.5, to: 7.5, step: 0.5, unit: m, example: 4}
  I: {from: 40e6, to: 200e6, step: 10e6, unit: mm**4, example: 80e6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.65 * l <= a <= 0.85 * l   # far enough from mid-span for the two deflections to differ
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: >
  A beam AB is simply supported over a span of {{ l }}, and carries a load of {{ W }} at {{ a }} from A. Take $E = {{ E }}$ and $I = {{ I }}$.
  Neglect its own weight, and use Macaulay's method.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  y_load:
    is: abs(deflection(beam, a))
    ask: the deflection under the load
    unit: mm
    example: 8.88889
  x_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 3.26599
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection
    unit: mm
    example: 9.677
