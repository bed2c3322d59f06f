id: 1A01
title: Tip deflection of a uniformly loaded cantilever, from its tip slope
type: A
note: The tutorial's data line takes 1.5 degrees for 1.5 radians, but its working converts properly.
given:
  l:     {from: 1, to: 4, step: 0.1, unit: m, example: 1.5}
  theta: {from: 0.2, to: 1, step: 0.05, unit: degree, example: 1.5}
symbols: {w: 5 kN/m}
question: >
  A cantilever of uniform section is {{ l }} long. A load spread evenly over its whole length turns the free end through
  {{ theta }}.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: cantilever(l, [uniform_load(w, 0, l)], 1000 [kN*m**2])
  y_max:
    is: cantilever_uniform_deflection_from_slope(theta, l)
    say: >
      At the free end, $\theta = wl^3/(6EI)$ and $y = wl^4/(8EI)$. Dividing one by the other removes $w$ and $EI$.
      The slope must be in radians.
    ask: the deflection of the free end
    unit: mm
    example: 29.4524
    mistakes:
      degrees used as radians: right * 180 / pi
