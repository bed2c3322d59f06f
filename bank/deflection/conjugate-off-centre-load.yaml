id: S10
title: An off-centre load on a simple span, by the conjugate beam
type: A
extra: true
note: The slide asks only for the deflection under the load.
twins: [1A10, 1A11, N27, 1C09]
method: conjugate-beam
working: kN m
given:
  l: {from: 6, to: 12, step: 1, unit: m, example: 12}
  a: {from: 4, to: 10, step: 0.5, unit: m, example: 9}
  W: {from: 8, to: 40, step: 2, unit: kN, example: 8}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 40e6, to: 200e6, step: 10e6, unit: mm**4, example: 60e6}
require:
  - 0.65 * l <= a <= 0.85 * l   # far enough from mid-span for the two deflections to differ
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: >
  A light beam AB is simply supported over {{ l }}, and carries {{ W }} at C, which is {{ a }} from A.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the conjugate-beam method.
figure: beam_figure(beam, points=[point_at(a, 'C')])
diagram: conjugate_beam(beam, points=[point_at(a, 'C')])
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  EI_y_C:
    is: abs(EI_deflection(beam, a))
    unit: kN*m**3
    example: 162
    find: Deflection of C, times $EI$
  y_C:
    is: EI_y_C / EI
    ask: the deflection of C
    unit: mm
    example: 13.5
  x_y_max:
    is: greatest_deflection_place(beam)
    symbol: x_{\mathrm{max}}
    ask: the distance from A at which the deflection is greatest
    unit: m
    tolerance: 0.01
    objective: false   # it is always near mid-span, so it could be picked out unsolved
    example: 6.7082
  y_max:
    is: abs(deflection(beam, x_y_max))
    ask: the greatest deflection
    unit: mm
    example: 16.7705
