id: 1A07
title: Deflection and end slopes of a centrally loaded span
type: A
twins: [1B19, 1B20, 1B18, 1B01, 1C02]
working: kN m
given:
  l: {from: 2.5, to: 8, step: 0.5, unit: m, example: 3}
  W: {from: 15, to: 80, step: 5, unit: kN, example: 30}
  I: {from: 15e6, to: 150e6, step: 5e6, unit: mm**4, example: 15.614e6}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - abs(l - 3 m) > 0.1 m   # at 3 m, the deflection in metres is the slope in radians
  - W * l / 4 / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 300
question: >
  A steel joist AB is simply supported over {{ l }}, and a post bears on it at mid-span with a force of {{ W }}. Take
  $E = {{ E }}$ and $I = {{ I }}$, and neglect the joist's own weight.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, l / 2)], EI)
  y_max:
    is: span_central_deflection(W, l, EI)
    ask: the deflection at mid-span
    unit: mm
    example: 5.4038
    mistakes:
      length raised to the power for a slope: right * (1 m) / l
      length raised to the power for a uniform load: right * l / (1 m)
  slope_A:
    is: span_central_slope(W, l, EI)
    say: By symmetry, the two ends turn through the same angle.
    ask: the slope at either support
    unit: rad
    example: 0.0054038
    mistakes:
      length raised to the power for a deflection: right * l / (1 m)
      length not squared: right * (1 m) / l
  slope_B: {is: slope_A, unit: rad, example: 0.0054038}
