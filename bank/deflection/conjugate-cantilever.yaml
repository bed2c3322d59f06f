id: S09
title: A cantilever loaded part-way along, by the conjugate beam
type: A
extra: true
note: The slide gives this kip-and-foot beam a metric E and I. The example converts them.
twins: [N23, N22]
method: conjugate-beam
working: kip ft
given:
  l: {from: 10, to: 30, step: 2, unit: ft, example: 30}
  a: {from: 6, to: 20, step: 1, unit: ft, example: 15}
  W: {from: 2, to: 10, step: 1, unit: kip, example: 5}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 200 GPa}
  I: {from: 200, to: 1000, step: 50, unit: inch**4, example: 60e6 mm**4}
require:
  - 0.4 * l <= a <= 0.8 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_B <= l / 150
question: >
  A light cantilever AB, {{ l }} long, is built in at A and carries {{ W }} at {{ a }} from A.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the conjugate-beam method.
figure: beam_figure(beam)
diagram: conjugate_beam(beam)
without:
  - Macaulay bracket kept when negative
  - divisor left out in integrating the moment
  - divisor left out in the second integration
steps:
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [point_load(W, a)], EI)
  EI_slope_B:
    is: abs(EI_slope(beam, l))
    find: Slope at B, times $EI$
    unit: kip*ft**2
    example: 562.5
    mistakes:
      half left out of a triangle's area: 2 * right
      diagram taken as a parabolic spandrel: 2 * right / 3
  slope_B:
    is: EI_slope_B / EI
    ask: the slope at the free end B
    unit: rad
    example: 0.0193712
  EI_y_B:
    is: abs(EI_deflection(beam, l))
    find: Deflection of B, times $EI$
    unit: kip*ft**3
    example: 14062.5
    mistakes:
      half left out of a triangle's area: 2 * right
      straight part beyond the load forgotten: abs(EI_deflection(beam, a))
      triangle's centroid measured from the wrong end: right - a * abs(EI_slope(beam, l)) / 3
  y_B:
    is: EI_y_B / EI
    ask: the deflection of the free end B
    unit: inch
    example: 5.81137
    mistakes:
      feet not turned into inches: right / 12
