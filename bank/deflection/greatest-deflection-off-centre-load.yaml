id: N27
title: Greatest deflection of a shaft with a pulley off centre
type: A
extra: true
note: The notes misprint both formulas, though their results are right.
twins: [1A10, 1A11, S10]
working: N m
given:
  l: {from: 1.2, to: 2.4, step: 0.2, unit: m, example: 3}
  a: {from: 0.8, to: 2, step: 0.1, unit: m, example: 2}
  W: {from: 3000, to: 9000, step: 500, unit: N, example: 1000}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 1e6, to: 3e6, step: 0.1e6, unit: mm**4, example: 30e6}
require:
  - 0.65 * l <= a <= 0.85 * l
  - W >= 8 * 77 [kN/m**3] * sqrt(4 * pi * I) * l   # eight times the weight of a solid steel shaft, which is neglected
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
