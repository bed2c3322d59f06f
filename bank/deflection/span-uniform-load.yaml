id: N26
title: Greatest slope and deflection of a uniformly loaded span
type: A
extra: true
note: The tutorial notes print 0.533 rad, which has lost a zero. Their beam sags by a sixtieth of its span; variants are stiffer.
twins: [1C03, 1B17, 1B03]
working: kN m
given:
  l:  {from: 4, to: 10, step: 0.5, unit: m, example: 8}
  w:  {from: 4, to: 24, step: 2, unit: kN/m, example: 10}
  EI: {from: 8000, to: 60000, step: 4000, unit: kN*m**2, example: 4000}
require:
  - w * l**2 / 8 / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
  - l / 1500 <= y_max <= l / 250
question: >
  A beam of flexural rigidity {{ EI }} is simply supported over {{ l }}. It carries {{ w }}, its own weight included, over
  the whole span.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [uniform_load(w, 0, l)], EI)
  slope_max:
    is: span_uniform_slope(w, l, EI)
    ask: the greatest slope
    find: Greatest slope, at the supports
    unit: rad
    example: 0.0533333
    mistakes:
      length raised to the power for a deflection: right * l / (1 m)
  y_max:
    is: span_uniform_deflection(w, l, EI)
    ask: the greatest deflection
    find: Greatest deflection, at mid-span
    unit: mm
    example: 133.333
    mistakes:
      total load put for the load per metre: right * l / (1 m)
