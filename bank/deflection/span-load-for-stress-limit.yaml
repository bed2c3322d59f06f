id: 1A08
title: Safe uniform load on a span, and the slope and deflection that it causes
type: A
note: The tutorial cuts the load short at 3.5 kN/m, though its slope and deflection use 3.556.
working: kN m
given:
  l: {from: 4, to: 8, step: 0.5, unit: m, example: 6}
  I: {from: 30e6, to: 200e6, step: 10e6, unit: mm**4, example: 30e6}
  h: {from: 240, to: 400, step: 10, unit: mm, example: 270}
  sigma_allow: {from: 70, to: 140, step: 10, unit: MPa, example: 72}
  x: {from: 1, to: 3, step: 0.2, unit: m, example: 1.8}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.18 * l <= x <= 0.36 * l
  - 0.006 * h**4 <= I <= 0.02 * h**4   # the proportions of rolled sections
  - span_uniform_deflection(w_allow, l, EI) <= l / 250
question: >
  A steel beam AB of symmetric I-section, {{ h }} deep, is simply supported over {{ l }}. It carries a uniform load over
  the whole span, its own weight included, which is just enough to bring the greatest bending stress to
  {{ sigma_allow }}. The point C is {{ x }} from A. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam, points=[point_at(x, 'C')])
diagram: beam_diagrams(beam, points=[point_at(x, 'C')], values='numbers')
steps:
  M: moment_at_stress_limit(sigma_allow, I, h)
  w_allow:
    is: span_uniform_load_for_moment(M, l)
    say: The moment is greatest at mid-span, where it is $wl^2/8$.
    ask: the load per unit length
    unit: kN/m
    example: 3.55556
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [uniform_load(w_allow, 0, l)], EI)
  slope_x:
    is: abs(slope(beam, x))
    symbol: \theta_C
    ask: the slope at C
    unit: rad
    example: 0.00302933
  y_x:
    is: abs(deflection(beam, x))
    symbol: y_C
    ask: the deflection of C
    unit: mm
    example: 8.1312
