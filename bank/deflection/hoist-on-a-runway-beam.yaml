id: 1A11
title: Deflection of a runway beam under a hoist near one end
type: A
note: The tutorial's statement has 1200 GPa for the 200 GPa of its working.
twins: [1A10, N27, S10, 1C09]
working: kN m
given:
  l: {from: 3.5, to: 7.5, step: 0.5, unit: m, example: 4.5}
  W: {from: 15, to: 60, step: 5, unit: kN, example: 30}
  a: {from: 0.75, to: 6, step: 0.25, unit: m, example: 3}
  I: {from: 30e6, to: 130e6, step: 5e6, unit: mm**4, example: 54.97e6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.15 * l <= abs(a - l / 2) <= 0.33 * l   # far enough from mid-span for the two deflections to differ
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 2000 <= y_max <= l / 400
question: >
  A hoist runs on a steel joist AB, which is simply supported over {{ l }}. It stops {{ a }} from A, where it
  puts a load of {{ W }} on the joist. Neglect the joist's own weight.
  Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  y_load:
    is: abs(deflection(beam, a))
    ask: the deflection of the joist at the hoist
    unit: mm
    example: 4.09314
  x_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 2.44949
  y_max:
    is: abs(deflection(beam, x_max))
    ask: the greatest deflection anywhere on the joist, with the hoist in this place
    find: Greatest deflection
    unit: mm
    example: 4.45605
