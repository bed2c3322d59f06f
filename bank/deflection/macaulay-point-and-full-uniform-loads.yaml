id: 1A14
title: Greatest deflection under a uniform load and an off-centre load
type: A
note: The tutorial misprints the equation for zero slope; the root that it gives is right.
working: kN m
given:
  l: {from: 6, to: 10, step: 0.5, unit: m, example: 8}
  w: {from: 10, to: 40, step: 5, unit: kN/m, example: 30}
  W: {from: 60, to: 200, step: 10, unit: kN, example: 60}
  a: {from: 1.5, to: 3.5, step: 0.5, unit: m, example: 3}
  I: {from: 400e6, to: 2000e6, step: 100e6, unit: mm**4, example: 8000e6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - a <= 0.4 * l
  - abs(x_max - l / 2) >= 0.01 * l   # so that a guess of mid-span is wrong
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 2000 <= y_max <= l / 300
question: >
  A beam AB is simply supported over a span of {{ l }}. It carries {{ w }} over the whole span, which includes its own
  weight, and a load of {{ W }} at {{ a }} from A. Take $E = {{ E }}$ and $I = {{ I }}$. Use Macaulay's method.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [uniform_load(w, 0, l), point_load(W, a)], EI)
  x_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 3.92066
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection
    unit: mm
    example: 1.36628
