id: 1C05
title: Derive the greatest slope and deflection of a uniformly loaded cantilever
type: C
twins: [1B07, 1B08, 1B12, 1C06]
working: kN m
written: >
  A uniform cantilever of length $l$ carries $w$ per unit length throughout. By double integration, derive expressions for
  its greatest slope and its greatest deflection.
rubric:
  - {marks: 1.5, point: 'With $x$ from the free end, $EI\,d^2y/dx^2 = -wx^2/2$. Working from the wall is equally good.'}
  - {marks: 1.5, point: 'The slope is zero at the wall, so $EI\,dy/dx = w(l^3 - x^3)/6$.'}
  - {marks: 2, point: '$y = 0$ at the wall, so $EIy = -wx^4/24 + wl^3x/6 - wl^4/8$.'}
  - {marks: 1, point: 'The greatest slope is $wl^3/(6EI)$, at the free end.'}
  - {marks: 1, point: 'The greatest deflection is $wl^4/(8EI)$, downward, at the free end.'}
model_answer: |
  Measure $x$ from the free end and $y$ upward, with sagging moments positive. The load $wx$ beyond a section acts at $x/2$ from it, and makes the beam hog:

  $$EI\frac{d^2y}{dx^2} = -\frac{wx^2}{2}, \qquad EI\frac{dy}{dx} = -\frac{wx^3}{6} + C_1$$

  The slope is zero at the wall, where $x = l$, so $C_1 = wl^3/6$. Integrating again,

  $$EIy = -\frac{wx^4}{24} + \frac{wl^3x}{6} + C_2$$

  Since $y = 0$ at $x = l$, $C_2 = wl^4/24 - wl^4/6 = -wl^4/8$.

  Both slope and deflection are greatest at the free end, where $x = 0$ and only the constants remain. That end turns and drops by

  $$\theta_{\mathrm{max}} = \frac{wl^3}{6EI}, \qquad y_{\mathrm{max}} = \frac{wl^4}{8EI}$$
given:
  l: {from: 1.5, to: 4, step: 0.25, unit: m, example: 3}
  w: {from: 6, to: 30, step: 2, unit: kN/m, example: 12}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 40e6, to: 200e6, step: 20e6, unit: mm**4, example: 60e6}
require:
  - w * l**2 / 2 / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 150
question: Now let the length be {{ l }} and the load {{ w }}. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: cantilever(l, [uniform_load(w, 0, l)], E * I)
  slope_max:
    is: cantilever_uniform_slope(w, l, E * I)
    ask: the greatest slope
    find: Greatest slope
    unit: rad
    weight: 1.5
    example: 0.0045
  y_max:
    is: cantilever_uniform_deflection(w, l, E * I)
    ask: the greatest deflection
    find: Greatest deflection
    unit: mm
    weight: 1.5
    example: 10.125
