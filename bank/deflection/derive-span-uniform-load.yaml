id: 1C03
title: Derive the slope and deflection of a uniformly loaded span
type: C
twins: [1B03, 1B17, N26]
working: kN m
written: >
  A uniform beam is simply supported over a span $l$, and carries $w$ per unit length throughout. By double integration,
  derive equations for its slope and deflection at any section, and hence expressions for the greatest value of each.
rubric:
  - {marks: 1.5, point: 'Each reaction is $wl/2$, so $EI\,d^2y/dx^2 = wlx/2 - wx^2/2$.'}
  - {marks: 2, point: 'The slope is zero at $x = l/2$, so $EI\,dy/dx = wlx^2/4 - wx^3/6 - wl^3/24$.'}
  - {marks: 1.5, point: '$y = 0$ at $x = 0$, so $EIy = wlx^3/12 - wx^4/24 - wl^3x/24$.'}
  - {marks: 1, point: 'The greatest slope is $wl^3/(24EI)$, at the supports.'}
  - {marks: 1, point: 'The greatest deflection is $5wl^4/(384EI)$, downward, at mid-span.'}
model_answer: |
  Measure $x$ from the left support and $y$ upward, with sagging moments positive. Each reaction is $wl/2$, so

  $$EI\frac{d^2y}{dx^2} = \frac{wlx}{2} - \frac{wx^2}{2}$$

  Integrate once. By symmetry the slope is zero at $x = l/2$, so the constant is $wl^3/48 - wl^3/16 = -wl^3/24$:

  $$EI\frac{dy}{dx} = \frac{wlx^2}{4} - \frac{wx^3}{6} - \frac{wl^3}{24}$$

  Integrate again. Since $y = 0$ at $x = 0$, the second constant is zero:

  $$EIy = \frac{wlx^3}{12} - \frac{wx^4}{24} - \frac{wl^3x}{24}$$

  The beam is steepest at the supports. It sinks most at $x = l/2$, where $EIy = wl^4(4 - 1 - 8)/384$. In size,

  $$\theta_{\mathrm{max}} = \frac{wl^3}{24EI}, \qquad y_{\mathrm{max}} = \frac{5wl^4}{384EI}$$
given:
  l: {from: 4, to: 9, step: 0.5, unit: m, example: 6}
  w: {from: 6, to: 30, step: 2, unit: kN/m, example: 12}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 60e6, to: 300e6, step: 20e6, unit: mm**4, example: 100e6}
require:
  - w * l**2 / 8 / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: Now let the span be {{ l }} and the load {{ w }}. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [uniform_load(w, 0, l)], E * I)
  slope_max: {is: 'span_uniform_slope(w, l, E * I)', ask: the greatest slope, unit: rad, weight: 1.5, example: 0.0054}
  y_max: {is: 'span_uniform_deflection(w, l, E * I)', ask: the greatest deflection, unit: mm, weight: 1.5, example: 10.125}
