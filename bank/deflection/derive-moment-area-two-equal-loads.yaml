id: 1C07
title: Deriving the slope and deflection under two equal loads, by moment-area
type: C
extra: true
working: kN m
written: >
  A uniform beam is simply supported over a span $l$, and carries two equal loads $W$, one at a distance $a$ from each
  support. By the moment-area method, derive expressions for the slope at a support and the deflection at mid-span.
rubric:
  - {marks: 1.5, point: 'Each reaction is $W$. The $M/EI$ diagram is a trapezium of height $Wa/(EI)$.'}
  - {marks: 1, point: 'By symmetry the tangent at mid-span is level, so it is the one to measure from.'}
  - {marks: 1.5, point: 'Half the diagram is a triangle $Wa^2/(2EI)$ and a rectangle $Wa(l/2 - a)/(EI)$, with centroids $2a/3$ and $(l/2 + a)/2$ from the support.'}
  - {marks: 1, point: 'First theorem: $\theta = Wa(l - a)/(2EI)$.'}
  - {marks: 2, point: 'Second theorem, with moments about the support: $y = Wa(3l^2 - 4a^2)/(24EI)$.'}
model_answer: |
  Each reaction is $W$. The moment rises evenly from a support to $Wa$ under the nearer load, and stays at $Wa$ between the loads. By symmetry, the tangent at mid-span C is level.

  Between the support A and C, the $M/EI$ diagram is a triangle and a rectangle. Their areas, and their centroids from A, are

  $$A_1 = \frac{Wa^2}{2EI}, \qquad \bar{x}_1 = \frac{2a}{3}$$

  $$A_2 = \frac{Wa}{EI}\left(\frac{l}{2} - a\right), \qquad \bar{x}_2 = \frac{1}{2}\left(\frac{l}{2} + a\right)$$

  The slope at C is zero, so by the first theorem the slope at A is the whole area:

  $$\theta_A = A_1 + A_2 = \frac{Wa(l - a)}{2EI}$$

  The height of A above the level tangent at C is the distance by which C has sunk. By the second theorem it is the moment of the areas about A:

  $$y_C = A_1\bar{x}_1 + A_2\bar{x}_2 = \frac{Wa^3}{3EI} + \frac{Wa}{2EI}\left(\frac{l^2}{4} - a^2\right) = \frac{Wa(3l^2 - 4a^2)}{24EI}$$
given:
  l: {from: 4, to: 9, step: 0.5, unit: m, example: 6}
  a: {from: 1, to: 3, step: 0.25, unit: m, example: 2}
  W: {from: 15, to: 60, step: 5, unit: kN, example: 25}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 60e6, to: 240e6, step: 20e6, unit: mm**4, example: 80e6}
require:
  - 0.2 * l <= a <= 0.4 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_C <= l / 250
question: Now let $l = {{ l }}$, $a = {{ a }}$ and $W = {{ W }}$. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam, points=[point_at(l / 2, 'C')], lengths=[a, l - 2 * a, a])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'], points=[point_at(l / 2, 'C')])
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a), point_load(W, l - a)], EI)
  slope_A:
    is: W * a * (l - a) / (2 * EI)
    ask: the slope at the left support
    unit: rad
    example: 0.00625
    mistakes:
      area of the whole diagram taken: 2 * right
      half left out of a triangle's area: W * a * l / (2 * EI)
      triangle left out of the area: W * a * (l / 2 - a) / EI
  y_C:
    is: span_pair_deflection(W, a, l, EI)
    ask: the deflection at mid-span
    unit: mm
    example: 11.9792
    weight: 2
