id: 1B19
title: Greatest slope of a centrally loaded span
type: B
note: The tutorial asks for the slope at mid-span, which is zero. The slope at a support is meant.
twins: [1A07, 1B01, 1C02]
working: kN m
given:
  l:  {from: 2, to: 6, step: 0.2, unit: m, example: 2.4}
  W:  {from: 10, to: 50, step: 5, unit: kN, example: 15}
  EI: {from: 2e12, to: 16e12, step: 1e12, unit: N*mm**2, example: 6e10}
require:
  - W * l / 4 / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
  - l / 1500 <= span_central_deflection(W, l, EI) <= l / 250
question: A light beam of flexural rigidity {{ EI }} is simply supported over {{ l }}, and carries {{ W }} at mid-span.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [point_load(W, l / 2)], EI)
  slope_max:
    is: span_central_slope(W, l, EI)
    ask: the slope at either support
    unit: rad
    example: 0.09
    mistakes:
      length raised to the power for a deflection: right * l / (1 m)
      length not squared: right * (1 m) / l
