id: N27
title: Greatest deflection of a shaft with a pulley off centre
type: A
extra: true
note: The notes misprint both formulas, though their results are right.
twins: [1A10, 1A11, S10]
working: N m
given:
  l: {from: 1.5, to: 3, step: 0.25, unit: m, example: 3}
  a: {from: 1, to: 2.5, step: 0.25, unit: m, example: 2}
  W: {from: 500, to: 3000, step: 250, unit: N, example: 1000}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 0.5e6, to: 5e6, step: 0.25e6, unit: mm**4, example: 30e6}
require:
  - 0.65 * l <= a <= 0.85 * l
  - l / 10000 <= y_max <= l / 1000
question: >
  A shaft runs in self-aligning bearings A and B, {{ l }} apart, which act as simple supports. A pulley {{ a }} from A
  puts a transverse load of {{ W }} on it. Neglect the shaft's own weight.
  Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam, show=['moment', 'deflection'])
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  x_y_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 1.63299
  y_max:
    is: abs(deflection(beam, x_y_max))
    ask: the greatest deflection
    unit: mm
    example: 0.0806416
