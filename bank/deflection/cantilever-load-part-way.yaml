id: N22
title: Slope and deflection at the tip of a cantilever loaded part-way along
type: A
extra: true
note: The tutorial notes print 0.00375 rad, which has lost a zero, and miscopy 0.4375 mm as 4575.
twins: [S09, N23]
working: kN m
given:
  b: {from: 50, to: 120, step: 10, unit: mm, example: 100}
  d: {from: 100, to: 200, step: 20, unit: mm, example: 200}
  l: {from: 1.5, to: 3, step: 0.25, unit: m, example: 1.5}
  a: {from: 1, to: 2.25, step: 0.25, unit: m, example: 1}
  W: {from: 8, to: 30, step: 2, unit: kN, example: 10}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.45 * l <= a <= 0.75 * l
  - 1.5 * b <= d <= 3 * b
  - W >= 8 * 77 [kN/m**3] * b * d * l   # eight times the bar's weight, which is neglected
  - W * a <= moment_at_stress_limit(160 MPa, I, d)
  - l / 2500 <= y_B <= l / 150
question: >
  A steel cantilever AB, {{ l }} long and built in at A, is {{ b }} wide and {{ d }} deep. Its only load is {{ W }} at C,
  which is {{ a }} from A. Take $E = {{ E }}$, and neglect the beam's own weight.
figure: beam_figure(beam, points=[point_at(a, 'C')], section=rectangle(b, d))
diagram: beam_diagrams(beam, points=[point_at(a, 'C')])
steps:
  I: rectangle_second_moment(b, d)
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [point_load(W, a)], EI)
  slope_B:
    is: cantilever_point_slope(W, a, EI)
    say: CB carries no moment, so it stays straight and has the slope of C.
    ask: the slope at the free end B
    find: Slope at B
    unit: rad
    example: 0.000375
    mistakes:
      inner load taken to act at the free end: cantilever_point_slope(W, l, EI)
  y_C: {is: 'cantilever_point_deflection(W, a, EI)', unit: mm}
  y_B:
    is: cantilever_straight_end(y_C, slope_B, a, l)
    ask: the deflection of the free end B
    unit: mm
    example: 0.4375
    mistakes:
      inner load taken to act at the free end: cantilever_point_deflection(W, l, EI)
