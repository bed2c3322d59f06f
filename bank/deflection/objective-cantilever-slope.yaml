id: 1B24
title: Tip slope of a cantilever with a load at its tip
type: B
note: The tutorial's option is rounded to 0.0035 rad.
twins: [S02]
working: kN m
given:
  l:  {from: 1.2, to: 3.6, step: 0.2, unit: m, example: 2.4}
  W:  {from: 10, to: 50, step: 5, unit: kN, example: 30}
  EI: {from: 10e12, to: 50e12, step: 5e12, unit: N*mm**2, example: 25e12}
require:
  - W * l / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
  - l / 2000 <= cantilever_point_deflection(W, l, EI) <= l / 150
question: A light cantilever, {{ l }} long and of flexural rigidity {{ EI }}, carries {{ W }} at its free end.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: cantilever(l, [point_load(W, l)], EI)
  slope_max:
    is: cantilever_point_slope(W, l, EI)
    symbol: \theta_B
    ask: the slope at the free end
    unit: rad
    example: 0.003456
    mistakes:
      length raised to the power for a deflection: right * l / (1 m)
      length not squared: right * (1 m) / l
