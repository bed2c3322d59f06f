id: S14
title: Deflection and slopes at a hinge, by the conjugate beam
type: A
extra: true
note: In the slide's example the slope just left of the hinge happens to be zero. In variants it never is.
method: conjugate-beam
working: kip ft
given:
  l1: {from: 12, to: 24, step: 3, unit: ft, example: 24}
  l2: {from: 10, to: 20, step: 5, unit: ft, example: 15}
  a:  {from: 6, to: 18, step: 3, unit: ft, example: 12}
  W:  {from: 6, to: 16, step: 2, unit: kip, example: 8}
  M:  {from: 10, to: 40, step: 5, unit: kip*ft, example: 30}
  E:  {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I:  {from: 300, to: 1000, step: 50, unit: inch**4, example: 30}
require:
  - 0.45 * l1 <= a <= 0.8 * l1
  - M * l1**2 / l2 <= 0.7 * W * a**2   # so that the hinge sinks, and the slope beside it is clear of zero
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - abs(slope_B_right - slope_B_left) >= 0.1 * slope_B_left   # so that one answer will not do for both
  - l1 / 1000 <= y_B <= l1 / 150
question: >
  A light compound beam ABC is built in at A, has a hinge at B, and is held by a roller at C, which can push or pull.
  AB is {{ l1 }} long and BC is {{ l2 }} long. A load of {{ W }} acts {{ a }} from A, and a clockwise couple of {{ M }}
  acts at C. Take $E = {{ E }}$ and $I = {{ I }}$. Use the conjugate-beam method.
figure: beam_figure(beam, lengths=[l1, l2])
diagram: conjugate_beam(beam)
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI: flexural_rigidity(E, I)
  beam: >
    supported_beam(l1 + l2, [fixed_at(0), roller_at(l1 + l2)], [point_load(W, a), couple(M, l1 + l2)], EI,
                   hinges=[l1])
  y_B:
    is: abs(deflection(beam, l1))
    ask: the deflection of the hinge
    unit: inch
    example: 4.57622
    mistakes:
      deflection under the load given: abs(deflection(beam, a))
      feet not turned into inches: right / 12
  slope_B_left:
    is: abs(slope(beam, l1, 'left'))
    ask: the slope of AB at the hinge
    unit: rad
    example: 0
    absolute: 0.000005
    objective: false
  slope_B_right:
    is: abs(slope(beam, l1, 'right'))
    ask: the slope of BC at the hinge
    unit: rad
    example: 0.0378372
    mistakes:
      bending of BC left out: y_B / l2
      turning of BC as a whole left out: right - y_B / l2
      slope taken as the same on both sides of the hinge: abs(slope(beam, l1, 'left'))
