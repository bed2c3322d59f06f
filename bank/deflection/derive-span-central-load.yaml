id: 1C02
title: Derive the end slope and deflection of a centrally loaded span
type: C
twins: [1B01, 1B18, 1A07, 1B19, 1B20]
gives_away: [1B10]
working: kN m
written: >
  A uniform beam is simply supported over a span $l$, and carries a load $P$ at mid-span. By double integration, derive
  expressions for the slope at a support and the deflection at mid-span.
rubric:
  - {marks: 1.5, point: 'Each reaction is $P/2$, so $EI\,d^2y/dx^2 = Px/2$ for $x \le l/2$.'}
  - {marks: 2, point: 'By symmetry the slope is zero at $x = l/2$, so $EI\,dy/dx = Px^2/4 - Pl^2/16$.'}
  - {marks: 1.5, point: '$y = 0$ at $x = 0$, so $EIy = Px^3/12 - Pl^2x/16$.'}
  - {marks: 1, point: 'The slope at a support is $Pl^2/(16EI)$.'}
  - {marks: 1, point: 'The deflection at mid-span is $Pl^3/(48EI)$, downward.'}
model_answer: |
  Measure $x$ from the left support and $y$ upward, with sagging moments positive. Each reaction is $P/2$, so up to mid-span

  $$EI\frac{d^2y}{dx^2} = \frac{Px}{2}, \qquad EI\frac{dy}{dx} = \frac{Px^2}{4} + C_1$$

  By symmetry the slope is zero at $x = l/2$, so $C_1 = -Pl^2/16$. Integrating again,

  $$EIy = \frac{Px^3}{12} - \frac{Pl^2x}{16} + C_2$$

  Since $y = 0$ at $x = 0$, $C_2 = 0$. The slope at the left support is $C_1/(EI)$, and the right end turns equally the other way. Their size is

  $$\theta = \frac{Pl^2}{16EI}$$

  At $x = l/2$, $EIy = Pl^3/96 - Pl^3/32 = -Pl^3/48$. So the middle sinks by

  $$y_{\mathrm{max}} = \frac{Pl^3}{48EI}$$
given:
  l: {from: 4, to: 9, step: 0.5, unit: m, example: 6}
  P: {from: 20, to: 90, step: 5, unit: kN, example: 50}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 60e6, to: 240e6, step: 20e6, unit: mm**4, example: 100e6}
require:
  - P * l / 4 / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: Now let $l = {{ l }}$ and $P = {{ P }}$. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
steps:
  beam: simply_supported(l, [point_load(P, l / 2)], E * I)
  slope_A: {is: 'span_central_slope(P, l, E * I)', ask: the slope at a support, unit: rad, weight: 1.5, example: 0.005625}
  y_max: {is: 'span_central_deflection(P, l, E * I)', ask: the deflection at mid-span, unit: mm, weight: 1.5, example: 11.25}
