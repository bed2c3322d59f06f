id: 1B25
title: Tip deflection of a cantilever with a load at its tip
type: B
twins: [1B05, 1B11, N23]
working: kN m
given:
  l:  {from: 1.2, to: 3.6, step: 0.2, unit: m, example: 2.4}
  W:  {from: 8, to: 40, step: 2, unit: kN, example: 30}
  EI: {from: 10e12, to: 40e12, step: 5e12, unit: N*mm**2, example: 25e12}
require:
  - W * l / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
  - l / 2000 <= y_max <= l / 150
question: >
  A beam projects {{ l }} from a wall, into which it is built, and a load of {{ W }} hangs from its outer end. The beam's
  flexural rigidity is {{ EI }}, and its weight is negligible.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: cantilever(l, [point_load(W, l)], EI)
  y_max:
    is: cantilever_point_deflection(W, l, EI)
    symbol: y_B
    ask: the deflection under the load
    unit: mm
    example: 5.5296
    mistakes:
      length raised to the power for a slope: right * (1 m) / l
      length raised to the power for a uniform load: right * l / (1 m)
