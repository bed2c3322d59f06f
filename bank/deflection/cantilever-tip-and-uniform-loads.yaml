id: 1A03
title: Slope and deflection along a cantilever with a tip load and a uniform load
type: A
note: The tutorial's substitutions show 200 GPa, but its results are those for 210 GPa.
working: kN m
given:
  l: {from: 2, to: 4, step: 0.5, unit: m, example: 3}
  b: {from: 80, to: 160, step: 10, unit: mm, example: 150}
  h: {from: 180, to: 320, step: 20, unit: mm, example: 300}
  W: {from: 10, to: 40, step: 5, unit: kN, example: 30}
  w: {from: 6, to: 24, step: 2, unit: kN/m, example: 20}
  x: {from: 1, to: 2.5, step: 0.5, unit: m, example: 2}
  E: {one_of: [200, 205, 210], unit: GPa, example: 210}
require:
  - 0.3 * l <= x <= 0.7 * l
  - 1.5 * b <= h <= 3 * b
  - greatest_moment(beam) * h / (2 * I) <= 180 MPa
  - l / 1000 <= y_max <= l / 150
question: >
  A steel cantilever AB, {{ l }} long and built in at A, is {{ b }} wide and {{ h }} deep. It carries {{ w }} over its
  whole length, which includes its own weight, and {{ W }} at the free end B. The point C is {{ x }} from A. Take
  $E = {{ E }}$, and use double integration.
figure: beam_figure(beam, points=[point_at(x, 'C')], section=rectangle(b, h))
diagram: beam_diagrams(beam, points=[point_at(x, 'C')])
steps:
  I: rectangle_second_moment(b, h)
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [point_load(W, l), uniform_load(w, 0, l)], EI)
  slope_max:
    is: abs(slope(beam, l))
    ask: the slope at the free end
    unit: rad
    example: 0.0031746
    symbol: \theta_B
  y_max:
    is: abs(deflection(beam, l))
    ask: the deflection of the free end
    unit: mm
    example: 6.66667
    symbol: y_B
  slope_x:
    is: abs(slope(beam, x))
    ask: the slope at C
    unit: rad
    example: 0.00291593
    symbol: \theta_C
  y_x:
    is: abs(deflection(beam, x))
    ask: the deflection of C
    unit: mm
    example: 3.57437
    symbol: y_C
