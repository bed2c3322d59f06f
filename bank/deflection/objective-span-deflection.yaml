id: 1B20
title: Mid-span deflection of a centrally loaded span
type: B
note: The tutorial's beam sags by a thirty-third of its span. The example keeps its data; variants are stiffer.
twins: [1A07, 1B18, 1C02]
working: kN m
given:
  l:  {from: 2, to: 6, step: 0.2, unit: m, example: 2.4}
  W:  {from: 6, to: 40, step: 2, unit: kN, example: 15}
  EI: {from: 1.5e12, to: 9e12, step: 0.5e12, unit: N*mm**2, example: 6e10}
require:
  - W * l / 4 / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
  - l / 1500 <= y_max <= l / 250
question: >
  A lifting beam rests on simple supports {{ l }} apart, and a load of {{ W }} hangs midway between them. The beam's
  flexural rigidity is {{ EI }}, and its weight is negligible.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [point_load(W, l / 2)], EI)
  y_max:
    is: span_central_deflection(W, l, EI)
    ask: the deflection under the load
    unit: mm
    example: 72
    mistakes:
      length raised to the power for a slope: right * (1 m) / l
      length raised to the power for a uniform load: right * l / (1 m)
