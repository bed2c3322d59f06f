id: N25
title: Deflection of a centrally loaded span, from its end slope
type: A
extra: true
note: The tutorial notes print 23.7 mm, having lost a digit of 23.27.
given:
  l:     {from: 2, to: 10, step: 0.2, unit: m, example: 4}
  theta: {from: 0.2, to: 0.8, step: 0.05, unit: degree, example: 1}
symbols: {W: 10 kN}
question: >
  A light beam of uniform section is simply supported over {{ l }}. A point load at mid-span turns each of its ends through
  {{ theta }}.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [point_load(W, l / 2)], 1000 [kN*m**2])
  y_max:
    is: span_central_deflection_from_slope(theta, l)
    say: >
      The end slope is $\theta = Wl^2/(16EI)$, and the deflection at mid-span is $y = Wl^3/(48EI)$. Dividing one by the
      other removes $W$ and $EI$. The slope must be in radians.
    ask: the greatest deflection
    unit: mm
    example: 23.2711
    mistakes:
      degrees used as radians: right * 180 / pi
